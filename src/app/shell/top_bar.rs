//! The name, the five doors, the modes behind the open one, and the menus.

use bevy_egui::egui::containers::menu::MenuButton;

use crate::app::prelude::*;
use crate::app::render::view2d::mascot;
use crate::app::ui::menu;

/// Each door is named after its first mode.
const DOORS: [&[Mode]; 5] = [
    &[Mode::Watch, Mode::Race],
    &[Mode::Play, Mode::Duel],
    &[Mode::Edit],
    &[Mode::Learn, Mode::Homework],
    &[Mode::Code],
];
/// From these widths on, the bar has its name, then all its tools, then all its doors.
const WIDTH_FOR_NAME: f32 = 1180.0;
const WIDTH_FOR_TOOLS: f32 = 1040.0;
const WIDTH_FOR_DOORS: f32 = 820.0;
const WIDTH_OF_A_PAIR: f32 = 210.0;

pub fn show(ui: &mut Ui, mode: Mode, commands: &mut Commands) {
    let width = ui.available_width();
    let open = DOORS.into_iter().find(|door| door.contains(&mode)).unwrap_or(DOORS[0]);
    ui.allocate_ui_with_layout(vec2(width, 32.0), Layout::left_to_right(Align::Center), |ui| {
        ui.spacing_mut().item_spacing.x = 3.0;
        if width >= 440.0 {
            mascot::show_logo(ui, 32.0, 30.0);
        }
        if width >= WIDTH_FOR_NAME {
            ui.add_space(4.0);
            ui.label(RichText::new("Gridrover").font(theme::bold(17.0)));
            ui.add_space(20.0);
        }
        if width >= WIDTH_FOR_DOORS {
            show_doors(ui, open, commands);
        } else {
            show_doors_in_menu(ui, open, mode, commands);
        }
        ui.add_space(if width >= WIDTH_FOR_DOORS { 16.0 } else { 2.0 });
        if let &[first, second] = open {
            show_pair(ui, [first, second], mode, commands);
        }
        show_tools(ui, mode, width >= WIDTH_FOR_TOOLS, commands);
    });
}

fn show_doors(ui: &mut Ui, open: &[Mode], commands: &mut Commands) {
    for door in DOORS {
        let action = Action::for_mode(door[0]);
        let button = egui::Button::selectable(door == open, action.caption(ui.language()));
        ui.act_with(commands, action, button.min_size(vec2(0.0, 32.0)));
    }
}

fn show_doors_in_menu(ui: &mut Ui, open: &[Mode], mode: Mode, commands: &mut Commands) {
    let name = ui.say(&Action::for_mode(open[0]).label());
    let button = egui::Button::selectable(true, format!("{name} {}", icon::CARET_DOWN)).min_size(vec2(0.0, 32.0));
    let contents = |ui: &mut Ui| {
        for door in DOORS {
            door.iter().for_each(|&tab| ui.act_item(commands, Action::for_mode(tab), tab == mode));
        }
    };
    MenuButton::from_button(button).ui(ui, contents).0.named(&ui.say(&phrase!("doors", name = name)));
}

/// The two modes behind a door. The first has a second name, since the door has taken its own.
fn show_pair(ui: &mut Ui, modes: [Mode; 2], mode: Mode, commands: &mut Commands) {
    let [first, second] = modes.map(Action::for_mode);
    let options =
        [(modes[0], ui.say(&phrase!(format!("door.{}", first.spec().id)))), (modes[1], ui.say(&second.label()))];
    let mut chosen = mode;
    let size = vec2(WIDTH_OF_A_PAIR.min(ui.available_width() - 42.0), 32.0);
    if ui.allocate_ui(size, |ui| ui.segments(&mut chosen, &options)).inner {
        Action::for_mode(chosen).perform(commands);
    }
}

fn show_tools(ui: &mut Ui, mode: Mode, is_wide: bool, commands: &mut Commands) {
    if !is_wide {
        ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
            menu::show(ui, commands, mode, icon::LIST.into(), &ui.text("menu"), &[menu::FILE, menu::WINDOW]);
        });
        return;
    }
    // From left to right, so that the Tab key goes that way too.
    ui.add_space(ui.available_width() - 84.0 - 37.0 * menu::WINDOW.len() as f32);
    let name = ui.text("menu.file");
    menu::show(ui, commands, mode, format!("{name} {}", icon::CARET_DOWN), &name, &[menu::FILE]);
    for &action in menu::WINDOW {
        let sign = if action == Action::Mute && !ui.is_muted() { icon::SPEAKER_HIGH } else { action.spec().icon };
        ui.act_sign(commands, action, sign, false);
    }
}
