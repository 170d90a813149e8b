//! What a strategy is, and what it says about each move.

use super::Robot;
use crate::grid::{Cell, Dir};
use crate::i18n::Phrase;

/// An online strategy: a state machine that turns what the robot knows into one move at a time.
///
/// The tour ends by itself when every cell is visited and the robot is home, so a strategy never has to say so.
pub trait Strategy: Send + Sync {
    /// The next move. The robot has sensed its neighbours, and it has made every move returned before.
    ///
    /// # Errors
    /// Why the strategy cannot go on. That ends the tour.
    fn decide(&mut self, robot: &Robot) -> Result<Move, Phrase>;

    /// Whether [`decide`](Self::decide) would answer at once. The window asks first and keeps drawing while a
    /// person or another process thinks.
    fn is_ready(&mut self, _robot: &Robot) -> bool {
        true
    }

    /// Whether it keeps within [`Robot::charge`] by itself. If not, it is shown a robot without a battery, and the trips
    /// home to recharge are made for it. If some cells are out of reach, its room ends short of them.
    fn minds_battery(&self) -> bool {
        false
    }
}

/// One line of a strategy's pseudocode. The message `rule-<id>` is the line, and its `.why` explains a move.
#[derive(Debug, PartialEq, Eq)]
pub struct Rule {
    pub id: &'static str,
    /// Whether skipping to the next event in a replay stops where this rule begins to apply.
    pub is_event: bool,
}

impl Rule {
    /// The rule of a strategy that has no pseudocode.
    pub const OWN: Self = Self::routine("own");
    pub const GO_HOME: Self = Self::event("go-home");
    /// With a battery: go home to recharge, return to the strategy's cell, and visit the cells hidden from the
    /// strategy.
    pub const RECHARGE: Self = Self::event("recharge");
    pub const RESUME: Self = Self::event("resume");
    pub const MOP_UP: Self = Self::event("mop-up");
    /// With a battery: look for a shorter way to a cell that seems too far.
    pub const SCOUT: Self = Self::event("scout");

    pub const fn routine(id: &'static str) -> Self {
        Self { id, is_event: false }
    }

    pub const fn event(id: &'static str) -> Self {
        Self { id, is_event: true }
    }
}

/// Something that a strategy noticed or decided along with a move. Cells are in the robot's coordinates.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Note {
    /// The cell is kept for the way back.
    Reserved(Cell),
    /// The cell is no longer kept.
    Released(Cell),
    /// The robot's cell splits the unvisited cells.
    Split,
    /// The robot leaves its way back here to explore a new part.
    Division,
    /// The robot walks over known cells to this one.
    Target(Cell),
    /// A reason in the strategy's own words.
    Says(String),
}

/// A step to a neighbour, with the reason for it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Move {
    pub(crate) dir: Dir,
    pub(crate) rule: &'static Rule,
    pub(crate) notes: Vec<Note>,
}

impl Move {
    /// A step in direction `dir`.
    pub fn new(dir: Dir) -> Self {
        Self::by(&Rule::OWN, dir)
    }

    /// Adds a reason, which the window shows beside the move.
    pub fn because(self, reason: impl Into<String>) -> Self {
        self.noting(Note::Says(reason.into()))
    }

    #[inline]
    pub(crate) fn by(rule: &'static Rule, dir: Dir) -> Self {
        Self { dir, rule, notes: Vec::new() }
    }

    pub(crate) fn noting(mut self, note: Note) -> Self {
        self.notes.push(note);
        self
    }
}
