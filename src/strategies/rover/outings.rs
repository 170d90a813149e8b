//! Rover with a battery: a new plan for each trip, and ways out and home that lead over new cells.

use super::Rover;
use super::budget::Budget;
use super::errand::richest_way;
use crate::explore::{Knowledge, Move, Note, Power, Robot, Router, Rule, Strategy};
use crate::grid::{Cell, Dir, Hand};
use crate::i18n::{Phrase, phrase};
use crate::strategies::NEAREST;

const SET_OUT: Rule = Rule::event("rover-set-out");
const GLEAN: Rule = Rule::event("rover-glean");
pub const BATTERY_RULES: &[&Rule] = &[&GLEAN, &SET_OUT];

/// How many steps of the way home are weighed before each.
const HOMEWARD_SIGHT: usize = 20;

/// A plan goes through every waiting cell, though no trip gets to them all. It is dropped when its next cell is this
/// much further than the closest.
const LONGEST_DETOUR: usize = 8;

/// A new plan costs one unit for each visited cell. Without an account, time would grow with the square of the room.
const OPENING_CREDIT: usize = 2_000_000;
const CREDIT_PER_STEP: usize = 60;

/// A Rover that knows of no battery, with the double of the robot that it drives.
struct Planner {
    rover: Rover,
    double: Robot,
}

pub struct Outings {
    hand: Hand,
    /// Where there is no battery.
    unbound: Rover,
    /// For the trip under way.
    planner: Option<Planner>,
    is_homeward: bool,
    /// From home to the first cell of a trip's plan, last move first.
    way_out: Vec<Dir>,
    router: Router,
    spent: usize,
    /// Walks while there is no plan, and none can be paid for.
    stand_in: Box<dyn Strategy>,
}

impl Planner {
    fn new(robot: &Robot, hand: Hand) -> Self {
        Self { rover: Rover::new(hand, Budget::FOR_A_TRIP), double: robot.double() }
    }

    /// The next move, with the cell that it is making for and the steps to there.
    fn decide(&mut self) -> Result<(Move, Cell, usize), Phrase> {
        let choice = self.rover.decide(&self.double)?;
        self.double.advance(choice.dir);
        let (lattice, rest) = (self.double.lattice(), &self.rover.route);
        let goal = rest.iter().rfold(self.double.position(), |cell, &dir| lattice.step(cell, dir));
        Ok((choice, goal, 1 + rest.len()))
    }
}

impl Outings {
    pub fn new(hand: Hand) -> Self {
        Self {
            hand,
            unbound: Rover::new(hand, Budget::default()),
            planner: None,
            is_homeward: false,
            way_out: Vec::new(),
            router: Router::new(hand),
            spent: 0,
            stand_in: NEAREST.start(hand),
        }
    }

    /// The plan's next move, unless the charge would not last for the cell that it leads to.
    fn work(&mut self, robot: &Robot, power: &Power) -> Result<Option<Move>, Phrase> {
        if let Some(planner) = &mut self.planner {
            planner.double.sense_like(robot, power.battery.steps() / 2);
        }
        // Cells that its double took for walls may have come in reach.
        self.planner.take_if(|planner| planner.double.unvisited_count() == 0);
        let is_new = self.planner.is_none();
        if is_new {
            if !self.can_pay(robot) {
                return self
                    .stand_in
                    .decide(robot)
                    .map(|choice| Some(choice).filter(|choice| *choice.rule != Rule::RECHARGE));
            }
            self.spent += robot.visited_count();
            self.stand_in = NEAREST.start(self.hand);
        }
        let (choice, goal, steps) = self.planner.get_or_insert_with(|| Planner::new(robot, self.hand)).decide()?;
        if is_new && steps > 1 && robot.position() == robot.home() {
            self.planner = None;
            self.way_out =
                richest_way(robot, &power.distances, goal, usize::MAX).into_iter().map(Dir::reverse).collect();
            self.spent -= robot.visited_count();
            return Ok(self.way_out.pop().map(|dir| Move::by(&SET_OUT, dir).noting(Note::Target(goal))));
        }
        let sets_off = choice.notes.contains(&Note::Target(goal));
        if !is_new
            && sets_off
            && steps > LONGEST_DETOUR
            && self.can_pay(robot)
            && self.has_better_goal(robot, goal, steps)
        {
            self.planner = None;
            return self.work(robot, power);
        }
        Ok(power.affords(steps, goal).then_some(choice))
    }

    fn can_pay(&self, robot: &Robot) -> bool {
        self.spent <= OPENING_CREDIT + CREDIT_PER_STEP.saturating_mul(robot.steps())
    }

    fn has_better_goal(&mut self, robot: &Robot, goal: Cell, steps: usize) -> bool {
        let mut route = Vec::new();
        self.router.nearest_affordable(robot, &mut route).is_some()
            && (route.len() + LONGEST_DETOUR < steps || !robot.can_afford(steps, goal))
    }

    /// Spends what charge is left on new cells next door that lead no closer to home.
    fn go_home(&self, robot: &Robot, power: &Power) -> Result<Move, Phrase> {
        let (lattice, here) = (robot.lattice(), robot.position());
        let is_worth_a_detour = |&dir: &Dir| {
            let next = lattice.step(here, dir);
            robot.look(dir) == Knowledge::Unvisited
                && power.affords(1, next)
                && power.distances.get(next) >= power.distances.get(here)
        };
        let detour = lattice.sweep(here, robot.heading(), self.hand).find(is_worth_a_detour);
        let dir = detour.or_else(|| richest_way(robot, &power.distances, here, HOMEWARD_SIGHT).first().copied());
        let rule = if robot.unvisited_count() == 0 { &Rule::GO_HOME } else { &GLEAN };
        Ok(Move::by(rule, dir.ok_or_else(|| phrase!("walk-no-route"))?))
    }
}

impl Strategy for Outings {
    fn decide(&mut self, robot: &Robot) -> Result<Move, Phrase> {
        let Some(power) = robot.power() else { return self.unbound.decide(robot) };
        if let Some(dir) = self.way_out.pop() {
            return Ok(Move::by(&SET_OUT, dir));
        }
        let is_home = robot.position() == robot.home();
        if (is_home || !self.is_homeward) && robot.unvisited_count() > 0 {
            let choice = self.work(robot, power)?;
            self.is_homeward = choice.is_none();
            if let Some(choice) = choice {
                return Ok(choice);
            }
            self.planner = None;
            self.stand_in = NEAREST.start(self.hand);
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
    use crate::grid::Lattice;
    use crate::testing::random_room;

    #[test]
    fn it_finishes_when_it_can_pay_for_a_plan_only_now_and_then() {
        for (lattice, seed) in Lattice::ALL.into_iter().flat_map(|lattice| (0..5).map(move |seed| (lattice, seed))) {
            let room = random_room(lattice, 400, true, seed);
            let room = room.clone().with_battery(2 * room.depth()).unwrap();
            let spent = OPENING_CREDIT + 150 * CREDIT_PER_STEP;
            let mut rover = Outings { spent, ..Outings::new(Hand::Left) };
            explore(&room, &mut rover).unwrap();
            assert!(rover.spent > spent);
        }
    }
}
