//! What the user has done to the 2D camera: pan, zoom and fit. All panes on stage share one rig.

use super::Projection;
use crate::app::prelude::*;
use crate::app::render::pane::wheel_zoom;
use crate::app::render::settings::CloseUp;
use crate::app::ui::events::MoveCamera;
use crate::grid::Point;

/// A scale is the size of a cell in points.
const LARGEST_SCALE: f32 = 300.0;
/// Space around a fitted room: in cells for its walls, and in points.
const WALL_MARGIN: f32 = 0.35;
const FIT_MARGIN: f32 = 12.0;
const KEY_ZOOM: f32 = 1.4;
const KEY_PAN: f32 = 90.0;

#[derive(Resource, Clone, Copy, Debug, Default)]
pub struct Rig2d {
    centre: Vec2,
    /// The size of a cell in points; 0 before the first frame.
    scale: f32,
    /// Whether the user has taken over from the automatic fit.
    is_free: bool,
    /// The scale that would fit the room.
    fitted_scale: f32,
    /// A close-up that waits for the next frame, in which the pane's size is known.
    aim: Option<CloseUp>,
}

impl Rig2d {
    pub fn aimed_at(close_up: Option<CloseUp>) -> Self {
        Self { aim: close_up.filter(|aim| (aim.x + aim.y + aim.zoom).is_finite()), ..Self::default() }
    }

    /// Where the user has moved the camera, if they have.
    pub fn close_up(&self) -> Option<CloseUp> {
        self.is_free.then(|| CloseUp { x: self.centre.x, y: self.centre.y, zoom: self.scale / self.fitted_scale })
    }

    /// Keeps the camera where it is until the user moves it or asks for a fit.
    pub fn hold(&mut self) {
        self.is_free |= self.scale > 0.0;
    }

    pub fn pan(&mut self, by: Vec2) {
        if self.scale > 0.0 && by != Vec2::ZERO {
            self.centre -= by / self.scale;
            self.is_free = true;
        }
    }

    /// Zooms about a point, given from the middle of the pane.
    fn zoom(&mut self, factor: f32, about: Vec2) {
        if self.scale > 0.0 && (factor - 1.0).abs() > 1e-4 {
            let scale = (self.scale * factor).min(LARGEST_SCALE);
            self.centre += about / self.scale - about / scale;
            self.scale = scale;
            self.is_free = true;
        }
    }

    pub(super) fn shift(&mut self, how: MoveCamera) {
        match how {
            MoveCamera::Fit => self.is_free = false,
            MoveCamera::ZoomIn => self.zoom(KEY_ZOOM, Vec2::ZERO),
            MoveCamera::ZoomOut => self.zoom(1.0 / KEY_ZOOM, Vec2::ZERO),
            MoveCamera::Pan(way) => self.pan(-way * KEY_PAN),
        }
    }

    /// The wheel and a pinch zoom; two fingers and the other mouse buttons pan, and so does a plain drag unless the
    /// caller has a use for it.
    pub fn follow_pointer(&mut self, response: &Response, drag_pans: bool) {
        let touch = response.ctx.input(egui::InputState::multi_touch);
        let wheel = wheel_zoom(&response.ctx);
        if let Some(touch) = touch.filter(|touch| response.rect.contains(touch.start_pos)) {
            self.pan(touch.translation_delta);
            self.zoom(touch.zoom_delta, touch.center_pos - response.rect.center());
            return;
        }
        if let Some(pointer) = response.hover_pos() {
            self.zoom(wheel, pointer - response.rect.center());
        }
        if drag_pans || !response.dragged_by(egui::PointerButton::Primary) {
            self.pan(response.drag_delta());
        }
    }

    /// Fits `extent` into `rect`, gliding there if `glides`, unless the user has moved the camera. A cell then gets at
    /// most `largest` points.
    pub fn project(
        &mut self,
        ctx: &egui::Context,
        extent: [Point; 2],
        rect: Rect,
        largest: f32,
        glides: bool,
    ) -> Projection {
        let extent = Rect::from_min_max(extent[0].into(), extent[1].into()).expand(WALL_MARGIN);
        let room = (rect.size() - Vec2::splat(2.0 * FIT_MARGIN)).max(Vec2::splat(8.0));
        let centre = extent.center().to_vec2();
        let scale = (room / extent.size()).min_elem().min(largest);
        let is_far = (self.scale / scale - 1.0).abs() > 0.002 || (self.centre - centre).length() * scale > 0.5;
        self.fitted_scale = scale;
        if let Some(aim) = self.aim.take() {
            self.centre = vec2(aim.x, aim.y);
            self.scale = (scale * aim.zoom).min(LARGEST_SCALE);
            self.is_free = true;
        }
        if self.is_free {
            // The room cannot be lost from sight.
            self.scale = self.scale.max(scale / 4.0);
            self.centre = extent.expand2(rect.size() * 0.4 / self.scale).clamp(self.centre.to_pos2()).to_vec2();
        } else if glides && is_far && self.scale > 0.0 {
            let share = 1.0 - (-9.0 * ctx.input(|input| input.stable_dt).min(0.1)).exp();
            self.centre += (centre - self.centre) * share;
            self.scale *= (scale / self.scale).powf(share);
            ctx.request_repaint();
        } else {
            self.centre = centre;
            self.scale = scale;
        }
        Projection::centred(self.centre, self.scale, rect)
    }
}
