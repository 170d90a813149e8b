//! The menu of what can be done in any mode: files, links and the window's own settings.

use bevy::prelude::Commands;
use bevy_egui::egui::containers::menu::MenuButton;
use bevy_egui::egui::{Button, ScrollArea, Ui, vec2};

use super::actions::Action;
use super::icon;
use super::screen_reader::Spoken;
use super::theme::Themed;
use super::widgets::Widgets;
use crate::app::mode::Mode;

pub const FILE: &[Action] = &[
    Action::Open,
    Action::OpenPasted,
    Action::SaveTour,
    Action::SaveScript,
    Action::SaveLevel,
    Action::SaveLevelAs,
    Action::Packs,
    Action::Export,
    Action::Sheets,
    Action::CaptureSlide,
    Action::CopyLink,
];
pub const WINDOW: &[Action] = &[Action::Present, Action::Mute, Action::Settings, Action::Help];
const VIEW: &[Action] =
    &[Action::Rules, Action::ToggleView, Action::NextCamera, Action::Diagram, Action::NextScenery, Action::Fit];
const SHARING: &[Action] = &[Action::CopyLink, Action::SaveTour, Action::Export, Action::CaptureSlide];

/// The one menu of a game that has the whole window.
pub fn show_for_game(ui: &mut Ui, commands: &mut Commands, mode: Mode) {
    show(ui, commands, mode, icon::LIST.into(), &ui.text("menu"), &[VIEW, SHARING, WINDOW]);
}

/// A button with a menu of those actions that the mode offers, group by group. `name` is for a screen reader.
pub fn show(ui: &mut Ui, commands: &mut Commands, mode: Mode, label: String, name: &str, groups: &[&[Action]]) {
    let button = Button::selectable(false, label).min_size(vec2(36.0, 32.0));
    let contents = |ui: &mut Ui| {
        for (index, group) in groups.iter().enumerate() {
            if index > 0 {
                ui.separator();
            }
            for &action in group.iter().filter(|action| action.is_offered_in(mode)) {
                ui.act_item(commands, action, action == Action::Mute && ui.is_muted());
            }
        }
    };
    let height = ui.ctx().content_rect().height() - 64.0;
    let scroll = ScrollArea::vertical().max_height(height).min_scrolled_height(height);
    MenuButton::from_button(button).ui(ui, |ui| scroll.show(ui, contents)).0.named(name);
}
