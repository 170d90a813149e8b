//! What it costs a plan to cross a cell on the way to another.

use super::features::CellClass;
use super::forecast::{Forecast, GROUPS, groups_of};
use super::holes::HoleFinder;
use super::leg::STEP_COST;
use crate::grid::Lattice;

/// The cost of a cell is a whole number of these units, so that a flood can sort by buckets.
pub const COST_UNIT: i32 = 4;
pub const MOST_UNITS: u8 = 63;
pub const IMPASSABLE: u8 = u8::MAX;
/// A free cell is visited anyway, so crossing it wastes a step.
const FOR_FREE_CELL: u8 = (STEP_COST / COST_UNIT) as u8;

/// Until more cells than this are sensed, a room counts as cluttered only if a hole is known.
const CELLS_TO_JUDGE_BY: u32 = 60;
/// With more sensed cells than this, the budget seldom lasts for wide searches.
const CELLS_OF_A_SMALL_ROOM: u32 = 6000;

/// How readily a plan crosses unknown cells.
#[derive(Clone, Copy)]
pub struct CostParams {
    /// By an unknown cell's free neighbours: a base cost and a weight on its odds of being blocked, or impassable.
    rates: [Option<(f32, f32)>; 4],
    /// How much more the odds weigh among walls than among pillars, where a blocked cell is quickly walked round.
    wall_factor: f32,
    /// What a change must gain for each planned step that it adds.
    pub gain_per_extra_step: i64,
    /// The planned steps that a change may add while no hole is known.
    pub extra_steps_without_holes: i64,
}

const IN_CLUTTER: CostParams = CostParams {
    rates: [Some((4.0, 50.0)), Some((2.0, 88.0)), Some((13.0, 72.0)), Some((25.0, 76.0))],
    wall_factor: 0.65,
    gain_per_extra_step: 0,
    extra_steps_without_holes: 0,
};

/// Large rooms get narrow searches, which mend a wrong guess badly, so cells far into the unknown cost more.
const IN_LARGE_CLUTTER: CostParams = CostParams {
    rates: [Some((8.0, 59.0)), Some((8.0, 74.0)), Some((12.0, 53.0)), Some((23.0, 76.0))],
    wall_factor: 0.3,
    ..IN_CLUTTER
};

/// In open rooms, cross only unknown cells beside free ones: longer guesses use up the cells kept for the way home.
const IN_THE_OPEN: CostParams = CostParams {
    rates: [None, Some((40.0, 32.0)), Some((18.0, 32.0)), Some((44.0, 32.0))],
    wall_factor: 0.3,
    gain_per_extra_step: 3,
    extra_steps_without_holes: 0,
};

/// The way round a vertex crosses three unknown triangles. Any real cost for those would make the lane home ragged.
const ON_OPEN_TRIANGLES: CostParams =
    CostParams { rates: [Some((0.0, 0.0)); 4], extra_steps_without_holes: 4, ..IN_THE_OPEN };

pub struct CellCosts {
    /// The share of blocked corners above which a place is cluttered.
    clutter_threshold: f32,
    in_the_open: CostParams,
    pub is_cluttered: bool,
    pub is_large: bool,
    by_group: [u8; GROUPS],
    /// The lowest cost of any cell, and of any cell beside a free one.
    least: i32,
    least_in_fringe: i32,
}

impl CellCosts {
    /// Nothing unknown may be crossed before the first [`update`](Self::update).
    pub fn new(lattice: Lattice) -> Self {
        let (clutter_threshold, in_the_open) = match lattice {
            Lattice::Square | Lattice::Hex | Lattice::Cube => (0.014, IN_THE_OPEN),
            Lattice::Triangle => (0.12, ON_OPEN_TRIANGLES),
        };
        let mut by_group = [IMPASSABLE; GROUPS];
        for table in by_group.chunks_mut(CellClass::COUNT) {
            table[CellClass::UNVISITED.index()] = FOR_FREE_CELL;
            table[CellClass::VISITED.index()] = FOR_FREE_CELL;
        }
        Self {
            clutter_threshold,
            in_the_open,
            is_cluttered: false,
            is_large: false,
            by_group,
            least: 0,
            least_in_fringe: 0,
        }
    }

    pub fn params(&self) -> &CostParams {
        match (self.is_cluttered, self.is_large) {
            (false, _) => &self.in_the_open,
            (true, false) => &IN_CLUTTER,
            (true, true) => &IN_LARGE_CLUTTER,
        }
    }

    /// Updates the costs from the forecast. The low costs in clutter are meant for ways round obstacles, so they apply
    /// only where the room has a hole or may well have one.
    pub fn update(&mut self, forecast: &mut Forecast, holes: &HoleFinder) {
        let may_have_holes = holes.has_found || forecast.sensed > CELLS_TO_JUDGE_BY && !self.is_large;
        let is_cluttered = may_have_holes && forecast.clutter > self.clutter_threshold;
        let has_changed = std::mem::replace(&mut self.is_cluttered, is_cluttered) != is_cluttered;
        if forecast.update() || has_changed {
            self.recompute(forecast, forecast.wall_thickness(holes.walls));
        }
    }

    fn recompute(&mut self, forecast: &Forecast, thickness: f32) {
        self.is_large = forecast.sensed > CELLS_OF_A_SMALL_ROOM;
        let scale = 1.0 + self.params().wall_factor * (forecast.blocked_beside_walls - 0.5);
        let mut least = [FOR_FREE_CELL; 2];
        for class in CellClass::unknown() {
            let free = class.free_neighbours();
            let rate = self.params().rates[free];
            // The inside of a thick wall is never sensed, so the forecast underrates the risk far from free cells.
            let depth = if free == 0 && !self.is_large { thickness * thickness * thickness } else { 1.0 };
            for group in groups_of(class) {
                let risk = forecast.risk(group);
                self.by_group[group] = rate.map_or(IMPASSABLE, |(base, weight)| {
                    let cost = base + scale * weight * depth * risk / (1.02 - risk);
                    ((cost / COST_UNIT as f32 + 0.5) as u8).clamp(1, MOST_UNITS)
                });
                least[free.min(1)] = least[free.min(1)].min(self.by_group[group]);
            }
        }
        self.least = COST_UNIT * i32::from(least[0].min(least[1]));
        self.least_in_fringe = COST_UNIT * i32::from(least[1]);
    }

    /// In cost units, for a way that may cross unknown cells.
    #[inline]
    pub fn optimistic(&self, group: usize) -> u8 {
        self.by_group[group]
    }

    /// In cost units, for a way over known cells only.
    #[inline]
    pub fn known(class: CellClass) -> u8 {
        if class == CellClass::UNVISITED || class == CellClass::VISITED { FOR_FREE_CELL } else { IMPASSABLE }
    }

    /// No way between free cells that are `distance` steps apart costs less.
    #[inline]
    pub fn least_cost(&self, distance: u32) -> i32 {
        let between = distance as i32 - 1;
        between.min(2) * self.least_in_fringe + (between - 2).max(0) * self.least
    }
}
