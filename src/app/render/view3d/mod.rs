//! The 3D view.

mod building;
mod camera;
mod cells;
mod detail;
mod labels;
mod markers;
mod relief;
mod rig;
mod robot;
mod shot;

pub(super) use camera::cell_under;
pub(super) use shot::Projection3d;

pub(super) fn plugin(app: &mut bevy::app::App) {
    app.add_plugins((camera::plugin, cells::plugin, robot::plugin, markers::plugin, labels::plugin));
}
