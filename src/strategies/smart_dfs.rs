//! SmartDFS (Icking et al., Algorithm 2; on hexagons and triangles Herrmann, Kamphans and Langetepe).
//!
//! DFS with two improvements: it returns by a shortest way to the last cell that has work left, and at a split cell
//! it leaves the component on the side of the start for last. In a room without holes, from a wall start, it takes
//! at most C + E/2 − 3 steps on squares. It finishes in any room.
//!
//! ```
//! use gridrover::{Lattice, Room, explore, strategy};
//!
//! let room = Room::from_text(">...\n....\n....", Lattice::Square)?;
//! assert_eq!(explore(&room, &mut *strategy("smart-dfs", Lattice::Square)?)?.steps(), 14);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

use super::dfs::ADVANCE;
use super::journey::Journey;
use super::{StrategyInfo, bound};
use crate::explore::{Knowledge, Move, Note, Robot, Rule, Strategy};
use crate::grid::{Cell, CellMap, Dir, Hand, Lattice};
use crate::i18n::Phrase;

const SPLIT: Rule = Rule::event("split");
const SPLIT_IN_ORDER: Rule = Rule::event("split-in-order");
const RETURN: Rule = Rule::event("return");

pub const SMART_DFS: StrategyInfo = StrategyInfo {
    id: "smart-dfs",
    lattices: &[Lattice::Square, Lattice::Hex, Lattice::Triangle],
    rules: &[&SPLIT, &SPLIT_IN_ORDER, &ADVANCE, &RETURN, &Rule::GO_HOME],
    bound: bound::smart_dfs,
    start: |hand| SmartDfs::start(hand, true),
};

/// SmartDFS without its second improvement, to show what that is worth.
pub const IGNORE_SPLITS: StrategyInfo = StrategyInfo {
    id: "ignore-splits",
    rules: &[&ADVANCE, &RETURN, &Rule::GO_HOME],
    bound: |room, _| Ok(bound::twice_round(room)),
    start: |hand| SmartDfs::start(hand, false),
    ..SMART_DFS
};

struct SmartDfs {
    hand: Hand,
    heeds_splits: bool,
    layers: CellMap<u16>,
    /// Moves still to try, the next one last.
    pending: Vec<(Cell, Dir)>,
    journey: Journey,
}

/// Whether `cell` touches the robot's cell only at a corner, with walls on both sides between them. That can separate
/// two open moves only on lattices where more than four cells meet at a corner.
fn is_beyond_a_pinch(robot: &Robot, cell: Cell) -> bool {
    let lattice = robot.lattice();
    let here = robot.position();
    let leads_round =
        |next| next == here || robot.knows(next) != Knowledge::Blocked && lattice.ring(here).any(|near| near == next);
    lattice.cells_at_a_corner() > 4 && !lattice.neighbours(cell).any(|(_, next)| leads_round(next))
}

impl SmartDfs {
    fn start(hand: Hand, heeds_splits: bool) -> Box<dyn Strategy> {
        Box::new(Self {
            hand,
            heeds_splits,
            layers: CellMap::default(),
            pending: Vec::new(),
            journey: Journey::new(hand),
        })
    }

    /// The layer of a cell that is visited or known to be blocked.
    fn layer(&self, robot: &Robot, cell: Cell) -> Option<u16> {
        matches!(robot.knows(cell), Knowledge::Visited | Knowledge::Blocked).then(|| self.layers.get(cell))
    }

    /// On the first visit: numbers the cell's layer and stacks its open moves. Returns the rule that ordered them.
    fn enter_new_cell(&mut self, robot: &Robot) -> &'static Rule {
        let lattice = robot.lattice();
        let here = robot.position();
        let layer = 1 + lattice.ring(here).filter_map(|cell| self.layer(robot, cell)).min().unwrap_or(0);
        self.layers.set(here, layer);
        let previous = self.layers.get(robot.beside(robot.heading().reverse()));
        let own_layer = layer.min(previous).max(1);

        let base = self.pending.len();
        let mut rule = &ADVANCE;
        let mut first = 0;
        let mut separator = None;
        for cell in lattice.ring_sweep(here, robot.heading(), self.hand) {
            if let Some(layer) = self.layer(robot, cell) {
                separator = separator.max(Some(if is_beyond_a_pinch(robot, cell) { 0 } else { layer }));
            } else if let Some(dir) = lattice.dir_between(here, cell) {
                let opened = self.pending.len() - base;
                match separator.take().filter(|_| self.heeds_splits && opened > 0 && first == 0) {
                    // The robot has met the layer that it is walking, so the part beyond is enclosed and comes first.
                    Some(layer) if layer >= own_layer => (rule, first) = (&SPLIT, opened),
                    Some(_) => rule = &SPLIT_IN_ORDER,
                    None => {}
                }
                self.pending.push((here, dir));
            }
        }
        self.pending[base..].rotate_left(first);
        self.pending[base..].reverse();
        rule
    }
}

impl Strategy for SmartDfs {
    fn decide(&mut self, robot: &Robot) -> Result<Move, Phrase> {
        if let Some(next) = self.journey.proceed() {
            return Ok(next);
        }
        let rule = if robot.is_on_new_cell() { self.enter_new_cell(robot) } else { &ADVANCE };
        while let Some(&(base, dir)) = self.pending.last() {
            if robot.knows(robot.lattice().step(base, dir)) != Knowledge::Unvisited {
                self.pending.pop();
            } else if base == robot.position() {
                let step = Move::by(rule, dir);
                return Ok(if rule.is_event { step.noting(Note::Split) } else { step });
            } else {
                return self.journey.set_off(robot, base, &RETURN, |cell| robot.knows(cell) == Knowledge::Visited);
            }
        }
        self.journey.go_home(robot)
    }
}
