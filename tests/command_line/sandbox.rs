//! An empty folder in which to call `gridrover`.

use std::path::{Path, PathBuf};
use std::process::{Command, Output};

use serde_json::Value;

pub const GRIDROVER: &str = env!("CARGO_BIN_EXE_gridrover");

pub struct Sandbox(tempfile::TempDir);

#[derive(Debug)]
pub struct Reply {
    /// `None` if a signal ended the process.
    pub code: Option<i32>,
    pub out: String,
    pub err: String,
}

pub fn in_project(path: &str) -> String {
    format!("{}/{path}", env!("CARGO_MANIFEST_DIR"))
}

/// A file under `../shared/maps`. Tests that use one are ignored by default.
pub fn real_map(name: &str) -> String {
    in_project(&format!("../shared/maps/{name}"))
}

/// A free rectangle as a text room.
pub fn hall(width: usize, height: usize) -> String {
    (".".repeat(width) + "\n").repeat(height)
}

/// The values of some keys, which are separated by spaces.
pub fn pick(object: &Value, keys: &str) -> Value {
    keys.split(' ').map(|key| object.get(key).unwrap_or_else(|| panic!("no {key} in {object}")).clone()).collect()
}

impl Sandbox {
    pub fn new() -> Self {
        Self(tempfile::tempdir().unwrap())
    }

    /// A folder that holds these files, each a path and its text.
    pub fn with(files: &[(&str, &str)]) -> Self {
        let sandbox = Self::new();
        files.iter().for_each(|(name, text)| sandbox.write(name, text));
        sandbox
    }

    pub fn path(&self, name: impl AsRef<Path>) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn write(&self, name: &str, text: &str) {
        std::fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        std::fs::write(self.path(name), text).unwrap();
    }

    pub fn bytes(&self, name: &str) -> Vec<u8> {
        std::fs::read(self.path(name)).unwrap()
    }

    pub fn text(&self, name: &str) -> String {
        String::from_utf8(self.bytes(name)).unwrap()
    }

    pub fn file_count(&self) -> usize {
        self.0.path().read_dir().unwrap().count()
    }

    /// A call of `program` with `words`, which are split at white space, and then `more`, which are not.
    pub fn command(&self, program: &str, words: &str, more: &[&str]) -> Command {
        let mut command = Command::new(program);
        command.current_dir(&self.0).args(words.split_whitespace()).args(more);
        command
    }

    pub fn run(&self, program: &str, words: &str, more: &[&str]) -> Reply {
        self.command(program, words, more).output().unwrap_or_else(|error| panic!("{program}: {error}")).into()
    }

    pub fn call_with(&self, words: &str, more: &[&str]) -> Reply {
        self.run(GRIDROVER, words, more)
    }

    pub fn call(&self, words: &str) -> Reply {
        self.call_with(words, &[])
    }

    /// Calls `gridrover` with a strategy's program, and with patience enough for any machine.
    pub fn call_program(&self, words: &str, program: &str) -> Reply {
        self.call_with(words, &["--patience", "600", "--program", program])
    }
}

impl From<Output> for Reply {
    fn from(output: Output) -> Self {
        let text = |bytes: &[u8]| String::from_utf8_lossy(bytes).into_owned();
        Self { code: output.status.code(), out: text(&output.stdout), err: text(&output.stderr) }
    }
}

impl Reply {
    /// Standard output, from a call that must have ended with `code`.
    #[track_caller]
    pub fn text(&self, code: i32) -> &str {
        assert_eq!(self.code, Some(code), "{self:?}");
        &self.out
    }

    /// The one JSON object on standard output, from a call that must have ended with `code`.
    #[track_caller]
    pub fn json(&self, code: i32) -> Value {
        serde_json::from_str(self.text(code)).expect("one JSON object")
    }

    /// The call ended with `code`, named the `cause` and printed no result.
    #[track_caller]
    pub fn assert_refused(&self, code: i32, cause: &str) {
        assert!(self.text(code).is_empty() && self.err.contains(cause), "{cause}: {self:?}");
    }
}
