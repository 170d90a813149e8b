//! CellExplore (Icking et al., Algorithm 3) and its variant with shortcuts.
//!
//! In forward mode the robot follows the wall and reserves the cells on its other side; in backward mode it comes
//! home over them. The paper's bound for both variants, from a wall start on squares, is C + E/2 + 3H + W − 2 steps.
//! `docs/theory.md` lists where this departs from the paper's wording, and rooms in which the plain variant exceeds
//! the bound. Among cubes the variant with shortcuts does the same on each floor, and changes floors at division cells.
//!
//! ```
//! use gridrover::{Lattice, Room, explore, strategy};
//!
//! let room = Room::from_text("..\n..\n.<", Lattice::Square)?;
//! assert_eq!(explore(&room, &mut *strategy("cell-explore", Lattice::Square)?)?.steps(), 6);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

use super::journey::Journey;
use super::{StrategyInfo, bound};
use crate::explore::{Knowledge, Move, Note, Robot, Rule, Strategy};
use crate::grid::{Cell, CellMap, Dir, Hand, Lattice};
use crate::i18n::Phrase;

pub const FORWARD_NEAR: Rule = Rule::routine("forward-near");
const FORWARD_STRAIGHT: Rule = Rule::routine("forward-straight");
const FORWARD_FAR: Rule = Rule::routine("forward-far");
const BACKWARD: Rule = Rule::event("backward");
const BACKWARD_SHORTCUT: Rule = Rule::event("backward-shortcut");
const DIVISION: Rule = Rule::event("division");

pub const CELL_EXPLORE: StrategyInfo = StrategyInfo {
    id: "cell-explore",
    lattices: &[Lattice::Square],
    rules: &[&FORWARD_NEAR, &FORWARD_STRAIGHT, &FORWARD_FAR, &BACKWARD, &DIVISION, &Rule::GO_HOME],
    bound: bound::cell_explore,
    start: |hand| Box::new(CellExplore::new(hand, false)),
};

pub const CELL_EXPLORE_SHORTCUT: StrategyInfo = StrategyInfo {
    id: "cell-explore-shortcut",
    lattices: &[Lattice::Square, Lattice::Cube],
    rules: &[&FORWARD_NEAR, &FORWARD_STRAIGHT, &FORWARD_FAR, &BACKWARD_SHORTCUT, &DIVISION, &Rule::GO_HOME],
    bound: bound::cell_explore,
    start: |hand| Box::new(CellExplore::new(hand, true)),
};

#[derive(Clone, Copy)]
enum ReturnStop {
    /// Worth walking to while it is unvisited or has an open neighbour: a reserved cell or a division cell.
    Work(Cell),
    /// A cell where nothing could be reserved, which the plain variant walks through again.
    Position(Cell),
}

struct CellExplore {
    hand: Hand,
    takes_shortcuts: bool,
    is_backward: bool,
    just_turned_far: bool,
    reserved: CellMap<bool>,
    way_back: Vec<ReturnStop>,
    journey: Journey,
}

impl CellExplore {
    fn new(hand: Hand, takes_shortcuts: bool) -> Self {
        let reserved = CellMap::default();
        let way_back = Vec::new();
        let journey = Journey::new(hand);
        Self { hand, takes_shortcuts, is_backward: false, just_turned_far: false, reserved, way_back, journey }
    }

    /// Sensed free, unvisited and not reserved.
    fn is_open(&self, robot: &Robot, cell: Cell) -> bool {
        robot.knows(cell) == Knowledge::Unvisited && !self.reserved.get(cell)
    }

    fn open_dirs(&self, robot: &Robot, cell: Cell) -> impl Iterator<Item = Dir> {
        let lattice = robot.lattice();
        lattice.sweep(cell, robot.heading(), self.hand).filter(move |&dir| self.is_open(robot, lattice.step(cell, dir)))
    }

    fn reserve(&mut self, cell: Cell, step: &mut Move) {
        self.reserved.set(cell, true);
        self.way_back.push(ReturnStop::Work(cell));
        step.notes.push(Note::Reserved(cell));
    }

