//! The solver against brute force, against known optima, and as the yardstick of `SmartDFS`.

use std::collections::VecDeque;
use std::task::Poll;

use rand::RngExt;

use super::frontier::DpOutcome;
use super::graph::Graph;
use super::*;
use crate::explore::explore;
use crate::formats::{self, ReadOptions};
use crate::grid::generate::{Recipe, RoomKind};
use crate::grid::{Cell, CellMap, Grid, Hand, Lattice, Measures, Plan, seeded};
use crate::strategies::{self, ROVER, SMART_DFS};
use crate::testing::{all_shapes, random_room, real_map, rectangle, room, wall_starts};

/// Breadth-first search over the robot's cell and the set of visited cells.
fn brute_force(room: &Room) -> usize {
    let cells: Vec<Cell> = room.grid().free_cells().collect();
    let number = |(_, next)| cells.iter().position(|&cell| cell == next);
    let neighbours: Vec<Vec<usize>> =
        cells.iter().map(|&cell| room.lattice().neighbours(cell).filter_map(number).collect()).collect();
    let mut seen = vec![false; cells.len() << cells.len()];
    let mut queue = VecDeque::from([(0, 1_usize, 0)]);
    loop {
        let (at, visited, steps) = queue.pop_front().unwrap();
        if at == 0 && visited + 1 == 1 << cells.len() {
            return steps;
        }
        for &next in &neighbours[at] {
            let visited = visited | 1 << next;
            if !std::mem::replace(&mut seen[visited * cells.len() + next], true) {
                queue.push_back((next, visited, steps + 1));
            }
        }
    }
}

/// The length of the solver's tour, which must pass the checker.
fn checked_steps(solver: &Solver) -> usize {
    let steps = solver.tour().unwrap_or_else(|| panic!("no tour\n{:?}", solver.room)).steps();
    assert_eq!(solver.steps(), Some(steps), "{:?}", solver.room);
    assert!(solver.lower_bound() <= steps, "{:?}", solver.room);
    steps
}

fn optimum(room: &Room, slices: usize) -> usize {
    let solver = solve(room, slices);
    assert!(solver.is_optimal(), "{:?} against {}\n{room:?}", solver.steps(), solver.lower_bound());
    checked_steps(&solver)
}

/// The largest part of a box in which each cell is blocked with the given chance.
fn scattered(lattice: Lattice, size: [usize; 3], chance: f64, seed: u64) -> Room {
    let mut rng = seeded(seed);
    Plan::new(Grid::from_fn(lattice, size, |cell| cell == Cell::default() || !rng.random_bool(chance))).room().unwrap()
}

/// The bound only rises, so a final bound that equals brute force was never above it.
fn assert_equals_brute_force(room: &Room) {
    assert_eq!(optimum(room, 100), brute_force(room), "{room:?}");
}

#[test]
fn equals_brute_force_on_all_small_rooms() {
    for (lattice, most) in [(Lattice::Square, 9), (Lattice::Hex, 7), (Lattice::Triangle, 11), (Lattice::Cube, 6)] {
        for grid in all_shapes(lattice, most) {
            assert_equals_brute_force(&Plan::new(grid).room().unwrap());
        }
    }
}

/// Rooms with several cycles that brute force can still handle.
fn dense_rooms() -> impl Iterator<Item = Room> {
    let boxes = Lattice::ALL.into_iter().zip([[5, 4, 1], [5, 4, 1], [7, 3, 1], [3, 3, 2]]);
    let rooms = boxes.flat_map(|(lattice, size)| (0..200).map(move |seed| scattered(lattice, size, 0.2, seed)));
    rooms.filter(|room| (3..=17).contains(&room.cells()))
}

#[test]
fn equals_brute_force_on_dense_random_rooms() {
    dense_rooms().for_each(|room| assert_equals_brute_force(&room));
}

fn finish<T>(meter: &Meter, task: impl Future<Output = T>) -> T {
    let mut task = std::pin::pin!(task);
    loop {
        meter.refill(super::meter::SLICE);
        if let Poll::Ready(result) = task.as_mut().poll(&mut Context::from_waker(Waker::noop())) {
            return result;
        }
    }
}

fn whole_graph(room: &Room, meter: &Meter) -> Graph {
    finish(meter, Graph::new(room.lattice(), room.grid().free_cells().collect(), &mut CellMap::default(), meter))
}

