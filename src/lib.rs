//! A short-sighted robot explores a room that it does not know, and wants to be home in few steps.
//!
//! | To | Use |
//! |---|---|
//! | Get a room | [`Room::from_text`], [`Room::open`], [`Room::built_in`], [`Generator`] |
//! | Look at it, or save it | [`Room`], [`Measures`], [`Room::save`] |
//! | List what is built in | [`BuiltInStrategy`], [`BuiltInLevel`] |
//! | Let a strategy walk, or write your own | [`explore()`], [`Strategy`] |
//! | Find the shortest tour | [`solve`] |
//! | Solve the game against a perfect adversary | [`Puzzle`] |
//! | Draw a tour or a worksheet | [`Export`] |
//!
//! ```
//! use std::time::Duration;
//! use gridrover::{Room, explore, solve, strategy};
//!
//! let room = Room::built_in("first-room")?;
//! let online = explore(&room, &mut *strategy("smart-dfs", room.lattice())?)?;
//! let offline = solve(&room, Duration::from_secs(5))?;
//! assert!(3 * online.steps() <= 4 * offline.tour.steps());
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

// The window is the only user of some shared code, and the command line of some more.
#![cfg_attr(any(not(feature = "app"), target_arch = "wasm32"), allow(dead_code, unused_imports))]

mod adversaries;
mod api;
#[cfg(feature = "app")]
mod app;
mod challenge;
#[cfg(not(target_arch = "wasm32"))]
mod cli;
#[cfg(feature = "app")]
mod drawing;
mod explore;
mod export;
mod formats;
mod grid;
mod homework;
mod i18n;
#[cfg(test)]
mod imports;
mod levels;
mod marks;
mod offline;
mod palette;
mod puzzle;
mod scenery;
mod scripts;
mod strategies;
#[cfg(test)]
mod testing;
mod worst;

#[cfg(feature = "dynamic")]
use bevy_dylib as _;

pub use api::{BuiltInLevel, BuiltInStrategy, Export, Generator, Puzzle, Solution, solve};
pub use explore::{Interrupted, Knowledge, Move, Robot, Strategy, Tour, explore};
pub use export::ExportFormat;
pub use formats::FileError;
#[cfg(not(target_arch = "wasm32"))]
pub use formats::ReadOptions;
pub use grid::generate::RoomKind;
pub use grid::{Cell, Dir, Hand, Lattice, Measures, Room};
pub use i18n::Phrase;
pub use strategies::strategy;

/// Runs the `gridrover` program: reads the process's arguments, then runs a subcommand or opens the window.
#[cfg(not(target_arch = "wasm32"))]
pub fn main() -> std::process::ExitCode {
    cli::main()
}

/// Runs the `gridrover` program in the page that `web/build` makes, or without the window its Python worker.
#[cfg(target_arch = "wasm32")]
pub fn main() -> std::process::ExitCode {
    #[cfg(feature = "app")]
    app::run_in_page();
    #[cfg(all(feature = "python", not(feature = "app")))]
    scripts::worker::serve();
    std::process::ExitCode::SUCCESS
}
