//! All that the cost of a cell depends on, packed small because floods read it all the time.

use crate::explore::Knowledge;
use crate::grid::Cell;

/// Rows and columns this far apart share their counts.
pub const LINES: usize = 1 << 12;

/// What is known about a cell or, if nothing is, about its neighbours.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct CellClass(u8);

impl CellClass {
    /// The classes of unknown cells come first.
    pub const UNKNOWN: usize = 48;
    pub const COUNT: usize = 64;
    pub const UNVISITED: Self = Self(61);
    pub const VISITED: Self = Self(62);
    pub const BLOCKED: Self = Self(63);
    /// An unknown cell beside a free one, with nothing else known.
    pub const FRINGE: Self = Self(3);

    pub fn unknown() -> impl Iterator<Item = Self> {
        (0..Self::UNKNOWN as u8).map(Self)
    }

    /// An unknown cell among `neighbours`. The `opposites` are the indices of those that face each other, which tell
    /// a gap in a wall from the inside of a corner.
    #[inline]
    pub fn among(neighbours: [Knowledge; 6], opposites: &[[usize; 2]]) -> Self {
        let count = |is_wanted: fn(&Knowledge) -> bool| neighbours.into_iter().filter(is_wanted).count() as u8;
        let free = count(|knowledge| knowledge.is_free()).min(3);
        let blocked = count(|&knowledge| knowledge == Knowledge::Blocked).min(2);
        let across = opposites.iter().map(|pair| match pair.map(|side| neighbours[side]) {
            [Knowledge::Unknown, _] | [_, Knowledge::Unknown] => 0,
            [Knowledge::Blocked, Knowledge::Blocked] => 3,
            [Knowledge::Blocked, _] | [_, Knowledge::Blocked] => 1,
            _ => 2,
        });
        Self(12 * across.max().unwrap_or(0) + 3 * free + blocked)
    }

    pub fn known(knowledge: Knowledge) -> Option<Self> {
        match knowledge {
            Knowledge::Unknown => None,
            Knowledge::Unvisited => Some(Self::UNVISITED),
            Knowledge::Visited => Some(Self::VISITED),
            Knowledge::Blocked => Some(Self::BLOCKED),
        }
    }

    #[inline]
    pub fn knowledge(self) -> Knowledge {
        let known = usize::from(self.0.saturating_sub(Self::UNVISITED.0 - 1));
        [Knowledge::Unknown, Knowledge::Unvisited, Knowledge::Visited, Knowledge::Blocked][known % 4]
    }

    #[inline]
    pub fn index(self) -> usize {
        usize::from(self.0) % Self::COUNT
    }

    /// Of an unknown cell, up to 3.
    pub fn free_neighbours(self) -> usize {
        self.index() % 12 / 3
    }

    /// Of an unknown cell, up to 2.
    pub fn blocked_neighbours(self) -> usize {
        self.index() % 3
    }
}

#[derive(Clone, Copy)]
pub struct Features {
    /// Its column and its row.
    lines: [u16; 2],
    pub class: CellClass,
}

impl Features {
    pub fn new(cell: Cell, class: CellClass) -> Self {
        Self { lines: [cell.x as u16, cell.y as u16], class }
    }

    #[inline]
    pub fn line(self, axis: usize) -> usize {
        usize::from(self.lines[axis]) % LINES
    }
}
