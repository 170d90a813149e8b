//! Sense, decide, move. A [`Stepper`] makes every walk in the program: the window's systems call its phases one by one,
//! and everything else calls them in a row.

use super::escort::Escort;
use super::{Move, Robot, Sensor, SensorReading, Strategy, Tour, TourFault};
use crate::grid::{Battery, Cell, Dir, Lattice, Room};
use crate::i18n::{Phrase, phrase};

/// A tour counts as endless after this many steps plus [`STEPS_PER_VISITED_CELL`] for each visited cell. With a
/// battery, the limit is multiplied by the capacity, since each step may need a trip of its own.
const BASE_STEPS: usize = 10_000;
const STEPS_PER_VISITED_CELL: usize = 50;

/// What a robot does next.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Phase {
    Sense,
    Decide,
    Move(Dir),
    /// Nothing: its tour is complete.
    Home,
    /// Nothing: see [`Stepper::failure`].
    Failed,
}

/// Is told of each reading and each move of a walk.
pub trait Recorder {
    /// The robot has just taken `reading`.
    fn arrived(&mut self, _stepper: &Stepper, _reading: SensorReading) {}

    /// The robot is about to make this move.
    fn decided(&mut self, _stepper: &Stepper, _choice: &Move) {}
}

impl Recorder for () {}

/// Hands each move to a function.
pub struct OnMove<F>(pub F);

impl<F: FnMut(&Stepper, &Move)> Recorder for OnMove<F> {
    #[inline]
    fn decided(&mut self, stepper: &Stepper, choice: &Move) {
        (self.0)(stepper, choice);
    }
}

/// A robot, its true place in the room, and the phase of its step. A phase that is called out of turn does nothing.
#[derive(Clone, Debug)]
pub struct Stepper {
    robot: Robot,
    start: Cell,
    phase: Phase,
    failure: Option<Phrase>,
    /// With a battery, for a strategy that does not mind it.
    escort: Option<Box<Escort>>,
}

impl Stepper {
    pub fn new((lattice, start, heading): (Lattice, Cell, Dir)) -> Self {
        Self { robot: Robot::new(lattice, start, heading), start, phase: Phase::Sense, failure: None, escort: None }
    }

    /// A stepper at the start of the sensor's room, with its battery.
    pub fn on(sensor: &(impl Sensor + ?Sized)) -> Self {
        Self::new(sensor.opening()).with_battery(sensor.battery())
    }

    /// Only for use before the first step.
    pub fn with_battery(mut self, battery: Option<Battery>) -> Self {
        if let Some(battery) = battery {
            self.escort = Some(Box::new(Escort::new(self.robot.proxy())));
            self.robot.fit_battery(battery);
        }
        self
    }

    #[inline]
    pub fn robot(&self) -> &Robot {
        &self.robot
    }

    #[inline]
    pub fn phase(&self) -> Phase {
        self.phase
    }

    #[inline]
    pub fn has_ended(&self) -> bool {
        matches!(self.phase, Phase::Home | Phase::Failed)
    }

    /// The length of the tour, once it is complete.
    pub fn total(&self) -> Option<usize> {
        (self.phase == Phase::Home).then(|| self.robot.steps())
    }

