//! Recognises files with pupils' homework codes.

use super::backup::Backup;
use crate::app::platform::IncomingFiles;
use crate::app::prelude::*;
use crate::formats::{self, FileError};
use crate::homework::{LARGEST_FILE, holds_code};

/// The names and contents of files with pupils' codes.
#[derive(Event)]
pub struct HandedIn(pub Vec<Result<(String, Vec<u8>), FileError>>);

impl HandedIn {
    /// Takes all the files if any has a code. In the Homework tab, several files always count as a class's work.
    pub(super) fn among(source: &IncomingFiles, mode: Mode) -> Option<Self> {
        let is_marking = mode == Mode::Homework;
        let files: Vec<_> = match source {
            // Do not search a folder outside the Homework tab: it may be a whole disk.
            #[cfg(not(target_arch = "wasm32"))]
            IncomingFiles::Paths(paths) if !is_marking && paths.iter().any(|path| path.is_dir()) => return None,
            #[cfg(not(target_arch = "wasm32"))]
            IncomingFiles::Paths(paths) => read_all(paths),
            IncomingFiles::Bytes(files) => files.iter().cloned().map(Ok).collect(),
        };
        (is_marking && files.len() > 1 || files.iter().flatten().any(|(_, bytes)| has_codes(bytes)))
            .then_some(Self(files))
    }
}

fn has_codes(bytes: &[u8]) -> bool {
    bytes.len() <= LARGEST_FILE && formats::text(bytes).is_ok_and(|text| holds_code(&text)) && !Backup::is_in(bytes)
}

/// A class's files, with those in any folders among them. One that is too large for codes is not read.
#[cfg(not(target_arch = "wasm32"))]
fn read_all(paths: &[std::path::PathBuf]) -> Vec<Result<(String, Vec<u8>), FileError>> {
    use crate::homework::MOST_ENTRIES;

    let read = |path: std::path::PathBuf| {
        let name = path.file_name().unwrap_or_default().to_string_lossy().into_owned();
        if path.metadata().is_ok_and(|file| file.is_file() && file.len() <= LARGEST_FILE as u64) {
            Ok((name, formats::read_bytes(&path)?))
        } else {
            Err(FileError::new(name, phrase!("homework-code.none")))
        }
    };
    let files = |path: &std::path::PathBuf| {
        if path.is_dir() { formats::files_in(path).unwrap_or_default() } else { vec![path.clone()] }
    };
    let mut files = paths.iter().flat_map(files);
    let mut read: Vec<_> = files.by_ref().take(MOST_ENTRIES).map(read).collect();
    let too_many = phrase!("homework-too-many.entries", most = MOST_ENTRIES);
    read.extend(files.next().map(|first_left| Err(FileError::new(first_left.to_string_lossy(), too_many))));
    read
}
