//! The page on which a teacher puts a homework together.

use bevy_egui::egui::TextEdit;

use super::brief::BriefForm;
use super::records::{Assignment, Marked, Measured, OwnOnShow, create};
use super::{OnPage, Page, TurnTo, column, rooms, show_steps, show_warning};
use crate::app::panels::thumbnail::Thumbnails;
use crate::app::prelude::*;
use crate::homework::{
    CHOICE_LETTERS, Edition, Homework, LONGEST_NAME, LONGEST_TEXT, MOST_QUESTIONS, MOST_ROOMS, Question, Reference,
};

pub(super) fn plugin(app: &mut App) {
    app.add_panel(OnPage(Page::Prepare), Slot::Stage, show_page);
}

fn show_page(
    InMut(ui): InMut<Ui>,
    chosen: Option<Single<(Entity, &mut Assignment, &Marked, Option<&Measured>), OwnOnShow>>,
    mut thumbnails: ResMut<Thumbnails>,
    mut brief: BriefForm,
    mut commands: Commands,
) {
    let Some((entity, mut homework, marked, measured)) = chosen.map(Single::into_inner) else {
        return column(ui, "homework welcome", |ui| show_welcome(ui, &mut commands));
    };
    show_steps(ui, Page::Prepare, &homework, &mut commands);
    // The codes are taken out before the homework is copied, since there may be thousands.
    let codes = std::mem::take(&mut homework.bypass_change_detection().codes);
    let mut draft = homework.0.clone();
    column(ui, entity, |ui| {
        let is_open = draft.copy == Edition::Draft;
        if !is_open {
            show_lock(ui, &mut draft, codes.is_empty(), &mut commands);
        }
        let hint = ui.text("homework-untitled");
        let title = TextEdit::singleline(&mut draft.title).char_limit(LONGEST_NAME).hint_text(hint);
        ui.field("lessons-slide-title", title);
        ui.section(ui.text("homework-rooms"));
        rooms::show_chosen(ui, &mut thumbnails, &mut draft, &marked.levels, &mut commands);
        for (reference, room) in measured.iter().flat_map(|measured| measured.iter()).zip(1_usize..) {
            if let Reference::Puzzle(Err(cause)) = reference {
                show_warning(ui, &phrase!("homework-puzzle.unjudged", number = room, cause = cause.clone()));
            }
        }
        ui.add_enabled_ui(is_open && draft.rooms.len() < MOST_ROOMS, |ui| rooms::show_buttons(ui, &mut commands));
        let label = ui.text("homework-script.ask");
        ui.add_enabled(is_open, egui::Checkbox::new(&mut draft.scripted, label));
        if draft.scripted {
            brief.show(ui, entity, &mut draft);
        }
        show_questions(ui, &mut draft.questions, is_open);
        ui.add_space(12.0);
        if ui.primary(format!("{}  {}", ui.text("homework-hand-out"), icon::ARROW_RIGHT)).clicked() {
            commands.trigger(TurnTo(Page::HandOut));
        }
    });
    if draft != homework.0 {
        homework.0 = draft;
    }
    homework.bypass_change_detection().codes = codes;
}

fn show_welcome(ui: &mut Ui, commands: &mut Commands) {
    ui.add_space(24.0);
    ui.label(RichText::new(ui.text("homework-welcome")).font(theme::bold(24.0)));
    ui.add_space(6.0);
    for (sign, text) in [
        (icon::GRID_FOUR, "homework-welcome.prepare"),
        (icon::QR_CODE, "homework-welcome.play"),
        (icon::CHART_BAR, "homework-welcome.results"),
    ] {
        ui.horizontal_top(|ui| {
            ui.label(RichText::new(sign).size(19.0).color(tint(ui.palette().accent)));
            ui.add(egui::Label::new(RichText::new(ui.text(text)).size(15.0)).wrap());
        });
        ui.add_space(4.0);
    }
    ui.add_space(8.0);
    if ui.primary(format!("{}  {}", icon::PLUS, ui.text("homework-new"))).clicked() {
        create(Homework::default(), commands);
    }
    ui.act_button(commands, Action::Sheets);
    ui.add_space(16.0);
    ui.note(ui.text("homework-welcome.pupil"));
    ui.act_button(commands, Action::Open);
}

