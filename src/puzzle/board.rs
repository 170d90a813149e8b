//! A small plan with its cells numbered, so that a set of cells is one machine word, and the rules of walking on it.

use std::collections::{BTreeMap, BTreeSet};

use crate::explore::{Sensor, SensorReading, explore_with};
use crate::grid::{Cell, Dir, Hand, Lattice, Plan, Room};
use crate::i18n::{Phrase, phrase};
use crate::strategies::StrategyInfo;

/// One bit for each of a board's cells, in reading order.
pub type CellSet = u64;

pub const MOST_CELLS: usize = CellSet::BITS as usize;
pub const MOST_DOUBTS: usize = 12;

#[inline]
pub const fn only(cell: usize) -> CellSet {
    1 << cell
}

#[inline]
pub fn members(mut set: CellSet) -> impl Iterator<Item = usize> {
    std::iter::from_fn(move || {
        let first = (set != 0).then(|| set.trailing_zeros() as usize);
        set &= set.wrapping_sub(1);
        first
    })
}

/// Every subset, the empty one first.
pub fn subsets(set: CellSet) -> impl Iterator<Item = CellSet> {
    std::iter::successors(Some(0), move |subset: &CellSet| {
        Some(subset.wrapping_sub(set) & set).filter(|&next| next != 0)
    })
}

#[inline]
pub const fn count(set: CellSet) -> usize {
    set.count_ones() as usize
}

/// A moment of the game.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Position {
    pub here: usize,
    pub visited: CellSet,
    /// The largest room that is still possible.
    pub open: CellSet,
    /// The cells of `open` that may yet turn out to be walls.
    pub undecided: CellSet,
    /// The steps so far that led onto a visited cell. The last step home is one, too.
    pub repeats: usize,
}

impl Position {
    #[inline]
    pub const fn unvisited(self) -> CellSet {
        self.open & !self.visited
    }

    pub const fn steps(self) -> usize {
        count(self.visited) - 1 + self.repeats
    }

    /// After a step to a neighbour, and before the adversary has answered.
    #[inline]
    pub const fn stepped_to(self, cell: usize) -> Self {
        let repeats = self.repeats + (self.visited >> cell & 1) as usize;
        Self { here: cell, visited: self.visited | only(cell), repeats, ..self }
    }
}

pub struct Board {
    /// The room in which every cell in doubt is floor.
    largest: Room,
    cells: Vec<Cell>,
    neighbours: Vec<CellSet>,
    /// Groups of cells that have a neighbour so many bits further on. They find the neighbours of a whole set at once.
    shifts: Vec<(CellSet, u32)>,
    pub home: usize,
    pub all: CellSet,
    pub doubts: CellSet,
    /// The cells of the home's colour, on a lattice where every step changes the colour.
    pub even: Option<CellSet>,
    /// The rooms that the plan may become.
    pub rooms: Vec<CellSet>,
}

impl Board {
    /// Refuses a plan that is no room, is too large, or has a battery.
    pub fn of(plan: &Plan) -> Result<Self, Phrase> {
        let largest = plan.room()?;
        if largest.cells() > MOST_CELLS {
            return Err(phrase!("puzzle-too-large", cells = largest.cells(), most = MOST_CELLS));
        } else if largest.battery().is_some() {
            return Err(phrase!("puzzle-has-battery"));
        }
        // Numbering the walls too makes fewer groups of shifts, where there are bits to spare.
        let has_spare_bits = largest.grid().area() <= MOST_CELLS;
        let cells = largest.grid().all_cells().filter(|&cell| has_spare_bits || largest.is_free(cell)).collect();
        let (neighbours, shifts, rooms) = Default::default();
        let mut board = Self { largest, cells, neighbours, shifts, home: 0, all: 0, doubts: 0, even: None, rooms };
        board.all = board.set_of(board.largest.free_cells());
        board.home = board.set_of([board.largest.start()]).trailing_zeros() as usize;
        board.doubts = board.set_of(plan.doubts.iter().copied()) & !only(board.home);
        if count(board.doubts) > MOST_DOUBTS {
            return Err(phrase!("puzzle-too-many-doubts", most = MOST_DOUBTS));
        }
        board.link_cells();
        let rooms = subsets(board.doubts).map(|walls| board.room_without(walls));
        board.rooms = rooms.collect::<BTreeSet<_>>().into_iter().collect();
        Ok(board)
    }

