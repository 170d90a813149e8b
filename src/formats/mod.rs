//! The file formats. Reading goes by content and writing by extension.

mod decode;
mod detect;
#[cfg(not(target_arch = "wasm32"))]
mod disk;
mod error;
mod format;
#[cfg(not(target_arch = "wasm32"))]
mod interrupts;
mod legend;
mod level;
mod masks;
mod moving_ai;
mod options;
mod outside;
pub mod packed;
mod pixels;
mod rows;
mod spreadsheet;
mod symbols;
#[cfg(test)]
mod tests;
mod versioned;

use std::path::Path;

pub use decode::{strict_text, text};
use detect::Decoded;
pub use detect::{ImportFile, Opened};
#[cfg(not(target_arch = "wasm32"))]
pub use disk::{check_writable, extension, files_in, open, read_bytes, read_sibling, room_of, save, walk_folder};
pub use error::{Fault, FileError};
pub use format::{Format, write_level};
#[cfg(not(target_arch = "wasm32"))]
pub use interrupts::defer_signals;
pub use legend::{Legend, Meaning};
pub use level::{level_to_ron, plan_from_rows, write_tour};
pub use options::ReadOptions;
pub use pixels::Colour;
#[cfg(feature = "app")]
pub use pixels::codec::read_within as read_picture_within;
pub use spreadsheet::{as_typed, escape_formula, for_excel};
pub use symbols::plan_from_text;
pub use versioned::{has_field, line_at, read_versioned, to_compact_ron, to_ron};

use crate::grid::{Cell, Dir, Grid, Hand, MAX_AREA, MAX_SIDE, Plan, PlanFault, Room};
use crate::i18n::{Phrase, phrase};
use crate::puzzle::PuzzleKind;
use crate::scenery::Scenery;

/// The longest file that is read: 256 MiB.
pub const MAX_BYTES: usize = 1 << 28;

/// Fetches a file that another one names, relative to that one: the image of a ROS map.
pub type Sibling<'a> = &'a dyn Fn(&str) -> std::io::Result<Vec<u8>>;

/// A plan with its name and other metadata.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Level {
    pub name: String,
    pub description: String,
    pub author: String,
    pub scenery: Option<Scenery>,
    /// With none, the room is explored blind. A plan with cells in doubt is always [`PuzzleKind::InDoubt`].
    pub puzzle: Option<PuzzleKind>,
    pub plan: Plan,
}

impl Level {
    /// In letters.
    pub const LONGEST_TIP: usize = 400;

    pub fn new(name: impl Into<String>, plan: Plan) -> Self {
        let puzzle = (!plan.doubts.is_empty()).then_some(PuzzleKind::InDoubt);
        Self { name: name.into(), description: String::new(), author: String::new(), scenery: None, puzzle, plan }
    }

