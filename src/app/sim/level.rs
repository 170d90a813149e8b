//! A level that is ready to be explored, and where it came from.

use super::RoomFacts;
use crate::app::prelude::*;
use crate::drawing::{Piece, Turn};
use crate::formats::Level;
use crate::grid::{Battery, Plan};
use crate::levels::{self, BuiltIn, Shelf};

/// Larger rooms are not turned, since nobody learns them by heart.
const LARGEST_TURNED: usize = 10_000;

/// Where a level came from.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Origin {
    BuiltIn(&'static str),
    /// The user's own, under this key in the store.
    Library(String),
    /// Unsaved work.
    Drawn,
    /// A room of an endless run, counted from 1.
    Endless {
        seed: u32,
        number: u32,
    },
    /// A pack, or a link to a game: somebody means it to be played.
    Sent,
    /// A file, a link or a generator.
    Elsewhere,
}

#[derive(Clone)]
pub struct LoadedLevel {
    pub level: Arc<Level>,
    pub origin: Origin,
    pub facts: Arc<RoomFacts>,
    /// Whether `facts` describe the room turned or mirrored for a retry.
    is_turned: bool,
}

impl LoadedLevel {
    pub fn new(level: Level, origin: Origin) -> Result<Self, Phrase> {
        Ok(Self { facts: RoomFacts::of(&level.plan)?, level: Arc::new(level), origin, is_turned: false })
    }

    pub fn built_in(built_in: &'static BuiltIn) -> Result<Self, Phrase> {
        Self::new(built_in.level.clone(), Origin::BuiltIn(built_in.id))
    }

    pub fn endless(seed: u32, number: u32) -> Result<Self, Phrase> {
        Self::new(levels::endless::room(seed, number), Origin::Endless { seed, number })
    }

    /// The room that is shown until another is chosen.
    pub fn showpiece() -> Self {
        Self::built_in(&levels::all()[0]).expect("a test holds that the built-in levels are rooms")
    }

    pub fn as_built_in(&self) -> Option<&'static BuiltIn> {
        if let Origin::BuiltIn(id) = self.origin { levels::find(id) } else { None }
    }

    pub fn is_on(&self, shelf: Shelf) -> bool {
        self.as_built_in().is_some_and(|built_in| built_in.shelf == shelf)
    }

    /// Whether it is one of the rooms that a player is to find out for themselves.
    pub fn is_secret(&self) -> bool {
        self.is_on(Shelf::Campaign) || matches!(self.origin, Origin::Endless { .. } | Origin::Sent)
    }

    pub fn is_users_own(&self) -> bool {
        matches!(self.origin, Origin::Library(_) | Origin::Drawn)
    }

    pub fn scenery(&self) -> Scenery {
        self.level.scenery.unwrap_or(Scenery::usual_on(self.level.plan.grid.lattice()))
    }

    /// The room as it was made, and then turned or mirrored in these ways.
    pub fn turned(&self, turns: &[Turn]) -> Self {
        let is_turned = !turns.is_empty();
        if self.facts.room.cells() > LARGEST_TURNED || !is_turned && !self.is_turned {
            return self.clone();
        }
        let plan = match self.level.plan.room().ok().and_then(|room| Piece::of_plan(room.plan())) {
            Some(piece) if is_turned => {
                Plan { battery: self.battery(), ..turns.iter().fold(piece, |piece, &turn| piece.turned(turn)).plan() }
            }
            _ => self.level.plan.clone(),
        };
        RoomFacts::of(&plan).map_or_else(|_| self.clone(), |facts| Self { facts, is_turned, ..self.clone() })
    }

    /// The room as it was made.
    pub fn upright(&self) -> Self {
        self.turned(&[])
    }

    pub fn battery(&self) -> Option<Battery> {
        self.level.plan.battery
    }

    /// The same room with another battery, or none. It is then no longer what the library holds.
    pub fn with_battery(&self, battery: Option<Battery>) -> Result<Self, Phrase> {
        if battery == self.battery() {
            return Ok(self.clone());
        }
        let mut level = Level::clone(&self.level);
        level.plan.battery = battery;
        Self::new(level, if let Origin::Library(_) = self.origin { Origin::Elsewhere } else { self.origin.clone() })
    }

    /// Whether it is turned or mirrored for a retry.
    pub fn is_turned(&self) -> bool {
        self.is_turned
    }

    /// Whether it is a built-in or endless level whose battery the user has changed.
    pub fn is_refitted(&self) -> bool {
        matches!(self.origin, Origin::BuiltIn(_) | Origin::Endless { .. })
            && self.battery() != self.as_built_in().and_then(|built_in| built_in.level.plan.battery)
    }

    /// Whether both are clones of one loaded level. The same level loaded twice does not count.
    pub fn is(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.facts, &other.facts)
    }

    pub fn name(&self, language: &str) -> String {
        if let Origin::Endless { seed, number } = self.origin {
            return phrase!("endless-room", seed = seed, number = number).say(language);
        }
        match self.as_built_in() {
            Some(built_in) => built_in.name(language),
            None if self.level.name.is_empty() => phrase!("untitled").say(language),
            None => self.level.name.clone(),
        }
    }

    pub fn description(&self, language: &str) -> String {
        self.as_built_in().map_or_else(|| self.level.description.clone(), |built_in| built_in.description(language))
    }

    /// The level as it is walked: only what the start can reach, with start and heading spelt out.
    pub fn as_walked(&self, language: &str) -> Level {
        let (name, description) = (self.name(language), self.description(language));
        let (author, scenery) = (self.level.author.clone(), self.level.scenery);
        let doubts = self.level.plan.doubts.iter().copied().filter(|&cell| self.facts.room.is_free(cell)).collect();
        let plan = Plan { doubts, ..self.facts.room.plan() };
        Level { name, description, author, scenery, puzzle: self.level.puzzle, plan }
    }
}
