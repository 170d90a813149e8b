//! Tables that are no grid: each row tells of one cell, corner or passage. Whatever their numbers were taken to mean,
//! the room would be nonsense.

use rustc_hash::FxHashSet;

use super::table::{BLANK, SymbolKind, SymbolTable};
use crate::formats::Fault;
use crate::i18n::phrase;

/// A list has a few columns for each entry. A wider table may well have columns called X and Y.
const MOST_COLUMNS: usize = 12;
/// How many rows may stand above the names of the columns.
const MOST_TITLES: usize = 8;
/// Columns that together say where an entry lies.
const PLACE_COLUMNS: [&[&str]; 11] = [
    &["x", "y"],
    &["row", "col"],
    &["row", "column"],
    &["r", "c"],
    &["zeile", "spalte"],
    &["lat", "lon"],
    &["latitude", "longitude"],
    &["from", "to"],
    &["source", "target"],
    &["n", "e", "s", "w"],
    &["north", "east", "south", "west"],
];
/// Besides those from -1 to 1, the numbers that a grid of occupancies or pixels mostly has.
const CELL_VALUES: [f64; 4] = [100.0, 205.0, 254.0, 255.0];

/// Refuses a list. With `trusts_user`, as when flags name the symbols, only one that cannot be anything else.
pub fn unless_list(table: SymbolTable, trusts_user: bool) -> Result<SymbolTable, Fault> {
    match first_row_of_list(&table, trusts_user) {
        Some(y) => Err(Fault::on_line(table.rows[y].line, phrase!("file-list-not-grid"))),
        None => Ok(table),
    }
}

fn first_row_of_list(table: &SymbolTable, trusts_user: bool) -> Option<usize> {
    if table.width() > MOST_COLUMNS {
        return None;
    }
    let is_fields = table.kind == SymbolKind::Fields;
    let mut heads = (0..table.rows.len().min(MOST_TITLES)).filter(|_| is_fields);
    let head = heads.find(|&y| names_places(table, y) || is_entry(table, y));
    head.or_else(|| first_of_coordinates(table).filter(|_| table.width() == 2 && is_fields || !trusts_user))
}

fn fields(table: &SymbolTable, y: usize) -> impl Iterator<Item = &str> {
    table.row(y).filter(|&id| id != BLANK).map(|id| table.symbols[id].as_str())
}

fn number(field: &str) -> Option<f64> {
    field.parse().ok().filter(|number: &f64| number.is_finite())
}

/// Whether a row names the columns of a list, such as `x1`, `pos_y` or `X (m)`, and numbers follow below.
fn names_places(table: &SymbolTable, y: usize) -> bool {
    let names: Vec<_> = fields(table, y).map(str::to_lowercase).collect();
    let has = |wanted: &&str| {
        names.iter().any(|name| name.split(|letter: char| !letter.is_alphabetic()).any(|word| word == *wanted))
    };
    // The columns of a spreadsheet may be lettered, and then come in the order of the alphabet.
    let is_lettered = names.len() > 3 && names.iter().all(|name| name.len() == 1) && names.is_sorted();
    PLACE_COLUMNS.iter().any(|columns| columns.iter().all(has))
        && !is_lettered
        && names.iter().collect::<FxHashSet<_>>().len() == names.len()
        && y + 1 < table.rows.len()
        && fields(table, y + 1).any(|field| number(field).is_some())
}

/// Whether this row and the next have a place in a field, as `(3, 4)` or `"x": 3`.
fn is_entry(table: &SymbolTable, y: usize) -> bool {
    let is_pair = |field: &str| {
        let inside = field.strip_prefix(['(', '[']).and_then(|field| field.strip_suffix([')', ']']));
        inside.and_then(|inside| inside.split_once(',')).is_some_and(|(first, _)| number(first.trim()).is_some())
    };
    let is_keyed = |field: &&str| field.split_once([':', '=']).is_some_and(|(_, value)| number(value.trim()).is_some());
    let has_place = |y| fields(table, y).any(is_pair) || fields(table, y).filter(is_keyed).count() > 1;
    y + 1 < table.rows.len() && has_place(y) && has_place(y + 1)
}

/// The first row of numbers, if two of the first columns are coordinates: they seldom repeat as a pair, and both go
/// beyond what a cell would hold.
fn first_of_coordinates(table: &SymbolTable) -> Option<usize> {
    let width = table.width();
    let numbers: Vec<_> = table.symbols.iter().map(|symbol| number(symbol)).collect();
    let are_coordinates = |x: usize| {
        let pair = |y: usize| [table.at(x, y), table.at(x + 1, y)];
        let rows: Vec<_> = (0..table.rows.len()).filter(|&y| pair(y).iter().all(|&id| numbers[id].is_some())).collect();
        let pairs: FxHashSet<_> = rows.iter().map(|&y| pair(y)).collect();
        let is_far = |value: f64| value.abs() > 1.0 && (width == 2 || !CELL_VALUES.contains(&value));
        let goes_far = |side: usize| pairs.iter().filter_map(|pair| numbers[pair[side]]).any(is_far);
        // A closed outline ends with its first corner again, and a path may cross itself.
        let is_varied = pairs.len() > width && pairs.len() * 4 >= rows.len() * 3 || width == 2 && pairs.len() > 8;
        let is_list = is_varied && rows.len() * 2 > table.rows.len() && goes_far(0) && goes_far(1);
        rows.first().copied().filter(|_| is_list)
    };
    (0..width.saturating_sub(1).min(2)).find_map(are_coordinates)
}
