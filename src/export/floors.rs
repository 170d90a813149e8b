//! Where on the page a room goes: scaled to fit, with its floors side by side.

use super::graphic::{shifted, towards};
use crate::grid::{Cell, Lattice, Point, bounding_box};

/// The space above a floor for its name.
const HEADING: f32 = 22.0;
const GAP: f32 = 18.0;
/// More floors than this get no names and hardly any gaps, which would fill the page.
const MOST_NAMED: i32 = 36;

#[derive(Clone, Debug)]
pub struct FloorLayout {
    lattice: Lattice,
    /// The distance on the page between the centres of neighbouring cells.
    pub scale: f32,
    pub top_left: Point,
    /// The corner of the box around a floor and its wall, in the lattice's plane.
    corner: Point,
    /// From one floor's corner to the next one's.
    pitch: Point,
    /// What is left free to the right of a floor and above it.
    spacing: Point,
    levels: std::ops::RangeInclusive<i32>,
    /// Columns and rows of floors.
    table: [i32; 2],
}

/// How far the wall is drawn beyond the floor, in cells: just enough to fill a wall that is one cell thick.
pub const fn wall_reach(lattice: Lattice) -> f32 {
    match lattice {
        Lattice::Square | Lattice::Cube | Lattice::Hex => 0.52,
        Lattice::Triangle => 0.78,
    }
}

impl FloorLayout {
    /// The arrangement with the largest cells, up to `largest`, within a box of the size `space`.
    pub fn fit(lattice: Lattice, cells: &[Cell], space: Point, largest: f32) -> Self {
        let mut min = [f32::MAX; 2];
        let mut max = [f32::MIN; 2];
        for [x, y] in cells.iter().flat_map(|&cell| lattice.corners(cell)) {
            min = [min[0].min(x), min[1].min(y)];
            max = [max[0].max(x), max[1].max(y)];
        }
        // The wall round the tip of a triangle reaches twice as far.
        let margin = match lattice {
            Lattice::Square | Lattice::Hex | Lattice::Cube => wall_reach(lattice),
            Lattice::Triangle => 2.0 * wall_reach(lattice),
        };
        let corner = shifted(min, [-1.0; 2], margin);
        let extent = towards(corner, shifted(max, [1.0; 2], margin));
        let [lowest, highest] = bounding_box(cells.iter().copied()).unwrap_or_default().map(|cell| cell.z);
        let count = highest - lowest + 1;
        let spacing = if (2..=MOST_NAMED).contains(&count) { [GAP, HEADING + GAP / 2.0] } else { [0.0; 2] };
        let arrange = |columns: i32| {
            let table = [columns, (count + columns - 1) / columns];
            let fits = |axis: usize| (space[axis] / table[axis] as f32 - spacing[axis]) / extent[axis];
            (fits(0).min(fits(1)).min(largest), table)
        };
        // A last row with gaps looks unfinished, so it is chosen only if it makes the cells clearly larger.
        let merit = |&(scale, [columns, rows]): &(f32, [i32; 2])| scale * count as f32 / (columns * rows) as f32;
        let (scale, table) = (2..=count)
            .map(arrange)
            .fold(arrange(1), |best, next| if merit(&next) >= merit(&best) { next } else { best });
        // Whole pixels keep the sides of squares sharp.
        let scale = if scale > 6.0 { scale.floor() } else { scale };
        let pitch = shifted(spacing, extent, scale).map(|length| if scale > 6.0 { length.round() } else { length });
        Self { lattice, scale, top_left: [0.0; 2], corner, pitch, spacing, levels: lowest..=highest, table }
    }

    pub fn size(&self) -> Point {
        [self.table[0] as f32 * self.pitch[0] - self.spacing[0], self.table[1] as f32 * self.pitch[1]]
    }

    pub fn centre_in(&mut self, top_left: Point, size: Point) {
        let first = shifted(top_left, towards(self.size(), size), 0.5);
        let origin = shifted(first, self.corner, -self.scale).map(f32::round);
        self.top_left = shifted(origin, self.corner, self.scale);
    }

    /// Where a point of the lattice's plane on floor `z` lies on the page.
    pub fn place(&self, z: i32, point: Point) -> Point {
        let index = z - self.levels.start();
        let column = (index % self.table[0]) as f32;
        let row = (index / self.table[0]) as f32;
        let [left, top] = self.top_left;
        let corner = [left + column * self.pitch[0], top + row * self.pitch[1] + self.spacing[1]];
        shifted(corner, towards(self.corner, point), self.scale)
    }

    pub fn centre(&self, cell: Cell) -> Point {
        self.place(cell.z, self.lattice.centre(cell))
    }

    /// The box of each floor, if there are several: it shows which cells lie above each other.
    pub fn slabs(&self) -> impl Iterator<Item = [Point; 4]> {
        let [width, height] = towards(self.spacing, self.pitch);
        self.levels.clone().filter(|_| self.levels.start() < self.levels.end()).map(move |z| {
            let [left, top] = self.place(z, self.corner);
            [[left, top], [left + width, top], [left + width, top + height], [left, top + height]]
        })
    }

    /// Each floor that gets a name, with the start of the name's baseline and the width that it may take.
    pub fn headings(&self) -> impl Iterator<Item = (i32, Point, f32)> {
        let named = self.levels.clone().filter(|_| self.spacing[1] > 0.0);
        named.map(|z| (z, shifted(self.place(z, self.corner), [0.0, -1.0], 8.0), self.pitch[0] - 4.0))
    }
}
