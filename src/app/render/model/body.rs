//! The robot as a small machine. It has the same face everywhere, and a body and a hat for each scenery.

use std::f32::consts::{PI, TAU};

use bevy::app::PostUpdate;
use bevy::math::{Quat, Vec3};

use super::mesh::{Finish, MeshBuilder, Vertex};
use super::{ModelWriter, Pass, Vantage};
use crate::app::prelude::*;
use crate::app::render::draw_settings::DrawSettings;
use crate::app::render::pane::{Shows, View3d};
use crate::app::render::picture::{DrawSet, MeshPart};
use crate::palette::hex;

/// The middle of the head, about which it tilts up to look at the visitor.
const HEAD: Vec3 = Vec3::new(0.0, 0.57, 0.0);
const HEAD_TILT: f32 = 0.3;
const RUBBER: Color32 = tint(hex(0x23_26_30));
const BRASS: Color32 = tint(hex(0xe8_b6_4c));
const LAMPLIGHT: Color32 = tint(hex(0xff_e2_8a));

/// A shape between a ball and a box. The robot faces along x.
#[derive(Clone, Copy)]
struct BodyPiece {
    centre: [f32; 3],
    radii: [f32; 3],
    /// Seen from the side and from above: 1 is round, and 0 square.
    roundness: [f32; 2],
    colour: Color32,
    finish: Finish,
}

const fn piece(centre: [f32; 3], radii: [f32; 3], roundness: f32, colour: Color32) -> BodyPiece {
    BodyPiece { centre, radii, roundness: [roundness; 2], colour, finish: Finish::Gloss }
}

const fn disc(centre: [f32; 3], radius: f32, half_height: f32, colour: Color32) -> BodyPiece {
    BodyPiece { roundness: [0.45, 1.0], ..piece(centre, [radius, half_height, radius], 1.0, colour) }
}

impl BodyPiece {
    const fn lit(self) -> Self {
        Self { finish: Finish::Lamp, ..self }
    }

    /// With its mirror image on the robot's other side.
    const fn pair(self) -> [Self; 2] {
        [self, Self { centre: [self.centre[0], self.centre[1], -self.centre[2]], ..self }]
    }
}

/// What is below the head, and what is on it.
struct Outfit {
    body: Vec<BodyPiece>,
    hat: Vec<BodyPiece>,
}

pub(super) fn plugin(app: &mut App) {
    app.add_systems(PostUpdate, build_bodies.in_set(DrawSet::Build));
}

fn build_bodies(
    panes: Query<(Entity, &Shows, Ref<DrawSettings>, Has<View3d>), With<Vantage>>,
    mut writer: ModelWriter,
) {
    for (pane, &Shows(robot), settings, is_3d) in &panes {
        let [body, ghost] = [0, 1].map(|layer| MeshPart::ChildOf(robot, layer));
        if settings.is_changed() || !writer.meshes.has(pane, body) {
            let model = model(&settings);
            if is_3d {
                writer.put(pane, ghost, Pass::Ghost, model.clone());
            }
            writer.put(pane, body, Pass::Robot, model);
        }
    }
}

