//! Puzzles on a small board whose plan is shown, and their exact solver. `docs/puzzles.md` has the rules.

mod adversary;
mod board;
mod bound;
mod difficulty;
mod flaw;
mod fork;
mod generate;
mod outcome;
mod review;
mod solver;
mod table;
#[cfg(test)]
mod tests;
mod tours;
mod trap;
mod walkers;
mod work;

use std::sync::Arc;

use rustc_hash::FxHashMap;
use serde::{Deserialize, Serialize};

pub use board::{Board, CellSet, MOST_DOUBTS, Position};
pub use difficulty::{Difficulty, GRADES, TRIES};
pub use flaw::{Flaw, FlawKind};
pub use fork::Fork;
pub use generate::{PuzzleFamily, PuzzleRecipe};
pub use outcome::PuzzleOutcome;
pub use review::{Cause, Hint, Miss};
pub use solver::Solver;
pub use trap::{MOST_BLOCKS, TrapSolution};
pub use work::{Sliced, TooHard, at_once, pause};

use crate::grid::{Cell, Plan};
use crate::i18n::{Phrase, phrase};
use crate::strategies::{self, StrategyInfo};
use work::Budget;

/// What there is to do in a level that is a puzzle.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case", deny_unknown_fields)]
pub enum PuzzleKind {
    /// Find a shortest tour.
    WithMap,
    /// Keep par against the adversary, who decides the plan's cells in doubt.
    InDoubt,
    /// Set so many blocks that the strategy, with its left hand on the wall, loses as many steps as can be.
    Trap { strategy: &'static StrategyInfo, blocks: usize },
}

impl PuzzleKind {
    pub const fn family(self) -> PuzzleFamily {
        match self {
            Self::WithMap => PuzzleFamily::WithMap,
            Self::InDoubt => PuzzleFamily::InDoubt,
            Self::Trap { .. } => PuzzleFamily::Trap,
        }
    }

    /// Finds what a file must not say. A plan that is too large, or does not suit the strategy, is only unfinished work, and passes.
    pub fn check(self, plan: &Plan) -> Result<(), Phrase> {
        match self {
            Self::InDoubt => Ok(()),
            _ if !plan.doubts.is_empty() => Err(phrase!("puzzle-needs-no-doubt")),
            Self::Trap { blocks, .. } if !(1..=MOST_BLOCKS).contains(&blocks) => {
                Err(phrase!("puzzle-bad-blocks", most = MOST_BLOCKS))
            }
            Self::Trap { strategy, .. } if !strategies::planners().any(|planner| planner == strategy) => {
                Err(phrase!("pack-no-yardstick", id = strategy.id))
            }
            Self::Trap { .. } | Self::WithMap => Ok(()),
        }
    }
}

/// What has to be known of a puzzle before it can be judged.
#[derive(Clone)]
pub enum Solved {
    Walk(Arc<WalkSolution>),
    Trap(Arc<TrapSolution>),
}

/// Of a puzzle in which the player walks.
pub struct WalkSolution {
    pub board: Arc<Board>,
    pub par: usize,
    /// The rooms that must all be met to master it. With no cell in doubt, that is the one room.
    pub tricks: Vec<CellSet>,
    /// The length of the shortest tour of the largest room.
    pub shortest: usize,
    /// The same for each room that may come out.
    shortest_tours: FxHashMap<CellSet, usize>,
}

impl WalkSolution {
    /// The bit that stands for a room among the tricks that a player has met, or 0 if it is no trick.
    pub fn trick_of(&self, room: CellSet) -> u8 {
        self.tricks.iter().position(|&trick| trick == room).map_or(0, |index| 1 << index)
    }

    /// The most steps that keep par, once the robot `knows` of each cell in doubt that matters whether it is floor.
    pub fn steps_allowed(&self, knows: impl Fn(Cell) -> Option<bool>) -> Option<usize> {
        let board = &self.board;
        let walls = board.set_of(board.cells_of(board.doubts).filter(|&cell| knows(cell) == Some(false)));
        let room = board.room_without(walls);
        let is_settled = board.cells_of(board.doubts & room).all(|cell| knows(cell).is_some());
        Some(self.shortest_tours.get(&room).filter(|_| is_settled)? + self.par)
    }

    pub fn unmet_tricks(&self, met: u8) -> Vec<CellSet> {
        self.tricks.iter().copied().filter(|&trick| self.trick_of(trick) & met == 0).collect()
    }
}

impl Solved {
    pub async fn search(plan: Plan, kind: PuzzleKind) -> Result<Self, Phrase> {
        kind.check(&plan)?;
        let board = Arc::new(Board::of(&plan)?);
        if let PuzzleKind::Trap { strategy, blocks } = kind {
            strategy.check_lattice(board.lattice())?;
            let trap = TrapSolution::search(board, strategy, blocks, Budget::limited()).await?;
            return if trap.best() > trap.loss(0) {
                Ok(Self::Trap(Arc::new(trap)))
            } else {
                Err(phrase!("trap-pointless"))
            };
        }
        let mut solver = Solver::new(board.clone());
        let par = solver.par().await?;
        let shortest_tours = solver.shortest_tours().await?;
        let shortest = shortest_tours[&board.all];
        let tricks = if board.doubts == 0 { vec![board.all] } else { solver.tricks(par).await? };
        Ok(Self::Walk(Arc::new(WalkSolution { board, par, tricks, shortest, shortest_tours })))
    }

    pub async fn difficulty(&self) -> Result<Difficulty, TooHard> {
        match self {
            Self::Walk(walk) => Solver::new(walk.board.clone()).difficulty(walk.par).await,
            Self::Trap(trap) => Ok(trap.difficulty()),
        }
    }
}
