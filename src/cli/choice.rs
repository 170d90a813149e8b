//! The flags that choose a strategy.

use std::time::Duration;

use clap::builder::{PossibleValuesParser, TypedValueParser};

use super::Failure;
use crate::explore::Strategy;
use crate::grid::{Hand, Lattice, Measures};
use crate::i18n::Phrase;
use crate::strategies::bound::{self, Bound};
use crate::strategies::program::{DEFAULT_PATIENCE, Program};
use crate::strategies::{self, Entry};

/// Reads a strategy's id, and lists the ids in `--help`.
pub fn strategy_parser() -> impl TypedValueParser<Value = &'static Entry> {
    PossibleValuesParser::new(strategies::ALL.map(|entry| entry.id)).try_map(|id| Entry::named(&id))
}

fn parse_patience(text: &str) -> Result<Duration, &'static str> {
    let patience = text.parse().ok().and_then(|seconds| Duration::try_from_secs_f64(seconds).ok());
    patience.filter(|patience| !patience.is_zero()).ok_or("expected a number of seconds above 0")
}

/// A strategy that is chosen and can be started for any number of tours.
#[derive(Clone, Copy, PartialEq)]
pub enum Choice<'a> {
    BuiltIn(&'static Entry, Hand),
    Program(&'a str, Duration),
}

impl<'a> Choice<'a> {
    /// What to call the strategy in output: its id, or a program's command.
    pub fn id(self) -> &'a str {
        match self {
            Self::BuiltIn(entry, _) => entry.id,
            Self::Program(command, _) => command,
        }
    }

    /// A fresh strategy for one tour.
    pub fn start(self, lattice: Lattice) -> Result<Box<dyn Strategy>, Phrase> {
        match self {
            Self::BuiltIn(entry, hand) => entry.start_on(lattice, hand),
            Self::Program(command, patience) => Ok(Box::new(Program::start(command, patience)?)),
        }
    }

    pub fn bound(self, room: &Measures) -> Result<Bound, Phrase> {
        match self {
            Self::BuiltIn(entry, hand) => entry.bound(room, hand),
            Self::Program(..) => bound::unproven(room, Hand::Left),
        }
    }
}

/// The flags that say how a strategy is run.
#[derive(clap::Args)]
pub struct MannerFlags {
    /// Let a built-in strategy keep its right hand on the wall instead of its left
    #[arg(long)]
    mirror: bool,
    /// How long a program may take for one move [default: 10]
    #[arg(long, value_name = "SECONDS", value_parser = parse_patience)]
    patience: Option<Duration>,
}

impl MannerFlags {
    pub fn hand(&self) -> Hand {
        if self.mirror { Hand::Right } else { Hand::Left }
    }

    pub fn built_in<'a>(&self, entry: &'static Entry) -> Choice<'a> {
        Choice::BuiltIn(entry, self.hand())
    }

    pub fn program<'a>(&self, command: &'a str) -> Choice<'a> {
        Choice::Program(command, self.patience.unwrap_or(DEFAULT_PATIENCE))
    }
}

#[derive(clap::Args)]
#[command(group = clap::ArgGroup::new("explorer").args(["strategy", "program"]))]
pub struct StrategyFlags {
    /// A built-in strategy [default: rover]
    #[arg(long, short, value_name = "ID", value_parser = strategy_parser())]
    strategy: Option<&'static Entry>,
    /// A strategy of your own, such as "python3 robot.py"
    #[arg(long, value_name = "COMMAND", conflicts_with = "mirror")]
    program: Option<String>,
    #[command(flatten)]
    manner: MannerFlags,
}

impl StrategyFlags {
    pub fn choice(&self) -> Choice<'_> {
        match &self.program {
            Some(command) => self.manner.program(command),
            None => self.manner.built_in(self.strategy.unwrap_or(&strategies::ROVER)),
        }
    }

    pub fn hand(&self) -> Hand {
        self.manner.hand()
    }

    /// What to call the strategy in output. A program's command may hold any character.
    pub fn id(&self) -> &str {
        self.choice().id()
    }

    /// A fresh strategy for one tour.
    pub fn start(&self, lattice: Lattice) -> Result<Box<dyn Strategy>, Failure> {
        Ok(self.choice().start(lattice)?)
    }
}
