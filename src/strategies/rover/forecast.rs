//! What the cells sensed so far suggest about those that are not.

use super::leg::STEP;
use crate::grid::{Cell, Lattice};

/// Among clutter, the toll of an unknown cell beside a free one: a base, and a weight on its odds of being blocked.
const FRINGE_TOLL: (i32, f32) = (12, 60.0);
/// The same for a cell further out, where a way round a surprise is more likely.
const DEEP_TOLL: (i32, f32) = (8, 35.0);
const MOST_FOR_RISK: i32 = 4 * STEP;
const MARGIN_IN_CLUTTER: u8 = 6;
/// Until a kind of cell has been sensed about this often, the general clutter stands in for its tally.
const PRIOR_CELLS: f32 = 4.0;
/// About this many corners count as recent.
const RECENT_CORNERS: f32 = 100.0;

/// What depends on how many cells meet at a vertex.
struct Habits {
    /// The share of blocked corners above which a place is cluttered.
    clutter_threshold: f32,
    /// In the open, the toll of an unknown cell with no, one or more free neighbours. The last is the lowest.
    open_tolls: [Option<i32>; 3],
    open_margin: u8,
    premium_for_four_steps: i64,
}

/// In the open, hoping for more than a corner gives up the lane that leads home, and the hope is then used up too.
const USUAL: Habits = Habits {
    clutter_threshold: 0.045,
    open_tolls: [None, Some(60), Some(30)],
    open_margin: 1,
    premium_for_four_steps: 3,
};

/// The way round a vertex crosses three unknown triangles. Paying for those would fray a straight lane.
const ON_TRIANGLES: Habits =
    Habits { clutter_threshold: 0.12, open_tolls: [Some(1); 3], open_margin: 2, premium_for_four_steps: 10 };

/// How often a cell of some kind was sensed, and how often it was blocked.
#[derive(Clone, Copy, Default)]
struct Tally {
    sensed: u32,
    blocked: u32,
}

impl Tally {
    fn count(&mut self, is_blocked: bool) {
        self.sensed += 1;
        self.blocked += u32::from(is_blocked);
    }

    /// Too little seen, clear, mixed, or mostly wall.
    #[inline]
    fn grade(self) -> usize {
        match self {
            Self { sensed: 0 | 1, .. } => 0,
            Self { sensed, blocked } => 1 + usize::from(10 * blocked >= sensed) + usize::from(2 * blocked >= sensed),
        }
    }
}

/// An unknown cell, and how many of its neighbours are known to be free and blocked.
#[derive(Clone, Copy, Default)]
pub struct Surroundings {
    pub cell: Cell,
    pub free: u8,
    pub blocked: u8,
}

/// Folds the columns or rows on both sides of the start into one list.
#[inline]
const fn line(coordinate: i32) -> usize {
    2 * coordinate.unsigned_abs() as usize + (coordinate < 0) as usize
}

pub struct Forecast {
    habits: Habits,
    /// By column and by row, since walls and shelves line up.
    lines: [Vec<Tally>; 2],
    /// By the higher and the lower grade of a cell's two lines, and by its blocked neighbours.
    kinds: [[[Tally; 3]; 4]; 4],
    /// The share of recent corners that turned out blocked. A corner has two free neighbours when it is sensed.
    clutter: f32,
}

impl Forecast {
    pub fn new(lattice: Lattice) -> Self {
        let habits = match lattice {
            Lattice::Square | Lattice::Hex | Lattice::Cube => USUAL,
            Lattice::Triangle => ON_TRIANGLES,
        };
        Self { habits, lines: Default::default(), kinds: Default::default(), clutter: 0.0 }
    }

    #[inline]
    pub fn is_cluttered(&self) -> bool {
        self.clutter > self.habits.clutter_threshold
    }

    #[inline]
    fn kind(&self, surroundings: Surroundings) -> [usize; 3] {
        let grade = |axis: usize, at: i32| self.lines[axis].get(line(at)).map_or(0, |tally| tally.grade());
        let column = grade(0, surroundings.cell.x);
        let row = grade(1, surroundings.cell.y);
        [column.max(row), column.min(row), surroundings.blocked.min(2).into()]
    }

    pub fn observe(&mut self, surroundings: Surroundings, is_blocked: bool) {
        let [high, low, blocked] = self.kind(surroundings);
        self.kinds[high][low][blocked].count(is_blocked);
        for (lines, at) in self.lines.iter_mut().zip([surroundings.cell.x, surroundings.cell.y]) {
            if lines.len() <= line(at) {
                lines.resize(line(at) + 1, Tally::default());
            }
            lines[line(at)].count(is_blocked);
        }
        if surroundings.free >= 2 {
            self.clutter += (f32::from(is_blocked) - self.clutter) / RECENT_CORNERS;
        }
    }

    /// What a plan pays for hoping to cross the cell, or `None` where it should not.
    #[inline]
    pub fn toll(&self, surroundings: Surroundings) -> Option<i32> {
        if !self.is_cluttered() {
            return self.habits.open_tolls[usize::from(surroundings.free.min(2))];
        }
        let [high, low, blocked] = self.kind(surroundings);
        let tally = self.kinds[high][low][blocked];
        let risk = (tally.blocked as f32 + PRIOR_CELLS * self.clutter) / (tally.sensed as f32 + PRIOR_CELLS);
        let (base, weight) = if surroundings.free == 0 { DEEP_TOLL } else { FRINGE_TOLL };
        Some(base + ((weight * risk / (1.05 - risk)) as i32).min(MOST_FOR_RISK))
    }

    /// No way between cells that are `distance` steps apart costs less.
    #[inline]
    pub fn least_cost(&self, distance: u32) -> i32 {
        let between = distance as i32 - 1;
        if self.is_cluttered() {
            between.min(2) * FRINGE_TOLL.0 + (between - 2).max(0) * DEEP_TOLL.0
        } else {
            between * self.habits.open_tolls[2].unwrap_or(0)
        }
    }

    /// How many steps beyond the free cells the chart should reach.
    pub fn margin(&self) -> u8 {
        if self.is_cluttered() { MARGIN_IN_CLUTTER } else { self.habits.open_margin }
    }

    /// What a change must gain at least if it makes the plan longer by `steps` should its hopes fail.
    pub fn premium(&self, steps: i64) -> i64 {
        steps.max(0) * self.habits.premium_for_four_steps / 4
    }
}
