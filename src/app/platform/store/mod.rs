//! What the window keeps between runs: settings, progress, drafts, rooms, scripts, lessons and homework.
//!
//! Several windows share one store. So a document is written only through a [`StoreSlot`], which notices what another
//! window has done meanwhile.

mod live;
mod merging;
mod restoring;
mod slot;
#[cfg(test)]
mod tests;
mod watching;

use std::collections::BTreeMap;
use std::fs::File;
use std::sync::{Arc, Mutex};

use bevy::prelude::{App, Deref, Resource};
pub use live::{AutosaveSet, KeepInStore, Reloaded, Unstored};
pub use merging::{merged_list, merged_value};
pub use restoring::{Renames, Restorers};
pub use slot::{Saved, Storable, StoreSlot, is_numbered, unused_title};
pub use watching::{ReadStore, StoreChanges, StoreProblem};

use super::lock;
use crate::i18n::{Phrase, phrase};

/// Called on any thread with the changed key, or with `None` if anything may have changed.
pub type Listener = Box<dyn Fn(Option<&str>) + Send + Sync>;

/// Texts under keys such as `levels/cave.ron`.
pub trait Backing: Send + Sync {
    fn read(&self, key: &str) -> Result<Option<Vec<u8>>, Phrase>;
    /// Writes all of it or nothing.
    fn write(&self, key: &str, text: &str) -> Result<(), Phrase>;
    fn rename(&self, key: &str, new_key: &str) -> Result<(), Phrase>;
    fn remove(&self, key: &str) -> Result<(), Phrase>;
    /// The keys that begin with `folder/`, in any order. The folder without a name has the keys without a slash.
    fn list(&self, folder: &str) -> Vec<String>;
    /// Reports the changes that any window makes from now on.
    fn watch(&self, listener: Listener);

    /// Keeps other processes from writing until the result is dropped, where that can be done.
    fn lock(&self) -> Option<File> {
        None
    }
}

#[derive(Resource, Clone, Deref)]
pub struct Store {
    #[deref]
    backing: Arc<dyn Backing>,
    /// A lock within this process, since the editor's draft is written on another thread.
    writing: Arc<Mutex<()>>,
}

pub(super) fn plugin(app: &mut App) {
    app.init_resource::<Restorers>().add_plugins(watching::plugin);
}

pub fn key_in(folder: &str, name: &str) -> String {
    if folder.is_empty() { name.into() } else { format!("{folder}/{name}") }
}

fn folder_of(key: &str) -> &str {
    key.rsplit_once('/').map_or("", |(folder, _)| folder)
}

/// Without the folder and the extension.
pub fn name_of(key: &str) -> &str {
    let file = key.rsplit('/').next().unwrap_or(key);
    file.strip_suffix(".ron").unwrap_or(file)
}

fn is_ron(key: &str) -> bool {
    std::path::Path::new(key).extension() == Some("ron".as_ref())
}

impl Store {
    pub fn new(backing: impl Backing + 'static) -> Self {
        Self { backing: Arc::new(backing), writing: Arc::default() }
    }

    /// A store that forgets everything, for exhibits and tests.
    pub fn in_memory() -> Self {
        Self::new(Memory::default())
    }

    pub fn load<D: Storable>(&self, key: &str) -> Result<Option<D>, Phrase> {
        self.read(key)?.map(|bytes| D::from_stored(key, &bytes).map_err(|error| error.phrase())).transpose()
    }

    /// The keys of a folder's RON files, in order.
    pub fn list_ron(&self, folder: &str) -> Vec<String> {
        let mut keys = self.list(folder);
        keys.retain(|key| is_ron(key));
        keys.sort();
        keys
    }

    /// Looks a key up by its [name](name_of), so that a name from a link cannot reach another folder.
    pub fn key_named(&self, folder: &str, name: &str) -> Option<String> {
        self.list_ron(folder).into_iter().find(|key| name_of(key) == name)
    }

    /// All documents of a kind that can be read.
    pub fn load_all<D: Storable>(&self) -> Vec<D> {
        let keys = self.list_ron(D::FOLDER).into_iter().filter(|key| D::is_stored_at(key));
        keys.filter_map(|key| self.load(&key).ok()?).collect()
    }

    /// Nobody else writes between what `work` reads and what it writes.
    fn exclusively<T>(&self, work: impl FnOnce() -> T) -> T {
        let _locks = (lock(&self.writing), self.backing.lock());
        work()
    }

    /// Moves a damaged file out of the way, and returns the message that says so.
    fn set_aside(&self, key: &str, cause: Phrase) -> Result<Phrase, Phrase> {
        let aside = self.unused_key(key, "damaged");
        self.rename(key, &aside)?;
        Ok(phrase!("store-set-aside", cause = cause, file = aside))
    }

    /// `stem.extension`, with a number after the stem if that key is taken.
    fn unused_key(&self, stem: &str, extension: &str) -> String {
        let numbered =
            |number| if number == 1 { format!("{stem}.{extension}") } else { format!("{stem}-{number}.{extension}") };
        let is_taken = |key: &String| matches!(self.read(key), Ok(Some(_)));
        (1..u32::MAX).map(numbered).find(|key| !is_taken(key)).unwrap_or_default()
    }
}

#[derive(Default)]
struct Memory {
    texts: Mutex<BTreeMap<String, String>>,
    listeners: Mutex<Vec<Listener>>,
}

impl Memory {
    fn report(&self, key: &str) {
        lock(&self.listeners).iter().for_each(|listener| listener(Some(key)));
    }
}

impl Backing for Memory {
    fn read(&self, key: &str) -> Result<Option<Vec<u8>>, Phrase> {
        Ok(lock(&self.texts).get(key).map(|text| text.clone().into_bytes()))
    }

    fn write(&self, key: &str, text: &str) -> Result<(), Phrase> {
        lock(&self.texts).insert(key.into(), text.into());
        self.report(key);
        Ok(())
    }

    fn rename(&self, key: &str, new_key: &str) -> Result<(), Phrase> {
        let text = lock(&self.texts).remove(key);
        self.report(key);
        text.map_or(Ok(()), |text| self.write(new_key, &text))
    }

    fn remove(&self, key: &str) -> Result<(), Phrase> {
        lock(&self.texts).remove(key);
        self.report(key);
        Ok(())
    }

    fn list(&self, folder: &str) -> Vec<String> {
        lock(&self.texts).keys().filter(|key| folder_of(key) == folder).cloned().collect()
    }

    fn watch(&self, listener: Listener) {
        lock(&self.listeners).push(listener);
    }
}
