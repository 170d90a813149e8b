//! Flats: hallways, rooms with doors, and some furniture. Each storey is drawn on squares and then laid on the lattice.

use rand::RngExt;

use super::{add_stairs, dimensions, index_below, one_in, storeys};
use crate::grid::{Cell, Grid, Lattice, Random};

/// Rooms are at least this many cells across, where the box allows.
const NARROWEST: i32 = 3;
/// A part that is deeper than this is cut in two by a hallway of the building.
const DEEPEST_WING: i32 = 23;
const SPOTS_PER_STAIR: usize = 60;

/// Cells from `from` up to but not including `to`, each indexed by axis.
#[derive(Clone, Copy)]
struct Area {
    from: [i32; 2],
    to: [i32; 2],
}

impl Area {
    fn length(self, axis: usize) -> i32 {
        self.to[axis] - self.from[axis]
    }

    fn long_axis(self) -> usize {
        usize::from(self.length(1) > self.length(0))
    }

    /// The parts before and after a wall that is `at` cells along `axis`.
    fn cut(self, axis: usize, at: i32) -> [Self; 2] {
        let mut before = self;
        let mut after = self;
        before.to[axis] = self.from[axis] + at;
        after.from[axis] = before.to[axis] + 1;
        [before, after]
    }

    fn grown(self) -> Self {
        Self { from: self.from.map(|along| along - 1), to: self.to.map(|along| along + 1) }
    }

    fn cells(self) -> impl Iterator<Item = Cell> {
        (self.from[1]..self.to[1]).flat_map(move |y| (self.from[0]..self.to[0]).map(move |x| Cell::new(x, y)))
    }

    fn paint(self, grid: &mut Grid, free: bool) {
        self.cells().for_each(|cell| grid.set(cell, free));
    }
}

#[derive(Clone, Copy)]
struct Space {
    area: Area,
    is_hallway: bool,
}

pub fn carve(grid: &mut Grid, rng: &mut Random) {
    let lattice = grid.lattice();
    let [columns, rows, _] = dimensions(grid);
    // On hexagons and triangles straight walls lean by half a cell a row. They fold back to stay in the box.
    let fold = (rows / 2).clamp(1, 12);
    let lean = |y: i32| fold - (y % (2 * fold) - fold).abs();
    let across = match lattice {
        Lattice::Square | Lattice::Cube => columns,
        Lattice::Hex => columns - fold / 2,
        Lattice::Triangle => (columns - fold) / 2,
    };
    let whole = Area { from: [0, 0], to: [across, rows] };
    for z in storeys(grid) {
        let spaces = divide(whole, rng);
        for Cell { x, y, .. } in draw_storey(whole, &spaces, rng).free_cells() {
            let laid = match lattice {
                Lattice::Square | Lattice::Cube => [x; 2],
                Lattice::Hex => [x + lean(y) / 2; 2],
                Lattice::Triangle => [y, y + 1].map(|row| 2 * x + 1 + lean(row)),
            };
            laid.into_iter().for_each(|x| grid.set(Cell { x, y, z }, true));
        }
        if z > 0 {
            let spots = |in_hallways: bool| -> Vec<_> {
                let cells =
                    spaces.iter().filter(|space| space.is_hallway == in_hallways).flat_map(|space| space.area.cells());
                cells.filter(|cell| grid.is_free(cell.on_floor(z)) && grid.is_free(cell.on_floor(z - 2))).collect()
            };
            let spots = Some(spots(true)).filter(|found| !found.is_empty()).unwrap_or_else(|| spots(false));
            add_stairs(grid, z, &spots, SPOTS_PER_STAIR, rng);
        }
    }
}

/// Cuts the whole into wings, each wing into a living room and a hallway with two rows of rooms, and those into rooms.
fn divide(whole: Area, rng: &mut Random) -> Vec<Space> {
    let mut wings = vec![whole];
    let mut rows_of_rooms = Vec::new();
    let mut spaces = Vec::new();
    while let Some(mut wing) = wings.pop() {
        let along = wing.long_axis();
        let across = 1 - wing.long_axis();
        let length = wing.length(along);
        let depth = wing.length(across);
        let mut run_hallway = |area: Area, axis: usize, width: i32, rng: &mut Random| {
            let rest = area.length(axis) - width - 2;
            let least = (rest * 3 / 8).max(NARROWEST);
            let [before, after] = area.cut(axis, rng.random_range(least..=rest - least));
            let [area, after] = after.cut(axis, width);
            spaces.push(Space { area, is_hallway: true });
            [before, after]
        };
        if depth > DEEPEST_WING {
            wings.extend(run_hallway(wing, along, 3, rng));
        } else if depth >= 2 * NARROWEST + 3 {
            if length >= 14 {
                let living = rng.random_range(5..=7);
                let is_first = one_in(2, rng);
                let [before, after] = wing.cut(along, if is_first { living } else { length - living - 1 });
                rows_of_rooms.push((if is_first { before } else { after }, 13));
                wing = if is_first { after } else { before };
            }
            rows_of_rooms.extend(run_hallway(wing, across, if depth > 11 { 2 } else { 1 }, rng).map(|row| (row, 7)));
        } else {
            rows_of_rooms.push((wing, 6));
        }
    }
    let narrowest = if whole.length(whole.long_axis()) > 2 * NARROWEST { NARROWEST } else { 2 };
    while let Some((area, longest)) = rows_of_rooms.pop() {
        let axis = area.long_axis();
        let length = area.length(area.long_axis());
        if length > 2 * narrowest
            && (length > longest + rng.random_range(0..3) || spaces.len() + rows_of_rooms.len() < 3)
        {
            let least = (length / 3).max(narrowest);
            rows_of_rooms.extend(area.cut(axis, rng.random_range(least..length - least)).map(|part| (part, longest)));
        } else {
            spaces.push(Space { area, is_hallway: false });
        }
    }
    // A corner left out breaks the outline.
    let corner = [0, 1].map(|axis| rng.random_range(0..=1) * (whole.to[axis] - 1));
    if spaces.len() > 5 {
        spaces
            .retain(|Space { area, .. }| !(0..2).all(|axis| (area.from[axis]..area.to[axis]).contains(&corner[axis])));
    }
    spaces
}

