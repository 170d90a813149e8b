use super::run::Component::{Begun, Enclosed, Untouched};
use super::run::Run;
use crate::grid::{Cell, Lattice, Measures, Plan};
use crate::strategies::{CELL_EXPLORE_SHORTCUT, DFS, SMART_DFS};

#[test]
fn the_first_room_has_20_cells() {
    let run = Run::of("first-room");
    assert_eq!((run.room.cells(), run.optimum()), (20, 20));
}

#[test]
fn thin_and_thick_differ_in_edges_and_repeats() {
    let thin = Run::of("thin");
    let thick = Run::of("thick");
    assert_eq!((thin.measures.cells, thin.measures.edges, thin.optimum()), (36, 74, 2 * 36 - 2));
    assert_eq!((thick.measures.cells, thick.measures.edges), (36, 24));
    assert_eq!((thin.repeats(), thick.repeats()), (34, 4));
}

#[test]
fn dfs_retraces_its_way_from_next_to_the_start() {
    let run = Run::of("dfs-waste");
    assert_eq!(Lattice::Square.distance(run.path[41], run.room.start()), 1);
    assert_eq!(run.path[..42], run.discoveries());
    assert_eq!((run.steps(), run.optimum()), (82, 42));
}

#[test]
fn the_shortcut_leaves_the_upper_hall_in_3_steps() {
    let smart = Run::of("shortcut-home");
    let plain = Run::by(&DFS, "shortcut-home");
    assert_eq!(smart.steps_by("return"), 3);
    assert!(smart.splits().is_empty());
    let in_upper_hall = |run: &Run| run.path.iter().filter(|cell| cell.y < 2).count();
    assert_eq!((in_upper_hall(&smart), in_upper_hall(&plain)), (19, 35));
}

#[test]
fn the_split_cell_saves_a_second_trip_through_the_corridor() {
    let run = Run::of("split-cell");
    let splits = run.splits();
    assert_eq!((splits.len(), splits[0].cell, run.steps_by("split")), (1, Cell::new(10, 2), 1));
    assert!(run.cells().filter(|cell| (4..10).contains(&cell.x)).all(|cell| run.visits(cell) == 1));
}

#[test]
fn each_of_five_layers_takes_8_edges_with_it() {
    let run = Run::of("layers");
    let layers = run.layers();
    assert!(layers.deepest == 5 && run.peels_layers());
    let offset = |depth| Plan::new(run.only(|cell| layers.get(cell) > depth)).room();
    let edges = |depth| offset(depth).map_or(0, |room| Measures::of(&room).edges);
    assert!((0..5).all(|depth| edges(depth) >= edges(depth + 1) + 8));
}

#[test]
fn each_component_level_shows_its_type() {
    assert_eq!(Run::of("component-one").splits()[0].components, [Enclosed, Begun]);
    assert_eq!(Run::of("component-two").splits()[0].components, [Untouched, Begun]);
    let run = Run::of("component-three");
    let beside_main_hall = run.splits().into_iter().filter(|split| split.components.contains(&Begun));
    let orders: Vec<_> = beside_main_hall.map(|split| split.components).collect();
    assert_eq!(orders, [[Enclosed, Begun], [Untouched, Begun]]);
}

#[test]
fn the_middle_lane_ends_far_from_home() {
    let run = Run::of("corridor-3");
    assert_eq!((run.steps(), run.room.cells(), run.optimum()), (54, 42, 42));
    assert_eq!(run.discoveries().last(), Some(&Cell::new(12, 1)));
}

#[test]
fn narrow_passages_are_walked_as_well_as_they_can_be() {
    let run = Run::of("narrow-passages");
    let layers = run.layers();
    let narrow = run.cells().filter(|&cell| layers.is_narrow(cell));
    let (single, double): (Vec<_>, Vec<_>) = narrow.partition(|&cell| run.is_only_way(cell));
    assert!(!single.is_empty() && single.iter().all(|&cell| run.visits(cell) == 2));
    assert!(!double.is_empty() && double.iter().all(|&cell| run.visits(cell) == 1));
}

#[test]
fn smart_dfs_meets_its_bound_in_a_thick_room() {
    let run = Run::of("tight-smart");
    assert_eq!(Some(run.steps()), run.bound);
    assert!(run.layers().deepest > 1 && run.measures.edges < run.measures.cells);
}

#[test]
fn the_straw_man_walks_almost_everything_twice_for_one_cell() {
    let run = Run::of("straw-man");
    let layers = run.layers();
    assert_eq!(run.cells().filter(|&cell| layers.get(cell) > 1).count(), 1);
    assert!(100 * run.steps() >= 185 * run.optimum(), "{} steps", run.steps());
    assert_eq!(Run::by(&SMART_DFS, "straw-man").repeats(), 1);
}

#[test]
fn holes_push_smart_dfs_over_its_bound() {
    let run = Run::of("holes");
    assert_eq!((run.steps(), run.measures.cells + run.measures.edges / 2 - 3, run.bound), (162, 145, None));
    assert!(Run::by(&CELL_EXPLORE_SHORTCUT, "holes").steps() < 145);
}

#[test]
fn the_reserved_lane_leads_home_without_a_repeat() {
    let run = Run::of("reserved-lane");
    assert_eq!((run.repeats(), run.steps_by("division")), (0, 0));
    assert!(run.steps_by("backward") >= run.room.cells() / 3);
}

#[test]
fn division_cells_start_the_forward_mode_again() {
    assert_eq!(Run::of("division-cell").steps_by("division"), 3);
}

#[test]
fn the_winding_corridor_needs_its_sinuosity() {
    let run = Run::of("winding");
    assert_eq!((run.measures.sinuosity_cw, run.measures.sinuosity_ccw), (Some(6), Some(8)));
    assert!(run.keeps_its_bound() && run.steps() > run.bound.unwrap() - 6);
    assert!(3 * run.repeats() > run.room.cells(), "more than a fourth lane");
}

#[test]
fn cell_explore_meets_its_bound_with_a_hole_and_a_sinuosity() {
    let run = Run::of("tight-explore");
    assert_eq!((Some(run.steps()), run.measures.holes, run.measures.sinuosity_cw), (run.bound, 1, Some(2)));
}
