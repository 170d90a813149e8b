//! The solver, run against the clock.

use std::sync::Arc;
use std::time::Duration;

use web_time::Instant;

use crate::explore::Tour;
use crate::grid::{Hand, Room};
use crate::i18n::{Phrase, phrase};
use crate::offline::Solver;
use crate::strategies::{self, ROVER};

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
        let lattice = room.lattice();
        let mut solver = Solver::against(Arc::new(room), ROVER.start(Hand::Left));
        while !solver.is_done() && (began.elapsed() < time_limit || solver.steps().is_none()) {
            solver.work();
            watch(&solver);
        }
        let strategies = strategies::ALL.into_iter().filter(|entry| entry.lattices.contains(&lattice));
        solver.finish_against(strategies.flat_map(|entry| [Hand::Left, Hand::Right].map(|hand| entry.start(hand))));
        let tour = solver.tour().ok_or_else(|| phrase!("walk-no-route"))?;
        Ok(Self { tour, lower_bound: solver.lower_bound(), hamiltonian: solver.hamiltonian() })
    }
}

/// Searches for the shortest tour of a room that is known in advance, on the calling thread.
///
/// It stops when the tour is optimal, nothing more is worth trying, or `time_limit` has passed. A first tour is always
/// finished, however long that takes. At the end each built-in strategy walks until it falls behind, so none of them
/// has a shorter tour.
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

#[cfg(test)]
mod tests {
    use super::*;
    use crate::explore::explore;
    use crate::grid::Battery;
    use crate::testing::{lattices_and_seeds, random_room};

    #[test]
    fn no_strategy_has_a_shorter_tour_even_if_there_is_no_time() {
        let mut rooms = vec![Room::built_in("tight-explore").unwrap().with_battery(12).unwrap()];
        for (lattice, seed) in lattices_and_seeds(6) {
            let room = random_room(lattice, 90, true, seed);
            rooms.push(room.clone().with_battery(room.depth() * (2 + seed as usize) / 2).unwrap());
            rooms.push(room);
        }
        for room in rooms {
            let solved = solve(&room, Duration::ZERO).unwrap().tour.steps();
            for entry in strategies::ALL.into_iter().filter(|entry| entry.lattices.contains(&room.lattice())) {
                for hand in [Hand::Left, Hand::Right] {
                    assert!(solved <= explore(&room, &mut *entry.start(hand)).unwrap().steps(), "{}", entry.id);
                }
            }
        }
    }

    #[test]
    fn a_battery_that_cannot_run_out_changes_no_solution() {
        for (lattice, seed) in lattices_and_seeds(3) {
            let room = random_room(lattice, 60, true, seed);
            let powered = room.clone().with_battery(Battery::MOST).unwrap();
            assert_eq!(solve(&powered, Duration::ZERO), solve(&room, Duration::ZERO));
        }
    }
}
