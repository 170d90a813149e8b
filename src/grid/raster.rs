//! A box of free and blocked cells.

use std::fmt;

use super::{Cell, Lattice};

/// The longest side of a grid, in cells.
pub const MAX_SIDE: usize = 65_536;
/// The most cells, free or blocked, in a grid: 8192 x 4096.
pub const MAX_AREA: usize = 1 << 25;

/// Free and blocked cells from (0,0,0) up to a size. Everything outside is blocked.
#[derive(Clone, PartialEq, Eq)]
pub struct Grid {
    lattice: Lattice,
    size: [i32; 3],
    free: Vec<bool>,
}

impl Grid {
    /// Whether a grid of this width, height and depth is within the limits. Ask before building one from input.
    pub fn fits(size: [usize; 3]) -> bool {
        size.iter().all(|&side| side <= MAX_SIDE)
            && size.iter().try_fold(1_usize, |area, &side| area.checked_mul(side)).is_some_and(|area| area <= MAX_AREA)
    }

    pub fn blocked(lattice: Lattice, size: [usize; 3]) -> Self {
        Self { lattice, size: size.map(|side| side as i32), free: vec![false; size.iter().product()] }
    }

    /// Asks `is_free` for each cell in reading order, floor by floor.
    pub fn from_fn(lattice: Lattice, size: [usize; 3], is_free: impl FnMut(Cell) -> bool) -> Self {
        let mut grid = Self { lattice, size: size.map(|side| side as i32), free: Vec::new() };
        grid.free.reserve_exact(size.iter().product());
        grid.all_cells().map(is_free).for_each(|free| grid.free.push(free));
        grid
    }

    /// The smallest grid that holds `cells` with their shapes and neighbours unchanged, and the offset that was
    /// added to every cell.
    pub fn around(lattice: Lattice, cells: &[Cell]) -> (Self, Cell) {
        let Some([min, max]) = bounding_box(cells.iter().copied()) else {
            return (Self::blocked(lattice, [1; 3]), Cell::default());
        };
        let min = lattice.aligned_corner(min, i32::MIN);
        let size = [max.x - min.x, max.y - min.y, max.z - min.z].map(|gap| gap as usize + 1);
        let mut grid = Self::blocked(lattice, size);
        for cell in cells {
            grid.set(Cell { x: cell.x - min.x, y: cell.y - min.y, z: cell.z - min.z }, true);
        }
        (grid, Cell { x: -min.x, y: -min.y, z: -min.z })
    }

    #[inline]
    pub fn lattice(&self) -> Lattice {
        self.lattice
    }

    /// The same rows and columns, read as another lattice.
    pub fn with_lattice(self, lattice: Lattice) -> Self {
        Self { lattice, ..self }
    }

    /// Width, height and number of floors.
    pub fn size(&self) -> [usize; 3] {
        self.size.map(|side| side as usize)
    }

    /// The number of cells, free or blocked.
    pub fn area(&self) -> usize {
        self.free.len()
    }

    /// The cell's place in reading order, if it is inside.
    #[inline]
    pub fn index(&self, cell: Cell) -> Option<usize> {
        let [width, height, depth] = self.size;
        let inside =
            (cell.x as u32) < width as u32 && (cell.y as u32) < height as u32 && (cell.z as u32) < depth as u32;
        if inside { Some(((cell.z * height + cell.y) * width + cell.x) as usize) } else { None }
    }

    #[inline]
    pub fn is_free(&self, cell: Cell) -> bool {
        match self.index(cell) {
            Some(index) => self.free[index],
            None => false,
        }
    }

    /// Sets a cell; one outside stays blocked.
    #[inline]
    pub fn set(&mut self, cell: Cell, free: bool) {
        if let Some(index) = self.index(cell) {
            self.free[index] = free;
        }
    }

    /// Every cell, free or blocked, in reading order.
    pub fn all_cells(&self) -> impl Iterator<Item = Cell> + use<> {
        let [width, height, depth] = self.size;
        (0..depth).flat_map(move |z| (0..height).flat_map(move |y| (0..width).map(move |x| Cell { x, y, z })))
    }

    /// The free cells in reading order.
    pub fn free_cells(&self) -> impl Iterator<Item = Cell> {
        self.all_cells().filter(|&cell| self.is_free(cell))
    }

    pub fn free_count(&self) -> usize {
        self.free.iter().filter(|&&free| free).count()
    }

    /// Blocks the connected part that holds `seed`, reports each of its cells, and returns their number.
    pub fn take_part(&mut self, seed: Cell, mut found: impl FnMut(Cell)) -> usize {
        let mut queue = std::collections::VecDeque::from_iter(self.is_free(seed).then_some(seed));
        self.set(seed, false);
        let mut count = 0;
        while let Some(cell) = queue.pop_front() {
            found(cell);
            count += 1;
            for (_, next) in self.lattice.neighbours(cell) {
                if self.is_free(next) {
                    self.set(next, false);
                    queue.push_back(next);
                }
            }
        }
        count
    }

    /// The connected parts, largest first, each as its first cell in reading order and its number of cells.
    pub fn parts(&self) -> Vec<(Cell, usize)> {
        let mut rest = self.clone();
        let mut parts = Vec::new();
        self.all_cells().for_each(|cell| {
            if rest.is_free(cell) {
                parts.push((cell, rest.take_part(cell, |_| {})));
            }
        });
        parts.sort_by_key(|&(_, cells)| std::cmp::Reverse(cells));
        parts
    }

    /// A grid of the same size with only the part that holds `seed`.
    pub fn part_at(&self, seed: Cell) -> Self {
        let mut part = Self::blocked(self.lattice, self.size());
        self.clone().take_part(seed, |cell| part.set(cell, true));
        part
    }

    /// Text rows of `#` and `.`, with an empty row between floors. `mark` may replace a cell's character.
    pub fn rows(&self, mark: impl Fn(Cell) -> Option<char>) -> Vec<String> {
        let [width, height, depth] = self.size;
        let letter = |cell| mark(cell).unwrap_or(if self.is_free(cell) { '.' } else { '#' });
        let mut rows = Vec::new();
        for z in 0..depth {
            rows.extend((z > 0).then(String::new));
            rows.extend((0..height).map(|y| (0..width).map(|x| letter(Cell { x, y, z })).collect::<String>()));
        }
        rows
    }
}

impl fmt::Debug for Grid {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}\n{}", self.lattice.name(), self.rows(|_| None).join("\n"))
    }
}

/// The least and the greatest coordinates among `cells`.
pub fn bounding_box(cells: impl IntoIterator<Item = Cell>) -> Option<[Cell; 2]> {
    cells.into_iter().map(|cell| [cell, cell]).reduce(|[min, max], [cell, _]| {
        [
            Cell { x: min.x.min(cell.x), y: min.y.min(cell.y), z: min.z.min(cell.z) },
            Cell { x: max.x.max(cell.x), y: max.y.max(cell.y), z: max.z.max(cell.z) },
        ]
    })
}
