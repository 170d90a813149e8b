//! Running the scripts that were handed in, to see that their tours are their own.

use std::ops::ControlFlow::{Break, Continue};

use rustc_hash::FxHashMap;

use super::records::{Assignment, OwnOnShow, mark};
use super::{MODE, show_warning};
use crate::app::platform::{JOB_WAIT, Job};
use crate::app::prelude::*;
use crate::homework::{Audit, AuditNotes, Homework, Work};

/// How many scripts run at once. With one, an endless loop would hold up all others; with more, they would slow each
/// other past their time limit.
const AT_ONCE: usize = 2;

/// On a homework: what is known about all work that has been checked.
#[derive(Component, Default)]
pub struct Audits(FxHashMap<Work, AuditNotes>);

/// An entity with a [`Job`], and then with its [`Findings`] on this work for this homework.
#[derive(Component)]
#[require(Name::new("Audit"))]
struct Auditing(Entity, Work);

#[derive(Component)]
struct Findings(AuditNotes);

pub(super) fn plugin(app: &mut App) {
    app.add_systems(Update, (take_findings, begin_audits).chain().after(mark).in_set(MODE).in_set(FrameSet::Prepare));
}

fn with_scripts(homework: &Homework) -> impl Iterator<Item = &Work> {
    let works = homework.codes.iter().map(|code| &code.work);
    works.filter(|work| homework.scripted && work.scripts.first().is_some_and(Option::is_some))
}

impl Audits {
    pub fn notes_on(&self, work: &Work) -> Option<AuditNotes> {
        self.0.get(work).cloned()
    }
}

fn take_findings(
    done: Query<(Entity, &Auditing, Option<&Findings>), Without<Job>>,
    mut audits: Query<&mut Audits>,
    mut commands: Commands,
) {
    for (entity, Auditing(homework, work), findings) in &done {
        if let Ok(mut audits) = audits.get_mut(*homework) {
            // A job that has panicked finds nothing.
            let unchecked = || Err(phrase!("homework-script.unchecked", cause = phrase!("script-crashed")));
            audits.0.insert(work.clone(), findings.map_or_else(unchecked, |findings| findings.0.clone()));
        }
        commands.entity(entity).despawn();
        commands.stay_awake();
    }
}

fn begin_audits(
    chosen: Single<(Entity, &Assignment, &Audits), OwnOnShow>,
    going: Query<&Auditing>,
    mut commands: Commands,
) {
    let (entity, homework, audits) = *chosen;
    let is_waiting = |work: &&Work| !audits.0.contains_key(work) && !going.iter().any(|other| other.1 == **work);
    for work in with_scripts(homework).filter(is_waiting).take(AT_ONCE.saturating_sub(going.iter().len())) {
        let Some(mut audit) = Audit::of(work, &homework.rooms()) else { continue };
        let job = Job::in_slices(move || audit.work(JOB_WAIT).map_or(Continue(None), |notes| Break(Findings(notes))));
        commands.spawn((Auditing(entity, work.clone()), job));
    }
}

/// How far the checking has come, while it is not done for all.
pub fn show_progress(ui: &mut Ui, homework: &Homework, audits: &mut Mut<Audits>) {
    let count = with_scripts(homework).count();
    let known: Vec<_> = with_scripts(homework).filter_map(|work| audits.0.get(work)).collect();
    if known.len() < count {
        ui.note(ui.say(&phrase!("homework-script.checking", done = known.len(), count = count)));
        return widgets::progress(ui, known.len() as f32 / count as f32);
    }
    let Some(cause) = known.into_iter().find_map(|notes| notes.as_ref().err()) else { return };
    show_warning(ui, cause);
    if ui.signed_button(icon::ARROW_COUNTER_CLOCKWISE, "homework-script.again").clicked() {
        audits.0.retain(|_, notes| notes.is_ok());
        ui.ctx().request_repaint();
    }
}
