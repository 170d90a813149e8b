//! The replay's buttons and its timeline.

use crate::app::prelude::*;
use crate::app::sim::{RoomSource, Stage};
use crate::app::ui::events::Transport;

/// Below this width the timeline gets a row of its own.
const ONE_ROW_WIDTH: f32 = 500.0;

/// The whole panel, for a mode that has nothing to add.
pub fn panel(InMut(ui): InMut<Ui>, stage: Stage, mut commands: Commands) {
    show(ui, &stage, &mut commands);
}

pub fn show(ui: &mut Ui, stage: &Stage, commands: &mut Commands) {
    let is_wide = ui.available_width() >= ONE_ROW_WIDTH;
    if !is_wide {
        ui.horizontal(|ui| timeline_with_count(ui, stage, commands));
    }
    let has_room = ui.available_width() >= if is_wide { 640.0 } else { 420.0 };
    ui.allocate_ui_with_layout(vec2(ui.available_width(), 38.0), Layout::left_to_right(Align::Center), |ui| {
        ui.spacing_mut().item_spacing.x = 2.0;
        let before = [(Action::ToStart, true), (Action::PreviousEvent, has_room), (Action::StepBack, true)];
        let after = [(Action::StepForward, true), (Action::NextEvent, has_room), (Action::ToEnd, true)];
        before.into_iter().filter(|(_, shows)| *shows).for_each(|(action, _)| _ = ui.act_icon(commands, action, false));
        play_button(ui, stage, commands);
        after.into_iter().filter(|(_, shows)| *shows).for_each(|(action, _)| _ = ui.act_icon(commands, action, false));
        ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
            ui.act_icon(commands, Action::Faster, false);
            let speed = stage.playhead.steps_per_second();
            let label = RichText::new(ui.say(&phrase!("speed", steps = widgets::number(speed)))).size(12.5);
            ui.add_sized([if speed > 999 { 68.0 } else { 44.0 }, 20.0], egui::Label::new(label))
                .on_hover_text(ui.text("speed.about"));
            ui.act_icon(commands, Action::Slower, false);
            if is_wide {
                ui.add_space(10.0);
                timeline_with_count(ui, stage, commands);
            }
        });
    });
}

/// One row for a narrow window: a step each way, and the timeline.
pub fn show_in_brief(ui: &mut Ui, stage: &Stage, commands: &mut Commands) {
    ui.allocate_ui_with_layout(vec2(ui.available_width(), 32.0), Layout::left_to_right(Align::Center), |ui| {
        ui.spacing_mut().item_spacing.x = 2.0;
        [Action::StepBack, Action::StepForward].into_iter().for_each(|action| _ = ui.act_icon(commands, action, false));
        timeline_with_count(ui, stage, commands);
    });
}

fn play_button(ui: &mut Ui, stage: &Stage, commands: &mut Commands) {
    let button = egui::Button::new("").fill(tint(ui.palette().accent)).corner_radius(19).min_size(Vec2::splat(38.0));
    let response = ui.act_with(commands, Action::PlayPause, button);
    let centre = response.rect.center();
    let ink = tint(ui.palette().on_accent);
    let painter = ui.painter();
    if stage.playhead.is_playing() {
        for side in [-4.0, 4.0] {
            painter.rect_filled(Rect::from_center_size(centre + vec2(side, 0.0), vec2(4.0, 14.0)), 1, ink);
        }
    } else {
        let corners = [vec2(-4.5, -8.0), vec2(8.5, 0.0), vec2(-4.5, 8.0)].map(|corner| centre + corner);
        painter.add(Shape::convex_polygon(corners.into(), ink, Stroke::NONE));
    }
}

fn timeline_with_count(ui: &mut Ui, stage: &Stage, commands: &mut Commands) {
    ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
        let last = stage.robots.last_step();
        let span = span_of_timeline(stage);
        let total = if stage.robots.have_ended() { widgets::number(last) } else { "…".into() };
        let count = format!("{} / {total}", widgets::number(stage.playhead.step()));
        // As wide as it will get, so that the timeline holds still.
        let width = 18.0 + 16.0 * widgets::number(span).chars().count() as f32;
        ui.add_sized([width, 20.0], egui::Label::new(RichText::new(count).size(12.5)));
        timeline(ui, stage, commands, span);
    });
}

/// The step at the timeline's right end. In a build area the robot is never far ahead of the playhead, so the bar
/// leaves room for what is to come.
pub fn span_of_timeline(stage: &Stage) -> usize {
    let last = stage.robots.last_step();
    match stage.room_source() {
        Some(RoomSource::BuildArea(build_area)) if !stage.robots.have_ended() => {
            (last + 1).next_multiple_of(2 * build_area.size)
        }
        _ => last.max(1),
    }
}

/// A bar that is orange where a lone robot wastes steps, with a tick at each event.
fn timeline(ui: &mut Ui, stage: &Stage, commands: &mut Commands, last: usize) {
    const SLICE: f32 = 2.0;
    let (rect, response) =
        ui.allocate_exact_size(vec2(ui.available_width().max(40.0), 30.0), Sense::CLICK | Sense::DRAG);
    let bar = Rect::from_center_size(rect.center(), vec2(rect.width() - 24.0, 7.0));
    let step_at = |x: f32| (f64::from((x - bar.left()) / bar.width()).clamp(0.0, 1.0) * last as f64).round() as usize;
    if let Some(pointer) = response.interact_pointer_pos() {
        commands.trigger(Transport::Seek(step_at(pointer.x)));
        ui.ctx().request_repaint();
    }
    let palette = ui.palette();
    let painter = ui.painter();
    let x_of = |step: f64| bar.left() + bar.width() * (step / last as f64) as f32;
    let head = x_of(stage.playhead.position());
    let lone_robot = stage.lone_robot();
    let mut mesh = egui::Mesh::default();
    let slices = ((bar.width() / SLICE) as usize).clamp(1, last);
    for slice in 0..slices {
        let [from, to] = [slice, slice + 1].map(|edge| (edge as u64 * last as u64 / slices as u64) as usize);
        let waste = lone_robot.map_or(0, |robot| robot.timeline.repeats(to) - robot.timeline.repeats(from));
        let colour =
            tint(palette.accent).lerp_to_gamma(tint(palette.series[1]), (waste as f32 / (to - from) as f32).sqrt());
        let piece = Rect::from_x_y_ranges(x_of(from as f64)..=x_of(to as f64), bar.y_range());
        mesh.add_colored_rect(piece, tint(palette.outline).lerp_to_gamma(colour, 0.25));
        if piece.left() < head {
            mesh.add_colored_rect(piece.with_max_x(piece.right().min(head)), colour);
        }
    }
    painter.add(mesh);
    let events = lone_robot.map_or(&[][..], |robot| robot.timeline.events());
    for &event in if events.len() as f32 <= bar.width() / 6.0 { events } else { &[] } {
        painter.vline(x_of(event.into()), bar.top() - 6.0..=bar.top() - 2.0, Stroke::new(1.0, tint(palette.muted)));
    }
    let radius = if response.hovered() || response.dragged() { 9.0 } else { 7.5 };
    painter.circle(pos2(head, bar.center().y), radius, tint(palette.text), Stroke::new(2.0, tint(palette.panel)));
}
