//! A file as one word of a link: its RON text, compressed with zlib, in base64url.

use data_encoding::BASE64URL_NOPAD;
use miniz_oxide::inflate::{TINFLStatus, decompress_to_vec_zlib_with_limit};

use crate::i18n::{Phrase, phrase};

/// The longest text in a link: enough for a million cells. A short link could otherwise unpack to a thousand times
/// its size.
pub const LONGEST_TEXT: usize = 2 << 20;
pub const BEST_COMPRESSION: u8 = 9;

pub fn pack(bytes: &[u8]) -> String {
    BASE64URL_NOPAD.encode(&miniz_oxide::deflate::compress_to_vec_zlib(bytes, BEST_COMPRESSION))
}

/// zlib's checksum finds a word that was cut short or changed.
pub fn unpack(word: &str) -> Result<Vec<u8>, Phrase> {
    let packed = BASE64URL_NOPAD.decode(word.trim_end_matches('=').as_bytes()).map_err(|_| phrase!("link-damaged"))?;
    let bytes = decompress_to_vec_zlib_with_limit(&packed, LONGEST_TEXT).map_err(|error| match error.status {
        TINFLStatus::HasMoreOutput => phrase!("link-room-too-large", mebibytes = LONGEST_TEXT >> 20),
        _ => phrase!("link-damaged"),
    })?;
    // Allow only RON: a picture would be decompressed a second time, past this limit.
    if super::has_field(&bytes, "version") { Ok(bytes) } else { Err(phrase!("link-damaged")) }
}
