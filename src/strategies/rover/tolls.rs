//! What a plan pays for crossing a cell on the way to another.

use super::forecast::{Forecast, KINDS, kinds_of};
use super::holes::HoleFinder;
use super::leg::STEP;
use super::site::Class;
use crate::grid::Lattice;

/// Tolls are whole numbers of coins, which lets a flood sort by buckets.
pub const COIN: i32 = 4;
pub const MOST_COINS: u8 = 63;
/// The toll of a cell that no way may cross.
pub const CLOSED: u8 = u8::MAX;
/// A free cell is visited anyway, so crossing it wastes a step.
const FOR_FREE_CELL: u8 = (STEP / COIN) as u8;

/// Fewer sensed cells say too little about a room for bold hopes.
const CELLS_TO_JUDGE_BY: u32 = 60;
/// With more sensed cells than this, the budget seldom lasts for wide searches.
const CELLS_OF_A_SMALL_ROOM: u32 = 6000;

/// How boldly a plan hopes.
#[derive(Clone, Copy)]
pub struct Tariff {
    /// For an unknown cell, by its free neighbours: a base, and a weight on its odds of being blocked.
    rates: [Option<(f32, f32)>; 4],
    /// How much the odds weigh more among walls than among pillars, where a way round a surprise is short.
    caution: f32,
    /// What a change must gain for each sure step that it adds.
    pub premium: i64,
    /// The sure steps that a change may add while no hole is known.
    pub stake_without_holes: i64,
}

const IN_CLUTTER: Tariff = Tariff {
    rates: [Some((4.0, 50.0)), Some((2.0, 88.0)), Some((13.0, 72.0)), Some((25.0, 76.0))],
    caution: 0.65,
    premium: 0,
    stake_without_holes: 0,
};

/// A narrow search cannot follow a long hope up, so those cost more.
const IN_WIDE_CLUTTER: Tariff = Tariff {
    rates: [Some((8.0, 59.0)), Some((8.0, 74.0)), Some((12.0, 53.0)), Some((23.0, 76.0))],
    caution: 0.3,
    ..IN_CLUTTER
};

/// Hoping for more than a corner gives up the lane that leads home, and the hope is then used up too.
const IN_THE_OPEN: Tariff = Tariff {
    rates: [None, Some((40.0, 32.0)), Some((18.0, 32.0)), Some((44.0, 32.0))],
    caution: 0.3,
    premium: 3,
    stake_without_holes: 0,
};

/// The way round a vertex crosses three unknown triangles. Paying for those would fray a straight lane.
const ON_OPEN_TRIANGLES: Tariff = Tariff { rates: [Some((0.0, 0.0)); 4], stake_without_holes: 4, ..IN_THE_OPEN };

pub struct Tolls {
    /// The share of blocked corners above which a place is cluttered.
    clutter_threshold: f32,
    in_the_open: Tariff,
    pub is_cluttered: bool,
    pub is_wide: bool,
    by_kind: [u8; KINDS],
    /// The lowest tolls of any cell, and of any beside a free one.
    least: i32,
    least_in_fringe: i32,
}

impl Tolls {
    /// Nothing unknown may be crossed before the first [`update`](Self::update).
    pub fn new(lattice: Lattice) -> Self {
        let (clutter_threshold, in_the_open) = match lattice {
            Lattice::Square | Lattice::Hex | Lattice::Cube => (0.014, IN_THE_OPEN),
            Lattice::Triangle => (0.12, ON_OPEN_TRIANGLES),
        };
        let mut by_kind = [CLOSED; KINDS];
        for table in by_kind.chunks_mut(Class::COUNT) {
            table[Class::UNVISITED.index()] = FOR_FREE_CELL;
            table[Class::VISITED.index()] = FOR_FREE_CELL;
        }
        Self {
            clutter_threshold,
            in_the_open,
            is_cluttered: false,
            is_wide: false,
            by_kind,
            least: 0,
            least_in_fringe: 0,
        }
    }

    pub fn tariff(&self) -> &Tariff {
        match (self.is_cluttered, self.is_wide) {
            (false, _) => &self.in_the_open,
            (true, false) => &IN_CLUTTER,
            (true, true) => &IN_WIDE_CLUTTER,
        }
    }

    /// Follows the forecast. Bold hopes are for ways round obstacles, so they need a room that has holes, or may
    /// well have some.
    pub fn update(&mut self, forecast: &mut Forecast, holes: &HoleFinder) {
        let may_have_holes = holes.has_found || forecast.sensed > CELLS_TO_JUDGE_BY && !self.is_wide;
        let is_cluttered = may_have_holes && forecast.clutter > self.clutter_threshold;
        let has_changed = std::mem::replace(&mut self.is_cluttered, is_cluttered) != is_cluttered;
        if forecast.update() || has_changed {
            self.reprice(forecast, forecast.wall_thickness(holes.walls));
        }
    }

    fn reprice(&mut self, forecast: &Forecast, thickness: f32) {
        self.is_wide = forecast.sensed > CELLS_OF_A_SMALL_ROOM;
        let caution = 1.0 + self.tariff().caution * (forecast.solidity - 0.5);
        let mut least = [FOR_FREE_CELL; 2];
        for class in Class::unknown() {
            let free = class.free_neighbours();
            let rate = self.tariff().rates[free];
            // The inside of a thick wall is never sensed, so the odds of cells that far out are too kind there.
            let depth = if free == 0 && !self.is_wide { thickness * thickness * thickness } else { 1.0 };
            for kind in kinds_of(class) {
                let risk = forecast.risk(kind);
                self.by_kind[kind] = rate.map_or(CLOSED, |(base, weight)| {
                    let cost = base + caution * weight * depth * risk / (1.02 - risk);
                    ((cost / COIN as f32 + 0.5) as u8).clamp(1, MOST_COINS)
                });
                least[free.min(1)] = least[free.min(1)].min(self.by_kind[kind]);
            }
        }
        self.least = COIN * i32::from(least[0].min(least[1]));
        self.least_in_fringe = COIN * i32::from(least[1]);
    }

    /// In coins, for a way that may cross unknown cells.
    #[inline]
    pub fn hopeful(&self, kind: usize) -> u8 {
        self.by_kind[kind]
    }

    /// In coins, for a way that may not.
    #[inline]
    pub fn sure(class: Class) -> u8 {
        if class == Class::UNVISITED || class == Class::VISITED { FOR_FREE_CELL } else { CLOSED }
    }

    /// No way between free cells that are `distance` steps apart costs less.
    #[inline]
    pub fn least_cost(&self, distance: u32) -> i32 {
        let between = distance as i32 - 1;
        between.min(2) * self.least_in_fringe + (between - 2).max(0) * self.least
    }
}
