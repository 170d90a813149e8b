//! The command line: one subcommand a file.

mod check;
mod choice;
mod compare;
#[cfg(all(windows, feature = "app"))]
mod console;
mod convert;
mod duel;
mod export;
mod generate;
mod info;
mod input;
mod levels;
mod output;
mod puzzle;
mod run;
mod saving;
mod script;
mod solve;
#[cfg(feature = "app")]
mod window;
mod worst;

use std::process::ExitCode;

use clap::{Parser, Subcommand};

use crate::formats::FileError;
use crate::i18n::Phrase;

/// A short-sighted robot explores a room that it does not know. Without a command, the window opens.
#[derive(Parser)]
#[command(name = "gridrover", version, args_conflicts_with_subcommands = true)]
struct Cli {
    #[command(subcommand)]
    command: Option<Command>,
    #[cfg(feature = "app")]
    #[command(flatten)]
    window: window::Arguments,
}

#[derive(Subcommand)]
enum Command {
    /// List the built-in rooms
    Levels(levels::Arguments),
    /// Measure a room
    Info(info::Arguments),
    /// Let a strategy explore a room
    Run(run::Arguments),
    /// Find the shortest tour of a room that is known in advance
    Solve(solve::Arguments),
    /// Let a strategy face a room that is decided as it walks
    Duel(duel::Arguments),
    /// Solve a puzzle with cells in doubt or a trap, or make one from a seed
    Puzzle(puzzle::Arguments),
    /// Search for the small room in which a strategy does worst
    Worst(worst::Arguments),
    /// Tabulate strategies over many rooms
    Compare(compare::Arguments),
    /// Make a room from a seed
    Generate(generate::Arguments),
    /// Save a room in another format
    Convert(convert::Arguments),
    /// Draw a tour as SVG, PNG, GIF, TikZ or PDF
    Export(export::Arguments),
    /// Walk the tours that a class has handed in, and tabulate them
    Check(check::Arguments),
    #[cfg(feature = "python")]
    #[command(name = crate::scripts::SUBCOMMAND, hide = true)]
    PythonWorker,
}

#[derive(Debug, thiserror::Error)]
enum Failure {
    /// Exit code 1.
    #[error("{0}")]
    BadInput(#[from] Phrase),
    /// Exit code 1.
    #[error("{0}")]
    BadFile(#[from] FileError),
    /// Exit code 2.
    #[error("{0}")]
    Usage(Phrase),
}

pub fn main() -> ExitCode {
    #[cfg(all(windows, feature = "app"))]
    {
        console::attach();
        // A message box would block the restart of an exhibit.
        if console::is_missing() && !window::has_parent() {
            return execute_without_console();
        }
    }
    match execute(Cli::parse()) {
        Ok(()) => ExitCode::SUCCESS,
        Err(failure) => {
            output::tell(format_args!("error: {failure}"));
            ExitCode::from(if matches!(failure, Failure::Usage(_)) { 2 } else { 1 })
        }
    }
}

/// Shows errors and panics in a message box.
#[cfg(all(windows, feature = "app"))]
fn execute_without_console() -> ExitCode {
    let outcome = std::panic::catch_unwind(|| {
        let call = Cli::try_parse().map_err(|error| Phrase::from(error.to_string()))?;
        execute(call).map_err(|failure| match failure {
            Failure::BadInput(cause) | Failure::Usage(cause) => cause,
            Failure::BadFile(error) => error.phrase(),
        })
    });
    let crash = |panic: Box<_>| crate::i18n::phrase!("window-failed.crash", cause = crate::app::message_of(&*panic));
    match outcome.map_err(crash).flatten() {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            console::show_box(&error);
            ExitCode::FAILURE
        }
    }
}

fn execute(call: Cli) -> Result<(), Failure> {
    match call.command {
        Some(Command::Levels(arguments)) => levels::execute(arguments),
        Some(Command::Info(arguments)) => info::execute(arguments),
        Some(Command::Run(arguments)) => run::execute(arguments),
        Some(Command::Solve(arguments)) => solve::execute(arguments),
        Some(Command::Duel(arguments)) => duel::execute(arguments),
        Some(Command::Puzzle(arguments)) => puzzle::execute(arguments),
        Some(Command::Compare(arguments)) => compare::execute(arguments),
        Some(Command::Generate(arguments)) => generate::execute(arguments),
        Some(Command::Convert(arguments)) => convert::execute(arguments),
        Some(Command::Export(arguments)) => export::execute(arguments),
        Some(Command::Check(arguments)) => check::execute(arguments),
        Some(Command::Worst(arguments)) => worst::execute(arguments),
        #[cfg(feature = "python")]
        Some(Command::PythonWorker) => {
            crate::scripts::worker::serve().map_err(|error| Phrase::from(error.to_string()).into())
        }
        #[cfg(feature = "app")]
        None => window::execute(call.window),
        #[cfg(not(feature = "app"))]
        None => Err(Failure::Usage(crate::i18n::phrase!("no-window"))),
    }
}
