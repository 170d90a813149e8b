//! Free cells on the endless lattice, in a grid that grows to hold them.

use crate::grid::{Cell, Grid, Lattice, bounding_box};

#[derive(Clone)]
pub struct GrowingGrid {
    grid: Grid,
    /// Where the grid's first cell lies. Its column and row are even, so a cell has the same shape in both.
    origin: Cell,
}

fn size_of([low, high]: [Cell; 2]) -> [usize; 3] {
    [high.x - low.x, high.y - low.y, high.z - low.z].map(|gap| gap as usize + 1)
}

impl GrowingGrid {
    pub fn new(grid: Grid) -> Self {
        Self { grid, origin: Cell::default() }
    }

    pub fn grid(&self) -> &Grid {
        &self.grid
    }

    pub fn origin(&self) -> Cell {
        self.origin
    }

    pub fn lattice(&self) -> Lattice {
        self.grid.lattice()
    }

    #[inline]
    pub fn in_grid(&self, cell: Cell) -> Cell {
        cell.offset(-self.origin.x, -self.origin.y).on_floor(cell.z - self.origin.z)
    }

    #[inline]
    pub fn on_lattice(&self, cell: Cell) -> Cell {
        cell.offset(self.origin.x, self.origin.y).on_floor(cell.z + self.origin.z)
    }

    #[inline]
    pub fn is_free(&self, cell: Cell) -> bool {
        self.grid.is_free(self.in_grid(cell))
    }

    pub fn free_cells(&self) -> impl Iterator<Item = Cell> {
        self.grid.free_cells().map(|cell| self.on_lattice(cell))
    }

    /// The box that the grid covers.
    pub fn span(&self) -> [Cell; 2] {
        let [x, y, z] = self.grid.size().map(|side| side as i32 - 1);
        [self.origin, self.on_lattice(Cell { x, y, z })]
    }

    /// The same rows and columns, and of several floors only `floor` if the lattice has none.
    pub fn on_other_lattice(&self, lattice: Lattice, floor: i32) -> Self {
        if lattice.has_floors() {
            return Self { grid: self.grid.clone().with_lattice(lattice), origin: self.origin };
        }
        let grid = self.cut_out(self.span().map(|corner| corner.on_floor(floor)));
        Self { grid: grid.with_lattice(lattice), origin: self.origin.on_floor(0) }
    }

    /// The cells of a box whose first cell has the shape of (0,0).
    pub fn cut_out(&self, span: [Cell; 2]) -> Grid {
        let low = self.in_grid(span[0]);
        Grid::from_fn(self.lattice(), size_of(span), |cell| {
            self.grid.is_free(cell.offset(low.x, low.y).on_floor(cell.z + low.z))
        })
    }

    /// Returns `false`, and changes nothing, if the grid would outgrow its limits.
    #[inline]
    pub fn set(&mut self, cell: Cell, is_free: bool) -> bool {
        let has_place = self.grid.index(self.in_grid(cell)).is_some() || self.grow_to(cell);
        self.grid.set(self.in_grid(cell), is_free);
        has_place
    }

    /// Grows further than it must, so that a stroke outwards copies the grid only a few times.
    fn grow_to(&mut self, cell: Cell) -> bool {
        let [low, high] = self.span();
        let [width, height, _] = self.grid.size();
        let with_slack = |[across, down]: [usize; 2]| {
            let beyond =
                |at: i32, low: i32, high: i32, by: usize| (i32::from(at > high) - i32::from(at < low)) * by as i32;
            let far = cell.offset(beyond(cell.x, low.x, high.x, across), beyond(cell.y, low.y, high.y, down));
            let [low, high] = bounding_box([low, high, far]).unwrap_or_default();
            [low.offset(-(low.x & 1), -(low.y & 1)), high]
        };
        let spans = [[8 + width / 8, 8 + height / 8], [8, 8], [0, 0]].map(with_slack);
        let Some(span) = spans.into_iter().find(|&span| Grid::fits(size_of(span))) else { return false };
        *self = Self { grid: self.cut_out(span), origin: span[0] };
        true
    }
}