/// A stretch of wall with the same two spaces on its sides.
struct Wall {
    between: [usize; 2],
    area: Area,
    /// The axis that it runs along.
    axis: usize,
}

fn shared_walls(floor: &Grid, spaces: &[Space]) -> Vec<Wall> {
    let mut owners = vec![None; floor.area()];
    for (owner, space) in spaces.iter().enumerate() {
        space.area.cells().filter_map(|cell| floor.index(cell)).for_each(|index| owners[index] = Some(owner as u32));
    }
    let mut walls: Vec<Wall> = Vec::new();
    for (owner, Space { area, .. }) in spaces.iter().enumerate() {
        for (axis, along) in (0..2).flat_map(|axis| (area.from[axis]..area.to[axis]).map(move |along| (axis, along))) {
            let mut from = area.to;
            from[axis] = along;
            let beyond = Cell::new(from[0] + axis as i32, from[1] + 1 - axis as i32);
            let Some(other) = floor.index(beyond).and_then(|index| owners[index]) else { continue };
            let between = [owner, other as usize];
            let to = from.map(|along| along + 1);
            match walls.last_mut() {
                Some(wall) if wall.between == between => wall.area.to = to,
                _ => walls.push(Wall { between, area: Area { from, to }, axis }),
            }
        }
    }
    walls
}

/// The root of a space in the union-find of spaces that doors have joined.
fn find_root(parents: &mut [usize], mut space: usize) -> usize {
    while parents[space] != space {
        parents[space] = parents[parents[space]];
        space = parents[space];
    }
    space
}

fn draw_storey(whole: Area, spaces: &[Space], rng: &mut Random) -> Grid {
    let mut floor = Grid::blocked(Lattice::Square, [whole.to[0] as usize, whole.to[1] as usize, 1]);
    spaces.iter().for_each(|space| space.area.paint(&mut floor, true));
    let mut walls = shared_walls(&floor, spaces);
    for last in (1..walls.len()).rev() {
        walls.swap(last, index_below(last + 1, rng));
    }
    // Hallways meet first, then rooms open onto them, and only then onto each other. Short walls come last.
    let rooms_at = |wall: &Wall| wall.between.iter().filter(|&&space| !spaces[space].is_hallway).count();
    let turn = |wall: &Wall| if rooms_at(wall) == 2 && wall.area.length(wall.axis) < 3 { 3 } else { rooms_at(wall) };
    let mut parents: Vec<_> = (0..spaces.len()).collect();
    for wall in (0..4).flat_map(|now| walls.iter().filter(move |wall| turn(wall) == now)) {
        let [one, other] = wall.between.map(|space| find_root(&mut parents, space));
        if one != other || turn(wall) == 0 || (turn(wall) == 2 && one_in(7, rng)) {
            parents[other] = one;
            let mut door = wall.area;
            let length = wall.area.length(wall.axis);
            if turn(wall) > 0 && length > 2 {
                let width = if length > 6 && one_in(2, rng) { 2 } else { 1 };
                door.from[wall.axis] += rng.random_range(1..length - width);
                door.to[wall.axis] = door.from[wall.axis] + width;
            }
            door.paint(&mut floor, true);
        }
    }
    for space in spaces.iter().filter(|space| !space.is_hallway) {
        furnish(&mut floor, space.area, rng);
    }
    floor
}

/// A table in the middle of a large room, or a cupboard in a corner of a smaller one, out of the way of the doors.
fn furnish(floor: &mut Grid, room: Area, rng: &mut Random) {
    let along = room.long_axis();
    let across = 1 - room.long_axis();
    let mut piece = room;
    if room.length(across) >= 5 && room.length(along) >= 7 {
        for (axis, most) in [(along, 3), (across, 2)] {
            let length = (room.length(axis) - 4).min(most);
            piece.from[axis] += rng.random_range(2..=room.length(axis) - length - 2);
            piece.to[axis] = piece.from[axis] + length;
        }
    } else if room.length(across) >= 4 && one_in(2, rng) {
        for (axis, length) in [(along, 2), (across, 1)] {
            piece.from[axis] += rng.random_range(0..=1) * (room.length(axis) - length);
            piece.to[axis] = piece.from[axis] + length;
        }
        // It covers 3 by 2 cells of the room with its margin; any more free cells there are a door.
        if piece.grown().cells().filter(|&cell| floor.is_free(cell)).count() > 6 {
            return;
        }
    } else {
        return;
    }
    piece.paint(floor, false);
}
