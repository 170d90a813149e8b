use rand::RngExt;

use super::*;
use crate::grid::{Cell, Dir, Grid, Lattice, MAX_SIDE, Measures, Plan, Random, seeded};
use crate::testing::{plan, random_room};

const TOOLS: [Tool; 7] =
    [Tool::Brush, Tool::Eraser, Tool::Line, Tool::Rectangle, Tool::Fill, Tool::Start, Tool::Select];
const TURNS: [Turn; 3] = [Turn::FlipAcross, Turn::FlipUpright, Turn::Rotate];

fn bench(picture: &str) -> Bench {
    Bench::new(plan(Lattice::Square, picture))
}

fn picture(bench: &Bench) -> String {
    bench.drawing.plan().rows().join("/")
}

fn stroke(bench: &mut Bench, tool: Tool, cells: &[(i32, i32)]) {
    bench.pick(tool);
    bench.press(Cell::new(cells[0].0, cells[0].1), false);
    cells.iter().for_each(|&(x, y)| bench.drag(Cell::new(x, y)));
    bench.release();
}

/// All that an undo must bring back.
fn state(bench: &Bench) -> (Vec<Cell>, Start, Option<[Cell; 2]>) {
    (bench.drawing.sheet().free_cells().collect(), bench.drawing.start(), bench.drawing.bounds())
}

fn measures(bench: &Bench) -> (usize, usize, usize, bool) {
    let measures = Measures::of(&bench.drawing.plan().room().unwrap());
    (measures.cells, measures.edges, measures.holes, measures.wall_start)
}

fn edit_at_random(bench: &mut Bench, rng: &mut Random) {
    let cell = |rng: &mut Random| Cell::new(rng.random_range(-12..20), rng.random_range(-12..20));
    match rng.random_range(0..20) {
        0 => bench.turn(TURNS[rng.random_range(0..3)]),
        1 => bench.delete(),
        2 => bench.select_all(),
        3 => bench.turn_start(),
        4 => bench.climb(rng.random_range(-1..=1)),
        5 => bench.next_brush_width(),
        6 => bench.change([repair::join_pieces, repair::drop_pieces, repair::start_at_wall][rng.random_range(0..3)]),
        7 | 8 => {
            if let Some(piece) = bench.selection().map(Piece::copy) {
                bench.paste(&piece, rng.random_bool(0.5).then(|| cell(rng)));
            }
        }
        kind => {
            bench.pick(if kind < 12 { Tool::Select } else { TOOLS[rng.random_range(0..7)] });
            bench.press(cell(rng), rng.random_bool(0.2));
            (0..rng.random_range(0..4)).for_each(|_| bench.drag(cell(rng)));
            if rng.random_bool(0.1) { bench.cancel() } else { bench.release() }
        }
    }
}

#[test]
fn any_run_of_edits_undoes_to_where_it_began_and_redoes_to_where_it_ended() {
    for (lattice, seed) in Lattice::ALL.into_iter().flat_map(|lattice| (0..25).map(move |seed| (lattice, seed))) {
        let mut bench = Bench::new(random_room(lattice, 40, true, seed).plan());
        let rng = &mut seeded(seed);
        let mut states = vec![state(&bench)];
        for _ in 0..50 {
            let version = bench.drawing.version();
            if rng.random_bool(0.1) && bench.drawing.can_undo() {
                bench.retrace(Drawing::undo);
                states.pop();
            } else {
                edit_at_random(&mut bench, rng);
                states.extend((bench.drawing.version() != version).then(|| state(&bench)));
            }
            assert_eq!(states.last(), Some(&state(&bench)), "{lattice:?} {seed}");
            assert!(bench.drawing.start().cell.is_none_or(|cell| bench.drawing.is_free(cell)));
        }
        for earlier in states.iter().rev().skip(1) {
            bench.retrace(Drawing::undo);
            assert_eq!(&state(&bench), earlier, "{lattice:?} {seed}");
        }
        assert_eq!((bench.drawing.can_undo(), bench.drawing.version()), (false, 0));
        for later in &states[1..] {
            bench.retrace(Drawing::redo);
            assert_eq!(&state(&bench), later, "{lattice:?} {seed}");
        }
    }
}

