//! How often a tour uses each edge, and a walk that uses them that often.

use crate::grid::{Cell, CellMap, Dir, Lattice};

#[derive(Clone)]
pub struct EdgeUses {
    lattice: Lattice,
    /// Two bits for each direction.
    counts: CellMap<u32>,
}

impl EdgeUses {
    pub fn new(lattice: Lattice) -> Self {
        Self { lattice, counts: CellMap::default() }
    }

    pub fn set(&mut self, from: Cell, to: Cell, count: u8) {
        if let Some(dir) = self.lattice.dir_between(from, to) {
            self.set_towards(from, dir, count.into());
        }
    }

    pub fn between(&self, from: Cell, to: Cell) -> u8 {
        self.lattice.dir_between(from, to).map_or(0, |dir| self.towards(from, dir) as u8)
    }

    /// Counts one more use. Three uses become one, which keeps the tour closed and connected.
    pub fn pass(&mut self, from: Cell, dir: Dir) {
        self.set_towards(from, dir, self.towards(from, dir) % 2 + 1);
    }

    fn towards(&self, from: Cell, dir: Dir) -> u32 {
        self.counts.get(from) >> (2 * dir as u32) & 3
    }

    fn set_towards(&mut self, from: Cell, dir: Dir, count: u32) {
        for (cell, dir) in [(from, dir), (self.lattice.step(from, dir), dir.reverse())] {
            let counts = self.counts.get_mut(cell);
            let shift = 2 * dir as u32;
            *counts = *counts & !(3 << shift) | count << shift;
        }
    }

    /// The moves of an Euler tour, by Hierholzer's algorithm.
    pub fn walk_from(&self, mut cell: Cell) -> Vec<Dir> {
        let mut unused = self.clone();
        let mut trail = Vec::new();
        let mut moves = Vec::new();
        loop {
            let counts = unused.counts.get(cell);
            let dir = if let Some(&dir) = Dir::ALL.get(counts.trailing_zeros() as usize / 2) {
                unused.set_towards(cell, dir, unused.towards(cell, dir) - 1);
                trail.push(dir);
                dir
            } else if let Some(entry) = trail.pop() {
                moves.push(entry.reverse());
                entry.reverse()
            } else {
                return moves;
            };
            cell = self.lattice.step(cell, dir);
        }
    }
}
