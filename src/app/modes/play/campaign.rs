//! The order of the campaign's challenges, through all of its packs.

use crate::app::sim::LoadedLevel;
use crate::challenge::{self, Challenge, ChallengeRoom, Progress};
use crate::levels::BuiltIn;

pub fn challenges() -> impl Iterator<Item = &'static Challenge> {
    challenge::campaign().iter().flat_map(|chapter| &chapter.challenges)
}

/// The campaign's rooms are built-in levels, so that links and flags can name them.
pub fn level_of(challenge: &Challenge) -> Option<&'static BuiltIn> {
    if let [ChallengeRoom::BuiltIn(level)] = challenge.rooms[..] { Some(level) } else { None }
}

/// A level's place in the campaign, from 0.
pub fn place(level: &LoadedLevel) -> Option<usize> {
    let level = level.as_built_in()?;
    challenges().position(|challenge| level_of(challenge).is_some_and(|own| own.id == level.id))
}

/// The first level without a score, or else the very first.
pub fn next_level(progress: &Progress) -> LoadedLevel {
    let next = challenges().find(|challenge| progress.best(&challenge.id).is_none()).or(challenges().next());
    next.and_then(|next| LoadedLevel::built_in(level_of(next)?).ok()).unwrap_or_else(LoadedLevel::showpiece)
}
