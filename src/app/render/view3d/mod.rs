//! The 3D view.

mod building;
mod camera;
mod cells;
mod decals;
mod detail;
mod labels;
mod markers;
mod material;
mod mesh;
mod outline;
mod quality;
mod relief;
mod rig;
mod robot;
mod shot;
mod space;

pub(super) use camera::cell_under;
pub(super) use shot::Optics;
use space::STOREY;
pub(super) use space::in_space;

pub(super) fn plugin(app: &mut bevy::app::App) {
    app.add_plugins((material::plugin, outline::plugin, camera::plugin, quality::plugin));
    app.add_plugins((cells::plugin, robot::plugin, markers::plugin, labels::plugin));
}
