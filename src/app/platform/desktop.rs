//! Files and dialogs on Linux, macOS and Windows.

use std::path::PathBuf;

use web_time::{Duration, Instant};

use super::{Arrival, Egui, FileRequest, Inbox, IncomingFiles};
use crate::formats;
use crate::i18n::{Phrase, phrase};

const QUICKEST_CANCEL: Duration = Duration::from_millis(600);

/// Waits for a dialog on a thread of its own: it may stay open for hours, which would block a task pool.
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
    inbox.post(Arrival::Open(IncomingFiles::Paths(paths)));
}

/// `news` is the id of a message that confirms the copy.
pub fn copy_text(inbox: &Inbox, egui: &Egui, text: String, news: Option<&'static str>) {
    egui.copy_text(text);
    news.into_iter().for_each(|news| inbox.post(Arrival::Copied(phrase!(news))));
}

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
    // The dialog confirmed overwriting only the name as typed, so add the extension only if that replaces nothing.
    if path.extension().is_none() && !path.exists() && !path.with_extension(extension_of(proposed)).exists() {
        path.set_extension(extension_of(proposed));
    }
    formats::defer_signals(|| formats::save(&path, bytes)).map_err(|error| error.phrase())?;
    Ok(path.display().to_string())
}

/// Starts Gridrover a second time, to show a presenter's notes.
pub fn open_notes_window(language: &str) -> Result<(), Phrase> {
    // A test's program is no window.
    if cfg!(test) {
        return Ok(());
    }
    let start = |program| std::process::Command::new(program).args(["--notes", "--language", language]).spawn();
    let mut child = std::env::current_exe().and_then(start).map_err(|error| error.to_string())?;
    std::thread::spawn(move || child.wait());
    Ok(())
}
