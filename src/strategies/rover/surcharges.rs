//! Which first move Rover prefers among plans that cost about the same.

use super::chart::{Chart, NOWHERE, Spot};
use super::plan::Plan;
use super::site::{Class, Site};
use crate::explore::{Knowledge, Robot};

/// For each rank further from the hand.
const PER_RANK: f32 = 4.0;
/// For each way on (Warnsdorff's rule). An unknown one counts by its chance of being free.
const PER_UNVISITED_NEIGHBOUR: f32 = 13.0;
const PER_UNKNOWN_NEIGHBOUR: f32 = 6.0;
/// For a cell that is tied to other waiting cells, and so can be left for later.
const FOR_COMPANY: f32 = 19.5;
/// For each cell that it touches. They keep the visited part compact.
const PER_VISITED_TOUCHED: f32 = -2.5;
const PER_UNKNOWN_TOUCHED: f32 = 5.5;
/// For a cell that has waited since an earlier reading, and so is part of a lane.
const FOR_LANE: f32 = 5.0;
/// For a gap in a row or column that is mostly wall. A door that is put off may be passed just once, from behind.
const FOR_DOOR: f32 = 12.0;
/// For a first stop that is not next door. Cells that are not sensed yet may make the waste needless.
const FOR_WASTE_NOW: i32 = 28;

/// Extra costs on the robot's own leg. In the open there are none: they would eat the lane that leads home.
#[derive(Default)]
pub struct Surcharges {
    next_door: [(Spot, i32); 6],
    elsewhere: i32,
}

/// What speaks against entering `spot` now.
fn reluctance(chart: &Chart, robot: &Robot, spot: Spot) -> f32 {
    let risk = |site| chart.forecast.risk(chart.forecast.kind(site));
    let cell = chart.cell(spot);
    let mut sum = FOR_DOOR * risk(Site::new(cell, Class::FRINGE));
    let mut has_company = false;
    for &next in chart.neighbours(spot) {
        match chart.knows(next) {
            Knowledge::Unvisited => {
                sum += PER_UNVISITED_NEIGHBOUR;
                has_company = true;
            }
            Knowledge::Unknown => sum += PER_UNKNOWN_NEIGHBOUR * (1.0 - risk(chart.site(next))),
            Knowledge::Visited | Knowledge::Blocked => {}
        }
    }
    let touched = chart.lattice.ring(cell).map(|other| match robot.knows(other) {
        Knowledge::Visited => PER_VISITED_TOUCHED,
        Knowledge::Unknown => PER_UNKNOWN_TOUCHED,
        Knowledge::Unvisited | Knowledge::Blocked => 0.0,
    });
    sum + touched.sum::<f32>() + if has_company { FOR_COMPANY } else { 0.0 }
}

impl Surcharges {
    /// For a robot whose neighbours are `sweep`, of which it has just sensed the `news`.
    pub fn new(chart: &Chart, robot: &Robot, sweep: &[Spot], news: &[Option<Spot>]) -> Self {
        if !chart.tolls.is_cluttered {
            return Self::default();
        }
        let waiting = || sweep.iter().copied().filter(|&spot| chart.knows(spot) == Knowledge::Unvisited);
        let has_choice = waiting().nth(1).is_some();
        let mut next_door = [(NOWHERE, i32::MAX); 6];
        for (rank, spot) in waiting().enumerate() {
            let for_lane = if news.contains(&Some(spot)) { 0.0 } else { FOR_LANE };
            let charge =
                if has_choice { rank as f32 * PER_RANK + for_lane + reluctance(chart, robot, spot) } else { 0.0 };
            next_door[rank] = (spot, charge as i32);
        }
        let least = next_door.iter().map(|&(_, charge)| charge).min().unwrap_or(0);
        let next_door = next_door.map(|(spot, charge)| (spot, charge.saturating_sub(least)));
        Self { next_door, elsewhere: FOR_WASTE_NOW }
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
