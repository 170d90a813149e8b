//! Grids as programs write them: rows in brackets, as in JSON, NumPy's printout, C or MATLAB, and rows in quotes.

use std::ops::Range;

use super::letters;
use super::table::{RowStart, SymbolKind, SymbolTable, TableBuilder};
use crate::formats::rows::Row;
use crate::formats::{Fault, ReadOptions, check_size, decode};
use crate::i18n::{Phrase, phrase};

const OPENING: [char; 3] = ['[', '{', '('];
const CLOSING: [char; 3] = [']', '}', ')'];
const QUOTES: [char; 2] = ['"', '\''];
/// A text without brackets or quotes so near its beginning is not searched for them.
const HEAD: usize = 1 << 16;

type Span = Range<usize>;

/// What stands in each pair of brackets that holds no other. A semicolon ends a row too.
fn in_brackets(text: &str) -> Vec<Span> {
    let bytes = text.as_bytes();
    let mut spans = Vec::new();
    let mut rest = 0;
    for close in memchr::memchr3_iter(b']', b'}', b')', bytes) {
        if let Some(open) = memchr::memrchr3(b'[', b'{', b'(', &bytes[rest..close]) {
            let mut start = rest + open + 1;
            for row in text[start..close].split(';') {
                spans.extend((!row.trim_start().is_empty()).then_some(start..start + row.len()));
                start += row.len() + 1;
            }
        }
        rest = close + 1;
    }
    spans
}

/// What stands in each pair of quotes within a line.
fn in_quotes(text: &str) -> Vec<Span> {
    let bytes = text.as_bytes();
    let mut spans = Vec::new();
    let mut rest = 0;
    while let Some(open) = memchr::memchr2(b'"', b'\'', &bytes[rest..]).map(|at| rest + at) {
        rest = open + 1;
        let end = memchr::memchr2(bytes[open], b'\n', &bytes[rest..]);
        if let Some(length) = end.filter(|&at| bytes[rest + at] != b'\n') {
            spans.extend((length > 0).then_some(rest..rest + length));
            rest += length + 1;
        }
    }
    spans
}

/// Whether there are only list separators and comments between two spans.
fn is_separator(between: &str) -> bool {
    let is_punctuation = |letter: char| letter.is_whitespace() || "[]{}()\"',;+\\".contains(letter);
    between.lines().all(|line| {
        let rest = line.trim_start_matches(is_punctuation);
        ["//", "#"].iter().any(|comment| rest.starts_with(comment))
            || ["", "vec!"].contains(&rest.trim_end_matches(is_punctuation))
    })
}

/// The longest list among the spans, if it is a good part of the text.
fn longest_list<'s>(text: &str, spans: &'s [Span]) -> Option<&'s [Span]> {
    let length = |list: &[Span]| list[list.len() - 1].end - list[0].start;
    let lists = spans.chunk_by(|one, next| is_separator(&text[one.end..next.start]));
    lists.filter(|list| list.len() > 1).max_by_key(|list| length(list)).filter(|list| length(list) * 3 >= text.len())
}

/// Between commas, or else between spaces.
fn fields(row: &str) -> Box<dyn Iterator<Item = &str> + '_> {
    if row.contains(',') {
        Box::new(row.trim_end().trim_end_matches(',').split(','))
    } else {
        Box::new(row.split_whitespace())
    }
}

fn places(text: &str, list: &[Span]) -> Vec<RowStart> {
    decode::places(text, list.iter().map(|span| span.start)).map(|(line, column)| RowStart { line, column }).collect()
}

fn matrix(text: &str, list: &[Span]) -> Result<SymbolTable, Fault> {
    let places = places(text, list);
    check_size([fields(&text[list[0].clone()]).count(), list.len(), 1])
        .map_err(|cause| Fault::on_line(places[0].line, cause))?;
    let mut builder = TableBuilder::new(SymbolKind::Fields);
    for (span, place) in list.iter().zip(places) {
        let row = &text[span.clone()];
        if row.contains("...") {
            return Err(Fault::on_line(place.line, phrase!("file-array-abridged")));
        }
        builder.add_row(RowStart { column: 1, ..place }, fields(row))?;
    }
    builder.finish()
}

fn strings(text: &str, list: &[Span], options: &ReadOptions, notices: &mut Vec<Phrase>) -> Result<SymbolTable, Fault> {
    let unescaped = |span: &Span| {
        let spelling = &text[span.clone()];
        let decoded = spelling.contains('\\').then(|| serde_json::from_str::<String>(&format!("\"{spelling}\"")).ok());
        decoded.flatten().map(|row| row.trim_end_matches('\n').to_owned())
    };
    let decoded: Vec<_> = list.iter().map(unescaped).collect();
    let rows = list.iter().zip(&decoded).zip(places(text, list));
    let rows = rows.map(|((span, decoded), RowStart { line, column })| Row {
        line,
        column,
        text: decoded.as_deref().unwrap_or(&text[span.clone()]),
    });
    letters::table(rows.filter(|row| !row.text.is_empty()).collect(), options, notices)
}

pub fn table(text: &str, options: &ReadOptions, notices: &mut Vec<Phrase>) -> Option<Result<SymbolTable, Fault>> {
    let head = &text[..text.floor_char_boundary(HEAD)];
    if head.contains(OPENING) && text.contains(CLOSING) {
        let spans = in_brackets(text);
        let has_fields = |list: &&[Span]| list.iter().take(3).all(|span| fields(&text[span.clone()]).nth(1).is_some());
        if let Some(list) = longest_list(text, &spans).filter(has_fields) {
            return Some(matrix(text, list));
        }
    }
    let spans = if head.contains(QUOTES) { in_quotes(text) } else { return None };
    // A spreadsheet quotes its fields too, several to a line and with no bracket before them.
    let is_list = |list: &&[Span]| {
        let has_own_lines = list.windows(2).all(|pair| text[pair[0].end..pair[1].start].contains('\n'));
        let is_opened = text[..list[0].start - 1].trim_end().ends_with(OPENING);
        is_opened || has_own_lines && !text[list[0].clone()].contains([',', ';'])
    };
    longest_list(text, &spans).filter(is_list).map(|list| strings(text, list, options, notices))
}
