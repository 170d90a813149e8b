//! The 2D view. Few cells are drawn as shapes, many as one texture, so a frame's cost does not grow with the room.
//!
//! In its world a unit is a cell, x runs east and y north, and z says what lies over what.

mod camera;
mod cells;
mod labels;
mod markers;
pub mod marks;
pub mod mascot;
mod material;
mod projection;
mod raster;
mod rig;
mod robot;
mod shapes;
pub mod tiles;

pub use projection::Projection;
pub use rig::Rig2d;
pub use shapes::Shapes;

pub(super) fn plugin(app: &mut bevy::app::App) {
    app.add_plugins((material::plugin, camera::plugin, cells::plugin, raster::plugin));
    app.add_plugins((robot::plugin, markers::plugin, labels::plugin));
}
