//! Turns key presses into actions.

use bevy_egui::egui::{Event, Key, KeyboardShortcut, Modifiers};

use crate::app::action::Group;
use crate::app::notices::Notices;
use crate::app::prelude::*;
use crate::app::replay::Replay;
use crate::app::settings::Setup;
use crate::app::ui::dialog;

/// The key that an event stands for, with second keys for the same thing folded into the first.
fn shortcut_of(event: &Event) -> Option<KeyboardShortcut> {
    let &Event::Key { key, pressed: true, modifiers, .. } = event else { return None };
    let (key, shift) = match key {
        Key::Questionmark => (Key::F1, false),
        Key::Equals | Key::Plus => (Key::Plus, false),
        Key::Y if modifiers.command => (Key::Z, true),
        // Some keyboards need Shift for these.
        Key::Num1 | Key::Num2 | Key::Num3 | Key::Num4 | Key::Num5 | Key::Num6 | Key::Period => (key, false),
        _ => (key, modifiers.shift),
    };
    Some(KeyboardShortcut::new(
        Modifiers { shift, command: modifiers.command, alt: modifiers.alt, ..Modifiers::NONE },
        key,
    ))
}

pub fn obey_shortcuts(ctx: &egui::Context, world: &mut World) {
    if dialog::is_open(world) || ctx.text_edit_focused() {
        return;
    }
    let has_focus = ctx.memory(|memory| memory.focused().is_some());
    for event in ctx.input(|input| input.events.clone()) {
        let Some(shortcut) = shortcut_of(&event) else { continue };
        let key = shortcut.logical_key;
        if key == Key::Escape
            && !widgets::had_focus(ctx)
            && !egui::Popup::is_any_open(ctx)
            && Mode::of(world) != Mode::Kiosk
        {
            world.resource_mut::<Notices>().0.clear();
            world.resource_mut::<Setup>().is_presenting = false;
        }
        let is_arrow = matches!(key, Key::ArrowLeft | Key::ArrowRight | Key::ArrowUp | Key::ArrowDown);
        // These work a focused widget.
        if has_focus && (is_arrow || key == Key::Space) {
            continue;
        }
        let mode = Mode::of(world);
        let is_steering = world.resource::<Replay>().is_live();
        let found = Action::ALL.iter().find(|action| {
            let spec = action.spec();
            // While a person walks, letters and arrows steer.
            let is_steering_key = is_steering
                && shortcut.modifiers.is_none()
                && (spec.group == Group::Overlays || is_arrow || matches!(key, Key::S | Key::E));
            spec.shortcut == shortcut && spec.modes.contains(&mode) && !is_steering_key
        });
        if let Some(action) = found {
            ctx.input_mut(|input| input.events.retain(|other| *other != event));
            action.perform(world);
        }
    }
}
