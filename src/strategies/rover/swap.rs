//! One change to the plan: cut some legs, and join the pieces in another order.

use super::chart::Spot;
use super::flood::Flood;
use super::leg::Leg;
use super::plan::Plan;
use super::sequence::Piece;
use super::surcharges::Surcharges;

/// One end of a cut leg: `2 * leg` is the end towards home, and `2 * leg + 1` the one towards the robot.
pub type End = usize;

#[inline]
pub const fn place_of(end: End) -> usize {
    end.div_ceil(2)
}

#[derive(Default)]
pub struct Swap {
    /// Every end with the one that it is joined to, in the order of the plan.
    ends: Vec<(End, End)>,
    /// In their new order, from the lowest cut to the robot.
    pieces: Vec<Piece>,
}

impl Swap {
    /// Takes the pairs of ends to join in a plan up to `top`, and says whether they make one walk with no loop left over.
    pub fn propose(&mut self, top: usize, joins: impl Iterator<Item = [End; 2]>) -> bool {
        self.ends.clear();
        joins.for_each(|[a, b]| self.ends.extend([(a, b), (b, a)]));
        self.ends.sort_unstable();
        self.pieces.clear();
        let mut exit = 0;
        loop {
            let entry = self.ends.partition_point(|&(end, _)| end < self.ends[exit].1);
            let piece = Piece { join: Leg::IMPOSSIBLE, entry: place_of(self.ends[entry].0), exit: top };
            if entry == self.ends.len() - 1 {
                self.pieces.push(piece);
                return 2 * self.pieces.len() == self.ends.len();
            }
            exit = if entry % 2 == 1 { entry + 1 } else { entry - 1 };
            self.pieces.push(Piece { exit: place_of(self.ends[exit].0), ..piece });
        }
    }

    /// Makes the proposed change if, measured in full, it is cheaper and the plan can afford its sure steps. The
    /// `closing` flood has found the join from its origin to `goal`.
    pub fn apply(&mut self, plan: &mut Plan, surcharges: &Surcharges, closing: &Flood, goal: Spot) -> bool {
        let low = place_of(self.ends[0].0);
        let anchor = closing.reached()[0].spot;
        let mut gain = 0;
        let mut cut_steps = 0;
        let mut joined_steps = 0;
        let mut last = None;
        let mut from = low;
        for (index, (piece, &(cut, _))) in self.pieces.iter_mut().zip(self.ends.iter().step_by(2)).enumerate() {
            gain += i64::from(surcharges.price(plan, cut / 2) - surcharges.charge(plan, from, piece.entry));
            cut_steps += i64::from(plan.leg(cut / 2).steps);
            let stops = [plan.stop(from), plan.stop(piece.entry)];
            from = piece.exit;
            if last.is_none() && (stops == [anchor, goal] || stops == [goal, anchor]) {
                last = Some(index);
                continue;
            }
            piece.join = plan.measure(stops[0], stops[1], Leg::IMPOSSIBLE);
            gain -= i64::from(piece.join.cost);
            joined_steps += i64::from(piece.join.steps);
        }
        // The other legs of the chain, cut or joined, are a sure way between the ends of the last join.
        let round_the_chain = i32::try_from(cut_steps + joined_steps).ok();
        let Some((last, steps)) = last.zip(round_the_chain) else { return false };
        let Some(join) = plan.measure_along(closing, goal, steps) else { return false };
        self.pieces[last].join = join;
        gain -= i64::from(join.cost);
        let extra_steps = joined_steps + i64::from(join.steps) - cut_steps;
        if gain <= extra_steps.max(0) * plan.chart.tolls.tariff().premium || !plan.affords(extra_steps) {
            return false;
        }
        for &(end, _) in &self.ends {
            plan.unchecked_stops.push(plan.stop(place_of(end)));
        }
        plan.rearrange(low + 1, &self.pieces, extra_steps);
        true
    }
}
