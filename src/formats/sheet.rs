//! Grids from a spreadsheet, saved as CSV or TSV: 1 is a wall and 0 is floor.

use super::decode::filled_lines;
use super::rows::{Mark, put};
use super::text::{is_prose, sure_mark};
use super::{Fault, check_size};
use crate::grid::{Cell, Grid, Lattice, MAX_AREA, MAX_SIDE, Plan};
use crate::i18n::{Phrase, excerpt, phrase};

#[derive(Clone, Copy, PartialEq, Eq)]
enum Field {
    Blank,
    Cell(Mark),
    /// Neither 0 nor 1.
    Number,
    Word,
}

impl Field {
    fn of(text: &str) -> Self {
        let text = text.trim_matches(|letter: char| letter.is_whitespace() || "\"'=".contains(letter));
        let mut letters = text.chars();
        let Some(first) = letters.next() else { return Self::Blank };
        if let Some(mark) = sure_mark(first).filter(|_| letters.next().is_none()) {
            return Self::Cell(mark);
        }
        let word = text.to_lowercase().replace(',', ".");
        match (word.as_str(), word.parse::<f64>()) {
            ("true" | "wahr" | "wall" | "wand", _) | (_, Ok(1.0)) => Self::Cell(Mark::Wall),
            ("false" | "falsch" | "floor" | "free" | "boden" | "frei" | "o" | "-", _) | (_, Ok(0.0)) => {
                Self::Cell(Mark::Floor)
            }
            ("start", _) => Self::Cell(Mark::Start(None)),
            (_, Ok(_)) => Self::Number,
            (_, Err(_)) => Self::Word,
        }
    }

    fn is_stray(self) -> bool {
        matches!(self, Self::Number | Self::Word)
    }
}

/// What separates the fields, if the text is a sheet. Its first lines vote.
pub fn delimiter(text: &str) -> Option<u8> {
    let lines: Vec<_> = filled_lines(text).take(64).map(|(_, line)| &line[..line.floor_char_boundary(400)]).collect();
    let is_record = |line: &str, delimiter: u8| {
        let fields: Vec<_> = line.trim_start().split(char::from(delimiter)).map(Field::of).collect();
        fields.len() > 1 && fields.iter().filter(|&&field| field == Field::Word).count() * 2 < fields.len()
    };
    // On a tie the last wins, since a comma may also be a decimal sign.
    let votes = b",;\t".map(|delimiter| (delimiter, lines.iter().filter(|line| is_record(line, delimiter)).count()));
    let (delimiter, records) = votes.into_iter().max_by_key(|&(_, records)| records)?;
    let drawn = lines.iter().map(|line| line.trim_start()).filter(|line| line.len() > 1 && !is_prose(line));
    if records > drawn.filter(|line| !line.contains(char::from(delimiter))).count() {
        return Some(delimiter);
    }
    // NumPy writes `1.0e+00 0.0e+00`. Single digits with spaces between them are a text room.
    let is_decimal = |field: &str| field.len() > 2 && field.parse::<f64>().is_ok() && field.contains('.');
    let has_decimals = |line: &&str| line.contains(' ') && line.split(' ').take(2).all(is_decimal);
    lines.last().is_some_and(has_decimals).then_some(b' ')
}

/// Whether the fields number rows or columns: 0, 1, 2 or 1, 2, 3 and so on.
fn counts_up<'a>(fields: impl Iterator<Item = &'a str> + Clone) -> bool {
    let numbers = fields.map(str::trim).filter(|field| !field.is_empty()).map(|field| field.parse::<usize>().ok());
    let counts_from = |first: usize| numbers.clone().zip(first..).all(|(number, wanted)| number == Some(wanted));
    numbers.clone().nth(2).is_some() && (counts_from(0) || counts_from(1))
}

struct Record {
    line: usize,
    fields: Vec<Field>,
    first: String,
    /// The text of the first field that is no cell, leaving aside the first column.
    stray: String,
    /// Whether this could be a title, the names of the columns or a remark.
    is_heading: bool,
}

impl Record {
    fn of(record: &csv::StringRecord, line: usize) -> Self {
        let fields: Vec<_> = record.iter().map(Field::of).collect();
        let count = |wanted: fn(Field) -> bool| fields.iter().filter(|&&field| wanted(field)).count();
        let words = count(|field| field == Field::Word);
        let is_heading =
            words > 0 && words >= count(|field| matches!(field, Field::Cell(_))) || counts_up(record.iter());
        let stray = record.iter().zip(&fields).skip(1).find(|(_, field)| field.is_stray());
        let stray = stray.map(|(text, _)| excerpt(text)).unwrap_or_default();
        Self { line, first: excerpt(record.get(0).unwrap_or_default()), stray, is_heading, fields }
    }

    fn is_blank(&self) -> bool {
        self.fields.iter().all(|&field| field == Field::Blank)
    }
}

