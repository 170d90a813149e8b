//! What the user may say about a file.

use std::ops::RangeInclusive;

use crate::grid::{Cell, Lattice};
use crate::i18n::{Phrase, phrase};

/// How to read a file. The default leaves everything to the file, and a format ignores what it has no use for.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct ReadOptions {
    /// The shape of the cells, in place of the file's own. A file that names none has squares.
    pub lattice: Option<Lattice>,
    /// The robot's first cell, in place of the file's own. It may lie in what would be left out as a margin.
    pub start: Option<Cell>,
    /// Pictures and ROS maps: pixels to a cell's side, at least 1. Otherwise it is chosen to keep doors open.
    pub cell_size: Option<u32>,
    /// ROS maps: metres to a cell's side, rounded to whole pixels. It goes before `cell_size`.
    pub cell_metres: Option<f64>,
    /// Pictures and ROS maps: a pixel is free if its darkness, from 0 to 1, is below this.
    pub threshold: Option<f32>,
    /// Pictures, ROS maps, spreadsheets and text: swaps walls and floor, except for what `wall` and `floor` name.
    pub invert: bool,
    /// Letters, numbers, words or colours that are walls, whatever the file suggests.
    pub wall: Vec<String>,
    /// Letters, numbers, words or colours that are floor, whatever the file suggests.
    pub floor: Vec<String>,
    /// Text: how many letters of a row make a cell, at least 1. Otherwise the drawing tells.
    pub letters_per_cell: Option<u32>,
    /// Spreadsheets and text: `?` is a cell in doubt, unless `wall` or `floor` names it.
    pub(crate) doubts: bool,
}

impl ReadOptions {
    pub(crate) const THRESHOLDS: RangeInclusive<f32> = 0.0..=1.0;

    /// If a note says that a picture can be read in two ways: the options for the one that was not taken.
    pub(crate) fn offered_by(notice: &Phrase) -> Option<Self> {
        match notice.id() {
            "file-mostly-dark" | "file-dark-hangs-together" => Some(Self { invert: true, ..Self::default() }),
            "file-dark-floor" | "file-light-lines" => Some(Self { threshold: Some(0.5), ..Self::default() }),
            _ => None,
        }
    }

    pub(super) fn check(&self) -> Result<(), Phrase> {
        let has_no_size = [self.cell_size, self.letters_per_cell].contains(&Some(0))
            || self.cell_metres.is_some_and(|metres| !(metres.is_finite() && metres > 0.0));
        match self.threshold {
            Some(threshold) if !Self::THRESHOLDS.contains(&threshold) => {
                Err(phrase!("file-bad-threshold", threshold = threshold.to_string()))
            }
            _ if has_no_size => Err(phrase!("file-bad-cell-size")),
            _ => Ok(()),
        }
    }
}
