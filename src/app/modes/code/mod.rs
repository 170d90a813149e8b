//! Programming the robot: an editor beside the room, the ladder of exercises, and the search for the worst room.

mod choosing;
mod console;
mod judging;
mod menu;
mod panels;
mod running;
mod side;
mod task;
#[cfg(test)]
#[cfg(feature = "python")]
mod tests;
mod worst;

pub use choosing::{ChosenScript, WantedScript};

use crate::app::prelude::*;
use crate::app::ui::settings::ModeSettings;

const MODE: Mode = Mode::Code;

pub(super) fn plugin(app: &mut App) {
    // A script's path, paint and labels are what counts here, and they are hard to see in a furnished room.
    ModeSettings::hold_in(app, MODE, || ModeSettings { diagram: Some(true), ..ModeSettings::default() });
    app.add_plugins((choosing::plugin, running::plugin, judging::plugin, worst::plugin, panels::plugin, side::plugin));
}