fn records(text: &str, delimiter: u8) -> Result<Vec<Record>, Fault> {
    // Labels and blank margins may come on top of the largest grid.
    if text.matches(char::from(delimiter)).nth(MAX_AREA + MAX_AREA / 8).is_some() {
        return Err(phrase!("file-too-many-values").into());
    }
    let mut reader =
        csv::ReaderBuilder::new().has_headers(false).flexible(true).delimiter(delimiter).from_reader(text.as_bytes());
    let mut record = csv::StringRecord::new();
    let mut records = Vec::new();
    while reader.read_record(&mut record).map_err(|error| Phrase::from(error.to_string()))? {
        // The position is the one before any empty lines.
        let (line, offset) = record.position().map_or((1, 0), |place| (place.line() as usize, place.byte() as usize));
        let line = line + text.as_bytes()[offset..].iter().take_while(|&&byte| byte == b'\n').count();
        if record.len().max(records.len()) > 2 * MAX_SIDE {
            check_size([record.len(), records.len() + 1, 1]).map_err(|cause| Fault::on_line(line, cause))?;
        }
        records.push(Record::of(&record, line));
    }
    Ok(records)
}

/// Takes away the headings above the grid and the remarks below it.
fn drop_headings(records: &mut Vec<Record>, notices: &mut Vec<Phrase>) {
    let is_row = |record: &Record| !record.is_heading && !record.is_blank();
    let Some((first, last)) = records.iter().position(is_row).zip(records.iter().rposition(is_row)) else {
        return records.clear();
    };
    let mut skip = |record: &Record| {
        let text = if record.first.is_empty() { &record.stray } else { &record.first };
        notices.push(phrase!("file-skips-prose", line = record.line, text = text));
    };
    let has_remarks = records[last..].iter().any(|record| record.is_heading);
    if let Some(heading) = records[..first].iter().find(|record| record.is_heading) {
        skip(heading);
        records.drain(..first);
    }
    if let Some(remark) = records.iter().rev().take_while(|record| !is_row(record)).find(|record| record.is_heading) {
        skip(remark);
    }
    if has_remarks {
        records.truncate(records.iter().rposition(is_row).map_or(0, |last| last + 1));
    }
}

fn has_row_labels(records: &[Record]) -> bool {
    let filled = records.iter().filter(|record| !record.is_blank());
    let are_words = filled.clone().all(|record| record.fields.first() == Some(&Field::Word));
    are_words && filled.clone().count() > 1 || counts_up(filled.map(|record| record.first.as_str()))
}

pub fn read(text: &str, delimiter: u8, notices: &mut Vec<Phrase>) -> Result<Plan, Fault> {
    let mut records = records(text, delimiter)?;
    drop_headings(&mut records, notices);
    let labels = usize::from(has_row_labels(&records));
    notices.extend((labels > 0).then(|| phrase!("file-skips-labels")));
    let has = |mark| records.iter().any(|record| record.fields[labels..].contains(&Field::Cell(mark)));
    // People mark only the walls, or only the floor, or every cell.
    let blank = match (has(Mark::Wall), has(Mark::Floor)) {
        (_, false) => Some(Mark::Floor),
        (false, true) => Some(Mark::Wall),
        (true, true) => None,
    };
    let mut columns = labels..records.iter().map(|record| record.fields.len()).max().unwrap_or(0);
    if blank != Some(Mark::Floor) {
        let filled = |record: &Record| {
            let is_filled = |column: &usize| record.fields[*column] != Field::Blank;
            (labels..record.fields.len()).find(is_filled).zip((labels..record.fields.len()).rfind(is_filled))
        };
        let span = records.iter().filter_map(filled).reduce(|a, b| (a.0.min(b.0), a.1.max(b.1)));
        columns = span.map_or(columns, |(first, last)| first..last + 1);
        records.retain(|record| blank.is_some() || !record.is_blank());
    }
    let size = [columns.len(), records.len(), 1];
    let first = records.first().filter(|_| size[0] > 0).ok_or_else(|| phrase!("file-no-rows"))?;
    check_size(size).map_err(|cause| Fault::on_line(first.line, cause))?;
    let mut plan = Plan::new(Grid::blocked(Lattice::Square, size));
    for (y, record) in (0..).zip(&records) {
        for (x, column) in (0..).zip(columns.clone()) {
            let mark = match record.fields.get(column).copied().unwrap_or(Field::Blank) {
                Field::Cell(mark) => Ok(mark),
                Field::Blank => blank.ok_or_else(|| phrase!("file-ambiguous-blank")),
                _ => Err(phrase!("file-bad-field", value = if column == 0 { &record.first } else { &record.stray })),
            };
            mark.and_then(|mark| put(&mut plan, Cell::new(x, y), mark))
                .map_err(|cause| Fault::at(record.line, column + 1, cause))?;
        }
    }
    Ok(plan)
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
