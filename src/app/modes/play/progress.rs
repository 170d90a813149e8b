//! The player's best scores, kept in a versioned file.

use std::collections::{BTreeMap, BTreeSet};

use serde::{Deserialize, Serialize};

use crate::app::files::backup::ProgressFile;
use crate::app::platform::store::{KeepInStore, Storable, merged_value};
use crate::app::prelude::*;
use crate::app::sim::{LoadedLevel, Origin};
use crate::formats::{self, FileError};

const KEY: &str = "progress.ron";
/// Version 2 has one score for each level, and adds crowns, attempts and the endless run.
const VERSION: u32 = 2;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Score {
    pub steps: usize,
    pub stars: u8,
}

/// By [`key_of`] the level.
#[derive(Resource, Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Progress {
    version: u32,
    #[serde(alias = "unaided")]
    best: BTreeMap<String, Score>,
    /// Version 1 kept runs with undo or hints apart.
    #[serde(skip_serializing)]
    assisted: BTreeMap<String, Score>,
    /// Three stars at first sight.
    crowns: BTreeSet<String>,
    /// How often the player has set off.
    attempts: BTreeMap<String, u32>,
    /// The seed of the endless run that was played last.
    pub endless: Option<u32>,
}

/// Something to keep about a level.
#[derive(Event)]
pub struct Record {
    pub key: String,
    pub entry: Entry,
}

#[derive(Clone, Copy)]
pub enum Entry {
    Attempts(u32),
    Score { score: Score, is_crowned: bool },
    Endless { seed: u32 },
}

pub(super) fn plugin(app: &mut App) {
    app.keep_resource::<Progress>().add_observer(record).add_observer(restore);
}

impl Storable for Progress {
    const FOLDER: &str = "";

    fn stem(&self) -> String {
        "progress".into()
    }

    fn is_stored_at(key: &str) -> bool {
        key == KEY
    }

    fn from_stored(key: &str, bytes: &[u8]) -> Result<Self, FileError> {
        let mut progress = Self::default();
        progress.merge(formats::read_versioned(key, bytes, VERSION)?);
        Ok(progress)
    }

    fn to_stored(&self) -> String {
        formats::to_ron(&Self { version: VERSION, ..self.clone() })
    }

    fn merged(base: &Self, ours: &Self, theirs: &Self) -> Option<Self> {
        let endless = merged_value(&base.endless, &ours.endless, &theirs.endless).unwrap_or(ours.endless);
        let mut merged = Self { endless, ..ours.clone() };
        merged.merge(theirs.clone());
        Some(merged)
    }
}

pub fn key_in_endless(seed: u32, number: u32) -> String {
    format!("endless-{seed}-{number}")
}

/// A built-in level's id. The user's levels go by their shape as it was made, so that an edited one starts afresh.
pub fn key_of(loaded: &LoadedLevel) -> String {
    match loaded.origin {
        _ if loaded.is_refitted() => {}
        Origin::BuiltIn(id) => return id.into(),
        Origin::Endless { seed, number } => return key_in_endless(seed, number),
        _ => {}
    }
    let room = loaded.at_attempt(0).facts.room.clone();
    let battery = room.battery().map(|steps| format!(" {steps}")).unwrap_or_default();
    let picture = format!("{} {} {}{battery}", room.lattice().name(), room.heading(), room.plan().rows().join("/"));
    // FNV-1a: unlike the standard library's hashers, it will be the same in every release.
    let hash = picture
        .bytes()
        .fold(0xcbf2_9ce4_8422_2325_u64, |hash, byte| (hash ^ u64::from(byte)).wrapping_mul(0x0100_0000_01b3));
    format!("room-{hash:016x}")
}

impl Progress {
    pub fn best(&self, key: &str) -> Option<Score> {
        self.best.get(key).copied()
    }

    pub fn has_crown(&self, key: &str) -> bool {
        self.crowns.contains(key)
    }

    /// A level that was finished before attempts were counted has had one.
    pub fn attempts(&self, key: &str) -> u32 {
        self.attempts.get(key).copied().unwrap_or(self.best.contains_key(key).into())
    }

    pub fn has_finished_any(&self) -> bool {
        !self.best.is_empty()
    }

    fn merge(&mut self, stored: Self) {
        let scores = stored.best.into_iter().chain(stored.assisted);
        scores.for_each(|(key, score)| self.enter(key, Entry::Score { score, is_crowned: false }));
        stored.attempts.into_iter().for_each(|(key, count)| self.enter(key, Entry::Attempts(count)));
        self.crowns.extend(stored.crowns);
        self.endless = self.endless.or(stored.endless);
    }

    /// Nothing that was earned is ever lowered.
    fn enter(&mut self, key: String, entry: Entry) {
        match entry {
            Entry::Attempts(count) => {
                let attempts = self.attempts.entry(key).or_default();
                *attempts = count.max(*attempts);
            }
            Entry::Score { score, is_crowned } => {
                self.crowns.extend(is_crowned.then(|| key.clone()));
                let best = self.best.entry(key).or_insert(score);
                *best = Score { steps: best.steps.min(score.steps), stars: best.stars.max(score.stars) };
            }
            Entry::Endless { seed } => self.endless = Some(seed),
        }
    }
}

fn record(new: On<Record>, mut progress: ResMut<Progress>) {
    progress.enter(new.key.clone(), new.entry);
}

fn restore(file: On<ProgressFile>, mut progress: ResMut<Progress>, mut commands: Commands) {
    if let Some(restored) =
        commands.or_warn(Progress::from_stored(KEY, file.0.as_bytes()).map_err(|error| error.phrase()))
    {
        progress.merge(restored);
    }
}
