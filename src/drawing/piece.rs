//! A selected or copied part of the floor, and how it is moved, flipped and rotated.

use super::shapes::gap;
use super::{Drawing, Start};
use crate::grid::{Cell, Grid, Lattice, Plan, Point, bounding_box};

const ORIGIN: Cell = Cell::new(0, 0);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Turn {
    FlipAcross,
    FlipUpright,
    /// Clockwise: a quarter turn on squares and cubes, a sixth on hexagons and triangles.
    Rotate,
}

impl Turn {
    fn apply(self, lattice: Lattice, cell: Cell) -> Cell {
        // Triangles have their full symmetry about a corner, the others about a centre.
        let corner = lattice.corners(ORIGIN).next().filter(|_| lattice.is_upside_down(ORIGIN.offset(1, 0)));
        let ([px, py], [x, y]) = (corner.unwrap_or(lattice.centre(ORIGIN)), lattice.centre(cell));
        let x = x - px;
        let y = y - py;
        let (sin, cos) = std::f32::consts::FRAC_PI_3.sin_cos();
        let [x, y] = match (self, lattice) {
            (Self::FlipAcross, _) => [-x, y],
            (Self::FlipUpright, _) => [x, -y],
            (Self::Rotate, Lattice::Square | Lattice::Cube) => [-y, x],
            (Self::Rotate, Lattice::Hex | Lattice::Triangle) => [x * cos - y * sin, x * sin + y * cos],
        };
        lattice.cell_at([x + px, y + py]).on_floor(cell.z)
    }
}

#[derive(Clone)]
pub struct Piece {
    lattice: Lattice,
    cells: Vec<Cell>,
    bounds: [Cell; 2],
    /// The start, if it travels with the piece.
    start: Option<Start>,
    /// Those of its cells that are in doubt.
    doubts: Vec<Cell>,
    /// The centre of rotation. It is stored so that rounding cannot make repeated turns drift.
    pivot: Point,
    /// The floor that lies under the piece and comes back when it moves on, and whether it was in doubt.
    covered: Vec<(Cell, bool)>,
}

fn middle_of(lattice: Lattice, cells: &[Cell]) -> Point {
    let widen =
        |[left, top, right, bottom]: [f32; 4], [x, y]: Point| [left.min(x), top.min(y), right.max(x), bottom.max(y)];
    let nothing = [f32::MAX, f32::MAX, f32::MIN, f32::MIN];
    let [left, top, right, bottom] = cells.iter().map(|&cell| lattice.centre(cell)).fold(nothing, widen);
    [left.midpoint(right), top.midpoint(bottom)]
}

/// The image of (0,0) under the lattice translation closest to a vector. Triangles must keep their orientation.
fn nearest_slide(lattice: Lattice, [dx, dy]: Point) -> Cell {
    let [x, y] = lattice.centre(ORIGIN);
    let wanted = [x + dx, y + dy];
    let cell = lattice.cell_at(wanted);
    if !lattice.is_upside_down(cell) {
        return cell;
    }
    let miss = |cell| gap(lattice.centre(cell), wanted);
    lattice.neighbours(cell).map(|(_, next)| next).min_by(|&a, &b| miss(a).total_cmp(&miss(b))).unwrap_or(cell)
}

impl Piece {
    /// The free ones among `cells`, if there are any.
    pub fn of(drawing: &Drawing, cells: impl IntoIterator<Item = Cell>) -> Option<Self> {
        let lattice = drawing.lattice();
        let cells = cells.into_iter().filter(|&cell| drawing.is_free(cell)).collect::<Vec<_>>();
        let bounds = bounding_box(cells.iter().copied())?;
        let start = Some(drawing.start()).filter(|start| start.cell.is_some_and(|cell| cells.contains(&cell)));
        let doubts = drawing.doubts().iter().copied().filter(|cell| cells.contains(cell)).collect();
        Some(Self { lattice, bounds, start, doubts, pivot: middle_of(lattice, &cells), cells, covered: Vec::new() })
    }

    pub fn of_plan(plan: Plan) -> Option<Self> {
        let drawing = Drawing::new(plan);
        Self::of(&drawing, drawing.sheet().free_cells())
    }

