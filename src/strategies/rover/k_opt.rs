//! A k-opt move: cut some legs of the plan, and join the stretches between them in another order.

use super::flood::Flood;
use super::graph::NodeId;
use super::leg::Leg;
use super::penalties::Penalties;
use super::plan::TourPlan;
use super::sequence::Stretch;

/// One end of a cut leg: `2 * leg` is the end towards home, and `2 * leg + 1` the one towards the robot.
pub type LegEnd = usize;

#[inline]
pub const fn place_of(end: LegEnd) -> usize {
    end.div_ceil(2)
}

#[derive(Default)]
pub struct KOptMove {
    /// Every end with the one that it is joined to, in the order of the plan.
    ends: Vec<(LegEnd, LegEnd)>,
    /// In their new order, from the lowest cut to the robot.
    stretches: Vec<Stretch>,
}

impl KOptMove {
    /// Takes the pairs of ends to join. Returns whether they make a single walk, with no separate loop.
    pub fn propose(&mut self, robot_place: usize, joins: impl Iterator<Item = [LegEnd; 2]>) -> bool {
        self.ends.clear();
        joins.for_each(|[a, b]| self.ends.extend([(a, b), (b, a)]));
        self.ends.sort_unstable();
        self.stretches.clear();
        let mut exit = 0;
        loop {
            let entry = self.ends.partition_point(|&(end, _)| end < self.ends[exit].1);
            let stretch = Stretch { join: Leg::IMPOSSIBLE, entry: place_of(self.ends[entry].0), exit: robot_place };
            if entry == self.ends.len() - 1 {
                self.stretches.push(stretch);
                return 2 * self.stretches.len() == self.ends.len();
            }
            exit = if entry % 2 == 1 { entry + 1 } else { entry - 1 };
            self.stretches.push(Stretch { exit: place_of(self.ends[exit].0), ..stretch });
        }
    }

    /// Measures the proposed joins, and makes the change if it is cheaper and its extra steps are allowed. The
    /// `closing` flood has already found the join from its origin to `goal`.
    pub fn apply(&mut self, plan: &mut TourPlan, penalties: &Penalties, closing: &Flood, goal: NodeId) -> bool {
        let low = place_of(self.ends[0].0);
        let anchor = closing.reached()[0].node;
        let mut gain = 0;
        let mut cut_steps = 0;
        let mut joined_steps = 0;
        let mut last = None;
        let mut from = low;
        for (index, (stretch, &(cut, _))) in self.stretches.iter_mut().zip(self.ends.iter().step_by(2)).enumerate() {
            gain += i64::from(penalties.leg_cost(plan, cut / 2) - penalties.penalty(plan, from, stretch.entry));
            cut_steps += i64::from(plan.leg(cut / 2).steps);
            let stops = [plan.stop(from), plan.stop(stretch.entry)];
            from = stretch.exit;
            if last.is_none() && (stops == [anchor, goal] || stops == [goal, anchor]) {
                last = Some(index);
                continue;
            }
            stretch.join = plan.measure(stops[0], stops[1], Leg::IMPOSSIBLE);
            gain -= i64::from(stretch.join.cost);
            joined_steps += i64::from(stretch.join.steps);
        }
        // The chain's other legs, cut or joined, form a known way between the ends of the last join.
        let round_the_chain = i32::try_from(cut_steps + joined_steps).ok();
        let Some((last, steps)) = last.zip(round_the_chain) else { return false };
        let Some(join) = plan.measure_along(closing, goal, steps) else { return false };
        self.stretches[last].join = join;
        gain -= i64::from(join.cost);
        let extra_steps = joined_steps + i64::from(join.steps) - cut_steps;
        if gain <= extra_steps.max(0) * plan.graph.costs.params().gain_per_extra_step
            || !plan.allows_extra_steps(extra_steps)
        {
            return false;
        }
        for &(end, _) in &self.ends {
            plan.unchecked_stops.push(plan.stop(place_of(end)));
        }
        plan.rearrange(low + 1, &self.stretches, extra_steps);
        true
    }
}