fn model(&DrawSettings { palette, accent, scenery, livery, .. }: &DrawSettings) -> MeshBuilder {
    let shell = tint(palette.robot);
    let dark = tint(palette.visor);
    let light = accent.lerp_to_gamma(shell, if palette.is_dark { 0.2 } else { 0.55 });
    let livery = |usual: u32| livery.unwrap_or(tint(hex(usual)));
    let Outfit { body, hat } = match scenery {
        None => rover(shell, dark, accent),
        Some(Scenery::Flat) => vacuum_cleaner(shell, accent, livery(0x1f_9f_c9)),
        Some(Scenery::Garden) => lawn_mower(shell, livery(0xe0_3c_31)),
        Some(Scenery::Castle) => night_guard(livery(0x2b_4b_a8)),
        Some(Scenery::Cave) => miner(shell, livery(0xff_c5_21)),
    };
    let face = [
        piece([0.0; 3], [0.29, 0.235, 0.325], 0.8, shell),
        piece([0.135, 0.005, 0.0], [0.185, 0.16, 0.255], 0.7, dark),
    ];
    let ears = piece([-0.02, 0.0, 0.32], [0.1, 0.1, 0.045], 0.9, accent).pair();
    let eyes =
        BodyPiece { finish: Finish::Eye, ..piece([0.305, 0.012, 0.1], [0.026, 0.074, 0.052], 0.9, light) }.pair();

    let mut mesh = MeshBuilder::default();
    body.into_iter().for_each(|part| shape(&mut mesh, part, Vec3::ZERO, Quat::IDENTITY));
    let head = [face, ears, eyes].into_iter().flatten().chain(hat);
    head.for_each(|part| shape(&mut mesh, part, HEAD, Quat::from_rotation_z(HEAD_TILT)));
    mesh
}

fn antenna(colour: Color32) -> Vec<BodyPiece> {
    vec![
        piece([-0.12, 0.3, 0.0], [0.014, 0.11, 0.014], 0.6, Color32::from_gray(90)),
        piece([-0.12, 0.43, 0.0], [0.058; 3], 1.0, colour).lit(),
    ]
}

fn tracks(colour: Color32, wheels: Color32) -> Vec<BodyPiece> {
    let wheels = [-0.15, 0.0, 0.15].map(|x| piece([x, 0.11, 0.34], [0.055, 0.055, 0.016], 1.0, wheels));
    let track = piece([0.0, 0.11, 0.265], [0.29, 0.11, 0.08], 0.55, colour);
    wheels.into_iter().chain([track]).flat_map(BodyPiece::pair).collect()
}

fn rover(shell: Color32, dark: Color32, accent: Color32) -> Outfit {
    let mut body = tracks(dark.lerp_to_gamma(shell, 0.09), shell);
    body.extend([
        piece([0.0, 0.21, 0.0], [0.25, 0.125, 0.21], 0.55, shell),
        piece([0.0, 0.335, 0.0], [0.19, 0.03, 0.19], 1.0, accent).lit(),
        piece([0.245, 0.21, 0.0], [0.015, 0.028, 0.1], 0.5, accent).lit(),
        piece([-0.25, 0.22, 0.0], [0.06, 0.08, 0.13], 0.4, accent),
    ]);
    Outfit { body, hat: antenna(accent) }
}

fn vacuum_cleaner(shell: Color32, accent: Color32, livery: Color32) -> Outfit {
    let mut body = vec![
        disc([0.0, 0.08, 0.0], 0.45, 0.055, RUBBER),
        disc([0.0, 0.17, 0.0], 0.425, 0.085, livery),
        disc([0.0, 0.26, 0.0], 0.3, 0.045, shell),
        disc([0.0, 0.32, 0.0], 0.2, 0.03, accent).lit(),
    ];
    body.extend(disc([0.33, 0.025, 0.29], 0.14, 0.016, BRASS).pair());
    Outfit { body, hat: antenna(accent) }
}

fn lawn_mower(shell: Color32, livery: Color32) -> Outfit {
    let straw = tint(hex(0xf2_d2_84));
    let mut body = vec![
        piece([0.04, 0.19, 0.0], [0.4, 0.115, 0.29], 0.5, livery),
        piece([0.42, 0.1, 0.0], [0.05, 0.06, 0.27], 0.5, Color32::from_gray(200)),
        piece([-0.36, 0.27, 0.0], [0.13, 0.14, 0.22], 0.45, tint(hex(0x2f_4f_3a))),
        disc([0.0, 0.32, 0.0], 0.17, 0.04, RUBBER),
    ];
    for (x, radius) in [(-0.2, 0.17), (0.27, 0.115)] {
        body.extend(piece([x, radius, 0.34], [radius, radius, 0.065], 0.95, RUBBER).pair());
        body.extend(piece([x, radius, 0.395], [radius / 2.0, radius / 2.0, 0.02], 1.0, shell).pair());
    }
    let hat = vec![
        disc([-0.07, 0.2, 0.0], 0.33, 0.018, straw),
        disc([-0.07, 0.235, 0.0], 0.2, 0.03, livery),
        piece([-0.07, 0.26, 0.0], [0.19, 0.11, 0.19], 0.9, straw),
    ];
    Outfit { body, hat }
}