    /// The piece alone, in the smallest grid.
    pub fn plan(&self) -> Plan {
        let (grid, by) = Grid::around(self.lattice, &self.cells);
        let start = self.start.unwrap_or_default();
        let moved = |cell: Cell| cell.offset(by.x, by.y).on_floor(cell.z + by.z);
        let doubts = self.doubts.iter().copied().map(moved).collect();
        Plan { start: start.cell.map(moved), heading: start.heading, doubts, ..Plan::new(grid) }
    }

    pub fn lattice(&self) -> Lattice {
        self.lattice
    }

    pub fn cells(&self) -> &[Cell] {
        &self.cells
    }

    pub fn bounds(&self) -> [Cell; 2] {
        self.bounds
    }

    pub fn pivot(&self) -> Point {
        self.pivot
    }

    /// A copy without the start, since a room has only one.
    pub fn copy(&self) -> Self {
        Self { start: None, covered: Vec::new(), ..self.clone() }
    }

    fn mapped(&self, map: impl Fn(Cell) -> Cell) -> Self {
        let lattice = self.lattice;
        let mut cells: Vec<_> = self.cells.iter().map(|&cell| map(cell)).collect();
        cells.sort_unstable_by_key(|cell| (cell.z, cell.y, cell.x));
        let start = self.start.map(|Start { cell, heading }| Start {
            cell: cell.map(&map),
            heading: cell.zip(heading).and_then(|(cell, heading)| {
                lattice.dir_between(map(lattice.step(cell, lattice.fit_heading(cell, heading).reverse())), map(cell))
            }),
        });
        let bounds = bounding_box(cells.iter().copied()).unwrap_or_default();
        let doubts = self.doubts.iter().copied().map(&map).collect();
        Self { lattice, cells, bounds, start, doubts, pivot: self.pivot, covered: Vec::new() }
    }

    /// Moved as nearly by a vector as the lattice allows, and up by some floors.
    pub fn moved(&self, by: Point, floors: i32) -> Self {
        let lattice = self.lattice;
        let to = nearest_slide(self.lattice, by).on_floor(floors);
        let ([ax, ay], [bx, by], [x, y]) = (lattice.centre(ORIGIN), lattice.centre(to), self.pivot);
        Self { pivot: [x + bx - ax, y + by - ay], ..self.mapped(|cell| lattice.slide(cell, ORIGIN, to)) }
    }

    pub fn turned(&self, turn: Turn) -> Self {
        let turned = self.mapped(|cell| turn.apply(self.lattice, cell));
        let [x, y] = middle_of(self.lattice, &turned.cells);
        Self { pivot: self.pivot, ..turned.moved([self.pivot[0] - x, self.pivot[1] - y], 0) }
    }

    /// Takes the piece out of the drawing.
    pub fn lift(&self, drawing: &mut Drawing) {
        let start = drawing.start();
        drawing.set_all(self.cells.iter().copied(), false);
        for &(cell, is_in_doubt) in &self.covered {
            drawing.set(cell, true);
            drawing.set_doubt(cell, is_in_doubt);
        }
        if self.start.is_none() {
            drawing.set_start(start);
        }
    }

    pub fn lay(mut self, drawing: &mut Drawing) -> Self {
        let covered = self.cells.iter().copied().filter(|&cell| drawing.is_free(cell));
        self.covered = covered.map(|cell| (cell, drawing.doubts().contains(&cell))).collect();
        drawing.set_all(self.cells.iter().copied(), true);
        if let Some(start) = self.start {
            drawing.set_start(start);
        }
        self.doubts.iter().for_each(|&cell| drawing.set_doubt(cell, true));
        self
    }

    /// Puts `next` in the place of this piece. If the sheet cannot hold all of it, nothing changes.
    pub fn replace_with(&self, next: Self, drawing: &mut Drawing) -> Self {
        self.lift(drawing);
        let next = next.lay(drawing);
        if next.cells.iter().all(|&cell| drawing.is_free(cell)) {
            return next;
        }
        drawing.roll_back();
        self.clone()
    }
}
