//! What has become of a puzzle. A finished tour tells it all, since whatever the robot has not visited was in its way.

use std::collections::BTreeSet;

use super::{PuzzleKind, Solved};
use crate::explore::{Tour, path_of};
use crate::grid::{Cell, Dir, Room};

pub struct PuzzleOutcome {
    pub room: Room,
    /// The crates or blocks that the robot has stood beside.
    pub obstacles: Vec<Cell>,
}

impl PuzzleKind {
    /// Whether the room stays as its plan shows it.
    pub const fn has_fixed_room(self) -> bool {
        matches!(self, Self::WithMap)
    }

    /// The only room of which `moves` may be a whole tour. Whether they are one is for the checker to say.
    pub fn outcome(self, largest: &Room, doubts: &BTreeSet<Cell>, moves: &[Dir]) -> PuzzleOutcome {
        let lattice = largest.lattice();
        let visited: BTreeSet<_> = path_of(lattice, largest.start(), moves).collect();
        let may_be_blocked = |cell: &Cell| matches!(self, Self::Trap { .. }) || doubts.contains(cell);
        let is_met = |&cell: &Cell| lattice.neighbours(cell).any(|(_, next)| visited.contains(&next));
        let unvisited = largest.free_cells().filter(|cell| !visited.contains(cell));
        let obstacles: Vec<_> = unvisited.filter(may_be_blocked).filter(is_met).collect();
        let mut plan = largest.plan();
        obstacles.iter().for_each(|&cell| plan.grid.set(cell, false));
        PuzzleOutcome { room: plan.room().expect("the start is visited, so it stays floor"), obstacles }
    }
}

impl Solved {
    /// By how many steps a tour of `room` misses the goal. `None` if the puzzle cannot become that room.
    pub fn shortfall(&self, room: &Room, tour: &Tour) -> Option<usize> {
        match self {
            Self::Walk(walk) => {
                let shortest = walk.shortest_tours.get(&walk.board.set_of(room.free_cells()))?;
                Some(tour.steps().saturating_sub(shortest + walk.par))
            }
            Self::Trap(trap) => Some(trap.best() - trap.loss_in(trap.board.set_of(room.free_cells()))?),
        }
    }
}
