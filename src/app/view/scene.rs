//! One robot's scene at the playhead: what each cell looks like. The 2D and 3D views both draw from this.

use super::{Overlays, Sight, Viewing};
use crate::app::prelude::*;
use crate::app::replay::Replay;
use crate::app::settings;
use crate::app::sim::{Arena, Contest, Driver, Phase, Runner, Survey, Track};
use crate::explore::{CellLog, Timeline, When};
use crate::grid::{Grid, Point};

/// How many cells are shown beyond those visited when the room's own size must not show.
const BLIND_MARGIN: i32 = 2;

#[derive(Clone, Copy)]
pub struct Scene<'a> {
    pub lattice: Lattice,
    /// The true room, where there is one and it may be shown.
    pub grid: Option<&'a Grid>,
    pub survey: Option<&'a Survey>,
    pub contest: Option<&'a Contest>,
    pub timeline: Option<&'a Timeline>,
    /// The last complete step, and how much of the next move is made.
    pub step: usize,
    pub fraction: f32,
    pub sight: Sight,
    pub overlays: Overlays,
    pub hand: Hand,
    pub palette: &'static Palette,
    /// The robot's own colour.
    pub accent: Color32,
    /// The floor that 2D shows, and above which 3D cuts away.
    pub floor: i32,
    /// The box that the camera fits and outside which nothing is drawn. It gives nothing away.
    pub bounds: [Cell; 2],
    /// Whether a person is walking and must see only what the robot has sensed.
    pub is_blind: bool,
    /// Whether decoration should hold still.
    pub is_calm: bool,
    /// A direction in which the robot has just bumped into a wall, and how far it leans there.
    pub bump: Vec2,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Unknown,
    Blocked,
    Floor,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct CellLook {
    pub kind: Kind,
    /// From 0 to 1 while the robot arrives next door.
    pub sensed: f32,
    /// From 0 to 1 while the robot arrives here.
    pub visited: f32,
    /// Visits beyond the first, counted up to 2.
    pub repeats: u8,
}

/// The robot between two cells.
#[derive(Clone, Copy, Debug)]
pub struct Pose {
    /// The nearer of the two.
    pub cell: Cell,
    pub point: Point,
    /// In floors.
    pub height: f32,
    /// Clockwise from east.
    pub angle: f32,
    /// From 0 to 1 as the sensor's pulse spreads, while it does.
    pub pulse: Option<f32>,
}

/// Layers take turns in three colours, and leave orange to mean waste.
#[inline]
pub fn layer_colour(palette: &Palette, layer: u16, visited: f32) -> Color32 {
    let band = palette.series[[3, 0, 2][usize::from(layer % 3)]];
    tint(palette.fog).lerp_to_gamma(tint(band), 0.22 + 0.26 * visited)
}

impl<'a> Scene<'a> {
    /// A drawing with no robot in it, all of it in the light.
    pub fn of_grid(grid: &'a Grid, palette: &'static Palette) -> Self {
        let [width, height, depth] = grid.size().map(|side| side as i32 - 1);
        Self {
            grid: Some(grid),
            bounds: [Cell::default(), Cell { x: width, y: height, z: depth }],
            ..Self::empty(grid.lattice(), palette)
        }
    }

    fn empty(lattice: Lattice, palette: &'static Palette) -> Self {
        Self {
            lattice,
            grid: None,
            survey: None,
            contest: None,
            timeline: None,
            step: 0,
            fraction: 0.0,
            sight: Sight::Whole,
            overlays: Overlays::default(),
            hand: Hand::Left,
            palette,
            accent: tint(palette.accent),
            floor: 0,
            bounds: Default::default(),
            is_blind: false,
            is_calm: true,
            bump: Vec2::ZERO,
        }
    }

    pub fn of(world: &'a World, robot: Entity) -> Option<Self> {
        let runner = world.get::<Runner>(robot)?;
        let track = world.get::<Track>(robot)?;
        let arena = world.resource::<Arena>();
        let viewing = world.resource::<Viewing>();
        let replay = world.resource::<Replay>();
        let timeline = &track.timeline;
        let palette = settings::palette(world);
        let is_calm = settings::is_motion_reduced(world);
        let is_blind = runner.driver == Driver::Player && track.phase != Phase::Home;
        let step = replay.step().min(timeline.steps());
        let survey = arena.survey().map(|survey| &**survey).filter(|_| !is_blind);
        let [low, high] = track.reach(step + 1);
        let reach = [low.offset(-BLIND_MARGIN, -BLIND_MARGIN), high.offset(BLIND_MARGIN, BLIND_MARGIN)];
        let lane = arena.robots.iter().position(|&other| other == robot)?;
        let mut scene = Self {
            grid: survey.map(|survey| survey.room.grid()),
            survey,
            contest: arena.contest(),
            timeline: Some(timeline),
            step,
            fraction: if step < timeline.steps() && !is_calm { replay.position().fract() as f32 } else { 0.0 },
            sight: if is_blind { Sight::Known } else { viewing.sight },
            overlays: if is_blind { Overlays::default() } else { viewing.overlays },
            hand: runner.hand,
            accent: tint(palette.series[lane % palette.series.len()]),
            bounds: survey.map_or(reach, |survey| survey.bounds),
            is_blind,
            is_calm: is_calm || replay.is_playing() && replay.steps_per_second() > 15,
            bump: world.get::<super::mascot::Bump>(robot).map_or(Vec2::ZERO, |bump| bump.0),
            ..Self::empty(timeline.lattice(), palette)
        };
        scene.floor = viewing.floor.unwrap_or(scene.robot()?.cell.z);
        Some(scene)
    }

