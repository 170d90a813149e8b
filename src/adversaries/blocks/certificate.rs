//! Every way in which a robot can move in a block, played against the adversary's sensor.
//!
//! This shares nothing with the search in `game`: it takes single steps, and counts each arrival in a cell of the
//! block. Outside the block the robot moves for free, so it may leave by either door at any time and come back by
//! either cell of that door.

use std::collections::{BTreeMap, BTreeSet, VecDeque};

use rustc_hash::FxHashSet;

use super::Blocks;
use crate::adversaries::{MAX_SIZE, OPENING, neighbours};
use crate::explore::Sensor;
use crate::grid::{Cell, Lattice};

/// A robot at the moment when its block is settled.
struct RobotState {
    visited: Vec<Cell>,
    position: Cell,
    repeats: usize,
}

/// A settled block's cells, and the cells just outside its doors.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct SettledBlock {
    block: Vec<Cell>,
    outside: Vec<Cell>,
}

/// The block that was settled last, as the sensor shows it: the free cells from its door's column to its exit's.
fn settled_block(adversary: &Blocks) -> SettledBlock {
    let &(door, shape) = adversary.settled.last().unwrap();
    let entry = door.0[0];
    let exit = door.in_room(shape.exit().cell());
    let free_in = |x| (-8..=8).map(move |dy| Cell::new(x, entry.y + dy)).filter(|&cell| adversary.free.get(cell));
    let block = (entry.x..=exit.x).flat_map(free_in).collect();
    SettledBlock { block, outside: [entry.x - 1, exit.x + 1].into_iter().flat_map(free_in).collect() }
}

/// Plays every walk from `entry` until the block is settled. Walks that enter the new cells in the same order meet the
/// same adversary, so only the one with the fewest repeats goes on from each position.
fn all_openings(adversary: &Blocks, entry: Cell) -> BTreeMap<SettledBlock, Vec<RobotState>> {
    let mut caught = BTreeMap::<_, Vec<_>>::new();
    let mut seen = BTreeSet::new();
    let mut queue = VecDeque::from([(adversary.clone(), vec![entry], entry, 0)]);
    while let Some((mut after, visited, position, repeats)) = queue.pop_front() {
        if !seen.insert((visited.clone(), position)) {
            continue;
        }
        let reading = after.sense(position);
        if after.settled.len() > adversary.settled.len() {
            caught.entry(settled_block(&after)).or_default().push(RobotState { visited, position, repeats });
            continue;
        }
        for (_, next) in Lattice::Square.neighbours(position).filter(|&(dir, _)| reading.is_open(dir)) {
            if visited.contains(&next) {
                queue.push_back((after.clone(), visited.clone(), next, repeats + 1));
            } else if next.x >= entry.x {
                queue.push_front((after.clone(), [visited.as_slice(), &[next]].concat(), next, repeats));
            } else if next.x == entry.x - 1 {
                queue.push_front((after.clone(), visited.clone(), next, repeats));
            }
        }
    }
    caught
}

/// The fewest repeats with which any of the robots can visit the rest of the block and reach a cell that `is_end`.
fn fewest_repeats(settled_block: &SettledBlock, robots: &[RobotState], is_end: impl Fn(Cell) -> bool) -> usize {
    let cells = [settled_block.block.as_slice(), &settled_block.outside].concat();
    let index = |cell| cells.iter().position(|&other| other == cell);
    let links: Vec<Vec<usize>> = cells.iter().map(|&cell| neighbours(cell).filter_map(index).collect()).collect();
    let whole_block = (1_u32 << settled_block.block.len()) - 1;
    let mut seen = FxHashSet::default();
    let mut one_more = Vec::new();
    for repeats in 0..100 {
        let mut stack = std::mem::take(&mut one_more);
        stack.extend(robots.iter().filter(|robot| robot.repeats == repeats).map(|robot| {
            (robot.visited.iter().map(|&cell| 1 << index(cell).unwrap()).sum::<u32>(), index(robot.position).unwrap())
        }));
        while let Some((visited, position)) = stack.pop() {
            if visited == whole_block && is_end(cells[position]) {
                return repeats;
            }
            if seen.insert((visited, position as u8)) {
                for &next in &links[position] {
                    let list = if visited >> next & 1 == 1 { &mut one_more } else { &mut stack };
                    list.push(((visited | 1 << next) & whole_block, next));
                }
            }
        }
    }
    panic!("the block cannot be finished");
}

/// For each block that can follow `entry`, its cells and the fewest steps into them that any robot needs.
fn certify(adversary: &Blocks, entry: Cell) -> Vec<(usize, usize)> {
    let is_first = entry == OPENING.1;
    let steps = |(settled_block, robots): (SettledBlock, Vec<RobotState>)| {
        let cells = settled_block.block.len();
        let door = settled_block.outside.iter().filter(|cell| cell.x < entry.x).count();
        let exit = settled_block.outside.len() - door;
        assert_eq!((door, exit), (if is_first { 0 } else { 2 }, 2), "doors are two cells wide");
        // In the first block the robot must end on the start, and does not step onto it to begin with.
        let repeats =
            fewest_repeats(&settled_block, &robots, |cell| if is_first { cell == entry } else { cell.x < entry.x });
        (cells, cells + repeats - usize::from(is_first))
    };
    let mut results: Vec<_> = all_openings(adversary, entry).into_iter().map(steps).collect();
    results.sort_unstable();
    for &(cells, steps) in &results {
        assert!(6 * steps >= 7 * cells, "a block of {cells} cells can be done in {steps} steps");
    }
    results
}

const CERTIFIED: [(usize, usize); 5] = [(8, 10), (12, 14), (18, 22), (24, 28), (24, 28)];

#[test]
fn no_robot_beats_seven_sixths_in_the_first_block() {
    assert_eq!(certify(&Blocks::new(MAX_SIZE), OPENING.1), CERTIFIED);
}

#[test]
fn no_robot_beats_seven_sixths_in_a_later_block_by_either_cell_of_its_door() {
    let mut adversary = Blocks::new(MAX_SIZE);
    for (x, y) in [(0, 0), (0, 1), (1, 1), (2, 1)] {
        adversary.sense(Cell::new(x, y));
    }
    let super::ChainEnd::Ahead(door) = adversary.chain_end else { panic!("the first block is not settled") };
    for entry in door.0 {
        assert_eq!(certify(&adversary, entry), CERTIFIED);
    }
}
