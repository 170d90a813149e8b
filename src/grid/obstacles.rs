//! Tells the outer wall from holes. Blocked cells that touch, even at a corner, belong together.

use super::{Cell, Dir, Grid};

pub struct Obstacles<'a> {
    room: &'a Grid,
    /// Free where the room has a hole.
    in_hole: Grid,
}

/// Flood fill: blocks every cell that is connected to `seed`, corners included. `stack` is only scratch space.
fn clear_touching(cells: &mut Grid, seed: Cell, stack: &mut Vec<Cell>) {
    cells.set(seed, false);
    stack.push(seed);
    while let Some(cell) = stack.pop() {
        cells.lattice().touching(cell).for_each(|next| {
            if cells.is_free(next) {
                cells.set(next, false);
                stack.push(next);
            }
        });
    }
}

impl<'a> Obstacles<'a> {
    pub fn of(room: &'a Grid) -> Self {
        let lattice = room.lattice();
        let mut in_hole = Grid::from_fn(lattice, room.size(), |cell| !room.is_free(cell));
        let [width, height, depth] = room.size().map(|side| side as i32);
        let mut stack = Vec::new();
        room.all_cells().for_each(|cell| {
            let near_rim = cell.x < 2 || cell.x >= width - 2 || cell.y == 0 || cell.y == height - 1;
            let on_end_floor = lattice.has_floors() && (cell.z == 0 || cell.z == depth - 1);
            if (near_rim || on_end_floor)
                && in_hole.is_free(cell)
                && lattice.touching(cell).any(|next| room.index(next).is_none())
            {
                clear_touching(&mut in_hole, cell, &mut stack);
            }
        });
        Self { room, in_hole }
    }

    /// The paper's H. Among cubes it counts blocks that are enclosed on all sides.
    pub fn holes(&self) -> usize {
        let mut rest = self.in_hole.clone();
        let mut stack = Vec::new();
        let mut holes = 0;
        self.in_hole.free_cells().for_each(|cell| {
            if rest.is_free(cell) {
                holes += 1;
                clear_touching(&mut rest, cell, &mut stack);
            }
        });
        holes
    }

    pub fn is_in_hole(&self, cell: Cell) -> bool {
        self.in_hole.is_free(cell)
    }

    /// Whether a robot in `cell` with this heading has its back to the outer wall, as the theorems require.
    pub fn has_outer_wall_behind(&self, cell: Cell, heading: Dir) -> bool {
        let behind = self.room.lattice().step(cell, heading.reverse());
        !self.room.is_free(behind) && !self.is_in_hole(behind)
    }

    /// A heading that puts the outer wall behind `cell`, east if possible.
    pub fn heading_from_outer_wall(&self, cell: Cell) -> Option<Dir> {
        let lattice = self.room.lattice();
        std::iter::once(lattice.fit_heading(cell, Dir::E))
            .chain(lattice.headings(cell).collect::<std::collections::BTreeSet<_>>())
            .find(|&heading| self.has_outer_wall_behind(cell, heading))
    }
}
