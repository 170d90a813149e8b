//! Rover, Gridrover's own strategy: keep a plan through every sensed cell and home, and mend it after each reading.
//!
//! New cells go to the front of the plan, and a local search then looks for a cheaper order. The plan may cross unknown
//! cells, at a cost that Rover estimates from the room so far. It takes at most 2C − 2 steps on any lattice and from
//! any start; [`plan`] has the proof. `docs/rover.md` tells the rest.
//!
//! ```
//! use gridrover::{Lattice, Room, explore, strategy};
//!
//! let room = Room::from_text(">.......\n........\n........", Lattice::Square)?;
//! assert_eq!(explore(&room, &mut *strategy("rover", Lattice::Square)?)?.steps(), 24);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod battery;
mod budget;
mod costs;
mod features;
mod flood;
mod forecast;
mod graph;
mod holes;
mod k_opt;
mod leg;
mod local_search;
mod penalties;
mod plan;
mod sequence;
mod takeover;
#[cfg(test)]
mod tests;
mod way_home;

pub use battery::BATTERY_RULES;
use budget::Budget;
use graph::{MapGraph, NO_NODE, NodeId};
use leg::Leg;
use local_search::LocalSearch;
use penalties::Penalties;
use plan::TourPlan;

use super::{StrategyInfo, bound};
use crate::explore::{Knowledge, Move, Note, Robot, Router, Rule, Strategy};
use crate::grid::{Dir, Hand, Lattice};
use crate::i18n::{Phrase, phrase};

const DISCOVER: Rule = Rule::routine("rover-discover");
const REPLAN: Rule = Rule::routine("rover-replan");
const FOLLOW: Rule = Rule::routine("rover-follow");
const CROSS: Rule = Rule::event("rover-cross");

pub const ROVER: StrategyInfo = StrategyInfo {
    id: "rover",
    lattices: &Lattice::ALL,
    rules: &[&DISCOVER, &REPLAN, &FOLLOW, &CROSS, &Rule::GO_HOME],
    bound: |room, _| Ok(bound::twice_round(room)),
    start: |hand| Box::new(battery::BatteryRover::new(hand)),
};

struct Rover {
    hand: Hand,
    /// Made at the first move, when the lattice is known.
    plan: Option<TourPlan>,
    local_search: LocalSearch,
    budget: Budget,
    router: Router,
    /// To the next stop, last move first.
    route: Vec<Dir>,
    rule: &'static Rule,
}

/// The robot's neighbours, beginning at its hand.
fn sweep(graph: &MapGraph, robot: &Robot) -> [NodeId; 6] {
    let mut nodes = [NO_NODE; 6];
    for (node, dir) in nodes.iter_mut().zip(robot.sweep(graph.hand)) {
        *node = graph.node(robot.beside(dir));
    }
    nodes
}

impl Rover {
    fn new(hand: Hand, budget: Budget) -> Self {
        let local_search = LocalSearch::default();
        let router = Router::new(hand);
        Self { hand, plan: None, local_search, budget, router, route: Vec::new(), rule: &FOLLOW }
    }

    fn first_plan(&mut self, robot: &Robot) -> Option<TourPlan> {
        let mut graph = MapGraph::new(robot.lattice(), self.hand);
        if robot.steps() == 0 {
            let home = graph.add(robot.home());
            let mut plan = TourPlan::new(graph, home, &[(home, Leg::known(0))]);
            self.rule = absorb_reading(&mut plan, robot, &mut self.local_search, &self.budget);
            return Some(plan);
        }
        let mut plan = takeover::greedy_plan(graph, robot)?;
        let closest = plan.next_stop();
        let steps = plan.steps_to_next_stop();
        let penalties = Penalties::new(&plan.graph, robot, &sweep(&plan.graph, robot), &[]);
        self.local_search.run(&mut plan, &penalties);
        // Each hint comes from a fresh Rover. Unless each heads for a closest cell, successive hints could send a
        // player to and fro for ever.
        if plan.steps_to_next_stop() > steps {
            plan.remove(plan.place(closest)?);
            plan.put_first(closest, steps);
            plan.clamp_slack();
        }
        Some(plan)
    }

    /// Finds the route to the next stop. Returns that stop as a note, unless it is next door.
    fn set_off(&mut self, robot: &Robot) -> Option<Note> {
        let plan = self.plan.as_ref()?;
        let goal = plan.graph.cell(plan.next_stop());
        let is_free = |cell| robot.knows(cell).is_free();
        self.router.between(robot.lattice(), [robot.position(), goal], is_free, &mut self.route);
        let is_far = self.route.len() > 1;
        if plan.robot_place() == 1 {
            self.rule = &Rule::GO_HOME;
        } else if is_far {
            self.rule = &CROSS;
        }
        is_far.then_some(Note::Target(goal))
    }
}

/// On a first visit: puts the new cells on the plan and improves it. Returns the rule that chose the next stop.
fn absorb_reading(plan: &mut TourPlan, robot: &Robot, search: &mut LocalSearch, budget: &Budget) -> &'static Rule {
    let here = plan.stop(plan.robot_place());
    plan.effort = budget.effort(search.work(plan), &plan.graph);
    plan.graph.margin = plan.effort.margin;
    plan.graph.learn(robot, here);
    let around = sweep(&plan.graph, robot);
    let just_sensed = around.map(|node| Some(node).filter(|&node| plan.graph.knows(node) == Knowledge::Unknown));
    for node in just_sensed.into_iter().flatten() {
        plan.graph.learn(robot, node);
    }
    plan.graph.update_costs(robot);
    plan.grow_tables();
    let mut rule = &FOLLOW;
    for node in just_sensed.into_iter().flatten().rev() {
        if plan.graph.knows(node).is_free() {
            plan.put_first(node, 1);
            rule = &DISCOVER;
        }
    }
    just_sensed.into_iter().flatten().for_each(|node| plan.remeasure_legs_across(node));
    // In a tree, all depth-first orders are equally short.
    if plan.effort.chains == 0 {
        plan.unchecked_stops.clear();
        return rule;
    }
    plan.unchecked_stops.push(here);
    let expected = plan.next_stop();
    let penalties = Penalties::new(&plan.graph, robot, &around, &just_sensed);
    search.run(plan, &penalties);
    // A wasted step cannot be taken back, so it is worth a second look.
    if plan.effort.reviewed_legs > 0 && plan.steps_to_next_stop() > 1 {
        plan.review(plan.effort.reviewed_legs);
        search.run(plan, &penalties);
    }
    if plan.next_stop() == expected { rule } else { &REPLAN }
}

impl Strategy for Rover {
    fn decide(&mut self, robot: &Robot) -> Result<Move, Phrase> {
        if let Some(plan) = &self.plan {
            self.budget.earn(robot.is_on_new_cell(), &plan.graph);
        }
        match &mut self.plan {
            None => self.plan = self.first_plan(robot),
            Some(plan) if robot.is_on_new_cell() => {
                self.route.clear();
                self.rule = absorb_reading(plan, robot, &mut self.local_search, &self.budget);
            }
            Some(_) => {}
        }
        let target = self.route.is_empty().then(|| self.set_off(robot)).flatten();
        let (plan, dir) = self.plan.as_mut().zip(self.route.pop()).ok_or_else(|| phrase!("walk-no-route"))?;
        plan.advance(plan.graph.node(robot.beside(dir)), self.route.len() as i32);
        Ok(target.into_iter().fold(Move::by(self.rule, dir), Move::noting))
    }
}
