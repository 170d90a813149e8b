//! A teacher's own task for a program: its words, its goal, its starter, and the solution that proves it.

use std::ops::ControlFlow::{Break, Continue};

use bevy::app::PostUpdate;
use bevy_egui::EguiPostUpdateSet;
use bevy_egui::egui::{DragValue, TextEdit};

use super::records::{Assignment, OwnOnShow};
use super::{MODE, OnPage, Page, script, show_warning};
use crate::app::files::library::file_stem;
use crate::app::files::packs::Exercises;
use crate::app::files::scripts::{HomeworkRooms, OwnScript, store_if_edited};
use crate::app::panels::program::{self, EditedProgram, ProgramEditor};
use crate::app::platform::store::Reloaded;
use crate::app::platform::{self, Inbox, JOB_WAIT, Job};
use crate::app::prelude::*;
use crate::app::ui::dialog::confirm_deletion;
use crate::challenge::{
    Goal, LONGEST_INSTRUCTIONS, LONGEST_PROGRAM, MOST_HINTS, ProgramRun, ProgramTask, ProgramVerdict, WrittenPack,
    WrittenRoom,
};
use crate::formats;
use crate::homework::{Brief, Edition, Homework, LONGEST_TEXT};
use crate::scripts::tiles::{ReadTiles, TileProgram, TileSet};
use crate::scripts::{DEFAULT_MOVE_TIMEOUT, Script};
use crate::strategies::{DFS, SMART_DFS};

/// A solution is run once it has been left alone for this long.
const TYPING_PAUSE_SECONDS: f64 = 0.8;

/// On a homework: what its best known score is about.
#[derive(Component, PartialEq)]
struct Proven {
    rooms: Vec<WrittenRoom>,
    goal: Goal,
    solution: String,
}

/// An entity of its own, for the run of this homework's solution. It gets a [`Job`] at the given time.
#[derive(Component)]
#[require(Name::new("Proof"))]
pub struct Proof {
    homework: Entity,
    starts_at: Option<f64>,
}

#[derive(Component)]
pub struct ProofVerdict(ProgramVerdict);

/// On the dialog in which a program of the homework is written.
#[derive(Component, Clone, Copy, Debug, Hash, PartialEq)]
enum Written {
    Starter,
    Solution,
}

pub(super) fn plugin(app: &mut App) {
    let is_preparing = in_state(OnPage(Page::Prepare)).or_else(in_state(OnPage(Page::HandOut)));
    app.add_systems(
        Update,
        (notice_changes, run_proof).chain().run_if(is_preparing).in_set(MODE).in_set(FrameSet::Compare),
    );
    app.add_systems(PostUpdate, take_mended_solution.after(EguiPostUpdateSet::EndPass).before(store_if_edited));
    app.add_observer(trust_other_window);
}

/// The other window has kept the best score in step with its changes.
fn trust_other_window(reloaded: On<Reloaded>, mut commands: Commands) {
    commands.entity(reloaded.0).try_remove::<Proven>();
}

/// A solution that is mended in the Code tab goes back into its homework. It does not become a stored script there,
/// which pupils on this device would be offered.
fn take_mended_solution(
    mut scripts: Query<(&mut OwnScript, &HomeworkRooms), Changed<OwnScript>>,
    mut all: Query<&mut Assignment>,
) {
    for (mut own, rooms) in &mut scripts {
        if let Some(mut homework) = rooms.solution_of.and_then(|entity| all.get_mut(entity).ok())
            && homework.copy == Edition::Draft
            && own.handed_in.as_ref() == Some(&homework.brief.solution)
            && own.source != homework.brief.solution
            && own.source.len() <= LONGEST_PROGRAM
        {
            (homework.brief.solution, homework.brief.task.best) = (own.source.clone(), None);
            own.handed_in = Some(own.source.clone());
        }
    }
}

/// Other rooms, another goal or another solution need a new proof.
fn notice_changes(
    chosen: Single<(Entity, &mut Assignment, Option<&Proven>), OwnOnShow>,
    proofs: Query<(Entity, &Proof)>,
    clock: Clock,
    mut commands: Commands,
) {
    let (entity, mut homework, before) = chosen.into_inner();
    let Brief { goal, solution, .. } = homework.brief.clone();
    let now = Proven { rooms: homework.rooms.clone(), goal, solution };
    if before == Some(&now) {
        return;
    }
    if before.is_some() && homework.copy == Edition::Draft && homework.brief.task.best.is_some() {
        homework.brief.task.best = None;
    }
    proofs.iter().filter(|(_, proof)| proof.homework == entity).for_each(|(old, _)| commands.entity(old).despawn());
    if !now.solution.is_empty() && !now.rooms.is_empty() && homework.brief.task.best.is_none() {
        commands.spawn(Proof { homework: entity, starts_at: Some(clock.now() + TYPING_PAUSE_SECONDS) });
    }
    commands.entity(entity).insert(now);
}

