//! What a chess program would tell a player: whether the game can still be won, and where and why it was lost.

use super::board::{CellSet, Position, count, members, only};
use super::flaw::Flaw;
use super::fork::Fork;
use super::solver::Solver;
use super::walkers::tidy_steps;
use super::work::TooHard;
use crate::grid::{Cell, Dir, seeded};

/// An exact hint.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Hint<Move> {
    /// The goal can still be reached, with this move.
    OnTrack(Move),
    /// It can only be reached after taking back so many moves.
    GoBack(usize),
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Cause {
    /// A step has spoilt the room that came out. It is a later one than the step that lost if that had only spoilt
    /// other rooms. It `was_bet` if other answers would have let it pass.
    Flaw { step: usize, flaw: Flaw, was_bet: bool },
    /// The step has spoilt no room, but has left no way that is safe against every answer.
    Fork(Fork),
}

/// The step at which a puzzle was lost.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Miss {
    /// Counted from 1.
    pub step: usize,
    pub cause: Cause,
    /// The cells that were still in doubt then, and whose answers the cause takes for granted.
    pub answered: Vec<Cell>,
    /// If the flaw is a later step's: the fewest answers that would have to be otherwise to punish this one. Each says
    /// whether its cell would be floor.
    pub other_answers: Vec<(Cell, bool)>,
    /// The same walk up to that step, and from there one that keeps par and gets the same answers.
    pub better: Vec<Dir>,
}

impl Miss {
    /// The step after which the cause can be seen.
    pub fn telling_step(&self) -> usize {
        if let Cause::Flaw { step, .. } = self.cause { step } else { self.step }
    }
}

impl Solver {
    /// The first step that does not keep par. A `line` has the position after each answer, from the start on.
    async fn losing_step(&mut self, line: &[Position], par: usize) -> Result<Option<usize>, TooHard> {
        for (step, pair) in (1..).zip(line.windows(2)) {
            if !self.keeps(pair[0].stepped_to(pair[1].here), par).await? {
                return Ok(Some(step));
            }
        }
        Ok(None)
    }

    /// `None` once the tour is complete within par.
    pub async fn hint(&mut self, line: &[Position], par: usize) -> Result<Option<Hint<Dir>>, TooHard> {
        if let Some(step) = self.losing_step(line, par).await? {
            return Ok(Some(Hint::GoBack(line.len() - step)));
        }
        let at = line[line.len() - 1];
        let safe = self.safe_steps(at, at.open, par).await?;
        let natural = [safe & tidy_steps(&self.board, at), safe & at.unvisited(), safe];
        Ok(natural
            .into_iter()
            .find_map(|cells| self.board.moves_to(at.here, cells).first().copied().map(Hint::OnTrack)))
    }

    /// Where and why a complete walk has missed par, if it has.
    pub async fn miss(&mut self, line: &[Position], par: usize) -> Result<Option<Miss>, TooHard> {
        let Some(step) = self.losing_step(line, par).await? else { return Ok(None) };
        let (board, before, room) = (self.board.clone(), line[step - 1], line[line.len() - 1].open);
        let Some(mut cause) = self.first_flaw(line, step, par).await? else { return Ok(None) };
        let mut answered = before.undecided & board.beside(room);
        let mut other_answers = Vec::new();
        if !matches!(cause, Cause::Flaw { step: spoiling, .. } if spoiling == step) {
            if let Some((fork, at)) = self.fork(&line[step..], par).await? {
                (cause, answered) = (Cause::Fork(fork), answered & !at.undecided);
            } else if let Some(spoilt) = self.spoilt_room_like(room, before, line[step].here, par).await? {
                let differences = members((room ^ spoilt) & before.undecided);
                other_answers.extend(differences.map(|cell| (board.cell(cell), spoilt & only(cell) != 0)));
            }
        }
        let rest = self.guided_walk(before, par, room, &mut seeded(0)).await?.line;
        let walk = [&line[..step], &rest].concat();
        let better = walk.windows(2).flat_map(|pair| board.moves_to(pair[0].here, only(pair[1].here))).collect();
        Ok(Some(Miss { step, cause, answered: board.cells_of(answered).collect(), other_answers, better }))
    }

    /// Of the rooms that the step from `before` to `next` spoils, the one that is most like `room`.
    async fn spoilt_room_like(
        &mut self,
        room: CellSet,
        before: Position,
        next: usize,
        par: usize,
    ) -> Result<Option<CellSet>, TooHard> {
        let board = self.board.clone();
        let mut rooms: Vec<_> = board.rooms.iter().copied().filter(|&other| board.is_possible(before, other)).collect();
        rooms.sort_by_key(|other| count(other ^ room));
        for other in rooms {
            if !self.keeps(board.told(before, before.undecided, !other).stepped_to(next), par).await? {
                return Ok(Some(other));
            }
        }
        Ok(None)
    }

    /// The first step, from the `losing` one on, after which even a map of the room would not keep par.
    async fn first_flaw(&mut self, line: &[Position], losing: usize, par: usize) -> Result<Option<Cause>, TooHard> {
        let (board, outcome) = (self.board.clone(), line[line.len() - 1].open);
        for (step, pair) in (1..).zip(line.windows(2)).skip(losing - 1) {
            let (before, next) = (pair[0], pair[1].here);
            let settled = |room: CellSet| board.told(before, before.undecided, !room);
            if self.keeps(settled(outcome).stepped_to(next), par).await? {
                continue;
            }
            let mut was_bet = false;
            for &room in board.rooms.iter().filter(|&&room| board.is_possible(before, room)) {
                was_bet = was_bet || self.keeps(settled(room).stepped_to(next), par).await?;
            }
            let flaw = self.tours.flaw(settled(outcome), next).await?;
            return Ok(Some(Cause::Flaw { step, flaw, was_bet }));
        }
        Ok(None)
    }

    /// Those cells `among` the undecided of which one answer would save a lost position, if it were known now.
    pub async fn decisive_doubts(&mut self, lost: Position, among: CellSet, par: usize) -> Result<CellSet, TooHard> {
        let mut decisive = 0;
        for cell in members(among & lost.undecided).map(only) {
            let [as_floor, as_wall] = [0, cell].map(|walls| self.board.told(lost, cell, walls));
            if self.keeps(as_floor, par).await? || self.keeps(as_wall, par).await? {
                decisive |= cell;
            }
        }
        Ok(decisive)
    }

    /// The cells in doubt that make no difference: told of them beforehand, the robot would have no more safe steps in
    /// any position that keeps par.
    pub async fn idle_doubts(&mut self, par: usize) -> Result<CellSet, TooHard> {
        let board = self.board.clone();
        let mut idle = board.doubts;
        let mut seen = rustc_hash::FxHashSet::default();
        let mut waiting: Vec<_> = board.answers(board.start()).collect();
        while let Some(at) = waiting.pop() {
            if at.undecided & idle == 0 || !seen.insert(at) {
                continue;
            }
            for next in members(board.neighbours(at.here) & at.open).map(|next| at.stepped_to(next)) {
                if self.keeps(next, par).await? {
                    waiting.extend(board.answers(next));
                } else {
                    idle &= !self.decisive_doubts(next, idle, par).await?;
                }
            }
        }
        Ok(idle)
    }
}
