//! A level that is ready to be explored, and where it came from.

use super::RoomFacts;
use crate::app::prelude::*;
use crate::formats::Level;
use crate::levels::{self, BuiltIn, Shelf};

/// Where a level came from.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Origin {
    BuiltIn(&'static str),
    /// The user's own, under this key in the store.
    Library(String),
    /// A file, a link, a generator or unsaved work.
    Elsewhere,
}

#[derive(Clone)]
pub struct LoadedLevel {
    pub level: Arc<Level>,
    pub origin: Origin,
    pub facts: Arc<RoomFacts>,
}

impl LoadedLevel {
    pub fn new(level: Level, origin: Origin) -> Result<Self, Phrase> {
        Ok(Self { facts: RoomFacts::of(&level.plan)?, level: Arc::new(level), origin })
    }

    pub fn built_in(built_in: &'static BuiltIn) -> Result<Self, Phrase> {
        Self::new(built_in.level.clone(), Origin::BuiltIn(built_in.id))
    }

    /// The room of the first screen.
    pub fn showpiece() -> Self {
        Self::built_in(&levels::all()[0]).expect("a test holds that the built-in levels are rooms")
    }

    pub fn as_built_in(&self) -> Option<&'static BuiltIn> {
        if let Origin::BuiltIn(id) = self.origin { levels::find(id) } else { None }
    }

    /// Whether it is one of the rooms that a player is to find out for themselves.
    pub fn is_of_campaign(&self) -> bool {
        self.as_built_in().is_some_and(|built_in| built_in.shelf == Shelf::Campaign)
    }

    /// Whether both come from one loading.
    pub fn is(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.facts, &other.facts)
    }

    pub fn name(&self, language: &str) -> String {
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
        let name = self.name(language);
        let description = self.description(language);
        Level { name, description, author: self.level.author.clone(), plan: self.facts.room.plan() }
    }
}
