//! The offline solver, at work in the background on the room on stage.

use std::ops::ControlFlow;

use web_time::{Duration, Instant};

use super::{Driver, RoomFacts, Stage};
use crate::app::platform::Job;
use crate::app::prelude::*;
use crate::offline::Solver;
use crate::strategies::ROVER;

/// Rooms up to this size get a short search unasked, so that the meter is full from the start.
const LARGEST_UNASKED: usize = 2_500;
const BRIEF_SLICES: usize = 400;
/// A search that the user asks for goes on for about a minute unless it is stopped.
const ASKED_SLICES: usize = 30_000;
const REPORT_EVERY: Duration = Duration::from_millis(300);

/// The search in a room. It lasts until another room is staged, and has a [`Job`] while it is at work.
#[derive(Component)]
#[require(BestTour, Name::new("Solver"))]
struct SolverRun {
    facts: Arc<RoomFacts>,
    has_begun: bool,
}

/// Inserted on the search whenever the user asks for it.
#[derive(Component)]
pub struct AskedByUser;

/// What a search has found so far.
#[derive(Component, Clone, Default)]
pub struct BestTour {
    pub moves: Option<Arc<[Dir]>>,
    pub lower_bound: usize,
    pub is_optimal: bool,
    pub hamiltonian: Option<bool>,
    /// The share of the budget that is spent.
    pub progress: f32,
}

impl BestTour {
    pub fn steps(&self) -> Option<usize> {
        self.moves.as_ref().map(|moves| moves.len())
    }

    /// The best tour so far, to be replayed like any other.
    pub fn driver(&self) -> Option<Driver> {
        Some(Driver::solved(self.moves.clone()?, self.is_optimal))
    }

    /// Keeps the better of each result, so that a restarted search never shows less than the one before.
    fn absorb(&mut self, solver: &Solver) {
        if solver.steps().unwrap_or(usize::MAX) < self.steps().unwrap_or(usize::MAX) {
            self.moves = solver.tour().map(|tour| tour.moves().into());
        }
        self.lower_bound = self.lower_bound.max(solver.lower_bound());
        self.is_optimal |= solver.is_optimal();
        self.hamiltonian = self.hamiltonian.or(solver.hamiltonian());
    }
}

/// Asks for a short search in a room of any size, unless there has been one.
#[derive(Event)]
struct SearchBriefly;

#[derive(SystemParam)]
pub struct Optimum<'w, 's> {
    searches: Query<'w, 's, (&'static SolverRun, &'static BestTour, Has<Job>)>,
}

impl Optimum<'_, '_> {
    /// What is known about the shortest tour of this room.
    pub fn of(&self, facts: &Arc<RoomFacts>) -> BestTour {
        let found = self.searches.iter().find(|(search, ..)| Arc::ptr_eq(&search.facts, facts));
        found.map(|(_, finding, _)| finding.clone()).unwrap_or_default()
    }

    pub fn is_searching(&self) -> bool {
        self.searches.iter().any(|(.., has_job)| has_job)
    }
}

pub(super) fn plugin(app: &mut App) {
    app.add_observer(search_briefly).add_observer(toggle_search);
    app.add_systems(Update, open_search.in_set(FrameSet::Compare));
}

/// For the modes that quote the optimum at the end of a tour, and have no button to ask for it.
pub fn search_when_ended(stage: Stage, mut commands: Commands) {
    if stage.settled_facts().is_some() && stage.robots.have_ended() {
        commands.trigger(SearchBriefly);
    }
}

fn open_search(stage: Stage, searches: Query<(Entity, &SolverRun)>, mut commands: Commands) {
    let Some(facts) = stage.settled_facts() else { return };
    if searches.iter().any(|(_, search)| Arc::ptr_eq(&search.facts, facts)) {
        return;
    }
    searches.iter().for_each(|(old, _)| commands.entity(old).despawn());
    commands.spawn(SolverRun { facts: facts.clone(), has_begun: false });
    if facts.room.cells() <= LARGEST_UNASKED {
        commands.trigger(SearchBriefly);
    }
}

fn search_briefly(_: On<SearchBriefly>, search: Single<(Entity, &mut SolverRun)>, mut commands: Commands) {
    let (entity, mut search) = search.into_inner();
    if !search.has_begun {
        commands.entity(entity).insert(search.begin(BestTour::default(), BRIEF_SLICES));
    }
}

fn toggle_search(
    _: On<events::ToggleSolver>,
    search: Single<(Entity, &mut SolverRun, &mut BestTour, Has<Job>)>,
    mut commands: Commands,
) {
    let (entity, mut search, mut finding, is_searching) = search.into_inner();
    if is_searching {
        commands.entity(entity).remove::<Job>();
    } else if !finding.is_optimal {
        finding.progress = 0.0;
        commands.entity(entity).insert((AskedByUser, search.begin(finding.clone(), ASKED_SLICES)));
    }
}

impl SolverRun {
    fn begin(&mut self, mut finding: BestTour, budget: usize) -> Job {
        self.has_begun = true;
        let mut solver = Solver::against(self.facts.room.clone(), ROVER.start(Hand::Left));
        let mut slices = 0;
        let mut reported = Instant::now();
        Job::in_slices(move || {
            solver.work();
            slices += 1;
            let is_over = solver.is_done() || slices >= budget && solver.steps().is_some();
            if !is_over && reported.elapsed() < REPORT_EVERY {
                return ControlFlow::Continue(None);
            }
            finding.absorb(&solver);
            finding.progress = slices as f32 / budget as f32;
            reported = Instant::now();
            if is_over { ControlFlow::Break(finding.clone()) } else { ControlFlow::Continue(Some(finding.clone())) }
        })
    }
}
