//! Strategies that run as other programs, and are asked for each move on their standard input.
//!
//! A command comes from the user alone. Nothing that is read from a level or a tour may be passed in here.

mod command;
pub mod process;
mod protocol;
#[cfg(test)]
#[cfg(unix)]
mod tests;

use std::time::{Duration, Instant};

use self::process::{Heard, Process};
use crate::explore::{Move, Robot, Strategy};
use crate::i18n::{Phrase, phrase};

/// How long a program may think about one move. The first move includes its start.
pub const DEFAULT_PATIENCE: Duration = Duration::from_secs(10);

/// How often a program that has closed its output is checked for its exit status.
const EXIT_POLL: Duration = Duration::from_millis(2);

/// The exit code of the `python3` that comes with Windows, which only points to the Microsoft Store.
const STORE_STUB: i32 = 9009;

enum Turn {
    NotAsked,
    Asked(Instant),
    Answered(Move),
    Failed(Phrase),
}

/// A running program, for one tour. Dropping it kills the program.
pub struct Program {
    process: Process,
    patience: Duration,
    turn: Turn,
}

impl Program {
    /// Starts `command` without a shell. `patience` is how long it may take for each move.
    pub fn start(command: &str, patience: Duration) -> Result<Self, Phrase> {
        Ok(Self { process: Process::start(&command::words(command)?)?, patience, turn: Turn::NotAsked })
    }

    /// Asks if that is still to do, and waits at most `wait` for the answer.
    fn converse(&mut self, robot: &Robot, wait: Duration) {
        if matches!(self.turn, Turn::NotAsked) {
            self.turn = if self.process.say(protocol::question(robot)) {
                Turn::Asked(Instant::now())
            } else {
                self.failed(phrase!("program-not-reading"))
            };
        }
        let Turn::Asked(since) = self.turn else { return };
        let time_left = self.patience.saturating_sub(since.elapsed());
        let step = robot.steps() + 1;
        self.turn = match self.process.listen(wait.min(time_left)) {
            Heard::Line(line) => protocol::answer(robot, &line).map_or_else(|cause| self.failed(cause), Turn::Answered),
            Heard::EndlessLine => self.failed(phrase!("program-long-line", step = step, bytes = process::LONGEST_LINE)),
            Heard::End if time_left.is_zero() || self.process.has_ended() => {
                self.failed_to_answer(step, phrase!("program-closed", step = step))
            }
            Heard::Nothing if time_left.is_zero() => {
                let seconds = self.patience.as_secs_f64();
                self.failed_to_answer(step, phrase!("program-silent", step = step, seconds = seconds))
            }
            Heard::End => return std::thread::sleep(wait.min(EXIT_POLL)),
            Heard::Nothing => return,
        };
    }

    /// The program's exit explains a missing answer best; `if_running` is for a program that has not exited.
    fn failed_to_answer(&mut self, step: usize, if_running: Phrase) -> Turn {
        let cause = self.process.exit_status().map_or(if_running, |status| match status.code() {
            Some(STORE_STUB) if cfg!(windows) => phrase!("program-store-stub"),
            Some(code) => phrase!("program-exited", step = step, code = code),
            None => phrase!("program-killed", step = step, signal = status.to_string()),
        });
        self.failed(cause)
    }

    fn failed(&mut self, cause: Phrase) -> Turn {
        self.process.kill();
        Turn::Failed(match self.process.last_words() {
            words if words.is_empty() => cause,
            words => phrase!("program-last-words", cause = cause, words = words),
        })
    }
}

impl Strategy for Program {
    fn decide(&mut self, robot: &Robot) -> Result<Move, Phrase> {
        loop {
            self.converse(robot, self.patience);
            if let Turn::Failed(cause) = &self.turn {
                return Err(cause.clone());
            }
            match std::mem::replace(&mut self.turn, Turn::NotAsked) {
                Turn::Answered(choice) => return Ok(choice),
                waiting => self.turn = waiting,
            }
        }
    }

    fn is_ready(&mut self, robot: &Robot) -> bool {
        self.converse(robot, Duration::ZERO);
        !matches!(self.turn, Turn::Asked(_))
    }
}
