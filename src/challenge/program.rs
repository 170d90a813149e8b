//! Running a script through a challenge's rooms, a little at a time.

use std::sync::Arc;
use std::time::Duration;

use super::{Attempt, Challenge, Goal, ProgramScore, Score, StrategyWalks, Yardsticks};
use crate::explore::{Interrupted, Tour};
use crate::grid::Room;
use crate::i18n::{Phrase, phrase};
use crate::scripts::{Script, ScriptTrials, TrialResult, Trials};

#[derive(Clone, Debug)]
pub enum ProgramVerdict {
    /// In the room of this index, after passing all before it.
    Failed { room: usize, cause: Phrase },
    /// The steps are those in all rooms together. Only a program of tiles has their number.
    Finished { score: Score, tiles: Option<usize>, yardsticks: Yardsticks },
}

impl ProgramVerdict {
    /// `None` unless the goal is reached.
    pub fn solved(&self) -> Option<ProgramScore> {
        match *self {
            Self::Finished { score, tiles, .. } if score.is_solved() => {
                Some(ProgramScore { steps: score.steps, tiles })
            }
            _ => None,
        }
    }

    pub fn headline(&self, challenge: &Challenge) -> Phrase {
        let rooms = challenge.rooms.len();
        match *self {
            Self::Failed { room, .. } if room >= challenge.shown_rooms() => phrase!("code-verdict.failed-hidden"),
            Self::Failed { room, .. } => phrase!("code-verdict.failed", room = room + 1, rooms = rooms),
            Self::Finished { score, .. } if score.is_solved() => {
                phrase!("code-verdict.solved", rooms = rooms, steps = score.steps)
            }
            Self::Finished { score, .. } if challenge.goal == Goal::NoWaste => {
                phrase!("code-verdict.wasteful", rooms = rooms, repeats = score.steps - score.allowed)
            }
            Self::Finished { score, .. } => {
                phrase!("code-verdict.long", rooms = rooms, steps = score.steps, allowed = score.allowed)
            }
        }
    }
}

/// Call either [`walk_all`](Self::walk_all) or [`judge`](Self::judge) until it returns something. Each call takes in
/// at most one room, and waits no longer than about `wait` for the script.
pub struct ProgramRun {
    trials: ScriptTrials,
    rooms: Vec<Room>,
    goal: Goal,
    tiles: Option<usize>,
    outcomes: Vec<TrialResult>,
    /// The sums over the rooms that have been judged.
    yardsticks: Option<Yardsticks>,
}

impl ProgramRun {
    pub fn new(challenge: &Challenge, script: Script, patience: Duration) -> Self {
        let tiles = script.tile_count();
        let (trials, rooms) = (ScriptTrials::new(script, patience), challenge.walkable_rooms());
        Self { trials, rooms, goal: challenge.goal, tiles, outcomes: Vec::new(), yardsticks: None }
    }

    pub fn rooms_done(&self) -> usize {
        self.outcomes.len()
    }

    /// Goes on after a room in which the script fails. Returns every room's outcome, or why Python cannot run.
    pub fn walk_all(&mut self, wait: Duration) -> Option<Result<Vec<TrialResult>, Phrase>> {
        match self.next_room(wait) {
            Ok(done) => done.into_iter().for_each(|(room, outcome)| self.note(room, outcome)),
            Err(cause) => return Some(Err(cause)),
        }
        (self.rooms_done() == self.rooms.len()).then(|| Ok(self.outcomes.clone()))
    }

    /// Stops at the first room in which the script fails.
    pub fn judge(&mut self, wait: Duration) -> Option<ProgramVerdict> {
        let (room, tour) = match self.next_room(wait).transpose()? {
            Ok((room, Ok(tour))) => (room, tour),
            Ok((_, Err(Interrupted { cause, .. }))) | Err(cause) => {
                return Some(ProgramVerdict::Failed { room: self.rooms_done(), cause });
            }
        };
        self.note(room, Ok(tour));
        self.verdict()
    }

    fn note(&mut self, room: Room, outcome: TrialResult) {
        self.outcomes.push(outcome);
        // After a failure there is no verdict to compare.
        if self.outcomes.iter().all(Result::is_ok) {
            let here = StrategyWalks::new(Arc::new(room)).finish();
            self.yardsticks = self.yardsticks.as_ref().map(|earlier| earlier.plus(&here)).or(Some(here));
        }
    }

    /// `None` unless the script has finished every room.
    pub fn verdict(&self) -> Option<ProgramVerdict> {
        let is_finished = self.outcomes.iter().flatten().count() == self.rooms.len();
        let yardsticks = self.yardsticks.clone().filter(|_| is_finished)?;
        let steps = self.outcomes.iter().flatten().map(Tour::steps).sum();
        let score = self.goal.judge(Attempt { steps, helps: 0, is_first_sight: true }, &yardsticks);
        Some(ProgramVerdict::Finished { score, tiles: self.tiles, yardsticks })
    }

    fn next_room(&mut self, wait: Duration) -> Result<Option<(Room, TrialResult)>, Phrase> {
        // The trials drop their remaining rooms after a failure, so those are handed over again.
        if self.trials.is_idle() {
            self.trials.begin(self.rooms[self.rooms_done()..].to_vec());
        }
        self.trials.poll(wait)
    }
}
