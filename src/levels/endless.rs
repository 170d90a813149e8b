//! The endless run: a row of generated rooms that one number decides, so that friends can play the same ones.

use crate::formats::Level;
use crate::grid::Lattice;
use crate::grid::generate::{Recipe, RoomKind};
use crate::scenery::Scenery;

const KINDS: [(RoomKind, Scenery); 5] = [
    (RoomKind::Simple, Scenery::Flat),
    (RoomKind::Scatter, Scenery::Garden),
    (RoomKind::Cave, Scenery::Cave),
    (RoomKind::Simple, Scenery::Castle),
    (RoomKind::Flat, Scenery::Flat),
];
const FIRST_SIZE: usize = 5;
const LAST_SIZE: usize = 14;
const ROOMS_PER_SIZE: usize = 2;
const HEXAGONS_EVERY: u32 = 7;

/// Room `number` of a run, counted from 1. Rooms grow at first, and are the same in every release.
pub fn room(seed: u32, number: u32) -> Level {
    let index = number.saturating_sub(1) as usize;
    let (kind, scenery) = KINDS[index % KINDS.len()];
    let lattice = if number.is_multiple_of(HEXAGONS_EVERY) { Lattice::Hex } else { Lattice::Square };
    let size = (FIRST_SIZE + index / ROOMS_PER_SIZE).min(LAST_SIZE);
    let recipe = Recipe::on(lattice, kind, size, u64::from(seed) << 32 | u64::from(number));
    Level { scenery: Some(scenery), ..Level::new("", recipe.plan()) }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_seed_always_gives_the_same_rooms() {
        assert_eq!(
            [1, 2].map(|number| room(2026, number).plan.rows().join("/")),
            [">.#../..#../..#../...../.....", ">..../...../.#.../...../....."]
        );
    }

    #[test]
    fn every_room_is_worth_a_game_and_runs_differ() {
        for (seed, number) in (0..40).flat_map(|seed| (1..=30).map(move |number| (seed, number))) {
            let cells = room(seed, number).plan.room().unwrap().cells();
            assert!((8..=LAST_SIZE * LAST_SIZE).contains(&cells), "run {seed}, room {number}: {cells} cells");
        }
        assert_ne!([3, 4].map(|number| room(1, number)), [3, 4].map(|number| room(2, number)));
    }
}
