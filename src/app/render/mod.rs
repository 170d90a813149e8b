//! Systems that turn the room's and the robots' entities into pictures. They only read the simulation.
//!
//! A pane is a camera that renders into an image, which a panel shows. The cells in its view become a few meshes, and
//! a mesh is built again only when something in it has changed.

mod badges;
mod board;
mod chunks;
mod coach;
mod cues;

mod draw_settings;
pub mod effects;
mod look;
mod lost_steps;
mod model;
mod pane;
mod picking;
mod picture;
mod quality;
mod reach;
mod room_view;
mod scenery;
mod script_marks;
mod settings;
mod stale;
mod subjects;
#[cfg(test)]
mod tests;
pub mod view2d;
mod view3d;

pub use draw_settings::DrawSettings;
pub use look::{Look, scenery_name, scenery_shown};
pub use pane::{Drag, Pane, Panes, Placed};
pub use picking::Picking;
#[cfg(not(target_arch = "wasm32"))]
pub use picture::Compiler;
#[cfg(test)]
pub use room_view::{Kind, RoomViews};
pub use room_view::{layer_band, layer_colour};
pub use scenery::{built_wall_colours, palette_of};
pub use settings::{CameraKind, CloseUp, Overlays, ResetCamera, Sight, ViewSettings};
pub use subjects::{Canvas, PREVIEW_LANE, Preview, Reachable};

pub(super) fn plugin(app: &mut bevy::app::App) {
    app.add_plugins((settings::plugin, subjects::plugin, pane::plugin, draw_settings::plugin, picture::plugin));
    app.add_plugins((stale::plugin, view2d::plugin, view3d::plugin, effects::plugin, cues::plugin, badges::plugin));
    app.add_plugins((
        model::plugin,
        quality::plugin,
        look::plugin,
        coach::plugin,
        lost_steps::plugin,
        script_marks::plugin,
        reach::plugin,
    ));
}
