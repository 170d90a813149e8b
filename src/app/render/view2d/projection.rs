//! From the drawing plane to points on the screen.

use crate::app::prelude::*;
use crate::grid::Point;

/// On a 2D pane, once it has been shown: maps the drawing plane into its rectangle.
#[derive(Component, Clone, Copy, Debug, PartialEq)]
pub struct Projection {
    pub rect: Rect,
    origin: Pos2,
    /// The size of a cell in points.
    pub scale: f32,
}

impl Projection {
    /// Puts `centre` in the middle of `rect`.
    pub fn centred(centre: Vec2, scale: f32, rect: Rect) -> Self {
        Self { rect, origin: rect.center() - centre * scale, scale }
    }

    /// The same scale without the pan, for shapes that need not be built again when the camera pans.
    pub fn unpanned(&self) -> Self {
        Self { origin: Pos2::ZERO, ..*self }
    }

    /// Shows all of `extent` as large as `rect` allows.
    pub fn fitting(extent: [Point; 2], rect: Rect) -> Self {
        let extent = Rect::from_min_max(extent[0].into(), extent[1].into());
        let scale = (rect.size() / extent.size()).min_elem();
        Self::centred(extent.center().to_vec2(), scale, rect)
    }

    #[inline]
    pub fn on_screen(&self, [x, y]: Point) -> Pos2 {
        pos2(self.origin.x + x * self.scale, self.origin.y + y * self.scale)
    }

    pub fn in_plane(&self, at: Pos2) -> Point {
        ((at - self.origin) / self.scale).into()
    }

    /// The box of ground-floor cells that covers the rectangle.
    pub fn visible(&self, lattice: Lattice) -> [Cell; 2] {
        let [min, max] = [self.rect.min, self.rect.max].map(|corner| lattice.cell_at(self.in_plane(corner)));
        [min.offset(-1, -1), max.offset(1, 1)]
    }
}
