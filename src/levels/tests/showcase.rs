use super::on;
use super::run::Run;
use crate::grid::Cell;
use crate::levels::Shelf;
use crate::testing::mirrored;

#[test]
fn showcase_levels_fill_a_landscape_window() {
    for built_in in on(Shelf::Showcase) {
        let run = Run::of(built_in.id);
        let [width, height, _] = run.room.grid().size();
        assert!((250..=900).contains(&run.room.cells()) && run.keeps_its_bound(), "{}", built_in.id);
        assert!((14..=17).contains(&(10 * width / height)), "{}", built_in.id);
    }
}

#[test]
fn buildings_and_the_garden_are_symmetric() {
    for room in ["gallery", "garden", "warehouse", "castle"].map(|id| Run::of(id).room) {
        assert!(room.grid() == mirrored(&room).grid(), "{room:?}");
    }
}

#[test]
fn pillars_furniture_beds_and_inner_walls_are_holes() {
    let holes = ["gallery", "flat", "garden", "castle"].map(|id| Run::of(id).measures.holes);
    assert_eq!(holes, [17, 7, 9, 5]);
}

#[test]
fn the_cave_is_peeled_from_the_wall_inwards() {
    let run = Run::of("cave");
    let layers = run.layers();
    let order = run.discoveries();
    assert!(run.measures.holes == 0 && layers.deepest == 3);
    for (index, &cell) in order.iter().enumerate().filter(|&(_, &cell)| layers.get(cell) > 1) {
        let is_further_out = |next: Cell| layers.get(next) < layers.get(cell) && order[..index].contains(&next);
        assert!(run.room.lattice().touching(cell).any(is_further_out), "{cell}");
    }
}

#[test]
fn no_cell_between_the_racks_is_walked_twice() {
    let run = Run::of("warehouse");
    assert!(run.cells().filter(|cell| cell.y < 12).all(|cell| run.visits(cell) == 1));
}
