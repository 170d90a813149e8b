//! Rooms that are made of pixels: pictures and ROS maps. They are studied once, and can then be read with any options.

mod coarsen;
pub mod codec;
mod colour;
mod door_swings;
mod grid_lines;
mod ground;
mod marks;
mod notes;
mod outlined;
pub mod ros;
mod shades;

pub use coarsen::coarsen;
use codec::Stamp;
pub use colour::Colour;
use ground::Ground;
use image::RgbaImage;
use marks::Marks;
pub use shades::USUAL_THRESHOLD;
use shades::{Shade, Shades};

use super::legend::{Legend, Meaning};
use super::masks::{mask, without};
use super::outside::{self, Blank};
use super::rows::Mark;
use super::{Fault, Format, ReadOptions, Reading};
use crate::grid::{Cell, Grid, Plan};
use crate::i18n::{Phrase, phrase};

/// What was found in a picture that somebody drew.
struct Drawing {
    ground: Ground,
    marks: Marks,
    door_swings: Vec<Vec<Cell>>,
    /// The side of the squares, if there were lines between them.
    square: Option<u32>,
}

enum Origin {
    Drawn(Drawing),
    /// Gridrover wrote it, and it means just what it shows.
    Own(Stamp),
    Ros(ros::Settings),
}

/// Where walls end and floor begins.
#[derive(Clone, Copy)]
struct Cut {
    threshold: f32,
    is_light_wall: bool,
}

pub struct Pixels {
    picture: RgbaImage,
    shades: Shades,
    origin: Origin,
    /// What the user should know whatever the options.
    notices: Vec<Phrase>,
}

impl Pixels {
    /// `None` if the bytes are no picture.
    pub fn of_picture(bytes: &[u8]) -> Result<Option<Self>, Fault> {
        let Some(mut picture) = codec::read(bytes)? else { return Ok(None) };
        let mut shades = Shades::of_drawing(&picture);
        if let Some(stamp) = Stamp::of(bytes, &picture)? {
            return Ok(Some(Self { picture, shades, origin: Origin::Own(stamp), notices: Vec::new() }));
        }
        let mut square = None;
        if let Some((plain, side)) = grid_lines::without_lines(&picture, &shades) {
            shades = Shades::of_drawing(&plain);
            picture = plain;
            square = Some(side);
        }
        let ground = Ground::of(&picture, &shades);
        let free = match &ground {
            Ground::Outlined(floor) => floor.clone(),
            _ => shades.pixels_with(|shade| shade.is_free(ground.threshold(), false)),
        };
        let is_plain = matches!(ground, Ground::Light | Ground::GreyPaper(_));
        let marks = if is_plain { Marks::of(&shades, &free) } else { Marks::default() };
        // The ragged edges of a scan curve too.
        let door_swings = if ros::is_scan(&shades) { Vec::new() } else { door_swings::find(&free) };
        let drawing = Drawing { ground, marks, door_swings, square };
        let notices = Vec::from_iter(square.map(|side| phrase!("file-grid-lines", pixels = side)));
        Ok(Some(Self { picture, shades, origin: Origin::Drawn(drawing), notices }))
    }

    pub fn picture(&self) -> &RgbaImage {
        &self.picture
    }

    pub fn metres_per_pixel(&self) -> Option<f64> {
        if let Origin::Ros(settings) = &self.origin { Some(settings.metres_per_pixel) } else { None }
    }

    pub fn default_threshold(&self) -> f32 {
        match &self.origin {
            Origin::Drawn(drawing) => drawing.ground.threshold(),
            Origin::Own(_) => USUAL_THRESHOLD,
            Origin::Ros(settings) => settings.threshold,
        }
    }

    /// What was found counts only as long as the user has not turned the picture into its negative.
    fn drawing(&self, options: &ReadOptions) -> Option<&Drawing> {
        if let Origin::Drawn(drawing) = &self.origin { (!options.invert).then_some(drawing) } else { None }
    }