/// The search stops at the first bound that fits, which would hide a fault in a later one.
#[test]
fn each_bound_by_itself_is_at_most_brute_force_and_often_tight() {
    let meter = &Meter::default();
    let mut tight = [0; 3];
    let mut rooms = 0;
    for room in dense_rooms() {
        let graph = &whole_graph(&room, meter);
        let optimum = brute_force(&room);
        let bounds = [
            bound::from_colours(graph, &finish(meter, matching::Matching::largest(graph, meter))),
            finish(meter, bound::from_double_cover(graph, meter)),
            finish(meter, held_karp::lower_bound(graph, optimum + 2, meter)),
        ];
        assert!(bounds.iter().all(|&bound| bound <= optimum), "{bounds:?} against {optimum}\n{room:?}");
        tight.iter_mut().zip(bounds).for_each(|(count, bound)| *count += usize::from(bound == optimum));
        rooms += 1;
    }
    assert!(tight[0] > 0 && tight[1] > 0 && tight[2] > rooms * 9 / 10, "{tight:?} of {rooms}");
}

#[test]
fn the_dynamic_programme_by_itself_equals_brute_force_after_any_turning_round() {
    let meter = &Meter::default();
    let rng = &mut seeded(0);
    for room in dense_rooms() {
        let graph = &whole_graph(&room, meter);
        let optimum = brute_force(&room);
        for limit in [optimum - 1, optimum, 2 * room.cells()] {
            let mut schedule = finish(meter, order::whole_block(graph, 2, meter)).unwrap();
            let mut found = None;
            for mut states_left in (2..30).map(|power| 1 << power) {
                match finish(meter, frontier::shortest(&schedule, limit, &mut states_left, rng, meter)) {
                    DpOutcome::GaveUp(wasted) => {
                        schedule.reverse(&wasted);
                        continue;
                    }
                    DpOutcome::Shortest(counts) => found = Some(counts.into_iter().map(usize::from).sum()),
                    DpOutcome::NoneWithin => {}
                }
                break;
            }
            assert_eq!(found, (limit >= optimum).then_some(optimum), "{room:?}");
        }
    }
}

#[test]
fn says_whether_there_is_a_hamiltonian_cycle() {
    let verdict = |picture| solve(&room(picture), 10).hamiltonian();
    assert_eq!(verdict("..../..../...."), Some(true));
    assert_eq!(verdict(".../.../..."), Some(false));
    assert_eq!(verdict("...../.#.#./....."), Some(false));
    assert_eq!([verdict("."), verdict("..")], [Some(false); 2]);
    assert_eq!(Solver::new(Arc::new(rectangle(4, 4))).hamiltonian(), None);
}

#[test]
fn rooms_of_up_to_60_cells_are_solved_exactly() {
    let boxes = [[9, 8, 1], [9, 8, 1], [12, 6, 1], [4, 4, 5]];
    for (lattice, size) in Lattice::ALL.into_iter().zip(boxes) {
        for seed in 0..40 {
            optimum(&random_room(lattice, 52, true, seed), 300);
            optimum(&scattered(lattice, size, 0.25, seed), 300);
        }
    }
}

#[test]
fn strips_of_width_6_are_solved_exactly_in_either_orientation() {
    for (lattice, chance) in [(Lattice::Square, 0.05), (Lattice::Hex, 0.2), (Lattice::Triangle, 0.03)] {
        for size in [[6, 100, 1], [100, 6, 1]] {
            optimum(&scattered(lattice, size, chance, 1), 400);
        }
    }
}

#[test]
fn a_full_strip_between_wasteful_ends_is_solved_exactly() {
    for lattice in [Lattice::Square, Lattice::Hex] {
        let is_free = |Cell { x, y, .. }| (14..86).contains(&y) || y % 2 == 0 || x == 0 || x == 5;
        optimum(&Plan::new(Grid::from_fn(lattice, [6, 100, 1], is_free)).room().unwrap(), 400);
    }
}

#[test]
fn a_large_room_has_a_tour_that_only_improves() {
    for lattice in Lattice::ALL {
        let size = if lattice.has_floors() { [14, 14, 8] } else { [40, 40, 1] };
        let mut solver = solve(&scattered(lattice, size, 0.15, 2), 0);
        let mut history = vec![(checked_steps(&solver), solver.lower_bound())];
        for _ in 0..30 {
            solver.work();
            history.push((checked_steps(&solver), solver.lower_bound()));
        }
        assert!(history.is_sorted_by(|early, late| early.0 >= late.0 && early.1 <= late.1), "{history:?}");
        assert!(solver.is_optimal() || history[30].0 < history[0].0, "{lattice:?} {history:?}");
    }
}

