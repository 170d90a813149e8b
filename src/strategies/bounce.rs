//! The cheap vacuum cleaner: it spirals, follows walls and bounces off them at random, with no map and no plan.
//!
//! A real one stops when its battery is low, and leaves what it has missed. A tour must be complete, so this one gets
//! help that no real one has: when it has found nothing new for a while it is led to the closest cell that it has
//! missed, and at the end it is led home. That flatters it. Its random numbers are the same in every tour.
//!
//! ```
//! use gridrover::{Room, explore, strategy};
//!
//! let room = Room::built_in("flat")?;
//! assert!(explore(&room, &mut *strategy("bounce", room.lattice())?)?.steps() > 3 * room.cells());
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

use rand::RngExt;

use super::journey::Journey;
use super::{StrategyInfo, bound};
use crate::explore::{Knowledge, Move, Robot, Router, Rule, Strategy};
use crate::grid::{Cell, Dir, Hand, Lattice, Random, seeded};
use crate::i18n::{Phrase, phrase};

const SPIRAL: Rule = Rule::routine("bounce-spiral");
const CROSS: Rule = Rule::routine("bounce-cross");
const TURN: Rule = Rule::routine("bounce-turn");
const WALL: Rule = Rule::routine("bounce-wall");
const HELP: Rule = Rule::event("bounce-help");

/// It is helped after this many steps without a new cell.
const PATIENCE: usize = 100;
/// It is also helped while its steps exceed this base plus a number for each visited cell, so that the stepper never
/// stops its tour as endless.
const BASE_STEPS: usize = 1_000;
const MOST_STEPS_PER_CELL: usize = 20;
const LONGEST_SPIRAL: usize = 49;
const STEPS_ALONG_WALL: std::ops::RangeInclusive<u32> = 4..=16;
/// One in this many bumps leads along the wall, or to another floor; one in this many steps in the open begins a
/// spiral.
const WALL_ODDS: u32 = 4;
const STAIRS_ODDS: u32 = 3;
const SPIRAL_ODDS: u32 = 25;

pub const BOUNCE: StrategyInfo = StrategyInfo {
    id: "bounce",
    lattices: &Lattice::ALL,
    rules: &[&SPIRAL, &CROSS, &TURN, &WALL, &HELP, &Rule::GO_HOME],
    bound: bound::unproven,
    start: |hand| Box::new(Bounce::new(hand)),
};

enum Behaviour {
    /// With the cells of the spiral so far.
    Spiral(Vec<Cell>),
    Cross(StraightLine),
    /// With the number of steps left.
    Wall(u32),
}

/// A straight line at any angle, which the robot keeps to as well as the cells allow.
struct StraightLine {
    along: [i32; 2],
    /// How far it is to the side of that line.
    aside: i32,
}

struct Bounce {
    hand: Hand,
    rng: Random,
    behaviour: Behaviour,
    last_new_step: usize,
    router: Router,
    journey: Journey,
}

/// A direction as a vector of length about 3, with east and west swapped for the right hand.
fn vector(dir: Dir, hand: Hand) -> [i32; 2] {
    [[0, -3], [2, -2], [3, 0], [2, 2], [0, 3], [-2, 2], [-3, 0], [-2, -2], [0, 0], [0, 0]][hand.mirror(dir) as usize]
}

impl StraightLine {
    /// The next step, whether or not it is free.
    fn step(&mut self, robot: &Robot, hand: Hand) -> Option<Dir> {
        let [x, y] = self.along;
        let sides = robot.sweep(hand).map(|dir| (dir, vector(dir, hand)));
        let forwards = sides.filter(|(_, [dx, dy])| dx * x + dy * y > 0);
        let onwards = forwards.map(|(dir, [dx, dy])| (dir, self.aside + dx * y - dy * x));
        let (dir, aside) = onwards.min_by_key(|(_, aside)| aside.abs())?;
        self.aside = aside;
        Some(dir)
    }
}

impl Bounce {
    fn new(hand: Hand) -> Self {
        Self {
            hand,
            rng: seeded(0),
            behaviour: Behaviour::Spiral(Vec::new()),
            last_new_step: 0,
            router: Router::new(hand),
            journey: Journey::new(hand),
        }
    }

    fn one_in(&mut self, odds: u32) -> bool {
        self.rng.random_range(0..odds) == 0
    }

    /// The next move of its present behaviour, unless that is over or has hit a wall.
    fn carry_on(&mut self, robot: &Robot) -> Option<Move> {
        let mut level = robot.sweep(self.hand).filter(|dir| !dir.is_vertical());
        let is_free = |&dir: &Dir| robot.look(dir).is_free();
        let (rule, dir) = match &mut self.behaviour {
            Behaviour::Spiral(cells) => {
                cells.push(robot.position());
                (&SPIRAL, level.find(|&dir| cells.len() < LONGEST_SPIRAL && !cells.contains(&robot.beside(dir))))
            }
            Behaviour::Cross(line) => (&CROSS, line.step(robot, self.hand)),
            Behaviour::Wall(steps) => {
                *steps = steps.checked_sub(1)?;
                (&WALL, level.find(is_free))
            }
        };
        dir.filter(is_free).map(|dir| Move::by(rule, dir))
    }