    fn cut(&self, options: &ReadOptions) -> Cut {
        let ground = if let Origin::Drawn(drawing) = &self.origin { Some(&drawing.ground) } else { None };
        let (threshold, is_light_wall) = match (options.threshold, ground) {
            (Some(threshold), _) => (threshold, options.invert),
            (None, Some(Ground::Dark(threshold))) => (*threshold, true),
            (None, Some(_)) if options.invert => (ground::threshold_of_negative(&self.shades), true),
            (None, _) => (self.default_threshold(), options.invert),
        };
        Cut { threshold, is_light_wall }
    }

    /// The floor, where it was found by colours and the user has asked for nothing else.
    fn outlined(&self, options: &ReadOptions) -> Option<&Grid> {
        let drawing = self.drawing(options).filter(|_| options.threshold.is_none())?;
        if let Ground::Outlined(floor) = &drawing.ground { Some(floor) } else { None }
    }

    fn free_pixels(&self, cut: Cut, options: &ReadOptions) -> Result<Grid, Phrase> {
        let drawing = self.drawing(options);
        let is_free = |colour: Colour| {
            let is_marked = drawing.is_some_and(|drawing| drawing.marks.colours.contains(&colour));
            Ok(options.mark_of(colour.id())?.map(|mark| mark == Mark::Floor).or(is_marked.then_some(true)))
        };
        let by_colour = Colour::ALL.into_iter().map(is_free).collect::<Result<Vec<_>, Phrase>>()?;
        let named = |shade: Shade| by_colour[shade.colour as usize];
        let mut free = match self.outlined(options) {
            Some(floor) => mask(floor, |pixel| named(self.shades.at(pixel)).unwrap_or(floor.is_free(pixel))),
            None => self
                .shades
                .pixels_with(|shade| named(shade).unwrap_or_else(|| shade.is_free(cut.threshold, cut.is_light_wall))),
        };
        if let Some(drawing) = drawing.filter(|_| !cut.is_light_wall) {
            drawing.door_swings.iter().flatten().for_each(|&pixel| free.set(pixel, true));
        }
        Ok(free)
    }

    /// Each colour of which there is more than a trace, as what most of its pixels are.
    fn legend(&self, free: &Grid, start: Option<Cell>, options: &ReadOptions) -> Legend {
        let mut counts = [[0; 2]; Colour::ALL.len()];
        free.all_cells()
            .for_each(|pixel| counts[self.shades.at(pixel).colour as usize][usize::from(free.is_free(pixel))] += 1);
        let start = start.map(|pixel| self.shades.at(pixel).colour);
        let marked = self.drawing(options).map_or(&[][..], |drawing| &drawing.marks.colours);
        Legend::of(Colour::ALL.into_iter().zip(counts).filter_map(|(colour, [walls, floor])| {
            let meaning = match colour {
                _ if walls > floor => Meaning::Wall,
                _ if Some(colour) == start => Meaning::Start,
                _ => Meaning::Floor,
            };
            let is_named = marked.contains(&colour) || options.mark_of(colour.id()).is_ok_and(|mark| mark.is_some());
            (is_named || (walls + floor) * 1000 >= free.area())
                .then(|| (colour.id().to_owned(), meaning, walls + floor))
        }))
    }

    /// The free pixels round the building, and the message that says what they are.
    fn outside(&self, free: &Grid, cut: Cut, options: &ReadOptions) -> Option<(Grid, &'static str)> {
        let is_scan = match (&self.origin, self.drawing(options).map(|drawing| &drawing.ground)) {
            (Origin::Own(_), _) => return None,
            (_, Some(Ground::Painted(_, page))) => {
                return Some((mask(free, |pixel| free.is_free(pixel) && page.is_free(pixel)), "file-drops-outside"));
            }
            (origin, _) => matches!(origin, Origin::Ros(_)),
        };
        let pale = (!cut.is_light_wall).then(|| ground::pale_surround(&self.shades, free, is_scan)).flatten();
        let is_by_pixel = free.free_count() <= coarsen::WATCHABLE || options.cell_size == Some(1);
        let blank = match (is_scan, is_by_pixel) {
            (true, _) => Blank::Sensed,
            (false, true) => Blank::Cells,
            (false, false) => Blank::Paper,
        };
        pale.map(|pale| (pale, "file-drops-unknown"))
            .or_else(|| Some((outside::find(free, blank)?, "file-drops-outside")))
    }

