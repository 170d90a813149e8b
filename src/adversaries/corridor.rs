//! The lower bound of 2 for rooms with holes, after Icking, Kamphans, Klein and Langetepe.
//!
//! ```text
//! .........   upper lane
//! .#######.
//! ..>......   corridor
//! .#######.
//! .........   lower lane
//! ```
//!
//! The room is always a part of this frame, and while the game is open every passage ends in a cell that is sensed
//! but not visited. Every robot needs at least twice the shortest tour less 8 steps; `docs/adversaries.md`
//! has the proof.

use super::{Adversary, BuiltRoom, OPENING, Ruling, neighbours};
use crate::explore::{Sensor, SensorReading};
use crate::grid::{Cell, CellMap, Dir, Lattice};
use crate::i18n::{Phrase, phrase};

const WEST: usize = 0;
const EAST: usize = 1;
/// The side of the corridor on which each lane runs, as the sign of `y`.
const LANE_SIDES: [i32; 2] = [-1, 1];

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
enum Growth {
    /// The corridor grows. The robot has entered `streak` new cells since it was last at the start.
    Straight { streak: usize },
    /// The corridor's length is fixed, and the lanes grow.
    Forked,
    /// Nothing grows any more.
    Closed,
}

/// The cells that have been called free, and what may still be added.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
struct Layout {
    size: usize,
    growth: Growth,
    /// The `x` of the corridor's west and east end.
    ends: [i32; 2],
    /// For each lane, how many of its cells are free, counted from its west and from its east end.
    stubs: [[i32; 2]; 2],
}

impl Layout {
    fn new(size: usize) -> Self {
        // The first reading shows three cells, and the robot should get to move before the room is closed.
        Self { size: size.max(4), growth: Growth::Straight { streak: 0 }, ends: [-1, 1], stubs: [[0; 2]; 2] }
    }

    fn corridor_length(&self) -> i32 {
        self.ends[EAST] - self.ends[WEST] + 1
    }

    fn lane_length(&self) -> i32 {
        self.corridor_length() + 2
    }

    fn cells(&self) -> usize {
        (self.corridor_length() + self.stubs.as_flattened().iter().sum::<i32>()) as usize
    }

    /// The cell of `lane` that is `distance` steps from the corridor's `end`. At 0 it is that end.
    fn lane_cell(&self, lane: usize, end: usize, distance: i32) -> Cell {
        let from_west = if end == WEST { distance } else { self.lane_length() + 1 - distance };
        let depth = from_west.min(self.lane_length() + 1 - from_west).min(2);
        Cell::new((self.ends[WEST] + from_west - 2).clamp(self.ends[WEST], self.ends[EAST]), LANE_SIDES[lane] * depth)
    }

    fn is_joined(&self, lane: usize) -> bool {
        self.stubs[lane][WEST] + self.stubs[lane][EAST] == self.lane_length()
    }

    fn is_free(&self, cell: Cell) -> bool {
        let [west, east] = self.ends;
        let from_west = match cell.y.abs() {
            _ if !(west..=east).contains(&cell.x) => return false,
            0 => return true,
            1 if cell.x == west => 1,
            1 if cell.x == east => self.lane_length(),
            2 => cell.x - west + 2,
            _ => return false,
        };
        let stubs = self.stubs[usize::from(cell.y > 0)];
        from_west <= stubs[WEST] || from_west > self.lane_length() - stubs[EAST]
    }

    /// Decides what the robot is about to sense in `cell`. Returns a reason unless a passage merely grows.
    fn enter(&mut self, cell: Cell) -> Option<Phrase> {
        match self.growth {
            Growth::Closed => None,
            _ if cell == OPENING.1 => self.enter_start(),
            Growth::Straight { streak } => {
                let end = self.ends.iter().position(|&x| x == cell.x)?;
                let ring = 2 * self.corridor_length() as usize + 2;
                // A robot that keeps returning to the start gets no fork: the proof's first case will catch it.
                if ring >= self.size && streak + 1 >= self.size / 4 {
                    self.growth = Growth::Forked;
                    return self.grow_lanes(cell);
                }
                self.ends[end] += cell.x.signum();
                self.growth = Growth::Straight { streak: streak + 1 };
                None
            }
            Growth::Forked => self.grow_lanes(cell),
        }
    }

