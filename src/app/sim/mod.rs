//! The simulation. The room, its cells and the robots are entities, and chained systems sense, decide and move.
//!
//! It runs ahead of the playhead, as fast as a frame's budget allows, and records a timeline for each robot.

pub mod cells;
mod companion;
mod contest;
mod facts;
mod field;
mod happenings;
mod level;
pub mod optimum;
pub mod player;
mod playhead;
mod pose;
mod rating;
pub mod rivals;
mod robots;
mod scripts;
mod stage;
mod staging;
mod tick;

pub use companion::{Companion, LostSteps};
pub use contest::Contest;
pub use facts::RoomFacts;
pub use field::{Field, FinalRoom};
pub use happenings::{Happening, HappeningSet, Joy, Joyless, What};
pub use level::{LoadedLevel, Origin};
pub use playhead::{Cue, Moment, Playhead, suitable_speed};
pub use pose::{Lean, Parked, Pose, PoseSet, Progress};
#[cfg(test)]
pub use rating::Par;
pub use rating::{FREE_HELPS, Rating};
pub use robots::{Driver, Lane, MOST_ROBOTS, RobotRef, Robots, Track, WallHand};
pub use stage::Stage;
pub use staging::{Annex, Blank, Ground, InRoom, Staging};

pub(super) fn plugin(app: &mut bevy::app::App) {
    app.add_plugins((cells::plugin, staging::plugin, tick::plugin, playhead::plugin, pose::plugin));
    app.add_plugins((player::plugin, field::plugin, optimum::plugin, rivals::plugin));
    app.add_plugins((rating::plugin, happenings::plugin, companion::plugin, scripts::plugin));
}
