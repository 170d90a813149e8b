//! Where a camera stands, and how it maps space onto its pane.

use std::f32::consts::{PI, TAU};

use bevy::math::{Mat4, Vec3, Vec4};

use crate::app::prelude::*;

/// The rate at which a camera's distance from its goal decays, per second.
const DECAY_RATE: f32 = 9.0;
/// The focus trails by at most this share of the distance, so that a fast robot stays in the picture.
const MOST_LAG: f32 = 0.12;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct CameraPose {
    pub focus: Vec3,
    /// The way that it looks: clockwise from north, and down from the horizon.
    pub yaw: f32,
    pub pitch: f32,
    pub distance: f32,
    /// The tangent of half the field of view, across the pane's shorter side.
    pub spread: f32,
    /// From 0 to 1: how closely it follows the robot, and how far it has moved into the first-person view.
    pub tether: f32,
    pub inside: f32,
}

impl CameraPose {
    /// Right, up, and back from the focus to the eye.
    pub fn axes(&self) -> [Vec3; 3] {
        let (east, north) = self.yaw.sin_cos();
        let (sin, cos) = self.pitch.sin_cos();
        let right = Vec3::new(north, 0.0, east);
        let back = Vec3::new(-east * cos, sin, north * cos);
        [right, back.cross(right), back]
    }

    /// The shot a little later on its way to `goal`, which it reaches exactly.
    pub fn towards(self, goal: Self, seconds: f32) -> Self {
        let turn = (self.yaw - goal.yaw + PI).rem_euclid(TAU) - PI;
        let zoom = (self.distance / goal.distance).ln();
        let lag = self.focus - goal.focus;
        let [pitch, spread, tether, inside] =
            [self.pitch - goal.pitch, self.spread - goal.spread, self.tether - goal.tether, self.inside - goal.inside];
        let gaps = [turn, zoom, pitch, spread, tether, inside, lag.length() / goal.distance.max(4.0)];
        if gaps.iter().all(|gap| gap.abs() < 0.001) {
            return goal;
        }
        let left = (-DECAY_RATE * seconds).exp();
        let distance = goal.distance * (zoom * left).exp();
        let most_lag = if goal.tether > 0.0 { distance * (MOST_LAG + tether.abs()) } else { f32::INFINITY };
        Self {
            focus: goal.focus + (lag * left).clamp_length_max(most_lag),
            yaw: goal.yaw + turn * left,
            pitch: goal.pitch + pitch * left,
            distance,
            spread: goal.spread + spread * left,
            tether: goal.tether + tether * left,
            inside: goal.inside + inside * left,
        }
    }
}

/// The projection of a 3D pane: a shot, fitted to the pane's rectangle. A pane has none until it is first shown.
#[derive(Component, Clone, Copy, PartialEq)]
pub struct Projection3d {
    pub shot: CameraPose,
    pub rect: Rect,
    pub eye: Vec3,
    pub clip_from_world: Mat4,
    /// The angle, clockwise from north, that will point up the screen when the camera has come to rest.
    pub bearing: f32,
    /// How many points a cell covers at a distance of one cell.
    pub focal_length: f32,
}

impl Projection3d {
    pub fn new(shot: CameraPose, rect: Rect) -> Self {
        let [_, up, back] = shot.axes();
        let eye = shot.focus + back * shot.distance;
        let focal_length = rect.size().min_elem() / 2.0 / shot.spread;
        let mut optics = Self { shot, rect, eye, clip_from_world: Mat4::IDENTITY, bearing: shot.yaw, focal_length };
        let lens = Mat4::perspective_infinite_reverse_rh(optics.field_of_view(), rect.aspect_ratio(), optics.near());
        optics.clip_from_world = lens * Mat4::look_to_rh(eye, -back, up);
        optics
    }

    /// From top to bottom, in radians.
    pub fn field_of_view(&self) -> f32 {
        2.0 * (self.rect.height() / 2.0 / self.focal_length).atan()
    }

    /// The distance of the near clipping plane.
    pub fn near(&self) -> f32 {
        (self.shot.distance * 0.05).max(0.04)
    }

    /// `None` behind the camera.
    pub fn on_screen(&self, point: Vec3) -> Option<Pos2> {
        let clip = self.clip_from_world * point.extend(1.0);
        (clip.w > clip.z).then(|| self.rect.center() + vec2(clip.x, -clip.y) / clip.w * self.rect.size() / 2.0)
    }

    /// How many points a cell covers at `point`.
    pub fn scale_at(&self, point: Vec3) -> f32 {
        self.focal_length / point.distance(self.eye).max(0.01)
    }

    /// Where the line of sight through `at` meets the level plane at `height`.
    pub fn hit(&self, at: Pos2, height: f32) -> Option<Vec3> {
        let [right, up, back] = self.shot.axes();
        let off = (at - self.rect.center()) / self.focal_length;
        let ray = right * off.x - up * off.y - back;
        let length = (height - self.eye.y) / ray.y;
        (length > 0.0 && length < 1e6).then(|| self.eye + ray * length)
    }

    /// False only if none of the box is in the picture.
    pub fn may_see(&self, [low, high]: [Vec3; 2]) -> bool {
        let [x, y, w] = [0, 1, 3].map(|row| self.clip_from_world.row(row));
        let has_inside =
            |plane: Vec4| plane.dot(Vec3::select(plane.truncate().cmpgt(Vec3::ZERO), high, low).extend(1.0)) >= 0.0;
        [w + x, w - x, w + y, w - y, w].into_iter().all(has_inside)
    }
}
