//! Programming the robot: an editor beside the room, the ladder of exercises, and the search for the worst room.

mod choosing;
mod console;
mod editing;
mod editor;
mod judging;
mod panels;
mod running;
mod side;
#[cfg(test)]
#[cfg(feature = "python")]
mod tests;
mod worst;

pub use choosing::{ChosenScript, WantedScript};

use crate::app::prelude::*;

const MODE: Mode = Mode::Code;

pub(super) fn plugin(app: &mut App) {
    app.add_plugins((
        choosing::plugin,
        running::plugin,
        judging::plugin,
        worst::plugin,
        editor::plugin,
        panels::plugin,
        side::plugin,
    ));
}
