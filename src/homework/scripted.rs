//! Homework that is done with a script: checking that the script in a code really walks the tours in it.

use std::time::Duration;

use super::Work;
use crate::grid::{Dir, Room};
use crate::i18n::{Phrase, phrase};
use crate::scripts::{DEFAULT_MOVE_TIMEOUT, ScriptTrials, TrialResult, Trials};

/// What is handed in: no moves for a room in which the script fails.
pub fn handed_in(outcome: &TrialResult) -> Vec<Dir> {
    outcome.as_ref().map(|tour| tour.moves().to_vec()).unwrap_or_default()
}

/// What the teacher should know about a script, or the note that Python could not run.
pub type AuditNotes = Result<Vec<Phrase>, Phrase>;

/// A script that was handed in, on its way through the rooms once more.
///
/// A script that loops takes seconds to be stopped in each room. So after its first failure it is run only where
/// the code claims a tour, and only until it walks a different one.
pub struct Audit {
    trials: ScriptTrials,
    /// The rooms that are left, each with its number and the tour that the code claims, unless that part is damaged.
    waiting: std::vec::IntoIter<(usize, Room, Option<Vec<Dir>>)>,
    /// The number and the claim of the room that is being walked.
    present: (usize, Option<Vec<Dir>>),
    /// The first room whose tour is not the script's, the first failure, and the first tour that was not handed in.
    foreign: Option<Phrase>,
    failure: Option<Phrase>,
    missing: Option<Phrase>,
}

impl Audit {
    /// There is none for work without a script.
    pub fn of(work: &Work, rooms: &[Room]) -> Option<Self> {
        let claim = |(index, room): (usize, &Room)| (index + 1, room.clone(), work.tours.get(index).cloned().flatten());
        Some(Self {
            trials: ScriptTrials::new(work.script()?, DEFAULT_MOVE_TIMEOUT),
            waiting: rooms.iter().enumerate().map(claim).collect::<Vec<_>>().into_iter(),
            present: (0, None),
            foreign: None,
            failure: None,
            missing: None,
        })
    }

    /// `None` until the end.
    pub fn work(&mut self, wait: Duration) -> Option<AuditNotes> {
        if self.trials.is_idle() {
            let (has_failed, is_flagged) = (self.failure.is_some(), self.foreign.is_some());
            let next = self.waiting.find(|(_, _, claim)| !has_failed || !is_flagged && is_tour(claim.as_deref()));
            let Some((number, room, claim)) = next else {
                let notes = [&self.foreign, &self.failure, &self.missing];
                return Some(Ok(notes.into_iter().flatten().cloned().collect()));
            };
            self.present = (number, claim);
            self.trials.begin(vec![room]);
        }
        match self.trials.poll(wait) {
            Ok(done) => done.into_iter().for_each(|(_, outcome)| self.compare(&outcome)),
            Err(cause) => return Some(Err(phrase!("homework-script.unchecked", cause = cause))),
        }
        None
    }

    #[cfg(all(test, feature = "python"))]
    pub fn last_room(&self) -> usize {
        self.present.0
    }

    fn compare(&mut self, outcome: &TrialResult) {
        let (room, claim) = (self.present.0, self.present.1.as_deref());
        if let Err(stop) = outcome {
            self.failure
                .get_or_insert_with(|| phrase!("homework-script.fails", room = room, cause = stop.cause.clone()));
        }
        if claim.is_some_and(|claim| claim != handed_in(outcome)) {
            let (note, id) = if is_tour(claim) {
                (&mut self.foreign, "homework-script.foreign")
            } else {
                (&mut self.missing, "homework-script.no-tour")
            };
            note.get_or_insert_with(|| phrase!(id, room = room));
        }
    }
}

fn is_tour(claim: Option<&[Dir]>) -> bool {
    claim.is_some_and(|moves| !moves.is_empty())
}
