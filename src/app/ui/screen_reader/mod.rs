//! The interface for someone who cannot see it. Widgets describe themselves to egui, which builds an AccessKit tree.
//! What is painted by hand says here what it means, and [`reading`] makes the tree fit to be read aloud.

mod reading;
#[cfg(test)]
mod tests;

use bevy::prelude::{App, Res, Startup};
use bevy_egui::egui::accesskit::{Live, Node, Role};
use bevy_egui::egui::{Key, Rect, Response, Sense, Ui, WidgetInfo, WidgetType};

use super::widgets::had_focus;
use crate::app::platform::Egui;

pub(super) fn plugin(app: &mut App) {
    app.add_systems(Startup, |egui: Res<Egui>| egui.add_plugin(reading::ScreenReaderPlugin::default()));
}

pub trait Spoken: Sized {
    /// Names a control that shows only an icon.
    fn named(self, name: &str) -> Self;
    /// The same, and shows the name as a tooltip.
    fn tip(self, name: String) -> Self;
    /// Makes a hand-painted box a button. Without a name of its own, it is called by the texts in it.
    fn button(self, name: &str, is_selected: bool) -> Self;
    /// Makes a hand-painted box a text.
    fn reads(self, text: &str) -> Self;
    /// Makes a text one that a screen reader can jump to.
    fn heading(self) -> Self;
    /// Has the texts in it read out whenever they appear or change.
    fn announced(self) -> Self;
    /// Makes it the control that Tab goes to while none has the focus.
    fn first_stop(self) -> Self;
}

fn describe(response: Response, change: impl FnOnce(&mut Node)) -> Response {
    response.ctx.accesskit_node_builder(response.id, change);
    response
}

impl Spoken for Response {
    fn named(self, name: &str) -> Self {
        describe(self, |node| node.set_label(name))
    }

    fn tip(self, name: String) -> Self {
        self.named(&name).on_hover_text(name)
    }

    fn button(self, name: &str, is_selected: bool) -> Self {
        self.widget_info(|| WidgetInfo::selected(WidgetType::Button, self.enabled(), is_selected, name));
        self
    }

    fn reads(self, text: &str) -> Self {
        self.widget_info(|| WidgetInfo::labeled(WidgetType::Label, true, text));
        self
    }

    fn heading(self) -> Self {
        describe(self, |node| node.set_role(Role::Heading))
    }

    fn announced(self) -> Self {
        describe(self, |node| node.set_live(Live::Polite))
    }

    fn first_stop(self) -> Self {
        let enters = self.ctx.input(|input| input.key_pressed(Key::Tab) && !input.modifiers.shift);
        if enters && !had_focus(&self.ctx) && self.ctx.memory(|memory| memory.allows_interaction(self.layer_id)) {
            self.request_focus();
        }
        self
    }
}

/// Says what is painted in `rect`.
pub fn describe_rect(ui: &Ui, rect: Rect, text: &str) -> Response {
    let id = ui.unique_id().with(("description", rect.min.x as i32, rect.min.y as i32));
    ui.interact(rect, id, Sense::hover()).reads(text)
}

/// Hides what lies behind `ui`.
pub fn make_modal(ui: &Ui) {
    ui.ctx().accesskit_node_builder(ui.unique_id(), Node::set_modal);
}

/// Has what is in `ui` read in the order in which it is added, wherever it lies.
pub fn keep_order(ui: &Ui) {
    ui.ctx().accesskit_node_builder(ui.unique_id(), |node| node.set_role(Role::List));
}

/// Whether a screen reader may be listening, so that it is worth putting a picture into words.
pub fn is_heard(ui: &Ui) -> bool {
    ui.ctx().accesskit_node_builder(ui.unique_id(), |_| ()).is_some()
}
