use rand::RngExt;

use super::*;
use crate::grid::{Cell, Dir, Grid, Lattice, MAX_SIDE, Measures, Plan, Random, seeded};
use crate::testing::{lattices_and_seeds, plan, random_room};

const TOOLS: [Tool; 7] =
    [Tool::Brush, Tool::Eraser, Tool::Line, Tool::Rectangle, Tool::Fill, Tool::Start, Tool::Select];
const TURNS: [Turn; 3] = [Turn::FlipAcross, Turn::FlipUpright, Turn::Rotate];

fn toolbox(picture: &str) -> Toolbox {
    Toolbox::new(plan(Lattice::Square, picture))
}

fn picture(toolbox: &Toolbox) -> String {
    toolbox.drawing.plan().rows().join("/")
}

fn stroke(toolbox: &mut Toolbox, tool: Tool, cells: &[(i32, i32)]) {
    toolbox.pick(tool);
    toolbox.press(Cell::new(cells[0].0, cells[0].1), false);
    cells.iter().for_each(|&(x, y)| toolbox.drag(Cell::new(x, y)));
    toolbox.release();
}

/// All that an undo must bring back.
fn state(toolbox: &Toolbox) -> (Vec<Cell>, Start, Option<[Cell; 2]>) {
    (toolbox.drawing.sheet().free_cells().collect(), toolbox.drawing.start(), toolbox.drawing.bounds())
}

fn measures(toolbox: &Toolbox) -> (usize, usize, usize, bool) {
    let measures = Measures::of(&toolbox.drawing.plan().room().unwrap());
    (measures.cells, measures.edges, measures.holes, measures.wall_start)
}

fn edit_at_random(toolbox: &mut Toolbox, rng: &mut Random) {
    let cell = |rng: &mut Random| Cell::new(rng.random_range(-12..20), rng.random_range(-12..20));
    match rng.random_range(0..20) {
        0 => toolbox.turn(TURNS[rng.random_range(0..3)]),
        1 => toolbox.delete(),
        2 => toolbox.select_all(),
        3 => toolbox.turn_start(),
        4 => toolbox.climb(rng.random_range(-1..=1)),
        5 => toolbox.next_brush_width(),
        6 => toolbox.change([repair::join_pieces, repair::drop_pieces, repair::start_at_wall][rng.random_range(0..3)]),
        7 | 8 => {
            if let Some(piece) = toolbox.selection().map(Piece::copy) {
                toolbox.paste(&piece, rng.random_bool(0.5).then(|| cell(rng)));
            }
        }
        kind => {
            toolbox.pick(if kind < 12 { Tool::Select } else { TOOLS[rng.random_range(0..7)] });
            toolbox.press(cell(rng), rng.random_bool(0.2));
            (0..rng.random_range(0..4)).for_each(|_| toolbox.drag(cell(rng)));
            if rng.random_bool(0.1) { toolbox.cancel() } else { toolbox.release() }
        }
    }
}

#[test]
fn any_run_of_edits_undoes_to_where_it_began_and_redoes_to_where_it_ended() {
    for (lattice, seed) in lattices_and_seeds(25) {
        let mut toolbox = Toolbox::new(random_room(lattice, 40, true, seed).plan());
        let rng = &mut seeded(seed);
        let mut states = vec![state(&toolbox)];
        for _ in 0..50 {
            let version = toolbox.drawing.version();
            if rng.random_bool(0.1) && toolbox.drawing.can_undo() {
                toolbox.retrace(Drawing::undo);
                states.pop();
            } else {
                edit_at_random(&mut toolbox, rng);
                states.extend((toolbox.drawing.version() != version).then(|| state(&toolbox)));
            }
            assert_eq!(states.last(), Some(&state(&toolbox)), "{lattice:?} {seed}");
            assert!(toolbox.drawing.start().cell.is_none_or(|cell| toolbox.drawing.is_free(cell)));
        }
        for earlier in states.iter().rev().skip(1) {
            toolbox.retrace(Drawing::undo);
            assert_eq!(&state(&toolbox), earlier, "{lattice:?} {seed}");
        }
        assert_eq!((toolbox.drawing.can_undo(), toolbox.drawing.version()), (false, 0));
        for later in &states[1..] {
            toolbox.retrace(Drawing::redo);
            assert_eq!(&state(&toolbox), later, "{lattice:?} {seed}");
        }
    }
}

