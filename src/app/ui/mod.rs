//! The look of the interface, the pieces that every panel is made of, and what the user can ask for. Nothing here
//! knows about rooms.

pub mod actions;
pub mod backlog;
pub mod dialog;
pub mod events;
pub mod icon;
pub mod menu;
pub mod notices;
pub mod panel;
pub mod pass;
pub mod screen_reader;
pub mod settings;
pub mod theme;
pub mod widgets;

pub(super) fn plugin(app: &mut bevy::app::App) {
    app.add_plugins((pass::plugin, notices::plugin, screen_reader::plugin, settings::plugin));
}
