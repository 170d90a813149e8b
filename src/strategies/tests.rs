//! What the paper promises about its strategies, and what every strategy must do.

use rand::RngExt;

use super::*;
use crate::explore::{Tour, explore, explore_with};
use crate::grid::generate::{Recipe, RoomKind};
use crate::grid::{Cell, Dir, Grid, Plan, Room, seeded};
use crate::testing::{
    all_shapes, all_starts, lattices_and_seeds, mirrored, plan, random_room, random_wall_start, rectangle, room,
    wall_starts,
};

const PAPER: [&StrategyInfo; 4] = [&DFS, &SMART_DFS, &CELL_EXPLORE, &CELL_EXPLORE_SHORTCUT];

pub(super) fn tour(entry: &StrategyInfo, hand: Hand, room: &Room) -> Tour {
    explore(room, &mut *entry.start(hand)).unwrap_or_else(|fault| panic!("{}: {fault}\n{room:?}", entry.id))
}

pub(super) fn steps(entry: &StrategyInfo, room: &Room) -> usize {
    tour(entry, Hand::Left, room).steps()
}

/// Checks the paper's strategies against every theorem that applies to the room.
fn assert_theorems(room: &Room, hand: Hand) {
    let measures = Measures::of(room);
    for entry in PAPER.into_iter().filter(|entry| entry.lattices.contains(&room.lattice())) {
        let mut near_turns = 0;
        let count_turns =
            |_: &_, step: &crate::Move| near_turns += usize::from(step.rule == &cell_explore::FORWARD_NEAR);
        let moves = explore_with(&mut &*room, &mut *entry.start(hand), count_turns);
        let moves = moves.unwrap_or_else(|fault| panic!("{}: {fault}\n{room:?}", entry.id));
        let steps = Tour::checked(room, moves).unwrap().steps();
        let mut limits = Vec::from_iter(entry.bound(&measures, hand).map(|bound| bound.steps));
        if entry == &DFS {
            assert_eq!(steps, 2 * room.cells() - 2, "{room:?}");
        } else if entry == &SMART_DFS {
            limits.push(2 * room.cells() - 2);
        } else if !limits.is_empty() {
            limits.push(measures.cells + measures.edges / 2 + measures.holes + 2 * near_turns - 2);
        }
        assert!(limits.iter().all(|&limit| steps <= limit), "{} {hand:?}: {steps} > {limits:?}\n{room:?}", entry.id);
    }
}

/// By how many steps the tour exceeds the strategy's bound, if the bound applies.
fn excess(entry: &StrategyInfo, room: &Room) -> Option<i32> {
    let bound = entry.bound(&Measures::of(room), Hand::Left).ok()?;
    Some(steps(entry, room) as i32 - bound.steps as i32)
}

/// Reshapes a room of 15 to 60 cells and moves its start, mostly towards a larger excess, until it breaks the bound.
fn climb_over_the_bound(entry: &StrategyInfo, lattice: Lattice, seed: u64) -> Option<Room> {
    let mut rng = seeded(seed);
    let width = rng.random_range(5..12);
    let height = rng.random_range(5..10);
    let tolerance = rng.random_range(0.01..0.15_f64);
    let grid = Grid::from_fn(lattice, [width, height, 1], |cell| cell.x < 7 && cell.y < 7);
    let mut current = random_wall_start(&grid, seed);
    let mut reached = excess(entry, &current)?;
    for _ in 0..4000 {
        let mut plan = current.plan();
        let mut cell = Cell::new(rng.random_range(0..width as i32), rng.random_range(0..height as i32));
        if rng.random_bool(0.1) {
            plan = random_wall_start(&plan.grid, rng.random()).plan();
        } else {
            let is_free = !plan.grid.is_free(cell);
            let is_across = rng.random_bool(0.5);
            for _ in 0..if rng.random_bool(0.7) { 1 } else { 3 } {
                plan.grid.set(cell, is_free);
                let next = cell.offset(i32::from(is_across), i32::from(!is_across));
                cell = Cell::new(next.x.min(width as i32 - 1), next.y.min(height as i32 - 1));
            }
        }
        let Some(room) = plan.room().ok().filter(|room| (15..=60).contains(&room.cells())) else { continue };
        match excess(entry, &room) {
            Some(1..) => return Some(room),
            Some(now) if rng.random::<f64>() < tolerance.powi(reached - now) => (current, reached) = (room, now),
            _ => {}
        }
    }
    None
}

