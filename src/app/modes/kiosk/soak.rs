//! The soak test for leaks: if `GRIDROVER_SOAK` is set, rushes through scenes and prints counts of entities and assets.

use bevy::app::AppExit;
use bevy::ecs::entity::Entities;
use bevy::prelude::{Assets, Image, Mesh};

use super::{Activity, MODE, Reset};
use crate::adversaries::AdversaryKind;
use crate::app::game::two_players::TwoPlayerGame;
use crate::app::prelude::*;
use crate::app::sim::Arrangement;

/// The first round warms up; the others make 1,000 changes.
const ROUNDS: usize = 5;
const CHANGES_PER_ROUND: usize = 250;
const FRAMES_PER_SCENE: usize = 2;
/// Dropped assets are freed some frames later.
const FRAMES_BEFORE_COUNTING: usize = 12;

#[derive(Default)]
struct SoakProgress {
    rounds: usize,
    changes: usize,
    frames: usize,
    /// Whether the first scene was asked for in the last frame.
    has_reset: bool,
}

pub(super) fn plugin(app: &mut App) {
    if std::env::var_os("GRIDROVER_SOAK").is_some() {
        app.add_systems(Update, run_soak_test.in_set(MODE).in_set(FrameSet::Report));
    }
}

/// Puts one of the scenes on stage that a visitor or the playlist can.
pub fn change_scene(number: usize, commands: &mut Commands) {
    const VISITS: [Activity; 12] = [
        Activity::Program(0),
        Activity::Puzzle(0),
        Activity::Puzzle(2),
        Activity::ForTwo(TwoPlayerGame::Race),
        Activity::ForTwo(TwoPlayerGame::BuildAndWalk),
        Activity::SketchWalk,
        Activity::Menu,
        Activity::Build,
        Activity::Duel(AdversaryKind::Blocks),
        Activity::Duel(AdversaryKind::Corridor),
        Activity::Sketch,
        Activity::SketchTour,
    ];
    match number % 5 {
        0 => commands.trigger(Activity::Game(number / 5)),
        1 => commands.trigger(VISITS[number / 5 % VISITS.len()]),
        _ => commands.trigger(Reset(number)),
    }
}

/// Prints a line after each round: entities, meshes and images, with the first scene on stage.
fn run_soak_test(
    new_rooms: Query<(), Added<Arrangement>>,
    entities: &Entities,
    meshes: Res<Assets<Mesh>>,
    images: Res<Assets<Image>>,
    mut progress: Local<SoakProgress>,
    mut commands: Commands,
) {
    progress.frames += 1;
    let is_own_reset = std::mem::take(&mut progress.has_reset);
    if progress.changes < CHANGES_PER_ROUND {
        if progress.frames >= FRAMES_PER_SCENE {
            change_scene(progress.changes, &mut commands);
            progress.changes += 1;
            progress.frames = 0;
        }
    } else if !new_rooms.is_empty() && !is_own_reset {
        // The last change, or a visitor, has put something else on stage.
        commands.trigger(Reset(0));
        progress.has_reset = true;
        progress.frames = 0;
    } else if progress.frames >= FRAMES_BEFORE_COUNTING {
        println!("{} {} {}", entities.count_spawned(), meshes.len(), images.len());
        progress.rounds += 1;
        progress.changes = 0;
    }
    if progress.rounds == ROUNDS && progress.changes == CHANGES_PER_ROUND / 10 {
        commands.write_message(AppExit::Success);
    }
}
