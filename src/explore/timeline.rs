//! A walk recorded so that any step can be shown without walking again.

use std::collections::BTreeSet;

use super::Trips;
use super::turns::{in_quarters, twelfths};
use super::{Move, Note, Recorder, Rule, Sensor, SensorReading, Stepper, Strategy};
use crate::grid::{Cell, CellMap, Dir, Lattice};
use crate::i18n::Phrase;

/// A step at which something happened to a cell, or never.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct EventStep(u32);

impl Default for EventStep {
    fn default() -> Self {
        Self(u32::MAX)
    }
}

impl EventStep {
    /// Whether it has happened once `step` moves are made.
    #[inline]
    pub fn by(self, step: usize) -> bool {
        self.0 as usize <= step && self.0 != u32::MAX
    }

    #[inline]
    pub fn step(self) -> Option<usize> {
        (self.0 != u32::MAX).then_some(self.0 as usize)
    }

    #[inline]
    fn set_once(&mut self, step: usize) {
        self.0 = self.0.min(step as u32);
    }
}

/// The history of one cell.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct CellLog {
    pub sensed: EventStep,
    pub visited: EventStep,
    pub revisited: EventStep,
    last_visit: EventStep,
    reserved: EventStep,
    released: EventStep,
    /// When the strategy called it a split cell or a division cell.
    pub split: EventStep,
    pub is_free: bool,
}

impl CellLog {
    #[inline]
    pub fn is_reserved(&self, step: usize) -> bool {
        self.reserved.by(step) && !self.released.by(step) && !self.visited.by(step)
    }
}

/// The robot after some number of moves.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct RobotSnapshot {
    pub cell: Cell,
    pub heading: Dir,
    /// How many cells it has visited.
    pub covered: u32,
    /// How many it has sensed free, knows to be in reach, and has not visited.
    pub pending: u32,
    /// How far it has turned in all, in twelfths of a circle.
    turned: u32,
    /// Its next visit to this cell.
    next_visit: EventStep,
    /// The rule of the move from here, as an index into the timeline's rules. A `u16` fits in the struct's padding.
    rule: u16,
}

/// Step `n` is the state after `n` moves; move `n` leads from step `n` to step `n + 1`. Cells are the room's.
#[derive(Clone, Debug, Default)]
pub struct Timeline {
    lattice: Lattice,
    moments: Vec<RobotSnapshot>,
    moves: Vec<Dir>,
    /// Each rule that was used, once.
    rules: Vec<&'static Rule>,
    /// By move, without the reservations, which the cell logs hold.
    notes: Vec<(u32, Note)>,
    events: Vec<u32>,
    logs: CellMap<CellLog>,
    has_map: bool,
    trips: Option<Trips>,
}

impl Recorder for Timeline {
    fn arrived(&mut self, stepper: &Stepper, reading: SensorReading) {
        let step = self.moments.len();
        let cell = stepper.position();
        let robot = stepper.robot();
        let log = self.logs.get_mut(cell);
        if let Some(previous) = log.last_visit.step() {
            self.moments[previous].next_visit.set_once(step);
            log.revisited.set_once(step);
        }
        log.last_visit = EventStep(step as u32);
        if robot.is_on_new_cell() {
            log.visited.set_once(step);
            log.sensed.set_once(step);
            log.is_free = true;
            for (dir, next) in self.lattice.neighbours(cell) {
                let log = self.logs.get_mut(next);
                log.sensed.set_once(step);
                log.is_free = reading.is_open(dir);
            }
        }
        if let Some(power) = robot.power() {
            self.trips.get_or_insert_with(|| Trips::new(power.battery)).record(robot, power);
        }
        let turned =
            self.moments.last().map_or(0, |last| last.turned + twelfths(self.lattice, last.heading, robot.heading()));
        self.moments.push(RobotSnapshot {
            cell,
            turned,
            heading: robot.heading(),
            covered: robot.visited_count() as u32,
            pending: robot.unvisited_count() as u32,
            next_visit: EventStep::default(),
            rule: 0,
        });
    }

