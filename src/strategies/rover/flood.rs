//! Cheapest ways from one spot, worked out only as far as somebody asks.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::chart::{Chart, NOWHERE, Spot};

#[derive(Clone, Copy, Default)]
struct Mark {
    /// The flood that last got here, which saves clearing the marks.
    flood: u32,
    cost: i32,
    previous: Spot,
}

/// Dijkstra's search. A way costs the tolls of the cells between its ends, so the first way to a spot is the best.
#[derive(Default)]
pub struct Flood {
    marks: Vec<Mark>,
    number: u32,
    /// Whether ways may cross unknown cells.
    is_hopeful: bool,
    /// Spots to go on from, each below the cost of leaving it.
    rim: BinaryHeap<Reverse<u64>>,
    /// Cheapest first, beginning with the origin.
    reached: Vec<Spot>,
    /// How often it has spread, in all floods so far.
    pub work: i64,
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
        self.marks[origin as usize] = Mark { flood: self.number, cost: 0, previous: NOWHERE };
        self.rim.clear();
        self.rim.push(Reverse(origin.into()));
        self.reached.clear();
        self.reached.push(origin);
    }

    #[inline]
    pub fn reached(&self) -> &[Spot] {
        &self.reached
    }

    #[inline]
    pub fn cost(&self, spot: Spot) -> Option<i32> {
        let mark = self.marks[spot as usize];
        (mark.flood == self.number).then_some(mark.cost)
    }

    /// No spot that is not reached yet costs less.
    #[inline]
    pub fn radius(&self) -> i32 {
        self.rim.peek().map_or(i32::MAX, |next| (next.0 >> 32) as i32)
    }

    /// Goes on from one more spot, unless the ways from there cost `limit` or more.
    #[inline]
    pub fn spread(&mut self, chart: &Chart, limit: i32) -> bool {
        let cost = self.radius();
        let Some(Reverse(key)) = (cost < limit).then(|| self.rim.pop()).flatten() else { return false };
        let previous = key as Spot;
        self.work += 1;
        for &next in chart.neighbours(previous) {
            if self.marks[next as usize].flood != self.number
                && let Some(toll) = chart.toll(next, self.is_hopeful)
            {
                self.marks[next as usize] = Mark { flood: self.number, cost, previous };
                self.rim.push(Reverse(((cost + toll) as u64) << 32 | u64::from(next)));
                self.reached.push(next);
            }
        }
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
        let previous = |spot: Spot| self.marks[spot as usize].previous;
        std::iter::successors(Some(previous(goal)), move |&spot| Some(previous(spot)))
            .take_while(move |&spot| spot != NOWHERE && previous(spot) != NOWHERE)
    }
}
