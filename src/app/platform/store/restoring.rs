//! Adding the documents of a backup to the store, beside those that are there.

use std::collections::BTreeMap;

use bevy::prelude::Resource;

use super::slot::number_among;
use super::{Storable, Store, is_numbered, key_in};
use crate::i18n::Phrase;

/// Takes the stems of files and their texts, and returns how many it has added.
type Restore = fn(&Store, &[(String, &str)]) -> Result<usize, Phrase>;

/// By folder, for each kind of document that a backup holds.
#[derive(Resource, Default)]
pub struct Restorers(BTreeMap<&'static str, Restore>);

impl Restorers {
    pub(super) fn add<D: Storable>(&mut self) {
        self.0.insert(D::FOLDER, restore::<D>);
    }

    /// Adds the files of one folder that the store lacks, and returns how many those were.
    pub fn restore(&self, store: &Store, folder: &str, files: &[(String, &str)]) -> Result<usize, Phrase> {
        self.0.get(folder).map_or(Ok(0), |restore| store.exclusively(|| restore(store, files)))
    }
}

fn restore<D: Storable>(store: &Store, files: &[(String, &str)]) -> Result<usize, Phrase> {
    let mut present = store.load_all::<D>();
    let texts: Vec<_> = store.list_ron(D::FOLDER).iter().filter_map(|key| store.read(key).ok()?).collect();
    let mut added = 0;
    for (stem, text) in files.iter().filter(|(_, text)| !texts.iter().any(|other| other == text.as_bytes())) {
        let key = store.unused_key(&key_in(D::FOLDER, stem), "ron");
        let mut text = (*text).to_owned();
        // What cannot be read is kept as it came. It may be from a newer release.
        if let Ok(mut document) = D::from_stored(&key, text.as_bytes()) {
            if present.iter().any(|other| is_restored_as(&mut document, other)) {
                continue;
            }
            if number_among(&mut document, &present) {
                text = document.to_stored();
            }
            present.push(document);
        }
        store.write(&key, &text)?;
        added += 1;
    }
    Ok(added)
}

/// Whether the two are the same, but for the number that an earlier restoring has given to `other`.
fn is_restored_as<D: Storable>(document: &mut D, other: &D) -> bool {
    let [own, others] = [&*document, other].map(|document| document.title().unwrap_or_default().to_owned());
    is_numbered(&others, &own) && {
        document.set_title(others);
        let is_same = document.to_stored() == other.to_stored();
        document.set_title(own);
        is_same
    }
}
