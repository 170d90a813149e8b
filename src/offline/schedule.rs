//! The order in which the dynamic programme decides edges, and the slot that each vertex has on its frontier.

use rustc_hash::FxHashMap;

use super::graph::Graph;

/// The most vertices on a frontier.
pub const SLOTS: usize = 16;

/// A vertex whose edges are to be decided. The part of the tour outside the window stays fixed.
#[derive(Clone, Copy)]
pub struct Member {
    pub vertex: usize,
    /// The edge ends that it lacks for a positive, even degree: 0, 1 or 2.
    pub need: u8,
    /// Members of one group are connected already. Groups are numbered below the number of members.
    pub group: usize,
}

#[derive(Clone, Copy, Default)]
pub struct EdgeEnd {
    pub vertex: usize,
    pub slot: u32,
    /// Which of the two loads its visits count towards.
    pub colour: usize,
    /// Its need, if this is its first stage.
    pub enters: Option<u8>,
    /// Whether it has no more edges to come, so that its degree must be even.
    pub settles: bool,
    /// Whether it is in no later stage.
    pub leaves: bool,
}

/// An edge to decide or, with no edge, two members that the rest of the tour connects.
pub struct DpStage {
    pub edge: Option<usize>,
    pub ends: [EdgeEnd; 2],
    /// The least load that further visits add in the later stages, as far as that is known.
    pub to_come: [u32; 2],
}

pub struct Schedule {
    pub stages: Vec<DpStage>,
    /// The needs by colour. Where steps need not change colour, all count as the first.
    pub needs: [u32; 2],
    pub is_bipartite: bool,
    /// A rough measure of the number of states, to compare schedules by.
    pub effort: u64,
}

impl Schedule {
    /// For at least two connected `members` in the order given. `None` if the frontier gets too wide.
    pub fn new(graph: &Graph, members: &[Member]) -> Option<Self> {
        let pairs = pairs(graph, members);
        let mut last_edge = vec![0; members.len()];
        let mut last_stage = vec![0; members.len()];
        for (index, &(edge, places)) in pairs.iter().enumerate() {
            for place in places {
                last_stage[place] = index;
                last_edge[place] = edge.map_or(last_edge[place], |_| index);
            }
        }
        let stages = Vec::with_capacity(pairs.len());
        let is_bipartite = graph.lattice.is_bipartite();
        let mut schedule = Self { stages, needs: [0; 2], is_bipartite, effort: 0 };
        let mut slots = vec![None; members.len()];
        let mut taken = 0_u32;
        let mut unsettled = 0_u32;
        for (index, (edge, places)) in pairs.into_iter().enumerate() {
            let ends = places.map(|place| {
                let Member { vertex, need, .. } = members[place];
                let enters = slots[place].is_none().then_some(need);
                let slot = *slots[place].get_or_insert(taken.trailing_ones());
                taken |= 1 << slot;
                let colour = if is_bipartite { graph.colour(vertex) } else { 0 };
                let settles = last_edge[place] <= index;
                let leaves = last_stage[place] == index;
                EdgeEnd { vertex, slot, colour, enters, settles, leaves }
            });
            if taken >> SLOTS != 0 {
                return None;
            }
            for end in ends {
                schedule.needs[end.colour] += u32::from(end.enters.unwrap_or(0));
                taken &= !(u32::from(end.leaves) << end.slot);
                unsettled = unsettled & !(1 << end.slot) | u32::from(!end.settles) << end.slot;
            }
            schedule.effort += 1 << (taken.count_ones() + unsettled.count_ones());
            schedule.stages.push(DpStage { edge, ends, to_come: [0; 2] });
        }
        Some(schedule)
    }

    /// Reverses the schedule of a whole block. `wasted` comes from a try that gave up: the least load that further
    /// visits had added after each of its stages. Those stages now come last, so it bounds the load still to come.
    pub fn reverse(&mut self, wasted: &[[u32; 2]]) {
        let mut before = [0; 2];
        for (index, stage) in self.stages.iter_mut().enumerate() {
            stage.to_come = before;
            before = wasted.get(index).copied().unwrap_or(before);
            for end in &mut stage.ends {
                let leaves = end.enters.is_some();
                *end = EdgeEnd { enters: end.leaves.then_some(2), settles: leaves, leaves, ..*end };
            }
        }
        self.stages.reverse();
    }
}

/// Each stage's edge and the places of its ends among `members`.
fn pairs(graph: &Graph, members: &[Member]) -> Vec<(Option<usize>, [usize; 2])> {
    let mut places = FxHashMap::default();
    let mut last_of_group = vec![None; members.len()];
    let mut pairs = Vec::new();
    for (place, member) in members.iter().enumerate() {
        pairs.extend(last_of_group[member.group].replace(place).map(|earlier| (None, [earlier, place])));
        let first = pairs.len();
        let links = graph.links(member.vertex).iter();
        pairs.extend(links.filter_map(|link| Some((Some(link.edge()), [*places.get(&link.to())?, place]))));
        // The oldest neighbour is the likeliest to leave the frontier.
        pairs[first..].sort_unstable_by_key(|&(_, [earlier, _])| earlier);
        places.insert(member.vertex, place);
    }
    pairs
}
