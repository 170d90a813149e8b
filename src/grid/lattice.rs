//! Which cells are neighbours, and in what turning order.

use serde::{Deserialize, Serialize};

use super::Dir::{D, E, N, NE, NW, S, SE, SW, U, W};
use super::{Cell, Dir, Hand};

/// The shape of the cells.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Lattice {
    /// Squares, as in the paper.
    #[default]
    Square,
    /// Pointy-top hexagons, with odd rows shifted right.
    Hex,
    /// Triangles, which point up where `x + y` is even.
    Triangle,
    /// Floors of squares, joined upwards and downwards.
    Cube,
}

type Offsets = &'static [(i32, i32)];

const SQUARE_RING: Offsets = &[(0, -1), (1, -1), (1, 0), (1, 1), (0, 1), (-1, 1), (-1, 0), (-1, -1)];
const EVEN_HEX_RING: Offsets = &[(0, -1), (1, 0), (0, 1), (-1, 1), (-1, 0), (-1, -1)];
const ODD_HEX_RING: Offsets = &[(1, -1), (1, 0), (1, 1), (0, 1), (-1, 0), (0, -1)];
const UP_TRIANGLE_RING: Offsets =
    &[(0, -1), (1, -1), (1, 0), (2, 0), (2, 1), (1, 1), (0, 1), (-1, 1), (-2, 1), (-2, 0), (-1, 0), (-1, -1)];
const DOWN_TRIANGLE_RING: Offsets =
    &[(0, 1), (-1, 1), (-1, 0), (-2, 0), (-2, -1), (-1, -1), (0, -1), (1, -1), (2, -1), (2, 0), (1, 0), (1, 1)];

#[inline]
pub const fn points_up(cell: Cell) -> bool {
    (cell.x + cell.y) & 1 == 0
}

impl Lattice {
    pub(crate) const ALL: [Self; 4] = [Self::Square, Self::Hex, Self::Triangle, Self::Cube];

