//! The exhibit: a playlist that attracts visitors, things for them to do, and no way out but the operator's key.

mod activity;
mod arcade;
mod choices;
mod config;
#[cfg(not(target_arch = "wasm32"))]
mod counts;
mod finger;
#[cfg(not(target_arch = "wasm32"))]
mod heartbeat;
#[cfg(target_arch = "wasm32")]
mod hosted;
mod idling;
mod lockdown;
mod result;
mod screens;
mod sketch;
mod soak;
#[cfg(test)]
mod tests;
mod tiles;

use activity::{Activity, Offer};
use bevy_egui::egui::Event as InputEvent;
pub use config::ExhibitConfig;
#[cfg(not(target_arch = "wasm32"))]
pub use heartbeat::WANTS_HEARTBEAT;
#[cfg(target_arch = "wasm32")]
pub use hosted::HostedFolder;
pub use lockdown::store_for;
use sketch::Sketch;
#[cfg(test)]
pub use soak::change_scene;

use crate::app::game::building::Strokes;
use crate::app::game::{Coached, Game, GameOnStage, TightBoard};
use crate::app::platform::Egui;
use crate::app::prelude::*;
use crate::app::render::ViewSettings;
use crate::app::scene::{GameSoFar, Scene};
use crate::app::sim::optimum::search_when_ended;
use crate::app::sim::{Driver, LoadedLevel, Origin, Playhead, RoomSource};
use crate::app::ui::settings::{ModeSettings, Overrides, Theme, Voice};
use crate::formats::Level;
use crate::strategies::ROVER;

const MODE: Mode = Mode::Kiosk;
/// How long a finished scene of the playlist stays.
const LINGER_SECONDS: f64 = 4.0;

#[derive(Resource, Default)]
struct Exhibit {
    /// The operator's language, which is restored when a visitor has left.
    language: Option<&'static str>,
    activity: Activity,
    /// The index of the current scene in the playlist.
    scene: usize,
    scene_ends_at: f64,
    touched_at: f64,
    /// The game that waits on stage behind the menu. Its card leads back into it.
    left: Option<Activity>,
    /// How many games were begun, which gives each race another room.
    games_begun: u32,
}

/// Forgets the last visitor, and goes on with this scene of the playlist.
#[derive(Event)]
struct Reset(usize);

#[derive(Event)]
struct PlayScene(usize);

/// A visitor has begun a game, and not gone back to one.
#[derive(Event)]
#[cfg_attr(target_arch = "wasm32", expect(dead_code, reason = "a browser keeps no counts"))]
struct Begun(Offer);

/// A visitor has done something.
#[derive(Event)]
struct Touched;

pub(super) fn plugin(app: &mut App) {
    app.insert_resource(ExhibitConfig::built_in()).init_resource::<Exhibit>();
    app.add_plugins((
        arcade::plugin,
        lockdown::plugin,
        sketch::plugin,
        soak::plugin,
        finger::plugin,
        idling::plugin,
        result::plugin,
        tiles::plugin,
    ));
    #[cfg(not(target_arch = "wasm32"))]
    app.add_plugins((counts::plugin, heartbeat::plugin));
    #[cfg(target_arch = "wasm32")]
    app.add_plugins(hosted::plugin);
    app.add_panel(MODE, Slot::Stage, screens::show);
    app.add_systems(OnEnter(MODE), open)
        .add_systems(Update, (search_when_ended, advance_on_timeouts).chain().in_set(MODE).in_set(FrameSet::React));
    app.add_interface_systems(InterfaceSet::End, notice_visitor.in_set(MODE));
    app.add_observer(reset).add_observer(play_scene).add_observer(begin_activity);
    app.add_observer(|_: On<Touched>, clock: Clock, mut exhibit: ResMut<Exhibit>| exhibit.touched_at = clock.now());
}

fn open(
    config: Res<ExhibitConfig>,
    mut overrides: ResMut<Overrides>,
    mut exhibit: ResMut<Exhibit>,
    mut commands: Commands,
) {
    overrides.theme = overrides.theme.or(config.theme);
    exhibit.language = overrides.language.or(config.language());
    let volume = Some(config.volume as f32 / 100.0);
    let palette = config.palette(overrides.theme.unwrap_or(Theme::Dark));
    let settings =
        ModeSettings { voice: Some(Voice::Plain), muted: Some(false), diagram: Some(false), volume, palette };
    commands.insert_resource(settings);
    commands.trigger(Reset(0));
}

fn reset(reset: On<Reset>, mut exhibit: ResMut<Exhibit>, mut overrides: ResMut<Overrides>, mut commands: Commands) {
    overrides.language = exhibit.language;
    (exhibit.activity, exhibit.left) = (Activity::Attract, None);
    commands.insert_resource(Sketch::default());
    commands.insert_resource(Strokes::default());
    commands.trigger(PlayScene(reset.0));
}

fn play_scene(
    played: On<PlayScene>,
    config: Res<ExhibitConfig>,
    clock: Clock,
    mut exhibit: ResMut<Exhibit>,
    mut commands: Commands,
) {
    exhibit.scene = played.0 % config.scenes();
    exhibit.scene_ends_at = clock.now() + f64::from(config.scene_seconds);
    if let Some(level) = config.loaded.showpieces.get(exhibit.scene) {
        // It is to be home with some seconds to spare.
        let speed = Some((level.facts.room.cells() * 3 / 2).div_ceil(config.scene_seconds as usize).max(5));
        let view = Some(ViewSettings { is_3d: true, ..ViewSettings::default() });
        commands.spawn(Scene { speed, view, ..by_rover(level.clone()) });
        return;
    }
    let stored = &config.playlist[exhibit.scene - config.loaded.showpieces.len()];
    // This does not fail, since the playlist was checked when its file was read.
    if let Ok(room_source) = stored.room_source() {
        commands.spawn(stored.on(room_source));
    }
}

