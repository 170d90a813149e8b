//! What a person steers with, besides the keys: taps, swipes, and the row of buttons under the stage.

use super::transport;
use crate::app::game::GameOnStage;
use crate::app::platform::Egui;
use crate::app::prelude::*;
use crate::app::render::{Drag, Pane, Picking, Shows};
use crate::app::sim::player::{Destination, Player, Steer};
use crate::app::sim::{RobotRef, Stage};
use crate::challenge::FREE_HELPS;
use crate::explore::{Knowledge, path_of};

/// How far a finger moves for one step.
const SWIPE: f32 = 46.0;

/// On a player's robot: how far the finger on its pane has moved since the last step.
#[derive(Component, Default)]
struct Swiped(Vec2);

pub(super) fn plugin(app: &mut App) {
    app.register_required_components::<Player, Swiped>();
    app.add_interface_systems(InterfaceSet::Point, steer_by_pointer);
    // The button that began the walk may still have the keyboard focus, and would take the steering keys.
    app.add_observer(|_: On<Insert, Player>, egui: Res<Egui>| egui.memory_mut(egui::Memory::stop_text_input));
}

fn steer_by_pointer(
    panes: Query<(Entity, &Pane, &Shows)>,
    mut swipes: Query<&mut Swiped>,
    picking: Picking,
    stage: Stage,
    mut commands: Commands,
) {
    for (pane, Pane { placed, .. }, &Shows(entity)) in &panes {
        let response = placed.as_ref().filter(|placed| placed.drag == Drag::Steers).map(|placed| &placed.response);
        let (Some(response), Ok(mut swiped)) = (response, swipes.get_mut(entity)) else { continue };
        let clicked = response.interact_pointer_pos().filter(|_| response.clicked());
        if let Some(cell) = clicked.and_then(|at| picking.cell_at(pane, at)) {
            match straight_line(&stage, entity, cell) {
                Some(line) => line.for_each(|dir| commands.trigger(Steer { entity, to: Destination::Step(dir) })),
                None => commands.trigger(Steer { entity, to: Destination::Cell(cell) }),
            }
        }
        let is_swiping = response.dragged_by(egui::PointerButton::Primary) && response.ctx.multi_touch().is_none();
        swiped.0 = if is_swiping { swiped.0 + response.drag_delta() } else { Vec2::ZERO };
        if swiped.0.length() >= SWIPE {
            let way = picking.way_in_plane(pane, std::mem::take(&mut swiped.0));
            commands.trigger(Steer { entity, to: Destination::Towards(way) });
        }
    }
}

/// A puzzle shows its whole plan, so there a tap on a cell straight ahead leads to it, sensed or not.
fn straight_line(stage: &Stage, robot: Entity, goal: Cell) -> Option<impl Iterator<Item = Dir> + use<>> {
    let (room, robot) = (&stage.puzzle().and(stage.facts())?.room, stage.robots.get(robot)?);
    let (lattice, here) = (room.lattice(), path_of(room.lattice(), room.start(), &robot.planned_moves()?).last()?);
    let is_sensed_wall = |cell| robot.stepper.robot().knows(robot.stepper.on_own_map(cell)) == Knowledge::Blocked;
    lattice.dirs(here).iter().find_map(|&dir| {
        let ahead = |&cell: &Cell| lattice.dirs(cell).contains(&dir).then(|| lattice.step(cell, dir));
        let mut line =
            std::iter::successors(Some(here), ahead).take_while(|&cell| room.is_free(cell) && !is_sensed_wall(cell));
        Some(std::iter::repeat_n(dir, line.position(|cell| cell == goal)?))
    })
}

/// The message that says what a player is to do.
pub fn goal(stage: &Stage) -> &'static str {
    if stage.level().is_some_and(|level| level.battery().is_some()) { "play-battery.goal" } else { "play-goal" }
}

/// What a drag in a robot's pane is for.
pub fn drag(robot: Option<RobotRef<'_>>) -> Drag {
    if robot.is_some_and(RobotRef::is_steered) { Drag::Steers } else { Drag::MovesCamera }
}

/// The player's buttons while they walk, and the replay's at any other time.
pub fn controls(ui: &mut Ui, game: &GameOnStage, commands: &mut Commands) {
    let counts_helps = game.is_for_stars() || game.stage.puzzle().is_some();
    if let Some(robot) = game.stage.robots.steered() {
        return show_buttons(ui, game, robot, if counts_helps { game.helps(robot).used } else { 0 }, commands);
    }
    if let Some((blocks, most)) = game.blocks() {
        let is_wide = ui.available_width() >= 640.0;
        ui.allocate_ui_with_layout(vec2(ui.available_width(), 38.0), Layout::left_to_right(Align::Center), |ui| {
            show_help_buttons(ui, game, is_wide, commands);
            let count = RichText::new(ui.say(&phrase!("trap-blocks", set = blocks.len(), most = most)));
            ui.with_layout(Layout::right_to_left(Align::Center), |ui| ui.label(count.font(theme::bold(15.0))));
        });
    }
    transport::show(ui, &game.stage, commands);
}

fn show_help_buttons(ui: &mut Ui, game: &GameOnStage, is_wide: bool, commands: &mut Commands) {
    for action in [Action::TakeBack, Action::Restart].into_iter().chain((!game.is_unaided()).then_some(Action::Hint)) {
        if is_wide {
            ui.act_button(commands, action)
        } else {
            ui.act_icon(commands, action, false)
        };
    }
}

/// The buttons, and what the walk has cost so far. `helps` are the hints and undos that count against the stars.
fn show_buttons(ui: &mut Ui, game: &GameOnStage, robot: RobotRef<'_>, helps: u32, commands: &mut Commands) {
    let steps = robot.timeline.steps();
    let repeats = robot.timeline.repeats(steps);
    let is_wide = ui.available_width() >= 640.0;
    ui.allocate_ui_with_layout(vec2(ui.available_width(), 38.0), Layout::left_to_right(Align::Center), |ui| {
        show_help_buttons(ui, game, is_wide, commands);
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
            if is_wide && helps > 0 {
                ui.add_space(8.0);
                let id = if helps > FREE_HELPS { "play-helps.spent" } else { "play-helps" };
                ui.weak(format!("{} {}", icon::LIGHTBULB, ui.say(&phrase!(id, used = helps, free = FREE_HELPS))));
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
            commands.trigger(Steer { entity: robot.entity, to: Destination::Step(dir) });
        }
    }
}
