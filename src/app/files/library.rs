//! The levels that the user can pick from: their own, then the built-in shelves.

use super::versions;
use crate::app::platform::store::{
    KeepInStore, ReadStore, Saved, Storable, Store, StoreChanges, StoreSlot, is_numbered, unused_title,
};
use crate::app::prelude::*;
use crate::app::scene::{AfterAsking, ChooseLevel, ChosenLevel, EditLevel, OpenLevel};
use crate::app::sim::{LoadedLevel, Origin};
use crate::formats::{self, FileError, Level, ReadOptions};
use crate::i18n::folded;
use crate::levels::{self, BuiltIn, Shelf};

/// The user's own levels, by name, each with its key in the store.
#[derive(Resource, Default)]
pub struct Library(pub Vec<(String, Arc<Level>)>);

#[derive(Clone)]
pub enum LibraryItem {
    BuiltIn(&'static BuiltIn),
    Own(String, Arc<Level>),
}

impl LibraryItem {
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

    /// Asks about unsaved work first.
    pub fn open(&self, commands: &mut Commands) {
        let item = self.clone();
        commands.after_asking(|commands| commands.run_system_cached_with(open_item, item));
    }
}

pub(super) fn plugin(app: &mut App) {
    app.init_resource::<Library>().add_systems(ReadStore, take_changes).back_up::<Level>();
}

impl Storable for Level {
    const FOLDER: &str = "levels";

    fn stem(&self) -> String {
        file_stem(&self.name)
    }

    fn from_stored(key: &str, bytes: &[u8]) -> Result<Self, FileError> {
        let no_sibling = |_: &str| Err(std::io::ErrorKind::NotFound.into());
        Ok(formats::read(key, bytes, &ReadOptions::default(), &no_sibling)?.into_level())
    }

    fn to_stored(&self) -> String {
        formats::level_to_ron(self)
    }

    fn title(&self) -> Option<&str> {
        Some(&self.name)
    }

    fn set_title(&mut self, title: String) {
        self.name = title;
    }

    /// Keeps the old text as an earlier version, unless it had no floor.
    fn before_replacing(store: &Store, key: &str, old: &[u8]) -> Result<(), Phrase> {
        let is_empty = Self::from_stored(key, old).is_ok_and(|old| old.plan.grid.free_count() == 0);
        if is_empty { Ok(()) } else { versions::add(store, key, &encoding_rs::UTF_8.decode(old).0) }
    }
}

/// Reloads changed levels, including the one on stage.
fn take_changes(
    mut changes: StoreChanges,
    mut library: ResMut<Library>,
    chosen: Res<ChosenLevel>,
    mut commands: Commands,
) {
    for (key, stored) in changes.of::<Level>(library.0.iter().map(|(key, _)| key.as_str())) {
        match stored {
            _ if stored.as_ref() == library.get(&key) => {}
            None => library.0.retain(|(other, _)| *other != key),
            Some(level) => {
                if chosen.origin == Origin::Library(key.clone())
                    && let Ok(loaded) = LoadedLevel::new(level.clone(), chosen.origin.clone())
                {
                    commands.trigger(ChooseLevel(loaded));
                }
                library.put(key, level);
            }
        }
    }
}

fn open_item(In(item): In<LibraryItem>, store: Res<Store>, mut commands: Commands) {
    // Read from the store, not the list: saving unsaved work, or another window, may have just changed it.
    let level = match &item {
        LibraryItem::BuiltIn(built_in) => Ok(built_in.level.clone()),
        LibraryItem::Own(key, _) => read(&store, key),
    };
    let Some(level) = commands.or_warn(level) else { return };
    match LoadedLevel::new(level.clone(), item.origin()) {
        Ok(loaded) => commands.trigger(OpenLevel(loaded)),
        // A drawing that is not a valid room yet opens in the editor.
        Err(_) => commands.trigger(EditLevel { level, origin: Some(item.origin()) }),
    }
}

pub fn read(store: &Store, key: &str) -> Result<Level, Phrase> {
    store.load(key)?.ok_or_else(|| FileError::new(key, phrase!("file-not-found")).phrase())
}

impl Library {
    /// Headings and their levels. The campaign is not among them: a thumbnail would give it away.
    pub fn shelves(&self) -> Vec<(Phrase, Vec<LibraryItem>)> {
        let own = self.0.iter().map(|(key, level)| LibraryItem::Own(key.clone(), level.clone())).collect();
        let built_in = Shelf::ALL.into_iter().filter(|&shelf| shelf != Shelf::Campaign).map(|shelf| {
            let items =
                levels::all().iter().filter(|built_in| built_in.shelf == shelf).map(LibraryItem::BuiltIn).collect();
            (phrase!(format!("shelf-{}", shelf.id())), items)
        });
        let all = std::iter::once((phrase!("shelf-own"), own)).chain(built_in);
        all.filter(|(_, items): &(_, Vec<LibraryItem>)| !items.is_empty()).collect()
    }

