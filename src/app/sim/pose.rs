//! Where each robot stands at the playhead.

use std::f32::consts::{PI, TAU};

use bevy::camera::visibility::Visibility;
use bevy::transform::components::Transform;

use super::player::LivePosition;
use super::{Celebration, Playhead, Track};
use crate::app::prelude::*;
use crate::grid::Point;

/// Above this many steps a second, hopping and pulsing would be a flicker.
const FASTEST_LIVELY_SPEED: usize = 15;

/// The robot between two cells. The view that shows it turns this into its `Transform`.
#[derive(Component, Clone, Copy, Debug, PartialEq)]
#[require(ShownSteps, Lean, Celebration, Transform, Visibility)]
pub struct Pose {
    /// The nearer of the two.
    pub cell: Cell,
    pub point: Point,
    /// In floors.
    pub height: f32,
    /// Clockwise from east.
    pub angle: f32,
    /// From 0 to 1 as the sensor's pulse spreads, while it does.
    pub pulse: Option<f32>,
    /// From 0 to 1 through each step, unless decoration should hold still.
    pub gait: f32,
    /// How far it leans into a wall, in cells.
    pub lean: f32,
}

/// How much of a robot's track is shown.
#[derive(Component, Clone, Copy, Debug, Default, PartialEq)]
pub struct ShownSteps {
    /// The last complete step, and how much of the next move is made.
    pub step: usize,
    pub fraction: f32,
    /// How far the next steps are recorded, which the tip of the trail depends on.
    pub recorded: usize,
}

/// How far an effect has pushed the robot from its place, in cells.
#[derive(Component, Default, PartialEq)]
pub struct Lean(pub Vec2);

/// A robot that stays where it was put, with all of its track on show.
#[derive(Component)]
pub struct Parked;

/// Within [`FrameSet::Follow`], it writes every [`Pose`] and [`ShownSteps`].
#[derive(SystemSet, Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct PoseSet;

impl Pose {
    pub fn at(lattice: Lattice, cell: Cell, heading: Dir) -> Self {
        let angle = Vec2::from(lattice.unit(heading)).angle();
        Self { cell, point: lattice.centre(cell), height: cell.z as f32, angle, pulse: None, gait: 0.0, lean: 0.0 }
    }
}

pub(super) fn plugin(app: &mut App) {
    app.add_systems(Update, (follow_playhead, show_parked_tracks).in_set(PoseSet).in_set(FrameSet::Follow));
}

fn follow_playhead(
    mut robots: Query<(&Track, Option<&LivePosition>, &Lean, &mut ShownSteps, &mut Pose), Without<Parked>>,
    playhead: Res<Playhead>,
    preferences: Preferences,
) {
    let is_lively = !playhead.is_playing() || playhead.steps_per_second() <= FASTEST_LIVELY_SPEED;
    for (Track { timeline, .. }, live, Lean(lean), mut progress, mut pose) in &mut robots {
        let position = live.filter(|_| playhead.is_live()).map_or(playhead.position(), |live| live.0);
        let step = (position as usize).min(timeline.steps());
        let glides = step < timeline.steps() && !preferences.is_motion_reduced();
        let fraction = if glides { position.fract() as f32 } else { 0.0 };
        progress.set_if_neq(ShownSteps { step, fraction, recorded: timeline.steps().min(step + 2) });

        let [from, to] = [step, step + 1].map(|step| timeline.at(step));
        let [from, to] = [from, to].map(|moment| Pose::at(timeline.lattice(), moment.cell, moment.heading));
        let turn = (to.angle - from.angle + 3.0 * PI).rem_euclid(TAU) - PI;
        let gait = if is_lively { fraction } else { 0.0 };
        let has_just_sensed = !timeline.has_map() && timeline.log(from.cell).visited.step() == Some(step);
        pose.set_if_neq(Pose {
            cell: if fraction < 0.5 { from.cell } else { to.cell },
            point: (Pos2::from(from.point).lerp(to.point.into(), fraction) + *lean).into(),
            height: egui::lerp(from.height..=to.height, fraction),
            angle: from.angle + turn * egui::emath::easing::cubic_out((fraction * 2.2).min(1.0)),
            pulse: (has_just_sensed && gait > 0.0).then_some(gait),
            gait,
            lean: lean.length(),
        });
    }
}

fn show_parked_tracks(mut robots: Query<(&Track, &mut ShownSteps), (With<Parked>, Changed<Track>)>) {
    for (track, mut progress) in &mut robots {
        let step = track.timeline.steps();
        *progress = ShownSteps { step, fraction: 0.0, recorded: step };
    }
}
