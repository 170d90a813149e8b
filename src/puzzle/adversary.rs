//! How the adversary of a puzzle chooses among its answers, and the tricks that a player must meet to master it.

use std::cmp::Reverse;

use super::board::{CellSet, Position, count};
use super::solver::Solver;
use super::walkers::below;
use super::work::TooHard;
use crate::grid::seeded;

pub const MOST_TRICKS: usize = 3;
/// Of more rooms than this, a sample is tried as tricks.
const MOST_CANDIDATES: usize = 32;
const WALKS_PER_MEASURE: usize = 6;

impl Solver {
    /// How often tidy walks from here would slip, when the answers agree with one of `rooms`.
    async fn hardness(&mut self, at: Position, loss: usize, rooms: &[CellSet]) -> Result<usize, TooHard> {
        let mut random = seeded(0);
        let mut slips = 0;
        for _ in 0..WALKS_PER_MEASURE {
            let room = rooms[below(&mut random, rooms.len())];
            slips += self.guided_walk(at, loss, room, &mut random).await?.slips;
        }
        Ok(slips)
    }

    /// The rooms that are hardest to get through within par. Each differs from the others in at least half of the
    /// cells in doubt, where there is such a room, so that one line does not serve for two.
    pub async fn tricks(&mut self, par: usize) -> Result<Vec<CellSet>, TooHard> {
        let board = self.board.clone();
        let (mut rooms, mut random) = (board.rooms.clone(), seeded(0));
        while rooms.len() > MOST_CANDIDATES {
            rooms.remove(below(&mut random, rooms.len()));
        }
        let mut measured = Vec::new();
        for room in rooms {
            measured.push((self.hardness(board.start(), par, &[room]).await?, room));
        }
        let mut tricks: Vec<CellSet> = Vec::new();
        while tricks.len() < MOST_TRICKS {
            let difference = |room: CellSet| {
                let nearest = tricks.iter().map(|trick| count((trick ^ room) & board.doubts)).min();
                nearest.map(|cells| cells.min(count(board.doubts).div_ceil(2)))
            };
            let others = measured.iter().filter(|(_, room)| !tricks.contains(room));
            let Some(&(_, next)) = others.max_by_key(|&&(slips, room)| (difference(room), slips)) else { break };
            tricks.push(next);
        }
        Ok(tricks)
    }

    /// The adversary's answer. If it can force a loss above `par`, it forces the largest. Else it gives the answer that
    /// is hardest to meet, among those that agree with one of the rooms that it `aims` for.
    pub async fn answer(&mut self, at: Position, par: usize, aims: &[CellSet]) -> Result<Position, TooHard> {
        let board = self.board.clone();
        let (answers, loss) = if self.keeps(at, par).await? {
            (board.answers(at).collect(), par)
        } else {
            self.strongest_answers(at).await?
        };
        let possible = |answered, rooms: &[CellSet]| -> Vec<_> {
            rooms.iter().copied().filter(|&room| board.is_possible(answered, room)).collect()
        };
        let has_aim = answers.iter().any(|&answered| !possible(answered, aims).is_empty());
        let rooms = if has_aim { aims } else { &board.rooms };
        let choices: Vec<_> = answers.into_iter().filter(|&answered| !possible(answered, rooms).is_empty()).collect();
        // A walk that is lost already needs no trick, and a long way round would make the measure costly.
        if choices.len() == 1 || loss > par {
            return Ok(choices[0]);
        }
        let mut measured = Vec::new();
        for answered in choices {
            measured.push((Reverse(self.hardness(answered, loss, &possible(answered, rooms)).await?), answered));
        }
        Ok(measured.into_iter().min_by_key(|&(hardness, _)| hardness).map_or(at, |(_, answered)| answered))
    }
}