    /// The part of the drawing plane that the camera fits.
    pub fn extent(&self) -> [Point; 2] {
        self.lattice.extent(self.bounds[0], self.bounds[1])
    }

    #[inline]
    pub fn log(&self, cell: Cell) -> CellLog {
        match self.timeline {
            Some(timeline) => timeline.log(cell),
            None => CellLog::default(),
        }
    }

    #[inline]
    fn progress(&self, when: When) -> f32 {
        if when.by(self.step) {
            1.0
        } else if when.by(self.step + 1) {
            self.fraction
        } else {
            0.0
        }
    }

    #[inline]
    pub fn look(&self, cell: Cell) -> CellLook {
        let log = self.log(cell);
        let sensed = if self.timeline.is_some() { self.progress(log.sensed) } else { 1.0 };
        let visited = self.progress(log.visited);
        let is_free = match (self.sight, self.grid, self.contest) {
            (Sight::Whole, Some(grid), _) => Some(grid.is_free(cell)),
            (Sight::Visited, ..) if log.is_free && visited == 0.0 => None,
            _ if sensed > 0.0 => Some(log.is_free),
            (Sight::Whole, None, Some(contest)) => contest.fixed(cell, self.step),
            _ => None,
        };
        let repeats = match self.timeline {
            Some(timeline) if log.revisited.by(self.step) => timeline.visit_count_up_to(cell, self.step, 3) as u8 - 1,
            _ => 0,
        };
        let kind = is_free.map_or(Kind::Unknown, |is_free| if is_free { Kind::Floor } else { Kind::Blocked });
        CellLook { kind, sensed, visited, repeats }
    }

    /// The colour of a cell that looks like floor.
    #[inline]
    pub fn floor_colour(&self, cell: Cell, look: CellLook) -> Color32 {
        let palette = self.palette;
        let mix =
            |from, to, share: f32| if share <= 0.0 { tint(from) } else { tint(from).lerp_to_gamma(tint(to), share) };
        let colour = if look.repeats > 0 {
            tint(palette.repeated[usize::from(look.repeats - 1)])
        } else if look.visited >= 1.0 {
            tint(palette.visited)
        } else if look.sensed >= 1.0 {
            mix(
                if self.sight == Sight::Visited { palette.backdrop } else { palette.sensed },
                palette.visited,
                look.visited,
            )
        } else {
            mix(
                if self.grid.is_some() && self.sight == Sight::Whole { palette.fog } else { palette.backdrop },
                palette.sensed,
                look.sensed,
            )
        };
        match self.survey {
            Some(survey) if self.overlays.narrow && survey.layers.is_narrow(cell) => {
                colour.lerp_to_gamma(tint(palette.split), 0.5)
            }
            Some(survey) if self.overlays.layers => layer_colour(palette, survey.layers.get(cell), look.visited),
            _ => colour,
        }
    }

    pub fn robot(&self) -> Option<Pose> {
        let timeline = self.timeline?;
        let from = timeline.at(self.step);
        let to = timeline.at(self.step + 1);
        let t = self.fraction;
        let [a, b] = [from, to].map(|moment| Vec2::from(self.lattice.centre(moment.cell)));
        let [before, after] = [from, to].map(|moment| Vec2::from(self.lattice.unit(moment.heading)).angle());
        let turn =
            (after - before + 3.0 * std::f32::consts::PI).rem_euclid(std::f32::consts::TAU) - std::f32::consts::PI;
        let has_just_sensed = timeline.log(from.cell).visited.step() == Some(self.step);
        Some(Pose {
            cell: if t < 0.5 { from.cell } else { to.cell },
            point: (a + (b - a) * t + self.bump).into(),
            height: egui::lerp(from.cell.z as f32..=to.cell.z as f32, t),
            angle: before + turn * egui::emath::easing::cubic_out((t * 2.2).min(1.0)),
            pulse: (has_just_sensed && t > 0.0 && !self.is_calm).then_some(t),
        })
    }

    /// Where the robot started, and the way that it faced.
    pub fn home(&self) -> Option<(Cell, Dir)> {
        self.timeline.map(|timeline| (timeline.at(0).cell, timeline.at(0).heading))
    }

    /// The last step whose cell the trail has entered, and how much of its curve there is drawn. `None` is all of it.
    pub fn trail_tip(&self) -> (usize, Option<f32>) {
        match self.fraction {
            0.0 => (self.step, None),
            t if t < 0.5 => (self.step, Some(if self.step == 0 { 2.0 * t } else { 0.5 + t })),
            t => (self.step + 1, Some(t - 0.5)),
        }
    }
}
