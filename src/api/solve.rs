//! The solver, run against the clock.

use std::sync::Arc;
use std::time::Duration;

use web_time::Instant;

use crate::explore::Tour;
use crate::grid::{Hand, Room};
use crate::i18n::{Phrase, phrase};
use crate::offline::Solver;
use crate::strategies::ROVER;

/// The shortest tour that [`solve`] has found, and what it has proven.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Solution {
    /// The best tour found.
    pub tour: Tour,
    /// No tour has fewer steps than this.
    pub lower_bound: usize,
    /// Whether some tour enters every cell exactly once, if that is decided. Such a tour needs at least three cells.
    pub hamiltonian: Option<bool>,
}

impl Solution {
    /// Whether it is proven that no tour is shorter.
    pub fn is_optimal(&self) -> bool {
        self.tour.steps() == self.lower_bound
    }

    /// As [`solve`], and calls `watch` after each slice of work.
    pub(crate) fn search(room: Room, time_limit: Duration, mut watch: impl FnMut(&Solver)) -> Result<Self, Phrase> {
        let began = Instant::now();
        let mut solver = Solver::against(Arc::new(room), ROVER.start(Hand::Left));
        while !solver.is_done() && (began.elapsed() < time_limit || solver.steps().is_none()) {
            solver.work();
            watch(&solver);
        }
        let tour = solver.tour().ok_or_else(|| phrase!("walk-no-route"))?;
        Ok(Self { tour, lower_bound: solver.lower_bound(), hamiltonian: solver.hamiltonian() })
    }
}

/// Searches for the shortest tour of a room that is known in advance, on the calling thread.
///
/// It stops when the tour is optimal, nothing more is worth trying, or `time_limit` has passed. A first tour is always
/// finished, however long that takes.
///
/// ```
/// use std::time::Duration;
/// use gridrover::{Lattice, Room, solve};
///
/// let room = Room::from_text(">..\n...\n...", Lattice::Square)?;
/// let solution = solve(&room, Duration::MAX)?;
/// assert_eq!(solution.tour.steps(), 10);
/// assert!(solution.is_optimal());
/// assert_eq!(solution.hamiltonian, Some(false));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
/// The solver's tour fails the check that every [`Tour`] must pass, which would be a bug in Gridrover.
pub fn solve(room: &Room, time_limit: Duration) -> Result<Solution, Phrase> {
    Solution::search(room.clone(), time_limit, |_| {})
}
