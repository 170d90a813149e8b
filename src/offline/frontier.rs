//! The dynamic programme: decides one edge after another, and keeps the best way to reach each state of the frontier.
//!
//! Cost is counted at the vertices. A vertex's load is the edge ends that it needs, plus two for each further visit.
//! The needs are known from the start, so a state can be dropped as soon as its further visits exceed the limit.

use std::collections::hash_map::Entry;

use rand::RngExt;
use rustc_hash::FxHashMap;

use super::meter::Meter;
use super::schedule::{DpStage, EdgeEnd, Schedule};
use crate::grid::Random;

/// More states than this after one stage would take too long to rehash within a slice.
const MOST_STATES_AT_ONCE: usize = 200_000;
const NIBBLES: u64 = 0x1111_1111_1111_1111;

/// What the decided edges mean for the vertices that still have undecided ones.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Frontier {
    /// Four bits for each slot: the lowest slot that it is connected to.
    labels: u64,
    /// Two bits for each slot: the edge ends that it lacks.
    needs: u32,
}

impl Frontier {
    const EMPTY: Self = Self { labels: 0xfedc_ba98_7654_3210, needs: 0 };

    #[inline]
    fn label(self, slot: u32) -> u64 {
        self.labels >> (4 * slot) & 15
    }

    /// The lowest bit of each nibble that equals `label`.
    #[inline]
    fn holders(self, label: u64) -> u64 {
        let differences = self.labels ^ (label * NIBBLES);
        let folded = differences | differences >> 2;
        !(folded | folded >> 1) & NIBBLES
    }

    #[inline]
    fn join(&mut self, a: u64, b: u64) {
        self.labels ^= self.holders(a.max(b)) * (a ^ b);
    }

    /// Frees the slot. False if that cuts its component off from everything to come.
    #[inline]
    fn release(&mut self, slot: u32) -> bool {
        let label = self.label(slot);
        let own_bit = 1 << (4 * slot);
        let others = self.holders(label) & !own_bit;
        self.labels ^= others * (label ^ u64::from(others.trailing_zeros() / 4));
        self.labels ^= own_bit * (label ^ u64::from(slot));
        others != 0
    }
}

#[derive(Clone, Copy)]
struct PartialTour {
    frontier: Frontier,
    loads: [u32; 2],
    /// The sum of random weights of the edges used, which breaks ties between equally short tours.
    noise: u32,
}

impl PartialTour {
    /// Gives `end` `count` more edge ends. False if it still lacks some and has no edges left.
    #[inline]
    fn attach(&mut self, end: &EdgeEnd, count: u32) -> bool {
        let shift = 2 * end.slot;
        let before = end.enters.map_or(self.frontier.needs >> shift & 3, u32::from);
        let revisit = if count > before { 2 } else { 0 };
        let after = before + revisit - count;
        self.loads[end.colour] += revisit;
        self.frontier.needs = self.frontier.needs & !(3 << shift) | after << shift;
        after == 0 || !end.settles
    }

    /// The state after using the stage's edge `count` times, if that can still lead to a tour.
    #[inline]
    fn after(mut self, stage: &DpStage, count: u32, is_last: bool) -> Option<Self> {
        let [a, b] = &stage.ends;
        let labels = (self.frontier.label(a.slot), self.frontier.label(b.slot));
        // Doubling an edge changes no parity, so it is only ever good for connecting.
        if count == 2 && labels.0 == labels.1 || !self.attach(a, count) || !self.attach(b, count) {
            return None;
        }
        if count > 0 || stage.edge.is_none() {
            self.frontier.join(labels.0, labels.1);
        }
        let stays_connected =
            (!a.leaves || self.frontier.release(a.slot)) && (!b.leaves || is_last || self.frontier.release(b.slot));
        stays_connected.then_some(self)
    }

