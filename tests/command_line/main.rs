//! The subcommands, run as processes. They share one test program, because each would link the whole library.

#![cfg(test)]

mod battery;
mod check;
mod compare;
mod conventions;
mod duel;
mod export;
mod files;
#[cfg(feature = "python")]
mod full_python;
mod generate;
mod program;
mod puzzle;
mod real_maps;
mod replacing;
mod run;
mod sandbox;
#[cfg(feature = "python")]
mod script;
#[path = "../../examples/snug.rs"]
mod snug;
mod solve;
mod worst;
