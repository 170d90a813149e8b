//! The only way in which anything about a room reaches the robot.

use serde::{Deserialize, Serialize};

use crate::grid::{Battery, Cell, Dir, Grid, Lattice, Room};

/// What the sensor says in one cell: the directions in which the neighbour is free.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct SensorReading(u16);

impl SensorReading {
    #[inline]
    pub fn from_fn(lattice: Lattice, cell: Cell, mut is_free: impl FnMut(Cell) -> bool) -> Self {
        Self(lattice.neighbours(cell).fold(0, |open, (dir, next)| open | u16::from(is_free(next)) << dir as u16))
    }

    #[inline]
    pub fn in_grid(grid: &Grid, cell: Cell) -> Self {
        Self::from_fn(grid.lattice(), cell, |next| grid.is_free(next))
    }

    #[inline]
    pub fn is_open(self, dir: Dir) -> bool {
        self.0 >> dir as u16 & 1 == 1
    }
}

/// A fixed room or an adversary. Cells are in the room's coordinates, which the robot never learns.
pub trait Sensor {
    /// The lattice, the start cell and the first heading.
    fn opening(&self) -> (Lattice, Cell, Dir);

    fn battery(&self) -> Option<Battery> {
        None
    }

    /// Called at the start and after every move, also in a cell that was visited before.
    fn sense(&mut self, cell: Cell) -> SensorReading;
}

impl Sensor for &Room {
    fn opening(&self) -> (Lattice, Cell, Dir) {
        (self.lattice(), self.start(), self.heading())
    }

    fn battery(&self) -> Option<Battery> {
        self.capacity()
    }

    #[inline]
    fn sense(&mut self, cell: Cell) -> SensorReading {
        SensorReading::in_grid(self.grid(), cell)
    }
}

/// A sensor with its battery replaced by the given one.
pub struct WithBattery<'a, S: ?Sized>(pub &'a mut S, pub Option<Battery>);

impl<S: Sensor + ?Sized> Sensor for WithBattery<'_, S> {
    fn opening(&self) -> (Lattice, Cell, Dir) {
        self.0.opening()
    }

    fn battery(&self) -> Option<Battery> {
        self.1
    }

    fn sense(&mut self, cell: Cell) -> SensorReading {
        self.0.sense(cell)
    }
}
