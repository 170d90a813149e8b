//! The sinuosity of a room on squares: how much odd-width corridor winds one way. `docs/theory.md` has our reading.

use super::{Cell, Dir, Grid, Hand, Lattice, Room};

/// A square that grows from a corner until its diagonal meets the boundary.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct WindingSquare {
    /// The first and the last cell of the diagonal.
    pub diagonal: [Cell; 2],
    pub side: usize,
}

impl WindingSquare {
    /// What the square adds to the sinuosity.
    pub fn weight(self) -> usize {
        if self.side % 2 == 1 { self.side - 1 } else { 0 }
    }
}

fn step(cell: Cell, dir: Dir) -> Cell {
    Lattice::Square.step(cell, dir)
}

fn grow_square(grid: &Grid, first: Cell, [a, b]: [Dir; 2]) -> WindingSquare {
    let mut last = first;
    let mut side = 1;
    while [step(last, a), step(last, b), step(step(last, a), b)].iter().all(|&cell| grid.is_free(cell)) {
        last = step(step(last, a), b);
        side += 1;
    }
    WindingSquare { diagonal: [first, last], side }
}

/// Follows the wall at `hand` and says whether its next corner is reflex.
fn next_corner_is_reflex(grid: &Grid, mut cell: Cell, heading: Dir, hand: Hand) -> bool {
    loop {
        cell = step(cell, heading);
        if !grid.is_free(cell) {
            return false;
        }
        if grid.is_free(step(cell, hand.near(heading))) {
            return true;
        }
    }
}

/// The squares behind the clockwise sinuosity (left hand) or the counterclockwise one (right hand).
pub fn winding_squares(room: &Room, hand: Hand) -> Vec<WindingSquare> {
    let grid = room.grid();
    let mut squares = vec![grow_square(grid, room.start(), [room.heading(), hand.near(room.heading())])];
    grid.free_cells().for_each(|cell| {
        for &heading in Lattice::Square.dirs(cell) {
            let to_wall = hand.near(heading);
            if grid.is_free(step(cell, to_wall)) {
                continue;
            }
            let ahead = step(cell, heading);
            let round_the_corner = step(ahead, to_wall);
            if grid.is_free(ahead)
                && grid.is_free(round_the_corner)
                && next_corner_is_reflex(grid, round_the_corner, to_wall, hand)
            {
                squares.push(grow_square(grid, ahead, [heading, hand.far(heading)]));
            }
        }
    });
    squares
}
