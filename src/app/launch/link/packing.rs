//! A level or a tour as one word of a link.

use crate::formats::packed::{self, LONGEST_TEXT};
use crate::formats::{self, Content, Document, ReadOptions};
use crate::i18n::{Phrase, phrase};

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
    Ok(packed::pack(text.as_bytes()))
}

pub fn unpack(word: &str) -> Result<Document, Phrase> {
    let no_sibling = |_: &str| Err(std::io::ErrorKind::NotFound.into());
    formats::read(NAME, &packed::unpack(word)?, &ReadOptions::default(), &no_sibling).map_err(|error| error.phrase())
}