    fn decided(&mut self, stepper: &Stepper, choice: &Move) {
        let step = self.moves.len();
        let mut is_event =
            choice.rule.is_event && step.checked_sub(1).and_then(|last| self.rule(last)) != Some(choice.rule);
        for note in &choice.notes {
            match *note {
                // A reservation is made while leaving the cell, so it shows from the next step.
                Note::Reserved(cell) => {
                    let log = self.logs.get_mut(stepper.in_room(cell));
                    log.reserved.set_once(step + 1);
                    log.released = EventStep::default();
                }
                Note::Released(cell) => self.logs.get_mut(stepper.in_room(cell)).released.set_once(step + 1),
                Note::Split | Note::Division => {
                    self.logs.get_mut(stepper.position()).split.set_once(step);
                    is_event = true;
                }
                Note::Target(cell) => self.notes.push((step as u32, Note::Target(stepper.in_room(cell)))),
                Note::Says(_) => self.notes.push((step as u32, note.clone())),
            }
        }
        self.events.extend(is_event.then_some(step as u32));
        self.moves.push(choice.dir);
        let known = self.rules.iter().position(|&rule| std::ptr::eq(rule, choice.rule));
        self.moments[step].rule = known.unwrap_or(self.rules.len()) as u16;
        self.rules.extend(known.is_none().then_some(choice.rule));
    }
}

impl Timeline {
    pub fn new(lattice: Lattice) -> Self {
        Self { lattice, ..Self::default() }
    }

    /// Records a whole walk at once. The timeline is returned even if the walk breaks off.
    pub fn record(sensor: &mut impl Sensor, strategy: &mut dyn Strategy) -> (Self, Option<Phrase>) {
        let mut stepper = Stepper::on(sensor);
        let mut timeline = Self::new(stepper.robot().lattice());
        stepper.run(sensor, strategy, &mut timeline, usize::MAX);
        (timeline, stepper.failure().cloned())
    }

    /// For an offline tour: marks all of `floor`, and its walls, as known from the start.
    pub fn reveal_map(&mut self, floor: impl Iterator<Item = Cell>) {
        self.has_map = true;
        for cell in floor {
            self.logs.get_mut(cell).is_free = true;
            self.logs.get_mut(cell).sensed.set_once(0);
            self.lattice.neighbours(cell).for_each(|(_, next)| self.logs.get_mut(next).sensed.set_once(0));
        }
    }

    /// `None` without a battery.
    pub fn trips(&self) -> Option<&Trips> {
        self.trips.as_ref()
    }

    pub fn has_map(&self) -> bool {
        self.has_map
    }

    pub fn lattice(&self) -> Lattice {
        self.lattice
    }

    /// The last step that can be shown. The first arrival must be recorded before anything is read.
    pub fn steps(&self) -> usize {
        self.moments.len().saturating_sub(1)
    }

    pub fn moves(&self) -> &[Dir] {
        &self.moves[..self.steps()]
    }

    /// The robot at `step`, or at the end if that is earlier.
    #[inline]
    pub fn at(&self, step: usize) -> RobotSnapshot {
        self.moments[step.min(self.steps())]
    }

    #[inline]
    pub fn log(&self, cell: Cell) -> CellLog {
        self.logs.get(cell)
    }

    /// The steps up to `step` at which the robot stood in `cell`.
    pub fn visits(&self, cell: Cell, step: usize) -> impl Iterator<Item = usize> {
        std::iter::successors(self.log(cell).visited.step(), |&visit| self.moments[visit].next_visit.step())
            .take_while(move |&visit| visit <= step)
    }

    /// How often the robot has been in `cell` by `step`. Ending the tour at home is not one more visit, so the
    /// counts of a whole tour add up to its steps.
    pub fn visit_count(&self, cell: Cell, step: usize) -> usize {
        self.visit_count_up_to(cell, step, usize::MAX)
    }

