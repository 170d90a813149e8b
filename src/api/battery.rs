//! Giving a room's robot a battery.

use crate::grid::{Battery, Room};
use crate::i18n::Phrase;

impl Room {
    /// The same room for a robot that can take so many `steps` on a charge, and recharges at the start. A tour then
    /// visits just the cells that it can get to and back from.
    ///
    /// ```
    /// use gridrover::{Lattice, Room, explore, strategy};
    ///
    /// let room = Room::from_text("...>..", Lattice::Square)?.with_battery(4)?;
    /// let tour = explore(&room, &mut *strategy("dfs", Lattice::Square)?)?;
    /// assert_eq!((tour.steps(), tour.trips(&room), room.out_of_reach()), (8, 2, 1));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// `steps` is below 2 or above a billion.
    pub fn with_battery(self, steps: usize) -> Result<Self, Phrase> {
        Ok(self.powered_by(Some(Battery::try_from(i64::try_from(steps).unwrap_or(i64::MAX))?)))
    }
}
