//! What a robot with a battery keeps track of.

use crate::grid::{Battery, Cell, Distances, Lattice};

#[derive(Clone, Debug)]
pub struct BatteryState {
    pub battery: Battery,
    /// The steps that are left.
    pub charge: usize,
    /// From home, over the cells that are known to be free. They shrink as more is sensed.
    pub distances: Distances,
    /// How many sensed free cells are out of reach by the shortest known ways.
    pub beyond: usize,
}

impl BatteryState {
    pub(super) fn new(battery: Battery, lattice: Lattice, home: Cell) -> Self {
        Self { battery, charge: battery.steps(), distances: Distances::at(lattice, home), beyond: 0 }
    }

    #[inline]
    pub fn reaches(&self, cell: Cell) -> bool {
        self.distances.get(cell).is_some_and(|distance| self.battery.reaches(distance))
    }

    /// Whether the charge lasts for `steps` to `cell` and the shortest known way home from there.
    #[inline]
    pub fn affords(&self, steps: usize, cell: Cell) -> bool {
        self.distances.get(cell).is_some_and(|way_home| steps + way_home <= self.charge)
    }

    pub(super) fn learn_floor(&mut self, cell: Cell) {
        let is_beyond = |distance| usize::from(!self.battery.reaches(distance));
        self.distances.add(cell, |old, new| self.beyond = self.beyond + is_beyond(new) - old.map_or(0, is_beyond));
    }

    pub(super) fn spend_step(&mut self, is_home: bool) {
        self.charge = if is_home { self.battery.steps() } else { self.charge.saturating_sub(1) };
    }
}
