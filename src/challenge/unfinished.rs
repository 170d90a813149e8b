//! Games that were left before their end, so that each can go on in a later window.

use serde::{Deserialize, Serialize};

use super::WrittenRoom;
use crate::grid::Battery;

#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct UnfinishedGame {
    /// How often the player had set off before. It says how the room is turned, and whether a crown is to be had.
    pub attempt: u32,
    pub helps: u32,
    /// The adversary's answers depend on it.
    pub tricks_met: u8,
    pub moves: String,
    /// A trap's blocks, or the cells that a builder has changed, as x, y and z.
    pub rebuilt: Vec<[i32; 3]>,
}

/// The state of one challenge's game. Of two windows' states, the greater is the one that has gone on further.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(super) struct GameRecord {
    /// That of the latest game, also once it is over.
    pub attempt: u32,
    /// Counts the changes.
    pub revision: u64,
    /// `None` once it is over. The record stays, so that a merge with an older state does not bring the game back.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub game: Option<UnfinishedGame>,
}

/// The room that was played last. An id is not enough to find it again, since that may be a hash.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case", deny_unknown_fields)]
pub enum LatestRoom {
    Endless {
        seed: u32,
        number: u32,
    },
    Level {
        room: WrittenRoom,
        battery: Option<Battery>,
        #[serde(default, skip_serializing_if = "String::is_empty")]
        tip: String,
        /// Whether somebody has sent it to be played, so that it is a secret.
        #[serde(default)]
        is_sent: bool,
    },
}
