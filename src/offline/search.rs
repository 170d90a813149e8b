//! The search from beginning to end: a first tour and a bound for every block, then rounds of improvement.

use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use rand::RngExt;

use super::edge_uses::EdgeUses;
use super::frontier::{DpOutcome, shortest};
use super::graph::Graph;
use super::matching::Matching;
use super::meter::Meter;
use super::schedule::Schedule;
use super::window::{WindowCutter, WindowSpec};
use super::{Rival, blocks, bound, first_tour, held_karp, order, rival};
use crate::explore::{Strategy, path_of};
use crate::grid::{CellMap, Dir, Random, Room, seeded};

/// The rounds in which whole blocks are tried exactly, each with the number of states allowed. A state takes four
/// bytes. Later tries have a shorter tour to beat, which prunes more states.
const EXACT_TRIES: [(usize, usize); 3] = [(1, 20_000), (6, 12_000_000), (60, 24_000_000)];
/// The subgradient steps aim at the tour's length, so they wait until the tour is nearly the shortest.
const HELD_KARP_ROUND: usize = 5;
/// The number of states to aim for in a window: at first, and at most, once the search has long been stuck.
const WINDOW_STATES: [usize; 2] = [500, 32_000];
/// A block is left alone after this many rounds in a row without gain.
const MOST_IDLE_ROUNDS: usize = 150;
const MOST_WINDOW_CELLS: usize = 400;
/// In the first rounds no window is centred in an earlier one, so a large block gets its easy gains everywhere first.
const QUICK_ROUNDS: usize = 3;
/// Following the tour for this many cells takes about as long as a window does for each state that it aims for.
const CELLS_PER_STATE: usize = 16;

pub struct BestSoFar {
    pub edge_uses: EdgeUses,
    /// Takes the place of the edges: with a battery their order matters, and a strategy's tour comes as moves.
    pub moves: Option<Vec<Dir>>,
    pub steps: Option<usize>,
    pub lower_bound: usize,
}

/// Where the search posts its results between slices.
pub struct SharedBest(Mutex<BestSoFar>);

impl SharedBest {
    pub fn new(room: &Room) -> Self {
        let lower_bound = if room.cells() == 1 { 0 } else { room.cells_in_reach() };
        Self(Mutex::new(BestSoFar { edge_uses: EdgeUses::new(room.lattice()), moves: None, steps: None, lower_bound }))
    }

    /// Keeps a tour if it is shorter than the best.
    pub fn offer(&self, moves: Vec<Dir>) {
        let mut found = self.lock();
        if found.steps.is_none_or(|steps| moves.len() < steps) {
            found.steps = Some(moves.len());
            found.moves = Some(moves);
        }
    }

    pub fn lock(&self) -> MutexGuard<'_, BestSoFar> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

struct Block {
    graph: Graph,
    uses: Vec<u8>,
    steps: usize,
    lower_bound: usize,
    idle_rounds: usize,
    window_cells: usize,
    /// How far the tour has to be followed outside a window, going by the last ones.
    trace_limit: usize,
}

struct BlockSearch<'a> {
    meter: &'a Meter,
    best: &'a SharedBest,
    cutter: WindowCutter,
    rng: Random,
}

pub async fn run(room: Arc<Room>, rival: Rival, meter: Arc<Meter>, best: Arc<SharedBest>) {
    let mut search = BlockSearch { meter: &meter, best: &best, cutter: WindowCutter::default(), rng: seeded(0) };
    let mut open = search.begin(&room).await;
    if let Some(mut rival) = rival.filter(|_| !open.is_empty()) {
        search.learn_from(&room, rival.as_mut(), &mut open).await;
    }
    for round in 0.. {
        if open.is_empty() {
            break;
        }
        for mut block in std::mem::take(&mut open) {
            search.improve(&mut block, round).await;
            if block.steps > block.lower_bound && block.idle_rounds < MOST_IDLE_ROUNDS {
                open.push(block);
            }
        }
    }
}

