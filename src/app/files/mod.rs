//! Rooms and tours on their way in and out: opening, importing, saving, exporting, and the user's own rooms.

mod export;
pub mod import;
pub mod library;
mod open;
pub mod preview;
mod save;

pub use open::{LessonFile, scene_of};

pub(super) fn plugin(app: &mut bevy::app::App) {
    app.add_plugins((library::plugin, open::plugin, import::plugin, save::plugin, export::plugin));
}
