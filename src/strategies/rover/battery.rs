//! Rover with a battery: a new plan for each trip, and ways out and home that lead over new cells.

use super::Rover;
use super::budget::Budget;
use super::way_home::best_way_home;
use crate::explore::{BatteryState, Knowledge, Move, Note, Robot, Router, Rule, Strategy};
use crate::grid::{Cell, Dir, Hand};
use crate::i18n::{Phrase, phrase};
use crate::strategies::NEAREST;

const SET_OUT: Rule = Rule::event("rover-set-out");
const GLEAN: Rule = Rule::event("rover-glean");
pub const BATTERY_RULES: &[&Rule] = &[&GLEAN, &SET_OUT];

/// How many steps ahead it looks to choose each step of the way home.
const LOOKAHEAD: usize = 20;

/// A plan goes through every waiting cell, though no trip gets to them all. It is dropped when its next cell is this
/// much further than the closest.
const LONGEST_DETOUR: usize = 8;

/// Each new plan takes one unit of work for each visited cell. Without a budget, the time would be quadratic.
const INITIAL_BUDGET: usize = 2_000_000;
const BUDGET_PER_STEP: usize = 60;

/// A Rover that knows of no battery, and the proxy robot that it steers.
struct TripPlanner {
    rover: Rover,
    proxy: Robot,
}

pub struct BatteryRover {
    hand: Hand,
    without_battery: Rover,
    /// For the trip under way.
    planner: Option<TripPlanner>,
    is_homeward: bool,
    /// From home to the first cell of a trip's plan, last move first.
    way_out: Vec<Dir>,
    router: Router,
    spent: usize,
    /// Chooses the moves while there is no plan and no budget for one.
    fallback: Box<dyn Strategy>,
}

impl TripPlanner {
    fn new(robot: &Robot, hand: Hand) -> Self {
        Self { rover: Rover::new(hand, Budget::FOR_A_TRIP), proxy: robot.proxy() }
    }

    /// The next move, with the cell that it is making for and the steps to there.
    fn decide(&mut self) -> Result<(Move, Cell, usize), Phrase> {
        let choice = self.rover.decide(&self.proxy)?;
        self.proxy.advance(choice.dir);
        let (lattice, rest) = (self.proxy.lattice(), &self.rover.route);
        let goal = rest.iter().rfold(self.proxy.position(), |cell, &dir| lattice.step(cell, dir));
        Ok((choice, goal, 1 + rest.len()))
    }
}

impl BatteryRover {
    pub fn new(hand: Hand) -> Self {
        Self {
            hand,
            without_battery: Rover::new(hand, Budget::default()),
            planner: None,
            is_homeward: false,
            way_out: Vec::new(),
            router: Router::new(hand),
            spent: 0,
            fallback: NEAREST.start(hand),
        }
    }

    /// The plan's next move, unless the charge would not last for the cell that it leads to.
    fn follow_plan(&mut self, robot: &Robot, power: &BatteryState) -> Result<Option<Move>, Phrase> {
        if let Some(planner) = &mut self.planner {
            planner.proxy.sense_like(robot, power.battery.steps() / 2);
        }
        // The proxy is done but the robot is not: cells that the proxy took for walls have come in reach.
        self.planner.take_if(|planner| planner.proxy.unvisited_count() == 0);
        let is_new = self.planner.is_none();
        if is_new {
            if !self.may_replan(robot) {
                let choice = self.fallback.decide(robot)?;
                return Ok((*choice.rule != Rule::RECHARGE).then_some(choice));
            }
            self.spent += robot.visited_count();
            self.fallback = NEAREST.start(self.hand);
        }
        let (choice, goal, steps) = self.planner.get_or_insert_with(|| TripPlanner::new(robot, self.hand)).decide()?;
        if is_new && steps > 1 && robot.position() == robot.home() {
            self.planner = None;
            self.way_out =
                best_way_home(robot, &power.distances, goal, usize::MAX).into_iter().map(Dir::reverse).collect();
            self.spent -= robot.visited_count();
            return Ok(self.way_out.pop().map(|dir| Move::by(&SET_OUT, dir).noting(Note::Target(goal))));
        }
        let sets_off = choice.notes.contains(&Note::Target(goal));
        if !is_new
            && sets_off
            && steps > LONGEST_DETOUR
            && self.may_replan(robot)
            && self.has_better_goal(robot, goal, steps)
        {
            self.planner = None;
            return self.follow_plan(robot, power);
        }
        Ok(power.affords(steps, goal).then_some(choice))
    }

    fn may_replan(&self, robot: &Robot) -> bool {
        self.spent <= INITIAL_BUDGET + BUDGET_PER_STEP.saturating_mul(robot.steps())
    }

    fn has_better_goal(&mut self, robot: &Robot, goal: Cell, steps: usize) -> bool {
        let mut route = Vec::new();
        self.router.nearest_affordable(robot, &mut route).is_some()
            && (route.len() + LONGEST_DETOUR < steps || !robot.can_afford(steps, goal))
    }

    /// The next move home. While the charge allows, it turns aside to unvisited neighbours that are no closer to home.
    fn go_home(&self, robot: &Robot, power: &BatteryState) -> Result<Move, Phrase> {
        let here = robot.position();
        let is_worth_a_detour = |&dir: &Dir| {
            let next = robot.beside(dir);
            robot.look(dir) == Knowledge::Unvisited
                && power.affords(1, next)
                && power.distances.get(next) >= power.distances.get(here)
        };
        let detour = robot.sweep(self.hand).find(is_worth_a_detour);
        let dir = detour.or_else(|| best_way_home(robot, &power.distances, here, LOOKAHEAD).first().copied());
        let rule = if robot.unvisited_count() == 0 { &Rule::GO_HOME } else { &GLEAN };
        Ok(Move::by(rule, dir.ok_or_else(|| phrase!("walk-no-route"))?))
    }
}

impl Strategy for BatteryRover {
    fn decide(&mut self, robot: &Robot) -> Result<Move, Phrase> {
        let Some(power) = robot.power() else { return self.without_battery.decide(robot) };
        if let Some(dir) = self.way_out.pop() {
            return Ok(Move::by(&SET_OUT, dir));
        }
        let is_home = robot.position() == robot.home();
        if (is_home || !self.is_homeward) && robot.unvisited_count() > 0 {
            let choice = self.follow_plan(robot, power)?;
            self.is_homeward = choice.is_none();
            if let Some(choice) = choice {
                return Ok(choice);
            }
            self.planner = None;
            self.fallback = NEAREST.start(self.hand);
        }
        self.go_home(robot, power)
    }

    fn minds_battery(&self) -> bool {
        true
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::explore::explore;
    use crate::testing::{lattices_and_seeds, random_room};

    #[test]
    fn it_finishes_when_the_budget_allows_a_plan_only_now_and_then() {
        for (lattice, seed) in lattices_and_seeds(5) {
            let room = random_room(lattice, 400, true, seed);
            let room = room.clone().with_battery(2 * room.depth()).unwrap();
            let spent = INITIAL_BUDGET + 150 * BUDGET_PER_STEP;
            let mut rover = BatteryRover { spent, ..BatteryRover::new(Hand::Left) };
            explore(&room, &mut rover).unwrap();
            assert!(rover.spent > spent);
        }
    }
}
