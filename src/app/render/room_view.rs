//! What each cell looks like in a pane, at the playhead. The 2D and 3D views both draw from this.

use super::draw_settings::{Bounds, Subject};
use super::{DrawSettings, Preview, Reachable, Sight};
use crate::app::prelude::*;
use crate::app::sim::cells::{CellIndex, CellKind};
use crate::app::sim::{Contest, Joy, Lane, Pose, Progress, RoomFacts, Staging, Track};
use crate::explore::{CellLog, Timeline, When};
use crate::grid::{Grid, Point};
use crate::palette::{DARK, LIGHT};

/// The components that a pane draws, borrowed together.
#[derive(Clone, Copy, Deref)]
pub struct RoomView<'a> {
    #[deref]
    settings: DrawSettings,
    cells: Cells<'a>,
    /// Floor to be drawn faintly, under all else.
    left_out: Option<&'a Grid>,
    pub facts: Option<&'a Arc<RoomFacts>>,
    pub contest: Option<&'a Contest>,
    pub reachable: Option<&'a Reachable>,
    pub robot: Option<(Entity, Pose)>,
    pub timeline: Option<&'a Timeline>,
    /// The last complete step, and how much of the next move is made.
    pub step: usize,
    pub fraction: f32,
    /// From 0 to 1 once the robot is home.
    pub joy: f32,
    /// The box that the camera fits, and the one outside which nothing is drawn.
    pub bounds: [Cell; 2],
    pub drawn_bounds: [Cell; 2],
}

