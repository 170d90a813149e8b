//! Mazes that spend several letters on a cell, so as to look square, or that draw their walls between the squares.

use std::collections::BTreeSet;

use super::table::{BLANK, Id, SymbolTable};
use super::usual::{is_among, letter_of};
use crate::formats::ReadOptions;
use crate::formats::rows::Role;
use crate::i18n::{Phrase, phrase};

/// A smaller drawing may have any pattern by chance.
const LEAST_SIDE: usize = 5;
const ACROSS: &str = "-─━═";
const UPRIGHT: &str = "|│┃║";
/// What Gridrover writes. A room in these letters must come back as it was saved.
const OWN_LETTERS: &str = "#.S^>v<";

/// The table with one column and one row for each cell.
pub fn with_square_cells(table: SymbolTable, options: &ReadOptions, notices: &mut Vec<Phrase>) -> SymbolTable {
    if let Some(letters) = options.letters_per_cell {
        let columns = (0..table.width()).step_by(letters.max(1) as usize).collect();
        return merged(table, columns);
    }
    if table.floors > 1 || table.ragged.is_some() {
        return table;
    }
    if let Some(pitch) = pitch_of_posts(&table) {
        notices.extend((pitch > 2).then(|| phrase!("file-walls-between")));
        return between_posts(table, pitch);
    }
    if is_drawn_with_underscores(&table) {
        notices.push(phrase!("file-walls-between"));
        return with_underscores_as_rows(table);
    }
    let Some(letters) = [3, 2].into_iter().find(|&letters| is_stretched(&table, letters)) else { return table };
    let counts = table.counts();
    if (0..counts.len()).all(|id| counts[id] == 0 || is_among(&table.symbols[id], OWN_LETTERS)) {
        notices.push(phrase!("file-may-be-wide", letters = letters));
        return table;
    }
    notices.push(phrase!("file-is-wide", letters = letters));
    let columns = (0..table.width()).step_by(letters).collect();
    merged(table, columns)
}

/// Merges each run from one of `columns` to the next into its rarest symbol, so that a start beats the floor.
fn merged(table: SymbolTable, columns: Vec<usize>) -> SymbolTable {
    let counts = table.counts();
    let rows = table.all_rows();
    table.redrawn(&columns, &rows, |table, [index, _], [first, y]| {
        let end = columns.get(index + 1).copied().unwrap_or(table.width());
        (first..end).map(|x| table.at(x, y)).min_by_key(|&id| (id == BLANK, counts[id])).unwrap_or(BLANK)
    })
}

/// Whether each cell is so many letters wide, but only one high.
fn is_stretched(table: &SymbolTable, letters: usize) -> bool {
    let counts = table.counts();
    let is_one_cell = |x: usize, y: usize| {
        let mut ids = (x..x + letters).map(|x| table.at(x, y));
        let is_bracketed = table.symbols[table.at(x, y)] == "[" && table.symbols[table.at(x + letters - 1, y)] == "]";
        is_bracketed || ids.clone().any(|id| counts[id] == 1) || ids.all(|id| id == table.at(x, y))
    };
    let height = table.rows.len();
    let repeats_rows = (1..height).filter(|y| y % letters > 0).all(|y| table.row(y).eq(table.row(y - 1)));
    table.width().is_multiple_of(letters)
        && table.width() >= LEAST_SIDE * letters
        && height >= LEAST_SIDE
        && !repeats_rows
        && (0..height).all(|y| (0..table.width()).step_by(letters).all(|x| is_one_cell(x, y)))
}

