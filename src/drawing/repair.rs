//! Edits to a whole room: joining or dropping its pieces, moving its start, and resizing.

use std::collections::VecDeque;

use super::{Drawing, Start, shapes};
use crate::grid::{Cell, CellMap, Dir, Obstacles};

/// Digs a short passage from the start's piece to each of the others.
pub fn join_pieces(drawing: &mut Drawing) {
    let (Ok(room), Some([low, high])) = (drawing.padded_plan().room(), drawing.bounds()) else { return };
    let lattice = drawing.lattice();
    let sheet = drawing.sheet().clone();
    // Allow a column more on each side: a single column of triangles is not connected.
    let limits = [low.offset(-1, 0), high.offset(1, 0)];
    let mut unreached = sheet.grid().clone();
    let mut way_back: CellMap<Option<Dir>> = CellMap::default();
    let mut queue = VecDeque::new();
    unreached.take_part(room.start(), |cell| queue.push_back(sheet.on_lattice(cell)));
    while let Some(cell) = queue.pop_front() {
        for (dir, next) in lattice.neighbours(cell).filter(|&(_, next)| shapes::contains(limits, next)) {
            if unreached.is_free(sheet.in_grid(next)) {
                let passage = std::iter::successors(Some(cell), |&at| Some(lattice.step(at, way_back.get(at)?)));
                drawing.set_all(passage, true);
                // Walking through a piece needs no digging, so its cells go first.
                unreached.take_part(sheet.in_grid(next), |cell| queue.push_front(sheet.on_lattice(cell)));
            } else if !sheet.is_free(next) && way_back.get(next).is_none() {
                way_back.set(next, Some(dir.reverse()));
                queue.push_back(next);
            }
        }
    }
}

/// Erases all that the start cannot reach.
pub fn drop_pieces(drawing: &mut Drawing) {
    let Ok(room) = drawing.padded_plan().room() else { return };
    let sheet = drawing.sheet();
    let strays: Vec<Cell> = sheet.free_cells().filter(|&cell| !room.grid().is_free(sheet.in_grid(cell))).collect();
    drawing.set_all(strays, false);
}

/// Moves the start to the nearest cell in which it can have its back to the outer wall.
pub fn start_at_wall(drawing: &mut Drawing) {
    let Ok(room) = drawing.padded_plan().room() else { return };
    let obstacles = Obstacles::of(room.grid());
    let lattice = room.lattice();
    let has_wall = |&cell: &Cell| lattice.headings(cell).any(|heading| obstacles.has_outer_wall_behind(cell, heading));
    let at_wall = room.grid().free_cells().filter(has_wall);
    if let Some(cell) = at_wall.min_by_key(|&cell| lattice.distance(room.start(), cell)) {
        let heading = obstacles.heading_from_outer_wall(cell);
        drawing.set_start(Start { cell: Some(drawing.sheet().on_lattice(cell)), heading });
    }
}

/// Resizes the floor's bounding box by cutting or adding floor at its right, bottom and top.
pub fn resize(drawing: &mut Drawing, [columns, rows, floors]: [i32; 3]) {
    let old = drawing.bounds();
    let low = old.map_or(Cell::default(), |[low, _]| low);
    let new = [low, low.offset(columns - 1, rows - 1).on_floor(low.z + floors - 1)];
    let cut_off: Vec<_> = drawing.sheet().free_cells().filter(|&cell| !shapes::contains(new, cell)).collect();
    drawing.set_all(cut_off, false);
    drawing.set_all(shapes::block(new).filter(|&cell| !old.is_some_and(|old| shapes::contains(old, cell))), true);
}
