//! Which cells a line, a box, a brush and a fill cover.

use crate::grid::{Cell, CellMap, Lattice, Point};

pub fn gap(a: Point, b: Point) -> f32 {
    (a[0] - b[0]).hypot(a[1] - b[1])
}

fn level_neighbours(lattice: Lattice, cell: Cell) -> impl Iterator<Item = Cell> {
    lattice.horizontal_dirs(cell).iter().map(move |&dir| lattice.step(cell, dir))
}

/// The straightest of the shortest walks between two cells of a floor. Its cells share sides, so a robot can follow
/// it and cannot slip through it.
pub fn line(lattice: Lattice, from: Cell, to: Cell) -> impl Iterator<Item = Cell> {
    let ([ax, ay], [bx, by]) = (lattice.centre(from), lattice.centre(to));
    let astray = move |cell| {
        let [x, y] = lattice.centre(cell);
        ((x - ax) * (by - ay) - (y - ay) * (bx - ax)).abs()
    };
    std::iter::successors(Some(from), move |&cell| {
        let closer =
            level_neighbours(lattice, cell).filter(|&next| lattice.distance(next, to) < lattice.distance(cell, to));
        closer.min_by(|&a, &b| astray(a).total_cmp(&astray(b)))
    })
}

/// Every cell of a box, in reading order.
pub fn block([low, high]: [Cell; 2]) -> impl Iterator<Item = Cell> {
    (low.z..=high.z)
        .flat_map(move |z| (low.y..=high.y).flat_map(move |y| (low.x..=high.x).map(move |x| Cell { x, y, z })))
}

pub fn count_in([low, high]: [Cell; 2]) -> u64 {
    [high.x - low.x, high.y - low.y, high.z - low.z].map(|gap| (gap + 1).max(0) as u64).iter().product()
}

pub fn contains([low, high]: [Cell; 2], cell: Cell) -> bool {
    (low.x..=high.x).contains(&cell.x) && (low.y..=high.y).contains(&cell.y) && (low.z..=high.z).contains(&cell.z)
}

/// A cell and `rings` rings of cells around it.
pub fn brush(lattice: Lattice, centre: Cell, rings: u8) -> Vec<Cell> {
    let mut cells = vec![centre];
    for _ in 0..rings {
        cells = cells.iter().flat_map(|&cell| lattice.ring(cell).chain([cell])).collect();
        cells.sort_unstable();
        cells.dedup();
    }
    cells
}

/// A flood fill from `seed` on one floor, in reading order.
pub fn region(lattice: Lattice, seed: Cell, belongs: impl Fn(Cell) -> bool) -> Vec<Cell> {
    let mut cells = Vec::from_iter(belongs(seed).then_some(seed));
    let mut is_found = CellMap::default();
    is_found.set(seed, true);
    let mut done = 0;
    while let Some(&cell) = cells.get(done) {
        let is_new = |&next: &Cell| belongs(next) && !std::mem::replace(is_found.get_mut(next), true);
        cells.extend(level_neighbours(lattice, cell).filter(is_new));
        done += 1;
    }
    cells.sort_unstable_by_key(|cell| (cell.y, cell.x));
    cells
}
