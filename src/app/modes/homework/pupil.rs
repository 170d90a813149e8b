//! What a pupil sees: a field for the name, the rooms unseen, the questions, and the code to hand in.

use bevy_egui::egui::TextEdit;

use super::list::title_of;
use super::records::{Assignment, OnShow};
use super::script::{self, ScriptTrial};
use super::sheet::{PupilSheet, PupilStep};
use super::{OnPage, Page, TurnTo, column, next_pupil};
use crate::app::files::library::file_stem;
use crate::app::files::scripts::Scripts;
use crate::app::game::GameOnStage;
use crate::app::game::puzzle::GoalReached;
use crate::app::panels::player;
use crate::app::panels::puzzle_banner::PuzzleBanner;
use crate::app::panels::results::Banner;
use crate::app::panels::stage::StagePanel;
use crate::app::panels::toolbar::Toolbar;
use crate::app::platform::{self, Egui, Inbox};
use crate::app::prelude::*;
use crate::homework::{CHOICE_LETTERS, Homework, LONGEST_NAME, LONGEST_TEXT};

const TYPE_SIZE: f32 = 15.5;

pub(super) fn plugin(app: &mut App) {
    app.add_panel(OnPage(Page::Pupil), Slot::Stage, show_stage);
    app.add_panel(OnPage(Page::Pupil), Slot::Controls, show_controls);
}

fn paragraph(ui: &mut Ui, text: String) {
    ui.add(egui::Label::new(RichText::new(text).size(TYPE_SIZE)).wrap());
}

fn show_stage(
    InMut(ui): InMut<Ui>,
    chosen: Single<(&Assignment, &mut PupilSheet, &mut PupilStep, Option<&ScriptTrial>), With<OnShow>>,
    scripts: Scripts,
    mut toolbar: Toolbar,
    banner: Banner,
    mut puzzle_banner: PuzzleBanner,
    mut panel: StagePanel,
    inbox: Res<Inbox>,
    egui: Res<Egui>,
    mut commands: Commands,
) {
    let (homework, mut sheet, mut part, trial) = chosen.into_inner();
    if let PupilStep::Room(room) = *part {
        let title = if homework.is_puzzle(room) { "homework-puzzle.of" } else { "homework-room.of" };
        toolbar.show(ui, &ui.say(&phrase!(title, number = room + 1, count = homework.rooms.len())));
        if homework.is_puzzle(room) {
            puzzle_banner.show(ui, None);
        } else {
            banner.show(ui, |_| {});
        }
        return panel.show(ui);
    }
    let mut draft = sheet.clone();
    column(ui, *part, |ui| {
        ui.title(title_of(homework, ui));
        match *part {
            PupilStep::Name if show_beginning(ui, homework, &mut draft, &mut commands) => {
                *part = PupilStep::all(homework)[1];
            }
            PupilStep::Script => script::show(ui, &mut draft, trial, &scripts, &mut commands),
            PupilStep::Questions => show_questions(ui, homework, &mut draft.answers),
            PupilStep::HandIn if homework.scripted && draft.script.is_none() => {
                ui.colored_label(tint(ui.palette().warning), ui.text("homework-script.missing"));
                script::show(ui, &mut draft, trial, &scripts, &mut commands);
            }
            PupilStep::HandIn => {
                if let Some(sheet) = script::ready_to_hand_in(&draft, trial) {
                    show_hand_in(ui, &sheet, &inbox, &egui);
                } else {
                    paragraph(ui, ui.text("homework-script.waiting"));
                    script::show_outcomes(ui, &draft, trial, &mut commands);
                }
                ui.add_space(24.0);
                next_pupil::show_button(ui, &mut commands);
            }
            PupilStep::Name | PupilStep::Room(_) => {}
        }
    });
    sheet.set_if_neq(draft);
}