fn run_proof(
    mut proofs: Query<(Entity, &mut Proof, Option<&ProofVerdict>)>,
    mut all: Query<&mut Assignment>,
    page: Res<State<Page>>,
    clock: Clock,
    mut commands: Commands,
) {
    for (entity, mut proof, verdict) in &mut proofs {
        let Ok(mut homework) = all.get_mut(proof.homework) else { continue };
        if let Some(score) = verdict.and_then(|verdict| verdict.0.solved()) {
            homework.brief.task.best = Some(score);
            commands.entity(entity).despawn();
            if **page == Page::HandOut {
                commands.run_system_cached(super::hand_out::hand_out);
            }
        } else if proof.starts_at.take_if(|at| clock.now() >= *at).is_some() {
            let mut run = ProgramRun::new(&homework.challenge(), solution_of(&homework), DEFAULT_MOVE_TIMEOUT);
            let work = move || run.judge(JOB_WAIT).map_or(Continue(None), |verdict| Break(ProofVerdict(verdict)));
            commands.entity(entity).insert(Job::in_slices(work));
        } else if proof.starts_at.is_some() {
            commands.stay_awake();
        }
    }
}

fn solution_of(homework: &Homework) -> Script {
    Script { name: homework.title.clone(), source: homework.brief.solution.as_str().into() }
}

#[derive(SystemParam)]
pub struct BriefForm<'w, 's> {
    proofs: Query<'w, 's, (&'static Proof, Option<&'static ProofVerdict>)>,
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
        self.show_proof(ui, entity, homework);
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

    pub fn is_proving(&self, entity: Entity) -> bool {
        self.proofs.iter().any(|(proof, verdict)| proof.homework == entity && verdict.is_none())
    }

    fn show_proof(&mut self, ui: &mut Ui, entity: Entity, homework: &Homework) {
        let verdict = self.proofs.iter().find(|(proof, _)| proof.homework == entity).map(|(_, verdict)| verdict);
        match (verdict, homework.brief.task.best) {
            (Some(None), _) => ui.icon_note(icon::HOURGLASS, ui.text("task-proof.running")),
            (Some(Some(ProofVerdict(ProgramVerdict::Failed { room, cause }))), _) => {
                show_warning(ui, &phrase!("task-proof.fails", room = room + 1, cause = cause.clone()));
                ui.horizontal_wrapped(|ui| {
                    if ui.signed_button(icon::PLAY, "task-proof.watch").clicked() {
                        let rooms = script::rooms_of(homework, ui.language());
                        let rooms = HomeworkRooms { solution_of: Some(entity), ..rooms };
                        script::open_with(solution_of(homework), rooms, *room, &mut self.commands);
                    }
                    // In a browser, Python may have failed to download.
                    if ui.signed_button(icon::ARROW_COUNTER_CLOCKWISE, "homework-script.again").clicked() {
                        self.commands.entity(entity).remove::<Proven>();
                        self.commands.stay_awake();
                    }
                });
            }
            (Some(Some(ProofVerdict(verdict))), None) => show_warning(ui, &verdict.headline(&homework.challenge())),
            (_, Some(best)) => {
                let id = if best.tiles.is_some() { "task-proof.tiles" } else { "task-proof" };
                let text = phrase!(id, steps = best.steps, tiles = best.tiles.unwrap_or(0));
                ui.colored_label(tint(ui.palette().home), format!("{}  {}", icon::CHECK_CIRCLE, ui.say(&text)))
                    .announced();
            }
            (None, None) => {}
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
    chosen: Single<(Entity, &mut Assignment), OwnOnShow>,
    mut editor: ProgramEditor,
    mut form: BriefForm,
    mode: Res<State<Mode>>,
) -> Flow {
    let (entity, mut homework) = chosen.into_inner();
    let mut brief = homework.brief.clone();
    let source = written.source_in(&mut brief);
    let id = egui::Id::new((entity, **written));
    let height = (ui.ctx().content_rect().height() - 260.0).clamp(160.0, 420.0);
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
            form.show_proof(ui, entity, &homework);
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
