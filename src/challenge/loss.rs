//! Stars for games that are about the loss: the steps beyond the shortest tour of the room that came out.

use super::FREE_HELPS;
use crate::i18n::{Phrase, phrase};
use crate::puzzle::{PuzzleKind, Solved};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum LossGoal {
    /// Three stars for this loss, which is the least that can be had, and two for coming near it.
    AtMost(usize),
    /// Two stars for keeping par, and three once it has been kept against every trick.
    Mastery { par: usize, is_mastered: bool },
    /// For a builder: the least losses for one, two and three stars.
    AtLeast([usize; 3]),
}

/// The largest loss that is near the `least`. One wrong step and the step back always are.
fn near(least: usize) -> usize {
    least + (least / 2).max(2)
}

impl LossGoal {
    /// `helps` are the moves that hints have given away.
    pub fn stars(self, loss: usize, helps: u32) -> u8 {
        let reached = match self {
            Self::AtMost(least) => [true, loss <= near(least), loss <= least],
            Self::Mastery { par, is_mastered } => [true, loss <= par, loss <= par && is_mastered],
            Self::AtLeast(limits) => limits.map(|least| loss >= least),
        };
        // A trap has so few blocks that free hints would give all of them away.
        let free_helps = if matches!(self, Self::AtLeast(_)) { 0 } else { FREE_HELPS };
        (reached.into_iter().filter(|&is_reached| is_reached).count() as u8).min(if helps > free_helps { 2 } else { 3 })
    }
}

impl Solved {
    /// What is to be achieved, in words.
    pub fn goal(&self, kind: PuzzleKind) -> Phrase {
        match (self, kind) {
            (Self::Trap(trap), PuzzleKind::Trap { strategy, blocks }) => {
                phrase!("puzzle-goal.trap", blocks = blocks, name = strategy.name(), loss = trap.best())
            }
            (Self::Walk(walk), _) if walk.board.doubts == 0 => phrase!("puzzle-goal.map", steps = walk.shortest),
            (Self::Walk(walk), _) if walk.par > 0 => phrase!("puzzle-goal.par", par = walk.par),
            _ => phrase!("puzzle-goal.doubt"),
        }
    }

    /// What its stars need, in words.
    pub fn star_limits(&self) -> Phrase {
        match self {
            Self::Walk(walk) if walk.board.doubts == 0 => {
                phrase!("puzzle-needs.map", three = walk.shortest, two = walk.shortest + near(0))
            }
            Self::Walk(walk) => phrase!("puzzle-needs.doubt", par = walk.par, tricks = walk.tricks.len()),
            Self::Trap(trap) => {
                let [one, two, three] = trap.star_limits();
                phrase!("puzzle-needs.trap", one = one, two = two, three = three)
            }
        }
    }
}
