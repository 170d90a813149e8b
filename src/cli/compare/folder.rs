//! Which files in a folder are rooms.

use std::collections::HashSet;
use std::io;
use std::path::{Path, PathBuf};

use super::rooms::Source;
use crate::cli::input::{has_extension, image_of, note};

/// A file with one of these extensions is an error if it is no room.
const ROOM_EXTENSIONS: [&str; 13] =
    ["ron", "txt", "map", "yaml", "yml", "png", "jpg", "jpeg", "pgm", "pbm", "ppm", "pnm", "csv"];
/// These are prose, whatever their extension.
const PROSE_STEMS: [&str; 6] = ["readme", "license", "licence", "copying", "changelog", "notes"];

/// A file as it is, or the rooms in a folder and all folders below it, sorted by path.
pub fn sources(path: &Path) -> Vec<Source> {
    if !path.is_dir() {
        return vec![Source::File(path.to_owned())];
    }
    let mut files = Vec::new();
    let mut sources = Vec::new();
    let mut folders = vec![path.to_owned()];
    while let Some(folder) = folders.pop() {
        if let Err(error) = list(&folder, &mut files, &mut folders) {
            sources.push(Source::Folder(folder, error.to_string()));
        }
    }
    files.sort();
    let images: HashSet<_> = files.iter().filter_map(|file| image_of(file)).collect();
    for file in files {
        if !file.is_file() || is_prose(&file) {
            note(&file, &"skipped, since it is no room".into());
        } else if !file.canonicalize().is_ok_and(|file| images.contains(&file)) {
            sources.push(if has_extension(&file, &ROOM_EXTENSIONS) { Source::File(file) } else { Source::Stray(file) });
        }
    }
    if sources.is_empty() {
        sources.push(Source::Folder(path.to_owned(), "there is no room in this folder".into()));
    }
    sources
}

/// Hidden entries are left out. A link to a folder counts as a file, because following it could lead in a circle.
fn list(folder: &Path, files: &mut Vec<PathBuf>, folders: &mut Vec<PathBuf>) -> io::Result<()> {
    for entry in folder.read_dir()? {
        let entry = entry?;
        if !entry.file_name().as_encoded_bytes().starts_with(b".") {
            if entry.file_type()?.is_dir() { &mut *folders } else { &mut *files }.push(entry.path());
        }
    }
    Ok(())
}

fn is_prose(file: &Path) -> bool {
    let stem = file.file_stem().unwrap_or_default();
    has_extension(file, &["md"]) || PROSE_STEMS.iter().any(|prose| stem.eq_ignore_ascii_case(prose))
}
