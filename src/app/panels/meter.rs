//! The meter that compares the steps so far with the cell count C, the optimum, the proven bound and 2C − 2.

use crate::app::prelude::*;
use crate::app::sim::Stage;
use crate::app::sim::optimum::{AskedByUser, BestTour, Optimum};
use crate::strategies::bound;

struct MeterMark {
    steps: usize,
    sign: &'static str,
    label: String,
    figure: String,
    colour: Color32,
}

/// The figure for the shortest tour: exact, or the range in which it is known to lie.
pub fn optimum_figure(finding: &BestTour) -> Option<String> {
    let steps = widgets::number(finding.steps()?);
    Some(if finding.is_optimal { steps } else { format!("{}–{steps}", widgets::number(finding.lower_bound)) })
}

pub fn show(ui: &mut Ui, stage: &Stage, optimum: &Optimum) {
    let (Some(facts), Some(robot)) = (stage.facts(), stage.robots.focused()) else { return };
    let palette = ui.palette();
    let room = &facts.measures;
    let cells = facts.room.cells_in_reach();
    let step = stage.step().min(robot.timeline.steps());
    let finding = optimum.of(facts);
    let mark = |steps, sign, id, colour| MeterMark {
        steps,
        sign,
        label: ui.text(id),
        figure: widgets::number(steps),
        colour: tint(colour),
    };
    let proven = robot.driver.entry().and_then(|entry| entry.bound(room, robot.hand).ok()).filter(|_| !ui.is_plain());
    let is_exceeded = proven.as_ref().is_some_and(|bound| step > bound.steps);
    let best = finding.steps().zip(optimum_figure(&finding));
    let cells_label = if cells < room.cells { "meter-in-reach" } else { "meter-cells" };
    let marks = [
        Some(mark(cells, icon::SQUARES_FOUR, cells_label, palette.accent)),
        best.map(|(steps, figure)| MeterMark { figure, ..mark(steps, icon::TROPHY, "meter-optimum", palette.home) }),
        proven.map(|bound| mark(bound.steps, icon::SEAL_CHECK, "meter-bound", palette.reserved)),
        (!room.has_battery)
            .then(|| mark(bound::twice_round(room).steps, icon::ARROW_U_DOWN_LEFT, "meter-twice", palette.muted)),
    ];
    let marks: Vec<MeterMark> = marks.into_iter().flatten().collect();

    let repeats = robot.timeline.repeats(step);
    ui.horizontal(|ui| {
        ui.label(RichText::new(widgets::number(step)).font(theme::bold(24.0)));
        ui.weak(ui.say(&phrase!("meter-steps", steps = step)));
        ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
            let count = widgets::number(repeats);
            let text =
                if step < 100_000 { ui.say(&phrase!("meter-repeats", repeats = count)) } else { format!("+{count}") };
            ui.add(egui::Label::new(RichText::new(text).size(12.5).color(tint(palette.series[1]))).truncate());
        });
    });
    let longest = marks.iter().map(|mark| mark.steps).fold(robot.timeline.steps().max(1), usize::max);
    paint_bar(ui, &marks, [step - repeats, step, longest]);
    ui.scope(|ui| {
        ui.spacing_mut().item_spacing.y = 1.0;
        ui.spacing_mut().interact_size.y = 17.0;
        for mark in &marks {
            row(ui, RichText::new(mark.sign).color(mark.colour), &mark.label, &mark.figure);
        }
        if let Some(total) = robot.total() {
            let against = finding.steps().filter(|_| finding.is_optimal);
            let label = ui.text(if against.is_some() { "meter-over-optimum" } else { "meter-over-cells" });
            row(ui, RichText::new(icon::FLAG_CHECKERED), &ui.text("meter-total"), &widgets::number(total));
            let ratio = widgets::ratio(ui.language(), total, against.unwrap_or(cells));
            if !ui.is_plain() {
                row(ui, RichText::new(icon::DIVIDE), &label, &ratio);
            }
        }
        let turns = widgets::number(robot.timeline.turns(step));
        row(ui, RichText::new(icon::ARROW_BEND_UP_RIGHT), &ui.text("meter-turns"), &turns);
    });
    if let Some(cause) = robot.stepper.failure() {
        ui.label(RichText::new(widgets::sentence(&ui.say(cause))).size(12.5).color(tint(palette.warning)));
    }
    if is_exceeded {
        ui.colored_label(tint(palette.warning), ui.text("bound-exceeded"));
    }
}

