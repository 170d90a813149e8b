//! Held and Karp's lower bound, which approaches that of the subtour linear programme.
//!
//! The cells in the order of their first visits form a ring, whose links cost their distance in the room. A ring is a
//! tree on all cells but one, plus two links at that one, so the cheapest such 1-tree is a bound. It remains one when
//! each cell's penalty is added to its links and subtracted twice from the total. Subgradient steps look for the best
//! penalties. Sums are whole numbers, so rounding cannot make the bound too high.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::graph::Graph;
use super::meter::Meter;

/// Larger blocks would take many seconds.
pub const MOST_CELLS: usize = 4000;
const STEP_COST: i64 = 1 << 12;
/// The step size shrinks after this many trees that bring no better bound.
const MOST_IDLE_TREES: usize = 20;
const MOST_TREES: usize = 1500;

/// A lower bound for a block of at least three cells, given a tour of `steps` steps to aim at.
pub async fn lower_bound(graph: &Graph, steps: usize, meter: &Meter) -> usize {
    let in_steps = |cost: i64| {
        let steps = (cost.max(0) as u64).div_ceil(STEP_COST as u64) as usize;
        if graph.lattice.is_bipartite() { steps.next_multiple_of(2) } else { steps }
    };
    let mut penalties = vec![0; graph.len()];
    let mut direction = vec![0.0; graph.len()];
    let mut best = 0;
    let mut step_size = 1.0;
    let mut idle = 0;
    for _ in 0..MOST_TREES {
        meter.spend(8 * graph.len()).await;
        let (cost, degrees) = cheapest_one_tree(graph, &penalties);
        idle = if cost > best { 0 } else { idle + 1 };
        best = best.max(cost);
        if idle == MOST_IDLE_TREES {
            step_size *= 0.7;
            idle = 0;
        }
        if in_steps(best) >= steps || step_size < 0.002 {
            break;
        }
        // Many trees are equally cheap, and averaging over them keeps the penalties from zigzagging.
        for (direction, degree) in direction.iter_mut().zip(degrees) {
            *direction = 0.8 * *direction + 0.2 * f64::from(degree - 2);
        }
        let norm = direction.iter().map(|direction| direction * direction).sum::<f64>().max(1.0);
        let length = step_size * (steps as i64 * STEP_COST - best) as f64 / norm;
        for (penalty, direction) in penalties.iter_mut().zip(&direction) {
            *penalty += (length * direction) as i64;
        }
    }
    in_steps(best)
}

/// The cheapest links from some sources to the other vertices. It stands in for a table of distances, and looks only
/// as far from the sources as a link could still be the cheapest.
struct CheapestLinks<'a> {
    graph: &'a Graph,
    penalties: &'a [i64],
    least_penalty: i64,
    /// For each vertex, the cost of the best way there with its source's penalty, and that source.
    ways: Vec<(i64, usize)>,
    is_taken: Vec<bool>,
    /// Ways to extend, and links to take, by their cost.
    rim: BinaryHeap<Reverse<(i64, usize)>>,
    offers: BinaryHeap<Reverse<(i64, usize)>>,
}

impl<'a> CheapestLinks<'a> {
    fn new(graph: &'a Graph, penalties: &'a [i64]) -> Self {
        Self {
            graph,
            penalties,
            least_penalty: penalties.iter().copied().min().unwrap_or(0),
            ways: vec![(i64::MAX, 0); graph.len()],
            is_taken: vec![false; graph.len()],
            rim: BinaryHeap::new(),
            offers: BinaryHeap::new(),
        }
    }

    fn add_source(&mut self, source: usize) {
        self.is_taken[source] = true;
        if self.penalties[source] < self.ways[source].0 {
            self.ways[source] = (self.penalties[source], source);
            self.extend_from(source);
        }
    }

    fn extend_from(&mut self, vertex: usize) {
        let cost = self.ways[vertex].0 + STEP_COST;
        let source = self.ways[vertex].1;
        for to in self.graph.links(vertex).iter().map(|link| link.to()) {
            if cost < self.ways[to].0 {
                self.ways[to] = (cost, source);
                self.rim.push(Reverse((cost, to)));
                self.offers.extend((!self.is_taken[to]).then_some(Reverse((cost + self.penalties[to], to))));
            }
        }
    }

    /// The cheapest link to a vertex that is not taken yet, as its ends and its cost.
    fn take_cheapest(&mut self) -> Option<([usize; 2], i64)> {
        loop {
            let offered = self.offers.peek().map_or(i64::MAX, |offer| offer.0.0);
            if self.rim.peek().is_some_and(|way| way.0.0 + STEP_COST + self.least_penalty < offered) {
                let Reverse((cost, vertex)) = self.rim.pop()?;
                if cost == self.ways[vertex].0 {
                    self.extend_from(vertex);
                }
                continue;
            }
            let Reverse((cost, to)) = self.offers.pop()?;
            if !std::mem::replace(&mut self.is_taken[to], true) {
                return Some(([self.ways[to].1, to], cost));
            }
        }
    }
}

/// The tree's cost with penalties, and each vertex's degree. Prim's algorithm spans all vertices but 0.
fn cheapest_one_tree(graph: &Graph, penalties: &[i64]) -> (i64, Vec<i32>) {
    let mut total = -2 * penalties.iter().sum::<i64>();
    let mut degrees = vec![0; graph.len()];
    let mut add = |(ends, cost): ([usize; 2], i64)| {
        total += cost;
        for end in ends {
            degrees[end] += 1;
        }
    };
    let mut links = CheapestLinks::new(graph, penalties);
    links.add_source(0);
    std::iter::from_fn(|| links.take_cheapest()).take(2).for_each(&mut add);

    let mut links = CheapestLinks::new(graph, penalties);
    links.is_taken[0] = true;
    links.add_source(1);
    while let Some(link @ ([_, newest], _)) = links.take_cheapest() {
        add(link);
        links.add_source(newest);
    }
    (total, degrees)
}
