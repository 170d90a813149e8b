//! Why a position is lost although each room that may come out could still be finished with its map.

use super::board::{CellSet, Position, count, members, only};
use super::solver::Solver;
use super::work::TooHard;
use crate::grid::Cell;

/// A choice between two steps that has to be made before the cell on which it depends can be sensed.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Fork {
    /// From the robot to the choice. None of its steps spoils a room.
    pub way: Vec<Cell>,
    pub doubt: Cell,
    /// Where to step if that cell is floor, and where if it is a wall. Each loses to the other answer.
    pub steps: [Cell; 2],
}

impl Solver {
    /// The fork that a walk meets after the first position of `line`, which is lost, and the position there. The walk
    /// follows the line for as long as that spoils no room, and gets the answers of its last position.
    pub(super) async fn fork(&mut self, line: &[Position], par: usize) -> Result<Option<(Fork, Position)>, TooHard> {
        let (board, outcome) = (self.board.clone(), line[line.len() - 1].open);
        let (mut at, mut way) = (line[0], Vec::new());
        while !self.keeps(at, par).await? {
            way.push(board.cell(at.here));
            let mut safe_steps: Vec<(CellSet, CellSet)> = Vec::new();
            for &room in board.rooms.iter().filter(|&&room| board.is_possible(at, room)) {
                safe_steps.push((room, self.safe_steps(board.told(at, at.undecided, !room), at.open, par).await?));
            }
            let common = safe_steps.iter().fold(at.open, |common, (_, steps)| common & steps);
            let own = line.get(way.len()).map_or(0, |next| only(next.here));
            let first = |steps: CellSet| members(steps & at.unvisited()).chain(members(steps)).next();
            if let Some(next) = first(common & own).or(first(common)) {
                at = board.answered_by(at.stepped_to(next), outcome);
                continue;
            }
            let pairs = safe_steps.iter().flat_map(|one| safe_steps.iter().map(move |other| (one, other)));
            let forks = pairs.filter_map(|(&(larger, if_floor), &(smaller, if_wall))| {
                let doubt = (larger ^ smaller) & at.undecided;
                let is_fork = count(doubt) == 1 && larger & doubt != 0 && if_floor & if_wall == 0;
                let steps = [first(if_floor)?, first(if_wall)?].map(|cell| board.cell(cell));
                let distance = count(larger ^ outcome).min(count(smaller ^ outcome));
                Some((distance, board.cells_of(doubt).next().filter(|_| is_fork)?, steps))
            });
            let nearest_to_outcome = forks.min_by_key(|&(distance, ..)| distance);
            return Ok(nearest_to_outcome.map(|(_, doubt, steps)| (Fork { way, doubt, steps }, at)));
        }
        Ok(None)
    }
}
