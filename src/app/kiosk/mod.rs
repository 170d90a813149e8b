//! The exhibit: an attract loop, three things for a visitor to do, and no way out but the operator's key.

mod config;
mod screens;
mod soak;
#[cfg(test)]
mod tests;

use bevy::app::AppExit;
use config::Config;

use super::editor::sketch;
use super::frame;
use super::prelude::*;
use super::replay::Replay;
use super::session::{Loaded, Origin};
use super::settings::Setup;
use super::tableau::{Place, Tableau};
use crate::adversaries::Kind;
use crate::formats::{FileError, Level};

/// Campaign rooms that a passer-by finishes in a minute or so.
const GAMES: [&str; 6] = ["c03", "c05", "c07", "c09", "c11", "c13"];
const DUEL_CELLS: usize = 24;
/// How long a finished scene of the playlist stays.
const LINGER_SECONDS: f64 = 4.0;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Activity {
    /// The playlist runs. It also runs behind the menu.
    Attract,
    Menu,
    Game(usize),
    Sketch,
    SketchTour,
    Duel(Kind),
}

#[derive(Resource)]
struct Exhibit {
    config: Config,
    /// What the operator has set, which a visitor's choice of language must not outlast.
    language: Option<&'static str>,
    activity: Activity,
    /// The place in the playlist.
    scene: usize,
    level: Option<Loaded>,
    scene_ends_at: f64,
    touched_at: f64,
}

pub(super) fn plugin(app: &mut App) {
    let config = Config::built_in();
    let activity = Activity::Attract;
    app.insert_resource(Exhibit {
        config,
        language: None,
        activity,
        scene: 0,
        level: None,
        scene_ends_at: 0.0,
        touched_at: 0.0,
    });
    app.add_plugins(soak::plugin);
    Mode::Kiosk.register(app, Screen::new(enter, stage));
    app.add_systems(Update, keep_time.in_set(FrameSet::Score).after(super::play::record_score));
}

/// Uses the operator's file in place of the built-in one.
pub fn configure(world: &mut World, name: &str, bytes: &[u8]) -> Result<(), FileError> {
    world.resource_mut::<Exhibit>().config = Config::read(name, bytes)?;
    Ok(())
}

fn enter(world: &mut World) {
    let config = world.resource::<Exhibit>().config.clone();
    let mut setup = world.resource_mut::<Setup>();
    setup.theme = setup.theme.or(config.theme);
    world.resource_mut::<Exhibit>().language = setup.language.or(config.language());
    reset(world, 0);
}

/// Forgets the last visitor.
fn reset(world: &mut World, scene: usize) {
    world.resource_mut::<Setup>().language = world.resource::<Exhibit>().language;
    world.resource_mut::<Exhibit>().activity = Activity::Attract;
    sketch::begin(world);
    show_scene(world, scene);
}

fn show(world: &mut World, tableau: &Tableau, level: Option<Loaded>) {
    tableau.stage(world, level.as_ref());
    tableau.play(world);
    world.resource_mut::<Exhibit>().level = level;
}

fn show_scene(world: &mut World, scene: usize) {
    let now = frame::now(world);
    let mut exhibit = world.resource_mut::<Exhibit>();
    exhibit.scene = scene % exhibit.config.playlist.len();
    exhibit.scene_ends_at = now + f64::from(exhibit.config.scene_seconds);
    let tableau = exhibit.config.playlist[exhibit.scene].clone();
    show(world, &tableau, tableau.level().ok().flatten());
}

fn begin(world: &mut World, activity: Activity) {
    let played = |room| Tableau { room, strategies: vec!["player".into()], ..Tableau::default() };
    let exhibit = world.resource::<Exhibit>();
    match activity {
        Activity::Menu if exhibit.activity != Activity::Attract => show_scene(world, exhibit.scene + 1),
        Activity::Attract | Activity::Menu | Activity::Sketch => {}
        Activity::Game(game) => {
            let tableau = played(Place::Level(GAMES[game % GAMES.len()].into()));
            show(world, &tableau, tableau.level().ok().flatten());
        }
        Activity::Duel(kind) => show(world, &played(Place::Adversary { kind, size: DUEL_CELLS }), None),
        Activity::SketchTour => {
            let Ok(level) = Loaded::new(Level::new("", sketch::plan(world)), Origin::Elsewhere) else { return };
            show(
                world,
                &Tableau { strategies: vec!["rover".into()], speed: Some(5), ..Tableau::default() },
                Some(level),
            );
        }
    }
    world.resource_mut::<Exhibit>().activity = activity;
}

fn keep_time(world: &mut World) {
    if Mode::of(world) != Mode::Kiosk {
        return;
    }
    let now = frame::now(world);
    let is_resting = world.resource::<Replay>().is_resting();
    let mut exhibit = world.resource_mut::<Exhibit>();
    let activity = exhibit.activity;
    let next = exhibit.scene + 1;
    if is_resting {
        exhibit.scene_ends_at = exhibit.scene_ends_at.min(now + LINGER_SECONDS);
    } else if activity == Activity::SketchTour {
        // Watching the robot in one's own room is not idling.
        exhibit.touched_at = now;
    }
    if activity != Activity::Attract && now - exhibit.touched_at > f64::from(exhibit.config.idle_seconds) {
        reset(world, next);
    } else if matches!(activity, Activity::Attract | Activity::Menu) && now >= exhibit.scene_ends_at {
        show_scene(world, next);
    }
    frame::stay_awake(world);
}

fn stage(ui: &mut Ui, world: &mut World) {
    use egui::{Event, Key};
    let mut is_touched = false;
    let mut is_tapped = false;
    for event in ui.input(|input| input.events.clone()) {
        match event {
            Event::Key { key: Key::Q, pressed: true, modifiers, .. } if modifiers.command && modifiers.shift => {
                world.write_message(AppExit::Success);
            }
            Event::Key { pressed: true, .. } | Event::PointerButton { pressed: false, .. } => {
                is_touched = true;
                is_tapped = true;
            }
            Event::PointerButton { .. } | Event::Touch { .. } => is_touched = true,
            _ => {}
        }
    }
    let now = frame::now(world);
    let mut exhibit = world.resource_mut::<Exhibit>();
    if is_touched {
        exhibit.touched_at = now;
    }
    let activity = exhibit.activity;
    screens::show(ui, world, activity);
    if is_tapped && activity == Activity::Attract && world.resource::<Exhibit>().activity == activity {
        begin(world, Activity::Menu);
    }
}
