//! Optimal and near-optimal tours of a known room, and lower bounds.
//!
//! A tour is fixed, up to its order, by how often it uses each edge between two cells: 0, 1 or 2 times, so that every
//! cell has an even number of uses and the used edges are connected. Everything here works on those numbers.

mod blocks;
mod bound;
mod edge_uses;
mod first_tour;
mod frontier;
mod graph;
mod held_karp;
mod matching;
mod meter;
mod order;
mod piecemeal;
mod rival;
mod schedule;
mod search;
#[cfg(test)]
mod tests;
mod union_find;
mod window;

use std::pin::{Pin, pin};
use std::sync::Arc;
use std::task::{Context, Poll, Waker};

use crate::explore::{Strategy, Tour};
use crate::grid::Room;
use meter::{Meter, SLICE};
use search::SharedBest;

/// An online strategy whose tour the search may start from.
type Rival = Option<Box<dyn Strategy>>;
type SearchFuture = Pin<Box<dyn Future<Output = ()> + Send + Sync>>;

/// A search for the shortest tour that advances in small slices, so that it needs no thread of its own.
pub struct Solver {
    room: Arc<Room>,
    meter: Arc<Meter>,
    best: Arc<SharedBest>,
    /// `None` once it has ended.
    search: Option<SearchFuture>,
}

impl Solver {
    pub fn new(room: Arc<Room>) -> Self {
        Self::begin(room, None)
    }

    /// Lets `rival` walk the room after the first tour, and goes on from its tour wherever that is shorter.
    pub fn against(room: Arc<Room>, rival: Box<dyn Strategy>) -> Self {
        Self::begin(room, Some(rival))
    }

    fn begin(room: Arc<Room>, rival: Rival) -> Self {
        let meter = Arc::<Meter>::default();
        let best = Arc::new(SharedBest::new(&room));
        // A tour uses each edge at most twice, so a battery that lasts for that cannot run out.
        let longest_tour = room.cells() * room.lattice().dirs(room.start()).len();
        let search: SearchFuture = match room.capacity().filter(|battery| battery.steps() < longest_tour) {
            Some(battery) => Box::pin(piecemeal::run(room.clone(), battery, rival, meter.clone(), best.clone())),
            None => Box::pin(search::run(room.clone(), rival, meter.clone(), best.clone())),
        };
        Self { room, meter, best, search: Some(search) }
    }

    /// Does one slice of work, a few milliseconds' worth. The same number of slices always gives the same result.
    pub fn work(&mut self) {
        self.work_for(SLICE);
    }

    fn work_for(&mut self, units: usize) {
        self.meter.refill(units);
        let mut context = Context::from_waker(Waker::noop());
        self.search.take_if(|search| search.as_mut().poll(&mut context).is_ready());
    }

    /// Ends the search, and takes the shortest tour of `strategies` if it beats the best so far. The better that is, the
    /// sooner each strategy falls behind, which is why they walk last.
    pub fn finish_against(&mut self, strategies: impl IntoIterator<Item = Box<dyn Strategy>>) {
        self.search = None;
        for mut strategy in strategies {
            if self.is_optimal() {
                break;
            }
            let walk = rival::walk(&self.room, strategy.as_mut(), self.steps().unwrap_or(usize::MAX), &self.meter);
            self.meter.refill(usize::MAX);
            if let Poll::Ready(Some(moves)) = pin!(walk).poll(&mut Context::from_waker(Waker::noop())) {
                self.best.offer(moves);
            }
        }
    }

    /// The length of the best tour so far.
    pub fn steps(&self) -> Option<usize> {
        self.best.lock().steps
    }

    /// The best tour so far. This takes time in proportion to the room.
    pub fn tour(&self) -> Option<Tour> {
        let found = self.best.lock();
        found.steps?;
        Tour::checked(&self.room, found.moves.clone().unwrap_or_else(|| found.edge_uses.walk_from(self.room.start())))
            .ok()
    }

    /// No tour is shorter than this.
    pub fn lower_bound(&self) -> usize {
        self.best.lock().lower_bound
    }

    pub fn is_optimal(&self) -> bool {
        self.steps() == Some(self.lower_bound())
    }

    /// Whether some tour enters every cell exactly once, if that is decided. A cycle needs at least three cells.
    pub fn hamiltonian(&self) -> Option<bool> {
        let cells = self.room.cells_in_reach();
        if cells < 3 || self.lower_bound() > cells {
            return Some(false);
        }
        (self.steps() == Some(cells)).then_some(true)
    }

    /// Whether the tour is optimal or nothing more is worth trying.
    pub fn is_done(&self) -> bool {
        self.search.is_none() || self.is_optimal()
    }
}

/// Works until done or for `slices` slices, but at least until there is a tour.
pub fn solve(room: &Room, slices: usize) -> Solver {
    let mut solver = Solver::new(Arc::new(room.clone()));
    let mut worked = 0;
    while !solver.is_done() && (worked < slices || solver.steps().is_none()) {
        solver.work();
        worked += 1;
    }
    solver
}

/// Stops at the first tour. In a small room that takes a fraction of one slice.
pub fn solve_roughly(room: &Room) -> Solver {
    let mut solver = Solver::new(Arc::new(room.clone()));
    while !solver.is_done() && solver.steps().is_none() {
        solver.work_for(SLICE / 256);
    }
    solver
}
