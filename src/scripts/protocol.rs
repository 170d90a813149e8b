//! What the app and its Python worker tell each other, as lines of JSON. Both are of one build, so none of this is a
//! promise.

use std::time::Duration;

use serde::{Deserialize, Serialize};

use crate::adversaries::Kind;
use crate::explore::Reading;
use crate::grid::{Battery, Cell, Dir, Lattice, Room};

#[derive(Serialize, Deserialize)]
pub enum Request {
    /// One tour in each place, until one fails. A trial has no details, and a limit on the time of a whole tour.
    Walk { source: String, places: Vec<Place>, patience: Duration, is_trial: bool },
    /// In a place that is [told](Place::Told): what the sensor says at the start, and after each move.
    Sensed(Reading),
}

/// Where a script walks. The worker is given a room that is known, since a message for each move would be slow, and
/// in a browser would take a frame. The script still learns only what the sensor says.
#[derive(Clone, Serialize, Deserialize)]
pub enum Place {
    Room {
        opening: Opening,
        size: [usize; 3],
        cells: String,
        battery: Option<Battery>,
    },
    Adversary {
        kind: Kind,
        size: usize,
        battery: Option<Battery>,
    },
    /// A room that is being built as the robot walks.
    Told(Opening),
}

#[derive(Clone, Copy, Serialize, Deserialize)]
pub struct Opening(pub Lattice, pub [i32; 3], pub Dir);

impl From<(Lattice, Cell, Dir)> for Opening {
    fn from((lattice, Cell { x, y, z }, heading): (Lattice, Cell, Dir)) -> Self {
        Self(lattice, [x, y, z], heading)
    }
}

impl Place {
    pub fn room(room: &Room) -> Self {
        let cells = room.grid().all_cells().map(|cell| if room.is_free(cell) { '.' } else { '#' }).collect();
        Self::Room {
            opening: (room.lattice(), room.start(), room.heading()).into(),
            size: room.size(),
            cells,
            battery: room.capacity(),
        }
    }
}

#[derive(Serialize, Deserialize)]
pub enum Reply {
    /// Python is loaded.
    Ready,
    /// In a trial, only the directions are filled in.
    Steps(Vec<Step>),
    /// A tour has ended. One that seems endless has no fault: the app's own stepper will say so.
    End { last_words: Output, fault: Option<Fault> },
}

#[derive(Serialize, Deserialize)]
pub struct Step(pub Dir, #[serde(default, skip_serializing_if = "Option::is_none")] pub Option<Details>);

#[derive(Default, Serialize, Deserialize)]
#[serde(default)]
pub struct Details {
    pub line: u32,
    #[serde(skip_serializing_if = "String::is_empty")]
    pub said: String,
    #[serde(skip_serializing_if = "Output::is_empty")]
    pub output: Output,
}

/// What a script has put out since its last move.
#[derive(Default, Serialize, Deserialize)]
pub struct Output {
    pub printed: String,
    /// The cells are the robot's.
    pub marks: Vec<([i32; 3], Mark)>,
}

impl Output {
    pub fn is_empty(&self) -> bool {
        self.printed.is_empty() && self.marks.is_empty()
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Mark {
    /// A place in [`COLOURS`](super::COLOURS), or none to wipe it off.
    Paint(Option<usize>),
    Label(String),
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum Fault {
    /// The script has run to its end.
    Finished,
    /// A trial has taken more than so many seconds.
    SlowTour(f64),
    Raised {
        line: Option<u32>,
        exception: String,
        message: String,
    },
}

/// The messages of the exceptions that the host raises.
pub const NO_OUTSIDE: &str = "a script has no files, network, clock or environment";
pub const TOO_MUCH_OUTPUT: &str = "too much output";

pub fn to_line(message: &impl Serialize) -> String {
    serde_json::to_string(message).expect("plain data can be written as JSON") + "\n"
}
