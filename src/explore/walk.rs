//! Sense, decide, move. The command line does that in a loop here; the window's systems make the same calls.

use super::{Move, Reading, Robot, Sensor, Strategy, Tour};
use crate::grid::{Cell, Dir, Lattice, Room};
use crate::i18n::{Phrase, phrase};

/// A tour counts as endless after this many steps and [`STEPS_PER_VISITED_CELL`] for each cell that it has reached.
const FREE_STEPS: usize = 10_000;
const STEPS_PER_VISITED_CELL: usize = 50;

/// A robot together with its true place in the room.
#[derive(Clone, Debug)]
pub struct Walker {
    robot: Robot,
    start: Cell,
}

impl Walker {
    pub fn new((lattice, start, heading): (Lattice, Cell, Dir)) -> Self {
        Self { robot: Robot::new(lattice, start, heading), start }
    }

    #[inline]
    pub fn robot(&self) -> &Robot {
        &self.robot
    }

    /// Turns the robot's coordinates into the room's.
    #[inline]
    pub fn in_room(&self, cell: Cell) -> Cell {
        self.robot.lattice().slide(cell, self.robot.home(), self.start)
    }

    /// Turns the room's coordinates into the robot's.
    pub fn on_own_map(&self, cell: Cell) -> Cell {
        self.robot.lattice().slide(cell, self.start, self.robot.home())
    }

    /// Where the robot is in the room.
    #[inline]
    pub fn position(&self) -> Cell {
        self.in_room(self.robot.position())
    }

    #[inline]
    pub fn sense(&mut self, reading: Reading) {
        self.robot.take_reading(reading);
    }

    /// Asks the strategy for a move, and refuses one into a wall or one that continues an endless tour.
    #[inline]
    pub fn decide(&self, strategy: &mut dyn Strategy) -> Result<Move, Phrase> {
        let steps = self.robot.steps();
        if steps >= FREE_STEPS + STEPS_PER_VISITED_CELL * self.robot.visited_count() {
            return Err(phrase!("walk-endless", steps = steps, visited = self.robot.visited_count()));
        }
        let choice = strategy.decide(&self.robot)?;
        if self.robot.look(choice.dir).is_free() {
            Ok(choice)
        } else {
            Err(super::TourFault::IntoWall { step: steps + 1, from: self.position(), dir: choice.dir }.into())
        }
    }

    /// Moves to a neighbour that the robot has sensed free.
    #[inline]
    pub fn advance(&mut self, dir: Dir) {
        self.robot.advance(dir);
    }
}

/// A tour that ended early.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
#[error("{cause}")]
#[non_exhaustive]
pub struct Interrupted {
    /// What went wrong.
    pub cause: Phrase,
    /// The moves so far.
    pub moves: Vec<Dir>,
}

/// Walks until the robot is done with whatever is behind `sensor`, and shows each move to `watch` before making it.
pub fn explore_with(
    sensor: &mut (impl Sensor + ?Sized),
    strategy: &mut dyn Strategy,
    mut watch: impl FnMut(&Walker, &Move),
) -> Result<Vec<Dir>, Interrupted> {
    let mut walker = Walker::new(sensor.opening());
    let mut moves = Vec::new();
    loop {
        walker.sense(sensor.sense(walker.position()));
        if walker.robot().is_finished() {
            return Ok(moves);
        }
        match walker.decide(strategy) {
            Ok(choice) => {
                watch(&walker, &choice);
                walker.advance(choice.dir);
                moves.push(choice.dir);
            }
            Err(cause) => return Err(Interrupted { cause, moves }),
        }
    }
}

/// Lets `strategy` explore `room`, and returns the checked tour.
///
/// # Errors
/// The strategy gave up, walked into a wall, or took more than 10,000 steps and 50 for each cell that it reached.
pub fn explore(mut room: &Room, strategy: &mut dyn Strategy) -> Result<Tour, Interrupted> {
    let moves = explore_with(&mut room, strategy, |_, _| {})?;
    Tour::checked(room, moves.clone()).map_err(|fault| Interrupted { cause: fault.into(), moves })
}
