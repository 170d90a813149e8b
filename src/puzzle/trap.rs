//! Traps: the player sets a few blocks, so that a strategy loses as many steps as possible against the shortest tour.

use std::collections::BTreeSet;
use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::board::{Board, CellSet, count, members, only};
use super::review::Hint;
use super::tours::TourSearch;
use super::work::{Budget, TooHard};
use crate::grid::{Cell, Hand};
use crate::strategies::{ROVER, StrategyInfo};

pub const MOST_BLOCKS: usize = 4;
/// A strategy's walk takes about as long as so many positions of a search. Rover, which plans, takes ten times that.
const WALK_IN_POSITIONS: usize = 100;

/// The two tours of a room that blocks have left.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct TrapLengths {
    pub strategy: usize,
    pub shortest: usize,
}

impl TrapLengths {
    pub fn loss(self) -> usize {
        self.strategy - self.shortest
    }
}

/// The strategy's loss for every way to set the blocks.
pub struct TrapSolution {
    pub board: Arc<Board>,
    pub blocks: usize,
    /// By the room that the blocks leave.
    lengths: FxHashMap<CellSet, TrapLengths>,
    /// The sets of blocks that reach the best loss and have none to spare, the smallest first.
    pub best_sets: Vec<CellSet>,
    /// The same with those that have blocks to spare.
    all_best_sets: Vec<CellSet>,
    /// How many sets of blocks there are.
    pub sets: usize,
}

impl TrapSolution {
    pub async fn search(
        board: Arc<Board>,
        strategy: &'static StrategyInfo,
        blocks: usize,
        budget: Budget,
    ) -> Result<Self, TooHard> {
        let mut tours = TourSearch::new(board.clone(), budget);
        let cost = WALK_IN_POSITIONS * if *strategy == ROVER { 10 } else { 1 };
        let (mut lengths, mut best, mut best_sets, mut sets) = (FxHashMap::default(), 0, Vec::new(), 0);
        let mut waiting: Vec<CellSet> = vec![0];
        while let Some(set) = waiting.pop() {
            // Each set is made once, by adding its cells in reading order.
            let later = members(board.all & !only(board.home)).map(only).filter(|&cell| cell > set);
            waiting.extend(later.filter(|_| count(set) < blocks).map(|cell| set | cell));
            let room = board.room_without(set);
            // A block in a part that the others have shut off does nothing.
            if set & !board.beside(room) != 0 {
                tours.budget.spend(1).await?;
                continue;
            }
            tours.budget.spend(cost).await?;
            let steps = board.steps_of(strategy, Hand::Left, room).ok_or(TooHard)?;
            let both = TrapLengths { strategy: steps, shortest: tours.shortest(room).await? };
            let loss = both.loss();
            lengths.insert(room, both);
            if loss > best {
                (best, best_sets) = (loss, Vec::new());
            }
            best_sets.extend((loss == best).then_some(set));
            sets += 1;
        }
        let mut solution = Self { board, blocks, lengths, best_sets: Vec::new(), all_best_sets: Vec::new(), sets };
        best_sets.sort_by_key(|&set| (count(set), set));
        solution.all_best_sets.clone_from(&best_sets);
        best_sets.retain(|&set| members(set).all(|cell| solution.loss(set & !only(cell)) < best));
        solution.best_sets = best_sets;
        Ok(solution)
    }

    /// `blocks` must be no more than the trap allows.
    pub fn lengths(&self, blocks: CellSet) -> TrapLengths {
        self.lengths[&self.board.room_without(blocks)]
    }

    pub fn loss(&self, blocks: CellSet) -> usize {
        self.lengths(blocks).loss()
    }

    /// The lengths with all `blocks` but `left_out`.
    pub fn lengths_without(&self, blocks: &[Cell], left_out: Option<Cell>) -> TrapLengths {
        self.lengths(self.board.set_of(blocks.iter().copied().filter(|&block| Some(block) != left_out)))
    }

    /// The cells of a shortest tour of the room that `blocks` leave, from the home back to it.
    pub async fn shortest_tour(&self, blocks: &[Cell]) -> Result<Vec<Cell>, TooHard> {
        let (board, room) = (&self.board, self.board.room_without(self.board.set_of(blocks.iter().copied())));
        let way = TourSearch::new(board.clone(), Budget::limited()).best_way(board.start(), room).await?;
        Ok(way.into_iter().map(|at| board.cell(at.here)).collect())
    }

    /// `None` if no allowed set of blocks leaves this room.
    pub fn loss_in(&self, room: CellSet) -> Option<usize> {
        self.lengths.get(&room).map(|both| both.loss())
    }

    pub fn best(&self) -> usize {
        self.loss(self.best_sets[0])
    }

    /// The least losses for one, two and three stars: the smallest gain over the empty room, the second best, and the
    /// best.
    pub fn star_limits(&self) -> [usize; 3] {
        let gains: BTreeSet<_> =
            self.lengths.values().map(|both| both.loss()).filter(|&loss| loss > self.loss(0)).collect();
        [gains.first(), gains.iter().nth_back(1), None].map(|loss| loss.copied().unwrap_or(self.best()))
    }

    /// The blocks that make a best trap of `blocks`, if any do.
    pub fn missing(&self, blocks: &[Cell]) -> Option<Vec<Cell>> {
        let set = self.board.set_of(blocks.iter().copied());
        let is_reachable = |&&best: &&CellSet| count(best | set) <= self.blocks && self.loss(best | set) == self.best();
        self.all_best_sets.iter().find(is_reachable).map(|best| self.board.cells_of(best & !set).collect())
    }

    /// For blocks in the order in which they were set. `None` once they reach the best.
    pub fn hint(&self, blocks: &[Cell]) -> Option<Hint<Cell>> {
        (self.lengths_without(blocks, None).loss() < self.best()).then_some(())?;
        let can_be_completed = |back: &usize| self.missing(&blocks[..blocks.len() - back]).is_some();
        match self.missing(blocks) {
            Some(missing) => missing.first().copied().map(Hint::OnTrack),
            None => (1..=blocks.len()).find(can_be_completed).map(Hint::GoBack),
        }
    }
}
