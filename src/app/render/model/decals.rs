//! What the walk leaves on the floor, and the floors that are cut away.

use bevy::math::Vec3;

use super::mesh::{Finish, MeshBuilder, Vertex, glow};
use super::{STOREY, in_space};
use crate::app::prelude::*;
use crate::app::render::room_view::{CellLook, Kind, RoomView};
use crate::explore::{Timeline, point_on};

/// The most passes through one cell that are drawn.
const MOST_PASSES: usize = 8;
/// Half the width of the trail with its glow. The shader draws the line itself a fifth as wide.
const TRAIL_RADIUS: f32 = 0.2;

pub fn build(mesh: &mut MeshBuilder, view: &RoomView<'_>, looks: &[(Cell, CellLook)]) {
    let Some(timeline) = view.timeline else { return };
    let palette = view.palette;
    for &(cell, look) in looks {
        let centre = in_space(view.lattice.centre(cell), cell.z as f32);
        if view.is_undecided(cell, look) {
            mesh.tile(view.lattice, cell, tint(palette.reserved).gamma_multiply(0.55));
        }
        // Among cubes a block would hide the floors below, so a built wall is a pane of glass.
        if view.lattice.has_floors() && cell.z == view.floor && view.is_built_wall(cell) {
            let colour = tint(palette.unseen_wall).lerp_to_gamma(tint(palette.wall_edge), look.sensed);
            mesh.tile(view.lattice, cell, colour.gamma_multiply(0.8));
        }
        if look.kind != Kind::Floor {
            continue;
        }
        if view.overlays.trail {
            trail_through(mesh, view, timeline, cell, 1.0);
        }
        if view.is_out_of_reach(cell) {
            mesh.tile(view.lattice, cell, tint(palette.shadow).gamma_multiply(0.45));
            for arm in [Vec3::new(0.11, 0.0, 0.11), Vec3::new(0.11, 0.0, -0.11)] {
                mesh.stroke([centre - arm, centre + arm], 0.04, tint(palette.muted));
            }
        }
        let log = timeline.log(cell);
        if view.overlays.reserved && log.is_reserved(view.step) {
            mesh.sign(Finish::Ring, centre, 0.21, tint(palette.reserved));
        }
        if view.overlays.splits && log.split.by(view.step) {
            mesh.sign(Finish::Blur, centre, 0.62, glow(palette, tint(palette.split), 0.3));
            mesh.sign(Finish::Diamond, centre, 0.42, tint(palette.split));
        }
        // One dot for each wasted visit, so that waste does not show by colour alone.
        for dot in 0..look.repeats {
            mesh.sign(
                Finish::Disc,
                centre + Vec3::new(0.29 - 0.19 * f32::from(dot), 0.0, -0.29),
                0.08,
                tint(palette.text),
            );
        }
        if view.lattice.has_floors() && cell.z == view.floor {
            stairs(mesh, view, cell, centre);
        }
        if timeline.at(0).cell == cell {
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
    }
}

/// A floor above the cut: panes of tinted glass, and a faint trail.
pub fn build_cut_away(mesh: &mut MeshBuilder, view: &RoomView<'_>, looks: &[(Cell, CellLook)]) {
    let nearness = |cell: Cell| 0.88_f32.powi(cell.z - view.floor - 1).max(0.7);
    for &(cell, look) in looks.iter().filter(|(_, look)| look.kind == Kind::Floor) {
        let colour = view.floor_colour(cell, look).lerp_to_gamma(tint(view.palette.muted), 0.55 - 0.25 * look.visited);
        mesh.tile(view.lattice, cell, colour.gamma_multiply((0.58 + 0.2 * look.sensed) * nearness(cell)));
        if let Some(timeline) = view.timeline.filter(|_| view.overlays.trail) {
            trail_through(mesh, view, timeline, cell, 0.3 * nearness(cell));
        }
    }
}

fn trail_through(mesh: &mut MeshBuilder, view: &RoomView<'_>, timeline: &Timeline, cell: Cell, opacity: f32) {
    let (tip, share) = view.trail_tip();
    for (pass, step) in timeline.visits(cell, tip).take(MOST_PASSES).enumerate() {
        let colour = |is_repeat| view.trail_colour(step, is_repeat).gamma_multiply(opacity);
        let curve = timeline.trail_curve(step, if share.is_some() { tip + 1 } else { tip });
        let drawn = share.filter(|_| step == tip).unwrap_or(1.0);
        let [start, second, third, end] = curve.map(|point| in_space(point, cell.z as f32));
        if drawn > 0.01 && start.distance_squared(end) > 1e-4 {
            let chord = (end - start).normalize();
            let is_straight = [second - start, end - third].iter().all(|arm| arm.cross(chord).length_squared() < 1e-5);
            let pieces: u8 = if is_straight {
                1
            } else if (second - start).dot(end - third) < -0.1 {
                14
            } else {
                7
            };
            let points = (0..=pieces).map(|piece| {
                let t = drawn * f32::from(piece) / f32::from(pieces);
                let ahead = (second - start).lerp(third - second, t).lerp((third - second).lerp(end - third, t), t);
                (
                    in_space(point_on(&curve, t), cell.z as f32),
                    ahead.normalize_or(chord).cross(Vec3::Y),
                    step as f32 + t,
                )
            });
            ribbon(mesh, points, colour(pass > 0 && !timeline.is_homecoming(step)));
        }
        if let Some(dir) = timeline.moves().get(step).filter(|dir| dir.is_vertical() && step <= view.step) {
            let climbed = if step < view.step { 1.0 } else { view.fraction };
            // Up and down have a lane each.
            let sign = if *dir == Dir::U { 1.0 } else { -1.0 };
            let foot = end + Vec3::new(0.09, 0.0, 0.05) * sign;
            let is_new = timeline.log(timeline.at(step + 1).cell).visited.step() == Some(step + 1);
            for across in [Vec3::X, Vec3::Z] {
                let points = [0.0, climbed].map(|t| (foot + Vec3::Y * STOREY * sign * t, across, step as f32 + t));
                ribbon(mesh, points.into_iter(), colour(!is_new && !timeline.is_homecoming(step + 1)));
            }
        }
    }
}

/// Through points that each have a direction across and a time in steps.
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

/// Small arrows where the floor above or below is open. A negative radius turns a sign round.
fn stairs(mesh: &mut MeshBuilder, view: &RoomView<'_>, cell: Cell, centre: Vec3) {
    for (dir, sign) in [(Dir::U, 1.0), (Dir::D, -1.0)] {
        let next = view.look(view.lattice.step(cell, dir));
        if next.kind == Kind::Floor {
            let strength = if next.visited >= 1.0 { 0.3 } else { 0.35 + 0.65 * next.sensed };
            let at = centre + Vec3::new(-0.29, 0.0, -0.29 * sign);
            mesh.sign(Finish::Arrow, at, 0.13 * sign, tint(view.palette.text).gamma_multiply(strength));
        }
    }
}
