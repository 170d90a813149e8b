//! Walking with a battery.

use std::collections::BTreeSet;

use super::*;
use crate::grid::{Battery, Cell, Dir, Hand, Lattice, Room};
use crate::i18n::Phrase;
use crate::strategies::{self, DFS, ROVER};
use crate::testing::{all_shapes, all_starts, lattices_and_seeds, random_room, room};

/// The cells within half the battery of the start, found without the code under test.
fn cells_in_reach(room: &Room, battery: usize) -> BTreeSet<Cell> {
    (0..battery / 2).fold(BTreeSet::from([room.start()]), |cells, _| {
        let beside = cells.iter().flat_map(|&cell| room.lattice().neighbours(cell)).map(|(_, next)| next);
        beside.filter(|&next| room.is_free(next)).chain(cells.iter().copied()).collect()
    })
}

fn assert_all_strategies_cope(room: &Room, battery: usize) {
    let room = room.clone().with_battery(battery).unwrap();
    let in_reach = cells_in_reach(&room, battery);
    assert_eq!(room.out_of_reach(), room.cells() - in_reach.len());
    for entry in strategies::ALL.into_iter().filter(|entry| entry.lattices.contains(&room.lattice())) {
        let tour = explore(&room, &mut *entry.start(Hand::Left))
            .unwrap_or_else(|stop| panic!("{}: {stop}\n{room:?}", entry.id));
        let path: Vec<_> = path_of(room.lattice(), room.start(), tour.moves()).collect();
        assert!(path.split(|&cell| cell == room.start()).all(|away| away.len() < battery), "{}\n{room:?}", entry.id);
        assert_eq!(BTreeSet::from_iter(path), in_reach, "{}\n{room:?}", entry.id);
    }
}

#[test]
fn every_strategy_visits_just_the_cells_in_reach_of_all_small_rooms() {
    for (lattice, most) in Lattice::ALL.into_iter().zip([5, 4, 6, 3]) {
        for room in all_shapes(lattice, most).iter().flat_map(all_starts).filter(|room| room.cells() > 1).step_by(3) {
            (2..=7).for_each(|battery| assert_all_strategies_cope(&room, battery));
        }
    }
}

#[test]
fn every_strategy_visits_just_the_cells_in_reach_of_rooms_with_holes() {
    for (lattice, seed) in lattices_and_seeds(12) {
        let room = random_room(lattice, 30 + 15 * seed as usize, true, seed);
        let depth = room.depth();
        for battery in [depth + 1, 2 * depth, 2 * depth + 1, 5 * depth] {
            assert_all_strategies_cope(&room, battery);
        }
    }
}

#[test]
fn a_battery_that_never_runs_low_changes_no_tour() {
    for (lattice, seed) in Lattice::ALL.into_iter().zip(0..) {
        let room = random_room(lattice, 150, true, seed);
        let powered = room.clone().with_battery(Battery::MOST).unwrap();
        for entry in strategies::planners().filter(|entry| entry.lattices.contains(&lattice)) {
            let [with, without] =
                [&powered, &room].map(|room| explore(room, &mut *entry.start(Hand::Left)).unwrap().steps());
            assert_eq!(with, without, "{}", entry.id);
        }
    }
}

#[test]
fn where_every_cell_is_in_reach_an_escorted_strategy_makes_the_moves_that_it_makes_without_a_battery() {
    let mut scouted = 0;
    for (lattice, seed) in lattices_and_seeds(20) {
        let room = random_room(lattice, 40 + 10 * seed as usize, true, seed);
        let unescorted = explore(&room, &mut *DFS.start(Hand::Left)).unwrap();
        for battery in [2 * room.depth(), 2 * room.depth() + 3] {
            let room = room.clone().with_battery(battery).unwrap();
            let mut dfs = Overheard(DFS.start(Hand::Left), Vec::new());
            explore_with(&mut &room, &mut dfs, |_, choice| scouted += usize::from(choice.rule == &Rule::SCOUT))
                .unwrap();
            assert!(unescorted.moves().starts_with(&dfs.1), "{room:?}");
        }
    }
    assert!(scouted > 0);
}

