//! What a script is to do, with its hints, and how its last run has done.

use super::choosing::{ChooseScript, Chosen};
use super::console;
use super::judging::Judgement;
use super::running::{RunRoom, ScriptRun};
use crate::app::panels::results::paint_stars;
use crate::app::prelude::*;
use crate::challenge::{Challenge, Goal, ProgramScore, ProgramVerdict, Score, Yardsticks};

pub fn show_task(ui: &mut Ui, chosen: &Chosen, task: &Challenge, hints: &mut usize) {
    let tip = ui.say(&task.tip(ui.language()));
    let text = |ui: &mut Ui, text: &str| _ = ui.add(egui::Label::new(text).wrap());
    if let Some(homework) = chosen.homework() {
        ui.section(ui.say(&Action::Homework.label()));
        ui.title(&homework.title);
        text(ui, &if tip.is_empty() { ui.text("code-homework") } else { tip });
    } else if let Some((pack, _)) = chosen.exercise() {
        ui.section(ui.say(&phrase!("code-exercises.of", number = pack.number_of(task), count = pack.challenges.len())));
        ui.title(ui.say(&task.title(ui.language())));
        text(ui, &tip);
    }
    // A built-in exercise names its goal in its own words.
    if task.goal != Goal::Finish && chosen.own().exercise().is_none() {
        ui.icon_note(icon::FLAG, ui.say(&task.goal.name()));
    }
    if task.task.hidden > 0 {
        ui.icon_note(icon::EYE_SLASH, ui.say(&phrase!("task-hidden", rooms = task.task.hidden)));
    }
    if !task.hints.is_empty() {
        show_hints(ui, task, hints);
    }
}

fn show_hints(ui: &mut Ui, exercise: &Challenge, hints: &mut usize) {
    let button = ui.add_enabled_ui(*hints < exercise.hints.len(), |ui| ui.signed_button(icon::LIGHTBULB, "code-hint"));
    if button.inner.clicked() {
        *hints += 1;
    }
    for hint in exercise.hints.iter().take(*hints) {
        ui.horizontal_top(|ui| {
            ui.label(RichText::new(icon::LIGHTBULB).size(18.0).color(tint(ui.palette().accent)));
            ui.add(egui::Label::new(with_code(&ui.say(hint), ui.palette())).wrap());
        });
    }
}

/// What stands between backticks is code.
fn with_code(text: &str, palette: &Palette) -> egui::text::LayoutJob {
    let mut job = egui::text::LayoutJob::default();
    let formats = [(theme::regular(12.5), palette.text), (theme::code(12.0), palette.accent)];
    for (part, (font, colour)) in text.split('`').zip(formats.iter().cycle()) {
        let format = egui::TextFormat::simple(font.clone(), tint(*colour));
        job.append(part, 0.0, egui::TextFormat { line_height: Some(17.0), ..format });
    }
    job
}

fn show_room(In(room): In<usize>, mut run: ResMut<ScriptRun>, mut commands: Commands) {
    run.room = RunRoom::Task(room);
    Action::RunScript.perform(&mut commands);
}

/// The button that leads to the room in which the script fails, or to the next exercise.
fn show_way_on(ui: &mut Ui, chosen: &Chosen, verdict: &ProgramVerdict, commands: &mut Commands) {
    if let ProgramVerdict::Failed { room, .. } = *verdict {
        if Some(room) < chosen.room_count() && ui.primary(ui.text("code-verdict.show")).clicked() {
            commands.run_system_cached_with(show_room, room);
        }
    } else if let Some(next) = chosen.next_exercise().filter(|_| verdict.solved().is_some()) {
        if ui.primary(format!("{}  {}", ui.text("code-verdict.next"), icon::ARROW_RIGHT)).clicked() {
            commands.trigger(ChooseScript::Exercise(next.id.clone()));
        }
    } else if chosen.homework().is_some() && ui.primary(ui.text("code-homework.back")).clicked() {
        Action::Homework.perform(commands);
    }
}

