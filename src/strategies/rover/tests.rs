//! What Rover promises, and how it compares with its rivals.

use rand::RngExt;

use super::*;
use crate::explore::{Tour, explore, explore_with};
use crate::formats::{ReadOptions, open};
use crate::grid::generate::{Recipe, RoomKind};
use crate::grid::{Grid, Room, seeded};
use crate::i18n::languages;
use crate::offline::solve;
use crate::strategies::tests::steps;
use crate::strategies::{ALL, NEAREST, SPIRAL_STC};
use crate::testing::{all_shapes, all_starts, lattices_and_seeds, random_room, real_map, rectangle, room, wall_starts};

fn steps_of(strategy: &mut dyn Strategy, room: &Room) -> usize {
    explore(room, strategy).unwrap_or_else(|fault| panic!("{fault}\n{room:?}")).steps()
}

fn assert_within_bound(rover: &mut dyn Strategy, room: &Room) {
    assert!(steps_of(rover, room) <= 2 * room.cells() - 2, "{room:?}");
}

/// Rover's mean excess as a share of the best rival's.
fn share_of_best_rival(rooms: &[Room]) -> f64 {
    let excess = |entry: &StrategyInfo| -> f64 {
        rooms.iter().map(|room| steps(entry, room) as f64 / room.cells() as f64 - 1.0).sum()
    };
    let rivals = ALL.into_iter().filter(|&entry| entry != &ROVER && entry.lattices.contains(&rooms[0].lattice()));
    excess(&ROVER) / rivals.map(excess).fold(f64::INFINITY, f64::min)
}

fn generated(lattice: Lattice, size: usize, seeds: std::ops::Range<u64>) -> Vec<Room> {
    let rooms = |seed| RoomKind::ALL.map(|kind| Recipe::on(lattice, kind, size, seed).plan().room().unwrap());
    seeds.flat_map(rooms).collect()
}

#[test]
fn the_bound_holds_on_all_small_rooms_from_all_starts() {
    for (lattice, most) in [(Lattice::Square, 7), (Lattice::Hex, 5), (Lattice::Triangle, 9), (Lattice::Cube, 5)] {
        for room in all_shapes(lattice, most).iter().flat_map(all_starts) {
            assert_within_bound(&mut *ROVER.start(Hand::Left), &room);
        }
    }
}

#[test]
fn the_bound_holds_on_random_and_generated_rooms_with_any_budget() {
    for lattice in Lattice::ALL {
        let random = (0..60).map(|seed| random_room(lattice, 10 + 4 * seed as usize, seed % 2 == 0, seed));
        for room in random.chain(generated(lattice, 16, 0..2)) {
            assert_within_bound(&mut *ROVER.start(Hand::Right), &room);
            assert_within_bound(&mut Rover::new(Hand::Left, Budget { earned: i64::MIN, small_room_bonus: 0 }), &room);
        }
    }
}

#[test]
fn the_plan_always_holds_every_waiting_cell_and_a_known_way_within_the_bound() {
    for (lattice, seed) in lattices_and_seeds(5) {
        // The hall is large enough for the plan to use rough step counts.
        let hall =
            || Recipe::on(lattice, RoomKind::Scatter, if lattice.has_floors() { 14 } else { 30 }, 1).plan().room();
        let room = if seed < 4 { random_room(lattice, 120, true, seed) } else { hall().unwrap() };
        let mut rover = Rover::new(Hand::Left, Budget::default());
        let mut router = Router::default();
        let mut route = vec![];
        explore_with(&mut &room, &mut *ROVER.start(Hand::Left), |walker, step| {
            let robot = walker.robot();
            assert_eq!(&rover.decide(robot).unwrap(), step);
            let plan = rover.plan.as_ref().unwrap();
            let enters_new_cell = robot.look(step.dir) == Knowledge::Unvisited;
            assert_eq!(plan.robot_place() - 1, robot.unvisited_count() - usize::from(enters_new_cell));
            let mut total = robot.steps() + 1;
            for index in 0..plan.robot_place() {
                let ends = [index, index + 1].map(|place| plan.graph.cell(plan.stop(place)));
                assert!(router.between(lattice, ends, |cell| robot.knows(cell).is_free(), &mut route));
                assert!(route.len() <= plan.leg(index).steps as usize);
                total += plan.leg(index).steps as usize;
            }
            assert!(total <= 2 * (robot.visited_count() + robot.unvisited_count()) - 2, "{room:?}");
        })
        .unwrap();
    }
}

