//! How hard a puzzle is, by measurement. Generated puzzles depend on it, so it must never change.

use std::ops::RangeInclusive;

use super::board::{CellSet, count, members, only};
use super::solver::Solver;
use super::trap::TrapSolution;
use super::walkers::{ONE_SLIP, below, one_of};
use super::work::TooHard;
use crate::grid::{Hand, seeded};
use crate::strategies::{
    BOUNDARY_FIRST, CELL_EXPLORE, CELL_EXPLORE_SHORTCUT, NEAREST, SMART_DFS, SPIRAL_STC, StrategyInfo,
};

pub const GRADES: RangeInclusive<u8> = 1..=5;
/// How often a hopeful player tries.
pub const TRIES: usize = 32;
const GUIDED_WALKS: usize = 8;

/// The strategies whose rules are fixed. Rover is not among them, since it may get better from release to release.
pub const FIXED_STRATEGIES: [&StrategyInfo; 6] =
    [&SMART_DFS, &NEAREST, &CELL_EXPLORE, &CELL_EXPLORE_SHORTCUT, &BOUNDARY_FIRST, &SPIRAL_STC];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Difficulty {
    /// Of [`TRIES`].
    pub hopeful_wins: usize,
    /// Whether the goal is out of reach for every built-in strategy, with either hand.
    pub beats_strategies: bool,
    /// How few ways win. Each point is about one wrong turn that a player has to see, or half as many sets of blocks.
    pub narrowness: usize,
    /// Whether most of the hopeful tries were lost in the first third.
    pub is_decided_early: bool,
    /// Whether the player sees the whole room. A person then plans past the first wrong turns of a tidy player.
    pub has_map: bool,
}

impl Difficulty {
    pub fn grade(self) -> u8 {
        let seldom = [24, 12, 6, 2].into_iter().filter(|&wins| self.hopeful_wins < wins).count();
        let points = seldom + usize::from(self.beats_strategies) + self.narrowness + usize::from(self.is_decided_early);
        let limits = if self.has_map { [2, 4, 8, 9] } else { [2, 4, 6, 8] };
        let by_points = 1 + limits.into_iter().filter(|&least| points >= least).count() as u8;
        // The first grade is for puzzles that mostly fall at the first try.
        by_points.max(1 + u8::from(seldom > 0))
    }
}

impl Solver {
    pub async fn difficulty(&mut self, par: usize) -> Result<Difficulty, TooHard> {
        let (board, mut random) = (self.board.clone(), seeded(0));
        let (mut hopeful_wins, mut early_losses, mut slips) = (0, 0, 0);
        for _ in 0..TRIES {
            let room = board.rooms[below(&mut random, board.rooms.len())];
            match self.hopeful_walk(par, room, &mut random).await? {
                Some(step) => early_losses += usize::from(3 * step <= count(room)),
                None => hopeful_wins += 1,
            }
        }
        for _ in 0..GUIDED_WALKS {
            let room = board.rooms[below(&mut random, board.rooms.len())];
            slips += self.guided_walk(board.start(), par, room, &mut random).await?.slips;
        }
        Ok(Difficulty {
            hopeful_wins,
            beats_strategies: !self.has_strategy_within(par).await?,
            narrowness: (slips + GUIDED_WALKS * ONE_SLIP / 2) / (GUIDED_WALKS * ONE_SLIP),
            is_decided_early: 2 * early_losses > TRIES,
            has_map: board.doubts == 0,
        })
    }

    /// Whether some strategy keeps par in every room.
    async fn has_strategy_within(&mut self, par: usize) -> Result<bool, TooHard> {
        let board = self.board.clone();
        let suits = |strategy: &&StrategyInfo| strategy.lattices.contains(&board.lattice());
        let mut left: Vec<_> =
            FIXED_STRATEGIES.into_iter().filter(suits).flat_map(|it| [(it, Hand::Left), (it, Hand::Right)]).collect();
        for &room in &board.rooms {
            self.tours.budget.spend(100 * left.len()).await?;
            let allowed = self.tours.shortest(room).await? + par;
            left.retain(|&(strategy, hand)| board.steps_of(strategy, hand, room).is_some_and(|steps| steps <= allowed));
        }
        Ok(!left.is_empty())
    }
}

impl TrapSolution {
    /// A hopeful builder sets each block where it does the most harm at once.
    pub fn difficulty(&self) -> Difficulty {
        let mut random = seeded(0);
        let mut hopeful_try = || {
            let blocks = (0..self.blocks).fold(0, |blocks: CellSet, _| {
                let free = self.board.room_without(blocks) & !only(self.board.home);
                let loss_with = |cell| self.loss(blocks | only(cell));
                let most = members(free).map(loss_with).max().filter(|_| self.loss(blocks) < self.best());
                let worst =
                    members(free).filter(|&cell| Some(loss_with(cell)) == most).fold(0, |set, cell| set | only(cell));
                blocks | one_of(&mut random, worst).map_or(0, only)
            });
            self.loss(blocks) == self.best()
        };
        Difficulty {
            hopeful_wins: (0..TRIES).filter(|_| hopeful_try()).count(),
            beats_strategies: false,
            narrowness: ((self.sets / self.best_sets.len()).ilog2() as usize).saturating_sub(2).min(7),
            is_decided_early: false,
            has_map: false,
        }
    }
}
