//! A value for every cell of the endless lattice, stored in tiles that appear as they are written.

use super::Cell;

const TILE_BITS: i32 = 4;
const TILE_MASK: i32 = (1 << TILE_BITS) - 1;
const TILE_CELLS: usize = 1 << (2 * TILE_BITS);

/// Reads as `T::default()` wherever nothing was written. It needs no size, so it tells a strategy nothing.
#[derive(Clone, Debug)]
pub struct CellMap<T> {
    /// The tile coordinates of the directory's first entry.
    origin: [i32; 3],
    span: [u32; 3],
    /// Tile numbers. Tile 0 is never written and stands for every absent one.
    directory: Vec<u32>,
    values: Vec<T>,
}

impl<T: Copy + Default> Default for CellMap<T> {
    fn default() -> Self {
        Self { origin: [0; 3], span: [0; 3], directory: Vec::new(), values: vec![T::default(); TILE_CELLS] }
    }
}

#[inline]
const fn tile_of(cell: Cell) -> [i32; 3] {
    [cell.x >> TILE_BITS, cell.y >> TILE_BITS, cell.z]
}

#[inline]
const fn value_index(tile: u32, cell: Cell) -> usize {
    tile as usize * TILE_CELLS + (((cell.y & TILE_MASK) << TILE_BITS) | (cell.x & TILE_MASK)) as usize
}

#[inline]
const fn slot(origin: [i32; 3], span: [u32; 3], tile: [i32; 3]) -> Option<usize> {
    let x = tile[0].wrapping_sub(origin[0]) as u32;
    let y = tile[1].wrapping_sub(origin[1]) as u32;
    let z = tile[2].wrapping_sub(origin[2]) as u32;
    if x < span[0] && y < span[1] && z < span[2] {
        Some((z as usize * span[1] as usize + y as usize) * span[0] as usize + x as usize)
    } else {
        None
    }
}

impl<T: Copy + Default> CellMap<T> {
    #[inline]
    pub fn get(&self, cell: Cell) -> T {
        let tile = match slot(self.origin, self.span, tile_of(cell)) {
            Some(slot) => self.directory[slot],
            None => 0,
        };
        self.values[value_index(tile, cell)]
    }

    #[inline]
    pub fn get_mut(&mut self, cell: Cell) -> &mut T {
        let tile = match slot(self.origin, self.span, tile_of(cell)) {
            Some(slot) if self.directory[slot] != 0 => self.directory[slot],
            _ => self.add_tile(tile_of(cell)),
        };
        &mut self.values[value_index(tile, cell)]
    }

    #[inline]
    pub fn set(&mut self, cell: Cell, value: T) {
        *self.get_mut(cell) = value;
    }

    #[cold]
    fn add_tile(&mut self, tile: [i32; 3]) -> u32 {
        let slot = loop {
            match slot(self.origin, self.span, tile) {
                Some(slot) => break slot,
                None => self.grow_directory(tile),
            }
        };
        let number = (self.values.len() / TILE_CELLS) as u32;
        self.values.resize(self.values.len() + TILE_CELLS, T::default());
        self.directory[slot] = number;
        number
    }

    /// Grows by half again on each side that is too short, so that growing stays cheap on average.
    fn grow_directory(&mut self, tile: [i32; 3]) {
        if self.directory.is_empty() {
            self.origin = tile;
            self.span = [1; 3];
            self.directory = vec![0];
            return;
        }
        let mut origin = self.origin;
        let mut span = self.span;
        for axis in 0..3 {
            let low = origin[axis];
            let high = origin[axis] + span[axis] as i32;
            let slack = span[axis] as i32 / 2;
            origin[axis] = if tile[axis] < low { tile[axis] - slack } else { low };
            span[axis] = (if tile[axis] >= high { tile[axis] + 1 + slack } else { high } - origin[axis]) as u32;
        }
        let mut directory = vec![0; span.iter().map(|&side| side as usize).product()];
        for (row, tiles) in self.directory.chunks(self.span[0] as usize).enumerate() {
            let (y, z) = (row as u32 % self.span[1], row as u32 / self.span[1]);
            let first = [self.origin[0], self.origin[1] + y as i32, self.origin[2] + z as i32];
            if let Some(slot) = slot(origin, span, first) {
                directory[slot..slot + tiles.len()].copy_from_slice(tiles);
            }
        }
        self.origin = origin;
        self.span = span;
        self.directory = directory;
    }
}

#[cfg(test)]
mod tests {
    use std::collections::HashMap;

    use rand::RngExt;

    use super::*;

    #[test]
    fn behaves_like_a_hash_map() {
        let mut rng = crate::grid::seeded(1);
        let mut map = CellMap::<u32>::default();
        let mut model = HashMap::new();
        for value in 1..3000 {
            let reach = value as i32 / 10 + 1;
            let mut near = || rng.random_range(-reach..reach);
            let cell = Cell { x: near(), y: near(), z: near() / 50 };
            assert_eq!(map.get(cell), model.get(&cell).copied().unwrap_or(0));
            map.set(cell, value);
            model.insert(cell, value);
        }
        assert!(model.iter().all(|(&cell, &value)| map.get(cell) == value));
    }
}
