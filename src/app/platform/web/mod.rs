//! Files, dialogs and the store in a browser. `web/app/page.js` does the work.

mod clipboard;
mod mirror;

use std::path::PathBuf;

use bevy::prelude::{App, First, Message, MessageWriter, Res, Resource, Single, Startup};
use bevy::winit::{EventLoopProxyWrapper, WinitUserEvent};
use bevy_egui::egui::os::OperatingSystem;
use bevy_egui::{EguiGlobalSettings, EguiInput, egui};
pub use page::{address, fetch_file, leave_f5_to_app, reload, show_address, show_frame, show_keyboard};
use wasm_bindgen::JsValue;
use wasm_bindgen::closure::Closure;

use super::store::{Backing, Listener, key_in};
use super::{Arrival, Egui, Inbox, IncomingFiles, Store};
use crate::formats::FileError;
use crate::i18n::{Phrase, phrase};

/// The most that is opened at once. A phone has less memory to give than a desktop.
const MOST_MEBIBYTES: u32 = 64;

#[allow(unsafe_code, reason = "wasm-bindgen writes calls to foreign functions")]
mod page {
    use wasm_bindgen::prelude::*;

    #[wasm_bindgen(raw_module = "./page.js")]
    extern "C" {
        pub type PageEvent;
        #[wasm_bindgen(method, getter)]
        pub fn kind(this: &PageEvent) -> String;
        #[wasm_bindgen(method, getter)]
        pub fn text(this: &PageEvent) -> String;
        #[wasm_bindgen(method, getter)]
        pub fn bytes(this: &PageEvent) -> Vec<u8>;

        pub fn connect(wake: &JsValue, most_bytes: u32);
        #[wasm_bindgen(js_name = nextHappening)]
        pub fn next_happening() -> Option<PageEvent>;
        /// Called after every frame.
        #[wasm_bindgen(js_name = showFrame)]
        pub fn show_frame(title: &str, language: &str, is_dark: bool, has_unsaved_work: bool);
        /// Called when the interface has changed, with its elements as JSON.
        #[wasm_bindgen(js_name = showElements)]
        pub fn show_elements(json: &str);
        #[wasm_bindgen(js_name = showCrash)]
        pub fn show_crash(detail: &str);
        #[wasm_bindgen(js_name = showEnd)]
        pub fn show_end();

        #[wasm_bindgen(js_name = userAgent)]
        pub fn user_agent() -> String;
        /// `?query#fragment`.
        pub fn address() -> String;
        /// Called after every frame with the options that lead back to the user's work, in the address and beside it.
        #[wasm_bindgen(js_name = showAddress)]
        pub fn show_address(shown: &str, private: &str);
        #[wasm_bindgen(js_name = leaveF5ToApp)]
        pub fn leave_f5_to_app(is_for_app: bool);
        /// Called after every frame with whether a text field has the focus.
        #[wasm_bindgen(js_name = showKeyboard)]
        pub fn show_keyboard(is_typing: bool);
        /// The page's address without its fragment.
        #[wasm_bindgen(js_name = ownAddress)]
        pub fn own_address() -> String;
        #[wasm_bindgen(js_name = copyText)]
        pub fn copy_text(text: &str, news: Option<&str>);
        pub fn reload();
        /// Says whether the browser has allowed it.
        #[wasm_bindgen(js_name = openWindow)]
        pub fn open_window(fragment: &str) -> bool;

        #[wasm_bindgen(js_name = pickFiles)]
        pub fn pick_files();
        /// Answers with [`PageNews::Fetched`](super::PageNews::Fetched).
        #[wasm_bindgen(js_name = fetchFile)]
        pub fn fetch_file(path: &str);
        pub fn download(name: &str, bytes: &[u8]);

        #[wasm_bindgen(js_name = readStored)]
        pub fn read_stored(key: &str) -> Option<String>;
        /// This and the next answer with `full` or `off` where they fail.
        #[wasm_bindgen(js_name = writeStored)]
        pub fn write_stored(key: &str, text: &str) -> Option<String>;
        #[wasm_bindgen(js_name = renameStored)]
        pub fn rename_stored(key: &str, new_key: &str) -> Option<String>;
        #[wasm_bindgen(js_name = removeStored)]
        pub fn remove_stored(key: &str);
        #[wasm_bindgen(js_name = listStored)]
        pub fn list_stored(prefix: &str) -> Vec<String>;
        #[wasm_bindgen(js_name = watchStored)]
        pub fn watch_stored(listener: &JsValue);
    }
}

/// Tells the page when the app ends for any reason. Otherwise the canvas would just freeze.
#[derive(Resource)]
struct EndGuard;

impl Drop for EndGuard {
    fn drop(&mut self) {
        page::show_end();
    }
}

