//! Passes keys to egui in the order in which they were typed.
//!
//! `bevy_egui` reports a frame's keys after its clicks, and with the modifiers held at the frame's end. On a slow
//! machine a quick Ctrl+S would type an S, and the end of a word would go to the wrong field.

use bevy::input::keyboard::{Key, KeyboardInput};
use bevy::input::mouse::MouseButtonInput;
use bevy::prelude::*;
use bevy::window::WindowEvent;
use bevy_egui::egui::{self, Event};
use bevy_egui::helpers::{bevy_to_egui_key, bevy_to_egui_physical_key};
use bevy_egui::input::ModifierKeysState;
use bevy_egui::{EguiClipboard, EguiGlobalSettings, EguiInput};

pub(super) fn plugin(app: &mut App) {
    let mut settings = app.world_mut().resource_mut::<EguiGlobalSettings>();
    settings.input_system_settings.run_write_keyboard_input_messages_system = false;
    app.add_systems(PreUpdate, (drop_idle_reports, add_keys).chain().in_set(super::RawInputSet));
}

/// `bevy_egui` says in every frame that the modifiers have changed, and egui answers any event with another frame, so
/// the window would never sleep.
fn drop_idle_reports(mut input: Single<&mut EguiInput>, mut reported: Local<egui::Modifiers>) {
    input.0.events.retain(|event| match event {
        Event::ModifiersChanged(now) => std::mem::replace(&mut *reported, *now) != *now,
        _ => true,
    });
}

fn add_keys(
    mut happenings: MessageReader<WindowEvent>,
    mut input: Single<&mut EguiInput>,
    mut at_end: ResMut<ModifierKeysState>,
    mut clipboard: ResMut<EguiClipboard>,
    mut held: Local<ModifierKeysState>,
) {
    let reported = std::mem::take(&mut input.0.events);
    input.0.events = in_order(reported, happenings.read(), |stroke| {
        note_modifier(stroke, &mut held);
        events_of(stroke, *held, || clipboard.get_text())
    });
    // `bevy_egui`'s state is right about releases that we missed, but mistakes AltGr for Ctrl.
    at_end.ctrl &= held.ctrl;
    *held = *at_end;
}

/// Puts each key among the `reported` events, before the first click or touch that came after it.
fn in_order<'a>(
    mut reported: Vec<Event>,
    happenings: impl IntoIterator<Item = &'a WindowEvent>,
    mut translate: impl FnMut(&KeyboardInput) -> Vec<Event>,
) -> Vec<Event> {
    let (mut ordered, mut typed) = (Vec::new(), Vec::new());
    for happening in happenings {
        let report = reported.iter().position(|event| is_report_of(happening, event));
        match (happening, report) {
            (WindowEvent::KeyboardInput(stroke), _) => {
                typed.extend(translate(stroke));
                // A browser hands over its clipboard in an event of its own.
                if matches!(typed.last(), Some(Event::Key { key: egui::Key::V, pressed: true, modifiers, .. }) if modifiers.command)
                {
                    let paste = reported.iter().position(|event| matches!(event, Event::Paste(_)));
                    typed.extend(paste.map(|index| reported.remove(index)));
                }
            }
            (WindowEvent::Ime(_), Some(index)) => typed.push(reported.remove(index)),
            (_, Some(index)) => {
                ordered.extend(reported.drain(..index));
                ordered.append(&mut typed);
                ordered.push(reported.remove(0));
            }
            (_, None) => {}
        }
    }
    [ordered, reported, typed].concat()
}

fn is_report_of(happening: &WindowEvent, event: &Event) -> bool {
    match (happening, event) {
        (WindowEvent::MouseButtonInput(MouseButtonInput { button: MouseButton::Other(_), .. }), _) => false,
        (WindowEvent::MouseButtonInput(_), Event::PointerButton { .. })
        | (WindowEvent::TouchInput(_), Event::Touch { .. })
        | (WindowEvent::Ime(Ime::Preedit { .. } | Ime::Commit { .. }), Event::Ime(_)) => true,
        _ => false,
    }
}

fn note_modifier(stroke: &KeyboardInput, held: &mut ModifierKeysState) {
    let is_down = stroke.state.is_pressed();
    match stroke.logical_key {
        Key::Shift => held.shift = is_down,
        Key::Control => held.ctrl = is_down,
        Key::Alt => held.alt = is_down,
        // Under Windows a browser reports AltGr as Ctrl, and then as itself.
        Key::AltGraph if is_down => held.ctrl = false,
        Key::Super | Key::Meta => held.win = is_down,
        _ => {}
    }
}

