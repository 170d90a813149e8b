//! The puzzle of the day. The date alone decides it, so everybody gets the same one without a server.

use serde::{Deserialize, Serialize};

use crate::puzzle::PuzzleFamily::{InDoubt, Trap, WithMap};
use crate::puzzle::{PuzzleFamily, PuzzleRecipe};

/// From Monday on. Changing it would give different releases different puzzles.
const WEEK: [(PuzzleFamily, u8); 7] =
    [(WithMap, 2), (InDoubt, 2), (Trap, 2), (InDoubt, 3), (WithMap, 4), (Trap, 4), (InDoubt, 4)];
/// Far from the numbers of the puzzles that a player is given one after another.
const FIRST_SEED: u32 = 1_000_000;
/// More would not fit into a line.
const MOST_TRIES: usize = 20;

/// A date, as the days since Thursday, 1 January 1970.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(transparent)]
pub struct Day(pub u32);

impl Day {
    pub fn recipe(self) -> PuzzleRecipe {
        let (family, grade) = WEEK[(self.0 as usize % 7 + 3) % 7];
        PuzzleRecipe { family, grade, seed: FIRST_SEED.wrapping_add(self.0) }
    }

    pub fn before(self) -> Option<Self> {
        self.0.checked_sub(1).map(Self)
    }
}

/// How a day's puzzle has gone.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct DayRecord {
    /// That of its challenge.
    pub id: String,
    /// A checksum of each different try, with its stars.
    tries: Vec<(u32, u8)>,
}

impl DayRecord {
    pub fn stars(&self) -> u8 {
        self.tries.iter().map(|&(_, stars)| stars).max().unwrap_or(0)
    }

    /// Any tour earns one star, so it takes two.
    pub fn is_solved(&self) -> bool {
        self.stars() >= 2
    }

    /// The same try counts once, however often it is put on stage. Nothing counts after three stars.
    pub fn add_try(&mut self, checksum: u32, stars: u8) {
        let is_wanted = self.tries.len() < MOST_TRIES || stars > self.stars();
        if is_wanted && self.stars() < 3 && !self.tries.contains(&(checksum, stars)) {
            self.tries.push((checksum, stars));
        }
    }

    pub(super) fn merge(&mut self, other: Self) {
        if self.id.is_empty() {
            self.id = other.id;
        }
        other.tries.into_iter().for_each(|(checksum, stars)| self.add_try(checksum, stars));
    }

    /// One sign for each try, which gives no move away. They differ in shape as well as in colour.
    pub fn signs(&self) -> String {
        self.tries.iter().map(|&(_, stars)| ['🔸', '🔸', '🟦', '⭐'][usize::from(stars.min(3))]).collect()
    }
}