/// Stars, and the steps and the tiles beside the best that is known.
fn show_score(ui: &mut Ui, own: ProgramScore, best: ProgramScore) {
    ui.add_space(6.0);
    ui.horizontal(|ui| {
        let (rect, stars) = ui.allocate_exact_size(vec2(66.0, 34.0), Sense::hover());
        stars.reads(&ui.say(&phrase!("narration-stars", stars = own.stars(best)))).announced();
        paint_stars(ui, rect.center(), 10.0, own.stars(best));
        ui.vertical(|ui| {
            ui.spacing_mut().item_spacing.y = 1.0;
            let steps = ("task-score.steps", Some((own.steps, best.steps)));
            for (id, figures) in [steps, ("task-score.tiles", own.tiles.zip(best.tiles))] {
                let Some((own, best)) = figures else { continue };
                let colour = if own <= best { ui.palette().home } else { ui.palette().text };
                ui.label(RichText::new(ui.say(&phrase!(id, own = own, best = best))).size(12.5).color(tint(colour)));
            }
        });
    });
}

/// In little space: the verdict, and the way on.
pub fn show_outcome(ui: &mut Ui, chosen: &Chosen, judgement: &Judgement, commands: &mut Commands) {
    let Some(task) = chosen.task() else { return };
    ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
        ui.spacing_mut().interact_size.y = 32.0;
        if let Judgement::Given(verdict) = judgement {
            show_way_on(ui, chosen, verdict, commands);
        }
        ui.spacing_mut().interact_size.y = 16.0;
        ui.vertical(|ui| match judgement.solved().zip(task.task.best) {
            Some((own, best)) => show_score(ui, own, best),
            None => console::show_verdict(ui, judgement, task),
        });
    });
}

/// `shown` is the room on stage. Tiles have their score and the way on above them.
pub fn show_judgement(
    ui: &mut Ui,
    chosen: &Chosen,
    judgement: &Judgement,
    shown: RunRoom,
    is_tiles: bool,
    commands: &mut Commands,
) {
    let Some(task) = chosen.task() else { return };
    ui.section(ui.text("code-verdict"));
    let colour = if judgement.is_success() { ui.palette().home } else { ui.palette().text };
    let headline = RichText::new(ui.say(&judgement.headline(task))).font(theme::bold(13.5));
    ui.add(egui::Label::new(headline.color(tint(colour))).wrap());
    match judgement {
        Judgement::Given(verdict @ ProgramVerdict::Failed { room, cause }) if shown != RunRoom::Task(*room) => {
            ui.note(widgets::sentence(&ui.say(cause)));
            show_way_on(ui, chosen, verdict, commands);
        }
        Judgement::Pending { .. } | Judgement::Given(ProgramVerdict::Failed { .. }) => {}
        Judgement::Given(verdict @ ProgramVerdict::Finished { score, yardsticks, .. }) => {
            if let Some((own, best)) = verdict.solved().zip(task.task.best).filter(|_| !is_tiles) {
                show_score(ui, own, best);
            }
            if chosen.homework().is_none() && !is_tiles {
                show_way_on(ui, chosen, verdict, commands);
            }
            // In corridors, all strategies are alike.
            if yardsticks.strategies.iter().any(|&(_, steps)| steps != score.steps) {
                show_ranking(ui, score, yardsticks);
            } else {
                ui.note(ui.text("code-verdict.level"));
            }
        }
    }
}

fn show_ranking(ui: &mut Ui, score: &Score, yardsticks: &Yardsticks) {
    let mut rows: Vec<_> = yardsticks.strategies.iter().map(|(entry, steps)| (*steps, Some(entry.name()))).collect();
    rows.insert(rows.partition_point(|(steps, _)| *steps < score.steps), (score.steps, None));
    ui.spacing_mut().item_spacing.y = 2.0;
    for (steps, rival) in rows {
        let style = |text: String| {
            if rival.is_some() {
                RichText::new(text).size(12.5)
            } else {
                RichText::new(text).font(theme::bold(12.5)).color(tint(ui.palette().accent))
            }
        };
        let (name, steps) =
            (style(ui.say(&rival.clone().unwrap_or(phrase!("driver-script")))), style(widgets::number(steps)));
        widgets::table_row(ui, name, [steps]);
    }
}
