//! The simulation. Rooms, their cells and the robots are entities, and chained systems sense, decide and move.
//!
//! It runs ahead of the playhead, as fast as a frame's budget allows, and records a timeline for each robot. It knows
//! no mode and no game.

mod adversary;
mod build_area;
pub mod cells;
mod driver;
mod facts;
mod level;
pub mod optimum;
pub mod player;
mod playhead;
mod pose;
mod robot_events;
mod robots;
mod room;
mod scripts;
mod stage;
mod tick;

pub use adversary::RoomAdversary;
pub use build_area::{BuildArea, FinalRoom};
pub use driver::Driver;
pub use facts::RoomFacts;
pub use level::{LoadedLevel, Origin};
pub use playhead::{Moment, PlayRange, Playhead, suitable_speed};
pub use pose::{Lean, Parked, Pose, PoseSet, ShownSteps};
pub use robot_events::{Celebration, NoCelebration, RobotEvent, RobotEventKind, RobotEventSet};
pub use robots::{Focus, MOST_ROBOTS, NewRobot, RobotRef, Robots, Track};
pub use room::{BeingDrawn, InRoom, Occupants, OnStage, Props, RoomSource, Rooms, fill_build_area, set_blocks};
pub use stage::{Arrangement, Stage};

pub(super) fn plugin(app: &mut bevy::app::App) {
    app.add_plugins((cells::plugin, room::plugin, robots::plugin, tick::plugin, playhead::plugin, pose::plugin));
    app.add_plugins((player::plugin, build_area::plugin, optimum::plugin, robot_events::plugin, scripts::plugin));
}
