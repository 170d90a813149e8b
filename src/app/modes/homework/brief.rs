//! A teacher's own task for a program: its words, its goal, its starter and its solution.

use bevy_egui::egui::{DragValue, TextEdit};

use super::MODE;
use super::proof::{Proofs, Proven};
use super::records::{Assignment, Marked, OwnOnShow};
use crate::app::files::library::{LibraryItem, file_stem};
use crate::app::files::packs::Exercises;
use crate::app::panels::program::{self, EditedProgram, ProgramEditor};
use crate::app::panels::thumbnail::Thumbnails;
use crate::app::platform::{self, Inbox};
use crate::app::prelude::*;
use crate::app::ui::dialog::confirm_deletion;
use crate::challenge::{Goal, LONGEST_INSTRUCTIONS, LONGEST_PROGRAM, MOST_HINTS, ProgramTask, WrittenPack};
use crate::formats;
use crate::homework::{Brief, Edition, Homework, LONGEST_TEXT};
use crate::scripts::Script;
use crate::scripts::tiles::{ReadTiles, TileProgram, TileSet};
use crate::strategies::{DFS, SMART_DFS};

const ROOM_PICTURE: Vec2 = vec2(108.0, 72.0);

/// On the dialog in which a program of the homework is written.
#[derive(Component, Clone, Copy, Debug, Hash, PartialEq)]
enum Written {
    Starter,
    Solution,
}

#[derive(SystemParam)]
pub struct BriefForm<'w, 's> {
    pub proofs: Proofs<'w, 's>,
    inbox: Res<'w, Inbox>,
    commands: Commands<'w, 's>,
}

impl BriefForm<'_, '_> {
    pub fn show(&mut self, ui: &mut Ui, entity: Entity, homework: &mut Homework) {
        let rooms = homework.rooms.len();
        ui.add_enabled_ui(homework.copy == Edition::Draft, |ui| {
            let Brief { instructions, hints, goal, task, solution } = &mut homework.brief;
            let edit = TextEdit::multiline(instructions).char_limit(LONGEST_INSTRUCTIONS).desired_rows(3);
            ui.field("task-instructions", edit.hint_text(ui.text("code-homework")));
            show_hints(ui, hints);
            show_goal(ui, goal);
            ui.horizontal_wrapped(|ui| {
                ui.label(ui.text("task-hidden.count"));
                ui.add(DragValue::new(&mut task.hidden).range(0..=rooms.saturating_sub(1)))
                    .named(&ui.text("task-hidden.count"));
            });
            self.offer_program(ui, Written::Starter, &mut task.starter);
            if task.begins_with_tiles() {
                show_tile_sets(ui, task);
            }
            let was_empty = solution.is_empty();
            self.offer_program(ui, Written::Solution, solution);
            // A teacher who solves the task with tiles means pupils to use them too.
            if was_empty && task.starter.is_empty() && ReadTiles::if_marked(solution).is_some() {
                task.starter = TileProgram::default().to_python();
            }
        });
        self.proofs.show(ui, entity, homework);
        if homework.check_ready().is_ok() && ui.signed_button(icon::PACKAGE, "task-save").clicked() {
            self.commands.or_warn(save_as_pack(homework, ui.language(), &self.inbox));
        }
    }

    fn offer_program(&mut self, ui: &mut Ui, written: Written, source: &mut String) {
        let (heading, about) = match written {
            Written::Starter => ("task-starter", "task-starter.about"),
            Written::Solution => ("task-solution", "task-solution.about"),
        };
        ui.section(ui.text(heading));
        let mut is_opened = false;
        if source.is_empty() {
            ui.note(ui.text(about));
        } else {
            ui.push_id(written, |ui| program::show_program(ui, source, None));
        }
        ui.horizontal_wrapped(|ui| {
            if source.is_empty() {
                for (sign, label, first) in [
                    (icon::PUZZLE_PIECE, "task-write.tiles", TileProgram::default().to_python()),
                    (icon::CODE, "task-write.python", Script::FIRST_SOURCE.into()),
                ] {
                    if ui.signed_button(sign, label).clicked() {
                        (*source, is_opened) = (first, true);
                    }
                }
            } else {
                is_opened = ui.signed_button(icon::PENCIL_SIMPLE, "task-write.change").clicked();
                if ui.signed_button(icon::TRASH, "delete").clicked() {
                    self.commands.open_dialog((Dialog::new(phrase!(heading), 380.0), written), ask_to_delete);
                }
            }
        });
        if is_opened {
            self.commands.open_dialog((Dialog::form(phrase!(heading), 620.0), written), show_editor);
        }
    }
}

