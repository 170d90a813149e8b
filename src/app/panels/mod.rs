//! Parts of the interface that several modes share. Each is a system parameter that says what it reads, so a mode's
//! panel is a system made of them.

pub mod battery;
pub mod builders_caption;
pub mod canvas;
pub mod caption;
pub mod face;
pub mod gallery;
pub mod game_page;
pub mod legend;
pub mod measures;
pub mod meter;
pub mod narration;
pub mod pictogram;
pub mod player;
pub mod program;
pub mod pseudocode;
pub mod puzzle_banner;
pub mod puzzle_choice;
pub mod puzzle_words;
pub mod race_panes;
pub mod results;
pub mod site;
pub mod stage;
pub mod strategies;
pub mod thumbnail;
pub mod toolbar;
pub mod transport;
pub mod verdict;

pub(super) fn plugin(app: &mut bevy::app::App) {
    app.add_plugins((thumbnail::plugin, player::plugin, program::plugin));
}
