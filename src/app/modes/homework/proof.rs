//! Runs a teacher's solution through the homework's rooms, which proves the task and gives its best known score.

use std::ops::ControlFlow::{Break, Continue};

use bevy::app::PostUpdate;
use bevy_egui::EguiPostUpdateSet;

use super::records::{Assignment, OwnOnShow};
use super::{MODE, OnPage, Page, script, show_warning};
use crate::app::files::scripts::{HomeworkRooms, OwnScript, store_if_edited};
use crate::app::platform::store::Reloaded;
use crate::app::platform::{JOB_WAIT, Job};
use crate::app::prelude::*;
use crate::challenge::{Goal, LONGEST_PROGRAM, ProgramRun, ProgramVerdict, WrittenRoom};
use crate::homework::{Brief, Edition, Homework};
use crate::scripts::tiles::TileProgram;
use crate::scripts::{DEFAULT_MOVE_TIMEOUT, Script};

/// A solution is run once it has been left alone for this long.
const TYPING_PAUSE_SECONDS: f64 = 0.8;

/// On a homework: what its best known score is about.
#[derive(Component, PartialEq)]
pub struct Proven {
    rooms: Vec<WrittenRoom>,
    goal: Goal,
    solution: String,
}

/// An entity of its own, for the run of this homework's solution. It gets a [`Job`] at the given time.
#[derive(Component)]
#[require(Name::new("Proof"))]
struct Proof {
    homework: Entity,
    starts_at: Option<f64>,
}

#[derive(Component)]
struct ProofVerdict(ProgramVerdict);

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
    // A solution that has only just been begun has not failed.
    let is_begun =
        ![String::new(), TileProgram::default().to_python(), Script::FIRST_SOURCE.into()].contains(&now.solution);
    if is_begun && !now.rooms.is_empty() && homework.brief.task.best.is_none() {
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
pub struct Proofs<'w, 's> {
    proofs: Query<'w, 's, (&'static Proof, Option<&'static ProofVerdict>)>,
    commands: Commands<'w, 's>,
}

impl Proofs<'_, '_> {
    pub fn is_running(&self, entity: Entity) -> bool {
        self.proofs.iter().any(|(proof, verdict)| proof.homework == entity && verdict.is_none())
    }

    pub fn show(&mut self, ui: &mut Ui, entity: Entity, homework: &Homework) {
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
