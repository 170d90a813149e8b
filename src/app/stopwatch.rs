//! Times frames for the window's benchmark, when `GRIDROVER_STOPWATCH` is `play` or `scrub`.

use bevy::app::AppExit;
use bevy::prelude::Local;

use super::frame;
use super::optimum::Optimum;
use super::prelude::*;
use super::replay::{self, Replay};

const WARM_UP_FRAMES: usize = 40;
const TIMED_FRAMES: usize = 100;
/// While playing, the timed frames cover about the whole tour.
const SECONDS_PER_TOUR: usize = 10;

#[derive(Resource)]
struct Scrubs(bool);

pub(super) fn plugin(app: &mut App) {
    if let Ok(manner) = std::env::var("GRIDROVER_STOPWATCH") {
        app.insert_resource(Scrubs(manner == "scrub")).add_systems(Update, time_frames.in_set(FrameSet::React));
    }
}

/// Prints the mean frame time in milliseconds and exits.
fn time_frames(world: &mut World, mut stamps: Local<Vec<f64>>) {
    frame::stay_awake(world);
    let (last, has_ended) = replay::recorded(world);
    let scrubs = world.resource::<Scrubs>().0;
    if scrubs && !has_ended || world.resource::<Optimum>().is_searching() {
        return;
    }
    stamps.push(frame::now(world));
    let cells = world.resource::<super::session::Session>().loaded.survey.room.cells();
    let mut replay = world.resource_mut::<Replay>();
    if scrubs {
        // Far jumps, back and forth.
        replay.seek(last * (stamps.len() * 37 % 100) / 100);
    } else if !replay.is_playing() || stamps.len() == WARM_UP_FRAMES {
        replay.set_steps_per_second(cells / SECONDS_PER_TOUR);
        replay.play_from_start();
    }
    if stamps.len() == WARM_UP_FRAMES + TIMED_FRAMES + 1 {
        println!(
            "{:.2}",
            (stamps[WARM_UP_FRAMES + TIMED_FRAMES] - stamps[WARM_UP_FRAMES]) * 1000.0 / TIMED_FRAMES as f64
        );
        world.write_message(AppExit::Success);
    }
}
