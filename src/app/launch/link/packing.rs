//! A level or a tour as one word of a link: its RON text, compressed with zlib, in base64url.

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use miniz_oxide::inflate::{TINFLStatus, decompress_to_vec_zlib_with_limit};

use crate::formats::{self, Content, Document, ReadOptions};
use crate::i18n::{Phrase, phrase};

/// The longest text in a link: enough for a million cells. A short link could otherwise unpack to a thousand times
/// its size.
pub const LONGEST_TEXT: usize = 2 << 20;
const BEST_COMPRESSION: u8 = 9;
/// What messages call the file inside.
pub const NAME: &str = "room";

pub fn pack(content: &Content) -> Result<String, Phrase> {
    let text = match content {
        Content::Level(level) => formats::level_to_ron(level),
        Content::Tour(tour) => formats::write_tour(tour),
    };
    if text.len() > LONGEST_TEXT {
        return Err(phrase!("link-does-not-fit"));
    }
    Ok(squeeze(text.as_bytes()))
}

pub fn squeeze(bytes: &[u8]) -> String {
    URL_SAFE_NO_PAD.encode(miniz_oxide::deflate::compress_to_vec_zlib(bytes, BEST_COMPRESSION))
}

/// zlib's checksum finds a word that was cut short or changed.
pub fn unpack(word: &str) -> Result<Document, Phrase> {
    let packed = URL_SAFE_NO_PAD.decode(word.trim_end_matches('=')).map_err(|_| phrase!("link-damaged"))?;
    let bytes = decompress_to_vec_zlib_with_limit(&packed, LONGEST_TEXT).map_err(|error| {
        if error.status == TINFLStatus::HasMoreOutput {
            phrase!("link-room-too-large", mebibytes = LONGEST_TEXT >> 20)
        } else {
            phrase!("link-damaged")
        }
    })?;
    // Pictures unpack once more, so a link may hold nothing but RON.
    if !formats::has_field(&bytes, "version") {
        return Err(phrase!("link-damaged"));
    }
    let no_sibling = |_: &str| Err(std::io::ErrorKind::NotFound.into());
    formats::read(NAME, &bytes, &ReadOptions::default(), &no_sibling).map_err(|error| error.phrase())
}