    fn enter_start(&mut self) -> Option<Phrase> {
        let is_forked = self.growth == Growth::Forked;
        if self.cells() >= self.size {
            self.growth = Growth::Closed;
            return Some(phrase!(if is_forked { "corridor-closed-fork" } else { "corridor-closed" }));
        }
        let has_been_away = self.growth != Growth::Straight { streak: 0 };
        if !is_forked {
            self.growth = Growth::Straight { streak: 0 };
        }
        has_been_away.then(|| phrase!("corridor-waits", cells = self.cells(), size = self.size))
    }

    /// Adds a cell to each stub that ends in `cell`. The first lane to be complete closes the game.
    fn grow_lanes(&mut self, cell: Cell) -> Option<Phrase> {
        let mut why = None;
        for (lane, end) in [(0, WEST), (0, EAST), (1, WEST), (1, EAST)] {
            if self.lane_cell(lane, end, self.stubs[lane][end]) != cell {
                continue;
            }
            self.stubs[lane][end] += 1;
            if self.is_joined(lane) {
                self.growth = Growth::Closed;
                return Some(phrase!("corridor-ring"));
            }
            if cell.y == 0 {
                let is_first = self.stubs[lane][1 - end] == 0;
                why = Some(phrase!(if is_first { "corridor-fork" } else { "corridor-second-fork" }));
            }
        }
        why
    }

    /// Closes an open game with enough cells, by growing only where nothing has been sensed.
    fn closed(mut self) -> Self {
        match self.growth {
            Growth::Straight { .. } => self.ends[EAST] += self.size.saturating_sub(self.cells()) as i32,
            Growth::Forked => self.stubs[0][EAST] = self.lane_length() - self.stubs[0][WEST],
            Growth::Closed => {}
        }
        Self { growth: Growth::Closed, ..self }
    }

    /// The blocked cells that share a side with the room.
    fn walls(&self) -> Vec<Cell> {
        let frame = (self.ends[WEST] - 1..=self.ends[EAST] + 1).flat_map(|x| (-3..=3).map(move |y| Cell::new(x, y)));
        let is_beside_room = |cell| neighbours(cell).any(|next| self.is_free(next));
        frame.filter(|&cell| !self.is_free(cell) && is_beside_room(cell)).collect()
    }

    /// A shortest tour: once round the ring if there is one, and in and out of every dead end.
    fn shortest_path(&self) -> Vec<Cell> {
        let [west, east] = self.ends;
        let ring = (0..2).find(|&lane| self.is_joined(lane));
        let dead_ends = |end: usize| {
            (0..2).filter(move |&lane| Some(lane) != ring).flat_map(move |lane| {
                let depth = self.stubs[lane][end];
                (1..=depth).chain((0..depth).rev()).map(move |distance| self.lane_cell(lane, end, distance))
            })
        };
        let in_corridor = |x| Cell::new(x, 0);
        let mut path: Vec<_> = (0..=east).map(in_corridor).chain(dead_ends(EAST)).collect();
        match ring {
            Some(lane) => {
                path.extend((1..=self.lane_length() + 1).map(|distance| self.lane_cell(lane, EAST, distance)));
            }
            None => path.extend((west..east).rev().map(in_corridor)),
        }
        path.extend(dead_ends(WEST).chain((west + 1..=0).map(in_corridor)));
        path
    }
}

/// The least loss of any robot. It is that of the shortest corridor that forks, whose tour has 4 steps more than twice
/// its cells, less the 8 steps that a robot can save.
pub fn least_loss(size: usize) -> usize {
    let corridor = size.div_ceil(2).saturating_sub(1).max(size / 4 + 2).max(3);
    2 * corridor + 4 - 8
}

pub struct Corridor {
    layout: Layout,
    /// The cells that the robot has stood in, to tell which walls it knows already.
    visited: CellMap<bool>,
    rulings: Vec<Ruling>,
}

impl Corridor {
    pub fn new(size: usize) -> Self {
        let opening = Ruling { why: phrase!("corridor-opening"), cells: Vec::new() };
        Self { layout: Layout::new(size), visited: CellMap::default(), rulings: vec![opening] }
    }
}

impl Sensor for Corridor {
    fn opening(&self) -> (Lattice, Cell, Dir) {
        OPENING
    }