fn row(ui: &mut Ui, sign: RichText, label: &str, figure: &str) {
    ui.horizontal(|ui| {
        ui.label(sign);
        ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
            ui.label(RichText::new(figure).font(theme::bold(12.5)));
            ui.with_layout(Layout::left_to_right(Align::Center), |ui| {
                ui.add(egui::Label::new(RichText::new(label).size(12.5).weak()).truncate());
            });
        });
    });
}

fn paint_bar(ui: &mut Ui, marks: &[MeterMark], [useful, walked, longest]: [usize; 3]) {
    const SIGN: f32 = 14.0;
    let (rect, _) = ui.allocate_exact_size(vec2(ui.available_width(), 32.0), Sense::hover());
    let palette = ui.palette();
    let painter = ui.painter();
    let bar = Rect::from_min_max(rect.min, pos2(rect.right(), rect.top() + 10.0));
    let x = |steps: usize| bar.left() + (bar.width() - 2.0) * steps as f32 / longest as f32;
    painter.rect_filled(bar, 3, tint(palette.outline));
    painter.rect_filled(bar.with_max_x(x(walked)), 3, tint(palette.series[1]));
    painter.rect_filled(bar.with_max_x(x(useful)), 3, tint(palette.accent));
    let mut from_the_right: Vec<_> = marks.iter().collect();
    from_the_right.sort_by_key(|mark| mark.steps);
    // Signs step aside to the left where marks lie close together.
    let mut free = rect.right() - SIGN / 2.0;
    for mark in from_the_right.into_iter().rev() {
        let tick = x(mark.steps);
        let sign = pos2(tick.min(free), bar.bottom() + 7.0);
        painter.vline(tick, bar.top() - 2.0..=bar.bottom() + 2.0, Stroke::new(1.5, tint(palette.text)));
        painter.line_segment([pos2(tick, bar.bottom() + 2.0), sign], Stroke::new(1.0, mark.colour));
        painter.text(sign, Align2::CENTER_TOP, mark.sign, theme::regular(SIGN), mark.colour);
        free = sign.x - SIGN - 1.0;
    }
}

/// The solver's state, with the button that starts and stops it.
#[derive(SystemParam)]
pub struct SolverPanel<'w, 's> {
    stage: Stage<'w, 's>,
    optimum: Optimum<'w, 's>,
    newly_asked: Query<'w, 's, (), Changed<AskedByUser>>,
    commands: Commands<'w, 's>,
}

impl SolverPanel<'_, '_> {
    /// `buttons` go beside its own.
    pub fn show(&mut self, ui: &mut Ui, buttons: impl FnOnce(&mut Ui, &BestTour, &mut Commands)) {
        let Some(facts) = self.stage.settled_facts() else { return };
        let finding = self.optimum.of(facts);
        let is_searching = self.optimum.is_searching();
        ui.section(ui.text("offline"));
        let state = match (finding.is_optimal, finding.steps()) {
            (true, _) => "offline-optimal",
            (false, Some(_)) => "offline-between",
            (false, None) => "offline-unknown",
        };
        let steps = widgets::number(finding.steps().unwrap_or(0));
        let least = widgets::number(finding.lower_bound);
        let cycle =
            finding.hamiltonian.map(|has_cycle| ui.text(if has_cycle { "offline-cycle" } else { "offline-no-cycle" }));
        ui.note(format!("{} {}", ui.say(&phrase!(state, steps = steps, least = least)), cycle.unwrap_or_default()));
        if is_searching {
            ui.add(egui::ProgressBar::new(finding.progress).desired_height(5.0).fill(tint(ui.palette().accent)));
        }

        ui.horizontal_wrapped(|ui| {
            if !finding.is_optimal {
                let label = ui.text(if is_searching { "offline-stop" } else { "offline-search" });
                ui.act_with(&mut self.commands, Action::Solve, egui::Button::new(label));
            }
            buttons(ui, &finding, &mut self.commands);
        });
        if !self.newly_asked.is_empty() {
            ui.scroll_to_cursor(Some(Align::BOTTOM));
        }
    }
}