impl BlockSearch<'_> {
    /// Posts the first tour, and returns the blocks in which it may be too long.
    async fn begin(&self, room: &Room) -> Vec<Block> {
        let meter = self.meter;
        let mut numbers = CellMap::default();
        let mut edge_uses = EdgeUses::new(room.lattice());
        let mut open = Vec::new();
        let mut total_steps = 0;
        let mut total_bound = 0;
        for cells in blocks::blocks(room, meter).await {
            meter.spend(if cells.len() == 2 { 3 } else { 40 }).await;
            if let [from, to] = cells[..] {
                edge_uses.set(from, to, 2);
                total_steps += 2;
                total_bound += 2;
                continue;
            }
            let graph = Graph::new(room.lattice(), cells, &mut numbers, meter).await;
            let matching = Matching::largest(&graph, meter).await;
            let lower_bound = bound::from_colours(&graph, &matching);
            let uses = first_tour::first_tour(&graph, matching, meter).await;
            let steps = self.record(&graph, &uses, &mut edge_uses).await;
            total_steps += steps;
            total_bound += lower_bound;
            if steps > lower_bound {
                open.push(Block { graph, uses, steps, lower_bound, idle_rounds: 0, window_cells: 20, trace_limit: 0 });
            }
        }
        *self.best.lock() = BestSoFar { edge_uses, moves: None, steps: Some(total_steps), lower_bound: total_bound };
        open
    }

    /// Takes over the rival's tour in each block in which it is shorter, if it is shorter as a whole.
    async fn learn_from(&self, room: &Room, rival: &mut dyn Strategy, open: &mut [Block]) {
        let to_beat = self.best.lock().steps.unwrap_or(0);
        let Some(moves) = rival::walk(room, rival, to_beat, self.meter).await else { return };
        let mut theirs = EdgeUses::new(room.lattice());
        for (cell, &dir) in path_of(room.lattice(), room.start(), &moves).zip(&moves) {
            self.meter.spend(1).await;
            theirs.pass(cell, dir);
        }
        // Changed in a copy, since the search may pause halfway, and halves of two tours make no tour.
        let mut edge_uses = self.best.lock().edge_uses.clone();
        let mut total_steps = to_beat;
        for block in open {
            let graph = &block.graph;
            let mut uses = vec![0; block.uses.len()];
            for vertex in 0..graph.len() {
                self.meter.spend(2).await;
                for link in graph.links_back(vertex) {
                    uses[link.edge()] = theirs.between(graph.cells[vertex], graph.cells[link.to()]);
                }
            }
            if uses.iter().copied().map(usize::from).sum::<usize>() < block.steps {
                let steps = self.record(graph, &uses, &mut edge_uses).await;
                total_steps -= block.steps - steps;
                block.uses = uses;
                block.steps = steps;
            }
        }
        let mut found = self.best.lock();
        found.edge_uses = edge_uses;
        found.steps = Some(total_steps);
    }

    /// Enters a block's tour into `edge_uses`, and returns its length.
    async fn record(&self, graph: &Graph, uses: &[u8], edge_uses: &mut EdgeUses) -> usize {
        let mut steps = 0;
        for vertex in 0..graph.len() {
            self.meter.spend(2).await;
            for link in graph.links_back(vertex) {
                edge_uses.set(graph.cells[vertex], graph.cells[link.to()], uses[link.edge()]);
                steps += usize::from(uses[link.edge()]);
            }
        }
        steps
    }

    async fn improve(&mut self, block: &mut Block, round: usize) {
        let before = block.steps;
        if round == 1 && !block.graph.lattice.is_bipartite() {
            let bound = bound::from_double_cover(&block.graph, self.meter).await;
            self.raise_bound(block, bound);
        }
        if round == HELD_KARP_ROUND && block.graph.len() <= held_karp::MOST_CELLS {
            let bound = held_karp::lower_bound(&block.graph, block.steps, self.meter).await;
            self.raise_bound(block, bound);
        }
        if let Some(&(_, states)) = EXACT_TRIES.iter().find(|&&(when, _)| when == round) {
            self.solve_exactly(block, states).await;
        }
        let states = (WINDOW_STATES[0] * (1 + round.min(5) + block.idle_rounds)).min(WINDOW_STATES[1]);
        let mut is_covered = vec![false; block.graph.len()];
        for vertex in 0..block.graph.len() {
            self.meter.spend(1).await;
            if block.steps == block.lower_bound {
                break;
            }
            // Only a cell that is visited twice can save a step. An occasional window elsewhere varies the tour.
            if block.graph.degree(&block.uses, vertex) > 2 && !is_covered[vertex] {
                let solved = self.solve_window(block, vertex, states).await;
                for stage in solved.iter().filter(|_| round < QUICK_ROUNDS).flat_map(|schedule| &schedule.stages) {
                    is_covered[stage.ends[1].vertex] = true;
                }
                if self.rng.random_ratio(1, 8) {
                    let anywhere = self.rng.random_range(0..block.graph.len() as u32);
                    self.solve_window(block, anywhere as usize, states).await;
                }
            }
        }
        block.idle_rounds = if block.steps < before { 0 } else { block.idle_rounds + 1 };
    }

    async fn solve_exactly(&mut self, block: &mut Block, states: usize) {
        if block.steps == block.lower_bound {
            return;
        }
        let greedy_tries = if states > WINDOW_STATES[1] { 64 } else { 4 };
        let Some(mut schedule) = order::whole_block(&block.graph, greedy_tries, self.meter).await else { return };
        // A try that gives up still yields bounds that prune the next one, which starts from the other end.
        for mut states_left in [states / 64, states, states] {
            match shortest(&schedule, block.steps - 1, &mut states_left, &mut self.rng, self.meter).await {
                DpOutcome::Shortest(counts) => self.adopt(block, &schedule, &counts),
                DpOutcome::NoneWithin => {}
                DpOutcome::GaveUp(wasted) => {
                    schedule.reverse(&wasted);
                    continue;
                }
            }
            return self.raise_bound(block, block.steps);
        }
    }

    /// Takes an equally short solution too: that lets double visits wander until two meet and cancel.
    /// Returns the window if it was solved.
    async fn solve_window(&mut self, block: &mut Block, centre: usize, states: usize) -> Option<Schedule> {
        // Where the tour must be followed far outside, as in a winding corridor, only a large window repays that.
        let trace_limit = block.trace_limit.max(CELLS_PER_STATE * states);
        let states = (trace_limit / CELLS_PER_STATE).min(WINDOW_STATES[1]);
        let spec = WindowSpec { centre, cells: block.window_cells, trace_limit };
        let members = self.cutter.cut(&block.graph, &block.uses, spec, &mut self.rng, self.meter).await;
        block.trace_limit =
            if members.is_some() { trace_limit - trace_limit / 8 } else { trace_limit + trace_limit / 8 };

        // Looking for a good order pays only in a large window.
        let schedule = order::best_schedule(&block.graph, members?, (states / 1000).min(4), self.meter).await;
        let mut states_left = 0;
        let mut solved = None;
        if let Some(schedule) = schedule {
            let edges = schedule.stages.iter().filter_map(|stage| stage.edge);
            let steps = edges.map(|edge| usize::from(block.uses[edge])).sum();
            states_left = 4 * states;
            let outcome = shortest(&schedule, steps, &mut states_left, &mut self.rng, self.meter).await;
            if let DpOutcome::Shortest(counts) = outcome {
                self.adopt(block, &schedule, &counts);
                solved = Some(schedule);
            }
        }
        // Windows grow until they take the states aimed for, so they are long in corridors and small on open floor.
        let cells = if states_left > 3 * states { block.window_cells + 1 } else { block.window_cells - 1 };
        block.window_cells = cells.min(block.graph.len()).clamp(12, MOST_WINDOW_CELLS);
        solved
    }

    fn adopt(&self, block: &mut Block, schedule: &Schedule, counts: &[u8]) {
        let mut found = self.best.lock();
        let before = block.steps;
        for (stage, &count) in schedule.stages.iter().zip(counts) {
            if let Some(edge) = stage.edge.filter(|&edge| block.uses[edge] != count) {
                block.steps = block.steps + usize::from(count) - usize::from(block.uses[edge]);
                block.uses[edge] = count;
                let [from, to] = stage.ends.map(|end| block.graph.cells[end.vertex]);
                found.edge_uses.set(from, to, count);
            }
        }
        found.steps = found.steps.map(|steps| steps + block.steps - before);
    }

    fn raise_bound(&self, block: &mut Block, bound: usize) {
        let gain = bound.saturating_sub(block.lower_bound);
        block.lower_bound += gain;
        self.best.lock().lower_bound += gain;
    }
}
