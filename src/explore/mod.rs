//! The robot, what it can sense and know, the [`Strategy`] trait, and tours.

mod escort;
mod power;
mod recording;
mod robot;
mod route;
mod sensor;
mod strategy;
#[cfg(test)]
mod tests;
mod timeline;
mod tour;
mod trail;
mod trips;
mod turns;
mod walk;

pub use power::Power;
pub use recording::Recording;
pub use robot::{Knowledge, Robot};
pub use route::Router;
pub use sensor::{Reading, Sensor, WithBattery};
pub use strategy::{Move, Note, Rule, Strategy};
pub use timeline::{CellLog, Timeline, When};
pub use tour::{Tour, TourFault, moves_from_text, moves_to_text, path_of, trips};
pub use trail::{Curve, point_on};
pub use trips::Trips;
pub use turns::quarter_turns;
pub use walk::{Interrupted, OnMove, Phase, Recorder, Stepper, explore, explore_with};
