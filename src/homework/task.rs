//! One of a homework's rooms, and whether some moves are a finished go at it.

use std::collections::BTreeSet;

use crate::explore::{Tour, TourFault, explore};
use crate::formats::Level;
use crate::grid::{Cell, Dir, Hand, Room};
use crate::i18n::{Phrase, phrase};
use crate::puzzle::{PuzzleKind, PuzzleOutcome, Solved};

pub struct Task {
    /// In a puzzle, the room without any crate or block.
    pub room: Room,
    pub puzzle: Option<PuzzleKind>,
    doubts: BTreeSet<Cell>,
}

impl Task {
    pub fn of(level: &Level) -> Option<Self> {
        Some(Self { room: level.plan.room().ok()?, puzzle: level.puzzle, doubts: level.plan.doubts.clone() })
    }

    /// In a puzzle, the room that the moves tell of.
    pub fn outcome(&self, moves: &[Dir]) -> Option<PuzzleOutcome> {
        Some(self.puzzle?.outcome(&self.room, &self.doubts, moves))
    }

    /// The checked tour, or why there is none. In a trap the moves only say where the blocks are, and the strategy
    /// walks there again.
    pub fn tour(&self, moves: &[Dir]) -> Result<Tour, Phrase> {
        let Some(PuzzleOutcome { room, obstacles }) = self.outcome(moves) else { return checked(&self.room, moves) };
        // With obstacles all round the start, no moves would pass for a tour.
        if moves.is_empty() {
            return Err(phrase!("homework-note.unplayed"));
        }
        let tour = checked(&room, moves)?;
        match self.puzzle {
            Some(PuzzleKind::Trap { blocks, .. }) if obstacles.len() > blocks => {
                Err(phrase!("homework-note.blocks", set = obstacles.len(), most = blocks))
            }
            Some(PuzzleKind::Trap { strategy, .. }) => {
                explore(&room, &mut *strategy.start(Hand::Left)).map_err(|stop| stop.cause)
            }
            _ => Ok(tour),
        }
    }

    /// By how many steps one of this puzzle's tours misses its goal.
    pub fn shortfall(&self, solved: &Solved, tour: &Tour) -> Option<usize> {
        solved.shortfall(&self.outcome(tour.moves())?.room, tour)
    }
}

fn checked(room: &Room, moves: &[Dir]) -> Result<Tour, Phrase> {
    Tour::checked(room, moves.to_vec()).map_err(|fault| match fault {
        TourFault::RunsOut { .. } => fault.into(),
        _ if moves.is_empty() => phrase!("homework-note.unplayed"),
        TourFault::IntoWall { .. } => fault.into(),
        TourFault::NotHome { .. } | TourFault::Missed { .. } => {
            phrase!("homework-note.unfinished", steps = moves.len())
        }
    })
}
