//! One pupil's entry in full: the program beside its tours, the answers, and the teacher's mark and comment.

use bevy_egui::egui::TextEdit;

use super::records::{Assignment, Marked, OnShow};
use super::replay::{Runner, Selection};
use super::table::{TableColumn, marked};
use super::{Page, TurnTo, show_warning};
use crate::app::panels::program::show_program;
use crate::app::prelude::*;
use crate::app::ui::dialog::confirm_deletion;
use crate::homework::{Homework, LONGEST_MARK, LONGEST_TEXT, MarkedWork, Work};
use crate::i18n::printable;

const TOURS_WIDTH: f32 = 190.0;

#[derive(Component)]
struct OpenedWork {
    work: Arc<Work>,
    is_asking_to_delete: bool,
}

pub fn open(entry: &MarkedWork, commands: &mut Commands) {
    let width = if entry.work.script().is_some() { 760.0 } else { 460.0 };
    let opened = OpenedWork { work: entry.work.clone(), is_asking_to_delete: false };
    commands.open_dialog((Dialog::new(printable(&entry.name).into(), width), opened), show_entry);
}

/// Returns the room whose tour is to be replayed.
fn show_tours(ui: &mut Ui, homework: &Homework, entry: &MarkedWork) -> Option<usize> {
    ui.spacing_mut().item_spacing.y = 2.0;
    let row = |(room, column): (usize, TableColumn)| {
        let label = format!("{}  {}", icon::PLAY, column.heading(ui));
        let (text, colour) = column.cell(entry, ui.palette());
        let button = egui::Button::new(label).right_text(RichText::new(text).color(colour));
        ui.add_enabled(entry.steps_in(room).is_some(), button.min_size(vec2(ui.available_width(), 0.0)))
            .clicked()
            .then_some(room)
    };
    TableColumn::of_rooms(homework).enumerate().filter_map(row).last()
}

fn show_assessment(ui: &mut Ui, homework: &mut Mut<Assignment>, work: &Work) {
    let before = homework.assessment_of(work);
    let [mut mark, mut comment] = before.clone();
    ui.horizontal_top(|ui| {
        ui.vertical(|ui| {
            ui.set_width(80.0);
            ui.field("homework-assess.mark", TextEdit::singleline(&mut mark).char_limit(LONGEST_MARK));
        });
        let edit = TextEdit::multiline(&mut comment).char_limit(LONGEST_TEXT).desired_rows(1);
        ui.vertical(|ui| ui.field("homework-assess.comment", edit));
    });
    if before != [mark.clone(), comment.clone()] {
        homework.assess(work, [mark, comment]);
    }
}

fn show_entry(
    InMut(ui): InMut<Ui>,
    mut opened: Single<&mut OpenedWork>,
    chosen: Single<(&mut Assignment, &Marked, &mut Selection), With<OnShow>>,
    mut commands: Commands,
) -> Flow {
    let (mut homework, marked_work, mut selection) = chosen.into_inner();
    let Some(entry) = marked_work.marks.find(&opened.work) else { return Flow::Close };
    for note in &entry.notes {
        show_warning(ui, note);
    }
    if let Some(sameness) = entry.sameness() {
        ui.icon_note(icon::COPY, widgets::sentence(&ui.say(&sameness)));
    }
    show_assessment(ui, &mut homework, &entry.work);
    ui.add_space(4.0);
    let script = entry.work.script();
    let tours = |ui: &mut Ui| show_tours(ui, &homework, entry);
    let replayed = match &script {
        Some(script) if ui.available_width() > 3.0 * TOURS_WIDTH => {
            let columns = |ui: &mut Ui| {
                let [left, right] =
                    [ui.available_width() - TOURS_WIDTH - 8.0, TOURS_WIDTH].map(|width| vec2(width, 0.0));
                let layout = Layout::top_down(Align::Min);
                ui.allocate_ui_with_layout(left, layout, |ui| show_program(ui, &script.source, None));
                ui.allocate_ui_with_layout(right, layout, tours).inner
            };
            ui.horizontal_top(columns).inner
        }
        _ => {
            script.iter().for_each(|script| show_program(ui, &script.source, None));
            ui.scope(tours).inner
        }
    };
    if let Some(room) = replayed {
        (selection.room, selection.on_stage) = (room, vec![Runner::Pupil(entry.work.clone())]);
        commands.trigger(TurnTo(Page::Replay));
        return Flow::Close;
    }
    for (index, answer) in entry.answers.iter().enumerate().take(homework.questions.len()) {
        ui.add_space(4.0);
        ui.note(&homework.questions[index].text);
        let (text, colour) = marked(answer, ui.palette());
        ui.colored_label(colour, text);
        let is_doubtful =
            answer.1 == Some(false) && !answer.0.is_empty() && homework.questions[index].choices.is_empty();
        if is_doubtful && ui.signed_button(icon::CHECK, "homework-right.accept").clicked() {
            homework.questions[index].accept(&answer.0);
        }
    }
    if let Some(script) = script
        && ui.signed_button(icon::CODE, "homework-script.open").clicked()
    {
        super::script::open_in_room(script, &homework, selection.room, ui, &mut commands);
        return Flow::Close;
    }
    ui.separator();
    if !opened.is_asking_to_delete {
        opened.is_asking_to_delete = ui.signed_button(icon::TRASH, "homework-delete.entry").clicked();
        return Flow::Stay;
    }
    confirm_deletion(ui, || {
        homework.assess(&entry.work, Default::default());
        homework.codes.retain(|code| code.work != *entry.work);
    })
}
