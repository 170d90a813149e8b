//! The row above the stage: what is shown on the left, and how on the right.

use bevy_egui::egui::containers::menu::{MenuButton, MenuConfig};

use super::battery;
use crate::app::prelude::*;
use crate::app::render::{CameraKind, Look, MainSettings, Sight, ViewSettings, scenery_name};
use crate::app::scene::ChooseLevel;
use crate::app::sim::{RobotRef, Stage};

#[derive(SystemParam)]
pub struct Toolbar<'w, 's> {
    stage: Stage<'w, 's>,
    shown: MainSettings<'w, 's>,
    view: Res<'w, ViewSettings>,
    commands: Commands<'w, 's>,
}

impl Toolbar<'_, '_> {
    pub fn show(&mut self, ui: &mut Ui, title: &str) {
        self.show_row(ui, title, false);
    }

    /// With a menu that gives the chosen level another battery.
    pub fn show_with_battery(&mut self, ui: &mut Ui, title: &str) {
        self.show_row(ui, title, true);
    }

    fn show_row(&mut self, ui: &mut Ui, title: &str, offers_battery: bool) {
        egui::Frame::new().inner_margin(egui::Margin { left: 16, right: 10, top: 6, bottom: 0 }).show(ui, |ui| {
            let row = vec2(ui.available_width(), ui.spacing().interact_size.y + 4.0);
            ui.allocate_ui_with_layout(row, Layout::right_to_left(Align::Center), |ui| {
                ui.spacing_mut().item_spacing.x = 2.0;
                self.show_tools(ui, offers_battery);
                ui.with_layout(Layout::left_to_right(Align::Center), |ui| {
                    let title = RichText::new(title).font(theme::bold(17.0));
                    ui.add(egui::Label::new(title).truncate()).heading().announced();
                    let shows_mode = ui.available_width() > 150.0 && !ui.is_plain();
                    if let Some((sign, label)) = self.walking_mode().filter(|_| shows_mode) {
                        ui.add_space(12.0);
                        let text = RichText::new(format!("{sign}  {}", ui.text(label)));
                        ui.label(text.size(12.5).color(tint(ui.palette().reserved)));
                    }
                });
            });
        });
    }

    /// The buttons are laid out from right to left.
    fn show_tools(&mut self, ui: &mut Ui, offers_battery: bool) {
        let view = *self.view;
        ui.act_icon(&mut self.commands, Action::Fit, false);
        self.show_dimensions(ui);
        if view.is_3d {
            menu(ui, icon::VIDEO_CAMERA, &view.camera.name(), 420.0, |ui| self.show_cameras(ui));
        }
        menu(ui, icon::TREE, &phrase!("look"), 400.0, |ui| self.show_looks(ui));
        if !self.stage.robots.iter().any(RobotRef::is_blind) && self.stage.puzzle().is_none() {
            menu(ui, icon::STACK, &phrase!("show"), 330.0, |ui| self.show_sights(ui));
        }
        if offers_battery {
            menu(ui, icon::BATTERY_CHARGING, &phrase!("battery"), 300.0, |ui| {
                _ = ui.vertical(|ui| self.show_battery(ui));
            });
        }
        self.show_floor(ui);
    }

    /// The button that switches between 2D and 3D.
    pub fn show_dimensions(&mut self, ui: &mut Ui) {
        let label = RichText::new(if self.view.is_3d { "2D" } else { "3D" }).font(theme::bold(13.5));
        ui.act_with(&mut self.commands, Action::ToggleView, egui::Button::selectable(false, label));
    }

    /// Among cubes, the buttons that look at another floor, laid out from right to left.
    pub fn show_floor(&mut self, ui: &mut Ui) {
        if let Some(floor) = self.floor() {
            ui.act_icon(&mut self.commands, Action::FloorUp, false);
            ui.label(ui.say(&phrase!("floor", floor = floor)));
            ui.act_icon(&mut self.commands, Action::FloorDown, false);
        }
    }

    fn floor(&self) -> Option<i32> {
        let settings = self.shown.get()?;
        let robot = self.stage.robots.focused().filter(|_| settings.lattice.has_floors())?;
        // Counted from the start while playing, since the true number would say how much lies below.
        Some(settings.floor - if robot.is_blind() { robot.timeline.at(0).cell.z } else { 0 })
    }

