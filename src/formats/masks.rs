//! Set operations on flat grids of pixels or letters. Here a "free" cell is one that is in the set.

use crate::grid::{Cell, Grid, Lattice};

pub const SIDES: [(i32, i32); 4] = [(1, 0), (0, 1), (-1, 0), (0, -1)];
const CORNERS: [(i32, i32); 4] = [(1, 1), (-1, 1), (-1, -1), (1, -1)];

pub fn beside(cell: Cell) -> impl Iterator<Item = Cell> {
    SIDES.into_iter().map(move |(dx, dy)| cell.offset(dx, dy))
}

/// All eight neighbours.
pub fn around(cell: Cell) -> impl Iterator<Item = Cell> {
    beside(cell).chain(CORNERS.into_iter().map(move |(dx, dy)| cell.offset(dx, dy)))
}

/// A set of the same size as `like`.
pub fn mask(like: &Grid, holds: impl FnMut(Cell) -> bool) -> Grid {
    Grid::from_fn(Lattice::Square, like.size(), holds)
}

pub fn complement(set: &Grid) -> Grid {
    mask(set, |cell| !set.is_free(cell))
}

pub fn without(set: &Grid, other: &Grid) -> Grid {
    mask(set, |cell| set.is_free(cell) && !other.is_free(cell))
}

/// The outermost cells of a box, each once.
pub fn rim(size: [usize; 3]) -> impl Iterator<Item = Cell> {
    let [right, bottom, _] = size.map(|side| side as i32 - 1);
    (0..=bottom).flat_map(move |y| {
        let stride = if y == 0 || y == bottom { 1 } else { right.max(1) };
        (0..=right).step_by(stride as usize).map(move |x| Cell::new(x, y))
    })
}

pub fn share_of_rim(set: &Grid) -> f32 {
    rim(set.size()).filter(|&cell| set.is_free(cell)).count() as f32 / rim(set.size()).count() as f32
}

/// The parts that touch the rim.
pub fn open_to_rim(set: &Grid) -> Grid {
    let mut enclosed = set.clone();
    rim(set.size()).for_each(|cell| _ = enclosed.take_part(cell, |_| {}));
    without(set, &enclosed)
}

pub fn largest_part(set: &Grid) -> Option<Grid> {
    set.parts().first().map(|&(seed, _)| set.part_at(seed))
}

/// The share of the set that lies in its largest part.
pub fn largest_share(set: &Grid) -> f32 {
    set.parts().first().map_or(0.0, |&(_, cells)| cells as f32 / set.free_count() as f32)
}

/// The 8-connected components.
pub fn components(set: &Grid) -> impl Iterator<Item = Vec<Cell>> + use<> {
    let mut rest = set.clone();
    set.all_cells().filter_map(move |seed| {
        let mut stroke = Vec::from_iter(rest.is_free(seed).then_some(seed));
        rest.set(seed, false);
        let mut done = 0;
        while let Some(&cell) = stroke.get(done) {
            for next in around(cell) {
                if rest.is_free(next) {
                    rest.set(next, false);
                    stroke.push(next);
                }
            }
            done += 1;
        }
        (!stroke.is_empty()).then_some(stroke)
    })
}

/// How many sides cells of the one set share with cells of the other.
pub fn shared_sides(set: &Grid, other: &Grid) -> usize {
    set.free_cells().flat_map(beside).filter(|&cell| other.is_free(cell)).count()
}

/// The width of the set if it is a band. Of a square, it is half the side.
pub fn breadth(set: &Grid) -> f32 {
    2.0 * set.free_count() as f32 / shared_sides(set, &complement(set)).max(1) as f32
}

/// The squares that hold a cell of the set, each by its lower right corner. They may reach over the rim.
fn squares_touching(set: &Grid, side: usize) -> Grid {
    let [width, height, _] = set.size().map(|length| length + side - 1);
    let mut gaps_above = vec![side; width];
    let mut gap_before = side;
    Grid::from_fn(Lattice::Square, [width, height, 1], |cell| {
        gap_before = match cell.x {
            _ if set.is_free(cell) => 0,
            0 => side,
            _ => gap_before + 1,
        };
        let gap_above = &mut gaps_above[cell.x as usize];
        *gap_above = if gap_before < side { 0 } else { *gap_above + 1 };
        *gap_above < side
    })
}

/// The area covered by the squares that fit into the set and that `choose` keeps.
fn covered(set: &Grid, side: usize, choose: impl FnOnce(Grid) -> Grid) -> Grid {
    let fitting = complement(&squares_touching(&complement(set), side));
    let cover = squares_touching(&choose(fitting), side);
    mask(set, |cell| cover.is_free(cell.offset(side as i32 - 1, side as i32 - 1)))
}

/// Whether a square fits into the set, and within the rim.
pub fn holds_square(set: &Grid, side: usize) -> bool {
    let blocked = squares_touching(&complement(set), side);
    set.all_cells().any(|corner| corner.x.min(corner.y) >= side as i32 - 1 && !blocked.is_free(corner))
}

/// The set without what is narrower than `side`: a morphological opening.
pub fn thick(set: &Grid, side: usize) -> Grid {
    covered(set, side, |squares| squares)
}

/// The area that a square can reach from outside the rim while staying within the set.
pub fn swept(set: &Grid, side: usize) -> Grid {
    covered(set, side, |squares| open_to_rim(&squares))
}
