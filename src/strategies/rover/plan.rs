//! The planned walk from the robot through every sensed, unvisited cell and home.
//!
//! Each leg has an optimistic cost, which the local search lowers, and its planned steps over known cells. No change
//! may raise the steps taken plus the planned steps above 2K − 2, where K counts the cells known to be free. A new cell
//! adds 2 to that limit and at most a step there and back to the plan. So S ≤ 2C − 2.

use std::ops::Range;

use super::budget::Effort;
use super::flood::Flood;
use super::graph::{MapGraph, NO_NODE, NodeId};
use super::leg::{Leg, STEP_COST};
use super::sequence::{Sequence, Stretch};
use crate::explore::Knowledge;

/// Moving this many stops is one unit of work.
const MOVES_PER_UNIT: i64 = 8;
/// A leg's steps need not be exact while the slack is at least this many times as large.
const SLACK_FOR_ROUGH_STEPS: i64 = 8;

pub struct TourPlan {
    pub graph: MapGraph,
    pub flood: Flood,
    pub effort: Effort,
    /// Stops whose legs have changed since the local search last looked.
    pub unchecked_stops: Vec<NodeId>,
    /// Home first and the robot last, where changes are cheapest. A stop's index is called its place. The robot is
    /// stored as `NO_NODE`, since it may stand at home and no node may occur twice.
    sequence: Sequence,
    robot: NodeId,
    /// For each unknown node, one end of the last leg that was planned across it.
    crossed_by: Vec<NodeId>,
    /// How far the steps taken and planned are below 2K − 2.
    slack: i64,
}

/// Records `to` for each unknown node on the flood's way there. Returns the way's steps if it crosses none.
fn note_crossings(crossed_by: &mut [NodeId], graph: &MapGraph, flood: &Flood, to: NodeId) -> Option<i32> {
    let mut steps = Some(1);
    for node in flood.between(to) {
        steps = steps.map(|steps| steps + 1);
        if graph.knows(node) == Knowledge::Unknown {
            steps = None;
            crossed_by[node as usize] = to;
        }
    }
    steps
}

impl TourPlan {
    /// A plan without slack. Its `stops` come in walking order, each with the leg there, and end at home.
    pub fn new(graph: MapGraph, robot: NodeId, stops: &[(NodeId, Leg)]) -> Self {
        let mut sequence = Sequence::default();
        let mut onwards = Leg::default();
        for &(node, leg) in stops.iter().rev() {
            sequence.push(node, std::mem::replace(&mut onwards, leg));
        }
        sequence.push(NO_NODE, onwards);
        let mut plan = Self {
            graph,
            flood: Flood::default(),
            effort: Effort::IN_CLUTTER,
            unchecked_stops: Vec::new(),
            sequence,
            robot,
            crossed_by: Vec::new(),
            slack: 0,
        };
        plan.grow_tables();
        plan
    }

    pub fn grow_tables(&mut self) {
        self.graph.grow_table(&mut self.crossed_by, NO_NODE);
    }

    pub fn work(&self) -> i64 {
        self.flood.work + self.sequence.moved / MOVES_PER_UNIT
    }

    #[inline]
    pub fn robot_place(&self) -> usize {
        self.sequence.len() - 1
    }

    #[inline]
    pub fn stop(&self, place: usize) -> NodeId {
        if place == self.robot_place() { self.robot } else { self.sequence.stop(place) }
    }

    #[inline]
    pub fn next_stop(&self) -> NodeId {
        self.sequence.stop(self.robot_place() - 1)
    }

    pub fn steps_to_next_stop(&self) -> i32 {
        self.leg(self.robot_place() - 1).steps
    }

    /// The leg that joins the places `index` and `index + 1`.
    #[inline]
    pub fn leg(&self, index: usize) -> Leg {
        self.sequence.leg(index)
    }

    #[inline]
    pub fn place(&self, node: NodeId) -> Option<usize> {
        match node {
            NO_NODE => None,
            _ if node == self.robot => Some(self.robot_place()),
            _ => self.sequence.place(node),
        }
    }

    /// The stop next to `node` on the side of the robot or of home, with the leg there.
    #[inline]
    pub fn beside(&self, node: NodeId, towards_robot: bool) -> Option<(NodeId, Leg)> {
        let (stop, leg) = self.sequence.beside(if node == self.robot { NO_NODE } else { node }, towards_robot)?;
        Some((if stop == NO_NODE { self.robot } else { stop }, leg))
    }

    /// The indices of the legs that end at `place`.
    #[inline]
    pub fn legs_at(&self, place: usize) -> Range<usize> {
        place.saturating_sub(1)..self.robot_place().min(place + 1)
    }

    /// The leg between two free nodes. `fallback` caps its steps, and is the result if the flood hits its limit.
    pub fn measure(&mut self, from: NodeId, to: NodeId, fallback: Leg) -> Leg {
        if from == to || self.graph.neighbours(from).contains(&to) {
            return Leg::known((from != to).into());
        }
        self.flood.begin(&self.graph, from, true);
        let Some(cost) = self.flood.reach(&self.graph, to, i32::MAX, self.effort.flood_limit) else { return fallback };
        let steps = note_crossings(&mut self.crossed_by, &self.graph, &self.flood, to);
        Leg { cost, steps: steps.unwrap_or_else(|| self.known_steps(from, to, fallback.steps)).min(fallback.steps) }
    }

