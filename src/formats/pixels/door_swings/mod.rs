//! Finds the arcs with which a floor plan shows how doors swing, so that they are not read as walls.

mod by_door;
mod by_width;

use crate::formats::masks::complement;
use crate::grid::{Cell, Grid};

/// The pixels of each swing, with its door.
pub fn find(free: &Grid) -> Vec<Vec<Cell>> {
    let mut ink = complement(free);
    let mut swings = by_width::take(&mut ink);
    swings.extend(by_door::take(&mut ink));
    swings
}
