//! All of the user's work in one file, and back into a store.

use serde::{Deserialize, Serialize};

use super::library::file_stem;
use crate::app::platform::store::{Renames, Restorers, Unstored};
use crate::app::platform::{self, Inbox, Store};
use crate::app::prelude::*;
use crate::formats::{self, FileError};
use crate::i18n::excerpt;

/// Version 2 adds packs.
const VERSION: u32 = 2;
/// In the order of restoring: a document comes after those that it may refer to.
const FOLDERS: [&str; 6] = ["levels", "packs", "scripts", "lessons", "homework", "received"];
const PROGRESS: &str = "progress.ron";
const MOST_FILES: usize = 5_000;

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Backup {
    version: u32,
    /// Keys of the store, each with its text.
    backup: Vec<(String, String)>,
}

#[derive(Event)]
pub struct SaveBackup;

/// Triggered before a backup is made. Observers add work that is not in the store to [`LooseWork`].
#[derive(Event)]
pub struct GatherWork;

/// Keys and texts for the next backup.
#[derive(Resource, Default)]
pub struct LooseWork(pub Vec<(String, String)>);

/// The text of a backup's progress, to be merged with the player's.
#[derive(Event)]
pub struct ProgressFile(pub String);

pub(super) fn plugin(app: &mut App) {
    app.init_resource::<LooseWork>().add_observer(|_: On<SaveBackup>, mut commands: Commands| {
        commands.trigger(GatherWork);
        commands.run_system_cached(gather.pipe(save));
    });
}

/// A key's folder and file stem.
fn place_of(key: &str) -> Option<(&str, &str)> {
    key.strip_suffix(".ron")?.split_once('/').filter(|(folder, _)| FOLDERS.contains(folder))
}

fn is_backed_up(key: &str) -> bool {
    key == PROGRESS || place_of(key).is_some()
}

impl Backup {
    pub fn is_in(bytes: &[u8]) -> bool {
        formats::has_field(bytes, "backup")
    }

    pub fn read(name: &str, bytes: &[u8]) -> Result<Self, FileError> {
        let read: Self = formats::read_versioned(name, bytes, VERSION)?;
        read.checked().map_err(|cause| FileError::new(name, cause))
    }

    fn checked(self) -> Result<Self, Phrase> {
        match self.backup.iter().find(|(key, _)| !is_backed_up(key)) {
            _ if self.backup.len() > MOST_FILES => Err(phrase!("backup.too-many", most = MOST_FILES)),
            Some((key, _)) => Err(phrase!("backup.bad-entry", key = excerpt(key))),
            None => Ok(self),
        }
    }

    fn of(store: &Store, loose: Vec<(String, String)>) -> Result<Self, Phrase> {
        let mut backup = Vec::new();
        for key in FOLDERS.into_iter().flat_map(|folder| store.list_ron(folder)).chain([PROGRESS.into()]) {
            backup.extend(store.read(&key)?.map(|bytes| (key, encoding_rs::UTF_8.decode(&bytes).0.into())));
        }
        backup.extend(loose);
        // Older releases can read it for as long as it has nothing newer.
        let has_packs = backup.iter().any(|(key, _)| key.starts_with("packs/"));
        Self { version: if has_packs { VERSION } else { 1 }, backup }.checked()
    }

    /// Replaces nothing: a document that differs from all that are there gets a key and a title of its own.
    fn add_to(&self, store: &Store, restorers: &Restorers) -> Result<Phrase, Phrase> {
        let (mut added, mut all, mut renames) = (0, 0, Renames::default());
        for folder in FOLDERS {
            let placed = self.backup.iter().filter_map(|(key, text)| Some((place_of(key)?, text.as_str())));
            let inside = placed.filter(|(place, _)| place.0 == folder);
            let files: Vec<_> = inside.map(|((_, name), text)| (file_stem(name), text)).collect();
            added += restorers.restore(store, folder, &files, &mut renames)?;
            all += files.len();
        }
        Ok(phrase!("backup.loaded", added = added, known = all - added))
    }
}

/// Includes the changes that could not be stored, as on a full disk.
pub fn gather(store: Res<Store>, unstored: Query<&Unstored>, mut loose: ResMut<LooseWork>) -> Result<Backup, Phrase> {
    let refused = unstored.iter().filter(|Unstored(key, _)| is_backed_up(key));
    loose.0.extend(refused.map(|Unstored(key, text)| (key.clone(), text.clone())));
    Backup::of(&store, std::mem::take(&mut loose.0))
}

fn save(In(backup): In<Result<Backup, Phrase>>, inbox: Res<Inbox>, mut commands: Commands) {
    if let Some(backup) = commands.or_warn(backup) {
        platform::ask_to_save(&inbox, "gridrover-backup.ron", formats::to_ron(&backup).into_bytes());
    }
}

