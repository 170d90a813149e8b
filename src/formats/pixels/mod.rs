//! Pictures and ROS maps. They are analysed once, and can then be read with any options.

mod coarsen;
pub mod codec;
mod colour;
mod door_swings;
mod flat_colours;
mod floor_style;
mod grid_lines;
mod markings;
mod notes;
mod palette;
pub mod ros;
mod shades;
mod track;

pub use coarsen::coarsen;
use codec::PngTag;
pub use colour::Colour;
use floor_style::FloorStyle;
use image::RgbaImage;
use markings::Markings;
use palette::Palette;
pub use shades::USUAL_THRESHOLD;
use shades::{Shade, Shades};

use super::legend::{Legend, Meaning};
use super::masks::{mask, without};
use super::outside::{self, Margin};
use super::rows::Role;
use super::{Fault, Format, ParsedPlan, ReadOptions};
use crate::grid::{Cell, Grid, Plan};
use crate::i18n::{Phrase, phrase};

/// What the analysis has found in a picture that Gridrover did not write.
struct Analysis {
    style: FloorStyle,
    marks: Markings,
    door_swings: Vec<Vec<Cell>>,
    /// The side of the squares, if there were lines between them.
    square: Option<u32>,
}

enum ImageKind {
    Drawn(Analysis),
    /// Written by Gridrover, so nothing is guessed.
    Own(PngTag),
    Ros(ros::RosSettings),
}

/// Where walls end and floor begins.
#[derive(Clone, Copy)]
struct Cutoff {
    threshold: f32,
    is_light_wall: bool,
}

pub struct Pixels {
    picture: RgbaImage,
    shades: Shades,
    kind: ImageKind,
    /// What the user should know whatever the options.
    notices: Vec<Phrase>,
}

impl Pixels {
    pub fn of_picture(bytes: &[u8]) -> Result<Option<Self>, Fault> {
        let Some(mut picture) = codec::read(bytes)? else { return Ok(None) };
        let mut shades = Shades::of_drawing(&picture);
        if let Some(tag) = PngTag::of(bytes, &picture)? {
            return Ok(Some(Self { picture, shades, kind: ImageKind::Own(tag), notices: Vec::new() }));
        }
        let mut square = None;
        if let Some((plain, side)) = grid_lines::without_lines(&picture, &shades) {
            shades = Shades::of_drawing(&plain);
            picture = plain;
            square = Some(side);
        }
        let style = FloorStyle::of(&picture, &shades);
        let free = match &style {
            FloorStyle::Outlined(floor, _) => floor.clone(),
            _ => shades.pixels_with(|shade| shade.is_free(style.threshold(), false)),
        };
        // A dungeon in two greys may pass for grey paper, but a photo of paper has more shades.
        let has_few_colours = || Palette::of(&picture).is_some_and(|palette| palette.colours.len() <= 3);
        let marks = match style {
            FloorStyle::GreyPaper(_) if has_few_colours() => Markings::of(&shades, &free).or_lone_dot(&shades),
            FloorStyle::Light | FloorStyle::GreyPaper(_) => Markings::of(&shades, &free),
            FloorStyle::Dim(_) => Markings::default().or_lone_dot(&shades),
            _ => Markings::default(),
        };
        // The ragged edges of a scan curve too.
        let door_swings = if ros::is_scan(&shades) { Vec::new() } else { door_swings::find(&free) };
        let analysis = Analysis { style, marks, door_swings, square };
        let notices = Vec::from_iter(square.map(|side| phrase!("file-grid-lines", pixels = side)));
        Ok(Some(Self { picture, shades, kind: ImageKind::Drawn(analysis), notices }))
    }

    pub fn picture(&self) -> &RgbaImage {
        &self.picture
    }

    pub fn metres_per_pixel(&self) -> Option<f64> {
        if let ImageKind::Ros(settings) = &self.kind { Some(settings.metres_per_pixel) } else { None }
    }

    pub fn default_threshold(&self) -> f32 {
        match &self.kind {
            ImageKind::Drawn(analysis) => analysis.style.threshold(),
            ImageKind::Own(_) => USUAL_THRESHOLD,
            ImageKind::Ros(settings) => settings.threshold,
        }
    }

    /// `None` with `invert`, since the analysis was of the picture as it is.
    fn analysis(&self, options: &ReadOptions) -> Option<&Analysis> {
        if let ImageKind::Drawn(analysis) = &self.kind { (!options.invert).then_some(analysis) } else { None }
    }

