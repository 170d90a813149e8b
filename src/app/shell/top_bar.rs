//! The name, a tab for each mode, and the buttons that every mode has.

use crate::app::prelude::*;
use crate::app::render::view2d::mascot;

const TOOLS: [Action; 9] = [
    Action::Open,
    Action::SaveTour,
    Action::SaveScript,
    Action::Export,
    Action::CopyLink,
    Action::Present,
    Action::Mute,
    Action::Settings,
    Action::Help,
];

pub fn show(ui: &mut Ui, mode: Mode, commands: &mut Commands) {
    let width = ui.available_width();

    ui.allocate_ui_with_layout(vec2(width, 32.0), Layout::left_to_right(Align::Center), |ui| {
        ui.spacing_mut().item_spacing.x = 3.0;
        mascot::show_logo(ui, 32.0, 30.0);
        if width >= 1230.0 {
            ui.add_space(4.0);
            ui.label(RichText::new("Gridrover").font(theme::bold(17.0)));
            ui.add_space(20.0);
        }
        for tab in Mode::TABS {
            let action = Action::for_mode(tab);
            if width >= 940.0 || tab == mode && width >= 510.0 {
                let label = action.caption(ui.language());
                ui.act_with(commands, action, egui::Button::selectable(tab == mode, label).min_size(vec2(0.0, 32.0)));
            } else {
                ui.act_icon(commands, action, tab == mode);
            }
        }
        let tools: Vec<_> = TOOLS.into_iter().filter(|action| action.is_offered_in(mode)).collect();
        let tools_width = tools.len() as f32 * 37.0;
        if ui.available_width() >= tools_width {
            ui.add_space(ui.available_width() - tools_width);
            for action in tools {
                if action == Action::Mute && !ui.is_muted() {
                    ui.act_sign(commands, action, icon::SPEAKER_HIGH, false);
                } else {
                    ui.act_icon(commands, action, false);
                }
            }
        } else {
            ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
                let menu = ui.menu_button(icon::LIST, |ui| {
                    for action in tools {
                        ui.act_item(commands, action, action == Action::Mute && ui.is_muted());
                    }
                });
                menu.response.named(&ui.text("menu"));
            });
        }
    });
}
