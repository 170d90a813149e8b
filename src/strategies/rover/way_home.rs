//! Which of the shortest ways home Rover takes with a battery.

use rustc_hash::FxHashMap;

use crate::explore::{Knowledge, Robot};
use crate::grid::{Cell, Dir, Distances};

/// An unvisited cell on the way scores this, minus a little for each neighbour that may still need a visit. So the way
/// keeps to the edge of the unvisited area instead of cutting it in two.
const NEW_CELL_SCORE: u32 = 100;
const PER_OPEN_NEIGHBOUR: u32 = 10;

fn score(robot: &Robot, cell: Cell) -> u32 {
    if robot.knows(cell) != Knowledge::Unvisited {
        return 0;
    }
    let is_open = |&(_, next): &(Dir, Cell)| matches!(robot.knows(next), Knowledge::Unvisited | Knowledge::Unknown);
    NEW_CELL_SCORE - PER_OPEN_NEIGHBOUR * robot.lattice().neighbours(cell).filter(is_open).count() as u32
}

/// Of all shortest ways home from `from`, the first `lookahead` moves with the highest score.
pub fn best_way_home(robot: &Robot, from_home: &Distances, from: Cell, lookahead: usize) -> Vec<Dir> {
    // For each cell, the score of the best way there and its last move.
    let mut best = FxHashMap::from_iter([(from, (0, None))]);
    let mut ring = vec![from];
    for _ in 0..lookahead.min(from_home.get(from).unwrap_or(0)) {
        for cell in std::mem::take(&mut ring) {
            for (dir, next) in from_home.closer(cell) {
                let way = (best[&cell].0 + score(robot, next), Some(dir));
                ring.extend((!best.contains_key(&next)).then_some(next));
                let known = best.entry(next).or_insert(way);
                if way.0 > known.0 {
                    *known = way;
                }
            }
        }
    }
    let mut cell = ring.into_iter().max_by_key(|cell| best[cell].0).unwrap_or(from);
    let mut moves = Vec::new();
    while let Some(dir) = best[&cell].1 {
        moves.push(dir);
        cell = robot.lattice().step(cell, dir.reverse());
    }
    moves.reverse();
    moves
}
