//! Rooms and tours on their way in and out: opening, importing, saving, exporting, and the user's own rooms.

pub mod backup;
mod batch;
mod export;
mod handed_in;
pub mod import;
pub mod library;
mod open;
pub mod packs;
pub mod paste;
pub mod preview;
mod save;
pub mod scripts;
pub mod sheets;
#[cfg(not(target_arch = "wasm32"))]
mod typed_path;
pub mod versions;

pub use handed_in::HandedIn;
pub use open::{HomeworkFile, LessonFile, PictureFile, WantsPicture, scene_of};

pub(super) fn plugin(app: &mut bevy::app::App) {
    app.add_plugins((library::plugin, open::plugin, import::plugin, paste::plugin));
    app.add_plugins((save::plugin, export::plugin, scripts::plugin, backup::plugin, packs::plugin, sheets::plugin));
}
