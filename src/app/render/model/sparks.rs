//! Small particles in a scenery: what the robot stirs up, and a shower when it is home.

use std::f32::consts::TAU;

use bevy::math::Vec3;
use rand::RngExt;

use super::mesh::{Finish, MeshBuilder, Vertex};
use super::{Vantage, world_position};
use crate::app::prelude::*;
use crate::app::render::effects::Lifetime;
use crate::app::render::room_view::RoomView;
use crate::app::sim::{Pose, RobotEvent, RobotEventKind, RobotEventSet};
use crate::grid::seeded;
use crate::palette::{Rgb, hex};

const MOST_BURSTS: usize = 12;

/// On a robot: the bursts that are in the air.
#[derive(Component, Default)]
pub struct Sparks(Vec<Burst>);

struct Burst {
    cell: Cell,
    is_finale: bool,
    lifetime: Lifetime,
}

/// How the particles of a burst look and fly. Lengths are in cells, and times in lifetimes.
struct ParticleStyle {
    count: usize,
    finish: Finish,
    colours: &'static [Rgb],
    is_light: bool,
    size: f32,
    spread: f32,
    rise: f32,
    fall: f32,
}

const GLINTS: ParticleStyle = ParticleStyle {
    count: 4,
    finish: Finish::Star,
    colours: &[hex(0xff_ff_ff), hex(0xff_f2_c4)],
    is_light: false,
    size: 0.2,
    spread: 0.45,
    rise: 0.45,
    fall: 0.0,
};
const CLIPPINGS: ParticleStyle = ParticleStyle {
    count: 12,
    finish: Finish::Arrow,
    colours: &[hex(0xc8_ef_6e), hex(0x7f_c8_4a), hex(0xe9_f7_b0)],
    size: 0.07,
    spread: 0.8,
    rise: 3.0,
    fall: 3.0,
    ..GLINTS
};
const EMBERS: ParticleStyle = ParticleStyle {
    count: 6,
    finish: Finish::Blur,
    colours: &[hex(0xff_d0_70), hex(0xff_a2_45)],
    is_light: true,
    size: 0.12,
    rise: 1.2,
    ..GLINTS
};
const SPORES: ParticleStyle =
    ParticleStyle { colours: &[hex(0x7d_ff_e4), hex(0xb8_9c_ff)], spread: 0.7, rise: 0.9, ..EMBERS };
const CONFETTI: ParticleStyle = ParticleStyle {
    count: 90,
    finish: Finish::Star,
    colours: &[hex(0xff_d8_4d), hex(0xff_7f_b5), hex(0x6c_d9_ff), hex(0xff_ff_ff), hex(0x9c_f5_8b)],
    is_light: false,
    size: 0.26,
    spread: 3.6,
    rise: 10.0,
    fall: 9.0,
};

const PETALS: ParticleStyle = ParticleStyle {
    finish: Finish::Disc,
    colours: &[hex(0xff_9c_c6), hex(0xff_ff_ff), hex(0xff_dd_4a), hex(0xc9_a8_ff)],
    size: 0.11,
    ..CONFETTI
};
const FIREWORKS: ParticleStyle = ParticleStyle {
    colours: &[hex(0xff_d8_4d), hex(0xff_a2_45), hex(0xff_f6_d8)],
    is_light: true,
    rise: 13.0,
    fall: 10.0,
    ..CONFETTI
};
const FIREFLIES: ParticleStyle = ParticleStyle { count: 70, size: 0.24, spread: 4.0, rise: 2.6, ..SPORES };

pub(super) fn plugin(app: &mut App) {
    app.register_required_components::<Pose, Sparks>();
    app.add_systems(Update, emit_sparks.in_set(FrameSet::Follow).after(RobotEventSet));
}

fn emit_sparks(
    mut robot_events: MessageReader<RobotEvent>,
    mut robots: Query<(&Pose, &mut Sparks)>,
    clock: Clock,
    preferences: Preferences,
    mut commands: Commands,
) {
    let now = clock.now();
    for event in robot_events.read().filter(|_| !preferences.is_motion_reduced()) {
        let Ok((pose, mut sparks)) = robots.get_mut(event.robot) else { continue };
        let (cell, is_finale, seconds) = match event.kind {
            RobotEventKind::Step(cell) if sparks.0.len() < MOST_BURSTS => (cell, false, 0.9),
            RobotEventKind::Home => (pose.cell, true, 2.1),
            _ => continue,
        };
        sparks.0.push(Burst { cell, is_finale, lifetime: Lifetime { since: now, seconds } });
    }
    for (_, mut sparks) in robots.iter_mut().filter(|(_, sparks)| !sparks.0.is_empty()) {
        sparks.0.retain(|burst| burst.lifetime.age(now).is_some());
        commands.stay_awake();
    }
}

impl Sparks {
    pub fn add_to(&self, mesh: &mut MeshBuilder, view: &RoomView<'_>, vantage: &Vantage, now: f64) {
        let Some(scenery) = view.scenery else { return };
        // There is no finale against an adversary, who has beaten the robot.
        for burst in self.0.iter().filter(|burst| !burst.is_finale || view.adversary.is_none()) {
            let [at_work, at_home] = match scenery {
                Scenery::Flat => [&GLINTS, &CONFETTI],
                Scenery::Garden => [&CLIPPINGS, &PETALS],
                Scenery::Castle => [&EMBERS, &FIREWORKS],
                Scenery::Cave => [&SPORES, &FIREFLIES],
            };
            let flight = if burst.is_finale { at_home } else { at_work };
            let origin = world_position(view.lattice.centre(burst.cell), burst.cell.z as f32);
            let seed = u64::from(burst.cell.x as u32) << 32 | u64::from(burst.cell.y as u32);
            flight.add_to(mesh, vantage, origin, burst.lifetime.age(now).unwrap_or(1.0), seed);
        }
    }
}

impl ParticleStyle {
    fn add_to(&self, mesh: &mut MeshBuilder, vantage: &Vantage, origin: Vec3, age: f32, seed: u64) {
        let mut random = seeded(seed);
        let size = self.size * (age * 8.0).min(1.0) * (3.0 - 3.0 * age).min(1.0);
        for &colour in self.colours.iter().cycle().take(self.count) {
            let [bearing, reach, lift, bulk, spin] = [(); 5].map(|()| random.random::<f32>());
            let out = Vec2::angled(bearing * TAU) * self.spread * (0.25 + 0.75 * reach) * (0.2 + 0.8 * age.sqrt());
            let height = self.rise * (0.55 + 0.45 * lift) * age - self.fall * age * age;
            let centre = origin + Vec3::new(out.x, 0.15 + height.max(0.0), out.y);
            let colour = if self.is_light { tint(colour).additive() } else { tint(colour) };
            let turn = egui::emath::Rot2::from_angle((spin - 0.5) * self.fall * age * 2.0);
            let corner = |(u, v)| {
                let off = turn * vec2(u, v) * size * (0.5 + 0.5 * bulk);
                Vertex::new(centre + vantage.axes[0] * off.x + vantage.axes[1] * off.y, colour).with_uv(u, v)
            };
            mesh.face(self.finish, Vec3::Y, &[(-1.0, -1.0), (1.0, -1.0), (1.0, 1.0), (-1.0, 1.0)].map(corner));
        }
    }
}
