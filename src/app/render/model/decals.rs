//! Paints the trail and the cells' marks as meshes that lie on the floor, and the floors that are cut away.

use bevy::math::Vec3;

use super::mesh::{Finish, MeshBuilder, Vertex, glow};
use super::{FLOOR_SPACING, world_position};
use crate::app::prelude::*;
use crate::app::render::room_view::{CellLook, RoomView, ShownKind};
use crate::marks::CellMark;

/// Half the width of the trail with its glow. The shader draws the line itself a fifth as wide.
const TRAIL_RADIUS: f32 = 0.2;

pub fn build(mesh: &mut MeshBuilder, view: &RoomView<'_>, looks: &[(Cell, CellLook)]) {
    let palette = view.palette;
    for &(cell, look) in looks {
        if view.is_undecided(cell, look) {
            mesh.tile(view.lattice, cell, tint(palette.reserved).gamma_multiply(0.55));
        }
        // In a room with several floors, a block would hide those below, so a built wall is a translucent tile.
        if view.lattice.has_floors() && cell.z == view.floor && view.is_built_wall(cell) {
            let colour = tint(palette.unseen_wall).lerp_to_gamma(tint(palette.wall_edge), look.sensed);
            mesh.tile(view.lattice, cell, colour.gamma_multiply(0.8));
        }
        if look.kind == ShownKind::Floor {
            add_trail(mesh, view, cell, 1.0);
            view.for_each_mark(cell, look, |mark| add_mark(mesh, view, cell, mark));
        }
    }
}

fn add_mark(mesh: &mut MeshBuilder, view: &RoomView<'_>, cell: Cell, mark: CellMark) {
    let palette = view.palette;
    let centre = world_position(view.lattice.centre(cell), cell.z as f32);
    let at = |x, z| centre + Vec3::new(x, 0.0, z);
    match mark {
        CellMark::OutOfReach => {
            mesh.tile(view.lattice, cell, tint(palette.shadow).gamma_multiply(0.45));
            for z in [0.11, -0.11] {
                mesh.stroke([at(-0.11, -z), at(0.11, z)], 0.04, tint(palette.muted));
            }
        }
        CellMark::Narrow => {
            for (x, z) in [(0.3, 0.3), (0.3, -0.3), (-0.3, -0.3), (-0.3, 0.3)] {
                mesh.stroke([at(x, z), at(z, -x)], 0.03, tint(palette.split));
            }
        }
        CellMark::Reserved => mesh.sign(Finish::Ring, centre, 0.21, tint(palette.reserved)),
        CellMark::Split => {
            mesh.sign(Finish::Blur, centre, 0.62, glow(palette, tint(palette.split), 0.3));
            mesh.sign(Finish::Diamond, centre, 0.42, tint(palette.split));
        }
        CellMark::Repeats(count) => {
            for dot in 0..count {
                mesh.sign(Finish::Disc, at(0.29 - 0.19 * f32::from(dot), -0.29), 0.08, tint(palette.text));
            }
        }
        CellMark::Stairs(dir, opacity) => {
            // A negative radius turns the arrow round.
            let sign = if dir == Dir::U { 1.0 } else { -1.0 };
            let corner = at(-0.27, -0.27 * sign);
            mesh.sign(Finish::Disc, corner, 0.22, tint(palette.panel).gamma_multiply(opacity));
            mesh.sign(Finish::Arrow, corner, 0.16 * sign, tint(palette.text).gamma_multiply(opacity));
        }
        CellMark::Home => {
            if view.scenery.is_some() {
                mesh.sign(Finish::Disc, centre, 0.43, tint(palette.on_accent));
            }
            mesh.sign(Finish::Blur, centre, 0.8, glow(palette, tint(palette.home), 0.35));
            mesh.sign(Finish::Disc, centre, 0.36, tint(palette.home));
            mesh.sign(Finish::House, centre, 0.33, tint(palette.on_accent));
            if view.scenery.is_none() {
                mesh.halo(centre, 0.34, 1.3, glow(palette, tint(palette.home), 0.3));
            }
        }
        // Only the editor has disconnected cells, and it is always 2D.
        CellMark::Disconnected | CellMark::Waiting => {}
    }
}

/// A floor above the one in focus: translucent tiles and a faint trail, so that it hides nothing.
pub fn build_cut_away(mesh: &mut MeshBuilder, view: &RoomView<'_>, looks: &[(Cell, CellLook)]) {
    let nearness = |cell: Cell| 0.88_f32.powi(cell.z - view.floor - 1).max(0.7);
    for &(cell, look) in looks.iter().filter(|(_, look)| look.kind == ShownKind::Floor) {
        let colour = view.floor_colour(cell, look).lerp_to_gamma(tint(view.palette.muted), 0.55 - 0.25 * look.visited);
        mesh.tile(view.lattice, cell, colour.gamma_multiply((0.58 + 0.2 * look.sensed) * nearness(cell)));
        add_trail(mesh, view, cell, 0.3 * nearness(cell));
    }
}

fn add_trail(mesh: &mut MeshBuilder, view: &RoomView<'_>, cell: Cell, opacity: f32) {
    let Some(walk) = view.trail() else { return };
    for piece in walk.trail_through(cell) {
        let time = piece.step as f32;
        let [start, second, third, end] = piece.curve.map(|point| world_position(point, cell.z as f32));
        let turns_back = (second - start).dot(end - third) < -0.1;
        let points = piece.points(if turns_back { 14 } else { 7 }).map(|(t, point)| {
            let ahead = (second - start).lerp(third - second, t).lerp((third - second).lerp(end - third, t), t);
            let across = ahead.normalize_or((end - start).normalize()).cross(Vec3::Y);
            (world_position(point, cell.z as f32), across, time + t)
        });
        ribbon(mesh, points, tint(piece.tone.colour(view.palette)).gamma_multiply(opacity));
        if let Some((dir, climbed, tone)) = piece.climb {
            // Up and down have a lane each.
            let sign = if dir == Dir::U { 1.0 } else { -1.0 };
            let foot = end + Vec3::new(0.09, 0.0, 0.05) * sign;
            for across in [Vec3::X, Vec3::Z] {
                let points = [0.0, climbed].map(|t| (foot + Vec3::Y * FLOOR_SPACING * sign * t, across, time + t));
                ribbon(mesh, points.into_iter(), tint(tone.colour(view.palette)).gamma_multiply(opacity));
            }
        }
    }
}

/// A strip of trail. Each point comes with the direction across the strip, and its step, by which the shader fades it.
fn ribbon(mesh: &mut MeshBuilder, points: impl Iterator<Item = (Vec3, Vec3, f32)>, colour: Color32) {
    let mut behind = None;
    for (at, across, time) in points {
        let [c, d] = [-1.0, 1.0].map(|side| {
            let vertex = Vertex::new(at + across * side * TRAIL_RADIUS, colour).with_uv(side, 0.0).risen(time);
            mesh.vertex(Finish::Trail, Vec3::Y, vertex)
        });
        if let Some([a, b]) = behind.replace([c, d]) {
            mesh.indices.extend_from_slice(&[a, b, d, a, d, c]);
        }
    }
}
