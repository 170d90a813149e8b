//! Parts of the interface that several modes share. Each is a system parameter that says what it reads, so a mode's
//! panel is a system made of them.

pub mod canvas;
pub mod caption;
pub mod gallery;
pub mod legend;
pub mod measures;
pub mod meter;
pub mod player;
pub mod pseudocode;
pub mod race_panes;
pub mod results;
pub mod stage;
pub mod strategies;
mod thumbnail;
pub mod toolbar;
pub mod transport;

pub(super) fn plugin(app: &mut bevy::app::App) {
    app.add_plugins((gallery::plugin, player::plugin));
}
