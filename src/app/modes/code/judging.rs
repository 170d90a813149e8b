//! Running a script in all the rooms of its exercise or homework.

use std::ops::ControlFlow::{Break, Continue};

use super::{ChosenScript, MODE};
use crate::app::files::scripts::{HomeworkRooms, OwnScript};
use crate::app::platform::{JOB_WAIT, Job};
use crate::app::prelude::*;
use crate::app::sim::{NoCelebration, Robots};
use crate::challenge::{Challenge, Goal, ProgramRun, ProgramVerdict};
use crate::scripts::DEFAULT_MOVE_TIMEOUT;

/// On a script, from its latest run. It has a [`Job`] until there is a verdict.
#[derive(Component)]
pub enum Judgement {
    Pending { passed: usize },
    Given(ProgramVerdict),
}

pub(super) fn plugin(app: &mut App) {
    app.add_observer(judge).add_observer(stop);
    app.add_systems(Update, (note_success, hold_back_celebration).chain().in_set(MODE).in_set(FrameSet::React));
}

pub fn task_of<'a>(own: &OwnScript, homework: Option<&'a HomeworkRooms>) -> Option<&'a Challenge> {
    homework.map(|homework| &homework.challenge).or(own.exercise())
}

fn judge(
    _: On<events::RunScript>,
    chosen: Single<(Entity, &OwnScript, Option<&HomeworkRooms>), With<ChosenScript>>,
    mut commands: Commands,
) {
    let (entity, own, homework) = *chosen;
    let Some(task) = task_of(own, homework) else { return };
    let mut run = ProgramRun::new(task, own.script(), DEFAULT_MOVE_TIMEOUT);
    let job = Job::in_slices(move || match run.judge(JOB_WAIT) {
        Some(verdict) => Break(Judgement::Given(verdict)),
        None => Continue(Some(Judgement::Pending { passed: run.rooms_done() })),
    });
    commands.entity(entity).insert((job, Judgement::Pending { passed: 0 }));
}

fn stop(_: On<events::StopScript>, pending: Query<Entity, (With<Judgement>, With<Job>)>, mut commands: Commands) {
    pending.iter().for_each(|script| _ = commands.entity(script).remove::<(Job, Judgement)>());
}

fn note_success(mut judged: Query<(&Judgement, &mut OwnScript), (Changed<Judgement>, Without<HomeworkRooms>)>) {
    for (judgement, mut own) in &mut judged {
        if let Judgement::Given(ProgramVerdict::Finished { score, .. }) = judgement
            && score.is_solved()
            && own.solved_in.is_none_or(|best| score.steps < best)
        {
            own.solved_in = Some(score.steps);
        }
    }
}

/// No confetti for the room on stage if the script has failed the exercise as a whole.
fn hold_back_celebration(judgement: Single<&Judgement, With<ChosenScript>>, robots: Robots, mut commands: Commands) {
    let has_failed = matches!(*judgement, Judgement::Given(_)) && !judgement.is_success();
    if let Some(robot) = robots.focused().filter(|_| has_failed) {
        commands.entity(robot.entity).try_insert_if_new(NoCelebration);
    }
}

impl Judgement {
    pub fn is_success(&self) -> bool {
        matches!(self, Self::Given(ProgramVerdict::Finished { score, .. }) if score.is_solved())
    }

    pub fn headline(&self, exercise: &Challenge) -> Phrase {
        let rooms = exercise.rooms.len();
        match self {
            Self::Pending { passed } => phrase!("code-verdict.pending", room = passed + 1, rooms = rooms),
            Self::Given(ProgramVerdict::Failed { room, .. }) => {
                phrase!("code-verdict.failed", room = room + 1, rooms = rooms)
            }
            Self::Given(ProgramVerdict::Finished { score, .. })
                if exercise.goal == Goal::NoWaste && !score.is_solved() =>
            {
                phrase!("code-verdict.wasteful", rooms = rooms, repeats = widgets::number(score.steps - score.allowed))
            }
            Self::Given(ProgramVerdict::Finished { score, .. }) if exercise.goal == Goal::Finish => {
                phrase!("code-verdict.done", steps = widgets::number(score.steps))
            }
            Self::Given(ProgramVerdict::Finished { score, .. }) => {
                let [steps, allowed] = [score.steps, score.allowed].map(widgets::number);
                let id = if score.is_solved() { "code-verdict.solved" } else { "code-verdict.long" };
                phrase!(id, rooms = rooms, steps = steps, allowed = allowed)
            }
        }
    }
}
