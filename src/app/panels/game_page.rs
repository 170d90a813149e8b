//! The frame of a game that has the whole window: a head with the way out and the count, and a foot under the room.

use bevy_egui::egui::{Frame, Margin, Panel};

use super::toolbar::Toolbar;
use super::transport;
use crate::app::prelude::*;
use crate::app::sim::Stage;

/// A window that is lower than this, and wide, has its controls in a column beside the room.
const LOW_WINDOW: f32 = 500.0;
const COLUMN: f32 = 304.0;
/// From this width on, the count stands between the title and the menu.
pub const WIDTH_FOR_ONE_ROW: f32 = 900.0;
pub const ROW: f32 = 36.0;

pub fn strip(panel: Panel) -> Panel {
    panel.resizable(false).show_separator_line(false).frame(Frame::new().inner_margin(Margin::symmetric(8, 5)))
}

/// Lets `controls` take strips from the window, or from a column of it. They are told whether it is a column.
pub fn arrange(ui: &mut Ui, controls: impl FnOnce(&mut Ui, bool)) {
    screen_reader::keep_order(ui);
    let size = ui.available_size();
    if size.y < LOW_WINDOW && size.x > 1.3 * size.y {
        let column = Panel::right("game's column").exact_size(COLUMN).resizable(false).show_separator_line(false);
        column.frame(Frame::NONE).show(ui, |ui| controls(ui, true));
    } else {
        controls(ui, false);
    }
}

pub struct Head<'a> {
    pub menu: fn(&mut Ui, &mut Commands),
    pub leave: fn(&mut Commands),
    /// The name of the page that the button in the corner leads to.
    pub way_out: &'a str,
    pub title: &'a str,
}

impl Head<'_> {
    pub fn show(&self, ui: &mut Ui, toolbar: &mut Toolbar, commands: &mut Commands, count: impl FnOnce(&mut Ui)) {
        strip(Panel::top("game's title")).show(ui, |ui| {
            let row = ui.available_rect_before_wrap();
            let row = row.with_max_y(row.top() + ROW);
            let is_wide = row.width() >= WIDTH_FOR_ONE_ROW;
            let middle = Rect::from_center_size(row.center(), vec2(380.0, ROW));
            let place = |rect| egui::UiBuilder::new().max_rect(rect);
            let tools = ui.scope_builder(place(row).layout(Layout::right_to_left(Align::Center)), |ui| {
                ui.spacing_mut().item_spacing.x = 2.0;
                (self.menu)(ui, commands);
                if is_wide {
                    toolbar.show_dimensions(ui);
                    toolbar.show_floor(ui);
                }
            });
            let left = row.with_max_x(if is_wide { middle.left() } else { tools.response.rect.left() });
            ui.scope_builder(place(left).layout(Layout::left_to_right(Align::Center)), |ui| {
                let label = format!("{}  {}", icon::ARROW_LEFT, self.way_out);
                if ui.button(label).clicked() {
                    (self.leave)(commands);
                }
                let title = RichText::new(self.title).font(theme::bold(if is_wide { 17.0 } else { 15.0 }));
                ui.add(egui::Label::new(title).truncate()).heading().announced();
            });
            ui.scope_builder(place(if is_wide { middle } else { row.translate(vec2(0.0, ROW + 2.0)) }), |ui| {
                ui.set_height(ROW);
                ui.add_space(4.0);
                count(ui);
            });
        });
    }
}

/// Takes a strip for buttons that are large enough for a finger.
pub fn show_buttons(ui: &mut Ui, buttons: impl FnOnce(&mut Ui)) {
    strip(Panel::bottom("game's buttons")).show(ui, |ui| {
        ui.spacing_mut().button_padding = vec2(if ui.available_width() < 400.0 { 7.0 } else { 14.0 }, 9.0);
        buttons(ui);
    });
}

pub fn show_replay(ui: &mut Ui, stage: &Stage, commands: &mut Commands) {
    strip(Panel::bottom("game's replay")).show(ui, |ui| {
        let aside = (ui.available_width() - 760.0).max(0.0) / 2.0;
        let place = ui.available_rect_before_wrap().shrink2(vec2(aside, 0.0));
        ui.scope_builder(egui::UiBuilder::new().max_rect(place), |ui| transport::show(ui, stage, commands));
    });
}