fn night_guard(livery: Color32) -> Outfit {
    let mut body = tracks(RUBBER, BRASS);
    body.extend([
        piece([0.0, 0.22, 0.0], [0.25, 0.14, 0.23], 0.6, livery),
        piece([0.3, 0.27, 0.2], [0.12, 0.022, 0.022], 0.6, livery),
        disc([0.42, 0.33, 0.24], 0.075, 0.02, BRASS),
        disc([0.42, 0.24, 0.24], 0.07, 0.085, LAMPLIGHT).lit(),
        disc([0.42, 0.14, 0.24], 0.08, 0.02, BRASS),
    ]);
    let hat = vec![
        disc([-0.03, 0.2, 0.0], 0.235, 0.04, BRASS),
        disc([-0.03, 0.275, 0.0], 0.275, 0.055, livery),
        piece([0.19, 0.185, 0.0], [0.13, 0.016, 0.18], 1.0, RUBBER),
        piece([0.24, 0.27, 0.0], [0.018, 0.04, 0.04], 1.0, BRASS).lit(),
    ];
    Outfit { body, hat }
}

fn miner(shell: Color32, livery: Color32) -> Outfit {
    let mut body = tracks(RUBBER, livery);
    body.extend([
        piece([0.0, 0.21, 0.0], [0.27, 0.125, 0.21], 0.5, livery),
        piece([0.34, 0.11, 0.0], [0.045, 0.1, 0.3], 0.4, shell),
    ]);
    let hat = vec![
        piece([-0.02, 0.16, 0.0], [0.27, 0.19, 0.29], 1.0, livery),
        disc([0.0, 0.155, 0.0], 0.31, 0.018, livery),
        piece([0.21, 0.25, 0.0], [0.05, 0.075, 0.075], 0.9, RUBBER),
        piece([0.245, 0.25, 0.0], [0.035, 0.058, 0.058], 1.0, LAMPLIGHT).lit(),
    ];
    Outfit { body, hat }
}

/// A superellipsoid.
fn shape(mesh: &mut MeshBuilder, part: BodyPiece, origin: Vec3, tilt: Quat) {
    let radii = Vec3::from(part.radii);
    let rings: u32 = if radii.max_element() > 0.2 { 12 } else { 6 };
    let columns = 2 * rings;
    let first = mesh.positions.len() as u32;
    for ring in 0..=rings {
        for column in 0..=columns {
            let latitude = PI * (ring as f32 / rings as f32 - 0.5);
            let longitude = TAU * column as f32 / columns as f32;
            let on_unit = |[upright, level]: [f32; 2]| {
                let bend = |value: f32, power: f32| value.abs().powf(power).copysign(value);
                let across = bend(latitude.cos().max(0.0), upright);
                let [x, z] = [longitude.cos(), longitude.sin()].map(|part| across * bend(part, level));
                Vec3::new(x, bend(latitude.sin(), upright), z)
            };
            let off = on_unit(part.roundness) * radii;
            let at = origin + tilt * (Vec3::from(part.centre) + off);
            // The shader turns the head, shuts an eye towards its middle, and sways all the more the higher it is.
            let vertex = Vertex::new(at, part.colour).with_uv(f32::from(origin == HEAD), off.y);
            let normal = tilt * (on_unit(part.roundness.map(|power| 2.0 - power)) / radii).normalize();
            mesh.vertex(part.finish, normal, vertex.risen((at.y - 0.3).max(0.0).powi(2)));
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