    fn bounce_off(&mut self, robot: &Robot) -> Option<Move> {
        let is_free = |&dir: &Dir| robot.look(dir).is_free();
        let (stairs, level): (Vec<_>, Vec<_>) =
            robot.sweep(self.hand).filter(is_free).partition(|dir| dir.is_vertical());
        if !stairs.is_empty() && (level.is_empty() || self.one_in(STAIRS_ODDS)) {
            return Some(Move::by(&TURN, stairs[self.rng.random_range(0..stairs.len() as u32) as usize]));
        }
        let wall = robot.sweep(self.hand).find(|dir| !dir.is_vertical() && !is_free(dir));
        if let Some(wall) = wall.filter(|_| self.one_in(WALL_ODDS)) {
            self.behaviour = Behaviour::Wall(self.rng.random_range(STEPS_ALONG_WALL));
            let mut along_wall = robot.lattice().sweep(robot.position(), wall.reverse(), self.hand);
            return along_wall.find(|dir| level.contains(dir)).map(|dir| Move::by(&WALL, dir));
        }
        let dir = *level.get(self.rng.random_range(0..level.len().max(1) as u32) as usize)?;
        let along = vector(dir, self.hand).map(|part| 4 * part + self.rng.random_range(-9..=9));
        self.behaviour = Behaviour::Cross(StraightLine { along, aside: 0 });
        Some(Move::by(&TURN, dir))
    }

    fn accept_help(&mut self, robot: &Robot) -> Result<Move, Phrase> {
        let is_unvisited = |cell| robot.knows(cell) == Knowledge::Unvisited;
        let is_free = |cell| robot.knows(cell).is_free();
        let goal = self.router.nearest(robot.lattice(), robot.position(), is_unvisited, is_free, &mut Vec::new());
        self.behaviour = Behaviour::Spiral(Vec::new());
        self.journey.set_off(robot, goal.ok_or_else(|| phrase!("walk-no-route"))?, &HELP, is_free)
    }
}

impl Strategy for Bounce {
    fn decide(&mut self, robot: &Robot) -> Result<Move, Phrase> {
        if robot.is_on_new_cell() {
            self.last_new_step = robot.steps();
        }
        if let Some(next) = self.journey.proceed() {
            return Ok(next);
        }
        if robot.unvisited_count() == 0 {
            return self.journey.go_home(robot);
        }
        if robot.steps() - self.last_new_step >= PATIENCE
            || robot.steps() >= BASE_STEPS + MOST_STEPS_PER_CELL * robot.visited_count()
        {
            return self.accept_help(robot);
        }
        let is_in_the_open =
            robot.lattice().horizontal_dirs(robot.position()).iter().all(|&dir| robot.look(dir).is_free());
        if matches!(self.behaviour, Behaviour::Cross(_)) && is_in_the_open && self.one_in(SPIRAL_ODDS) {
            self.behaviour = Behaviour::Spiral(Vec::new());
        }
        self.carry_on(robot).or_else(|| self.bounce_off(robot)).ok_or_else(|| phrase!("walk-no-route"))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::explore::{Timeline, explore, moves_to_text};
    use crate::grid::Plan;
    use crate::grid::generate::{Recipe, RoomKind};
    use crate::testing::rectangle;

    #[test]
    fn it_begins_with_a_spiral_where_there_is_space_and_uses_all_its_habits() {
        let room = Plan { start: Some(Cell::new(9, 9)), ..rectangle(19, 19).plan() }.room().unwrap();
        let (timeline, failure) = Timeline::record(&mut &room, &mut *BOUNCE.start(Hand::Left));
        assert_eq!((moves_to_text(Lattice::Square, &timeline.moves()[..12]), failure), ("NWSSEENNNWWW".into(), None));
        let used: Vec<_> = (0..timeline.steps()).filter_map(|step| timeline.rule(step)).collect();
        assert!(BOUNCE.rules.iter().all(|rule| used.contains(rule)));
    }

    #[test]
    fn it_is_helped_enough_to_finish_every_kind_of_room() {
        for (lattice, kind) in Lattice::ALL.into_iter().flat_map(|lattice| RoomKind::ALL.map(|kind| (lattice, kind))) {
            let room = Recipe { width: 1, ..Recipe::on(lattice, kind, 60, 1) }.plan().room().unwrap();
            let steps = explore(&room, &mut *BOUNCE.start(Hand::Left)).unwrap().steps();
            let expected = 2 * room.cells()..BASE_STEPS + 25 * room.cells();
            assert!(expected.contains(&steps), "{lattice:?} {kind:?}: {steps}");
        }
    }
}
