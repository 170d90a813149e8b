//! The files of level editors: Tiled and LDtk. Both are layers of numbered tiles, whose names say what blocks.

mod element;
mod layers;
pub mod ldtk;
mod names;
mod outlines;
mod placement;
mod tile_data;
pub mod tiled;
mod vetting;

pub use layers::is_painted_floor;
