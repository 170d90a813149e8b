//! Mazes and winding corridors of an exact width.

use super::network::{Network, grow_tree, random_links};
use super::{add_stairs, storeys};
use crate::grid::{Cell, Grid, Random};

const JUNCTIONS_PER_STAIR: usize = 30;

/// On each storey, one way leads from any junction to any other.
pub fn carve_maze(grid: &mut Grid, width: i32, rng: &mut Random) {
    let network = Network::over(grid, width);
    let corners = |junction| network.patch(junction).cells(grid.lattice(), 0).next();
    let landings: Vec<_> = network.junctions.free_cells().filter_map(corners).collect();
    for z in storeys(grid) {
        for link in random_links(&network.junctions, rng) {
            network.corridor(link).paint(grid, z, true);
        }
        if z > 0 {
            add_stairs(grid, z, &landings, JUNCTIONS_PER_STAIR, rng);
        }
    }
}

/// One corridor without branches. At its end on one storey it climbs to the next.
pub fn carve_winding(grid: &mut Grid, width: i32, rng: &mut Random) {
    let network = Network::over(grid, width);
    // In a small room one walk may well be short or a plain spiral.
    let tries = if network.junctions.area() < 1000 { 12 } else { 1 };
    let mut from = Cell::default();
    for z in storeys(grid) {
        network.patch(from).paint(grid, z - 1, true);
        let ways = (0..tries).map(|_| deepest_way(&network.junctions, from, rng));
        let way = ways.max_by_key(|way| way.len() + 2 * rarer_bends(&network.junctions, way)).unwrap_or_default();
        for &link in way.array_windows() {
            network.corridor(link).paint(grid, z, true);
            from = link[1];
        }
    }
}

fn deepest_way(junctions: &Grid, from: Cell, rng: &mut Random) -> Vec<Cell> {
    let mut deepest = Vec::new();
    let mut shared = 0;
    grow_tree(junctions, from, true, rng, |way| {
        // Copying only what differs from the deepest way so far keeps this linear.
        shared = (way.len() - 1).min(shared);
        if way.len() > deepest.len() {
            deepest.truncate(shared);
            deepest.extend(&way[shared..]);
            shared = way.len();
        }
    });
    deepest
}

/// The number of left bends or of right bends, whichever is less.
fn rarer_bends(junctions: &Grid, way: &[Cell]) -> usize {
    let turns = way.array_windows::<3>().map(|cells| {
        let [a, b, c] = cells.map(|cell| junctions.lattice().centre(cell));
        (b[0] - a[0]) * (c[1] - b[1]) - (b[1] - a[1]) * (c[0] - b[0])
    });
    turns.clone().filter(|&turn| turn > 0.5).count().min(turns.filter(|&turn| turn < -0.5).count())
}
