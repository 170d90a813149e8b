//! Rooms written as symbols. Each format is parsed into a [`SymbolTable`], whose symbols are then given their roles.

mod block;
mod brackets;
mod clues;
mod editors;
mod letters;
pub mod lists;
mod mazes;
pub mod npy;
mod numbers;
mod records;
pub mod sheet;
mod table;
mod usual;

use clues::Clues;
pub use table::SymbolTable;
use table::{BLANK, SymbolKind};

use super::legend::{Legend, Meaning};
use super::masks::{rim, without};
use super::outside::{self, Margin};
use super::rows::{Role, add_doubt};
use super::{Fault, FileError, Format, ParsedPlan, ReadOptions, Sibling, decode};
use crate::grid::{Cell, Grid, Lattice, Plan, Room};
use crate::i18n::phrase;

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
        plan_from_text(text, lattice, false)?.room().map_err(|fault| FileError::new("text", fault.into()))
    }
}

/// `doubts` says whether `?` is a cell in doubt.
pub fn plan_from_text(text: &str, lattice: Lattice, doubts: bool) -> Result<Plan, FileError> {
    let options = ReadOptions { lattice: Some(lattice), doubts, ..ReadOptions::default() };
    let reading = decode::text(text.as_bytes()).and_then(|text| read_text(&text, &options));
    reading.and_then(|reading| reading.ambiguity.map_or(Ok(reading.plan), Err)).map_err(|fault| fault.in_file("text"))
}

/// Reads structured formats: a level editor's file, or JSON or YAML with a size and a list of cells.
pub fn structured(text: &str, sibling: Sibling<'_>) -> Option<Result<SymbolTable, Fault>> {
    editors::tiled::table_of_xml(text, sibling).or_else(|| records::table(text, sibling))
}

/// Reads rows of letters, of fields, or of either in brackets.
pub(super) fn read_text(text: &str, options: &ReadOptions) -> Result<ParsedPlan, Fault> {
    let mut notices = Vec::new();
    let table = if let Some(table) = brackets::table(text, options, &mut notices) {
        lists::unless_list(table?, options.names_symbols())?
    } else if let Some(fault) = records::fault_of_object(text) {
        return Err(fault);
    } else if let Some(delimiter) = sheet::delimiter(text) {
        sheet::table(text, delimiter, options, &mut notices)?
    } else {
        let table = letters::table(block::rows(text, options, &mut notices)?, options, &mut notices)?;
        lists::unless_list(table, options.names_symbols())?
    };
    let mut reading = read(&table, options)?;
    reading.notices.splice(..0, notices);
    Ok(reading)
}

pub(super) fn read(table: &SymbolTable, options: &ReadOptions) -> Result<ParsedPlan, Fault> {
    table.check_size()?;
    // Every byte that could not be decoded has become the same symbol, so walls and floor might be mixed up.
    if let Some(cell) = table.first_cell_with(|id| table.symbols[id].contains(char::REPLACEMENT_CHARACTER)) {
        return Err(table.fault_at(cell, phrase!("file-not-utf8")));
    }

    let clues = Clues::of(table, options)?;
    let roles = &clues.roles;
    let mut grid = table.cells_with(|id| roles[id].is_some_and(|role| role != Role::Wall));
    let starts = table.cells_with(|id| matches!(roles[id], Some(Role::Start(_))));
    let [start, second] = [0, 1].map(|nth| starts.free_cells().nth(nth));
    let heading = start
        .and_then(|start| if let Some(Role::Start(heading)) = roles[table.symbol_at(start)] { heading } else { None });
    let second_start = start
        .zip(second)
        .map(|(first, second)| table.fault_at(second, phrase!("file-second-start-in-text", cell = first)));

    let legend =
        Legend::of(clues.present().map(|id| (table.name(id).to_owned(), Meaning::of(roles[id]), clues.counts[id])));
    let mut notices = [table.notices.clone(), legend.unused_names(options)].concat();
    let ambiguity = clues.ambiguity.clone().or(second_start);
    let told = legend.phrase().filter(|_| clues.has_guessed && ambiguity.is_none());
    notices.extend(told.map(|legend| phrase!("file-legend-guessed", legend = legend)));
    notices.extend((!options.invert && looks_inverted(table, &grid)).then(|| phrase!("file-may-be-inverted")));
    let outside =
        outside_of(table, &clues, &grid).filter(|outside| !options.start.is_some_and(|start| outside.is_free(start)));
    if let Some(outside) = &outside {
        grid = without(&grid, outside);
    }
    let lattice = options.lattice.or(table.lattice).unwrap_or_default();
    let mut plan = Plan { start, heading, ..Plan::new(grid.with_lattice(lattice)) };
    if roles.contains(&Some(Role::Doubt)) {
        for cell in table.cells_with(|id| roles[id] == Some(Role::Doubt)).free_cells() {
            add_doubt(&mut plan, cell).map_err(|cause| table.fault_at(cell, cause))?;
        }
    }
    Ok(ParsedPlan {
        plan,
        format: if table.kind == SymbolKind::Letters { Format::Text } else { Format::Csv },
        outside: outside.map(|outside| (outside.with_lattice(lattice), "file-drops-outside")),
        cell_size: None,
        legend,
        notices,
        ambiguity,
    })
}

/// Whether zeros run all round the rim with mostly ones inside them, which suggests that 0 means wall.
fn looks_inverted(table: &SymbolTable, free: &Grid) -> bool {
    let [width, height, _] = free.size();
    let is_nought = |cell| table.symbols[table.symbol_at(cell)] == "0";
    let within = || rim([width - 2, height - 2, 1]).map(|cell| cell.offset(1, 1));
    width.min(height) >= 5
        && rim(free.size()).all(is_nought)
        && within().filter(|&cell| free.is_free(cell)).count() * 3 < within().count()
}

/// Only blanks, or white pixel values, can be outside. Floor that is written out is never dropped.
fn outside_of(table: &SymbolTable, clues: &Clues<'_>, free: &Grid) -> Option<Grid> {
    let is_white = |id: usize| table.symbols[id].parse::<f32>().is_ok_and(|value| value > 200.0);
    let is_paper = |id| clues.roles[id] == Some(Role::Floor) && (id == BLANK || is_white(id));
    clues.present().find(|&id| is_paper(id))?;
    let paper = table.cells_with(is_paper);
    outside::find(free, Margin::Spaces).filter(|outside| outside.free_cells().all(|cell: Cell| paper.is_free(cell)))
}
