//! The file formats, one a file. Reading goes by content and writing by extension.

mod coarsen;
mod decode;
#[cfg(not(target_arch = "wasm32"))]
mod disk;
mod error;
mod format;
mod level;
mod moving_ai;
mod picture;
mod ros;
mod rows;
mod scan;
mod shades;
mod sheet;
#[cfg(test)]
mod tests;
mod text;
mod versioned;

use std::ops::RangeInclusive;
use std::path::Path;

#[cfg(not(target_arch = "wasm32"))]
pub use disk::{extension, open, read_bytes, read_sibling, room_of, save, save_level};
use error::Fault;
pub use error::FileError;
pub use format::{Format, write_level};
pub use level::{level_to_ron, plan_from_rows, write_tour};
pub use scan::Scan;
pub use versioned::{has_field, read_versioned, to_ron};

use crate::grid::{Dir, Grid, Hand, Lattice, MAX_AREA, MAX_SIDE, Plan};
use crate::i18n::{Phrase, phrase};

/// The longest file that is read: 256 MiB.
pub const MAX_BYTES: usize = 1 << 28;

/// Fetches a file that another one names, relative to that one: the image of a ROS map.
pub type Sibling<'a> = &'a dyn Fn(&str) -> std::io::Result<Vec<u8>>;

/// A plan with the words that go with it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Level {
    pub name: String,
    pub description: String,
    pub author: String,
    pub plan: Plan,
}

impl Level {
    /// A level with no description and no author.
    pub fn new(name: impl Into<String>, plan: Plan) -> Self {
        Self { name: name.into(), description: String::new(), author: String::new(), plan }
    }
}

/// A tour with its room.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct TourFile {
    pub level: Level,
    /// A strategy's id, or `optimal`, `offline`, `player` or `program`.
    pub strategy: String,
    pub hand: Hand,
    pub moves: Vec<Dir>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Content {
    Level(Level),
    Tour(TourFile),
}

/// A file that has been read.
#[derive(Clone, Debug, PartialEq)]
pub struct Document {
    pub content: Content,
    pub format: Format,
    /// What the user should know about how it was read.
    pub notices: Vec<Phrase>,
}

impl Document {
    pub fn level(&self) -> &Level {
        match &self.content {
            Content::Level(level) | Content::Tour(TourFile { level, .. }) => level,
        }
    }

    pub fn into_level(self) -> Level {
        match self.content {
            Content::Level(level) | Content::Tour(TourFile { level, .. }) => level,
        }
    }
}

/// How to read a file. The default leaves everything to the file, and a format ignores what it has no use for.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct ReadOptions {
    /// The shape of the cells, in place of the file's own. A file that names none has squares.
    pub lattice: Option<Lattice>,
    /// Pictures and ROS maps: pixels to a cell's side, at least 1. Otherwise it is chosen to keep doors open.
    pub cell_size: Option<u32>,
    /// Pictures and ROS maps: a pixel is free if its darkness, from 0 to 1, is below this.
    pub threshold: Option<f32>,
    /// Pictures, ROS maps, spreadsheets and text: swaps walls and floor.
    pub invert: bool,
}

impl ReadOptions {
    pub(crate) const THRESHOLDS: RangeInclusive<f32> = 0.0..=1.0;

    fn check(&self) -> Result<(), Phrase> {
        match self.threshold {
            Some(threshold) if !Self::THRESHOLDS.contains(&threshold) => {
                Err(phrase!("file-bad-threshold", threshold = threshold.to_string()))
            }
            _ if self.cell_size == Some(0) => Err(phrase!("file-bad-cell-size")),
            _ => Ok(()),
        }
    }
}

/// Reads a file of any format. `name` serves for messages, and to name a level that has no name.
pub fn read(name: &str, bytes: &[u8], options: &ReadOptions, sibling: Sibling<'_>) -> Result<Document, FileError> {
    recognise(name, bytes, options, sibling).map_err(|fault| fault.in_file(name))
}

fn recognise(name: &str, bytes: &[u8], options: &ReadOptions, sibling: Sibling<'_>) -> Result<Document, Fault> {
    if let Some(scan) = Scan::of_picture(name, bytes)? {
        return Ok(scan.document(options));
    }
    let text = decode::text(bytes)?;
    if let Some(scan) = Scan::of_text(name, &text, sibling)? {
        return Ok(scan.document(options));
    }
    let mut notices = Vec::new();
    let lattice = options.lattice.unwrap_or_default();
    let unnamed = |plan| Content::Level(Level::new(stem(name), plan));
    let (format, content) = if versioned::is_ron(&text) {
        notices.extend(decode::is_legacy(bytes).then(|| phrase!("file-legacy-encoding")));
        (Format::Ron, level::read(&text, &stem(name), options.lattice)?)
    } else if moving_ai::has_header(&text) {
        (Format::MovingAi, unnamed(moving_ai::read(&text, lattice)?))
    } else {
        (Format::Text, unnamed(text::read(&text, lattice, options.invert, &mut notices)?))
    };
    Ok(Document { content, format, notices })
}

fn stem(name: &str) -> String {
    Path::new(name).file_stem().unwrap_or_default().to_string_lossy().into_owned()
}

/// Every reader asks this before it builds a grid.
fn check_size(size: [usize; 3]) -> Result<(), Phrase> {
    if Grid::fits(size) {
        return Ok(());
    }
    let sides: Vec<_> = size[..if size[2] > 1 { 3 } else { 2 }].iter().map(usize::to_string).collect();
    Err(phrase!("file-grid-too-large", size = sides.join(" × "), side = MAX_SIDE, area = MAX_AREA))
}
