//! The greedy rival: always go to the closest cell that is still to be visited.
//!
//! It remembers nothing but the walk under way, so it can take over in the middle of any tour. No bound is claimed:
//! going back for the cells that it skipped can make it longer than DFS. With a battery, it goes to the closest cell
//! that the charge lasts for, and home if there is none.
//!
//! ```
//! use gridrover::{Lattice, Room, explore, strategy};
//!
//! let room = Room::from_text(">..\n...\n...", Lattice::Square)?;
//! assert_eq!(explore(&room, &mut *strategy("nearest", Lattice::Square)?)?.steps(), 10);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

use super::dfs::ADVANCE;
use super::journey::Journey;
use super::{StrategyInfo, bound};
use crate::explore::{Knowledge, Move, Robot, Router, Rule, Strategy};
use crate::grid::{Dir, Hand, Lattice};
use crate::i18n::Phrase;

const CLOSEST: Rule = Rule::event("closest");

pub const NEAREST: StrategyInfo = StrategyInfo {
    id: "nearest",
    lattices: &Lattice::ALL,
    rules: &[&ADVANCE, &CLOSEST, &Rule::GO_HOME],
    bound: bound::unproven,
    start: |hand| Box::new(Nearest { hand, router: Router::new(hand), route: Vec::new(), journey: Journey::new(hand) }),
};

struct Nearest {
    hand: Hand,
    router: Router,
    route: Vec<Dir>,
    journey: Journey,
}

impl Strategy for Nearest {
    fn decide(&mut self, robot: &Robot) -> Result<Move, Phrase> {
        if let Some(next) = self.journey.proceed() {
            return Ok(next);
        }
        if robot.unvisited_count() == 0 {
            return self.journey.go_home(robot);
        }
        let is_open = |&dir: &Dir| robot.look(dir) == Knowledge::Unvisited && robot.can_afford(1, robot.beside(dir));
        if let Some(dir) = robot.sweep(self.hand).find(is_open) {
            return Ok(Move::by(&ADVANCE, dir));
        }
        let closest = self.router.nearest_affordable(robot, &mut self.route);
        let (goal, rule) = closest.map_or((robot.home(), &Rule::RECHARGE), |cell| (cell, &CLOSEST));
        self.journey.set_off(robot, goal, rule, |cell| robot.knows(cell).is_free())
    }

    fn minds_battery(&self) -> bool {
        true
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::explore::{Recording, explore_with};
    use crate::testing::{lattices_and_seeds, random_room};

    #[test]
    fn every_move_leads_towards_a_closest_unvisited_cell_even_from_a_fresh_start() {
        for (lattice, seed) in lattices_and_seeds(20) {
            let room = random_room(lattice, 80, true, seed);
            let distance = |robot: &Robot| {
                robot.route_to_nearest(|cell| robot.knows(cell) == Knowledge::Unvisited).map(|route| route.len())
            };
            explore_with(&mut &room, &mut *NEAREST.start(Hand::Left), |stepper, step| {
                let hint = stepper.consult(&mut *NEAREST.start(Hand::Left)).unwrap();
                for dir in [step.dir, hint.dir] {
                    let mut moved = stepper.clone();
                    moved.decide(&mut Recording(vec![dir; stepper.robot().steps() + 1]), &mut ());
                    moved.advance();
                    assert_eq!(distance(moved.robot()).map(|steps| steps + 1), distance(stepper.robot()));
                }
            })
            .unwrap();
        }
    }
}
