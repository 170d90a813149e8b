//! What is at stake in an endless run: a stock of spare steps, from which each room takes what the player wastes.

use super::{Challenge, FREE_HELPS, Progress};

const FIRST_STOCK: i32 = 10;
const MOST_IN_STOCK: i32 = 20;
/// For a room without waste.
const REWARD: i32 = 2;
/// A player who starts again has seen part of the room for nothing.
const COST_OF_A_RESTART: usize = 4;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct EndlessRun {
    /// How many rooms the stock has lasted for.
    pub rooms: u32,
    /// Negative once the run is over.
    pub spare_steps: i32,
}

impl EndlessRun {
    /// A room from a release that had no stock costs nothing, and earns nothing.
    pub fn of(progress: &Progress, seed: u32) -> Self {
        let mut run = Self { rooms: 0, spare_steps: FIRST_STOCK };
        loop {
            let id = Challenge::endless_id(seed, run.rooms + 1);
            if progress.best(&id).is_none() {
                return run;
            }
            run.spare_steps = run.spare_steps.saturating_sub(progress.cost(&id).unwrap_or(0)).min(MOST_IN_STOCK);
            if run.is_over() {
                return run;
            }
            run.rooms += 1;
        }
    }

    pub fn is_over(self) -> bool {
        self.spare_steps < 0
    }

    /// What the first finished tour of a room takes from the stock. It is negative for a good one. `goal` is the most
    /// steps for three stars.
    pub fn cost(steps: usize, goal: usize, helps: u32, restarts: u32) -> i32 {
        let spent = steps + helps.saturating_sub(FREE_HELPS) as usize + COST_OF_A_RESTART * restarts.min(100) as usize;
        let waste = spent as i32 - goal as i32;
        if waste > 0 { waste } else { waste - REWARD }
    }
}
