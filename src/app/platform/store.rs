//! What the window keeps between runs: settings, progress, drafts, and the user's levels and lessons.

use std::collections::BTreeMap;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use bevy::prelude::{Deref, Resource};
use serde::Serialize;
use serde::de::{DeserializeOwned, IgnoredAny};

use crate::formats;
use crate::i18n::{Phrase, phrase};
use bevy::ecs::schedule::ScheduleLabel;

/// Texts under keys such as `levels/cave.ron`.
pub trait Backing: Send + Sync {
    fn read(&self, key: &str) -> Result<Option<Vec<u8>>, Phrase>;
    /// Writes all of it or nothing.
    fn write(&self, key: &str, text: &str) -> Result<(), Phrase>;
    fn rename(&self, key: &str, new_key: &str) -> Result<(), Phrase>;
    fn remove(&self, key: &str) -> Result<(), Phrase>;
    /// The keys that begin with `folder/`, in any order.
    fn list(&self, folder: &str) -> Vec<String>;
}

/// Its systems take up what is in the store and new to them. It runs at the start, and after a backup is loaded.
#[derive(ScheduleLabel, Clone, Debug, PartialEq, Eq, Hash)]
pub struct ReadStore;

#[derive(Resource, Clone, Deref)]
pub struct Store(Arc<dyn Backing>);

impl Store {
    pub fn new(backing: impl Backing + 'static) -> Self {
        Self(Arc::new(backing))
    }

    /// A store that forgets everything, for exhibits and tests.
    pub fn in_memory() -> Self {
        Self::new(Memory::default())
    }

    /// Reads a versioned RON file. A damaged one is set aside; one of a newer version is left alone.
    pub fn load<T: DeserializeOwned>(&self, key: &str, version: u32) -> Result<Option<T>, Phrase> {
        let Some(bytes) = self.read(key)? else { return Ok(None) };
        match formats::read_versioned(key, &bytes, version) {
            Ok(value) => Ok(Some(value)),
            Err(error) if error.is_newer_version() => Err(error.phrase()),
            Err(error) => {
                let aside = self.unused_key(key, "damaged");
                self.rename(key, &aside)?;
                Err(phrase!("store-set-aside", cause = error.phrase(), file = aside))
            }
        }
    }

    /// Writes a versioned RON file, unless one of a newer version is there.
    pub fn keep<T: Serialize>(&self, key: &str, version: u32, value: &T) -> Result<(), Phrase> {
        self.load::<IgnoredAny>(key, version)?;
        self.write(key, &formats::to_ron(value))
    }

    /// The keys of a folder's RON files, in order.
    pub fn list_ron(&self, folder: &str) -> Vec<String> {
        let mut keys = self.list(folder);
        keys.retain(|key| std::path::Path::new(key).extension() == Some("ron".as_ref()));
        keys.sort();
        keys
    }

    /// `stem.extension`, with a number after the stem if that key is taken.
    pub fn unused_key(&self, stem: &str, extension: &str) -> String {
        let numbered =
            |number| if number == 1 { format!("{stem}.{extension}") } else { format!("{stem}-{number}.{extension}") };
        let is_taken = |key: &String| matches!(self.read(key), Ok(Some(_)));
        (1..u32::MAX).map(numbered).find(|key| !is_taken(key)).unwrap_or_default()
    }
}

#[derive(Default)]
struct Memory(Mutex<BTreeMap<String, String>>);

impl Memory {
    fn texts(&self) -> MutexGuard<'_, BTreeMap<String, String>> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

impl Backing for Memory {
    fn read(&self, key: &str) -> Result<Option<Vec<u8>>, Phrase> {
        Ok(self.texts().get(key).map(|text| text.clone().into_bytes()))
    }

    fn write(&self, key: &str, text: &str) -> Result<(), Phrase> {
        self.texts().insert(key.into(), text.into());
        Ok(())
    }

    fn rename(&self, key: &str, new_key: &str) -> Result<(), Phrase> {
        let text = self.texts().remove(key);
        text.map_or(Ok(()), |text| self.write(new_key, &text))
    }

    fn remove(&self, key: &str) -> Result<(), Phrase> {
        self.texts().remove(key);
        Ok(())
    }

    fn list(&self, folder: &str) -> Vec<String> {
        self.texts().keys().filter(|key| key.starts_with(&format!("{folder}/"))).cloned().collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[derive(Serialize, serde::Deserialize, Debug, PartialEq)]
    struct Sample {
        version: u32,
    }

    #[test]
    fn each_damaged_file_is_set_aside_under_a_name_of_its_own() {
        let store = Store::in_memory();
        for (text, aside) in [("(vers", "a.ron.damaged"), ("%", "a.ron-2.damaged")] {
            store.write("a.ron", text).unwrap();
            assert!(store.load::<Sample>("a.ron", 1).unwrap_err().to_string().contains(aside));
            assert_eq!(store.read(aside).unwrap().unwrap(), text.as_bytes());
        }
        store.keep("a.ron", 1, &Sample { version: 1 }).unwrap();
        store.keep("a.ron", 1, &Sample { version: 1 }).unwrap();
        assert_eq!(store.load("a.ron", 1), Ok(Some(Sample { version: 1 })));
    }

    #[test]
    fn a_newer_file_is_neither_read_nor_overwritten() {
        let store = Store::in_memory();
        store.write("a.ron", "(version: 2)").unwrap();
        assert!(store.load::<Sample>("a.ron", 1).is_err());
        assert!(store.keep("a.ron", 1, &Sample { version: 1 }).is_err());
        assert_eq!(store.read("a.ron").unwrap().unwrap(), b"(version: 2)");
    }
}
