//! A gamepad presses keys, so that it works whatever the keyboard does.

use std::time::Duration;

use bevy::app::PreUpdate;
use bevy::input::InputSystems;
use bevy::input::gamepad::{Gamepad, GamepadButton};
use bevy_egui::EguiInput;
use bevy_egui::egui::{Event, Key, Modifiers};

use crate::app::platform::{Egui, RawInputSet, TakeKeysSet};
use crate::app::prelude::*;
use crate::app::render::Pane;
use crate::app::sim::Stage;

/// A stick that springs back must not count as pushed the other way, nor one that trembles as pushed again.
const PUSHED: f32 = 0.6;
const RELEASED: f32 = 0.35;
const SECONDS_BEFORE_REPEAT: f64 = 0.45;
const SECONDS_BETWEEN_REPEATS: f64 = 0.22;
/// Outside Linux a gamepad cannot wake the window, and has to be asked this often.
const BETWEEN_LOOKS: Duration = Duration::from_millis(30);

/// On a gamepad whose stick or cross is held: when that next counts as a press.
#[derive(Component)]
struct HeldUntil(f64);

pub(super) fn plugin(app: &mut App) {
    app.add_systems(PreUpdate, press_keys.after(InputSystems).after(RawInputSet).before(TakeKeysSet));
    app.add_interface_systems(InterfaceSet::End, keep_looking.run_if(any_with_component::<Gamepad>));
}

fn keep_looking(egui: Res<Egui>, held: Query<(), With<HeldUntil>>) {
    if !cfg!(target_os = "linux") || !held.is_empty() {
        egui.request_repaint_after(BETWEEN_LOOKS);
    }
}

fn press_keys(
    pads: Query<(Entity, &Gamepad, Option<&HeldUntil>)>,
    mut input: Single<&mut EguiInput>,
    stage: Stage,
    panes: Query<&Pane>,
    dialogs: Query<(), With<Dialog>>,
    mode: Res<State<Mode>>,
    egui: Res<Egui>,
    clock: Clock,
    mut commands: Commands,
) {
    let is_on_board = dialogs.is_empty() && panes.iter().any(|pane| pane.placed.is_some());
    let steered = stage.robots.all_steered().next().filter(|_| is_on_board);
    let is_focused = egui.memory(|memory| memory.focused().is_some());
    let is_offered = |action: Action| is_on_board && (**mode == Mode::Kiosk || action.is_offered_in(**mode));
    let first = pads.iter().map(|(entity, ..)| entity.index()).min();
    for (entity, pad, held) in &pads {
        let has_left_keys = stage.has_two_players() && steered.is_some() && Some(entity.index()) == first;
        let mut keys = Vec::new();
        let pushed = pad.dpad() + pad.left_stick();
        if pushed.length() < RELEASED {
            commands.entity(entity).remove::<HeldUntil>();
        } else if pushed.length() > PUSHED && held.is_none_or(|held| clock.now() >= held.0) {
            let wait = if held.is_some() { SECONDS_BETWEEN_REPEATS } else { SECONDS_BEFORE_REPEAT };
            commands.entity(entity).insert(HeldUntil(clock.now() + wait));
            let has_diagonals = steered.is_some_and(|robot| !robot.timeline.lattice().has_square_cells());
            // The arrows lead from widget to widget only once one has the focus. The exhibit has a focus of its own.
            let needs_focus = steered.is_none() && !is_focused && **mode != Mode::Kiosk;
            keys.push(if needs_focus {
                Key::Tab
            } else {
                key_towards(vec2(pushed.x, -pushed.y), has_left_keys, has_diagonals)
            });
        }
        let has_floors = steered.is_some_and(|robot| robot.timeline.lattice().has_floors());
        for button in pad.get_just_pressed() {
            match button {
                GamepadButton::South => keys.push(if has_left_keys { Key::Space } else { Key::Enter }),
                GamepadButton::Start => keys.push(Key::Escape),
                GamepadButton::East if !is_on_board => keys.push(Key::Escape),
                GamepadButton::East if is_offered(Action::TakeBack) => Action::TakeBack.perform(&mut commands),
                GamepadButton::West if is_offered(Action::Hint) && !stage.has_two_players() => {
                    Action::Hint.perform(&mut commands);
                }
                GamepadButton::North if is_offered(Action::Restart) => Action::Restart.perform(&mut commands),
                GamepadButton::LeftTrigger if has_floors => keys.push(Key::Q),
                GamepadButton::RightTrigger if has_floors => keys.push(Key::E),
                _ => {}
            }
        }
        let event = |key, pressed| Event::Key {
            key,
            physical_key: Some(key),
            pressed,
            repeat: false,
            modifiers: Modifiers::NONE,
        };
        input.0.events.extend(keys.into_iter().flat_map(|key| [event(key, true), event(key, false)]));
    }
}

/// `way` is on the screen, where y points down.
fn key_towards(way: Vec2, has_left_keys: bool, has_diagonals: bool) -> Key {
    let is_diagonal = has_diagonals && way.abs().min_elem() > 0.4 * way.abs().max_elem();
    let keys = match (is_diagonal, has_left_keys) {
        (true, _) => return [Key::Q, Key::E, Key::Z, Key::C][usize::from(way.x > 0.0) + 2 * usize::from(way.y > 0.0)],
        (false, true) => [Key::A, Key::D, Key::W, Key::S],
        (false, false) => [Key::ArrowLeft, Key::ArrowRight, Key::ArrowUp, Key::ArrowDown],
    };
    if way.x.abs() > way.y.abs() { keys[usize::from(way.x > 0.0)] } else { keys[2 + usize::from(way.y > 0.0)] }
}
