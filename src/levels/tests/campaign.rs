//! The rooms that are played blind. Each tip must be of use in its room.

use super::on;
use super::run::{Component, Run};
use crate::grid::{Cell, Lattice};
use crate::levels::Shelf;
use crate::strategies::{DFS, SMART_DFS};

#[test]
fn the_blind_rooms_grow_and_go_on_to_the_other_lattices() {
    let blind = on(Shelf::Campaign).filter(|built_in| built_in.level.puzzle.is_none());
    let without_battery = blind.filter(|built_in| built_in.level.plan.battery.is_none());
    let runs: Vec<_> = without_battery.map(|built_in| Run::of(built_in.id)).collect();
    assert!(on(Shelf::Campaign).map(|built_in| built_in.id).eq((1..=99).map(|number| format!("c{number:02}"))));
    assert!(runs.is_sorted_by_key(|run| run.room.lattice() as usize));
    assert_eq!((runs[0].room.cells(), runs[23].room.cells(), runs[23].room.lattice()), (6, 105, Lattice::Cube));
    for pair in runs.windows(2).filter(|pair| pair[0].room.lattice() == pair[1].room.lattice()) {
        assert!(10 * pair[1].room.cells() >= 9 * pair[0].room.cells(), "{:?}", pair[1].room);
    }
}

#[test]
fn a_wall_or_a_lane_leads_home_without_a_repeat() {
    for id in ["c01", "c02", "c04", "c05", "c06", "c10"] {
        assert_eq!(Run::of(id).repeats(), 0, "{id}");
    }
    assert!(Run::by(&SMART_DFS, "c06").repeats() > 0, "spiralling inwards ends far from the start");
}

#[test]
fn dead_ends_and_side_rooms_are_best_taken_in_passing() {
    for id in ["c03", "c07", "c13"] {
        let run = Run::of(id);
        assert!(run.repeats() > 0 && run.steps() == run.optimum(), "{id}");
    }
    assert_eq!(["c03", "c07", "c13"].map(|id| Run::of(id).dead_ends()), [2, 0, 3]);
}

#[test]
fn a_zigzag_beats_three_straight_lanes() {
    let run = Run::of("c08");
    assert_eq!((run.room.grid().size()[1], run.steps(), run.optimum()), (3, 38, 30));
}

#[test]
fn the_own_track_cuts_off_a_part() {
    assert_eq!(Run::of("c09").splits()[0].components, [Component::Enclosed, Component::Begun]);
}

#[test]
fn there_is_something_to_walk_round() {
    assert_eq!(["c10", "c11", "c15", "c18", "c19", "c21"].map(|id| Run::of(id).measures.holes), [1, 1, 4, 4, 3, 2]);
}

#[test]
fn pressing_on_is_the_shortest_way_home() {
    let run = Run::of("c11");
    assert_eq!((run.steps(), Run::by(&DFS, "c11").steps()), (run.optimum(), 2 * run.optimum() - 2));
}

#[test]
fn the_chessboard_has_more_of_one_colour() {
    let run = Run::of("c12");
    let black = run.cells().filter(|cell| (cell.x + cell.y) % 2 == 0).count();
    let more = black.max(run.room.cells() - black);
    assert!(2 * more > run.room.cells() && run.optimum() >= 2 * more);
}

#[test]
fn some_cells_lie_far_from_the_walls() {
    assert!(Run::of("c14").layers().deepest >= 3);
}

#[test]
fn the_way_in_is_the_way_out() {
    let run = Run::of("c16");
    assert_eq!(run.only(|cell| !run.is_only_way(cell)).parts().len(), 3);
}

#[test]
fn an_odd_corridor_with_bends_is_walked_again() {
    let run = Run::of("c17");
    assert!(run.measures.sinuosity_cw > Some(0) && run.optimum() > run.room.cells());
    assert!(Run::by(&SMART_DFS, "c17").steps() < run.steps(), "SmartDFS cuts the bends");
}

#[test]
fn the_shortest_loop_has_three_hexagons_or_six_triangles() {
    let shortest_loop = |id| {
        let room = Run::of(id).room;
        let onward = |(from, at): (Cell, Cell)| {
            let neighbours = room.lattice().neighbours(at).map(move |(_, next)| (at, next));
            neighbours.filter(move |&(_, next)| next != from)
        };
        let walks = std::iter::successors(Some(vec![(room.start(), room.start())]), |ends| {
            Some(ends.iter().copied().flat_map(onward).collect())
        });
        1 + walks.skip(1).position(|ends| ends.iter().any(|&(_, at)| at == room.start())).unwrap()
    };
    assert_eq!((shortest_loop("c20"), shortest_loop("c22")), (3, 6));
}

#[test]
fn floors_have_one_staircase_at_first_and_several_at_the_end() {
    let staircases = |id| [1, 3].map(|z| Run::of(id).only(|cell| cell.z == z).parts().len());
    assert!(staircases("c23") == [1, 1] && staircases("c24").iter().all(|&count| count >= 2));
}

#[test]
fn the_chapter_of_the_battery_needs_recharging_and_one_room_has_cells_out_of_reach() {
    let runs = ["c25", "c26", "c27", "c28", "c29", "c30"].map(Run::of);
    assert!(runs.is_sorted_by_key(|run| run.room.cells() / 20));
    assert!(runs.iter().all(|run| run.room.battery().unwrap() < run.room.cells_in_reach()));
    assert_eq!(runs.each_ref().map(|run| run.room.out_of_reach() > 0), [false, false, false, true, false, false]);
}

#[test]
fn one_charge_lasts_for_one_leaf_of_the_clover() {
    let run = Run::of("c74");
    let leaves: Vec<_> =
        run.only(|cell| cell.y < 3 || !(3..=4).contains(&cell.x)).parts().iter().map(|&(_, cells)| cells).collect();
    assert_eq!((leaves, run.room.battery(), run.room.out_of_reach()), (vec![7; 3], Some(12), 0));
}
