//! Which files in a folder are rooms.

use std::collections::HashSet;
use std::path::Path;

use super::rooms::RoomSource;
use crate::cli::input::{image_of, note};
use crate::formats::{has_extension, walk_folder};

/// A file with one of these extensions is an error if it is no room.
const ROOM_EXTENSIONS: [&str; 13] =
    ["ron", "txt", "map", "yaml", "yml", "png", "jpg", "jpeg", "pgm", "pbm", "ppm", "pnm", "csv"];
/// These are prose, whatever their extension.
const PROSE_STEMS: [&str; 6] = ["readme", "license", "licence", "copying", "changelog", "notes"];

/// A file as it is, or the rooms in a folder and all folders below it, sorted by path.
pub fn sources(path: &Path) -> Vec<RoomSource> {
    if !path.is_dir() {
        return vec![RoomSource::File(path.to_owned())];
    }
    let mut files = Vec::new();
    let mut sources = Vec::new();
    for entry in walk_folder(path) {
        match entry {
            Ok(file) => files.push(file),
            Err(error) => {
                let cause = error.io_error().map_or_else(|| error.to_string(), ToString::to_string);
                sources.push(RoomSource::Folder(error.path().unwrap_or(path).to_owned(), cause));
            }
        }
    }
    let images: HashSet<_> = files.iter().filter_map(|file| image_of(file)).collect();
    for file in files {
        if !file.is_file() || is_prose(&file) {
            note(&file, &"skipped, since it is no room".into());
        } else if !file.canonicalize().is_ok_and(|file| images.contains(&file)) {
            let source = if has_extension(&file, &ROOM_EXTENSIONS) { RoomSource::File } else { RoomSource::MaybeRoom };
            sources.push(source(file));
        }
    }
    if sources.is_empty() {
        sources.push(RoomSource::Folder(path.to_owned(), "there is no room in this folder".into()));
    }
    sources
}

fn is_prose(file: &Path) -> bool {
    let stem = file.file_stem().unwrap_or_default();
    has_extension(file, &["md"]) || PROSE_STEMS.iter().any(|prose| stem.eq_ignore_ascii_case(prose))
}
