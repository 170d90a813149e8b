//! The places that a room can be shown as.

use serde::{Deserialize, Serialize};

use crate::grid::Lattice;

/// The message `scenery-<id>` is its name.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Scenery {
    Flat,
    Garden,
    Castle,
    Cave,
}

#[cfg_attr(not(feature = "app"), allow(dead_code, reason = "only the window shows sceneries"))]
impl Scenery {
    pub const ALL: [Self; 4] = [Self::Flat, Self::Garden, Self::Castle, Self::Cave];

    pub const fn id(self) -> &'static str {
        ["flat", "garden", "castle", "cave"][self as usize]
    }

    /// For a level that names none.
    pub const fn usual_on(lattice: Lattice) -> Self {
        match lattice {
            Lattice::Square => Self::Flat,
            Lattice::Hex => Self::Garden,
            Lattice::Triangle => Self::Cave,
            Lattice::Cube => Self::Castle,
        }
    }
}