    /// CellExplore's mode at the playhead, as an icon and a message.
    fn walking_mode(&self) -> Option<(&'static str, &'static str)> {
        let robot = self.stage.lone_robot().filter(|_| self.view.overlays.reserved)?;
        // A robot that waits for the user has yet to choose its next move.
        let last_move = robot.timeline.steps().saturating_sub(1);
        let step = if robot.has_ended() { self.stage.step() } else { self.stage.step().min(last_move) };
        let rule = robot.timeline.rule(step)?.id;
        if rule.starts_with("forward-") || rule == "division" {
            Some((icon::ARROW_FAT_RIGHT, "mode-forward"))
        } else {
            rule.starts_with("backward").then_some((icon::ARROW_FAT_LEFT, "mode-backward"))
        }
    }

    fn show_looks(&mut self, ui: &mut Ui) {
        ui.note(ui.text("look.places"));
        let shown = self.shown.scenery();
        let sceneries = Scenery::ALL.map(|scenery| (Some(scenery), scenery_name(scenery)));
        if let Some(scenery) = choices(ui, shown, sceneries, Action::NextScenery) {
            let look = scenery.map_or(Look::Diagram, Look::Scenery);
            let overlays = self.view.overlays.beside_scenery();
            self.commands.insert_resource(ViewSettings { overlays, look, ..*self.view });
        }
        ui.act_item(&mut self.commands, Action::Diagram, shown.is_none());
        ui.separator();
        ui.act_item(&mut self.commands, Action::Voice, !ui.is_plain());
    }

    fn show_battery(&mut self, ui: &mut Ui) {
        let Some(level) = self.stage.level() else { return };
        ui.set_width(250.0);
        ui.spacing_mut().slider_width = 180.0;
        let mut chosen = level.battery();
        battery::choose(ui, &mut chosen, || level.facts.depth());
        if chosen.is_none() {
            ui.note(ui.text("battery-switch.about"));
        }
        if chosen != level.battery()
            && let Some(level) = self.commands.or_warn(level.with_battery(chosen))
        {
            self.commands.trigger(ChooseLevel(level));
        }
    }

    fn show_cameras(&mut self, ui: &mut Ui) {
        let cameras = CameraKind::ALL.map(|camera| (camera, camera.name()));
        if let Some(camera) = choices(ui, self.view.camera, cameras, Action::NextCamera) {
            self.commands.insert_resource(ViewSettings { camera, ..*self.view });
        }
    }

    fn show_sights(&mut self, ui: &mut Ui) {
        ui.spacing_mut().item_spacing.y = 2.0;
        // Whoever builds always sees the whole room.
        if self.stage.build_area().is_none() {
            let sights = Sight::ALL.map(|sight| (sight, sight.name()));
            if let Some(sight) = choices(ui, self.view.sight, sights, Action::NextSight) {
                self.commands.insert_resource(ViewSettings { sight, ..*self.view });
            }
            ui.separator();
        }
        let mut overlays = self.view.overlays;
        for (action, is_on) in overlays.switches() {
            ui.act_item(&mut self.commands, action, *is_on);
        }
    }
}

/// Its name is written out if more than `width` is left of the row.
fn menu(ui: &mut Ui, mark: &str, name: &Phrase, width: f32, contents: impl FnOnce(&mut Ui)) {
    let name = ui.say(name);
    let label = if ui.available_width() > width { format!("{mark} {name}") } else { mark.into() };
    let button = egui::Button::selectable(false, label);
    let config = MenuConfig::new().close_behavior(egui::PopupCloseBehavior::CloseOnClickOutside);
    MenuButton::from_button(button).config(config).ui(ui, contents).0.named(&name);
}

fn choices<T: Copy + PartialEq, const N: usize>(
    ui: &mut Ui,
    chosen: T,
    options: [(T, Phrase); N],
    next: Action,
) -> Option<T> {
    ui.set_min_width(240.0);
    ui.spacing_mut().button_padding.x = 8.0;
    let mut clicked = None;
    for (value, name) in options {
        if ui.menu_item(ui.say(&name), chosen == value, next).clicked() {
            clicked = Some(value);
        }
    }
    clicked
}
