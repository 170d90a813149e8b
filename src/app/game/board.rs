//! The part of the plane that a player sees, while the room's own bounds are a secret.

use crate::adversaries::AdversaryKind;
use crate::app::prelude::*;
use crate::app::render::{OpenPanes, Surrounded, ViewBox, widened};
use crate::app::sim::{Arrangement, PoseSet, RoomSource, ShownSteps, Stage, Track};

const SHORTEST_BOARD: i32 = 6;
/// The room's reach from the start is rounded up in steps of this size, to 0, 2, 5, 8… cells each way.
const PAGE: i32 = 3;
/// A board that has to grow does so by this many cells at once, so that it moves seldom.
const PAGE_OF_GROWTH: i32 = 6;
/// An adversary's room is long and low, and each spare row would make its cells smaller.
const ROWS_OF_GROWTH_IN_DUEL: i32 = 2;
/// A room that needs a longer board gets one that grows, or its cells would be too small to tap.
const LONGEST_FIXED_BOARD: i32 = 30;

/// On a scene that gives away the box round its room, so that the room can fill the screen. An adversary's room
/// has no box yet, and only gets its surroundings.
#[derive(Component, Clone)]
pub struct TightBoard;

pub(super) fn plugin(app: &mut App) {
    app.add_systems(Update, frame_boards.in_set(FrameSet::Follow).after(PoseSet).before(OpenPanes));
}

fn frame_boards(
    robots: Query<(Entity, &Track, &ShownSteps)>,
    stage: Stage,
    tight: Query<(), (With<TightBoard>, With<Arrangement>)>,
    mut commands: Commands,
) {
    let is_small = |&[low, high]: &[Cell; 2]| (high.x - low.x).max(high.y - low.y) < LONGEST_FIXED_BOARD;
    let true_box = stage.level().map(|level| level.facts.bounds).filter(|bounds| !tight.is_empty() && is_small(bounds));
    for (entity, track, progress) in &robots {
        if true_box.is_some() || !tight.is_empty() && stage.adversary().is_some() {
            commands.entity(entity).insert_if_neq(Surrounded);
        }
        let (start, reach) = (track.timeline.at(0).cell, track.reach(progress.step + 1));
        let blind = stage.robots.get(entity).filter(|robot| robot.is_blind());
        let board = match blind.and_then(|robot| stage.source_of(robot.room)) {
            Some(_) if let Some([low, high]) = true_box => [low.on_floor(reach[0].z), high.on_floor(reach[1].z)],
            Some(RoomSource::Level(level)) => board(start, level.facts.bounds, reach),
            Some(&RoomSource::Adversary { kind, size }) => board_for_duel(kind, size, start, reach),
            _ => {
                commands.entity(entity).remove::<ViewBox>();
                continue;
            }
        };
        commands.entity(entity).insert_if_neq(ViewBox(board));
    }
}

/// What a player sees of a room. It holds still under their finger, and says only roughly how far the room goes.
fn board(start: Cell, [low, high]: [Cell; 2], reach: [Cell; 2]) -> [Cell; 2] {
    let rounded = |cells: i32| if cells == 0 { 0 } else { cells / PAGE * PAGE + PAGE - 1 };
    let [left, up, right, down] = [start.x - low.x, start.y - low.y, high.x - start.x, high.y - start.y].map(rounded);
    let [right, down] = [right.max(SHORTEST_BOARD - 1 - left), down.max(SHORTEST_BOARD - 1 - up)];
    if (left + right).max(up + down) >= LONGEST_FIXED_BOARD {
        return growing_board(start, [PAGE_OF_GROWTH; 4], PAGE_OF_GROWTH, reach);
    }
    [start.offset(-left, -up).on_floor(reach[0].z), start.offset(right, down).on_floor(reach[1].z)]
}

fn board_for_duel(kind: AdversaryKind, size: usize, start: Cell, reach: [Cell; 2]) -> [Cell; 2] {
    let across = (size as i32 / 2).clamp(4, 9);
    let least = if kind == AdversaryKind::Corridor { [across, 3, across, 3] } else { [2, 2, 6, 2] };
    growing_board(start, least, ROWS_OF_GROWTH_IN_DUEL, reach)
}

/// It reaches so far to the left, up, right and down, until the robot could sense beyond that. Up and down it then
/// grows by so many `rows` at once.
fn growing_board(start: Cell, least: [i32; 4], rows: i32, reach: [Cell; 2]) -> [Cell; 2] {
    let [low, high] = widened(reach, 1);
    let needed = [start.x - low.x, start.y - low.y, high.x - start.x, high.y - start.y];
    let [left, up, right, down] = std::array::from_fn(|side| {
        let page = [PAGE_OF_GROWTH, rows][side % 2];
        least[side] + (needed[side] - least[side] + page - 1).max(0) / page * page
    });
    [start.offset(-left, -up).on_floor(low.z), start.offset(right, down).on_floor(high.z)]
}