#[test]
fn a_stroke_takes_its_value_from_its_first_cell_and_skips_none() {
    let mut toolbox = toolbox("#.#./....");
    stroke(&mut toolbox, Tool::Brush, &[(0, 0), (5, 0)]);
    assert_eq!(picture(&toolbox), "....../....##");
    stroke(&mut toolbox, Tool::Brush, &[(2, 1), (5, 1), (5, 0)]);
    assert_eq!(picture(&toolbox), "...../..###");
    stroke(&mut toolbox, Tool::Eraser, &[(-3, 1), (0, 1)]);
    assert_eq!(picture(&toolbox), "...../#.###");
}

#[test]
fn rectangles_and_lines_keep_only_their_last_shape_and_the_canvas_grows() {
    let mut toolbox = toolbox("#");
    stroke(&mut toolbox, Tool::Rectangle, &[(-40, -3), (9, 9), (-37, -1)]);
    stroke(&mut toolbox, Tool::Line, &[(-39, -2), (0, 5), (-38, -2)]);
    assert_eq!(picture(&toolbox), "..../.##./....");
    assert!(shapes::contains(toolbox.canvas(), Cell::new(-42, -3)));
    stroke(&mut toolbox, Tool::Fill, &[(-39, -2)]);
    assert_eq!(picture(&toolbox), "..../..../....");
    stroke(&mut toolbox, Tool::Rectangle, &[(0, 0), (199, 199)]);
    assert_eq!(toolbox.drawing.sheet().grid().free_count(), 40_012);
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
    for (lattice, seed) in lattices_and_seeds(20) {
        let mut toolbox = Toolbox::new(random_room(lattice, 50, true, seed).plan());
        let before = state(&toolbox);
        let figures = measures(&toolbox);
        let circle = if matches!(lattice, Lattice::Hex | Lattice::Triangle) { 6 } else { 4 };
        for (turn, order) in TURNS.into_iter().zip([2, 2, circle]) {
            for count in 1..=order {
                toolbox.turn(turn);
                assert_eq!(measures(&toolbox), figures, "{lattice:?} {seed} {turn:?}");
                assert_eq!(state(&toolbox) == before, count == order, "{lattice:?} {seed} {turn:?}");
            }
        }
    }
}

#[test]
fn turns_go_the_way_that_they_say() {
    for (turn, turned) in TURNS.into_iter().zip(["..</##.", ".##/>..", ".v/#./#."]) {
        let mut toolbox = toolbox(">../.##");
        toolbox.turn(turn);
        assert_eq!(picture(&toolbox), turned);
    }
}

#[test]
fn moving_and_pasting_keep_the_shape_on_every_lattice() {
    let rng = &mut seeded(2);
    for (seed, lattice) in (0..80).zip(Lattice::ALL.into_iter().cycle()) {
        let mut toolbox = Toolbox::new(random_room(lattice, 30, true, seed).plan());
        let figures = measures(&toolbox);
        let start = toolbox.drawing.start().cell.unwrap();
        toolbox.select_all();
        stroke(&mut toolbox, Tool::Select, &[(start.x, start.y), (rng.random_range(-9..9), rng.random_range(-9..9))]);
        assert_eq!(measures(&toolbox), figures);
        let copy = toolbox.selection().unwrap().copy();
        toolbox.delete();
        assert_eq!(toolbox.drawing.bounds(), None);
        toolbox.paste(&copy, Some(Cell::new(rng.random_range(-9..9), rng.random_range(-9..9))));
        let pasted = measures(&toolbox);
        assert_eq!((pasted.0, pasted.1, pasted.2), (figures.0, figures.1, figures.2));
    }
}

#[test]
fn a_selection_gives_back_the_floor_and_the_start_that_it_passed_over() {
    let mut toolbox = toolbox(".#>.");
    stroke(&mut toolbox, Tool::Select, &[(0, 0)]);
    stroke(&mut toolbox, Tool::Select, &[(0, 0), (2, 0)]);
    assert_eq!(picture(&toolbox), ">.");
    stroke(&mut toolbox, Tool::Select, &[(2, 0), (3, 1)]);
    assert_eq!(picture(&toolbox), ">./#.");
}

#[test]
fn a_floor_of_cubes_is_pasted_straight_above_itself() {
    let mut toolbox = Toolbox::new(plan(Lattice::Cube, "../.#"));
    toolbox.select_all();
    let copy = toolbox.selection().unwrap().copy();
    toolbox.climb(5);
    toolbox.paste(&copy, Some(Cell::new(4, 4)));
    assert_eq!(picture(&toolbox), "../.#//../.#");
    toolbox.climb(-1);
    toolbox.retrace(Drawing::undo);
    assert_eq!(toolbox.floor(), 1, "an undo shows the floor that it changes");
}

