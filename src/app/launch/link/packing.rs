//! Packs a room, a tour or the cells that a user has built into the value of one link option.

use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

use crate::app::scene::recording_in;
use crate::app::sim::{BuildArea, Driver};
use crate::explore::{moves_from_text, moves_to_text};
use crate::formats::packed::{self, LONGEST_TEXT};
use crate::formats::{self, Document, Level, ReadOptions};
use crate::grid::{Cell, Dir, Lattice, Room};
use crate::i18n::{Phrase, phrase, printable};

/// The file name that error messages give to a packed room.
pub const NAME: &str = "room";

const VERSION: u32 = 1;

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
struct LinkedTour {
    version: u32,
    /// As `strategy` in a tour's file.
    by: String,
    /// The name of a pupil, or of a robot on a slide.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    name: Option<String>,
    moves: String,
}

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
struct LinkedCells {
    version: u32,
    cells: Vec<[i32; 3]>,
}

fn pack_text(text: &str) -> Result<String, Phrase> {
    if text.len() > LONGEST_TEXT { Err(phrase!("link-does-not-fit")) } else { Ok(packed::pack(text.as_bytes())) }
}

pub fn pack_value(value: &impl Serialize) -> Result<String, Phrase> {
    pack_text(&formats::to_compact_ron(value))
}

fn unpack_value<T: DeserializeOwned>(option: &str, word: &str) -> Result<T, Phrase> {
    formats::read_versioned(option, &packed::unpack(word)?, VERSION).map_err(|error| error.phrase())
}

pub fn pack_tour(driver: &Driver, moves: &[Dir], lattice: Lattice, language: &str) -> Result<String, Phrase> {
    let name = matches!(driver, Driver::Named { .. }).then(|| driver.name().say(language));
    pack_value(&LinkedTour { version: VERSION, by: driver.id().into(), name, moves: moves_to_text(lattice, moves) })
}

pub fn unpack_tour(word: &str, room: &Room) -> Result<Driver, Phrase> {
    let tour: LinkedTour = unpack_value("tour", word)?;
    let moves = moves_from_text(room.lattice(), &tour.moves)?;
    Ok(match tour.name {
        Some(name) => Driver::Named { name: printable(&name).into(), moves: moves.into() },
        None => recording_in(room, &tour.by, &moves),
    })
}

pub fn pack_cells(cells: &[Cell]) -> Result<String, Phrase> {
    pack_value(&LinkedCells { version: VERSION, cells: cells.iter().map(|cell| [cell.x, cell.y, cell.z]).collect() })
}

pub fn unpack_cells(word: &str, field: BuildArea) -> Result<Vec<Cell>, Phrase> {
    let linked: LinkedCells = unpack_value("built", word)?;
    let cells: Vec<_> = linked.cells.into_iter().map(|[x, y, z]| Cell { x, y, z }).collect();
    if cells.iter().all(|&cell| field.can_rebuild(cell)) { Ok(cells) } else { Err(phrase!("link-damaged")) }
}

pub fn pack(level: &Level) -> Result<String, Phrase> {
    pack_text(&formats::level_to_ron(level))
}

/// A level, or a tour with its room.
pub fn unpack(word: &str) -> Result<Document, Phrase> {
    let no_sibling = |_: &str| Err(std::io::ErrorKind::NotFound.into());
    formats::read(NAME, &packed::unpack(word)?, &ReadOptions::default(), &no_sibling).map_err(|error| error.phrase())
}
