//! Imperfect players, whose fortunes measure how hard a puzzle is.
//!
//! Generated puzzles depend on what these do, so they must never change. They ask the solver only for what is true,
//! and draw from a seeded generator.

use rand::Rng;

use super::board::{Board, CellSet, Position, count, members, only};
use super::solver::Solver;
use super::work::TooHard;
use crate::grid::Random;

/// Slips are counted in sixtieths, which any number of neighbours divides.
pub const ONE_SLIP: usize = 60;

/// A number below `bound`. Unlike the ranges of the `rand` crate, it will be the same in every release.
pub fn below(random: &mut Random, bound: usize) -> usize {
    ((u64::from(random.next_u32()) * bound as u64) >> 32) as usize
}

pub fn one_of(random: &mut Random, cells: CellSet) -> Option<usize> {
    members(cells).nth(below(random, count(cells)))
}

/// The steps that look good to somebody who does not plan. They lead onto a new cell, and leave as few pieces and dead
/// ends as can be. With no new cell beside the robot, they lead towards the nearest one, or home.
pub fn tidy_steps(board: &Board, at: Position) -> CellSet {
    let (around, unvisited) = (board.neighbours(at.here) & at.open, at.unvisited());
    let mess = |next: usize| {
        let rest = unvisited & !only(next);
        let ways = rest | only(next) | only(board.home);
        let dead_ends = members(rest).filter(|&cell| count(board.neighbours(cell) & ways) < 2).count();
        board.pieces(rest).count() + dead_ends + usize::from(board.neighbours(board.home) & rest == 0)
    };
    let goals = if unvisited == 0 { only(board.home) } else { unvisited };
    let cost = |next: usize| match around & unvisited {
        0 => board.distance(next, goals, at.open),
        new if new & only(next) != 0 => mess(next),
        _ => usize::MAX,
    };
    let costs: Vec<_> = members(around).map(|next| (cost(next), next)).collect();
    let least = costs.iter().map(|&(cost, _)| cost).min();
    costs.iter().filter(|&&(cost, _)| Some(cost) == least).fold(0, |tidy, &(_, next)| tidy | only(next))
}

/// A tidy walk that is put right whenever it is about to lose.
pub struct GuidedWalk {
    /// How often that is to be expected, in units of [`ONE_SLIP`].
    pub slips: usize,
    /// The positions after the tidy steps that would have lost.
    pub pitfalls: Vec<Position>,
    /// The positions after each of its own steps.
    pub line: Vec<Position>,
}

impl Solver {
    /// Walks to the end in `room`, from a position that keeps `loss`.
    pub async fn guided_walk(
        &mut self,
        mut at: Position,
        loss: usize,
        room: CellSet,
        random: &mut Random,
    ) -> Result<GuidedWalk, TooHard> {
        let board = self.board.clone();
        let mut walk = GuidedWalk { slips: 0, pitfalls: Vec::new(), line: Vec::new() };
        at = board.answered_by(at, room);
        while !board.is_over(at) {
            self.tours.budget.spend(10).await?;
            let tidy = tidy_steps(&board, at);
            let mut safe = self.safe_steps(at, tidy, loss).await?;
            walk.slips += ONE_SLIP * count(tidy & !safe) / count(tidy);
            walk.pitfalls.extend(members(tidy & !safe).map(|next| at.stepped_to(next)));
            if safe == 0 {
                safe = self.safe_steps(at, !tidy, loss).await?;
            }
            let Some(next) = one_of(random, safe) else { break };
            at = board.answered_by(at.stepped_to(next), room);
            walk.line.push(at);
        }
        Ok(walk)
    }

    /// The step, counted from 1, with which a hopeful robot loses par on its way through `room`.
    ///
    /// It follows a random shortest tour of the largest room that is still possible. With no cell in doubt such a
    /// robot cannot lose, so there it takes tidy steps.
    pub async fn hopeful_walk(
        &mut self,
        par: usize,
        room: CellSet,
        random: &mut Random,
    ) -> Result<Option<usize>, TooHard> {
        let board = self.board.clone();
        let mut at = board.answered_by(board.start(), room);
        while !board.is_over(at) && (board.doubts == 0 || at.undecided != 0) {
            self.tours.budget.spend(10).await?;
            let steps = match board.doubts {
                0 => tidy_steps(&board, at),
                _ => self.tours.best_steps(at, at.open).await?,
            };
            let Some(next) = one_of(random, steps) else { break };
            at = at.stepped_to(next);
            if !self.keeps(at, par).await? {
                return Ok(Some(at.steps()));
            }
            at = board.answered_by(at, room);
        }
        Ok(None)
    }
}
