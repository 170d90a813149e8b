//! Depth-first search with a hand on the wall (Icking et al., Algorithm 1).
//!
//! It enters every cell but the start once and leaves it once the same way, so it takes exactly 2C − 2 steps.
//!
//! ```
//! use gridrover::{Lattice, Room, explore, strategy};
//!
//! let room = Room::from_text(">..\n...", Lattice::Square)?;
//! assert_eq!(explore(&room, &mut *strategy("dfs", Lattice::Square)?)?.steps(), 10);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

use super::{StrategyInfo, bound};
use crate::explore::{Knowledge, Move, Robot, Rule, Strategy};
use crate::grid::{Dir, Hand, Lattice};
use crate::i18n::{Phrase, phrase};

pub const ADVANCE: Rule = Rule::routine("advance");
const BACKTRACK: Rule = Rule::event("backtrack");

pub const DFS: StrategyInfo = StrategyInfo {
    id: "dfs",
    lattices: &Lattice::ALL,
    rules: &[&ADVANCE, &BACKTRACK],
    bound: |room, _| Ok(bound::twice_round(room)),
    start: |hand| Box::new(Dfs { hand, trail: Vec::new() }),
};

struct Dfs {
    hand: Hand,
    /// The moves from the start to here, without the branches that are done.
    trail: Vec<Dir>,
}

impl Strategy for Dfs {
    fn decide(&mut self, robot: &Robot) -> Result<Move, Phrase> {
        // After backtracking, a sweep from the present heading continues with the sides not tried yet.
        if let Some(dir) = robot.sweep(self.hand).find(|&dir| robot.look(dir) == Knowledge::Unvisited) {
            self.trail.push(dir);
            return Ok(Move::by(&ADVANCE, dir));
        }
        let entry = self.trail.pop().ok_or_else(|| phrase!("walk-no-route"))?;
        Ok(Move::by(&BACKTRACK, entry.reverse()))
    }
}