/// Returns whether the name was entered.
fn show_beginning(ui: &mut Ui, homework: &Homework, sheet: &mut PupilSheet, commands: &mut Commands) -> bool {
    ui.note(ui.say(&phrase!("homework-size", rooms = homework.rooms.len(), questions = homework.questions.len())));
    ui.add_space(4.0);
    let has_blind_room = !homework.scripted && homework.rooms.iter().any(|room| room.puzzle.is_none());
    let has_puzzle = homework.rooms.iter().any(|room| room.puzzle.is_some());
    let task = [
        (homework.scripted && homework.brief.instructions.is_empty(), "homework-script"),
        (homework.scripted && !homework.brief.instructions.is_empty(), "homework-script.with-task"),
        (has_blind_room, "homework-task"),
        (has_blind_room, "homework-task.once"),
        (has_puzzle, "homework-task.puzzles"),
    ];
    task.into_iter().filter(|&(applies, _)| applies).for_each(|(_, id)| paragraph(ui, ui.text(id)));
    let edit = TextEdit::singleline(&mut sheet.name).char_limit(LONGEST_NAME).font(theme::regular(TYPE_SIZE));
    let field = ui.field("homework-name.yours", edit);
    ui.note(ui.text("homework-name.about"));
    ui.add_space(24.0);
    ui.horizontal_wrapped(|ui| {
        if sheet.script.is_some() || sheet.walks.iter().chain(sheet.tries.values()).any(|walk| !walk.is_empty()) {
            next_pupil::show_button(ui, commands);
        }
        if ui.signed_button(icon::LIST, "homework-list.all").clicked() {
            commands.run_system_cached(leave);
        }
    });
    field.lost_focus() && ui.input(|input| input.key_pressed(egui::Key::Enter)) && !sheet.name.trim().is_empty()
}

fn leave(chosen: Single<Entity, With<OnShow>>, mut commands: Commands) {
    commands.entity(*chosen).remove::<OnShow>();
    commands.trigger(TurnTo(Page::Prepare));
}

fn show_questions(ui: &mut Ui, homework: &Homework, answers: &mut [String]) {
    for (index, (question, answer)) in homework.questions.iter().zip(answers).enumerate() {
        ui.section(ui.say(&phrase!("homework-question", number = index + 1)));
        paragraph(ui, question.text.clone());
        if question.choices.is_empty() {
            let hint = ui.text("homework-answer");
            let edit = TextEdit::multiline(answer).char_limit(LONGEST_TEXT).desired_rows(1).hint_text(hint);
            ui.add(widgets::wide(edit.font(theme::regular(TYPE_SIZE))));
        }
        for (choice, letter) in question.choices.iter().zip(CHOICE_LETTERS) {
            let sign = if answer == letter { icon::RADIO_BUTTON } else { icon::CIRCLE };
            if ui.card(answer == letter, |ui| paragraph(ui, format!("{sign}  {choice}"))).clicked() {
                *answer = letter.into();
            }
        }
    }
}

pub fn outcome_sign(ui: &Ui, is_done: bool) -> (&'static str, Color32) {
    if is_done { (icon::CHECK_CIRCLE, tint(ui.palette().home)) } else { (icon::WARNING, tint(ui.palette().warning)) }
}

