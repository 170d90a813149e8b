//! The one way in which a document is written to the store.

use std::sync::Arc;

use bevy::prelude::Component;

use super::{Renames, Store, folder_of, key_in};
use crate::formats::FileError;
use crate::i18n::{Phrase, excerpt, folded, phrase};

/// In characters. Every kind of document accepts a title of this length.
const LONGEST_NUMBERED_TITLE: usize = 60;

/// A kind of document in the store.
pub trait Storable: Sized {
    /// Empty for the top level.
    const FOLDER: &str;

    /// The file stem for a new document.
    fn stem(&self) -> String;

    fn from_stored(key: &str, bytes: &[u8]) -> Result<Self, FileError>;

    /// Documents with the same text count as equal.
    fn to_stored(&self) -> String;

    fn is_stored_at(key: &str) -> bool {
        folder_of(key) == Self::FOLDER
    }

    /// Merges two windows' changes to `base`. `None` means that they conflict.
    fn merged(_base: &Self, _ours: &Self, _theirs: &Self) -> Option<Self> {
        None
    }

    /// The name that the user sees. After a conflict, one copy gets a number added to it.
    fn title(&self) -> Option<&str> {
        None
    }

    fn set_title(&mut self, _title: String) {}

    /// Whether a backup's document adds nothing to `other`, which has the same title.
    fn is_covered_by(&self, other: &Self) -> bool {
        self.to_stored() == other.to_stored()
    }

    /// Updates references to documents that a restore has renamed.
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

#[derive(Debug, PartialEq)]
pub enum Saved {
    Unchanged,
    /// Merged with another window's changes.
    Merged,
    /// Saved as a second copy, or after moving a damaged file away. The message says which.
    Beside(Phrase),
}

impl StoreSlot {
    /// For a document that was read from `key`.
    pub fn at(key: &str, document: &impl Storable) -> Self {
        Self { key: Some(key.into()), base: document.to_stored().into() }
    }

    /// For a document whose stored version has changed since it was read. Saving will not overwrite that.
    pub fn outdated(key: &str) -> Self {
        Self { key: Some(key.into()), base: "".into() }
    }

    pub fn key(&self) -> Option<&str> {
        self.key.as_deref()
    }

    /// Identifies the state last read or written, and stays the same across runs.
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
                return self.write_new(store, document).map(|()| Saved::Unchanged);
            };
            let Some(found) = store.read(&key)? else {
                return self.write(store, key, document, None).map(|()| Saved::Unchanged);
            };
            let theirs = match self.changed_in::<D>(&key, &found) {
                Ok(Some(theirs)) if theirs.to_stored() != document.to_stored() => theirs,
                Ok(_) => return self.write(store, key, document, Some(&found)).map(|()| Saved::Unchanged),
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
            match store.read(key)?.map(|found| self.changed_in::<D>(key, &found)) {
                None => Ok(()),
                Some(Ok(None)) => store.remove(key),
                Some(_) => Err(phrase!("store-not-removed")),
            }
        })
    }

    /// Parses `found`, or returns `None` if it is the state that this window already knows.
    fn changed_in<D: Storable>(&self, key: &str, found: &[u8]) -> Result<Option<D>, FileError> {
        if found == self.base.as_bytes() {
            return Ok(None);
        }
        // An older release or a text editor may have formatted the same document differently.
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
    let plain = |title: &str| folded(title.trim());
    let title =
        unused_title(wanted, |title| others.iter().filter_map(D::title).any(|other| plain(other) == plain(title)));
    document.set_title(title);
}

/// Shortens the title to leave room for the number.
fn with_number(title: &str, number: u32) -> String {
    let stem: String = title.trim().chars().take(LONGEST_NUMBERED_TITLE - 5).collect();
    format!("{stem} {number}").trim().into()
}

/// `wanted`, or that with the least number which makes it a title of its own.
pub fn unused_title(wanted: &str, is_taken: impl Fn(&str) -> bool) -> String {
    let numbered = (2..u32::MAX).map(|number| with_number(wanted, number));
    [wanted.to_owned()].into_iter().chain(numbered).find(|title| !is_taken(title)).unwrap_or_default()
}

/// Whether `title` is `wanted`, with or without a number from [`unused_title`].
pub fn is_numbered(title: &str, wanted: &str) -> bool {
    let number = title.rsplit(' ').next().and_then(|last| last.parse().ok());
    title == wanted || number.is_some_and(|number| title == with_number(wanted, number))
}
