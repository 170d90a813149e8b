//! What the user is told about how a picture was read.

use super::colour::Colour;
use super::{Cut, Origin, Pixels, ros};
use crate::formats::masks::{cohesion, mask};
use crate::formats::{Legend, Meaning, ReadOptions};
use crate::grid::Grid;
use crate::i18n::{Phrase, phrase};

impl Pixels {
    /// A note, if the dark part is most of the picture, or hangs together while as much light floor does not.
    pub(super) fn doubt_of_dark(&self, floor: &Grid, outside: Option<&Grid>) -> Option<Phrase> {
        let black = self.shades.all().filter(|shade| shade.darkness().is_some_and(|darkness| darkness > 0.6)).count();
        if black * 3 >= self.shades.size.iter().product::<usize>() * 2 {
            return Some(phrase!("file-mostly-dark"));
        }
        let dark = mask(floor, |cell| !floor.is_free(cell) && !outside.is_some_and(|outside| outside.is_free(cell)));
        let is_as_much = (floor.free_count() / 2..=floor.free_count() * 2).contains(&dark.free_count());
        (is_as_much && cohesion(floor) < 0.7 && cohesion(&dark) > 0.95).then(|| phrase!("file-dark-hangs-together"))
    }

    pub(super) fn notices(&self, cut: Cut, options: &ReadOptions, legend: &Legend) -> Vec<Phrase> {
        let mut notices = self.notices.clone();
        notices.extend(legend.unused_names(options));
        if let (Origin::Ros(settings), false) = (&self.origin, options.invert) {
            notices.extend(ros::unknown_is_free(&self.shades, options.threshold.unwrap_or(settings.threshold)));
        }
        let Some(drawing) = self.drawing(options) else { return notices };
        if options.threshold.is_none() {
            notices.extend(drawing.ground.notice());
        }

        if !drawing.door_swings.is_empty() {
            notices.push(phrase!("file-door-swings", count = drawing.door_swings.len()));
        }
        // A colour may be furniture as well as a floor or a line on it.
        let is_coloured = |name: &str| Colour::named(name).is_some_and(Colour::has_hue);
        let has_coloured_wall = legend.0.iter().any(|(name, meaning)| *meaning == Meaning::Wall && is_coloured(name));
        let told = legend.phrase().filter(|_| {
            let goes_by_darkness = !options.names_symbols() && !cut.is_light_wall && self.outlined(options).is_none();
            !drawing.marks.colours.is_empty() || has_coloured_wall && goes_by_darkness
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
