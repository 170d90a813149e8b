//! The three cameras, and what the pointer and the keys do to each. All panes share one rig.

use std::f32::consts::FRAC_PI_2;

use bevy::math::Vec3;

use super::building;
use super::shot::{CameraPose, Projection3d};
use crate::app::prelude::*;
use crate::app::render::model::outline::RoomOutline;
use crate::app::render::model::{FLOOR_SPACING, world_position};
use crate::app::render::pane::{Drag, wheel_zoom};
use crate::app::render::room_view::RoomView;
use crate::app::render::settings::CameraKind;
use crate::app::sim::Pose;
use crate::app::ui::events::MoveCamera;

/// Radians for each point that the pointer moves.
const TURN_RATE: f32 = 0.007;
const KEY_ZOOM: f32 = 1.4;
/// A key turns the camera as far as a drag of this many points.
const KEY_DRAG: f32 = 56.0;
/// A key pans by this share of the camera's distance.
const KEY_PAN: f32 = 0.07;
/// In cells.
const NEAREST: f32 = 3.5;
const FOLLOW_DISTANCE: f32 = 13.0;
const EYE_HEIGHT: f32 = 0.85;
/// The share of the pane that a fitted room takes.
const FILL: f32 = 0.945;
/// Points above a fitted room, for a robot that is drawn larger than its cell.
const HEADROOM: f32 = 20.0;

/// How far the user has turned, zoomed and panned the camera from its automatic position.
#[derive(Resource, Debug, Default)]
pub struct Rig3d {
    camera: CameraKind,

    /// The yaw of the last shot, by which the keys pan.
    bearing: f32,
    distance: f32,
    yaw: f32,
    pitch: f32,
    /// A logarithm; more is nearer.
    zoom: f32,
    pan: Vec3,
}

impl Rig3d {
    /// Resets the rig if the user has switched to another camera.
    pub fn use_camera(&mut self, camera: CameraKind) {
        if self.camera != camera {
            *self = Self { camera, ..Self::default() };
        }
    }

    pub fn shift(&mut self, how: MoveCamera) {
        match how {
            MoveCamera::Fit => *self = Self { camera: self.camera, ..Self::default() },
            MoveCamera::ZoomIn => self.zoom += KEY_ZOOM.ln(),
            MoveCamera::ZoomOut => self.zoom -= KEY_ZOOM.ln(),
            MoveCamera::Pan(way) if self.camera == CameraKind::Orbit && self.zoom > 0.01 => {
                self.slide(-way * KEY_PAN * self.distance);
            }
            // While all of the room is in the picture there is nowhere to pan to, so the keys orbit it.
            MoveCamera::Pan(way) => self.turn(-way * KEY_DRAG),
        }
    }

    /// Turns as a drag does: what is under the pointer goes with it.
    fn turn(&mut self, drag: Vec2) {
        let by = drag * TURN_RATE * if self.camera == CameraKind::Eye { -0.5 } else { 1.0 };
        self.yaw += by.x;
        self.pitch += by.y;
    }

    /// Moves the room by so many cells, right and down the screen.
    fn slide(&mut self, by: Vec2) {
        let by = egui::emath::Rot2::from_angle(self.bearing) * by;
        self.pan -= Vec3::new(by.x, 0.0, by.y);
    }

    fn zoom_about(&mut self, factor: f32, at: Pos2, optics: &Projection3d) {
        if (factor - 1.0).abs() < 1e-4 {
            return;
        }
        self.zoom += factor.ln();
        let shot = optics.shot;
        if let Some(hit) = optics.hit(at, shot.focus.y).filter(|_| self.distance > NEAREST * 1.01) {
            let reach = (hit - shot.focus).clamp_length_max(shot.distance) * self.distance / shot.distance;
            self.pan += reach * (1.0 - 1.0 / factor);
        }
    }

