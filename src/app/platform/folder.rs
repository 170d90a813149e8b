//! The store on a desktop: a folder with a file for each key.

use std::fs::File;
use std::io::{ErrorKind, Read};
use std::path::PathBuf;
use std::sync::OnceLock;

use notify::{RecommendedWatcher, RecursiveMode, Watcher};

use super::store::{Backing, Listener, Store, key_in};
use crate::formats;
use crate::i18n::{Phrase, phrase};

/// No stored file is larger than a level of the greatest size.
const LARGEST_STORED_FILE: u64 = 4 * crate::grid::MAX_AREA as u64;

struct Folder {
    root: PathBuf,
    watcher: OnceLock<RecommendedWatcher>,
}

impl Folder {
    fn new(root: PathBuf) -> Self {
        Self { root, watcher: OnceLock::new() }
    }

    fn fault(&self, key: &str, error: &std::io::Error) -> Phrase {
        phrase!("store-failed", file = self.root.join(key).display().to_string(), cause = error.to_string())
    }
}

impl Backing for Folder {
    fn read(&self, key: &str) -> Result<Option<Vec<u8>>, Phrase> {
        let mut bytes = Vec::new();
        match File::open(self.root.join(key)).and_then(|file| file.take(LARGEST_STORED_FILE).read_to_end(&mut bytes)) {
            Ok(_) => Ok(Some(bytes)),
            Err(error) if matches!(error.kind(), ErrorKind::NotFound | ErrorKind::NotADirectory) => Ok(None),
            Err(error) => Err(self.fault(key, &error)),
        }
    }

    fn write(&self, key: &str, text: &str) -> Result<(), Phrase> {
        let path = self.root.join(key);
        std::fs::create_dir_all(path.parent().unwrap_or(&self.root)).map_err(|error| self.fault(key, &error))?;
        formats::defer_signals(|| formats::save(&path, text.as_bytes())).map_err(|error| error.phrase())
    }

    fn rename(&self, key: &str, new_key: &str) -> Result<(), Phrase> {
        std::fs::rename(self.root.join(key), self.root.join(new_key)).map_err(|error| self.fault(key, &error))
    }

    fn remove(&self, key: &str) -> Result<(), Phrase> {
        match std::fs::remove_file(self.root.join(key)) {
            Err(error) if error.kind() != ErrorKind::NotFound => Err(self.fault(key, &error)),
            _ => Ok(()),
        }
    }

    fn list(&self, folder: &str) -> Vec<String> {
        let entries = std::fs::read_dir(self.root.join(folder)).into_iter().flatten().flatten();
        entries.filter_map(|entry| Some(key_in(folder, entry.file_name().to_str()?))).collect()
    }

    /// If watching fails, the store is still read again whenever the window gains focus.
    fn watch(&self, listener: Listener) {
        let Ok(root) = std::fs::create_dir_all(&self.root).and_then(|()| self.root.canonicalize()) else { return };
        let watched = root.clone();
        let watcher = notify::recommended_watcher(move |event: notify::Result<notify::Event>| {
            let Some(event) = event.ok().filter(|event| !event.need_rescan()) else { return listener(None) };
            for path in event.paths.iter().filter(|_| !event.kind.is_access()) {
                let key = path.strip_prefix(&watched).unwrap_or(path).to_string_lossy().replace('\\', "/");
                // A file may appear in a new folder before that is watched, so read everything again.
                listener(Some(key.as_str()).filter(|_| !(event.kind.is_create() && path.is_dir())));
            }
        });
        if let Ok(mut watcher) = watcher
            && watcher.watch(&root, RecursiveMode::Recursive).is_ok()
        {
            _ = self.watcher.set(watcher);
        }
    }

    /// The system releases the lock of a process that is killed.
    fn lock(&self) -> Option<File> {
        let file = File::options().create(true).write(true).truncate(false).open(self.root.join(".lock")).ok()?;
        file.lock().ok().map(|()| file)
    }
}

/// `GRIDROVER_HOME`, or the system's usual folder for an application's data.
pub fn user_store() -> Store {
    let chosen = std::env::var_os("GRIDROVER_HOME").filter(|folder| !folder.is_empty()).map(PathBuf::from);
    let usual = || directories::ProjectDirs::from("", "", "gridrover").map(|dirs| dirs.data_dir().to_owned());
    store_in(chosen.or_else(usual).unwrap_or_else(|| ".gridrover".into()))
}

pub fn store_in(root: PathBuf) -> Store {
    Store::new(Folder::new(root))
}

#[cfg(test)]
mod tests {
    use std::time::Duration;

    use super::*;
    use crate::app::platform::store::StoreSlot;
    use crate::formats::Level;

    #[test]
    fn a_window_hears_of_what_another_writes() {
        let root = tempfile::tempdir().unwrap();
        let [writer, reader] = [(); 2].map(|()| Folder::new(root.path().into()));
        writer.write("levels/a.ron", "old").unwrap();
        let (sender, heard) = std::sync::mpsc::channel();
        reader.watch(Box::new(move |key| _ = sender.send(key.map(String::from))));
        writer.write("levels/a.ron", "new").unwrap();
        let mut keys = std::iter::from_fn(|| heard.recv_timeout(Duration::from_mins(1)).ok());
        assert!(keys.any(|key| key.as_deref() == Some("levels/a.ron")));
    }

    #[test]
    fn windows_that_write_at_the_same_moment_never_take_one_key() {
        let root = tempfile::tempdir().unwrap();
        let store = || store_in(root.path().into());
        let save_some = || {
            let mut level = Level::new("Hall", crate::testing::rectangle(2, 1).plan());
            (0..10).for_each(|_| _ = StoreSlot::default().save(&store(), &mut level).unwrap());
        };
        std::thread::scope(|scope| (0..3).for_each(|_| _ = scope.spawn(save_some)));
        assert_eq!(store().list_ron("levels").len(), 30);
    }
}
