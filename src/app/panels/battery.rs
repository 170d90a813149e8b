//! The battery: its gauge, a chip for each trip, and the choice of its size.

use crate::app::prelude::*;
use crate::app::sim::{RobotRef, Stage};
use crate::app::ui::events::Transport;
use crate::explore::Trips;
use crate::grid::Battery;

const STRIP: f32 = 34.0;
const GAUGE: Vec2 = vec2(84.0, 20.0);
/// The widest chip of a trip, and the narrowest.
const CHIPS: [f32; 2] = [38.0, 5.0];
/// A new battery's size, and the slider's largest, in multiples of the distance to the farthest cell.
const USUAL_DEPTHS: usize = 3;
const MOST_DEPTHS: usize = 12;

/// The charge, of which the part that the way home takes is orange.
pub fn paint_gauge(ui: &Ui, rect: Rect, trips: &Trips, step: usize) {
    let (palette, painter) = (ui.palette(), ui.painter());
    let body = rect.with_max_x(rect.right() - 3.0);
    painter.rect_stroke(body, 4, Stroke::new(1.5, tint(palette.text)), egui::StrokeKind::Inside);
    let terminal = Rect::from_x_y_ranges(body.right()..=rect.right(), body.y_range().shrink(0.3 * body.height()));
    painter.rect_filled(terminal, 1, tint(palette.text));
    let inside = body.shrink(3.0);
    for (steps, colour) in [(trips.charge(step), palette.home), (trips.way_home(step), palette.series[1])] {
        let width = inside.width() * steps as f32 / trips.battery.steps() as f32;
        painter.rect_filled(inside.with_max_x(inside.left() + width), 1, tint(colour));
    }
}

/// Takes a strip from the top of `ui`, if a lone robot has a battery.
pub fn show_strip(ui: &mut Ui, stage: &Stage, colours: &Palette, commands: &mut Commands) {
    let Some(robot) = stage.lone_robot() else { return };
    let Some(trips) = robot.timeline.trips() else { return };
    let step = stage.step().min(robot.timeline.steps());
    let (_, rect) = ui.allocate_space(vec2(ui.available_width(), STRIP));
    let row =
        egui::UiBuilder::new().max_rect(rect.shrink2(vec2(16.0, 0.0))).layout(Layout::left_to_right(Align::Center));
    let ui = &mut ui.new_child(row);
    let is_wide = rect.width() > 520.0;
    let (gauge, response) = ui.allocate_exact_size(GAUGE * vec2(if is_wide { 1.0 } else { 0.6 }, 1.0), Sense::hover());
    paint_gauge(ui, gauge, trips, step);
    response.on_hover_text(ui.say(&phrase!("battery-gauge", steps = widgets::number(trips.battery.steps()))));
    let way_home_colour = if trips.way_home(step) > 0 { ui.palette().series[1] } else { ui.palette().muted };
    // As wide as it will get, so that what follows holds still.
    let widest = "0".repeat(widgets::number(trips.battery.steps()).chars().count());
    for (id, steps, colour) in [
        (if is_wide { "battery-left" } else { "battery-left.short" }, trips.charge(step), ui.palette().text),
        ("battery-way-home", trips.way_home(step), way_home_colour),
    ] {
        let text = |figure: &str| ui.say(&phrase!(id, steps = figure));
        let font = theme::bold(13.5);
        let width = ui.painter().layout_no_wrap(text(&widest), font.clone(), Color32::WHITE).size().x;
        let label = RichText::new(text(&widgets::number(steps))).font(font).color(tint(colour));
        ui.allocate_ui_with_layout(vec2(width, STRIP), Layout::left_to_right(Align::Center), |ui| {
            ui.set_min_width(width + 6.0);
            ui.add(egui::Label::new(label).extend());
        });
    }
    if ui.available_width() < 56.0 {
        return;
    }
    ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
        let number = trips.number(step - usize::from(robot.timeline.is_tour_end(step))) + 1;
        let text = RichText::new(ui.say(&phrase!("battery-trip", number = number)));
        ui.add(egui::Label::new(text.size(13.5).weak()).truncate());
        show_trips(ui, robot, trips, step, colours, commands);
    });
}

/// From the right, the latest first. A chip is filled as far as its trip has used the battery, and a click goes to it.
fn show_trips(
    ui: &mut Ui,
    robot: RobotRef<'_>,
    trips: &Trips,
    step: usize,
    colours: &Palette,
    commands: &mut Commands,
) {
    const GAP: f32 = 3.0;
    ui.spacing_mut().item_spacing.x = GAP;
    let all: Vec<_> = trips.until(usize::MAX).enumerate().collect();
    let width = (ui.available_width() / all.len().max(1) as f32 - GAP).clamp(CHIPS[1], CHIPS[0]);
    let fitting = (ui.available_width() / (width + GAP) + 0.01) as usize;
    let end = (trips.number(step) + 1).max(fitting);
    for (trip, moves) in all.into_iter().take(end).rev().take(fitting) {
        let (rect, response) = ui.allocate_exact_size(vec2(width, 22.0), Sense::CLICK);
        let chip = rect.shrink2(vec2(0.0, 6.0));
        let walked = step.clamp(moves.start, moves.end) - moves.start;
        let used = chip.with_max_x(chip.left() + width * walked as f32 / trips.battery.steps() as f32);
        // The chip's background is the floor colour, which the trail's colours were chosen to contrast with.
        let ground = if step > moves.start { colours.visited } else { ui.palette().outline };
        ui.painter().rect_filled(chip, 2, tint(ground));
        ui.painter().rect_filled(used.shrink2(vec2(0.0, 2.0)), 1, tint(colours.of_trip(trip)));
        let cells = (robot.timeline.at(moves.end).covered - robot.timeline.at(moves.start).covered) as usize;
        let about = phrase!("battery-trip.about", number = trip + 1, steps = moves.len(), cells = cells);
        let about = ui.say(&about);
        if response.button(&about, false).on_hover_text(about).clicked() && !robot.is_blind() {
            commands.trigger(Transport::Seek(moves.start));
        }
    }
}

/// A switch and a slider. `depth` gives the way to the room's farthest cell. Nothing changes while the slider is held.
pub fn choose(ui: &mut Ui, battery: &mut Option<Battery>, depth: impl Fn() -> usize) {
    let mut is_on = battery.is_some();
    if ui.checkbox(&mut is_on, ui.text("battery-switch")).on_hover_text(ui.text("battery-switch.about")).changed() {
        *battery = is_on.then(|| Battery::about(USUAL_DEPTHS * depth()));
    }
    let Some(battery) = battery else { return };
    let depth = depth();
    let held = ui.id().with("held battery");
    let mut steps = ui.data_mut(|data| data.remove_temp(held)).unwrap_or(battery.steps());
    let slider = egui::Slider::new(&mut steps, Battery::LEAST..=(MOST_DEPTHS * depth).max(20));
    let slider = slider.clamping(egui::SliderClamping::Never).smart_aim(false).update_while_editing(false);
    let response = ui.add(slider).tip(ui.text("battery-switch.steps"));
    if response.dragged() {
        ui.data_mut(|data| data.insert_temp(held, steps));
    } else {
        *battery = Battery::about(steps);
    }
    let id = if Battery::about(steps).reaches(depth) { "battery-switch.enough" } else { "battery-switch.short" };
    ui.note(ui.say(&phrase!(id, steps = widgets::number(steps), needed = widgets::number(2 * depth))));
}
