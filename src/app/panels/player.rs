//! What a person steers with, besides the keys: taps, swipes, and the row of buttons under the stage.

use super::transport;
use crate::app::platform::Egui;
use crate::app::prelude::*;
use crate::app::render::{Drag, Pane, Picking};
use crate::app::sim::player::{Player, Steer};
use crate::app::sim::{FREE_HELPS, Lane, RobotRef, Stage};

/// How far a finger moves for one step.
const SWIPE: f32 = 46.0;

pub(super) fn plugin(app: &mut App) {
    app.add_interface_systems(InterfaceSet::Point, steer_by_pointer);
    // The button that began the walk may still hold the keyboard.
    app.add_observer(|_: On<Add, Player>, egui: Res<Egui>| egui.memory_mut(egui::Memory::stop_text_input));
}

fn steer_by_pointer(panes: Query<(&Lane, &Pane)>, picking: Picking, mut swiped: Local<Vec2>, mut commands: Commands) {
    let mut placed = panes.iter().filter_map(|(&lane, pane)| Some((lane, pane.placed.as_ref()?)));
    let Some((lane, placed)) = placed.find(|(_, placed)| placed.drag == Drag::Steers) else { return };
    let response = &placed.response;
    let clicked = response.interact_pointer_pos().filter(|_| response.clicked());
    if let Some(cell) = clicked.and_then(|at| picking.cell_at(lane, at)) {
        commands.trigger(Steer::To(cell));
    }
    let is_swiping = response.dragged_by(egui::PointerButton::Primary) && response.ctx.multi_touch().is_none();
    *swiped = if is_swiping { *swiped + response.drag_delta() } else { Vec2::ZERO };
    if swiped.length() >= SWIPE {
        commands.trigger(Steer::Towards(picking.way_in_plane(lane, std::mem::take(&mut swiped))));
    }
}

/// The message that says what a player is to do.
pub fn goal(stage: &Stage) -> &'static str {
    if stage.level().is_some_and(|level| level.battery().is_some()) { "play-battery.goal" } else { "play-goal" }
}

/// What a drag on the stage is for.
pub fn drag(stage: &Stage) -> Drag {
    if stage.robots.steered().is_some() { Drag::Steers } else { Drag::MovesCamera }
}

/// The player's buttons while they walk, and the replay's at any other time.
pub fn controls(ui: &mut Ui, stage: &Stage, commands: &mut Commands) {
    match stage.robots.steered() {
        Some(robot) => show_buttons(ui, robot, stage.level().is_some(), commands),
        None => transport::show(ui, stage, commands),
    }
}

/// The buttons, and what the walk has cost so far.
fn show_buttons(ui: &mut Ui, robot: RobotRef<'_>, is_for_stars: bool, commands: &mut Commands) {
    let steps = robot.timeline.steps();
    let repeats = robot.timeline.repeats(steps);
    let is_wide = ui.available_width() >= 640.0;
    ui.allocate_ui_with_layout(vec2(ui.available_width(), 38.0), Layout::left_to_right(Align::Center), |ui| {
        for action in [Action::TakeBack, Action::Restart, Action::Hint] {
            if is_wide {
                ui.act_button(commands, action)
            } else {
                ui.act_icon(commands, action, false)
            };
        }
        show_stairs(ui, robot, is_wide, commands);
        ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
            let waste = if is_wide {
                ui.say(&phrase!("meter-repeats", repeats = widgets::number(repeats)))
            } else {
                format!("+{repeats}")
            };
            ui.label(RichText::new(waste).font(theme::bold(14.0)).color(tint(ui.palette().series[1])));
            ui.add_space(8.0);
            if is_wide {
                ui.weak(ui.say(&phrase!("meter-steps", steps = steps)));
            }
            ui.label(RichText::new(widgets::number(steps)).font(theme::bold(22.0)));
            if let Some(player) = robot.player.filter(|player| is_wide && is_for_stars && player.helps > 0) {
                ui.add_space(8.0);
                ui.weak(format!(
                    "{} {}",
                    icon::LIGHTBULB,
                    ui.say(&phrase!(
                        if player.helps > FREE_HELPS { "play-helps.spent" } else { "play-helps" },
                        used = player.helps,
                        free = FREE_HELPS
                    ))
                ));
            }
        });
    });
}

/// Among cubes, the buttons that lead down and up.
pub fn show_stairs(ui: &mut Ui, robot: RobotRef<'_>, is_wide: bool, commands: &mut Commands) {
    for (dir, sign, label) in
        [(Dir::D, icon::ARROW_FAT_LINES_DOWN, "play-down"), (Dir::U, icon::ARROW_FAT_LINES_UP, "play-up")]
    {
        let is_open = robot.stepper.robot().look(dir).is_free();
        let text = if is_wide { format!("{sign}  {}", ui.text(label)) } else { sign.into() };
        if robot.timeline.lattice().has_floors()
            && ui.add_enabled(is_open, egui::Button::new(text)).named(&ui.text(label)).clicked()
        {
            commands.trigger(Steer::Step(dir));
        }
    }
}