#[test]
fn a_stroke_takes_its_value_from_its_first_cell_and_skips_none() {
    let mut bench = bench("#.#./....");
    stroke(&mut bench, Tool::Brush, &[(0, 0), (5, 0)]);
    assert_eq!(picture(&bench), "....../....##");
    stroke(&mut bench, Tool::Brush, &[(2, 1), (5, 1), (5, 0)]);
    assert_eq!(picture(&bench), "...../..###");
    stroke(&mut bench, Tool::Eraser, &[(-3, 1), (0, 1)]);
    assert_eq!(picture(&bench), "...../#.###");
}

#[test]
fn rectangles_and_lines_keep_only_their_last_shape_and_the_canvas_grows() {
    let mut bench = bench("#");
    stroke(&mut bench, Tool::Rectangle, &[(-40, -3), (9, 9), (-37, -1)]);
    stroke(&mut bench, Tool::Line, &[(-39, -2), (0, 5), (-38, -2)]);
    assert_eq!(picture(&bench), "..../.##./....");
    assert!(shapes::contains(bench.canvas(), Cell::new(-42, -3)));
    stroke(&mut bench, Tool::Fill, &[(-39, -2)]);
    assert_eq!(picture(&bench), "..../..../....");
    stroke(&mut bench, Tool::Rectangle, &[(0, 0), (199, 199)]);
    assert_eq!(bench.drawing.sheet().grid().free_count(), 40_012);
}

#[test]
fn a_line_is_a_shortest_walk_on_every_lattice() {
    let rng = &mut seeded(1);
    for lattice in Lattice::ALL.into_iter().cycle().take(400) {
        let [from, to] = [(); 2].map(|()| Cell::new(rng.random_range(-30..30), rng.random_range(-30..30)));
        let cells: Vec<_> = shapes::line(lattice, from, to).collect();
        assert_eq!((cells.len(), cells.last()), (lattice.distance(from, to) as usize + 1, Some(&to)));
        assert!(cells.windows(2).all(|pair| lattice.dir_between(pair[0], pair[1]).is_some()));
    }
}

#[test]
fn turns_keep_a_room_s_measures_and_come_full_circle() {
    for (lattice, seed) in Lattice::ALL.into_iter().flat_map(|lattice| (0..20).map(move |seed| (lattice, seed))) {
        let mut bench = Bench::new(random_room(lattice, 50, true, seed).plan());
        let before = state(&bench);
        let figures = measures(&bench);
        let circle = if matches!(lattice, Lattice::Hex | Lattice::Triangle) { 6 } else { 4 };
        for (turn, order) in TURNS.into_iter().zip([2, 2, circle]) {
            for count in 1..=order {
                bench.turn(turn);
                assert_eq!(measures(&bench), figures, "{lattice:?} {seed} {turn:?}");
                assert_eq!(state(&bench) == before, count == order, "{lattice:?} {seed} {turn:?}");
            }
        }
    }
}

#[test]
fn turns_go_the_way_that_they_say() {
    for (turn, turned) in TURNS.into_iter().zip(["..</##.", ".##/>..", ".v/#./#."]) {
        let mut bench = bench(">../.##");
        bench.turn(turn);
        assert_eq!(picture(&bench), turned);
    }
}

#[test]
fn moving_and_pasting_keep_the_shape_on_every_lattice() {
    let rng = &mut seeded(2);
    for (seed, lattice) in (0..80).zip(Lattice::ALL.into_iter().cycle()) {
        let mut bench = Bench::new(random_room(lattice, 30, true, seed).plan());
        let figures = measures(&bench);
        let start = bench.drawing.start().cell.unwrap();
        bench.select_all();
        stroke(&mut bench, Tool::Select, &[(start.x, start.y), (rng.random_range(-9..9), rng.random_range(-9..9))]);
        assert_eq!(measures(&bench), figures);
        let copy = bench.selection().unwrap().copy();
        bench.delete();
        assert_eq!(bench.drawing.bounds(), None);
        bench.paste(&copy, Some(Cell::new(rng.random_range(-9..9), rng.random_range(-9..9))));
        let pasted = measures(&bench);
        assert_eq!((pasted.0, pasted.1, pasted.2), (figures.0, figures.1, figures.2));
    }
}

