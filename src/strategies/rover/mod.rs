//! Rover, Gridrover's own strategy: keep a plan through every sensed cell and home, and mend it after each reading.
//!
//! New cells go to the front of the plan, and a local search then looks for a cheaper order. The plan may hope to
//! cross unknown cells, at a toll that Rover learns from the room so far. It takes at most 2C − 2 steps on any
//! lattice and from any start; [`plan`] has the proof. `docs/rover.md` tells the rest.
//!
//! ```
//! use gridrover::{Lattice, Room, explore, strategy};
//!
//! let room = Room::from_text(">.......\n........\n........", Lattice::Square)?;
//! assert_eq!(explore(&room, &mut *strategy("rover", Lattice::Square)?)?.steps(), 24);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod budget;
mod chart;
mod errand;
mod flood;
mod forecast;
mod holes;
mod improve;
mod leg;
mod outings;
mod plan;
mod sequence;
mod site;
mod surcharges;
mod swap;
mod takeover;
#[cfg(test)]
mod tests;
mod tolls;

use budget::Budget;
use chart::{Chart, NOWHERE, Spot};
use improve::Improver;
use leg::Leg;
pub use outings::BATTERY_RULES;
use plan::Plan;
use surcharges::Surcharges;

use super::{Entry, bound};
use crate::explore::{Knowledge, Move, Note, Robot, Router, Rule, Strategy};
use crate::grid::{Dir, Hand, Lattice};
use crate::i18n::{Phrase, phrase};

const DISCOVER: Rule = Rule::routine("rover-discover");
const REPLAN: Rule = Rule::routine("rover-replan");
const FOLLOW: Rule = Rule::routine("rover-follow");
const CROSS: Rule = Rule::event("rover-cross");

pub const ROVER: Entry = Entry {
    id: "rover",
    lattices: &Lattice::ALL,
    rules: &[&DISCOVER, &REPLAN, &FOLLOW, &CROSS, &Rule::GO_HOME],
    bound: |room, _| Ok(bound::twice_round(room)),
    start: |hand| Box::new(outings::Outings::new(hand)),
};

struct Rover {
    hand: Hand,
    /// Made at the first move, when the lattice is known.
    plan: Option<Plan>,
    improver: Improver,
    budget: Budget,
    router: Router,
    /// To the next stop, last move first.
    route: Vec<Dir>,
    rule: &'static Rule,
}

/// The robot's neighbours, beginning at its hand.
fn sweep(chart: &Chart, robot: &Robot) -> [Spot; 6] {
    let lattice = robot.lattice();
    let here = robot.position();
    let mut spots = [NOWHERE; 6];
    for (spot, dir) in spots.iter_mut().zip(lattice.sweep(here, robot.heading(), chart.hand)) {
        *spot = chart.spot(lattice.step(here, dir));
    }
    spots
}

impl Rover {
    fn new(hand: Hand, budget: Budget) -> Self {
        let improver = Improver::default();
        let router = Router::new(hand);
        Self { hand, plan: None, improver, budget, router, route: Vec::new(), rule: &FOLLOW }
    }

    fn first_plan(&mut self, robot: &Robot) -> Option<Plan> {
        let mut chart = Chart::new(robot.lattice(), self.hand);
        if robot.steps() == 0 {
            let home = chart.add(robot.home());
            let mut plan = Plan::new(chart, home, &[(home, Leg::sure(0))]);
            self.rule = absorb_reading(&mut plan, robot, &mut self.improver, &self.budget);
            return Some(plan);
        }
        let mut plan = takeover::greedy_plan(chart, robot)?;
        let closest = plan.next_stop();
        let steps = plan.leg(plan.top() - 1).steps;
        let surcharges = Surcharges::new(&plan.chart, robot, &sweep(&plan.chart, robot), &[]);
        self.improver.run(&mut plan, &surcharges);
        // A hint is a fresh Rover for each move. Two of them could send a player to and fro for ever, unless each
        // heads for a closest cell.
        if plan.leg(plan.top() - 1).steps > steps {
            plan.remove(plan.place(closest)?);
            plan.put_first(closest, steps);
            plan.write_off_debt();
        }
        Some(plan)
    }

    /// Finds the way to the next stop.
    fn set_off(&mut self, robot: &Robot) -> Option<Note> {
        let plan = self.plan.as_ref()?;
        let goal = plan.chart.cell(plan.next_stop());
        let is_free = |cell| robot.knows(cell).is_free();
        self.router.between(robot.lattice(), [robot.position(), goal], is_free, &mut self.route);
        let is_far = self.route.len() > 1;
        if plan.top() == 1 {
            self.rule = &Rule::GO_HOME;
        } else if is_far {
            self.rule = &CROSS;
        }
        is_far.then_some(Note::Target(goal))
    }
}

/// On a first visit: puts the new cells on the plan and improves it. Returns the rule that chose the next stop.
fn absorb_reading(plan: &mut Plan, robot: &Robot, improver: &mut Improver, budget: &Budget) -> &'static Rule {
    let here = plan.stop(plan.top());
    plan.effort = budget.effort(improver.work(plan), &plan.chart);
    plan.chart.margin = plan.effort.margin;
    plan.chart.learn(robot, here);
    let around = sweep(&plan.chart, robot);
    let news = around.map(|spot| Some(spot).filter(|&spot| plan.chart.knows(spot) == Knowledge::Unknown));
    for spot in news.into_iter().flatten() {
        plan.chart.learn(robot, spot);
    }
    plan.chart.digest(robot);
    plan.fit_chart();
    let mut rule = &FOLLOW;
    for spot in news.into_iter().flatten().rev() {
        if plan.chart.knows(spot).is_free() {
            plan.put_first(spot, 1);
            rule = &DISCOVER;
        }
    }
    news.into_iter().flatten().for_each(|spot| plan.settle_hopes(spot));
    // Where there is no choice there is no search.
    if plan.effort.chains == 0 {
        plan.unchecked_stops.clear();
        return rule;
    }
    plan.unchecked_stops.push(here);
    let expected = plan.next_stop();
    let surcharges = Surcharges::new(&plan.chart, robot, &around, &news);
    improver.run(plan, &surcharges);
    // A wasted step cannot be taken back, so it is worth a second look.
    if plan.effort.review > 0 && plan.leg(plan.top() - 1).steps > 1 {
        plan.review(plan.effort.review);
        improver.run(plan, &surcharges);
    }
    if plan.next_stop() == expected { rule } else { &REPLAN }
}

impl Strategy for Rover {
    fn decide(&mut self, robot: &Robot) -> Result<Move, Phrase> {
        if let Some(plan) = &self.plan {
            self.budget.earn(robot.is_on_new_cell(), &plan.chart);
        }
        match &mut self.plan {
            None => self.plan = self.first_plan(robot),
            Some(plan) if robot.is_on_new_cell() => {
                self.route.clear();
                self.rule = absorb_reading(plan, robot, &mut self.improver, &self.budget);
            }
            Some(_) => {}
        }
        let target = self.route.is_empty().then(|| self.set_off(robot)).flatten();
        let (plan, dir) = self.plan.as_mut().zip(self.route.pop()).ok_or_else(|| phrase!("walk-no-route"))?;
        plan.advance(plan.chart.spot(robot.lattice().step(robot.position(), dir)), self.route.len() as i32);
        Ok(target.into_iter().fold(Move::by(self.rule, dir), Move::noting))
    }
}
