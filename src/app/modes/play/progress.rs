//! Keeps the player's progress in the store, and enters each game in it.

use super::MODE;
use crate::app::files::backup::ProgressFile;
use crate::app::game::{GameOnStage, Rating};
use crate::app::platform::store::{KeepInStore, Storable, merged_value};
use crate::app::prelude::*;
use crate::app::sim::Origin;
use crate::challenge::{PersonalBest, Progress};
use crate::formats::FileError;

const KEY: &str = "progress.ron";

#[derive(Resource, Clone, Debug, Default, PartialEq, Deref, DerefMut)]
pub struct SavedProgress(pub Progress);

/// The best score in the challenge on stage.
#[derive(SystemParam)]
pub struct BestScore<'w, 's> {
    progress: Res<'w, SavedProgress>,
    on_stage: GameOnStage<'w, 's>,
}

impl BestScore<'_, '_> {
    pub fn get(&self) -> Option<PersonalBest> {
        self.progress.best(&self.on_stage.game()?.id)
    }
}

pub(super) fn plugin(app: &mut App) {
    app.keep_resource::<SavedProgress>().add_observer(restore);
    app.add_systems(Update, (record_attempt, record_score).chain().in_set(MODE).in_set(FrameSet::React));
}

impl Storable for SavedProgress {
    const FOLDER: &str = "";

    fn stem(&self) -> String {
        "progress".into()
    }

    fn is_stored_at(key: &str) -> bool {
        key == KEY
    }

    fn from_stored(key: &str, bytes: &[u8]) -> Result<Self, FileError> {
        Progress::read(key, bytes).map(Self)
    }

    fn to_stored(&self) -> String {
        self.to_ron()
    }

    fn merged(base: &Self, ours: &Self, theirs: &Self) -> Option<Self> {
        let mut merged = ours.clone();
        merged.endless = merged_value(&base.endless, &ours.endless, &theirs.endless).unwrap_or(ours.endless);
        merged.merge(theirs.0.clone());
        Some(merged)
    }
}

/// A room counts as seen from the first step on, whether or not the game is finished.
fn record_attempt(on_stage: GameOnStage, mut progress: ResMut<SavedProgress>) {
    let has_set_off = on_stage.stage.robots.focused().is_some_and(|robot| robot.timeline.steps() > 0);
    let attempt = on_stage.attempt();
    if let Some(game) = on_stage.game().filter(|game| has_set_off && progress.attempts(&game.id) <= attempt) {
        progress.record_attempts(&game.id, attempt.saturating_add(1));
        if let Some(&Origin::Endless { seed, .. }) = on_stage.stage.level().map(|level| &level.origin) {
            progress.endless = Some(seed);
        }
    }
}

fn record_score(rating: Single<&Rating, Added<Rating>>, on_stage: GameOnStage, mut progress: ResMut<SavedProgress>) {
    if let Some(game) = on_stage.game() {
        let score = PersonalBest { steps: rating.steps, stars: rating.stars };
        progress.record_score(&game.id, score, rating.is_crowned);
        progress.record_tricks(&game.id, on_stage.tricks_met());
    }
}

fn restore(file: On<ProgressFile>, mut progress: ResMut<SavedProgress>, mut commands: Commands) {
    if let Some(restored) = commands.or_warn(Progress::read(KEY, file.0.as_bytes()).map_err(|error| error.phrase())) {
        progress.merge(restored);
    }
}
