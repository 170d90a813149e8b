//! Tells the formats apart. Those that leave choices to the user are decoded once, and can then be turned into a level
//! again and again, as a live preview does.

use std::borrow::Cow;

use image::RgbaImage;

use super::pixels::{Pixels, ros};
use super::symbols::{self, Table};
use super::{Content, Document, Fault, FileError, Format, ReadOptions, Sibling};
use super::{Legend, decode, level, moving_ai, stem, versioned};
use crate::i18n::phrase;

pub(super) enum Source<'a> {
    /// With whether its code page was guessed.
    Ron(Cow<'a, str>, bool),
    MovingAi(Cow<'a, str>),
    /// Its rows depend on the options.
    Text(Cow<'a, str>),
    Table(Table),
    Pixels(Box<Pixels>),
}

impl<'a> Source<'a> {
    pub fn of(bytes: &'a [u8], sibling: Sibling<'_>) -> Result<Self, Fault> {
        if let Some(pixels) = Pixels::of_picture(bytes)? {
            return Ok(Self::Pixels(Box::new(pixels)));
        } else if let Some(table) = symbols::array(bytes) {
            return table.map(Self::Table);
        }
        let text = decode::text(bytes)?;
        Ok(if versioned::is_ron(&text) {
            Self::Ron(text, decode::is_legacy(bytes))
        } else if let Some(table) = symbols::structured(&text) {
            Self::Table(table?)
        } else if moving_ai::has_header(&text) {
            Self::MovingAi(text)
        } else if ros::is_ros(&text) {
            Self::Pixels(Box::new(ros::read(&text, sibling)?))
        } else {
            Self::Text(text)
        })
    }

    /// It may be in doubt.
    pub fn document(&self, name: &str, options: &ReadOptions) -> Result<Document, Fault> {
        let reading = match self {
            Self::Ron(text, is_legacy) => {
                let content = level::read(text, &stem(name), options.lattice)?;
                let notices = Vec::from_iter(is_legacy.then(|| phrase!("file-legacy-encoding")));
                return Ok(Document::plain(content, Format::Ron, notices));
            }
            Self::MovingAi(text) => moving_ai::read(text, options)?,
            Self::Text(text) => symbols::read_text(text, options)?,
            Self::Table(table) => symbols::read(table, options)?,
            Self::Pixels(pixels) => pixels.read(options)?,
        };
        Ok(reading.into_document(name))
    }
}

impl Document {
    fn plain(content: Content, format: Format, notices: Vec<crate::i18n::Phrase>) -> Self {
        Self { content, format, notices, legend: Legend::default(), outside: None, cell_size: None, doubt: None }
    }
}

/// A file that is worth asking the user about.
pub struct Scan {
    name: String,
    source: Source<'static>,
}

pub enum Opened {
    /// It leaves no choice: a level, a map, or a text room in the usual letters.
    Settled(Box<Document>),
    Unsettled(Box<Scan>),
}

impl Opened {
    pub fn read(name: &str, bytes: &[u8], sibling: Sibling<'_>) -> Result<Self, FileError> {
        let fail = |fault: Fault| fault.in_file(name);
        let unsettled = |source| Self::Unsettled(Box::new(Scan { name: name.into(), source }));
        let source = match Source::of(bytes, sibling).map_err(fail)? {
            Source::Pixels(pixels) => return Ok(unsettled(Source::Pixels(pixels))),
            source => source,
        };
        let document = source.document(name, &ReadOptions::default()).map_err(fail)?;
        let is_guessed = document.notices.iter().any(|notice| notice.id() == "file-legend-guessed");
        let is_plain =
            document.format == Format::Text && !is_guessed && document.doubt.is_none() && document.outside.is_none();
        match source {
            Source::Text(text) if !is_plain => Ok(unsettled(Source::Text(Cow::Owned(text.into_owned())))),
            Source::Table(table) if !is_plain => Ok(unsettled(Source::Table(table))),
            _ => Ok(Self::Settled(Box::new(document.without_doubt()?))),
        }
    }
}

impl Scan {
    fn pixels(&self) -> Option<&Pixels> {
        if let Source::Pixels(pixels) = &self.source { Some(pixels) } else { None }
    }

    /// Only pictures and ROS maps have one, and only they have a use for a cell size and a threshold.
    pub fn picture(&self) -> Option<&RgbaImage> {
        self.pixels().map(Pixels::picture)
    }

    pub fn metres_per_pixel(&self) -> Option<f64> {
        self.pixels()?.metres_per_pixel()
    }

    pub fn default_threshold(&self) -> Option<f32> {
        self.pixels().map(Pixels::default_threshold)
    }

    /// What is in doubt is read as wall, so that there is something to show.
    pub fn document(&self, options: &ReadOptions) -> Result<Document, FileError> {
        self.source.document(&self.name, options).map_err(|fault| fault.in_file(&self.name))
    }
}