#[test]
fn each_edit_has_a_version_of_its_own() {
    let mut toolbox = toolbox(">.");
    stroke(&mut toolbox, Tool::Brush, &[(2, 0)]);
    let version = toolbox.drawing.version();
    stroke(&mut toolbox, Tool::Start, &[(1, 0)]);
    assert_ne!(toolbox.drawing.version(), version);
}

#[test]
fn the_start_is_placed_aimed_turned_and_erased() {
    let mut toolbox = toolbox(".../...");
    stroke(&mut toolbox, Tool::Start, &[(1, 1), (1, -4)]);
    assert_eq!(picture(&toolbox), ".../.^.");
    stroke(&mut toolbox, Tool::Start, &[(1, 1)]);
    assert_eq!(toolbox.drawing.start().heading, Some(Dir::E));
    stroke(&mut toolbox, Tool::Eraser, &[(1, 1)]);
    assert_eq!(toolbox.drawing.start(), Start::default());
}

#[test]
fn the_repairs_leave_one_piece_with_its_start_at_the_wall() {
    for (seed, lattice) in (0..120).zip(Lattice::ALL.into_iter().cycle()) {
        let rng = &mut seeded(seed);
        let size = [1 + seed as usize % 11, 12, if lattice == Lattice::Cube { 3 } else { 1 }];
        let grid = Grid::from_fn(lattice, size, |cell| cell.y == 6 || rng.random_bool(0.45));
        let scattered =
            Plan { start: Some(Cell::new(size[0] as i32 / 2, 6)), heading: Some(Dir::W), ..Plan::new(grid) };
        for mend in [repair::join_pieces, repair::drop_pieces] {
            let mut toolbox = Toolbox::new(scattered.clone());
            toolbox.change(mend);
            toolbox.change(repair::start_at_wall);
            assert_eq!(toolbox.drawing.sheet().grid().parts().len(), 1, "{scattered:?}");
            assert!(measures(&toolbox).3, "{scattered:?}");
        }
    }
    let mut toolbox = toolbox("..##../..##..");
    toolbox.change(repair::join_pieces);
    assert_eq!(measures(&toolbox).0, 10);
}

#[test]
fn a_cell_that_no_grid_could_hold_is_refused() {
    let mut toolbox = toolbox(">.");
    stroke(&mut toolbox, Tool::Brush, &[(MAX_SIDE as i32, 0)]);
    assert!(toolbox.drawing.take_limit_hit() && !toolbox.drawing.can_undo());
    toolbox.select_all();
    stroke(&mut toolbox, Tool::Select, &[(0, 0), (20_000, 20_000)]);
    assert!(toolbox.drawing.take_limit_hit());
    assert_eq!(picture(&toolbox), ">.");
}

#[test]
fn a_change_of_lattice_keeps_rows_and_columns_and_can_be_undone() {
    let cubes = plan(Lattice::Cube, "../.#|#./S.");
    let mut drawing = Drawing::new(cubes.clone());
    drawing.set_lattice(Lattice::Hex, 1);
    assert_eq!(drawing.plan(), plan(Lattice::Hex, "#./S."));
    assert!(drawing.changed_since(0).is_none());
    drawing.set(Cell::new(0, 0), true);
    drawing.undo();
    assert_eq!(drawing.plan(), cubes);
    drawing.redo();
    assert_eq!(drawing.plan(), plan(Lattice::Hex, "../S."));
}

#[test]
fn a_new_size_cuts_off_or_adds_floor() {
    let mut drawing = Drawing::new(plan(Lattice::Square, ".#./..."));
    repair::resize(&mut drawing, [2, 3, 1]);
    drawing.commit();
    assert_eq!(drawing.plan().rows(), [".#", "..", ".."]);
}

#[test]
fn a_cell_in_doubt_goes_with_its_floor_and_outlasts_a_piece_that_passes_over_it() {
    let rows = |toolbox: &Toolbox| toolbox.drawing.plan().rows().join("/");
    let mut toolbox = Toolbox::new(crate::testing::plan(Lattice::Square, ">.?/..."));
    toolbox.turn(Turn::FlipAcross);
    assert_eq!(rows(&toolbox), "?.</...");
    toolbox.retrace(Drawing::undo);
    let piece = Piece::of(&toolbox.drawing, [Cell::new(0, 1)]).unwrap();
    toolbox.paste(&piece, Some(Cell::new(2, 0)));
    toolbox.delete();
    assert_eq!(rows(&toolbox), ">.?/...");
    toolbox.change(|drawing| drawing.set(Cell::new(2, 0), false));
    assert_eq!(rows(&toolbox), ">.#/...");
    toolbox.retrace(Drawing::undo);
    assert_eq!(rows(&toolbox), ">.?/...");
}
