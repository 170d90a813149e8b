//! A battery's size, and the cells that it lets the robot get to.

use std::collections::VecDeque;
use std::fmt;
use std::str::FromStr;

use serde::{Deserialize, Serialize};

use super::{Cell, CellMap, Dir, Grid, Lattice, Room};

/// How many steps the robot can take on one charge. Home recharges it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(try_from = "i64", into = "i64")]
pub struct Battery(u32);

impl Battery {
    /// One step out and one back.
    pub const LEAST: usize = 2;
    pub const MOST: usize = 1_000_000_000;

    /// Clamps `steps` to the valid range.
    pub fn about(steps: usize) -> Self {
        Self(steps.clamp(Self::LEAST, Self::MOST) as u32)
    }

    /// Reads a number of steps, or `none`.
    pub fn or_none(text: &str) -> Result<Option<Self>, BadBattery> {
        if text.eq_ignore_ascii_case("none") { Ok(None) } else { text.parse().map(Some) }
    }

    #[inline]
    pub fn steps(self) -> usize {
        self.0 as usize
    }

    /// Whether a charge lasts to a cell so many steps from home, and back.
    #[inline]
    pub fn reaches(self, distance: usize) -> bool {
        distance <= self.steps() / 2
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error("a battery holds a whole number of steps from {} to {}", Battery::LEAST, Battery::MOST)]
pub struct BadBattery;

impl FromStr for Battery {
    type Err = BadBattery;

    fn from_str(text: &str) -> Result<Self, BadBattery> {
        text.parse::<i64>().map_err(|_| BadBattery)?.try_into()
    }
}

impl TryFrom<i64> for Battery {
    type Error = BadBattery;

    fn try_from(steps: i64) -> Result<Self, BadBattery> {
        (Self::LEAST as i64..=Self::MOST as i64).contains(&steps).then_some(Self(steps as u32)).ok_or(BadBattery)
    }
}

impl From<Battery> for i64 {
    fn from(battery: Battery) -> Self {
        battery.0.into()
    }
}

impl fmt::Display for Battery {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

/// Breadth-first distances from one cell.
#[derive(Clone, Debug)]
pub struct Distances {
    lattice: Lattice,
    /// One more than the distance, so that 0 stands for none.
    marks: CellMap<u32>,
    queue: VecDeque<Cell>,
}

impl Distances {
    /// Knows no cell but `origin`.
    pub fn at(lattice: Lattice, origin: Cell) -> Self {
        let mut marks = CellMap::default();
        marks.set(origin, 1);
        Self { lattice, marks, queue: VecDeque::new() }
    }

    /// Spreads from `origin` to the cells that `admits` at their distance, and lists them, the closest first.
    pub fn flood(lattice: Lattice, origin: Cell, admits: impl Fn(Cell, usize) -> bool) -> (Self, Vec<Cell>) {
        let mut distances = Self::at(lattice, origin);
        let mut cells = vec![origin];
        let mut done = 0;
        while let Some(&cell) = cells.get(done) {
            done += 1;
            let mark = distances.marks.get(cell);
            for (_, next) in lattice.neighbours(cell) {
                if distances.marks.get(next) == 0 && admits(next, mark as usize) {
                    distances.marks.set(next, mark + 1);
                    cells.push(next);
                }
            }
        }
        (distances, cells)
    }

    #[inline]
    pub fn get(&self, cell: Cell) -> Option<usize> {
        (self.marks.get(cell) as usize).checked_sub(1)
    }

    /// The neighbours that are a step closer to the origin.
    #[inline]
    pub fn closer(&self, cell: Cell) -> impl Iterator<Item = (Dir, Cell)> {
        let mark = self.marks.get(cell);
        self.lattice.neighbours(cell).filter(move |&(_, next)| mark > 1 && self.marks.get(next) == mark - 1)
    }

    /// The moves of a shortest way from `cell` to the origin.
    pub fn way_back(&self, cell: Cell) -> impl Iterator<Item = Dir> {
        std::iter::successors(self.closer(cell).next(), |&(_, next)| self.closer(next).next()).map(|(dir, _)| dir)
    }

    /// Adds a cell next to the known ones. Calls `closer` with the old and new distance of each cell that this
    /// improves.
    pub fn add(&mut self, cell: Cell, mut closer: impl FnMut(Option<usize>, usize)) {
        let Some(least) = self.lattice.neighbours(cell).filter_map(|(_, next)| self.get(next)).min() else { return };
        closer(None, least + 1);
        self.marks.set(cell, least as u32 + 2);
        self.queue.push_back(cell);
        while let Some(cell) = self.queue.pop_front() {
            let mark = self.marks.get(cell);
            for (_, next) in self.lattice.neighbours(cell) {
                if self.marks.get(next) > mark + 1 {
                    closer(self.get(next), mark as usize);
                    self.marks.set(next, mark + 1);
                    self.queue.push_back(next);
                }
            }
        }
    }
}

impl Room {
    /// The distances from the start of the cells in reach, and those cells, the closest first.
    pub(crate) fn reach(&self) -> (Distances, Vec<Cell>) {
        let admits =
            |cell, distance| self.is_free(cell) && self.capacity().is_none_or(|battery| battery.reaches(distance));
        Distances::flood(self.lattice(), self.start(), admits)
    }

    /// How many steps the farthest cell is from the start, in reach or not.
    pub(crate) fn depth(&self) -> usize {
        let (distances, cells) = Distances::flood(self.lattice(), self.start(), |cell, _| self.is_free(cell));
        cells.last().and_then(|&cell| distances.get(cell)).unwrap_or(0)
    }

    /// The cells that a tour visits.
    pub(crate) fn grid_in_reach(&self) -> Grid {
        if self.out_of_reach() == 0 {
            return self.grid().clone();
        }
        let mut grid = Grid::blocked(self.lattice(), self.size());
        self.reach().1.into_iter().for_each(|cell| grid.set(cell, true));
        grid
    }
}
