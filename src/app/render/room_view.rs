//! What each cell looks like in a pane, at the playhead. The 2D and 3D views both draw from this.

use super::draw_settings::{Bounds, DrawSettings, PaneContent};
use super::pane::{LooksInto, Shows};
use super::settings::Sight;
use super::subjects::{Preview, Reachable};
use crate::app::prelude::*;
use crate::app::sim::cells::{CellIndex, CellKind};
use crate::app::sim::{Celebration, Pose, Props, RoomAdversary, RoomFacts, RoomSource, ShownSteps, Track};
use crate::drawing::shapes::contains;
use crate::explore::{CellLog, Timeline};
use crate::grid::{Distances, Grid, Point};
use crate::marks::{self, CellMark, CellProgress, WalkSnapshot};
use crate::palette::{DARK, LIGHT};

/// The components that a pane draws, borrowed together.
#[derive(Clone, Copy, Deref)]
pub struct RoomView<'a> {
    #[deref]
    settings: DrawSettings,
    pub room: Entity,
    cells: Cells<'a>,
    /// Floor to be drawn faintly, under all else.
    left_out: Option<&'a Grid>,
    pub facts: Option<&'a Arc<RoomFacts>>,
    pub adversary: Option<&'a RoomAdversary>,
    pub reachable: Option<&'a Reachable>,
    pub props: Option<&'a Props>,
    pub robot: Option<(Entity, Pose)>,
    pub timeline: Option<&'a Timeline>,
    /// The last complete step, and how much of the next move is made.
    pub step: usize,
    pub fraction: f32,
    /// From 0 to 1 once the robot is home.
    pub celebration: f32,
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
    panes: Query<'w, 's, (&'static LooksInto, Option<&'static Shows>, &'static DrawSettings, &'static Bounds)>,
    robots: Query<'w, 's, (Entity, &'static Pose, &'static ShownSteps, Option<&'static Track>, &'static Celebration)>,
    rooms: Query<
        'w,
        's,
        (&'static RoomSource, &'static CellIndex, Option<&'static RoomAdversary>, Option<&'static Reachable>),
    >,
    props: Query<'w, 's, &'static Props>,
    previews: Query<'w, 's, &'static Preview>,
}

impl RoomViews<'_, '_> {
    pub fn of(&self, pane: Entity) -> Option<RoomView<'_>> {
        let (&LooksInto(room), robot, &settings, bounds) = self.panes.get(pane).ok()?;
        let robot = robot.and_then(|robot| self.robots.get(robot.0).ok());
        let progress = robot.map(|(_, _, &progress, ..)| progress).unwrap_or_default();
        let mut view = RoomView {
            settings,
            room,
            cells: Cells::Hidden,
            left_out: None,
            facts: None,
            adversary: None,
            reachable: None,
            props: self.props.get(room).ok(),
            robot: robot.map(|(entity, &pose, ..)| (entity, pose)),
            timeline: robot.and_then(|(.., track, _)| Some(&track?.timeline)),
            step: progress.step,
            fraction: progress.fraction,
            celebration: robot.map_or(0.0, |(.., celebration)| celebration.0),
            bounds: bounds.fitted,
            drawn_bounds: bounds.drawn,
        };
        if let Ok(preview) = self.previews.get(room) {
            return Some(RoomView { cells: Cells::Grid(&preview.room), left_out: preview.left_out.as_ref(), ..view });
        }
        let (room_source, index, adversary, reachable) = self.rooms.get(room).ok()?;
        view.cells = Cells::Entities(index);
        match settings.content {
            PaneContent::Secret | PaneContent::Preview => view.cells = Cells::Hidden,
            PaneContent::Level => view.facts = room_source.level().map(|level| &level.facts),
            PaneContent::Adversary(_) => view.adversary = adversary,
            PaneContent::BuildArea if settings.is_final => view.cells = Cells::Reached(index),
            PaneContent::BuildArea => {}
            PaneContent::Canvas { .. } => view.reachable = reachable,
        }
        Some(view)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ShownKind {
    Unknown,
    Blocked,
    Floor,
}

#[derive(Clone, Copy, Debug, PartialEq, Deref)]
pub struct CellLook {
    pub kind: ShownKind,
    #[deref]
    pub progress: CellProgress,
}

/// Layers cycle through three colours. Orange is left out, since it means a wasted step.
#[inline]
pub fn layer_band(palette: &Palette, layer: u16) -> Color32 {
    tint(palette.series[[3, 0, 2][usize::from(layer % 3)]])
}

#[inline]
pub fn layer_colour(palette: &Palette, layer: u16, visited: f32) -> Color32 {
    tint(palette.fog).lerp_to_gamma(layer_band(palette, layer), 0.22 + 0.26 * visited)
}

/// The palette of the underlay.
const fn faint(palette: &Palette) -> Palette {
    let floor = if palette.is_dark { palette.wall } else { palette.outline };
    Palette { sensed: floor, wall_edge: palette.unseen_wall, ..*palette }
}

impl RoomView<'_> {
    /// Whether every cell is shown as it truly is.
    #[inline]
    pub fn shows_all(&self) -> bool {
        self.sight == Sight::Whole && !matches!(self.content, PaneContent::Secret | PaneContent::Adversary(_))
    }

