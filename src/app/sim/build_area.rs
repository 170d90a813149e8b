//! A room that a person rebuilds while the robot walks in it.

use super::cells::CellKind;
use super::{LoadedLevel, Origin, Robots, RoomSource};
use crate::app::prelude::*;
use crate::drawing::shapes;
use crate::explore::path_of;
use crate::formats::Level;
use crate::grid::{Grid, Plan};

/// The rings of wall round the first floor, which may be opened.
const MARGIN: i32 = 2;
/// Triangles must point up at the start for a heading to have the wall behind it, so both coordinates are even.
const START: Cell = Cell::new(0, 0);

/// The area in which a person builds. It begins as a plain block of floor.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct BuildArea {
    pub lattice: Lattice,
    /// The block has at least this many cells.
    pub size: usize,
}

/// On the room, once the robot is home: all that the robot could reach.
#[derive(Component, Deref)]
pub struct FinalRoom(LoadedLevel);

impl BuildArea {
    fn floor(self) -> [Cell; 2] {
        let floors = if self.lattice.has_floors() { 2 } else { 1 };
        let [across, down] = self.lattice.pitch();
        let on_a_floor = self.size.div_ceil(floors);
        // Half as wide again as it is high.
        let rows = ((on_a_floor as f32 * across / down / 1.5).sqrt().round() as usize).max(2);
        [START, Cell { x: on_a_floor.div_ceil(rows) as i32 - 1, y: rows as i32 - 1, z: floors as i32 - 1 }]
    }

    /// The box within which cells can be built.
    pub fn bounds(self) -> [Cell; 2] {
        let [low, high] = self.floor();
        [low.offset(-MARGIN, -MARGIN), high.offset(MARGIN, MARGIN)]
    }

    /// What a cell is before anything is built.
    pub fn first_kind(self, cell: Cell) -> CellKind {
        CellKind::of(shapes::contains(self.floor(), cell))
    }

    pub fn can_rebuild(self, cell: Cell) -> bool {
        cell != START && shapes::contains(self.bounds(), cell)
    }

    pub(super) fn cells(self) -> impl Iterator<Item = (Cell, Option<CellKind>)> + use<> {
        shapes::block(self.bounds()).map(move |cell| (cell, Some(self.first_kind(cell))))
    }

    pub(super) fn opening(self) -> (Lattice, Cell, Dir) {
        (self.lattice, START, self.lattice.fit_heading(START, Dir::E))
    }
}

pub(super) fn plugin(app: &mut App) {
    app.add_systems(Update, record_final_room.after(FrameSet::Simulate).before(FrameSet::Replay));
}

fn record_final_room(room: Single<(Entity, &RoomSource), Without<FinalRoom>>, robots: Robots, mut commands: Commands) {
    let (room, &RoomSource::BuildArea(build_area)) = *room else { return };
    let Some(robot) = robots.focused().filter(|robot| robot.total().is_some()) else { return };
    let (lattice, start, heading) = build_area.opening();
    let path: Vec<_> = path_of(lattice, start, robot.timeline.moves()).collect();
    let (grid, offset) = Grid::around(lattice, &path);
    let start = start.offset(offset.x, offset.y).on_floor(start.z + offset.z);
    let level = Level::new("", Plan { start: Some(start), heading: Some(heading), ..Plan::new(grid) });
    if let Some(level) = commands.or_warn(LoadedLevel::new(level, Origin::Elsewhere)) {
        commands.entity(room).insert(FinalRoom(level));
    }
}