    fn sense(&mut self, cell: Cell) -> SensorReading {
        self.visited.set(cell, true);
        if let Some(why) = self.layout.enter(cell) {
            let walls = if self.layout.growth == Growth::Closed { self.layout.walls() } else { Vec::new() };
            self.rulings.push(Ruling::beyond(&self.visited, why, walls.into_iter().map(|wall| (wall, false))));
        }
        SensorReading::from_fn(Lattice::Square, cell, |next| self.layout.is_free(next))
    }
}

impl Adversary for Corridor {
    fn take_rulings(&mut self) -> Vec<Ruling> {
        std::mem::take(&mut self.rulings)
    }

    fn outcome(&self) -> BuiltRoom {
        BuiltRoom::along(&self.layout.clone().closed().shortest_path())
    }
}

#[cfg(test)]
mod tests {
    use std::collections::{BTreeSet, VecDeque};

    use rustc_hash::FxHashSet;

    use super::*;
    use crate::explore::{Recording, explore_with, moves_from_text};

    /// The steps and the shortest tour of each way to end the game, by breadth-first search over all walks.
    fn endings(size: usize) -> Vec<(isize, isize)> {
        let start = OPENING.1;
        let mut seen = FxHashSet::default();
        let first = (Layout::new(size), BTreeSet::from_iter([-1, 1].map(|x| Cell::new(x, 0))), start);
        let mut queue = VecDeque::from([(first, 0)]);
        let mut endings = Vec::new();
        while let Some(((layout, unvisited, position), steps)) = queue.pop_front() {
            if unvisited.is_empty() && position == start {
                assert!(layout.cells() >= size);
                endings.push((steps, layout.shortest_path().len() as isize - 1));
                continue;
            }
            for next in neighbours(position).filter(|&next| layout.is_free(next)) {
                let mut after = layout.clone();
                let mut unvisited = unvisited.clone();
                after.enter(next);
                unvisited.remove(&next);
                unvisited.extend(neighbours(next).filter(|&cell| after.is_free(cell) && !layout.is_free(cell)));
                if seen.insert((after.clone(), unvisited.clone(), next)) {
                    queue.push_back(((after, unvisited, next), steps + 1));
                }
            }
        }
        endings
    }

    #[test]
    fn no_robot_saves_more_than_eight_steps_on_twice_the_optimum() {
        for size in 1..=8 {
            let endings = endings(size);
            assert_eq!(endings.iter().map(|(steps, shortest)| 2 * shortest - steps).max(), Some(8), "size {size}");
            let least = endings.iter().map(|(steps, shortest)| steps - shortest).min();
            assert_eq!(least, Some(least_loss(size) as isize), "size {size}");
        }
    }

    /// The room and the rulings after these first moves.
    fn after(size: usize, moves: &str) -> (String, String) {
        let mut corridor = Corridor::new(size);
        let mut script = Recording(moves_from_text(Lattice::Square, moves).unwrap());
        explore_with(&mut corridor, &mut script, |_, _| {}).unwrap_err();
        let rulings = corridor.take_rulings();
        let ids: Vec<_> = rulings[1..].iter().map(|ruling| ruling.why.id().trim_start_matches("corridor-")).collect();
        (corridor.outcome().room.plan().rows().join("/"), ids.join(" "))
    }

    #[test]
    fn a_robot_that_is_back_too_early_is_told_why_the_ends_stay_open() {
        assert_eq!(after(24, "EEE WWWWWWW EEEEEEEEE WWWW").1, "waits waits");
    }

    #[test]
    fn each_case_of_the_proof_has_its_room() {
        for (moves, room, rulings) in [
            (
                "EEWW WWEE EEEEWWWW WWWWEEEE EEEEEWWWWW WWWWWEEEEE",
                "......>......",
                "waits waits waits waits waits closed",
            ),
            ("EEEE NNWWWWW", "....../.####./.>..../#####.", "fork ring"),
            ("EEEE SSWWWWW", "#####./.>..../.####./......", "fork ring"),
            ("EEEE NNWWWEEESS WWWW", "#...../#####./.>..../#####.", "fork closed-fork"),
            ("EEEE WWWWW SSEEEE", ".####./.>..../.####./......", "fork waits second-fork ring"),
        ] {
            assert_eq!(after(13, moves), (room.into(), rulings.into()));
        }
    }
}
