//! The list of formats, and what each of them can hold.

use super::pixels::codec;
use super::{Level, level_to_ron, moving_ai, symbols};
use crate::grid::{Dir, Lattice};
use crate::i18n::{Phrase, excerpt, phrase};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Format {
    Ron,
    Text,
    MovingAi,
    /// Written as PNG.
    Picture,
    Csv,
    /// Only read.
    Ros,
}

impl Format {
    /// The extensions that can be written, each with its format.
    pub const WRITABLE: [(&'static str, Self); 5] =
        [("ron", Self::Ron), ("txt", Self::Text), ("map", Self::MovingAi), ("png", Self::Picture), ("csv", Self::Csv)];

    /// The format to write for an extension, given without its dot.
    pub fn for_extension(extension: &str) -> Result<Self, Phrase> {
        let found = Self::WRITABLE.iter().find(|(known, _)| known.eq_ignore_ascii_case(extension));
        found.map(|&(_, format)| format).ok_or_else(|| {
            let known = Self::WRITABLE.map(|(known, _)| format!(".{known}")).join(", ");
            phrase!("file-unknown-extension", extension = excerpt(extension), known = known)
        })
    }

    /// What would be different in the plan after writing `level` in this format and reading it again.
    pub fn losses(self, level: &Level) -> Vec<Phrase> {
        let plan = &level.plan;
        let battery = plan.battery.filter(|_| self != Self::Ron);
        let mut losses = Vec::from_iter(battery.map(|battery| phrase!("file-loses-battery", steps = battery.steps())));
        let keeps_puzzle = self == Self::Ron || !plan.doubts.is_empty() && matches!(self, Self::Text | Self::Csv);
        losses.extend(level.puzzle.filter(|_| !keeps_puzzle).map(|_| phrase!("file-loses-puzzle")));
        if matches!(self, Self::Ron | Self::Picture) {
            return losses;
        }
        // A reader takes the default for a file that names no lattice.
        if plan.grid.lattice() != Lattice::default() {
            losses.push(phrase!("file-loses-lattice", lattice = plan.grid.lattice().name()));
        }
        let marks_start = self != Self::MovingAi && plan.start.is_some();
        if let Some(start) = plan.start.filter(|_| !marks_start) {
            losses.push(phrase!("file-loses-start", cell = start));
        }
        let has_arrow = |heading: Dir| marks_start && super::rows::has_arrow(heading);
        if let Some(heading) = plan.heading.filter(|&heading| !has_arrow(heading)) {
            losses.push(phrase!("file-loses-heading", heading = heading));
        }
        losses
    }
}

/// The bytes of a file. Only RON holds all of a level: see [`Format::losses`].
pub fn write_level(level: &Level, format: Format) -> Result<Vec<u8>, Phrase> {
    let floors = level.plan.grid.size()[2];
    match format {
        Format::Ron => Ok(level_to_ron(level).into_bytes()),
        Format::Text => Ok((level.plan.rows().join("\n") + "\n").into_bytes()),
        _ if floors > 1 => Err(phrase!("file-holds-one-floor", floors = floors)),
        Format::MovingAi => Ok(moving_ai::write(&level.plan.grid).into_bytes()),
        Format::Picture => codec::write(&level.plan),
        Format::Csv => Ok(symbols::sheet::write(&level.plan).into_bytes()),
        Format::Ros => Err(phrase!("file-read-only-format")),
    }
}
