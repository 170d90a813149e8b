//! What the app and its Python worker tell each other, as lines of JSON. Both come from one build, so the format may
//! change freely.

use std::time::Duration;

use serde::{Deserialize, Serialize};

use crate::adversaries::AdversaryKind;
use crate::explore::SensorReading;
use crate::grid::{Battery, Cell, Dir, Lattice, Room};

#[derive(Serialize, Deserialize)]
pub enum Request {
    /// One tour in each place, until one fails. A trial reports only directions, and limits the time of a whole tour.
    Walk { source: String, places: Vec<ScriptRoom>, patience: Duration, is_trial: bool },
    /// For [`ScriptRoom::Told`]: what the sensor says at the start, and after each move.
    Sensed(SensorReading),
}

/// Where a script walks. The worker gets the whole room if it is known, since a message for each move would be slow,
/// and in a browser would take a frame. The script still learns only what the sensor says.
#[derive(Clone, Serialize, Deserialize)]
pub enum ScriptRoom {
    Room {
        opening: StartPose,
        size: [usize; 3],
        cells: String,
        battery: Option<Battery>,
    },
    Adversary {
        kind: AdversaryKind,
        size: usize,
        battery: Option<Battery>,
    },
    /// A room that is being built as the robot walks, so the app sends each reading.
    Told(StartPose),
}

#[derive(Clone, Copy, Serialize, Deserialize)]
pub struct StartPose(pub Lattice, pub [i32; 3], pub Dir);

impl From<(Lattice, Cell, Dir)> for StartPose {
    fn from((lattice, Cell { x, y, z }, heading): (Lattice, Cell, Dir)) -> Self {
        Self(lattice, [x, y, z], heading)
    }
}

impl ScriptRoom {
    pub fn room(room: &Room) -> Self {
        let cells = room.grid().all_cells().map(|cell| if room.is_free(cell) { '.' } else { '#' }).collect();
        let opening = (room.lattice(), room.start(), room.heading()).into();
        Self::Room { opening, size: room.size(), cells, battery: room.capacity() }
    }
}

#[derive(Serialize, Deserialize)]
pub enum Reply {
    /// Python is loaded.
    Ready,
    /// In a trial, only the directions are filled in.
    Steps(Vec<Step>),
    /// A tour has ended. One that seems endless has no fault: the app's own stepper will say so.
    End { last_words: ScriptOutput, fault: Option<ScriptFault> },
}

#[derive(Serialize, Deserialize)]
pub struct Step(pub Dir, #[serde(default, skip_serializing_if = "Option::is_none")] pub Option<Details>);

#[derive(Default, Serialize, Deserialize)]
#[serde(default)]
pub struct Details {
    pub line: u32,
    #[serde(skip_serializing_if = "String::is_empty")]
    pub said: String,
    #[serde(skip_serializing_if = "ScriptOutput::is_empty")]
    pub output: ScriptOutput,
}

/// What a script has put out since its last move.
#[derive(Default, Serialize, Deserialize)]
pub struct ScriptOutput {
    pub printed: String,
    /// The cells are in the robot's coordinates.
    pub marks: Vec<([i32; 3], CellMark)>,
}

impl ScriptOutput {
    pub fn is_empty(&self) -> bool {
        self.printed.is_empty() && self.marks.is_empty()
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum CellMark {
    /// An index into [`COLOURS`](super::COLOURS), or `None` to remove the colour.
    Paint(Option<usize>),
    Label(String),
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum ScriptFault {
    /// The script has run to its end.
    Finished,
    /// A trial has taken more than this many seconds.
    SlowTour(f64),
    Raised {
        line: Option<u32>,
        exception: String,
        message: String,
    },
    /// The script may be right, but needs something that the built-in Python lacks.
    Lacking {
        line: Option<u32>,
        gap: Gap,
    },
}

/// Something that CPython has and the built-in Python has not. Those with a name have a way round.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum Gap {
    Yield,
    Match,
    Delete,
    Bases,
    OwnException,
    ImportAll,
    MoveInCallback,
    /// As it is written in Python.
    Other(String),
    /// With Monty's message.
    Unnamed(String),
}

/// The messages of the exceptions that the host raises.
pub const NO_OUTSIDE: &str = "a script has no files, network, clock or environment";
pub const TOO_MUCH_OUTPUT: &str = "too much output";

pub fn to_line(message: &impl Serialize) -> String {
    serde_json::to_string(message).expect("plain data can be written as JSON") + "\n"
}
