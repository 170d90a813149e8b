//! The race's side panel: the plot and the table.

use crate::app::panels::meter::SolverPanel;
use crate::app::panels::race_panes::standings;
use crate::app::prelude::*;
use crate::app::sim::optimum::Optimum;
use crate::app::sim::{MOST_ROBOTS, Stage};

const PLOT_POINTS: usize = 160;
const PLOT_HEIGHT: f32 = 170.0;
/// The length of each robot's dashes, so that the lines differ by more than colour.
const DASHES: [Option<f32>; MOST_ROBOTS] = [None, Some(9.0), Some(2.0), Some(5.0)];

pub fn show(InMut(ui): InMut<Ui>, stage: Stage, optimum: Optimum, mut solver: SolverPanel, mut commands: Commands) {
    let Some(facts) = stage.facts() else { return };
    ui.title(ui.text("race-title"));

    ui.section(ui.text("race-plot"));
    plot(ui, &stage);
    ui.section(ui.text("race-results"));
    let finding = optimum.of(facts);
    let optimum = finding.steps().filter(|_| finding.is_optimal);
    let ratio_heading = ui.text(match optimum {
        _ if ui.is_plain() => "race-behind",
        Some(_) => "race-over-optimum",
        None => "race-over-cells",
    });
    let small = |text: String| RichText::new(text).size(11.0).weak();
    let headings = [ui.text("race-steps"), ui.text("race-repeats"), ratio_heading];
    widgets::table_row(ui, small(String::new()), headings.map(small));
    let mut rows = standings(&stage);
    rows.sort_by_key(|standing| standing.place.unwrap_or(usize::MAX));
    let winning = rows.first().map_or(0, |standing| standing.steps);
    for standing in rows {
        let colour = ui.palette().series[standing.colour];
        let place = standing.place.map_or(String::new(), |place| format!("{place}. "));
        let name = RichText::new(place + &ui.say(&standing.name)).font(theme::bold(12.5)).color(tint(colour));
        let ratio = standing.place.map(|_| {
            if ui.is_plain() {
                format!("+{}", widgets::number(standing.steps - winning))
            } else {
                widgets::ratio(ui.language(), standing.steps, optimum.unwrap_or(facts.room.cells_in_reach()))
            }
        });
        let figures = [widgets::number(standing.steps), widgets::number(standing.repeats), ratio.unwrap_or("…".into())];
        widgets::table_row(ui, name, figures.map(|figure| RichText::new(figure).size(12.0)));
        if let Some(fault) = standing.fault {
            ui.colored_label(tint(ui.palette().warning), widgets::sentence(&ui.say(&fault)));
        }
    }
    show_effort(ui, &stage);
    solver.show(ui, |_, _, _| {});
    widgets::voice_button(ui, &mut commands);
}

/// What a real robot pays for beside its steps, robot by robot.
fn show_effort(ui: &mut Ui, stage: &Stage) {
    let step = stage.step();
    let turns: Vec<_> = stage.robots.iter().map(|robot| robot.timeline.turns(step)).collect();
    let trips = stage.robots.iter().filter_map(|robot| Some(robot.timeline.trips()?.until(step).len())).collect();
    let efforts = [("race-turns", turns), ("race-trips", trips)];
    for (label, counts) in efforts.into_iter().filter(|(_, counts)| !counts.is_empty()) {
        ui.horizontal_wrapped(|ui| {
            ui.label(RichText::new(ui.text(label)).size(12.0).weak());
            for (count, colour) in counts.into_iter().zip(ui.palette().series) {
                ui.label(RichText::new(widgets::number(count)).font(theme::bold(12.0)).color(tint(colour)));
            }
        });
    }
}

/// Up to five round numbers from 0 to `end`.
fn round_marks(end: usize) -> impl Iterator<Item = usize> {
    let power = 10_usize.pow((end / 4).max(1).ilog10());
    let stride = [1, 2, 5].into_iter().find(|factor| factor * power * 4 >= end).unwrap_or(10) * power;
    (0..=end).step_by(stride)
}

/// Wasted steps against steps, up to the playhead.
fn plot(ui: &mut Ui, stage: &Stage) {
    let (step, last) = (stage.step(), stage.robots.last_step().max(1));
    let most = stage.robots.iter().map(|robot| robot.timeline.repeats(last)).fold(4, usize::max);
    let (_, rect) = ui.allocate_space(vec2(ui.available_width(), PLOT_HEIGHT));
    let (painter, palette) = (ui.painter(), ui.palette());
    let (font, muted, grid) = (theme::regular(10.5), tint(palette.muted), Stroke::new(1.0, tint(palette.outline)));
    let widest = painter.layout_no_wrap(most.to_string(), font.clone(), muted).size().x;
    let area = Rect::from_min_max(rect.min + vec2(widest + 6.0, 6.0), rect.max - vec2(10.0, 16.0));
    let place = |steps: usize, repeats: usize| {
        area.lerp_inside(vec2(steps as f32 / last as f32, 1.0 - repeats as f32 / most as f32))
    };
    for mark in round_marks(last) {
        painter.vline(place(mark, 0).x, area.y_range(), grid);
        painter.text(place(mark, 0) + vec2(0.0, 3.0), Align2::CENTER_TOP, mark, font.clone(), muted);
    }
    for mark in round_marks(most) {
        painter.hline(area.x_range(), place(0, mark).y, grid);
        painter.text(place(0, mark) - vec2(5.0, 0.0), Align2::RIGHT_CENTER, mark, font.clone(), muted);
    }
    for robot in stage.robots.iter() {
        let end = step.min(robot.timeline.steps());
        let stops = (0..end).step_by(last.div_ceil(PLOT_POINTS)).chain([end]);
        let points: Vec<_> = stops.map(|at| place(at, robot.timeline.repeats(at))).collect();
        let stroke = Stroke::new(2.0, tint(palette.series[robot.colour]));
        match DASHES[robot.colour] {
            Some(length) => painter.extend(Shape::dashed_line(&points, stroke, length, 3.5)),
            None => _ = painter.line(points, stroke),
        }
    }
    painter.vline(place(step.min(last), 0).x, area.y_range(), Stroke::new(1.0, muted));
}