    /// Why the walk has broken off.
    pub fn failure(&self) -> Option<&Phrase> {
        self.failure.as_ref()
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

    /// The first phase: takes what `read` says about the robot's cell.
    #[inline]
    pub fn sense(&mut self, read: impl FnOnce(Cell) -> SensorReading, recorder: &mut impl Recorder) {
        if self.phase == Phase::Sense {
            let reading = read(self.position());
            self.robot.take_reading(reading);
            if let Some(escort) = &mut self.escort {
                escort.arrived(&self.robot);
            }
            self.phase = if self.robot.is_finished() { Phase::Home } else { Phase::Decide };
            recorder.arrived(self, reading);
        }
    }

    /// Whether a cell of the room is sensed, and in reach for all that the robot knows.
    pub fn is_in_reach(&self, cell: Cell) -> bool {
        self.robot.power().is_none_or(|power| power.reaches(self.on_own_map(cell)))
    }

    /// The robot to show a strategy that does not mind batteries. `None` while the escort chooses the moves.
    #[inline]
    pub fn robot_to_steer(&self) -> Option<&Robot> {
        self.escort.as_ref().map_or(Some(&self.robot), |escort| escort.proxy())
    }

    /// Whether `decide` would return without waiting.
    #[inline]
    pub fn is_ready(&self, strategy: &mut dyn Strategy) -> bool {
        let robot = if strategy.minds_battery() { Some(&self.robot) } else { self.robot_to_steer() };
        robot.is_none_or(|robot| strategy.is_ready(robot))
    }

    /// The second phase: lets the strategy choose a move.
    #[inline]
    pub fn decide(&mut self, strategy: &mut dyn Strategy, recorder: &mut impl Recorder) {
        if self.phase == Phase::Decide {
            let (lattice, home, start) = (self.robot.lattice(), self.robot.home(), self.start);
            let in_room = |cell| lattice.slide(cell, home, start);
            let choice = match (self.robot.power(), &mut self.escort) {
                (Some(power), Some(escort)) if !strategy.minds_battery() => {
                    escort.decide(&self.robot, power, strategy, in_room)
                }
                _ => self.consult(strategy),
            };
            match choice {
                Ok(choice) => {
                    recorder.decided(self, &choice);
                    self.phase = Phase::Move(choice.dir);
                }
                Err(cause) => {
                    self.failure = Some(cause);
                    self.phase = Phase::Failed;
                }
            }
        }
    }

    /// The third phase: makes that move.
    #[inline]
    pub fn advance(&mut self) {
        if let Phase::Move(dir) = self.phase {
            self.robot.advance(dir);
            self.phase = Phase::Sense;
        }
    }

    /// Goes through the phases until the walk ends, but at most `most_steps` times.
    #[inline]
    pub fn run(
        &mut self,
        sensor: &mut (impl Sensor + ?Sized),
        strategy: &mut dyn Strategy,
        recorder: &mut impl Recorder,
        most_steps: usize,
    ) {
        for _ in 0..most_steps {
            self.sense(|cell| sensor.sense(cell), recorder);
            self.decide(strategy, recorder);
            self.advance();
            if self.has_ended() {
                break;
            }
        }
    }

    /// The move that a strategy would make next. There is no escort here, so it must mind any battery itself.
    #[inline]
    pub fn consult(&self, strategy: &mut dyn Strategy) -> Result<Move, Phrase> {
        checked_move(&self.robot, strategy, |cell| self.in_room(cell))
    }
}

/// Asks the strategy for a move, and refuses one into a wall, one that would strand the robot, or one that continues an
/// endless tour.
#[inline]
pub(super) fn checked_move(
    robot: &Robot,
    strategy: &mut dyn Strategy,
    in_room: impl Fn(Cell) -> Cell,
) -> Result<Move, Phrase> {
    let step = robot.steps_with_escort() + 1;
    let trip = robot.power().map_or(1, |power| power.battery.steps());
    if robot.steps() >= (BASE_STEPS + STEPS_PER_VISITED_CELL * robot.visited_count()).saturating_mul(trip) {
        return Err(phrase!("walk-endless", steps = step - 1, visited = robot.visited_count()));
    }
    let choice = strategy.decide(robot)?;
    let here = robot.position();
    if !robot.look(choice.dir).is_free() {
        Err(TourFault::IntoWall { step, from: in_room(here), dir: choice.dir }.into())
    } else if robot.power().is_some_and(|power| !power.affords(1, robot.beside(choice.dir))) {
        Err(phrase!("walk-too-far", step = step, cell = in_room(here), dir = choice.dir))
    } else {
        Ok(choice)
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

/// Walks the whole tour of the sensor's room, and shows each move to `watch` before making it.
pub fn explore_with(
    sensor: &mut (impl Sensor + ?Sized),
    strategy: &mut dyn Strategy,
    mut watch: impl FnMut(&Stepper, &Move),
) -> Result<Vec<Dir>, Interrupted> {
    let mut stepper = Stepper::on(sensor);
    let mut moves = Vec::new();
    let mut recorder = OnMove(|stepper: &Stepper, choice: &Move| {
        watch(stepper, choice);
        moves.push(choice.dir);
    });
    stepper.run(sensor, strategy, &mut recorder, usize::MAX);
    match stepper.failure {
        Some(cause) => Err(Interrupted { cause, moves }),
        None => Ok(moves),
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
