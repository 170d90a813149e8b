//! The part of a secret room in which there may still be floor.

use bevy::math::Vec3;

use super::sculptor::{hash_to_unit, seed_of};
use crate::app::prelude::*;
use crate::app::render::chunk::Chunk;
use crate::app::render::model::mesh::{Finish, Meshes};
use crate::app::render::model::world_position;
use crate::app::render::room_view::RoomView;

/// A cloud over each cell that may still be floor, and in it a faint tile to count by.
pub fn add_fog(meshes: &mut Meshes, view: &RoomView<'_>, chunk: Chunk) {
    let may_be_floor = view.may_be_floor();
    let cloud = tint(view.palette.fog).lerp_to_gamma(tint(view.palette.sensed), 0.3);
    let cells: Vec<_> = chunk.cells().filter(|&cell| cell.z == view.floor && may_be_floor(cell)).collect();
    // On a light ground, clouds would look like stains, and the tiles have to do alone.
    let has_clouds = tint(view.palette.backdrop).intensity() < 0.5;
    for &cell in cells.iter().filter(|_| has_clouds) {
        let lot = |salt: u32| hash_to_unit(seed_of(cell) ^ salt);
        let centre = world_position(view.lattice.centre(cell), cell.z as f32);
        let drift = Vec3::new(lot(1) - 0.5, 0.0, lot(2) - 0.5) * 0.25 - Vec3::Y * 0.03;
        meshes.sheer.sign(Finish::Blur, centre + drift, 1.1 + 0.2 * lot(3), cloud.gamma_multiply(0.7 + 0.25 * lot(4)));
    }
    let tile = tint(view.palette.sensed).gamma_multiply(if has_clouds { 0.22 } else { 0.6 });
    cells.into_iter().for_each(|cell| meshes.sheer.tile(view.lattice, cell, tile));
}