fn events_of(
    stroke: &KeyboardInput,
    held: ModifierKeysState,
    clipboard: impl FnOnce() -> Option<String>,
) -> Vec<Event> {
    let pressed = stroke.state.is_pressed();
    // After a dead key, only `text` has the accent.
    let text = stroke.text.as_deref().or(match &stroke.logical_key {
        Key::Character(letter) => Some(letter),
        Key::Space => Some(" "),
        _ => None,
    });
    let text = text.filter(|text| pressed && held.text_input_is_allowed() && !text.contains(char::is_control));
    // Ctrl and Alt together stand in for AltGr. What they type must not act as a shortcut too.
    let modifiers = if text.is_some() && held.ctrl { egui::Modifiers::ALT } else { held.to_egui_modifiers() };
    let physical_key = bevy_to_egui_physical_key(&stroke.key_code);
    // On a layout without Latin letters, shortcuts go by the physical key. egui has no `Key` for some, such as the
    // quote.
    let key = bevy_to_egui_key(&stroke.logical_key).or(physical_key);
    let press = key.map(|key| Event::Key { key, physical_key, pressed, repeat: false, modifiers });
    let exchange = match key.filter(|_| pressed && modifiers.command) {
        Some(egui::Key::C) => Some(Event::Copy),
        Some(egui::Key::X) => Some(Event::Cut),
        Some(egui::Key::V) if !cfg!(target_arch = "wasm32") => clipboard().map(Event::Paste),
        _ => None,
    };
    [text.map(|text| Event::Text(text.into())), press, exchange].into_iter().flatten().collect()
}

#[cfg(test)]
mod tests {
    use bevy::input::ButtonState::{self, Pressed, Released};
    use egui::{ImeEvent, Modifiers, Pos2};

    use super::*;
    use crate::app::harness::button;

    fn stroke(key_code: KeyCode, logical_key: Key, state: ButtonState) -> WindowEvent {
        KeyboardInput { key_code, logical_key, state, text: None, repeat: false, window: Entity::PLACEHOLDER }.into()
    }

    fn letter(key_code: KeyCode, letter: &str) -> WindowEvent {
        stroke(key_code, Key::Character(letter.into()), Pressed)
    }

    fn key(key: egui::Key, modifiers: Modifiers) -> Event {
        Event::Key { key, physical_key: Some(key), pressed: true, repeat: false, modifiers }
    }

    fn text(text: &str) -> Event {
        Event::Text(text.into())
    }

    fn frame(reported: Vec<Event>, happenings: &[WindowEvent]) -> Vec<Event> {
        let mut held = ModifierKeysState::default();
        in_order(reported, happenings, |stroke| {
            note_modifier(stroke, &mut held);
            events_of(stroke, held, || Some("room".into()))
        })
    }

    #[test]
    fn a_key_types_by_the_modifiers_at_its_own_time() {
        let (code, name) = if cfg!(target_os = "macos") {
            (KeyCode::SuperLeft, Key::Super)
        } else {
            (KeyCode::ControlLeft, Key::Control)
        };
        let command = |state| stroke(code, name.clone(), state);
        let [a, v, quote] = [letter(KeyCode::KeyA, "a"), letter(KeyCode::KeyV, "v"), letter(KeyCode::Quote, "\"")];
        let events = frame(Vec::new(), &[a, command(Pressed), v, command(Released), quote]);
        let typed: Vec<_> =
            events.iter().filter(|event| matches!(event, Event::Text(_) | Event::Paste(_))).cloned().collect();
        assert_eq!(typed, [text("a"), Event::Paste("room".into()), text("\"")]);
        let has_command = |wanted| {
            events.iter().find_map(|event| match event {
                Event::Key { key, modifiers, .. } if *key == wanted => Some(modifiers.command),
                _ => None,
            })
        };
        assert_eq!([egui::Key::A, egui::Key::V].map(has_command), [Some(false), Some(true)]);
    }

    #[test]
    #[cfg(not(target_os = "macos"))]
    fn alt_gr_types_its_letter_and_is_no_shortcut() {
        for (code, second) in [(KeyCode::AltRight, Key::AltGraph), (KeyCode::AltLeft, Key::Alt)] {
            let held = [stroke(KeyCode::ControlLeft, Key::Control, Pressed), stroke(code, second, Pressed)];
            let events =
                frame(Vec::new(), &[&held[..], &[letter(KeyCode::Digit8, "["), letter(KeyCode::KeyA, "ą")]].concat());
            assert!(events.contains(&text("[")) && events.contains(&text("ą")), "{events:?}");
            let selects_all =
                |event: &Event| matches!(event, Event::Key { key: egui::Key::A, modifiers, .. } if modifiers.command);
            assert!(!events.iter().any(selects_all), "{events:?}");
        }
    }

    #[test]
    fn a_dead_key_and_a_space_type_the_sign_itself() {
        let WindowEvent::KeyboardInput(space) = stroke(KeyCode::Space, Key::Space, Pressed) else { panic!() };
        assert_eq!(frame(Vec::new(), &[KeyboardInput { text: Some("\"".into()), ..space }.into()])[0], text("\""));
    }

    #[test]
    fn keys_keep_their_place_among_clicks_and_composed_letters() {
        let window = Entity::PLACEHOLDER;
        let mouse = |state| MouseButtonInput { button: MouseButton::Left, state, window }.into();
        let accent = Ime::Commit { window, value: "é".into() }.into();
        let happenings =
            [letter(KeyCode::KeyA, "a"), accent, mouse(Pressed), mouse(Released), letter(KeyCode::KeyB, "b")];
        let [down, up] = [true, false].map(|pressed| button(Pos2::ZERO, pressed));
        let composed = Event::Ime(ImeEvent::Commit("é".into()));
        let [a, b] = [egui::Key::A, egui::Key::B].map(|letter| key(letter, Modifiers::NONE));
        let events = frame(vec![down.clone(), up.clone(), composed.clone()], &happenings);
        assert_eq!(events, [text("a"), a, composed, down, up, text("b"), b]);
    }
}