    pub(crate) const fn name(self) -> &'static str {
        ["square", "hex", "triangle", "cube"][self as usize]
    }

    pub(crate) fn named(name: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|lattice| lattice.name().eq_ignore_ascii_case(name))
    }

    /// Whether cells lie on top of each other.
    #[inline]
    pub(crate) const fn has_floors(self) -> bool {
        matches!(self, Self::Cube)
    }

    /// Whether a floor is tiled with squares, whose rows and columns line up. Other cells have slanting sides.
    #[inline]
    pub(crate) const fn has_square_cells(self) -> bool {
        matches!(self, Self::Square | Self::Cube)
    }

    /// Whether the paper's sinuosity is defined.
    pub(crate) const fn has_sinuosity(self) -> bool {
        matches!(self, Self::Square)
    }

    /// Whether `cell` is a triangle that points the other way from (0,0), so that no translation maps one to the other.
    #[inline]
    pub(crate) const fn is_upside_down(self, cell: Cell) -> bool {
        matches!(self, Self::Triangle) && !points_up(cell)
    }

    /// Whether odd rows lie half a cell to the right of even ones.
    #[inline]
    pub(crate) const fn shifts_odd_rows(self) -> bool {
        matches!(self, Self::Hex)
    }

    /// How many cells of a floor meet at each corner.
    #[inline]
    pub(crate) const fn cells_at_a_corner(self) -> usize {
        match self {
            Self::Square | Self::Cube => 4,
            Self::Hex => 3,
            Self::Triangle => 6,
        }
    }

    /// Whether two colours are enough to make every step change the colour.
    #[inline]
    pub(crate) const fn is_bipartite(self) -> bool {
        self.cells_at_a_corner().is_multiple_of(2)
    }

    /// After how many cells of a row the same shape comes again, the same way up.
    #[inline]
    pub(crate) const fn row_period(self) -> i32 {
        match self {
            Self::Square | Self::Hex | Self::Cube => 1,
            Self::Triangle => 2,
        }
    }

    /// The cell at, left of or above `low` that can become (0,0) without changing any cell's shape or neighbours.
    /// Triangles step left unless that passes the column `least_x`.
    pub(crate) const fn aligned_corner(self, low: Cell, least_x: i32) -> Cell {
        if self.is_upside_down(low) {
            if low.x > least_x { low.offset(-1, 0) } else { low.offset(0, -1) }
        } else if self.shifts_odd_rows() {
            low.offset(0, -(low.y & 1))
        } else {
            low
        }
    }

    /// The directions that lead out of `cell`: clockwise, then up and down.
    #[inline]
    pub const fn dirs(self, cell: Cell) -> &'static [Dir] {
        match self {
            Self::Square => &[N, E, S, W],
            Self::Hex => &[NE, E, SE, SW, W, NW],
            Self::Triangle if points_up(cell) => &[NE, S, NW],
            Self::Triangle => &[N, SE, SW],
            Self::Cube => &[N, E, S, W, U, D],
        }
    }

    /// The directions that lead out of `cell` without changing floors, clockwise.
    #[inline]
    pub(crate) const fn horizontal_dirs(self, cell: Cell) -> &'static [Dir] {
        if self.has_floors() { Self::Square.dirs(cell) } else { self.dirs(cell) }
    }

    /// The neighbour of `cell` in direction `dir`, which should be one of [`dirs`](Self::dirs).
    #[inline]
    pub const fn step(self, cell: Cell, dir: Dir) -> Cell {
        const OFFSETS: [(i32, i32, i32); 10] = [
            (0, -1, 0),
            (1, -1, 0),
            (1, 0, 0),
            (1, 1, 0),
            (0, 1, 0),
            (-1, 1, 0),
            (-1, 0, 0),
            (-1, -1, 0),
            (0, 0, 1),
            (0, 0, -1),
        ];
        let (mut dx, mut dy, dz) = OFFSETS[dir as usize];
        match self {
            Self::Hex if dy != 0 => dx = (cell.y & 1) - (dx < 0) as i32,
            Self::Triangle if dx != 0 => dy = 0,
            _ => {}
        }
        Cell { x: cell.x + dx, y: cell.y + dy, z: cell.z + dz }
    }

    /// The cells that share a side with `cell`, each with the direction that leads there.
    #[inline]
    pub fn neighbours(self, cell: Cell) -> impl Iterator<Item = (Dir, Cell)> {
        self.dirs(cell).iter().map(move |&dir| (dir, self.step(cell, dir)))
    }

    #[inline]
    pub(crate) fn dir_between(self, from: Cell, to: Cell) -> Option<Dir> {
        self.neighbours(from).find(|&(_, cell)| cell == to).map(|(dir, _)| dir)
    }

    /// Every direction out of `cell` as the wall-following rule tries them: from the sharpest turn towards `hand`
    /// round to the way back, then up and down.
    #[inline]
    pub(crate) fn sweep(self, cell: Cell, heading: Dir, hand: Hand) -> impl Iterator<Item = Dir> {
        let level = self.horizontal_dirs(cell);
        let count = level.len();
        let back = level.iter().position(|&dir| dir == heading.reverse()).unwrap_or(0);
        let turns = (1..=count).map(move |turn| level[turn_index(back, turn, count, hand)]);
        turns.chain(self.dirs(cell)[count..].iter().copied())
    }

    #[inline]
    const fn ring_offsets(self, cell: Cell) -> Offsets {
        match self {
            Self::Square | Self::Cube => SQUARE_RING,
            Self::Hex if cell.y & 1 == 0 => EVEN_HEX_RING,
            Self::Hex => ODD_HEX_RING,
            Self::Triangle if points_up(cell) => UP_TRIANGLE_RING,
            Self::Triangle => DOWN_TRIANGLE_RING,
        }
    }

    /// The cells of the same floor that share a corner or a side with `cell`, clockwise: 8, 6 or 12.
    #[inline]
    pub(crate) fn ring(self, cell: Cell) -> impl Iterator<Item = Cell> {
        self.ring_offsets(cell).iter().map(move |&(dx, dy)| cell.offset(dx, dy))
    }

    /// The [`ring`](Self::ring) in the order of [`sweep`](Self::sweep), ending with the cell behind.
    #[inline]
    pub(crate) fn ring_sweep(self, cell: Cell, heading: Dir, hand: Hand) -> impl Iterator<Item = Cell> {
        let offsets = self.ring_offsets(cell);
        let behind = self.step(cell, heading.reverse());
        let back = self.ring(cell).position(|other| other == behind).unwrap_or(0);
        (1..=offsets.len()).map(move |turn| {
            let (dx, dy) = offsets[turn_index(back, turn, offsets.len(), hand)];
            cell.offset(dx, dy)
        })
    }

    /// Every cell that touches `cell`, on other floors too.
    #[inline]
    pub(crate) fn touching(self, cell: Cell) -> impl Iterator<Item = Cell> {
        let other_floors: &[i32] = if self.has_floors() { &[-1, 1] } else { &[] };
        let above_and_below = other_floors.iter().flat_map(move |dz| {
            let centre = cell.on_floor(cell.z + dz);
            self.ring(centre).chain([centre])
        });
        self.ring(cell).chain(above_and_below)
    }

    /// The number of steps from `a` to `b` when nothing is in the way.
    #[inline]
    pub(crate) const fn distance(self, a: Cell, b: Cell) -> u32 {
        let (dx, dy) = (b.x - a.x, b.y - a.y);
        match self {
            Self::Square | Self::Cube => dx.unsigned_abs() + dy.unsigned_abs() + (b.z - a.z).unsigned_abs(),
            Self::Hex => {
                let dq = dx - ((b.y >> 1) - (a.y >> 1));
                u32::midpoint(dq.unsigned_abs() + dy.unsigned_abs(), (dq + dy).unsigned_abs())
            }
            // Each step crosses one line of the three families that draw the lattice.
            Self::Triangle => {
                let rising = ((b.x + b.y) >> 1) - ((a.x + a.y) >> 1);
                let falling = ((b.x - b.y + 1) >> 1) - ((a.x - a.y + 1) >> 1);
                dy.unsigned_abs() + rising.unsigned_abs() + falling.unsigned_abs()
            }
        }
    }

    /// `cell` under the translation that takes `from` to `to`. Triangles must point the same way at both.
    #[inline]
    pub(crate) const fn slide(self, cell: Cell, from: Cell, to: Cell) -> Cell {
        let y = cell.y + to.y - from.y;
        let mut x = cell.x + to.x - from.x;
        if self.shifts_odd_rows() {
            x += (y >> 1) - (cell.y >> 1) - (to.y >> 1) + (from.y >> 1);
        }
        Cell { x, y, z: cell.z + to.z - from.z }
    }

    /// The headings that a robot can have in `cell`: those with a side of the cell at its back. Clockwise.
    pub(crate) fn headings(self, cell: Cell) -> impl Iterator<Item = Dir> {
        self.horizontal_dirs(cell).iter().map(|dir| dir.reverse())
    }

    /// The possible heading in `cell` that is closest to `wanted`, clockwise on a tie.
    pub(crate) fn fit_heading(self, cell: Cell, wanted: Dir) -> Dir {
        let nearest_first = [0, 1, 7, 2, 6].map(|eighths| wanted.turned(eighths));
        let is_possible = |&dir: &Dir| self.headings(cell).any(|fits| fits == dir);
        nearest_first.into_iter().find(is_possible).unwrap_or_else(|| self.fit_heading(cell, E))
    }
}

