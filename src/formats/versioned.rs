//! RON files that begin with a `version`, which is checked before anything else.

use ron::extensions::Extensions;
use serde::Serialize;
use serde::de::DeserializeOwned;

use super::decode::{self, MAX_LINES};
use super::error::detail;
use super::{Fault, FileError};
use crate::i18n::{Phrase, excerpt, phrase};

const MAX_DEPTH: usize = 32;
/// Enough for a string and a comma on each line.
const MAX_TOKENS: usize = 2 * MAX_LINES;

/// The words, strings and signs of a RON text, without its comments, each with its offset.
///
/// This finds the version in a file whose other syntax may be unknown, and the places of values, which serde forgets.
fn tokens(text: &str, mut offset: usize) -> impl Iterator<Item = (usize, &str)> {
    let with_comments = std::iter::from_fn(move || {
        let rest = text[offset..].trim_start();
        let start = text.len() - rest.len();
        offset = start + token_length(rest)?;
        Some((start, &text[start..offset]))
    });
    with_comments.filter(|(_, token)| !token.starts_with("//") && !token.starts_with("/*"))
}

/// A token that never ends takes all the rest.
fn token_length(rest: &str) -> Option<usize> {
    let is_word = |letter: char| letter.is_alphanumeric() || letter == '_';
    let first = rest.chars().next()?;
    let length = match rest.as_bytes() {
        [b'/', b'/', ..] => rest.find('\n'),
        [b'/', b'*', ..] => comment_length(rest.as_bytes()),
        [b'"' | b'\'', ..] => string_length(rest.as_bytes()),
        [b'r', b'"' | b'#', ..] if rest[1..].trim_start_matches('#').starts_with('"') => {
            let opening = rest.find('"')? + 1;
            let closing = format!("\"{}", &rest[1..opening - 1]);
            rest[opening..].find(&closing).map(|length| opening + length + closing.len())
        }
        _ if is_word(first) => rest.find(|letter| !is_word(letter)),
        _ => Some(first.len_utf8()),
    };
    Some(length.unwrap_or(rest.len()))
}

fn comment_length(bytes: &[u8]) -> Option<usize> {
    let mut depth = 1;
    let mut index = 2;
    while depth > 0 {
        match bytes.get(index..index + 2)? {
            b"/*" => (depth, index) = (depth + 1, index + 2),
            b"*/" => (depth, index) = (depth - 1, index + 2),
            _ => index += 1,
        }
    }
    Some(index)
}

fn string_length(bytes: &[u8]) -> Option<usize> {
    let mut index = 1;
    while *bytes.get(index)? != bytes[0] {
        index += if bytes[index] == b'\\' { 2 } else { 1 };
    }
    Some(index + 1)
}

/// The tokens, each with the number of brackets that are open after it.
fn nested_tokens(text: &str) -> impl Iterator<Item = (usize, &str, usize)> {
    tokens(text, 0).scan(0_usize, |depth, (offset, token)| {
        match token {
            "(" | "[" | "{" => *depth += 1,
            ")" | "]" | "}" => *depth = depth.saturating_sub(1),
            _ => {}
        }
        Some((offset, token, *depth))
    })
}

/// Whether the text opens like a RON struct. A title such as `Flat (upstairs)` does not.
pub fn is_ron(text: &str) -> bool {
    let head = &text[..text.floor_char_boundary(1 << 20)];
    let first: Vec<_> = tokens(head, 0).take(4).map(|(_, token)| token).collect();
    matches!(
        first[..],
        ["#", "!", "[", _]
            | ["(", _, ":", ..]
            | ["(" | "[" | "{"]
            | [_, "(", "version" | "name" | "lattice" | "rows", ":"]
    ) || first.len() == 4 && first.iter().all(|token| ["(", "[", "{"].contains(token))
}

/// The offset of the value of a field of the outermost struct.
fn field_offset(text: &str, field: &str) -> Option<usize> {
    let names = nested_tokens(text).take(MAX_TOKENS).filter(|&(_, token, depth)| depth == 1 && token == field);
    names.map(|(offset, ..)| tokens(text, offset + field.len())).find_map(|mut rest| {
        rest.next().filter(|&(_, token)| token == ":")?;
        Some(rest.next()?.0)
    })
}

