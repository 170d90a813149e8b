//! From bytes to text with plain line ends, however the file was saved.

use std::borrow::Cow;

use super::{Fault, MAX_BYTES};
use crate::grid::MAX_AREA;
use crate::i18n::{Phrase, phrase};

/// The most lines of a text file. It bounds what the readers keep for each line.
pub const MAX_LINES: usize = 1 << 20;

pub fn check_length(bytes: u64) -> Result<(), Phrase> {
    if bytes > MAX_BYTES as u64 { Err(phrase!("file-too-long", mebibytes = MAX_BYTES >> 20)) } else { Ok(()) }
}

/// Reads UTF-8, or UTF-16 with a byte-order mark. Every line end becomes `\n`.
///
/// Other bytes become U+FFFD, so that a room can still be read below a title in a Windows code page. Use
/// [`strict_text`] where the words themselves are kept.
pub fn text(bytes: &[u8]) -> Result<Cow<'_, str>, Fault> {
    decode(bytes).map(|(text, _)| text)
}

/// As [`text`], but a byte that cannot be decoded is an error with its line and column.
pub fn strict_text(bytes: &[u8]) -> Result<Cow<'_, str>, Fault> {
    let (text, has_errors) = decode(bytes)?;
    if !has_errors {
        return Ok(text);
    }
    let before = text.split(char::REPLACEMENT_CHARACTER).next().unwrap_or_default();
    let column = before.chars().rev().take_while(|&letter| letter != '\n').count() + 1;
    Err(Fault::at(before.split('\n').count(), column, phrase!("file-not-utf8")))
}

/// The text, and whether any bytes could not be decoded.
fn decode(bytes: &[u8]) -> Result<(Cow<'_, str>, bool), Fault> {
    check_length(bytes.len() as u64)?;
    // The limits are checked on the bytes first, so that an oversized file is not decoded. In UTF-8, each letter
    // beyond ASCII has exactly one byte from 0xc0 up.
    let count = |wanted: u8| memchr::memchr_iter(wanted, bytes).count();
    let beyond_ascii =
        || bytes.chunks(255).map(|chunk| usize::from(chunk.iter().map(|&byte| u8::from(byte >= 0xc0)).sum::<u8>()));
    if count(b'\n') + count(b'\r') > 4 * MAX_LINES {
        return Err(too_many_lines());
    } else if bytes.len() > 3 * MAX_AREA && beyond_ascii().sum::<usize>() > MAX_AREA + MAX_LINES {
        return Err(phrase!("file-too-many-values").into());
    }
    let (text, _, has_errors) = encoding_rs::UTF_8.decode(bytes);
    let has = |byte: u8| memchr::memchr(byte, text.as_bytes()).is_some();
    if has(0) {
        return Err(phrase!("file-unknown-format").into());
    }
    // DOS ends a file with Ctrl-Z, and a file that was saved twice may begin with two byte-order marks.
    let text = if has(b'\r') || text.starts_with('\u{feff}') || text.ends_with('\x1a') {
        let text = text.trim_start_matches('\u{feff}').trim_end_matches('\x1a');
        // A file that passed twice through text mode on Windows has CR CR LF.
        text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace('\r', "\n").into()
    } else {
        text
    };
    if text.trim_start().is_empty() {
        return Err(phrase!("file-empty").into());
    }
    if memchr::memchr_iter(b'\n', text.as_bytes()).count() > MAX_LINES {
        return Err(too_many_lines());
    }
    Ok((text, has_errors))
}

fn too_many_lines() -> Fault {
    phrase!("file-too-many-lines", lines = MAX_LINES).into()
}

/// The line and the column at each of the rising `offsets`. Both count from 1.
pub fn places(text: &str, offsets: impl Iterator<Item = usize>) -> impl Iterator<Item = (usize, usize)> {
    let (mut done, mut line, mut column) = (0, 1, 1);
    offsets.map(move |offset| {
        let passed = &text[std::mem::replace(&mut done, offset)..offset];
        line += memchr::memchr_iter(b'\n', passed.as_bytes()).count();
        column = passed.rsplit_once('\n').map_or(column + passed.chars().count(), |(_, own)| own.chars().count() + 1);
        (line, column)
    })
}

/// The non-blank lines with their numbers, trimmed at the end.
pub fn filled_lines(text: &str) -> impl Iterator<Item = (usize, &str)> + Clone {
    (1..).zip(text.lines().map(str::trim_end)).filter(|(_, line)| !line.is_empty())
}
