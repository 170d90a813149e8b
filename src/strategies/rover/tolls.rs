//! What a plan pays for crossing a cell on the way to another.

use super::forecast::{Forecast, KINDS, kinds_of};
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

/// How much the odds weigh more among walls than among pillars, where a way round a surprise is short.
const CAUTION_AMONG_WALLS: f32 = 0.3;

/// How boldly a plan hopes.
#[derive(Clone, Copy)]
pub struct Tariff {
    /// For an unknown cell, by its free neighbours: a base, and a weight on its odds of being blocked.
    rates: [Option<(f32, f32)>; 4],
    /// What a change must gain for each sure step that it adds.
    pub premium: i64,
    /// The sure steps that a change may add while no hole is known.
    pub stake_without_holes: i64,
}

const IN_CLUTTER: Tariff = Tariff {
    rates: [Some((8.0, 59.0)), Some((8.0, 74.0)), Some((12.0, 53.0)), Some((23.0, 76.0))],
    premium: 0,
    stake_without_holes: 0,
};

/// Hoping for more than a corner gives up the lane that leads home, and the hope is then used up too.
const IN_THE_OPEN: Tariff = Tariff {
    rates: [None, Some((40.0, 32.0)), Some((18.0, 32.0)), Some((44.0, 32.0))],
    premium: 3,
    stake_without_holes: 0,
};

/// The way round a vertex crosses three unknown triangles. Paying for those would fray a straight lane.
const ON_OPEN_TRIANGLES: Tariff = Tariff { rates: [Some((0.0, 0.0)); 4], premium: 3, stake_without_holes: 4 };

pub struct Tolls {
    /// The share of blocked corners above which a place is cluttered.
    clutter_threshold: f32,
    in_the_open: Tariff,
    pub is_cluttered: bool,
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
        Self { clutter_threshold, in_the_open, is_cluttered: false, by_kind, least: 0, least_in_fringe: 0 }
    }

    pub fn tariff(&self) -> &Tariff {
        if self.is_cluttered { &IN_CLUTTER } else { &self.in_the_open }
    }

    /// Follows the forecast. Bold hopes are for ways round obstacles, so they need a room with holes.
    pub fn update(&mut self, forecast: &mut Forecast, has_holes: bool) {
        let is_cluttered = has_holes && forecast.clutter > self.clutter_threshold;
        let has_changed = std::mem::replace(&mut self.is_cluttered, is_cluttered) != is_cluttered;
        if forecast.update() || has_changed {
            self.reprice(forecast);
        }
    }

    fn reprice(&mut self, forecast: &Forecast) {
        let caution = 1.0 + CAUTION_AMONG_WALLS * (forecast.solidity - 0.5);
        let mut least = [FOR_FREE_CELL; 2];
        for class in Class::unknown() {
            let free = class.free_neighbours();
            let rate = self.tariff().rates[free];
            for kind in kinds_of(class) {
                let risk = forecast.risk(kind);
                self.by_kind[kind] = rate.map_or(CLOSED, |(base, weight)| {
                    let cost = base + caution * weight * risk / (1.05 - risk);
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
