//! Rooms that are decided while the robot walks.

mod blocks;
mod corridor;
#[cfg(test)]
mod tests;

use serde::{Deserialize, Serialize};

use crate::explore::{Sensor, Tour};
use crate::grid::{Cell, CellMap, Dir, Grid, Lattice, Plan, Room};
use crate::i18n::{Phrase, phrase};

/// The most cells that can be asked of an adversary. Whatever the robot does, the room then fits a [`Grid`].
pub const MAX_SIZE: usize = 20_000;

/// Where and how every duel starts, in the sensor's coordinates.
const OPENING: (Lattice, Cell, Dir) = (Lattice::Square, Cell::new(0, 0), Dir::E);

fn neighbours(cell: Cell) -> impl Iterator<Item = Cell> {
    Lattice::Square.neighbours(cell).map(|(_, next)| next)
}

/// A built-in adversary. The message `adversary-<id>` is its name, and its `.about` says what it does.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum AdversaryKind {
    /// Forces a ratio that tends to 2, and may build a hole.
    Corridor,
    /// Forces a ratio of 7/6, and builds no hole.
    Blocks,
}

impl AdversaryKind {
    pub const ALL: [Self; 2] = [Self::Corridor, Self::Blocks];

    pub const fn id(self) -> &'static str {
        match self {
            Self::Corridor => "corridor",
            Self::Blocks => "blocks",
        }
    }

    pub fn name(self) -> Phrase {
        phrase!(format!("adversary-{}", self.id()))
    }

    /// The fewest steps beyond the shortest tour with which a robot can get through a duel of this size.
    pub fn least_loss(self, size: usize) -> usize {
        let size = size.clamp(1, MAX_SIZE);
        match self {
            Self::Corridor => corridor::least_loss(size),
            Self::Blocks => blocks::least_loss(size),
        }
    }

    /// A fresh adversary whose room will have at least `size` cells. A size above [`MAX_SIZE`] counts as that.
    pub fn start(self, size: usize) -> Box<dyn Adversary> {
        let size = size.min(MAX_SIZE);
        match self {
            Self::Corridor => Box::new(corridor::Corridor::new(size)),
            Self::Blocks => Box::new(blocks::Blocks::new(size)),
        }
    }
}

/// A sensor that makes up its room as it is asked, and never contradicts itself. Its cells may be negative.
pub trait Adversary: Sensor + Send + Sync {
    /// The rulings made since the last call.
    fn take_rulings(&mut self) -> Vec<Ruling>;

    /// The room. While the walk is unfinished, it is one that agrees with every answer and ruling so far.
    fn outcome(&self) -> BuiltRoom;
}

/// A choice that an adversary has just made.
#[derive(Clone, Debug, PartialEq)]
pub struct Ruling {
    /// What it chose, and why.
    pub why: Phrase,
    /// The cells that it has now fixed beyond those sensed, in the sensor's coordinates; `true` is free.
    pub cells: Vec<(Cell, bool)>,
}

impl Ruling {
    /// A ruling on those of the `fixed` cells that a robot has not sensed from the `visited` ones.
    fn beyond(visited: &CellMap<bool>, why: Phrase, fixed: impl Iterator<Item = (Cell, bool)>) -> Self {
        let is_sensed = |cell| visited.get(cell) || neighbours(cell).any(|next| visited.get(next));
        Self { why, cells: fixed.filter(|&(cell, _)| !is_sensed(cell)).collect() }
    }
}

/// The room that an adversary has built.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct BuiltRoom {
    pub room: Room,
    /// Added to the sensor's coordinates, it gives the room's.
    pub offset: Cell,
    /// A shortest tour of the room.
    pub offline: Tour,
}

impl BuiltRoom {
    /// The room that consists of the cells of a closed `path` from the start, with that path as its tour.
    fn along(path: &[Cell]) -> Self {
        let (lattice, start, heading) = OPENING;
        let (grid, offset) = Grid::around(lattice, path);
        let plan = Plan { start: Some(start.offset(offset.x, offset.y)), heading: Some(heading), ..Plan::new(grid) };
        let room = plan.room().expect("the start is on the path");
        let moves = path.windows(2).filter_map(|step| lattice.dir_between(step[0], step[1])).collect();
        let offline = Tour::checked(&room, moves).expect("the path is closed, and the room has no other cells");
        Self { room, offset, offline }
    }
}
