//! The exhibit: a playlist that attracts visitors, four things for them to do, and no way out but the operator's key.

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
pub use config::ExhibitConfig;
pub use lockdown::store_for;
use sketch::Sketch;
#[cfg(test)]
pub use soak::change_scene;

use crate::adversaries::AdversaryKind;
use crate::app::game::building::Strokes;
use crate::app::game::{Coached, Game};
use crate::app::platform::Egui;
use crate::app::prelude::*;
use crate::app::render::ViewSettings;
use crate::app::scene::Scene;
use crate::app::sim::optimum::search_when_ended;
use crate::app::sim::{Driver, LoadedLevel, Origin, Playhead, RoomSource};
use crate::app::ui::settings::{ModeSettings, Overrides, Voice};
use crate::challenge::{self, Challenge, PlayStyle};
use crate::formats::Level;
use crate::strategies::ROVER;

const MODE: Mode = Mode::Kiosk;
/// How long a finished scene of the playlist stays.
const LINGER_SECONDS: f64 = 4.0;

/// What the exhibit is showing. Triggering one as an event switches to it.
#[derive(Event, Clone, Copy, Debug, Default, PartialEq, Eq)]
enum Activity {
    /// The playlist runs. It also runs behind the menu.
    #[default]
    Attract,
    Menu,
    Game(usize),
    Sketch,
    SketchTour,
    Duel(AdversaryKind),
    /// The visitor is the adversary.
    Build,
}

impl Activity {
    /// Its challenge in the exhibit's pack. The games begin again after the last.
    fn challenge(self) -> Option<&'static Challenge> {
        let fits = |challenge: &&Challenge| match (self, challenge.play) {
            (Self::Duel(wanted), PlayStyle::AgainstAdversary { kind, .. }) => kind == wanted,
            (Self::Game(_), PlayStyle::Blind) | (Self::Build, PlayStyle::AsBuilder { .. }) => true,
            _ => false,
        };
        let fitting: Vec<_> = challenge::exhibit().challenges.iter().filter(fits).collect();
        let number = if let Self::Game(number) = self { number } else { 0 };
        fitting.get(number.checked_rem(fitting.len())?).copied()
    }
}

#[derive(Resource, Default)]
struct Exhibit {
    /// The operator's language, which is restored when a visitor has left.
    language: Option<&'static str>,
    activity: Activity,
    /// The index of the current scene in the playlist.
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
    app.insert_resource(ExhibitConfig::built_in()).init_resource::<Exhibit>();
    app.add_plugins((arcade::plugin, lockdown::plugin, sketch::plugin, soak::plugin));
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
    let settings = ModeSettings { voice: Some(Voice::Plain), muted: Some(false), diagram: Some(false), volume };
    commands.insert_resource(settings);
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
    config: Res<ExhibitConfig>,
    clock: Clock,
    mut exhibit: ResMut<Exhibit>,
    mut commands: Commands,
) {
    exhibit.scene = played.0 % config.playlist.len();
    exhibit.scene_ends_at = clock.now() + f64::from(config.scene_seconds);
    let stored = &config.playlist[exhibit.scene];
    // This does not fail, since the playlist was checked when its file was read.
    if let Ok(room_source) = stored.room_source() {
        commands.spawn(stored.on(room_source));
    }
}

fn begin_activity(
    activity: On<Activity>,
    sketch: Res<Sketch>,
    mut strokes: ResMut<Strokes>,
    mut exhibit: ResMut<Exhibit>,
    mut commands: Commands,
) {
    let view = Some(ViewSettings::default());
    match *activity {
        Activity::Menu if exhibit.activity != Activity::Attract => commands.trigger(PlayScene(exhibit.scene + 1)),
        Activity::Sketch => _ = commands.spawn(Scene::blank()),
        Activity::SketchTour => {
            if let Ok(level) = LoadedLevel::new(Level::new("", sketch.plan()), Origin::Drawn) {
                let by_rover = Scene::new(RoomSource::Level(level), vec![Driver::Strategy(&ROVER)]);
                commands.spawn(Scene { speed: Some(5), view, ..by_rover });
            }
        }
        _ => {}
    }
    if let Some(game) = activity.challenge().map(|challenge| Game(Arc::new(challenge.clone())))
        && let Ok(scene) = game.first_scene()
    {
        *strokes = Strokes::default();
        let is_coached = matches!(*activity, Activity::Game(0) | Activity::Duel(_));
        commands.spawn((Scene { view, ..scene }, game)).insert_if(Coached, || is_coached);
    }
    exhibit.activity = *activity;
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