#[inline]
const fn turn_index(from: usize, turn: usize, count: usize, hand: Hand) -> usize {
    let index = if matches!(hand, Hand::Left) { from + turn } else { from + count - turn };
    if index >= count { index - count } else { index }
}

#[cfg(test)]
mod tests {
    use std::collections::HashMap;

    use super::*;

    const ORIGINS: [Cell; 4] = [Cell::new(0, 0), Cell::new(1, 0), Cell::new(-4, -3), Cell::new(3, 5)];

    #[test]
    fn every_step_can_be_taken_back() {
        for lattice in Lattice::ALL {
            for cell in ORIGINS {
                for (dir, next) in lattice.neighbours(cell) {
                    assert_eq!(lattice.dir_between(next, cell), Some(dir.reverse()));
                    assert!(lattice.touching(cell).any(|other| other == next));
                }
                assert!(lattice.touching(cell).all(|other| lattice.touching(other).any(|back| back == cell)));
            }
        }
    }

    #[test]
    fn distance_equals_breadth_first_search() {
        for lattice in Lattice::ALL {
            for origin in ORIGINS {
                let mut found = HashMap::from([(origin, 0)]);
                for steps in 1..7 {
                    for cell in found.keys().copied().collect::<Vec<_>>() {
                        for (_, next) in lattice.neighbours(cell) {
                            found.entry(next).or_insert(steps);
                        }
                    }
                }
                for (cell, steps) in found {
                    assert_eq!(lattice.distance(origin, cell), steps, "{lattice:?} {origin} to {cell}");
                }
            }
        }
    }

    #[test]
    fn sweep_goes_from_the_hand_round_to_the_back() {
        let sweep = |lattice: Lattice, heading, hand| lattice.sweep(ORIGINS[0], heading, hand).collect::<Vec<_>>();
        assert_eq!(sweep(Lattice::Square, N, Hand::Left), [W, N, E, S]);
        assert_eq!(sweep(Lattice::Square, N, Hand::Right), [E, N, W, S]);
        assert_eq!(sweep(Lattice::Hex, E, Hand::Left), [NW, NE, E, SE, SW, W]);
        assert_eq!(sweep(Lattice::Triangle, N, Hand::Left), [NW, NE, S]);
    }

    #[test]
    fn cropping_at_an_aligned_corner_keeps_neighbours() {
        for lattice in Lattice::ALL {
            for (low, least_x) in ORIGINS.into_iter().flat_map(|low| [(low, low.x), (low, i32::MIN)]) {
                let corner = lattice.aligned_corner(low, least_x);
                assert!(corner.x >= least_x && [low, low.offset(-1, 0), low.offset(0, -1)].contains(&corner));
                let cropped = |cell: Cell| cell.offset(-corner.x, -corner.y);
                let moved = lattice.neighbours(low).map(|(dir, next)| (dir, cropped(next)));
                assert!(moved.eq(lattice.neighbours(cropped(low))), "{lattice:?} {low}");
            }
        }
        assert_eq!(Lattice::Triangle.aligned_corner(Cell::new(2, 1), 0), Cell::new(1, 1));
        assert_eq!(Lattice::Triangle.aligned_corner(Cell::new(2, 1), 2), Cell::new(2, 0));
    }

    #[test]
    fn sliding_keeps_neighbours() {
        let from = Cell::new(0, 0);
        let to = Cell::new(3, 5);
        for lattice in Lattice::ALL {
            assert_eq!(lattice.slide(from, from, to), to);
            for cell in ORIGINS {
                for (dir, next) in lattice.neighbours(cell) {
                    assert_eq!(lattice.slide(next, from, to), lattice.step(lattice.slide(cell, from, to), dir));
                }
            }
        }
    }
}
