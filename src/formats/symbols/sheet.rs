//! Grids from a spreadsheet, saved as CSV or TSV, and numbers with spaces between them.

use super::block::is_prose;
use super::lists;
use super::table::{BLANK, Id, RowStart, SymbolKind, SymbolTable, TableBuilder, plain_field};
use super::usual::{self, is_known, letter_of};
use crate::formats::decode::filled_lines;
use crate::formats::rows::Role;
use crate::formats::{Fault, ReadOptions, check_size};
use crate::grid::{MAX_AREA, MAX_SIDE, Plan};
use crate::i18n::{Phrase, excerpt, phrase};

#[derive(Clone, Copy, PartialEq, Eq)]
enum FieldKind {
    Blank,
    /// With its usual role, or `None` for an unknown symbol that repeats like a cell.
    Cell(Option<Role>),
    Number,
    Word,
}

impl FieldKind {
    fn of(symbol: &str) -> Self {
        match usual::role(symbol, SymbolKind::Fields) {
            _ if symbol.is_empty() => Self::Blank,
            Some(role) => Self::Cell(Some(role)),
            None if symbol.parse::<f64>().is_ok() => Self::Number,
            None => Self::Word,
        }
    }
}

/// The field delimiter that most of the first lines use, if the text is a spreadsheet.
pub fn delimiter(text: &str) -> Option<u8> {
    let lines: Vec<_> =
        filled_lines(text).take(64).map(|(_, line)| line[..line.floor_char_boundary(400)].trim_start()).collect();
    let is_record = |line: &str, delimiter: u8| {
        let fields: Vec<_> = line.split(char::from(delimiter)).map(plain_field).collect();
        let is_word = |field: &&String| FieldKind::of(field) == FieldKind::Word && letter_of(field).is_none();
        fields.len() > 1 && fields.iter().filter(is_word).count() * 2 < fields.len()
    };
    // On a tie the last wins, since a comma may also be a decimal sign.
    let votes = b",;\t".map(|delimiter| (delimiter, lines.iter().filter(|line| is_record(line, delimiter)).count()));
    let (delimiter, records) = votes.into_iter().max_by_key(|&(_, records)| records)?;
    let drawn = lines.iter().filter(|line| line.len() > 1 && !is_prose(line, is_known));
    if records > drawn.filter(|line| !line.contains(char::from(delimiter))).count() {
        return Some(delimiter);
    }
    // Single digits with spaces between them are a text room, and so are runs of digits with gaps.
    let values = |line: &str| line.split_whitespace().map(|word| word.parse::<f64>().ok()).collect::<Option<Vec<_>>>();
    let is_numbers =
        |line: &&&str| values(line.trim_end_matches(['e', '+', '-'])).is_some_and(|values| values.len() > 1);
    let is_value =
        |word: &str| word.contains(['.', '-']) || word.len() > 1 && word.len() <= 3 && !word.starts_with('0');
    let is_run = |word: &str| word.len() > 1 && !is_value(word);
    let rows: Vec<_> = lines.iter().rev().take_while(is_numbers).collect();
    // Shorter lines above them give sizes and places.
    let length = |line: &str| line.split_whitespace().count();
    let longest = rows.iter().map(|line| length(line)).max().unwrap_or(0);
    let words = || rows.iter().filter(|line| length(line) * 2 > longest).flat_map(|line| line.split_whitespace());
    (rows.len() * 2 >= lines.len() && words().any(is_value) && !words().any(is_run)).then_some(b' ')
}

/// Refuses what is too large before its fields are studied.
fn check_extent(text: &str, delimiter: u8) -> Result<(), Fault> {
    if text.len() <= MAX_AREA {
        return Ok(());
    }
    let mut fields = 0;
    let mut values = 0;
    let mut widest = 0;
    for line in text.lines().map(str::as_bytes) {
        let ends = line.iter().zip(line.iter().skip(1));
        let in_line: u32 = ends.map(|(&byte, &next)| u32::from(byte != delimiter && next == delimiter)).sum();
        // A line's last value is not counted, which allows for a row label.
        values += in_line as usize;
        widest = widest.max(in_line as usize);
        fields += if delimiter == b' ' { 0 } else { memchr::memchr_iter(delimiter, line).count() };
    }
    // Headings and blank margins may come on top of the largest grid.
    let is_too_large = values > MAX_AREA + 2 * widest.min(MAX_SIDE) || fields > MAX_AREA + MAX_AREA / 8;
    if is_too_large { Err(phrase!("file-too-many-values").into()) } else { Ok(()) }
}

/// All of the sheet, with its titles and labels.
fn whole_sheet(text: &str, delimiter: u8) -> Result<SymbolTable, Fault> {
    check_extent(text, delimiter)?;
    let mut builder = TableBuilder::new(SymbolKind::Fields);
    if delimiter == b' ' {
        for (line, text) in filled_lines(text) {
            builder.add_row(RowStart { line, column: 1 }, text.split_whitespace())?;
        }
        return builder.finish();
    }
    let mut reader =
        csv::ReaderBuilder::new().has_headers(false).flexible(true).delimiter(delimiter).from_reader(text.as_bytes());
    let mut record = csv::StringRecord::new();
    let mut records = 0;
    while reader.read_record(&mut record).map_err(|error| Phrase::from(error.to_string()))? {
        // The position is the one before any empty lines.
        let (line, offset) = record.position().map_or((1, 0), |place| (place.line() as usize, place.byte() as usize));
        let line = line + text.as_bytes()[offset..].iter().take_while(|&&byte| byte == b'\n').count();
        records += 1;
        if record.len().max(records) > 2 * MAX_SIDE {
            check_size([record.len(), records, 1]).map_err(|cause| Fault::on_line(line, cause))?;
        }
        builder.add_row(RowStart { line, column: 1 }, record.iter())?;
    }
    builder.finish()
}

