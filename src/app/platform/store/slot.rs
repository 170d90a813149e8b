//! The one way in which a document is written to the store.

use std::sync::Arc;

use bevy::prelude::Component;

use super::{Renames, Store, folder_of, key_in};
use crate::formats::FileError;
use crate::i18n::{Phrase, excerpt, phrase};

/// In letters. Every kind of document takes a title of this length.
const LONGEST_NUMBERED_TITLE: usize = 60;

/// A kind of document in the store.
pub trait Storable: Sized {
    /// Empty for those that lie in no folder.
    const FOLDER: &str;

    /// What the file of a new one is named after.
    fn stem(&self) -> String;

    fn from_stored(key: &str, bytes: &[u8]) -> Result<Self, FileError>;

    /// Two documents count as the same if this is.
    fn to_stored(&self) -> String;

    fn is_stored_at(key: &str) -> bool {
        folder_of(key) == Self::FOLDER
    }

    /// One that has the changes which two windows have made to `base`, if it is plain what that is.
    fn merged(_base: &Self, _ours: &Self, _theirs: &Self) -> Option<Self> {
        None
    }

    /// What the user knows it by. When two states are both kept, a number here tells them apart.
    fn title(&self) -> Option<&str> {
        None
    }

    fn set_title(&mut self, _title: String) {}

    /// Whether a backup's document adds nothing to `other`, which has the same title.
    fn is_covered_by(&self, other: &Self) -> bool {
        self.to_stored() == other.to_stored()
    }

    /// For one from a backup that names other documents, which may have got other titles here.
    fn follow(&mut self, _renames: &Renames) {}

    /// Is called with the text that is about to be overwritten.
    fn before_replacing(_store: &Store, _key: &str, _old: &[u8]) -> Result<(), Phrase> {
        Ok(())
    }
}

/// A document's key, and the state of it that this window has last read or written. The default one is for a document
/// that is not stored yet.
#[derive(Component, Clone, Default)]
pub struct StoreSlot {
    key: Option<String>,
    base: Arc<str>,
}

/// How a document has come into the store.
#[derive(Debug, PartialEq)]
pub enum Saved {
    AsItWas,
    /// It has another window's changes now, too.
    Merged,
    /// Its place was taken by something that could not be merged. Both are kept, as this message says.
    Beside(Phrase),
}

impl StoreSlot {
    /// For a document that was read from `key`.
    pub fn at(key: &str, document: &impl Storable) -> Self {
        Self { key: Some(key.into()), base: document.to_stored().into() }
    }

    /// For a change to a state that is no longer there. It will not replace what is.
    pub fn outdated(key: &str) -> Self {
        Self { key: Some(key.into()), base: "".into() }
    }

    pub fn key(&self) -> Option<&str> {
        self.key.as_deref()
    }

    /// Tells the state that this window has last read or written from others, in a later run too.
    pub fn checksum(&self) -> u32 {
        crc32fast::hash(self.base.as_bytes())
    }

    /// Whether the document is as this window has last read or written it.
    pub fn holds(&self, document: &impl Storable) -> bool {
        *self.base == document.to_stored()
    }

    /// Stores a document, and loses neither it nor what another window has stored here. A file of a newer version is
    /// an error.
    pub fn save<D: Storable>(&mut self, store: &Store, document: &mut D) -> Result<Saved, Phrase> {
        store.exclusively(|| {
            let Some(key) = self.key.clone() else {
                return self.write_new(store, document).map(|()| Saved::AsItWas);
            };
            let Some(found) = store.read(&key)? else {
                return self.write(store, key, document, None).map(|()| Saved::AsItWas);
            };
            let theirs = match self.news_in::<D>(&key, &found) {
                Ok(Some(theirs)) if theirs.to_stored() != document.to_stored() => theirs,
                Ok(_) => return self.write(store, key, document, Some(&found)).map(|()| Saved::AsItWas),
                Err(error) if error.is_newer_version() => return Err(error.phrase()),
                Err(error) => {
                    let news = store.set_aside(&key, error.phrase())?;
                    return self.write(store, key, document, None).map(|()| Saved::Beside(news));
                }
            };
            let base = D::from_stored(&key, self.base.as_bytes()).ok();
            // Two changes that are each within a limit may be beyond it together.
            let is_readable = |merged: &D| D::from_stored(&key, merged.to_stored().as_bytes()).is_ok();
            let Some(merged) = base.and_then(|base| D::merged(&base, document, &theirs)).filter(is_readable) else {
                return self.write_beside(store, document, &theirs);
            };
            self.write(store, key, &merged, Some(&found))?;
            *document = merged;
            Ok(Saved::Merged)
        })
    }

