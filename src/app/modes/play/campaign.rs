//! The order of the campaign's rooms.

use super::progress::Progress;

use crate::app::sim::{LoadedLevel, Origin};
use crate::levels::{self, BuiltIn, Shelf};

pub fn levels() -> impl Iterator<Item = &'static BuiltIn> {
    levels::all().iter().filter(|built_in| built_in.shelf == Shelf::Campaign)
}

/// A level's place in the campaign, from 0.
pub fn place(level: &LoadedLevel) -> Option<usize> {
    levels().position(|built_in| Origin::BuiltIn(built_in.id) == level.origin)
}

/// The first level without a score, or else the very first.
pub fn next_level(progress: &Progress) -> LoadedLevel {
    let next = levels().find(|built_in| progress.best(built_in.id).is_none()).or(levels().next());
    next.and_then(|next| LoadedLevel::built_in(next).ok()).unwrap_or_else(LoadedLevel::showpiece)
}