    fn forward(&mut self, robot: &Robot) -> Option<Move> {
        let here = robot.position();
        let heading = robot.heading();
        let near = self.hand.near(heading);
        let far = self.hand.far(heading);
        // Only the start and cubes have ways out that the three forward rules do not look at.
        if self.open_dirs(robot, here).any(|dir| ![near, heading, far].contains(&dir)) {
            self.way_back.push(ReturnStop::Work(here));
        }
        let beside = robot.beside(far);
        let ahead = robot.beside(heading);
        let beside_is_open = self.is_open(robot, beside);
        let ahead_is_open = self.is_open(robot, ahead);
        let follows_far_turn = std::mem::take(&mut self.just_turned_far);

        let turns_near = self.is_open(robot, robot.beside(near));
        let mut step = match (turns_near, ahead_is_open, beside_is_open) {
            (true, ..) => Move::by(&FORWARD_NEAR, near),
            (false, true, _) => Move::by(&FORWARD_STRAIGHT, heading),
            (false, false, true) => {
                self.just_turned_far = true;
                return Some(Move::by(&FORWARD_FAR, far));
            }
            (false, false, false) => return None,
        };
        if beside_is_open {
            self.reserve(beside, &mut step);
        }
        if turns_near && (beside_is_open || ahead_is_open) {
            let corner = robot.lattice().step(ahead, far);
            if matches!(robot.knows(corner), Knowledge::Unknown | Knowledge::Unvisited) && !self.reserved.get(corner) {
                self.reserve(corner, &mut step);
            }
            if ahead_is_open {
                self.reserve(ahead, &mut step);
            }
        }
        let inner_corner_is_reserved = follows_far_turn && self.reserved.get(beside);
        if step.notes.is_empty() && !self.takes_shortcuts && !inner_corner_is_reserved {
            self.way_back.push(ReturnStop::Position(here));
        }
        Some(step)
    }

    /// Pops the way back down to the next stop worth walking to, releasing reserved cells that were never sensed.
    fn next_stop(&mut self, robot: &Robot, released: &mut Vec<Note>) -> Option<Cell> {
        while let Some(&stop) = self.way_back.last() {
            match stop {
                ReturnStop::Position(cell) if cell != robot.position() => return Some(cell),
                ReturnStop::Position(_) => {}
                ReturnStop::Work(cell) => match robot.knows(cell) {
                    Knowledge::Unvisited => return Some(cell),
                    Knowledge::Visited if self.open_dirs(robot, cell).next().is_some() => return Some(cell),
                    Knowledge::Visited => {}
                    Knowledge::Unknown | Knowledge::Blocked => {
                        self.reserved.set(cell, false);
                        released.push(Note::Released(cell));
                    }
                },
            }
            self.way_back.pop();
        }
        None
    }

    /// Leaves a division cell. That is a step of the forward mode, so it reserves the cell beside it.
    fn divide(&mut self, robot: &Robot, dir: Dir) -> Move {
        self.is_backward = false;
        self.way_back.push(ReturnStop::Work(robot.position()));
        let mut step = Move::by(&DIVISION, dir).noting(Note::Division);
        let beside = robot.beside(self.hand.far(dir));
        if !dir.is_vertical() && self.is_open(robot, beside) {
            self.reserve(beside, &mut step);
        }
        step
    }

    fn backward(&mut self, robot: &Robot) -> Result<Move, Phrase> {
        // A cell that is crossed on the way to a stop becomes a division cell only when it is a stop itself, as the
        // paper's induction assumes.
        if let Some(step) = self.journey.proceed() {
            return Ok(step);
        }
        let division = self.open_dirs(robot, robot.position()).next();
        if let Some(dir) = division {
            return Ok(self.divide(robot, dir));
        }
        let mut released = Vec::new();
        let mut step = match self.next_stop(robot, &mut released) {
            Some(goal) => {
                let rule = if self.takes_shortcuts { &BACKWARD_SHORTCUT } else { &BACKWARD };
                let passable = |cell| match robot.knows(cell) {
                    Knowledge::Unvisited => self.reserved.get(cell),
                    known => known == Knowledge::Visited,
                };
                self.journey.set_off(robot, goal, rule, passable)?
            }
            None => self.journey.go_home(robot)?,
        };
        step.notes.append(&mut released);
        Ok(step)
    }
}

impl Strategy for CellExplore {
    fn decide(&mut self, robot: &Robot) -> Result<Move, Phrase> {
        if !self.is_backward
            && let Some(step) = self.forward(robot)
        {
            return Ok(step);
        }
        self.is_backward = true;
        self.backward(robot)
    }
}
