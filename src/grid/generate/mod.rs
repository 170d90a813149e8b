//! Seeded room generators.
//!
//! A recipe gives the same room on every platform. So everything here draws 32-bit numbers from [`seeded`], keeps
//! no hash maps, and uses only the floating-point operations that IEEE 754 defines exactly.

mod cave;
mod corridors;
mod flat;
mod network;
mod patch;
mod scatter;
mod simple;
#[cfg(test)]
mod tests;

use std::ops::RangeInclusive;

use rand::RngExt;
use serde::{Deserialize, Serialize};

use super::{Cell, Dir, Grid, Lattice, MAX_AREA, Plan, Random, bounding_box, seeded};

/// A kind of generated room.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum RoomKind {
    /// Halls and passages with no holes.
    Simple,
    /// Rooms joined by doors.
    Flat,
    /// Rounded chambers joined by tunnels.
    Cave,
    /// Branching corridors.
    Maze,
    /// One long corridor with many bends.
    Winding,
    /// An open hall strewn with obstacles.
    Scatter,
}

impl RoomKind {
    pub(crate) const ALL: [Self; 6] = [Self::Simple, Self::Flat, Self::Cave, Self::Maze, Self::Winding, Self::Scatter];

    /// The message `generator-<id>` is its name, and its `.about` describes it.
    pub(crate) const fn id(self) -> &'static str {
        ["simple", "flat", "cave", "maze", "winding", "scatter"][self as usize]
    }

    pub(crate) fn named(id: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|kind| kind.id().eq_ignore_ascii_case(id))
    }

    /// Whether [`Recipe::width`] has any effect.
    pub(crate) const fn has_width(self) -> bool {
        matches!(self, Self::Maze | Self::Winding)
    }
}

/// All that decides a generated room.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Recipe {
    pub kind: RoomKind,
    pub lattice: Lattice,
    /// The side of the box that the room fits in, in cells.
    pub size: usize,
    pub seed: u64,
    /// Of the corridors in mazes and winding rooms, in rows of cells.
    pub width: usize,
}

impl Recipe {
    pub const SIZES: RangeInclusive<usize> = 4..=4096;

    /// A recipe with corridors that leave space for several bends.
    pub fn on(lattice: Lattice, kind: RoomKind, size: usize, seed: u64) -> Self {
        let across = size / lattice.row_period() as usize;
        let width = if kind == RoomKind::Winding { (across / 5).clamp(1, 3) } else { (across / 10).clamp(1, 2) };
        Self { kind, lattice, size, seed, width }
    }

    /// The corridor widths that leave space for a bend.
    pub fn widths(&self) -> RangeInclusive<usize> {
        1..=network::widest(self.lattice, self.box_size()[0])
    }

    /// Columns, rows and floors.
    fn box_size(&self) -> [usize; 3] {
        let side = self.size.clamp(*Self::SIZES.start(), *Self::SIZES.end());
        match self.lattice {
            Lattice::Square | Lattice::Hex => [side, side, 1],
            // Rows of triangles are further apart than columns, and the box should look square.
            Lattice::Triangle => [side, (side * 4).div_ceil(7), 1],
            Lattice::Cube => {
                let has_storeys = self.kind == RoomKind::Flat || self.kind.has_width();
                let floors = if has_storeys && side >= 32 { 5 } else { 3 };
                let side = side.min((MAX_AREA / floors).isqrt());
                [side, side, floors]
            }
        }
    }

    /// One connected room, with the start's back to the outer wall. A size or a width that is out of range counts as
    /// the nearest one in range.
    pub fn plan(&self) -> Plan {
        let mut grid = Grid::blocked(self.lattice, self.box_size());
        let rng = &mut seeded(self.seed);
        let width = self.width.clamp(1, *self.widths().end()) as i32;
        match self.kind {
            RoomKind::Simple => simple::carve(&mut grid, rng),
            RoomKind::Flat => flat::carve(&mut grid, rng),
            RoomKind::Cave => cave::carve(&mut grid, rng),
            RoomKind::Maze => corridors::carve_maze(&mut grid, width, rng),
            RoomKind::Winding => corridors::carve_winding(&mut grid, width, rng),
            RoomKind::Scatter => scatter::carve(&mut grid, rng),
        }
        let grid = cropped(&largest_part(grid));
        // Nothing is above or to the left of the first cell, so the outer wall is behind a robot that faces east.
        let start = grid.free_cells().next();
        Plan { heading: start.map(|cell| self.lattice.fit_heading(cell, Dir::E)), start, ..Plan::new(grid) }
    }
}

fn largest_part(grid: Grid) -> Grid {
    match grid.parts()[..] {
        [(first, _), _, ..] => grid.part_at(first),
        _ => grid,
    }
}

/// Without blocked margins, except a row or a column that keeps the cells' shapes and neighbours as they are.
fn cropped(grid: &Grid) -> Grid {
    let [min, max] = bounding_box(grid.free_cells()).unwrap_or_default();
    let min = grid.lattice().aligned_corner(min, 0);
    let size = [max.x - min.x, max.y - min.y, max.z - min.z].map(|gap| gap as usize + 1);
    Grid::from_fn(grid.lattice(), size, |cell| grid.is_free(cell.offset(min.x, min.y).on_floor(cell.z + min.z)))
}

fn dimensions(grid: &Grid) -> [i32; 3] {
    grid.size().map(|side| side as i32)
}

/// The floors that hold storeys. The slab between two of them is solid but for the stairs.
fn storeys(grid: &Grid) -> impl Iterator<Item = i32> + use<> {
    (0..dimensions(grid)[2]).step_by(2)
}

/// Pierces the slab under the storey on floor `z`, once for every `per` of the `spots` and at least once.
fn add_stairs(grid: &mut Grid, z: i32, spots: &[Cell], per: usize, rng: &mut Random) {
    for _ in 0..spots.len().div_ceil(per) {
        grid.set(spots[index_below(spots.len(), rng)].on_floor(z - 1), true);
    }
}

fn index_below(count: usize, rng: &mut Random) -> usize {
    rng.random_range(0..count as u32) as usize
}

fn one_in(chances: u32, rng: &mut Random) -> bool {
    rng.random_range(0..chances) == 0
}
