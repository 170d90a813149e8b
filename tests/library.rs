//! The library as another crate sees it. The doctests show what works; these are the refusals and the edges.

use std::fmt::{Debug, Display};
use std::process::Command;
use std::time::Duration;

use gridrover::{
    BuiltInStrategy, Cell, Export, ExportFormat, Generator, Lattice, ReadOptions, Room, RoomKind, explore, solve,
    strategy,
};

#[track_caller]
fn assert_refused(outcome: Result<impl Debug, impl Display>, cause: &str) {
    let message = outcome.expect_err(cause).to_string();
    assert!(message.contains(cause), "{message}");
}

#[test]
fn every_strategy_has_a_name_and_a_description() {
    for built_in in BuiltInStrategy::all() {
        assert!(!built_in.name().is_empty() && built_in.description().ends_with('.'), "{built_in:?}");
    }
    assert_refused(BuiltInStrategy::named("bfs"), "choose from dfs");
}

#[test]
fn a_generator_refuses_what_is_out_of_range() {
    for size in [0, 3, 4097, usize::MAX] {
        assert_refused(Generator::new(RoomKind::Maze, size).generate(), "from 4 to 4096");
    }
    let maze = Generator::new(RoomKind::Maze, 9);
    assert_refused(maze.corridor_width(0).generate(), "at least one cell");
    assert_refused(maze.corridor_width(usize::MAX).generate(), "the widest that does is 4");
    assert_refused(Generator::new(RoomKind::Cave, 9).corridor_width(1).generate(), "only mazes");
}

#[test]
fn a_generator_makes_the_room_of_the_command_line() {
    let folder = tempfile::tempdir().unwrap();
    let mut command = Command::new(env!("CARGO_BIN_EXE_gridrover"));
    command.current_dir(&folder).args("generate --kind flat --size 30 --seed 5 --lattice triangle -o a.ron".split(' '));
    assert!(command.output().unwrap().status.success());
    let generated = Generator::new(RoomKind::Flat, 30).seed(5).lattice(Lattice::Triangle).generate().unwrap();
    assert_eq!(Room::open(folder.path().join("a.ron")).unwrap(), generated);
}

#[test]
fn a_refused_file_is_named_with_the_cause() {
    let folder = tempfile::tempdir().unwrap();
    let path = |name| folder.path().join(name);
    let tower = Room::built_in("tower").unwrap();
    assert_refused(tower.save(path("a.pdf")), "a.pdf: cannot write a room with the extension “pdf”");
    assert_refused(tower.save(path("a.png")), "holds one floor and the room has 7");
    assert_refused(tower.save(path("nowhere/a.ron")), "a.ron");
    assert_refused(Export::worksheet(&tower).save(path("a")), ".svg, .png, .gif, .tex");
    assert_eq!(folder.path().read_dir().unwrap().count(), 0);

    let mut options = ReadOptions::default();
    options.cell_size = Some(0);
    assert_refused(Room::open_with("tests/fixtures/levels/hex.png", &options), "at least one pixel");
    options.cell_size = None;
    options.threshold = Some(f32::NAN);
    assert_refused(Room::open_with("tests/fixtures/levels/hex.png", &options), "from 0 to 1, not NaN");
}

#[test]
fn an_export_refuses_a_foreign_tour_a_late_step_and_an_unknown_language() {
    let [short, long] = [">.", ">.."].map(|text| Room::from_text(text, Lattice::Square).unwrap());
    let tour_of = |room| explore(room, &mut *strategy("dfs", Lattice::Square).unwrap()).unwrap();
    assert_refused(Export::tour(&short, &tour_of(&long)).render(ExportFormat::Svg), "into a wall");
    assert_refused(Export::tour(&long, &tour_of(&short)).render(ExportFormat::Svg), "misses");
    assert_refused(Export::tour(&short, &tour_of(&short)).step(3).render(ExportFormat::Svg), "no step 3");
    assert_refused(Export::worksheet(&short).language("xx").render(ExportFormat::Svg), "no language “xx”");
}

#[test]
fn a_single_cell_is_solved_in_no_time_and_drawn_without_a_title() {
    let room = Room::from_text(">", Lattice::Square).unwrap();
    assert!(!room.is_free(Cell { x: i32::MAX, y: i32::MIN, z: i32::MAX }));
    let solution = solve(&room, Duration::ZERO).unwrap();
    assert!(solution.is_optimal() && solution.tour.steps() == 0);
    for format in [ExportFormat::Svg, ExportFormat::Png, ExportFormat::Gif, ExportFormat::Tikz] {
        assert!(!Export::tour(&room, &solution.tour).render(format).unwrap().is_empty());
    }
}
