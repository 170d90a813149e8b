//! What a slide can point at and count.

use serde::{Deserialize, Serialize};

use crate::app::prelude::*;

use crate::app::sim::RoomFacts;

/// Nobody counts along in a larger room, or on a longer walk.
pub const MOST_COUNTED: usize = 600;
const LONGEST_LABEL: usize = 12;

/// Cells are given as column and row, counted from 0.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Mark {
    Cell(i32, i32),
    Label(i32, i32, String),
    /// One side of a cell.
    Edge(i32, i32, Dir),
    /// The unvisited cells that hang together with this one.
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
    Cells,
    Edges,
    /// What is left after so many layers, with its edges.
    Offset(u16),
    Layers,
    /// The squares of the sinuosity.
    Squares,
}

impl Mark {
    /// Those that need no place, with their messages.
    pub const GENERAL: [(Self, &str); 9] = [
        (Self::Neighbours, "mark.neighbours"),
        (Self::Waiting, "mark.waiting"),
        (Self::Parts, "mark.parts"),
        (Self::Tree, "mark.tree"),
        (Self::Repeats, "mark.repeats"),
        (Self::Cells, "mark.cells"),
        (Self::Edges, "mark.edges"),
        (Self::Layers, "mark.layers"),
        (Self::Squares, "mark.squares"),
    ];

    /// `facts` is `None` where an adversary builds.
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
            Self::Edge(x, y, dir) if !lattice.level_dirs(Cell::new(x, y)).contains(&dir) => {
                Err(phrase!("mark-no-side", cell = Cell::new(x, y), dir = dir))
            }
            Self::Cell(..)
            | Self::Label(..)
            | Self::Edge(..)
            | Self::Neighbours
            | Self::Waiting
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
