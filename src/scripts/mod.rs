//! Strategies written in Python. They run in a process or a web worker of their own, where they can do no harm.

mod explain;
#[cfg(feature = "python")]
mod interpreter;
mod names;
mod protocol;
mod sandbox;
#[cfg(test)]
#[cfg(feature = "python")]
pub mod tests;
pub mod tiles;
pub mod tokens;
mod transcript;
mod trials;
mod walk;
#[cfg(feature = "python")]
pub mod worker;

use std::sync::Arc;
use std::time::Duration;

pub use names::{COLOURS, FUNCTIONS};
pub use protocol::ScriptRoom;
#[cfg(not(target_arch = "wasm32"))]
pub use sandbox::SUBCOMMAND;
use serde::{Deserialize, Serialize};
use tokens::TokenKind;
pub use transcript::SharedTranscript;
pub use trials::{ScriptTrials, StrategyTrials, TrialResult, Trials};
pub use walk::ScriptWalk;

use crate::formats::{self, FileError, packed};
use crate::i18n::{Phrase, phrase};

/// How long a script may think about one move.
pub const DEFAULT_MOVE_TIMEOUT: Duration = Duration::from_secs(3);
/// How often a caller that waits for a script looks at the clock.
pub const POLL: Duration = Duration::from_millis(50);
/// In bytes.
pub const LONGEST_SOURCE: usize = 100_000;
/// In characters.
pub const LONGEST_NAME: usize = 60;

const LINK_VERSION: u32 = 1;

/// A script in a link.
#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
struct Linked {
    version: u32,
    name: String,
    source: String,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Script {
    pub name: String,
    pub source: Arc<str>,
}

impl Script {
    /// What a new script begins as.
    pub const FIRST_SOURCE: &str = "while free(\"ahead\"):\n    move(\"ahead\")\n";

    pub fn new(name: &str, source: &str) -> Result<Self, Phrase> {
        if source.len() > LONGEST_SOURCE {
            return Err(phrase!("script-too-long", most = LONGEST_SOURCE));
        }
        let name = name.chars().filter(|letter| !letter.is_control()).take(LONGEST_NAME).collect();
        Ok(Self { name, source: source.replace("\r\n", "\n").replace('\r', "\n").into() })
    }

    /// The same for two scripts that differ only in comments, spacing, quotes and the names that they make up.
    pub fn gist(&self) -> String {
        let mut names = Vec::new();
        let mut plain = String::new();
        for (kind, text) in tokens::tokens(&self.source) {
            match kind {
                TokenKind::Comment => {}
                TokenKind::Text => plain += &text.replace('\'', "\""),
                // What follows a dot is a method, which nobody has made up.
                TokenKind::Name if !plain.ends_with('.') => {
                    let number = names.iter().position(|&name| name == text).unwrap_or(names.len());
                    names.extend((number == names.len()).then_some(text));
                    plain.extend(["<", &number.to_string(), ">"]);
                }
                _ => plain += text,
            }
        }
        // Of the indentation, only the depth counts.
        let mut open = Vec::new();
        let with_depth = |line: &str| {
            let indent = line.len() - line.trim_start().len();
            open.retain(|&outer| outer < indent);
            open.push(indent);
            format!("{} {}\n", open.len(), line.split_whitespace().collect::<String>())
        };
        plain.lines().filter(|line| !line.trim().is_empty()).map(with_depth).collect()
    }

    /// How many tiles it has, if it was made with them.
    pub fn tile_count(&self) -> Option<usize> {
        tiles::ReadTiles::if_marked(&self.source).map(|read| read.program.count())
    }

    /// As the value of a link's option.
    pub fn to_link(&self) -> String {
        let linked = Linked { version: LINK_VERSION, name: self.name.clone(), source: self.source.to_string() };
        packed::pack(formats::to_compact_ron(&linked).as_bytes())
    }

    pub fn from_link(word: &str) -> Result<Self, Phrase> {
        let linked: Linked =
            formats::read_versioned("script", &packed::unpack(word)?, LINK_VERSION).map_err(|error| error.phrase())?;
        Self::new(&linked.name, &linked.source)
    }

    /// Whether a file is named like a script.
    pub fn is_file_name(name: &str) -> bool {
        std::path::Path::new(name).extension().is_some_and(|extension| extension.eq_ignore_ascii_case("py"))
    }

    /// Reads a file in any usual encoding. The script is named after it.
    pub fn read(file: &str, bytes: &[u8]) -> Result<Self, FileError> {
        // No encoding takes more than four bytes for one byte of UTF-8.
        if bytes.len() > 4 * LONGEST_SOURCE {
            return Err(FileError::new(file, phrase!("script-too-long", most = LONGEST_SOURCE)));
        }
        let source = if bytes.trim_ascii().is_empty() {
            "".into()
        } else {
            formats::strict_text(bytes).map_err(|fault| fault.in_file(file))?
        };
        let name = std::path::Path::new(file).file_stem().unwrap_or_default().to_string_lossy();
        Self::new(&name, &source).map_err(|cause| FileError::new(file, cause))
    }
}
