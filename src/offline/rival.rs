//! An online strategy's tour as a second starting point.
//!
//! In a long corridor the first tour can be the worse one, and windows mend it slowly, since each must follow the
//! tour to the corridor's end.

use super::meter::Meter;
use super::passages::Passages;
use crate::explore::{Sensor, Strategy, Walker};
use crate::grid::Room;

/// What a strategy's step is booked as.
const WORK_PER_STEP: usize = 80;

/// The passages of the strategy's tour, or `None` as soon as it is plain that it has at least `to_beat` steps.
pub async fn walk(mut room: &Room, strategy: &mut dyn Strategy, to_beat: usize, meter: &Meter) -> Option<Passages> {
    let mut walker = Walker::new(room.opening());
    let mut passages = Passages::new(room.lattice());
    loop {
        meter.spend(WORK_PER_STEP).await;
        walker.sense(room.sense(walker.position()));
        let robot = walker.robot();
        if robot.steps() + room.cells() - robot.visited_count() >= to_beat {
            return None;
        }
        if robot.is_finished() {
            return Some(passages);
        }
        let dir = walker.decide(strategy).ok()?.dir;
        passages.pass(walker.position(), dir);
        walker.advance(dir);
    }
}
