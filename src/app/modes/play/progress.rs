//! Enters each game in the player's progress.

use super::{MODE, rules};
use crate::app::files::backup::ProgressFile;
use crate::app::game::{Feedback, GameOnStage, Rating, SavedProgress};
use crate::app::prelude::*;
use crate::app::sim::{LoadedLevel, Origin};
use crate::challenge::{ChallengeRoom, EndlessRun, LatestRoom, PersonalBest, Progress, WrittenRoom};
use crate::explore::moves_to_text;
use crate::formats::Level;

/// A larger room would make the progress slow to store. Its game goes on when the room is opened again.
const LARGEST_WRITTEN: usize = 2_500;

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
    app.add_observer(restore);
    app.add_systems(Update, (record_attempt, record_score, record_room).chain().in_set(MODE).in_set(FrameSet::React));
}

/// A room counts as seen from the first step or hint on, whether or not the game is finished.
fn record_attempt(on_stage: GameOnStage, mut progress: ResMut<SavedProgress>) {
    let robot = on_stage.stage.robots.focused();
    let has_set_off = robot.is_some_and(|robot| robot.timeline.steps() > 0 || on_stage.helps(robot).used > 0);
    let attempt = on_stage.attempt();
    if let Some(game) = on_stage.game().filter(|game| has_set_off && progress.attempts(&game.id) <= attempt) {
        progress.record_attempts(&game.id, attempt.saturating_add(1));
        if let Some(&Origin::Endless { seed, .. }) = on_stage.stage.level().map(|level| &level.origin) {
            progress.endless = Some(seed);
        }
    }
}

fn record_score(
    rating: Single<&Rating, Added<Rating>>,
    on_stage: GameOnStage,
    mut progress: ResMut<SavedProgress>,
    mut commands: Commands,
) {
    let Some((game, level)) = on_stage.game().zip(on_stage.stage.level()) else { return };
    if let (Origin::Endless { .. }, Feedback::Compared(attempt, stars)) = (&level.origin, &rating.feedback) {
        progress
            .record_cost(&game.id, EndlessRun::cost(attempt.steps, stars.par.three, attempt.helps, on_stage.attempt()));
    }
    if let Some((day, robot)) = progress.day_of(&game.id).zip(on_stage.stage.robots.focused()) {
        // A trap's try is known by the way that it sends the robot.
        let moves = moves_to_text(robot.timeline.lattice(), robot.timeline.moves());
        progress.day_mut(day).add_try(crc32fast::hash(moves.as_bytes()), rating.stars);
    }
    progress.record_score(&game.id, PersonalBest { steps: rating.steps, stars: rating.stars }, rating.is_crowned);
    progress.record_tricks(&game.id, on_stage.tricks_met());
    commands.run_system_cached(rules::note_told);
}

/// `noted` is the game whose room this window has stored last.
fn record_room(on_stage: GameOnStage, mut progress: ResMut<SavedProgress>, mut noted: Local<String>) {
    let game = on_stage.game().filter(|game| game.id != *noted && progress.unfinished(&game.id).is_some());
    if let Some((game, level)) = game.zip(on_stage.stage.level()) {
        noted.clone_from(&game.id);
        progress.latest = written(&level.upright()).or(progress.latest.take());
    }
}

fn written(level: &LoadedLevel) -> Option<LatestRoom> {
    let room = match level.origin {
        Origin::Endless { seed, number } if !level.is_refitted() => return Some(LatestRoom::Endless { seed, number }),
        Origin::BuiltIn(id) => WrittenRoom { level: id.into(), ..WrittenRoom::default() },
        _ if level.facts.room.grid().area() > LARGEST_WRITTEN => return None,
        _ => {
            let (name, scenery) = (level.level.name.clone(), level.level.scenery);
            WrittenRoom { name, scenery, ..WrittenRoom::of(&level.level, &level.facts.room) }
        }
    };
    let tip = level.level.tip().filter(|_| room.level.is_empty()).unwrap_or_default().into();
    Some(LatestRoom::Level { room, battery: level.battery(), tip, is_sent: level.origin == Origin::Sent })
}

/// The room that was played last.
pub fn latest_level(progress: &Progress) -> Option<LoadedLevel> {
    let (room, battery, description, is_sent) = match progress.latest.as_ref()? {
        &LatestRoom::Endless { seed, number } => return LoadedLevel::endless(seed, number).ok(),
        LatestRoom::Level { room, battery, tip, is_sent } => (room.load().ok()?, *battery, tip.clone(), *is_sent),
    };
    let level = match room {
        ChallengeRoom::BuiltIn(built_in) => LoadedLevel::built_in(built_in),
        ChallengeRoom::Drawn(level) => {
            let origin = if is_sent { Origin::Sent } else { Origin::Elsewhere };
            LoadedLevel::new(Level { description, ..Arc::unwrap_or_clone(level) }, origin)
        }
    };
    level.ok()?.with_battery(battery).ok()
}

fn restore(file: On<ProgressFile>, mut progress: ResMut<SavedProgress>, mut commands: Commands) {
    if let Some(restored) =
        commands.or_warn(Progress::read(SavedProgress::KEY, file.0.as_bytes()).map_err(|error| error.phrase()))
    {
        progress.merge(restored);
    }
}