#[test]
fn a_selection_gives_back_the_floor_and_the_start_that_it_passed_over() {
    let mut bench = bench(".#>.");
    stroke(&mut bench, Tool::Select, &[(0, 0)]);
    stroke(&mut bench, Tool::Select, &[(0, 0), (2, 0)]);
    assert_eq!(picture(&bench), ">.");
    stroke(&mut bench, Tool::Select, &[(2, 0), (3, 1)]);
    assert_eq!(picture(&bench), ">./#.");
}

#[test]
fn a_floor_of_cubes_is_pasted_straight_above_itself() {
    let mut bench = Bench::new(plan(Lattice::Cube, "../.#"));
    bench.select_all();
    let copy = bench.selection().unwrap().copy();
    bench.climb(5);
    bench.paste(&copy, Some(Cell::new(4, 4)));
    assert_eq!(picture(&bench), "../.#//../.#");
    bench.climb(-1);
    bench.retrace(Drawing::undo);
    assert_eq!(bench.floor(), 1, "an undo shows the floor that it changes");
}

#[test]
fn each_edit_has_a_version_of_its_own() {
    let mut bench = bench(">.");
    stroke(&mut bench, Tool::Brush, &[(2, 0)]);
    let version = bench.drawing.version();
    stroke(&mut bench, Tool::Start, &[(1, 0)]);
    assert_ne!(bench.drawing.version(), version);
}

#[test]
fn the_start_is_placed_aimed_turned_and_erased() {
    let mut bench = bench(".../...");
    stroke(&mut bench, Tool::Start, &[(1, 1), (1, -4)]);
    assert_eq!(picture(&bench), ".../.^.");
    stroke(&mut bench, Tool::Start, &[(1, 1)]);
    assert_eq!(bench.drawing.start().heading, Some(Dir::E));
    stroke(&mut bench, Tool::Eraser, &[(1, 1)]);
    assert_eq!(bench.drawing.start(), Start::default());
}

#[test]
fn the_repairs_leave_one_piece_with_its_start_at_the_wall() {
    for (seed, lattice) in (0..120).zip(Lattice::ALL.into_iter().cycle()) {
        let rng = &mut seeded(seed);
        let size = [1 + seed as usize % 11, 12, if lattice == Lattice::Cube { 3 } else { 1 }];
        let grid = Grid::from_fn(lattice, size, |cell| cell.y == 6 || rng.random_bool(0.45));
        let scattered = Plan { start: Some(Cell::new(size[0] as i32 / 2, 6)), heading: Some(Dir::W), grid };
        for mend in [repair::join_pieces, repair::drop_pieces] {
            let mut bench = Bench::new(scattered.clone());
            bench.change(mend);
            bench.change(repair::start_at_wall);
            assert_eq!(bench.drawing.sheet().grid().parts().len(), 1, "{scattered:?}");
            assert!(measures(&bench).3, "{scattered:?}");
        }
    }
    let mut bench = bench("..##../..##..");
    bench.change(repair::join_pieces);
    assert_eq!(measures(&bench).0, 10);
}

#[test]
fn a_cell_that_no_grid_could_hold_is_refused() {
    let mut bench = bench(">.");
    stroke(&mut bench, Tool::Brush, &[(MAX_SIDE as i32, 0)]);
    assert!(bench.drawing.take_limit_hit() && !bench.drawing.can_undo());
    bench.select_all();
    stroke(&mut bench, Tool::Select, &[(0, 0), (20_000, 20_000)]);
    assert!(bench.drawing.take_limit_hit());
    assert_eq!(picture(&bench), ">.");
}
