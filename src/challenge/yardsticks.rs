//! What an attempt is compared with, and the walks of the built-in strategies that find it out.

use std::sync::Arc;

use crate::explore::{Move, OnMove, Recorder, Stepper, Strategy, Tour};
use crate::grid::{Hand, Room};
use crate::strategies::{self, StrategyInfo};

const STEPS_PER_SLICE: usize = 200;

#[derive(Clone, Debug, PartialEq)]
pub struct Yardsticks {
    /// Each strategy that has finished, with its steps, shortest first.
    pub strategies: Vec<(&'static StrategyInfo, usize)>,
    /// The steps of the solver's best tour. Whoever runs the solver fills it in; only stars at a retry need it.
    pub shortest_known: Option<usize>,
    pub cells: usize,
}

impl Yardsticks {
    pub fn steps_of(&self, strategy: &StrategyInfo) -> Option<usize> {
        self.strategies.iter().find(|&&(entry, _)| entry == strategy).map(|&(_, steps)| steps)
    }

    /// The sums for two rooms. A strategy that has not finished both is left out.
    pub fn plus(&self, other: &Self) -> Self {
        let sum = |entry| Some((entry, self.steps_of(entry)? + other.steps_of(entry)?));
        let mut strategies: Vec<_> = strategies::planners().filter_map(sum).collect();
        strategies.sort_by_key(|&(_, steps)| steps);
        let shortest_known = self.shortest_known.zip(other.shortest_known).map(|(own, other)| own + other);
        Self { strategies, shortest_known, cells: self.cells + other.cells }
    }
}

/// Walks every strategy that suits a room through it, one after the other.
pub struct StrategyWalks {
    room: Arc<Room>,
    waiting: std::vec::IntoIter<&'static StrategyInfo>,
    walking: Option<(&'static StrategyInfo, Box<dyn Strategy>, Stepper)>,
    finished: Vec<(&'static StrategyInfo, usize)>,
}

impl StrategyWalks {
    pub fn new(room: Arc<Room>) -> Self {
        let suitable: Vec<_> =
            strategies::planners().filter(|entry| entry.lattices.contains(&room.lattice())).collect();
        Self { room, waiting: suitable.into_iter(), walking: None, finished: Vec::new() }
    }

    /// Does so little work that a frame can wait for it. Returns the result once all strategies are done.
    pub fn work(&mut self) -> Option<Yardsticks> {
        self.advance(STEPS_PER_SLICE, &mut ()).is_none().then(|| {
            self.finished.sort_by_key(|&(_, steps)| steps);
            Yardsticks { strategies: self.finished.clone(), shortest_known: None, cells: self.room.cells() }
        })
    }

    /// Does all the work at once.
    pub fn finish(mut self) -> Yardsticks {
        loop {
            if let Some(yardsticks) = self.work() {
                return yardsticks;
            }
        }
    }

    /// Walks a room at once and keeps the tours, shortest first.
    pub fn tours(room: &Room) -> Vec<(&'static StrategyInfo, Tour)> {
        let mut walks = Self::new(Arc::new(room.clone()));
        let (mut tours, mut moves) = (Vec::new(), Vec::new());
        while let Some(entry) = walks.advance(usize::MAX, &mut OnMove(|_: &Stepper, step: &Move| moves.push(step.dir)))
        {
            tours.extend(Tour::checked(room, std::mem::take(&mut moves)).map(|tour| (entry, tour)));
        }
        tours.sort_by_key(|(_, tour)| tour.steps());
        tours
    }

    /// Moves one strategy on and says which, unless all are done.
    fn advance(&mut self, most_steps: usize, recorder: &mut impl Recorder) -> Option<&'static StrategyInfo> {
        let next = || self.waiting.next().map(|entry| (entry, entry.start(Hand::Left), Stepper::on(&&*self.room)));
        let (entry, mut strategy, mut stepper) = self.walking.take().or_else(next)?;
        stepper.run(&mut &*self.room, &mut *strategy, recorder, most_steps);
        self.finished.extend(stepper.total().map(|steps| (entry, steps)));
        self.walking = (!stepper.has_ended()).then_some((entry, strategy, stepper));
        Some(entry)
    }
}
