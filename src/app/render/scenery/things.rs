//! Finds the obstacles that are small enough to be things. It goes only by what the pane may show, so nothing is
//! given away: while a player is walking, a wall turns into a thing once they have been all round it.

use crate::app::prelude::*;
use crate::app::render::room_view::Kind;
use crate::drawing::shapes::{block, count_in};
use crate::grid::bounding_box;

/// The longest side of a thing, in cells.
pub const LARGEST_THING: i32 = 8;
const LARGEST_AGAINST_WALL: i32 = 4;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Shape {
    /// A rectangle of squares or any single cell, with its longer side first.
    Box(i32, i32),
    /// Anything else, with its number of cells.
    Odd(usize),
}

pub struct Obstacle {
    pub cells: Vec<Cell>,
    pub bounds: [Cell; 2],
    pub shape: Shape,
    /// The way to the wall that it stands against.
    pub back: Option<Dir>,
}

impl Obstacle {
    fn of(lattice: Lattice, mut cells: Vec<Cell>, back: Option<Dir>) -> Self {
        cells.sort_unstable_by_key(|cell| (cell.y, cell.x));
        let bounds @ [low, high] = bounding_box(cells.iter().copied()).unwrap_or_default();
        let [columns, rows] = [high.x - low.x + 1, high.y - low.y + 1];
        let is_box = cells.len() == 1 || lattice.has_square_cells() && count_in(bounds) == cells.len() as u64;
        let shape = if is_box { Shape::Box(columns.max(rows), columns.min(rows)) } else { Shape::Odd(cells.len()) };
        Self { cells, bounds, shape, back }
    }
}

/// The obstacle of a blocked cell if floor is known all round it, or else some of the cells that are no part of one.
pub fn standing_free(lattice: Lattice, first: Cell, kind: impl Fn(Cell) -> Kind) -> Result<Obstacle, Vec<Cell>> {
    let mut cells = vec![first];
    let mut bounds = [first; 2];
    let mut index = 0;
    while let Some(&cell) = cells.get(index) {
        index += 1;
        for next in lattice.level_dirs(cell).iter().map(|&dir| lattice.step(cell, dir)) {
            if kind(next) == Kind::Floor {
                // It may yet turn out to be floor itself.
                if kind(cell) == Kind::Unknown {
                    return Err(cells);
                }
            } else if !cells.contains(&next) {
                cells.push(next);
                bounds = bounding_box(bounds.into_iter().chain([next])).unwrap_or(bounds);
                if (bounds[1].x - bounds[0].x).max(bounds[1].y - bounds[0].y) >= LARGEST_THING {
                    return Err(cells);
                }
            }
        }
    }
    Ok(Obstacle::of(lattice, cells, None))
}

/// The box of at least two squares each way that has wall behind it and floor on its other three sides.
pub fn against_wall(cell: Cell, kind: impl Fn(Cell) -> Kind) -> Option<Obstacle> {
    let is_floor = |cell| kind(cell) == Kind::Floor;
    let walk = |from: Cell, dir: Dir| std::iter::successors(Some(from), move |&at| Some(Lattice::Square.step(at, dir)));
    let last_blocked = |from, dir| {
        let count = walk(from, dir).take(LARGEST_AGAINST_WALL as usize + 1).position(is_floor)?;
        walk(from, dir).nth(count.checked_sub(1)?)
    };
    [Dir::N, Dir::W, Dir::E, Dir::S].into_iter().find_map(|back| {
        let [left, right] = [back.turned(6), back.turned(2)];
        let front = last_blocked(cell, back.reverse())?;
        let ends = [last_blocked(front, left)?, last_blocked(front, right)?];
        let has_floor_beside = |&(a, b): &(Cell, Cell)| {
            is_floor(Lattice::Square.step(a, left)) && is_floor(Lattice::Square.step(b, right))
        };
        let rows = walk(ends[0], back)
            .zip(walk(ends[1], back))
            .take(LARGEST_AGAINST_WALL as usize + 1)
            .take_while(has_floor_beside);
        let obstacle =
            Obstacle::of(Lattice::Square, block(bounding_box(rows.flat_map(<[Cell; 2]>::from))?).collect(), Some(back));
        let fits = |&part: &Cell| {
            let [ahead, behind] = [back.reverse(), back].map(|dir| Lattice::Square.step(part, dir));
            !is_floor(part) && !is_floor(behind) && (is_floor(ahead) || obstacle.cells.contains(&ahead))
        };
        let is_sized = matches!(obstacle.shape, Shape::Box(..=LARGEST_AGAINST_WALL, 2..));
        (is_sized && obstacle.cells.contains(&cell) && obstacle.cells.iter().all(fits)).then_some(obstacle)
    })
}
