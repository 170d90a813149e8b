//! The exhibit: an attract loop, three things for a visitor to do, and no way out but the operator's key.

mod config;
mod lockdown;
mod screens;
mod sketch;
mod soak;
#[cfg(test)]
mod tests;

use bevy_egui::egui::Event as InputEvent;
pub use config::Config;
pub use lockdown::store_for;
use sketch::Sketch;

use crate::adversaries::Kind;
use crate::app::panels::canvas;
use crate::app::platform::Egui;
use crate::app::prelude::*;
use crate::app::render::ViewSettings;
use crate::app::scene::{Scene, ShowScene};
use crate::app::sim::{Driver, Ground, LoadedLevel, Origin, Playhead};
use crate::app::ui::settings::Overrides;
use crate::formats::Level;
use crate::levels;
use crate::strategies::ROVER;

const MODE: Mode = Mode::Kiosk;
/// Campaign rooms that a passer-by finishes in a minute or so.
const GAMES: [&str; 6] = ["c03", "c05", "c07", "c09", "c11", "c13"];
const DUEL_CELLS: usize = 24;
/// How long a finished scene of the playlist stays.
const LINGER_SECONDS: f64 = 4.0;

/// Trigger it to begin it.
#[derive(Event, Clone, Copy, Debug, Default, PartialEq, Eq)]
enum Activity {
    /// The playlist runs. It also runs behind the menu.
    #[default]
    Attract,
    Menu,
    Game(usize),
    Sketch,
    SketchTour,
    Duel(Kind),
}

#[derive(Resource, Default)]
struct Exhibit {
    /// What the operator has set, which a visitor's choice of language must not outlast.
    language: Option<&'static str>,
    activity: Activity,
    /// The place in the playlist.
    scene: usize,
    scene_ends_at: f64,
    touched_at: f64,
}

/// Forgets the last visitor, and goes on with this scene of the playlist.
#[derive(Event)]
struct Reset(usize);

#[derive(Event)]
struct PlayScene(usize);

pub(super) fn plugin(app: &mut App) {
    app.insert_resource(Config::built_in()).init_resource::<Exhibit>();
    app.add_plugins((lockdown::plugin, sketch::plugin, soak::plugin)).add_panel(MODE, Slot::Stage, screens::show);
    app.add_systems(OnEnter(MODE), open).add_systems(Update, keep_time.in_set(MODE).in_set(FrameSet::React));
    app.add_interface_systems(InterfaceSet::End, notice_visitor.in_set(MODE));
    app.add_observer(reset).add_observer(play_scene).add_observer(begin);
}

fn open(config: Res<Config>, mut overrides: ResMut<Overrides>, mut exhibit: ResMut<Exhibit>, mut commands: Commands) {
    overrides.theme = overrides.theme.or(config.theme);
    exhibit.language = overrides.language.or(config.language());
    commands.trigger(Reset(0));
}

fn reset(reset: On<Reset>, mut exhibit: ResMut<Exhibit>, mut overrides: ResMut<Overrides>, mut commands: Commands) {
    overrides.language = exhibit.language;
    exhibit.activity = Activity::Attract;
    commands.insert_resource(Sketch::default());
    commands.trigger(PlayScene(reset.0));
}

fn play_scene(
    played: On<PlayScene>,
    config: Res<Config>,
    clock: Clock,
    mut exhibit: ResMut<Exhibit>,
    mut commands: Commands,
) {
    exhibit.scene = played.0 % config.playlist.len();
    exhibit.scene_ends_at = clock.now() + f64::from(config.scene_seconds);
    let stored = &config.playlist[exhibit.scene];
    // The file was checked when it was read.
    if let Ok(ground) = stored.ground() {
        commands.trigger(ShowScene(stored.on(ground)));
    }
}

fn begin(activity: On<Activity>, sketch: Res<Sketch>, mut exhibit: ResMut<Exhibit>, mut commands: Commands) {
    let mut show = |ground, driver, speed| {
        let view = Some(ViewSettings::default());
        commands.trigger(ShowScene(Scene {
            ground: Some(ground),
            drivers: vec![driver],
            speed,
            view,
            ..Scene::default()
        }));
    };
    match *activity {
        Activity::Menu if exhibit.activity != Activity::Attract => commands.trigger(PlayScene(exhibit.scene + 1)),
        Activity::Attract | Activity::Menu => {}
        Activity::Sketch => canvas::stage(&mut commands),
        Activity::Game(game) => {
            let Some(Ok(level)) = levels::find(GAMES[game % GAMES.len()]).map(LoadedLevel::built_in) else { return };
            show(Ground::Level(level), Driver::Player, None);
        }
        Activity::Duel(kind) => show(Ground::Adversary { kind, size: DUEL_CELLS }, Driver::Player, None),
        Activity::SketchTour => {
            let Ok(level) = LoadedLevel::new(Level::new("", sketch.plan()), Origin::Elsewhere) else { return };
            show(Ground::Level(level), Driver::Strategy(&ROVER), Some(5));
        }
    }
    exhibit.activity = *activity;
}

fn keep_time(
    config: Res<Config>,
    playhead: Res<Playhead>,
    clock: Clock,
    mut exhibit: ResMut<Exhibit>,
    mut commands: Commands,
) {
    let now = clock.now();
    let activity = exhibit.activity;
    if playhead.is_resting() {
        exhibit.scene_ends_at = exhibit.scene_ends_at.min(now + LINGER_SECONDS);
    } else if activity == Activity::SketchTour {
        // Watching the robot in one's own room is not idling.
        exhibit.touched_at = now;
    }
    if activity != Activity::Attract && now - exhibit.touched_at > f64::from(config.idle_seconds) {
        commands.trigger(Reset(exhibit.scene + 1));
    } else if matches!(activity, Activity::Attract | Activity::Menu) && now >= exhibit.scene_ends_at {
        commands.trigger(PlayScene(exhibit.scene + 1));
    }
    commands.stay_awake();
}

fn notice_visitor(egui: Res<Egui>, clock: Clock, mut exhibit: ResMut<Exhibit>, mut commands: Commands) {
    let is_tap = |event: &InputEvent| {
        matches!(event, InputEvent::Key { pressed: true, .. } | InputEvent::PointerButton { pressed: false, .. })
    };
    let is_touch = |event: &InputEvent| {
        is_tap(event) || matches!(event, InputEvent::PointerButton { .. } | InputEvent::Touch { .. })
    };
    if egui.input(|input| input.events.iter().any(is_touch)) {
        exhibit.touched_at = clock.now();
    }
    if exhibit.activity == Activity::Attract && egui.input(|input| input.events.iter().any(is_tap)) {
        commands.trigger(Activity::Menu);
    }
}
