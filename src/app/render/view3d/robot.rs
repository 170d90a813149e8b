//! The robot as a small machine: its model, how it moves, and the light and shadow around it.

use std::f32::consts::{PI, TAU};

use bevy::app::PostUpdate;
use bevy::camera::visibility::Visibility;
use bevy::math::{Quat, Vec3};
use bevy::transform::components::Transform;

use super::in_space;
use super::material::{Pass, SpatialWriter};
use super::mesh::{Finish, MeshBuilder, Vertex, glow};
use super::shot::Optics;
use crate::app::prelude::*;
use crate::app::render::DrawSettings;
use crate::app::render::picture::{DrawSet, Part};
use crate::app::render::room_view::{RoomView, RoomViews};
use crate::app::render::stale::Stale;
use crate::app::sim::{Lane, Pose};

/// It is never drawn smaller than for a cell of this many points.
const SMALLEST_SCALE: f32 = 30.0;
/// In a pane of fewer points than this, it is smaller in proportion.
const FULL_PANE: f32 = 480.0;
/// The middle of the head, about which it tilts up to look at the visitor.
const HEAD: Vec3 = Vec3::new(0.0, 0.57, 0.0);
const HEAD_TILT: f32 = 0.3;
/// The most that the head turns, in radians.
const GLANCE: f32 = 0.6;

/// A shape between a ball, with a roundness of 1, and a box, with 0. The robot faces along x.
#[derive(Clone, Copy)]
struct Piece {
    centre: [f32; 3],
    radii: [f32; 3],
    roundness: f32,
    colour: Color32,
    finish: Finish,
}

pub(super) fn plugin(app: &mut App) {
    app.add_systems(PostUpdate, (place_robots, build_bodies, build_auras).in_set(DrawSet::Build));
}

fn place_robots(panes: Query<(&Lane, &Optics)>, mut robots: Query<(&Lane, &Pose, &mut Transform, &mut Visibility)>) {
    for (lane, &pose, mut transform, mut visibility) in &mut robots {
        let Some((_, optics)) = panes.iter().find(|pane| pane.0 == lane) else { continue };
        let hop = (pose.gait * PI).sin().powi(2) * 0.025;
        transform.set_if_neq(Transform {
            translation: in_space(pose.point, pose.height) + Vec3::Y * hop * 1.5,
            rotation: Quat::from_rotation_y(-pose.angle) * Quat::from_rotation_z(-hop * 2.0),
            scale: Vec3::splat(size(pose, optics)),
        });
        // The robot's own eye does not see it.
        visibility.set_if_neq(if optics.shot.distance < 1.2 { Visibility::Hidden } else { Visibility::Inherited });
    }
}

fn build_bodies(
    panes: Query<(Entity, &Lane, Ref<DrawSettings>), With<Optics>>,
    robots: Query<(Entity, &Lane), With<Pose>>,
    mut writer: SpatialWriter,
) {
    for (robot, lane) in &robots {
        let Some((pane, _, settings)) = panes.iter().find(|pane| pane.1 == lane) else { continue };
        let part = |pass| Part::ChildOf(robot, pass as usize);
        if settings.is_changed() || !writer.meshes.has(pane, part(Pass::Robot)) {
            let model = model(settings.palette, settings.accent);
            writer.put(pane, part(Pass::Ghost), Pass::Ghost, model.clone());
            writer.put(pane, part(Pass::Robot), Pass::Robot, model);
        }
    }
}

fn build_auras(
    panes: Query<(Entity, &Lane, Ref<Optics>, &Stale)>,
    moved: Query<(), Changed<Pose>>,
    views: RoomViews,
    mut writer: SpatialWriter,
) {
    for (pane, &lane, optics, stale) in &panes {
        if let Some(view) = views.of(lane)
            && let Some((robot, pose)) = view.robot
            && (moved.contains(robot) || stale.is_anything() || optics.is_changed())
        {
            writer.put(pane, Part::Aura, Pass::Glass, aura(&view, pose, &optics));
        }
    }
}

fn model(palette: &Palette, accent: Color32) -> MeshBuilder {
    let shell = tint(palette.robot);
    let dark = tint(palette.visor);
    let steel = dark.lerp_to_gamma(shell, 0.3);
    let light = accent.lerp_to_gamma(shell, if palette.is_dark { 0.2 } else { 0.55 });
    let part = |centre, radii, roundness, colour, finish| Piece { centre, radii, roundness, colour, finish };
    let mut body = vec![
        part([0.0, 0.21, 0.0], [0.25, 0.125, 0.21], 0.55, shell, Finish::Gloss),
        part([0.0, 0.335, 0.0], [0.19, 0.03, 0.19], 1.0, accent, Finish::Lamp),
        part([0.245, 0.21, 0.0], [0.015, 0.028, 0.1], 0.5, light, Finish::Lamp),
        part([-0.25, 0.22, 0.0], [0.06, 0.08, 0.13], 0.4, accent, Finish::Gloss),
    ];
    let mut head = vec![
        part([0.0, 0.0, 0.0], [0.29, 0.235, 0.325], 0.8, shell, Finish::Gloss),
        part([0.135, 0.005, 0.0], [0.185, 0.16, 0.255], 0.7, dark, Finish::Gloss),
        part([-0.12, 0.3, 0.0], [0.014, 0.11, 0.014], 0.6, steel, Finish::Gloss),
        part([-0.12, 0.43, 0.0], [0.058; 3], 1.0, accent, Finish::Lamp),
    ];
    for side in [-1.0, 1.0] {
        body.push(part(
            [0.0, 0.11, 0.265 * side],
            [0.29, 0.11, 0.08],
            0.55,
            dark.lerp_to_gamma(steel, 0.3),
            Finish::Gloss,
        ));
        body.extend(
            [-0.15, 0.0, 0.15].map(|x| part([x, 0.11, 0.34 * side], [0.055, 0.055, 0.016], 1.0, shell, Finish::Gloss)),
        );
        head.push(part([-0.02, 0.0, 0.32 * side], [0.1, 0.1, 0.045], 0.9, accent, Finish::Gloss));
        head.push(part([0.305, 0.012, 0.1 * side], [0.026, 0.074, 0.052], 0.9, light, Finish::Eye));
    }
    let mut mesh = MeshBuilder::default();
    body.into_iter().for_each(|part| shape(&mut mesh, part, Vec3::ZERO, Quat::IDENTITY));
    head.into_iter().for_each(|part| shape(&mut mesh, part, HEAD, Quat::from_rotation_z(HEAD_TILT)));
    mesh
}

