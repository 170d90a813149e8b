//! Areas with straight sides: rectangles on squares, and shapes of up to six sides on hexagons and triangles.

use rand::RngExt;

use crate::grid::{Cell, Grid, Lattice, Random};

/// Straight strips of cells run in three directions through hexagons and triangles. A patch is a range of strips in
/// each: columns `q`, rows `r`, and the diagonals `s`, about `q + r`, which squares ignore.
#[derive(Clone, Copy, Debug)]
pub struct Patch {
    first: [i32; 3],
    last: [i32; 3],
}

impl Patch {
    /// A square or a hexagon, `width` strips across, in the top left corner of a grid.
    pub fn brush(lattice: Lattice, width: i32) -> Self {
        let cut = (width - 1) / 2;
        let brush = Self { first: [0, 0, cut], last: [width - 1, width - 1, cut + width - 1] };
        if lattice.has_square_cells() { brush } else { brush.moved(-(cut / 2), 0) }
    }

    /// A rectangle or a parallelogram.
    pub const fn block(columns: i32, rows: i32) -> Self {
        Self { first: [0, 0, -1], last: [columns - 1, rows - 1, columns + rows] }
    }

    pub fn moved(self, q: i32, r: i32) -> Self {
        let shift = |[column, row, diagonal]: [i32; 3]| [column + q, row + r, diagonal + q + r];
        Self { first: shift(self.first), last: shift(self.last) }
    }

    /// The smallest patch that holds both.
    pub fn hull(self, other: Self) -> Self {
        Self {
            first: [0, 1, 2].map(|axis| self.first[axis].min(other.first[axis])),
            last: [0, 1, 2].map(|axis| self.last[axis].max(other.last[axis])),
        }
    }

    pub fn grown(self, strips: i32) -> Self {
        Self { first: self.first.map(|strip| strip - strips), last: self.last.map(|strip| strip + strips) }
    }

    /// With each side moved inwards by up to `most` strips.
    pub fn trimmed(self, most: i32, rng: &mut Random) -> Self {
        Self {
            first: self.first.map(|strip| strip + rng.random_range(0..=most)),
            last: self.last.map(|strip| strip - rng.random_range(0..=most)),
        }
    }

    pub fn cells(self, lattice: Lattice, z: i32) -> impl Iterator<Item = Cell> {
        let Self { first, last } = self;
        let crossings = (first[1]..=last[1]).flat_map(move |r| (first[0]..=last[0]).map(move |q| (q, r)));
        crossings.flat_map(move |(q, r)| {
            // A column and a row of triangles cross in two cells.
            let diagonals = q + r + 1 - lattice.row_period()..=q + r;
            diagonals.filter(move |s| lattice.has_square_cells() || (first[2]..=last[2]).contains(s)).map(move |s| {
                let x = match lattice {
                    Lattice::Square | Lattice::Cube => q,
                    Lattice::Hex => (q + s) >> 1,
                    Lattice::Triangle => q + s,
                };
                Cell { x, y: r, z }
            })
        })
    }

    pub fn paint(self, grid: &mut Grid, z: i32, free: bool) {
        self.cells(grid.lattice(), z).for_each(|cell| grid.set(cell, free));
    }
}
