//! The robot, what it can sense and know, the [`Strategy`] trait, and tours.

mod battery_state;
mod escort;
mod recording;
mod robot;
mod route;
mod scout;
mod sensor;
mod strategy;
#[cfg(test)]
mod tests;
mod timeline;
mod tour;
mod trips;
mod turns;
mod walk;

pub use battery_state::BatteryState;
pub use recording::Recording;
pub use robot::{Knowledge, Robot};
pub use route::Router;
pub use sensor::{Sensor, SensorReading, WithBattery};
pub use strategy::{Move, Note, Rule, Strategy};
pub use timeline::{CellLog, EventStep, Timeline};
pub use tour::{Tour, TourFault, moves_from_text, moves_to_text, path_of, trips};
pub use trips::Trips;
pub use turns::quarter_turns;
pub use walk::{Interrupted, OnMove, Phase, Recorder, Stepper, explore, explore_with};
