//! A first plan for a robot that is in the middle of somebody else's walk.

use super::flood::{Flood, ReachedNode};
use super::graph::{MapGraph, NodeId};
use super::leg::{Leg, STEP_COST};
use super::plan::TourPlan;
use crate::explore::{Knowledge, Robot};

/// The local search starts from this many legs at the front of the plan.
const REVIEWED_LEGS: usize = 64;

/// Copies all that the robot knows into the graph, spreading out from `home`.
fn copy_map(graph: &mut MapGraph, robot: &Robot, home: NodeId) {
    let mut pending = vec![home];
    while let Some(node) = pending.pop() {
        if graph.learn(robot, node) && graph.knows(node).is_free() {
            pending.extend(graph.neighbours(node));
        }
    }
}

/// Floods known cells from `from` until it finds a goal.
fn closest(flood: &mut Flood, graph: &MapGraph, from: NodeId, is_goal: impl Fn(NodeId) -> bool) -> Option<ReachedNode> {
    flood.begin(graph, from, false);
    let mut checked = 0;
    loop {
        if let Some(goal) = flood.reached()[checked..].iter().find(|reached| is_goal(reached.node)) {
            return Some(*goal);
        }
        checked = flood.reached().len();
        flood.spread(graph, i32::MAX).then_some(())?;
    }
}

/// The plan that always goes on to the closest unvisited cell.
pub fn greedy_plan(mut graph: MapGraph, robot: &Robot) -> Option<TourPlan> {
    let home = graph.add(robot.home());
    copy_map(&mut graph, robot, home);
    graph.update_costs(robot);
    let mut flood = Flood::default();
    let mut is_planned = Vec::new();
    graph.grow_table(&mut is_planned, false);
    let here = graph.node(robot.position());
    let mut stops = Vec::new();
    for left in (0..=robot.unvisited_count()).rev() {
        let is_waiting = |node| graph.knows(node) == Knowledge::Unvisited && !is_planned[node as usize];
        let is_goal = |node| if left == 0 { node == home } else { is_waiting(node) };
        let from = stops.last().map_or(here, |&(stop, _)| stop);
        let ReachedNode { node: stop, cost, .. } = closest(&mut flood, &graph, from, is_goal)?;
        is_planned[stop as usize] = true;
        stops.push((stop, Leg::known(cost / STEP_COST + i32::from(stop != from))));
    }
    let mut plan = TourPlan::new(graph, here, &stops);
    plan.review(REVIEWED_LEGS);
    Some(plan)
}
