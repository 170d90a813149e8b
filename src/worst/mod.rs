//! The search for the small room in which a strategy does worst.
//!
//! It alternates between enumerating all rooms, smallest first, and an evolutionary search that keeps the worst room of
//! each size and mutates those. Once the strategy has failed in a room, only smaller rooms are searched.

mod shapes;
#[cfg(test)]
mod tests;

use std::collections::{BTreeMap, VecDeque};
use std::iter::Peekable;
use std::ops::RangeInclusive;

use rand::RngExt;
use rand::seq::IteratorRandom;
use shapes::Candidate;
pub use shapes::Limits;
use web_time::{Duration, Instant};

use crate::explore::Tour;
use crate::grid::{Battery, Random, Room, seeded};
use crate::i18n::{Phrase, phrase};
use crate::offline;
use crate::scripts::{TrialResult, Trials};

pub const CELLS: RangeInclusive<usize> = 2..=100;
pub const DEFAULT_CELLS: usize = 24;
pub const DEFAULT_TIME: Duration = Duration::from_secs(5);
/// Rooms are sent in batches, since a browser's worker can reply only once a frame.
const BATCH: usize = 48;
/// One batch in each round continues the enumeration.
const BATCHES_PER_ROUND: usize = 4;
/// Beyond this size there are too many shapes to keep.
const LARGEST_ENUMERATED: usize = 11;
/// The number of separate populations, so that one local optimum does not stall the search.
const ISLANDS: usize = 4;
const SOLVER_SLICES: usize = 20;
/// Extra time to shrink a room in which the strategy fails, or to reach `fewest_rooms`.
const OVERTIME: Duration = Duration::from_secs(15);

/// A room, what the strategy did there, and the shortest tour.
#[derive(Clone)]
pub struct RoomResult {
    pub room: Room,
    pub outcome: TrialResult,
    pub offline: Tour,
    /// Whether `offline` is proven shortest. It may be false only where the strategy fails.
    pub is_proven: bool,
}

impl RoomResult {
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

pub struct WorstRoomSearch<T> {
    trials: T,
    limits: Limits,
    time_limit: Duration,
    fewest_rooms: usize,
    battery: Option<Battery>,
    /// The clock starts at the first result, since Python may have to be downloaded first.
    since: Option<Instant>,
    rng: Random,
    all_rooms: Peekable<Box<dyn Iterator<Item = Room> + Send + Sync>>,
    /// The worst room so far and its ratio, by island and size.
    parents: BTreeMap<(usize, usize), (Room, f64)>,
    /// Smaller variants of the latest room in which the strategy failed, still to be tried.
    reductions: VecDeque<Room>,
    batches: usize,
    /// The size of the first room of the enumeration that is not tried yet.
    untried_size: usize,
    pub tried: usize,
    pub worst: Option<RoomResult>,
}

impl<T: Trials> WorstRoomSearch<T> {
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

    /// Lets it run into overtime until it has tried this many rooms.
    pub fn with_fewest_rooms(self, fewest_rooms: usize) -> Self {
        Self { fewest_rooms, ..self }
    }

    pub fn with_battery(self, battery: Option<Battery>) -> Self {
        Self { battery, ..self }
    }

    /// The share of its time that has passed.
    pub fn progress(&self) -> f32 {
        (self.elapsed().as_secs_f32() / self.time_limit.as_secs_f32()).min(1.0)
    }

    /// The size up to which every room has been tried.
    pub fn all_tried_up_to(&self) -> usize {
        (self.untried_size - 1).min(self.limits.cells)
    }

    /// Whether no room is left that could be worse.
    pub fn is_exhaustive(&self) -> bool {
        self.untried_size > self.limits.cells
    }

