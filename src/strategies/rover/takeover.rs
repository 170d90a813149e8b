//! A first plan for a robot that is in the middle of somebody else's walk.

use super::chart::{Chart, Spot};
use super::flood::Flood;
use super::leg::{Leg, STEP};
use super::plan::Plan;
use crate::explore::{Knowledge, Robot};

/// The legs after the robot that the local search looks at first.
const REVIEWED_LEGS: usize = 64;

/// Charts all that the robot knows, spreading out from `home`.
fn survey(chart: &mut Chart, robot: &Robot, home: Spot) {
    let mut pending = vec![home];
    while let Some(spot) = pending.pop() {
        if chart.learn(robot, spot) && chart.knows(spot).is_free() {
            pending.extend(chart.neighbours(spot));
        }
    }
}

/// Floods known cells from `from` until it finds a goal, and returns it with the leg there.
fn closest(flood: &mut Flood, chart: &Chart, from: Spot, is_goal: impl Fn(Spot) -> bool) -> Option<(Spot, Leg)> {
    flood.begin(chart, from, false);
    let mut checked = 0;
    loop {
        if let Some(goal) = flood.reached()[checked..].iter().find(|reached| is_goal(reached.spot)) {
            return Some((goal.spot, Leg::sure(goal.cost / STEP + i32::from(goal.spot != from))));
        }
        checked = flood.reached().len();
        flood.spread(chart, i32::MAX).then_some(())?;
    }
}

/// The plan that always goes on to the closest unvisited cell.
pub fn greedy_plan(mut chart: Chart, robot: &Robot) -> Option<Plan> {
    let home = chart.add(robot.home());
    survey(&mut chart, robot, home);
    chart.digest(robot);
    let mut flood = Flood::default();
    let mut is_planned = Vec::new();
    chart.fit(&mut is_planned, false);
    let here = chart.spot(robot.position());
    let mut stops = Vec::new();
    for left in (0..=robot.unvisited_count()).rev() {
        let is_waiting = |spot| chart.knows(spot) == Knowledge::Unvisited && !is_planned[spot as usize];
        let is_goal = |spot| if left == 0 { spot == home } else { is_waiting(spot) };
        let from = stops.last().map_or(here, |&(stop, _)| stop);
        let (stop, leg) = closest(&mut flood, &chart, from, is_goal)?;
        is_planned[stop as usize] = true;
        stops.push((stop, leg));
    }
    let mut plan = Plan::new(chart, here, &stops);
    plan.review(REVIEWED_LEGS);
    Some(plan)
}
