//! Mends two things in how `bevy_egui` reports modifier keys.

use bevy::input::keyboard::{Key, KeyboardInput};
use bevy::prelude::*;
use bevy_egui::helpers::{bevy_to_egui_key, bevy_to_egui_physical_key};
use bevy_egui::input::ModifierKeysState;
use bevy_egui::{EguiClipboard, EguiInput, EguiPreUpdateSet, egui};

pub(super) fn plugin(app: &mut App) {
    app.add_systems(
        PreUpdate,
        (drop_idle_reports, restore_modifiers)
            .chain()
            .in_set(super::RawInputSet)
            .after(EguiPreUpdateSet::ProcessInput)
            .before(EguiPreUpdateSet::BeginPass),
    );
}

/// It says in every frame that the modifiers have changed, and egui answers any event with another frame, so the window
/// would never sleep.
fn drop_idle_reports(mut input: Single<&mut EguiInput>, mut reported: Local<egui::Modifiers>) {
    input.0.events.retain(|event| match event {
        egui::Event::ModifiersChanged(now) => std::mem::replace(&mut *reported, *now) != *now,
        _ => true,
    });
}

/// It gives a key press the modifiers at the end of the frame, so on a slow machine a quick Ctrl+S would be a plain S,
/// and type one.
fn restore_modifiers(
    mut strokes: MessageReader<KeyboardInput>,
    mut input: Single<&mut EguiInput>,
    at_end: Res<ModifierKeysState>,
    mut clipboard: ResMut<EguiClipboard>,
    mut held: Local<ModifierKeysState>,
) {
    let mut by_stroke = Vec::new();
    for stroke in strokes.read() {
        let is_down = stroke.state.is_pressed();
        match stroke.logical_key {
            Key::Shift => held.shift = is_down,
            Key::Control => held.ctrl = is_down,
            Key::Alt => held.alt = is_down,
            Key::Super | Key::Meta => held.win = is_down,
            _ => {}
        }
        let has_event = bevy_to_egui_key(&stroke.logical_key).or(bevy_to_egui_physical_key(&stroke.key_code)).is_some();
        let text = match &stroke.logical_key {
            Key::Character(letter) if is_down && !letter.contains(char::is_control) => Some(letter.to_string()),
            Key::Space if is_down => Some(" ".to_owned()),
            _ => None,
        };
        by_stroke.push(Stroke { held: *held, text, has_event });
    }
    let events = std::mem::take(&mut input.0.events);
    input.0.events = as_typed(events, by_stroke, *at_end, || clipboard.get_text());
    *held = *at_end;
}

struct Stroke {
    /// The modifiers at its time.
    held: ModifierKeysState,
    /// What its key can type.
    text: Option<String>,
    /// egui has no name for some keys, such as the quote, and hears only their text.
    has_event: bool,
}

fn as_typed(
    events: Vec<egui::Event>,
    strokes: Vec<Stroke>,
    at_end: ModifierKeysState,
    mut clipboard: impl FnMut() -> Option<String>,
) -> Vec<egui::Event> {
    let mut strokes = strokes.into_iter().peekable();
    let lost_text = |stroke: Stroke| {
        stroke
            .text
            .filter(|_| stroke.held.text_input_is_allowed() && !at_end.text_input_is_allowed())
            .map(egui::Event::Text)
    };
    let mut mended = Vec::with_capacity(events.len());
    for mut event in events {
        let mut sequel = None;
        while let Some(stroke) = strokes.next_if(|stroke| !stroke.has_event) {
            mended.extend(lost_text(stroke));
        }
        if let egui::Event::Key { key, pressed, modifiers, .. } = &mut event
            && let Some(Stroke { held: then, text, .. }) = strokes.next()
        {
            *modifiers = then.to_egui_modifiers();
            match (text.map(egui::Event::Text), then.text_input_is_allowed(), at_end.text_input_is_allowed()) {
                (Some(text), false, true) => _ = mended.pop_if(|last| *last == text),
                (Some(text), true, false) => mended.push(text),
                _ => {}
            }
            // A browser sends these by itself.
            let is_missed = *pressed && modifiers.command && !at_end.to_egui_modifiers().command;
            sequel = match key {
                _ if !is_missed || cfg!(target_arch = "wasm32") => None,
                egui::Key::C => Some(egui::Event::Copy),
                egui::Key::X => Some(egui::Event::Cut),
                egui::Key::V => clipboard().map(egui::Event::Text),
                _ => None,
            };
        }
        mended.push(event);
        mended.extend(sequel);
    }
    mended.extend(strokes.filter_map(lost_text));
    mended
}

#[cfg(test)]
mod tests {
    use egui::{Event, Modifiers};

    use super::*;

    #[test]
    fn a_key_types_by_the_modifiers_at_its_own_time() {
        let plain = ModifierKeysState::default();
        let mut control = plain;
        control.ctrl = true;
        let key = |key, modifiers| Event::Key { key, physical_key: None, pressed: true, repeat: false, modifiers };
        let text = |text: &str| Event::Text(text.into());
        let with_control = control.to_egui_modifiers();
        let mend = |events, then, letter: &str, at_end| {
            as_typed(events, vec![Stroke { held: then, text: Some(letter.into()), has_event: true }], at_end, || {
                Some("room".into())
            })
        };
        assert_eq!(
            mend(vec![text("s"), key(egui::Key::S, Modifiers::NONE)], control, "s", plain),
            [key(egui::Key::S, with_control)]
        );
        assert_eq!(
            mend(vec![key(egui::Key::A, with_control)], plain, "a", control),
            [text("a"), key(egui::Key::A, Modifiers::NONE)]
        );
        assert_eq!(
            mend(vec![text("v"), key(egui::Key::V, Modifiers::NONE)], control, "v", plain),
            [key(egui::Key::V, with_control), text("room")]
        );
        let strokes = [("\"", false), ("a", true)].map(|(text, has_event)| Stroke {
            held: plain,
            text: Some(text.into()),
            has_event,
        });
        assert_eq!(
            as_typed(vec![key(egui::Key::A, with_control)], strokes.into(), control, || None),
            [text("\""), text("a"), key(egui::Key::A, Modifiers::NONE)]
        );
    }
}
