//! Be the robot: the player sees only what the robot has sensed.

mod campaign;
mod endless;
mod map;
mod panels;
mod progress;
#[cfg(test)]
mod tests;

use progress::{Entry, Progress, Record, Score, key_of};

use crate::app::files::library::Item;
use crate::app::prelude::*;
use crate::app::render::ResetCamera;
use crate::app::scene::{ChooseLevel, ChosenLevel, GameSoFar, SceneOpened, UnsavedWork};
use crate::app::sim::optimum::search_when_ended;

use crate::app::sim::{LoadedLevel, Origin, Rating, Stage, Staging, suitable_speed};
use crate::app::ui::events::{TurnLevel, Way};
use crate::app::ui::panel::Drawer;
use crate::explore::path_of;

const MODE: Mode = Mode::Play;

/// The game that was left for another tab, and the level that was the chosen one after that.
#[derive(Resource)]
struct PausedGame {
    walk: Staging,
    chosen: LoadedLevel,
    is_under_way: bool,
}

/// Games under way that gave place to another room. Each goes on when its room is played next.
#[derive(Resource, Default)]
struct GamesSetAside(Vec<Staging>);

impl GamesSetAside {
    fn resume_or_begin(&mut self, level: &LoadedLevel, progress: &Progress) -> Staging {
        let is_same = |game: &Staging| {
            game.ground.level().is_some_and(|own| own.origin == level.origin && own.level.plan == level.level.plan)
        };
        if let Some(index) = self.0.iter().position(is_same) {
            return self.0.swap_remove(index);
        }
        let is_coached = level.is_secret() && !progress.has_finished_any();
        Staging { is_coached, ..Staging::game(level, progress.attempts(&key_of(level))) }
    }
}

/// On the room: the level's key in the progress file.
#[derive(Component, Deref)]
pub struct ScoreKey(String);

pub(super) fn plugin(app: &mut App) {
    app.init_resource::<GamesSetAside>().add_plugins((progress::plugin, panels::plugin));
    app.add_systems(Update, stage_game.in_set(MODE).in_set(FrameSet::Prepare));
    app.add_systems(
        Update,
        (name_room, search_when_ended, record_attempt, record_score).chain().in_set(MODE).in_set(FrameSet::React),
    );
    app.add_systems(OnExit(MODE), pause_game).add_observer(turn_level.run_if(in_state(MODE)));
}

fn stage_game(
    mut opened: MessageReader<SceneOpened>,
    mut transitions: MessageReader<StateTransitionEvent<Mode>>,
    paused: Option<Res<PausedGame>>,
    mut set_aside: ResMut<GamesSetAside>,
    chosen: Res<ChosenLevel>,
    unsaved: Res<UnsavedWork>,
    progress: Res<Progress>,
    stage: Stage,
    mut commands: Commands,
) {
    let scene = opened.read().filter(|opened| opened.mode == MODE).last().map(|opened| &opened.scene);
    let opened = scene.and_then(|scene| scene.level());
    let came_from =
        transitions.read().last().filter(|change| change.entered != change.exited).map(|change| change.exited);
    if opened.is_none() && came_from.is_none() {
        return;
    }
    if came_from.is_none() {
        set_aside.0.extend(stage.players_walk().filter(|walk| is_under_way(walk, &stage)));
    }
    // A built-in room that was just on show is no secret, so there is nothing to play in it.
    let is_known = chosen.as_built_in().is_some() && !unsaved.0 && came_from != Some(Some(Mode::Edit));
    let staging = match paused {
        Some(paused) if opened.is_none() && (is_known || paused.chosen.is(&chosen)) => paused.walk.clone(),
        _ => {
            set_aside.0.extend(paused.filter(|paused| paused.is_under_way).map(|paused| paused.walk.clone()));
            match opened {
                Some(level) if let Some(game) = scene.and_then(|scene| go_on(level, scene.game.as_ref()?)) => game,
                Some(level) => set_aside.resume_or_begin(level, &progress),
                None if is_known && !chosen.is_secret() => {
                    set_aside.resume_or_begin(&campaign::next_level(&progress), &progress)
                }
                None => set_aside.resume_or_begin(&chosen, &progress),
            }
        }
    };
    commands.remove_resource::<PausedGame>();
    // Above an open drawer, the cells are too small for a finger.
    commands.insert_resource(Drawer(None));
    let speed = staging.ground.level().map(|level| suitable_speed(level.facts.room.cells()));
    commands.trigger(ResetCamera::default());
    commands.trigger(Staging { speed, ..staging });
}

