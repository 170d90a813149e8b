//! What a chess program would tell a player: whether the game can still be won, and where and why it was lost.

use super::board::{CellSet, Position, count, members, only};
use super::flaw::{Flaw, FlawKind};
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

/// Why a step has lost par.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Punishment {
    /// It has spoilt the room that has come out, in which the cells that were still in doubt are as given.
    Flaw(Flaw, Vec<(Cell, bool)>),
    /// The rest is too long in every room that was still possible.
    InEveryRoom,
    /// It is too long if these cells in doubt are floor (`true`) or wall.
    Answers(Vec<(Cell, bool)>),
    /// No one room is to blame, but the robot has to choose its way before it can look at these cells.
    Guess(Vec<Cell>),
    /// The same, where the walk went on to guess at this step, and these answers have punished that.
    LostGuess { step: usize, answers: Vec<(Cell, bool)> },
}

/// The step at which a puzzle was lost.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Miss {
    /// Counted from 1.
    pub step: usize,
    pub punishment: Punishment,
    /// The same walk up to that step, and from there one that keeps par and gets the same answers.
    pub better: Vec<Dir>,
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
        let lost = before.stepped_to(line[step].here);
        let punishment = match self.flaw_in(room, lost, lost.repeats > before.repeats, par).await? {
            Some(flaw) => {
                let answers = members(lost.undecided).map(|cell| (board.cell(cell), room & only(cell) != 0));
                Punishment::Flaw(flaw, answers.collect())
            }
            None => match self.punishment(lost, par, room).await? {
                guess @ Punishment::Guess(_) => self.lost_guess(line, step, par).await?.unwrap_or(guess),
                other => other,
            },
        };
        let rest = self.guided_walk(before, par, room, &mut seeded(0)).await?.line;
        let walk = [&line[..step], &rest].concat();
        let better = walk.windows(2).flat_map(|pair| board.moves_to(pair[0].here, only(pair[1].here))).collect();
        Ok(Some(Miss { step, punishment, better }))
    }

    /// While cells are in doubt, their answers say more than a detour would.
    async fn flaw_in(
        &mut self,
        room: CellSet,
        lost: Position,
        was_repeat: bool,
        par: usize,
    ) -> Result<Option<Flaw>, TooHard> {
        let settled = self.board.told(lost, lost.undecided, !room);
        if self.keeps(settled, par).await? {
            return Ok(None);
        }
        let flaw = self.tours.flaw(settled, was_repeat, par).await?;
        Ok(Some(flaw).filter(|flaw| lost.undecided == 0 || flaw.kind != FlawKind::Detour))
    }

    /// The first step after the `losing` one that some answers punish by themselves.
    async fn lost_guess(
        &mut self,
        line: &[Position],
        losing: usize,
        par: usize,
    ) -> Result<Option<Punishment>, TooHard> {
        let room = line[line.len() - 1].open;
        for (step, pair) in (1..).zip(line.windows(2)).skip(losing) {
            match self.punishment(pair[0].stepped_to(pair[1].here), par, room).await? {
                Punishment::Answers(answers) => return Ok(Some(Punishment::LostGuess { step, answers })),
                Punishment::Guess(_) => {}
                _ => break,
            }
        }
        Ok(None)
    }

    async fn punishment(&mut self, lost: Position, par: usize, outcome: CellSet) -> Result<Punishment, TooHard> {
        let board = self.board.clone();
        let (mut too_long, mut short_enough) = (Vec::new(), Vec::new());
        for &room in board.rooms.iter().filter(|&&room| board.is_possible(lost, room)) {
            let fits = self.keeps(board.told(lost, lost.undecided, !room), par).await?;
            if fits { &mut short_enough } else { &mut too_long }.push(room);
        }
        if short_enough.is_empty() {
            return Ok(Punishment::InEveryRoom);
        }
        // That is the outcome itself, unless a later slip has let the adversary do still better.
        let Some(outcome) = too_long.into_iter().min_by_key(|room| count(room ^ outcome)) else {
            let decisive = self.decisive_doubts(lost, lost.undecided, par).await?;
            let cells = if decisive == 0 { lost.undecided } else { decisive };
            return Ok(Punishment::Guess(board.cells_of(cells).collect()));
        };
        // Leave out each answer without which the others still punish the step.
        let mut needed = lost.undecided & (outcome | board.beside(outcome));
        for cell in members(needed) {
            let fewer = needed & !only(cell);
            if short_enough.iter().all(|room| (room ^ outcome) & fewer != 0) {
                needed = fewer;
            }
        }
        Ok(Punishment::Answers(members(needed).map(|cell| (board.cell(cell), outcome & only(cell) != 0)).collect()))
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
