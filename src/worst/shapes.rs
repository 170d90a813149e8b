//! Small rooms on squares, and small changes to them.

use std::collections::BTreeSet;

use rand::RngExt;
use rand::seq::{IndexedRandom, IteratorRandom};

use crate::grid::{Cell, Dir, Grid, Lattice, Obstacles, Plan, Random, Room};

const LATTICE: Lattice = Lattice::Square;

/// Free cells, perhaps not connected, with a preferred start and heading.
#[derive(Clone)]
pub struct Candidate {
    cells: BTreeSet<Cell>,
    start: Cell,
    heading: Dir,
}

/// Which rooms are searched.
#[derive(Clone, Copy)]
pub struct Limits {
    pub cells: usize,
    pub allows_holes: bool,
}

fn coordinate(cell: Cell, is_column: bool) -> i32 {
    if is_column { cell.x } else { cell.y }
}

fn shifted(cell: Cell, is_column: bool, by: i32) -> Cell {
    if is_column { cell.offset(by, 0) } else { cell.offset(0, by) }
}

impl Candidate {
    pub fn new(cells: impl IntoIterator<Item = Cell>) -> Self {
        let cells: BTreeSet<_> = cells.into_iter().collect();
        Self { start: cells.first().copied().unwrap_or_default(), cells, heading: Dir::E }
    }

    pub fn of(room: &Room) -> Self {
        Self { cells: room.free_cells().collect(), start: room.start(), heading: room.heading() }
    }

    /// One to three rectangles that overlap. Halls are where most strategies lose steps.
    pub fn random(most_cells: usize, rng: &mut Random) -> Self {
        let mut candidate = Self::new([Cell::default()]);
        let count = rng.random_range(1..=3);
        for _ in 0..count {
            let area = rng.random_range(2..=(2 * most_cells as i32 / (count + 1)).max(2));
            let side = rng.random_range(1..=area.isqrt());
            let (width, height) = if rng.random() { (side, area / side) } else { (area / side, side) };
            let corner = candidate.any_cell(rng).offset(-rng.random_range(0..width), -rng.random_range(0..height));
            candidate.cells.extend((0..width * height).map(|index| corner.offset(index % width, index / width)));
        }
        candidate.start = candidate.any_cell(rng);
        candidate.heading = *LATTICE.dirs(candidate.start).choose(rng).unwrap_or(&Dir::E);
        candidate
    }

    fn any_cell(&self, rng: &mut Random) -> Cell {
        self.cells.iter().copied().nth(rng.random_range(0..self.cells.len().max(1) as u32) as usize).unwrap_or_default()
    }

    pub fn mutate(&mut self, rng: &mut Random) {
        let cell = self.any_cell(rng);
        let is_column = rng.random();
        match rng.random_range(0..8) {
            0 | 1 => _ = self.cells.remove(&cell),
            2 | 3 => {
                let rim = self.cells.iter().flat_map(|&cell| LATTICE.neighbours(cell)).map(|(_, next)| next);
                let added = rim.filter(|next| !self.cells.contains(next)).choose(rng);
                self.cells.extend(added);
            }
            4 | 5 => self.repeat_line(is_column, coordinate(cell, is_column)),
            6 => self.drop_line(is_column, coordinate(cell, is_column)),
            _ => (self.start, self.heading) = (cell, *LATTICE.dirs(cell).choose(rng).unwrap_or(&Dir::E)),
        }
    }

    fn shift_beyond(&mut self, is_column: bool, line: i32, by: i32) {
        let moved = |cell| if coordinate(cell, is_column) > line { shifted(cell, is_column, by) } else { cell };
        self.cells = self.cells.iter().map(|&cell| moved(cell)).collect();
        self.start = moved(self.start);
    }

    fn repeat_line(&mut self, is_column: bool, line: i32) {
        self.shift_beyond(is_column, line, 1);
        let in_line = self.cells.iter().filter(|&&cell| coordinate(cell, is_column) == line);
        let copies: Vec<_> = in_line.map(|&cell| shifted(cell, is_column, 1)).collect();
        self.cells.extend(copies);
    }

    fn drop_line(&mut self, is_column: bool, line: i32) {
        self.cells.retain(|&cell| coordinate(cell, is_column) != line);
        self.shift_beyond(is_column, line, -1);
    }

    /// Copies without a cell, or without one or two rows or columns. Dropping two keeps the chessboard colouring.
    pub fn reductions(&self) -> Vec<Self> {
        let changed = |change: &dyn Fn(&mut Self)| {
            let mut candidate = self.clone();
            change(&mut candidate);
            candidate
        };
        let lines: BTreeSet<_> = self.cells.iter().flat_map(|cell| [(true, cell.x), (false, cell.y)]).collect();
        let without_lines = lines.into_iter().flat_map(|(is_column, line)| {
            [1, 2].map(|count| changed(&|candidate| (0..count).for_each(|_| candidate.drop_line(is_column, line))))
        });
        let without_cells = self.cells.iter().map(|cell| changed(&|candidate| _ = candidate.cells.remove(cell)));
        without_lines.chain(without_cells).collect()
    }

    /// The connected piece nearest to the start, once for each start with its back to the outer wall, nearest first.
    /// Empty if that piece is outside the limits.
    pub fn rooms(&self, limits: Limits) -> impl Iterator<Item = Room> + use<> {
        let nearest = self.cells.iter().copied().min_by_key(|&cell| LATTICE.distance(cell, self.start));
        let mut piece = Vec::from_iter(nearest);
        let mut rest = self.cells.clone();
        rest.retain(|&cell| Some(cell) != nearest);
        for index in 0.. {
            let Some(&cell) = piece.get(index) else { break };
            piece.extend(LATTICE.neighbours(cell).map(|(_, next)| next).filter(|next| rest.remove(next)));
        }
        let (grid, offset) = Grid::around(LATTICE, &piece);
        let obstacles = Obstacles::of(&grid);
        let is_allowed = (2..=limits.cells).contains(&piece.len()) && (limits.allows_holes || obstacles.holes() == 0);
        let poses = grid.free_cells().flat_map(|cell| LATTICE.headings(cell).map(move |heading| (cell, heading)));
        let mut poses: Vec<_> =
            poses.filter(|&(cell, heading)| is_allowed && obstacles.has_outer_wall_behind(cell, heading)).collect();
        poses.sort_by_key(|&(cell, heading)| {
            (LATTICE.distance(cell, self.start.offset(offset.x, offset.y)), heading != self.heading)
        });
        poses.into_iter().filter_map(move |(start, heading)| {
            Plan { start: Some(start), heading: Some(heading), ..Plan::new(grid.clone()) }.room().ok()
        })
    }
}

/// Every room from every start at the outer wall, the smallest first.
pub fn all_rooms(limits: Limits) -> impl Iterator<Item = Room> + Send + Sync {
    crate::grid::shapes(LATTICE)
        .take_while(move |cells| cells.len() <= limits.cells)
        .flat_map(move |cells| Candidate::new(cells).rooms(limits))
}