struct Spreadsheet {
    table: SymbolTable,
    fields: Vec<FieldKind>,
}

impl Spreadsheet {
    fn of(table: SymbolTable) -> Self {
        let mut fields: Vec<_> = table.symbols.iter().map(|symbol| FieldKind::of(symbol)).collect();
        let mut first_rows = vec![None; fields.len()];
        let counts = table.counts();
        for y in 0..table.rows.len() {
            for id in table.row(y).skip(1) {
                let is_unknown = matches!(fields[id], FieldKind::Number | FieldKind::Word);
                if is_unknown && *first_rows[id].get_or_insert(y) < y && counts[id] > 2 {
                    fields[id] = FieldKind::Cell(None);
                }
            }
        }
        Self { table, fields }
    }

    fn filled(&self, y: usize) -> impl Iterator<Item = Id> + Clone {
        self.table.row(y).filter(|&id| id != BLANK)
    }

    fn is_blank(&self, y: usize) -> bool {
        self.filled(y).next().is_none()
    }

    /// Whether the symbols number rows or columns: 0, 1, 2 or 1, 2, 3 and so on.
    fn counts_up(&self, ids: impl Iterator<Item = Id> + Clone) -> bool {
        let numbers = ids.filter(|&id| id != BLANK).map(|id| self.table.symbols[id].parse::<usize>().ok());
        let counts_from = |first: usize| numbers.clone().zip(first..).all(|(number, wanted)| number == Some(wanted));
        numbers.clone().nth(2).is_some() && (counts_from(0) || counts_from(1))
    }

    /// Whether this could be a title, the grid's size, the names of the columns or a remark.
    fn is_heading(&self, y: usize) -> bool {
        let count = |wanted: fn(FieldKind) -> bool| self.table.row(y).filter(|&id| wanted(self.fields[id])).count();
        let words = count(|field| field == FieldKind::Word);
        let filled = self.filled(y).count();
        let is_size =
            filled <= 3 && filled < self.table.width() && count(|field| field == FieldKind::Number) * 2 > filled;
        words > 0 && words >= count(|field| matches!(field, FieldKind::Cell(_)))
            || is_size
            || self.counts_up(self.table.row(y))
    }

    /// The rows without the headings above the grid and the remarks below it.
    fn rows(&self, notices: &mut Vec<Phrase>) -> Vec<usize> {
        let height = self.table.rows.len();
        let is_row = |&y: &usize| !self.is_heading(y) && !self.is_blank(y);
        let Some((first, last)) = (0..height).find(is_row).zip((0..height).rfind(is_row)) else { return Vec::new() };
        let heading = (0..first).find(|&y| self.is_heading(y));
        let remark = (last + 1..height).rfind(|&y| self.is_heading(y));
        for y in heading.into_iter().chain(remark) {
            let text = self.filled(y).next().map(|id| excerpt(&self.table.symbols[id])).unwrap_or_default();
            notices.push(phrase!("file-skips-prose", line = self.table.rows[y].line, text = text));
        }
        (heading.map_or(0, |_| first)..remark.map_or(height, |_| last + 1)).collect()
    }

    fn has_row_labels(&self, rows: &[usize]) -> bool {
        let firsts = rows.iter().filter(|&&y| !self.is_blank(y)).map(|&y| self.table.at(0, y));
        let are_words = firsts.clone().all(|id| self.fields[id] == FieldKind::Word);
        are_words && firsts.clone().count() > 1 || self.counts_up(firsts)
    }
}

pub fn table(
    text: &str,
    delimiter: u8,
    options: &ReadOptions,
    notices: &mut Vec<Phrase>,
) -> Result<SymbolTable, Fault> {
    // The names of the columns, which are about to be skipped, may show that this is no grid.
    let sheet = Spreadsheet::of(lists::unless_list(whole_sheet(text, delimiter)?, options.names_symbols())?);
    let mut rows = sheet.rows(notices);
    let labels = usize::from(sheet.has_row_labels(&rows));
    notices.extend((labels > 0).then(|| phrase!("file-skips-labels")));
    let has = |is_wanted: fn(FieldKind) -> bool| {
        rows.iter().any(|&y| sheet.table.row(y).skip(labels).any(|id| is_wanted(sheet.fields[id])))
    };
    let has_floor = has(|field| matches!(field, FieldKind::Cell(Some(Role::Floor) | None)));
    let has_wall = has(|field| matches!(field, FieldKind::Cell(Some(Role::Wall) | None)));
    let mut columns = labels..sheet.table.width();
    // Where the floor is written, empty fields round it are not part of the room.
    if has_floor {
        let is_filled = |&x: &usize| rows.iter().any(|&y| sheet.table.at(x, y) != BLANK);
        let span = columns.clone().find(is_filled).zip(columns.clone().rfind(is_filled));
        columns = span.map_or(columns, |(first, last)| first..last + 1);
        rows.retain(|&y| !has_wall || !sheet.is_blank(y));
    }
    let mut table = sheet.table.cropped(&columns.collect::<Vec<_>>(), &rows);
    // Spreadsheets leave out the empty fields at the end of a row.
    if delimiter != b' ' {
        table.ragged = None;
    }
    Ok(table)
}

pub fn write(plan: &Plan) -> String {
    let mut text = String::new();
    for row in plan.rows() {
        for letter in row.replace('#', "1").replace('.', "0").chars() {
            text.extend([letter, ',']);
        }
        text.pop();
        text.push('\n');
    }
    text
}
