//! Limits on Rover's search. Work is counted, never timed, so a tour is the same on every machine.

use super::graph::MapGraph;
use crate::grid::Lattice;

/// After this many free cells without a loop, the robot is in a tree, where all depth-first orders are equally short.
const CELLS_OF_A_TREE: u32 = 64;
/// With less clutter than this, a stretch without loops is taken for a door or a tunnel, not an aisle.
const CLUTTER_OF_AISLES: f32 = 0.17;

/// The limits of the searches after one reading.
#[derive(Clone, Copy)]
pub struct Effort {
    /// The chains of cuts and joins to try from one end of a leg.
    pub chains: usize,
    /// The search for stops to join a loose end to ends at about this many stops, or this many nodes.
    pub close_stops: usize,
    pub close_nodes: usize,
    /// The most nodes that a flood may reach when it closes a chain, and when it measures a leg.
    pub closing_flood_limit: usize,
    pub flood_limit: usize,
    /// How many steps the graph extends beyond the known free cells.
    pub margin: u8,
    /// A leg that costs no more than this starts no search. The robot's own leg has a lower limit.
    pub negligible: i32,
    pub negligible_first: i32,
    /// How many of the next legs are measured and searched again before a step is wasted.
    pub reviewed_legs: usize,
}

impl Effort {
    pub const IN_CLUTTER: Self = Self {
        chains: 60,
        close_stops: 5,
        close_nodes: 60,
        closing_flood_limit: 2000,
        flood_limit: 2000,
        margin: 6,
        negligible: 12,
        negligible_first: 0,
        reviewed_legs: 20,
    };
    const OVER_BUDGET: Self = Self {
        chains: 12,
        close_stops: 3,
        close_nodes: 16,
        closing_flood_limit: 40,
        flood_limit: 1000,
        margin: 3,
        negligible: 40,
        negligible_first: 6,
        reviewed_legs: 0,
    };
    const IN_THE_OPEN: Self = Self {
        chains: 24,
        closing_flood_limit: 200,
        flood_limit: 200,
        margin: 1,
        negligible: 16,
        reviewed_legs: 0,
        ..Self::IN_CLUTTER
    };
    /// A loop round a vertex has six triangles, so plans must reach further into the unknown, and cost less there.
    const ON_OPEN_TRIANGLES: Self = Self { margin: 2, negligible: 0, ..Self::IN_THE_OPEN };
    const IN_A_TREE: Self = Self { chains: 0, flood_limit: 0, ..Self::IN_THE_OPEN };
}

/// The work that Rover may do. A unit is about one node flooded or one chain tried.
pub struct Budget {
    pub earned: i64,
    /// Extra work that is allowed only while the room counts as small.
    pub small_room_bonus: i64,
}

impl Default for Budget {
    /// Enough for a small room to get full effort throughout.
    fn default() -> Self {
        Self { small_room_bonus: 3_000_000, ..Self::FOR_A_TRIP }
    }
}

impl Budget {
    /// For a plan that lasts only until the battery is empty.
    pub const FOR_A_TRIP: Self = Self { earned: 1_000_000, small_room_bonus: 0 };

    /// Adds the work that one step earns. Wasted steps and narrow aisles earn most, since better plans save most there.
    pub fn earn(&mut self, is_on_new_cell: bool, graph: &MapGraph) {
        let forecast = &graph.forecast;
        let aisle = graph.lattice.cells_at_a_corner() as u32 - 1..CELLS_OF_A_TREE;
        let is_in_aisle = forecast.clutter > CLUTTER_OF_AISLES && aisle.contains(&forecast.cells_without_loop);
        self.earned += match (is_on_new_cell, is_in_aisle) {
            (true, true) => 6000,
            (true, false) => 10,
            (false, _) => 120,
        };
    }

    pub fn effort(&self, spent: i64, graph: &MapGraph) -> Effort {
        if graph.forecast.cells_without_loop >= CELLS_OF_A_TREE {
            Effort::IN_A_TREE
        } else if graph.costs.is_cluttered {
            let small_room_bonus = if graph.costs.is_large { 0 } else { self.small_room_bonus };
            if spent < self.earned + small_room_bonus { Effort::IN_CLUTTER } else { Effort::OVER_BUDGET }
        } else if graph.lattice == Lattice::Triangle {
            Effort::ON_OPEN_TRIANGLES
        } else {
            Effort::IN_THE_OPEN
        }
    }
}
