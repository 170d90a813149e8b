//! Which chunks are in a 3D picture, and how finely they are drawn.

use std::collections::BinaryHeap;
use std::ops::RangeInclusive;

use bevy::math::Vec3;
use rustc_hash::FxHashSet;

use super::relief;
use super::shot::Projection3d;
use crate::app::prelude::*;
use crate::app::render::chunk::{Chunk, DETAIL_BITS};
use crate::app::render::draw_settings::{PaneContent, widened};
use crate::app::render::model::{FLOOR_SPACING, world_position};
use crate::app::render::room_view::RoomView;

/// Chunks have full detail once a cell covers this many points, and always in a room of few cells.
const DETAILED_SCALE: f32 = 9.0;
const FEW_CELLS: i64 = 2_600;
/// A relief is split when its samples grow beyond this many points.
const COARSEST_SAMPLE: f32 = 3.4;
/// Shared by all panes, so that a frame's cost is bounded whatever the room. Each pane gets at least a third.
const MOST_CHUNKS: usize = 120;
const MOST_DETAILED: usize = 56;
/// The floors above and below the cut may hold about this many cells, and be at most this many each way.
const CELLS_ON_OTHER_FLOORS: i64 = 8_000;
const MOST_OTHER_FLOORS: i64 = 8;
/// How far beyond the bounds an adversary's rulings are drawn.
const CONTEST_MARGIN: i32 = 24;

/// A chunk's bounding box, with a margin for walls, shadows and the trail to the next floor.
fn space_of(chunk: Chunk, lattice: Lattice) -> [Vec3; 2] {
    let [low, high] = lattice.extent(chunk.first, chunk.last()).map(|at| world_position(at, chunk.first.z as f32));
    [low - Vec3::splat(FLOOR_SPACING), high + Vec3::splat(FLOOR_SPACING)]
}

fn cells_on_a_floor(view: &RoomView<'_>) -> i64 {
    let [low, high] = view.bounds;
    i64::from(high.x - low.x + 1) * i64::from(high.y - low.y + 1)
}

/// The floors that are drawn, including the translucent ones above the floor in focus.
pub fn floors_in_sight(view: &RoomView<'_>) -> RangeInclusive<i32> {
    let others = (CELLS_ON_OTHER_FLOORS / 2 / cells_on_a_floor(view)).clamp(1, MOST_OTHER_FLOORS) as i32;
    // The robot senses one floor beyond those that it has been on.
    let beyond = i32::from(view.lattice.has_floors() && view.content == PaneContent::Secret);
    let [low, high] = view.bounds;
    (view.floor - others).max(low.z - beyond)..=(view.floor + others).min(high.z + beyond)
}

/// Splits chunks, the coarsest on the screen first, until they are fine enough or as many as a frame can bear.
pub fn choose(view: &RoomView<'_>, optics: &Projection3d, panes: usize) -> Vec<Chunk> {
    let margin = if view.adversary.is_some() { CONTEST_MARGIN } else { 1 };
    let bounds @ [low, high] = widened(view.bounds, margin);
    let floors = floors_in_sight(view);
    let is_small = cells_on_a_floor(view) * floors.clone().count() as i64 <= FEW_CELLS;
    let rank = |chunk: Chunk| {
        let space = space_of(chunk, view.lattice);
        let distance = optics.eye.clamp(space[0], space[1]).distance(optics.eye).max(1.0);
        // Positive floats sort as their bits do.
        let urgency = (chunk.side() as f32 / distance / if chunk.first.z == view.floor { 1.0 } else { 4.0 }).to_bits();
        (chunk.meets(bounds, 0) && optics.may_see(space)).then_some((urgency, distance.to_bits(), chunk))
    };
    let top = (((high.x - low.x).max(high.y - low.y).ilog2() + 1) as i32 - DETAIL_BITS).max(1);
    let corners = [low, high, Cell { x: low.x, ..high }, Cell { x: high.x, ..low }];
    let roots: FxHashSet<_> = floors.flat_map(|z| corners.map(|cell| Chunk::holding(cell.on_floor(z), top))).collect();
    let mut open: BinaryHeap<_> = roots.into_iter().filter_map(rank).collect();

    let mut chosen = Vec::new();
    let mut detailed = 0;
    let share = panes.clamp(1, 3);
    while let Some((_, distance, chunk)) = open.pop() {
        // Chunks up to a little behind the focus count as equally far, so that detail does not change mid-picture.
        let scale = optics.focal_length / optics.shot.distance.max(f32::from_bits(distance) / 1.3);
        let has_room = chosen.len() + open.len() + 4 <= MOST_CHUNKS / share;
        let splits = match chunk.level {
            0 => false,
            _ if is_small => true,
            1 => has_room && scale >= DETAILED_SCALE && detailed + 4 <= MOST_DETAILED / share,
            _ => has_room && scale * relief::stride(chunk) as f32 > COARSEST_SAMPLE,
        };
        if splits {
            let count = open.len();
            open.extend(chunk.quarters().into_iter().filter_map(rank));
            detailed += if chunk.level == 1 { open.len() - count } else { 0 };
        } else if chunk.level == 0 || chunk.first.z <= view.floor {
            chosen.push(chunk);
        }
    }
    chosen
}
