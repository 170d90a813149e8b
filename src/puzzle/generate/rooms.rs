//! Small plans that look like rooms: a box, perhaps with corners cut off, and a little furniture.

use crate::grid::{Cell, Grid, Lattice, Obstacles, Plan, Random};
use crate::puzzle::walkers::below;

/// The sides of pieces of furniture, the common ones more than once.
const FURNITURE: [[i32; 2]; 6] = [[1, 1], [1, 1], [1, 1], [2, 1], [1, 2], [2, 2]];

fn up_to(random: &mut Random, most: i32) -> i32 {
    below(random, most as usize + 1) as i32
}

fn block(grid: &mut Grid, corner: Cell, [width, height]: [i32; 2]) {
    (0..height).flat_map(|y| (0..width).map(move |x| corner.offset(x, y))).for_each(|cell| grid.set(cell, false));
}

/// Whether two walls touch at a corner only, which looks like noise.
pub fn has_pinch(grid: &Grid) -> bool {
    grid.all_cells().any(|cell| {
        let [here, right, below, across] =
            [(0, 0), (1, 0), (0, 1), (1, 1)].map(|(x, y)| grid.is_free(cell.offset(x, y)));
        here == across && right == below && here != right
    })
}

/// A room with up to `furniture` pieces and a start at its outer wall, unless this try has come out ugly.
pub fn draw(random: &mut Random, sides: [usize; 2], furniture: usize) -> Option<Plan> {
    let (lattice, [width, height]) = (Lattice::Square, sides.map(|side| side as i32));
    let mut grid = Grid::from_fn(lattice, [sides[0], sides[1], 1], |_| true);
    for _ in 0..up_to(random, 2) {
        let notch = [width, height].map(|side| 1 + up_to(random, (side - 3).max(0) / 2));
        let (x, y) = (up_to(random, 1) * (width - notch[0]), up_to(random, 1) * (height - notch[1]));
        block(&mut grid, Cell::new(x, y), notch);
    }
    for _ in 0..below(random, furniture + 1) {
        let piece = FURNITURE[below(random, if width > 4 { FURNITURE.len() } else { 1 })];
        let (x, y) = (up_to(random, width - piece[0]), up_to(random, height - piece[1]));
        block(&mut grid, Cell::new(x, y), piece);
    }
    // A dead end costs everybody the same, so it is no part of a puzzle.
    let is_dead_end = |grid: &Grid, cell| lattice.neighbours(cell).filter(|&(_, next)| grid.is_free(next)).count() < 2;
    while let Some(cell) = grid.all_cells().find(|&cell| grid.is_free(cell) && is_dead_end(&grid, cell)) {
        grid.set(cell, false);
    }
    if 3 * grid.free_count() < 2 * grid.area() || grid.parts().len() > 1 || has_pinch(&grid) {
        return None;
    }
    let grid = Grid::around(lattice, &grid.free_cells().collect::<Vec<_>>()).0;
    let obstacles = Obstacles::of(&grid);
    let starts: Vec<_> =
        grid.free_cells().filter_map(|cell| Some((cell, obstacles.heading_from_outer_wall(cell)?))).collect();
    let &(start, heading) = starts.get(below(random, starts.len()))?;
    Some(Plan { start: Some(start), heading: Some(heading), ..Plan::new(grid) })
}

/// Puts so many cells in doubt, none beside another, and each at least `from_start` steps from the start.
pub fn add_doubts(random: &mut Random, plan: &mut Plan, doubts: usize, from_start: u32) -> Option<()> {
    for _ in 0..doubts {
        let is_apart = |&cell: &Cell| {
            let distance = |other| plan.grid.lattice().distance(cell, other);
            plan.start.is_some_and(|start| distance(start) >= from_start)
                && plan.doubts.iter().all(|&other| distance(other) > 1)
        };
        let places: Vec<_> = plan.grid.free_cells().filter(is_apart).collect();
        plan.doubts.insert(*places.get(below(random, places.len()))?);
    }
    Some(())
}
