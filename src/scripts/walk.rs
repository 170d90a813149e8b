//! A script as a strategy, for one tour.

use std::collections::VecDeque;
use std::time::Duration;

use super::explain::{Explanation, explain};
use super::protocol::{Reply, Request, ScriptRoom, Step};
use super::sandbox::Sandbox;
use super::{POLL, Script, SharedTranscript};
use crate::explore::{Move, Robot, SensorReading, Strategy};
use crate::i18n::{Phrase, phrase};

/// The worker runs ahead, and its moves are handed out one by one. Dropping it stops the script.
pub struct ScriptWalk {
    script: Script,
    patience: Duration,
    /// `Err` once the worker is done, with the reason why it has no more moves.
    sandbox: Result<Sandbox, Phrase>,
    steps: VecDeque<Step>,
    /// The readings sent so far, if the worker must be sent each one.
    readings_sent: Option<usize>,
    transcript: SharedTranscript,
}

impl ScriptWalk {
    /// `place` must be where the robot walks. `patience` is how long the script may take for each move.
    pub fn start(script: &Script, place: ScriptRoom, patience: Duration) -> Result<Self, Phrase> {
        let readings_sent = matches!(place, ScriptRoom::Told(_)).then_some(0);
        let mut sandbox = Sandbox::start(patience)?;
        let source = script.source.to_string();
        sandbox.send(&Request::Walk { source, places: vec![place], patience, is_trial: false });
        Ok(Self {
            script: script.clone(),
            patience,
            sandbox: Ok(sandbox),
            steps: VecDeque::new(),
            readings_sent,
            transcript: SharedTranscript::default(),
        })
    }

    /// It grows as the moves are handed out.
    pub fn transcript(&self) -> &SharedTranscript {
        &self.transcript
    }

    /// Takes the worker's replies. Returns true once a move is ready or the script has ended.
    fn listen(&mut self, robot: &Robot, wait: Duration) -> bool {
        while self.steps.is_empty()
            && let Ok(sandbox) = &mut self.sandbox
        {
            if self.readings_sent == Some(robot.steps()) {
                self.readings_sent = Some(robot.steps() + 1);
                let is_free = |cell| robot.knows(cell).is_free();
                sandbox.send(&Request::Sensed(SensorReading::from_fn(robot.lattice(), robot.position(), is_free)));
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
                    transcript.add_escort_moves(robot.steps_with_escort());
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
        transcript.add_escort_moves(robot.steps_with_escort());
        transcript.add_output(details.output);
        transcript.add_move(details.line);
        Ok(if details.said.is_empty() { Move::new(dir) } else { Move::new(dir).because(details.said) })
    }

    fn is_ready(&mut self, robot: &Robot) -> bool {
        self.listen(robot, Duration::ZERO)
    }
}
