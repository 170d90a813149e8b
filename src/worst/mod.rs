//! The search for the small room in which a strategy does worst.
//!
//! It takes turns between trying every room, the smallest first, and breeding: it keeps the worst room of each size,
//! and tries small changes to those. Once the strategy has failed, only smaller rooms are of interest.

mod shapes;
#[cfg(test)]
mod tests;

use std::collections::{BTreeMap, VecDeque};
use std::iter::Peekable;
use std::ops::RangeInclusive;

use rand::RngExt;
use rand::seq::IteratorRandom;
pub use shapes::Limits;
use shapes::Sketch;
use web_time::{Duration, Instant};

use crate::explore::Tour;
use crate::grid::Battery;
use crate::grid::{Random, Room, seeded};
use crate::i18n::{Phrase, phrase};
use crate::offline;
use crate::scripts::{Outcome, Trials};

pub const CELLS: RangeInclusive<usize> = 2..=100;
pub const DEFAULT_CELLS: usize = 24;
pub const DEFAULT_TIME: Duration = Duration::from_secs(5);
/// A browser's worker is heard only once a frame, so it gets many rooms at a time.
const BATCH: usize = 48;
/// Of so many batches, one goes on with trying every room.
const ROUND: usize = 4;
/// Beyond this size there are too many shapes to keep.
const LARGEST_ENUMERATED: usize = 11;
/// Each breeds on its own, so that one dead end does not end the search.
const ISLANDS: usize = 4;
const SOLVER_SLICES: usize = 20;
/// How long it may go on after the time is up.
const OVERTIME: Duration = Duration::from_secs(15);

/// A room, what the strategy did there, and the shortest tour.
#[derive(Clone)]
pub struct Finding {
    pub room: Room,
    pub outcome: Outcome,
    pub offline: Tour,
    /// Only a room in which the strategy fails is given without that.
    pub is_proven: bool,
}

impl Finding {
    pub fn ratio(&self) -> Option<f64> {
        self.outcome.as_ref().ok().map(|tour| tour.steps() as f64 / self.offline.steps() as f64)
    }

    /// A failure is worse than any ratio. Of equally bad rooms, the smaller says more.
    fn is_worse_than(&self, other: &Self) -> bool {
        let badness =
            |finding: &Self| (finding.ratio().unwrap_or(f64::INFINITY), std::cmp::Reverse(finding.room.cells()));
        badness(self) > badness(other)
    }
}

pub struct Search<T> {
    trials: T,
    limits: Limits,
    time_limit: Duration,
    fewest_rooms: usize,
    battery: Option<Battery>,
    /// From the first result, since Python may have to be downloaded first.
    since: Option<Instant>,
    rng: Random,
    all_rooms: Peekable<Box<dyn Iterator<Item = Room> + Send + Sync>>,
    /// By island and size, with its ratio.
    parents: BTreeMap<(usize, usize), (Room, f64)>,
    /// What the room of the latest failure can be reduced to.
    reductions: VecDeque<Room>,
    batches: usize,
    /// The size of the first room of the enumeration that is not tried yet.
    untried_size: usize,
    pub tried: usize,
    pub worst: Option<Finding>,
}

impl<T: Trials> Search<T> {
    pub fn new(trials: T, limits: Limits, seed: u64, time_limit: Duration) -> Self {
        let all_rooms: Box<dyn Iterator<Item = Room> + Send + Sync> =
            Box::new(shapes::all_rooms(Limits { cells: limits.cells.min(LARGEST_ENUMERATED), ..limits }));
        Self {
            trials,
            limits,
            time_limit,
            fewest_rooms: 0,
            battery: None,
            since: None,
            rng: seeded(seed),
            all_rooms: all_rooms.peekable(),
            parents: BTreeMap::new(),
            reductions: VecDeque::new(),
            batches: 0,
            untried_size: *CELLS.start(),
            tried: 0,
            worst: None,
        }
    }

    /// Lets it go into overtime until it has tried so many rooms.
    pub fn lingering_for(self, fewest_rooms: usize) -> Self {
        Self { fewest_rooms, ..self }
    }

    pub fn with_battery(self, battery: Option<Battery>) -> Self {
        Self { battery, ..self }
    }

    /// The share of its time that has passed.
    pub fn progress(&self) -> f32 {
        (self.elapsed().as_secs_f32() / self.time_limit.as_secs_f32()).min(1.0)
    }

    /// The strategy has been tried in every room of at most so many cells.
    pub fn all_tried_up_to(&self) -> usize {
        (self.untried_size - 1).min(self.limits.cells)
    }

    /// Whether no room is left that could be worse.
    pub fn is_exhaustive(&self) -> bool {
        self.untried_size > self.limits.cells
    }

    /// How it is going.
    pub fn standing(&self) -> Phrase {
        match &self.worst {
            None => phrase!("worst-standing.none"),
            Some(worst) => match &worst.outcome {
                Ok(tour) => phrase!(
                    "worst-standing.ratio",
                    rooms = self.tried,
                    steps = tour.steps(),
                    shortest = worst.offline.steps()
                ),
                Err(_) => phrase!("worst-standing.failure", rooms = self.tried, cells = worst.room.cells()),
            },
        }
    }

