//! Turns key presses into events, before anything else in the frame.

use bevy::app::PreUpdate;
use bevy_egui::egui::{Event, Key, KeyboardShortcut, Modifiers};
use bevy_egui::{EguiInput, EguiPreUpdateSet};

use super::blank::BlackScreen;
use crate::app::game::two_players::{BuildersKey, TwoPlayerGame};
use crate::app::platform::{Egui, TakeKeysSet};
use crate::app::prelude::*;
use crate::app::render::{Pane, Picking, ShownIn};
use crate::app::sim::player::{Destination, Steer};
use crate::app::sim::{RobotRef, Stage};
use crate::app::ui::backlog::InputBacklog;
use crate::app::ui::settings::Chrome;

/// Arrow keys pressed this soon after the last step home were meant to steer, and must not rewind the tour.
const OVERSHOOT_SECONDS: f64 = 2.0;

#[derive(Clone, Copy)]
enum KeyMeaning {
    Steer(Steer),
    Build(BuildersKey),
    Action(Action),
}

pub(super) fn plugin(app: &mut App) {
    let read_keys = read_keys.after(TakeKeysSet).before(EguiPreUpdateSet::BeginPass);
    app.init_resource::<InputBacklog>().add_systems(PreUpdate, read_keys);
}

/// Handles one key a frame. Later input waits for the next frame, so that it finds the state which that key has led to.
fn read_keys(
    mut input: Single<&mut EguiInput>,
    keyboard: Keyboard,
    clock: Clock,
    mut backlog: ResMut<InputBacklog>,
    mut steers_until: Local<f64>,
    mut commands: Commands,
) {
    let events = &mut input.0.events;
    backlog.take_turn(events);
    if !backlog.is_empty() {
        commands.stay_awake();
    }
    if !keyboard.takes_shortcuts() {
        return;
    }
    let is_press =
        |event: &Event| matches!(*event, Event::Key { key, pressed: true, repeat: false, .. } if key != Key::Escape);
    // As in a slide program, the key that brings the picture back does nothing else.
    if keyboard.blank.is_some()
        && let Some(index) = events.iter().position(is_press)
    {
        backlog.put_back(events.split_off(index + 1));
        events.pop();
        return Action::Blank.perform(&mut commands);
    }
    if let Some((index, meaning)) =
        events.iter().enumerate().find_map(|(index, event)| Some((index, keyboard.meaning(event)?)))
    {
        let mut later = events.split_off(index + 1);
        drop_repeats(&mut later, &events[index]);
        backlog.put_back(later);
        match meaning {
            KeyMeaning::Steer(steer) => {
                *steers_until = clock.now() + OVERSHOOT_SECONDS;
                commands.trigger(steer);
            }
            KeyMeaning::Build(key) => {
                events.pop();
                commands.trigger(key);
            }
            KeyMeaning::Action(Action::StepBack | Action::StepForward | Action::Slower | Action::Faster)
                if clock.now() < *steers_until && keyboard.stage.robots.steered_home().is_some() =>
            {
                *steers_until = clock.now() + OVERSHOOT_SECONDS;
                events.pop();
            }
            KeyMeaning::Action(action) => {
                events.pop();
                action.perform(&mut commands);
            }
        }
        commands.stay_awake();
    }
    let is_escape = |event: &Event| matches!(event, Event::Key { key: Key::Escape, pressed: true, .. });
    if events.iter().any(is_escape) && !keyboard.has_focus() && !egui::Popup::is_any_open(&keyboard.egui) {
        commands.trigger(events::Dismiss);
    }
}

/// A key that is held repeats faster than a slow machine draws, and must not go on acting after it is let go.
fn drop_repeats(later: &mut Vec<Event>, press: &Event) {
    let &Event::Key { key: held, .. } = press else { return };
    let mut is_held = true;
    later.retain(|event| match *event {
        Event::Key { key, pressed, .. } if key == held && is_held => {
            is_held = pressed;
            !pressed
        }
        _ => true,
    });
}

#[derive(SystemParam)]
struct Keyboard<'w, 's> {
    egui: Res<'w, Egui>,
    mode: Res<'w, State<Mode>>,
    dialogs: Query<'w, 's, (), With<Dialog>>,
    stage: Stage<'w, 's>,
    panes: Query<'w, 's, &'static ShownIn>,
    pictures: Query<'w, 's, &'static Pane>,
    picking: Picking<'w, 's>,
    chrome: Res<'w, Chrome>,
    blank: Option<Res<'w, BlackScreen>>,
}

impl Keyboard<'_, '_> {
    fn takes_shortcuts(&self) -> bool {
        self.dialogs.is_empty() && !self.egui.text_edit_focused()
    }

    fn has_focus(&self) -> bool {
        self.egui.memory(|memory| memory.focused().is_some())
    }