    /// The leg to a node that an optimistic `flood` has reached, given that a known way of `most_steps` exists.
    pub fn measure_along(&mut self, flood: &Flood, to: NodeId, most_steps: i32) -> Option<Leg> {
        let steps = note_crossings(&mut self.crossed_by, &self.graph, flood, to);
        let steps = steps.unwrap_or_else(|| self.known_steps(flood.reached()[0].node, to, most_steps));
        Some(Leg { cost: flood.cost(to)?, steps })
    }

    /// The steps of a way over known cells, at most `fallback`.
    fn known_steps(&mut self, from: NodeId, to: NodeId, fallback: i32) -> i32 {
        let graph = &self.graph;
        let is_shared = |&node: &NodeId| graph.knows(node).is_free() && graph.neighbours(to).contains(&node);
        if graph.neighbours(from).iter().any(is_shared) {
            return 2;
        }
        // In clutter the steps serve only to keep the bound, so with plenty of slack an overestimate will do.
        if graph.costs.is_cluttered && i64::from(fallback) * SLACK_FOR_ROUGH_STEPS <= self.slack {
            return fallback;
        }
        self.flood.begin(graph, from, false);
        self.flood.reach(graph, to, i32::MAX, self.effort.flood_limit).map_or(fallback, |cost| cost / STEP_COST + 1)
    }

    fn set_leg(&mut self, index: usize, leg: Leg) {
        self.slack += i64::from(self.leg(index).steps - leg.steps);
        self.sequence.set_leg(index, leg);
    }

    /// Measures a leg again, and queues it for the local search if it now costs more.
    fn remeasure(&mut self, index: usize) {
        let old = self.leg(index);
        let leg = self.measure(self.stop(index + 1), self.stop(index), Leg::known(old.steps));
        self.set_leg(index, leg);
        if leg.cost > old.cost {
            self.unchecked_stops.push(self.stop(index));
        }
    }

    /// Measures the next `count` legs again, and queues them for the local search.
    pub fn review(&mut self, count: usize) {
        for index in self.robot_place().saturating_sub(count)..self.robot_place() {
            if self.leg(index).cost > 0 {
                self.remeasure(index);
                self.unchecked_stops.push(self.stop(index));
            }
        }
    }

    /// Measures again the legs that were planned across `node`, now that it is sensed.
    pub fn remeasure_legs_across(&mut self, node: NodeId) {
        let Some(place) = self.place(self.crossed_by[node as usize]) else { return };
        for index in self.legs_at(place) {
            if self.leg(index).is_optimistic() {
                self.remeasure(index);
            }
        }
    }

    /// Makes a cell that is not on the plan, `steps` from the robot, the next stop.
    pub fn put_first(&mut self, node: NodeId, steps: i32) {
        let next = self.next_stop();
        let there = Leg::known(steps);
        let old = self.sequence.pop();
        let onwards = self.measure(node, next, there.then(old));
        self.sequence.push(node, onwards);
        self.sequence.push(NO_NODE, there);
        // One more known cell allows two more steps.
        self.slack += i64::from(2 + old.steps - steps - onwards.steps);
        self.unchecked_stops.push(node);
    }

    /// Drops a stop other than home and the robot.
    pub fn remove(&mut self, place: usize) {
        let through = self.leg(place - 1).then(self.leg(place));
        let join = self.measure(self.stop(place + 1), self.stop(place - 1), through);
        let rest = Stretch { join, entry: place + 1, exit: self.robot_place() };
        let dropped = Stretch { join, entry: place, exit: place };
        self.rearrange(place, &[rest, dropped], (join.steps - through.steps).into());
        self.sequence.pop();
        self.unchecked_stops.push(self.stop(place));
    }

    /// Resets a negative slack. Only for taking over somebody else's walk, where the bound does not apply.
    pub fn clamp_slack(&mut self) {
        self.slack = self.slack.max(0);
    }

    /// Whether the planned steps may grow by `steps`. Until a hole is known, a way round through unknown cells may not
    /// exist, and counting on one could mean walking the whole room twice.
    pub fn allows_extra_steps(&self, steps: i64) -> bool {
        let MapGraph { holes, costs, .. } = &self.graph;
        steps <= self.slack && (holes.has_found || steps <= costs.params().extra_steps_without_holes)
    }

    /// See [`Sequence::rearrange`]. The new order adds `extra_steps` to the planned steps.
    pub fn rearrange(&mut self, kept: usize, stretches: &[Stretch], extra_steps: i64) {
        self.slack -= extra_steps;
        self.sequence.rearrange(kept, stretches);
    }

    /// The robot steps to `node` on a shortest way to the next stop, which is then `steps_left` away.
    pub fn advance(&mut self, node: NodeId, steps_left: i32) {
        self.slack += i64::from(self.sequence.pop().steps - 1 - steps_left);
        let has_arrived = steps_left == 0 && self.sequence.len() > 1;
        let onwards = if has_arrived { self.sequence.pop() } else { Leg::known(steps_left) };
        self.sequence.push(NO_NODE, onwards);
        self.robot = node;
        if let Some(passed) = self.sequence.place(node).filter(|&place| place > 0) {
            self.remove(passed);
        }
        debug_assert!(self.slack >= 0);
    }
}
