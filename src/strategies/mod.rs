//! The online strategies, one a file, and the one list of them.

mod bounce;
pub mod bound;
mod boundary_first;
mod cell_explore;
mod dfs;
mod journey;
mod nearest;
#[cfg(not(target_arch = "wasm32"))]
pub mod program;
mod rover;
mod smart_dfs;
mod spiral_stc;
#[cfg(test)]
mod tests;

pub use bounce::BOUNCE;
pub use boundary_first::BOUNDARY_FIRST;
pub use cell_explore::{CELL_EXPLORE, CELL_EXPLORE_SHORTCUT};
pub use dfs::DFS;
pub use nearest::NEAREST;
pub use rover::ROVER;
pub use smart_dfs::{IGNORE_SPLITS, SMART_DFS};
pub use spiral_stc::{SPIRAL_STC, spiral_anchor};

use serde::{Deserialize, Deserializer, Serialize, Serializer};

use crate::explore::{Rule, Strategy};
use crate::grid::{Hand, Lattice, Measures};
use crate::i18n::{Phrase, excerpt, phrase};

/// A built-in strategy. The message `strategy-<id>` is its name, and its `.about` says what it does.
#[derive(Debug)]
pub struct StrategyInfo {
    pub id: &'static str,
    pub lattices: &'static [Lattice],
    /// Its pseudocode, in reading order.
    pub rules: &'static [&'static Rule],
    bound: bound::BoundRule,
    start: fn(Hand) -> Box<dyn Strategy>,
}

pub const ALL: [&StrategyInfo; 9] =
    [&DFS, &SMART_DFS, &CELL_EXPLORE, &CELL_EXPLORE_SHORTCUT, &SPIRAL_STC, &NEAREST, &BOUNDARY_FIRST, &ROVER, &BOUNCE];

/// The strategies that are compared by default. `bounce` takes so many steps that it would dwarf the others.
pub fn planners() -> impl Iterator<Item = &'static StrategyInfo> {
    ALL.into_iter().filter(|&entry| entry != &BOUNCE)
}

impl PartialEq for StrategyInfo {
    fn eq(&self, other: &Self) -> bool {
        self.id == other.id
    }
}

impl Eq for StrategyInfo {}

/// Files name a strategy by its id.
impl Serialize for StrategyInfo {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(self.id)
    }
}

impl<'de> Deserialize<'de> for &'static StrategyInfo {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        StrategyInfo::named(&String::deserialize(deserializer)?).map_err(serde::de::Error::custom)
    }
}

impl StrategyInfo {
    pub fn named(id: &str) -> Result<&'static Self, Phrase> {
        ALL.into_iter()
            .find(|entry| entry.id == id)
            .ok_or_else(|| phrase!("unknown-strategy", id = excerpt(id), known = ALL.map(|entry| entry.id).join(", ")))
    }

    /// Like `named`, but slides and links may also name `ignore-splits`, which exists only for teaching.
    pub fn on_stage(id: &str) -> Result<&'static Self, Phrase> {
        if id == IGNORE_SPLITS.id { Ok(&IGNORE_SPLITS) } else { Self::named(id) }
    }

    pub fn name(&self) -> Phrase {
        phrase!(format!("strategy-{}", self.id))
    }

    pub fn battery_rules(&self) -> &'static [&'static Rule] {
        if *self == ROVER {
            rover::BATTERY_RULES
        } else if *self == NEAREST {
            &[&Rule::RECHARGE]
        } else {
            &[&Rule::RECHARGE, &Rule::RESUME, &Rule::SCOUT, &Rule::MOP_UP]
        }
    }

    /// Refuses a lattice that the strategy is not made for, with the reason.
    pub fn check_lattice(&self, lattice: Lattice) -> Result<(), Phrase> {
        if self.lattices.contains(&lattice) {
            return Ok(());
        }
        let reason = phrase!(format!("strategy-{}.needs", self.id));
        Err(phrase!("wrong-lattice", id = self.id, lattice = lattice.name(), reason = reason))
    }

    /// A fresh state machine, for a lattice that [`check_lattice`](Self::check_lattice) accepts.
    pub fn start(&self, hand: Hand) -> Box<dyn Strategy> {
        (self.start)(hand)
    }

    /// A fresh state machine, unless the strategy is not made for `lattice`.
    pub fn start_on(&self, lattice: Lattice, hand: Hand) -> Result<Box<dyn Strategy>, Phrase> {
        self.check_lattice(lattice).map(|()| self.start(hand))
    }

    pub fn bound(&self, room: &Measures, hand: Hand) -> Result<bound::Bound, Phrase> {
        if room.has_battery { Err(phrase!("no-bound-battery")) } else { (self.bound)(room, hand) }
    }
}

/// The built-in strategy with this id, such as `smart-dfs`, ready for one tour on `lattice`.
///
/// It is left-handed. [`BuiltInStrategy`](crate::BuiltInStrategy) lists the ids, and offers either hand.
///
/// # Errors
/// There is no such strategy, or it is not made for the lattice.
pub fn strategy(id: &str, lattice: Lattice) -> Result<Box<dyn Strategy>, Phrase> {
    StrategyInfo::named(id)?.start_on(lattice, Hand::Left)
}