/// How far apart the posts are, if the drawing is a micromouse maze: `o---o` in every other row, and `|` between them.
/// Lines that draw boxes need no posts where they run straight on.
fn pitch_of_posts(table: &SymbolTable) -> Option<usize> {
    let [width, height, _] = table.size();
    let corner = table.at(0, 0);
    let is = |x, y, letters| is_among(&table.symbols[table.at(x, y)], letters);
    let is_box_line = |id: Id| letter_of(&table.symbols[id]).is_some_and(|letter| ('─'..='╿').contains(&letter));
    let has_box_lines = is_box_line(corner);
    let is_post = |x, y| if has_box_lines { is_box_line(table.at(x, y)) } else { table.at(x, y) == corner };
    let fits = |pitch: usize| {
        let fits_at = |x: usize, y: usize| match (x.is_multiple_of(pitch), y.is_multiple_of(2)) {
            (true, true) => is_post(x, y) || !has_box_lines && (table.at(x, y) == BLANK || is(x, y, "-|")),
            (false, true) => is(x, y, ACROSS) || !is_post(x, y) && !is(x, y, UPRIGHT),
            (true, false) => is(x, y, UPRIGHT) || !is_post(x, y) && !is(x, y, ACROSS),
            (false, false) => !is_post(x, y) && !is(x, y, "|-+"),
        };
        let crossings = || (0..height).step_by(2).flat_map(|y| (0..width).step_by(pitch).map(move |x| (x, y)));
        (width - 1).is_multiple_of(pitch)
            && width > if has_box_lines { 3 } else { 2 } * pitch
            && (0..height).all(|y| (0..width).all(|x| fits_at(x, y)))
            && crossings().filter(|&(x, y)| is_post(x, y)).count() * 4 >= crossings().count() * 3
    };
    let has = |letters| table.symbols.iter().any(|symbol| is_among(symbol, letters));
    let is_drawn_so = (has_box_lines || is(0, 0, "o+.O*#")) && has(ACROSS) && has(UPRIGHT);
    (2..=6).find(|&pitch| is_drawn_so && height >= LEAST_SIDE && height % 2 == 1 && fits(pitch))
}

/// One cell for each post, wall and square. Any letter within a square is floor or the start.
fn between_posts(mut table: SymbolTable, pitch: usize) -> SymbolTable {
    table.roles.push((table.at(0, 0), Role::Wall));
    let columns = (0..table.width()).filter(|x| x % pitch <= 1).collect();
    let mut table = merged(table, columns);
    let squares = (1..table.rows.len()).step_by(2).flat_map(|y| table.row(y).skip(1).step_by(2));
    let is_no_start = |&id: &Id| id != BLANK && !is_among(&table.symbols[id], "SsPAR@");
    let written: BTreeSet<_> = squares.filter(is_no_start).collect();
    table.roles.extend(written.into_iter().map(|id| (id, Role::Floor)));
    table
}

/// Whether the walls are `|` beside a square and `_` under it.
fn is_drawn_with_underscores(table: &SymbolTable) -> bool {
    let (Some(bar), Some(underscore)) = (table.find("|"), table.find("_")) else { return false };
    let counts = table.counts();
    let fits = |x: usize, y: usize| match table.at(x, y) {
        id if id == bar => y > 0 && x.is_multiple_of(2),
        id => id == underscore || id == BLANK || counts[id] == 1 || table.symbols[id] == "." && x.is_multiple_of(2),
    };
    table.width() >= LEAST_SIDE
        && table.width() % 2 == 1
        && table.rows.len() > 2
        && counts[BLANK] > 0
        && table.row(0).any(|id| id == underscore)
        && (0..table.rows.len()).all(|y| (0..table.width()).all(|x| fits(x, y)))
}

fn with_underscores_as_rows(mut table: SymbolTable) -> SymbolTable {
    let underscore: Id = table.find("_").unwrap_or(BLANK);
    table.roles.push((underscore, Role::Wall));
    let columns: Vec<_> = (0..table.width()).collect();
    let rows: Vec<_> = (1..2 * table.rows.len()).map(|row| row / 2).collect();
    table.redrawn(&columns, &rows, |table, [x, y], [_, row]| match (table.at(x, row), y % 2 == 0) {
        (id, true) if id == underscore || x % 2 == 0 => underscore,
        (id, false) if id != underscore && table.symbols[id] != "." => id,
        _ => BLANK,
    })
}
