//! Spiral-STC with partly blocked blocks (Gabriely and Rimon, Computational Geometry 24, 2003).
//!
//! The plane is cut into blocks of 2×2 cells, and a node is a connected group of free cells within a block. The
//! robot grows a depth-first tree of nodes and walks once round it with a hand on its outline. From a wall start it
//! takes at most C + B steps, where B counts the cells that touch a blocked one.
//!
//! ```
//! use gridrover::{Lattice, Room, explore, strategy};
//!
//! let room = Room::from_text(">...\n....\n....\n....", Lattice::Square)?;
//! assert_eq!(explore(&room, &mut *strategy("spiral-stc", Lattice::Square)?)?.steps(), 16);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

use super::{StrategyInfo, bound};
use crate::explore::{Knowledge, Move, Robot, Rule, Strategy};
use crate::grid::{Cell, CellMap, Dir, Hand, Lattice};
use crate::i18n::{Phrase, phrase};

const GROW: Rule = Rule::routine("stc-grow");
const CIRCLE: Rule = Rule::routine("stc-circle");
const BACK: Rule = Rule::routine("stc-back");

pub const SPIRAL_STC: StrategyInfo = StrategyInfo {
    id: "spiral-stc",
    lattices: &[Lattice::Square],
    rules: &[&GROW, &CIRCLE, &BACK],
    bound: bound::spiral_stc,
    start: |hand| Box::new(SpiralStc { hand, anchor: None, tree: CellMap::default() }),
};

struct SpiralStc {
    hand: Hand,
    /// The top left cell of the first block.
    anchor: Option<Cell>,
    /// For each block, the sides through which the tree leads back to the start: one bit a direction.
    tree: CellMap<u8>,
}

/// The top left cell of the first block. The start is in that block's rear corner on the side of the hand, which is on
/// the tree's outline.
pub fn spiral_anchor(start: Cell, heading: Dir, hand: Hand) -> Cell {
    let opposite = [heading, hand.far(heading)].into_iter().fold(start, |cell, dir| Lattice::Square.step(cell, dir));
    Cell::new(start.x.min(opposite.x), start.y.min(opposite.y))
}

/// Whether the robot has been in the node of the free `cell`. If the diagonally opposite cell is visited, the two cells
/// between are sensed, so the robot knows whether the two are connected.
fn is_in_tree(robot: &Robot, anchor: Cell, cell: Cell) -> bool {
    let inwards = |offset: i32| 1 - 2 * (offset & 1);
    let (dx, dy) = (inwards(cell.x - anchor.x), inwards(cell.y - anchor.y));
    let [own, beside, below, across] =
        [(0, 0), (dx, 0), (0, dy), (dx, dy)].map(|(x, y)| robot.knows(cell.offset(x, y)));
    [own, beside, below].contains(&Knowledge::Visited)
        || (across == Knowledge::Visited && (beside.is_free() || below.is_free()))
}

impl Strategy for SpiralStc {
    fn decide(&mut self, robot: &Robot) -> Result<Move, Phrase> {
        let here = robot.position();
        let anchor = *self.anchor.get_or_insert_with(|| spiral_anchor(here, robot.heading(), self.hand));
        let block = |cell: Cell| Cell::new((cell.x - anchor.x) >> 1, (cell.y - anchor.y) >> 1);
        let side = |dir: Dir| 1 << dir as u8;
        for dir in robot.sweep(self.hand).filter(|&dir| robot.look(dir).is_free()) {
            let next = robot.beside(dir);
            if block(next) == block(here) {
                return Ok(Move::by(&CIRCLE, dir));
            }
            if self.tree.get(block(here)) & side(dir) != 0 {
                return Ok(Move::by(&BACK, dir));
            }
            if !is_in_tree(robot, anchor, next) {
                *self.tree.get_mut(block(next)) |= side(dir.reverse());
                return Ok(Move::by(&GROW, dir));
            }
        }
        Err(phrase!("walk-no-route"))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::grid::{Measures, Room};
    use crate::strategies::tests::tour;
    use crate::testing::{all_shapes, all_starts, random_room, rectangle, room};

    /// Without a wall start there is no bound, and the tour only has to be complete.
    fn assert_finishes_within_bound(room: &Room, hand: Hand) {
        let steps = tour(&SPIRAL_STC, hand, room).steps();
        if let Ok(bound) = SPIRAL_STC.bound(&Measures::of(room), hand) {
            assert!(steps <= bound.steps, "{steps} > {}\n{room:?}", bound.steps);
        }
    }

    #[test]
    fn c_plus_b_holds_on_all_small_rooms() {
        for room in all_shapes(Lattice::Square, 8).iter().flat_map(all_starts) {
            assert_finishes_within_bound(&room, Hand::Left);
        }
    }

    #[test]
    fn c_plus_b_holds_on_random_rooms() {
        for seed in 0..1000 {
            let room = random_room(Lattice::Square, 10 + seed as usize % 300, seed % 2 == 0, seed);
            assert_finishes_within_bound(&room, Hand::Left);
            assert_finishes_within_bound(&room, Hand::Right);
        }
    }

    #[test]
    fn it_finishes_from_any_start() {
        for room in (0..10).flat_map(|seed| all_starts(random_room(Lattice::Square, 90, true, seed).grid())) {
            assert_finishes_within_bound(&room, Hand::Right);
        }
    }

    #[test]
    fn whole_blocks_cost_one_step_a_cell() {
        assert_eq!(tour(&SPIRAL_STC, Hand::Left, &rectangle(10, 6)).steps(), 60);
        assert_eq!(tour(&SPIRAL_STC, Hand::Left, &room("....../....../..##../..##../....../^.....")).steps(), 32);
    }
}
