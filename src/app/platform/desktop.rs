//! Files and dialogs on Linux, macOS and Windows.

use std::io::{ErrorKind, Read};
use std::path::PathBuf;

use web_time::{Duration, Instant};

use super::{Arrival, Backing, Inbox, Source, Store};
use crate::formats;
use crate::i18n::{Phrase, phrase};

/// No stored file is larger than a level of the greatest size.
const LARGEST_STORED_FILE: u64 = 4 * crate::grid::MAX_AREA as u64;

struct Folder(PathBuf);

impl Folder {
    fn fault(&self, key: &str, error: &std::io::Error) -> Phrase {
        phrase!("store-failed", file = self.0.join(key).display().to_string(), cause = error.to_string())
    }
}

impl Backing for Folder {
    fn read(&self, key: &str) -> Result<Option<Vec<u8>>, Phrase> {
        let mut bytes = Vec::new();
        match std::fs::File::open(self.0.join(key))
            .and_then(|file| file.take(LARGEST_STORED_FILE).read_to_end(&mut bytes))
        {
            Ok(_) => Ok(Some(bytes)),
            Err(error) if matches!(error.kind(), ErrorKind::NotFound | ErrorKind::NotADirectory) => Ok(None),
            Err(error) => Err(self.fault(key, &error)),
        }
    }

    fn write(&self, key: &str, text: &str) -> Result<(), Phrase> {
        let path = self.0.join(key);
        std::fs::create_dir_all(path.parent().unwrap_or(&self.0)).map_err(|error| self.fault(key, &error))?;
        formats::save(&path, text.as_bytes()).map_err(|error| error.phrase())
    }

    fn rename(&self, key: &str, new_key: &str) -> Result<(), Phrase> {
        std::fs::rename(self.0.join(key), self.0.join(new_key)).map_err(|error| self.fault(key, &error))
    }

    fn remove(&self, key: &str) -> Result<(), Phrase> {
        match std::fs::remove_file(self.0.join(key)) {
            Err(error) if error.kind() != ErrorKind::NotFound => Err(self.fault(key, &error)),
            _ => Ok(()),
        }
    }

    fn list(&self, folder: &str) -> Vec<String> {
        let entries = std::fs::read_dir(self.0.join(folder)).into_iter().flatten().flatten();
        entries.filter_map(|entry| Some(format!("{folder}/{}", entry.file_name().to_str()?))).collect()
    }
}

/// `GRIDROVER_HOME`, or the system's usual folder for an application's data.
pub fn user_store() -> Store {
    let chosen = std::env::var_os("GRIDROVER_HOME").filter(|folder| !folder.is_empty()).map(PathBuf::from);
    let usual = || directories::ProjectDirs::from("", "", "gridrover").map(|dirs| dirs.data_dir().to_owned());
    Store::new(Folder(chosen.or_else(usual).unwrap_or_else(|| ".gridrover".into())))
}

/// Shows a dialog without stopping the window. It may stay open for hours, so it gets no thread of a pool.
fn await_dialog(
    inbox: &Inbox,
    dialog: impl Future<Output = Option<rfd::FileHandle>> + Send + 'static,
    then: impl FnOnce(PathBuf) -> Arrival + Send + 'static,
) {
    let inbox = inbox.clone();
    let since = Instant::now();
    std::thread::spawn(move || match bevy::tasks::block_on(dialog) {
        Some(file) => inbox.post(then(file.path().to_owned())),
        // A desktop without file dialogs answers like a user who cancels, only faster than anyone could.
        None if since.elapsed() < Duration::from_millis(300) => inbox.post(Arrival::Failed(phrase!("no-file-dialog"))),
        None => {}
    });
}

pub fn ask_to_open(inbox: &Inbox) {
    await_dialog(inbox, rfd::AsyncFileDialog::new().pick_file(), |path| Arrival::Open(Source::Path(path)));
}

pub fn open_path(inbox: &Inbox, path: PathBuf) {
    inbox.post(Arrival::Open(Source::Path(path)));
}

/// Asks where to save, proposing `name`.
pub fn ask_to_save(inbox: &Inbox, name: &str, bytes: Vec<u8>) {
    let extension = name.rsplit('.').next().unwrap_or_default().to_owned();
    let dialog = rfd::AsyncFileDialog::new().set_file_name(name).add_filter(&extension, &[&extension]).save_file();
    await_dialog(inbox, dialog, move |mut path| {
        // The dialog has asked about overwriting only the name as it was typed.
        if path.extension().is_none() && !path.with_extension(&extension).exists() {
            path.set_extension(extension);
        }
        match formats::save(&path, &bytes) {
            Ok(()) => Arrival::Saved(path.display().to_string()),
            Err(error) => Arrival::Failed(error.phrase()),
        }
    });
}
