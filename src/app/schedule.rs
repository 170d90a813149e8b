//! The order of a frame, and what keeps frames coming. When nothing asks for another, the window sleeps.

use bevy::ecs::schedule::SingleThreadedExecutor;
use bevy::ecs::system::SystemParam;
use bevy::prelude::*;
use bevy::window::RequestRedraw;

/// The sets of `Update`. Keys are read before it, and the interface and the pictures are drawn after it.
#[derive(SystemSet, Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum FrameSet {
    /// Files, addresses and the news of background jobs arrive.
    Receive,
    /// A scene that was opened becomes the user's choice.
    Choose,
    /// The mode says what it wants on stage.
    Prepare,
    /// The rooms and the robots of a new scene are spawned.
    Stage,
    /// New robots get their maps and their scripts.
    Start,
    /// The robots sense, decide and move.
    Simulate,
    /// The playhead moves.
    Replay,
    /// The solver and the rivals start work on the room, and tours are judged.
    Compare,
    /// The mode answers to what has happened.
    React,
    /// Robots, effects and panes follow the playhead.
    Follow,
    /// The title, files and instruments learn the outcome of the frame.
    Report,
}

/// Systems through which a user could get at files, at other addresses, at the desktop or out of the program.
#[derive(SystemSet, Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct WayOut;

pub(super) fn plugin(app: &mut App) {
    use FrameSet::{Choose, Compare, Follow, Prepare, React, Receive, Replay, Report, Simulate, Stage, Start};
    app.add_message::<RequestRedraw>();
    app.configure_sets(
        Update,
        (Receive, Choose, Prepare, Stage, Start, Simulate, Replay, Compare, React, Follow, Report).chain(),
    );
    // These systems are short and stand in a row, so other threads would only add their handovers.
    app.edit_schedule(Update, |schedule| _ = schedule.set_executor(SingleThreadedExecutor::new()));
}

pub trait StayAwake {
    /// Asks for one more frame.
    fn stay_awake(&mut self);
}

impl StayAwake for Commands<'_, '_> {
    fn stay_awake(&mut self) {
        self.write_message(RequestRedraw);
    }
}

/// The time, which goes on while the window sleeps and which tests can set.
#[derive(SystemParam)]
pub struct Clock<'w> {
    time: Res<'w, Time<Real>>,
}

impl Clock<'_> {
    /// Seconds since the program started.
    pub fn now(&self) -> f64 {
        self.time.elapsed_secs_f64()
    }
}
