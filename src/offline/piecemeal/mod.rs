//! The search with a battery. It solves the cells in reach as if there were none, and cuts each better tour into trips.

mod few_cells;
#[cfg(test)]
mod tests;
mod trips;

use std::sync::Arc;

use few_cells::Outcome;
use trips::Reach;

use super::meter::{Meter, SLICE};
use super::search::Board;

use super::{Solver, rival};
use crate::explore::Strategy;
use crate::grid::{Battery, Dir, Plan, Room};

/// What cutting a tour is booked as, for each of its steps.
const WORK_PER_STEP: usize = 6;

fn offer(board: &Board, moves: Vec<Dir>) {
    let mut found = board.read();
    if found.steps.is_none_or(|steps| moves.len() < steps) {
        found.steps = Some(moves.len());
        found.trips = Some(moves);
    }
}

fn raise_bound(board: &Board, room: &Room, bound: usize) {
    let mut found = board.read();
    found.lower_bound =
        found.lower_bound.max(if room.lattice().is_bipartite() { bound.next_multiple_of(2) } else { bound });
}

pub async fn run(
    room: Arc<Room>,
    battery: Battery,
    mut rival: Option<Box<dyn Strategy>>,
    meter: Arc<Meter>,
    board: Arc<Board>,
) {
    let reach = Reach::of(&room, battery);
    raise_bound(&board, &room, reach.lower_bound());
    let Ok(in_reach) = Plan { grid: room.grid_in_reach(), battery: None, ..room.plan() }.room() else { return };
    let mut unbound = Solver::new(Arc::new(in_reach));
    let mut last_cut = None;
    let mut work_since_cut = 0;
    while !unbound.is_done() || last_cut.is_none() {
        unbound.work();
        meter.spend(SLICE).await;
        work_since_cut += SLICE;
        raise_bound(&board, &room, unbound.lower_bound());
        // At most half of the work goes into cutting.
        let is_due = last_cut.is_none_or(|steps| unbound.is_done() || work_since_cut > 2 * WORK_PER_STEP * steps);
        let Some(tour) = (is_due && unbound.steps() != last_cut).then(|| unbound.tour()).flatten() else { continue };
        let backwards: Vec<_> = tour.moves().iter().rev().map(|dir| dir.reverse()).collect();
        for moves in [tour.moves(), &backwards] {
            offer(&board, reach.cut(moves));
            meter.spend(WORK_PER_STEP * moves.len()).await;
        }
        work_since_cut = 0;
        if last_cut.replace(tour.steps()).is_none() {
            try_other_ways(&room, &reach, rival.take(), &meter, &board).await;
        }
    }
}

/// A tour that is made for the battery often beats one that is only cut to fit.
async fn try_other_ways(room: &Room, reach: &Reach, rival: Option<Box<dyn Strategy>>, meter: &Meter, board: &Board) {
    if let Some(mut rival) = rival
        && let Some(moves) = rival::walk(room, rival.as_mut(), usize::MAX, meter).await
    {
        offer(board, reach.cut(&moves));
        offer(board, moves);
    }
    let to_beat = board.read().steps.unwrap_or(0);
    match few_cells::shortest(reach, to_beat, meter).await {
        Outcome::Shortest(moves) => {
            raise_bound(board, room, moves.len());
            offer(board, moves);
        }
        Outcome::NoneShorter => raise_bound(board, room, to_beat),
        Outcome::GaveUp => {}
    }
}
