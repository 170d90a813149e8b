//! Which first move Rover prefers among plans that cost about the same.

use super::chart::{Chart, NOWHERE, Spot};
use super::plan::Plan;
use crate::explore::Knowledge;

/// For each way on from the first stop. Each rank further from the hand adds 1.
const PER_UNVISITED: i32 = 9;
const PER_UNKNOWN: i32 = 2;
/// For a first stop that is not next door.
const FOR_WASTE_NOW: i32 = 30;

/// Extra costs on the robot's own leg. In the open there are none: they would eat the lane that leads home.
#[derive(Default)]
pub struct Surcharges {
    next_door: [(Spot, i32); 6],
    elsewhere: i32,
}

impl Surcharges {
    /// Among clutter, the neighbour with the fewest ways on goes first (Warnsdorff's rule), then the one towards the
    /// hand. Waste is put off a little, since cells that are not sensed yet may make it needless.
    pub fn new(chart: &Chart, sweep: &[Spot]) -> Self {
        if !chart.forecast.is_cluttered() {
            return Self::default();
        }
        let way_on = |&spot: &Spot| match chart.knows(spot) {
            Knowledge::Unvisited => PER_UNVISITED,
            Knowledge::Unknown => PER_UNKNOWN,
            Knowledge::Visited | Knowledge::Blocked => 0,
        };
        let mut next_door = [(NOWHERE, i32::MAX); 6];
        for (rank, &spot) in sweep.iter().filter(|&&spot| chart.knows(spot) == Knowledge::Unvisited).enumerate() {
            next_door[rank] = (spot, rank as i32 + chart.neighbours(spot).iter().map(way_on).sum::<i32>());
        }
        let least = next_door.iter().map(|&(_, charge)| charge).min().unwrap_or(0);
        Self { next_door: next_door.map(|(spot, charge)| (spot, charge - least)), elsewhere: FOR_WASTE_NOW }
    }

    /// The surcharge on a leg between two places.
    #[inline]
    pub fn charge(&self, plan: &Plan, a: usize, b: usize) -> i32 {
        if a.max(b) != plan.top() {
            return 0;
        }
        let first = plan.stop(a.min(b));
        self.next_door.iter().find(|&&(spot, _)| spot == first).map_or(self.elsewhere, |&(_, charge)| charge)
    }

    /// The cost of a leg of the plan, with its surcharge.
    #[inline]
    pub fn price(&self, plan: &Plan, leg: usize) -> i32 {
        plan.leg(leg).cost + self.charge(plan, leg, leg + 1)
    }
}
