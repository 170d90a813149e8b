//! Hurries the exhibit through its scenes and counts what it holds, when `GRIDROVER_SOAK` is set. A test reads that.

use bevy::app::AppExit;
use bevy::prelude::{Assets, Image, Local, Mesh};

use super::{Activity, begin, reset};
use crate::adversaries::Kind;
use crate::app::prelude::*;
use crate::app::sim::Arena;

/// The first round warms up; the others make 1,000 changes.
const ROUNDS: usize = 5;
const CHANGES_PER_ROUND: usize = 250;
const FRAMES_PER_SCENE: usize = 2;
/// Dropped assets are freed some frames later.
const FRAMES_BEFORE_COUNTING: usize = 12;

#[derive(Default)]
struct Progress {
    rounds: usize,
    changes: usize,
    frames: usize,
    /// The staging that is to be counted.
    serial: u64,
}

pub(super) fn plugin(app: &mut App) {
    if std::env::var_os("GRIDROVER_SOAK").is_some() {
        app.add_systems(Update, hurry.in_set(FrameSet::React));
    }
}

/// One of the things that a visitor or the playlist can put on stage.
pub(super) fn change_scene(world: &mut World, number: usize) {
    match number % 5 {
        0 => begin(world, Activity::Game(number / 5)),
        1 => begin(
            world,
            [Activity::Duel(Kind::Blocks), Activity::Duel(Kind::Corridor), Activity::SketchTour][number % 3],
        ),
        _ => reset(world, number),
    }
}

/// Prints a line after each round: entities, meshes and images, with the first scene on stage.
fn hurry(world: &mut World, mut progress: Local<Progress>) {
    progress.frames += 1;
    if progress.changes < CHANGES_PER_ROUND {
        if progress.frames >= FRAMES_PER_SCENE {
            change_scene(world, progress.changes);
            progress.changes = progress.changes + 1;
            progress.frames = 0;
        }
    } else if progress.serial != world.resource::<Arena>().serial {
        reset(world, 0);
        progress.serial = world.resource::<Arena>().serial;
        progress.frames = 0;
    } else if progress.frames >= FRAMES_BEFORE_COUNTING {
        let meshes = world.resource::<Assets<Mesh>>().len();
        let images = world.resource::<Assets<Image>>().len();
        println!("{} {meshes} {images}", world.entities().count_spawned());
        progress.rounds = progress.rounds + 1;
        progress.changes = 0;
    }
    if progress.rounds == ROUNDS && progress.changes == CHANGES_PER_ROUND / 10 {
        world.write_message(AppExit::Success);
    }
}