    /// A drag turns, unless the caller has a use for it, and so does one with the middle button. The wheel and a
    /// pinch zoom. Two fingers, the right button and a drag with Shift pan the orbit, and turn the other cameras.
    pub fn follow_pointer(&mut self, response: &Response, optics: &Projection3d, drag_turns: bool) {
        let touch = response.ctx.input(egui::InputState::multi_touch);
        let wheel = wheel_zoom(&response.ctx);
        let is_shifted = response.ctx.input(|input| input.modifiers.shift);
        let (drag, pans) = if let Some(touch) = touch {
            if !response.rect.contains(touch.start_pos) {
                return;
            }
            self.zoom_about(touch.zoom_delta, touch.center_pos, optics);
            self.yaw -= touch.rotation_delta;
            (touch.translation_delta, true)
        } else {
            if let Some(pointer) = response.hover_pos() {
                self.zoom_about(wheel, pointer, optics);
            }
            if !drag_turns && response.dragged_by(egui::PointerButton::Primary) {
                return;
            }
            (response.drag_delta(), is_shifted || response.dragged_by(egui::PointerButton::Secondary))
        };
        if pans && self.camera == CameraKind::Orbit {
            let foreshortening = vec2(1.0, optics.shot.pitch.sin().max(0.3));
            self.slide(drag / foreshortening * optics.shot.distance / optics.focal_length);
        } else {
            self.turn(drag);
        }
    }

    /// Where the camera wants to be. What the user has done is kept within bounds on the way.
    pub fn aim(
        &mut self,
        view: &RoomView<'_>,
        pose: Pose,
        outline: Option<&RoomOutline>,
        rect: Rect,
        drag: Drag,
    ) -> CameraPose {
        // For a player, directions on the screen must stay close to those of the keys.
        let (yaw, pitch) = match (view.lattice, drag != Drag::MovesCamera) {
            (Lattice::Cube, false) => (-0.55, 0.52),
            (Lattice::Cube, true) => (-0.3, 0.6),
            (_, false) => (-0.33, 0.84),
            (Lattice::Square, true) => (-0.16, 0.92),
            (_, true) => (0.0, 0.92),
        };
        let (yaw, pitch, lowest, highest) = match self.camera {
            CameraKind::Orbit => (yaw, pitch, 0.16, 1.55),
            CameraKind::Follow => (yaw, pitch * 0.92, 0.16, 1.55),
            CameraKind::Eye => (gaze(view, pose) + FRAC_PI_2, 0.5, -0.9, 1.3),
        };
        self.pitch = self.pitch.clamp(lowest - pitch, highest - pitch);
        let robot = world_position(pose.point, pose.height);
        let shot = CameraPose {
            focus: robot + Vec3::Y * 0.3,
            yaw: yaw + self.yaw,
            pitch: pitch + self.pitch,
            distance: FOLLOW_DISTANCE,
            spread: 0.27,
            tether: 1.0,
            inside: 0.0,
        };
        let shot = match self.camera {
            CameraKind::Orbit => {
                let fitted = fit(CameraPose { tether: 0.0, ..shot }, view, outline, rect);
                let [low, high] = view.extent().map(|corner| world_position(corner, 0.0) - fitted.focus.with_y(0.0));
                self.pan = self.pan.clamp(low.min(Vec3::ZERO), high.max(Vec3::ZERO));
                self.zoom = self.zoom.clamp(-1.0, (fitted.distance / NEAREST).ln().max(0.0));
                CameraPose { focus: fitted.focus + self.pan, distance: fitted.distance / self.zoom.exp(), ..fitted }
            }
            CameraKind::Follow => {
                self.zoom = self.zoom.clamp(-3.0, (FOLLOW_DISTANCE / NEAREST).ln());
                CameraPose { distance: FOLLOW_DISTANCE / self.zoom.exp(), ..shot }
            }
            CameraKind::Eye => {
                self.zoom = self.zoom.clamp(-0.4, 1.0);
                let spread = 0.72 / self.zoom.exp();
                CameraPose { focus: robot + Vec3::Y * EYE_HEIGHT, distance: 0.3, spread, inside: 1.0, ..shot }
            }
        };
        self.bearing = shot.yaw;
        self.distance = shot.distance;
        shot
    }
}

