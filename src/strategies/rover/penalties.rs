//! Which first move Rover prefers among plans that cost about the same.

use super::features::{CellClass, Features};
use super::graph::{MapGraph, NO_NODE, NodeId};
use super::plan::TourPlan;
use crate::explore::{Knowledge, Robot};

/// For each unvisited neighbour that comes before it, counting from the robot's hand.
const PER_RANK: f32 = 4.0;
/// For each way onwards from the cell (Warnsdorff's rule). An unknown one counts by its chance of being free.
const PER_UNVISITED_NEIGHBOUR: f32 = 13.0;
const PER_UNKNOWN_NEIGHBOUR: f32 = 6.0;
/// A cell with an unvisited neighbour can be visited later, together with that one.
const FOR_ANY_UNVISITED_NEIGHBOUR: f32 = 19.5;
/// For each cell that shares a side or a corner with it. These keep the visited area compact.
const PER_VISITED_TOUCHED: f32 = -2.5;
const PER_UNKNOWN_TOUCHED: f32 = 5.5;
/// A cell that was passed by earlier is probably part of a lane kept for the way home.
const FOR_OLDER_CELL: f32 = 5.0;
/// For a gap in a row or column that is mostly wall. A door that is put off may be passed just once, from behind.
const FOR_DOOR: f32 = 12.0;
/// For a first stop that is not next door. Cells that are sensed later may offer a way there that wastes nothing.
const FOR_DISTANT_STOP: i32 = 28;

/// Extra costs on the plan's first leg. There are none in the open, where they would lure the robot into the lane that
/// it keeps for the way home.
#[derive(Default)]
pub struct Penalties {
    next_door: [(NodeId, i32); 6],
    elsewhere: i32,
}

fn entry_penalty(graph: &MapGraph, robot: &Robot, node: NodeId) -> f32 {
    let risk = |features| graph.forecast.risk(graph.forecast.group(features));
    let cell = graph.cell(node);
    let mut sum = FOR_DOOR * risk(Features::new(cell, CellClass::FRINGE));
    let mut has_unvisited = false;
    for &next in graph.neighbours(node) {
        match graph.knows(next) {
            Knowledge::Unvisited => {
                sum += PER_UNVISITED_NEIGHBOUR;
                has_unvisited = true;
            }
            Knowledge::Unknown => sum += PER_UNKNOWN_NEIGHBOUR * (1.0 - risk(graph.features(next))),
            Knowledge::Visited | Knowledge::Blocked => {}
        }
    }
    let touched = graph.lattice.ring(cell).map(|other| match robot.knows(other) {
        Knowledge::Visited => PER_VISITED_TOUCHED,
        Knowledge::Unknown => PER_UNKNOWN_TOUCHED,
        Knowledge::Unvisited | Knowledge::Blocked => 0.0,
    });
    sum + touched.sum::<f32>() + if has_unvisited { FOR_ANY_UNVISITED_NEIGHBOUR } else { 0.0 }
}

impl Penalties {
    /// `sweep` lists the robot's neighbours, beginning at its hand.
    pub fn new(graph: &MapGraph, robot: &Robot, sweep: &[NodeId], just_sensed: &[Option<NodeId>]) -> Self {
        if !graph.costs.is_cluttered {
            return Self::default();
        }
        let waiting = || sweep.iter().copied().filter(|&node| graph.knows(node) == Knowledge::Unvisited);
        let has_choice = waiting().nth(1).is_some();
        let mut next_door = [(NO_NODE, i32::MAX); 6];
        for (rank, node) in waiting().enumerate() {
            let for_age = if just_sensed.contains(&Some(node)) { 0.0 } else { FOR_OLDER_CELL };
            let penalty =
                if has_choice { rank as f32 * PER_RANK + for_age + entry_penalty(graph, robot, node) } else { 0.0 };
            next_door[rank] = (node, penalty as i32);
        }
        let least = next_door.iter().map(|&(_, penalty)| penalty).min().unwrap_or(0);
        let next_door = next_door.map(|(node, penalty)| (node, penalty.saturating_sub(least)));
        Self { next_door, elsewhere: FOR_DISTANT_STOP }
    }

    /// The penalty on a leg between two places: 0 unless one of them is the robot's.
    #[inline]
    pub fn penalty(&self, plan: &TourPlan, a: usize, b: usize) -> i32 {
        if a.max(b) != plan.robot_place() {
            return 0;
        }
        let first = plan.stop(a.min(b));
        self.next_door.iter().find(|&&(node, _)| node == first).map_or(self.elsewhere, |&(_, penalty)| penalty)
    }

    /// The cost of a leg of the plan, penalty included.
    #[inline]
    pub fn leg_cost(&self, plan: &TourPlan, leg: usize) -> i32 {
        plan.leg(leg).cost + self.penalty(plan, leg, leg + 1)
    }
}
