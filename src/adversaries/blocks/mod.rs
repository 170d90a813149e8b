//! The lower bound of 7/6 for rooms without holes, after Icking, Kamphans, Klein and Langetepe.
//!
//! The room is a chain of blocks from west to east, joined by doors two cells wide. Each block is decided by the
//! order in which the robot enters its cells, and by nothing else. The blocks' shortest tours merge at no cost, so the
//! ratio of one block is the ratio of the room; `docs/adversaries.md` has the proof.

mod cell_set;
#[cfg(test)]
mod certificate;
mod game;
mod shapes;

use cell_set::CellSet;
use game::{BlockShape, GameReply};
use shapes::{OPENING_REPLY, path_through};

use super::{Adversary, BuiltRoom, OPENING, Ruling, neighbours};
use crate::explore::{Sensor, SensorReading};
use crate::grid::{Cell, CellMap, Dir, Lattice};
use crate::i18n::phrase;

/// The two cells by which a block is entered. The block is laid out, and mirrored if need be, from the first.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
struct BlockDoor([Cell; 2]);

impl BlockDoor {
    fn turned(self) -> Self {
        Self([self.0[1], self.0[0]])
    }

    fn in_room(self, cell: Cell) -> Cell {
        let [entry, beside] = self.0;
        entry.offset(cell.x, cell.y * (beside.y - entry.y))
    }

    /// The door of the next block, if the block behind this door has `shape`.
    fn next(self, shape: BlockShape) -> Self {
        let top = shape.exit().cell();
        Self([0, 1].map(|row| self.in_room(top.offset(1, row))))
    }
}

/// The east end of the chain.
#[derive(Clone, Copy, Default)]
enum ChainEnd {
    /// The robot has not been through this door yet.
    Ahead(BlockDoor),
    /// The robot has been in the block, which is still undecided.
    Open(BlockDoor, &'static GameReply),
    /// The room is large enough.
    #[default]
    Closed,
}

#[derive(Clone, Default)]
pub struct Blocks {
    /// How many more cells the room needs.
    missing: usize,
    settled: Vec<(BlockDoor, BlockShape)>,
    chain_end: ChainEnd,
    free: CellMap<bool>,
    visited: CellMap<bool>,
    rulings: Vec<Ruling>,
}

/// The least loss of any robot. Each block costs it two steps for every twelve cells or part of twelve.
pub fn least_loss(size: usize) -> usize {
    2 * size.div_ceil(12)
}

impl Blocks {
    pub fn new(size: usize) -> Self {
        let chain_end = ChainEnd::Ahead(BlockDoor([OPENING.1, OPENING.1.offset(0, 1)]));
        Self { missing: size, chain_end, ..Self::default() }
    }

    /// The door and the reply, if `cell` is a new cell of an undecided block.
    fn reply_to(&self, cell: Cell) -> Option<(BlockDoor, &'static GameReply)> {
        match self.chain_end {
            ChainEnd::Ahead(door) => {
                [door, door.turned()].into_iter().find(|door| door.0[0] == cell).map(|door| (door, &*OPENING_REPLY))
            }
            ChainEnd::Open(door, GameReply::Wait { next, .. }) => {
                next.iter().find(|(new, _)| door.in_room(new.cell()) == cell).map(|(_, reply)| (door, reply))
            }
            ChainEnd::Open(..) | ChainEnd::Closed => None,
        }
    }

    fn set_free(&mut self, door: BlockDoor, cells: CellSet) {
        cells.cells().for_each(|cell| self.free.set(door.in_room(cell), true));
    }

    fn settle(&mut self, door: BlockDoor, shape: BlockShape) {
        self.set_free(door, shape.cells);
        self.settled.push((door, shape));
        self.missing = self.missing.saturating_sub(shape.cells.count());
        self.chain_end = ChainEnd::Closed;
        if self.missing > 0 {
            self.chain_end = ChainEnd::Ahead(door.next(shape));
            self.set_free(door.next(shape), CellSet::ENTRY | CellSet::BESIDE_ENTRY);
        }
    }

    /// The ruling on a block that has just been settled: its cells, its walls, and what lies behind its exit.
    fn ruling_on(&self, door: BlockDoor, shape: BlockShape, has_repeated: bool) -> Ruling {
        let around = |cell| neighbours(door.in_room(cell));
        let fixed: std::collections::BTreeSet<_> = shape.cells.cells().flat_map(around).collect();
        let why = phrase!(
            if has_repeated { "blocks-settled-repeat" } else { "blocks-settled" },
            cells = shape.cells.count(),
            steps = shape.cells.count() + shape.waste,
            block = phrase!(if self.missing == 0 { "blocks-last" } else { "blocks-this" }),
        );
        Ruling::beyond(&self.visited, why, fixed.into_iter().map(|cell| (cell, self.free.get(cell))))
    }

    /// A tour that repeats no cell. Where a block's path crosses its exit, it takes in the next block instead.
    fn shortest_path(&self) -> Vec<Cell> {
        let mut outward = Vec::<Cell>::new();
        let mut homeward = vec![OPENING.1];
        for &(door, shape) in &self.settled {
            let mut path: Vec<_> = path_through(shape).collect();
            if outward.last().is_some_and(|exit| exit.y != door.0[0].y) {
                path.reverse();
            }
            let turn = path.iter().take_while(|&&cell| !shape.exit().meets(CellSet::of(cell))).count() + 1;
            outward.extend(path[..turn].iter().map(|&cell| door.in_room(cell)));
            homeward.extend(path[turn..].iter().rev().map(|&cell| door.in_room(cell)));
        }
        outward.extend(homeward.into_iter().rev());
        outward
    }
}

impl Sensor for Blocks {
    fn opening(&self) -> (Lattice, Cell, Dir) {
        OPENING
    }

    fn sense(&mut self, cell: Cell) -> SensorReading {
        self.visited.set(cell, true);
        match self.reply_to(cell) {
            Some((door, reply @ GameReply::Wait { free, .. })) => {
                if matches!(self.chain_end, ChainEnd::Ahead(_)) {
                    let why = phrase!("blocks-entered", number = self.settled.len() + 1);
                    self.rulings.push(Ruling { why, cells: Vec::new() });
                }
                self.set_free(door, *free);
                self.chain_end = ChainEnd::Open(door, reply);
            }
            Some((door, &GameReply::Settle { shape, has_repeated })) => {
                self.settle(door, shape);
                self.rulings.push(self.ruling_on(door, shape, has_repeated));
            }
            None => {}
        }
        SensorReading::from_fn(Lattice::Square, cell, |next| self.free.get(next))
    }
}

impl Adversary for Blocks {
    fn take_rulings(&mut self) -> Vec<Ruling> {
        std::mem::take(&mut self.rulings)
    }

    fn outcome(&self) -> BuiltRoom {
        let mut finished = self.clone();
        loop {
            let (door, reply) = match finished.chain_end {
                ChainEnd::Ahead(door) => (door, &*OPENING_REPLY),
                ChainEnd::Open(door, reply) => (door, reply),
                ChainEnd::Closed => return BuiltRoom::along(&finished.shortest_path()),
            };
            let smallest = reply.shapes().into_iter().min_by_key(|shape| shape.cells.count());
            finished.settle(door, smallest.expect("every reply ends in a shape"));
        }
    }
}