    fn cut(&self, options: &ReadOptions) -> Cutoff {
        let style = if let ImageKind::Drawn(analysis) = &self.kind { Some(&analysis.style) } else { None };
        let (threshold, is_light_wall) = match (options.threshold, style) {
            (Some(threshold), _) => (threshold, options.invert),
            (None, Some(FloorStyle::Dark(threshold))) => (*threshold, true),
            (None, Some(_)) if options.invert => (floor_style::threshold_of_negative(&self.shades), true),
            (None, _) => (self.default_threshold(), options.invert),
        };
        Cutoff { threshold, is_light_wall }
    }

    /// The floor, where it was found by colours and the user has asked for nothing else.
    fn outlined(&self, options: &ReadOptions) -> Option<&Grid> {
        let analysis = self.analysis(options).filter(|_| options.threshold.is_none())?;
        if let FloorStyle::Outlined(floor, _) = &analysis.style { Some(floor) } else { None }
    }

    /// Whether the grey that map savers write for unknown space is blocked, whatever the map's own threshold.
    fn blocks_unknown(&self, options: &ReadOptions) -> bool {
        matches!(&self.kind, ImageKind::Ros(settings) if settings.has_usual_greys)
            && options.threshold.is_none()
            && !options.invert
    }

    fn free_pixels(&self, cut: Cutoff, options: &ReadOptions) -> Result<Grid, Phrase> {
        let analysis = self.analysis(options);
        let is_free = |colour: Colour| {
            let is_marked = analysis.is_some_and(|analysis| analysis.marks.colours.contains(&colour));
            Ok(options.role_of(colour.id())?.map(|role| role == Role::Floor).or(is_marked.then_some(true)))
        };
        let by_colour = Colour::ALL.into_iter().map(is_free).collect::<Result<Vec<_>, Phrase>>()?;
        let named = |shade: Shade| by_colour[shade.colour as usize];
        let blocks_unknown = self.blocks_unknown(options);
        let is_floor = |shade: Shade| {
            shade.is_free(cut.threshold, cut.is_light_wall) && !(blocks_unknown && ros::is_unknown(shade))
        };
        let mut free = match self.outlined(options) {
            Some(floor) => mask(floor, |pixel| named(self.shades.at(pixel)).unwrap_or(floor.is_free(pixel))),
            None => self.shades.pixels_with(|shade| named(shade).unwrap_or_else(|| is_floor(shade))),
        };
        if let Some(analysis) = analysis.filter(|_| !cut.is_light_wall) {
            analysis.door_swings.iter().flatten().for_each(|&pixel| free.set(pixel, true));
        }
        Ok(free)
    }

    /// Lists each colour with at least 0.1% of the pixels, as wall or floor by majority.
    fn legend(&self, free: &Grid, start: Option<Cell>, options: &ReadOptions) -> Legend {
        let mut counts = [[0; 2]; Colour::ALL.len()];
        free.all_cells()
            .for_each(|pixel| counts[self.shades.at(pixel).colour as usize][usize::from(free.is_free(pixel))] += 1);
        let start = start.map(|pixel| self.shades.at(pixel).colour);
        let marked = self.analysis(options).map_or(&[][..], |analysis| &analysis.marks.colours);
        Legend::of(Colour::ALL.into_iter().zip(counts).filter_map(|(colour, [walls, floor])| {
            let meaning = match colour {
                _ if walls > floor => Meaning::Wall,
                _ if Some(colour) == start => Meaning::Start,
                _ => Meaning::Floor,
            };
            let is_named = marked.contains(&colour) || options.role_of(colour.id()).is_ok_and(|role| role.is_some());
            (is_named || (walls + floor) * 1000 >= free.area())
                .then(|| (colour.id().to_owned(), meaning, walls + floor))
        }))
    }

