//! What a player has earned, which is never lowered, and the games that they have not finished.

use std::collections::{BTreeMap, BTreeSet};

use serde::{Deserialize, Serialize};

use super::daily::{Day, DayRecord};
use super::unfinished::{GameRecord, LatestRoom, UnfinishedGame};
use crate::formats::{self, FileError};

/// Version 2 has one score for each challenge, and adds crowns, attempts and the endless run. Version 3 adds
/// tricks, unfinished games, daily puzzles, the stakes of endless runs, and the rules that were told.
const VERSION: u32 = 3;

/// The fewest steps and the most stars, which may come from different attempts.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename = "Score")]
pub struct PersonalBest {
    pub steps: usize,
    pub stars: u8,
}

/// The keys are the ids of challenges.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Progress {
    version: u32,
    #[serde(alias = "unaided")]
    best: BTreeMap<String, PersonalBest>,
    /// Version 1 kept runs with undo or hints apart.
    #[serde(skip_serializing)]
    assisted: BTreeMap<String, PersonalBest>,
    crowns: BTreeSet<String>,
    /// How often the player has set off.
    attempts: BTreeMap<String, u32>,
    /// For each puzzle with cells in doubt, one bit for each of its tricks that the player has met.
    #[serde(skip_serializing_if = "BTreeMap::is_empty")]
    tricks: BTreeMap<String, u8>,
    /// The seed of the endless run that was played last.
    pub endless: Option<u32>,
    #[serde(skip_serializing_if = "BTreeMap::is_empty")]
    games: BTreeMap<String, GameRecord>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub latest: Option<LatestRoom>,
    #[serde(skip_serializing_if = "BTreeMap::is_empty")]
    days: BTreeMap<Day, DayRecord>,
    /// The spare steps that each room of an endless run has cost.
    #[serde(skip_serializing_if = "BTreeMap::is_empty")]
    costs: BTreeMap<String, i32>,
    /// The topics whose rules the player has been told.
    #[serde(skip_serializing_if = "BTreeSet::is_empty")]
    pub told: BTreeSet<String>,
}

impl Progress {
    pub fn read(name: &str, bytes: &[u8]) -> Result<Self, FileError> {
        let mut progress = Self::default();
        progress.merge(formats::read_versioned(name, bytes, VERSION)?);
        Ok(progress)
    }

    pub fn to_ron(&self) -> String {
        // Older releases can read it for as long as it has nothing newer.
        let newer = [self.tricks.len(), self.games.len(), self.days.len(), self.costs.len(), self.told.len()];
        let is_old = newer == [0; 5] && self.latest.is_none();
        formats::to_ron(&Self { version: if is_old { 2 } else { VERSION }, ..self.clone() })
    }

    pub fn best(&self, id: &str) -> Option<PersonalBest> {
        self.best.get(id).copied()
    }

    pub fn has_crown(&self, id: &str) -> bool {
        self.crowns.contains(id)
    }

    /// Version 1 did not count attempts, so a score without a count stands for one.
    pub fn attempts(&self, id: &str) -> u32 {
        self.attempts.get(id).copied().unwrap_or(self.best.contains_key(id).into())
    }

    pub fn tricks_met(&self, id: &str) -> u8 {
        self.tricks.get(id).copied().unwrap_or(0)
    }

    pub fn record_tricks(&mut self, id: &str, met: u8) {
        if met != 0 {
            *self.tricks.entry(id.into()).or_default() |= met;
        }
    }

    /// The game to go on with, unless the player has set off again since.
    pub fn unfinished(&self, id: &str) -> Option<&UnfinishedGame> {
        self.games.get(id)?.game.as_ref().filter(|game| game.attempt.saturating_add(1) >= self.attempts(id))
    }

    /// `None` says that the game of this attempt is over, or has not begun. An earlier attempt, which another window
    /// may still show, never replaces a later one.
    pub fn record_game(&mut self, id: &str, attempt: u32, game: Option<UnfinishedGame>) {
        let old = self.games.get(id).cloned().unwrap_or_default();
        if attempt >= old.attempt && game != old.game {
            self.games.insert(id.into(), GameRecord { attempt, revision: old.revision.saturating_add(1), game });
        }
    }

    pub fn day(&self, day: Day) -> Option<&DayRecord> {
        self.days.get(&day)
    }

    pub fn day_mut(&mut self, day: Day) -> &mut DayRecord {
        self.days.entry(day).or_default()
    }

    /// The day whose puzzle has this id.
    pub fn day_of(&self, id: &str) -> Option<Day> {
        self.days.iter().rfind(|(_, record)| record.id == id).map(|(&day, _)| day)
    }

    /// How many days in a row were solved, up to this one. A day that is not solved yet does not break the row.
    pub fn streak(&self, today: Day) -> usize {
        let is_solved = |&day: &Day| self.day(day).is_some_and(DayRecord::is_solved);
        let earlier = std::iter::successors(today.before(), |day| day.before());
        earlier.take_while(is_solved).count() + usize::from(is_solved(&today))
    }

    pub fn cost(&self, id: &str) -> Option<i32> {
        self.costs.get(id).copied()
    }

    /// Only the first tour of a room counts.
    pub fn record_cost(&mut self, id: &str, cost: i32) {
        if self.best(id).is_none() {
            self.costs.entry(id.into()).or_insert(cost);
        }
    }

    /// The most rooms that any endless run has lasted for.
    pub fn endless_record(&self) -> u32 {
        let seeds = self.best.keys().filter_map(|id| id.strip_prefix("endless-")?.strip_suffix("-1")?.parse().ok());
        seeds.map(|seed| super::EndlessRun::of(self, seed).rooms).max().unwrap_or(0)
    }

    pub fn has_finished_any(&self) -> bool {
        !self.best.is_empty()
    }

    pub fn record_attempts(&mut self, id: &str, count: u32) {
        let attempts = self.attempts.entry(id.into()).or_default();
        *attempts = count.max(*attempts);
    }

    pub fn record_score(&mut self, id: &str, score: PersonalBest, is_crowned: bool) {
        self.crowns.extend(is_crowned.then(|| id.into()));
        let best = self.best.entry(id.into()).or_insert(score);
        *best = PersonalBest { steps: best.steps.min(score.steps), stars: best.stars.max(score.stars) };
    }

    /// Keeps the better of each score, and the later of each game. The other's endless run and latest room are taken
    /// only if this has none.
    pub fn merge(&mut self, other: Self) {
        other.best.into_iter().chain(other.assisted).for_each(|(id, score)| self.record_score(&id, score, false));
        other.attempts.into_iter().for_each(|(id, count)| self.record_attempts(&id, count));
        other.tricks.into_iter().for_each(|(id, met)| self.record_tricks(&id, met));
        self.crowns.extend(other.crowns);
        self.told.extend(other.told);
        other.days.into_iter().for_each(|(day, record)| self.day_mut(day).merge(record));
        for (id, cost) in other.costs {
            self.costs.entry(id).and_modify(|own| *own = cost.min(*own)).or_insert(cost);
        }
        for (id, other) in other.games {
            let own = self.games.entry(id).or_default();
            *own = other.max(std::mem::take(own));
        }
        self.endless = self.endless.or(other.endless);
        self.latest = self.latest.take().or(other.latest);
    }
}
