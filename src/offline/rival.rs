//! An online strategy's tour as a second starting point.
//!
//! In a long corridor the solver's first tour can be worse than an online one. Windows mend that slowly, since each
//! must follow the tour to the corridor's end.

use super::meter::Meter;
use crate::explore::{Move, OnMove, Stepper, Strategy};
use crate::grid::{Dir, Room};

/// The units of work that a strategy's step counts as.
const WORK_PER_STEP: usize = 80;

/// The moves of the strategy's tour, or `None` as soon as it is plain that it has at least `to_beat` steps.
pub async fn walk(mut room: &Room, strategy: &mut dyn Strategy, to_beat: usize, meter: &Meter) -> Option<Vec<Dir>> {
    let mut stepper = Stepper::on(&room);
    let mut moves = Vec::new();
    while !stepper.has_ended() {
        meter.spend(WORK_PER_STEP).await;
        let mut pass = OnMove(|_: &Stepper, choice: &Move| moves.push(choice.dir));
        let steps = stepper.robot().steps();
        stepper.run(&mut room, strategy, &mut pass, 1);
        if steps + room.cells_in_reach() - stepper.robot().visited_count() >= to_beat {
            return None;
        }
    }
    stepper.total().map(|_| moves)
}