    /// The free pixels round the building, and the message that says what they are.
    fn outside(&self, free: &Grid, cut: Cutoff, options: &ReadOptions) -> Option<(Grid, &'static str)> {
        let is_scan = match (&self.kind, self.analysis(options).map(|analysis| &analysis.style)) {
            (ImageKind::Own(_), _) => return None,
            (_, Some(FloorStyle::Painted(_, page))) => {
                return Some((mask(free, |pixel| free.is_free(pixel) && page.is_free(pixel)), "file-drops-outside"));
            }
            (kind, _) => matches!(kind, ImageKind::Ros(_)),
        };
        let pale = (!cut.is_light_wall).then(|| floor_style::pale_surround(&self.shades, free, is_scan)).flatten();
        let is_by_pixel = free.free_count() <= coarsen::TARGET_CELLS || options.cell_size == Some(1);
        let blank = match (is_scan, is_by_pixel) {
            (true, _) => Margin::Sensed,
            (false, true) => Margin::Cells,
            (false, false) => Margin::Paper,
        };
        pale.map(|pale| (pale, "file-drops-unknown"))
            .or_else(|| Some((track::off_track(free, is_scan)?, "file-drops-infield")))
            .or_else(|| Some((outside::find(free, blank)?, "file-drops-outside")))
    }

    /// The size that the user has asked for, in pixels.
    fn given_cell_size(&self, options: &ReadOptions) -> Result<Option<u32>, Phrase> {
        let Some(metres) = options.cell_metres else { return Ok(options.cell_size) };
        let pixel = self.metres_per_pixel().ok_or_else(|| phrase!("file-has-no-scale"))?;
        Ok(Some(((metres / pixel).round() as u32).max(1)))
    }

    pub(super) fn read(&self, options: &ReadOptions) -> Result<ParsedPlan, Fault> {
        let cut = self.cut(options);
        let free = self.free_pixels(cut, options)?;
        let marked_start =
            self.analysis(options).and_then(|analysis| analysis.marks.start).filter(|&pixel| free.is_free(pixel));
        let outside = self.outside(&free, cut, options);
        let outside = outside.filter(|(outside, _)| !marked_start.is_some_and(|start| outside.is_free(start)));
        let inside = outside.as_ref().map(|(outside, _)| without(&free, outside));

        let tag = if let ImageKind::Own(tag) = &self.kind { Some(tag) } else { None };
        let given_size = self.given_cell_size(options)?;
        let given_lattice = options.lattice.unwrap_or_default();
        let cell_size = given_size.unwrap_or_else(|| match &self.kind {
            ImageKind::Own(_) => 1,
            ImageKind::Drawn(Analysis { square: Some(side), .. }) if given_lattice.has_square_cells() => *side,
            _ => coarsen::fitting_cell_size(&free, inside.as_ref().unwrap_or(&free), given_lattice),
        });
        let tag = tag.filter(|_| cell_size == 1);
        let lattice = options.lattice.or(tag.map(|tag| tag.lattice)).unwrap_or_default();
        let whole = coarsen(&free, lattice, cell_size);
        let inside = inside.map(|inside| coarsen(&inside, lattice, cell_size));
        let left_out = inside.as_ref().map(|inside| without(&whole, inside).with_lattice(lattice));
        let left_out =
            left_out.filter(|cells| cells.free_count() > 0 && !options.start.is_some_and(|start| cells.is_free(start)));
        let grid = inside.filter(|_| left_out.is_some()).unwrap_or(whole);

        let start = tag.and_then(|tag| tag.start).map(|(x, y)| Cell::new(x, y));
        let start = start.or(marked_start.map(|pixel| coarsen::cell_over(pixel, lattice, cell_size)));
        let start = start.filter(|&start| grid.is_free(start));
        let plan = Plan { start, heading: tag.and_then(|tag| tag.heading), ..Plan::new(grid) };
        let legend = self.legend(&free, marked_start, options);
        let mut notices = self.notices(cut, options, &legend);
        if !cut.is_light_wall && self.analysis(options).is_some() && self.outlined(options).is_none() {
            notices.extend(self.inversion_hint(&plan.grid, left_out.as_ref(), cut));
        }
        // The note on grid lines already gives this size.
        let is_square = matches!(self.kind, ImageKind::Drawn(Analysis { square: Some(side), .. }) if side == cell_size);
        let is_news = given_size.is_none() && cell_size > 1 && !is_square || options.cell_metres.is_some();
        notices.extend(is_news.then(|| self.cell_size_notice(cell_size)));
        Ok(ParsedPlan {
            cell_size: Some(cell_size),
            plan,
            format: if matches!(self.kind, ImageKind::Ros(_)) { Format::Ros } else { Format::Picture },
            outside: left_out.zip(outside.map(|(_, message)| message)),
            legend,
            notices,
            ambiguity: None,
        })
    }
}
