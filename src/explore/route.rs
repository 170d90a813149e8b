//! Shortest ways over the cells that a caller allows.

use std::collections::VecDeque;

use super::{Knowledge, Robot};
use crate::grid::{Cell, CellMap, Dir, Distances, Hand, Lattice};

#[derive(Clone, Copy, Debug, Default)]
struct SearchStamp {
    /// The number of the last search that settled this cell, so that stamps need no clearing.
    search: u16,
    /// How that search got here; `None` at its origin.
    arrival: Option<Dir>,
}

/// Keeps its memory between searches, so that a search costs only the cells that it looks at.
///
/// Routes are written last move first, ready to be popped.
#[derive(Clone, Debug, Default)]
pub struct Router {
    /// Decides between equally short routes, so that a mirrored strategy walks the mirrored tour.
    hand: Hand,
    stamps: CellMap<SearchStamp>,
    search: u16,
    /// A* candidates by their estimate, which one step raises by 0, 1 or 2.
    buckets: [Vec<(Cell, Option<Dir>)>; 3],
    queue: VecDeque<Cell>,
}

impl Router {
    pub fn new(hand: Hand) -> Self {
        Self { hand, ..Self::default() }
    }

    #[inline]
    fn neighbours(&self, lattice: Lattice, cell: Cell) -> impl Iterator<Item = (Dir, Cell)> + use<> {
        let hand = self.hand;
        lattice.dirs(cell).iter().map(move |&dir| (hand.mirror(dir), lattice.step(cell, hand.mirror(dir))))
    }

    fn begin(&mut self, route: &mut Vec<Dir>) {
        if self.search == u16::MAX {
            self.stamps = CellMap::default();
            self.search = 0;
        }
        self.search += 1;
        route.clear();
    }

    /// Stamps the cell, and returns whether this search is here for the first time.
    #[inline]
    fn settle(&mut self, cell: Cell, arrival: Option<Dir>) -> bool {
        let stamp = self.stamps.get_mut(cell);
        let is_new = stamp.search != self.search;
        if is_new {
            *stamp = SearchStamp { search: self.search, arrival };
        }
        is_new
    }

    fn trace_back(&self, lattice: Lattice, mut cell: Cell, route: &mut Vec<Dir>) {
        while let Some(dir) = self.stamps.get(cell).arrival {
            route.push(dir);
            cell = lattice.step(cell, dir.reverse());
        }
    }

    /// Writes a shortest route from `from` to `to` over `passable` cells, and says whether there is one.
    pub fn between(
        &mut self,
        lattice: Lattice,
        [from, to]: [Cell; 2],
        passable: impl Fn(Cell) -> bool,
        route: &mut Vec<Dir>,
    ) -> bool {
        if let Some(dir) = lattice.dir_between(from, to).filter(|_| passable(to)) {
            route.clear();
            route.push(dir);
            return true;
        }
        self.begin(route);
        self.buckets.iter_mut().for_each(Vec::clear);
        self.buckets[0].push((from, None));
        while self.buckets.iter().any(|bucket| !bucket.is_empty()) {
            while let Some((cell, arrival)) = self.buckets[0].pop() {
                if !self.settle(cell, arrival) {
                    continue;
                }
                if cell == to {
                    self.trace_back(lattice, to, route);
                    return true;
                }
                let remaining = lattice.distance(cell, to);
                for (dir, next) in self.neighbours(lattice, cell) {
                    if passable(next) && self.stamps.get(next).search != self.search {
                        self.buckets[(lattice.distance(next, to) + 1 - remaining) as usize].push((next, Some(dir)));
                    }
                }
            }
            self.buckets.rotate_left(1);
        }
        false
    }

    /// Writes a shortest route to the nearest unvisited cell that the robot's battery lasts for, and returns that cell.
    pub fn nearest_affordable(&mut self, robot: &Robot, route: &mut Vec<Dir>) -> Option<Cell> {
        let (lattice, here) = (robot.lattice(), robot.position());
        let is_unvisited = |cell| robot.knows(cell) == Knowledge::Unvisited;
        let is_free = |cell| robot.knows(cell).is_free();
        let nearest = self.nearest(lattice, here, is_unvisited, is_free, route);
        nearest.filter(|&cell| robot.can_afford(route.len(), cell)).or_else(|| {
            let (affordable, _) =
                Distances::flood(lattice, here, |cell, steps| is_free(cell) && robot.can_afford(steps, cell));
            self.nearest(lattice, here, is_unvisited, |cell| affordable.get(cell).is_some(), route)
        })
    }

    /// Writes a shortest route over `passable` cells to the nearest one that `is_goal`, and returns that cell.
    pub fn nearest(
        &mut self,
        lattice: Lattice,
        from: Cell,
        is_goal: impl Fn(Cell) -> bool,
        passable: impl Fn(Cell) -> bool,
        route: &mut Vec<Dir>,
    ) -> Option<Cell> {
        self.begin(route);
        self.queue.clear();
        self.queue.push_back(from);
        self.settle(from, None);
        while let Some(cell) = self.queue.pop_front() {
            if is_goal(cell) {
                self.trace_back(lattice, cell, route);
                return Some(cell);
            }
            for (dir, next) in self.neighbours(lattice, cell) {
                if passable(next) && self.settle(next, Some(dir)) {
                    self.queue.push_back(next);
                }
            }
        }
        None
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::explore::path_of;
    use crate::testing::{lattices_and_seeds, random_room};

    #[test]
    fn both_searches_find_equally_short_routes() {
        let mut router = Router::default();
        let mut direct = Vec::new();
        let mut flooded = Vec::new();
        for (lattice, seed) in lattices_and_seeds(10) {
            let room = random_room(lattice, 150, true, seed);
            let is_free = |cell| room.grid().is_free(cell);
            for goal in room.grid().free_cells() {
                assert!(router.between(lattice, [room.start(), goal], is_free, &mut direct));
                router.nearest(lattice, room.start(), |cell| cell == goal, is_free, &mut flooded).unwrap();
                assert_eq!(direct.len(), flooded.len());
                direct.reverse();
                assert!(path_of(lattice, room.start(), &direct).all(is_free));
                assert_eq!(path_of(lattice, room.start(), &direct).last(), Some(goal));
            }
        }
    }
}