/// It must come after Bevy's own plugins, which make the event loop and set a panic hook of theirs.
pub fn plugin(app: &mut App) {
    std::panic::set_hook(Box::new(|panic| page::show_crash(&panic.to_string())));
    let event_loop = (**app.world().resource::<EventLoopProxyWrapper>()).clone();
    let wake = Closure::<dyn Fn()>::new(move || _ = event_loop.send_event(WinitUserEvent::WakeUp));
    let wake: JsValue = wake.into_js_value();
    page::connect(&wake, MOST_MEBIBYTES << 20);
    // The page has a field of its own for typing: see `web/app/keyboard.js`.
    let mut settings = app.world_mut().resource_mut::<EguiGlobalSettings>();
    settings.input_system_settings.run_write_text_agent_channel_messages_system = false;
    app.insert_resource(EndGuard).add_message::<PageNews>().add_systems(First, receive);
    app.add_plugins((mirror::plugin, clipboard::plugin)).add_systems(Startup, |egui: Res<Egui>| {
        // It decides whether the help says Ctrl or Cmd.
        egui.set_os(OperatingSystem::from_user_agent(&page::user_agent()));
    });
}

#[derive(Message, Clone)]
pub enum PageNews {
    /// The user has gone to another `?query#fragment`.
    Address(String),
    Told(Phrase),
    /// A file's path on the host, with its contents if it is there.
    Fetched(String, Option<Vec<u8>>),
    /// The browser has taken Escape for itself.
    LeftFullScreen,
}

/// Forwards the page's events since the last frame.
fn receive(
    inbox: Res<Inbox>,
    mut news: MessageWriter<PageNews>,
    mut requests: MessageWriter<mirror::ReaderRequest>,
    mut input: Single<&mut EguiInput>,
) {
    let mut files = Vec::new();
    while let Some(event) = page::next_happening() {
        let refuse = |cause| inbox.post(Arrival::Failed(FileError::new(event.text(), cause).phrase()));
        match event.kind().as_str() {
            "file" => files.push((event.text(), event.bytes())),
            "all-files" => inbox.post(Arrival::Open(IncomingFiles::Bytes(std::mem::take(&mut files)))),
            "too-large" => refuse(phrase!("file-too-long", mebibytes = MOST_MEBIBYTES)),
            "unreadable" => refuse(phrase!("web-unreadable")),
            "fetched" => _ = news.write(PageNews::Fetched(event.text(), Some(event.bytes()))),
            "not-fetched" => _ = news.write(PageNews::Fetched(event.text(), None)),
            "address" => _ = news.write(PageNews::Address(event.text())),
            "request" => _ = requests.write_batch(serde_json::from_str(&event.text()).ok()),
            "paste" => input.0.events.push(egui::Event::Paste(event.text())),
            "copied" => inbox.post(Arrival::Copied(phrase!(event.text()))),
            "left-full-screen" => _ = news.write(PageNews::LeftFullScreen),
            "store-off" => _ = news.write(PageNews::Told(phrase!("web-store-off"))),
            _ => {}
        }
    }
}

struct LocalStorage;

fn outcome(refusal: Option<String>) -> Result<(), Phrase> {
    match refusal.as_deref() {
        None => Ok(()),
        Some("full") => Err(phrase!("web-store-full")),
        Some(_) => Err(phrase!("web-store-off")),
    }
}

impl Backing for LocalStorage {
    fn read(&self, key: &str) -> Result<Option<Vec<u8>>, Phrase> {
        Ok(page::read_stored(key).map(String::into_bytes))
    }

    fn write(&self, key: &str, text: &str) -> Result<(), Phrase> {
        outcome(page::write_stored(key, text))
    }

    fn rename(&self, key: &str, new_key: &str) -> Result<(), Phrase> {
        outcome(page::rename_stored(key, new_key))
    }

    fn remove(&self, key: &str) -> Result<(), Phrase> {
        page::remove_stored(key);
        Ok(())
    }

    fn list(&self, folder: &str) -> Vec<String> {
        page::list_stored(&key_in(folder, ""))
    }

    fn watch(&self, listener: Listener) {
        let listener = Closure::<dyn Fn(Option<String>)>::new(move |key: Option<String>| listener(key.as_deref()));
        page::watch_stored(&listener.into_js_value());
    }
}

/// The browser's `localStorage`. Where that is switched off, it is empty and refuses every write.
pub fn user_store() -> Store {
    Store::new(LocalStorage)
}

pub fn ask_to_open(_: &Inbox) {
    page::pick_files();
}

/// A browser hands over contents, never a path that could be read.
pub fn open_paths(inbox: &Inbox, paths: Vec<PathBuf>) {
    for path in paths {
        inbox.post(Arrival::Failed(FileError::new(path.display().to_string(), phrase!("web-unreadable")).phrase()));
    }
}

/// Where the browser refuses, the page shows the text to be copied by hand.
pub fn copy_text(_: &Inbox, _: &Egui, text: String, news: Option<&'static str>) {
    page::copy_text(&text, news);
}

#[expect(clippy::unnecessary_wraps, reason = "the desktop has none")]
pub fn own_address() -> Option<String> {
    Some(page::own_address())
}

/// Opens the site a second time, to show a presenter's notes.
pub fn open_notes_window(language: &str) -> Result<(), Phrase> {
    page::open_window(&format!("notes&language={language}"))
        .then_some(())
        .ok_or_else(|| phrase!("lessons-notes-window.blocked"))
}

/// Saves as a download, which the browser itself announces.
pub fn ask_to_save(_: &Inbox, name: &str, bytes: Vec<u8>) {
    page::download(name, &bytes);
}