    /// Steering comes first and goes by the physical key, so that W A S D lie together in every layout. Shortcuts go by
    /// the key's letter.
    fn meaning(&self, event: &Event) -> Option<KeyMeaning> {
        let (key, physical_key, modifiers) = match *event {
            // A browser hands its clipboard over only with an event of its own, which comes after the key's.
            Event::Paste(_) if cfg!(target_arch = "wasm32") => (Key::V, None, Modifiers::COMMAND),
            Event::Key { key: Key::V, modifiers, .. } if cfg!(target_arch = "wasm32") && modifiers.command => {
                return None;
            }
            Event::Key { key, physical_key, pressed: true, modifiers, .. } => (key, physical_key, modifiers),
            _ => return None,
        };
        let is_widget_key =
            matches!(key, Key::ArrowLeft | Key::ArrowRight | Key::ArrowUp | Key::ArrowDown | Key::Space);
        if is_widget_key && self.has_focus() {
            return None;
        }
        let steered = self.stage.robots.steered();
        // A game that is hidden, as behind the map, must not go on.
        let is_in_sight = self.pictures.iter().any(|pane| pane.placed.is_some());
        let may_steer = is_in_sight && !modifiers.command && !modifiers.alt;
        // Of two people, the one on the right has the arrows.
        let steering = match (TwoPlayerGame::on(&self.stage), builders_key(key)) {
            (Some(TwoPlayerGame::BuildAndWalk), Some(key)) if may_steer && steered.is_some() && !self.has_focus() => {
                return Some(KeyMeaning::Build(key));
            }
            (Some(TwoPlayerGame::Race), Some(_)) => self.stage.robots.iter().nth(1).filter(|robot| robot.is_steered()),
            _ => steered,
        };
        if let Some(robot) = steering.filter(|_| may_steer)
            && let Some(to) = self.destination_of(physical_key.unwrap_or(key), robot)
        {
            return Some(KeyMeaning::Steer(Steer { entity: robot.entity, to }));
        }
        // Presentation remotes send a full stop to blank the screen. The key keeps its usual meaning only in a lesson
        // on a room with floors, when that is not being presented.
        let has_floors = || self.stage.robots.focused().is_some_and(|robot| robot.timeline.lattice().has_floors());
        let blanks =
            key == Key::Period && **self.mode == Mode::Learn && (*self.chrome != Chrome::Full || !has_floors());
        let shortcut = if blanks { Action::Blank.spec().shortcut } else { shortcut_of(key, modifiers) };
        let is_meant = |action: &Action| {
            action.answers_to(shortcut)
                && action.is_offered_in(**self.mode)
                && (is_in_sight || !matches!(action, Action::TakeBack | Action::Restart | Action::Hint))
                && (steered.is_none() || action.works_while_steering())
        };
        Action::ALL.iter().copied().find(is_meant).map(KeyMeaning::Action)
    }

    fn destination_of(&self, key: Key, robot: RobotRef<'_>) -> Option<Destination> {
        let lattice = robot.timeline.lattice();
        let has_diagonals = !lattice.has_square_cells();
        let on_screen = match key {
            Key::ArrowUp | Key::W => Vec2::UP,
            Key::ArrowDown | Key::S => Vec2::DOWN,
            Key::ArrowLeft | Key::A => Vec2::LEFT,
            Key::ArrowRight | Key::D => Vec2::RIGHT,
            Key::Q if lattice.has_floors() => return Some(Destination::Step(Dir::D)),
            Key::E if lattice.has_floors() => return Some(Destination::Step(Dir::U)),
            Key::Q if has_diagonals => vec2(-1.0, -1.0),
            Key::E if has_diagonals => vec2(1.0, -1.0),
            Key::Z if has_diagonals => vec2(-1.0, 1.0),
            Key::C if has_diagonals => vec2(1.0, 1.0),
            _ => return None,
        };
        Some(Destination::Towards(self.picking.way_in_plane(**self.panes.get(robot.entity).ok()?, on_screen)))
    }
}

fn builders_key(key: Key) -> Option<BuildersKey> {
    Some(match key {
        Key::ArrowLeft => BuildersKey::Move([-1, 0]),
        Key::ArrowRight => BuildersKey::Move([1, 0]),
        Key::ArrowUp => BuildersKey::Move([0, -1]),
        Key::ArrowDown => BuildersKey::Move([0, 1]),
        Key::Enter => BuildersKey::Build,
        _ => return None,
    })
}

/// Maps alternative keys to the shortcut that the table of actions lists.
fn shortcut_of(key: Key, modifiers: Modifiers) -> KeyboardShortcut {
    let (key, shift) = match key {
        Key::Questionmark => (Key::F1, false),
        Key::Equals | Key::Plus => (Key::Plus, false),
        Key::Y if modifiers.command => (Key::Z, true),
        // Some keyboards need Shift for these.
        Key::Num1 | Key::Num2 | Key::Num3 | Key::Num4 | Key::Num5 | Key::Num6 | Key::Num7 | Key::Num8 | Key::Period => {
            (key, false)
        }
        _ => (key, modifiers.shift),
    };
    KeyboardShortcut::new(Modifiers { shift, command: modifiers.command, alt: modifiers.alt, ..Modifiers::NONE }, key)
}
