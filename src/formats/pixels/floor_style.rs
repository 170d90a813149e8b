//! Works out which shades of a picture are floor, and finds a pale surround that is not.

use image::RgbaImage;

use super::coarsen::TARGET_CELLS;
use super::colour::Colour;
use super::palette::Palette;
use super::shades::{Histogram, Shade, Shades, USUAL_THRESHOLD};
use super::{flat_colours, ros};
use crate::formats::masks::{
    beside, complement, holds_square, largest_share, mask, open_to_rim, rim, share_of_rim, shared_sides, thick, without,
};
use crate::formats::outside::{self, Margin};
use crate::grid::Grid;
use crate::i18n::{Phrase, phrase};

/// Shades that differ by less are one to the eye, on a scale from 0 to 1.
const CONTRAST: f32 = 0.15;

pub enum FloorStyle {
    Light,
    /// A photo or a scan, with its threshold.
    GreyPaper(f32),
    /// Rooms filled with colour, with their threshold, and the blank page or transparency round them.
    Painted(f32, Grid),
    /// Nothing is light. The floor is the lighter shade, below this threshold.
    Dim(f32),
    /// Bright things or thin bright walls stand on a dark floor. With the threshold of the negative.
    Dark(f32),
    /// The pixels that are floor by how their colours lie, and the id of the note that says so.
    Outlined(Grid, &'static str),
}

fn rounded(threshold: f32) -> f32 {
    (threshold * 100.0).round() / 100.0
}

impl FloorStyle {
    pub fn of(picture: &RgbaImage, shades: &Shades) -> Self {
        // However much of a saved map is unknown, its grey is no paper.
        if ros::is_scan(shades) && shades.has(ros::FREE_GREY) {
            return Self::Light;
        }
        let histogram = Histogram::of(shades.all());
        let light = shades.pixels_with(|shade| shade.is_free(USUAL_THRESHOLD, false));
        let grey_paper = || threshold_for_grey_paper(&histogram).map(Self::GreyPaper);
        let outlined = |palette: Palette<'_>| {
            let rooms =
                flat_colours::outlined_floor(&palette).map(|floor| Self::Outlined(floor, "file-outlined-floor"));
            rooms.or_else(|| Some(Self::Outlined(flat_colours::floor_between_lines(&palette)?, "file-light-lines")))
        };
        Palette::of(picture)
            .and_then(outlined)
            .or_else(grey_paper)
            .or_else(|| painted(shades, &light))
            .or_else(|| unlit(shades, &histogram, &light))
            .or_else(|| blueprint(shades, &light))
            .unwrap_or(Self::Light)
    }

    pub fn threshold(&self) -> f32 {
        match *self {
            Self::Light | Self::Dark(_) | Self::Outlined(..) => USUAL_THRESHOLD,
            Self::GreyPaper(threshold) | Self::Painted(threshold, _) | Self::Dim(threshold) => threshold,
        }
    }

    pub fn notice(&self) -> Option<Phrase> {
        let threshold = self.threshold().to_string();
        match self {
            Self::Light => None,
            Self::GreyPaper(_) => Some(phrase!("file-grey-paper", threshold = threshold)),
            Self::Painted(..) | Self::Dim(_) => Some(phrase!("file-painted-floor", threshold = threshold)),
            Self::Dark(_) => Some(phrase!("file-dark-floor")),
            Self::Outlined(_, message) => Some(phrase!(*message)),
        }
    }
}

pub fn threshold_of_negative(shades: &Shades) -> f32 {
    threshold_for_grey_paper(&Histogram::of(shades.all()).of_negative()).unwrap_or(USUAL_THRESHOLD)
}

/// If the paper is too grey for the usual threshold, as in a photo, that threshold plus the paper's darkness.
fn threshold_for_grey_paper(histogram: &Histogram) -> Option<f32> {
    let lightest = histogram.quantile(0.02)?;
    let tenths: Vec<_> = (1..=8).map(|tenths| histogram.quantile(f64::from(tenths) / 10.0)).collect::<Option<_>>()?;
    let is_one_sheet = lightest >= 0.05 && tenths.windows(2).all(|pair| pair[1] - pair[0] <= 0.06);
    let paper = match (tenths[4], tenths[7]) {
        (median, _) if lightest >= USUAL_THRESHOLD => median,
        (_, shadow) if is_one_sheet && shadow >= 0.14 => shadow,
        _ => return None,
    };
    let threshold = rounded(paper + USUAL_THRESHOLD);
    (paper < 0.5 && histogram.quantile(0.999)? > threshold).then_some(threshold)
}

