//! Times frames for the window's benchmark, when `GRIDROVER_STOPWATCH` is `play` or `scrub`.

use bevy::app::AppExit;

use crate::app::prelude::*;
use crate::app::scene::ChosenLevel;
use crate::app::sim::optimum::Optimum;
use crate::app::sim::{PlayRange, Playhead, Robots};

const WARM_UP_FRAMES: usize = 40;
const TIMED_FRAMES: usize = 100;
/// While playing, the timed frames cover about the whole tour.
const SECONDS_PER_TOUR: usize = 10;

#[derive(Resource)]
struct Scrubs(bool);

pub fn plugin(app: &mut App) {
    if let Ok(manner) = std::env::var("GRIDROVER_STOPWATCH") {
        app.insert_resource(Scrubs(manner == "scrub")).add_systems(Update, time_frames.in_set(FrameSet::Report));
    }
}

/// Prints the mean frame time in milliseconds and exits.
fn time_frames(
    scrubs: Res<Scrubs>,
    robots: Robots,
    optimum: Optimum,
    level: Res<ChosenLevel>,
    clock: Clock,
    mut playhead: ResMut<Playhead>,
    mut stamps: Local<Vec<f64>>,
    mut commands: Commands,
) {
    commands.stay_awake();
    if scrubs.0 && !robots.have_ended() || optimum.is_searching() {
        return;
    }
    stamps.push(clock.now());
    if scrubs.0 {
        // Far jumps, back and forth.
        playhead.seek(robots.last_step() * (stamps.len() * 37 % 100) / 100);
    } else if !playhead.is_playing() || stamps.len() == WARM_UP_FRAMES {
        playhead.set_steps_per_second(level.facts.room.cells() / SECONDS_PER_TOUR);
        playhead.play(PlayRange::WHOLE);
    }
    if stamps.len() == WARM_UP_FRAMES + TIMED_FRAMES + 1 {
        let seconds = stamps[WARM_UP_FRAMES + TIMED_FRAMES] - stamps[WARM_UP_FRAMES];
        println!("{:.2}", seconds * 1000.0 / TIMED_FRAMES as f64);
        commands.write_message(AppExit::Success);
    }
}
