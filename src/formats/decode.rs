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

/// A byte-order mark decides, and without one the first bytes do. `encoding_rs` would bring every Asian table along to the site.
fn characters(bytes: &[u8]) -> Cow<'_, str> {
    match bytes {
        [0xff, 0xfe, 0, 0, rest @ ..] => utf32(rest, u32::from_le_bytes),
        [0, 0, 0xfe, 0xff, rest @ ..] => utf32(rest, u32::from_be_bytes),
        [0xff, 0xfe, rest @ ..] | rest @ [1..=255, 0, ..] => utf16(rest, u16::from_le_bytes),
        [0xfe, 0xff, rest @ ..] | rest @ [0, 1..=255, ..] => utf16(rest, u16::from_be_bytes),
        [0xef, 0xbb, 0xbf, rest @ ..] => String::from_utf8_lossy(rest),
        _ => str::from_utf8(bytes).map_or_else(|_| bytes.iter().copied().map(windows_1252).collect(), Cow::Borrowed),
    }
}

fn utf32(bytes: &[u8], number: fn([u8; 4]) -> u32) -> Cow<'static, str> {
    bytes.as_chunks().0.iter().map(|&unit| char::from_u32(number(unit)).unwrap_or('\0')).collect()
}

fn utf16(bytes: &[u8], number: fn([u8; 2]) -> u16) -> Cow<'static, str> {
    let (units, torn) = bytes.as_chunks();
    let letters = char::decode_utf16(units.iter().copied().map(number)).map(Result::ok);
    letters.chain(torn.iter().map(|_| None)).map(|letter| letter.unwrap_or(char::REPLACEMENT_CHARACTER)).collect()
}

fn windows_1252(byte: u8) -> char {
    /// The letters from 0x80 on in which it differs from Latin-1.
    const OWN: &str = "€\u{81}‚ƒ„…†‡ˆ‰Š‹Œ\u{8d}Ž\u{8f}\u{90}‘’“”•–—˜™š›œ\u{9d}žŸ";
    byte.checked_sub(0x80).and_then(|place| OWN.chars().nth(place.into())).unwrap_or(byte.into())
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

#[cfg(test)]
mod tests {
    use encoding_rs::{UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

    use super::characters;

    #[test]
    fn letters_come_out_as_in_a_browser_even_where_they_are_damaged() {
        let every_byte: Vec<_> = (1..=255).collect();
        let samples: [(&[u8], _); 6] = [
            (&every_byte, WINDOWS_1252),
            (b"\xef\xbb\xbfK\xc3\xbcche \xfc", UTF_8),
            (b"\xff\xfea\0\x3d\xd8\x00\xde\x3d\xd8b\0c", UTF_16LE),
            (b"\xfe\xff\0a\xde\x00", UTF_16BE),
            (b"a\0\xfc\0", UTF_16LE),
            (b"\0a\0\xfc", UTF_16BE),
        ];
        for (bytes, encoding) in samples {
            assert_eq!(characters(bytes), encoding.decode(bytes).0);
        }
    }
}
