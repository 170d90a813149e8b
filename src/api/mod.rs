//! The parts of the public library that join several modules. The command line calls them too.

mod battery;
mod built_in;
mod export;
mod generate;
mod puzzle;
mod solve;

pub use built_in::{BuiltInLevel, BuiltInStrategy};
pub use export::Export;
pub use generate::Generator;
pub use puzzle::Puzzle;
pub use solve::{Solution, solve};