    /// The size that the user has asked for, in pixels.
    fn given_cell_size(&self, options: &ReadOptions) -> Result<Option<u32>, Phrase> {
        let Some(metres) = options.cell_metres else { return Ok(options.cell_size) };
        let pixel = self.metres_per_pixel().ok_or_else(|| phrase!("file-has-no-scale"))?;
        Ok(Some(((metres / pixel).round() as u32).max(1)))
    }

    pub(super) fn read(&self, options: &ReadOptions) -> Result<Reading, Fault> {
        let cut = self.cut(options);
        let free = self.free_pixels(cut, options)?;
        let marked_start =
            self.drawing(options).and_then(|drawing| drawing.marks.start).filter(|&pixel| free.is_free(pixel));
        let outside = self
            .outside(&free, cut, options)
            .filter(|(outside, _)| !marked_start.is_some_and(|start| outside.is_free(start)));
        let inside = outside.as_ref().map(|(outside, _)| without(&free, outside));

        let stamp = if let Origin::Own(stamp) = &self.origin { Some(stamp) } else { None };
        let given_size = self.given_cell_size(options)?;
        let cell_size = given_size.unwrap_or_else(|| match &self.origin {
            Origin::Own(_) => 1,
            Origin::Drawn(Drawing { square: Some(side), .. })
                if options.lattice.unwrap_or_default().has_square_cells() =>
            {
                *side
            }
            _ => {
                coarsen::fitting_cell_size(&free, inside.as_ref().unwrap_or(&free), options.lattice.unwrap_or_default())
            }
        });
        let stamp = stamp.filter(|_| cell_size == 1);
        let lattice = options.lattice.or(stamp.map(|stamp| stamp.lattice)).unwrap_or_default();
        let whole = coarsen(&free, lattice, cell_size);
        let inside = inside.map(|inside| coarsen(&inside, lattice, cell_size));
        let left_out = inside.as_ref().map(|inside| without(&whole, inside).with_lattice(lattice));
        let left_out =
            left_out.filter(|cells| cells.free_count() > 0 && !options.start.is_some_and(|start| cells.is_free(start)));
        let grid = inside.filter(|_| left_out.is_some()).unwrap_or(whole);

        let start = stamp.and_then(|stamp| stamp.start).map(|(x, y)| Cell::new(x, y));
        let start = start.or(marked_start.map(|pixel| coarsen::cell_over(pixel, lattice, cell_size)));
        let plan = Plan {
            start: start.filter(|&start| grid.is_free(start)),
            heading: stamp.and_then(|stamp| stamp.heading),
            grid,
            battery: None,
        };
        let legend = self.legend(&free, marked_start, options);
        let mut notices = self.notices(cut, options, &legend);
        if !cut.is_light_wall && self.drawing(options).is_some() && self.outlined(options).is_none() {
            notices.extend(self.doubt_of_dark(&plan.grid, left_out.as_ref()));
        }
        // The note on grid lines has the size of a square.
        let is_square = matches!(self.origin, Origin::Drawn(Drawing { square: Some(side), .. }) if side == cell_size);
        let is_news = given_size.is_none() && cell_size > 1 && !is_square || options.cell_metres.is_some();
        notices.extend(is_news.then(|| self.cell_size_notice(cell_size)));
        Ok(Reading {
            cell_size: Some(cell_size),
            plan,
            format: if matches!(self.origin, Origin::Ros(_)) { Format::Ros } else { Format::Picture },
            outside: left_out.zip(outside.map(|(_, message)| message)),
            legend,
            notices,
            doubt: None,
        })
    }
}
