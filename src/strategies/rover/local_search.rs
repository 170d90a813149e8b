//! Local search in the manner of Lin and Kernighan: cut a costly leg, join its loose end to a stop close by, cut a
//! leg there, and so on, until joining the last loose end to the first makes the plan cheaper.

use std::ops::Range;

use super::flood::Flood;
use super::graph::NodeId;
use super::k_opt::{KOptMove, LegEnd, place_of};
use super::penalties::Penalties;
use super::plan::TourPlan;

/// The last cut of a chain of cuts and joins.
#[derive(Clone, Copy)]
struct ChainLink {
    parent: Option<usize>,
    loose: LegEnd,
    /// The stop at the loose end.
    node: NodeId,
    /// What the chain has cut, less what it has joined.
    gain: i32,
}

/// The part of `close_stops` that belongs to one node.
#[derive(Clone, Copy, Default)]
struct CloseStopList {
    round: u32,
    /// The list serves any search for stops that cost less than this.
    limit: i32,
    start: u32,
    end: u32,
}

#[derive(Default)]
pub struct LocalSearch {
    /// A flood from the chain's fixed end, which the last join must reach.
    closing: Flood,
    links: Vec<ChainLink>,
    k_opt: KOptMove,
    /// Legs that no chain improves as the plan stands.
    settled: Vec<usize>,
    /// Counts the runs. A list of close stops is valid for one run, since each reading changes the costs.
    round: u32,
    lists: Vec<CloseStopList>,
    close_stops: Vec<(NodeId, i32)>,
    work: i64,
}

fn chain(links: &[ChainLink], last: usize) -> impl Iterator<Item = ChainLink> {
    std::iter::successors(Some(links[last]), |link| link.parent.map(|parent| links[parent]))
}

impl LocalSearch {
    /// All the work so far, the plan's own included.
    pub fn work(&self, plan: &TourPlan) -> i64 {
        self.work + self.closing.work + plan.work()
    }

    /// Improves the plan until it has no unchecked stops left.
    pub fn run(&mut self, plan: &mut TourPlan, penalties: &Penalties) {
        self.round += 1;
        self.close_stops.clear();
        self.settled.clear();
        plan.graph.grow_table(&mut self.lists, CloseStopList::default());
        while let Some(node) = plan.unchecked_stops.pop() {
            let Some(place) = plan.place(node) else { continue };
            for leg in plan.legs_at(place) {
                let negligible =
                    if leg + 1 == plan.robot_place() { plan.effort.negligible_first } else { plan.effort.negligible };
                if penalties.leg_cost(plan, leg) <= negligible || self.settled.contains(&leg) {
                    continue;
                }
                if self.search(plan, penalties, 2 * leg) || self.search(plan, penalties, 2 * leg + 1) {
                    self.settled.clear();
                    break;
                }
                self.settled.push(leg);
            }
        }
    }

    /// Tries chains that begin by cutting the leg at `fixed`, shortest first, and applies the first that gains.
    fn search(&mut self, plan: &mut TourPlan, penalties: &Penalties, fixed: LegEnd) -> bool {
        let [anchor, node] = [fixed, fixed ^ 1].map(|end| plan.stop(place_of(end)));
        self.closing.begin(&plan.graph, anchor, true);
        self.links.clear();
        self.links.push(ChainLink { parent: None, loose: fixed ^ 1, node, gain: penalties.leg_cost(plan, fixed / 2) });
        let mut parent = 0;
        while parent < self.links.len() && self.links.len() < plan.effort.chains {
            let ChainLink { loose, node, gain, .. } = self.links[parent];
            let from = place_of(loose);
            for index in self.list_close_stops(plan, node, gain) {
                let (node, cost) = self.close_stops[index];
                let Some(to) = plan.place(node).filter(|to| to.abs_diff(from) > 1) else { continue };
                let rest = gain - cost - penalties.penalty(plan, from, to);
                for leg in plan.legs_at(to).filter(|_| rest > 0) {
                    let is_cut = chain(&self.links, parent).any(|link| link.loose / 2 == leg);
                    let Some((node, cut)) = plan.beside(node, leg == to).filter(|_| !is_cut) else { continue };
                    let gain = rest + cut.cost + penalties.penalty(plan, leg, leg + 1);
                    let loose = 2 * leg + usize::from(leg == to);
                    self.links.push(ChainLink { parent: Some(parent), loose, node, gain });
                    if self.close(plan, penalties, fixed) {
                        return true;
                    }
                }
            }
            parent += 1;
        }
        false
    }

    /// The stops closest to `node` with their costs, as far as they matter for a join cheaper than `limit`.
    fn list_close_stops(&mut self, plan: &mut TourPlan, node: NodeId, mut limit: i32) -> Range<usize> {
        let list = &mut self.lists[node as usize];
        if list.round != self.round || list.limit < limit {
            let start = self.close_stops.len();
            if limit <= plan.graph.costs.least_cost(2) {
                let stops = plan.graph.neighbours(node).iter().filter(|&&next| plan.place(next).is_some());
                self.close_stops.extend(stops.map(|&next| (next, 0)));
            } else {
                plan.flood.begin(&plan.graph, node, true);
                let mut listed = 1;
                while plan.flood.spread(&plan.graph, limit) {
                    let stops = plan.flood.reached()[listed..].iter().filter(|next| plan.place(next.node).is_some());
                    self.close_stops.extend(stops.map(|next| (next.node, next.cost)));
                    listed = plan.flood.reached().len();
                    if self.close_stops.len() - start >= plan.effort.close_stops || listed > plan.effort.close_nodes {
                        limit = i32::MAX;
                        break;
                    }
                }
            }
            *list = CloseStopList { round: self.round, limit, start: start as u32, end: self.close_stops.len() as u32 };
        }
        list.start as usize..list.end as usize
    }

    /// Joins the newest chain's loose end to `fixed`, if that gives a cheaper plan. The cheap tests come first.
    fn close(&mut self, plan: &mut TourPlan, penalties: &Penalties, fixed: LegEnd) -> bool {
        self.work += 1;
        let links = &self.links;
        let graph = &plan.graph;
        let flood_limit = plan.effort.closing_flood_limit;
        let ChainLink { loose, node: goal, gain, .. } = links[links.len() - 1];
        let from = place_of(fixed);
        let to = place_of(loose);
        let limit = gain - penalties.penalty(plan, from, to);
        let least = match self.closing.cost(goal) {
            Some(cost) => cost,
            None if self.closing.reached().len() >= flood_limit => return false,
            None => {
                let distance = graph.lattice.distance(graph.cell(self.closing.reached()[0].node), graph.cell(goal));
                self.closing.radius().max(graph.costs.least_cost(distance))
            }
        };
        if from == to || least >= limit {
            return false;
        }
        self.work += 4;
        let joins = chain(links, links.len() - 1)
            .map(|link| [link.loose ^ 1, link.parent.map_or(loose, |parent| links[parent].loose)]);
        self.k_opt.propose(plan.robot_place(), joins)
            && self.closing.reach(graph, goal, limit, flood_limit).is_some()
            && self.k_opt.apply(plan, penalties, &self.closing, goal)
    }
}
