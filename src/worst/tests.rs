use super::*;
use crate::explore::{Knowledge, Move, Robot, Strategy};
use crate::grid::{Hand, Measures};
use crate::scripts::StrategyTrials;
use crate::strategies::{DFS, SMART_DFS};
use crate::testing::{all_shapes, wall_starts};

/// A count rather than a time, so that every machine tries the same rooms.
const MOST_ROOMS: usize = 8_000;

struct WallFollower;

impl Strategy for WallFollower {
    fn decide(&mut self, robot: &Robot) -> Result<Move, Phrase> {
        let mut sweep = robot.lattice().sweep(robot.position(), robot.heading(), Hand::Left);
        Ok(Move::new(sweep.find(|&dir| robot.look(dir) != Knowledge::Blocked).unwrap()))
    }
}

fn search(
    start: fn() -> Box<dyn Strategy>,
    limits: Limits,
    seed: u64,
    is_enough: impl Fn(&RoomResult) -> bool,
) -> WorstRoomSearch<impl Trials> {
    let mut search =
        WorstRoomSearch::new(StrategyTrials::new(move |_: &Room| Ok(start())), limits, seed, Duration::MAX);
    while !search.work(Duration::ZERO).unwrap()
        && search.tried < MOST_ROOMS
        && !search.worst.as_ref().is_some_and(&is_enough)
    {}
    search
}

#[test]
fn smart_dfs_is_driven_to_five_quarters_without_holes() {
    for seed in 0..8 {
        let is_enough = |worst: &RoomResult| worst.ratio() >= Some(1.25);
        let search = search(|| SMART_DFS.start(Hand::Left), Limits { cells: 24, allows_holes: false }, seed, is_enough);
        assert!(search.caveat().to_string().contains("no proof"));
        let worst = search.worst.unwrap();
        let measures = Measures::of(&worst.room);
        let ratio = worst.ratio();
        assert!(is_enough(&worst) && worst.is_proven && ratio <= Some(4.0 / 3.0), "{seed}: {ratio:?}");
        assert!(measures.cells <= 24 && measures.holes == 0 && measures.wall_start);
    }
}

#[test]
fn a_wall_followers_failure_is_shrunk_to_three_by_three() {
    for seed in 0..4 {
        let is_enough = |worst: &RoomResult| worst.outcome.is_err() && worst.room.cells() <= 9;
        let worst =
            search(|| Box::new(WallFollower), Limits { cells: 40, allows_holes: true }, seed, is_enough).worst.unwrap();
        assert_eq!((worst.room.size(), worst.outcome.is_err()), ([3, 3, 1], true), "{seed}");
    }
}

#[test]
fn a_small_search_tries_every_room_and_ends_by_itself() {
    let limits = Limits { cells: 4, allows_holes: true };
    let expected: usize =
        all_shapes(crate::grid::Lattice::Square, 4).iter().skip(1).map(|grid| wall_starts(grid).len()).sum();
    assert_eq!(shapes::all_rooms(limits).count(), expected);
    let search = search(|| DFS.start(Hand::Left), limits, 0, |_| false);
    assert!(search.is_exhaustive() && search.all_tried_up_to() == 4 && search.tried < MOST_ROOMS);
    assert_eq!(search.worst.unwrap().ratio(), Some(1.5));
}
