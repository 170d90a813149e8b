//! Tours, their text form, and the checker that every tour must pass.

use crate::grid::{Cell, Dir, Lattice, Room};
use crate::i18n::{Phrase, phrase};

/// A closed walk that visits every cell of a room. With a battery, it visits those in reach and never runs out.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Tour {
    moves: Vec<Dir>,
}

/// Why some moves are no tour. Steps count from 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TourFault {
    IntoWall { step: usize, from: Cell, dir: Dir },
    NotHome { end: Cell },
    RunsOut { step: usize, cell: Cell },
    Missed { count: usize, first: Cell },
}

impl Tour {
    /// The checker. It looks at nothing but the room and the moves.
    pub(crate) fn checked(room: &Room, moves: Vec<Dir>) -> Result<Self, TourFault> {
        let lattice = room.lattice();
        let mut unvisited = room.grid_in_reach();
        let mut last_charged = 0;
        let mut cell = room.start();
        unvisited.set(cell, false);
        for (index, &dir) in moves.iter().enumerate() {
            let next = lattice.step(cell, dir);
            if !lattice.dirs(cell).contains(&dir) || !room.grid().is_free(next) {
                return Err(TourFault::IntoWall { step: index + 1, from: cell, dir });
            }
            cell = next;
            unvisited.set(cell, false);
            if cell == room.start() {
                last_charged = index + 1;
            } else if room.battery() == Some(index + 1 - last_charged) {
                return Err(TourFault::RunsOut { step: index + 1, cell });
            }
        }
        match unvisited.free_count() {
            0 if cell == room.start() => Ok(Self { moves }),
            0 => Err(TourFault::NotHome { end: cell }),
            count => Err(TourFault::Missed { count, first: unvisited.free_cells().next().unwrap_or(cell) }),
        }
    }

    /// The number of moves, the paper's S.
    pub fn steps(&self) -> usize {
        self.moves.len()
    }

    /// The quarter turns that it takes in its `room`, from the first heading on. Turning round counts as two.
    pub fn turns(&self, room: &Room) -> usize {
        super::quarter_turns(room.lattice(), room.heading(), &self.moves)
    }

    /// How often it leaves the start of its `room`. With a battery, each of these trips takes one charge.
    pub fn trips(&self, room: &Room) -> usize {
        trips(room, &self.moves)
    }

    /// The moves, from the start.
    pub fn moves(&self) -> &[Dir] {
        &self.moves
    }
}

impl From<TourFault> for Phrase {
    fn from(fault: TourFault) -> Self {
        match fault {
            TourFault::IntoWall { step, from, dir } => phrase!("tour-into-wall", step = step, cell = from, dir = dir),
            TourFault::RunsOut { step, cell } => phrase!("tour-runs-out", step = step, cell = cell),
            TourFault::NotHome { end } => phrase!("tour-not-home", cell = end),
            TourFault::Missed { count, first } => phrase!("tour-missed", count = count, cell = first),
        }
    }
}

/// Every cell walked, `start` first.
pub fn path_of(lattice: Lattice, start: Cell, moves: &[Dir]) -> impl Iterator<Item = Cell> {
    std::iter::once(start).chain(moves.iter().scan(start, move |cell, &dir| {
        *cell = lattice.step(*cell, dir);
        Some(*cell)
    }))
}

/// How many of the moves leave the start.
pub fn trips(room: &Room, moves: &[Dir]) -> usize {
    path_of(room.lattice(), room.start(), moves).take(moves.len()).filter(|&cell| cell == room.start()).count()
}

fn has_long_names(lattice: Lattice) -> bool {
    !lattice.has_square_cells()
}

/// `NESW` on squares and cubes; `NE E SW` with spaces on hexagons and triangles.
pub fn moves_to_text(lattice: Lattice, moves: &[Dir]) -> String {
    let mut text = String::with_capacity(moves.len());
    for dir in moves {
        if has_long_names(lattice) && !text.is_empty() {
            text.push(' ');
        }
        text.push_str(dir.name());
    }
    text
}

/// Reads what [`moves_to_text`] writes, with any white space between moves.
pub fn moves_from_text(lattice: Lattice, text: &str) -> Result<Vec<Dir>, Phrase> {
    let read = |(index, name): (usize, &str)| {
        Dir::named(name)
            .ok_or_else(|| phrase!("tour-unknown-move", step = index + 1, name = crate::i18n::excerpt(name)))
    };
    if has_long_names(lattice) {
        text.split_whitespace().enumerate().map(read).collect()
    } else {
        text.matches(|letter: char| !letter.is_whitespace()).enumerate().map(read).collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::room;

    fn check(moves: &str) -> Result<usize, TourFault> {
        Tour::checked(&room(">./.."), moves_from_text(Lattice::Square, moves).unwrap()).map(|tour| tour.steps())
    }

    #[test]
    fn the_checker_names_each_kind_of_fault() {
        assert_eq!(check("ES WN"), Ok(4));
        assert_eq!(check("EE"), Err(TourFault::IntoWall { step: 2, from: Cell::new(1, 0), dir: Dir::E }));
        assert_eq!(check("ESW"), Err(TourFault::NotHome { end: Cell::new(0, 1) }));
        assert_eq!(check("EW"), Err(TourFault::Missed { count: 2, first: Cell::new(0, 1) }));
    }

    #[test]
    fn a_diagonal_is_no_move_on_squares() {
        assert!(matches!(Tour::checked(&room(">./.."), vec![Dir::SE]), Err(TourFault::IntoWall { step: 1, .. })));
    }
}
