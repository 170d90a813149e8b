//! Running the scripts that were handed in, to see that their tours are their own.

use std::ops::ControlFlow::{Break, Continue};

use rustc_hash::FxHashMap;

use super::records::{Assignment, Chosen};
use super::sheet::Sheet;
use crate::app::platform::{JOB_WAIT, Job};
use crate::app::prelude::*;
use crate::homework::{Rehearsal, Work, audit};

/// On a homework: the notes on all work that has been checked.
#[derive(Component, Default, Deref)]
pub struct Audits(FxHashMap<Work, Vec<Phrase>>);

/// An entity with a [`Job`], and then with its [`Findings`] on this homework.
#[derive(Component)]
#[require(Name::new("Audit"))]
pub struct Auditing(Entity);

#[derive(Component)]
pub struct Findings(Vec<(Work, Vec<Phrase>)>);

pub fn take_findings(
    done: Single<(Entity, &Auditing, Option<&Findings>), Without<Job>>,
    mut audits: Query<&mut Audits>,
    mut commands: Commands,
) {
    let (entity, auditing, findings) = *done;
    if let (Ok(mut audits), Some(findings)) = (audits.get_mut(auditing.0), findings) {
        audits.0.extend(findings.0.iter().cloned());
    }
    commands.entity(entity).despawn();
}

pub fn begin_audit(
    chosen: Single<(Entity, &Assignment, &Audits), (With<Chosen>, Without<Sheet>)>,
    going: Query<(), With<Auditing>>,
    mut commands: Commands,
) {
    let (entity, homework, audits) = *chosen;
    if !homework.scripted || !going.is_empty() {
        return;
    }
    let works = homework.codes.iter().map(|code| &code.work);
    let mut waiting: Vec<_> =
        works.filter(|work| !audits.contains_key(work) && work.script().is_some()).cloned().collect();
    if waiting.is_empty() {
        return;
    }
    let rooms = homework.rooms();
    let (mut rehearsal, mut findings) = (None, Vec::new());
    let job = Job::in_slices(move || {
        let Some(work) = waiting.last() else { return Break(Findings(std::mem::take(&mut findings))) };
        rehearsal = rehearsal.take().or_else(|| Rehearsal::of(work, &rooms));
        if let Some(rerun) = rehearsal.as_mut().and_then(|rehearsal| rehearsal.work(JOB_WAIT)) {
            let notes = audit(work, &rerun);
            findings.extend(waiting.pop().map(|work| (work, notes)));
            rehearsal = None;
        }
        Continue(None)
    });
    commands.spawn((Auditing(entity), job));
}
