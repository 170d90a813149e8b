//! The planned walk from the robot through every sensed, unvisited cell and home.
//!
//! Each leg has a hopeful cost, which the local search lowers, and a sure number of steps over known cells. No change
//! may lift the steps taken plus the sure steps planned above 2K − 2, where K counts the cells known to be free. A new
//! cell keeps that, since it adds 2 to the limit and at most a step there and back to the plan. So S ≤ 2C − 2.

use std::ops::Range;

use super::budget::Effort;
use super::chart::{Chart, NOWHERE, Spot};
use super::flood::Flood;
use super::leg::{Leg, STEP};
use super::sequence::{Piece, Sequence};
use crate::explore::Knowledge;

/// Moving this many stops is one unit of work.
const MOVES_PER_UNIT: i64 = 8;
/// The bound is far off for a leg whose steps fit this many times into what is spare.
const SPARE_FOR_ROUGH_STEPS: i64 = 8;

pub struct Plan {
    pub chart: Chart,
    pub flood: Flood,
    pub effort: Effort,
    /// Stops whose legs have changed since the local search last looked.
    pub unchecked_stops: Vec<Spot>,
    /// Home first and the robot last, where changes are cheapest. The robot is `NOWHERE` there, since it may be home.
    sequence: Sequence,
    robot: Spot,
    /// For an unknown spot, an end of the last leg that hoped to cross it.
    watchers: Vec<Spot>,
    /// How far the steps taken and planned are below 2K − 2.
    spare: i64,
}

/// Enters `to` as the watcher of the unknown spots on the flood's way there. Returns its steps if there are none.
fn watch(watchers: &mut [Spot], chart: &Chart, flood: &Flood, to: Spot) -> Option<i32> {
    let mut steps = Some(1);
    for spot in flood.between(to) {
        steps = steps.map(|steps| steps + 1);
        if chart.knows(spot) == Knowledge::Unknown {
            steps = None;
            watchers[spot as usize] = to;
        }
    }
    steps
}

impl Plan {
    /// A plan with nothing to spare. Its `stops` come in walking order, each with the leg there, and end at home.
    pub fn new(chart: Chart, robot: Spot, stops: &[(Spot, Leg)]) -> Self {
        let mut sequence = Sequence::default();
        let mut onwards = Leg::default();
        for &(spot, leg) in stops.iter().rev() {
            sequence.push(spot, std::mem::replace(&mut onwards, leg));
        }
        sequence.push(NOWHERE, onwards);
        let mut plan = Self {
            chart,
            flood: Flood::default(),
            effort: Effort::IN_CLUTTER,
            unchecked_stops: Vec::new(),
            sequence,
            robot,
            watchers: Vec::new(),
            spare: 0,
        };
        plan.fit_chart();
        plan
    }

    pub fn fit_chart(&mut self) {
        self.chart.fit(&mut self.watchers, NOWHERE);
    }

    pub fn work(&self) -> i64 {
        self.flood.work + self.sequence.moved / MOVES_PER_UNIT
    }

    /// The robot's place.
    #[inline]
    pub fn top(&self) -> usize {
        self.sequence.len() - 1
    }

    #[inline]
    pub fn stop(&self, place: usize) -> Spot {
        if place == self.top() { self.robot } else { self.sequence.stop(place) }
    }

    #[inline]
    pub fn next_stop(&self) -> Spot {
        self.sequence.stop(self.top() - 1)
    }

    /// The leg that joins the places `index` and `index + 1`.
    #[inline]
    pub fn leg(&self, index: usize) -> Leg {
        self.sequence.leg(index)
    }

    #[inline]
    pub fn place(&self, spot: Spot) -> Option<usize> {
        match spot {
            NOWHERE => None,
            _ if spot == self.robot => Some(self.top()),
            _ => self.sequence.place(spot),
        }
    }

    /// The stop next to `spot` on the side of the robot or of home, with the leg there.
    #[inline]
    pub fn beside(&self, spot: Spot, towards_robot: bool) -> Option<(Spot, Leg)> {
        let (stop, leg) = self.sequence.beside(if spot == self.robot { NOWHERE } else { spot }, towards_robot)?;
        Some((if stop == NOWHERE { self.robot } else { stop }, leg))
    }

    /// The indices of the legs that end at `place`.
    #[inline]
    pub fn legs_at(&self, place: usize) -> Range<usize> {
        place.saturating_sub(1)..self.top().min(place + 1)
    }

    /// The leg between two free spots. It takes no more steps than `known`, which stands in beyond the horizon.
    pub fn measure(&mut self, from: Spot, to: Spot, known: Leg) -> Leg {
        if from == to || self.chart.neighbours(from).contains(&to) {
            return Leg::sure((from != to).into());
        }
        self.flood.begin(&self.chart, from, true);
        let Some(cost) = self.flood.reach(&self.chart, to, i32::MAX, self.effort.horizon) else { return known };
        let steps = watch(&mut self.watchers, &self.chart, &self.flood, to);
        Leg { cost, steps: steps.unwrap_or_else(|| self.sure_steps(from, to, known.steps)).min(known.steps) }
    }

