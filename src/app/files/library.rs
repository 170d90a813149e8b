//! The levels that the user can pick from: their own, then the built-in shelves.

use super::versions;
use crate::app::platform::ReadStore;
use crate::app::platform::Store;
use crate::app::prelude::*;
use crate::app::scene::{AfterAsking, EditLevel, OpenLevel};
use crate::app::sim::{LoadedLevel, Origin};
use crate::formats::{self, Level, ReadOptions};
use crate::levels::{self, BuiltIn, Shelf};

const FOLDER: &str = "levels";

/// The user's own levels, by name, each with its key in the store.
#[derive(Resource, Default)]
pub struct Library(pub Vec<(String, Arc<Level>)>);

/// A level on a shelf.
#[derive(Clone)]
pub enum Item {
    BuiltIn(&'static BuiltIn),
    Own(String, Arc<Level>),
}

impl Item {
    pub fn origin(&self) -> Origin {
        match self {
            Self::BuiltIn(built_in) => Origin::BuiltIn(built_in.id),
            Self::Own(key, _) => Origin::Library(key.clone()),
        }
    }

    pub fn level(&self) -> &Level {
        match self {
            Self::BuiltIn(built_in) => &built_in.level,
            Self::Own(_, level) => level,
        }
    }

    pub fn name(&self, language: &str) -> String {
        match self {
            Self::BuiltIn(built_in) => built_in.name(language),
            Self::Own(_, level) if level.name.is_empty() => phrase!("untitled").say(language),
            Self::Own(_, level) => level.name.clone(),
        }
    }

    /// After asking about unsaved work.
    pub fn open(&self, commands: &mut Commands) {
        let item = self.clone();
        commands.after_asking(|commands| commands.run_system_cached_with(open_item, item));
    }
}

pub(super) fn plugin(app: &mut App) {
    app.init_resource::<Library>().add_systems(ReadStore, load);
}

fn load(store: Res<Store>, mut library: ResMut<Library>, mut commands: Commands) {
    for key in store.list_ron(FOLDER) {
        if let Some(level) = commands.or_warn(read(&store, &key)) {
            library.put(key, level);
        }
    }
}

fn open_item(In(item): In<Item>, store: Res<Store>, mut commands: Commands) {
    // Read only now: the answer to the question may have saved a newer version, and so may another window.
    let level = match &item {
        Item::BuiltIn(built_in) => Ok(built_in.level.clone()),
        Item::Own(key, _) => read(&store, key),
    };
    let Some(level) = commands.or_warn(level) else { return };
    match LoadedLevel::new(level.clone(), item.origin()) {
        Ok(loaded) => commands.trigger(OpenLevel(loaded)),
        // A drawing that is no room yet can only be drawn on.
        Err(_) => commands.trigger(EditLevel { level, origin: Some(item.origin()) }),
    }
}

/// The level under `key`.
pub fn read(store: &Store, key: &str) -> Result<Level, Phrase> {
    let bytes = store.read(key)?.unwrap_or_default();
    let no_sibling = |_: &str| Err(std::io::ErrorKind::NotFound.into());
    let document = formats::read(key, &bytes, &ReadOptions::default(), &no_sibling).map_err(|error| error.phrase())?;
    Ok(document.into_level())
}

impl Library {
    /// Headings and their levels. The campaign is not among them: a thumbnail would give it away.
    pub fn shelves(&self) -> Vec<(Phrase, Vec<Item>)> {
        let own = self.0.iter().map(|(key, level)| Item::Own(key.clone(), level.clone())).collect();
        let built_in = Shelf::ALL.into_iter().filter(|&shelf| shelf != Shelf::Campaign).map(|shelf| {
            let items = levels::all().iter().filter(|built_in| built_in.shelf == shelf).map(Item::BuiltIn).collect();
            (phrase!(format!("shelf-{}", shelf.id())), items)
        });
        let all = std::iter::once((phrase!("shelf-own"), own)).chain(built_in);
        all.filter(|(_, items): &(_, Vec<Item>)| !items.is_empty()).collect()
    }

    /// Stores a level under `key`, or under a new key made from its name, and returns the key. What
    /// was there before becomes an earlier version, unless it had no floor.
    pub fn save(&mut self, store: &Store, key: Option<&str>, level: &Level) -> Result<String, Phrase> {
        let key =
            key.map_or_else(|| store.unused_key(&format!("{FOLDER}/{}", file_stem(&level.name)), "ron"), str::to_owned);
        let text = formats::level_to_ron(level);
        let is_worth_keeping = |old: &Vec<u8>| {
            old != text.as_bytes() && !read(store, &key).is_ok_and(|old| old.plan.grid.free_count() == 0)
        };
        if let Some(old) = store.read(&key)?.filter(is_worth_keeping) {
            versions::add(store, &key, &String::from_utf8_lossy(&old))?;
        }
        store.write(&key, &text)?;
        self.put(key.clone(), level.clone());
        Ok(key)
    }

    /// Stores a level that nobody has named, unless its room is here already. Returns the name that it has here, which
    /// is numbered if need be.
    pub fn keep(&mut self, store: &Store, level: Level, language: &str) -> Result<String, Phrase> {
        if let Some((_, kept)) = self.0.iter().find(|(_, kept)| kept.plan == level.plan && !kept.name.is_empty()) {
            return Ok(kept.name.clone());
        }
        let level = Level { name: self.unused_name(&level.name, None, language), ..level };
        self.save(store, None, &level).map(|_| level.name)
    }

    /// `wanted`, with a number if it would be listed as another level is than the one under `own_key`.
    pub fn unused_name(&self, wanted: &str, own_key: Option<&str>, language: &str) -> String {
        let listed = |name: &str| {
            if name.trim().is_empty() { phrase!("untitled").say(language) } else { name.trim().to_owned() }
        };
        let others = || self.0.iter().filter(|(key, _)| Some(key.as_str()) != own_key);
        let is_taken =
            |name: &str| others().any(|(_, level)| listed(&level.name).to_lowercase() == listed(name).to_lowercase());
        let mut name = wanted.to_owned();
        let mut number = 1;
        while is_taken(&name) {
            number += 1;
            name = format!("{} {number}", listed(wanted));
        }
        name
    }

    pub fn delete(&mut self, store: &Store, key: &str) -> Result<(), Phrase> {
        store.remove(key)?;
        versions::remove_all(store, key)?;
        self.0.retain(|(other, _)| other != key);
        Ok(())
    }

    fn put(&mut self, key: String, level: Level) {
        self.0.retain(|(other, _)| *other != key);
        self.0.push((key, Arc::new(level)));
        self.0.sort_by_cached_key(|(key, level)| (level.name.to_lowercase(), key.clone()));
    }
}

/// A file name without extension that is safe on every system, made from someone's title.
pub fn file_stem(title: &str) -> String {
    let words: Vec<_> = title.split(|letter: char| !letter.is_alphanumeric()).filter(|word| !word.is_empty()).collect();
    let stem: String = words.join("-").to_lowercase().chars().take(48).collect();
    let is_device = matches!(stem.trim_end_matches(char::is_numeric), "con" | "prn" | "aux" | "nul" | "com" | "lpt");
    if stem.is_empty() || is_device { format!("room{stem}") } else { stem }
}

#[cfg(test)]
mod tests {
    use super::file_stem;

    #[test]
    fn a_title_cannot_leave_the_folder() {
        assert_eq!(["../a<b>&c_100%", "Küche", "", "COM1"].map(file_stem), ["a-b-c-100", "küche", "room", "roomcom1"]);
    }
}