/// Whether the file is RON and its outermost struct has this field.
pub fn has_field(bytes: &[u8], field: &str) -> bool {
    decode::text(bytes).is_ok_and(|text| is_ron(&text) && field_offset(&text, field).is_some())
}

pub fn line_at(text: &str, offset: usize) -> usize {
    text[..offset].matches('\n').count() + 1
}

/// A fault on the line of a field of the outermost struct.
pub fn fault_in(text: &str, field: &str, cause: Phrase) -> Fault {
    match field_offset(text, field) {
        Some(offset) => Fault::on_line(line_at(text, offset), cause),
        None => cause.into(),
    }
}

/// Line and column of the first letter of each string, from the value of `field` on.
pub fn string_places(text: &str, field: &str) -> impl Iterator<Item = (usize, usize)> {
    let strings = tokens(text, field_offset(text, field).unwrap_or(0)).filter(|(_, token)| token.ends_with(['"', '#']));
    decode::places(text, strings.map(|(offset, token)| offset + token.find('"').map_or(0, |quote| quote + 1)))
}

pub fn version(text: &str) -> Option<u64> {
    let (_, digits) = tokens(text, field_offset(text, "version")?).next()?;
    digits.parse().ok()
}

pub fn parse<T: DeserializeOwned>(text: &str, newest: u32) -> Result<T, Fault> {
    let version = version(text);
    if let Some(version) = version.filter(|&version| version > newest.into()) {
        return Err(fault_in(text, "version", phrase!("file-newer-version", version = version, newest = newest)));
    }
    for (count, (offset, _, depth)) in nested_tokens(text).enumerate() {
        if depth > MAX_DEPTH {
            return Err(Fault::on_line(line_at(text, offset), phrase!("file-too-deep", depth = MAX_DEPTH)));
        } else if count == MAX_TOKENS {
            return Err(Fault::on_line(line_at(text, offset), phrase!("file-too-many-values")));
        }
    }
    if version.unwrap_or(0) == 0 {
        return Err(fault_in(text, "version", phrase!("file-no-version", newest = newest)));
    }
    options().from_str(text).map_err(|error| {
        let place = error.span.start;
        Fault::at(place.line, place.col, cause_of(&error.code))
    })
}

/// The slips that people make most get plain words. The crate's own speak of enums and identifiers.
fn cause_of(error: &ron::Error) -> Phrase {
    match error {
        ron::Error::NoSuchEnumVariant { expected, found, .. }
        | ron::Error::NoSuchStructField { expected, found, .. }
            if !expected.is_empty() =>
        {
            phrase!("file-bad-ron.word", word = excerpt(found), words = expected.join(", "))
        }
        ron::Error::ExpectedIdentifier => phrase!("file-bad-ron.bare"),
        ron::Error::ExpectedComma => phrase!("file-bad-ron.comma"),
        _ => phrase!("file-bad-ron", detail = detail(error)),
    }
}

fn options() -> ron::Options {
    ron::Options::default().with_default_extension(Extensions::IMPLICIT_SOME)
}

/// Reads a struct with a `version` from 1 to `newest`. `Some(…)` may be left out.
pub fn read_versioned<T: DeserializeOwned>(name: &str, bytes: &[u8], newest: u32) -> Result<T, FileError> {
    decode::strict_text(bytes).and_then(|text| parse(&text, newest)).map_err(|fault| fault.in_file(name))
}

/// RON for people to read and diff, the same on every platform.
pub fn to_ron<T: Serialize>(value: &T) -> String {
    let style = ron::ser::PrettyConfig::new().new_line("\n");
    options().to_string_pretty(value, style).expect("plain data can be written as RON") + "\n"
}

/// RON on one line, for links.
pub fn to_compact_ron<T: Serialize>(value: &T) -> String {
    options().to_string(value).expect("plain data can be written as RON")
}