/// Where the robot's eye looks, clockwise from east: the way that it is about to go, or else the first open one,
/// beginning straight ahead.
fn gaze(view: &RoomView<'_>, pose: Pose) -> f32 {
    let Some(timeline) = view.timeline else { return pose.angle };
    let step = view.step + usize::from(view.fraction > 0.5);
    let now = timeline.at(step);
    let coming = timeline.moves().get(step).copied().filter(|dir| !dir.is_vertical() && !view.is_blind);
    let ways = [0, 7, 1, 6, 2, 5, 3, 4].map(|eighths| now.heading.turned(eighths));
    let is_open = |&dir: &Dir| {
        view.lattice.horizontal_dirs(now.cell).contains(&dir) && timeline.log(view.lattice.step(now.cell, dir)).is_free
    };
    coming.or(ways.into_iter().find(is_open)).map_or(pose.angle, |dir| Vec2::from(view.lattice.unit(dir)).angle())
}

/// The nearest shot from the same direction that holds all of the room, or of the bounds where the room is secret.
fn fit(shot: CameraPose, view: &RoomView<'_>, outline: Option<&RoomOutline>, rect: Rect) -> CameraPose {
    let [low, high] = view.extent();
    let [right, up, back] = shot.axes();
    // A player's floor keeps its place on the screen, with a glimpse of those above and below.
    let around_floor = [-0.7, 0.5].map(|by| view.floor as f32 + by);
    let is_climbing = view.is_blind && view.lattice.has_floors();
    let [bottom, top] = if is_climbing { around_floor } else { view.bounds.map(|corner| corner.z as f32) };
    let corners = [low, [low[0], high[1]], high, [high[0], low[1]]];
    let corners: Vec<_> =
        corners.into_iter().flat_map(|at| [world_position(at, bottom), world_position(at, top)]).collect();
    let middle = corners.iter().sum::<Vec3>() / corners.len() as f32;
    let hull = outline.map_or(&corners, |outline| &outline.hull);
    let [margin, height] = if view.scenery.is_some() { [0.55, 1.25] } else { [0.3, 0.9] };
    let rim = |&point: &Vec3| {
        let point = point - middle + (point - middle).with_y(0.0).normalize_or_zero() * margin;
        [point - Vec3::Y * building::PLINTH, point + Vec3::Y * height]
    };
    let focal_length = rect.size().min_elem() / 2.0 / shot.spread;
    // Two opposite sides of the view, pushed in until each touches the room, meet where the eye belongs.
    let squeeze = |axis: Vec3, points: f32| {
        let slope = points * FILL / 2.0 / focal_length;
        let [plus, minus] = [axis, -axis]
            .map(|out| hull.iter().flat_map(rim).map(|at| at.dot(back + out / slope)).fold(f32::MIN, f32::max));
        (f32::midpoint(plus, minus), axis * (plus - minus) / 2.0 * slope)
    };
    let headroom = HEADROOM.min(rect.height() / 8.0);
    let across = squeeze(right, rect.width());
    let upright = squeeze(up, rect.height() - headroom);
    let distance = across.0.max(upright.0).max(focal_length / view.largest_cell(rect)).max(NEAREST);
    // The focus slides along the line of sight to the room's own height, which is where zooming then leads.
    let focus = middle + across.1 + upright.1 + up * distance * headroom / 2.0 / focal_length;
    let slide = ((f32::midpoint(bottom, top) * FLOOR_SPACING - focus.y) / back.y).min(distance / 2.0);
    CameraPose { focus: focus + back * slide, distance: distance - slide, ..shot }
}