    fn link_cells(&mut self) {
        let lattice = self.lattice();
        let around = |&cell| self.set_of(lattice.neighbours(cell).map(|(_, next)| next));
        self.neighbours = self.cells.iter().map(around).collect();
        let mut shifts = BTreeMap::<u32, CellSet>::new();
        for cell in members(self.all) {
            for next in members(self.neighbours[cell]) {
                *shifts.entry(((MOST_CELLS + next - cell) % MOST_CELLS) as u32).or_default() |= only(cell);
            }
        }
        self.shifts = shifts.into_iter().map(|(bits, cells)| (cells, bits)).collect();
        let is_even = |&cell: &Cell| lattice.distance(cell, self.largest.start()).is_multiple_of(2);
        self.even = lattice.is_bipartite().then(|| self.set_of(self.cells.iter().copied().filter(is_even)));
    }

    pub fn lattice(&self) -> Lattice {
        self.largest.lattice()
    }

    pub fn cell(&self, number: usize) -> Cell {
        self.cells[number]
    }

    pub fn cells_of(&self, set: CellSet) -> impl Iterator<Item = Cell> {
        members(set).map(|number| self.cells[number])
    }

    /// The number of a cell that may be floor.
    pub fn number_of(&self, cell: Cell) -> Option<usize> {
        let in_reading_order = |cell: &Cell| (cell.z, cell.y, cell.x);
        let found = self.cells.binary_search_by_key(&in_reading_order(&cell), in_reading_order);
        found.ok().filter(|_| self.largest.is_free(cell))
    }

    pub fn set_of(&self, cells: impl IntoIterator<Item = Cell>) -> CellSet {
        cells.into_iter().filter_map(|cell| self.number_of(cell)).fold(0, |set, number| set | only(number))
    }

    /// The moves from `from` to those of its neighbours that are among `cells`, in the lattice's order.
    pub fn moves_to(&self, from: usize, cells: CellSet) -> Vec<Dir> {
        let around = self.lattice().neighbours(self.cells[from]);
        around.filter(|&(_, next)| self.set_of([next]) & cells != 0).map(|(dir, _)| dir).collect()
    }

    #[inline]
    pub fn neighbours(&self, cell: usize) -> CellSet {
        self.neighbours[cell]
    }

    /// Sets that between them hold each neighbour of each of `cells` once.
    #[inline]
    pub fn shifted(&self, cells: CellSet) -> impl Iterator<Item = CellSet> {
        self.shifts.iter().map(move |&(group, bits)| (cells & group).rotate_left(bits))
    }

    /// The cells that are beside one of `cells`.
    #[inline]
    pub fn beside(&self, cells: CellSet) -> CellSet {
        self.shifted(cells).fold(0, |all, some| all | some)
    }

    /// The cells that `seed` reaches over `floor`, and `seed` itself.
    #[inline]
    pub fn flood(&self, mut seed: CellSet, floor: CellSet) -> CellSet {
        loop {
            let grown = seed | self.beside(seed) & floor;
            if grown == seed {
                return seed;
            }
            seed = grown;
        }
    }

    /// The connected pieces of a set.
    #[inline]
    pub fn pieces(&self, mut cells: CellSet) -> impl Iterator<Item = CellSet> {
        std::iter::from_fn(move || {
            let piece = self.flood(only(members(cells).next()?), cells);
            cells &= !piece;
            Some(piece)
        })
    }

    /// The steps from `from` over `floor` to the nearest of `goals`, which it must be able to reach.
    pub fn distance(&self, from: usize, goals: CellSet, floor: CellSet) -> usize {
        let reached = std::iter::successors(Some(only(from)), |&near| Some(near | self.beside(near) & floor));
        reached.take(MOST_CELLS).take_while(|near| near & goals == 0).count()
    }

