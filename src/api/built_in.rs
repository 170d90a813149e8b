//! The strategies and levels that come with Gridrover.

use std::fmt;

use crate::explore::Strategy;
use crate::grid::{Hand, Lattice, Room};
use crate::i18n::{Phrase, excerpt, phrase};
use crate::levels;
use crate::strategies::{self, StrategyInfo};

/// A strategy that comes with Gridrover, which can be started for any number of tours.
///
/// ```
/// use gridrover::{BuiltInStrategy, Dir, Hand, Lattice, Room, explore};
///
/// assert!(BuiltInStrategy::all().any(|strategy| strategy.id() == "rover"));
///
/// let fork = Room::from_text(".v.", Lattice::Square)?;
/// let dfs = BuiltInStrategy::named("dfs")?;
/// for (hand, first_move) in [(Hand::Left, Dir::E), (Hand::Right, Dir::W)] {
///     let tour = explore(&fork, &mut *dfs.start(fork.lattice(), hand)?)?;
///     assert_eq!(tour.moves()[0], first_move);
/// }
///
/// let spiral = BuiltInStrategy::named("spiral-stc")?;
/// assert!(!spiral.supports(Lattice::Hex) && spiral.start(Lattice::Hex, Hand::Left).is_err());
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Copy)]
pub struct BuiltInStrategy(&'static StrategyInfo);

impl BuiltInStrategy {
    /// Every built-in strategy.
    pub fn all() -> impl Iterator<Item = Self> {
        strategies::ALL.into_iter().map(Self)
    }

    /// The strategy with this id.
    ///
    /// # Errors
    /// There is no such strategy. The error lists those that there are.
    pub fn named(id: &str) -> Result<Self, Phrase> {
        StrategyInfo::named(id).map(Self)
    }

    /// What the command line calls it, such as `smart-dfs`.
    pub fn id(self) -> &'static str {
        self.0.id
    }

    /// Its name for people, in English.
    pub fn name(self) -> String {
        self.0.name().to_string()
    }

    /// What it does, in English.
    pub fn description(self) -> String {
        phrase!(format!("strategy-{}.about", self.0.id)).to_string()
    }

    /// Whether it is made for `lattice`.
    pub fn supports(self, lattice: Lattice) -> bool {
        self.0.lattices.contains(&lattice)
    }

    /// A fresh strategy for one tour of a room on `lattice`, which keeps `hand` on the wall.
    ///
    /// # Errors
    /// It is not made for the lattice.
    pub fn start(self, lattice: Lattice, hand: Hand) -> Result<Box<dyn Strategy>, Phrase> {
        self.0.start_on(lattice, hand)
    }
}

impl fmt::Debug for BuiltInStrategy {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("BuiltInStrategy").field(&self.id()).finish()
    }
}

/// A level that comes with Gridrover. [`Room::built_in`] gives its room.
///
/// ```
/// use gridrover::{BuiltInLevel, Room};
///
/// assert!(BuiltInLevel::all().any(|level| level.id() == "honeycomb" && level.name() == "Honeycomb"));
/// for level in BuiltInLevel::all() {
///     assert!(Room::built_in(level.id())?.cells() > 1);
/// }
/// assert_eq!(Room::built_in("attic").unwrap_err().to_string(), "there is no built-in level “attic”");
/// # Ok::<(), gridrover::Phrase>(())
/// ```
#[derive(Clone, Copy)]
pub struct BuiltInLevel(&'static levels::BuiltIn);

impl BuiltInLevel {
    /// Every built-in level.
    pub fn all() -> impl Iterator<Item = Self> {
        levels::all().iter().map(Self)
    }

    /// What the command line calls it, such as `first-room`.
    pub fn id(self) -> &'static str {
        self.0.id
    }

    /// Its name for people, in English.
    pub fn name(self) -> String {
        self.0.level.name.clone()
    }

    /// What it shows, in English.
    pub fn description(self) -> String {
        self.0.level.description.clone()
    }
}

impl fmt::Debug for BuiltInLevel {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("BuiltInLevel").field(&self.id()).finish()
    }
}

impl Room {
    /// The room of the [`BuiltInLevel`] with this id.
    ///
    /// # Errors
    /// There is no such level.
    pub fn built_in(id: &str) -> Result<Self, Phrase> {
        let built_in = levels::find(id).ok_or_else(|| phrase!("unknown-level", id = excerpt(id)))?;
        Ok(built_in.level.plan.room()?)
    }
}
