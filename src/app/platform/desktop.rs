//! Files and dialogs on Linux, macOS and Windows.

use std::io::{ErrorKind, Read};
use std::path::PathBuf;

use web_time::{Duration, Instant};

use super::{Arrival, Backing, Egui, FileRequest, Inbox, Source, Store};
use crate::formats;
use crate::i18n::{Phrase, phrase};

/// No stored file is larger than a level of the greatest size.
const LARGEST_STORED_FILE: u64 = 4 * crate::grid::MAX_AREA as u64;

const QUICKEST_CANCEL: Duration = Duration::from_millis(600);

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
    dialog: impl Future<Output = Vec<rfd::FileHandle>> + Send + 'static,
    request: FileRequest,
) {
    let inbox = inbox.clone();
    let since = Instant::now();
    std::thread::spawn(move || match (&bevy::tasks::block_on(dialog)[..], request) {
        (files @ [_, ..], FileRequest::Open) => {
            open_paths(&inbox, files.iter().map(|file| file.path().to_owned()).collect());
        }
        ([file, ..], FileRequest::Save { name, bytes }) => {
            inbox.post(save_as(file.path().to_owned(), &name, &bytes).map_or_else(Arrival::Failed, Arrival::Saved));
        }
        // A desktop without file dialogs answers like a user who cancels, only faster than anyone could.
        ([], request) if since.elapsed() < QUICKEST_CANCEL => inbox.post(Arrival::NoDialog(request)),
        ([], _) => {}
    });
}

pub fn ask_to_open(inbox: &Inbox) {
    let dialog = rfd::AsyncFileDialog::new().pick_files();
    await_dialog(inbox, async { dialog.await.unwrap_or_default() }, FileRequest::Open);
}

pub fn open_paths(inbox: &Inbox, paths: Vec<PathBuf>) {
    inbox.post(Arrival::Open(Source::Paths(paths)));
}

/// `news` names the message that confirms it.
pub fn copy_text(inbox: &Inbox, egui: &Egui, text: String, news: &'static str) {
    egui.copy_text(text);
    inbox.post(Arrival::Copied(phrase!(news)));
}

/// Only a page has an address of its own.
pub fn own_address() -> Option<String> {
    None
}

fn extension_of(name: &str) -> &str {
    name.rsplit('.').next().unwrap_or_default()
}

/// Asks where to save, proposing `name`.
pub fn ask_to_save(inbox: &Inbox, name: &str, bytes: Vec<u8>) {
    let extension = extension_of(name);
    let dialog = rfd::AsyncFileDialog::new().set_file_name(name).add_filter(extension, &[extension]).save_file();
    await_dialog(inbox, async { Vec::from_iter(dialog.await) }, FileRequest::Save { name: name.into(), bytes });
}

/// Saves at the path that the user gave in place of `proposed`, and returns the file's name.
pub fn save_as(mut path: PathBuf, proposed: &str, bytes: &[u8]) -> Result<String, Phrase> {
    // The user was asked about overwriting only the name as it was typed.
    if path.extension().is_none() && !path.exists() && !path.with_extension(extension_of(proposed)).exists() {
        path.set_extension(extension_of(proposed));
    }
    formats::save(&path, bytes).map(|()| path.display().to_string()).map_err(|error| error.phrase())
}
