//! The flags that choose a strategy.

use std::path::PathBuf;
use std::sync::OnceLock;
use std::time::Duration;

use clap::builder::{PossibleValuesParser, TypedValueParser};

use super::Failure;
use super::script::{EchoPrints, ScriptFile};
use crate::explore::Strategy;
use crate::grid::{Hand, Lattice, Measures, Room};
use crate::i18n::Phrase;
use crate::scripts::{self, ScriptRoom, ScriptWalk};
use crate::strategies::bound::{self, Bound};
use crate::strategies::program::{DEFAULT_MOVE_TIMEOUT, Program};
use crate::strategies::{self, StrategyInfo};

pub fn strategy_parser() -> impl TypedValueParser<Value = &'static StrategyInfo> {
    PossibleValuesParser::new(strategies::ALL.map(|entry| entry.id)).try_map(|id| StrategyInfo::named(&id))
}

fn parse_patience(text: &str) -> Result<Duration, &'static str> {
    let patience = text.parse().ok().and_then(|seconds| Duration::try_from_secs_f64(seconds).ok());
    patience.filter(|patience| !patience.is_zero()).ok_or("expected a number of seconds above 0")
}

#[derive(Clone, Copy, PartialEq)]
pub enum Choice<'a> {
    BuiltIn(&'static StrategyInfo, Hand),
    Program(&'a str, Duration),
    Script(&'a ScriptFile, Duration),
}

/// What happens to a script's `print` output.
#[derive(Clone, Copy, PartialEq)]
pub enum Prints {
    Shown,
    Dropped,
}

impl<'a> Choice<'a> {
    /// What to call the strategy in output: its id, a program's command, or a script's path.
    pub fn id(self) -> &'a str {
        match self {
            Self::BuiltIn(entry, _) => entry.id,
            Self::Program(command, _) => command,
            Self::Script(file, _) => &file.path,
        }
    }

    /// What a tour file calls the strategy.
    pub fn author(self) -> &'static str {
        match self {
            Self::BuiltIn(entry, _) => entry.id,
            Self::Program(..) => "program",
            Self::Script(..) => "script",
        }
    }

    /// A fresh strategy for one tour. Only a script needs the `place`.
    pub fn start(
        self,
        lattice: Lattice,
        place: impl FnOnce() -> ScriptRoom,
        prints: Prints,
    ) -> Result<Box<dyn Strategy>, Phrase> {
        match self {
            Self::BuiltIn(entry, hand) => entry.start_on(lattice, hand),
            Self::Program(command, patience) => Ok(Box::new(Program::start(command, patience)?)),
            Self::Script(file, patience) => {
                let walk = ScriptWalk::start(&file.script, place(), patience)?;
                Ok(if prints == Prints::Shown { Box::new(EchoPrints::new(walk)) } else { Box::new(walk) })
            }
        }
    }

    pub fn start_in(self, room: &Room, prints: Prints) -> Result<Box<dyn Strategy>, Phrase> {
        self.start(room.lattice(), || ScriptRoom::room(room), prints)
    }

    pub fn hand(self) -> Hand {
        if let Self::BuiltIn(_, hand) = self { hand } else { Hand::Left }
    }

    pub fn bound(self, room: &Measures) -> Result<Bound, Phrase> {
        match self {
            Self::BuiltIn(entry, hand) => entry.bound(room, hand),
            Self::Program(..) | Self::Script(..) => bound::unproven(room, Hand::Left),
        }
    }
}

#[derive(clap::Args)]
pub struct RunFlags {
    /// Let a built-in strategy keep its right hand on the wall instead of its left
    #[arg(long)]
    mirror: bool,
    /// How long a program or a script may take for one move [default: 10 for a program, 3 for a script]
    #[arg(long, value_name = "SECONDS", value_parser = parse_patience)]
    patience: Option<Duration>,
}

impl RunFlags {
    fn hand(&self) -> Hand {
        if self.mirror { Hand::Right } else { Hand::Left }
    }

    pub fn built_in<'a>(&self, entry: &'static StrategyInfo) -> Choice<'a> {
        Choice::BuiltIn(entry, self.hand())
    }

    pub fn program<'a>(&self, command: &'a str) -> Choice<'a> {
        Choice::Program(command, self.patience.unwrap_or(DEFAULT_MOVE_TIMEOUT))
    }

    pub fn script<'a>(&self, file: &'a ScriptFile) -> Choice<'a> {
        Choice::Script(file, self.patience.unwrap_or(scripts::DEFAULT_MOVE_TIMEOUT))
    }
}

#[derive(clap::Args)]
#[command(group = clap::ArgGroup::new("explorer").args(["strategy", "program", "script"]))]
pub struct StrategyFlags {
    /// A built-in strategy [default: rover]
    #[arg(long, short, value_name = "ID", value_parser = strategy_parser())]
    strategy: Option<&'static StrategyInfo>,
    /// A strategy of your own, such as "python3 robot.py"
    #[arg(long, value_name = "COMMAND", conflicts_with = "mirror")]
    program: Option<String>,
    /// A Python script of your own, which needs nothing installed
    #[arg(long, value_name = "FILE", conflicts_with = "mirror")]
    script: Option<PathBuf>,
    #[arg(skip)]
    script_file: OnceLock<ScriptFile>,
    #[command(flatten)]
    run: RunFlags,
}

impl StrategyFlags {
    /// Reads the script, if there is one.
    pub fn choice(&self) -> Result<Choice<'_>, Failure> {
        Ok(match (&self.program, &self.script) {
            (Some(command), _) => self.run.program(command),
            (_, Some(path)) => {
                let file = ScriptFile::read(path)?;
                self.run.script(self.script_file.get_or_init(|| file))
            }
            _ => self.run.built_in(self.strategy.unwrap_or(&strategies::ROVER)),
        })
    }
}
