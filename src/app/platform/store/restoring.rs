//! Adding the documents of a backup to the store, beside those that are there.

use std::collections::BTreeMap;

use bevy::prelude::Resource;

use super::slot::number_among;
use super::{Storable, Store, is_numbered, key_in};
use crate::i18n::Phrase;

/// Takes file stems with their texts, and returns how many it added.
type Restore = fn(&Store, &[(String, &str)], &mut Renames) -> Result<usize, Phrase>;

/// Maps a restored document's folder and old title to its new title.
#[derive(Default)]
pub struct Renames(BTreeMap<(&'static str, String), String>);

impl Renames {
    pub fn title_of<D: Storable>(&self, old: &str) -> Option<&String> {
        self.0.get(&(D::FOLDER, old.to_owned()))
    }
}

/// The restore function for each folder.
#[derive(Resource, Default)]
pub struct Restorers(BTreeMap<&'static str, Restore>);

impl Restorers {
    pub(super) fn add<D: Storable>(&mut self) {
        self.0.insert(D::FOLDER, restore::<D>);
    }

    /// Adds the files of one folder that the store lacks, and returns how many those were.
    pub fn restore(
        &self,
        store: &Store,
        folder: &str,
        files: &[(String, &str)],
        renames: &mut Renames,
    ) -> Result<usize, Phrase> {
        self.0.get(folder).map_or(Ok(0), |restore| store.exclusively(|| restore(store, files, renames)))
    }
}

fn restore<D: Storable>(store: &Store, files: &[(String, &str)], renames: &mut Renames) -> Result<usize, Phrase> {
    let mut present = store.load_all::<D>();
    let texts: Vec<_> = store.list_ron(D::FOLDER).iter().filter_map(|key| store.read(key).ok()?).collect();
    let mut added = 0;
    for (stem, text) in files.iter().filter(|(_, text)| !texts.iter().any(|other| other == text.as_bytes())) {
        let key = store.unused_key(&key_in(D::FOLDER, stem), "ron");
        let mut text = (*text).to_owned();
        // A file that cannot be parsed is stored unchanged. It may be from a newer release.
        if let Ok(mut document) = D::from_stored(&key, text.as_bytes()) {
            let (as_it_came, old_title) = (document.to_stored(), title_of(&document));
            document.follow(renames);
            if let Some(known) = present.iter().find(|other| is_restored_as(&mut document, other)) {
                renames.0.insert((D::FOLDER, old_title), title_of(known));
                continue;
            }
            number_among(&mut document, &present);
            renames.0.insert((D::FOLDER, old_title), title_of(&document));
            if document.to_stored() != as_it_came {
                text = document.to_stored();
            }
            present.push(document);
        }
        store.write(&key, &text)?;
        added += 1;
    }
    Ok(added)
}

fn title_of(document: &impl Storable) -> String {
    document.title().unwrap_or_default().into()
}

/// Whether `other` is this document, perhaps with a number that an earlier restore added to its title.
fn is_restored_as<D: Storable>(document: &mut D, other: &D) -> bool {
    let [own, others] = [&*document, other].map(title_of);
    is_numbered(&others, &own) && {
        document.set_title(others);
        let is_same = document.is_covered_by(other);
        document.set_title(own);
        is_same
    }
}