    /// The rooms tried and the worst result so far, in words.
    pub fn standing(&self) -> Phrase {
        let Some(worst) = &self.worst else { return phrase!("worst-standing.none") };
        let (rooms, shortest) = (self.tried, worst.offline.steps());
        match &worst.outcome {
            Ok(tour) => phrase!("worst-standing.ratio", rooms = rooms, steps = tour.steps(), shortest = shortest),
            Err(_) => phrase!("worst-standing.failure", rooms = rooms, cells = worst.room.cells()),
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

    /// Waits for at most one room's result, and returns whether the search is over.
    pub fn work(&mut self, wait: Duration) -> Result<bool, Phrase> {
        if self.trials.is_idle() {
            let rooms = self.next_batch().into_iter().map(|room| room.powered_by(self.battery)).collect();
            self.trials.begin(rooms);
        }
        if let Some((room, outcome)) = self.trials.poll(wait)? {
            self.since.get_or_insert_with(Instant::now);
            self.tried += 1;
            self.record(room, outcome);
        }
        let is_shrinking = self.has_failed() && self.batches == 0;
        let overtime = if is_shrinking || self.tried < self.fewest_rooms { OVERTIME } else { Duration::ZERO };
        let time_limit = self.time_limit.saturating_add(overtime);
        Ok(self.worst.is_some() && (self.is_exhaustive() || self.elapsed() >= time_limit))
    }

    fn has_failed(&self) -> bool {
        self.worst.as_ref().is_some_and(|worst| worst.outcome.is_err())
    }

    fn next_batch(&mut self) -> Vec<Room> {
        if !self.reductions.is_empty() {
            return self.reductions.drain(..BATCH.min(self.reductions.len())).collect();
        }
        // All rooms handed out so far have passed, or a failure has lowered the limit below those left untried.
        let enumerated = self.limits.cells.min(LARGEST_ENUMERATED);
        self.untried_size = self.all_rooms.peek().map_or(enumerated + 1, Room::cells).min(enumerated + 1);
        self.batches += 1;
        let limits = self.limits;
        if self.is_exhaustive() {
            Vec::new()
        } else if self.batches % BATCHES_PER_ROUND == 1 || self.has_failed() && self.batches % 2 == 1 {
            std::iter::from_fn(|| self.all_rooms.next_if(|room| room.cells() <= limits.cells)).take(BATCH).collect()
        } else {
            (0..BATCH).filter_map(|_| self.breed().rooms(limits).next()).collect()
        }
    }

    fn island(&self) -> usize {
        self.batches / BATCHES_PER_ROUND % ISLANDS
    }

    fn breed(&mut self) -> Candidate {
        let island = self.island();
        let niches = (island, 0)..=(island, self.limits.cells);
        let mut any = || self.parents.range(niches.clone()).map(|(_, parent)| parent).choose(&mut self.rng);
        let parent = [any(), any()].into_iter().flatten().max_by(|a, b| a.1.total_cmp(&b.1));
        let Some((room, _)) = parent.filter(|_| self.batches > BATCHES_PER_ROUND && self.rng.random_range(0..3) > 0)
        else {
            return Candidate::random(self.limits.cells, &mut self.rng);
        };
        let mut candidate = Candidate::of(room);
        (0..self.rng.random_range(1..=3)).for_each(|_| candidate.mutate(&mut self.rng));
        candidate
    }

    fn record(&mut self, room: Room, outcome: TrialResult) {
        let niche = (self.island(), room.cells());
        let to_match = self.parents.get(&niche).map_or(0.0, |&(_, ratio)| ratio);
        // No tour has fewer steps than the room has cells, so many rooms need no solving.
        if outcome.as_ref().is_ok_and(|tour| (tour.steps() as f64) < to_match * room.cells_in_reach() as f64) {
            return;
        }
        let solver = offline::solve(&room, SOLVER_SLICES);
        let Some(offline) = solver.tour() else { return };
        let finding = RoomResult { room, outcome, offline, is_proven: solver.is_optimal() };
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

    /// Queues smaller variants of a failed room: first each with the start nearest the old one, then with other starts.
    fn shrink(&mut self, failed: &Room) {
        self.limits.cells = failed.cells() - 1;
        let candidates = Candidate::of(failed).reductions().into_iter();
        let starts = candidates.flat_map(|candidate| candidate.rooms(self.limits).take(BATCH / 3).enumerate());
        let mut rooms: Vec<_> = starts.collect();
        rooms.sort_by_key(|(rank, room)| (*rank > 0, room.cells()));
        self.reductions = rooms.into_iter().map(|(_, room)| room).collect();
        self.batches = 0;
    }
}