/// Detects one shape on the page whose rooms are filled with a colour lighter than its outlines.
fn painted(shades: &Shades, light: &Grid) -> Option<FloorStyle> {
    let blank = mask(light, |pixel| {
        let colour = shades.at(pixel).colour;
        light.is_free(pixel) && !colour.has_hue() || colour == Colour::Transparent
    });
    if share_of_rim(&blank) < 0.4 {
        return None;
    }
    let page = open_to_rim(&blank);
    let thing = complement(&page);
    let unpainted = blank.free_count() - page.free_count();
    if unpainted * 10 > thing.free_count() {
        return None;
    }
    let is_cut_out = page.free_cells().next().is_some_and(|pixel| shades.at(pixel).colour == Colour::Transparent);
    let darkest = Histogram::of(thing.free_cells().map(|pixel| shades.at(pixel))).quantile(0.99)?;
    // On a transparent page, the shape needs no dark outline.
    let wall = if is_cut_out { darkest.max(0.85) } else { darkest };
    let paint = mask(light, |pixel| !blank.is_free(pixel) && shades.at(pixel).is_free(wall - CONTRAST, false));
    let area = paint.free_count();
    // Grey on a white page is an obstacle, or unknown space.
    let is_coloured = || paint.free_cells().filter(|&pixel| shades.at(pixel).colour.has_hue()).count() * 2 > area;
    let is_floor = area * 4 >= thing.free_count()
        && shared_sides(&paint, &page) * 12 <= area
        && (is_cut_out && unpainted * 100 <= area || is_coloured())
        && largest_share(&thing) >= 0.85;
    let floor = Histogram::of(paint.free_cells().map(|pixel| shades.at(pixel))).quantile(0.97).filter(|_| is_floor)?;
    Some(FloorStyle::Painted(rounded((floor + 0.1).min(floor.midpoint(wall))).max(USUAL_THRESHOLD), page))
}

/// Detects a building in thin light lines on a dark page. A small picture is excluded: there they are corridors.
fn blueprint(shades: &Shades, light: &Grid) -> Option<FloorStyle> {
    let lines = light.free_count();
    let broad = shades.size[0].min(shades.size[1]) / 40;
    if lines <= TARGET_CELLS || lines * 12 > light.area() || broad < 2 || thick(light, broad).free_count() * 10 > lines
    {
        return None;
    }
    let threshold = threshold_of_negative(shades);
    outside::find(&shades.pixels_with(|shade| shade.is_free(threshold, true)), Margin::Sensed)
        .map(|_| FloorStyle::Dark(threshold))
}

/// For a picture with nothing light in it: of its two shades, the floor is the better connected one.
fn unlit(shades: &Shades, histogram: &Histogram, light: &Grid) -> Option<FloorStyle> {
    let [lightest, darkest] = [histogram.quantile(0.02)?, histogram.quantile(0.98)?];
    if light.free_count() * 1000 > light.area() || darkest - lightest < CONTRAST || lightest > 0.7 {
        return None;
    }
    let middle = rounded(lightest.midpoint(darkest));
    let lighter = shades.pixels_with(|shade| shade.is_free(middle, false));
    let dark = shades.pixels_with(|shade| shade.is_free(USUAL_THRESHOLD, true));
    let is_dark_floor =
        largest_share(&lighter) < 0.8 && dark.free_count() * 2 > dark.area() && largest_share(&dark) >= 0.8;
    Some(if is_dark_floor { FloorStyle::Dark(USUAL_THRESHOLD) } else { FloorStyle::Dim(middle) })
}

/// Unknown space: an even grey, light enough to be free, all around a white floor. Unless the picture is a laser scan,
/// walls must separate the two.
pub fn pale_surround(shades: &Shades, free: &Grid, is_scan: bool) -> Option<Grid> {
    const TOLERANCE: f32 = 0.02;
    let is_pale = |shade: &Shade| shade.darkness().is_some_and(|darkness| darkness >= 0.055);
    let on_rim = rim(free.size()).filter(|&pixel| free.is_free(pixel)).map(|pixel| shades.at(pixel));
    let grey = Histogram::of(on_rim.filter(is_pale)).quantile(0.5)?;
    let same = mask(free, |pixel| {
        let shade = shades.at(pixel);
        free.is_free(pixel)
            && !shade.colour.has_hue()
            && shade.darkness().is_some_and(|darkness| (darkness - grey).abs() <= TOLERANCE)
    });
    if share_of_rim(&same) < 0.6 {
        return unseen_in_crop(shades, free, same);
    }
    let surround = open_to_rim(&same);
    let rest = without(free, &surround);
    let white = mask(free, |pixel| rest.is_free(pixel) && shades.at(pixel).colour == Colour::White);
    let is_walled = || {
        let walls =
            white.free_cells().flat_map(beside).filter(|&pixel| !white.is_free(pixel) && !surround.is_free(pixel));
        walls.count() > shared_sides(&white, &surround) && white.free_count() * 50 >= free.area()
    };
    // A thin strip is harmless, and stays floor.
    let is_broad = surround.free_count() * 5 > free.free_count();
    (is_broad && white.free_count() * 2 > rest.free_count() && (is_scan || is_walled())).then_some(surround)
}

/// In a scan that is cropped to its floor, the unknown grey reaches the rim only here and there, and fills courts too.
/// Unlike a rug it lies behind walls, and unlike a tinted room it shares the rim with the white floor.
fn unseen_in_crop(shades: &Shades, free: &Grid, grey: Grid) -> Option<Grid> {
    let white = mask(free, |pixel| free.is_free(pixel) && shades.at(pixel).colour == Colour::White);
    let is_unseen = share_of_rim(&grey) >= 0.05
        && share_of_rim(&white) >= 0.05
        && grey.free_count() * 20 >= free.area()
        && (grey.free_count() + white.free_count()) * 20 >= free.free_count() * 19
        && holds_square(&grey, 3)
        && shared_sides(&grey, &complement(free)) >= 2 * shared_sides(&grey, &white);
    is_unseen.then_some(grey)
}
