//! The uniforms of the models' shader.

use std::f32::consts::{PI, TAU};

use bevy::app::PostUpdate;
use bevy::asset::Assets;
use bevy::math::{Vec3, Vec4};
use bevy::render::render_resource::ShaderType;
use bevy::time::Time;

use super::material::{Materials, RoomMaterial};
use super::{FLOOR_SPACING, world_position};
use crate::app::prelude::*;
use crate::app::render::draw_settings::PaneContent;
use crate::app::render::picture::{DrawSet, Picture};
use crate::app::render::room_view::{RoomView, RoomViews};
use crate::app::sim::{Celebration, Pose};
use crate::palette::Rgb;

/// The most that the robot's head turns, in radians.
const GLANCE: f32 = 0.6;
/// The clock of water and flames wraps round after this long, before an `f32` loses precision.
const LONGEST_AMBIENCE: f32 = 200.0 * PI;

/// On a pane that shows models: from where it sees them.
#[derive(Component, Clone, Copy, PartialEq)]
pub struct Vantage {
    pub eye: Vec3,
    /// Right and up on the screen.
    pub axes: [Vec3; 2],
    /// The way that it looks, clockwise from north.
    pub yaw: f32,
    /// From 0 to 1: how far the camera has moved into the robot's eye.
    pub inside: f32,
    /// Factors on the diagram's walls and on the robot, which grow where cells are too small to show them.
    pub wall_scale: f32,
    pub robot_scale: f32,
    /// Where haze starts, and how dense it is.
    pub haze: [f32; 2],
}

/// `common.wgsl` says what each part holds.
#[derive(Clone, Copy, Debug, Default, PartialEq, ShaderType)]
pub struct Lighting {
    eye: Vec4,
    robot: Vec4,
    accent: Vec4,
    backdrop: Vec4,
    haze: Vec4,
    motion: Vec4,
    unsensed: Vec4,
    sensed: Vec4,
    visited: Vec4,
    wasted: Vec4,
}

/// On a pane: the clock of water, flames and leaves. It runs only while the picture changes anyway, so that a
/// resting window can sleep.
#[derive(Component, Default)]
struct AmbientClock(f32);

impl Lighting {
    fn of(view: &RoomView<'_>, pose: Pose, vantage: &Vantage, ambience: f32) -> Self {
        let [nod, blink, glance] = expression(view, pose, vantage);
        let with = |colour: Rgb, last| Vec4::from(tint(colour).to_normalized_gamma_f32()).with_w(last);
        let palette = view.palette;
        // A scenery's floor shows where the robot has been, so the old trail may fade. With a battery it stays, since
        // only the trail tells the trips apart.
        let old_trail = if view.scenery.is_some() && matches!(view.content, PaneContent::Canvas { .. }) {
            // Whoever draws wants to see the whole tour. At 1 it would be a line of light.
            0.95
        } else if view.scenery.is_some() && view.timeline.is_none_or(|timeline| timeline.trips().is_none()) {
            0.12 + 0.3 * view.celebration
        } else {
            1.0
        };
        let unsensed = if view.shows_all() || view.adversary.is_some() { palette.fog } else { palette.backdrop };
        Self {
            eye: vantage.eye.extend(vantage.wall_scale),
            robot: world_position(pose.point, pose.height).extend(vantage.robot_scale),
            accent: Vec4::from(view.accent.to_normalized_gamma_f32()).with_w(pose.pulse.unwrap_or(1.0)),
            backdrop: with(palette.backdrop, f32::from(palette.is_dark)),
            haze: Vec4::new(vantage.haze[0], vantage.haze[1], view.floor as f32 * FLOOR_SPACING, old_trail),
            motion: Vec4::new(nod, blink, glance, view.step as f32 + view.fraction),
            unsensed: with(unsensed, 0.0),
            sensed: with(palette.sensed, ambience),
            visited: with(palette.visited, view.celebration),
            wasted: with(palette.repeated[0], 0.0),
        }
    }
}

/// How far the robot's head nods; how far its eyes are shut, now and then, against a wall and for joy; and how far
/// it turns its head clockwise towards the visitor, while its body keeps the heading.
fn expression(view: &RoomView<'_>, pose: Pose, vantage: &Vantage) -> [f32; 3] {
    let blink = if view.step % 11 == 7 { (pose.gait * PI).sin() } else { 0.0 };
    let smile = (view.celebration * PI).sin().max(0.0).sqrt() * 0.7;
    [
        (pose.gait * TAU).sin() * 0.09,
        (blink + smile + pose.lean * 10.0).min(0.85),
        GLANCE * (vantage.yaw - Celebration(view.celebration).twirl(pose.angle)).cos(),
    ]
}

pub(super) fn plugin(app: &mut App) {
    app.register_required_components::<Materials, AmbientClock>();
    app.add_systems(PostUpdate, update_lighting.in_set(DrawSet::Light));
}

fn update_lighting(
    mut panes: Query<(Entity, &Vantage, &mut AmbientClock, &mut Materials, &mut Picture)>,
    views: RoomViews,
    time: Res<Time>,
    preferences: Preferences,
    mut assets: ResMut<Assets<RoomMaterial>>,
) {
    for (pane, vantage, mut ambience, mut materials, mut picture) in &mut panes {
        let Some((view, pose)) = views.of(pane).and_then(|view| Some((view, view.robot?.1))) else { continue };
        if Lighting::of(&view, pose, vantage, ambience.0) == materials.lighting {
            continue;
        }
        if !preferences.is_motion_reduced() {
            ambience.0 = (ambience.0 + time.delta_secs().min(0.1)) % LONGEST_AMBIENCE;
        }
        materials.lighting = Lighting::of(&view, pose, vantage, ambience.0);
        picture.is_outdated = true;
        for handle in materials.by_pass.values() {
            if let Some(mut material) = assets.get_mut(handle) {
                material.lighting = materials.lighting;
            }
        }
    }
}