fn assert_no_climb_breaks_a_bound(seeds: std::ops::Range<u64>) {
    let smart_dfs = SMART_DFS.lattices.iter().map(|&lattice| (&SMART_DFS, lattice));
    for (entry, lattice) in smart_dfs.chain([(&CELL_EXPLORE_SHORTCUT, Lattice::Square)]) {
        let found = seeds.clone().find_map(|seed| climb_over_the_bound(entry, lattice, seed));
        assert_eq!(found, None, "{}", entry.id);
    }
}

#[test]
fn no_short_search_breaks_a_bound() {
    assert_no_climb_breaks_a_bound(0..5);
}

#[test]
#[ignore = "takes most of a minute"]
fn no_long_search_breaks_a_bound() {
    assert_no_climb_breaks_a_bound(0..150);
}

#[test]
fn the_search_finds_a_room_that_is_too_much_for_plain_cell_explore() {
    assert!((0..50).any(|seed| climb_over_the_bound(&CELL_EXPLORE, Lattice::Square, seed).is_some()));
}

#[test]
fn theorems_hold_on_winding_rooms() {
    for (size, seed) in (8..32).zip(0..) {
        let recipe = Recipe::on(Lattice::Square, RoomKind::Winding, size, seed);
        for width in recipe.widths() {
            let plan = Recipe { width, ..recipe }.plan();
            let elsewhere = (0..8).map(|start| random_wall_start(&plan.grid, start));
            for room in elsewhere.chain([plan.room().unwrap()]) {
                assert_theorems(&room, Hand::Left);
                assert_theorems(&room, Hand::Right);
            }
        }
    }
}

#[test]
fn theorems_hold_on_all_small_rooms() {
    for (lattice, most) in [(Lattice::Square, 9), (Lattice::Hex, 7), (Lattice::Triangle, 11)] {
        for room in all_shapes(lattice, most).iter().flat_map(wall_starts) {
            assert_theorems(&room, Hand::Left);
        }
    }
}

#[test]
fn theorems_hold_on_random_rooms() {
    for (lattice, seed) in lattices_and_seeds(1500).filter(|(lattice, _)| !lattice.has_floors()) {
        let room = random_room(lattice, 10 + seed as usize % 300, seed % 2 == 0, seed);
        assert_theorems(&room, Hand::Left);
        assert_theorems(&room, Hand::Right);
    }
}

#[test]
fn smart_dfs_takes_4m_minus_2_steps_in_a_corridor_of_width_3() {
    for length in (4..=40).step_by(2) {
        assert_eq!(steps(&SMART_DFS, &rectangle(length, 3)), 4 * length - 2);
    }
}

#[test]
fn smart_dfs_needs_its_split_cells() {
    assert_eq!(steps(&SMART_DFS, &room(".v..#/...../##.../##...")), 16);
}

#[test]
fn smart_dfs_does_not_see_its_track_through_a_pinch_between_triangles() {
    for picture in [
        ".......#/......../#....#S#/#......#/#......#",
        "......./......./..#..../..#..../..#..../..###S#/.......",
        "......###/#.......#/#S#....#./........./#......##/##..#####/###.#####",
    ] {
        for room in wall_starts(&plan(Lattice::Triangle, picture).grid) {
            assert_theorems(&room, Hand::Left);
        }
    }
}

#[test]
fn cell_explore_pushes_no_position_at_a_right_turn() {
    assert_eq!(steps(&CELL_EXPLORE, &room("../../.<")), 6);
}

#[test]
fn cell_explore_skips_a_division_cell_with_nothing_left() {
    assert_eq!(steps(&CELL_EXPLORE, &room("#..../##.../..^##")), 14);
}

