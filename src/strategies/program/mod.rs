//! Strategies that run as other programs, and are asked for each move on their standard input.
//!
//! A command comes from the user alone. Nothing that is read from a level or a tour may be passed in here.

mod command;
pub mod process;
mod protocol;
mod robot_module;
#[cfg(test)]
#[cfg(unix)]
mod tests;

use std::time::{Duration, Instant};

use self::process::{Process, Received};
use crate::explore::{Move, Robot, Strategy};
use crate::i18n::{Phrase, phrase};

/// How long a program may think about one move. The first move includes its start.
pub const DEFAULT_MOVE_TIMEOUT: Duration = Duration::from_secs(10);

/// How often a program that has closed its output is checked for its exit status.
const EXIT_POLL: Duration = Duration::from_millis(2);

/// The exit code of the `python3` that comes with Windows, which only points to the Microsoft Store.
const STORE_STUB: i32 = 9009;

enum Exchange {
    NotAsked,
    Asked(Instant),
    Answered(Move),
    Failed(Phrase),
}

/// A running program, for one tour. Dropping it kills the program.
pub struct Program {
    process: Process,
    patience: Duration,
    exchange: Exchange,
}

impl Program {
    /// Starts `command` without a shell. `patience` is how long it may take for each move.
    pub fn start(command: &str, patience: Duration) -> Result<Self, Phrase> {
        Ok(Self { process: Process::start(&command::words(command)?)?, patience, exchange: Exchange::NotAsked })
    }

    /// Sends the question unless it is sent already, and waits at most `wait` for the answer.
    fn poll_answer(&mut self, robot: &Robot, wait: Duration) {
        if matches!(self.exchange, Exchange::NotAsked) {
            self.exchange = if self.process.send(protocol::question(robot)) {
                Exchange::Asked(Instant::now())
            } else {
                self.failed(phrase!("program-not-reading"))
            };
        }
        let Exchange::Asked(since) = self.exchange else { return };
        let time_left = self.patience.saturating_sub(since.elapsed());
        let step = robot.steps() + 1;
        self.exchange = match self.process.receive(wait.min(time_left)) {
            Received::Line(line) => {
                protocol::answer(robot, &line).map_or_else(|cause| self.failed(cause), Exchange::Answered)
            }
            Received::OverlongLine => {
                self.failed(phrase!("program-long-line", step = step, bytes = process::LONGEST_LINE))
            }
            Received::End if time_left.is_zero() || self.process.has_ended() => {
                self.failed_to_answer(step, phrase!("program-closed", step = step))
            }
            Received::Nothing if time_left.is_zero() => {
                let seconds = self.patience.as_secs_f64();
                self.failed_to_answer(step, phrase!("program-silent", step = step, seconds = seconds))
            }
            Received::End => return std::thread::sleep(wait.min(EXIT_POLL)),
            Received::Nothing => return,
        };
    }

    /// Blames the program's exit for a missing answer, or gives `if_running` if it has not exited.
    fn failed_to_answer(&mut self, step: usize, if_running: Phrase) -> Exchange {
        let cause = self.process.exit_status().map_or(if_running, |status| match status.code() {
            Some(STORE_STUB) if cfg!(windows) => phrase!("program-store-stub"),
            Some(code) => phrase!("program-exited", step = step, code = code),
            None => phrase!("program-killed", step = step, signal = status.to_string()),
        });
        self.failed(cause)
    }

    fn failed(&mut self, cause: Phrase) -> Exchange {
        self.process.kill();
        Exchange::Failed(match self.process.stderr_tail() {
            words if words.is_empty() => cause,
            words => phrase!("program-last-words", cause = cause, words = words),
        })
    }
}

impl Strategy for Program {
    fn decide(&mut self, robot: &Robot) -> Result<Move, Phrase> {
        loop {
            self.poll_answer(robot, self.patience);
            if let Exchange::Failed(cause) = &self.exchange {
                return Err(cause.clone());
            }
            match std::mem::replace(&mut self.exchange, Exchange::NotAsked) {
                Exchange::Answered(choice) => return Ok(choice),
                waiting => self.exchange = waiting,
            }
        }
    }

    fn is_ready(&mut self, robot: &Robot) -> bool {
        self.poll_answer(robot, Duration::ZERO);
        !matches!(self.exchange, Exchange::Asked(_))
    }
}
