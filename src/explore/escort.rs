//! Lets a strategy that knows nothing of batteries walk with one.
//!
//! The strategy steers a proxy: a copy of the robot without a battery. The robot follows the proxy. When the charge
//! would not last for a move, it goes home first and catches up afterwards.
//!
//! While every cell may be in reach, the proxy senses the room as it is, and waits whenever the [`Scout`] has to find a
//! shorter way to a cell. Once a cell is proven to be out of reach, the proxy takes a cell for a wall if it is beyond
//! the horizon when it is sensed. Some of those false walls are in reach, or turn out to be once shorter ways are
//! known. When the proxy is done, the robot visits them, the closest first.

use super::scout::Scout;
use super::walk::checked_move;
use super::{BatteryState, Move, Note, Robot, Router, Rule, Strategy};
use crate::grid::{Battery, Cell, Dir};
use crate::i18n::{Phrase, phrase};

/// Up to this capacity the horizon has no margin: trips are so short that going back for the edge would cost more.
const SMALL_BATTERY: usize = 20;

/// The farthest from home that the proxy goes. At the very edge of the reach, each of its moves would take a trip.
fn horizon(battery: Battery) -> usize {
    battery.steps() / 2 - battery.steps().saturating_sub(SMALL_BATTERY) / 8
}

#[derive(Clone, Debug)]
pub struct Escort {
    proxy: Robot,
    /// Whether the proxy has moved to a cell in which it has yet to sense.
    is_ahead: bool,
    scout: Scout,
    /// The cell that the robot has to visit before the proxy can sense.
    lookout: Option<Cell>,
    router: Router,
    /// The escort's own route, last move first.
    route: Vec<Dir>,
    rule: &'static Rule,
}

impl Escort {
    /// `proxy` has not sensed anything yet.
    pub fn new(proxy: Robot) -> Self {
        Self {
            proxy,
            is_ahead: true,
            scout: Scout::default(),
            lookout: None,
            router: Router::default(),
            route: Vec::new(),
            rule: &Rule::RECHARGE,
        }
    }

    /// Call it after each reading of the robot.
    pub fn arrived(&mut self, robot: &Robot) {
        let Some(power) = robot.power().filter(|_| self.is_ahead) else { return };
        let is_with_proxy = robot.position() == self.proxy.position();
        if is_with_proxy || self.lookout.is_some() {
            let lookout = self.scout.next_lookout(robot, power, self.proxy.position());
            if std::mem::replace(&mut self.lookout, lookout) != lookout {
                self.route.clear();
            }
        }
        if is_with_proxy && self.lookout.is_none() {
            self.is_ahead = false;
            self.route.clear();
            self.proxy.sense_like(robot, if self.scout.has_found_rim { horizon(power.battery) } else { usize::MAX });
            self.proxy.escort_steps = robot.steps() - self.proxy.steps();
        }
    }

    /// The robot as the strategy sees it, if the next move is the strategy's to choose.
    pub fn proxy(&self) -> Option<&Robot> {
        (!self.is_ahead && !self.proxy.is_finished()).then_some(&self.proxy)
    }

    /// The robot's next move. `in_room` converts cells to the room's coordinates for error messages.
    pub fn decide(
        &mut self,
        robot: &Robot,
        power: &BatteryState,
        strategy: &mut dyn Strategy,
        in_room: impl Fn(Cell) -> Cell,
    ) -> Result<Move, Phrase> {
        let mut notes = Vec::new();
        if self.proxy().is_some() {
            let choice = checked_move(&self.proxy, strategy, in_room)?;
            self.proxy.advance(choice.dir);
            self.is_ahead = true;
            if power.affords(1, self.proxy.position()) {
                return Ok(choice);
            }
            notes = choice.notes;
            notes.retain(|note| matches!(note, Note::Reserved(_) | Note::Released(_)));
        }
        if self.route.is_empty() {
            notes.push(Note::Target(self.plan_route(robot, power)));
        }
        let dir = self.route.pop().ok_or_else(|| phrase!("walk-no-route"))?;
        Ok(Move { dir, rule: self.rule, notes })
    }

    /// Plans a route to the lookout, to the proxy, to a cell that the proxy left out, or else home. Returns its end.
    fn plan_route(&mut self, robot: &Robot, power: &BatteryState) -> Cell {
        let here = robot.position();
        if self.is_ahead {
            let goal = self.lookout.unwrap_or(self.proxy.position());
            self.rule = if self.lookout.is_some() { &Rule::SCOUT } else { &Rule::RESUME };
            if here == robot.home() {
                self.route.extend(power.distances.way_back(goal).map(Dir::reverse));
                return goal;
            }
            self.router.between(robot.lattice(), [here, goal], |cell| robot.knows(cell).is_free(), &mut self.route);
            if power.affords(self.route.len(), goal) {
                return goal;
            }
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
