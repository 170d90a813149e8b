//! The tiles of a Tiled layer in each of its formats. The `tiled` crate would unpack them without a limit, and knows
//! Zstandard only through a library in C.

use std::io::Read;

use data_encoding::BASE64;
use flate2::read::{GzDecoder, ZlibDecoder};
use ruzstd::decoding::StreamingDecoder;

use super::element::Element;

/// The higher bits say how a tile is flipped and turned.
const TILE_BITS: u32 = (1 << 28) - 1;

/// Up to `most` tiles of `text`, which is in the format that `data` names. `None` if it is damaged.
pub fn read(data: &Element, text: &str, most: usize) -> Option<Vec<u32>> {
    if data.get("encoding") != Some("base64") {
        let numbers = text.split_terminator(',').take(most);
        return numbers.map(|tile| Some(tile.trim().parse::<u32>().ok()? & TILE_BITS)).collect();
    }
    let packed = BASE64.decode(text.split_whitespace().collect::<String>().as_bytes()).ok()?;
    let packed = packed.as_slice();
    let unpacker: Box<dyn Read> = match data.get("compression").unwrap_or_default() {
        "" => Box::new(packed),
        "zlib" => Box::new(ZlibDecoder::new(packed)),
        "gzip" => Box::new(GzDecoder::new(packed)),
        "zstd" => Box::new(StreamingDecoder::new(packed).ok()?),
        _ => return None,
    };
    let mut bytes = Vec::new();
    unpacker.take(4 * most as u64).read_to_end(&mut bytes).ok()?;
    Some(bytes.as_chunks().0.iter().map(|&tile| u32::from_le_bytes(tile) & TILE_BITS).collect())
}
