//! A coarse lattice of junctions laid over a grid, and random trees on it.

use super::patch::Patch;
use super::{dimensions, index_below, one_in};
use crate::grid::{Cell, Grid, Lattice, Random};

/// Junctions that are `width` strips across, with one strip of wall between them.
pub struct Network {
    pub junctions: Grid,
    brush: Patch,
    pitch: i32,
}

/// How many strips cross a row of `columns` cells.
pub const fn strips_across(lattice: Lattice, columns: i32) -> i32 {
    columns / lattice.row_period()
}

/// The greatest width at which a box of `columns` holds two rows of two junctions.
pub fn widest(lattice: Lattice, columns: usize) -> usize {
    let strips = strips_across(lattice, columns as i32) as usize;
    if lattice.has_square_cells() { (strips - 1) / 2 } else { (2 * strips).saturating_sub(3) / 5 }.max(1)
}

impl Network {
    pub fn over(grid: &Grid, width: i32) -> Self {
        let lattice = grid.lattice();
        let [columns, rows, _] = dimensions(grid);
        let pitch = width + 1;
        let brush = Patch::brush(lattice, width);
        let size = [strips_across(lattice, columns) / pitch + 1, rows / pitch + 1, 1].map(|side| side as usize);
        let coarse = if lattice.has_square_cells() { Lattice::Square } else { Lattice::Hex };
        let mut network = Self { junctions: Grid::blocked(coarse, size), brush, pitch };
        network.junctions = Grid::from_fn(coarse, size, |junction| {
            network.patch(junction).cells(lattice, 0).all(|cell| grid.index(cell).is_some())
        });
        network
    }

    pub fn patch(&self, junction: Cell) -> Patch {
        let slant = if self.junctions.lattice().shifts_odd_rows() { junction.y >> 1 } else { 0 };
        self.brush.moved((junction.x - slant) * self.pitch, junction.y * self.pitch)
    }

    /// Two neighbouring junctions and the corridor between them.
    pub fn corridor(&self, [from, to]: [Cell; 2]) -> Patch {
        self.patch(from).hull(self.patch(to))
    }
}

/// A random depth-first walk over the free `junctions`. `advance` gets the path from `root` to each new junction, the
/// root included. A `thrifty` walk prefers junctions with few exits, and so cuts off fewer.
pub fn grow_tree(junctions: &Grid, root: Cell, thrifty: bool, rng: &mut Random, mut advance: impl FnMut(&[Cell])) {
    let lattice = junctions.lattice();
    let mut open = junctions.clone();
    let mut way = vec![root];
    let mut choices = Vec::new();
    open.set(root, false);
    advance(&way);
    while let Some(&here) = way.last() {
        let exits = |from| lattice.neighbours(from).map(|(_, next)| next).filter(|&next| open.is_free(next));
        choices.clear();
        choices.extend(exits(here));
        // Avoid hairpins: on hexagons their two corridors would merge.
        let behind = way[way.len().saturating_sub(2)];
        keep_least(&mut choices, |next| usize::from(lattice.distance(behind, next) == 1));
        if thrifty && !one_in(3, rng) {
            keep_least(&mut choices, |next| exits(next).count().checked_sub(1).unwrap_or(usize::MAX));
        }
        if choices.is_empty() {
            way.pop();
        } else {
            let next = choices[index_below(choices.len(), rng)];
            open.set(next, false);
            way.push(next);
            advance(&way);
        }
    }
}

/// The links of a random spanning tree, each from the junction nearer to the top left corner.
pub fn random_links(junctions: &Grid, rng: &mut Random) -> Vec<[Cell; 2]> {
    let mut links = Vec::new();
    grow_tree(junctions, Cell::default(), false, rng, |way| links.extend(way.last_chunk::<2>()));
    links
}

fn keep_least(choices: &mut Vec<Cell>, cost: impl Fn(Cell) -> usize) {
    let least = choices.iter().map(|&choice| cost(choice)).min();
    choices.retain(|&choice| Some(cost(choice)) == least);
}
