//! The page on which codes come in, and the class stands beside the strategies.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use super::audits::{self, Audits};
use super::hand_out::save_button;
use super::records::{Assignment, Marked, Measured, OwnOnShow, Problems};
use super::replay::{Runner, Selection};
use super::table::ClassTable;
use super::{OnPage, Page, TurnTo, histogram, show_steps, show_warning};
use crate::app::files::HandedIn;
use crate::app::files::library::file_stem;
use crate::app::platform::{self, Inbox};
use crate::app::prelude::*;
use crate::formats;
use crate::homework::{CHOICE_LETTERS, ClassMarks, Homework, Question, Reference, ReferenceTours, gist};
use crate::i18n::printable;

/// No more are listed at once.
const MOST_PROBLEMS: usize = 200;
const MOST_ANSWERS: usize = 5;

pub(super) fn plugin(app: &mut App) {
    app.add_panel(OnPage(Page::Results), Slot::Stage, show_page);
    app.add_panel(OnPage(Page::Results), Slot::Explain, show_side);
}

fn show_page(
    InMut(ui): InMut<Ui>,
    chosen: Single<(&Assignment, &Marked, Option<&Measured>, &mut Selection, &mut Audits), OwnOnShow>,
    inbox: Res<Inbox>,
    mut table: ClassTable,
    mut typed: Local<String>,
    mut commands: Commands,
) {
    let (homework, marked, measured, mut selection, mut audits) = chosen.into_inner();
    show_steps(ui, Page::Results, homework, &mut commands);
    ui.painter().rect_filled(ui.available_rect_before_wrap(), 0, tint(ui.palette().panel));
    egui::Frame::new().inner_margin(vec2(14.0, 8.0)).show(ui, |ui| {
        show_intake(ui, &mut typed, &mut commands);
        audits::show_progress(ui, homework, &mut audits);
        let Some(measured) = measured.filter(|measured| {
            !marked.marks.0.is_empty() && !measured.is_empty() && measured.len() == homework.rooms.len()
        }) else {
            ui.add_space(12.0);
            ui.icon_note(icon::TRAY_ARROW_DOWN, ui.text("homework-paste.about"));
            return;
        };
        selection.room = selection.room.min(measured.len() - 1);
        if measured.len() > 1 {
            let is_roomy = ui.available_width() > 80.0 * measured.len() as f32;
            let label = |room: usize| {
                if is_roomy { ui.say(&homework.name_of_room(room)) } else { (room + 1).to_string() }
            };
            let rooms: Vec<_> = (0..measured.len()).map(|room| (room, label(room))).collect();
            // With many rooms, a segment would be too narrow for a finger.
            for row in rooms.chunks((ui.available_width() / 32.0).max(1.0) as usize) {
                ui.segments(&mut selection.room, row);
            }
        }
        if ui.available_height() > 300.0 {
            let height = (ui.available_height() * 0.36).clamp(130.0, 260.0);
            histogram::show(ui, height, &marked.marks.scores_in(selection.room), &measured[selection.room]);
        }
        ui.horizontal_wrapped(|ui| {
            let button = |ui: &mut Ui| ui.signed_button(icon::FLAG_CHECKERED, "homework-race");
            let race = ui.add_enabled_ui(!selection.ticked.is_empty(), button).inner;
            if race.on_disabled_hover_text(ui.text("homework-race.about")).clicked() {
                let Selection { on_stage, ticked, .. } = &mut *selection;
                on_stage.clone_from(ticked);
                commands.trigger(TurnTo(Page::Replay));
            }
            if ui.signed_button(icon::FILE_CSV, "homework-save.csv").clicked() {
                commands.or_warn(save_csv(homework, &marked.marks, measured, ui.language(), &inbox));
            }
            save_button(ui, homework, &inbox);
        });
        table.show(ui, homework, &marked.marks, &mut selection);
    });
}

/// What is pasted into the field is taken at once. A code that is typed waits for Enter.
fn show_intake(ui: &mut Ui, typed: &mut String, commands: &mut Commands) {
    ui.allocate_ui_with_layout(vec2(ui.available_width(), 30.0), Layout::right_to_left(Align::Center), |ui| {
        if ui.signed_button(icon::FOLDER_OPEN, "homework-paste.files").clicked() {
            Action::Open.perform(commands);
        }
        let hint = ui.text("homework-paste");
        let field = ui.add(widgets::wide(egui::TextEdit::singleline(typed).hint_text(hint)));
        // From the event, since a field of one line would run the lines together.
        let text_of =
            |event: &egui::Event| if let egui::Event::Paste(text) = event { Some(text.clone()) } else { None };
        let pasted = ui.input(|input| input.events.iter().find_map(text_of));
        let is_entered =
            field.lost_focus() && ui.input(|input| input.key_pressed(egui::Key::Enter)) && !typed.trim().is_empty();
        if let Some(text) = pasted.filter(|_| field.has_focus()).or_else(|| is_entered.then(|| typed.clone())) {
            commands.trigger(HandedIn(vec![Ok((ui.text("paste-source"), text.into_bytes()))]));
            typed.clear();
        }
    });
}

