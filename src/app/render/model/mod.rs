//! Meshes with height, and the one material that shades them. The 3D view shows nothing else, and the 2D view shows
//! them from above while it has a scenery.

mod aura;
mod body;
pub mod decals;
mod lighting;
mod material;
pub mod mesh;
pub mod outline;
mod space;
mod sparks;

pub use lighting::Vantage;
#[cfg(test)]
pub use material::RoomMaterial;
pub use material::{ModelWriter, Pass};
pub use space::{FLOOR_SPACING, world_position};

pub(super) fn plugin(app: &mut bevy::app::App) {
    app.add_plugins((material::plugin, lighting::plugin, outline::plugin, body::plugin, aura::plugin, sparks::plugin));
}
