//! Files that leave choices to the user: pictures, ROS maps and spreadsheets. They are decoded once, and can then be
//! turned into a level again and again, as a live preview does.

use super::coarsen::{coarsen, drop_margin, fitting_cell_size};
use super::picture::{self, Stamp};
use super::shades::{Shades, USUAL_THRESHOLD};
use super::{Content, Document, Fault, FileError, Format, Level, ReadOptions, Sibling};
use super::{decode, moving_ai, ros, sheet, stem, versioned};
use crate::grid::{Cell, Grid, Plan};
use crate::i18n::{Phrase, phrase};

enum Source {
    Picture { shades: Shades, threshold: f32, stamp: Option<Stamp> },
    Ros(ros::RosMap),
    Sheet(Plan),
}

pub struct Scan {
    name: String,
    source: Source,
    /// What the user should know about the file, whatever the options. [`Scan::document`] adds the rest.
    pub notices: Vec<Phrase>,
}

impl Scan {
    /// Gives nothing for the formats that leave no choice.
    pub fn read(name: &str, bytes: &[u8], sibling: Sibling<'_>) -> Result<Option<Self>, FileError> {
        let scan = Self::of_picture(name, bytes).transpose();
        let scan =
            scan.or_else(|| decode::text(bytes).and_then(|text| Self::of_text(name, &text, sibling)).transpose());
        scan.transpose().map_err(|fault| fault.in_file(name))
    }

    pub(super) fn of_picture(name: &str, bytes: &[u8]) -> Result<Option<Self>, Fault> {
        let Some(picture) = picture::read(bytes)? else { return Ok(None) };
        let shades = Shades::of_drawing(&picture);
        let threshold = shades.threshold_for_grey_paper().unwrap_or(USUAL_THRESHOLD);
        let source = Source::Picture { shades, threshold, stamp: Stamp::of(bytes, &picture)? };
        Ok(Some(Self { name: stem(name), source, notices: Vec::new() }))
    }

    pub(super) fn of_text(name: &str, text: &str, sibling: Sibling<'_>) -> Result<Option<Self>, Fault> {
        let mut notices = Vec::new();
        let source = if versioned::is_ron(text) || moving_ai::has_header(text) {
            return Ok(None);
        } else if ros::is_ros(text) {
            Source::Ros(ros::read(text, sibling, &mut notices)?)
        } else if let Some(delimiter) = sheet::delimiter(text) {
            Source::Sheet(sheet::read(text, delimiter, &mut notices)?)
        } else {
            return Ok(None);
        };
        Ok(Some(Self { name: stem(name), source, notices }))
    }

    /// Width and height; a spreadsheet has one pixel a field.
    pub fn pixels(&self) -> [usize; 2] {
        match &self.source {
            Source::Picture { shades, .. } | Source::Ros(ros::RosMap { shades, .. }) => shades.size,
            Source::Sheet(plan) => [plan.grid.size()[0], plan.grid.size()[1]],
        }
    }

    pub fn metres_per_pixel(&self) -> Option<f64> {
        if let Source::Ros(map) = &self.source { Some(map.metres_per_pixel) } else { None }
    }

    /// A spreadsheet has no use for a cell size or a threshold.
    pub fn is_spreadsheet(&self) -> bool {
        matches!(self.source, Source::Sheet(_))
    }

    pub fn default_threshold(&self) -> f32 {
        match &self.source {
            Source::Picture { threshold, .. } | Source::Ros(ros::RosMap { threshold, .. }) => *threshold,
            Source::Sheet(_) => USUAL_THRESHOLD,
        }
    }

    /// The size that is chosen when no option is given. It tries several, so ask once.
    pub fn default_cell_size(&self) -> u32 {
        let options = ReadOptions::default();
        self.fitting_cell_size(&self.free_pixels(&options), &options)
    }

    fn fitting_cell_size(&self, pixels: &Grid, options: &ReadOptions) -> u32 {
        match self.source {
            Source::Sheet(_) | Source::Picture { stamp: Some(_), .. } => 1,
            _ => fitting_cell_size(pixels.clone(), options.lattice.unwrap_or_default(), self.may_have_margin()),
        }
    }

    /// A ROS map says itself what is outside.
    fn may_have_margin(&self) -> bool {
        matches!(self.source, Source::Picture { stamp: None, .. })
    }

    fn free_pixels(&self, options: &ReadOptions) -> Grid {
        match &self.source {
            Source::Picture { shades, threshold, .. } | Source::Ros(ros::RosMap { shades, threshold, .. }) => {
                shades.free_pixels(options.threshold.unwrap_or(*threshold), options.invert)
            }
            Source::Sheet(Plan { grid, start, .. }) => Grid::from_fn(grid.lattice(), grid.size(), |cell| {
                grid.is_free(cell) != options.invert || Some(cell) == *start
            }),
        }
    }

    /// The level, with all notices that these options call for.
    pub fn document(&self, options: &ReadOptions) -> Document {
        let pixels = self.free_pixels(options);
        let mut notices = self.notices.clone();
        let chosen_size = options.cell_size.filter(|_| !self.is_spreadsheet());
        let cell_size = chosen_size.unwrap_or_else(|| self.fitting_cell_size(&pixels, options));
        let (format, lattice, start, heading) = match &self.source {
            Source::Sheet(plan) => (Format::Csv, None, plan.start, plan.heading),
            Source::Picture { stamp: Some(stamp), .. } if cell_size == 1 => {
                (Format::Picture, Some(stamp.lattice), stamp.start.map(|(x, y)| Cell::new(x, y)), stamp.heading)
            }
            Source::Picture { .. } => (Format::Picture, None, None, None),
            Source::Ros(_) => (Format::Ros, None, None, None),
        };
        notices.extend(self.threshold_notice(options));
        let mut grid = coarsen(&pixels, options.lattice.or(lattice).unwrap_or_default(), cell_size);
        if cell_size > 1 && chosen_size.is_none() {
            notices.push(self.cell_size_notice(cell_size));
        }
        if cell_size > 1 && self.may_have_margin() && drop_margin(&mut grid) {
            notices.push(phrase!("file-drops-outside"));
        }
        let plan = Plan { start: start.filter(|&start| grid.is_free(start)), heading, grid };
        Document { content: Content::Level(Level::new(&self.name, plan)), format, notices }
    }

    fn cell_size_notice(&self, pixels: u32) -> Phrase {
        match self.metres_per_pixel().map(|metres| (metres * f64::from(pixels) * 1000.0).round()) {
            Some(millimetres) => phrase!("file-cell-size-ros", pixels = pixels, millimetres = millimetres.to_string()),
            None => phrase!("file-cell-size", pixels = pixels),
        }
    }

    fn threshold_notice(&self, options: &ReadOptions) -> Option<Phrase> {
        match &self.source {
            Source::Ros(map) if !options.invert => {
                ros::unknown_is_free(&map.shades, options.threshold.unwrap_or(map.threshold))
            }
            Source::Picture { threshold, .. } if options.threshold.is_none() && *threshold > USUAL_THRESHOLD => {
                Some(phrase!("file-grey-paper", threshold = threshold.to_string()))
            }
            _ => None,
        }
    }
}