    /// Removes the document, unless another window has changed it since this one looked.
    pub fn remove<D: Storable>(&self, store: &Store) -> Result<(), Phrase> {
        store.exclusively(|| {
            let Some(key) = self.key() else { return Ok(()) };
            match store.read(key)?.map(|found| self.news_in::<D>(key, &found)) {
                None => Ok(()),
                Some(Ok(None)) => store.remove(key),
                Some(_) => Err(phrase!("store-not-removed")),
            }
        })
    }

    /// The document in `found`, unless that is the state which this window knows.
    fn news_in<D: Storable>(&self, key: &str, found: &[u8]) -> Result<Option<D>, FileError> {
        if found == self.base.as_bytes() {
            return Ok(None);
        }
        // An older release, or a person, spells the same document in another way.
        Ok(Some(D::from_stored(key, found)?).filter(|theirs| !self.holds(theirs)))
    }

    fn write<D: Storable>(&mut self, store: &Store, key: String, new: &D, old: Option<&[u8]>) -> Result<(), Phrase> {
        let text = new.to_stored();
        if old != Some(text.as_bytes()) {
            old.map_or(Ok(()), |old| D::before_replacing(store, &key, old))?;
            store.write(&key, &text)?;
        }
        *self = Self { key: Some(key), base: text.into() };
        Ok(())
    }

    fn write_new<D: Storable>(&mut self, store: &Store, document: &D) -> Result<(), Phrase> {
        self.write(store, store.unused_key(&key_in(D::FOLDER, &document.stem()), "ron"), document, None)
    }

    fn write_beside<D: Storable>(&mut self, store: &Store, document: &mut D, theirs: &D) -> Result<Saved, Phrase> {
        if document.title().is_some() {
            number_among(document, &store.load_all());
        }
        self.write_new(store, document)?;
        let [own, other] = [document, theirs].map(|document| excerpt(document.title().unwrap_or_default()));
        Ok(Saved::Beside(phrase!("store-kept-both", own = own, other = other)))
    }
}

/// Gives a document a title that none of the others has.
pub(super) fn number_among<D: Storable>(document: &mut D, others: &[D]) {
    let Some(wanted) = document.title() else { return };
    let plain = |title: &str| title.trim().to_lowercase();
    let title =
        unused_title(wanted, |title| others.iter().filter_map(D::title).any(|other| plain(other) == plain(title)));
    document.set_title(title);
}

/// Shortened, so that there is space for the number.
fn with_number(title: &str, number: u32) -> String {
    let stem: String = title.trim().chars().take(LONGEST_NUMBERED_TITLE - 5).collect();
    format!("{stem} {number}").trim().into()
}

/// `wanted`, or that with the least number which makes it a title of its own.
pub fn unused_title(wanted: &str, is_taken: impl Fn(&str) -> bool) -> String {
    let numbered = (2..u32::MAX).map(|number| with_number(wanted, number));
    [wanted.to_owned()].into_iter().chain(numbered).find(|title| !is_taken(title)).unwrap_or_default()
}

/// Whether [`unused_title`] can make `title` of `wanted`.
pub fn is_numbered(title: &str, wanted: &str) -> bool {
    let number = title.rsplit(' ').next().and_then(|last| last.parse().ok());
    title == wanted || number.is_some_and(|number| title == with_number(wanted, number))
}
