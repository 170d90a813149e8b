//! The paper's layers, counted inwards from the wall, and narrow passages.

use super::{Cell, CellMap, Grid};

/// For each free cell, how many rings of touching cells away the nearest blocked cell is.
pub struct Layers {
    lattice: super::Lattice,
    layer: CellMap<u16>,
    /// The number of layers.
    pub deepest: u16,
}

impl Layers {
    pub fn of(grid: &Grid) -> Self {
        let lattice = grid.lattice();
        let mut layer = CellMap::default();
        let mut current: Vec<Cell> =
            grid.free_cells().filter(|&cell| lattice.touching(cell).any(|next| !grid.is_free(next))).collect();
        for &cell in &current {
            layer.set(cell, 1);
        }
        let mut deepest = 0;
        while !current.is_empty() {
            deepest += 1;
            for cell in std::mem::take(&mut current) {
                lattice.touching(cell).for_each(|next| {
                    if grid.is_free(next) && layer.get(next) == 0 {
                        layer.set(next, deepest + 1);
                        current.push(next);
                    }
                });
            }
        }
        Self { lattice, layer, deepest }
    }

    /// 0 for a blocked cell.
    #[inline]
    pub fn get(&self, cell: Cell) -> u16 {
        self.layer.get(cell)
    }

    /// Whether the cell lies in a narrow passage: it is in the first layer and blocking it changes no other layer.
    pub fn is_narrow(&self, cell: Cell) -> bool {
        self.get(cell) == 1 && self.lattice.touching(cell).all(|next| self.get(next) <= 1)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::room;

    #[test]
    fn layers_are_chebyshev_distances_and_corridors_are_narrow() {
        let room = room(".....###/.....###/......../......../.....###");
        let layers = Layers::of(room.grid());
        let digit = |cell| char::from_digit(layers.get(cell).into(), 10);
        assert_eq!(room.grid().rows(digit), ["11111000", "12221000", "12321111", "12221111", "11111000"]);
        assert_eq!(room.grid().free_cells().filter(|&cell| layers.is_narrow(cell)).count(), 6);
        assert_eq!(layers.deepest, 3);
    }
}