#[test]
fn the_same_work_gives_the_same_tour() {
    let room = scattered(Lattice::Square, [30, 30, 1], 0.2, 3);
    assert_eq!(solve(&room, 20).tour().unwrap(), solve(&room, 20).tour().unwrap());
}

fn assert_within_four_thirds(room: &Room, optimum: usize) {
    let steps = explore(room, &mut *SMART_DFS.start(Hand::Left)).unwrap().steps();
    assert!(3 * steps <= 4 * optimum, "{steps} against {optimum}\n{room:?}");
}

#[test]
fn smart_dfs_is_within_four_thirds_on_all_small_rooms_without_holes() {
    for grid in all_shapes(Lattice::Square, 10) {
        let rooms = wall_starts(&grid);
        if Measures::of(&rooms[0]).holes == 0 {
            let optimum = optimum(&rooms[0], 10);
            for room in &rooms {
                assert_within_four_thirds(room, optimum);
            }
        }
    }
}

#[test]
fn smart_dfs_is_within_four_thirds_on_random_rooms_without_holes() {
    for seed in 0..300 {
        let room = random_room(Lattice::Square, 11 + seed as usize % 70, false, seed);
        assert_within_four_thirds(&room, optimum(&room, 300));
    }
}

fn moving_ai(name: &str) -> Room {
    let document = formats::open(&real_map(&format!("movingai/{name}.map")), &ReadOptions::default()).unwrap();
    document.into_level().plan.room().unwrap()
}

#[test]
#[ignore = "needs the Moving AI benchmark maps"]
fn real_maps_come_within_one_per_cent_of_the_best_known_tours() {
    let best_known = [
        ("empty-8-8", 64),
        ("maze-128-128-1", 16_380),
        ("maze-32-32-2", 710),
        ("random-32-32-20", 884),
        ("room-32-32-4", 792),
        ("warehouse", 638),
    ];
    for (name, best) in best_known {
        let solver = solve(&moving_ai(name), 500);
        assert!(100 * checked_steps(&solver) <= 101 * best, "{name}: {:?}", solver.steps());
        assert!(solver.lower_bound() <= best, "{name}");
    }
}

fn against_rover(room: &Room) -> Solver {
    Solver::against(Arc::new(room.clone()), ROVER.start(Hand::Left))
}

/// Within `slices`, the solver beats the best online tour or proves that nothing can.
fn assert_beats_every_strategy(room: &Room, slices: usize) {
    let entries = strategies::ALL.into_iter().filter(|entry| entry.lattices.contains(&room.lattice()));
    let online = entries.map(|entry| explore(room, &mut *entry.start(Hand::Left)).unwrap().steps()).min().unwrap();
    let mut solver = against_rover(room);
    for _ in 0..slices {
        if solver.steps().is_none_or(|steps| steps >= online) {
            solver.work();
        }
    }
    let steps = checked_steps(&solver);
    assert!(steps < online || solver.is_optimal() && steps == online, "{steps} against {online}");
}

#[test]
#[ignore = "needs the Moving AI benchmark maps"]
fn a_quarter_of_a_million_cells_take_fewer_steps_than_with_any_strategy() {
    assert_beats_every_strategy(&moving_ai("64room_000"), 200);
}

#[test]
fn generated_rooms_take_fewer_steps_than_with_any_strategy() {
    for lattice in Lattice::ALL {
        for kind in RoomKind::ALL {
            assert_beats_every_strategy(&Recipe::on(lattice, kind, 48, 1).plan().room().unwrap(), 1000);
        }
    }
}

#[test]
#[ignore = "lets every strategy walk 130,000 cells"]
fn a_long_winding_corridor_takes_no_more_steps_than_with_any_strategy() {
    assert_beats_every_strategy(&Recipe::on(Lattice::Square, RoomKind::Winding, 580, 1).plan().room().unwrap(), 1000);
}

#[test]
fn a_maze_of_triangles_is_not_lost_to_smart_dfs() {
    let room = Recipe::on(Lattice::Triangle, RoomKind::Maze, 600, 1).plan().room().unwrap();
    let theirs = explore(&room, &mut *SMART_DFS.start(Hand::Left)).unwrap().steps();
    let mut solver = against_rover(&room);
    let mut history = Vec::new();
    while history.len() < 2 && !solver.is_done() {
        solver.work();
        if solver.steps() != history.last().copied() {
            history.push(checked_steps(&solver));
        }
    }
    assert!(matches!(history[..], [first, second] if first > theirs && second <= theirs), "{history:?} {theirs}");
}
