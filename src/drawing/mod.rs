//! The drawing, its history and the tools. Nothing here knows of egui or Bevy.

mod history;
mod piece;
pub mod repair;
pub mod shapes;
mod sheet;
#[cfg(test)]
mod tests;
mod toolbox;

pub use history::{Drawing, Start};
pub use piece::{Piece, Turn};
pub use sheet::GrowingGrid;
pub use toolbox::{Tool, Toolbox};
