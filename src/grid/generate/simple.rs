//! Rooms without holes: halls of many sizes, joined in a tree by passages of many widths.

use rand::RngExt;

use super::dimensions;
use super::network::{Network, random_links, strips_across, widest};
use crate::grid::{Cell, Grid, Obstacles, Random};

const HALL_PITCH: i32 = 7;

pub fn carve(grid: &mut Grid, rng: &mut Random) {
    let lattice = grid.lattice();
    let [columns, _, floors] = dimensions(grid);
    let strips = strips_across(lattice, columns);
    let halls_across = (strips + HALL_PITCH - 3) / HALL_PITCH;
    let width = ((strips + 1) / halls_across.max(2) - 1).clamp(1, widest(lattice, columns as usize) as i32);
    let network = Network::over(grid, width);
    // However a junction is trimmed, its middle stays, and so the halls and passages meet.
    let to_middle = (width - 1) / 2;
    for junction in network.junctions.free_cells() {
        let hall = network.patch(junction).trimmed((to_middle - 1).clamp(to_middle.min(1), 2), rng);
        hall.paint(grid, 0, true);
        // Each floor is smaller than the one below, so no blocked cube becomes a hole.
        let height = if junction == Cell::default() { floors } else { rng.random_range(1..=floors) };
        for z in 1..height {
            hall.grown(1 - z).paint(grid, z, true);
        }
    }
    for link in random_links(&network.junctions, rng) {
        let slack = rng.random_range(0..=to_middle.min(2));
        network.corridor(link).grown(slack - to_middle).trimmed(slack, rng).paint(grid, 0, true);
    }
    // Two passages that leave a hall side by side can enclose a sliver of wall.
    let obstacles = Obstacles::of(grid);
    *grid = Grid::from_fn(lattice, grid.size(), |cell| grid.is_free(cell) || obstacles.is_in_hole(cell));
}
