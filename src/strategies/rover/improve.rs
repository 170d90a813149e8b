//! Local search in the manner of Lin and Kernighan: cut a costly leg, join its loose end to a stop close by, cut a
//! leg there, and so on, until joining the last loose end to the first makes the plan cheaper.

use std::ops::Range;

use super::chart::Spot;
use super::flood::Flood;
use super::plan::Plan;
use super::surcharges::Surcharges;
use super::swap::{End, Swap, place_of};

/// The last cut of a chain of cuts and joins.
#[derive(Clone, Copy)]
struct Link {
    /// The link before. The first has none.
    parent: Option<usize>,
    loose: End,
    /// The stop at the loose end.
    spot: Spot,
    /// What the chain has cut, less what it has joined.
    gain: i32,
}

/// Where the stops close to a spot are listed.
#[derive(Clone, Copy, Default)]
struct Listing {
    round: u32,
    /// A search for stops that cost less than this needs no new list.
    limit: i32,
    start: u32,
    end: u32,
}

#[derive(Default)]
pub struct Improver {
    /// From the end that waits to be joined last.
    closing: Flood,
    links: Vec<Link>,
    swap: Swap,
    /// Legs that no chain improves as the plan stands.
    settled: Vec<usize>,
    /// Counts the runs, since lists hold only until the robot senses again.
    round: u32,
    listings: Vec<Listing>,
    close_stops: Vec<(Spot, i32)>,
    work: i64,
}

fn chain(links: &[Link], last: usize) -> impl Iterator<Item = Link> {
    std::iter::successors(Some(links[last]), |link| link.parent.map(|parent| links[parent]))
}

impl Improver {
    /// All the work so far, the plan's own included.
    pub fn work(&self, plan: &Plan) -> i64 {
        self.work + self.closing.work + plan.work()
    }

    /// Improves the plan until it has no unchecked stops left.
    pub fn run(&mut self, plan: &mut Plan, surcharges: &Surcharges) {
        self.round += 1;
        self.close_stops.clear();
        self.settled.clear();
        plan.chart.fit(&mut self.listings, Listing::default());
        while let Some(spot) = plan.unchecked_stops.pop() {
            let Some(place) = plan.place(spot) else { continue };
            for leg in plan.legs_at(place) {
                let negligible =
                    if leg + 1 == plan.top() { plan.effort.negligible_now } else { plan.effort.negligible };
                if surcharges.price(plan, leg) <= negligible || self.settled.contains(&leg) {
                    continue;
                }
                if self.search(plan, surcharges, 2 * leg) || self.search(plan, surcharges, 2 * leg + 1) {
                    self.settled.clear();
                    break;
                }
                self.settled.push(leg);
            }
        }
    }

    /// Tries chains that leave `fixed` for last, short ones first, and applies the first that gains.
    fn search(&mut self, plan: &mut Plan, surcharges: &Surcharges, fixed: End) -> bool {
        let [anchor, spot] = [fixed, fixed ^ 1].map(|end| plan.stop(place_of(end)));
        self.closing.begin(&plan.chart, anchor, true);
        self.links.clear();
        self.links.push(Link { parent: None, loose: fixed ^ 1, spot, gain: surcharges.price(plan, fixed / 2) });
        let mut parent = 0;
        while parent < self.links.len() && self.links.len() < plan.effort.chains {
            let Link { loose, spot, gain, .. } = self.links[parent];
            let from = place_of(loose);
            for index in self.list_close_stops(plan, spot, gain) {
                let (spot, cost) = self.close_stops[index];
                let Some(to) = plan.place(spot).filter(|to| to.abs_diff(from) > 1) else { continue };
                let rest = gain - cost - surcharges.charge(plan, from, to);
                for leg in plan.legs_at(to).filter(|_| rest > 0) {
                    let is_cut = chain(&self.links, parent).any(|link| link.loose / 2 == leg);
                    let Some((spot, cut)) = plan.beside(spot, leg == to).filter(|_| !is_cut) else { continue };
                    let gain = rest + cut.cost + surcharges.charge(plan, leg, leg + 1);
                    self.links.push(Link { parent: Some(parent), loose: 2 * leg + usize::from(leg == to), spot, gain });
                    if self.close(plan, surcharges, fixed) {
                        return true;
                    }
                }
            }
            parent += 1;
        }
        false
    }

    /// The stops closest to `spot` with their costs, as far as they matter for a join cheaper than `limit`.
    fn list_close_stops(&mut self, plan: &mut Plan, spot: Spot, mut limit: i32) -> Range<usize> {
        let listing = &mut self.listings[spot as usize];
        if listing.round != self.round || listing.limit < limit {
            let start = self.close_stops.len();
            if limit <= plan.chart.tolls.least_cost(2) {
                let stops = plan.chart.neighbours(spot).iter().filter(|&&next| plan.place(next).is_some());
                self.close_stops.extend(stops.map(|&next| (next, 0)));
            } else {
                plan.flood.begin(&plan.chart, spot, true);
                let mut listed = 1;
                while plan.flood.spread(&plan.chart, limit) {
                    let stops = plan.flood.reached()[listed..].iter().filter(|next| plan.place(next.spot).is_some());
                    self.close_stops.extend(stops.map(|next| (next.spot, next.cost)));
                    listed = plan.flood.reached().len();
                    if self.close_stops.len() - start >= plan.effort.close_stops || listed > plan.effort.close_spots {
                        limit = i32::MAX;
                        break;
                    }
                }
            }
            *listing = Listing { round: self.round, limit, start: start as u32, end: self.close_stops.len() as u32 };
        }
        listing.start as usize..listing.end as usize
    }

    /// Joins the newest chain's loose end to `fixed`, if that gives a cheaper plan. The cheap tests come first.
    fn close(&mut self, plan: &mut Plan, surcharges: &Surcharges, fixed: End) -> bool {
        self.work += 1;
        let links = &self.links;
        let chart = &plan.chart;
        let horizon = plan.effort.closing_horizon;
        let Link { loose, spot: goal, gain, .. } = links[links.len() - 1];
        let from = place_of(fixed);
        let to = place_of(loose);
        let limit = gain - surcharges.charge(plan, from, to);
        let least = match self.closing.cost(goal) {
            Some(cost) => cost,
            None if self.closing.reached().len() >= horizon => return false,
            None => {
                let distance = chart.lattice.distance(chart.cell(self.closing.reached()[0].spot), chart.cell(goal));
                self.closing.radius().max(chart.tolls.least_cost(distance))
            }
        };
        if from == to || least >= limit {
            return false;
        }
        self.work += 4;
        let joins = chain(links, links.len() - 1)
            .map(|link| [link.loose ^ 1, link.parent.map_or(loose, |parent| links[parent].loose)]);
        self.swap.propose(plan.top(), joins)
            && self.closing.reach(chart, goal, limit, horizon).is_some()
            && self.swap.apply(plan, surcharges, &self.closing, goal)
    }
}
