//! Splits a room at its cut cells, by Hopcroft and Tarjan's depth-first search.
//!
//! A tour that leaves a block comes back through the same cell, so the shortest tour of the room is made of the
//! shortest tours of its blocks. A bridge is a block of two cells.

use super::meter::Meter;
use crate::grid::{Cell, CellMap, Room};

/// A cell on the search's path.
struct Visit {
    cell: Cell,
    next_side: u8,
    /// The earliest cell that this one or its descendants touch.
    low: u32,
}

/// The cells of each block: first the one through which it is entered from the start, then the rest in reading order.
pub async fn blocks(room: &Room, meter: &Meter) -> Vec<Vec<Cell>> {
    let lattice = room.lattice();
    let grid = room.grid();
    let mut found_at = CellMap::<u32>::default();
    let mut block_of = CellMap::<u32>::default();
    let mut blocks = Vec::new();
    let mut unassigned = Vec::new();
    let mut path = vec![Visit { cell: room.start(), next_side: 0, low: 1 }];
    let mut clock = 1;
    found_at.set(room.start(), clock);
    while let Some(visit) = path.last_mut() {
        meter.spend(1).await;
        if let Some(&dir) = lattice.dirs(visit.cell).get(usize::from(visit.next_side)) {
            visit.next_side += 1;
            let next = lattice.step(visit.cell, dir);
            match found_at.get(next) {
                0 if grid.is_free(next) => {
                    clock += 1;
                    found_at.set(next, clock);
                    unassigned.push(next);
                    path.push(Visit { cell: next, next_side: 0, low: clock });
                }
                0 => {}
                time => visit.low = visit.low.min(time),
            }
            continue;
        }
        let (Some(child), Some(parent)) = (path.pop(), path.last_mut()) else { break };
        parent.low = parent.low.min(child.low);
        if child.low >= found_at.get(parent.cell) {
            blocks.push(vec![parent.cell]);
            while let Some(cell) = unassigned.pop() {
                meter.spend(1).await;
                block_of.set(cell, blocks.len() as u32);
                if cell == child.cell {
                    break;
                }
            }
        }
    }
    let [width, height, depth] = grid.size().map(|side| side as i32);
    for row in 0..height * depth {
        meter.spend(1 + width as usize / 2).await;
        for cell in (0..width).map(|x| Cell { x, y: row % height, z: row / height }) {
            if let Some(block) = block_of.get(cell).checked_sub(1) {
                blocks[block as usize].push(cell);
            }
        }
    }
    blocks
}
