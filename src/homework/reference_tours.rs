//! The tours of the solver and the strategies, with which a class's tours of a room are compared.

use crate::challenge::StrategyWalks;
use crate::explore::Tour;
use crate::grid::Room;
use crate::offline;
use crate::strategies::StrategyInfo;

/// A count rather than a time, so that every machine finds the same tour.
const SOLVER_SLICES: usize = 200;

#[derive(Clone)]
pub struct ReferenceTours {
    /// The shortest tour that is known.
    pub with_map: Tour,
    /// No tour is shorter than this.
    pub lower_bound: usize,
    /// The strategies that suit the room, shortest first.
    pub strategies: Vec<(&'static StrategyInfo, Tour)>,
}

impl ReferenceTours {
    pub fn of(room: &Room) -> Self {
        let strategies = StrategyWalks::tours(room);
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