    /// Twice a lower bound on the steps of any completion. In a bipartite graph, each step adds 1 to both loads.
    #[inline]
    fn half_steps(&self, to_come: [u32; 2], is_bipartite: bool) -> usize {
        ((self.loads[0] + to_come[0]).max(self.loads[1] + to_come[1]) as usize) << usize::from(is_bipartite)
    }
}

pub enum DpOutcome {
    /// A shortest solution: how often to use the edge of each stage.
    Shortest(Vec<u8>),
    /// Every solution is longer than the limit.
    NoneWithin,
    /// Too many states. Holds the least load that further visits had added after each finished stage.
    GaveUp(Vec<[u32; 2]>),
}

/// Looks for a shortest solution of at most `most_steps`. Subtracts the states that it makes from `states_left`.
pub async fn shortest(
    schedule: &Schedule,
    most_steps: usize,
    states_left: &mut usize,
    rng: &mut Random,
    meter: &Meter,
) -> DpOutcome {
    let mut states = vec![PartialTour { frontier: Frontier::EMPTY, loads: schedule.needs, noise: 0 }];
    let mut next = StateLayer::default();
    let mut history = Vec::new();
    let mut wasted = Vec::new();
    for (index, stage) in schedule.stages.iter().enumerate() {
        let is_last = index + 1 == schedule.stages.len();
        let most_uses = if stage.edge.is_some() { 2 } else { 0 };
        let noise = rng.random_range(0..1024);
        for (number, chunk) in states.chunks(BATCH).enumerate() {
            meter.spend(2 + chunk.len() * (2 + states.len() / 30_000).min(4)).await;
            for (offset, state) in chunk.iter().enumerate() {
                for count in 0..=most_uses {
                    if let Some(mut state) = state.after(stage, count, is_last)
                        && state.half_steps(stage.to_come, schedule.is_bipartite) <= 2 * most_steps
                    {
                        state.noise += count * noise;
                        next.offer(state, ((number * BATCH + offset) as u32) << 2 | count);
                    }
                }
            }
            if next.states.len() > MOST_STATES_AT_ONCE.min(*states_left) {
                *states_left = 0;
                return DpOutcome::GaveUp(wasted);
            }
        }
        if next.states.is_empty() {
            return DpOutcome::NoneWithin;
        }
        *states_left -= next.states.len();
        let least = |colour: usize| next.states.iter().map(|state| state.loads[colour] - schedule.needs[colour]).min();
        wasted.push([0, 1].map(|colour| least(colour).unwrap_or(0)));
        history.push(next.origins.clone());
        std::mem::swap(&mut states, &mut next.states);
        next.clear();
    }
    // The last frontier is empty, so there is one state.
    let mut counts = vec![0; history.len()];
    let mut place = 0;
    for (count, origins) in counts.iter_mut().zip(&history).rev() {
        *count = (origins[place] & 3) as u8;
        place = origins[place] as usize >> 2;
    }
    DpOutcome::Shortest(counts)
}

/// How many states are expanded between two looks at the meter.
const BATCH: usize = 256;

/// The states after one stage, in the order in which they were first reached.
#[derive(Default)]
struct StateLayer {
    states: Vec<PartialTour>,
    /// For each state: four times the index of the state before, plus the uses of the stage's edge.
    origins: Vec<u32>,
    places: FxHashMap<Frontier, u32>,
}

impl StateLayer {
    #[inline]
    fn offer(&mut self, state: PartialTour, origin: u32) {
        match self.places.entry(state.frontier) {
            Entry::Vacant(entry) => {
                entry.insert(self.states.len() as u32);
                self.states.push(state);
                self.origins.push(origin);
            }
            Entry::Occupied(entry) => {
                // The frontier fixes the difference between the two loads, so one of them decides.
                let place = *entry.get() as usize;
                if (state.loads[0], state.noise) < (self.states[place].loads[0], self.states[place].noise) {
                    self.states[place] = state;
                    self.origins[place] = origin;
                }
            }
        }
    }

    fn clear(&mut self) {
        self.states.clear();
        self.origins.clear();
        self.places.clear();
    }
}
