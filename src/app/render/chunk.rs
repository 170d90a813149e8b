//! Both views draw cells in square chunks, so that a change builds few meshes again.

use crate::drawing::shapes::{block, count_in};
use crate::grid::Cell;

/// The side of a detailed chunk in cells, as a power of two.
pub const DETAIL_BITS: i32 = 4;

/// A square of cells on one floor. Level 0 has all detail, and each level above is a relief of twice the side.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Chunk {
    pub level: i32,
    pub first: Cell,
}

impl Chunk {
    pub fn holding(cell: Cell, level: i32) -> Self {
        let mask = !((1 << (DETAIL_BITS + level)) - 1);
        Self { level, first: Cell { x: cell.x & mask, y: cell.y & mask, z: cell.z } }
    }

    /// The detailed chunks that a box meets.
    pub fn covering(cells: [Cell; 2]) -> impl Iterator<Item = Self> {
        let counted_in_chunks = cells.map(|cell| Cell { x: cell.x >> DETAIL_BITS, y: cell.y >> DETAIL_BITS, ..cell });
        let chunk = |at: Cell| Self { level: 0, first: Cell { x: at.x << DETAIL_BITS, y: at.y << DETAIL_BITS, ..at } };
        block(counted_in_chunks).filter(move |_| count_in(cells) > 0).map(chunk)
    }

    pub fn side(self) -> i32 {
        1 << (DETAIL_BITS + self.level)
    }

    pub fn last(self) -> Cell {
        self.first.offset(self.side() - 1, self.side() - 1)
    }

    pub fn cells(self) -> impl Iterator<Item = Cell> {
        (0..self.side()).flat_map(move |y| (0..self.side()).map(move |x| self.first.offset(x, y)))
    }

    pub fn quarters(self) -> [Self; 4] {
        let half = self.side() / 2;
        [(0, 0), (half, 0), (0, half), (half, half)]
            .map(|(x, y)| Self { level: self.level - 1, first: self.first.offset(x, y) })
    }

    pub fn meets(self, [low, high]: [Cell; 2], margin: i32) -> bool {
        let first = self.first.offset(-margin, -margin);
        let last = self.last().offset(margin, margin);
        first.x <= high.x && last.x >= low.x && first.y <= high.y && last.y >= low.y
    }
}
