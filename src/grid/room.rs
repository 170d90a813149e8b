//! Plans, which may be unfinished, and rooms, which a robot can explore.

use std::collections::BTreeSet;
use std::fmt;

use super::{Battery, Cell, Dir, Grid, Lattice, Obstacles};

/// A drawing of a room as a file or the editor has it: perhaps in pieces, perhaps with no start.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Plan {
    pub grid: Grid,
    pub start: Option<Cell>,
    pub heading: Option<Dir>,
    pub battery: Option<Battery>,
    /// Free cells that may turn out to be walls. Only a puzzle minds them.
    pub doubts: BTreeSet<Cell>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum PlanFault {
    NoFreeCell,
    StartBlocked(Cell),
}

impl Plan {
    pub fn new(grid: Grid) -> Self {
        Self { grid, start: None, heading: None, battery: None, doubts: BTreeSet::new() }
    }

    /// Sets the values that are given. Moving the start resets the heading.
    pub fn place_robot(&mut self, start: Option<Cell>, heading: Option<Dir>) {
        if start.is_some() && start != self.start {
            self.start = start;
            self.heading = None;
            self.doubts.retain(|&cell| Some(cell) != start);
        }
        self.heading = heading.or(self.heading);
    }

    /// The part that the start can reach. With no start, that is the first cell of the largest part. With no
    /// heading, the robot turns its back to the outer wall if it can, and faces east if it has the choice.
    pub fn room(&self) -> Result<Room, PlanFault> {
        let start = match self.start {
            Some(start) if self.grid.is_free(start) => start,
            Some(start) => return Err(PlanFault::StartBlocked(start)),
            None => self.first_certain_cell().ok_or(PlanFault::NoFreeCell)?,
        };
        let grid = self.grid.part_at(start);
        let wanted = match (self.heading, self.start) {
            (Some(heading), _) => heading,
            (None, Some(_)) => Obstacles::of(&grid).heading_from_outer_wall(start).unwrap_or(Dir::E),
            (None, None) => Dir::E,
        };
        let cells = grid.free_count();
        let heading = grid.lattice().fit_heading(start, wanted);
        let left_out = self.grid.free_count() - cells;
        Ok(Room { grid, start, heading, cells, left_out, battery: None, out_of_reach: 0 }.powered_by(self.battery))
    }

    /// The first cell of the largest part that is not in doubt.
    fn first_certain_cell(&self) -> Option<Cell> {
        let first = self.grid.parts().first()?.0;
        if !self.doubts.contains(&first) {
            return Some(first);
        }
        self.grid.part_at(first).free_cells().find(|cell| !self.doubts.contains(cell))
    }

    /// Text rows with `?` for cells in doubt, and the start marked: `^ > v <` where one of them says the heading, else
    /// `S`.
    pub fn rows(&self) -> Vec<String> {
        let letter = match self.heading {
            Some(Dir::N) => '^',
            Some(Dir::E) => '>',
            Some(Dir::S) => 'v',
            Some(Dir::W) => '<',
            _ => 'S',
        };
        let start = |cell| (Some(cell) == self.start && self.grid.is_free(cell)).then_some(letter);
        self.grid.rows(|cell| start(cell).or(self.doubts.contains(&cell).then_some('?')))
    }
}

/// A connected set of free cells, with the robot's start and heading.
///
/// ```
/// use gridrover::{Cell, Dir, Lattice, Room};
///
/// let room = Room::from_text("#v\n..", Lattice::Square)?;
/// assert_eq!((room.start(), room.heading()), (Cell::new(1, 0), Dir::S));
/// assert_eq!(room.size(), [2, 2, 1]);
/// assert!(room.free_cells().eq([Cell::new(1, 0), Cell::new(0, 1), Cell::new(1, 1)]));
/// assert!(!room.is_free(Cell::new(0, 0)) && !room.is_free(Cell::new(-1, 1)));
/// # Ok::<(), gridrover::FileError>(())
/// ```
#[derive(Clone, PartialEq, Eq)]
pub struct Room {
    grid: Grid,
    start: Cell,
    heading: Dir,
    cells: usize,
    left_out: usize,
    battery: Option<Battery>,
    out_of_reach: usize,
}

impl Room {
    /// The shape of the cells.
    pub fn lattice(&self) -> Lattice {
        self.grid.lattice()
    }

    /// The number of free cells, the paper's C.
    pub fn cells(&self) -> usize {
        self.cells
    }

    /// The columns, rows and floors of a box that begins at (0,0,0) and holds every free cell.
    pub fn size(&self) -> [usize; 3] {
        self.grid.size()
    }

    /// Whether the robot can stand on `cell`. Everything outside the box is blocked.
    pub fn is_free(&self, cell: Cell) -> bool {
        self.grid.is_free(cell)
    }

    /// The free cells in reading order, floor by floor.
    pub fn free_cells(&self) -> impl Iterator<Item = Cell> {
        self.grid.free_cells()
    }

    /// Where every tour begins and ends.
    pub fn start(&self) -> Cell {
        self.start
    }

    /// Where the robot faces at first.
    pub fn heading(&self) -> Dir {
        self.heading
    }

    /// The steps on one charge, if the robot has a battery.
    pub fn battery(&self) -> Option<usize> {
        self.battery.map(Battery::steps)
    }

    /// How many cells are too far from the start for the battery.
    pub fn out_of_reach(&self) -> usize {
        self.out_of_reach
    }

    /// How many cells a tour visits.
    pub(crate) fn cells_in_reach(&self) -> usize {
        self.cells - self.out_of_reach
    }

    pub(crate) fn capacity(&self) -> Option<Battery> {
        self.battery
    }

    pub(crate) fn powered_by(mut self, battery: Option<Battery>) -> Self {
        self.battery = battery;
        self.out_of_reach = battery.map_or(0, |_| self.cells - self.reach().1.len());
        self
    }

    pub(crate) fn grid(&self) -> &Grid {
        &self.grid
    }

    /// How many of the plan's free cells the start cannot reach.
    pub(crate) fn left_out(&self) -> usize {
        self.left_out
    }

    pub(crate) fn plan(&self) -> Plan {
        let plan = Plan::new(self.grid.clone());
        Plan { start: Some(self.start), heading: Some(self.heading), battery: self.battery, ..plan }
    }
}

impl fmt::Debug for Room {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let battery = self.battery.map(|battery| format!(", battery {battery}")).unwrap_or_default();
        write!(f, "{}, heading {}{battery}\n{}", self.lattice().name(), self.heading, self.plan().rows().join("\n"))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{plan, room};

    #[test]
    fn the_default_start_is_the_first_cell_of_the_largest_part() {
        let room = room(".##../#....");
        assert_eq!((room.start(), room.heading()), (Cell::new(3, 0), Dir::E));
        assert_eq!((room.cells(), room.left_out()), (6, 1));
    }

    #[test]
    fn a_start_without_a_heading_turns_its_back_to_the_outer_wall() {
        assert_eq!(room("..../.#../.#S./....").heading(), Dir::E);
        assert_eq!(room(".../.#./..S").heading(), Dir::N);
        assert_eq!(room(".../.#S/...").heading(), Dir::W);
    }

    #[test]
    fn a_plan_without_floor_is_no_room() {
        assert_eq!(plan(Lattice::Square, "##").room(), Err(PlanFault::NoFreeCell));
    }
}
