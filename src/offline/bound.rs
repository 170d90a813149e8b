//! Lower bounds on the tour of a block with at least three cells.
//!
//! List the n cells in the order of their first visits, as a ring. The pairs in it that are one step apart form a
//! 2-matching M, and every other pair takes at least two steps, so the tour has at least 2n − |M| steps. In a bipartite
//! graph |M| is at most twice the smaller colour class, so this includes the bound from colour imbalance.

use super::graph::Graph;
use super::matching::Matching;
use super::meter::Meter;

/// The bound from a largest 2-matching if the graph is bipartite, and otherwise just n.
pub fn from_colours(graph: &Graph, matching: &Matching) -> usize {
    // A closed walk that changes colour at every step has even length.
    if graph.lattice.is_bipartite() { (2 * graph.len() - matching.size).next_multiple_of(2) } else { graph.len() }
}

/// The bound for any graph: each 2-matching gives one of twice the size in the double cover.
pub async fn from_double_cover(graph: &Graph, meter: &Meter) -> usize {
    2 * graph.len() - Matching::largest(&graph.double_cover(meter).await, meter).await.size / 2
}
