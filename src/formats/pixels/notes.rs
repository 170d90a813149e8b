//! What the user is told about how a picture was read.

use super::colour::Colour;
use super::{Cutoff, ImageKind, Pixels, ros};
use crate::formats::masks::{largest_share, mask};
use crate::formats::{Legend, Meaning, ReadOptions};
use crate::grid::Grid;
use crate::i18n::{Phrase, phrase};

impl Pixels {
    /// Suggests inverting if the picture is mostly dark, or if its dark part is better connected than its floor.
    pub(super) fn inversion_hint(&self, floor: &Grid, outside: Option<&Grid>, cut: Cutoff) -> Option<Phrase> {
        let threshold = cut.threshold.to_string();
        let black = self.shades.all().filter(|shade| shade.darkness().is_some_and(|darkness| darkness > 0.6)).count();
        if black * 3 >= self.shades.size.iter().product::<usize>() * 2 {
            return Some(phrase!("file-mostly-dark", threshold = threshold));
        }
        let dark = mask(floor, |cell| !floor.is_free(cell) && !outside.is_some_and(|outside| outside.is_free(cell)));
        let is_as_much = (floor.free_count() / 2..=floor.free_count() * 2).contains(&dark.free_count());
        (is_as_much && largest_share(floor) < 0.7 && largest_share(&dark) > 0.95)
            .then(|| phrase!("file-dark-hangs-together", threshold = threshold))
    }

    pub(super) fn notices(&self, cut: Cutoff, options: &ReadOptions, legend: &Legend) -> Vec<Phrase> {
        let mut notices = self.notices.clone();
        notices.extend(legend.unused_names(options));
        if let (ImageKind::Ros(settings), false) = (&self.kind, options.invert) {
            let threshold = options.threshold.unwrap_or(settings.threshold);
            notices.extend(ros::note_on_unknown(&self.shades, threshold, self.blocks_unknown(options)));
        }
        let Some(analysis) = self.analysis(options) else { return notices };
        if options.threshold.is_none() {
            notices.extend(analysis.style.notice());
        }

        if !analysis.door_swings.is_empty() {
            notices.push(phrase!("file-door-swings", count = analysis.door_swings.len()));
        }
        // A coloured area could be furniture or floor, so tell the user how it was read.
        let is_coloured = |name: &str| Colour::named(name).is_some_and(Colour::has_hue);
        let has_coloured_wall = legend.0.iter().any(|(name, meaning)| *meaning == Meaning::Wall && is_coloured(name));
        let told = legend.phrase().filter(|_| {
            let goes_by_darkness = !options.names_symbols() && !cut.is_light_wall && self.outlined(options).is_none();
            !analysis.marks.colours.is_empty() || has_coloured_wall && goes_by_darkness
        });
        notices.extend(told.map(|legend| phrase!("file-legend-guessed", legend = legend)));
        notices
    }

    pub(super) fn cell_size_notice(&self, pixels: u32) -> Phrase {
        match self.metres_per_pixel().map(|metres| (metres * f64::from(pixels) * 1000.0).round()) {
            Some(millimetres) => phrase!("file-cell-size-ros", pixels = pixels, millimetres = millimetres.to_string()),
            None => phrase!("file-cell-size", pixels = pixels),
        }
    }
}