/// A strategy, and the moves that it has chosen.
struct Overheard(Box<dyn Strategy>, Vec<Dir>);

impl Strategy for Overheard {
    fn decide(&mut self, robot: &Robot) -> Result<Move, Phrase> {
        self.0.decide(robot).inspect(|choice| self.1.push(choice.dir))
    }
}

#[test]
fn a_cell_that_a_shorter_way_brings_in_reach_is_fetched_last() {
    let room = room(">.../..../..../....").with_battery(8).unwrap();
    let mut rules = Vec::new();
    explore_with(&mut &room, &mut *DFS.start(Hand::Left), |_, choice| rules.push(choice.rule)).unwrap();
    assert!(rules.contains(&&Rule::RECHARGE) && rules.contains(&&Rule::RESUME));
    let is_fetched = |seed| {
        let room = random_room(Lattice::Square, 80, true, seed).with_battery(20).unwrap();
        let (timeline, _) = Timeline::record(&mut &room, &mut *DFS.start(Hand::Left));
        (0..timeline.steps()).any(|step| timeline.rule(step) == Some(&Rule::MOP_UP))
    };
    assert!((0..30).any(is_fetched));
}

#[test]
fn the_checker_refuses_a_tour_that_runs_out_or_misses_a_cell_in_reach() {
    let check = |battery, moves| {
        let room = room("..>..").with_battery(battery).unwrap();
        Tour::checked(&room, moves_from_text(Lattice::Square, moves).unwrap()).map(|tour| tour.trips(&room))
    };
    assert_eq!((check(4, "EEWWWWEE"), check(3, "EWWE")), (Ok(2), Ok(2)));
    assert_eq!(check(3, "EEWWWWEE"), Err(TourFault::RunsOut { step: 3, cell: Cell::new(3, 0) }));
    assert_eq!(check(4, "EWWE"), Err(TourFault::Missed { count: 2, first: Cell::new(0, 0) }));
}

#[test]
fn a_strategy_that_minds_the_battery_is_refused_a_step_too_far() {
    let room = room(">...").with_battery(5).unwrap();
    let stop = explore(&room, &mut Recording(vec![Dir::E; 3])).unwrap_err();
    assert_eq!((stop.cause.id(), stop.moves.len()), ("walk-too-far", 2));
}

#[test]
fn an_escorted_strategy_that_dithers_is_stopped() {
    struct Dither;
    impl Strategy for Dither {
        fn decide(&mut self, robot: &Robot) -> Result<Move, Phrase> {
            assert_eq!(robot.charge(), None);
            Ok(Move::new(if robot.position().x < 2 { Dir::E } else { Dir::W }))
        }
    }
    assert_eq!(explore(&room(">...").with_battery(6).unwrap(), &mut Dither).unwrap_err().cause.id(), "walk-endless");
}

#[test]
fn the_timeline_knows_the_charge_the_way_home_and_the_trips() {
    let room = room("..>..").with_battery(5).unwrap();
    let (timeline, _) = Timeline::record(&mut &room, &mut *DFS.start(Hand::Left));
    let trips = timeline.trips().unwrap();
    assert!((0..=8).map(|step| trips.charge(step)).eq([5, 4, 3, 2, 5, 4, 3, 2, 5]));
    assert!((0..=8).map(|step| trips.way_home(step)).eq([0, 1, 2, 1, 0, 1, 2, 1, 0]));
    assert!(trips.until(6).eq([0..4, 4..6]) && trips.until(usize::MAX).eq([0..4, 4..8]));
}

#[test]
fn hints_alone_lead_through_a_room_with_a_battery() {
    struct Hints;
    impl Strategy for Hints {
        fn decide(&mut self, robot: &Robot) -> Result<Move, Phrase> {
            assert!(robot.steps() < 5_000);
            ROVER.start(Hand::Left).decide(robot)
        }

        fn minds_battery(&self) -> bool {
            true
        }
    }
    for (lattice, seed) in lattices_and_seeds(6) {
        let room = random_room(lattice, 50, true, seed);
        let battery = room.depth() * (3 + seed as usize) / 2;
        explore(&room.with_battery(battery).unwrap(), &mut Hints).unwrap();
    }
}