fn by_rover(level: LoadedLevel) -> Scene {
    Scene::new(RoomSource::Level(level), vec![Driver::Strategy(&ROVER)])
}

/// Whether a visitor would lose something if the stage were cleared.
fn is_under_way(game: &GameOnStage, strokes: &Strokes) -> bool {
    let stage = &game.stage;
    stage.robots.all_steered().next().is_some() && stage.robots.iter().any(|robot| robot.timeline.steps() > 0)
        || stage.build_area().is_some() && strokes.has_built() && !stage.is_at_end()
        || game.blocks().is_some_and(|(blocks, _)| !blocks.is_empty())
}

fn begin_activity(
    wanted: On<Activity>,
    config: Res<ExhibitConfig>,
    sketch: Res<Sketch>,
    program: Res<tiles::VisitorsProgram>,
    on_stage: GameOnStage,
    mut strokes: ResMut<Strokes>,
    mut exhibit: ResMut<Exhibit>,
    mut commands: Commands,
) {
    let (before, wanted) = (std::mem::replace(&mut exhibit.activity, *wanted), *wanted);
    let view = Some(ViewSettings::default());
    let drawn = || LoadedLevel::new(Level::new("", sketch.plan()), Origin::Drawn).ok();
    let Some(offer) = wanted.offer() else {
        let is_programming =
            matches!(before, Activity::Program(_)) && program.is_changed && tiles::score_on(&on_stage.stage).is_none();
        if before.offer().is_some() && is_under_way(&on_stage, &strokes) || is_programming {
            exhibit.left = Some(before);
            if before == Activity::Build && on_stage.stage.playhead.is_playing() {
                Action::PlayPause.perform(&mut commands);
            }
        } else if before.offer().is_some() {
            commands.trigger(PlayScene(exhibit.scene + 1));
        }
        return;
    };
    if let Some(left) = exhibit.left.take().filter(|left| left.offer() == Some(offer)) {
        exhibit.activity = left;
        return;
    }
    // A drawing begins to count when somebody is sent through it.
    if wanted != Activity::Sketch {
        commands.trigger(Begun(offer));
    }
    let game = match wanted {
        Activity::Sketch => return commands.spawn_batch([Scene::blank()]),
        Activity::SketchTour => {
            return commands
                .spawn_batch(drawn().map(|level| (Scene { speed: Some(5), view, ..by_rover(level) }, TightBoard)));
        }
        Activity::ForTwo(game) => {
            exhibit.games_begun += 1;
            commands.insert_resource(ViewSettings::default());
            return game.begin(exhibit.games_begun, Coached, &mut commands);
        }
        Activity::Program(number) => {
            return tiles::exercise(number).into_iter().for_each(|it| tiles::begin(it, &mut commands));
        }
        Activity::SketchWalk => drawn().map(|level| Game::of_level(&level)),
        _ => wanted.challenge(&config).map(|challenge| Game(Arc::new(challenge.clone()))),
    };
    let Some((mut scene, game)) = game.and_then(|game| Some((game.first_scene().ok()?, game))) else { return };
    *strokes = Strokes::default();
    if matches!(wanted, Activity::Puzzle(_)) {
        // A passer-by solves a puzzle once, and does not stay to master it.
        scene.game = Some(GameSoFar::without_tricks(Vec::new()));
    }
    let is_coached =
        matches!(wanted, Activity::Game(0) | Activity::Puzzle(0) | Activity::Duel(_) | Activity::SketchWalk);
    commands.spawn((Scene { view, ..scene }, game, TightBoard)).insert_if(Coached, || is_coached);
}

fn advance_on_timeouts(
    config: Res<ExhibitConfig>,
    playhead: Res<Playhead>,
    clock: Clock,
    mut exhibit: ResMut<Exhibit>,
    mut commands: Commands,
) {
    let now = clock.now();
    let activity = exhibit.activity;
    if playhead.is_resting() {
        exhibit.scene_ends_at = exhibit.scene_ends_at.min(now + LINGER_SECONDS);
    } else if matches!(activity, Activity::SketchTour | Activity::Build | Activity::Program(_)) {
        // Watching the robot in one's own room is not idling.
        exhibit.touched_at = now;
    }
    if activity != Activity::Attract && now - exhibit.touched_at > f64::from(config.idle_seconds) {
        commands.trigger(Reset(exhibit.scene + 1));
    } else if activity.offer().or(exhibit.left.and_then(Activity::offer)).is_none() && now >= exhibit.scene_ends_at {
        commands.trigger(PlayScene(exhibit.scene + 1));
    }
    commands.stay_awake();
}

fn notice_visitor(egui: Res<Egui>, exhibit: Res<Exhibit>, mut commands: Commands) {
    let is_tap = |event: &InputEvent| {
        matches!(event, InputEvent::Key { pressed: true, .. } | InputEvent::PointerButton { pressed: false, .. })
    };
    let is_touch = |event: &InputEvent| {
        is_tap(event) || matches!(event, InputEvent::PointerButton { .. } | InputEvent::Touch { .. })
    };
    if egui.input(|input| input.events.iter().any(is_touch)) {
        commands.trigger(Touched);
    }
    if exhibit.activity == Activity::Attract && egui.input(|input| input.events.iter().any(is_tap)) {
        commands.trigger(Activity::Menu);
    }
}