fn show_hand_in(ui: &mut Ui, sheet: &PupilSheet, inbox: &Inbox, egui: &Egui) {
    let line = |ui: &mut Ui, is_done: bool, text: Phrase| {
        let (sign, colour) = outcome_sign(ui, is_done);
        ui.colored_label(colour, format!("{sign}  {}", ui.say(&text)));
    };
    if let Some(script) = &sheet.script {
        line(ui, true, phrase!("homework-script.enclosed", name = &script.name));
    }
    let tours = sheet.tours();
    if sheet.homework.scripted {
        let done = tours.iter().flatten().count();
        line(ui, done == tours.len(), phrase!("homework-script.rooms-done", done = done, rooms = tours.len()));
    }
    for (steps, number) in tours.into_iter().zip(1..).filter(|_| !sheet.homework.scripted) {
        let message = match (sheet.homework.is_puzzle(number - 1), steps) {
            (false, Some(_)) => "homework-room.done",
            (false, None) => "homework-room.open",
            (true, Some(_)) => "homework-puzzle.done",
            (true, None) => "homework-puzzle.open",
        };
        line(ui, steps.is_some(), phrase!(message, number = number, steps = steps.unwrap_or(0)));
    }
    let answered = sheet.answers.iter().filter(|answer| !answer.trim().is_empty()).count();
    if !sheet.answers.is_empty() {
        let count = sheet.answers.len();
        line(ui, answered == count, phrase!("homework-answer.count", answered = answered, count = count));
    }
    ui.add_space(6.0);
    paragraph(ui, ui.say(&phrase!("homework-hand-in.about", name = sheet.name.trim())));
    let code = sheet.code();
    ui.horizontal_wrapped(|ui| {
        if ui.primary(format!("{}  {}", icon::COPY, ui.text("homework-hand-in.copy"))).clicked() {
            platform::copy_text(inbox, egui, code.clone(), Some("copied.code"));
        }
        if ui.signed_button(icon::FILE_ARROW_DOWN, "homework-hand-in.save").clicked() {
            let name = format!("{}.txt", file_stem(&format!("{} {}", sheet.name, sheet.homework.title)));
            platform::ask_to_save(inbox, &name, format!("{code}\n").into_bytes());
        }
    });
    egui::Frame::new().fill(tint(ui.palette().backdrop)).corner_radius(theme::RADIUS).inner_margin(10).show(ui, |ui| {
        ui.set_width(ui.available_width());
        ui.add(egui::Label::new(RichText::new(code).size(TYPE_SIZE)).wrap().selectable(true));
    });
}

/// A blind room has neither undo nor hint: both would let a pupil look round a corner for free.
fn show_controls(
    InMut(ui): InMut<Ui>,
    chosen: Single<(&Assignment, &PupilSheet, &mut PupilStep), With<OnShow>>,
    game: GameOnStage,
    solved: Query<(), With<GoalReached>>,
    mut commands: Commands,
) {
    let (homework, sheet, mut part) = chosen.into_inner();
    let parts = PupilStep::all(homework);
    let at = parts.iter().position(|other| other == &*part).unwrap_or(0);
    let is_puzzle = game.stage.puzzle().is_some();
    let steered = game.stage.robots.steered().filter(|_| !is_puzzle);
    let is_unfinished = steered.is_some() || is_puzzle && solved.is_empty();
    if is_puzzle {
        player::controls(ui, &game, &mut commands);
    }
    ui.allocate_ui_with_layout(vec2(ui.available_width(), 38.0), Layout::right_to_left(Align::Center), |ui| {
        if let Some(&next) = parts.get(at + 1) {
            let label = match next {
                _ if is_unfinished => phrase!("homework-later"),
                PupilStep::Room(room) => homework.name_of_room(room),
                PupilStep::Script => phrase!("driver-script"),
                PupilStep::Questions => phrase!("homework-questions"),
                PupilStep::Name | PupilStep::HandIn => phrase!("homework-hand-in"),
            };
            let label = format!("{}  {}", ui.say(&label), icon::ARROW_RIGHT);
            let button = ui.add_enabled_ui(!sheet.name.trim().is_empty(), |ui| {
                if is_unfinished { ui.button(label) } else { ui.primary(label) }
            });
            if button.inner.clicked() {
                *part = next;
            }
        }
        ui.with_layout(Layout::left_to_right(Align::Center), |ui| {
            if at > 0 && ui.icon_button(icon::ARROW_LEFT, "homework-back").clicked() {
                *part = parts[at - 1];
            }
            if let Some(robot) = steered {
                player::show_stairs(ui, robot, false, &mut commands);
                ui.add_space(8.0);
                ui.label(RichText::new(widgets::number(robot.timeline.steps())).font(theme::bold(22.0)));
                ui.weak(ui.say(&phrase!("meter-steps", steps = robot.timeline.steps())));
            }
        });
    });
    if part.is_changed() {
        commands.stay_awake();
    }
}
