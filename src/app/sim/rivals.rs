//! What the online strategies take in the player's room.

use std::ops::ControlFlow;

use super::{RoomFacts, Stage};
use crate::app::platform::Job;
use crate::app::prelude::*;
use crate::explore::Stepper;
use crate::grid::Room;
use crate::strategies::{self, Entry};

const STEPS_PER_SLICE: usize = 200;

/// The room that the rivals walk. Their [`Results`] join it when all are in.
#[derive(Component)]
#[require(Name::new("Rivals"))]
struct RivalsRoom(Arc<RoomFacts>);

/// Each strategy with its steps, shortest first.
#[derive(Component)]
struct Results(Vec<(&'static Entry, usize)>);

#[derive(SystemParam)]
pub struct Rivals<'w, 's> {
    results: Query<'w, 's, (&'static RivalsRoom, &'static Results)>,
}

impl Rivals<'_, '_> {
    /// The results in the room on stage, once all are in.
    pub fn on(&self, stage: &Stage) -> Option<&[(&'static Entry, usize)]> {
        let facts = stage.facts()?;
        let (_, Results(results)) = self.results.iter().find(|(room, _)| Arc::ptr_eq(&room.0, facts))?;
        Some(results)
    }
}

pub(super) fn plugin(app: &mut App) {
    app.add_systems(Update, send_rivals.in_set(FrameSet::Compare));
}

/// Sends the strategies through a room as soon as a person starts on it.
fn send_rivals(stage: Stage, rooms: Query<(Entity, &RivalsRoom)>, mut commands: Commands) {
    let is_played = stage.robots.lead().is_some_and(|robot| robot.player.is_some());
    let Some(facts) = stage.facts().filter(|_| is_played) else { return };
    if !rooms.iter().any(|(_, room)| Arc::ptr_eq(&room.0, facts)) {
        rooms.iter().for_each(|(old, _)| commands.entity(old).despawn());
        commands.spawn((RivalsRoom(facts.clone()), walk_all(facts.room.clone())));
    }
}

fn walk_all(room: Arc<Room>) -> Job {
    let lattice = room.lattice();
    let mut entries = strategies::planners().filter(move |entry| entry.lattices.contains(&lattice));
    let mut walking = None;
    let mut results = Vec::new();
    Job::in_slices(move || {
        let next = || entries.next().map(|entry| (entry, entry.start(Hand::Left), Stepper::on(&&*room)));
        let Some((entry, mut strategy, mut stepper)) = walking.take().or_else(next) else {
            results.sort_by_key(|&(_, steps)| steps);
            return ControlFlow::Break(Results(std::mem::take(&mut results)));
        };
        stepper.run(&mut &*room, &mut *strategy, &mut (), STEPS_PER_SLICE);
        results.extend(stepper.total().map(|steps| (entry, steps)));
        walking = (!stepper.has_ended()).then_some((entry, strategy, stepper));
        ControlFlow::Continue(None)
    })
}
