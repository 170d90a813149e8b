//! The exhibit: an attract loop, four things for a visitor to do, and no way out but the operator's key.

mod arcade;
mod choices;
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
#[cfg(test)]
pub use soak::change_scene;

use crate::adversaries::Kind;
use crate::app::panels::building::Strokes;
use crate::app::panels::canvas;
use crate::app::platform::Egui;
use crate::app::prelude::*;
use crate::app::render::{ResetCamera, ViewSettings};
use crate::app::scene::ShowScene;
use crate::app::sim::optimum::search_when_ended;
use crate::app::sim::{Cue, Driver, Field, Ground, LoadedLevel, Moment, Origin, Playhead, Staging};
use crate::app::ui::settings::{ModeSettings, Overrides, Voice};
use crate::formats::Level;
use crate::levels;
use crate::strategies::ROVER;

const MODE: Mode = Mode::Kiosk;
/// Campaign rooms that a passer-by finishes in a minute or so. The first takes six steps.
const GAMES: [&str; 6] = ["c01", "c03", "c07", "c13", "c09", "c20"];
const DUEL_CELLS: usize = 24;
const FIELD: Field = Field { lattice: Lattice::Square, size: 40 };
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
    /// The visitor is the adversary.
    Build,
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

/// A visitor has done something.
#[derive(Event)]
struct Touched;

pub(super) fn plugin(app: &mut App) {
    app.insert_resource(Config::built_in()).init_resource::<Exhibit>();
    app.add_plugins((arcade::plugin, lockdown::plugin, sketch::plugin, soak::plugin)).add_panel(
        MODE,
        Slot::Stage,
        screens::show,
    );
    app.add_systems(OnEnter(MODE), open)
        .add_systems(Update, (search_when_ended, keep_time).chain().in_set(MODE).in_set(FrameSet::React));
    app.add_interface_systems(InterfaceSet::End, notice_visitor.in_set(MODE));
    app.add_observer(reset).add_observer(play_scene).add_observer(begin);
    app.add_observer(|_: On<Touched>, clock: Clock, mut exhibit: ResMut<Exhibit>| exhibit.touched_at = clock.now());
}

fn open(config: Res<Config>, mut overrides: ResMut<Overrides>, mut exhibit: ResMut<Exhibit>, mut commands: Commands) {
    overrides.theme = overrides.theme.or(config.theme);
    exhibit.language = overrides.language.or(config.language());
    let volume = Some(config.volume as f32 / 100.0);
    commands.insert_resource(ModeSettings {
        voice: Some(Voice::Plain),
        muted: Some(false),
        diagram: Some(false),
        volume,
    });
    commands.trigger(Reset(0));
}

fn reset(reset: On<Reset>, mut exhibit: ResMut<Exhibit>, mut overrides: ResMut<Overrides>, mut commands: Commands) {
    overrides.language = exhibit.language;
    exhibit.activity = Activity::Attract;
    commands.insert_resource(Sketch::default());
    commands.insert_resource(Strokes::default());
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

fn begin(
    activity: On<Activity>,
    sketch: Res<Sketch>,
    mut strokes: ResMut<Strokes>,
    mut exhibit: ResMut<Exhibit>,
    mut commands: Commands,
) {
    let by_rover = |ground, speed| Staging {
        speed: Some(speed),
        ..Staging::new(ground, vec![Driver::Strategy(&ROVER)], Hand::Left)
    };
    let staging = match *activity {
        Activity::Menu if exhibit.activity != Activity::Attract => {
            commands.trigger(PlayScene(exhibit.scene + 1));
            None
        }
        Activity::Attract | Activity::Menu => None,
        Activity::Sketch => {
            canvas::stage(&mut commands);
            None
        }
        Activity::Game(game) => {
            let level = levels::find(GAMES[game % GAMES.len()]).and_then(|level| LoadedLevel::built_in(level).ok());
            level.map(|level| Staging { is_coached: game == 0, ..Staging::game(&level, 0) })
        }
        Activity::Duel(kind) => {
            Some(Staging { is_coached: true, ..Staging::for_player(Ground::Adversary { kind, size: DUEL_CELLS }) })
        }
        Activity::SketchTour => {
            let level = LoadedLevel::new(Level::new("", sketch.plan()), Origin::Drawn).ok();
            level.map(|level| by_rover(Ground::Level(level), 5))
        }
        Activity::Build => {
            *strokes = Strokes::default();
            Some(Staging { cue: Cue::paused_at(Moment::Step(0)), ..by_rover(Ground::Field(FIELD), 2) })
        }
    };
    if let Some(staging) = staging {
        commands.insert_resource(ViewSettings::default());
        commands.trigger(ResetCamera::default());
        commands.trigger(staging);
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
    } else if matches!(activity, Activity::SketchTour | Activity::Build) {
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
