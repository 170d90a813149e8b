//! What lies round a room in a game: the place's ground in the dusk, with things on it, fading into the distance.

use bevy::math::Vec3;
use bevy_egui::egui::Rangef;

use super::border::depth;
use super::sculptor::{Sculptor, hash_to_unit, seed_of};
use super::{floor_state, kit_of};
use crate::app::prelude::*;
use crate::app::render::model::mesh::{Finish, Meshes, Vertex};
use crate::app::render::model::world_position;
use crate::marks::CellProgress;

/// How far from the room the ground is lost in the dark, in cells.
const REACH: f32 = 11.0;
/// The share of the dark in the ground beside the room. It keeps that apart from any floor.
const NEAR_DARKNESS: f32 = 0.74;
/// The ground is cut into plots of at least this side, and each has at most one thing on it.
const PLOT: f32 = 2.2;
/// Between the room's box and the nearest plots lie its walls.
const GAP: f32 = 0.6;
const RINGS_OF_THINGS: i32 = 3;
const SIZES: [Vec2; 5] = [vec2(1.0, 1.0), vec2(1.0, 1.0), vec2(2.0, 1.0), vec2(2.0, 2.0), vec2(2.0, 2.0)];

/// Cuts one axis into plots, so that none lies across an edge of the room. Each comes with its ring round the room,
/// which is 0 beside it.
fn plots_along(room: Rangef) -> Vec<(Rangef, i32)> {
    let room = room.expand(GAP);
    let (beside, rings) = ((room.span() / PLOT).max(1.0) as i32, (REACH / PLOT).ceil() as i32);
    let edge = |index: i32| match index {
        ..0 => room.min + PLOT * index as f32,
        _ if index > beside => room.max + PLOT * (index - beside) as f32,
        _ => room.min + room.span() * index as f32 / beside as f32,
    };
    let plot = |index: i32| (Rangef::new(edge(index), edge(index + 1)), (-index).max(index + 1 - beside).max(0));
    (-rings..beside + rings).map(plot).collect()
}

/// Only the dark keeps things on the ground apart from those in the room, so a light theme has none.
pub fn build_grounds(scenery: Scenery, lattice: Lattice, [low, high]: [Cell; 2], is_dark: bool) -> Meshes {
    let [min, max] = lattice.extent(low, high).map(Pos2::from);
    let room = Rect::from_min_max(min, max);
    let on_ground = |at: Pos2| world_position(at.into(), low.z as f32) - Vec3::Y * depth(lattice);
    let darkness = |at: Pos2| egui::lerp(NEAR_DARKNESS..=1.0, (room.distance_to_pos(at) / REACH).min(1.0));
    // It has the colour and the pattern of floor that is cleaned.
    let state = floor_state(Cell::default(), CellProgress { sensed: 1.0, visited: 1.0, repeats: 0 });
    let mut meshes = Meshes::default();
    for ((rows, ring_down), y) in plots_along(room.y_range()).into_iter().zip(0..) {
        for ((columns, ring_across), x) in plots_along(room.x_range()).into_iter().zip(0..) {
            let plot = Rect::from_x_y_ranges(columns, rows);
            let corners = [plot.left_top(), plot.right_top(), plot.right_bottom(), plot.left_bottom()];
            meshes.floor.face(
                Finish::Plain,
                Vec3::Y,
                &corners.map(|at| Vertex::new(on_ground(at), state).risen(darkness(at))),
            );

            // The room's size goes into the seed, so that each room has neighbours of its own.
            let seed = Cell { x, y, z: (high.x - low.x) * 31 + high.y - low.y };
            let lot = |salt: u32| hash_to_unit(seed_of(seed) ^ salt);
            let ring = ring_down.max(ring_across);
            if is_dark && (1..=RINGS_OF_THINGS).contains(&ring) && lot(1) < 1.1 - 0.27 * ring as f32 {
                let size = SIZES[(lot(2) * SIZES.len() as f32) as usize];
                let at = plot.center() + (vec2(lot(3), lot(4)) - Vec2::splat(0.5)) * (plot.size() - size);
                let light = 0.42 / ring as f32 - 0.12;
                (kit_of(scenery).furnish)(&mut Sculptor::new(&mut meshes, seed, on_ground(at), light), size);
            }
        }
    }
    meshes
}
