//! Detects a file's format. A file is decoded once, and can then be read with different options for a live preview.

use std::borrow::Cow;

use image::RgbaImage;

use super::pixels::{Pixels, ros};
use super::rows::DOUBT;
use super::symbols::{self, SymbolTable};
use super::{Document, Fault, FileError, Format, ReadOptions, Sibling};
use super::{Legend, decode, level, moving_ai, stem, versioned};

pub(super) enum Decoded<'a> {
    Ron(Cow<'a, str>),
    MovingAi(Cow<'a, str>),
    /// Not yet a table, since its rows depend on the options.
    Text(Cow<'a, str>),
    SymbolTable(Box<SymbolTable>),
    Pixels(Box<Pixels>),
}

impl<'a> Decoded<'a> {
    pub fn of(bytes: &'a [u8], sibling: Sibling<'_>) -> Result<Self, Fault> {
        if let Some(pixels) = Pixels::of_picture(bytes)? {
            return Ok(Self::Pixels(Box::new(pixels)));
        } else if let Some(table) = symbols::npy::table(bytes) {
            return Ok(Self::SymbolTable(Box::new(symbols::lists::unless_list(table?, true)?)));
        }
        let text = decode::text(bytes)?;
        Ok(if versioned::is_ron(&text) {
            Self::Ron(decode::strict_text(bytes)?)
        } else if let Some(table) = symbols::structured(&text, sibling) {
            Self::SymbolTable(Box::new(table?))
        } else if moving_ai::has_header(&text) {
            Self::MovingAi(text)
        } else if ros::is_ros(&text) {
            Self::Pixels(Box::new(ros::read(&text, sibling)?))
        } else {
            Self::Text(text)
        })
    }

    /// An ambiguity is returned in the document, not as an error.
    pub fn document(&self, name: &str, options: &ReadOptions) -> Result<Document, Fault> {
        let reading = match self {
            Self::Ron(text) => {
                return Ok(Document {
                    content: level::read(text, &stem(name), options.lattice)?,
                    format: Format::Ron,
                    notices: Vec::new(),
                    legend: Legend::default(),
                    outside: None,
                    cell_size: None,
                    ambiguity: None,
                });
            }
            Self::MovingAi(text) => moving_ai::read(text, options)?,
            Self::Text(text) => symbols::read_text(text, options)?,
            Self::SymbolTable(table) => symbols::read(table, options)?,
            Self::Pixels(pixels) => pixels.read(options)?,
        };
        Ok(reading.into_document(name))
    }
}

/// A decoded file for the import dialog.
pub struct ImportFile {
    name: String,
    source: Decoded<'static>,
}

pub enum Opened {
    /// It leaves no choice: a level, a map, or a text room in the usual letters.
    Ready(Box<Document>),
    NeedsDialog(Box<ImportFile>),
}

impl Opened {
    pub fn read(name: &str, bytes: &[u8], sibling: Sibling<'_>) -> Result<Self, FileError> {
        let fail = |fault: Fault| fault.in_file(name);
        let unsettled = |source| Self::NeedsDialog(Box::new(ImportFile { name: name.into(), source }));
        let source = match Decoded::of(bytes, sibling).map_err(fail)? {
            Decoded::Pixels(pixels) => return Ok(unsettled(Decoded::Pixels(pixels))),
            source => source,
        };
        let is_plain = |document: &Document| {
            let is_guessed = document.notices.iter().any(|notice| notice.id() == "file-legend-guessed");
            document.format == Format::Text && !is_guessed && document.ambiguity.is_none() && document.outside.is_none()
        };
        // A text with a start, `?`, and otherwise the usual letters is a puzzle.
        if matches!(&source, Decoded::Text(text) if text.contains(DOUBT))
            && let Ok(document) = source.document(name, &ReadOptions { doubts: true, ..ReadOptions::default() })
            && is_plain(&document)
            && document.level().plan.start.is_some()
        {
            return Ok(Self::Ready(Box::new(document)));
        }
        let document = source.document(name, &ReadOptions::default()).map_err(fail)?;
        let is_plain = is_plain(&document);
        match source {
            Decoded::Text(text) if !is_plain => Ok(unsettled(Decoded::Text(Cow::Owned(text.into_owned())))),
            Decoded::SymbolTable(table) if !is_plain => Ok(unsettled(Decoded::SymbolTable(table))),
            _ => Ok(Self::Ready(Box::new(document.unambiguous()?))),
        }
    }
}

impl ImportFile {
    fn pixels(&self) -> Option<&Pixels> {
        if let Decoded::Pixels(pixels) = &self.source { Some(pixels) } else { None }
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

    /// The options for a reading that is about as likely as the one without any.
    pub fn other_reading(&self) -> Option<ReadOptions> {
        self.pixels()?.read(&ReadOptions::default()).ok()?.notices.iter().find_map(ReadOptions::offered_by)
    }

    /// Ambiguous cells are read as walls, so that there is something to preview.
    pub fn document(&self, options: &ReadOptions) -> Result<Document, FileError> {
        self.source.document(&self.name, options).map_err(|fault| fault.in_file(&self.name))
    }
}
