//! A challenge's room, and how packs and homework write it down.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use crate::formats::{self, Level};
use crate::grid::{Dir, Lattice, Plan, Room};
use crate::i18n::{Phrase, excerpt, phrase};
use crate::levels::{self, BuiltIn};
use crate::puzzle::PuzzleKind;
use crate::scenery::Scenery;

#[derive(Clone, Debug, PartialEq)]
pub enum ChallengeRoom {
    BuiltIn(&'static BuiltIn),
    Drawn(Arc<Level>),
}

impl ChallengeRoom {
    pub fn level(&self) -> &Level {
        match self {
            Self::BuiltIn(built_in) => &built_in.level,
            Self::Drawn(level) => level,
        }
    }

    pub(super) fn name(&self, language: &str) -> String {
        if let Self::BuiltIn(built_in) = self { built_in.name(language) } else { self.level().name.clone() }
    }

    pub(super) fn description(&self, language: &str) -> String {
        if let Self::BuiltIn(level) = self { level.description(language) } else { self.level().description.clone() }
    }
}

/// A room inside another file: the id of a built-in level, or rows as a level has them.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields, rename = "Task")]
pub struct WrittenRoom {
    /// The id of a built-in level. If it is given, the other fields are ignored.
    #[serde(skip_serializing_if = "String::is_empty")]
    pub level: String,
    #[serde(skip_serializing_if = "String::is_empty")]
    pub name: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub scenery: Option<Scenery>,
    pub lattice: Lattice,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub heading: Option<Dir>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub puzzle: Option<PuzzleKind>,
    pub rows: Vec<String>,
}

impl WrittenRoom {
    /// The shape of a level, whose `room` this is, with its start and its heading spelt out.
    pub fn of(level: &Level, room: &Room) -> Self {
        let doubts = level.plan.doubts.iter().copied().filter(|&cell| room.is_free(cell)).collect();
        let rows = Plan { doubts, ..room.plan() }.rows();
        Self { lattice: room.lattice(), heading: Some(room.heading()), puzzle: level.puzzle, rows, ..Self::default() }
    }

    pub fn load(&self) -> Result<ChallengeRoom, Phrase> {
        if !self.level.is_empty() {
            let unknown = || phrase!("unknown-level", id = excerpt(&self.level));
            return levels::find(&self.level).map(ChallengeRoom::BuiltIn).ok_or_else(unknown);
        }
        let mut plan = formats::plan_from_rows(&self.rows, self.lattice, self.puzzle)?;
        plan.heading = self.heading.or(plan.heading);
        let level = Level { scenery: self.scenery, puzzle: self.puzzle, ..Level::new(&self.name, plan) };
        Ok(ChallengeRoom::Drawn(Arc::new(level)))
    }
}
