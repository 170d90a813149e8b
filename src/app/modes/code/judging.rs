//! Running a script in all the rooms of its exercise or homework.

use std::ops::ControlFlow::{Break, Continue};

use super::choosing::Chosen;
use super::{ChosenScript, MODE};
use crate::app::files::scripts::{HomeworkRooms, OwnScript};
use crate::app::platform::{JOB_WAIT, Job};
use crate::app::prelude::*;
use crate::app::sim::{NoCelebration, Robots};
use crate::challenge::{Challenge, ProgramRun, ProgramScore, ProgramVerdict};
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

fn judge(_: On<events::RunScript>, chosen: Chosen, mut commands: Commands) {
    let Some(task) = chosen.task() else { return };
    let mut run = ProgramRun::new(task, chosen.own().script(), DEFAULT_MOVE_TIMEOUT);
    let job = Job::in_slices(move || match run.judge(JOB_WAIT) {
        Some(verdict) => Break(Judgement::Given(verdict)),
        None => Continue(Some(Judgement::Pending { passed: run.rooms_done() })),
    });
    commands.entity(chosen.entity()).insert((job, Judgement::Pending { passed: 0 }));
}

fn stop(_: On<events::StopScript>, pending: Query<Entity, (With<Judgement>, With<Job>)>, mut commands: Commands) {
    pending.iter().for_each(|script| _ = commands.entity(script).remove::<(Job, Judgement)>());
}

fn note_success(mut judged: Query<(&Judgement, &mut OwnScript), (Changed<Judgement>, Without<HomeworkRooms>)>) {
    for (judgement, mut own) in &mut judged {
        if let Some(ProgramScore { steps, tiles }) = judgement.solved() {
            let mut better = own.clone();
            better.solved_in = own.solved_in.into_iter().chain([steps]).min();
            better.fewest_tiles = own.fewest_tiles.into_iter().chain(tiles).min();
            own.set_if_neq(better);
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
    pub fn solved(&self) -> Option<ProgramScore> {
        if let Self::Given(verdict) = self { verdict.solved() } else { None }
    }

    pub fn is_success(&self) -> bool {
        self.solved().is_some()
    }

    pub fn headline(&self, exercise: &Challenge) -> Phrase {
        match self {
            Self::Pending { passed } => {
                phrase!("code-verdict.pending", room = passed + 1, rooms = exercise.rooms.len())
            }
            Self::Given(verdict) => verdict.headline(exercise),
        }
    }
}
