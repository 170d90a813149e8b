//! Homework that is done with a script: walking its rooms, and checking that a code's tours are its script's.

use std::time::Duration;

use super::Work;
use crate::grid::{Dir, Room};
use crate::i18n::{Phrase, phrase};
use crate::scripts::{DEFAULT_PATIENCE, Outcome, Script, ScriptTrials, Trials};

/// A script on its way through all of a homework's rooms, even past those in which it fails.
pub struct Rehearsal {
    trials: ScriptTrials,
    rooms: Vec<Room>,
    outcomes: Vec<Outcome>,
}

impl Rehearsal {
    pub fn new(script: Script, rooms: Vec<Room>) -> Self {
        Self { trials: ScriptTrials::new(script, DEFAULT_PATIENCE), rooms, outcomes: Vec::new() }
    }

    /// Of the script that was handed in, if there is one.
    pub fn of(work: &Work, rooms: &[Room]) -> Option<Self> {
        Some(Self::new(work.script()?, rooms.to_vec()))
    }

    /// The outcomes once all are in, or why Python cannot run.
    pub fn work(&mut self, wait: Duration) -> Option<Result<Vec<Outcome>, Phrase>> {
        if self.trials.is_idle() {
            self.trials.begin(self.rooms[self.outcomes.len()..].to_vec());
        }
        match self.trials.poll(wait) {
            Ok(done) => self.outcomes.extend(done.map(|(_, outcome)| outcome)),
            Err(cause) => return Some(Err(cause)),
        }
        (self.outcomes.len() == self.rooms.len()).then(|| Ok(self.outcomes.clone()))
    }
}

/// What is handed in: no moves for a room in which the script fails.
pub fn handed_in(outcome: &Outcome) -> Vec<Dir> {
    outcome.as_ref().map(|tour| tour.moves().to_vec()).unwrap_or_default()
}

/// What the teacher should know once the script has been run again: its first failure, and the first tour that is not
/// its own.
pub fn audit(work: &Work, rerun: &Result<Vec<Outcome>, Phrase>) -> Vec<Phrase> {
    let outcomes = match rerun {
        Ok(outcomes) => outcomes,
        Err(cause) => return vec![phrase!("homework-script.unchecked", cause = cause.clone())],
    };
    let failure = outcomes.iter().zip(1..).find_map(|(outcome, number)| {
        Some(phrase!("homework-script.fails", room = number, cause = outcome.as_ref().err()?.cause.clone()))
    });
    let is_foreign = |(moves, outcome): (&Option<Vec<Dir>>, _)| {
        moves.as_ref().is_some_and(|moves| !moves.is_empty() && *moves != handed_in(outcome))
    };
    let foreign = work.tours.iter().zip(outcomes).position(is_foreign);
    foreign.map(|room| phrase!("homework-script.foreign", room = room + 1)).into_iter().chain(failure).collect()
}
