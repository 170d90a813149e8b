//! Dijkstra's search from one node, which spreads only as far as the caller asks.

use super::costs::{COST_UNIT, IMPASSABLE, MOST_UNITS};
use super::graph::{MapGraph, NO_NODE, NodeId};

/// One for each possible cost of a cell.
const BUCKETS: usize = MOST_UNITS as usize + 1;

#[derive(Clone, Copy, Default)]
struct FloodStamp {
    /// The number of the last flood that got here, so that stamps need no clearing.
    flood: u32,
    /// The node's index in `reached`.
    index: u32,
}

#[derive(Clone, Copy)]
pub struct ReachedNode {
    pub node: NodeId,
    pub cost: i32,
    /// Linked lists of indices into `reached`: back along the way, and through the bucket. Both end at 0.
    previous: u32,
    next_in_bucket: u32,
}

/// A way costs only the cells between its ends, so the first way found to a node is the cheapest.
pub struct Flood {
    stamps: Vec<FloodStamp>,
    number: u32,
    /// Whether ways may cross unknown cells.
    is_optimistic: bool,
    /// The nodes to expand, in a ring of buckets by the cost of leaving them (Dial's queue).
    buckets: [u32; BUCKETS],
    /// A bit for each bucket that is not empty, beginning with that of `rim_cost`.
    filled: u64,
    /// The least cost of leaving a node that is not expanded yet, in cost units.
    rim_cost: u32,
    /// Cheapest first, beginning with the origin.
    reached: Vec<ReachedNode>,
    /// The nodes expanded in all floods so far.
    pub work: i64,
}

impl Default for Flood {
    fn default() -> Self {
        let (stamps, reached, buckets) = (Vec::new(), Vec::new(), [0; BUCKETS]);
        Self { stamps, number: 0, is_optimistic: false, buckets, filled: 0, rim_cost: 0, reached, work: 0 }
    }
}

impl Flood {
    #[inline]
    pub fn begin(&mut self, graph: &MapGraph, origin: NodeId, is_optimistic: bool) {
        if self.number == u32::MAX {
            self.stamps = Vec::new();
            self.number = 0;
        }
        graph.grow_table(&mut self.stamps, FloodStamp::default());
        self.number += 1;
        self.is_optimistic = is_optimistic;
        self.stamps[origin as usize] = FloodStamp { flood: self.number, index: 0 };
        self.buckets = [0; BUCKETS];
        self.filled = 1;
        self.rim_cost = 0;
        self.reached.clear();
        self.reached.push(ReachedNode { node: origin, cost: 0, previous: 0, next_in_bucket: 0 });
    }

    #[inline]
    pub fn reached(&self) -> &[ReachedNode] {
        &self.reached
    }

    #[inline]
    pub fn cost(&self, node: NodeId) -> Option<i32> {
        let stamp = self.stamps[node as usize];
        (stamp.flood == self.number).then(|| self.reached[stamp.index as usize].cost)
    }

    /// A lower bound on the cost of every node that is not reached yet.
    #[inline]
    pub fn radius(&self) -> i32 {
        if self.filled == 0 { i32::MAX } else { self.rim_cost as i32 * COST_UNIT }
    }

    /// Expands one more node. Returns false instead if ways through it would cost `limit` or more.
    #[expect(clippy::inline_always, reason = "most of the time is spent here")]
    #[inline(always)]
    pub fn spread(&mut self, graph: &MapGraph, limit: i32) -> bool {
        let cost = self.radius();
        if cost >= limit {
            return false;
        }
        self.work += 1;
        let rim_cost = self.rim_cost as usize;
        let previous = self.buckets[rim_cost % BUCKETS];
        let ReachedNode { node, next_in_bucket, .. } = self.reached[previous as usize];
        self.buckets[rim_cost % BUCKETS] = next_in_bucket;
        let mut filled = self.filled ^ u64::from(next_in_bucket == 0);
        // Collected without branching, since the processor cannot predict which neighbours are new.
        let mut found = [(NO_NODE, 0); 8];
        let mut count = 0;
        for &next in graph.neighbours(node) {
            let units = graph.crossing_cost(next, self.is_optimistic);
            found[count % 8] = (next, units);
            count += usize::from(self.stamps[next as usize].flood != self.number) & usize::from(units != IMPASSABLE);
        }
        for &(node, units) in &found[..count] {
            let index = self.reached.len() as u32;
            let next_in_bucket = std::mem::replace(&mut self.buckets[(rim_cost + usize::from(units)) % BUCKETS], index);
            filled |= 1 << units;
            self.stamps[node as usize] = FloodStamp { flood: self.number, index };
            self.reached.push(ReachedNode { node, cost, previous, next_in_bucket });
        }
        let empty = filled.trailing_zeros() % u64::BITS;
        self.filled = filled >> empty;
        self.rim_cost += empty;
        true
    }

    /// The cost of `goal`, if it is below `limit` and among the `flood_limit` cheapest nodes.
    #[inline]
    pub fn reach(&mut self, graph: &MapGraph, goal: NodeId, limit: i32, flood_limit: usize) -> Option<i32> {
        while self.cost(goal).is_none() && self.reached.len() < flood_limit && self.spread(graph, limit) {}
        self.cost(goal).filter(|&cost| cost < limit)
    }

    /// The nodes strictly between the origin and `goal`, which must have been reached.
    pub fn between(&self, goal: NodeId) -> impl Iterator<Item = NodeId> {
        let previous = |&index: &u32| Some(self.reached[index as usize].previous).filter(|&index| index > 0);
        std::iter::successors(previous(&self.stamps[goal as usize].index), previous)
            .map(|index| self.reached[index as usize].node)
    }
}
