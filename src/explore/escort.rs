//! Lets a strategy that knows nothing of batteries walk with one.
//!
//! The strategy drives a double of the robot, which has no battery and takes each cell for a wall that is beyond its
//! horizon when it is sensed. The robot follows the double. When the charge would not last for a move, it goes home
//! first and catches up afterwards. Some of those walls are in reach, or turn out to be once shorter ways are known.
//! When the double is done, the robot fetches them, the closest first.

use super::walk::checked_move;
use super::{Move, Note, Power, Robot, Router, Rule, Strategy};
use crate::grid::{Battery, Cell, Dir};
use crate::i18n::{Phrase, phrase};

/// Up to this size, a trip for each move costs less than fetching the rim later.
const SMALL_BATTERY: usize = 20;

/// The farthest from home that the double goes. At the very rim of the reach, each of its moves would take a trip.
fn horizon(battery: Battery) -> usize {
    battery.steps() / 2 - battery.steps().saturating_sub(SMALL_BATTERY) / 8
}

#[derive(Clone, Debug)]
pub struct Escort {
    double: Robot,
    /// Whether the double has moved to a cell that the robot has yet to get to.
    is_ahead: bool,
    router: Router,
    /// The errand under way, last move first.
    route: Vec<Dir>,
    rule: &'static Rule,
}

impl Escort {
    /// `double` has not sensed anything yet.
    pub fn new(double: Robot) -> Self {
        Self { double, is_ahead: true, router: Router::default(), route: Vec::new(), rule: &Rule::RECHARGE }
    }

    /// After each reading of the robot.
    pub fn arrived(&mut self, robot: &Robot) {
        if self.is_ahead && robot.position() == self.double.position() {
            self.is_ahead = false;
            self.double.sense_like(robot, robot.power().map_or(0, |power| horizon(power.battery)));
            self.double.errands = robot.steps() - self.double.steps();
        }
    }

    /// The robot as the strategy sees it, if the next move is the strategy's to choose.
    pub fn double(&self) -> Option<&Robot> {
        (!self.is_ahead && !self.double.is_finished()).then_some(&self.double)
    }

    /// `in_room` turns a cell into the one that an error names.
    pub fn decide(
        &mut self,
        robot: &Robot,
        power: &Power,
        strategy: &mut dyn Strategy,
        in_room: impl Fn(Cell) -> Cell,
    ) -> Result<Move, Phrase> {
        let mut notes = Vec::new();
        if self.double().is_some() {
            let choice = checked_move(&self.double, strategy, in_room)?;
            self.double.advance(choice.dir);
            self.is_ahead = true;
            if power.affords(1, self.double.position()) {
                return Ok(choice);
            }
            notes = choice.notes;
            notes.retain(|note| matches!(note, Note::Reserved(_) | Note::Released(_)));
        }
        if self.route.is_empty() {
            notes.push(Note::Target(self.begin_errand(robot, power)));
        }
        let dir = self.route.pop().ok_or_else(|| phrase!("walk-no-route"))?;
        Ok(Move { dir, rule: self.rule, notes })
    }

    /// Plans the way to where the robot is wanted, or home if that is too far, and returns its end.
    fn begin_errand(&mut self, robot: &Robot, power: &Power) -> Cell {
        let here = robot.position();
        if self.is_ahead && here == robot.home() {
            self.route.extend(power.distances.way_back(self.double.position()).map(Dir::reverse));
            self.rule = &Rule::RESUME;
            return self.double.position();
        }
        if !self.is_ahead
            && let Some(cell) = self.router.nearest_affordable(robot, &mut self.route)
        {
            self.rule = &Rule::MOP_UP;
            return cell;
        }
        self.route = power.distances.way_back(here).collect();
        self.route.reverse();
        self.rule = if robot.unvisited_count() == 0 { &Rule::GO_HOME } else { &Rule::RECHARGE };
        robot.home()
    }
}