/// A superellipsoid.
fn shape(mesh: &mut MeshBuilder, part: Piece, origin: Vec3, tilt: Quat) {
    let radii = Vec3::from(part.radii);
    let rings: u32 = if radii.max_element() > 0.2 { 16 } else { 8 };
    let columns = 2 * rings;
    let first = mesh.positions.len() as u32;
    for ring in 0..=rings {
        for column in 0..=columns {
            let latitude = PI * (ring as f32 / rings as f32 - 0.5);
            let longitude = TAU * column as f32 / columns as f32;
            let on_unit = |power: f32| {
                let bend = |value: f32| value.abs().powf(power).copysign(value);
                let across = bend(latitude.cos().max(0.0));
                Vec3::new(across * bend(longitude.cos()), bend(latitude.sin()), across * bend(longitude.sin()))
            };
            let off = on_unit(part.roundness) * radii;
            let at = origin + tilt * (Vec3::from(part.centre) + off);
            // The shader turns the head, shuts an eye towards its middle, and sways all the more the higher it is.
            let vertex = Vertex::new(at, part.colour)
                .with_uv(f32::from(origin == HEAD), off.y)
                .risen((at.y - 0.3).max(0.0).powi(2));
            mesh.vertex(part.finish, tilt * (on_unit(2.0 - part.roundness) / radii).normalize(), vertex);
        }
    }
    for ring in 0..rings {
        for column in 0..columns {
            let low = first + ring * (columns + 1) + column;
            let high = first + (ring + 1) * (columns + 1) + column;
            mesh.indices.extend_from_slice(&[low, high, high + 1, low, high + 1, low + 1]);
        }
    }
}

/// 1 where it fills its cell, and more where cells are too small to show it.
pub fn size(pose: Pose, optics: &Optics) -> f32 {
    let least = SMALLEST_SCALE * (optics.rect.size().min_elem() / FULL_PANE).clamp(0.6, 1.0);
    (least / optics.scale_at(in_space(pose.point, pose.height))).max(1.0)
}

/// How far its head nods; how far its eyes are shut, now and then and against a wall; and how far it turns its
/// head clockwise towards the visitor, while its tracks keep the heading.
pub fn expression(view: &RoomView<'_>, pose: Pose, optics: &Optics) -> [f32; 3] {
    let blink = if view.step % 11 == 7 { (pose.gait * PI).sin() } else { 0.0 };
    [
        (pose.gait * TAU).sin() * 0.09,
        (blink + pose.lean * 10.0).min(0.85),
        GLANCE * (optics.shot.yaw - pose.angle).cos(),
    ]
}

/// Its shadow, the sensor's pulse, and the ring on the cell that it is making for.
fn aura(view: &RoomView<'_>, pose: Pose, optics: &Optics) -> MeshBuilder {
    let palette = view.palette;
    let feet = in_space(pose.point, pose.height);
    let size = size(pose, optics);
    let mut sheer = MeshBuilder::default();
    let presence = 1.0 - optics.shot.inside;
    sheer.sign(Finish::Blur, feet, 1.15 * size, glow(palette, view.accent, 0.22 * presence));
    let shadow = tint(palette.shadow).gamma_multiply(presence * if palette.is_dark { 0.95 } else { 0.7 });
    sheer.sign(Finish::Blur, feet + Vec3::new(0.1, 0.0, 0.06) * size, 0.72 * size, shadow);
    if let Some(spread) = pose.pulse {
        let radius = size * (0.45 + 0.95 * spread);
        let colour = glow(palette, view.accent, 1.0 - spread);
        sheer.halo(feet, radius, 0.55 * size, colour.gamma_multiply(0.7 * presence));
        sheer.halo(feet, radius, 0.07 * size, colour);
    }
    if let Some(target) = view.timeline.and_then(|timeline| timeline.target(view.step)) {
        let centre = in_space(view.lattice.centre(target), target.z as f32);
        sheer.halo(centre, 0.38, 0.4, tint(palette.text).gamma_multiply(0.6));
    }
    sheer
}
