//! Cells, directions and handedness.

use std::fmt;

use serde::{Deserialize, Serialize};

/// A place on a lattice. `x` runs right, `y` down, and `z` counts floors upwards (0 except on cubes).
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Cell {
    /// The column.
    pub x: i32,
    /// The row.
    pub y: i32,
    /// The floor.
    pub z: i32,
}

impl Cell {
    /// A cell on the ground floor.
    pub const fn new(x: i32, y: i32) -> Self {
        Self { x, y, z: 0 }
    }

    pub(crate) const fn on_floor(self, z: i32) -> Self {
        Self { z, ..self }
    }

    #[inline]
    pub(crate) const fn offset(self, dx: i32, dy: i32) -> Self {
        Self { x: self.x + dx, y: self.y + dy, z: self.z }
    }
}

impl fmt::Display for Cell {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.z {
            0 => write!(f, "{},{}", self.x, self.y),
            z => write!(f, "{},{},{z}", self.x, self.y),
        }
    }
}

/// A direction of travel. [`Lattice::dirs`](crate::Lattice::dirs) says which ones a cell has.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord, Serialize, Deserialize)]
pub enum Dir {
    /// Up the page.
    N,
    /// Up and to the right.
    NE,
    /// To the right.
    E,
    /// Down and to the right.
    SE,
    /// Down the page.
    S,
    /// Down and to the left.
    SW,
    /// To the left.
    W,
    /// Up and to the left.
    NW,
    /// One floor up.
    U,
    /// One floor down.
    D,
}

impl Dir {
    pub(crate) const ALL: [Self; 10] =
        [Self::N, Self::NE, Self::E, Self::SE, Self::S, Self::SW, Self::W, Self::NW, Self::U, Self::D];

    /// The opposite direction.
    #[inline]
    pub const fn reverse(self) -> Self {
        match self {
            Self::U => Self::D,
            Self::D => Self::U,
            _ => self.turned(4),
        }
    }

    /// Turned clockwise by eighths of a circle. Up and down do not turn.
    #[inline]
    pub(crate) const fn turned(self, eighths: usize) -> Self {
        if self.is_vertical() { self } else { Self::ALL[(self as usize + eighths) % 8] }
    }

    #[inline]
    pub(crate) const fn is_vertical(self) -> bool {
        matches!(self, Self::U | Self::D)
    }

    pub(crate) const fn name(self) -> &'static str {
        ["N", "NE", "E", "SE", "S", "SW", "W", "NW", "U", "D"][self as usize]
    }

    pub(crate) fn named(name: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|dir| dir.name().eq_ignore_ascii_case(name))
    }
}

impl fmt::Display for Dir {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.name())
    }
}

/// The hand that a strategy keeps on the wall. The paper's strategies are left-handed.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Hand {
    /// The strategy as the paper has it.
    #[default]
    Left,
    /// Its mirror image.
    Right,
}

impl Hand {
    /// A quarter turn towards this hand.
    #[inline]
    pub(crate) const fn near(self, heading: Dir) -> Dir {
        heading.turned(if matches!(self, Self::Left) { 6 } else { 2 })
    }

    /// A quarter turn away from this hand.
    #[inline]
    pub(crate) const fn far(self, heading: Dir) -> Dir {
        self.near(heading).reverse()
    }

    /// `dir` for the left hand, and its mirror image, with east and west swapped, for the right.
    #[inline]
    pub(crate) const fn mirror(self, dir: Dir) -> Dir {
        if matches!(self, Self::Left) || dir.is_vertical() { dir } else { Dir::N.turned(8 - dir as usize) }
    }

    pub(crate) const fn other(self) -> Self {
        match self {
            Self::Left => Self::Right,
            Self::Right => Self::Left,
        }
    }
}
