//! The search with a battery. It solves the cells in reach as if there were none, and cuts each better tour into trips.

mod few_cells;
#[cfg(test)]
mod tests;
mod trips;

use std::sync::Arc;

use few_cells::WalkOutcome;
use trips::Reach;

use super::meter::{Meter, SLICE};
use super::search::SharedBest;
use super::{Rival, Solver, rival};
use crate::grid::{Battery, Plan, Room};

/// The units of work that cutting a tour counts for each of its steps.
const WORK_PER_STEP: usize = 6;

fn raise_bound(best: &SharedBest, room: &Room, bound: usize) {
    let mut found = best.lock();
    found.lower_bound =
        found.lower_bound.max(if room.lattice().is_bipartite() { bound.next_multiple_of(2) } else { bound });
}

pub async fn run(room: Arc<Room>, battery: Battery, mut rival: Rival, meter: Arc<Meter>, best: Arc<SharedBest>) {
    let reach = Reach::of(&room, battery);
    raise_bound(&best, &room, reach.lower_bound());
    let Ok(in_reach) = Plan { grid: room.grid_in_reach(), battery: None, ..room.plan() }.room() else { return };
    let mut without_battery = Solver::new(Arc::new(in_reach));
    let mut last_cut = None;
    let mut work_since_cut = 0;
    while !without_battery.is_done() || last_cut.is_none() {
        without_battery.work();
        meter.spend(SLICE).await;
        work_since_cut += SLICE;
        raise_bound(&best, &room, without_battery.lower_bound());
        // At most half of the work goes into cutting.
        let is_due =
            last_cut.is_none_or(|steps| without_battery.is_done() || work_since_cut > 2 * WORK_PER_STEP * steps);
        let is_new = without_battery.steps() != last_cut;
        let Some(tour) = (is_due && is_new).then(|| without_battery.tour()).flatten() else { continue };
        let backwards: Vec<_> = tour.moves().iter().rev().map(|dir| dir.reverse()).collect();
        for moves in [tour.moves(), &backwards] {
            best.offer(reach.cut(moves));
            meter.spend(WORK_PER_STEP * moves.len()).await;
        }
        work_since_cut = 0;
        if last_cut.replace(tour.steps()).is_none() {
            try_other_ways(&room, &reach, rival.take(), &meter, &best).await;
        }
    }
}

/// A tour that is made for the battery often beats one that is only cut to fit.
async fn try_other_ways(room: &Room, reach: &Reach, rival: Rival, meter: &Meter, best: &SharedBest) {
    if let Some(mut rival) = rival
        && let Some(moves) = rival::walk(room, rival.as_mut(), usize::MAX, meter).await
    {
        best.offer(reach.cut(&moves));
        best.offer(moves);
    }
    let to_beat = best.lock().steps.unwrap_or(0);
    match few_cells::shortest(reach, to_beat, meter).await {
        WalkOutcome::Shortest(moves) => {
            raise_bound(best, room, moves.len());
            best.offer(moves);
        }
        WalkOutcome::NoneShorter => raise_bound(best, room, to_beat),
        WalkOutcome::GaveUp => {}
    }
}
