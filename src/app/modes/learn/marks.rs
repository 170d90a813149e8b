//! What a slide can point at and count.

use serde::{Deserialize, Serialize};

use crate::app::prelude::*;
use crate::app::sim::RoomFacts;

/// Marks count only in rooms of up to this many cells, and walks of twice as many steps. Nobody could follow more.
pub const MOST_COUNTED: usize = 600;
const LONGEST_LABEL: usize = 12;

/// Cells are given as column and row, counted from 0.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename = "Mark")]
pub enum SlideMark {
    Cell(i32, i32),
    Label(i32, i32, String),
    /// One side of a cell.
    Edge(i32, i32, Dir),
    /// The connected component of unvisited cells that contains this cell.
    Part(i32, i32),
    /// All such parts, lettered in the order in which the first robot enters them.
    Parts,
    /// What the sensor reads.
    Neighbours,
    /// Cells that are sensed and not visited.
    Waiting,
    /// The moves by which cells were first entered, each with how often it has been walked.
    Tree,
    Repeats,
    /// The cells that the strategy keeps for its way back.
    Reserved,
    Cells,
    Edges,
    /// The cells that remain when this many outer layers are removed, with their edges.
    Offset(u16),
    Layers,
    /// The squares of the sinuosity.
    Squares,
}

impl SlideMark {
    /// The marks that take no cell or number, each with the message id of its label.
    pub const GENERAL: [(Self, &str); 10] = [
        (Self::Neighbours, "mark.neighbours"),
        (Self::Waiting, "mark.waiting"),
        (Self::Parts, "mark.parts"),
        (Self::Tree, "mark.tree"),
        (Self::Repeats, "mark.repeats"),
        (Self::Reserved, "mark.reserved"),
        (Self::Cells, "mark.cells"),
        (Self::Edges, "mark.edges"),
        (Self::Layers, "mark.layers"),
        (Self::Squares, "mark.squares"),
    ];

    /// `facts` is `None` if an adversary builds the room during the tour.
    pub fn check(&self, facts: Option<&RoomFacts>) -> Result<(), Phrase> {
        let is_near = |x: i32, y: i32| match facts {
            Some(facts) => [x, y].into_iter().zip(facts.room.size()).all(|(at, side)| (-1..=side as i32).contains(&at)),
            None => x.unsigned_abs().max(y.unsigned_abs()) as usize <= crate::adversaries::MAX_SIZE,
        };
        let lattice = facts.map(|facts| facts.room.lattice()).unwrap_or_default();
        match *self {
            Self::Cell(x, y) | Self::Label(x, y, _) | Self::Edge(x, y, _) | Self::Part(x, y) if !is_near(x, y) => {
                Err(phrase!("mark-outside", cell = Cell::new(x, y)))
            }
            Self::Label(_, _, ref text) if text.chars().count() > LONGEST_LABEL => {
                Err(phrase!("mark-long-label", most = LONGEST_LABEL))
            }
            Self::Edge(x, y, dir) if !lattice.horizontal_dirs(Cell::new(x, y)).contains(&dir) => {
                Err(phrase!("mark-no-side", cell = Cell::new(x, y), dir = dir))
            }
            Self::Cell(..)
            | Self::Label(..)
            | Self::Edge(..)
            | Self::Neighbours
            | Self::Waiting
            | Self::Reserved
            | Self::Tree
            | Self::Repeats => Ok(()),
            _ if facts.is_some_and(is_countable) => Ok(()),
            _ => Err(phrase!("mark-uncountable", most = MOST_COUNTED)),
        }
    }
}

pub fn is_countable(facts: &RoomFacts) -> bool {
    facts.room.cells() <= MOST_COUNTED && !facts.room.lattice().has_floors()
}
