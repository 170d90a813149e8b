//! How hard Rover may think. Work is counted, never timed, so a tour is the same on every machine.

use super::chart::Chart;
use crate::grid::Lattice;

/// After so many free cells without a loop the robot is in a tree, where every depth-first order is as good.
const CELLS_OF_A_TREE: u32 = 64;
/// With fewer blocked corners than this, a stretch without loops is only a door or a tunnel between halls.
const CLUTTER_OF_AISLES: f32 = 0.17;

/// The limits of the searches after one reading.
#[derive(Clone, Copy)]
pub struct Effort {
    /// The chains of cuts and joins to try from one end of a leg.
    pub chains: usize,
    /// A loose end may be joined to about so many stops, found among about so many spots.
    pub close_stops: usize,
    pub close_spots: usize,
    /// The spots that a flood may reach to close a chain, and to measure a leg.
    pub closing_horizon: usize,
    pub horizon: usize,
    /// How many steps beyond the free cells the chart reaches.
    pub margin: u8,
    /// A leg that costs no more than this starts no search. The robot's own leg has a lower limit.
    pub negligible: i32,
    pub negligible_now: i32,
    /// The legs after the robot that are looked at again before a step is wasted.
    pub review: usize,
}

impl Effort {
    pub const IN_CLUTTER: Self = Self {
        chains: 60,
        close_stops: 5,
        close_spots: 60,
        closing_horizon: 2000,
        horizon: 2000,
        margin: 6,
        negligible: 12,
        negligible_now: 0,
        review: 20,
    };
    const IN_DEBT: Self = Self {
        chains: 12,
        close_stops: 3,
        close_spots: 16,
        closing_horizon: 40,
        horizon: 1000,
        margin: 3,
        negligible: 40,
        negligible_now: 6,
        review: 0,
    };
    const IN_THE_OPEN: Self = Self {
        chains: 24,
        closing_horizon: 200,
        horizon: 200,
        margin: 1,
        negligible: 16,
        review: 0,
        ..Self::IN_CLUTTER
    };
    /// The ways round a vertex are longer here, and cheaper.
    const ON_OPEN_TRIANGLES: Self = Self { margin: 2, negligible: 0, ..Self::IN_THE_OPEN };
    const IN_A_TREE: Self = Self { chains: 0, horizon: 0, ..Self::IN_THE_OPEN };
}

/// A unit of work is about one spot flooded or one chain tried.
pub struct Budget {
    pub earned: i64,
    /// What may be spent ahead while the room is small. A large room has to earn it back.
    pub loan: i64,
}

impl Default for Budget {
    /// Enough for a small room to get full effort throughout.
    fn default() -> Self {
        Self { loan: 3_000_000, ..Self::FOR_A_TRIP }
    }
}

impl Budget {
    /// For a plan that lasts only until the battery is empty.
    pub const FOR_A_TRIP: Self = Self { earned: 1_000_000, loan: 0 };

    /// The thinking goes where the room is hard: where steps are wasted, and into narrow aisles, where a wrong turn
    /// costs many.
    pub fn earn(&mut self, is_on_new_cell: bool, chart: &Chart) {
        let forecast = &chart.forecast;
        let aisle = chart.lattice.cells_at_a_corner() as u32 - 1..CELLS_OF_A_TREE;
        let is_in_aisle = forecast.clutter > CLUTTER_OF_AISLES && aisle.contains(&forecast.cells_without_loop);
        self.earned += match (is_on_new_cell, is_in_aisle) {
            (true, true) => 6000,
            (true, false) => 10,
            (false, _) => 120,
        };
    }

    pub fn effort(&self, spent: i64, chart: &Chart) -> Effort {
        if chart.forecast.cells_without_loop >= CELLS_OF_A_TREE {
            Effort::IN_A_TREE
        } else if chart.tolls.is_cluttered {
            let loan = if chart.tolls.is_wide { 0 } else { self.loan };
            if spent < self.earned + loan { Effort::IN_CLUTTER } else { Effort::IN_DEBT }
        } else if chart.lattice == Lattice::Triangle {
            Effort::ON_OPEN_TRIANGLES
        } else {
            Effort::IN_THE_OPEN
        }
    }
}
