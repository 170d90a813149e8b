//! Lattices, cells, rooms, their measures, and generators. Nothing here depends on the rest of the crate.

mod cell;
mod cell_map;
pub mod generate;
mod geometry;
mod lattice;
mod layers;
mod measures;
mod obstacles;
mod raster;
mod reach;
mod room;
mod shapes;
mod sinuosity;

pub use cell::{Cell, Dir, Hand};
pub use cell_map::CellMap;
pub use geometry::Point;
pub use lattice::Lattice;
pub use layers::Layers;
pub use measures::Measures;
pub use obstacles::Obstacles;
pub use raster::{Grid, MAX_AREA, MAX_SIDE, bounding_box};
pub use reach::{BadBattery, Battery, Distances};
pub use room::{Plan, PlanFault, Room};
pub use shapes::shapes;
pub use sinuosity::{WindingSquare, winding_squares};

/// The one random generator: its output for a seed is the same on every platform.
pub type Random = rand::rngs::ChaCha8Rng;

pub fn seeded(seed: u64) -> Random {
    rand::SeedableRng::seed_from_u64(seed)
}
