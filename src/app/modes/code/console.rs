//! Under the editor: how the run has gone, and what the script has printed up to the playhead.

use super::ChosenScript;
use super::choosing::Chosen;
use super::judging::Judgement;
use super::running::script_on;
use super::task;
use super::worst::SearchState;
use crate::app::prelude::*;
use crate::app::sim::{RobotRef, Stage};
use crate::app::ui::events::Transport;
use crate::app::ui::panel::NARROWEST_WITH_SIDES;
use crate::challenge::Challenge;
use crate::explore::Timeline;
use crate::i18n::printable_lines;
use crate::palette::Rgb;

/// The most that is shown, from the end.
const MOST_BYTES: usize = 6_000;

fn line(ui: &mut Ui, sign: &str, colour: Rgb, text: &str) {
    ui.horizontal_top(|ui| {
        ui.label(RichText::new(sign).size(16.0).color(tint(colour)));
        ui.add(egui::Label::new(RichText::new(widgets::sentence(text)).color(tint(colour))).wrap()).announced();
    });
}

pub fn show_verdict(ui: &mut Ui, judgement: &Judgement, task: &Challenge) {
    let (sign, colour) = match judgement {
        Judgement::Pending { .. } => (icon::HOURGLASS, ui.palette().muted),
        Judgement::Given(_) if judgement.is_success() => (icon::CHECK_CIRCLE, ui.palette().home),
        Judgement::Given(_) => (icon::WARNING, ui.palette().warning),
    };
    line(ui, sign, colour, &ui.say(&judgement.headline(task)));
}

/// The step into the last cell that was new.
fn last_discovery(timeline: &Timeline) -> usize {
    let covered = timeline.at(timeline.steps()).covered;
    (0..timeline.steps()).find(|&step| timeline.at(step).covered == covered).unwrap_or(0)
}

/// Whether the script ends with a `print`, which never runs because the tour ends first.
fn ends_with_print(source: &str) -> bool {
    source.trim_end().lines().next_back().is_some_and(|line| line.starts_with("print("))
}

fn status(robot: RobotRef<'_>, palette: &Palette) -> (&'static str, Rgb, Phrase) {
    let is_loading = robot.transcript.is_some_and(|transcript| !transcript.lock().is_python_loaded);
    match (robot.stepper.failure().cloned(), robot.total()) {
        (Some(cause), _) if cause.id() == "script-stopped" => (icon::STOP, palette.muted, cause),
        (Some(cause), _) if cause.id() == "walk-endless" => {
            (icon::WARNING, palette.warning, phrase!("code-status.circles", step = last_discovery(robot.timeline)))
        }
        (Some(cause), _) => (icon::WARNING, palette.warning, cause),
        (_, Some(steps)) => (icon::HOUSE, palette.text, phrase!("code-status.home", steps = widgets::number(steps))),
        _ if is_loading => (icon::HOURGLASS, palette.muted, phrase!("code-status.loading")),
        _ => (icon::HOURGLASS, palette.muted, phrase!("code-status.running")),
    }
}

pub fn show(
    InMut(ui): InMut<Ui>,
    stage: Stage,
    chosen: Chosen,
    judgement: Option<Single<&Judgement, With<ChosenScript>>>,
    search: Option<Single<&SearchState>>,
    mut commands: Commands,
) {
    let palette = ui.palette();
    let robot = stage.robots.focused().filter(|_| script_on(&stage).is_some());
    ui.spacing_mut().interact_size.y = 16.0;
    ui.spacing_mut().item_spacing.y = 3.0;
    let (own, judgement) = (chosen.own(), judgement.as_deref().copied());
    let is_tiles = chosen.shows_tiles(ui);
    let is_stale = script_on(&stage).is_some_and(|script| *script.source != own.source);
    if let Some(search) = search {
        line(ui, icon::DETECTIVE, palette.accent, &ui.say(&search.headline(ui.language())));
    } else if let Some((judgement, exercise)) =
        judgement.zip(chosen.task()).filter(|_| !is_stale && robot.is_some_and(|robot| robot.total().is_some()))
    {
        // Whoever builds with tiles watches the walk first, and needs no word on the room beside the verdict.
        if is_tiles {
            if stage.is_at_end() {
                task::show_outcome(ui, &chosen, judgement, &mut commands);
            }
            return;
        }
        show_verdict(ui, judgement, exercise);
    }
    let (sign, colour, text) = match (robot.map(|robot| status(robot, palette)), chosen.task()) {
        (Some(_), _) if is_tiles && !is_stale && !stage.is_at_end() && robot.is_some_and(RobotRef::has_ended) => return,
        // The error stays in view while it is being mended.
        (Some((_, _, text)), _) if is_stale && !is_tiles => {
            (icon::CLOCK_COUNTER_CLOCKWISE, palette.muted, phrase!("code-status.stale", status = text))
        }
        (Some(status), _) if !is_stale => status,
        // A narrow window has the side panel in a drawer.
        (_, Some(task))
            if ui.ctx().content_rect().width() < NARROWEST_WITH_SIDES
                && !ui.say(&task.tip(ui.language())).is_empty() =>
        {
            (icon::FLAG, palette.text, task.tip(ui.language()))
        }
        _ if is_tiles => (icon::INFO, palette.muted, phrase!("code-status.idle-tiles")),
        _ => (icon::INFO, palette.muted, phrase!("code-status.idle")),
    };
    line(ui, sign, colour, &ui.say(&text));
    match robot.filter(|_| !is_stale) {
        Some(robot) if robot.stepper.failure().is_some_and(|cause| cause.id() == "walk-endless") => {
            let step = last_discovery(robot.timeline);
            if ui.button(ui.say(&phrase!("code-status.go-to", step = step))).clicked() {
                commands.trigger(Transport::Seek(step));
            }
        }
        Some(robot) if robot.total().is_some() && ends_with_print(&own.source) => {
            line(ui, icon::INFO, palette.muted, &ui.text("code-status.unreached"));
        }
        _ => {}
    }
    if let Some((robot, transcript)) = robot.and_then(|robot| Some((robot, robot.transcript?.lock()))) {
        let number = robot.move_at(&stage.playhead);
        show_printed(ui, transcript.printed_by(number), transcript.printed_by(number.saturating_sub(1)).len());
    }
}

/// The text before the offset `news` was printed at earlier moves, and is dimmed.
fn show_printed(ui: &mut Ui, printed: &str, news: usize) {
    let start = printed.floor_char_boundary(printed.len().saturating_sub(MOST_BYTES));
    let (earlier, latest) = printed[start..].split_at(news.saturating_sub(start));
    let mut job = egui::text::LayoutJob::default();
    let end = printed[start..].trim_end_matches('\n').len();
    for (text, colour) in [
        (&earlier[..end.min(earlier.len())], ui.palette().muted),
        (&latest[..end.saturating_sub(earlier.len())], ui.palette().text),
    ] {
        job.append(&printable_lines(text), 0.0, egui::TextFormat::simple(theme::code(12.5), tint(colour)));
    }
    if end > 0 {
        let area = egui::ScrollArea::vertical().id_salt("printed").min_scrolled_height(18.0).stick_to_bottom(true);
        area.auto_shrink([false, true]).show(ui, |ui| ui.add(egui::Label::new(job).wrap().selectable(true)));
    }
}
