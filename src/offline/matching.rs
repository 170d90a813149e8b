//! A largest 2-matching: as many edges between the two colours as can be had with at most two at each vertex.
//!
//! It is a maximum flow. A greedy start is improved along augmenting paths, which a breadth-first search grows from
//! all unsatisfied vertices of one colour at once.

use super::graph::{Graph, HalfEdge};
use super::meter::Meter;

pub struct Matching {
    /// 0 or 1 for each edge.
    pub uses: Vec<u8>,
    pub degrees: Vec<u8>,
    pub size: usize,
}

/// How a search reached a vertex.
#[derive(Clone, Copy, Default)]
struct TreeNode {
    phase: u32,
    root: u32,
    back: HalfEdge,
}

impl Matching {
    pub async fn largest(graph: &Graph, meter: &Meter) -> Self {
        let mut matching = Self { uses: vec![0; graph.edge_count()], degrees: vec![0; graph.len()], size: 0 };
        let mut unsatisfied = [Vec::new(), Vec::new()];
        for vertex in 0..graph.len() {
            meter.spend(2).await;
            matching.take_greedily(graph, vertex);
            if matching.degrees[vertex] < 2 {
                unsatisfied[graph.colour(vertex)].push(vertex as u32);
            }
        }
        let mut reached = vec![TreeNode::default(); graph.len()];
        let mut queue = Vec::new();
        // Alternating the roots' colour keeps the same few trees from blocking the others phase after phase.
        for phase in 1.. {
            let size = matching.size;
            let colour = phase as usize % 2;
            unsatisfied[colour].retain(|&vertex| matching.degrees[vertex as usize] < 2);
            queue.clone_from(&unsatisfied[colour]);
            for &root in &queue {
                meter.spend(1).await;
                reached[root as usize] = TreeNode { phase, root, back: HalfEdge::default() };
            }
            matching.grow_trees(graph, &mut queue, &mut reached, meter).await;
            if matching.size == size {
                break;
            }
        }
        matching
    }

    /// Takes edges along the row first, which covers open floor with long loops that are easy to join.
    fn take_greedily(&mut self, graph: &Graph, vertex: usize) {
        for along_row in [true, false] {
            for link in graph.links(vertex) {
                let to = link.to();
                if self.degrees[vertex].max(self.degrees[to]) < 2
                    && self.uses[link.edge()] == 0
                    && graph.colour(vertex) != graph.colour(to)
                    && (graph.cells[vertex].x != graph.cells[to].x) == along_row
                {
                    self.uses[link.edge()] = 1;
                    self.count_edge(vertex, to);
                }
            }
        }
    }

    fn count_edge(&mut self, from: usize, to: usize) {
        self.degrees[from] += 1;
        self.degrees[to] += 1;
        self.size += 1;
    }

    /// Grows a tree from each root in `queue`, all of one colour, and augments along at most one path in each.
    async fn grow_trees(&mut self, graph: &Graph, queue: &mut Vec<u32>, reached: &mut [TreeNode], meter: &Meter) {
        const AUGMENTED: u32 = u32::MAX;
        let colour = queue.first().map_or(0, |&root| graph.colour(root as usize));
        let mut head = 0;
        while let Some(&vertex) = queue.get(head) {
            meter.spend(1).await;
            head += 1;
            let vertex = vertex as usize;
            let TreeNode { phase, root, .. } = reached[vertex];
            if root == AUGMENTED || reached[root as usize].root == AUGMENTED {
                continue;
            }
            let own = graph.colour(vertex);
            let wanted = u8::from(own != colour);
            for link in graph.links(vertex) {
                let mut to = link.to();
                if self.uses[link.edge()] != wanted || reached[to].phase == phase || graph.colour(to) == own {
                    continue;
                }
                reached[to] = TreeNode { phase, root, back: link.back_to(vertex) };
                if self.degrees[to] == 2 {
                    queue.push(to as u32);
                    continue;
                }
                self.count_edge(root as usize, to);
                while to != root as usize {
                    self.uses[reached[to].back.edge()] ^= 1;
                    to = reached[to].back.to();
                }
                reached[to].root = AUGMENTED;
                break;
            }
        }
    }
}
