//! What a class's tours of a room are held against.

use crate::explore::{Tour, explore};
use crate::grid::{Hand, Room};
use crate::offline;
use crate::strategies::{self, Entry};

/// A count rather than a time, so that every machine finds the same tour.
const SOLVER_SLICES: usize = 200;

#[derive(Clone)]
pub struct Yardsticks {
    /// The shortest tour that is known.
    pub with_map: Tour,
    /// No tour is shorter than this.
    pub lower_bound: usize,
    /// The strategies that suit the room, shortest first.
    pub strategies: Vec<(&'static Entry, Tour)>,
}

impl Yardsticks {
    pub fn of(room: &Room) -> Self {
        let walk = |entry: &'static Entry| {
            Some((entry, explore(room, &mut *entry.start_on(room.lattice(), Hand::Left).ok()?).ok()?))
        };
        let mut strategies: Vec<_> = strategies::planners().filter_map(walk).collect();
        strategies.sort_by_key(|(_, tour)| tour.steps());
        let solver = offline::solve(room, SOLVER_SLICES);
        let tours = solver.tour().into_iter().chain(strategies.iter().map(|(_, tour)| tour.clone()));
        let with_map = tours.min_by_key(Tour::steps).expect("DFS finishes every room");
        Self { lower_bound: solver.lower_bound(), with_map, strategies }
    }

    pub fn is_proven(&self) -> bool {
        self.with_map.steps() <= self.lower_bound
    }

    /// The longest of the strategies' tours.
    pub fn longest(&self) -> usize {
        self.strategies.last().map_or(0, |(_, tour)| tour.steps())
    }
}
