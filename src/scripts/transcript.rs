//! What a script did beside moving: the line of each move, what it printed, and what it marked.

use std::collections::BTreeMap;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use super::protocol::{CellMark, ScriptOutput};
use crate::grid::Cell;

/// Moves count from 1. What a script puts out belongs to its next move, even if it never makes that.
#[derive(Default)]
pub struct Transcript {
    lines: Vec<u32>,
    printed: String,
    /// How much was printed before each move.
    printed_before: Vec<usize>,
    /// For each of the robot's cells: its colours and its labels, each from some move on.
    paints: BTreeMap<Cell, Vec<(usize, Option<usize>)>>,
    labels: BTreeMap<Cell, Vec<(usize, String)>>,
    /// Where the script has stopped with an error.
    pub failed_line: Option<u32>,
    pub is_python_loaded: bool,
}

impl Transcript {
    pub(super) fn add_output(&mut self, output: ScriptOutput) {
        let next_move = self.lines.len() + 1;
        self.printed += &output.printed;
        for ([x, y, z], mark) in output.marks {
            match mark {
                CellMark::Paint(colour) => self.paints.entry(Cell { x, y, z }).or_default().push((next_move, colour)),
                CellMark::Label(text) => self.labels.entry(Cell { x, y, z }).or_default().push((next_move, text)),
            }
        }
    }

    /// Pads to `moves` entries with the escort's moves, which no line of the script made.
    pub(super) fn add_escort_moves(&mut self, moves: usize) {
        self.lines.resize(moves, 0);
        self.printed_before.resize(moves, self.printed.len());
    }

    pub(super) fn add_move(&mut self, line: u32) {
        self.lines.push(line);
        self.printed_before.push(self.printed.len());
    }

    /// The line that made a move.
    pub fn line_of(&self, number: usize) -> Option<u32> {
        self.lines.get(number.checked_sub(1)?).copied().filter(|&line| line > 0)
    }

    /// All that was printed up to a move.
    pub fn printed_by(&self, number: usize) -> &str {
        let Some(index) = number.checked_sub(1) else { return "" };
        self.printed_before.get(index).map_or(self.printed.as_str(), |&end| &self.printed[..end])
    }

    /// The cells that have a colour at a move, each with its index in [`COLOURS`](super::COLOURS).
    pub fn paints_at(&self, number: usize) -> impl Iterator<Item = (Cell, usize)> {
        latest(&self.paints, number).filter_map(|(cell, &colour)| Some((cell, colour?)))
    }

    pub fn labels_at(&self, number: usize) -> impl Iterator<Item = (Cell, &str)> {
        latest(&self.labels, number).map(|(cell, text)| (cell, text.as_str())).filter(|(_, text)| !text.is_empty())
    }
}

fn latest<T>(histories: &BTreeMap<Cell, Vec<(usize, T)>>, number: usize) -> impl Iterator<Item = (Cell, &T)> {
    histories.iter().filter_map(move |(&cell, history)| {
        Some((cell, &history[..history.partition_point(|(since, _)| *since <= number)].last()?.1))
    })
}

/// Shared, so that the app can read it during and after the walk that writes it.
#[derive(Clone, Default)]
pub struct SharedTranscript(Arc<Mutex<Transcript>>);

impl SharedTranscript {
    pub fn lock(&self) -> MutexGuard<'_, Transcript> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}
