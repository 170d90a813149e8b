//! A low-detail mesh for a distant chunk: its cells are sampled on a grid, and equal samples in a row share one face.

use bevy::math::Vec3;

use super::building::{self, PLINTH, WALL_HEIGHT, WallColours};

use crate::app::prelude::*;
use crate::app::render::chunk::Chunk;
use crate::app::render::model::mesh::{Finish, MeshBuilder, Vertex};
use crate::app::render::model::outline::RoomOutline;
use crate::app::render::model::world_position;
use crate::app::render::room_view::{RoomView, ShownKind};

/// Samples along a chunk's side. Two more lie round it: a sample depends on its neighbours, and its faces on theirs.
const SAMPLES: i32 = 32;
const BORDER: i32 = 2;
const WIDTH: i32 = SAMPLES + 2 * BORDER;

#[derive(Clone, Copy, PartialEq)]
enum Sample {
    Nothing,
    /// Blocked, and drawn only as a wall beside the floor.
    Outside,
    Floor {
        colour: Color32,
        is_lit: bool,
    },
    Block {
        is_lit: bool,
    },
}

/// The distance between samples, in cells.
pub fn stride(chunk: Chunk) -> i32 {
    chunk.side() / SAMPLES
}

/// How many cells beyond a chunk affect its relief.
pub fn reach(chunk: Chunk) -> i32 {
    BORDER * stride(chunk)
}

#[inline]
fn sample(view: &RoomView<'_>, outline: Option<&RoomOutline>, cell: Cell) -> Sample {
    let look = view.look(cell);
    match look.kind {
        ShownKind::Floor => {
            let mut colour = view.floor_colour(cell, look);
            if view.is_reserved(cell, look) {
                colour = colour.lerp_to_gamma(tint(view.palette.reserved), 0.2);
            }
            Sample::Floor { colour, is_lit: look.sensed > 0.0 }
        }
        ShownKind::Blocked if building::is_block(view, outline, cell) => Sample::Block { is_lit: false },
        ShownKind::Blocked => Sample::Outside,
        ShownKind::Unknown => Sample::Nothing,
    }
}

#[inline]
fn index(x: i32, y: i32) -> usize {
    ((y + BORDER) * WIDTH + x + BORDER) as usize
}

/// The samples, with a wall wherever something blocked is beside the floor.
fn samples(view: &RoomView<'_>, outline: Option<&RoomOutline>, chunk: Chunk) -> Vec<Sample> {
    let view = &view.at_whole_step();
    let stride = stride(chunk);
    let mut samples = Vec::with_capacity((WIDTH * WIDTH) as usize);
    for y in -BORDER..SAMPLES + BORDER {
        samples.extend(
            (-BORDER..SAMPLES + BORDER).map(|x| sample(view, outline, chunk.first.offset(x * stride, y * stride))),
        );
    }
    for y in -1..=SAMPLES {
        for x in -1..=SAMPLES {
            if matches!(samples[index(x, y)], Sample::Outside | Sample::Block { .. }) {
                for next in [index(x - 1, y), index(x + 1, y), index(x, y - 1), index(x, y + 1)] {
                    if let Sample::Floor { is_lit, .. } = samples[next] {
                        let is_lit = is_lit || samples[index(x, y)] == Sample::Block { is_lit: true };
                        samples[index(x, y)] = Sample::Block { is_lit };
                    }
                }
            }
        }
    }
    samples
}

/// Calls `found` for each run of equal values along a line of samples, with where it starts and ends.
fn runs<T: Copy + PartialEq>(value: impl Fn(i32) -> Option<T>, mut found: impl FnMut(T, i32, i32)) {
    let mut start = 0;
    let mut present = None;
    for at in 0..=SAMPLES {
        let next = if at < SAMPLES { value(at) } else { None };
        if next != present {
            if let Some(present) = present {
                found(present, start, at);
            }
            start = at;
            present = next;
        }
    }
}

pub fn build(mesh: &mut MeshBuilder, view: &RoomView<'_>, outline: Option<&RoomOutline>, chunk: Chunk) {
    let samples = samples(view, outline, chunk);
    let pitch = Vec2::from(view.lattice.pitch());
    let stride = stride(chunk);
    let shift = match view.lattice {
        Lattice::Square | Lattice::Cube => Vec2::ZERO,
        Lattice::Hex => vec2(0.25, 0.14),
        Lattice::Triangle => vec2(pitch.x / 2.0, 0.0),
    };
    let corner = |x: i32, y: i32| {
        let cell = chunk.first.offset(x * stride, y * stride);
        world_position((vec2(cell.x as f32, cell.y as f32) * pitch + shift).into(), cell.z as f32)
    };
    let colours = [0.0, 1.0].map(|lit| WallColours::lit(view.palette, lit));
    // A sample is far wider than the top of a wall, and would glare in that colour, so it is toned down.
    let tops = [colours[0].top, colours[1].top.lerp_to_gamma(colours[1].face, 0.35)];
    for y in 0..SAMPLES {
        let top = |x| match samples[index(x, y)] {
            Sample::Floor { colour, .. } => Some((colour, 0.0)),
            Sample::Block { is_lit } => Some((tops[usize::from(is_lit)], WALL_HEIGHT)),
            Sample::Nothing | Sample::Outside => None,
        };
        runs(top, |(colour, rise), from, to| {
            let corners = [corner(from, y), corner(to, y), corner(to, y + 1), corner(from, y + 1)];
            mesh.face(Finish::Plain, Vec3::Y, &corners.map(|at| Vertex::new(at, colour).risen(rise)));
        });
    }
    for (dx, dy) in [(0, -1), (0, 1), (-1, 0), (1, 0)] {
        for line in 0..SAMPLES {
            let place = |along| if dx == 0 { (along, line) } else { (line, along) };
            let side = |along| {
                let (x, y) = place(along);
                let Sample::Block { is_lit } = samples[index(x, y)] else { return None };
                match samples[index(x + dx, y + dy)] {
                    Sample::Block { .. } => None,
                    Sample::Floor { .. } => Some((is_lit, 0.0)),
                    Sample::Nothing | Sample::Outside => Some((is_lit, -PLINTH)),
                }
            };
            runs(side, |(is_lit, foot), from, to| {
                let ends = [from, to].map(place).map(|(x, y)| corner(x + dx.max(0), y + dy.max(0)));
                let face = colours[usize::from(is_lit)].face;
                let heights = [(foot, face.lerp_to_gamma(tint(view.palette.shadow), 0.45)), (WALL_HEIGHT, face)];
                mesh.upright(Vec3::new(dx as f32, 0.0, dy as f32), ends, heights);
            });
        }
    }
}
