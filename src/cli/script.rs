//! A script that is named on the command line.

use std::io::Write;
use std::path::Path;

use crate::explore::{Move, Robot, Strategy};
use crate::formats::{self, FileError};
use crate::i18n::{Phrase, printable_lines};
use crate::scripts::{Script, ScriptWalk};

#[derive(PartialEq)]
pub struct ScriptFile {
    /// As it was typed.
    pub path: String,
    pub script: Script,
}

impl ScriptFile {
    pub fn read(path: &Path) -> Result<Self, FileError> {
        let name = path.display().to_string();
        Ok(Self { script: Script::read(&name, &formats::read_bytes(path)?)?, path: name })
    }
}

/// Copies what a script prints to standard error, so that it cannot mix with the result.
pub struct EchoPrints {
    walk: ScriptWalk,
    /// In bytes.
    echoed: usize,
}

impl EchoPrints {
    pub fn new(walk: ScriptWalk) -> Self {
        Self { walk, echoed: 0 }
    }
}

impl Strategy for EchoPrints {
    fn decide(&mut self, robot: &Robot) -> Result<Move, Phrase> {
        let choice = self.walk.decide(robot);
        let transcript = self.walk.transcript().lock();
        let news = &transcript.printed_by(usize::MAX)[self.echoed..];
        if !news.is_empty() {
            _ = std::io::stderr().write_all(printable_lines(news).as_bytes());
            self.echoed += news.len();
        }
        choice
    }
}