    /// Which cells of a secret room's board are not sensed, and lie behind no walls that have closed.
    pub fn may_be_floor(&self) -> impl Fn(Cell) -> bool {
        let board = self.bounds.map(|corner| corner.on_floor(self.floor));
        let is_open = move |cell, _| contains(board, cell) && self.look(cell).kind != ShownKind::Blocked;
        // Stairs may lead behind any wall. A board that is not the room's true box may have a way round its edge.
        let robot = self.robot.filter(|_| self.is_surrounded && !self.lattice.has_floors());
        let flooded = robot.map(|(_, pose)| Distances::flood(self.lattice, pose.cell, is_open).0);
        move |cell| {
            contains(board, cell)
                && self.look(cell).kind == ShownKind::Unknown
                && flooded.as_ref().is_none_or(|flooded| flooded.get(cell).is_some())
        }
    }

    /// The view at the last complete step, without the move that is under way.
    pub fn at_whole_step(self) -> Self {
        Self { fraction: 0.0, ..self }
    }

    /// What is shown faintly under a room being edited: the floor below it, or the cells that an import leaves out.
    pub fn underlay(&self) -> Option<Self> {
        let (cells, floor) = match (self.content, self.left_out) {
            (PaneContent::Canvas { .. }, _) if self.lattice.has_floors() => (self.cells, self.floor - 1),
            (_, left_out) => (Cells::Grid(left_out?), self.floor),
        };
        let palette = if self.palette.is_dark { &const { faint(&DARK) } } else { &const { faint(&LIGHT) } };
        let settings = DrawSettings { palette, floor, ..self.settings };
        Some(Self { settings, cells, left_out: None, reachable: None, props: None, timeline: None, ..*self })
    }

    /// Whether somebody has built a wall there, which can be taken away again.
    #[inline]
    pub fn is_built_wall(&self, cell: Cell) -> bool {
        self.content == PaneContent::BuildArea && self.true_kind(cell) == Some(CellKind::Wall)
    }

    /// How much of a sheet lies on a cell, from 0 to 1. It is lifted during the robot's first step to a neighbour.
    pub fn cover(&self, cell: Cell) -> f32 {
        match self.content {
            _ if !self.props.is_some_and(|props| props.sheets.contains(&cell) && !props.lifted.contains(&cell)) => 0.0,
            PaneContent::Canvas { .. } => 1.0,
            _ => 1.0 - self.lattice.neighbours(cell).map(|(_, next)| self.look(next).visited).fold(0.0, f32::max),
        }
    }

    pub fn shows_crate(&self, cell: Cell) -> bool {
        self.props.is_some() && self.true_kind(cell) == Some(CellKind::Wall) && self.cover(cell) < 1.0
    }

