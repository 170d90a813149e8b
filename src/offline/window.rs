//! Cuts a window out of a tour, so that the dynamic programme can solve it again while the rest stays as it is.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use rand::RngExt;

use super::graph::Graph;
use super::meter::Meter;
use super::schedule::Member;
use super::union_find::UnionFind;
use crate::grid::Random;

/// Keeps its memory between windows, so that a window costs only the cells that it looks at.
#[derive(Default)]
pub struct WindowCutter {
    /// For each vertex in `marked`, 1 plus the index of a member that it is connected to. Else 0.
    owners: Vec<u32>,
    /// The members, then the vertices outside that have been traced.
    marked: Vec<u32>,
}

pub struct WindowSpec {
    pub centre: usize,
    /// The window's size, at least 2.
    pub cells: usize,
    /// How many cells to follow the tour outside before giving up.
    pub trace_limit: usize,
}

impl WindowCutter {
    /// The window's vertices, or `None` if the tour outside would have to be followed beyond `trace_limit`.
    pub async fn cut(
        &mut self,
        graph: &Graph,
        uses: &[u8],
        spec: WindowSpec,
        rng: &mut Random,
        meter: &Meter,
    ) -> Option<Vec<Member>> {
        meter.spend(self.marked.len() / 8 + 6 * spec.cells).await;
        self.marked.drain(..).for_each(|vertex| self.owners[vertex as usize] = 0);
        self.owners.resize(self.owners.len().max(graph.len()), 0);
        self.grow(graph, &spec, rng);
        let need = |vertex: usize| {
            let outward = graph.links(vertex).iter().filter(|link| self.owners[link.to()] == 0);
            match outward.map(|link| uses[link.edge()]).sum::<u8>() {
                0 => 2,
                degree => degree % 2,
            }
        };
        let vertices = self.marked.iter().map(|&vertex| vertex as usize);
        let mut members: Vec<_> = vertices.map(|vertex| Member { vertex, need: need(vertex), group: 0 }).collect();
        let mut groups = self.trace(graph, uses, &members, spec.trace_limit, meter).await?;
        members.iter_mut().enumerate().for_each(|(place, member)| member.group = groups.find(place));
        Some(members)
    }

    fn mark(&mut self, vertex: usize, owner: usize) {
        self.owners[vertex] = owner as u32 + 1;
        self.marked.push(vertex as u32);
    }

    /// Marks a connected piece of a box with random proportions that lies near the centre.
    fn grow(&mut self, graph: &Graph, spec: &WindowSpec, rng: &mut Random) {
        let mut weights = [(); 3].map(|()| rng.random_range(8..=32));
        // Rows of triangles are about twice as far apart as columns.
        weights[1] *= graph.lattice.row_period();
        let offsets = [(); 3].map(|()| rng.random_range(-24..=24));
        let centre = graph.cells[spec.centre];
        let remoteness = |vertex: usize| {
            let cell = graph.cells[vertex];
            let gaps = [cell.x - centre.x, cell.y - centre.y, cell.z - centre.z];
            let axes = if graph.lattice.has_floors() { 3 } else { 2 };
            (0..axes).map(|axis| (gaps[axis] * weights[axis] + offsets[axis]).abs()).max()
        };
        let mut rim = BinaryHeap::from([Reverse((None, spec.centre))]);
        while let Some(Reverse((_, vertex))) = rim.pop().filter(|_| self.marked.len() < spec.cells) {
            if self.owners[vertex] == 0 {
                self.mark(vertex, self.marked.len());
                let unmarked = graph.links(vertex).iter().filter(|link| self.owners[link.to()] == 0);
                rim.extend(unmarked.map(|link| Reverse((remoteness(link.to()), link.to()))));
            }
        }
    }

    /// Which members the tour connects outside the window. It follows all paths that leave the window at once, so it
    /// need not follow the longest to its end.
    async fn trace(
        &mut self,
        graph: &Graph,
        uses: &[u8],
        members: &[Member],
        trace_limit: usize,
        meter: &Meter,
    ) -> Option<UnionFind> {
        let mut groups = UnionFind::new(members.len());
        let mut waiting = vec![1_usize; members.len()];
        let mut is_odd: Vec<_> = members.iter().map(|member| member.need == 1).collect();
        let mut growing = members.len();
        for head in 0..members.len() + trace_limit {
            meter.spend(1).await;
            if growing <= 1 {
                return Some(groups);
            }
            let vertex = self.marked[head] as usize;
            let mut group = groups.find(self.owners[vertex] as usize - 1);
            // Odd vertices come in pairs, so the last two groups must be connected.
            if growing == 2 && is_odd[group] {
                (0..members.len()).filter(|&other| waiting[other] > 0).for_each(|other| groups.join(group, other));
                return Some(groups);
            }
            for link in graph.links(vertex).iter().filter(|link| uses[link.edge()] > 0) {
                let Some(owner) = (self.owners[link.to()] as usize).checked_sub(1) else {
                    self.mark(link.to(), group);
                    waiting[group] += 1;
                    continue;
                };
                let is_inside = head < members.len() && members[owner].vertex == link.to();
                let other = groups.find(owner);
                if other != group && !is_inside {
                    groups.join(group, other);
                    let absorbed = group.max(other);
                    growing -= usize::from(waiting[other] > 0);
                    group = group.min(other);
                    waiting[group] += std::mem::take(&mut waiting[absorbed]);
                    is_odd[group] ^= is_odd[absorbed];
                }
            }
            waiting[group] -= 1;
            growing -= usize::from(waiting[group] == 0);
        }
        None
    }
}
