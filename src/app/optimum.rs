//! The offline solver, at work in the background on the room on stage.

use std::ops::ControlFlow;

use web_time::{Duration, Instant};

use super::frame;
use super::platform::Job;
use super::prelude::*;
use super::sim::{Arena, Driver, Survey};
use crate::offline::Solver;
use crate::strategies::ROVER;

/// Rooms up to this size get a short search unasked, so that the meter is full from the start.
const LARGEST_UNASKED: usize = 2_500;
const UNASKED_SLICES: usize = 400;
/// A search that the user asks for goes on for about a minute unless it is stopped.
const ASKED_SLICES: usize = 30_000;
const REPORT_EVERY: Duration = Duration::from_millis(300);

/// The state of a search.
#[derive(Clone, Default)]
pub struct Finding {
    pub moves: Option<Arc<[Dir]>>,
    pub lower_bound: usize,
    pub is_optimal: bool,
    pub hamiltonian: Option<bool>,
    /// The share of the budget that is spent.
    pub progress: f32,
}

impl Finding {
    pub fn steps(&self) -> Option<usize> {
        self.moves.as_ref().map(|moves| moves.len())
    }

    /// The best tour so far, to be replayed like any other.
    pub fn driver(&self) -> Option<Driver> {
        let author = if self.is_optimal { "optimal" } else { "offline" };
        Some(Driver::Recording { author: author.into(), moves: self.moves.clone()? })
    }
}

#[derive(Resource, Default)]
pub struct Optimum {
    survey: Option<Arc<Survey>>,
    job: Option<Job<Finding>>,
    finding: Finding,
    has_searched: bool,
    /// Whether the user has just asked for a search, so that its progress should come into view.
    pub is_newly_asked: bool,
}

pub(super) fn plugin(app: &mut App) {
    app.init_resource::<Optimum>().add_systems(Update, attend_search.in_set(FrameSet::Search));
    app.obey(|world, action| {
        let mut optimum = world.resource_mut::<Optimum>();
        if action == Action::Solve && optimum.job.take().is_none() && !optimum.finding.is_optimal {
            optimum.search(ASKED_SLICES);
            optimum.is_newly_asked = true;
        }
    });
}

impl Optimum {
    /// What is known about the shortest tour of this room.
    pub fn of(world: &World, survey: &Arc<Survey>) -> Finding {
        let optimum = world.resource::<Self>();
        if optimum.is_for(survey) { optimum.finding.clone() } else { Finding::default() }
    }

    pub fn is_searching(&self) -> bool {
        self.job.is_some()
    }

    fn is_for(&self, survey: &Arc<Survey>) -> bool {
        self.survey.as_ref().is_some_and(|own| Arc::ptr_eq(own, survey))
    }

    fn search(&mut self, budget: usize) {
        let Some(survey) = &self.survey else { return };
        let mut solver = Solver::against(survey.room.clone(), ROVER.start(Hand::Left));
        let mut slices = 0;
        let mut reported = Instant::now();
        let mut finding = Finding::default();
        self.finding.progress = 0.0;
        self.has_searched = true;
        self.job = Some(Job::in_slices(move || {
            solver.work();
            slices += 1;
            let is_over = solver.is_done() || slices >= budget && solver.steps().is_some();
            if !is_over && reported.elapsed() < REPORT_EVERY {
                return ControlFlow::Continue(None);
            }
            let is_news = solver.steps() != finding.steps();
            finding = Finding {
                moves: if is_news { solver.tour().map(|tour| tour.moves().into()) } else { finding.moves.take() },
                lower_bound: solver.lower_bound(),
                is_optimal: solver.is_optimal(),
                hamiltonian: solver.hamiltonian(),
                progress: slices as f32 / budget as f32,
            };
            reported = Instant::now();
            if is_over { ControlFlow::Break(finding.clone()) } else { ControlFlow::Continue(Some(finding.clone())) }
        }));
    }

    /// A search that is started again must not show worse than the one before.
    fn absorb(&mut self, news: Finding) {
        let known = &mut self.finding;
        if news.steps().unwrap_or(usize::MAX) < known.steps().unwrap_or(usize::MAX) {
            known.moves = news.moves;
        }
        known.lower_bound = known.lower_bound.max(news.lower_bound);
        known.is_optimal |= news.is_optimal;
        known.hamiltonian = known.hamiltonian.or(news.hamiltonian);
        known.progress = news.progress;
    }
}

fn attend_search(world: &mut World) {
    let staged = world.resource::<Arena>().survey().cloned();
    // The end of a game and a slide quote the optimum, and have no button to ask for it.
    let is_quoted =
        staged.is_some() && matches!(Mode::of(world), Mode::Play | Mode::Learn) && super::replay::recorded(world).1;
    let mut optimum = world.resource_mut::<Optimum>();
    if let Some(survey) = staged.filter(|survey| !optimum.is_for(survey)) {
        *optimum = Optimum { survey: Some(survey), ..Optimum::default() };
    }
    let is_small = optimum.survey.as_ref().is_some_and(|survey| survey.room.cells() <= LARGEST_UNASKED);
    if !optimum.has_searched && (is_small || is_quoted) {
        optimum.search(UNASKED_SLICES);
    }
    let Some((news, has_ended)) = optimum.job.as_mut().map(Job::poll) else { return };
    if let Some(news) = news {
        optimum.absorb(news);
    }
    if has_ended {
        optimum.job = None;
    }
    frame::stay_awake(world);
}
