//! What the user's levels were before they were last saved.

use std::cmp::Reverse;

use crate::app::platform::store::{Store, name_of};
use crate::i18n::Phrase;

const FOLDER: &str = "earlier";
const MOST: usize = 10;
/// In bytes, for one level. A browser has little space. The latest version stays however large it is.
const MOST_TEXT: usize = 1 << 19;

/// `levels/hall.ron` has `earlier/hall.1.ron` and so on.
fn prefix(key: &str) -> String {
    format!("{FOLDER}/{}.", name_of(key))
}

/// Their numbers and keys, the latest first.
fn numbered(store: &Store, key: &str) -> Vec<(u64, String)> {
    let prefix = prefix(key);
    let number = |key: &str| key.strip_prefix(&prefix)?.strip_suffix(".ron")?.parse().ok();
    let mut versions: Vec<_> = store.list(FOLDER).into_iter().filter_map(|key| Some((number(&key)?, key))).collect();
    versions.sort_by_key(|&(number, _)| Reverse(number));
    versions
}

/// The keys of a level's earlier versions, the latest first.
pub fn of(store: &Store, key: &str) -> Vec<String> {
    numbered(store, key).into_iter().map(|(_, key)| key).collect()
}

/// Adds `text` as the latest, and forgets the oldest beyond the limits.
pub fn add(store: &Store, key: &str, text: &str) -> Result<(), Phrase> {
    let older = numbered(store, key);
    let number = older.first().map_or(1, |(latest, _)| latest.saturating_add(1));
    store.write(&format!("{}{number}.ron", prefix(key)), text)?;
    let mut length = text.len();
    for (index, (_, key)) in older.iter().enumerate() {
        length += store.read(key)?.map_or(0, |bytes| bytes.len());
        if index + 1 >= MOST || length > MOST_TEXT {
            store.remove(key)?;
        }
    }
    Ok(())
}

pub fn remove_all(store: &Store, key: &str) -> Result<(), Phrase> {
    of(store, key).iter().try_for_each(|version| store.remove(version))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_level_keeps_its_own_latest_versions() {
        let store = Store::in_memory();
        (1..=12).for_each(|number| add(&store, "levels/a.ron", &number.to_string()).unwrap());
        add(&store, "levels/a.1.ron", "other").unwrap();
        let texts = |key| of(&store, key).iter().map(|key| store.read(key).unwrap().unwrap()).collect::<Vec<_>>();
        let latest: Vec<_> = (3..=12).rev().map(|number| number.to_string().into_bytes()).collect();
        assert_eq!(texts("levels/a.ron"), latest);
        add(&store, "levels/a.ron", &"#".repeat(MOST_TEXT + 1)).unwrap();
        assert_eq!([texts("levels/a.ron").len(), texts("levels/a.1.ron").len()], [1, 1]);
    }
}
