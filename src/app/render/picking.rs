//! From the screen to the room and back, in whichever view is open.

use super::room_view::RoomViews;
use super::view2d::Projection;
use super::view3d::{self, Optics};
use crate::app::prelude::*;
use crate::app::sim::Lane;
use crate::grid::Point;

/// It goes by where the cameras last stood, which is the picture that the user has pointed at.
#[derive(SystemParam)]
pub struct Picking<'w, 's> {
    flat: Query<'w, 's, (&'static Lane, &'static Projection)>,
    spatial: Query<'w, 's, (&'static Lane, &'static Optics)>,
    views: RoomViews<'w, 's>,
}

impl Picking<'_, '_> {
    /// `None` in 3D.
    pub fn projection(&self, lane: Lane) -> Option<Projection> {
        self.flat.iter().find(|pane| *pane.0 == lane).map(|(_, &projection)| projection)
    }

    fn optics(&self, lane: Lane) -> Option<&Optics> {
        self.spatial.iter().find(|pane| *pane.0 == lane).map(|(_, optics)| optics)
    }

    pub fn cell_at(&self, lane: Lane, at: Pos2) -> Option<Cell> {
        let view = self.views.of(lane)?;
        match self.projection(lane) {
            Some(projection) => Some(view.lattice.cell_at(projection.in_plane(at)).on_floor(view.floor)),
            None => view3d::cell_under(&view, self.optics(lane)?, at),
        }
    }

    /// Where a point of the drawing plane appears; `None` if it is out of sight.
    pub fn on_screen(&self, lane: Lane, point: Point, floor: i32) -> Option<Pos2> {
        match self.projection(lane) {
            Some(projection) => (self.views.of(lane)?.floor == floor).then(|| projection.on_screen(point)),
            None => self.optics(lane)?.on_screen(super::model::in_space(point, floor as f32)),
        }
    }

    /// A direction on the screen as one in the drawing plane.
    pub fn way_in_plane(&self, lane: Lane, on_screen: Vec2) -> Vec2 {
        egui::emath::Rot2::from_angle(self.optics(lane).map_or(0.0, |optics| optics.bearing)) * on_screen
    }
}
