//! The player's best scores, kept in a versioned file.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use crate::app::platform::Store;
use crate::app::prelude::*;
use crate::app::sim::{LoadedLevel, Origin};

const KEY: &str = "progress.ron";
const VERSION: u32 = 1;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Score {
    pub steps: usize,
    pub stars: u8,
}

/// By [`key_of`] the level.
#[derive(Resource, Debug, PartialEq, Serialize, Deserialize)]
pub struct Progress {
    version: u32,
    #[serde(default)]
    unaided: BTreeMap<String, Score>,
    /// Runs with undo or hints.
    #[serde(default)]
    assisted: BTreeMap<String, Score>,
}

impl Default for Progress {
    fn default() -> Self {
        Self { version: VERSION, unaided: BTreeMap::new(), assisted: BTreeMap::new() }
    }
}

#[derive(Event)]
pub struct NewScore {
    pub key: String,
    pub score: Score,
    pub is_assisted: bool,
}

pub(super) fn plugin(app: &mut App) {
    app.init_resource::<Progress>().add_systems(Startup, load).add_observer(record);
}

fn load(store: Res<Store>, mut progress: ResMut<Progress>, mut commands: Commands) {
    commands.or_warn(progress.merge_stored(&store));
}

/// A built-in level's id. Any other level goes by its shape, so that an edited one starts afresh.
pub fn key_of(loaded: &LoadedLevel) -> String {
    if let Origin::BuiltIn(id) = loaded.origin {
        return id.into();
    }
    let room = &loaded.facts.room;
    let picture = format!("{} {} {}", room.lattice().name(), room.heading(), room.plan().rows().join("/"));
    // FNV-1a: unlike the standard library's hashers, it will be the same in every release.
    let hash = picture
        .bytes()
        .fold(0xcbf2_9ce4_8422_2325_u64, |hash, byte| (hash ^ u64::from(byte)).wrapping_mul(0x0100_0000_01b3));
    format!("room-{hash:016x}")
}

impl Progress {
    /// The score to show, and whether it was assisted. An unaided one counts for more than any assisted one.
    pub fn best(&self, key: &str) -> Option<(Score, bool)> {
        self.unaided
            .get(key)
            .map(|&score| (score, false))
            .or_else(|| self.assisted.get(key).map(|&score| (score, true)))
    }

    fn merge_stored(&mut self, store: &Store) -> Result<(), Phrase> {
        let Some(stored) = store.load::<Self>(KEY, VERSION)? else { return Ok(()) };
        for (scores, is_assisted) in [(stored.unaided, false), (stored.assisted, true)] {
            scores.into_iter().for_each(|(key, score)| self.enter(key, score, is_assisted));
        }
        Ok(())
    }

    fn enter(&mut self, key: String, score: Score, is_assisted: bool) {
        let best = if is_assisted { &mut self.assisted } else { &mut self.unaided }.entry(key).or_insert(score);
        *best = Score { steps: best.steps.min(score.steps), stars: best.stars.max(score.stars) };
    }
}

fn record(new: On<NewScore>, store: Res<Store>, mut progress: ResMut<Progress>, mut commands: Commands) {
    // Another window may have stored scores since this one started.
    commands.or_warn(progress.merge_stored(&store));
    progress.enter(new.key.clone(), new.score, new.is_assisted);
    commands.or_warn(store.keep(KEY, VERSION, &*progress));
}
