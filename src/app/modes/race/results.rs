//! The race's side panel: the plot and the table.

use egui_plot::{AxisHints, GridMark, Line, LineStyle, Plot, VLine};

use crate::app::panels::meter::SolverPanel;
use crate::app::panels::race_panes::standings;
use crate::app::prelude::*;
use crate::app::sim::optimum::Optimum;
use crate::app::sim::{MOST_ROBOTS, Stage};

const PLOT_POINTS: usize = 160;
/// So that the plot's lines differ by more than colour.
const LINE_STYLES: [LineStyle; MOST_ROBOTS] = [
    LineStyle::Solid,
    LineStyle::Dashed { length: 9.0 },
    LineStyle::Dotted { spacing: 5.0 },
    LineStyle::Dashed { length: 4.0 },
];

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
fn round_marks(end: f64) -> Vec<GridMark> {
    let power = 10_f64.powf((end / 4.0).max(1.0).log10().floor());
    let step_size = [1.0, 2.0, 5.0].into_iter().find(|factor| factor * power * 4.0 >= end).unwrap_or(10.0) * power;
    (0..=(end / step_size) as u32).map(|mark| GridMark { value: f64::from(mark) * step_size, step_size }).collect()
}

/// Wasted steps against steps, up to the playhead.
fn plot(ui: &mut Ui, stage: &Stage) {
    let palette = ui.palette();
    let step = stage.step();
    let last = stage.robots.last_step().max(1);
    let most = stage.robots.iter().map(|robot| robot.timeline.repeats(last)).fold(4, usize::max) as f64;
    let plot = Plot::new("waste").height(170.0).reset().show_x(false).show_y(false).grid_color(tint(palette.muted));
    let plot = plot.sense(Sense::hover()).allow_zoom(false).allow_scroll(false).allow_drag(false);
    let plot = plot.default_x_bounds(0.0, last as f64 * 1.02).default_y_bounds(-0.02 * most, 1.05 * most);
    ui.scope(|ui| {
        ui.style_mut().override_font_id = None;
        ui.style_mut().text_styles.insert(egui::TextStyle::Body, theme::regular(10.5));
        let plot =
            plot.x_grid_spacer(|input| round_marks(input.bounds.1)).y_grid_spacer(|input| round_marks(input.bounds.1));
        plot.custom_x_axes(vec![AxisHints::new_x().label_spacing(20.0..=24.0)]).show(ui, |plot| {
            for robot in stage.robots.iter() {
                let end = step.min(robot.timeline.steps());
                let stops = (0..end).step_by(last.div_ceil(PLOT_POINTS)).chain([end]);
                let points: Vec<_> = stops.map(|at| [at as f64, robot.timeline.repeats(at) as f64]).collect();
                let line = Line::new("", points).color(tint(palette.series[robot.colour]));
                plot.line(line.width(2.0).style(LINE_STYLES[robot.colour]));
            }
            plot.vline(VLine::new("", step as f64).color(tint(palette.muted)).width(1.0));
        });
    });
}