    /// What its author tells a player. A generated level's description is only the command that makes it again.
    pub fn tip(&self) -> Option<&str> {
        let text = self.description.trim();
        let end = text.char_indices().nth(Self::LONGEST_TIP).map_or(text.len(), |(end, _)| end);
        Some(&text[..end]).filter(|text| !text.is_empty() && !text.starts_with("gridrover "))
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct TourFile {
    pub level: Level,
    /// A strategy's id, or `optimal`, `offline`, `player` or `program`.
    pub strategy: String,
    pub hand: Hand,
    pub moves: Vec<Dir>,
}

impl TourFile {
    /// Whether a tour with this `strategy` was planned with the map.
    pub fn is_planned_by(strategy: &str) -> bool {
        matches!(strategy, "optimal" | "offline")
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Content {
    Level(Level),
    Tour(TourFile),
}

#[derive(Clone, Debug, PartialEq)]
pub struct Document {
    pub content: Content,
    pub format: Format,
    /// What the user should know about how it was read.
    pub notices: Vec<Phrase>,
    /// Empty for a level, whose letters are fixed.
    pub legend: Legend,
    /// Blank cells that are blocked because they lie outside the building.
    pub outside: Option<Grid>,
    /// In pixels, for a file that has them.
    pub cell_size: Option<u32>,
    /// An ambiguity that the user must resolve. Only [`ImportFile::document`] returns a document that has one.
    pub ambiguity: Option<FileError>,
}

impl Document {
    /// Changes the plan. A tour becomes a plain level if its start, heading or battery changes.
    pub fn adjust(&mut self, change: impl FnOnce(&mut Plan)) {
        let (Content::Level(level) | Content::Tour(TourFile { level, .. })) = &mut self.content;
        let robot = |plan: &Plan| (plan.start, plan.heading, plan.battery);
        let before = robot(&level.plan);
        change(&mut level.plan);
        if robot(&level.plan) != before
            && let Content::Tour(tour) = &self.content
        {
            self.content = Content::Level(tour.level.clone());
        }
    }

    /// The part that the start can reach. Where there is none, the cause says what may help in this format.
    pub fn room(&self) -> Result<Room, Phrase> {
        let plan = &self.level().plan;
        plan.room().map_err(|fault| match (fault, self.format) {
            (PlanFault::NoFreeCell, Format::Text | Format::Csv | Format::MovingAi) => phrase!("file-no-floor-symbol"),
            (PlanFault::NoFreeCell, Format::Picture) if self.cell_size == Some(1) => phrase!("file-no-light-pixel"),
            (PlanFault::NoFreeCell, Format::Picture) => phrase!("file-no-light-cell"),
            (PlanFault::StartBlocked(cell), _) if plan.grid.index(cell).is_none() => {
                let [width, height, floors] = plan.grid.size().map(|side| side as i32);
                phrase!("file-start-beyond", cell = cell, last = Cell { x: width - 1, y: height - 1, z: floors - 1 })
            }
            _ => fault.into(),
        })
    }

    /// Notes on the floor that `room` leaves out. If it is much, they say which part is taken and how to take another.
    pub fn left_out(&self, room: &Room) -> Vec<Phrase> {
        let mut notes =
            Vec::from_iter((room.left_out() > 0).then(|| phrase!("file-left-out", count = room.left_out())));
        if room.left_out() * 10 >= room.cells() {
            let other = self.level().plan.grid.parts().into_iter().find(|&(cell, _)| !room.is_free(cell));
            notes.extend(other.map(|(cell, count)| {
                phrase!("file-other-part", taken = room.cells(), start = room.start(), count = count, cell = cell)
            }));
        }
        notes
    }

    fn unambiguous(mut self) -> Result<Self, FileError> {
        self.ambiguity.take().map_or(Ok(self), Err)
    }

    pub fn level(&self) -> &Level {
        let (Content::Level(level) | Content::Tour(TourFile { level, .. })) = &self.content;
        level
    }

    pub fn into_level(self) -> Level {
        let (Content::Level(level) | Content::Tour(TourFile { level, .. })) = self.content;
        level
    }
}

/// The result of reading any format but RON.
struct ParsedPlan {
    plan: Plan,
    format: Format,
    legend: Legend,
    /// The cells outside the building, and the id of the note about them.
    outside: Option<(Grid, &'static str)>,
    cell_size: Option<u32>,
    notices: Vec<Phrase>,
    ambiguity: Option<Fault>,
}

impl ParsedPlan {
    fn into_document(mut self, name: &str) -> Document {
        if let Some((cells, message)) = &self.outside {
            self.notices.extend(cells.free_cells().next().map(|cell| phrase!(*message, cell = cell)));
        }
        Document {
            content: Content::Level(Level::new(stem(name), self.plan)),
            format: self.format,
            notices: self.notices,
            legend: self.legend,
            outside: self.outside.map(|(cells, _)| cells),
            cell_size: self.cell_size,
            ambiguity: self.ambiguity.map(|fault| fault.in_file(name)),
        }
    }
}

/// Reads a file of any format. `name` serves for messages, and to name a level that has no name.
pub fn read(name: &str, bytes: &[u8], options: &ReadOptions, sibling: Sibling<'_>) -> Result<Document, FileError> {
    let document = Decoded::of(bytes, sibling).and_then(|source| source.document(name, options));
    document.map_err(|fault| fault.in_file(name))?.unambiguous()
}

pub fn has_extension(file: impl AsRef<Path>, extensions: &[&str]) -> bool {
    file.as_ref().extension().is_some_and(|own| extensions.iter().any(|known| own.eq_ignore_ascii_case(known)))
}

fn stem(name: &str) -> String {
    Path::new(name).file_stem().unwrap_or_default().to_string_lossy().into_owned()
}

/// Readers call this before they allocate a grid.
fn check_size(size: [usize; 3]) -> Result<(), Phrase> {
    if Grid::fits(size) {
        return Ok(());
    }
    let sides: Vec<_> = size[..if size[2] > 1 { 3 } else { 2 }].iter().map(usize::to_string).collect();
    Err(phrase!("file-grid-too-large", size = sides.join(" × "), side = MAX_SIDE, area = MAX_AREA))
}

/// The names of the files that reading this one would ask for, such as a ROS map's picture.
pub fn siblings_of(name: &str, bytes: &[u8]) -> Vec<String> {
    let asked_for = std::cell::RefCell::new(Vec::new());
    let refuse = |sibling: &str| {
        asked_for.borrow_mut().push(sibling.to_owned());
        Err(std::io::ErrorKind::NotFound.into())
    };
    _ = read(name, bytes, &ReadOptions::default(), &refuse);
    asked_for.into_inner()
}
