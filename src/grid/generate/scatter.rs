//! One hall with obstacles that touch neither each other nor the wall.

use rand::RngExt;

use super::network::strips_across;
use super::patch::Patch;
use super::{dimensions, one_in};
use crate::grid::{Grid, Random};

/// On average one cell in this many is tried as the place of an obstacle.
const SPARSENESS: u32 = 11;

pub fn carve(grid: &mut Grid, rng: &mut Random) {
    let lattice = grid.lattice();
    let [columns, rows, floors] = dimensions(grid);
    let strips = strips_across(lattice, columns);
    for z in 0..floors {
        Patch::brush(lattice, strips).paint(grid, z, true);
    }
    let mut placed = 0;
    for (r, column) in (0..rows).flat_map(|r| (0..strips).map(move |column| (r, column))) {
        // A small hall should not stay empty.
        let is_overdue = placed == 0 && r >= (strips - 1) / 2;
        if !is_overdue && !one_in(SPARSENESS, rng) {
            continue;
        }
        let q = if lattice.has_square_cells() { column } else { column - r / 2 };
        let parts = if is_overdue { [Patch::brush(lattice, 1); 2] } else { random_shape(grid, rng) };
        let parts = parts.map(|part| part.moved(q, r));
        // Most obstacles keep two cells clear, so that the hall stays open.
        let clearance = if is_overdue || one_in(3, rng) { 1 } else { 2 };
        if parts.iter().flat_map(|part| part.grown(clearance).cells(lattice, 0)).all(|cell| grid.is_free(cell)) {
            for z in 0..rng.random_range(1..=floors) {
                parts.iter().for_each(|part| part.paint(grid, z, false));
            }
            placed += 1;
        }
    }
}

/// A pillar, a crate, a bench or an angle, as two patches that overlap.
fn random_shape(grid: &Grid, rng: &mut Random) -> [Patch; 2] {
    let long = rng.random_range(2..=4);
    let short = rng.random_range(2..=3);
    match rng.random_range(0..8) {
        0 | 1 => [Patch::brush(grid.lattice(), 1); 2],
        2 | 3 => [Patch::brush(grid.lattice(), short); 2],
        4 => [Patch::block(long, short - 1); 2],
        5 => [Patch::block(short - 1, long); 2],
        _ => {
            let row = rng.random_range(0..short);
            let column = rng.random_range(0..=1) * (long - 1);
            [Patch::block(long, 1).moved(0, row), Patch::block(1, short).moved(column, 0)]
        }
    }
}
