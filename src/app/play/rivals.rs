//! What the online strategies take in the player's room, and the stars that follow from it.

use std::ops::ControlFlow;

use crate::app::frame;
use crate::app::platform::Job;
use crate::app::prelude::*;
use crate::app::sim::{Arena, Survey};
use crate::explore::{Sensor, Strategy, Walker};
use crate::grid::Room;
use crate::strategies::{self, Entry};

type Results = Vec<(&'static Entry, usize)>;

#[derive(Resource, Default)]
pub struct Rivals {
    survey: Option<Arc<Survey>>,
    job: Option<Job<Results>>,
    /// Shortest first.
    results: Results,
}

/// The most steps for three stars and for two. Any complete tour earns one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Par {
    pub three: usize,
    pub two: usize,
}

impl Par {
    /// Three stars match the best online strategy. Two allow a third of the way from there to plain DFS, and at least
    /// one step there and back.
    pub fn new(best_online: usize, cells: usize) -> Self {
        Self { three: best_online, two: best_online + ((2 * cells - 2).saturating_sub(best_online) / 3).max(2) }
    }

    pub fn stars(self, steps: usize) -> u8 {
        1 + u8::from(steps <= self.two) + u8::from(steps <= self.three)
    }
}

impl Rivals {
    /// The results in the room on stage, once all are in.
    pub fn of(world: &World) -> Option<(&[(&'static Entry, usize)], Par)> {
        let rivals = world.resource::<Self>();
        let staged = world.resource::<Arena>().survey()?;
        rivals.survey.as_ref().filter(|own| Arc::ptr_eq(own, staged))?;
        Some((&rivals.results, Par::new(rivals.results.first()?.1, staged.room.cells())))
    }
}

/// One slice of a tour. It breaks with the tour's length, or with none if the strategy fails.
fn walk_on(mut room: &Room, walker: &mut Walker, strategy: &mut dyn Strategy) -> ControlFlow<Option<usize>> {
    const STEPS_PER_SLICE: usize = 200;
    for _ in 0..STEPS_PER_SLICE {
        walker.sense(room.sense(walker.position()));
        if walker.robot().is_finished() {
            return ControlFlow::Break(Some(walker.robot().steps()));
        }
        let Ok(choice) = walker.decide(strategy) else { return ControlFlow::Break(None) };
        walker.advance(choice.dir);
    }
    ControlFlow::Continue(())
}

/// Sends the strategies through a room as soon as a person starts on it.
pub(super) fn run_rivals(world: &mut World) {
    let played = super::steering::run(world).and(world.resource::<Arena>().survey()).cloned();
    let mut rivals = world.resource_mut::<Rivals>();
    if let Some(survey) = played.filter(|survey| rivals.survey.as_ref().is_none_or(|own| !Arc::ptr_eq(own, survey))) {
        let room = survey.room.clone();
        let mut results = Results::new();
        let mut entries: Vec<_> =
            strategies::ALL.into_iter().filter(|entry| entry.lattices.contains(&room.lattice())).rev().collect();
        let mut walk = None;
        let job = Job::in_slices(move || {
            let Some(&entry) = entries.last() else {
                results.sort_by_key(|&(_, steps)| steps);
                return ControlFlow::Break(std::mem::take(&mut results));
            };
            let (walker, strategy) =
                walk.get_or_insert_with(|| (Walker::new((&*room).opening()), entry.start(Hand::Left)));
            if let ControlFlow::Break(steps) = walk_on(&room, walker, &mut **strategy) {
                results.extend(steps.map(|steps| (entry, steps)));
                _ = entries.pop();
                walk = None;
            }
            ControlFlow::Continue(None)
        });
        *rivals = Rivals { survey: Some(survey), job: Some(job), results: Vec::new() };
    }
    let Some((results, _)) = rivals.job.as_mut().map(Job::poll) else { return };
    if let Some(results) = results {
        rivals.results = results;
        rivals.job = None;
    }
    frame::stay_awake(world);
}

/// Three stars, some of them filled. Those of an assisted run are grey.
pub fn stars_text(ui: &Ui, stars: u8, is_assisted: bool, size: f32) -> RichText {
    let text: String = (0..3).map(|star| if star < stars { '★' } else { '☆' }).collect();
    RichText::new(text).size(size).color(tint(if is_assisted || stars == 0 {
        ui.palette().muted
    } else {
        ui.palette().series[1]
    }))
}
