//! Running a script through a challenge's rooms, a little at a time.

use std::sync::Arc;
use std::time::Duration;

use super::{Attempt, Challenge, Goal, Score, StrategyWalks, Yardsticks};
use crate::explore::{Interrupted, Tour};
use crate::grid::Room;
use crate::i18n::Phrase;
use crate::scripts::{Script, ScriptTrials, TrialResult, Trials};

#[derive(Clone, Debug)]
pub enum ProgramVerdict {
    /// In the room of this index, after passing all before it.
    Failed { room: usize, cause: Phrase },
    /// Both count all rooms together.
    Finished { score: Score, yardsticks: Yardsticks },
}

/// Call either [`walk_all`](Self::walk_all) or [`judge`](Self::judge) until it returns something. Each call takes in
/// at most one room, and waits no longer than about `wait` for the script.
pub struct ProgramRun {
    trials: ScriptTrials,
    rooms: Vec<Room>,
    goal: Goal,
    outcomes: Vec<TrialResult>,
    /// The sums over the rooms that have been judged.
    yardsticks: Option<Yardsticks>,
}

impl ProgramRun {
    pub fn new(challenge: &Challenge, script: Script, patience: Duration) -> Self {
        let (trials, rooms) = (ScriptTrials::new(script, patience), challenge.walkable_rooms());
        Self { trials, rooms, goal: challenge.goal, outcomes: Vec::new(), yardsticks: None }
    }

    pub fn rooms_done(&self) -> usize {
        self.outcomes.len()
    }

    /// Goes on after a room in which the script fails. Returns every room's outcome, or why Python cannot run.
    pub fn walk_all(&mut self, wait: Duration) -> Option<Result<Vec<TrialResult>, Phrase>> {
        match self.next_room(wait) {
            Ok(done) => self.outcomes.extend(done.map(|(_, outcome)| outcome)),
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
        self.outcomes.push(Ok(tour));
        let here = StrategyWalks::new(Arc::new(room)).finish();
        self.yardsticks = self.yardsticks.as_ref().map(|earlier| earlier.plus(&here)).or(Some(here));
        let yardsticks = self.yardsticks.take_if(|_| self.outcomes.len() == self.rooms.len())?;
        let steps = self.outcomes.iter().flatten().map(Tour::steps).sum();
        let score = self.goal.judge(Attempt { steps, helps: 0, is_first_sight: true }, &yardsticks);
        Some(ProgramVerdict::Finished { score, yardsticks })
    }

    fn next_room(&mut self, wait: Duration) -> Result<Option<(Room, TrialResult)>, Phrase> {
        // The trials drop their remaining rooms after a failure, so those are handed over again.
        if self.trials.is_idle() {
            self.trials.begin(self.rooms[self.rooms_done()..].to_vec());
        }
        self.trials.poll(wait)
    }
}
