//! Systems that turn the rooms' and the robots' entities into pictures. They only read the simulation, and know no mode
//! and no game.
//!
//! A pane is a camera that renders into an image, which a panel shows. The cells in its view become a few meshes, and
//! a mesh is built again only when something in it has changed.
//!
//! Its modules stand in layers, in the order that `src/imports.rs` lists and tests.

// Layer 1: what is to be shown, and where.
mod draw_settings;
pub mod effects;
mod pane;
mod settings;
mod subjects;

// Layer 2: a pane's picture, and what each cell looks like in it.
mod chunk;
mod picture;
mod room_view;
mod stale;

// Layer 3: meshes that both views use.
mod model;
mod rebuild;
mod scenery;

// Layer 4: the two views.
mod picking;
pub mod view2d;
mod view3d;

// Layer 5: systems that run the panes.
mod direct_panes;
mod look;
mod open_panes;
mod quality;

// Layer 6: what is laid over the room.
mod badges;
mod reach;
mod script_marks;
mod split_cells;
mod surroundings;

#[cfg(test)]
mod tests;

pub use draw_settings::{DrawSettings, MainSettings, widened};
pub use look::{scenery_name, scenery_sign};
pub use open_panes::OpenPanes;
pub use pane::{Drag, MainPane, Pane, Panes, Placed, ShownIn, Shows};
pub use picking::Picking;
#[cfg(not(target_arch = "wasm32"))]
pub use picture::ShaderStatus;
#[cfg(test)]
pub use room_view::{CellLook, RoomViews, ShownKind};
pub use room_view::{layer_band, layer_colour};
pub use scenery::{built_wall_colours, palette_of};
pub use settings::{CameraKind, CloseUp, Look, Overlays, ResetCamera, Sight, ViewSettings};
pub use subjects::{Canvas, Preview, Reachable, Surrounded, ViewBox};

pub(super) fn plugin(app: &mut bevy::app::App) {
    app.add_plugins((settings::plugin, subjects::plugin, pane::plugin, effects::plugin));
    app.add_plugins((picture::plugin, stale::plugin));
    app.add_plugins((model::plugin, view2d::plugin, view3d::plugin));
    app.add_plugins((look::plugin, open_panes::plugin, direct_panes::plugin, quality::plugin));
    app.add_plugins((badges::plugin, reach::plugin, script_marks::plugin, split_cells::plugin, surroundings::plugin));
}
