//! The robot's own map.

use super::Reading;
use crate::grid::{Cell, CellMap, Dir, Lattice};

/// What the robot knows about a cell.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum Knowledge {
    /// Not sensed yet.
    #[default]
    Unknown,
    /// Sensed, and a wall.
    Blocked,
    /// Sensed, free, and still to be visited.
    Unvisited,
    /// The robot has stood here.
    Visited,
}

impl Knowledge {
    /// Whether the cell is known to be free.
    #[inline]
    pub const fn is_free(self) -> bool {
        matches!(self, Self::Unvisited | Self::Visited)
    }
}

/// All that a strategy may look at. Coordinates count from the start, so they say nothing about the room.
#[derive(Clone, Debug)]
pub struct Robot {
    lattice: Lattice,
    home: Cell,
    position: Cell,
    heading: Dir,
    steps: usize,
    visited: usize,
    unvisited: usize,
    on_new_cell: bool,
    map: CellMap<Knowledge>,
}

impl Robot {
    /// A robot that has not sensed anything yet. Of `start` it learns only which way a triangle points.
    pub(super) fn new(lattice: Lattice, start: Cell, heading: Dir) -> Self {
        let home = Cell::new(lattice.is_upside_down(start).into(), 0);
        let mut map = CellMap::default();
        map.set(home, Knowledge::Unvisited);
        Self { lattice, home, position: home, heading, steps: 0, visited: 0, unvisited: 1, on_new_cell: true, map }
    }

    /// The shape of the cells.
    #[inline]
    pub fn lattice(&self) -> Lattice {
        self.lattice
    }

    /// Where the tour starts and must end: (0,0), or (1,0) in a triangle that points down.
    #[inline]
    pub fn home(&self) -> Cell {
        self.home
    }

    /// Where the robot stands.
    #[inline]
    pub fn position(&self) -> Cell {
        self.position
    }

    /// The direction of the last move. Changing floors does not turn the robot.
    #[inline]
    pub fn heading(&self) -> Dir {
        self.heading
    }

    /// The number of moves so far.
    #[inline]
    pub fn steps(&self) -> usize {
        self.steps
    }

    /// The number of cells that the robot has stood in.
    #[inline]
    pub fn visited_count(&self) -> usize {
        self.visited
    }

    /// The number of cells that are sensed free and still to be visited. At 0 only the way home is left.
    #[inline]
    pub fn unvisited_count(&self) -> usize {
        self.unvisited
    }

    /// Whether this is the robot's first visit to its cell.
    #[inline]
    pub fn is_on_new_cell(&self) -> bool {
        self.on_new_cell
    }

    /// What the robot knows about `cell`.
    #[inline]
    pub fn knows(&self, cell: Cell) -> Knowledge {
        self.map.get(cell)
    }

    /// What the robot knows about its neighbour in direction `dir`; `Blocked` if its cell has no such side.
    #[inline]
    pub fn look(&self, dir: Dir) -> Knowledge {
        if self.lattice.dirs(self.position).contains(&dir) {
            self.knows(self.lattice.step(self.position, dir))
        } else {
            Knowledge::Blocked
        }
    }

    /// The moves of a shortest way over cells that are known to be free to the nearest cell that `is_goal`.
    /// Empty if the robot stands on one, and `None` if it knows none.
    pub fn route_to_nearest(&self, is_goal: impl Fn(Cell) -> bool) -> Option<Vec<Dir>> {
        let mut route = Vec::new();
        let is_free = |cell| self.knows(cell).is_free();
        super::Router::default().nearest(self.lattice, self.position, is_goal, is_free, &mut route)?;
        route.reverse();
        Some(route)
    }

    /// Whether every cell is visited and the robot is home.
    #[inline]
    pub(crate) fn is_finished(&self) -> bool {
        self.unvisited == 0 && self.position == self.home
    }

    #[inline]
    pub(super) fn take_reading(&mut self, reading: Reading) {
        let here = self.map.get_mut(self.position);
        self.on_new_cell = *here != Knowledge::Visited;
        if !self.on_new_cell {
            return;
        }
        *here = Knowledge::Visited;
        self.visited += 1;
        self.unvisited -= 1;
        for (dir, next) in self.lattice.neighbours(self.position) {
            let known = self.map.get_mut(next);
            if *known == Knowledge::Unknown {
                *known = if reading.is_open(dir) { Knowledge::Unvisited } else { Knowledge::Blocked };
                self.unvisited += usize::from(reading.is_open(dir));
            }
        }
    }

    #[inline]
    pub(super) fn advance(&mut self, dir: Dir) {
        self.position = self.lattice.step(self.position, dir);
        self.steps += 1;
        if !dir.is_vertical() {
            self.heading = dir;
        }
    }
}
