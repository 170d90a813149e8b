//! What went wrong with a file, and where.

use std::fmt;

use crate::grid::{BadBattery, Battery, PlanFault};
use crate::i18n::{Phrase, phrase, printable};

/// An error with its line and column, counted from 1, but no file name yet.
#[derive(Clone, Debug, PartialEq)]
pub struct Fault {
    line: Option<usize>,
    column: Option<usize>,
    cause: Phrase,
}

impl Fault {
    pub fn on_line(line: usize, cause: Phrase) -> Self {
        Self { line: Some(line), column: None, cause }
    }

    pub fn at(line: usize, column: usize, cause: Phrase) -> Self {
        Self { line: Some(line), column: Some(column), cause }
    }

    pub fn in_file(self, file: impl Into<String>) -> FileError {
        FileError { file: file.into(), fault: self }
    }
}

impl From<Phrase> for Fault {
    fn from(cause: Phrase) -> Self {
        Self { line: None, column: None, cause }
    }
}

/// A file that could not be read or written: which one, where in it, and why.
#[derive(Clone, Debug, PartialEq)]
pub struct FileError {
    file: String,
    fault: Fault,
}

impl FileError {
    pub(crate) fn new(file: impl Into<String>, cause: Phrase) -> Self {
        Fault::from(cause).in_file(file)
    }

    pub(crate) fn is_newer_version(&self) -> bool {
        matches!(self.fault.cause.id(), "file-newer-version" | "file-keeps-newer-version")
    }

    /// Whether nothing in the file looks like the rows of a room.
    pub(crate) fn has_no_grid(&self) -> bool {
        matches!(self.fault.cause.id(), "file-no-grid" | "file-no-rows")
    }

    /// File, line, column and cause in one sentence.
    pub(crate) fn phrase(&self) -> Phrase {
        let place = match (self.fault.line, self.fault.column) {
            (Some(line), Some(column)) => phrase!("file-error-at", line = line, column = column),
            (Some(line), None) => phrase!("file-error-on-line", line = line),
            (None, _) => phrase!("file-error"),
        };
        place.with("file", printable(&self.file)).with("cause", self.fault.cause.clone())
    }
}

impl fmt::Display for FileError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.phrase().fmt(f)
    }
}

impl std::error::Error for FileError {}

impl From<BadBattery> for Phrase {
    fn from(_: BadBattery) -> Self {
        phrase!("battery-bad", least = Battery::LEAST, most = Battery::MOST)
    }
}

impl From<PlanFault> for Phrase {
    fn from(fault: PlanFault) -> Self {
        match fault {
            PlanFault::NoFreeCell => phrase!("file-no-free-cell"),
            PlanFault::StartBlocked(cell) => phrase!("file-start-blocked", cell = cell),
        }
    }
}

/// The system's reason, translatable for the common ones.
pub fn io_cause(error: &std::io::Error) -> Phrase {
    use std::io::ErrorKind;
    let own = error.get_ref().and_then(|inner| inner.downcast_ref::<Phrase>());
    match error.kind() {
        ErrorKind::NotFound => phrase!("file-not-found"),
        ErrorKind::PermissionDenied => phrase!("file-no-permission"),
        ErrorKind::IsADirectory => phrase!("file-is-folder"),
        ErrorKind::StorageFull => phrase!("file-disk-full"),
        _ => own.cloned().unwrap_or_else(|| printable(&error.to_string()).into()),
    }
}

/// A library's error message, shortened and escaped, since it may quote the file.
pub fn detail(error: &impl fmt::Display) -> String {
    const LONGEST: usize = 240;
    let message = error.to_string();
    printable(&message[..message.floor_char_boundary(LONGEST)]) + if message.len() > LONGEST { "…" } else { "" }
}
