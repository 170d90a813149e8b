//! What a challenge for a program has beyond its rooms, its words and its goal.

use serde::{Deserialize, Serialize};

use crate::i18n::{Phrase, phrase};
use crate::scripts::Script;
use crate::scripts::tiles::{ReadTiles, TileSet};

/// In bytes. Homework's codes hold no longer script.
pub const LONGEST_PROGRAM: usize = 30_000;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields, rename = "Task")]
pub struct ProgramTask {
    /// The script to begin with, which may be made with tiles.
    #[serde(skip_serializing_if = "String::is_empty")]
    pub starter: String,
    /// The tiles that are offered. With none named, all are.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub tiles: Vec<TileSet>,
    /// So many of the last rooms count, but are not shown.
    pub hidden: usize,
    /// That of a program which reaches the goal, so it also proves that one exists.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub best: Option<ProgramScore>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields, rename = "Score")]
pub struct ProgramScore {
    /// In all rooms together.
    pub steps: usize,
    /// `None` for a program that is text.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub tiles: Option<usize>,
}

impl ProgramScore {
    /// One for reaching the goal, and one each for matching the best known steps and tiles. Where the best program is
    /// text, tiles do not count.
    pub fn stars(self, best: Self) -> u8 {
        let is_short = self.steps <= best.steps;
        let is_small = best.tiles.is_none_or(|best| self.tiles.is_some_and(|own| own <= best));
        1 + u8::from(is_short) + u8::from(is_small)
    }
}

impl ProgramTask {
    pub fn is_default(&self) -> bool {
        *self == Self::default()
    }

    pub fn starter(&self) -> &str {
        if self.starter.is_empty() { Script::FIRST_SOURCE } else { &self.starter }
    }

    pub fn begins_with_tiles(&self) -> bool {
        ReadTiles::if_marked(&self.starter).is_some()
    }

    pub fn tile_sets(&self) -> &[TileSet] {
        if self.tiles.is_empty() { &TileSet::ALL } else { &self.tiles }
    }

    pub fn check(&self, rooms: usize) -> Result<(), Phrase> {
        if self.starter.len() > LONGEST_PROGRAM {
            Err(phrase!("script-too-long", most = LONGEST_PROGRAM))
        } else if self.hidden >= rooms.max(1) {
            Err(phrase!("task-all-hidden"))
        } else {
            Ok(())
        }
    }
}
