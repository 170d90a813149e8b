//! The game for one block: the robot picks the next cell to visit, and the adversary picks what it senses there.
//!
//! Both searches recurse once for each step within a block, which is never more than 30 deep.

use std::collections::BTreeMap;

use super::cell_set::CellSet;

/// A competitive ratio as a fraction: the robot's steps, and the shortest tour's.
pub type Fraction = (usize, usize);

/// A block that the adversary may settle on: it has no hole, a tour that repeats no cell, and a last column of two
/// cells, which is its exit.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct BlockShape {
    pub cells: CellSet,
    /// The steps beyond one for each cell that a robot must be made to take here.
    pub waste: usize,
}

impl BlockShape {
    pub fn new(cells: CellSet, (online, offline): Fraction) -> Self {
        let count = cells.count();
        // Every closed walk on squares has an even length, so one wasted step brings another.
        Self { cells, waste: ((count * online).div_ceil(offline) - count).next_multiple_of(2) }
    }

    pub fn exit(self) -> CellSet {
        self.cells.last_column()
    }

    /// Whether a robot on `here` that has wasted `wasted` steps must reach the shape's waste, even if it knew the
    /// shape.
    fn traps(self, visited: CellSet, here: CellSet, wasted: usize) -> bool {
        let spare = (self.waste - 2).checked_sub(wasted);
        spare.is_none_or(|spare| !self.can_finish(self.cells - visited, here, spare))
    }

    /// Whether a walk from `here` can cover `unvisited` and end beside the entry with at most `spare` repeats.
    fn can_finish(self, unvisited: CellSet, here: CellSet, spare: usize) -> bool {
        let last_cells = CellSet::ENTRY.neighbours();
        if unvisited.is_empty() && here.meets(last_cells) {
            return true;
        }
        // It takes a repeat to get to the first part, from each part to the next, and from the last to the end.
        let gaps = usize::from(!unvisited.meets(here.neighbours())) + usize::from(!unvisited.meets(last_cells));
        if unvisited.parts() + gaps > spare + 1 {
            return false;
        }
        (here.neighbours() & self.cells).singles().any(|next| {
            let spare = spare.checked_sub(usize::from(!unvisited.meets(next)));
            spare.is_some_and(|spare| self.can_finish(unvisited - next, next, spare))
        })
    }
}

/// What the adversary does when the robot enters a new cell of the block.
#[derive(Debug, PartialEq, Eq)]
pub enum GameReply {
    /// It fixes the whole block. `has_repeated` says whether the robot must have repeated a cell to get here.
    Settle { shape: BlockShape, has_repeated: bool },
    /// It reveals that these cells are `free`, and has a reply ready for each one that the robot can enter `next`.
    Wait { free: CellSet, next: BTreeMap<CellSet, GameReply> },
}

impl GameReply {
    /// Replies that force their waste on every robot with one of `shapes`, if there are any. Earlier shapes are
    /// preferred.
    pub fn winning(shapes: &[BlockShape]) -> Option<Self> {
        Self::search(shapes, CellSet::ENTRY, CellSet::ENTRY, 0)
    }

    /// `shapes` agree with all that was sensed before the robot stepped on `here`.
    fn search(shapes: &[BlockShape], visited: CellSet, here: CellSet, wasted: usize) -> Option<Self> {
        if let Some(&shape) = shapes.iter().find(|shape| shape.traps(visited, here, wasted)) {
            return Some(Self::Settle { shape, has_repeated: wasted > 0 });
        }
        let mut by_answer = BTreeMap::<CellSet, Vec<BlockShape>>::new();
        // From an exit the robot senses the next block, so a shape cannot stay undecided once the robot is there.
        for &shape in shapes.iter().filter(|shape| !shape.exit().meets(here)) {
            by_answer.entry(shape.cells & (visited | visited.neighbours())).or_default().push(shape);
        }
        by_answer.into_iter().find_map(|(free, shapes)| {
            let mut next = BTreeMap::new();
            let mut reached = here;
            let mut unreached = free - visited;
            let mut wasted = wasted;
            while !unreached.is_empty() {
                for cell in (reached.neighbours() & unreached).singles() {
                    next.insert(cell, Self::search(&shapes, visited | cell, cell, wasted)?);
                }
                unreached = unreached - reached.neighbours();
                reached = reached | (reached.neighbours() & visited);
                wasted += 1;
            }
            Some(Self::Wait { free, next })
        })
    }

    /// The shapes that these replies can end in.
    pub fn shapes(&self) -> Vec<BlockShape> {
        match self {
            Self::Settle { shape, .. } => vec![*shape],
            Self::Wait { next, .. } => next.values().flat_map(Self::shapes).collect(),
        }
    }
}