    pub fn get(&self, key: &str) -> Option<&Level> {
        self.0.iter().find(|(known, _)| known == key).map(|(_, level)| &**level)
    }

    /// A slot for saving over the level under `key`.
    pub fn slot_of(&self, key: &str) -> StoreSlot {
        self.get(key).map(|level| StoreSlot::at(key, level)).unwrap_or_default()
    }

    pub fn save(&mut self, store: &Store, slot: &mut StoreSlot, level: &mut Level) -> Result<Saved, Phrase> {
        let saved = slot.save(store, level)?;
        // Read it back, so that the store's report of this write is not taken for another window's change.
        if let Some(key) = slot.key() {
            self.put(key.into(), read(store, key)?);
        }
        Ok(saved)
    }

    /// Stores a level unless it is here already. Returns its name, with a number added if that was taken.
    pub fn keep(&mut self, store: &Store, level: Level, language: &str) -> Result<String, Phrase> {
        let is_same = |kept: &Level| {
            (level.name.is_empty() || is_numbered(&kept.name, &level.name))
                && *kept == Level { name: kept.name.clone(), ..level.clone() }
        };
        if let Some((_, kept)) = self.0.iter().find(|(_, kept)| !kept.name.is_empty() && is_same(kept)) {
            return Ok(kept.name.clone());
        }
        let mut level = Level { name: self.unused_name(&level.name, None, language), ..level };
        self.save(store, &mut StoreSlot::default(), &mut level).map(|_| level.name)
    }

    /// `wanted`, with a number added if a level other than `own_key` has that name.
    pub fn unused_name(&self, wanted: &str, own_key: Option<&str>, language: &str) -> String {
        let listed = |name: &str| {
            if name.trim().is_empty() { phrase!("untitled").say(language) } else { name.trim().to_owned() }
        };
        let others = || self.0.iter().filter(|(key, _)| Some(key.as_str()) != own_key);
        let is_taken = |name: &str| others().any(|(_, level)| folded(&listed(&level.name)) == folded(&listed(name)));
        if is_taken(wanted) { unused_title(&listed(wanted), is_taken) } else { wanted.into() }
    }

    pub fn delete(&mut self, store: &Store, key: &str) -> Result<(), Phrase> {
        self.slot_of(key).remove::<Level>(store)?;
        versions::remove_all(store, key)?;
        self.0.retain(|(other, _)| other != key);
        Ok(())
    }

    fn put(&mut self, key: String, level: Level) {
        self.0.retain(|(other, _)| *other != key);
        self.0.push((key, Arc::new(level)));
        self.0.sort_by_cached_key(|(key, level)| (folded(&level.name), key.clone()));
    }
}

/// A file name without extension that is safe on every system, made from someone's title.
pub fn file_stem(title: &str) -> String {
    let title = folded(title);
    let words: Vec<_> = title.split(|letter: char| !letter.is_alphanumeric()).filter(|word| !word.is_empty()).collect();
    let stem: String = words.join("-").chars().take(48).collect();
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