#[test]
fn cell_explore_pays_for_the_sinuosity_of_its_start() {
    let picture = "###.../###.../###.../###.../..v.../....../......";
    assert_eq!((steps(&CELL_EXPLORE, &room(picture)), steps(&CELL_EXPLORE_SHORTCUT, &room(picture))), (42, 36));
}

#[test]
fn cell_explore_reserves_beside_a_division_step_and_divides_only_in_turn() {
    for picture in [
        "#..../#..../#..../##.../...../#>###",
        "###.#####/.....#.##/........#/........#/...#.^..#/.#.#.#..#/...###.##",
        "#.......#/#.#####../#..#....#/.#.#...##/^..#....#/#......../#.......#",
        "#.#####/#>#.###/....###/......./#....../####...",
        "####.../####.../##...../###...#/#.....#/##...##/.....##/#^#####",
        "##.#/##>#/..../#..#/#..#/#.##",
    ] {
        assert_theorems(&room(picture), Hand::Left);
    }
}

/// The known counterexamples of `docs/theory.md`.
#[test]
fn plain_cell_explore_exceeds_its_bound_in_two_known_rooms() {
    for picture in ["##v#.../##...../......./.......", "...##/...v./...##/....#/....#/....#"] {
        let measures = Measures::of(&room(picture));
        assert_eq!((measures.cells, measures.edges, measures.holes, measures.sinuosity_cw), (23, 24, 0, Some(0)));
        assert_eq!(CELL_EXPLORE.bound(&measures, Hand::Left).unwrap().steps, 33);
        assert_eq!(steps(&CELL_EXPLORE, &room(picture)), 34);
        assert!(steps(&CELL_EXPLORE_SHORTCUT, &room(picture)) <= 33);
    }
}

#[test]
fn the_right_hand_walks_the_mirror_image_of_the_left() {
    for (cells, seed) in (0..100).flat_map(|seed| [(100, seed), (200, seed)]) {
        let room = random_room(Lattice::Square, cells, true, seed);
        for entry in PAPER.into_iter().chain([&NEAREST, &SPIRAL_STC, &ROVER]) {
            let flip = |&dir: &Dir| if matches!(dir, Dir::E | Dir::W) { dir.reverse() } else { dir };
            let flipped: Vec<_> = tour(entry, Hand::Right, &mirrored(&room)).moves().iter().map(flip).collect();
            assert_eq!(tour(entry, Hand::Left, &room).moves(), flipped, "{}\n{room:?}", entry.id);
        }
    }
}

#[test]
fn every_strategy_finishes_from_any_start() {
    for lattice in Lattice::ALL {
        for room in (0..3).flat_map(|seed| all_starts(random_room(lattice, 25, true, seed).grid())) {
            for entry in ALL.into_iter().filter(|entry| entry.lattices.contains(&lattice)) {
                assert!(steps(entry, &room) >= room.cells());
            }
        }
    }
}

#[test]
fn a_cell_that_is_not_sensed_yet_changes_no_move() {
    for (lattice, seed) in lattices_and_seeds(4) {
        let room = random_room(lattice, 40, true, seed);
        for entry in ALL.into_iter().filter(|entry| entry.lattices.contains(&lattice)) {
            let original = tour(entry, Hand::Left, &room);
            let path: Vec<Cell> = crate::explore::path_of(lattice, room.start(), original.moves()).collect();
            for cell in room.grid().all_cells().filter(|&cell| cell != room.start()).step_by(3) {
                let Some(sensed) = path.iter().position(|&at| lattice.distance(at, cell) == 1) else { continue };
                let mut grid = room.grid().clone();
                grid.set(cell, !grid.is_free(cell));
                let changed = tour(entry, Hand::Left, &Plan { grid, ..room.plan() }.room().unwrap());
                assert_eq!(changed.moves()[..sensed], original.moves()[..sensed], "{} {cell}\n{room:?}", entry.id);
            }
        }
    }
}