    /// The same for a spot that a hopeful `flood` has reached, where some way of `known_steps` exists.
    pub fn measure_along(&mut self, flood: &Flood, to: Spot, known_steps: i32) -> Option<Leg> {
        let steps = watch(&mut self.watchers, &self.chart, flood, to);
        let steps = steps.unwrap_or_else(|| self.sure_steps(flood.reached()[0].spot, to, known_steps));
        Some(Leg { cost: flood.cost(to)?, steps })
    }

    /// The steps of a way over known cells, at most `known`.
    fn sure_steps(&mut self, from: Spot, to: Spot, known: i32) -> i32 {
        let chart = &self.chart;
        let is_shared = |&spot: &Spot| chart.knows(spot).is_free() && chart.neighbours(to).contains(&spot);
        if chart.neighbours(from).iter().any(is_shared) {
            return 2;
        }
        // Among clutter sure steps only guard the bound, so while that is far off a rough figure will do.
        if chart.tolls.is_cluttered && i64::from(known) * SPARE_FOR_ROUGH_STEPS <= self.spare {
            return known;
        }
        self.flood.begin(chart, from, false);
        self.flood.reach(chart, to, i32::MAX, self.effort.horizon).map_or(known, |cost| cost / STEP + 1)
    }

    fn set_leg(&mut self, index: usize, leg: Leg) {
        self.spare += i64::from(self.leg(index).steps - leg.steps);
        self.sequence.set_leg(index, leg);
    }

    /// Brings a leg up to date with the chart, and has it checked again if it has become dearer.
    fn remeasure(&mut self, index: usize) {
        let old = self.leg(index);
        let leg = self.measure(self.stop(index + 1), self.stop(index), Leg::sure(old.steps));
        self.set_leg(index, leg);
        if leg.cost > old.cost {
            self.unchecked_stops.push(self.stop(index));
        }
    }

    /// Brings the first `count` legs up to date and has them checked again.
    pub fn review(&mut self, count: usize) {
        for index in self.top().saturating_sub(count)..self.top() {
            if self.leg(index).cost > 0 {
                self.remeasure(index);
                self.unchecked_stops.push(self.stop(index));
            }
        }
    }

    /// Measures again what hoped to cross `spot`, now that it is sensed.
    pub fn settle_hopes(&mut self, spot: Spot) {
        let Some(place) = self.place(self.watchers[spot as usize]) else { return };
        for index in self.legs_at(place) {
            if self.leg(index).is_hopeful() {
                self.remeasure(index);
            }
        }
    }

    /// Makes a cell that is not on the plan, `steps` from the robot, the next stop.
    pub fn put_first(&mut self, spot: Spot, steps: i32) {
        let next = self.next_stop();
        let there = Leg::sure(steps);
        let old = self.sequence.pop();
        let onwards = self.measure(spot, next, there.then(old));
        self.sequence.push(spot, onwards);
        self.sequence.push(NOWHERE, there);
        // One more known cell allows two more steps.
        self.spare += i64::from(2 + old.steps - steps - onwards.steps);
        self.unchecked_stops.push(spot);
    }

    /// Drops a stop between the two ends.
    pub fn remove(&mut self, place: usize) {
        let through = self.leg(place - 1).then(self.leg(place));
        let join = self.measure(self.stop(place + 1), self.stop(place - 1), through);
        let rest = Piece { join, entry: place + 1, exit: self.top() };
        self.rearrange(place, &[rest, Piece { join, entry: place, exit: place }], (join.steps - through.steps).into());
        self.sequence.pop();
        self.unchecked_stops.push(self.stop(place));
    }

    /// Forgets the steps that a change outside the rules has added. A walk that others began has no bound anyway.
    pub fn write_off_debt(&mut self) {
        self.spare = self.spare.max(0);
    }

    /// Whether the plan may get longer by so many sure steps. Without holes there is only one way round, so giving up
    /// a sure way for a hope could cost the whole room twice.
    pub fn affords(&self, steps: i64) -> bool {
        let Chart { holes, tolls, .. } = &self.chart;
        steps <= self.spare && (holes.has_found || steps <= tolls.tariff().stake_without_holes)
    }

    /// See [`Sequence::rearrange`]. The new order takes `extra_steps` more sure steps than the old.
    pub fn rearrange(&mut self, kept: usize, pieces: &[Piece], extra_steps: i64) {
        self.spare -= extra_steps;
        self.sequence.rearrange(kept, pieces);
    }

    /// The robot steps to `spot` on a shortest way to the next stop, which is then `steps_left` away.
    pub fn advance(&mut self, spot: Spot, steps_left: i32) {
        self.spare += i64::from(self.sequence.pop().steps - 1 - steps_left);
        let has_arrived = steps_left == 0 && self.sequence.len() > 1;
        let onwards = if has_arrived { self.sequence.pop() } else { Leg::sure(steps_left) };
        self.sequence.push(NOWHERE, onwards);
        self.robot = spot;
        if let Some(passed) = self.sequence.place(spot).filter(|&place| place > 0) {
            self.remove(passed);
        }
        debug_assert!(self.spare >= 0);
    }
}
