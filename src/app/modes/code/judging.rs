//! Running an exercise's script in all of its rooms.

use std::ops::ControlFlow::{Break, Continue};

use super::{Chosen, MODE};
use crate::app::files::scripts::{HomeworkRooms, OwnScript};
use crate::app::platform::{JOB_WAIT, Job};
use crate::app::prelude::*;
use crate::app::sim::{Joyless, Robots};
use crate::scripts::{DEFAULT_PATIENCE, Judging, Verdict};

/// On a script, from its latest run. It has a [`Job`] until there is a verdict.
#[derive(Component)]
pub enum Judgement {
    Pending { passed: usize },
    Given(Verdict),
}

pub(super) fn plugin(app: &mut App) {
    app.add_observer(judge).add_observer(stop);
    app.add_systems(Update, (note_success, hold_back_joy).chain().in_set(MODE).in_set(FrameSet::React));
}

fn judge(
    _: On<events::RunScript>,
    chosen: Single<(Entity, &OwnScript), (With<Chosen>, Without<HomeworkRooms>)>,
    mut commands: Commands,
) {
    let (entity, own) = *chosen;
    let Some(exercise) = own.exercise() else { return };
    let mut judging = Judging::new(exercise, own.script(), DEFAULT_PATIENCE);
    let job = Job::in_slices(move || match judging.work(JOB_WAIT) {
        Some(verdict) => Break(Judgement::Given(verdict)),
        None => Continue(Some(Judgement::Pending { passed: judging.passed })),
    });
    commands.entity(entity).insert((job, Judgement::Pending { passed: 0 }));
}

fn stop(_: On<events::StopScript>, pending: Query<Entity, (With<Judgement>, With<Job>)>, mut commands: Commands) {
    pending.iter().for_each(|script| _ = commands.entity(script).remove::<(Job, Judgement)>());
}

fn note_success(mut judged: Query<(&Judgement, &mut OwnScript), Changed<Judgement>>) {
    for (judgement, mut own) in &mut judged {
        if let Judgement::Given(Verdict::Finished(score)) = judgement
            && score.is_solved()
            && own.solved_in.is_none_or(|best| score.steps < best)
        {
            own.solved_in = Some(score.steps);
        }
    }
}

/// One room that went well is no reason for confetti.
fn hold_back_joy(judgement: Single<&Judgement, With<Chosen>>, robots: Robots, mut commands: Commands) {
    if let Some(robot) = robots.lead().filter(|_| matches!(*judgement, Judgement::Given(_)) && !judgement.is_success())
    {
        commands.entity(robot.entity).try_insert_if_new(Joyless);
    }
}

impl Judgement {
    pub fn is_success(&self) -> bool {
        matches!(self, Self::Given(Verdict::Finished(score)) if score.is_solved())
    }

    pub fn headline(&self) -> Phrase {
        let rooms = crate::scripts::Exercise::ROOMS;
        match self {
            Self::Pending { passed } => phrase!("code-verdict.pending", room = passed + 1, rooms = rooms),
            Self::Given(Verdict::Failed { room, .. }) => phrase!("code-verdict.failed", room = room + 1, rooms = rooms),
            Self::Given(Verdict::Finished(score)) if score.forbids_waste && !score.is_solved() => {
                phrase!("code-verdict.wasteful", rooms = rooms, repeats = widgets::number(score.steps - score.allowed))
            }
            Self::Given(Verdict::Finished(score)) => {
                let [steps, allowed] = [score.steps, score.allowed].map(widgets::number);
                phrase!(
                    if score.is_solved() { "code-verdict.solved" } else { "code-verdict.long" },
                    rooms = rooms,
                    steps = steps,
                    allowed = allowed
                )
            }
        }
    }
}
