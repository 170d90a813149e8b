//! Rows of letters as a table: one grapheme a cell, or more where the drawing is spread out.

use unicode_segmentation::UnicodeSegmentation;

use super::mazes;
use super::table::{BLANK, RowStart, SymbolKind, SymbolTable, TableBuilder};
use super::usual::{self, GOALS, is_among};
use crate::formats::rows::{Role, Row, check_floors};
use crate::formats::{Fault, ReadOptions, check_size};
use crate::grid::{Lattice, MAX_AREA, MAX_SIDE};
use crate::i18n::{Phrase, phrase};

const SPACES: &[char] = &[' ', '\u{a0}'];

fn indentation(row: &Row<'_>) -> usize {
    row.text.chars().take_while(|letter| letter.is_whitespace()).count()
}

fn unindent(rows: &mut [Row<'_>], lattice: Lattice) {
    let written = rows.iter().filter(|row| !row.text.trim_start().is_empty());
    let common = written.map(indentation).min().unwrap_or(0);
    let indents_odd_rows = (0..).zip(&*rows).all(|(y, row)| indentation(row) == common + y % 2);
    let is_honeycomb = lattice.shifts_odd_rows() && indents_odd_rows;
    for row in rows {
        let letters = if is_honeycomb { indentation(row) } else { common };
        row.text = row.text.char_indices().nth(letters).map_or("", |(index, _)| &row.text[index..]);
        row.column += letters;
    }
}

fn has_floor_letter(rows: &[Row<'_>]) -> bool {
    let may_be_floor = |letter: &str| {
        let role = usual::role(letter, SymbolKind::Letters);
        !letter.starts_with(SPACES) && !is_among(letter, GOALS) && role.is_none_or(|role| role == Role::Floor)
    };
    rows.iter().any(|row| row.text.graphemes(true).any(may_be_floor))
}

/// Whether there is a space after each cell, as in `# . #`. Walls alone can look so by chance, so more is checked.
fn is_spaced(rows: &[Row<'_>]) -> bool {
    let alternates =
        |row: &Row<'_>| row.text.trim().graphemes(true).skip(1).step_by(2).all(|letter| letter.starts_with(SPACES));
    let has_wall_all_along =
        || rows.len() >= 3 && rows[0].text.split(SPACES).take(4).filter(|cell| !cell.is_empty()).count() == 4;
    rows.iter().any(|row| row.text.trim().contains(SPACES))
        && rows.iter().all(alternates)
        && (has_floor_letter(rows) || has_wall_all_along())
}

/// Refuses what is too large however it is spaced, before its letters are studied.
fn check_extent(rows: &[Row<'_>]) -> Result<(), Fault> {
    let Some(widest) = rows.iter().max_by_key(|row| row.text.len()) else { return Ok(()) };
    if widest.text.len() <= MAX_SIDE && widest.text.len() * rows.len() <= MAX_AREA {
        return Ok(());
    }
    let letters =
        if widest.text.is_ascii() { widest.text.len() } else { widest.text.graphemes(true).take(4 * MAX_SIDE).count() };
    let head: Vec<_> = widest.text.chars().take(200).collect();
    let is_one_cell =
        |[first, second]: &[char; 2]| SPACES.contains(second) || first == second && !".#01".contains(*first);
    let width = if head.as_chunks().0.iter().all(is_one_cell) { letters.div_ceil(2) } else { letters };
    // The rows may be those of many floors.
    if width <= MAX_SIDE && width * rows.len() <= MAX_AREA {
        return Ok(());
    }
    check_size([width, rows.len(), 1]).map_err(|cause| Fault::on_line(rows[0].line, cause))
}

/// How many floors the empty lines make.
fn floors(rows: &[Row<'_>], lattice: Lattice, notices: &mut Vec<Phrase>) -> Result<usize, Fault> {
    let floors: Vec<_> = rows.chunk_by(|above, below| above.line + 1 >= below.line).collect();
    let evenness = check_floors(&floors);
    if lattice.has_floors() {
        return evenness.map(|()| floors.len());
    } else if evenness.is_ok() && floors.len() > 1 && floors[0].len() > 1 {
        notices.push(phrase!("file-may-have-floors", floors = floors.len()));
    }
    Ok(1)
}

/// An emoji is as wide as two spaces.
fn has_wide_letters(rows: &[Row<'_>]) -> bool {
    let is_wide = |letter: char| matches!(letter, '⬛' | '⬜' | '\u{fe0f}' | '\u{1f300}'..);
    let pairs_up = |row: &Row<'_>| row.text.replace("  ", "").chars().all(is_wide);
    rows.iter().all(|row| !row.text.is_ascii() && pairs_up(row))
}

pub fn table(mut rows: Vec<Row<'_>>, options: &ReadOptions, notices: &mut Vec<Phrase>) -> Result<SymbolTable, Fault> {
    let lattice = options.lattice.unwrap_or_default();
    unindent(&mut rows, lattice);
    check_extent(&rows)?;
    let is_spaced = options.letters_per_cell.is_none() && is_spaced(&rows);
    if let Some(row) = rows.iter().find(|row| is_spaced && indentation(row) % 2 == 1) {
        return Err(Fault::on_line(row.line, phrase!("file-shifted-row")));
    }
    let has_wide_letters = has_wide_letters(&rows);
    let mut builder = TableBuilder::new(SymbolKind::Letters);
    for row in &rows {
        let place = RowStart { line: row.line, column: row.column };
        if has_wide_letters {
            builder.add_row(place, row.text.replace("  ", " ").graphemes(true))?;
        } else if row.text.is_ascii() {
            builder.add_row(place, (0..row.text.len()).map(|at| &row.text[at..=at]))?;
        } else {
            builder.add_row(place, row.text.graphemes(true))?;
        }
    }
    let mut table = builder.finish()?;
    table.floors = floors(&rows, lattice, notices)?;
    Ok(if is_spaced { unspaced(table, &rows) } else { mazes::with_square_cells(table, options, notices) })
}

fn unspaced(table: SymbolTable, rows: &[Row<'_>]) -> SymbolTable {
    let columns: Vec<_> = (0..table.width()).step_by(2).collect();
    let all_rows = table.all_rows();
    let mut table = table.cropped(&columns, &all_rows);
    if !has_floor_letter(rows) {
        return table;
    }
    let length = |y: usize| table.row(y).rposition(|id| id != BLANK).map_or(0, |last| last + 1);
    let is_flush = || rows.iter().all(|row| indentation(row) == 0);
    if let Some(short) = (0..rows.len()).find(|&y| length(y) < table.width() && is_flush()) {
        let cause = phrase!("file-ragged", found = length(short), wanted = table.width());
        table.ragged = Some(Fault::on_line(rows[short].line, cause));
    }
    table
}
