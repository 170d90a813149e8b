//! Be the robot: the player sees only what the robot has sensed.

mod board;
mod campaign;
mod chapters;
mod count;
mod daily;
mod endless;
mod home;
mod island;
mod map;
mod onward;
mod progress;
mod puzzles;
mod robots;
mod rules;
#[cfg(test)]
mod tests;
mod together;

pub use daily::OpenDaily;
pub use progress::BestScore;

use crate::app::game::{Coached, Game, GameOnStage, Remembered, SavedProgress, TightBoard, attempt_at, resumed};
use crate::app::prelude::*;
use crate::app::scene::{ChooseLevel, ChosenLevel, GameSoFar, Scene, SceneOpened, UnsavedWork};
use crate::app::sim::optimum::search_when_ended;
use crate::app::sim::{LoadedLevel, Origin};
use crate::app::ui::settings::Chrome;
use crate::challenge::Progress;
use crate::explore::path_of;

const MODE: Mode = Mode::Play;

#[derive(SubStates, Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[source(Mode = Mode::Play)]
enum Page {
    /// The game, with the whole window to itself.
    #[default]
    Board,
    /// The choice of what to play. The game waits behind it.
    Map,
}

/// The next game that is opened waits behind the map.
#[derive(Resource)]
struct OpensOnMap;

/// The game that was left for another tab, and the level that was the chosen one after that.
#[derive(Resource)]
struct PausedGame {
    walk: Scene,
    chosen: LoadedLevel,
}

fn stored_game(level: &LoadedLevel, progress: &Progress) -> Option<Scene> {
    let game = progress.unfinished(&Game::of_level(level).id)?;
    resumed(attempt_at(level, game.attempt), game)
}

fn resume_or_begin(level: &LoadedLevel, progress: &Progress) -> Scene {
    stored_game(level, progress).unwrap_or_else(|| {
        let id = &Game::of_level(level).id;
        let mut scene = attempt_at(level, progress.attempts(id));
        scene.game.iter_mut().for_each(|game| game.tricks_met = progress.tricks_met(id));
        scene
    })
}

/// Where a player who names no room goes on: in the game that they left last, or else in the campaign.
fn level_to_continue(progress: &Progress) -> LoadedLevel {
    let latest =
        progress::latest_level(progress).filter(|level| progress.unfinished(&Game::of_level(level).id).is_some());
    latest.unwrap_or_else(|| campaign::next_level(progress))
}

pub(super) fn plugin(app: &mut App) {
    app.add_sub_state::<Page>().add_panel(Page::Board, Slot::Whole, board::show);
    app.add_plugins((progress::plugin, puzzles::plugin, daily::plugin, onward::plugin, rules::plugin, home::plugin));
    app.add_systems(Update, stage_game.in_set(MODE).in_set(FrameSet::Prepare));
    app.add_systems(Update, search_when_ended.in_set(MODE).in_set(FrameSet::React));
    app.add_systems(OnExit(MODE), pause_game).add_observer(toggle_map.run_if(in_state(MODE)));
    app.add_observer(leave_page.run_if(in_state(MODE)));
}

fn toggle_map(_: On<events::ToggleMap>, page: Res<State<Page>>, mut next: ResMut<NextState<Page>>) {
    next.set(if **page == Page::Map { Page::Board } else { Page::Map });
}

/// In a presentation, Escape ends that instead.
fn leave_page(_: On<events::Dismiss>, chrome: Res<Chrome>, mut commands: Commands) {
    if *chrome == Chrome::Full {
        Action::Map.perform(&mut commands);
    }
}

fn stage_game(
    mut opened: MessageReader<SceneOpened>,
    mut transitions: MessageReader<StateTransitionEvent<Mode>>,
    paused: Option<Res<PausedGame>>,
    chosen: Res<ChosenLevel>,
    unsaved: Res<UnsavedWork>,
    progress: Res<SavedProgress>,
    opens_on_map: Option<Res<OpensOnMap>>,
    mut page: ResMut<NextState<Page>>,
    mut commands: Commands,
) {
    let scene = opened.read().filter(|opened| opened.mode == MODE).last().map(|opened| &opened.scene);
    let opened = scene.and_then(|scene| scene.level());
    let came_from =
        transitions.read().last().filter(|change| change.entered != change.exited).map(|change| change.exited);
    if opened.is_none() && came_from.is_none() {
        return;
    }
    // A built-in room that was just on show is no secret, so there is nothing to play in it.
    let is_known = chosen.as_built_in().is_some() && !unsaved.0 && came_from != Some(Some(Mode::Edit));
    let scene = match (opened, paused) {
        (None, Some(paused)) if is_known || paused.chosen.is(&chosen) => paused.walk.clone(),
        (Some(level), _) if let Some(game) = scene.and_then(|scene| resumed_scene(level, scene.game.as_ref()?)) => game,
        (Some(level), _) => resume_or_begin(level, &progress),
        (None, _) if is_known && !chosen.is_secret() => resume_or_begin(&level_to_continue(&progress), &progress),
        (None, _) => resume_or_begin(&chosen, &progress),
    };
    // Another window may have gone on with the game that this one had paused, or had in its address.
    let scene = scene.level().and_then(|level| stored_game(level, &progress)).unwrap_or(scene);
    commands.remove_resource::<PausedGame>();
    page.as_mut().set_if_neq(if opens_on_map.is_some() { Page::Map } else { Page::Board });
    commands.remove_resource::<OpensOnMap>();
    commands.stay_awake();
    let Some(level) = scene.level() else { return };
    let is_first_game = level.is_secret() && level.level.puzzle.is_none() && !progress.has_finished_any();
    let game = Game::of_level(level);
    commands.spawn((scene, game, Remembered, TightBoard)).insert_if(Coached, || is_first_game);
}

/// The game that a browser tab had before a reload. `None` if its moves no longer fit the room.
fn resumed_scene(level: &LoadedLevel, game: &GameSoFar) -> Option<Scene> {
    let scene = Scene { game: Some(game.clone()), ..attempt_at(level, game.attempt) };
    let room = &scene.level()?.facts.room;
    let fits = path_of(room.lattice(), room.start(), &game.walked).all(|cell| room.is_free(cell));
    fits.then_some(scene)
}

fn pause_game(on_stage: GameOnStage, chosen: Res<ChosenLevel>, progress: Res<SavedProgress>, mut commands: Commands) {
    let stage = &on_stage.stage;
    let (Some(walk), Some(game), Some(level)) = (on_stage.walk_so_far(), on_stage.game(), stage.level()) else {
        return;
    };
    // Another mode may show a campaign room only once the player has found it out.
    let is_found_out = stage.robots.steered_home().is_some() || progress.best(&game.id).is_some();
    // An author who has played their pack through wants the room back that they were drawing.
    let is_handed_on = level.is_secret() && is_found_out && !(level.origin == Origin::Sent && chosen.is_users_own());
    let level = &level.upright();
    if is_handed_on {
        commands.trigger(ChooseLevel(level.clone()));
    }
    let chosen = if is_handed_on { level } else { &chosen.0 }.clone();
    commands.insert_resource(PausedGame { walk, chosen });
}
