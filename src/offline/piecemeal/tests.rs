use std::collections::{BTreeSet, VecDeque};

use super::*;
use crate::explore::{Tour, explore};
use crate::grid::{Hand, Lattice};
use crate::offline::solve;
use crate::strategies::ROVER;
use crate::testing::{lattices_and_seeds, random_room, real_map, rectangle, room};

fn reach_of(room: &Room) -> Reach {
    Reach::of(room, room.capacity().unwrap())
}

/// Tries every walk, and prunes nothing.
fn shortest(room: &Room) -> usize {
    let battery = room.battery().unwrap();
    let mut seen = BTreeSet::new();
    let mut queue = VecDeque::from([(BTreeSet::from([room.start()]), room.start(), battery, 0)]);
    loop {
        let (visited, cell, charge, steps) = queue.pop_front().unwrap();
        if cell == room.start() && visited.len() == room.cells_in_reach() {
            return steps;
        }
        for (_, next) in room.lattice().neighbours(cell).filter(|&(_, next)| room.is_free(next) && charge > 0) {
            let visited = &visited | &BTreeSet::from([next]);
            let charge = if next == room.start() { battery } else { charge - 1 };
            if seen.insert((visited.clone(), next, charge)) {
                queue.push_back((visited, next, charge, steps + 1));
            }
        }
    }
}

#[test]
fn small_rooms_are_solved_exactly_and_the_bound_from_distances_holds() {
    let mut tight = 0;
    for (lattice, seed) in lattices_and_seeds(40) {
        let room = random_room(lattice, 7, true, seed).with_battery(2 + seed as usize % 9).unwrap();
        if room.cells_in_reach() <= 10 {
            let (solver, least) = (solve(&room, 50), shortest(&room));
            assert_eq!((solver.tour().unwrap().steps(), solver.lower_bound()), (least, least), "{room:?}");
            assert!(reach_of(&room).lower_bound() <= least, "{room:?}");
            tight += usize::from(reach_of(&room).lower_bound() == least);
        }
    }
    assert!(tight > 40, "{tight}");
}

#[test]
fn a_tour_is_cut_where_it_passes_close_to_home() {
    let room = room(">.../..../....").with_battery(10).unwrap();
    let moves = crate::explore::moves_from_text(Lattice::Square, "EEESSWNWSWNN").unwrap();
    let cut = Tour::checked(&room, reach_of(&room).cut(&moves)).unwrap();
    assert_eq!((cut.steps(), cut.trips(&room)), (16, 2));
}

#[test]
fn larger_rooms_get_a_checked_tour_between_the_bound_and_rovers() {
    for (lattice, seed) in lattices_and_seeds(4) {
        let room = random_room(lattice, 200, true, seed);
        let battery = room.depth() * (2 + seed as usize * 2) / 2 + 2;
        let room = room.with_battery(battery).unwrap();
        let mut solver = Solver::against(Arc::new(room.clone()), ROVER.start(Hand::Left));
        (0..30).for_each(|_| solver.work());
        let by_rover = explore(&room, &mut *ROVER.start(Hand::Left)).unwrap().steps();
        assert!((solver.lower_bound()..=by_rover).contains(&solver.tour().unwrap().steps()), "{room:?}");
    }
}

#[test]
fn the_bound_counts_the_trips_that_far_cells_need() {
    let room = rectangle(10, 10).with_battery(40).unwrap();
    assert!(solve(&room, 5).lower_bound() > 100);
}

#[test]
#[ignore = "needs the Moving AI benchmark maps"]
fn rover_keeps_up_with_the_solvers_tour_cut_into_trips_on_the_moving_ai_maps() {
    let names = "arena den312d empty-8-8 maze-128-128-1 maze-32-32-2 random-32-32-20 room-32-32-4 warehouse";
    let mut ratios = Vec::new();
    for name in names.split(' ') {
        let room = Room::open(real_map(&format!("movingai/{name}.map"))).unwrap();
        let forwards = solve(&room, 200).tour().unwrap().moves().to_vec();
        let backwards: Vec<_> = forwards.iter().rev().map(|dir| dir.reverse()).collect();
        for depths in [3, 6] {
            let room = room.clone().with_battery(depths * room.depth()).unwrap();
            let cut = [&forwards, &backwards].map(|moves| reach_of(&room).cut(moves).len()).into_iter().min().unwrap();
            let steps = explore(&room, &mut *ROVER.start(Hand::Left)).unwrap().steps();
            println!("{name}, {depths} depths: {steps} against {cut}");
            ratios.push(steps as f64 / cut as f64);
        }
    }
    let mean = ratios.iter().sum::<f64>() / ratios.len() as f64;
    println!("mean ratio {mean:.4}");
    assert!(mean <= 1.05);
}
