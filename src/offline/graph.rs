//! One block of a room, with its cells and edges numbered.

use super::meter::Meter;
use crate::grid::{Cell, CellMap, Lattice};

/// An edge as seen from one of its ends.
#[derive(Clone, Copy, Default)]
pub struct HalfEdge {
    to: u32,
    edge: u32,
}

impl HalfEdge {
    #[inline]
    pub fn to(self) -> usize {
        self.to as usize
    }

    #[inline]
    pub fn edge(self) -> usize {
        self.edge as usize
    }

    /// The same edge from its other end, given the end that it is seen from now.
    #[inline]
    pub fn back_to(self, from: usize) -> Self {
        Self { to: from as u32, ..self }
    }
}

pub struct Graph {
    pub lattice: Lattice,
    pub cells: Vec<Cell>,
    /// Where each vertex's links begin, and where the last one's end.
    starts: Vec<u32>,
    links: Vec<HalfEdge>,
}

impl Graph {
    /// `numbers` is scratch space, which may hold anything.
    pub async fn new(lattice: Lattice, cells: Vec<Cell>, numbers: &mut CellMap<u32>, meter: &Meter) -> Self {
        for (vertex, &cell) in cells.iter().enumerate() {
            meter.spend(1).await;
            numbers.set(cell, vertex as u32);
        }
        let links = Vec::with_capacity(cells.len() * lattice.dirs(Cell::default()).len());
        let mut graph = Self { lattice, cells, starts: vec![0], links };
        let mut edges = 0;
        for vertex in 0..graph.len() {
            meter.spend(3).await;
            for (_, next) in lattice.neighbours(graph.cells[vertex]) {
                let to = numbers.get(next);
                if graph.cells.get(to as usize) != Some(&next) {
                    continue;
                }
                let known = if (to as usize) < vertex { graph.link(to as usize, vertex) } else { None };
                graph.links.push(HalfEdge { to, edge: known.map_or(edges, |link| link.edge) });
                edges += u32::from(known.is_none());
            }
            graph.starts.push(graph.links.len() as u32);
        }
        graph
    }

    /// The bipartite double cover: two copies of each vertex, one of each colour, with every edge between the colours.
    pub async fn double_cover(&self, meter: &Meter) -> Self {
        let cells = Vec::with_capacity(2 * self.len());
        let links = Vec::with_capacity(2 * self.links.len());
        let mut cover = Self { lattice: Lattice::Square, cells, starts: vec![0], links };
        for copy in 0..2 * self.len() {
            meter.spend(2).await;
            let vertex = copy / 2;
            let side = copy as u32 & 1;
            cover.cells.push(Cell::new(side as i32, 0));
            cover.links.extend(self.links(vertex).iter().map(|link| HalfEdge {
                to: 2 * link.to + 1 - side,
                edge: 2 * link.edge + (side ^ u32::from(vertex < link.to())),
            }));
            cover.starts.push(cover.links.len() as u32);
        }
        cover
    }

    #[inline]
    pub fn len(&self) -> usize {
        self.cells.len()
    }

    pub fn edge_count(&self) -> usize {
        self.links.len() / 2
    }

    #[inline]
    pub fn links(&self, vertex: usize) -> &[HalfEdge] {
        &self.links[self.starts[vertex] as usize..self.starts[vertex + 1] as usize]
    }

    #[inline]
    pub fn link(&self, from: usize, to: usize) -> Option<HalfEdge> {
        self.links(from).iter().copied().find(|link| link.to() == to)
    }

    /// The edges from `vertex` to earlier ones. Over all vertices, that is each edge once.
    #[inline]
    pub fn links_back(&self, vertex: usize) -> impl Iterator<Item = &HalfEdge> {
        self.links(vertex).iter().filter(move |link| link.to() < vertex)
    }

    /// 0 or 1, as on a chessboard. Among hexagons, only the steps in a row or a column change it.
    #[inline]
    pub fn colour(&self, vertex: usize) -> usize {
        let cell = self.cells[vertex];
        ((cell.x + cell.y + cell.z) & 1) as usize
    }

    /// How often the edges at `vertex` are used in all.
    #[inline]
    pub fn degree(&self, uses: &[u8], vertex: usize) -> u8 {
        self.links(vertex).iter().map(|link| uses[link.edge()]).sum()
    }
}
