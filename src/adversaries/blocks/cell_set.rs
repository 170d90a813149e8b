//! Sets of cells on the small board on which one block is decided.

use std::ops::{BitAnd, BitOr, Sub};

use crate::grid::Cell;

/// Bits per column, which leaves room for 8 columns. No block reaches the first or last row, where shifts wrap.
const STRIDE: i32 = 16;
const TOP_ROW: i32 = -7;

/// A set of cells in a block's own coordinates: the robot comes from the west and first stands on (0,0).
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct CellSet(u128);

impl CellSet {
    /// The cell by which the robot first enters the block.
    pub const ENTRY: Self = Self::of(Cell::new(0, 0));
    /// The other cell of the door that it enters by.
    pub const BESIDE_ENTRY: Self = Self::of(Cell::new(0, 1));

    pub const fn of(cell: Cell) -> Self {
        Self(1 << (cell.x * STRIDE + cell.y - TOP_ROW))
    }

    #[inline]
    pub const fn is_empty(self) -> bool {
        self.0 == 0
    }

    #[inline]
    pub const fn meets(self, other: Self) -> bool {
        self.0 & other.0 != 0
    }

    pub const fn count(self) -> usize {
        self.0.count_ones() as usize
    }

    /// The cells that share a side with one of these.
    #[inline]
    pub const fn neighbours(self) -> Self {
        Self(self.0 << 1 | self.0 >> 1 | self.0 << STRIDE | self.0 >> STRIDE)
    }

    /// The top cell of the westmost column, as a set.
    #[inline]
    const fn first(self) -> Self {
        Self(self.0 & self.0.wrapping_neg())
    }

    /// Each cell as a set of its own, column by column.
    #[inline]
    pub fn singles(mut self) -> impl Iterator<Item = Self> {
        std::iter::from_fn(move || {
            let first = self.first();
            self = self - first;
            (!first.is_empty()).then_some(first)
        })
    }

    /// The cell of a set of one.
    pub const fn cell(self) -> Cell {
        let bit = self.0.trailing_zeros() as i32;
        Cell::new(bit / STRIDE, bit % STRIDE + TOP_ROW)
    }

    pub fn cells(self) -> impl Iterator<Item = Cell> {
        self.singles().map(Self::cell)
    }

    /// The cells in the eastmost column.
    pub const fn last_column(self) -> Self {
        let skipped = self.0.ilog2() as i32 / STRIDE * STRIDE;
        Self(self.0 >> skipped << skipped)
    }

    /// The number of connected parts.
    #[inline]
    pub fn parts(mut self) -> usize {
        let mut count = 0;
        while !self.is_empty() {
            let mut front = self.first();
            while !front.is_empty() {
                self = self - front;
                front = front.neighbours() & self;
            }
            count += 1;
        }
        count
    }
}

impl FromIterator<Cell> for CellSet {
    fn from_iter<I: IntoIterator<Item = Cell>>(cells: I) -> Self {
        cells.into_iter().map(Self::of).fold(Self::default(), Self::bitor)
    }
}

impl BitOr for CellSet {
    type Output = Self;

    #[inline]
    fn bitor(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }
}

impl BitAnd for CellSet {
    type Output = Self;

    #[inline]
    fn bitand(self, other: Self) -> Self {
        Self(self.0 & other.0)
    }
}

impl Sub for CellSet {
    type Output = Self;

    #[inline]
    fn sub(self, other: Self) -> Self {
        Self(self.0 & !other.0)
    }
}
