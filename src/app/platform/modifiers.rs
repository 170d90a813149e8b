//! Mends two things in how `bevy_egui` reports modifier keys.

use bevy::input::keyboard::{Key, KeyboardInput};
use bevy::prelude::*;
use bevy_egui::helpers::{bevy_to_egui_key, bevy_to_egui_physical_key};
use bevy_egui::input::ModifierKeysState;
use bevy_egui::{EguiInput, EguiPreUpdateSet, egui};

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

/// It gives a key press the modifiers at the end of the frame, so on a slow machine a quick Ctrl+S would be a plain S.
fn restore_modifiers(
    mut strokes: MessageReader<KeyboardInput>,
    mut input: Single<&mut EguiInput>,
    at_end: Res<ModifierKeysState>,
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
        if bevy_to_egui_key(&stroke.logical_key).or(bevy_to_egui_physical_key(&stroke.key_code)).is_some() {
            by_stroke.push(held.to_egui_modifiers());
        }
    }
    let keys = input.0.events.iter_mut().filter_map(|event| match event {
        egui::Event::Key { modifiers, .. } => Some(modifiers),
        _ => None,
    });
    keys.zip(by_stroke).for_each(|(modifiers, then)| *modifiers = then);
    *held = *at_end;
}
