//! The chapters of the map: the campaign's, and one for each of the user's packs.

use crate::app::files::library::LibraryItem;
use crate::app::files::packs::Chapter;
use crate::app::prelude::*;
use crate::app::scene::OpenLevel;
use crate::app::sim::{LoadedLevel, Origin};
use crate::challenge::{Challenge, ChallengeRoom, Pack, Progress};
use crate::formats::Level;

/// The user's pack from which a room was opened last. A room may be in several.
#[derive(Resource, Default)]
pub struct LatestPack(pub Option<Entity>);

#[derive(SystemParam)]
pub struct OwnChapters<'w, 's> {
    chapters: Query<'w, 's, (Entity, &'static Chapter)>,
    latest: Res<'w, LatestPack>,
}

impl OwnChapters<'_, '_> {
    /// Those that can be played, by title.
    pub fn all(&self) -> Vec<(Entity, &Pack)> {
        let playable = self.chapters.iter().filter_map(|(entity, chapter)| Some((entity, chapter.as_ref().ok()?)));
        let mut all: Vec<_> = playable.filter(|(_, pack)| !pack.challenges.is_empty()).collect();
        all.sort_by_cached_key(|(_, pack)| pack.title.to_string().to_lowercase());
        all
    }

    /// The pack that has sent this level, and its place there, from 0.
    pub fn place(&self, level: &LoadedLevel, id: &str) -> Option<(Entity, &Pack, usize)> {
        let is_room = |challenge: &Challenge| challenge.id == id && challenge.rooms[0].level().name == level.level.name;
        let found = self.chapters.iter().filter(|_| level.origin == Origin::Sent).filter_map(|(entity, chapter)| {
            let pack = chapter.as_ref().ok()?;
            Some((entity, pack, pack.challenges.iter().rposition(is_room)?))
        });
        found.max_by_key(|&(entity, ..)| Some(entity) == self.latest.0)
    }
}

/// `pack` is the entity of the user's pack that has the challenge, if one does.
pub fn open(challenge: &Challenge, pack: Option<Entity>, commands: &mut Commands) {
    commands.insert_resource(LatestPack(pack));
    match &challenge.rooms[0] {
        ChallengeRoom::BuiltIn(level) => LibraryItem::BuiltIn(level).open(commands),
        ChallengeRoom::Drawn(level) => {
            if let Some(level) = commands.or_warn(LoadedLevel::new(Level::clone(level), Origin::Sent)) {
                // It does not become the chosen level, so the editor loses nothing by it.
                commands.trigger(OpenLevel(level));
            }
        }
    }
}

pub fn stars_in(pack: &Pack, progress: &Progress) -> usize {
    pack.challenges
        .iter()
        .filter_map(|challenge| progress.best(&challenge.id))
        .map(|best| usize::from(best.stars))
        .sum()
}

/// How many more of a chapter's rooms must be finished before the next chapter comes out of the mist.
pub fn rooms_to_go(pack: &Pack, progress: &Progress) -> usize {
    let finished = pack.challenges.iter().filter(|challenge| progress.best(&challenge.id).is_some()).count();
    pack.challenges.len().div_ceil(2).saturating_sub(finished)
}

/// How many of the campaign's chapters the map shows: all up to the last that was begun or has come out of the mist.
pub fn revealed(progress: &Progress, on_stage: &str) -> usize {
    let is_begun = |pack: &Pack| pack.challenges.iter().any(|it| it.id == on_stage || progress.attempts(&it.id) > 0);
    let chapters = crate::challenge::campaign();
    let reach = |(pack, number): (&Pack, usize)| match rooms_to_go(pack, progress) {
        0 => number + 1,
        _ if is_begun(pack) => number,
        _ => 1,
    };
    chapters.iter().zip(1..).map(reach).max().unwrap_or(1).min(chapters.len())
}
