//! Turns a 2-matching into a tour: pairs up the ends of its paths, then joins its loops.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::graph::{Graph, HalfEdge};
use super::matching::Matching;
use super::meter::Meter;
use super::union_find::UnionFind;
use crate::grid::Lattice;

/// The cost of adding a step to the tour, where each edge of the search's walk costs 1.
const EXTRA_STEP_COST: u32 = 24;

/// How often the tour uses each edge.
pub async fn first_tour(graph: &Graph, matching: Matching, meter: &Meter) -> Vec<u8> {
    let mut uses = matching.uses;
    let mut pairing = Pairing { graph, reached: vec![PathState::default(); 2 * graph.len()], heap: BinaryHeap::new() };
    for (vertex, &degree) in matching.degrees.iter().enumerate() {
        meter.spend(1).await;
        if degree == 1 && graph.degree(&uses, vertex) % 2 == 1 {
            pairing.pair_up(vertex, &mut uses, meter).await;
        }
    }
    drop(pairing);
    join_loops(graph, uses, meter).await
}

#[derive(Clone, Copy, Default)]
struct PathState {
    search: u32,
    cost: u32,
    /// The state before, and the edge from there.
    before: u32,
    edge: u32,
}

/// Dijkstra's search for a walk between two odd vertices that adds and removes edges in turn as far as it can.
/// A state is twice the vertex, plus 1 if the edge that led there was added.
struct Pairing<'a> {
    graph: &'a Graph,
    reached: Vec<PathState>,
    heap: BinaryHeap<Reverse<(u32, u32)>>,
}

impl Pairing<'_> {
    async fn pair_up(&mut self, origin: usize, uses: &mut [u8], meter: &Meter) {
        let search = origin as u32 + 1;
        self.heap.clear();
        self.heap.push(Reverse((0, 2 * origin as u32)));
        self.reached[2 * origin] = PathState { search, ..PathState::default() };
        while let Some(Reverse((cost, state))) = self.heap.pop() {
            meter.spend(4).await;
            let vertex = state as usize / 2;
            let has_added = state % 2 == 1;
            if cost > self.reached[state as usize].cost {
                continue;
            }
            let degree = self.graph.degree(uses, vertex);
            if degree % 2 == 1 && vertex != origin {
                return self.apply(origin, state as usize, uses);
            }
            for link in self.graph.links(vertex) {
                let count = uses[link.edge()];
                let mut offer = |adds: bool, extra: u32| {
                    let next = 2 * link.to() + usize::from(adds);
                    let cost = cost + 1 + extra;
                    let known = &mut self.reached[next];
                    if known.search != search || cost < known.cost {
                        *known = PathState { search, cost, before: state, edge: link.edge() as u32 };
                        self.heap.push(Reverse((cost, next as u32)));
                    }
                };
                // A second addition in a row means one more visit to the cell, and so does doubling an edge.
                offer(true, EXTRA_STEP_COST * (u32::from(has_added && degree > 0) + u32::from(count)));
                if has_added && count > 0 {
                    offer(false, 0);
                }
            }
        }
    }

    fn apply(&self, origin: usize, mut state: usize, uses: &mut [u8]) {
        while state != 2 * origin {
            let PathState { before, edge, .. } = self.reached[state];
            let count = &mut uses[edge as usize];
            *count = if *count == 1 { 2 * (state % 2) as u8 } else { 1 };
            state = before as usize;
        }
    }
}

/// A loop's part in a splice: the splice enters it at one vertex and leaves it there or, dropping an edge, next door.
#[derive(Clone, Copy)]
struct SpliceStop {
    set: usize,
    dropped: Option<usize>,
    exit: usize,
    /// The edge to the next stop.
    onward: usize,
}

/// Joins loops along short cycles of the lattice that meet each of them once. A loop stays connected without one of
/// its edges, so the splice costs a step only at the stops that drop none.
struct Splicer<'a> {
    graph: &'a Graph,
    uses: Vec<u8>,
    loops: UnionFind,
    stops: Vec<SpliceStop>,
    origin: usize,
    least_stops: usize,
    tries: usize,
}

async fn join_loops(graph: &Graph, uses: Vec<u8>, meter: &Meter) -> Vec<u8> {
    let mut loops = UnionFind::new(graph.len());
    for vertex in 0..graph.len() {
        meter.spend(1).await;
        graph.links(vertex).iter().filter(|link| uses[link.edge()] > 0).for_each(|link| loops.join(vertex, link.to()));
    }
    let longest = match graph.lattice {
        Lattice::Square | Lattice::Hex | Lattice::Cube => 4,
        Lattice::Triangle => 6,
    };
    let mut splicer = Splicer { graph, uses, loops, stops: Vec::new(), origin: 0, least_stops: 2, tries: 0 };
    let mut seams: Vec<u32> = (0..graph.len() as u32).collect();
    // Splices that add the fewest steps per joined loop come first. The last kind, a doubled edge, always works.
    for (extra_steps, least_stops) in [(0, 2), (0, 2), (1, 2), (2, 3), (2, 2)] {
        splicer.least_stops = least_stops;
        for vertex in std::mem::take(&mut seams) {
            meter.spend(1 + std::mem::take(&mut splicer.tries)).await;
            splicer.origin = vertex as usize;
            while splicer.is_on_seam() {
                if !splicer.enter(vertex as usize, longest, extra_steps) {
                    seams.push(vertex);
                    break;
                }
                splicer.splice();
            }
        }
    }
    splicer.uses
}

impl Splicer<'_> {
    fn is_on_seam(&mut self) -> bool {
        let own = self.loops.find(self.origin);
        self.graph.links(self.origin).iter().any(|link| self.loops.find(link.to()) != own)
    }

    /// Tries to complete the cycle with a stop at `vertex`, within `length` more edges and `extra_steps`.
    fn enter(&mut self, vertex: usize, length: usize, extra_steps: usize) -> bool {
        self.tries += 1;
        let set = self.loops.find(vertex);
        if self.stops.iter().any(|stop| stop.set == set) {
            return false;
        }
        let stop = SpliceStop { set, dropped: None, exit: vertex, onward: 0 };
        let dropping = |link: &HalfEdge| SpliceStop { dropped: Some(link.edge()), exit: link.to(), ..stop };
        let mut links = self.graph.links(vertex).iter();
        length >= 2
            && links.any(|link| self.uses[link.edge()] > 0 && self.leave(dropping(link), length - 2, extra_steps))
            || length >= 1 && extra_steps > 0 && self.leave(stop, length - 1, extra_steps - 1)
    }

    fn leave(&mut self, stop: SpliceStop, length: usize, extra_steps: usize) -> bool {
        for link in self.graph.links(stop.exit) {
            self.stops.push(SpliceStop { onward: link.edge(), ..stop });
            let closes = link.to() == self.origin && self.stops.len() >= self.least_stops;
            if closes || length > 0 && self.enter(link.to(), length, extra_steps) {
                return true;
            }
            self.stops.pop();
        }
        false
    }

    fn splice(&mut self) {
        for stop in self.stops.drain(..) {
            self.loops.join(self.origin, stop.exit);
            self.uses[stop.onward] += 1;
            if let Some(edge) = stop.dropped {
                self.uses[edge] -= 1;
            }
        }
    }
}
