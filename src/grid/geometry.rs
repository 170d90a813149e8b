//! Where a cell is drawn. On every lattice the centres of neighbours are one unit apart; y runs down.

use super::lattice::points_up;
use super::{Cell, Dir, Lattice};

/// A position in the drawing plane.
pub type Point = [f32; 2];

const ROOT_3: f32 = 1.732_050_8;
const HALF_ROOT_3: f32 = ROOT_3 / 2.0;

impl Lattice {
    /// How far apart columns and rows are.
    pub(crate) const fn pitch(self) -> Point {
        match self {
            Self::Square | Self::Cube => [1.0, 1.0],
            Self::Hex => [1.0, HALF_ROOT_3],
            Self::Triangle => [HALF_ROOT_3, 1.5],
        }
    }

    #[inline]
    pub(crate) fn centre(self, cell: Cell) -> Point {
        let (x, y) = (cell.x as f32, cell.y as f32);
        match self {
            Self::Square | Self::Cube => [x + 0.5, y + 0.5],
            Self::Hex => [x + 0.5 + 0.5 * (cell.y & 1) as f32, y * HALF_ROOT_3 + 1.0 / ROOT_3],
            Self::Triangle => [(x + 1.0) * HALF_ROOT_3, y * 1.5 + if points_up(cell) { 1.0 } else { 0.5 }],
        }
    }

    /// The unit vector of a direction; zero for up and down.
    #[inline]
    pub(crate) fn unit(self, dir: Dir) -> Point {
        let [x, y] = match self {
            Self::Hex => [0.5, HALF_ROOT_3],
            Self::Square | Self::Triangle | Self::Cube => [HALF_ROOT_3, 0.5],
        };
        match dir {
            Dir::N => [0.0, -1.0],
            Dir::NE => [x, -y],
            Dir::E => [1.0, 0.0],
            Dir::SE => [x, y],
            Dir::S => [0.0, 1.0],
            Dir::SW => [-x, y],
            Dir::W => [-1.0, 0.0],
            Dir::NW => [-x, -y],
            Dir::U | Dir::D => [0.0, 0.0],
        }
    }

    /// The two ends of a cell's side, in clockwise order.
    #[inline]
    pub(crate) fn side(self, cell: Cell, dir: Dir) -> [Point; 2] {
        let half = match self {
            Self::Square | Self::Cube => 0.5,
            Self::Hex => 0.5 / ROOT_3,
            Self::Triangle => HALF_ROOT_3,
        };
        let [x, y] = self.centre(cell);
        let [ux, uy] = self.unit(dir);
        [-half, half].map(|along| [x + 0.5 * ux - along * uy, y + 0.5 * uy + along * ux])
    }

    /// A cell's outline, clockwise.
    #[inline]
    pub(crate) fn corners(self, cell: Cell) -> impl Iterator<Item = Point> {
        self.horizontal_dirs(cell).iter().map(move |&dir| self.side(cell, dir)[0])
    }

    /// The ground-floor cell that covers a point.
    #[inline]
    pub(crate) fn cell_at(self, [x, y]: Point) -> Cell {
        match self {
            Self::Square | Self::Cube => Cell::new(x.floor() as i32, y.floor() as i32),
            Self::Hex => {
                let above = ((y - 1.0 / ROOT_3) / HALF_ROOT_3).floor() as i32;
                let [a, b] = [above, above + 1].map(|row| Cell::new((x - 0.5 * (row & 1) as f32).floor() as i32, row));
                let gap = |cell| {
                    let [cx, cy] = self.centre(cell);
                    (cx - x).powi(2) + (cy - y).powi(2)
                };
                if gap(a) <= gap(b) { a } else { b }
            }
            Self::Triangle => {
                let across = x / HALF_ROOT_3;
                let down = y / 1.5;
                let right = Cell::new(across.floor() as i32, down.floor() as i32);
                let (u, v) = (across - across.floor(), down - down.floor());
                let inside = if points_up(right) { u + v >= 1.0 } else { u >= v };
                if inside { right } else { right.offset(-1, 0) }
            }
        }
    }

    /// The top left and bottom right of the box around all cells from `min` to `max`, both included.
    pub(crate) fn extent(self, min: Cell, max: Cell) -> [Point; 2] {
        let [px, py] = self.pitch();
        let [extra_x, extra_y] = match self {
            Self::Square | Self::Cube => [0.0, 0.0],
            Self::Hex => [0.5, 0.5 / ROOT_3],
            Self::Triangle => [HALF_ROOT_3, 0.0],
        };
        [[min.x as f32 * px, min.y as f32 * py], [(max.x + 1) as f32 * px + extra_x, (max.y + 1) as f32 * py + extra_y]]
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn neighbours_share_a_side_and_points_find_their_cell() {
        let close = |a: Point, b: Point| (a[0] - b[0]).hypot(a[1] - b[1]) < 1e-4;
        for lattice in [Lattice::Square, Lattice::Hex, Lattice::Triangle] {
            for cell in (-3..3).flat_map(|x| (-3..3).map(move |y| Cell::new(x, y))) {
                for (dir, next) in lattice.neighbours(cell) {
                    let [a, b] = lattice.side(cell, dir);
                    let [c, d] = lattice.side(next, dir.reverse());
                    assert!(close(a, d) && close(b, c), "{lattice:?} {cell} {dir}");
                }
                let [x, y] = lattice.centre(cell);
                for [cx, cy] in lattice.corners(cell) {
                    assert_eq!(lattice.cell_at([x + 0.95 * (cx - x), y + 0.95 * (cy - y)]), cell, "{lattice:?}");
                }
            }
        }
    }
}