    /// The same, but stops counting at `most`, so that a cell with very many visits is no slower.
    #[inline]
    pub fn visit_count_up_to(&self, cell: Cell, step: usize, most: usize) -> usize {
        self.visits(cell, step).take(most).filter(|&visit| !self.is_tour_end(visit)).count()
    }

    /// The free cells next to the way so far that are not visited by `step`.
    pub fn waiting(&self, step: usize) -> BTreeSet<Cell> {
        let beside = (0..=step).flat_map(|step| self.lattice.neighbours(self.at(step).cell)).map(|(_, cell)| cell);
        beside.filter(|&cell| self.log(cell).is_free && !self.log(cell).visited.by(step)).collect()
    }

    /// Whether the tour ends at this step.
    #[inline]
    pub fn is_tour_end(&self, step: usize) -> bool {
        step > 0 && step == self.steps() && self.at(step).pending == 0 && self.at(step).cell == self.at(0).cell
    }

    /// How many of the first `step` moves were wasted on a cell visited before.
    pub fn repeats(&self, step: usize) -> usize {
        let step = step.min(self.steps());
        step + 1 - self.at(step).covered as usize - usize::from(self.is_tour_end(step))
    }

    /// The quarter turns in the first `step` moves.
    pub fn turns(&self, step: usize) -> usize {
        in_quarters(self.at(step).turned)
    }

    /// The rule behind the move that leaves `step`.
    pub fn rule(&self, step: usize) -> Option<&'static Rule> {
        (step < self.moves.len()).then(|| self.rules[usize::from(self.moments[step].rule)])
    }

    fn notes_until(&self, step: usize) -> impl Iterator<Item = (usize, &Note)> {
        let end = self.notes.partition_point(|&(at, _)| at as usize <= step);
        self.notes[..end].iter().rev().map(|(at, note)| (*at as usize, note))
    }

    /// The strategy's own words on the move that leaves `step`.
    pub fn remark(&self, step: usize) -> Option<&str> {
        self.notes_until(step).take_while(|&(at, _)| at == step).find_map(|(_, note)| match note {
            Note::Says(text) => Some(text.as_str()),
            _ => None,
        })
    }

    /// The cell that the robot is on its way to at `step`.
    pub fn target(&self, step: usize) -> Option<Cell> {
        let (since, &Note::Target(cell)) = self.notes_until(step).next()? else { return None };
        let has_arrived = self.visits(cell, step).any(|visit| visit > since);
        (!has_arrived && self.rule(since) == self.rule(step)).then_some(cell)
    }

    /// The steps at which a split is found or the robot changes its mode, in order.
    pub fn events(&self) -> &[u32] {
        &self.events
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::explore::path_of;
    use crate::grid::Hand;
    use crate::strategies;
    use crate::testing::random_room;

    #[test]
    fn any_step_reads_the_same_as_a_count_from_the_start() {
        for lattice in Lattice::ALL {
            let room = random_room(lattice, 60, true, 3);
            let (timeline, fault) = Timeline::record(&mut &room, &mut *strategies::DFS.start(Hand::Left));
            assert_eq!(fault, None);
            let path: Vec<_> = path_of(lattice, room.start(), timeline.moves()).collect();
            for step in 0..timeline.steps() {
                assert_eq!(timeline.at(step).cell, path[step]);
                for cell in room.grid().free_cells() {
                    let seen = path[..=step].iter().any(|&at| lattice.distance(at, cell) <= 1);
                    assert_eq!(timeline.log(cell).sensed.by(step), seen);
                    let visits = path[..=step].iter().filter(|&&at| at == cell).count();
                    assert_eq!(timeline.visit_count(cell, step), visits);
                }
            }
            let all_visits: usize = room.grid().free_cells().map(|cell| timeline.visit_count(cell, usize::MAX)).sum();
            assert_eq!(all_visits, timeline.steps());
            assert_eq!(timeline.repeats(usize::MAX), timeline.steps() - room.cells());
        }
    }
}
