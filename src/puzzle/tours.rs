//! The exact search for a robot that has the map: can it finish its tour with so many repeats?

use std::sync::Arc;

use super::board::{Board, CellSet, Position, count, members, only};
use super::bound::least_repeats;
use super::table::Table;
use super::work::{Budget, Paused, TooHard};

pub struct TourSearch {
    pub board: Arc<Board>,
    pub budget: Budget,
    /// By the room and its unvisited cells.
    table: Table<[CellSet; 2]>,
}

/// The cells with the fewest unvisited neighbours come first, since they are the easiest to leave behind.
pub fn most_urgent_first(board: &Board, cells: CellSet, unvisited: CellSet) -> impl Iterator<Item = usize> {
    let mut by_neighbours = [0; 3];
    for cell in members(cells) {
        by_neighbours[count(board.neighbours(cell) & unvisited).clamp(1, 3) - 1] |= only(cell);
    }
    by_neighbours.into_iter().flat_map(members)
}

impl TourSearch {
    pub fn new(board: Arc<Board>, budget: Budget) -> Self {
        Self { board, budget, table: Table::new() }
    }

    /// Whether a robot on `here` can visit the rest of `room` and come home with at most `spare` more repeats.
    pub fn search(
        &mut self,
        board: &Board,
        room: CellSet,
        here: usize,
        unvisited: CellSet,
        spare: i32,
    ) -> Result<bool, Paused> {
        if unvisited == 0 || spare < 1 {
            return Ok(unvisited == 0 && board.distance(here, only(board.home), room) as i32 <= spare);
        }
        // With only the step home to spare, the visited cells are of no use, and all rooms can share the result.
        let key = [if spare == 1 { 0 } else { room }, unvisited];
        if let Some(is_enough) = self.table.is_enough(here, &key, spare) {
            return Ok(is_enough);
        }
        self.budget.spend_one()?;
        if least_repeats(board, room, here, unvisited) as i32 > spare {
            return Ok(false);
        }
        for (left, cells) in (1..=spare).rev().zip(board.next_cells(here, room & !unvisited, unvisited)) {
            for next in most_urgent_first(board, cells, unvisited) {
                if self.search(board, room, next, unvisited & !only(next), left)? {
                    return Ok(self.table.record(here, key, spare, true));
                }
            }
        }
        Ok(self.table.record(here, key, spare, false))
    }

    /// Whether the whole tour of `room` can still have at most so many repeats.
    pub async fn can_finish(&mut self, at: Position, room: CellSet, repeats: usize) -> Result<bool, TooHard> {
        let (board, spare) = (self.board.clone(), repeats as i32 - at.repeats as i32);
        self.budget.spend(1).await?;
        loop {
            match self.search(&board, room, at.here, room & !at.visited, spare) {
                Ok(can_finish) => return Ok(can_finish),
                Err(Paused) => self.budget.next_slice().await?,
            }
        }
    }

    /// The fewest repeats that the whole tour of `room` can still have.
    pub async fn fewest_repeats(&mut self, at: Position, room: CellSet) -> Result<usize, TooHard> {
        let (mut repeats, stride) = match self.board.even {
            // A tour's length is even. It is one less than its cells and repeats together.
            Some(_) => (at.repeats + (at.repeats + count(room) + 1) % 2, 2),
            None => (at.repeats, 1),
        };
        while !self.can_finish(at, room, repeats).await? {
            repeats += stride;
        }
        Ok(repeats)
    }

    /// The length of a shortest tour of `room`.
    pub async fn shortest(&mut self, room: CellSet) -> Result<usize, TooHard> {
        Ok(count(room) - 1 + self.fewest_repeats(self.board.start(), room).await?)
    }

    /// The neighbours with which a shortest way to finish `room` begins.
    pub async fn best_steps(&mut self, at: Position, room: CellSet) -> Result<CellSet, TooHard> {
        let fewest = self.fewest_repeats(at, room).await?;
        let mut best = 0;
        for next in members(self.board.neighbours(at.here) & room) {
            best |= CellSet::from(self.can_finish(at.stepped_to(next), room, fewest).await?) << next;
        }
        Ok(best)
    }

    /// The positions of a shortest way to finish `room`, from `at` on.
    pub async fn best_way(&mut self, at: Position, room: CellSet) -> Result<Vec<Position>, TooHard> {
        let mut at = Position { open: room, undecided: 0, ..at };
        let mut way = vec![at];
        while !self.board.is_over(at) {
            let best = self.best_steps(at, room).await?;
            at = at.stepped_to(members(best & at.unvisited()).chain(members(best)).next().ok_or(TooHard)?);
            way.push(at);
        }
        Ok(way)
    }
}