    /// What the result proves, and what not.
    pub fn caveat(&self) -> Phrase {
        let id = match (self.has_failed(), self.is_exhaustive()) {
            (true, true) => "worst-caveat.smallest",
            (true, false) => "worst-caveat.small",
            (false, true) => "worst-caveat.all",
            (false, false) => "worst-caveat.some",
        };
        phrase!(id, rooms = self.tried, cells = self.all_tried_up_to())
    }

    fn elapsed(&self) -> Duration {
        self.since.map_or(Duration::ZERO, |since| since.elapsed())
    }

    /// Takes in at most one room, and says whether the search is over.
    pub fn work(&mut self, wait: Duration) -> Result<bool, Phrase> {
        if self.trials.is_idle() {
            let rooms = self.next_batch().into_iter().map(|room| room.powered_by(self.battery)).collect();
            self.trials.begin(rooms);
        }
        if let Some((room, outcome)) = self.trials.poll(wait)? {
            self.since.get_or_insert_with(Instant::now);
            self.tried += 1;
            self.take(room, outcome);
        }
        let is_shrinking = self.has_failed() && self.batches == 0;
        let time_limit = self.time_limit.saturating_add(if is_shrinking || self.tried < self.fewest_rooms {
            OVERTIME
        } else {
            Duration::ZERO
        });
        Ok(self.worst.is_some() && (self.is_exhaustive() || self.elapsed() >= time_limit))
    }

    fn has_failed(&self) -> bool {
        self.worst.as_ref().is_some_and(|worst| worst.outcome.is_err())
    }

    fn next_batch(&mut self) -> Vec<Room> {
        if !self.reductions.is_empty() {
            return self.reductions.drain(..BATCH.min(self.reductions.len())).collect();
        }
        // The batch before this one has passed, unless it has lowered the limit below the rooms that it dropped.
        let enumerated = self.limits.cells.min(LARGEST_ENUMERATED);
        self.untried_size = self.all_rooms.peek().map_or(enumerated + 1, Room::cells).min(enumerated + 1);
        self.batches += 1;
        let limits = self.limits;
        if self.is_exhaustive() {
            Vec::new()
        } else if self.batches % ROUND == 1 || self.has_failed() && self.batches % 2 == 1 {
            std::iter::from_fn(|| self.all_rooms.next_if(|room| room.cells() <= limits.cells)).take(BATCH).collect()
        } else {
            (0..BATCH).filter_map(|_| self.breed().rooms(limits).next()).collect()
        }
    }

    fn island(&self) -> usize {
        self.batches / ROUND % ISLANDS
    }

    fn breed(&mut self) -> Sketch {
        let island = self.island();
        let mut any = || {
            self.parents
                .range((island, 0)..=(island, self.limits.cells))
                .map(|(_, parent)| parent)
                .choose(&mut self.rng)
        };
        let parent = [any(), any()].into_iter().flatten().max_by(|a, b| a.1.total_cmp(&b.1));
        let Some((room, _)) = parent.filter(|_| self.batches > ROUND && self.rng.random_range(0..3) > 0) else {
            return Sketch::random(self.limits.cells, &mut self.rng);
        };
        let mut sketch = Sketch::of(room);
        (0..self.rng.random_range(1..=3)).for_each(|_| sketch.mutate(&mut self.rng));
        sketch
    }

    fn take(&mut self, room: Room, outcome: Outcome) {
        let niche = (self.island(), room.cells());
        let to_match = self.parents.get(&niche).map_or(0.0, |&(_, ratio)| ratio);
        // No tour has fewer steps than the room has cells, so many rooms need no solving.
        if outcome.as_ref().is_ok_and(|tour| (tour.steps() as f64) < to_match * room.cells_in_reach() as f64) {
            return;
        }
        let solver = offline::solve(&room, SOLVER_SLICES);
        let Some(offline) = solver.tour() else { return };
        let finding = Finding { room, outcome, offline, is_proven: solver.is_optimal() };
        match finding.ratio() {
            None => self.shrink(&finding.room),
            Some(ratio) if finding.is_proven && ratio >= to_match => {
                _ = self.parents.insert(niche, (finding.room.clone(), ratio));
            }
            Some(_) => return,
        }
        if self.worst.as_ref().is_none_or(|worst| finding.is_worse_than(worst)) {
            self.worst = Some(finding);
        }
    }

    /// Each reduction is tried from the old start first, and only then from the others.
    fn shrink(&mut self, failed: &Room) {
        self.limits.cells = failed.cells() - 1;
        let starts = Sketch::of(failed)
            .reductions()
            .into_iter()
            .flat_map(|sketch| sketch.rooms(self.limits).take(BATCH / 3).enumerate());
        let mut rooms: Vec<_> = starts.collect();
        rooms.sort_by_key(|(rank, room)| (*rank > 0, room.cells()));
        self.reductions = rooms.into_iter().map(|(_, room)| room).collect();
        self.batches = 0;
    }
}