    /// The side of a crate or a sheet that fits into a cell.
    pub fn prop_size(&self) -> f32 {
        match self.lattice {
            Lattice::Square | Lattice::Cube => 0.88,
            Lattice::Hex => 0.72,
            Lattice::Triangle => 0.56,
        }
    }

    #[inline]
    pub fn is_disconnected(&self, cell: Cell) -> bool {
        self.reachable.is_some_and(|reachable| !reachable.holds(cell))
    }

    /// Whether a cell is too far for the battery. False unless the whole room is shown, since it would give the room
    /// away.
    #[inline]
    pub fn is_out_of_reach(&self, cell: Cell) -> bool {
        self.facts.is_some_and(|facts| facts.is_out_of_reach(cell)) && self.shows_all()
            || self.reachable.is_some_and(|reachable| reachable.is_out_of_reach(cell))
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
        self.timeline.map(|timeline| timeline.log(cell)).unwrap_or_default()
    }

    #[inline]
    fn walk(&self) -> Option<WalkSnapshot<'_>> {
        self.timeline.map(|timeline| WalkSnapshot { timeline, step: self.step, fraction: self.fraction })
    }

    /// The walk, if its trail is to be drawn.
    pub fn trail(&self) -> Option<WalkSnapshot<'_>> {
        self.walk().filter(|_| self.overlays.trail)
    }

    #[inline]
    pub fn look(&self, cell: Cell) -> CellLook {
        let log = self.log(cell);
        let without_robot = CellProgress { sensed: 1.0, visited: 0.0, repeats: 0 };
        let progress = self.walk().map_or(without_robot, |walk| walk.progress(cell, log));
        // A crate stands on floor.
        let is_floor =
            || Some(self.true_kind(cell).is_some_and(|kind| kind == CellKind::Floor || self.props.is_some()));
        let is_free = match (self.sight, self.adversary) {
            _ if self.shows_all() => is_floor(),
            (Sight::Visited, _) if log.is_free && progress.visited == 0.0 => None,
            _ if progress.sensed > 0.0 => Some(log.is_free),
            (Sight::Whole, Some(adversary)) if adversary.has_decided(cell, self.step) => is_floor(),
            _ => None,
        };
        let kind =
            is_free.map_or(ShownKind::Unknown, |is_free| if is_free { ShownKind::Floor } else { ShownKind::Blocked });
        CellLook { kind, progress }
    }

    /// Paints the marks of a cell that looks like floor, from the bottom up, without those that the overlays hide.
    #[inline]
    pub fn for_each_mark(&self, cell: Cell, look: CellLook, mut paint: impl FnMut(CellMark)) {
        let of_room = [
            self.is_disconnected(cell).then_some(CellMark::Disconnected),
            self.is_out_of_reach(cell).then_some(CellMark::OutOfReach),
            self.is_narrow(cell).then_some(CellMark::Narrow),
        ];
        of_room.into_iter().flatten().for_each(&mut paint);
        let Some(walk) = self.walk() else { return };
        let floor_at =
            |next| Some(self.look(next)).filter(|look| look.kind == ShownKind::Floor).map(|look| look.progress);
        if cell.z == self.floor {
            marks::stairs(self.lattice, cell, floor_at).for_each(&mut paint);
        }
        let is_shown = |mark: &CellMark| match mark {
            CellMark::Reserved => self.overlays.reserved,
            CellMark::Split => self.overlays.splits,
            // A number takes the place of the dots.
            CellMark::Repeats(_) => !self.overlays.counts && !self.overlays.layers,
            _ => true,
        };
        walk.marks(cell, look.progress).filter(is_shown).for_each(paint);
    }

    #[inline]
    fn is_narrow(&self, cell: Cell) -> bool {
        self.overlays.narrow && self.facts.is_some_and(|facts| facts.layers.is_narrow(cell))
    }

    /// For pictures too coarse for marks, which tint a reserved cell instead.
    #[inline]
    pub fn is_reserved(&self, cell: Cell, look: CellLook) -> bool {
        self.overlays.reserved && look.visited == 0.0 && self.log(cell).is_reserved(self.step)
    }

    /// The colour of a cell that looks like floor.
    #[inline]
    pub fn floor_colour(&self, cell: Cell, look: CellLook) -> Color32 {
        let palette = self.palette;
        let mix =
            |from, to, share: f32| if share <= 0.0 { tint(from) } else { tint(from).lerp_to_gamma(tint(to), share) };
        let colour = if look.repeats > 0 {
            tint(palette.repeated[usize::from(look.repeats > 1)])
        } else if look.visited >= 1.0 {
            tint(palette.visited)
        } else if look.sensed >= 1.0 {
            let before = if self.sight == Sight::Visited { palette.backdrop } else { palette.sensed };
            mix(before, palette.visited, look.visited)
        } else {
            mix(if self.shows_all() { palette.fog } else { palette.backdrop }, palette.sensed, look.sensed)
        };
        match self.facts {
            _ if self.is_out_of_reach(cell) => tint(palette.fog).lerp_to_gamma(tint(palette.backdrop), 0.55),
            _ if self.is_narrow(cell) => colour.lerp_to_gamma(tint(palette.split), 0.5),
            Some(facts) if self.overlays.layers => layer_colour(palette, facts.layers.get(cell), look.visited),
            _ => colour,
        }
    }

    /// The colour of a wall that the user has built. It gets stronger once the wall is sensed and can no longer be
    /// removed.
    pub fn built_wall_colour(&self, look: CellLook) -> Color32 {
        let loose = tint(self.palette.backdrop).lerp_to_gamma(tint(self.palette.wall), 0.65);
        loose.lerp_to_gamma(tint(self.palette.unseen_wall), 0.4 * look.sensed)
    }

    /// The number to write on a cell of floor: its visits, or its layer.
    fn number_on(&self, cell: Cell) -> Option<usize> {
        let count =
            self.timeline.filter(|_| self.overlays.counts).map(|timeline| timeline.visit_count(cell, self.step));
        let layer = self.facts.filter(|_| self.overlays.layers).map(|facts| usize::from(facts.layers.get(cell)));
        count.or(layer).filter(|&number| number > 0)
    }

    /// Writes a question mark on a cell, or its number on a disc that hides the trail. If there is room for
    /// `coordinates`, that holds their type size and how far they stand below `at`.
    pub fn label(&self, painter: &Painter, cell: Cell, at: Pos2, size: f32, disc: f32, coordinates: Option<[f32; 2]>) {
        let (look, ink) = (self.look(cell), tint(self.palette.text));
        if self.cover(cell) > 0.9 {
            painter.text(at, Align2::CENTER_CENTER, "?", theme::bold(size), Color32::WHITE);
        } else if self.is_undecided(cell, look) {
            painter.text(at, Align2::CENTER_CENTER, "?", theme::bold(size), tint(self.palette.reserved));
        } else if look.kind == ShownKind::Floor && self.robot.is_none_or(|(_, pose)| pose.cell != cell) {
            if let Some(number) = self.number_on(cell) {
                if look.visited > 0.0 && self.overlays.trail {
                    painter.circle_filled(at, disc, self.floor_colour(cell, look));
                }
                painter.text(at, Align2::CENTER_CENTER, number, theme::bold(size), ink);
            }
            if let Some([size, below]) = coordinates.filter(|_| self.overlays.coordinates) {
                painter.text(at + vec2(0.0, below), Align2::CENTER_CENTER, cell.on_floor(0), theme::regular(size), ink);
            }
        }
    }

    pub fn has_labels(&self) -> bool {
        let overlays = self.overlays;
        let has_sheets = self.props.is_some_and(|props| !props.sheets.is_empty());
        overlays.counts || overlays.layers || overlays.coordinates || self.adversary.is_some() || has_sheets
    }

    /// Whether a cell next to the floor is still the adversary's to decide.
    pub fn is_undecided(&self, cell: Cell, look: CellLook) -> bool {
        look.kind == ShownKind::Unknown
            && self.adversary.is_some()
            && self.sight != Sight::Visited
            && self.lattice.neighbours(cell).any(|(_, next)| self.look(next).kind == ShownKind::Floor)
    }
}
