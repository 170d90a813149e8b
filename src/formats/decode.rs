//! From bytes to text with plain line ends, however the file was saved.

use std::borrow::Cow;

use encoding_rs::{Encoding, UTF_16BE, UTF_16LE, WINDOWS_1252};

use super::{Fault, MAX_BYTES};
use crate::grid::MAX_AREA;
use crate::i18n::{Phrase, phrase};

/// The most lines of a text file. It bounds what the readers keep for each line.
pub const MAX_LINES: usize = 1 << 20;

pub fn check_length(bytes: u64) -> Result<(), Phrase> {
    if bytes > MAX_BYTES as u64 { Err(phrase!("file-too-long", mebibytes = MAX_BYTES >> 20)) } else { Ok(()) }
}

/// Reads UTF-8, UTF-16 or UTF-32, and anything else as Windows-1252. Every line end becomes `\n`.
pub fn text(bytes: &[u8]) -> Result<Cow<'_, str>, Fault> {
    check_length(bytes.len() as u64)?;
    // Counted in bytes first, so that an oversized file is not decoded. Each letter beyond ASCII has one
    // byte from 0xc0 up in UTF-8.
    let count = |wanted: u8| memchr::memchr_iter(wanted, bytes).count();
    let beyond_ascii =
        || bytes.chunks(255).map(|chunk| usize::from(chunk.iter().map(|&byte| u8::from(byte >= 0xc0)).sum::<u8>()));
    if count(b'\n') + count(b'\r') > 4 * MAX_LINES {
        return Err(too_many_lines());
    } else if bytes.len() > 3 * MAX_AREA && beyond_ascii().sum::<usize>() > MAX_AREA + MAX_LINES {
        return Err(phrase!("file-too-many-values").into());
    }
    let text = characters(bytes);
    let has = |byte: u8| memchr::memchr(byte, text.as_bytes()).is_some();
    if has(0) {
        return Err(phrase!("file-unknown-format").into());
    }
    // DOS ends a file with Ctrl-Z, and a file that was saved twice may begin with two byte-order marks.
    let text = if has(b'\r') || text.starts_with('\u{feff}') || text.ends_with('\x1a') {
        with_plain_line_ends(text.trim_start_matches('\u{feff}').trim_end_matches('\x1a')).into()
    } else {
        text
    };
    if text.trim_start().is_empty() {
        return Err(phrase!("file-empty").into());
    }
    if memchr::memchr_iter(b'\n', text.as_bytes()).count() > MAX_LINES {
        return Err(too_many_lines());
    }
    Ok(text)
}

fn too_many_lines() -> Fault {
    phrase!("file-too-many-lines", lines = MAX_LINES).into()
}

/// Whether [`text`] has to guess a code page.
pub fn is_legacy(bytes: &[u8]) -> bool {
    !bytes.contains(&0) && str::from_utf8(bytes).is_err()
}

fn characters(bytes: &[u8]) -> Cow<'_, str> {
    let utf32 = |rest: &[u8], number: fn([u8; 4]) -> u32| {
        rest.as_chunks().0.iter().map(|&unit| char::from_u32(number(unit)).unwrap_or('\0')).collect()
    };
    let encoding: &Encoding = match bytes {
        [0xff, 0xfe, 0, 0, rest @ ..] => return utf32(rest, u32::from_le_bytes),
        [0, 0, 0xfe, 0xff, rest @ ..] => return utf32(rest, u32::from_be_bytes),
        [1..=255, 0, ..] => UTF_16LE,
        [0, 1..=255, ..] => UTF_16BE,
        _ if Encoding::utf8_valid_up_to(bytes) == bytes.len() => encoding_rs::UTF_8,
        _ => WINDOWS_1252,
    };
    // A byte-order mark overrules the guess.
    encoding.decode(bytes).0
}

fn with_plain_line_ends(text: &str) -> String {
    let mut plain = String::with_capacity(text.len());
    for line in text.split_inclusive('\n') {
        // A file that passed twice through text mode on Windows has CR CR LF.
        let (body, end) = line.strip_suffix('\n').map_or((line, ""), |body| (body.trim_end_matches('\r'), "\n"));
        if body.contains('\r') {
            plain.push_str(&body.replace('\r', "\n"));
        } else {
            plain.push_str(body);
        }
        plain.push_str(end);
    }
    plain
}

/// The lines that hold more than white space, without it at their ends, each with its number.
pub fn filled_lines(text: &str) -> impl Iterator<Item = (usize, &str)> + Clone {
    (1..).zip(text.lines().map(str::trim_end)).filter(|(_, line)| !line.is_empty())
}
