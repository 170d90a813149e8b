//! The window: everything that needs Bevy or egui. `docs/architecture.md` has the map.

mod audio;
mod files;
mod game;
#[cfg(test)]
mod harness;
mod launch;
mod mode;
mod modes;
mod panels;
mod platform;
mod prelude;
mod render;
mod scene;
mod schedule;
mod shell;
mod sim;
#[cfg(test)]
mod tests;
#[cfg(test)]
mod two_windows;
mod ui;

#[cfg(not(target_arch = "wasm32"))]
pub use files::backup::Backup;
pub use launch::Launch;
pub use mode::Mode;
pub use modes::kiosk::ExhibitConfig;
#[cfg(not(target_arch = "wasm32"))]
pub use modes::kiosk::WANTS_HEARTBEAT;
pub use modes::learn::Lesson;
#[cfg(not(target_arch = "wasm32"))]
pub use platform::WindowError;
use prelude::*;
pub use render::{Look, ViewSettings};
pub use sim::{Driver, LoadedLevel};
pub use ui::settings::Theme;
#[cfg(windows)]
pub use {platform::message_of, ui::widgets::sentence};

/// All that runs with or without a real window, in any order. It needs an engine and a [`platform::Store`].
const PLUGINS: [fn(&mut App); 14] = [
    schedule::plugin,
    mode::plugin,
    platform::plugin,
    ui::plugin,
    sim::plugin,
    render::plugin,
    scene::plugin,
    game::plugin,
    audio::plugin,
    files::plugin,
    panels::plugin,
    modes::plugin,
    shell::plugin,
    launch::link::plugin,
];

fn assemble(mode: Mode) -> App {
    let mut app = App::new();
    app.insert_resource(modes::kiosk::store_for(mode)).add_plugins(platform::window::engine);
    PLUGINS.into_iter().for_each(|plugin| plugin(&mut app));
    app
}

/// A window that has its display and its graphics driver.
#[cfg(not(target_arch = "wasm32"))]
pub struct Window(App);

#[cfg(not(target_arch = "wasm32"))]
impl Window {
    pub fn open(mode: Mode) -> Result<Self, WindowError> {
        WindowError::catching(|| Self(assemble(mode)))
    }

    /// Returns when it is closed: `false` if that was for an error, which has been reported. Given a path, it saves
    /// one frame there and closes.
    pub fn run(self, launch: Launch, screenshot: Option<std::path::PathBuf>) -> bool {
        let Self(mut app) = self;
        app.add_plugins(shell::stopwatch::plugin);
        if let Some(path) = screenshot {
            app.add_plugins(shell::screenshot::plugin(path));
        }
        launch.start(&mut app.world_mut().commands());
        app.world_mut().flush();
        app.run().is_success()
    }
}

/// Starts in the page's canvas with what the address asks for, and returns at once: the browser calls for each frame.
#[cfg(target_arch = "wasm32")]
pub fn run_in_page() {
    use launch::link;
    let address = platform::web::address();
    let mut app = assemble(if link::is_exhibit(&address) { Mode::Kiosk } else { Mode::Watch });
    app.add_plugins((platform::web::plugin, link::page::plugin));
    link::start(&address, &mut app.world_mut().commands());
    app.world_mut().flush();
    app.run();
}
