//! What there is to achieve, and how an attempt is judged.

use serde::{Deserialize, Serialize};

use super::Yardsticks;
use crate::grid::Lattice;
use crate::i18n::{Phrase, phrase};
use crate::strategies::{self, DFS, StrategyInfo};

/// This many hints and undos cost no star.
pub const FREE_HELPS: u32 = 3;

/// With several rooms, a goal is about the steps in all of them together.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case", deny_unknown_fields)]
pub enum Goal {
    /// Visit every cell and come home.
    #[default]
    Finish,
    /// The same, and fewer steps earn more [`Stars`].
    Stars,
    /// Take at most this share of a strategy's steps.
    Share { percent: u16, of: &'static StrategyInfo },
    /// Take fewer steps than a strategy.
    Beat(&'static StrategyInfo),
    /// Enter no cell twice.
    NoWaste,
}

/// Complete tours of all of a challenge's rooms.
#[derive(Clone, Copy, Debug)]
pub struct Attempt {
    pub steps: usize,
    /// How many hints and undos were used.
    pub helps: u32,
    /// Whether the player had never set off in the room before.
    pub is_first_sight: bool,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Score {
    pub steps: usize,
    /// The most steps that reach the goal; `usize::MAX` if any tour does.
    pub allowed: usize,
    /// Only for [`Goal::Stars`].
    pub stars: Option<Stars>,
}

impl Score {
    pub fn is_solved(&self) -> bool {
        self.steps <= self.allowed
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Stars {
    /// From 1 to 3.
    pub count: u8,
    pub par: Par,
    /// Three stars at first sight.
    pub is_crowned: bool,
    /// Whether hints and undos have cost the third star.
    pub help_cost_a_star: bool,
    pub yardstick: Yardstick,
}

/// The tour that a player must match for three stars.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Yardstick {
    Strategy(&'static StrategyInfo),
    ShortestKnown,
}

/// The most steps for three stars and for two. Any complete tour earns one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Par {
    pub three: usize,
    pub two: usize,
}

impl Par {
    /// The limit for two stars lies a third of the way from that for three to the steps of DFS. It is at least two
    /// steps higher, which is one wrong step and the step back.
    pub fn new(three: usize, by_dfs: usize) -> Self {
        Self { three, two: three + (by_dfs.saturating_sub(three) / 3).max(2) }
    }

    pub fn stars(self, steps: usize) -> u8 {
        1 + u8::from(steps <= self.two) + u8::from(steps <= self.three)
    }
}

impl Goal {
    /// Refuses a goal whose strategy would give no steps to compare with.
    pub fn check(self, lattice: Lattice) -> Result<(), Phrase> {
        let (Self::Share { of: strategy, .. } | Self::Beat(strategy)) = self else { return Ok(()) };
        if !strategies::planners().any(|planner| planner == strategy) {
            return Err(phrase!("pack-no-yardstick", id = strategy.id));
        }
        strategy.check_lattice(lattice)
    }

    /// What it asks of a program.
    pub fn name(self) -> Phrase {
        match self {
            Self::Finish | Self::Stars => phrase!("task-goal.finish"),
            Self::Share { percent, of } => phrase!("task-goal.share", percent = u32::from(percent), name = of.name()),
            Self::Beat(strategy) => phrase!("task-goal.beat", name = strategy.name()),
            Self::NoWaste => phrase!("task-goal.no-waste"),
        }
    }

    pub fn judge(self, attempt: Attempt, yardsticks: &Yardsticks) -> Score {
        let steps_of = |strategy| yardsticks.steps_of(strategy).unwrap_or(0);
        let allowed = match self {
            Self::Finish | Self::Stars => usize::MAX,
            Self::Share { percent, of } => steps_of(of).saturating_mul(percent.into()) / 100,
            Self::Beat(strategy) => steps_of(strategy).saturating_sub(1),
            Self::NoWaste => yardsticks.cells,
        };
        Score { steps: attempt.steps, allowed, stars: (self == Self::Stars).then(|| stars(attempt, yardsticks)) }
    }
}

/// At first sight, a player is compared with the best strategy, which sees as little as they do. After that they know
/// the room, so the shortest known tour counts too.
fn stars(attempt: Attempt, yardsticks: &Yardsticks) -> Stars {
    let shortest = yardsticks.shortest_known.filter(|_| !attempt.is_first_sight);
    let (yardstick, three) = match (yardsticks.strategies.first(), shortest) {
        (Some(&(best, steps)), _) if shortest.is_none_or(|shortest| steps < shortest) => {
            (Yardstick::Strategy(best), steps)
        }
        _ => (Yardstick::ShortestKnown, shortest.unwrap_or(attempt.steps)),
    };
    let par = Par::new(three, yardsticks.steps_of(&DFS).unwrap_or(three));
    let help_cost_a_star = par.stars(attempt.steps) == 3 && attempt.helps > FREE_HELPS;
    let count = par.stars(attempt.steps) - u8::from(help_cost_a_star);
    Stars { count, par, is_crowned: attempt.is_first_sight && count == 3, help_cost_a_star, yardstick }
}
