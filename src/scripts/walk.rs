//! A script as a strategy, for one tour.

use std::collections::VecDeque;
use std::time::Duration;

use super::explain::{Explanation, explain};
use super::protocol::{Place, Reply, Request, Step};
use super::sandbox::Sandbox;
use super::{POLL, Script, SharedTranscript};
use crate::explore::{Move, Reading, Robot, Strategy};
use crate::i18n::{Phrase, phrase};

/// The worker runs ahead, and its moves are handed out one by one. Dropping it stops the script.
pub struct ScriptWalk {
    script: Script,
    patience: Duration,
    /// Once the worker is done, why it has no more moves.
    sandbox: Result<Sandbox, Phrase>,
    steps: VecDeque<Step>,
    /// If the worker must be told each reading: how many it has been told.
    told: Option<usize>,
    transcript: SharedTranscript,
}

impl ScriptWalk {
    /// `place` must be where the robot walks. `patience` is how long the script may take for each move.
    pub fn start(script: &Script, place: Place, patience: Duration) -> Result<Self, Phrase> {
        let told = matches!(place, Place::Told(_)).then_some(0);
        let mut sandbox = Sandbox::start(patience)?;
        sandbox.send(&Request::Walk {
            source: script.source.to_string(),
            places: vec![place],
            patience,
            is_trial: false,
        });
        Ok(Self {
            script: script.clone(),
            patience,
            sandbox: Ok(sandbox),
            steps: VecDeque::new(),
            told,
            transcript: SharedTranscript::default(),
        })
    }

    /// It grows as the moves are handed out.
    pub fn transcript(&self) -> &SharedTranscript {
        &self.transcript
    }

    /// Says whether there is a move, or will never be one.
    fn listen(&mut self, robot: &Robot, wait: Duration) -> bool {
        while self.steps.is_empty()
            && let Ok(sandbox) = &mut self.sandbox
        {
            if let Some(told) = self.told.as_mut().filter(|told| **told == robot.steps()) {
                *told += 1;
                sandbox.send(&Request::Sensed(Reading::from_fn(robot.lattice(), robot.position(), |cell| {
                    robot.knows(cell).is_free()
                })));
            }
            match sandbox.receive(wait) {
                Ok(None) => return false,
                Ok(Some(Reply::Ready)) => self.transcript.lock().is_python_loaded = true,
                Ok(Some(Reply::Steps(steps))) => self.steps = steps.into(),
                Ok(Some(Reply::End { last_words, fault })) => {
                    let explanation = fault.map(|fault| explain(&fault, &self.script.source, robot, self.patience));
                    let Explanation { line, text } =
                        explanation.unwrap_or(Explanation { line: None, text: phrase!("walk-no-route") });
                    let mut transcript = self.transcript.lock();
                    transcript.add_errands(robot.steps_with_errands());
                    transcript.add_output(last_words);
                    transcript.failed_line = line;
                    self.sandbox = Err(text);
                }
                Err(cause) => self.sandbox = Err(cause),
            }
        }
        true
    }
}

impl Strategy for ScriptWalk {
    fn decide(&mut self, robot: &Robot) -> Result<Move, Phrase> {
        while !self.listen(robot, POLL) {}
        let Some(Step(dir, details)) = self.steps.pop_front() else {
            return Err(self.sandbox.as_ref().err().cloned().unwrap_or_else(|| phrase!("walk-no-route")));
        };
        let details = details.unwrap_or_default();
        let mut transcript = self.transcript.lock();
        transcript.add_errands(robot.steps_with_errands());
        transcript.add_output(details.output);
        transcript.add_move(details.line);
        Ok(if details.said.is_empty() { Move::new(dir) } else { Move::new(dir).because(details.said) })
    }

    fn is_ready(&mut self, robot: &Robot) -> bool {
        self.listen(robot, Duration::ZERO)
    }
}
