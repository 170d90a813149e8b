//! A walk of several moves to a cell that the robot knows, handed out one move at a time.

use crate::explore::{Move, Note, Robot, Router, Rule};
use crate::grid::{Cell, Dir, Hand};
use crate::i18n::{Phrase, phrase};

pub struct Journey {
    router: Router,
    /// Last move first.
    route: Vec<Dir>,
    rule: &'static Rule,
}

impl Journey {
    pub fn new(hand: Hand) -> Self {
        Self { router: Router::new(hand), route: Vec::new(), rule: &Rule::GO_HOME }
    }

    /// The next move, if a walk is under way.
    #[inline]
    pub fn proceed(&mut self) -> Option<Move> {
        self.route.pop().map(|dir| Move::by(self.rule, dir))
    }

    pub fn abandon(&mut self) {
        self.route.clear();
    }

    /// Sets off to `goal`, which is not the robot's cell, by a shortest way over `passable` cells.
    pub fn set_off(
        &mut self,
        robot: &Robot,
        goal: Cell,
        rule: &'static Rule,
        passable: impl Fn(Cell) -> bool,
    ) -> Result<Move, Phrase> {
        self.rule = rule;
        self.router.between(robot.lattice(), [robot.position(), goal], passable, &mut self.route);
        let first = self.proceed().ok_or_else(|| phrase!("walk-no-route"))?;
        Ok(if self.route.is_empty() { first } else { first.noting(Note::Target(goal)) })
    }

    pub fn go_home(&mut self, robot: &Robot) -> Result<Move, Phrase> {
        self.set_off(robot, robot.home(), &Rule::GO_HOME, |cell| robot.knows(cell).is_free())
    }
}
