//! From pixels to cells, so that thin walls stay shut and doors stay open.

use crate::formats::masks::largest_part;
use crate::grid::{Cell, Grid, Lattice, Obstacles};

/// A room of about this many cells is pleasant to watch.
pub const TARGET_CELLS: usize = 3000;

fn pixel_under(lattice: Lattice, cell: Cell, cell_size: u32) -> Cell {
    let [x, y] = lattice.centre(cell).map(|place| (place * cell_size as f32) as i32);
    Cell::new(x, y)
}

/// A cell is free only if all of its pixels are, so no wall is too thin to count. Neighbours are `cell_size` pixels
/// apart on every lattice, which keeps the picture's proportions; at a size of 1 each pixel simply is a cell.
pub fn coarsen(pixels: &Grid, lattice: Lattice, cell_size: u32) -> Grid {
    if cell_size <= 1 {
        return pixels.clone().with_lattice(lattice);
    }
    let [width, height, _] = pixels.size();
    let scale = cell_size as f32;
    if lattice.has_square_cells() {
        let side = (cell_size as usize).min(width.max(height));
        let span = |cell: i32, end: usize| cell * side as i32..((cell as usize + 1) * side).min(end) as i32;
        return Grid::from_fn(lattice, [width.div_ceil(side), height.div_ceil(side), 1], |cell| {
            span(cell.y, height).all(|y| span(cell.x, width).all(|x| pixels.is_free(Cell::new(x, y))))
        });
    }
    let count = |pixels: usize, pitch: f32| (pixels as f32 / scale / pitch).ceil() as usize;
    let size = [count(width, lattice.pitch()[0]), count(height, lattice.pitch()[1]), 1];
    let mut grid = Grid::from_fn(lattice, size, |cell| pixels.is_free(pixel_under(lattice, cell, cell_size)));
    let walls = pixels.all_cells().filter(|&pixel| !pixels.is_free(pixel));
    walls.for_each(|pixel| grid.set(cell_over(pixel, lattice, cell_size), false));
    grid
}

pub fn cell_over(pixel: Cell, lattice: Lattice, cell_size: u32) -> Cell {
    if cell_size <= 1 {
        return pixel;
    }
    lattice.cell_at([pixel.x, pixel.y].map(|place| (place as f32 + 0.5) / cell_size as f32))
}

/// The side of the squares, if the picture is made of equal ones, as an enlarged grid is.
fn block_size(pixels: &Grid) -> usize {
    let common_divisor = |mut a: usize, mut b: usize| {
        while b != 0 {
            (a, b) = (b, a % b);
        }
        a
    };
    let [width, height, _] = pixels.size();
    let mut side = common_divisor(width, height);
    for pixel in pixels.all_cells() {
        for (place, before) in [(pixel.x, pixel.offset(-1, 0)), (pixel.y, pixel.offset(0, -1))] {
            if pixels.is_free(pixel) != pixels.is_free(before) {
                side = common_divisor(side, place as usize);
            }
        }
        if side == 1 {
            break;
        }
    }
    side
}

/// How well the floor survives one cell size.
struct Trial {
    /// The share of the floor that the largest part covers.
    covered: f32,
    /// The share of the free cells outside the largest part.
    cut_off: f32,
    /// Fewer holes reveal a door that has closed without cutting anything off.
    holes: usize,
}

impl Trial {
    fn of(floor: &Grid, lattice: Lattice, cell_size: u32) -> Self {
        let grid = coarsen(floor, lattice, cell_size);
        let Some(room) = largest_part(&grid) else { return Self { covered: 0.0, cut_off: 1.0, holes: 0 } };
        let cells = room.free_count() as f32;
        let cell_area = lattice.pitch().iter().product::<f32>() * (cell_size as f32).powi(2);
        Self {
            covered: cells * cell_area / floor.free_count() as f32,
            cut_off: 1.0 - cells / grid.free_count() as f32,
            holes: Obstacles::of(&room).holes(),
        }
    }
}

/// The largest cell size that keeps the floor connected and its doors open, without going below about [`TARGET_CELLS`]
/// cells. `inside` is `pixels` without the space around the building.
pub fn fitting_cell_size(pixels: &Grid, inside: &Grid, lattice: Lattice) -> u32 {
    if pixels.free_count() <= TARGET_CELLS {
        return 1;
    }
    let block = block_size(pixels);
    if block >= 4 && pixels.area() >= 25 * block * block && lattice.has_square_cells() && !lattice.has_floors() {
        return block as u32;
    }
    let Some(floor) = largest_part(inside) else { return 1 };
    let coarsest = (floor.free_count() as f32 / TARGET_CELLS as f32).sqrt().round() as u32;
    if coarsest <= 1 {
        return 1;
    }
    // Cells half as wide show which doors there are.
    let fine = coarsest.div_ceil(2);
    let holes = Trial::of(&floor, lattice, fine).holes;
    // Tolerate some loss: a laser scan leaks through cracks into shelves, and those may be cut off.
    let spare = Trial::of(&floor, lattice, fine.div_ceil(2).max(2)).cut_off.min(0.05) + 0.005;
    let sizes = std::iter::successors(Some(coarsest), |size| Some(size - size.div_ceil(12)));
    let fits = |&size: &u32| {
        let trial = Trial::of(&floor, lattice, size);
        trial.covered >= 0.6 && trial.cut_off <= spare && (size <= fine || trial.holes + holes / 20 >= holes)
    };
    sizes.take_while(|&size| size > 1).find(fits).unwrap_or(1)
}
