//! The shortest tour with a battery, by breadth-first search, for when few cells are in reach.

use rustc_hash::FxHashMap;

use super::trips::Reach;
use crate::grid::Dir;
use crate::offline::meter::Meter;

/// A set of cells must fit in a `u32`.
const MOST_CELLS: usize = 32;
const MOST_STATES: usize = 400_000;

#[derive(Clone, Copy)]
struct PartialWalk {
    unvisited: u32,
    cell: u8,
    charge: usize,
    /// The state before, and the move from there.
    from: Option<(u32, Dir)>,
}

pub enum WalkOutcome {
    Shortest(Vec<Dir>),
    NoneShorter,
    GaveUp,
}

/// Tries all walks that could end in fewer than `to_beat` steps, shortest first. Of walks with the same visited cells
/// and the same last cell, a later one is kept only if it has more charge left.
pub async fn shortest(reach: &Reach, to_beat: usize, meter: &Meter) -> WalkOutcome {
    let Reach { cells, lattice, battery, .. } = reach;
    if cells.len() > MOST_CELLS {
        return WalkOutcome::GaveUp;
    }
    let number = |(dir, cell)| Some((dir, cells.iter().position(|&other| other == cell)?));
    let exits: Vec<Vec<_>> = cells.iter().map(|&cell| lattice.neighbours(cell).filter_map(number).collect()).collect();
    let all_but_home = (u32::MAX >> (MOST_CELLS - cells.len())) & !1;
    let mut states = vec![PartialWalk { unvisited: all_but_home, cell: 0, charge: battery.steps(), from: None }];
    let mut most_charge = FxHashMap::default();
    let mut done = 0;
    for steps in 1..to_beat {
        for index in std::mem::replace(&mut done, states.len())..done {
            meter.spend(8).await;
            let state = states[index];
            for &(dir, next) in &exits[usize::from(state.cell)] {
                let unvisited = state.unvisited & !(1 << next);
                let distance = reach.distance(cells[next]);
                let charge = if next == 0 { battery.steps() } else { state.charge - 1 };
                let least_left = distance.max(unvisited.count_ones() as usize + usize::from(unvisited > 0));
                if charge < distance || steps + least_left >= to_beat {
                    continue;
                }
                let most = most_charge.entry((unvisited, next as u8)).or_insert(0);
                if charge > *most {
                    *most = charge;
                    states.push(PartialWalk { unvisited, cell: next as u8, charge, from: Some((index as u32, dir)) });
                    if least_left == 0 {
                        return WalkOutcome::Shortest(moves_to_last(&states));
                    }
                }
            }
            if states.len() > MOST_STATES {
                return WalkOutcome::GaveUp;
            }
        }
    }
    WalkOutcome::NoneShorter
}

fn moves_to_last(states: &[PartialWalk]) -> Vec<Dir> {
    let backwards = std::iter::successors(states[states.len() - 1].from, |&(before, _)| states[before as usize].from);
    let mut moves: Vec<_> = backwards.map(|(_, dir)| dir).collect();
    moves.reverse();
    moves
}
