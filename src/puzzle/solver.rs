//! The exact solver of the game on a plan with cells in doubt. `docs/puzzles.md` has the rules and the method.

use std::cmp::Reverse;
use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::board::{Board, CellSet, Position, count, members, only};
use super::bound::least_repeats;
use super::table::Table;
use super::tours::{TourSearch, most_urgent_first};
use super::work::{Budget, Paused, TooHard};

/// A room that may come out, with the repeats of its shortest tour.
type Outcome = (CellSet, i32);

pub struct Solver {
    pub board: Arc<Board>,
    pub tours: TourSearch,
    /// For each of the board's rooms, the repeats of its shortest tour, once they have been needed.
    fewest_repeats: Vec<Option<i32>>,
    /// By the open, the visited and the undecided cells.
    table: Table<[CellSet; 3]>,
}

impl Solver {
    pub fn new(board: Arc<Board>) -> Self {
        Self::with_budget(board, Budget::limited())
    }

    pub(super) fn with_budget(board: Arc<Board>, budget: Budget) -> Self {
        let (tours, fewest_repeats) = (TourSearch::new(board.clone(), budget), vec![None; board.rooms.len()]);
        Self { board, tours, fewest_repeats, table: Table::new() }
    }

    /// The rooms that are still possible, those with the fewest repeats first.
    async fn outcomes(&mut self, at: Position) -> Result<Vec<Outcome>, TooHard> {
        let board = self.board.clone();
        let mut outcomes = Vec::new();
        for (&room, known) in board.rooms.iter().zip(&mut self.fewest_repeats) {
            if board.is_possible(at, room) {
                let repeats = match *known {
                    Some(repeats) => repeats,
                    None => *known.insert(self.tours.fewest_repeats(board.start(), room).await? as i32),
                };
                outcomes.push((room, repeats));
            }
        }
        self.tours.budget.spend(1 + board.rooms.len() / 4).await?;
        outcomes.sort_by_key(|&(room, repeats)| (repeats, Reverse(count(room))));
        Ok(outcomes)
    }

    /// The length of the shortest tour of each room that may come out.
    pub async fn shortest_tours(&mut self) -> Result<FxHashMap<CellSet, usize>, TooHard> {
        let outcomes = self.outcomes(self.board.start()).await?;
        Ok(outcomes.into_iter().map(|(room, repeats)| (room, count(room) - 1 + repeats as usize)).collect())
    }

    /// Whether the robot can keep its loss to `loss` from here, whatever the adversary answers.
    pub async fn keeps(&mut self, at: Position, loss: usize) -> Result<bool, TooHard> {
        let (board, outcomes) = (self.board.clone(), self.outcomes(at).await?);
        loop {
            match self.search(&board, at, loss as i32 - at.repeats as i32, &outcomes) {
                Ok(keeps) => return Ok(keeps),
                Err(Paused) => self.tours.budget.next_slice().await?,
            }
        }
    }

    /// `slack` is the loss that is allowed, less the repeats so far. In each room, the robot may still make that many
    /// repeats, and those of the room's shortest tour.
    fn search(&mut self, board: &Board, at: Position, slack: i32, outcomes: &[Outcome]) -> Result<bool, Paused> {
        let key = [at.open, at.visited, at.undecided];
        if let Some(is_enough) = self.table.is_enough(at.here, &key, slack) {
            return Ok(is_enough);
        }
        self.tours.budget.spend_one()?;
        let keeps = self.could_finish(board, at, slack, outcomes)?
            && match board.asked(at) {
                _ if outcomes.len() == 1 => true,
                0 => self.has_safe_move(board, at, slack, outcomes)?,
                _ => self.meets_every_answer(board, at, slack, outcomes)?,
            };
        self.tours.budget.charge(outcomes.len() - 1);
        Ok(self.table.record(at.here, key, slack, keeps))
    }

    /// A position is lost if even a robot with the map could not finish in one of the rooms. All of them get the quick
    /// bound. Only the first, which has the fewest repeats to spare, is worth an exact search.
    fn could_finish(&mut self, board: &Board, at: Position, slack: i32, outcomes: &[Outcome]) -> Result<bool, Paused> {
        let is_hopeless = |&(room, repeats): &Outcome| {
            room != at.visited && least_repeats(board, room, at.here, room & !at.visited) as i32 > slack + repeats
        };
        let (room, repeats) = outcomes[0];
        Ok(!outcomes[1..].iter().any(is_hopeless)
            && self.tours.search(board, room, at.here, room & !at.visited, slack + repeats)?)
    }

    /// Nothing is learnt on a visited cell, so a move is the shortest way to an unvisited one.
    fn has_safe_move(&mut self, board: &Board, at: Position, slack: i32, outcomes: &[Outcome]) -> Result<bool, Paused> {
        let spare = slack + outcomes[0].1;
        for (repeats, cells) in (0..spare).zip(board.next_cells(at.here, at.visited, at.unvisited())) {
            for next in most_urgent_first(board, cells, at.unvisited()) {
                if self.search(board, at.stepped_to(next), slack - repeats, outcomes)? {
                    return Ok(true);
                }
            }
        }
        Ok(false)
    }

    fn meets_every_answer(
        &mut self,
        board: &Board,
        at: Position,
        slack: i32,
        outcomes: &[Outcome],
    ) -> Result<bool, Paused> {
        let asked = board.asked(at);
        for answered in board.answers(at) {
            let agrees = |(room, _): &Outcome| room & asked == answered.open & asked;
            let left: Vec<_> = outcomes.iter().copied().filter(agrees).collect();
            if !self.search(board, answered, slack, &left)? {
                return Ok(false);
            }
        }
        Ok(true)
    }

    /// The least loss that the robot can guarantee from here.
    pub async fn least_loss(&mut self, at: Position) -> Result<usize, TooHard> {
        // Where every step changes the colour, all tours have an even length.
        let stride = if self.board.even.is_some() { 2 } else { 1 };
        let mut loss = 0;
        while !self.keeps(at, loss).await? {
            loss += stride;
        }
        Ok(loss)
    }

    pub async fn par(&mut self) -> Result<usize, TooHard> {
        self.least_loss(self.board.start()).await
    }

    /// Those of the neighbours `among` to which the robot can step, and still keep its loss to `loss`.
    pub async fn safe_steps(&mut self, at: Position, among: CellSet, loss: usize) -> Result<CellSet, TooHard> {
        let among = if self.board.is_over(at) { 0 } else { among & at.open & self.board.neighbours(at.here) };
        let mut safe = 0;
        for next in members(among) {
            if self.keeps(at.stepped_to(next), loss).await? {
                safe |= only(next);
            }
        }
        Ok(safe)
    }

    /// The answers that force the largest loss, and that loss.
    pub async fn strongest_answers(&mut self, at: Position) -> Result<(Vec<Position>, usize), TooHard> {
        let (mut strongest, mut largest) = (Vec::new(), 0);
        for answered in self.board.clone().answers(at) {
            let loss = self.least_loss(answered).await?;
            if loss > largest {
                (strongest, largest) = (Vec::new(), loss);
            }
            strongest.extend((loss == largest).then_some(answered));
        }
        Ok((strongest, largest))
    }
}
