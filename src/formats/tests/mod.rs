mod drawn;
mod editors;
mod imported;
mod inside;
mod legends;
mod lists;
mod pictures;
mod properties;
mod stored;

use super::*;
use crate::grid::Lattice;
use crate::testing::plan;

fn no_sibling(_: &str) -> std::io::Result<Vec<u8>> {
    Err(std::io::ErrorKind::NotFound.into())
}

fn read_as(bytes: impl AsRef<[u8]>, options: ReadOptions) -> Result<Document, FileError> {
    read("room.x", bytes.as_ref(), &options, &no_sibling)
}

#[track_caller]
fn document_of(bytes: impl AsRef<[u8]>) -> Document {
    read_as(bytes, ReadOptions::default()).unwrap()
}

fn on(lattice: Lattice) -> ReadOptions {
    ReadOptions { lattice: Some(lattice), ..ReadOptions::default() }
}

fn pixels(cell_size: u32) -> ReadOptions {
    ReadOptions { cell_size: Some(cell_size), ..ReadOptions::default() }
}

/// The rows that a file gives, with `/` between them, or else the message.
fn outcome(document: Result<Document, FileError>) -> String {
    document.map_or_else(|error| error.to_string(), |document| document.level().plan.rows().join("/"))
}

fn rows_of(bytes: impl AsRef<[u8]>) -> String {
    outcome(read_as(bytes, ReadOptions::default()))
}

#[track_caller]
fn assert_refused(bytes: impl AsRef<[u8]>, beginning: &str) {
    let message = read_as(bytes, ReadOptions::default()).unwrap_err().to_string();
    assert!(message.starts_with(&format!("room.x{beginning}")), "{message}");
}

fn notices(document: &Document) -> Vec<&str> {
    document.notices.iter().map(Phrase::id).collect()
}
