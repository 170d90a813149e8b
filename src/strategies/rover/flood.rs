//! Cheapest ways from one spot, worked out only as far as somebody asks.

use super::chart::{Chart, NOWHERE, Spot};
use super::tolls::{CLOSED, COIN, MOST_COINS};

/// One for each toll that there can be, in coins.
const BUCKETS: usize = MOST_COINS as usize + 1;

#[derive(Clone, Copy, Default)]
struct Mark {
    /// The flood that last got here, which saves clearing the marks.
    flood: u32,
    /// Where the spot is among those reached.
    index: u32,
}

#[derive(Clone, Copy)]
pub struct Reached {
    pub spot: Spot,
    pub cost: i32,
    /// The indices of the spot before on the way, and of the next one in the same bucket. The origin's ends both lists.
    previous: u32,
    below: u32,
}

/// Dijkstra's search. A way costs the tolls of the cells between its ends, so the first way to a spot is the best.
pub struct Flood {
    marks: Vec<Mark>,
    number: u32,
    /// Whether ways may cross unknown cells.
    is_hopeful: bool,
    /// The spots to go on from, in a ring of buckets by the cost of leaving them (Dial's queue).
    buckets: [u32; BUCKETS],
    /// A bit for each bucket that is not empty, beginning with that of `coins`.
    filled: u64,
    /// The least cost of leaving a spot of the rim.
    coins: u32,
    /// Cheapest first, beginning with the origin.
    reached: Vec<Reached>,
    /// How often it has spread, in all floods so far.
    pub work: i64,
}

impl Default for Flood {
    fn default() -> Self {
        let (marks, reached) = Default::default();
        Self { marks, number: 0, is_hopeful: false, buckets: [0; BUCKETS], filled: 0, coins: 0, reached, work: 0 }
    }
}

impl Flood {
    #[inline]
    pub fn begin(&mut self, chart: &Chart, origin: Spot, is_hopeful: bool) {
        if self.number == u32::MAX {
            self.marks = Vec::new();
            self.number = 0;
        }
        chart.fit(&mut self.marks, Mark::default());
        self.number += 1;
        self.is_hopeful = is_hopeful;
        self.marks[origin as usize] = Mark { flood: self.number, index: 0 };
        self.buckets = [0; BUCKETS];
        self.filled = 1;
        self.coins = 0;
        self.reached.clear();
        self.reached.push(Reached { spot: origin, cost: 0, previous: 0, below: 0 });
    }

    #[inline]
    pub fn reached(&self) -> &[Reached] {
        &self.reached
    }

    #[inline]
    pub fn cost(&self, spot: Spot) -> Option<i32> {
        let mark = self.marks[spot as usize];
        (mark.flood == self.number).then(|| self.reached[mark.index as usize].cost)
    }

    /// No spot that is not reached yet costs less.
    #[inline]
    pub fn radius(&self) -> i32 {
        if self.filled == 0 { i32::MAX } else { self.coins as i32 * COIN }
    }

    /// Goes on from one more spot, unless the ways from there cost `limit` or more.
    #[expect(clippy::inline_always, reason = "most of the time is spent here")]
    #[inline(always)]
    pub fn spread(&mut self, chart: &Chart, limit: i32) -> bool {
        let cost = self.radius();
        if cost >= limit {
            return false;
        }
        self.work += 1;
        let coins = self.coins as usize;
        let previous = self.buckets[coins % BUCKETS];
        let Reached { spot, below, .. } = self.reached[previous as usize];
        self.buckets[coins % BUCKETS] = below;
        let mut filled = self.filled ^ u64::from(below == 0);
        // Gathered without a branch, since no processor can guess which neighbours are new.
        let mut news = [(NOWHERE, 0); 8];
        let mut count = 0;
        for &next in chart.neighbours(spot) {
            let toll = chart.toll(next, self.is_hopeful);
            news[count % 8] = (next, toll);
            count += usize::from(self.marks[next as usize].flood != self.number) & usize::from(toll != CLOSED);
        }
        for &(spot, toll) in &news[..count] {
            let index = self.reached.len() as u32;
            let below = std::mem::replace(&mut self.buckets[(coins + usize::from(toll)) % BUCKETS], index);
            filled |= 1 << toll;
            self.marks[spot as usize] = Mark { flood: self.number, index };
            self.reached.push(Reached { spot, cost, previous, below });
        }
        let empty = filled.trailing_zeros() % u64::BITS;
        self.filled = filled >> empty;
        self.coins += empty;
        true
    }

    /// The cost of `goal`, if it is below `limit` and found among the closest `horizon` spots.
    #[inline]
    pub fn reach(&mut self, chart: &Chart, goal: Spot, limit: i32, horizon: usize) -> Option<i32> {
        while self.cost(goal).is_none() && self.reached.len() < horizon && self.spread(chart, limit) {}
        self.cost(goal).filter(|&cost| cost < limit)
    }

    /// The spots between the origin and `goal`, which is reached.
    pub fn between(&self, goal: Spot) -> impl Iterator<Item = Spot> {
        let previous = |&index: &u32| Some(self.reached[index as usize].previous).filter(|&index| index > 0);
        std::iter::successors(previous(&self.marks[goal as usize].index), previous)
            .map(|index| self.reached[index as usize].spot)
    }
}