fn save_csv(
    homework: &Homework,
    marks: &ClassMarks,
    references: &[Reference],
    language: &str,
    inbox: &Inbox,
) -> Result<(), Phrase> {
    let bytes = formats::for_excel(&marks.table(homework, references, language)?);
    platform::ask_to_save(inbox, &format!("{}.csv", file_stem(&format!("{} class", homework.title))), bytes);
    Ok(())
}

fn show_side(
    InMut(ui): InMut<Ui>,
    chosen: Single<(&Assignment, &Marked, Option<&Measured>, &mut Selection, &mut Problems), OwnOnShow>,
) {
    let (homework, marked, measured, mut selection, mut problems) = chosen.into_inner();
    if !problems.0.is_empty() {
        show_problems(ui, &mut problems.0);
    }
    if let Some((reference, task)) =
        measured.and_then(|measured| measured.get(selection.room)).zip(homework.rooms.get(selection.room))
    {
        ui.title(ui.say(&homework.name_of_room(selection.room)));
        ui.note(printable(&task.name));
        match (reference, task.puzzle) {
            (Reference::Room(tours), _) => show_references(ui, tours, &mut selection),
            (Reference::Puzzle(Ok(solved)), Some(kind)) => {
                ui.label(ui.say(&solved.goal(kind)));
                ui.note(ui.text("homework-puzzle.scores"));
            }
            (Reference::Puzzle(Err(cause)), _) => show_warning(ui, &phrase!("puzzle-unjudged", cause = cause.clone())),
            (Reference::Puzzle(Ok(_)), None) => {}
        }
    }
    ui.spacing_mut().item_spacing.y = 3.0;
    for (index, question) in homework.questions.iter().enumerate().filter(|_| !marked.marks.0.is_empty()) {
        ui.section(ui.say(&phrase!("homework-question", number = index + 1)));
        ui.label(&question.text);
        let answers = marked.marks.0.iter().filter_map(|entry| entry.answers.get(index));
        for (label, answer, count) in tally(question, &answers.map(|(answer, _)| answer.as_str()).collect::<Vec<_>>()) {
            let sign = if question.is_right(answer) == Some(true) { icon::CHECK } else { "" };
            let name = RichText::new(format!("{sign} {label}").trim()).size(12.5);
            widgets::table_row(ui, name, [RichText::new(count.to_string()).strong()]);
        }
    }
    ui.add_space(10.0);
    ui.note(ui.text(if homework.scripted { "homework-script.trust" } else { "homework-trust" }));
}

fn show_references(ui: &mut Ui, tours: &ReferenceTours, selection: &mut Selection) {
    ui.spacing_mut().item_spacing.y = 1.0;
    let strategies = tours.strategies.iter().map(|(entry, tour)| (Runner::Strategy(entry), entry.name(), tour));
    let best = (Runner::WithMap, histogram::name_of_best(tours), &tours.with_map);
    for (runner, name, tour) in [best].into_iter().chain(strategies) {
        ui.allocate_ui_with_layout(vec2(ui.available_width(), 22.0), Layout::right_to_left(Align::Center), |ui| {
            ui.spacing_mut().interact_size.y = 22.0;
            ui.strong(widgets::number(tour.steps()));
            ui.with_layout(Layout::left_to_right(Align::Center), |ui| selection.tick_box(ui, runner, &ui.say(&name)));
        });
    }
    ui.add_space(4.0);
    ui.note(ui.text("homework-race.about"));
}

/// Each choice, or the most common written answers: a label, the answer, and how many gave it.
fn tally<'a>(question: &Question, answers: &[&'a str]) -> Vec<(String, &'a str, usize)> {
    if !question.choices.is_empty() {
        let count = |letter| answers.iter().filter(|&&answer| answer == letter).count();
        let choices = question.choices.iter().zip(CHOICE_LETTERS);
        return choices.map(|(choice, letter)| (format!("{letter}  {choice}"), letter, count(letter))).collect();
    }
    let mut alike = BTreeMap::new();
    for &answer in answers.iter().filter(|answer| !answer.is_empty()) {
        alike.entry(gist(answer)).or_insert_with(|| (printable(answer), answer, 0)).2 += 1;
    }
    let mut common: Vec<_> = alike.into_values().collect();
    common.sort_by_key(|&(.., count)| Reverse(count));
    common.truncate(MOST_ANSWERS);
    common
}

fn show_problems(ui: &mut Ui, problems: &mut Vec<Phrase>) {
    let heading = ui.say(&phrase!("homework-problems", count = problems.len()));
    let heading = RichText::new(format!("{}  {heading}", icon::WARNING)).font(theme::bold(14.0));
    ui.label(heading.color(tint(ui.palette().warning)));
    egui::ScrollArea::vertical().id_salt("problems").max_height(180.0).show(ui, |ui| {
        problems.iter().take(MOST_PROBLEMS).for_each(|problem| _ = ui.note(widgets::sentence(&ui.say(problem))));
    });
    if ui.signed_button(icon::CHECK, "homework-problems.seen").clicked() {
        problems.drain(..problems.len().min(MOST_PROBLEMS));
    }
    ui.separator();
}
