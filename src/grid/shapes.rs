//! Enumerates all connected shapes, up to translation.

use std::collections::BTreeSet;

use super::{Cell, Lattice};

/// An endless iterator, smallest shapes first.
pub fn shapes(lattice: Lattice) -> impl Iterator<Item = Vec<Cell>> + Send + Sync {
    let anchored = move |mut cells: Vec<Cell>| {
        cells.sort_by_key(|cell| (cell.z, cell.y, cell.x));
        let anchor = Cell::new(lattice.is_upside_down(cells[0]).into(), 0);
        cells.iter().map(|&cell| lattice.slide(cell, cells[0], anchor)).collect::<Vec<_>>()
    };
    let mut present = BTreeSet::new();
    let mut larger: BTreeSet<_> = (0..2).map(|x| anchored(vec![Cell::new(x, 0)])).collect();
    std::iter::from_fn(move || {
        if present.is_empty() {
            present = std::mem::take(&mut larger);
        }
        let cells = present.pop_first()?;
        let rim = cells.iter().flat_map(|&cell| lattice.neighbours(cell)).filter(|(_, next)| !cells.contains(next));
        larger.extend(rim.map(|(_, next)| anchored([cells.as_slice(), &[next]].concat())));
        Some(cells)
    })
}
