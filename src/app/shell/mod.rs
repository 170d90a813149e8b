//! The frame around every mode: the top bar, where panels go, keys, help, settings and the window's title.

mod blank;
mod gamepads;
mod help;
mod keys;
mod layout;
mod preferences;
mod presentation;
#[cfg(not(target_arch = "wasm32"))]
pub mod screenshot;
#[cfg(not(target_arch = "wasm32"))]
pub mod stopwatch;
mod tabs;
mod title;
mod top_bar;

pub(super) fn plugin(app: &mut bevy::app::App) {
    app.add_plugins((keys::plugin, layout::plugin, tabs::plugin, presentation::plugin));
    app.add_plugins((blank::plugin, gamepads::plugin, help::plugin, preferences::plugin, title::plugin));
}