#[derive(Clone, Copy)]
enum Cells<'a> {
    Hidden,
    Entities(&'a CellIndex),
    /// The same, with wall for floor that the robot has not found.
    Reached(&'a CellIndex),
    Grid(&'a Grid),
}

#[derive(SystemParam)]
pub struct RoomViews<'w, 's> {
    panes: Query<'w, 's, (&'static Lane, &'static DrawSettings, &'static Bounds)>,
    robots:
        Query<'w, 's, (Entity, &'static Lane, &'static Pose, &'static Progress, Option<&'static Track>, &'static Joy)>,
    room: Query<'w, 's, (&'static Staging, Option<&'static Contest>, Option<&'static Reachable>)>,
    preview: Query<'w, 's, &'static Preview>,
    index: Res<'w, CellIndex>,
}

impl RoomViews<'_, '_> {
    pub fn of(&self, lane: Lane) -> Option<RoomView<'_>> {
        let (_, &settings, bounds) = self.panes.iter().find(|pane| *pane.0 == lane)?;
        let robot = self.robots.iter().find(|robot| *robot.1 == lane);
        let progress = robot.map(|robot| *robot.3).unwrap_or_default();
        let mut view = RoomView {
            settings,
            cells: Cells::Entities(&self.index),
            left_out: None,
            facts: None,
            contest: None,
            reachable: None,
            robot: robot.map(|(entity, _, &pose, ..)| (entity, pose)),
            timeline: robot.and_then(|robot| Some(&robot.4?.timeline)),
            step: progress.step,
            fraction: progress.fraction,
            joy: robot.map_or(0.0, |robot| robot.5.0),
            bounds: bounds.fitted,
            drawn_bounds: bounds.drawn,
        };
        let (staging, contest, reachable) = self.room.single().ok()?;
        match settings.subject {
            Subject::Secret => view.cells = Cells::Hidden,
            // The facts of an annex are not laid out for the floor that it lies on.
            Subject::Level if staging.annex_of(lane).is_some() => {}
            Subject::Level => view.facts = staging.ground.level().map(|level| &level.facts),
            Subject::Contest(_) => view.contest = contest,
            Subject::Field if settings.is_final => view.cells = Cells::Reached(&self.index),
            Subject::Field => {}
            Subject::Canvas { .. } => view.reachable = reachable,
            Subject::Preview => {
                let preview = self.preview.single().ok()?;
                view.cells = Cells::Grid(&preview.room);
                view.left_out = preview.left_out.as_ref();
            }
        }
        Some(view)
    }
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

/// Layers take turns in three colours, and leave orange to mean waste.
#[inline]
pub fn layer_band(palette: &Palette, layer: u16) -> Color32 {
    tint(palette.series[[3, 0, 2][usize::from(layer % 3)]])
}

#[inline]
pub fn layer_colour(palette: &Palette, layer: u16, visited: f32) -> Color32 {
    tint(palette.fog).lerp_to_gamma(layer_band(palette, layer), 0.22 + 0.26 * visited)
}

/// For floor in the background.
const fn faint(palette: &Palette) -> Palette {
    let floor = if palette.is_dark { palette.wall } else { palette.outline };
    Palette { sensed: floor, wall_edge: palette.unseen_wall, ..*palette }
}

impl RoomView<'_> {
    /// Whether every cell is shown as it truly is.
    #[inline]
    pub fn shows_all(&self) -> bool {
        self.sight == Sight::Whole && !matches!(self.subject, Subject::Secret | Subject::Contest(_))
    }

    /// The same without the step that is under way.
    pub fn at_whole_step(self) -> Self {
        Self { fraction: 0.0, ..self }
    }

    /// What lies faintly under a drawing: the floor below it, or what an import leaves out.
    pub fn underlay(&self) -> Option<Self> {
        let (cells, floor) = match (self.subject, self.left_out) {
            (Subject::Canvas { .. }, _) if self.lattice.has_floors() => (self.cells, self.floor - 1),
            (_, left_out) => (Cells::Grid(left_out?), self.floor),
        };
        let palette = if self.palette.is_dark { &const { faint(&DARK) } } else { &const { faint(&LIGHT) } };
        let settings = DrawSettings { palette, floor, ..self.settings };
        Some(Self { settings, cells, left_out: None, reachable: None, timeline: None, ..*self })
    }

    /// Whether somebody has built a wall there, which can be taken away again.
    #[inline]
    pub fn is_built_wall(&self, cell: Cell) -> bool {
        self.subject == Subject::Field && self.true_kind(cell) == Some(CellKind::Wall)
    }

    /// Whether a cell of floor is out of the robot's reach.
    pub fn is_lost(&self, cell: Cell) -> bool {
        self.reachable.is_some_and(|reachable| !reachable.holds(cell))
    }

    /// Whether a cell of floor is shown as too far for the battery. Only the whole room tells that.
    #[inline]
    pub fn is_out_of_reach(&self, cell: Cell) -> bool {
        self.facts.is_some_and(|facts| facts.is_out_of_reach(cell)) && self.shows_all()
            || self.reachable.is_some_and(|reachable| reachable.is_out_of_reach(cell))
    }

    /// With a battery, each trip has a colour of its own.
    pub fn trail_colour(&self, step: usize, is_repeat: bool) -> Color32 {
        match self.timeline.and_then(Timeline::trips) {
            Some(trips) => tint(self.palette.of_trip(trips.number(step))),
            None => tint(if is_repeat { self.palette.repeat_trail } else { self.palette.trail }),
        }
    }

    #[inline]
    fn true_kind(&self, cell: Cell) -> Option<CellKind> {
        match self.cells {
            Cells::Hidden => None,
            Cells::Entities(index) => index.kind(cell),
            Cells::Reached(index) => index.kind(cell).map(|_| CellKind::of(self.log(cell).is_free)),
            Cells::Grid(grid) => grid.is_free(cell).then_some(CellKind::Floor),
        }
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
        let is_floor = || Some(self.true_kind(cell) == Some(CellKind::Floor));
        let is_free = match (self.sight, self.contest) {
            _ if self.shows_all() => is_floor(),
            (Sight::Visited, _) if log.is_free && visited == 0.0 => None,
            _ if sensed > 0.0 => Some(log.is_free),
            (Sight::Whole, Some(contest)) if contest.has_decided(cell, self.step) => is_floor(),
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
            mix(if self.shows_all() { palette.fog } else { palette.backdrop }, palette.sensed, look.sensed)
        };
        match self.facts {
            _ if self.is_out_of_reach(cell) => tint(palette.fog).lerp_to_gamma(tint(palette.backdrop), 0.55),
            Some(facts) if self.overlays.narrow && facts.layers.is_narrow(cell) => {
                colour.lerp_to_gamma(tint(palette.split), 0.5)
            }
            Some(facts) if self.overlays.layers => layer_colour(palette, facts.layers.get(cell), look.visited),
            _ => colour,
        }
    }

    /// The colour of a wall that can be taken away again, or could until it was sensed.
    pub fn built_wall_colour(&self, look: CellLook) -> Color32 {
        let loose = tint(self.palette.backdrop).lerp_to_gamma(tint(self.palette.wall), 0.65);
        loose.lerp_to_gamma(tint(self.palette.unseen_wall), 0.4 * look.sensed)
    }

    /// The last step whose cell the trail has entered, and how much of its curve there is drawn. `None` is all of it.
    pub fn trail_tip(&self) -> (usize, Option<f32>) {
        match self.fraction {
            0.0 => (self.step, None),
            t if t < 0.5 => (self.step, Some(if self.step == 0 { 2.0 * t } else { 0.5 + t })),
            t => (self.step + 1, Some(t - 0.5)),
        }
    }

    /// The number to write on a cell of floor: its visits, or its layer.
    pub fn number_on(&self, cell: Cell) -> Option<usize> {
        let count =
            self.timeline.filter(|_| self.overlays.counts).map(|timeline| timeline.visit_count(cell, self.step));
        let layer = self.facts.filter(|_| self.overlays.layers).map(|facts| usize::from(facts.layers.get(cell)));
        count.or(layer).filter(|&number| number > 0)
    }

    /// Whether a cell next to the floor is still the adversary's to decide.
    pub fn is_undecided(&self, cell: Cell, look: CellLook) -> bool {
        look.kind == Kind::Unknown
            && self.contest.is_some()
            && self.sight != Sight::Visited
            && self.lattice.neighbours(cell).any(|(_, next)| self.look(next).kind == Kind::Floor)
    }
}
