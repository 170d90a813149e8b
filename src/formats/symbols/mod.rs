//! Rooms that are written as symbols. Each kind of file gives a [`Table`], and one legend reads them all.

mod block;
mod brackets;
mod clues;
mod letters;
mod mazes;
mod npy;
mod numbers;
mod records;
mod sheet;
mod table;
mod tiled;
mod usual;

use clues::Clues;
pub use npy::table as array;
pub use sheet::write as write_sheet;
pub use table::Table;
use table::{BLANK, Kind};

use super::legend::{Legend, Meaning};
use super::masks::{rim, without};
use super::outside::{self, Blank};
use super::rows::Mark;
use super::{Fault, FileError, Format, ReadOptions, Reading, decode};
use crate::grid::{Cell, Grid, Lattice, Plan, Room};
use crate::i18n::{Phrase, phrase};

impl Room {
    /// Reads a room drawn as text: `#` is blocked, `.` is free, and `^`, `>`, `v`, `<` or `S` is the start. An empty
    /// line separates floors of cubes. Free cells that the start cannot reach are left out.
    ///
    /// ```
    /// use gridrover::{Lattice, Room};
    ///
    /// assert_eq!(Room::from_text(">..\n.#.\n...", Lattice::Square)?.cells(), 8);
    /// # Ok::<(), gridrover::FileError>(())
    /// ```
    ///
    /// # Errors
    /// If the text is no grid, has two starts or has no free cell. The error names the line and the cause.
    pub fn from_text(text: &str, lattice: Lattice) -> Result<Self, FileError> {
        let options = ReadOptions { lattice: Some(lattice), ..ReadOptions::default() };
        let reading = decode::text(text.as_bytes()).and_then(|text| read_text(&text, &options));
        let room_of = |reading: Reading| match reading.doubt {
            Some(doubt) => Err(doubt),
            None => Ok(reading.plan.room().map_err(Phrase::from)?),
        };
        reading.and_then(room_of).map_err(|fault| fault.in_file("text"))
    }
}

/// The table of a file that names its parts: a map from Tiled, or a size with a list of cells.
pub fn structured(text: &str) -> Option<Result<Table, Fault>> {
    tiled::table_of_xml(text).or_else(|| records::table(text))
}

/// Reads rows of letters, of fields, or of either in brackets.
pub(super) fn read_text(text: &str, options: &ReadOptions) -> Result<Reading, Fault> {
    let mut notices = Vec::new();
    let table = if let Some(table) = brackets::table(text, options, &mut notices) {
        table?
    } else if let Some(fault) = records::fault_of_object(text) {
        return Err(fault);
    } else if let Some(delimiter) = sheet::delimiter(text) {
        sheet::table(text, delimiter, &mut notices)?
    } else {
        letters::table(block::rows(text, options, &mut notices)?, options, &mut notices)?
    };
    let mut reading = read(&table, options)?;
    reading.notices.splice(..0, notices);
    Ok(reading)
}

pub(super) fn read(table: &Table, options: &ReadOptions) -> Result<Reading, Fault> {
    table.check_size()?;
    let clues = Clues::of(table, options)?;
    let marks = &clues.marks;
    let mut grid = table.cells_with(|id| marks[id].is_some_and(|mark| mark != Mark::Wall));
    let starts = table.cells_with(|id| matches!(marks[id], Some(Mark::Start(_))));
    let [start, second] = [0, 1].map(|nth| starts.free_cells().nth(nth));
    let heading = start
        .and_then(|start| if let Some(Mark::Start(heading)) = marks[table.symbol_at(start)] { heading } else { None });
    let second_start = start
        .zip(second)
        .map(|(first, second)| table.fault_at(second, phrase!("file-second-start-in-text", cell = first)));

    let legend =
        Legend::of(clues.present().map(|id| (table.name(id).to_owned(), Meaning::of(marks[id]), clues.counts[id])));
    let mut notices = legend.unused_names(options);
    let doubt = clues.doubt.clone().or(second_start);
    let told = legend.phrase().filter(|_| clues.has_guessed && doubt.is_none());
    notices.extend(told.map(|legend| phrase!("file-legend-guessed", legend = legend)));
    notices.extend((!options.invert && is_mere_ring(table, &grid)).then(|| phrase!("file-may-be-inverted")));
    let outside =
        outside_of(table, &clues, &grid).filter(|outside| !options.start.is_some_and(|start| outside.is_free(start)));
    if let Some(outside) = &outside {
        grid = without(&grid, outside);
    }
    let lattice = options.lattice.unwrap_or_default();
    Ok(Reading {
        plan: Plan { grid: grid.with_lattice(lattice), start, heading, battery: None },
        format: if table.kind == Kind::Letters { Format::Text } else { Format::Csv },
        outside: outside.map(|outside| (outside.with_lattice(lattice), "file-drops-outside")),
        cell_size: None,
        legend,
        notices,
        doubt,
    })
}

/// Whether noughts run all round the rim, with mostly ones just within them, as walls would.
fn is_mere_ring(table: &Table, free: &Grid) -> bool {
    let [width, height, _] = free.size();
    let is_nought = |cell| table.symbols[table.symbol_at(cell)] == "0";
    let within = || rim([width - 2, height - 2, 1]).map(|cell| cell.offset(1, 1));
    width.min(height) >= 5
        && rim(free.size()).all(is_nought)
        && within().filter(|&cell| free.is_free(cell)).count() * 3 < within().count()
}

/// Only what is left blank can be a margin, or the white of a picture that was saved as numbers. A floor that is
/// written out reaches as far as it is written.
fn outside_of(table: &Table, clues: &Clues<'_>, free: &Grid) -> Option<Grid> {
    let is_white = |id: usize| table.symbols[id].parse::<f32>().is_ok_and(|value| value > 200.0);
    let is_paper = |id| clues.marks[id] == Some(Mark::Floor) && (id == BLANK || is_white(id));
    clues.present().find(|&id| is_paper(id))?;
    let paper = table.cells_with(is_paper);
    outside::find(free, Blank::Spaces).filter(|outside| outside.free_cells().all(|cell: Cell| paper.is_free(cell)))
}

pub fn write_text(plan: &Plan) -> String {
    plan.rows().join("\n") + "\n"
}