fn show_lock(ui: &mut Ui, homework: &mut Homework, has_no_entries: bool, commands: &mut Commands) {
    ui.icon_note(icon::LOCK_SIMPLE, ui.text("homework-locked"));
    ui.horizontal_wrapped(|ui| {
        if has_no_entries && ui.signed_button(icon::LOCK_SIMPLE_OPEN, "homework-locked.unlock").clicked() {
            homework.copy = Edition::Draft;
        }
        if ui.signed_button(icon::COPY, "lessons-copy").clicked() {
            create(Homework { copy: Edition::Draft, assessments: Vec::new(), ..homework.clone() }, commands);
        }
    });
}

fn show_questions(ui: &mut Ui, questions: &mut Vec<Question>, is_open: bool) {
    ui.section(ui.text("homework-questions"));
    let (mut doomed, count, list) = (None, questions.len(), ui.id());
    for (index, question) in questions.iter_mut().enumerate() {
        let frame = egui::Frame::new()
            .stroke(Stroke::new(1.0, tint(ui.palette().outline)))
            .corner_radius(theme::RADIUS)
            .inner_margin(10);
        frame.show(ui, |ui| {
            ui.with_layout(Layout::right_to_left(Align::Min), |ui| {
                doomed = (is_open && ui.icon_button(icon::TRASH, "delete").clicked()).then_some(index).or(doomed);
                let hint = ui.say(&phrase!("homework-question", number = index + 1));
                let edit =
                    TextEdit::multiline(&mut question.text).char_limit(LONGEST_TEXT).desired_rows(1).hint_text(hint);
                ui.add(widgets::wide(edit.id(list.with(("question", index))).interactive(is_open)));
            });
            if question.choices.is_empty() {
                let hint = ui.text("homework-right");
                let edit = TextEdit::singleline(&mut question.right).char_limit(LONGEST_TEXT).hint_text(hint);
                ui.add(widgets::wide(edit));
            } else {
                show_choices(ui, question, is_open);
            }
        });
    }
    if let Some(index) = doomed {
        questions.remove(index);
    }
    ui.add_enabled_ui(is_open && questions.len() < MOST_QUESTIONS, |ui| {
        ui.horizontal_wrapped(|ui| {
            if ui.signed_button(icon::LIST_CHECKS, "homework-add.choice").clicked() {
                questions.push(Question { choices: vec![String::new(); 2], ..Question::default() });
            }
            if ui.signed_button(icon::TEXT_AA, "homework-add.written").clicked() {
                questions.push(Question::default());
            }
        });
    });
    if questions.len() > count {
        ui.memory_mut(|memory| memory.request_focus(list.with(("question", count))));
    }
}

fn show_choices(ui: &mut Ui, question: &mut Question, is_open: bool) {
    for (index, letter) in CHOICE_LETTERS.into_iter().enumerate().take(question.choices.len()) {
        ui.horizontal(|ui| {
            let is_right = question.is_right(letter) == Some(true);
            if ui.radio(is_right, letter).clicked() {
                question.right = if is_right { String::new() } else { letter.into() };
            }
            let edit = TextEdit::singleline(&mut question.choices[index]).char_limit(LONGEST_TEXT).interactive(is_open);
            ui.add(widgets::wide(edit));
        });
    }
    ui.horizontal(|ui| {
        let count = question.choices.len();
        if is_open && count < CHOICE_LETTERS.len() && ui.icon_button(icon::PLUS, "lessons-one-more").clicked() {
            question.choices.push(String::new());
        }
        if is_open && count > 2 && ui.icon_button(icon::MINUS, "lessons-one-fewer").clicked() {
            question.choices.pop();
            if question.is_right(CHOICE_LETTERS[count - 1]) == Some(true) {
                question.right.clear();
            }
        }
        ui.note(ui.text("homework-right.choice"));
    });
}