    /// The unvisited cells that can be reached over visited ones: those after no repeat, those after one, and so on.
    #[inline]
    pub fn next_cells(&self, here: usize, visited: CellSet, unvisited: CellSet) -> impl Iterator<Item = CellSet> {
        let (mut ring, mut seen) = (only(here), only(here));
        std::iter::from_fn(move || {
            let around = (ring != 0).then(|| self.beside(ring) & !seen)?;
            (ring, seen) = (around & visited, seen | around);
            Some(around & unvisited)
        })
    }

    /// What the home reaches if `walls` are blocked.
    pub fn room_without(&self, walls: CellSet) -> CellSet {
        self.flood(only(self.home), self.all & !walls)
    }

    #[cfg(test)]
    pub fn room(&self, cells: CellSet) -> Room {
        let grid =
            crate::grid::Grid::from_fn(self.lattice(), self.largest.size(), |cell| self.set_of([cell]) & cells != 0);
        Plan { grid, ..self.largest.plan() }.room().expect("every room of a board holds the home")
    }

    /// The position at home, before the adversary has answered.
    pub fn start(&self) -> Position {
        Position { here: self.home, visited: only(self.home), open: self.all, undecided: self.doubts, repeats: 0 }
    }

    /// The cells in doubt that the adversary has made walls.
    pub fn walls(&self, at: Position) -> CellSet {
        self.beside(at.visited) & !at.open
    }

    /// The position after a move, unless that leads into a wall.
    pub fn after_move(&self, at: Position, dir: Dir) -> Option<Position> {
        let (_, cell) = self.lattice().neighbours(self.cells[at.here]).find(|&(way, _)| way == dir)?;
        self.number_of(cell).filter(|&next| at.open & only(next) != 0).map(|next| at.stepped_to(next))
    }

    /// The cells that the adversary has to decide before the robot goes on.
    #[inline]
    pub fn asked(&self, at: Position) -> CellSet {
        at.undecided & self.neighbours[at.here]
    }

    /// The position once the cells of `told` are decided: those among `walls` as walls, and the others as floor.
    #[inline]
    pub fn told(&self, at: Position, told: CellSet, walls: CellSet) -> Position {
        let open = if told & walls == 0 { at.open } else { self.flood(at.visited, at.open & !(told & walls)) };
        Position { open, undecided: at.undecided & open & !told, ..at }
    }

    /// The position after an answer that agrees with `room`.
    pub fn answered_by(&self, at: Position, room: CellSet) -> Position {
        self.told(at, self.asked(at), !room)
    }

    /// The position after each possible answer.
    pub fn answers(&self, at: Position) -> impl Iterator<Item = Position> {
        subsets(self.asked(at)).map(move |walls| self.told(at, self.asked(at), walls))
    }

    /// Whether one of the board's rooms agrees with all that is decided.
    #[inline]
    pub fn is_possible(&self, at: Position, room: CellSet) -> bool {
        room & !at.open == 0 && self.beside(room) & at.open & !at.undecided & !room == 0
    }

    pub fn is_over(&self, at: Position) -> bool {
        at.here == self.home && at.unvisited() == 0
    }

    /// The steps that a left- or right-handed strategy takes in one room.
    pub fn steps_of(&self, strategy: &StrategyInfo, hand: Hand, room: CellSet) -> Option<usize> {
        explore_with(&mut InRoom(self, room), &mut *strategy.start(hand), |_, _| {}).ok().map(|moves| moves.len())
    }
}

struct InRoom<'a>(&'a Board, CellSet);

impl Sensor for InRoom<'_> {
    fn opening(&self) -> (Lattice, Cell, Dir) {
        (&self.0.largest).opening()
    }

    fn sense(&mut self, cell: Cell) -> SensorReading {
        SensorReading::from_fn(self.0.lattice(), cell, |next| self.0.set_of([next]) & self.1 != 0)
    }
}