fn show_hints(ui: &mut Ui, hints: &mut Vec<String>) {
    let mut number = 0;
    hints.retain_mut(|hint| {
        number += 1;
        let row =
            ui.allocate_ui_with_layout(vec2(ui.available_width(), 30.0), Layout::right_to_left(Align::Min), |ui| {
                let is_deleted = ui.icon_button(icon::TRASH, "delete").clicked();
                let name = ui.say(&phrase!("task-hint", number = number));
                ui.add(widgets::wide(
                    TextEdit::multiline(hint).char_limit(LONGEST_TEXT).desired_rows(1).hint_text(name),
                ));
                is_deleted
            });
        !row.inner
    });
    if hints.len() < MOST_HINTS && ui.signed_button(icon::LIGHTBULB, "task-hint.add").clicked() {
        hints.push(String::new());
    }
}

fn show_goal(ui: &mut Ui, goal: &mut Goal) {
    ui.section(ui.text("task-goal"));
    let share = if let Goal::Share { .. } = goal { *goal } else { Goal::Share { percent: 100, of: &DFS } };
    let beat = if let Goal::Beat(_) = goal { *goal } else { Goal::Beat(&SMART_DFS) };
    for choice in [Goal::Finish, Goal::NoWaste, share, beat] {
        ui.horizontal_wrapped(|ui| {
            ui.radio_value(goal, choice, ui.say(&choice.name()));
            if let (Goal::Share { percent, .. }, true) = (goal as &mut Goal, choice == share) {
                ui.add(DragValue::new(percent).range(50..=1000).suffix(" %")).named(&ui.say(&choice.name()));
            }
        });
    }
}

fn show_tile_sets(ui: &mut Ui, task: &mut ProgramTask) {
    ui.note(ui.text("task-tiles"));
    ui.horizontal_wrapped(|ui| {
        for (set, id) in TileSet::ALL.into_iter().zip(["arrows", "turns", "repeat", "until", "if", "groups"]) {
            let mut is_offered = task.tile_sets().contains(&set);
            let name = ui.say(&phrase!(format!("task-tiles.{id}")));
            // The last one stays, since a task that names none offers all.
            if ui.add_enabled(task.tile_sets() != [set], egui::Checkbox::new(&mut is_offered, name)).changed() {
                let stays = |other: &TileSet| if *other == set { is_offered } else { task.tile_sets().contains(other) };
                task.tiles = TileSet::ALL.into_iter().filter(stays).collect();
            }
        }
    });
}

impl Written {
    fn source_in(self, brief: &mut Brief) -> &mut String {
        if self == Self::Starter { &mut brief.task.starter } else { &mut brief.solution }
    }
}

fn ask_to_delete(
    InMut(ui): InMut<Ui>,
    written: Single<&Written>,
    mut homework: Single<&mut Assignment, OwnOnShow>,
) -> Flow {
    ui.label(ui.text("task-write.delete"));
    // Another window may have handed it out meanwhile.
    if homework.copy != Edition::Draft {
        return Flow::Close;
    }
    confirm_deletion(ui, || written.source_in(&mut homework.brief).clear())
}

