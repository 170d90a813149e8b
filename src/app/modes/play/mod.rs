//! Be the robot: the player sees only what the robot has sensed.

mod campaign;
mod panels;
mod progress;
#[cfg(test)]
mod tests;

use progress::{Progress, Score, key_of};

use crate::app::files::library::Item;
use crate::app::prelude::*;
use crate::app::render::ResetCamera;
use crate::app::scene::{ChooseLevel, ChosenLevel, SceneOpened, UnsavedWork};
use crate::app::sim::optimum::search_when_ended;
use crate::app::sim::rivals::Rivals;
use crate::app::sim::{Ground, LoadedLevel, Stage, Staging, suitable_speed};
use crate::app::ui::events::{TurnLevel, Way};

const MODE: Mode = Mode::Play;

/// The game that was left for another tab, and the level that was the chosen one after that.
#[derive(Resource)]
struct PausedGame {
    walk: Staging,
    chosen: LoadedLevel,
    is_under_way: bool,
}

/// Games under way that gave place to a level opened in another tab. Each goes on when its room is played next.
#[derive(Resource, Default)]
struct GamesSetAside(Vec<Staging>);

impl GamesSetAside {
    fn resume_or_begin(&mut self, level: &LoadedLevel) -> Staging {
        let is_same = |game: &Staging| {
            game.ground.level().is_some_and(|own| own.origin == level.origin && own.level.plan == level.level.plan)
        };
        match self.0.iter().position(is_same) {
            Some(index) => self.0.swap_remove(index),
            None => Staging::for_player(Ground::Level(level.clone())),
        }
    }
}

/// On the room: the level's key in the progress file.
#[derive(Component, Deref)]
pub struct ScoreKey(String);

/// On the player's robot, once its score is recorded.
#[derive(Component)]
struct Scored;

pub(super) fn plugin(app: &mut App) {
    app.init_resource::<GamesSetAside>().add_plugins((progress::plugin, panels::plugin));
    app.add_systems(Update, stage_game.in_set(MODE).in_set(FrameSet::Prepare));
    app.add_systems(Update, (name_room, search_when_ended, record_score).chain().in_set(MODE).in_set(FrameSet::React));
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
    mut commands: Commands,
) {
    let opened = opened.read().filter(|opened| opened.mode == MODE).filter_map(|opened| opened.scene.level()).last();
    let came_from =
        transitions.read().last().filter(|change| change.entered != change.exited).map(|change| change.exited);
    if opened.is_none() && came_from.is_none() {
        return;
    }
    // A built-in room that was just on show is no secret, so there is nothing to play in it.
    let is_known = chosen.as_built_in().is_some() && !unsaved.0 && came_from != Some(Some(Mode::Edit));
    let staging = match paused {
        Some(paused) if opened.is_none() && (is_known || paused.chosen.is(&chosen)) => paused.walk.clone(),
        _ => {
            set_aside.0.extend(paused.filter(|paused| paused.is_under_way).map(|paused| paused.walk.clone()));
            match opened {
                Some(level) => set_aside.resume_or_begin(level),
                None if is_known && !chosen.is_of_campaign() => {
                    set_aside.resume_or_begin(&campaign::next_level(&progress))
                }
                None => set_aside.resume_or_begin(&chosen),
            }
        }
    };
    commands.remove_resource::<PausedGame>();
    let speed = staging.ground.level().map(|level| suitable_speed(level.facts.room.cells()));
    commands.trigger(ResetCamera::default());
    commands.trigger(Staging { speed, ..staging });
}

fn pause_game(stage: Stage, chosen: Res<ChosenLevel>, progress: Res<Progress>, mut commands: Commands) {
    let Some((walk, level)) = stage.players_walk().zip(stage.level()) else { return };
    // Another mode may show a campaign room only once the player has found it out.
    let is_found_out = stage.robots.steered_home().is_some() || progress.best(&key_of(level)).is_some();
    let is_handed_on = level.is_of_campaign() && is_found_out;
    if is_handed_on {
        commands.trigger(ChooseLevel(level.clone()));
    }
    let is_under_way = !walk.walked.is_empty() && stage.robots.steered().is_some();
    let chosen = if is_handed_on { level } else { &chosen.0 }.clone();
    commands.insert_resource(PausedGame { walk, chosen, is_under_way });
}

fn turn_level(turn: On<TurnLevel>, stage: Stage, mut commands: Commands) {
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

fn record_score(
    stage: Stage,
    rivals: Rivals,
    key: Single<&ScoreKey>,
    scored: Query<(), With<Scored>>,
    mut commands: Commands,
) {
    let Some((robot, (_, par))) = stage.robots.steered_home().zip(rivals.on(&stage)) else { return };
    if let Some(player) = robot.player.filter(|_| !scored.contains(robot.entity)) {
        let steps = robot.timeline.steps();
        let score = Score { steps, stars: par.stars(steps) };
        commands.trigger(progress::NewScore { key: key.0.clone(), score, is_assisted: player.is_assisted });
        commands.entity(robot.entity).insert(Scored);
    }
}

/// The best score in the level that is being played.
#[derive(SystemParam)]
pub struct BestScore<'w, 's> {
    progress: Res<'w, Progress>,
    keys: Query<'w, 's, &'static ScoreKey>,
}

impl BestScore<'_, '_> {
    /// With whether it was assisted.
    pub fn get(&self) -> Option<(Score, bool)> {
        self.progress.best(self.keys.single().ok()?)
    }
}
