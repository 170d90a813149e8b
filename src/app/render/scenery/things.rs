//! Finds the obstacles that are small enough to be drawn as things: furniture, ponds and the like. It uses only what
//! the pane may show, so a player sees plain wall until they have been all round it.

use crate::app::prelude::*;
use crate::app::render::room_view::ShownKind;
use crate::drawing::shapes::{block, contains, count_in};
use crate::grid::{Distances, bounding_box};

/// The longest side of a thing, in cells.
pub const LARGEST_THING: i32 = 8;
const LARGEST_AGAINST_WALL: i32 = 4;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Footprint {
    /// A rectangle of squares or any single cell, with its longer side first.
    Box(i32, i32),
    /// Anything else, with its number of cells.
    Odd(usize),
}

pub struct Obstacle {
    pub cells: Vec<Cell>,
    pub bounds: [Cell; 2],
    pub shape: Footprint,
    /// The way to the wall that it stands against.
    pub back: Option<Dir>,
}

impl Obstacle {
    fn of(lattice: Lattice, mut cells: Vec<Cell>, back: Option<Dir>) -> Self {
        cells.sort_unstable_by_key(|cell| (cell.y, cell.x));
        let bounds @ [low, high] = bounding_box(cells.iter().copied()).unwrap_or_default();
        let [columns, rows] = [high.x - low.x + 1, high.y - low.y + 1];
        let is_box = cells.len() == 1 || lattice.has_square_cells() && count_in(bounds) == cells.len() as u64;
        let shape =
            if is_box { Footprint::Box(columns.max(rows), columns.min(rows)) } else { Footprint::Odd(cells.len()) };
        Self { cells, bounds, shape, back }
    }

    /// The way that it faces as a piece of furniture, and its width and depth. Nothing is one cell wide and deeper than
    /// that, so in such a niche it stands sideways.
    pub fn stance(&self) -> (Dir, Vec2) {
        let [low, high] = self.bounds;
        let span = vec2((high.x - low.x + 1) as f32, (high.y - low.y + 1) as f32);
        let size = |front| if matches!(front, Dir::N | Dir::S) { span } else { span.yx() };
        let from_wall = self.back.map(Dir::reverse).filter(|&front| size(front).x > 1.0 || size(front).y <= 1.0);
        let front = from_wall.unwrap_or(if span.x >= span.y { Dir::S } else { Dir::E });
        (front, size(front))
    }
}

/// The obstacle that holds `first`, if floor is known all round it. Otherwise the cells that were searched, so that the
/// caller need not try them again.
pub fn standing_free(lattice: Lattice, first: Cell, kind: impl Fn(Cell) -> ShownKind) -> Result<Obstacle, Vec<Cell>> {
    let mut cells = vec![first];
    let mut bounds = [first; 2];
    let mut index = 0;
    while let Some(&cell) = cells.get(index) {
        index += 1;
        for next in lattice.horizontal_dirs(cell).iter().map(|&dir| lattice.step(cell, dir)) {
            if kind(next) == ShownKind::Floor {
                // It may yet turn out to be floor itself.
                if kind(cell) == ShownKind::Unknown {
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
pub fn against_wall(cell: Cell, kind: impl Fn(Cell) -> ShownKind) -> Option<Obstacle> {
    let is_floor = |cell| kind(cell) == ShownKind::Floor;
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
        let is_sized = matches!(obstacle.shape, Footprint::Box(..=LARGEST_AGAINST_WALL, 2..));
        (is_sized && obstacle.cells.contains(&cell) && obstacle.cells.iter().all(fits)).then_some(obstacle)
    })
}

/// The box of squares that holds `first`, and is cut out of the edge of the room's own box. Floor must be known along
/// it. Unknown cells may lie deeper in it, since nothing can lead to them.
pub fn in_niche(first: Cell, room: [Cell; 2], kind: impl Fn(Cell) -> ShownKind) -> Option<Obstacle> {
    let lattice = Lattice::Square;
    let is_inside = |cell, _| contains(room, cell) && kind(cell) != ShownKind::Floor;
    let near = |cell: Cell| (cell.x - first.x).abs().max((cell.y - first.y).abs()) <= LARGEST_AGAINST_WALL;
    let (_, cells) = Distances::flood(lattice, first, |cell, steps| near(cell) && is_inside(cell, steps));
    let is_in_doubt = |&cell: &Cell| {
        kind(cell) == ShownKind::Unknown && lattice.neighbours(cell).any(|(_, next)| kind(next) == ShownKind::Floor)
    };
    let niche = Obstacle::of(lattice, cells, None);
    let [low, high] = niche.bounds;
    let sides = [
        (Dir::N, low.y == room[0].y),
        (Dir::W, low.x == room[0].x),
        (Dir::E, high.x == room[1].x),
        (Dir::S, high.y == room[1].y),
    ];
    // Furniture stands with a long side to the wall.
    let length = |&dir: &Dir| if matches!(dir, Dir::N | Dir::S) { high.x - low.x } else { high.y - low.y };
    let back = sides.into_iter().rev().filter_map(|(dir, touches)| touches.then_some(dir)).max_by_key(length)?;
    let is_sized = matches!(niche.shape, Footprint::Box(..=LARGEST_AGAINST_WALL, _));
    (is_sized && contains(room, first) && !niche.cells.iter().any(is_in_doubt))
        .then_some(Obstacle { back: Some(back), ..niche })
}
