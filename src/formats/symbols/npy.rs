//! Arrays as NumPy saves them: a header in Python's syntax, then the numbers as they lie in memory.

use super::table::{SymbolTable, TableBuilder};
use crate::formats::{Fault, check_size};
use crate::i18n::{excerpt, phrase};

pub fn table(bytes: &[u8]) -> Option<Result<SymbolTable, Fault>> {
    bytes.strip_prefix(b"\x93NUMPY").map(read)
}

fn header_and_data(bytes: &[u8]) -> Option<(&str, &[u8])> {
    let (length, rest) = match bytes {
        [1, _, low, high, rest @ ..] => (u16::from_le_bytes([*low, *high]).into(), rest),
        [2 | 3, _, rest @ ..] => {
            rest.split_first_chunk().map(|(length, rest)| (u32::from_le_bytes(*length) as usize, rest))?
        }
        _ => return None,
    };
    let (header, data) = rest.split_at_checked(length)?;
    Some((str::from_utf8(header).ok()?, data))
}

/// What follows a key of the header, up to `end`.
fn entry<'a>(header: &'a str, key: &str, end: char) -> Option<&'a str> {
    let value = header.split_once(key)?.1.split_once(':')?.1;
    Some(value.split_once(end)?.0.trim_matches([' ', '\'', '(']))
}

/// For a NumPy type such as `<i8`: its size in bytes, and a function that prints one value.
fn decoder(descr: &str) -> Option<(usize, impl Fn(&[u8]) -> String)> {
    let &[order, kind, size @ (b'1' | b'2' | b'4' | b'8')] = descr.as_bytes() else { return None };
    let size = usize::from(size - b'0');
    let decode = move |bytes: &[u8]| {
        let append = |bits: u64, &byte: &u8| bits << 8 | u64::from(byte);
        let bits = if order == b'>' { bytes.iter().fold(0, append) } else { bytes.iter().rev().fold(0, append) };
        let spare = 64 - 8 * size;
        match (kind, size) {
            (b'f', 4) => f32::from_bits(bits as u32).to_string(),
            (b'f', _) => f64::from_bits(bits).to_string(),
            (b'i', _) => ((bits << spare) as i64 >> spare).to_string(),
            _ => bits.to_string(),
        }
    };
    (b"biu".contains(&kind) || kind == b'f' && size >= 4).then_some((size, decode))
}

fn read(bytes: &[u8]) -> Result<SymbolTable, Fault> {
    let damaged = || phrase!("file-npy-damaged");
    let (header, data) = header_and_data(bytes).ok_or_else(damaged)?;
    let (descr, shape) = entry(header, "descr", ',').zip(entry(header, "shape", ')')).ok_or_else(damaged)?;
    let sides: Option<Vec<usize>> =
        shape.split(',').map(str::trim).filter(|side| !side.is_empty()).map(|side| side.parse().ok()).collect();
    let (Some(&[height, width] | &[height, width, 1] | &[1, height, width]), Some((size, decode))) =
        (sides.as_deref(), decoder(descr))
    else {
        return Err(phrase!("file-npy-unsupported", shape = excerpt(shape), kind = excerpt(descr)).into());
    };
    check_size([width, height, 1])?;
    if data.len() < width * height * size {
        return Err(damaged().into());
    }
    let is_by_column = entry(header, "fortran_order", ',') == Some("True");
    TableBuilder::of_fields(width, height, |x, y| {
        let index = if is_by_column { x * height + y } else { y * width + x };
        decode(&data[index * size..][..size])
    })
}
