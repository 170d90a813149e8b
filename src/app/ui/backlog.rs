//! Input put off to a later frame. egui handles a frame's events together, so on a slow machine it loses their order.

use bevy::prelude::Resource;
use bevy_egui::egui::{Event, Key};

#[derive(Resource, Default)]
pub struct InputBacklog(Vec<Event>);

impl InputBacklog {
    /// Puts the events at the front of the queue.
    pub fn put_back(&mut self, events: impl IntoIterator<Item = Event>) {
        self.0.splice(..0, events);
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// Puts the queued events before `fresh`, then queues again whatever would mix typing and a focus change in one
    /// frame.
    pub fn take_turn(&mut self, fresh: &mut Vec<Event>) {
        fresh.splice(..0, self.0.drain(..));
        let firsts = [is_typing, moves_focus].map(|is_of_kind| fresh.iter().position(is_of_kind));
        if let [Some(typing), Some(moving)] = firsts {
            self.0 = fresh.split_off(typing.max(moving));
        }
    }
}

pub fn is_typing(event: &Event) -> bool {
    !moves_focus(event)
        && matches!(
            event,
            Event::Key { pressed: true, .. } | Event::Text(_) | Event::Paste(_) | Event::Cut | Event::Ime(_)
        )
}

fn moves_focus(event: &Event) -> bool {
    matches!(event, Event::PointerButton { .. } | Event::Key { key: Key::Escape, pressed: true, .. })
}