/// Each change goes into the homework at once.
fn show_editor(
    InMut(ui): InMut<Ui>,
    written: Single<&Written>,
    chosen: Single<(Entity, &mut Assignment, &Marked), OwnOnShow>,
    mut thumbnails: ResMut<Thumbnails>,
    mut editor: ProgramEditor,
    mut form: BriefForm,
    mode: Res<State<Mode>>,
) -> Flow {
    let (entity, mut homework, marked) = chosen.into_inner();
    let rooms = |ui: &mut Ui| {
        for (index, level) in marked.levels.iter().enumerate() {
            let item = LibraryItem::Own(format!("homework {index}"), level.clone());
            let (_, rect) = ui.allocate_space(ROOM_PICTURE);
            thumbnails.paint(ui, &item, rect, tint(ui.palette().accent));
        }
    };
    egui::ScrollArea::horizontal().show(ui, |ui| ui.horizontal(rooms));
    let mut brief = homework.brief.clone();
    let source = written.source_in(&mut brief);
    let id = egui::Id::new((entity, **written));
    let height = (ui.ctx().content_rect().height() - 270.0 - ROOM_PICTURE.y).clamp(160.0, 420.0);
    ui.allocate_ui(vec2(ui.available_width(), height), |ui| {
        ui.set_height(height);
        editor.show(ui, EditedProgram { id, source, sets: homework.brief.task.tile_sets(), highlight: None });
    });
    let row = ui.horizontal_wrapped(|ui| {
        let is_done = ui.primary(ui.text("homework-add.done")).clicked();
        form.commands.or_warn(program::show_switch(ui, id, source, true));
        is_done
    });
    if source.len() > LONGEST_PROGRAM {
        form.commands.warn(phrase!("script-too-long", most = LONGEST_PROGRAM));
    } else if brief != homework.brief && homework.copy == Edition::Draft {
        homework.brief = brief;
    }
    if **written == Written::Solution {
        // A fixed height, so that the editor does not move with each verdict.
        ui.allocate_ui(vec2(ui.available_width(), 70.0), |ui| {
            ui.set_min_height(70.0);
            form.proofs.show(ui, entity, &homework);
        });
    }
    if row.inner || **mode != MODE { Flow::Close } else { Flow::Stay }
}

fn save_as_pack(homework: &Homework, language: &str, inbox: &Inbox) -> Result<(), Phrase> {
    let mut pack = WrittenPack::new(super::list::title_in(homework, language));
    pack.add_task(&homework.challenge(), language)?;
    platform::ask_to_save(inbox, &format!("{}.pack.ron", file_stem(&pack.title)), formats::to_ron(&pack).into_bytes());
    Ok(())
}

pub fn offer_exercises(commands: &mut Commands) {
    commands.open_dialog(Dialog::new(phrase!("homework-add.exercise"), 520.0), pick_exercise);
}

/// A homework that has anything in it is left as it is, and the exercise becomes a new one.
fn pick_exercise(
    InMut(ui): InMut<Ui>,
    chosen: Single<(Entity, &mut Assignment), OwnOnShow>,
    exercises: Exercises,
    mut commands: Commands,
) -> Flow {
    let (entity, mut homework) = chosen.into_inner();
    let (language, mut picked) = (ui.language(), None);
    for pack in exercises.packs().into_iter().rev() {
        ui.section(ui.say(&pack.title));
        for task in &pack.challenges {
            let sign = if task.task.begins_with_tiles() { icon::PUZZLE_PIECE } else { icon::CODE };
            let title = format!("{sign}  {}. {}", pack.number_of(task), ui.say(&task.title(language)));
            picked = ui.named_card(false, &title.into(), &task.tip(language)).clicked().then_some(task).or(picked);
        }
    }
    let Some(task) = picked else { return Flow::Stay };
    if homework.rooms.is_empty() && homework.brief.is_default() {
        commands.or_warn(homework.set_task(task, language));
        // The exercise brings its own proof.
        commands.entity(entity).remove::<Proven>();
    } else {
        let mut fresh = Homework::default();
        if commands.or_warn(fresh.set_task(task, language)).is_some() {
            super::records::create(fresh, &mut commands);
        }
    }
    Flow::Close
}
