//! The part of a secret room in which there may still be floor.

use bevy::math::Vec3;

use super::sculptor::{hash_to_unit, seed_of};
use crate::app::prelude::*;
use crate::app::render::chunk::Chunk;
use crate::app::render::model::mesh::{Finish, Meshes};
use crate::app::render::model::world_position;
use crate::app::render::room_view::{RoomView, ShownKind};
use crate::drawing::shapes::contains;
use crate::grid::Distances;

/// A cloud over each cell that is not sensed, and in it a faint tile to count by. Neither lies behind walls that have
/// closed.
pub fn add_fog(meshes: &mut Meshes, view: &RoomView<'_>, chunk: Chunk) {
    let Some((_, pose)) = view.robot.filter(|_| chunk.first.z == view.floor) else { return };
    let board = view.bounds.map(|corner| corner.on_floor(view.floor));
    // Stairs may lead behind any wall. A board that is not the room's true box may have a way round its edge.
    let flooded = (view.is_surrounded && !view.lattice.has_floors()).then(|| {
        let is_open = |cell, _| contains(board, cell) && view.look(cell).kind != ShownKind::Blocked;
        Distances::flood(view.lattice, pose.cell, is_open).0
    });
    let may_be_floor = |&cell: &Cell| {
        contains(board, cell)
            && view.look(cell).kind == ShownKind::Unknown
            && flooded.as_ref().is_none_or(|flooded| flooded.get(cell).is_some())
    };
    let cloud = tint(view.palette.fog).lerp_to_gamma(tint(view.palette.sensed), 0.3);
    let cells: Vec<_> = chunk.cells().filter(may_be_floor).collect();
    for &cell in &cells {
        let lot = |salt: u32| hash_to_unit(seed_of(cell) ^ salt);
        let centre = world_position(view.lattice.centre(cell), cell.z as f32);
        let drift = Vec3::new(lot(1) - 0.5, 0.0, lot(2) - 0.5) * 0.25 - Vec3::Y * 0.03;
        meshes.sheer.sign(Finish::Blur, centre + drift, 1.1 + 0.2 * lot(3), cloud.gamma_multiply(0.7 + 0.25 * lot(4)));
    }
    cells
        .into_iter()
        .for_each(|cell| meshes.sheer.tile(view.lattice, cell, tint(view.palette.sensed).gamma_multiply(0.22)));
}