pub fn restore(In(backup): In<Backup>, store: Res<Store>, restorers: Res<Restorers>, mut commands: Commands) {
    if let Some(outcome) = commands.or_warn(backup.add_to(&store, &restorers)) {
        commands.tell(outcome);
    }
    for (_, text) in backup.backup.into_iter().filter(|(key, _)| key == PROGRESS) {
        commands.trigger(ProgressFile(text));
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::app::Launch;
    use crate::app::files::library::Library;
    use crate::app::files::scripts::OwnScript;
    use crate::app::harness::Harness;
    use crate::app::platform::{Arrival, IncomingFiles};

    const FIXTURE: &str = include_str!("../../../tests/fixtures/store/backup.ron");

    fn open(harness: &mut Harness, text: &str) {
        harness.resource::<Inbox>().post(Arrival::Open(IncomingFiles::Bytes(vec![("b.ron".into(), text.into())])));
        harness.frames(4);
    }

    #[test]
    fn a_backup_is_loaded_once_beside_what_is_there_and_saves_as_it_came() {
        let store = Store::in_memory();
        let mut harness = Harness::launch(Launch::default(), store.clone());
        open(&mut harness, FIXTURE);
        let [saved, fixture] = [Backup::of(&store, Vec::new()).unwrap(), Backup::read("", FIXTURE.as_bytes()).unwrap()];
        assert_eq!(saved.backup[..5], fixture.backup[..5]);
        assert!(saved.backup[5].1.contains("stars"));
        assert!(harness.find("with its progress.").unwrap().text.ends_with("progress. 5 files added."));

        store.write("levels/room.ron", "(version: 1, rows: [\">.\"])").unwrap();
        open(&mut harness, FIXTURE);
        assert!(harness.find("One file added. 4 were here already.").is_some());
        assert_eq!(store.list_ron("levels"), ["levels/room-2.ron", "levels/room.ron"]);
        assert_eq!(harness.resource::<Library>().0.len(), 2);
        assert_eq!(harness.run(|scripts: Query<&OwnScript>| scripts.iter().count()), 1);
    }

    #[test]
    fn a_restored_room_gets_a_name_of_its_own_and_comes_only_once() {
        let store = Store::in_memory();
        store.write("levels/mine.ron", r#"(version: 1, name: "Küche", rows: [">."])"#).unwrap();
        let mut harness = Harness::launch(Launch::default(), store);
        for _ in 0..2 {
            open(&mut harness, FIXTURE);
            let names: Vec<_> = harness.resource::<Library>().0.iter().map(|(_, level)| level.name.clone()).collect();
            assert_eq!(names, ["Küche", "Küche 2"]);
        }
    }

    #[test]
    fn a_restored_script_comes_only_once_and_its_homework_follows_it() {
        let script = |source| format!(r#"(version: 1, name: "Wall", exercise: "maze", order: 1, source: "{source}")"#);
        let sheet = include_str!("../../../tests/fixtures/store/received-2.ron");
        let files = [("scripts/script.ron".into(), script("hers")), ("received/homework.ron".into(), sheet.into())];
        let backup = formats::to_ron(&Backup { version: VERSION, backup: files.into() });
        let store = Store::in_memory();
        store.write("scripts/mine.ron", &script("his").replace("order: 1", "order: 2")).unwrap();
        let mut harness = Harness::launch(Launch::default(), store.clone());
        (0..3).for_each(|_| open(&mut harness, &backup));
        assert_eq!(["scripts", "received"].map(|folder| store.list_ron(folder).len()), [2, 1]);
        let homework = String::from_utf8(store.read("received/homework.ron").unwrap().unwrap()).unwrap();
        assert!(homework.contains("\"Wall 2\""));
    }

    #[test]
    fn a_stored_file_that_was_saved_again_as_utf_16_is_backed_up_as_its_text() {
        let (root, text) = (tempfile::tempdir().unwrap(), r#"(version: 2, best: {"Küche": (steps: 6, stars: 3)})"#);
        let bytes: Vec<_> = format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect();
        std::fs::write(root.path().join(PROGRESS), bytes).unwrap();
        let store = crate::app::platform::folder::store_in(root.path().into());
        assert_eq!(Backup::of(&store, Vec::new()).unwrap().backup, [(PROGRESS.to_owned(), text.to_owned())]);
    }

    #[test]
    fn only_a_backup_with_packs_needs_the_second_version() {
        let store = Store::in_memory();
        let mut harness = Harness::launch(Launch::default(), store.clone());
        let versions = [FIXTURE, include_str!("../../../tests/fixtures/store/backup-2.ron")].map(|text| {
            open(&mut harness, text);
            Backup::of(&store, Vec::new()).unwrap().version
        });
        assert!(versions == [1, 2] && harness.has::<crate::app::files::packs::Chapter>());
    }

    #[test]
    fn a_backup_named_at_the_start_is_loaded() {
        let backup = Backup::read("", FIXTURE.as_bytes()).ok();
        let harness = Harness::launch(Launch { backup, ..Launch::default() }, Store::in_memory());
        assert_eq!(harness.resource::<Library>().0.len(), 1);
    }

    #[test]
    fn no_entry_leaves_its_folder() {
        let store = Store::in_memory();
        let mut harness = Harness::launch(Launch::default(), store.clone());
        open(&mut harness, r#"(version: 1, backup: [("levels/a.ron", "x"), ("../b.ron", "x")])"#);
        assert!(harness.find("“../b.ron” is nothing that a backup holds").is_some() && store.list("levels").is_empty());
        open(&mut harness, r#"(version: 1, backup: [("levels/../../b.ron", "x")])"#);
        assert_eq!(store.list("levels"), ["levels/b.ron"]);
    }
}
