//! Rooms for tests: drawn, enumerated and random.

use std::collections::BTreeSet;

use rand::RngExt;

use crate::grid::{Cell, Dir, Grid, Lattice, Measures, Obstacles, Plan, Room, seeded};

/// A plan from rows of `#.?^>v<S` with `/` between rows and `|` between floors.
pub fn plan(lattice: Lattice, picture: &str) -> Plan {
    let floors: Vec<Vec<&[u8]>> =
        picture.split('|').map(|floor| floor.split('/').map(str::as_bytes).collect()).collect();
    let letter = |cell: Cell| floors[cell.z as usize][cell.y as usize][cell.x as usize];
    let grid = Grid::from_fn(lattice, [floors[0][0].len(), floors[0].len(), floors.len()], |cell| letter(cell) != b'#');
    let start = grid.free_cells().find(|&cell| !b".?".contains(&letter(cell)));
    let doubts = grid.free_cells().filter(|&cell| letter(cell) == b'?').collect();
    let heading = start.and_then(|cell| b"^>v<".iter().position(|&arrow| arrow == letter(cell)));
    Plan { start, heading: heading.map(|quarters| Dir::N.turned(2 * quarters)), doubts, ..Plan::new(grid) }
}

/// A room on squares, drawn as for [`plan`].
pub fn room(picture: &str) -> Room {
    plan(Lattice::Square, picture).room().unwrap()
}

/// A free rectangle, entered at the top left.
pub fn rectangle(width: usize, height: usize) -> Room {
    Plan::new(Grid::from_fn(Lattice::Square, [width, height, 1], |_| true)).room().unwrap()
}

/// A room on squares with left and right swapped.
pub fn mirrored(room: &Room) -> Room {
    let flip = |cell: Cell| Cell { x: room.grid().size()[0] as i32 - 1 - cell.x, ..cell };
    let grid = Grid::from_fn(room.lattice(), room.grid().size(), |cell| room.grid().is_free(flip(cell)));
    let heading = if matches!(room.heading(), Dir::E | Dir::W) { room.heading().reverse() } else { room.heading() };
    entered(&grid, (flip(room.start()), heading))
}

/// Every connected shape of up to `most` cells, each once up to sliding.
pub fn all_shapes(lattice: Lattice, most: usize) -> Vec<Grid> {
    let shapes = crate::grid::shapes(lattice).take_while(|cells| cells.len() <= most);
    shapes.map(|cells| Grid::around(lattice, &cells).0).collect()
}

/// Every free cell with every heading.
fn poses(grid: &Grid) -> impl Iterator<Item = (Cell, Dir)> {
    let lattice = grid.lattice();
    grid.free_cells().flat_map(move |cell| lattice.headings(cell).map(move |heading| (cell, heading)))
}

fn wall_poses(grid: &Grid) -> Vec<(Cell, Dir)> {
    let obstacles = Obstacles::of(grid);
    poses(grid).filter(|&(cell, heading)| obstacles.has_outer_wall_behind(cell, heading)).collect()
}

fn entered(grid: &Grid, (cell, heading): (Cell, Dir)) -> Room {
    Plan { start: Some(cell), heading: Some(heading), ..Plan::new(grid.clone()) }.room().unwrap()
}

/// The shape as a room, from every cell and with every heading.
pub fn all_starts(grid: &Grid) -> Vec<Room> {
    poses(grid).map(|pose| entered(grid, pose)).collect()
}

/// The shape as a room, from every start with its back to the outer wall.
pub fn wall_starts(grid: &Grid) -> Vec<Room> {
    wall_poses(grid).into_iter().map(|pose| entered(grid, pose)).collect()
}

/// The shape as a room, from one of its wall starts.
pub fn random_wall_start(grid: &Grid, seed: u64) -> Room {
    let poses = wall_poses(grid);
    entered(grid, poses[seeded(seed).random_range(0..poses.len())])
}

/// Each lattice with each seed below `count`.
pub fn lattices_and_seeds(count: u64) -> impl Iterator<Item = (Lattice, u64)> {
    Lattice::ALL.into_iter().flat_map(move |lattice| (0..count).map(move |seed| (lattice, seed)))
}

/// A ragged room of at least `cells` cells with a random wall start. The seed also decides how thick it is.
pub fn random_room(lattice: Lattice, cells: usize, with_holes: bool, seed: u64) -> Room {
    let mut rng = seeded(seed);
    let thickness = rng.random_range(0.0..0.6);
    let memory = rng.random_range(1..=cells);
    let mut list = vec![Cell::default()];
    let mut taken = BTreeSet::from([Cell::default()]);
    while list.len() < cells {
        let oldest = if rng.random_bool(0.05) { 0 } else { list.len().saturating_sub(memory) };
        let from = list[rng.random_range(oldest..list.len())];
        let dirs = lattice.dirs(from);
        let next = lattice.step(from, dirs[rng.random_range(0..dirs.len())]);
        let is_blob = rng.random_bool(thickness);
        let patch = std::iter::once(next).chain(lattice.ring(next).filter(|_| is_blob));
        list.extend(patch.filter(|&cell| taken.insert(cell)));
    }
    let mut grid = Grid::around(lattice, &list).0;
    if !with_holes {
        let obstacles = Obstacles::of(&grid);
        grid = Grid::from_fn(lattice, grid.size(), |cell| grid.is_free(cell) || obstacles.is_in_hole(cell));
    }
    let room = random_wall_start(&grid, seed);
    assert!(with_holes || Measures::of(&room).holes == 0);
    room
}

/// A file under `../shared/maps`. Tests that use one are ignored by default.
pub fn real_map(name: &str) -> std::path::PathBuf {
    std::path::Path::new(env!("CARGO_MANIFEST_DIR")).join("../shared/maps").join(name)
}

#[test]
fn the_shapes_are_counted_as_in_the_literature() {
    let count = |lattice, size| all_shapes(lattice, size).iter().filter(|grid| grid.free_count() == size).count();
    assert_eq!(count(Lattice::Square, 7), 760);
    assert_eq!(count(Lattice::Hex, 5), 186);
    assert_eq!(count(Lattice::Triangle, 7), 250);
    assert_eq!(count(Lattice::Cube, 4), 86);
}
