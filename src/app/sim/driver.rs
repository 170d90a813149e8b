//! Who chooses a robot's moves: a strategy, a program, a script, a recording or a person.

use crate::app::prelude::*;
use crate::explore::{Move, Recording, Robot, Strategy};
use crate::formats::TourFile;
use crate::scripts::Script;
use crate::strategies::{ROVER, StrategyInfo};

#[derive(Component, Clone, Debug, PartialEq)]
pub enum Driver {
    Strategy(&'static StrategyInfo),
    /// A command that the user typed or passed as a flag. No file or link can set one.
    #[cfg(not(target_arch = "wasm32"))]
    Program(String),
    Script(Script),
    /// Moves that are known, and who made them: `optimal`, `offline`, `player`, or what a tour file says.
    Recording {
        author: String,
        moves: Arc<[Dir]>,
    },
    /// The same under a name of its own: a pupil's, or one from a slide.
    Named {
        name: Phrase,
        moves: Arc<[Dir]>,
    },
    Player,
}

impl Driver {
    /// The solver's tour.
    pub fn solved(moves: Arc<[Dir]>, is_optimal: bool) -> Self {
        Self::Recording { author: if is_optimal { "optimal" } else { "offline" }.into(), moves }
    }

    /// Its moves, if they are known beforehand.
    pub fn recorded(&self) -> Option<&Arc<[Dir]>> {
        match self {
            Self::Recording { moves, .. } | Self::Named { moves, .. } => Some(moves),
            _ => None,
        }
    }

    /// Whether its tour was planned with the map.
    pub fn has_map(&self) -> bool {
        TourFile::is_planned_by(self.id())
    }

    /// Whether it can walk on this lattice.
    pub fn suits(&self, lattice: Lattice) -> bool {
        self.entry().is_none_or(|entry| entry.lattices.contains(&lattice))
    }

    /// Itself, or Rover on a lattice that it is not made for.
    pub fn or_stand_in(&self, lattice: Lattice) -> Self {
        if self.suits(lattice) { self.clone() } else { Self::Strategy(&ROVER) }
    }

    /// Starts its strategy. There is none for a person (see [`Player`](super::player::Player)), nor for a script, which
    /// is started once its room is known.
    pub fn start(&self, lattice: Lattice, hand: Hand) -> Option<Box<dyn Strategy>> {
        let started = match self {
            Self::Strategy(entry) => entry.check_lattice(lattice).map(|()| entry.start(hand)),
            #[cfg(not(target_arch = "wasm32"))]
            Self::Program(command) => {
                use crate::strategies::program::{DEFAULT_MOVE_TIMEOUT, Program};
                Program::start(command, DEFAULT_MOVE_TIMEOUT).map(|program| Box::new(program) as _)
            }
            Self::Recording { moves, .. } | Self::Named { moves, .. } => Ok(Box::new(Recording(moves.to_vec())) as _),
            Self::Player | Self::Script(_) => return None,
        };
        Some(started.unwrap_or_else(|cause| Box::new(Stalled(cause))))
    }

    /// What a tour file calls it.
    pub fn id(&self) -> &str {
        match self {
            Self::Strategy(entry) => entry.id,
            #[cfg(not(target_arch = "wasm32"))]
            Self::Program(_) => "program",
            Self::Recording { author, .. } => author,
            Self::Named { .. } => "recording",
            Self::Script(_) => "script",
            Self::Player => "player",
        }
    }

    pub fn entry(&self) -> Option<&'static StrategyInfo> {
        if let Self::Strategy(entry) = self { Some(entry) } else { None }
    }

    pub fn script(&self) -> Option<&Script> {
        if let Self::Script(script) = self { Some(script) } else { None }
    }

    fn message(&self) -> String {
        match (self, self.id()) {
            (Self::Strategy(_), id) => format!("strategy-{id}"),
            (_, id @ ("optimal" | "offline" | "player" | "program" | "script")) => format!("driver-{id}"),
            _ => "driver-recording".into(),
        }
    }

    pub fn name(&self) -> Phrase {
        match self {
            Self::Named { name, .. } => name.clone(),
            Self::Script(script) => script.name.as_str().into(),
            _ => phrase!(self.message()),
        }
    }

    pub fn about(&self) -> Phrase {
        if let Self::Named { .. } = self { phrase!("driver-named") } else { phrase!(self.message() + ".about") }
    }
}

/// Stands in for a strategy that could not be started or was stopped, and says why at the next move.
pub(super) struct Stalled(pub Phrase);

impl Strategy for Stalled {
    fn decide(&mut self, _: &Robot) -> Result<Move, Phrase> {
        Err(self.0.clone())
    }
}
