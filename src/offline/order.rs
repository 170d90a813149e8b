//! Finds an order of vertices that keeps the frontier narrow.

use std::cmp::Reverse;

use rustc_hash::FxHashMap;

use super::graph::Graph;
use super::meter::Meter;
use super::schedule::{Member, SLOTS, Schedule};

/// Scheduling more members would not fit into a slice.
const MOST_MEMBERS: usize = 10_000;
/// Orders of the axes, outermost first: the two sweeps of a plane, then the four more for cubes.
const SWEEPS: [[usize; 3]; 6] = [[0, 1, 2], [1, 0, 2], [0, 2, 1], [1, 2, 0], [2, 0, 1], [2, 1, 0]];

/// The schedule for all of a block, with nothing fixed.
pub async fn whole_block(graph: &Graph, greedy_tries: usize, meter: &Meter) -> Option<Schedule> {
    if graph.len() > MOST_MEMBERS {
        return None;
    }
    let members = (0..graph.len()).map(|vertex| Member { vertex, need: 2, group: vertex }).collect();
    best_schedule(graph, members, greedy_tries, meter).await
}

/// The most promising of the straight sweeps and up to `greedy_tries` greedy orders, if any is narrow enough.
pub async fn best_schedule(
    graph: &Graph,
    mut members: Vec<Member>,
    greedy_tries: usize,
    meter: &Meter,
) -> Option<Schedule> {
    let mut best: Option<Schedule> = None;
    let mut consider = |members: &[Member]| {
        best = best.take().into_iter().chain(Schedule::new(graph, members)).min_by_key(|schedule| schedule.effort);
    };
    let mut extremes = Vec::new();
    for axes in &SWEEPS[..if graph.lattice.has_floors() { 6 } else { 2 }] {
        meter.spend(8 * members.len()).await;
        members.sort_by_cached_key(|member| {
            let cell = graph.cells[member.vertex];
            axes.map(|axis| [cell.x, cell.y, cell.z][axis])
        });
        consider(&members);
        extremes.extend([members[0].vertex, members[members.len() - 1].vertex]);
    }
    if greedy_tries == 0 {
        return best;
    }
    let places: FxHashMap<_, _> = members.iter().enumerate().map(|(place, member)| (member.vertex, place)).collect();
    let around = |member: &Member| {
        graph.links(member.vertex).iter().filter_map(|link| places.get(&link.to()).copied()).collect()
    };
    let neighbours: Vec<Vec<usize>> = members.iter().map(around).collect();
    let spread = (0..members.len()).step_by(members.len().div_ceil(greedy_tries));
    for start in extremes.iter().map(|vertex| places[vertex]).chain(spread).take(greedy_tries) {
        if let Some(order) = greedy_order(&neighbours, start, meter).await {
            meter.spend(6 * members.len()).await;
            consider(&order.into_iter().map(|place| members[place]).collect::<Vec<_>>());
        }
    }
    best
}

/// Always takes the neighbour that widens the frontier least, which follows corridors round their bends.
async fn greedy_order(neighbours: &[Vec<usize>], start: usize, meter: &Meter) -> Option<Vec<usize>> {
    let mut open: Vec<usize> = neighbours.iter().map(Vec::len).collect();
    let mut is_placed = vec![false; neighbours.len()];
    let mut order = Vec::new();
    let mut candidates = vec![start];
    while !candidates.is_empty() {
        meter.spend(candidates.len()).await;
        let widening = |place: usize| {
            let closed = neighbours[place].iter().filter(|&&other| is_placed[other] && open[other] == 1).count();
            (i32::from(open[place] > 0) - closed as i32, Reverse(neighbours[place].len() - open[place]))
        };
        let place = candidates.remove((0..candidates.len()).min_by_key(|&index| widening(candidates[index]))?);
        is_placed[place] = true;
        order.push(place);
        for &other in &neighbours[place] {
            open[other] -= 1;
            if !is_placed[other] && !candidates.contains(&other) {
                candidates.push(other);
            }
        }
        if candidates.len() > 3 * SLOTS {
            return None;
        }
    }
    Some(order)
}