/// There is none if the room has changed since.
fn go_on(level: &LoadedLevel, game: &GameSoFar) -> Option<Staging> {
    let staging = Staging { walked: game.walked.clone(), helps: game.helps, ..Staging::game(level, game.attempt) };
    let room = &staging.ground.level()?.facts.room;
    let fits = path_of(room.lattice(), room.start(), &game.walked).all(|cell| room.is_free(cell));
    fits.then_some(staging)
}

fn is_under_way(walk: &Staging, stage: &Stage) -> bool {
    !walk.walked.is_empty() && stage.robots.steered().is_some()
}

fn pause_game(stage: Stage, chosen: Res<ChosenLevel>, progress: Res<Progress>, mut commands: Commands) {
    let Some((walk, level)) = stage.players_walk().zip(stage.level()) else { return };
    // Another mode may show a campaign room only once the player has found it out.
    let is_found_out = stage.robots.steered_home().is_some() || progress.best(&key_of(level)).is_some();
    let is_handed_on = level.is_secret() && is_found_out;
    let level = &level.at_attempt(0);
    if is_handed_on {
        commands.trigger(ChooseLevel(level.clone()));
    }
    let is_under_way = is_under_way(&walk, &stage);
    let chosen = if is_handed_on { level } else { &chosen.0 }.clone();
    commands.insert_resource(PausedGame { walk, chosen, is_under_way });
}

fn turn_level(turn: On<TurnLevel>, stage: Stage, mut commands: Commands) {
    if let Some(&Origin::Endless { seed, number }) = stage.level().map(|level| &level.origin) {
        return endless::open(
            seed,
            if turn.0 == Way::Next { number.saturating_add(1) } else { (number - 1).max(1) },
            &mut commands,
        );
    }
    let place = stage.level().and_then(campaign::place);
    let place = place.map_or(0, |place| if turn.0 == Way::Next { place + 1 } else { place.saturating_sub(1) });
    if let Some(built_in) = campaign::levels().nth(place) {
        Item::BuiltIn(built_in).open(&mut commands);
    }
}

/// Once for each staging, since the key of a large room takes long to work out.
fn name_room(room: Single<(Entity, &Staging), Without<ScoreKey>>, mut commands: Commands) {
    if let Some(level) = room.1.ground.level() {
        commands.entity(room.0).insert(ScoreKey(key_of(level)));
    }
}

/// A room is seen from the first step on, whether or not the game is finished.
fn record_attempt(room: Single<(&Staging, &ScoreKey)>, stage: Stage, progress: Res<Progress>, mut commands: Commands) {
    let (staging, key) = *room;
    let has_set_off = stage.robots.lead().is_some_and(|robot| robot.timeline.steps() > 0);
    if let Some(attempt) = staging.attempt.filter(|&attempt| has_set_off && progress.attempts(key) <= attempt) {
        commands.trigger(Record { key: key.0.clone(), entry: Entry::Attempts(attempt.saturating_add(1)) });
        if let Some(&Origin::Endless { seed, .. }) = stage.level().map(|level| &level.origin) {
            commands.trigger(Record { key: key.0.clone(), entry: Entry::Endless { seed } });
        }
    }
}

fn record_score(rating: Single<&Rating, Added<Rating>>, key: Single<&ScoreKey>, stage: Stage, mut commands: Commands) {
    let score = Score { steps: rating.steps, stars: rating.stars };
    let is_crowned = rating.is_crowned() && stage.level().is_some_and(LoadedLevel::is_secret);
    commands.trigger(Record { key: key.0.clone(), entry: Entry::Score { score, is_crowned } });
}

/// The best score in the level that is being played.
#[derive(SystemParam)]
pub struct BestScore<'w, 's> {
    progress: Res<'w, Progress>,
    keys: Query<'w, 's, &'static ScoreKey>,
}

impl BestScore<'_, '_> {
    pub fn get(&self) -> Option<Score> {
        self.progress.best(self.keys.single().ok()?)
    }
}
