//! What a person steers with, besides the keys: taps, swipes, and the row of buttons under the stage.

use std::cmp::Ordering;

use super::transport;
use crate::app::game::GameOnStage;
use crate::app::game::puzzle::ToggleShortestTour;
use crate::app::platform::Egui;
use crate::app::prelude::*;
use crate::app::render::{Drag, Pane, Picking, Shows};
use crate::app::sim::player::{Destination, Player, Steer};
use crate::app::sim::{RobotRef, Stage};
use crate::challenge::FREE_HELPS;
use crate::explore::{Knowledge, Router, path_of};

/// How far a finger moves for one step.
const SWIPE: f32 = 46.0;
/// In a narrower panel, the buttons and the count get a row each.
const ONE_ROW: f32 = 640.0;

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
            match way_on_plan(&stage, entity, cell) {
                Some(way) => {
                    way.into_iter().for_each(|dir| commands.trigger(Steer { entity, to: Destination::Step(dir) }));
                }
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

/// A puzzle shows its whole plan, so there a tap leads to any cell, sensed or not: straight ahead, or else by a shortest
/// way that keeps off the sheets, and to new cells if it can.
fn way_on_plan(stage: &Stage, robot: Entity, goal: Cell) -> Option<Vec<Dir>> {
    let (level, robot) = (stage.puzzle().and(stage.level())?, stage.robots.get(robot)?);
    let (room, lattice) = (&level.facts.room, level.facts.room.lattice());
    let here = robot.player?.is_idle().then(|| robot.stepper.position())?;
    let knows = |cell| robot.stepper.robot().knows(robot.stepper.on_own_map(cell));
    let may_be_floor = |cell| room.is_free(cell) && knows(cell) != Knowledge::Blocked;
    let straight = lattice.dirs(here).iter().find_map(|&dir| {
        let ahead = |&cell: &Cell| lattice.dirs(cell).contains(&dir).then(|| lattice.step(cell, dir));
        let mut line = std::iter::successors(Some(here), ahead).take_while(|&cell| may_be_floor(cell));
        Some(vec![dir; line.position(|cell| cell == goal)?])
    });
    let is_under_sheet = |cell| level.level.plan.doubts.contains(&cell) && !knows(cell).is_free();
    let way = |avoids_track: bool| {
        let is_avoided = |cell| is_under_sheet(cell) || avoids_track && knows(cell) == Knowledge::Visited;
        let is_open = |cell| may_be_floor(cell) && (cell == goal || cell == here || !is_avoided(cell));
        let mut way = Vec::new();
        let is_found = may_be_floor(goal) && Router::default().between(lattice, [here, goal], is_open, &mut way);
        is_found.then(|| way.into_iter().rev().collect::<Vec<_>>())
    };
    let mut way = straight.or_else(|| [way(true), way(false)].into_iter().flatten().min_by_key(Vec::len))?;
    // It stops where a sheet is lifted, since the player may then want another way.
    let lifts_sheet = |cell| lattice.neighbours(cell).any(|(_, next)| is_under_sheet(next) && may_be_floor(next));
    let first_news = path_of(lattice, here, &way).skip(1).position(lifts_sheet);
    way.truncate(first_news.map_or(usize::MAX, |steps| steps + 1));
    Some(way)
}

/// The message that says what a player is to do.
pub fn goal(stage: &Stage) -> &'static str {
    if stage.level().is_some_and(|level| level.battery().is_some()) { "play-battery.goal" } else { "play-goal" }
}

/// What a drag in a robot's pane is for.
pub fn drag(stage: &Stage, robot: Option<RobotRef<'_>>) -> Drag {
    match robot {
        _ if stage.has_two_players() => Drag::Shared,
        Some(robot) if robot.is_steered() => Drag::Steers,
        _ => Drag::MovesCamera,
    }
}

/// The player's buttons while they walk, and the replay's at any other time.
pub fn controls(ui: &mut Ui, game: &GameOnStage, commands: &mut Commands) {
    if let Some(robot) = game.stage.robots.steered() {
        let counts_helps = game.is_for_stars() || game.stage.puzzle().is_some();
        let helps = if counts_helps { game.helps(robot).used } else { 0 };
        return show_row(ui, game, commands, |ui, commands| {
            show_count(ui, robot, helps);
            let is_wide = ui.ctx().content_rect().width() >= 2.0 * ONE_ROW;
            ui.with_layout(Layout::left_to_right(Align::Center), |ui| show_stairs(ui, robot, is_wide, commands));
        });
    }
    if let Some((blocks, most)) = game.blocks() {
        show_row(ui, game, commands, |ui, _| {
            let count = RichText::new(ui.say(&phrase!("trap-blocks", set = blocks.len(), most = most)));
            ui.label(count.font(theme::bold(15.0)));
        });
    }
    transport::show(ui, &game.stage, commands);
}

/// Undo, restart and hint by name, with `figures` laid out from the right: beside them, or in a narrow window above.
fn show_row(ui: &mut Ui, game: &GameOnStage, commands: &mut Commands, figures: impl FnOnce(&mut Ui, &mut Commands)) {
    let (width, from_right) = (ui.available_width(), Layout::right_to_left(Align::Center));
    if width < ONE_ROW {
        ui.allocate_ui_with_layout(vec2(width, 28.0), from_right, |ui| figures(ui, commands));
        return widgets::centred_row(ui, "player's buttons", |ui| show_buttons(ui, game, commands));
    }
    ui.allocate_ui_with_layout(vec2(width, 38.0), Layout::left_to_right(Align::Center), |ui| {
        show_buttons(ui, game, commands);
        ui.with_layout(from_right, |ui| figures(ui, commands));
    });
}

pub fn show_buttons(ui: &mut Ui, game: &GameOnStage, commands: &mut Commands) {
    ui.act_button(commands, Action::TakeBack);
    if !game.is_unaided() {
        ui.act_button(commands, Action::Hint);
    }
    ui.act_button(commands, Action::Restart);
    if game.blocks().is_some()
        && ui.button(ui.text("trap-shortest")).on_hover_text(ui.text("trap-shortest.about")).clicked()
    {
        commands.trigger(ToggleShortestTour);
    }
}

/// What the walk has cost so far. `helps` are the hints and undos that count against the stars.
fn show_count(ui: &mut Ui, robot: RobotRef<'_>, helps: u32) {
    let steps = robot.timeline.steps();
    let repeats = robot.timeline.repeats(steps);
    let is_wide = ui.available_width() >= 480.0;
    let waste = if is_wide {
        ui.say(&phrase!("meter-repeats", repeats = widgets::number(repeats)))
    } else {
        format!("+{repeats}")
    };
    ui.label(RichText::new(waste).font(theme::bold(14.0)).color(tint(ui.palette().series[1])));
    ui.weak(ui.say(&phrase!("meter-steps", steps = steps)));
    ui.label(RichText::new(widgets::number(steps)).font(theme::bold(22.0)));
    show_helps(ui, helps, FREE_HELPS);
}

pub fn show_helps(ui: &mut Ui, helps: u32, free: u32) {
    if helps > 0 {
        ui.add_space(8.0);
        let id = match helps.cmp(&free) {
            Ordering::Less => "play-helps",
            Ordering::Equal => "play-helps.last",
            Ordering::Greater => "play-helps.spent",
        };
        let text = RichText::new(format!("{} {}", icon::LIGHTBULB, ui.say(&phrase!(id, used = helps, free = free))));
        let colour = if helps < free { ui.palette().muted } else { ui.palette().warning };
        ui.add(egui::Label::new(text.size(12.5).color(tint(colour))).truncate());
    }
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
