//! Cutting a tour into trips that a battery lasts for, and a lower bound on any such trips.

use std::collections::VecDeque;

use crate::explore::path_of;
use crate::grid::{Battery, Cell, CellMap, Dir, Distances, Lattice, Room};

/// The part of a room that is in reach with a battery.
pub struct Reach {
    pub battery: Battery,
    pub lattice: Lattice,
    pub distances: Distances,
    /// Home first, and the farthest last.
    pub cells: Vec<Cell>,
}

impl Reach {
    pub fn of(room: &Room, battery: Battery) -> Self {
        let (distances, cells) = room.reach();
        Self { battery, lattice: room.lattice(), distances, cells }
    }

    pub fn distance(&self, cell: Cell) -> usize {
        self.distances.get(cell).unwrap_or(0)
    }

    /// Cuts a tour of the cells in reach into trips, at the places that give the fewest steps in all.
    ///
    /// A trip goes straight to a first visit, follows the tour to another, and goes straight home. A step changes the
    /// distance by at most 1, so the later a trip joins the tour the less it has spent, and the later it leaves the
    /// more it needs. The places at which it may join are therefore a sliding window.
    pub fn cut(&self, moves: &[Dir]) -> Vec<Dir> {
        let mut is_visited = CellMap::default();
        let path = path_of(self.lattice, self.cells[0], moves).enumerate();
        let visits: Vec<_> =
            path.filter(|&(_, cell)| !std::mem::replace(is_visited.get_mut(cell), true)).skip(1).collect();
        let joining = |visit: usize| self.distance(visits[visit].1) as i64 - visits[visit].0 as i64;
        // For each number of visits done: the fewest steps, and the visit that begins the last trip.
        let mut best = vec![(0, 0)];
        let mut window = VecDeque::new();
        for (last, &(step, cell)) in visits.iter().enumerate() {
            let cost = best[last].0 + joining(last);
            while window.pop_back_if(|&mut (other, _)| other > cost).is_some() {}
            window.push_back((cost, last));
            let leaving = (step + self.distance(cell)) as i64;
            let is_too_long = |first: usize| joining(first) + leaving > self.battery.steps() as i64;
            while window.pop_front_if(|&mut (_, first)| is_too_long(first)).is_some() {}
            best.push((window[0].0 + leaving, window[0].1));
        }
        let mut backwards = Vec::new();
        let mut end = visits.len();
        while end > 0 {
            let first = best[end].1;
            let [(from, entry), (to, exit)] = [visits[first], visits[end - 1]];
            let way_home: Vec<_> = self.distances.way_back(exit).collect();
            backwards.extend(way_home.iter().rev().chain(moves[from..to].iter().rev()));
            backwards.extend(self.distances.way_back(entry).map(Dir::reverse));
            end = first;
        }
        backwards.reverse();
        backwards
    }

    /// A trip has at most B − 2k + 1 steps that end k or more steps from home, which says how many trips get that far.
    /// Each of them enters the cells at distance k once, and twice if it goes further.
    pub fn lower_bound(&self) -> usize {
        let mut steps = 0;
        let mut trips = 0;
        for ring in self.cells[1..].chunk_by(|&a, &b| self.distance(a) == self.distance(b)).rev() {
            let further = trips;
            let steps_a_trip = self.battery.steps() + 1 - 2 * self.distance(ring[0]);
            trips = (steps + ring.len().max(2 * further)).div_ceil(steps_a_trip).max(further);
            steps += ring.len().max(trips + further);
        }
        steps + trips
    }
}
