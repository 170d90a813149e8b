//! The way between two stops that follow each other on the plan.

/// The cost of one wasted step.
pub const STEP_COST: i32 = 64;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Leg {
    /// The cost of the cheapest way, which may cross unknown cells.
    pub cost: i32,
    /// The planned steps: the length of some way over known free cells, not always the shortest.
    pub steps: i32,
}

impl Leg {
    /// Stands for a leg without a known way.
    pub const IMPOSSIBLE: Self = Self { cost: i32::MAX, steps: i32::MAX };

    /// The cost of a leg stops growing here, so that sums of costs cannot overflow.
    const MOST_STEPS_COUNTED: i32 = 1 << 18;

    /// A leg over known free cells only.
    #[inline]
    pub fn known(steps: i32) -> Self {
        Self { cost: (steps - 1).clamp(0, Self::MOST_STEPS_COUNTED) * STEP_COST, steps }
    }

    pub fn is_optimistic(self) -> bool {
        self.cost < Self::known(self.steps).cost
    }

    /// This leg and then `other`, without stopping between them.
    #[inline]
    pub fn then(self, other: Self) -> Self {
        let known = Self::known(self.steps + other.steps);
        Self { cost: known.cost.min(self.cost + STEP_COST + other.cost), ..known }
    }
}
