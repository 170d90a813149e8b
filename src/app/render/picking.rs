//! From the screen to the room and back, in whichever view is open.

use super::room_view::RoomViews;
use super::view2d::Projection;
use super::view3d::{self, Projection3d};
use crate::app::prelude::*;
use crate::grid::Point;

/// Converts with the cameras of the last frame, since that is the picture that the user has pointed at.
#[derive(SystemParam)]
pub struct Picking<'w, 's> {
    flat: Query<'w, 's, &'static Projection>,
    spatial: Query<'w, 's, &'static Projection3d>,
    views: RoomViews<'w, 's>,
}

impl Picking<'_, '_> {
    /// `None` in 3D.
    pub fn projection(&self, pane: Entity) -> Option<Projection> {
        self.flat.get(pane).ok().copied()
    }

    pub fn cell_at(&self, pane: Entity, at: Pos2) -> Option<Cell> {
        let view = self.views.of(pane)?;
        match self.projection(pane) {
            Some(projection) => Some(view.lattice.cell_at(projection.in_plane(at)).on_floor(view.floor)),
            None => view3d::cell_under(&view, self.spatial.get(pane).ok()?, at),
        }
    }

    /// Where a point of the drawing plane appears; `None` if it is out of sight.
    pub fn on_screen(&self, pane: Entity, point: Point, floor: i32) -> Option<Pos2> {
        match self.projection(pane) {
            Some(projection) => (self.views.of(pane)?.floor == floor).then(|| projection.on_screen(point)),
            None => self.spatial.get(pane).ok()?.on_screen(super::model::world_position(point, floor as f32)),
        }
    }

    /// A direction on the screen as one in the drawing plane.
    pub fn way_in_plane(&self, pane: Entity, on_screen: Vec2) -> Vec2 {
        egui::emath::Rot2::from_angle(self.spatial.get(pane).map_or(0.0, |optics| optics.bearing)) * on_screen
    }
}
