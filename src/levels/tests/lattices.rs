use super::run::{Component, Run};
use crate::grid::Cell;

fn cells_by_floor(run: &Run) -> Vec<usize> {
    (0..run.room.grid().size()[2] as i32).map(|z| run.cells().filter(|cell| cell.z == z).count()).collect()
}

#[test]
fn the_honeycomb_has_seven_chambers() {
    let run = Run::of("honeycomb");
    let layers = run.layers();
    assert_eq!(run.only(|cell| layers.get(cell) > 2).parts().len(), 7);
    assert_eq!(run.cells().map(|cell| run.free_neighbours(cell)).max(), Some(6));
}

#[test]
fn the_hexagon_is_one_spiral_through_six_layers() {
    let run = Run::of("hex-layers");
    assert!(run.layers().deepest == 6 && run.peels_layers());
    assert_eq!(run.path[..run.room.cells()], run.discoveries());
}

#[test]
fn the_arms_of_the_snowflake_are_walked_twice() {
    let run = Run::of("snowflake");
    let arms: Vec<_> = run.cells().filter(|&cell| run.is_only_way(cell)).collect();
    assert!(arms.len() > 30 && arms.iter().all(|&cell| run.visits(cell) >= 2) && run.keeps_its_bound());
}

#[test]
fn six_split_cells_take_the_blossom_apart() {
    let splits = Run::of("blossom").splits();
    assert!(splits.len() == 6 && splits.iter().all(|split| split.components.len() == 2));
}

#[test]
fn the_wheel_and_the_rose_window_have_holes_and_no_bound() {
    let wheel = Run::of("wheel");
    let rose = Run::of("rose-window");
    assert_eq!((wheel.measures.holes, wheel.bound, rose.measures.holes, rose.bound), (6, None, 7, None));
    assert_eq!(rose.repeats(), 4);
}

#[test]
fn the_tips_of_the_star_are_dead_ends() {
    let run = Run::of("star");
    assert_eq!((run.dead_ends(), run.cells().map(|cell| run.free_neighbours(cell)).max()), (6, Some(3)));
}

#[test]
fn a_corner_is_enough_to_join_the_next_layer_of_the_gem() {
    let run = Run::of("gem");
    let layers = run.layers();
    let has_side_on_first = |cell| run.room.lattice().neighbours(cell).any(|(_, next)| layers.get(next) == 1);
    assert!(run.cells().any(|cell| layers.get(cell) == 2 && !has_side_on_first(cell)) && run.keeps_its_bound());
}

#[test]
fn the_far_wing_of_the_butterfly_comes_first() {
    let run = Run::of("butterfly");
    let split = &run.splits()[0];
    let waist = run.room.grid().size()[0] as i32 / 2;
    assert!((split.cell.x - waist).abs() <= 2);
    assert_eq!(split.components, [Component::Enclosed, Component::Begun]);
    assert!(run.discoveries().last().unwrap().x < waist);
}

#[test]
fn the_tower_has_four_storeys_and_no_bound() {
    let run = Run::of("tower");
    assert_eq!((cells_by_floor(&run), run.bound), (vec![32, 2, 28, 2, 28, 2, 20], None));
}

#[test]
fn the_pyramid_narrows_and_is_open_between_floors() {
    let run = Run::of("pyramid");
    assert_eq!(cells_by_floor(&run), [64, 36, 16, 4]);
    let has_stairs = |cell: &Cell| [-1, 1].iter().any(|dz| run.room.grid().is_free(cell.on_floor(cell.z + dz)));
    assert!(2 * run.cells().filter(has_stairs).count() > run.room.cells());
}

#[test]
fn the_two_houses_meet_only_at_the_top() {
    let run = Run::of("skybridge");
    assert_eq!(run.only(|cell| cell.z + 1 < run.room.grid().size()[2] as i32).parts().len(), 2);
}

#[test]
fn four_lifts_join_the_hall_and_the_balconies() {
    let run = Run::of("atrium");
    assert_eq!(cells_by_floor(&run), [48, 4, 40, 4, 40]);
    assert!(!run.cells().any(|cell| run.is_only_way(cell)));
}