#[test]
fn a_corridor_of_width_3_costs_one_step_a_cell() {
    for length in (4..=40).step_by(2) {
        assert_eq!(steps(&ROVER, &rectangle(length, 3)), 3 * length);
    }
}

fn assert_within_four_thirds(room: &Room) {
    let steps = steps(&ROVER, room);
    assert!(3 * steps <= 4 * room.cells() || 3 * steps <= 4 * solve(room, 20).lower_bound(), "{steps} in {room:?}");
}

#[test]
fn small_rooms_without_holes_take_at_most_four_thirds_of_the_optimum() {
    let rooms = all_shapes(Lattice::Square, 8).into_iter().flat_map(|shape| wall_starts(&shape));
    rooms.filter(|room| room.measures().holes == 0).for_each(|room| assert_within_four_thirds(&room));
}

#[test]
fn larger_rooms_without_holes_take_at_most_four_thirds_too() {
    (0..60).for_each(|seed| assert_within_four_thirds(&random_room(Lattice::Square, 40 + seed as usize, false, seed)));
}

#[test]
fn it_does_not_count_on_a_way_round_a_peninsula() {
    for rows in [
        "....##/..##../..#..</.....#/.....#",
        "........./........./>.#####../.##....../#........",
        ".v....../#......./.#####../.#####../.#####../......../........",
        "###.v#/##.#.#/#..#../#..#../#..#../...#../#..#../#...../#.....",
        "#####.###/####....#/#####..../..#.....#/........#/#......##/#.....###/#.....###/#..^.####",
        "#>.###.####/...##...###/..........#/#.........#/####......#/####.....##/####......./####......./####......#/\
         ###....####/####....###/######..###",
        "#######.#####/#####.v..####/#####...#####/#####......##/#####.....###/######....###/#####.......#/\
         ######......./########...../########...../#######....../###.#.#.....#/##.........../..........###/\
         ##......#.###/##..#########",
    ] {
        assert_within_four_thirds(&room(rows));
    }
}

/// Rover as it is at the end of its tour.
fn after_tour(room: &Room) -> Rover {
    let mut rover = Rover::new(Hand::Left, Budget::default());
    steps_of(&mut rover, room);
    rover
}

#[test]
fn it_finds_holes_only_where_there_are_some() {
    let has_found = |room: &Room| after_tour(room).plan.unwrap().graph.holes.has_found;
    for lattice in [Lattice::Square, Lattice::Hex, Lattice::Triangle] {
        assert!((0..20).all(|seed| !has_found(&random_room(lattice, 150, false, seed))), "{lattice:?}");
        assert!(has_found(&Recipe::on(lattice, RoomKind::Scatter, 40, 1).plan().room().unwrap()), "{lattice:?}");
    }
}

fn work_per_cell(room: &Room) -> f64 {
    let rover = after_tour(room);
    rover.local_search.work(&rover.plan.unwrap()) as f64 / room.cells() as f64
}

#[test]
fn a_maze_of_width_1_takes_no_search() {
    let maze = Recipe { width: 1, ..Recipe::on(Lattice::Square, RoomKind::Maze, 150, 1) }.plan().room().unwrap();
    assert!(work_per_cell(&maze) < 1.0);
}

#[test]
fn it_learns_that_walls_line_up() {
    // Rooms of 7 by 7 cells, with a door in the middle of each wall.
    let is_free = |x: i32, y: i32| (x % 8 != 7 || y % 8 == 3) && (y % 8 != 7 || x % 8 == 3);
    let grid = Grid::from_fn(Lattice::Square, [47, 47, 1], |cell| is_free(cell.x, cell.y));
    let forecast = after_tour(&crate::grid::Plan::new(grid).room().unwrap()).plan.unwrap().graph.forecast;
    let risk = |x, y| {
        forecast.risk(forecast.group(features::Features::new(crate::Cell::new(x, y), features::CellClass::FRINGE)))
    };
    assert!(risk(15, 18) > 0.5 && risk(18, 18) < 0.05, "{} and {}", risk(15, 18), risk(18, 18));
}

#[test]
fn it_beats_every_rival_in_the_gallery() {
    assert!(share_of_best_rival(&[crate::levels::named("gallery").unwrap().plan.room().unwrap()]) < 1.0);
}

#[test]
fn it_tells_thin_walls_from_thick_ones() {
    let thickness = |kind| {
        let graph = after_tour(&Recipe::on(Lattice::Square, kind, 40, 1).plan().room().unwrap()).plan.unwrap().graph;
        graph.forecast.wall_thickness(graph.holes.walls)
    };
    assert!(thickness(RoomKind::Simple) > 1.0 && thickness(RoomKind::Scatter) < 1.0);
}

