//! The worker as a child process of our own program.

use std::time::Duration;

use super::{SUBCOMMAND, WorkerMessage};
use crate::i18n::{Phrase, phrase};
use crate::strategies::program::process::{Process, Received};

/// Enough for the largest output between two moves, with every character escaped.
const LONGEST_LINE: usize = 16 << 20;

pub struct WorkerHandle(Process);

impl WorkerHandle {
    pub fn start() -> Result<Self, Phrase> {
        if !cfg!(feature = "python") {
            return Err(phrase!("script-no-python.built"));
        }
        // This path holds even once an update has replaced the program's file.
        let own = Some("/proc/self/exe".into())
            .filter(|path: &std::path::PathBuf| cfg!(target_os = "linux") && path.exists());
        let program = own.map_or_else(std::env::current_exe, Ok);
        let process =
            program.and_then(|program| Process::spawn(&[program.as_os_str(), SUBCOMMAND.as_ref()], LONGEST_LINE, None));
        process.map(Self).map_err(|error| phrase!("script-no-python.start", cause = error.to_string()))
    }

    pub fn send(&mut self, line: String) {
        self.0.send(line);
    }

    pub(super) fn listen(&mut self, wait: Duration) -> WorkerMessage {
        match self.0.receive(wait) {
            Received::Line(line) => WorkerMessage::Line(line),
            Received::Nothing => WorkerMessage::Nothing,
            Received::OverlongLine | Received::End => WorkerMessage::Gone,
        }
    }
}
