//! A short-sighted robot explores a room that it does not know, and wants to be home in few steps.
//!
//! This library is what the author of a strategy needs: implement [`Strategy`], and [`explore`] a [`Room`] with it.

// The window is the only user of some shared code, and the command line of some more.
#![cfg_attr(any(not(feature = "app"), target_arch = "wasm32"), allow(dead_code, unused_imports))]

mod adversaries;
#[cfg(feature = "app")]
mod app;
#[cfg(not(target_arch = "wasm32"))]
mod cli;
mod explore;
mod export;
mod formats;
mod grid;
mod i18n;
mod levels;
mod offline;
mod palette;
mod strategies;
#[cfg(test)]
mod testing;

pub use explore::{Interrupted, Knowledge, Move, Robot, Strategy, Tour, explore};
pub use formats::FileError;
pub use grid::{Cell, Dir, Lattice, Room};
pub use i18n::Phrase;
pub use strategies::strategy;

/// Runs the `gridrover` program: reads the process's arguments, then runs a subcommand or opens the window.
#[cfg(not(target_arch = "wasm32"))]
pub fn main() -> std::process::ExitCode {
    cli::main()
}

/// Runs the `gridrover` program in the page that `web/build` makes.
#[cfg(target_arch = "wasm32")]
pub fn main() -> std::process::ExitCode {
    #[cfg(feature = "app")]
    app::run_in_page();
    std::process::ExitCode::SUCCESS
}