/// Wanders at random for some steps, and then asks one Rover, or a fresh one for each move.
struct Player {
    rng: crate::grid::Random,
    wanders: usize,
    takes_hints: bool,
    rover: Box<dyn Strategy>,
}

impl Strategy for Player {
    fn decide(&mut self, robot: &Robot) -> Result<Move, Phrase> {
        if robot.steps() < self.wanders {
            let dirs = robot.lattice().dirs(robot.position());
            let open: Vec<_> = dirs.iter().filter(|&&dir| robot.look(dir).is_free()).collect();
            return Ok(Move::new(*open[self.rng.random_range(0..open.len())]));
        }
        if self.takes_hints {
            self.rover = ROVER.start(Hand::Left);
        }
        self.rover.decide(robot)
    }
}

#[test]
fn it_takes_over_in_the_middle_of_a_walk_and_its_hints_lead_home() {
    for (lattice, seed) in lattices_and_seeds(12) {
        let room = random_room(lattice, 50, true, seed);
        let wanders = (seed * seed * seed) as usize;
        for takes_hints in [false, true] {
            let mut player = Player { rng: seeded(seed), wanders, takes_hints, rover: ROVER.start(Hand::Left) };
            assert!(steps_of(&mut player, &room) <= wanders + 2 * room.cells(), "{room:?}");
        }
    }
}

#[test]
fn every_move_names_a_rule_that_fits_it() {
    let room = Recipe::on(Lattice::Square, RoomKind::Scatter, 24, 1).plan().room().unwrap();
    let mut fired = Vec::new();
    let moves = explore_with(&mut &room, &mut *ROVER.start(Hand::Left), |walker, step| {
        let robot = walker.robot();
        assert!(ROVER.rules.contains(&step.rule));
        assert_eq!(step.rule == &Rule::GO_HOME, robot.unvisited_count() == 0);
        assert!(step.rule.is_event || robot.look(step.dir) == Knowledge::Unvisited);
        fired.push(step.rule);
    });
    Tour::checked(&room, moves.unwrap()).unwrap();
    assert!(ROVER.rules.iter().all(|rule| fired.contains(rule)));
}

#[test]
fn the_rules_are_explained_in_every_language() {
    for entry in [&NEAREST, &SPIRAL_STC, &ROVER] {
        let rules = entry.rules.iter().flat_map(|rule| [format!("rule-{}", rule.id), format!("rule-{}.why", rule.id)]);
        for id in rules.chain([format!("strategy-{}.about", entry.id)]) {
            assert!(languages().all(|language| phrase!(id.clone()).translated(language).is_some()), "{id}");
        }
    }
}

#[test]
fn it_beats_every_rival_on_generated_rooms() {
    for (lattice, size) in [(Lattice::Square, 32), (Lattice::Hex, 32), (Lattice::Cube, 16)] {
        let share = share_of_best_rival(&generated(lattice, size, 9000..9003));
        assert!(share <= 0.8, "{lattice:?}: {share}");
    }
    assert!(share_of_best_rival(&generated(Lattice::Triangle, 40, 9000..9003)) < 1.0);
}

/// The Moving AI maps on which the strategies differ, each with the steps of the ROS planner where they are known.
fn moving_ai_maps() -> Vec<(Room, Option<usize>)> {
    let table = std::fs::read_to_string(real_map("expected.tsv")).unwrap();
    let rows = table.lines().filter(|row| row.starts_with("movingai/") && !row.contains("maze-128-128-1"));
    let read = |row: &str| {
        let fields: Vec<_> = row.split('\t').collect();
        let level = open(&real_map(fields[0]), &ReadOptions::default()).unwrap().into_level();
        (level.plan.room().unwrap(), fields[5].parse().ok())
    };
    rows.map(read).collect()
}

#[test]
#[ignore = "needs the Moving AI benchmark maps"]
fn it_beats_every_rival_on_the_moving_ai_maps() {
    let rooms: Vec<_> = moving_ai_maps().into_iter().map(|(room, _)| room).collect();
    let share = share_of_best_rival(&rooms);
    assert!(rooms.len() == 12 && share <= 0.7, "{share}");
}

#[test]
#[ignore = "needs the Moving AI benchmark maps"]
fn it_beats_a_planner_that_knows_the_map() {
    let mut ours = 0;
    let mut theirs = 0;
    for (room, planner) in moving_ai_maps().into_iter().filter_map(|(room, planner)| Some((room, planner?))) {
        ours += steps(&ROVER, &room);
        theirs += planner;
    }
    assert!(ours < theirs, "{ours} against {theirs}");
}
