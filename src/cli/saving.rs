//! The files that commands write, and what they may replace.

use std::path::{Path, PathBuf};

use super::Failure;
use super::input::{image_of, note};
use crate::formats::{self, FileError, Format, Level, TourFile};
use crate::homework::{LARGEST_FILE, holds_code};
use crate::i18n::phrase;

/// What a file holds. Without `--force`, a file is replaced only by one of the same kind.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FileKind {
    Level,
    Tour,
    Lesson,
    Homework,
    Backup,
    Codes,
    /// A class's results.
    Table,
    /// Settings, progress, a stored script or an exhibit's file.
    OtherRon,
    /// Pictures, text and spreadsheets, whoever has made them.
    Foreign,
}

impl FileKind {
    fn of(bytes: &[u8]) -> Self {
        // The first of these fields that a file has.
        let by_field = [
            ("moves", Self::Tour),
            ("rows", Self::Level),
            ("slides", Self::Lesson),
            ("backup", Self::Backup),
            ("rooms", Self::Homework),
            ("version", Self::OtherRon),
        ];
        match by_field.into_iter().find(|(field, _)| formats::has_field(bytes, field)) {
            Some((_, kind)) => kind,
            None if bytes.len() > LARGEST_FILE => Self::Foreign,
            None => match formats::text(bytes) {
                Ok(text) if text.starts_with("name\t") => Self::Table,
                Ok(text) if holds_code(&text) => Self::Codes,
                _ => Self::Foreign,
            },
        }
    }

    pub fn of_room(format: Format) -> Self {
        if format == Format::Ron { Self::Level } else { Self::Foreign }
    }

    const fn id(self) -> &'static str {
        match self {
            Self::Level => "level",
            Self::Tour => "tour",
            Self::Lesson => "lesson",
            Self::Homework => "homework",
            Self::Backup => "backup",
            Self::Codes => "codes",
            Self::Table => "table",
            Self::OtherRon | Self::Foreign => "other",
        }
    }
}

#[derive(clap::Args, Clone, Copy)]
pub struct Force {
    /// Replace the output file even if it is an input, or holds something of another kind
    #[arg(long)]
    force: bool,
}

/// A path that has passed the checks. Commands get it before they start work, so that they fail early.
pub struct OutputFile {
    pub path: PathBuf,
}

impl Force {
    /// `new` is what is to be written at `path`, and `inputs` are the files that the command reads.
    pub fn output<'a>(
        self,
        path: &Path,
        new: FileKind,
        inputs: impl IntoIterator<Item = &'a Path>,
    ) -> Result<OutputFile, Failure> {
        formats::defer_signals(|| formats::check_writable(path))?;
        let old = (path.is_file() && !self.force).then(|| formats::read_bytes(path)).transpose()?;
        let old = old.filter(|bytes| !bytes.is_empty()).map(|bytes| FileKind::of(&bytes));
        let is_input =
            |input: &Path| is_same_file(input, path) || image_of(input).is_some_and(|image| is_same_file(&image, path));
        let is_read = inputs.into_iter().any(is_input);
        let cause = match old {
            // Only a level may be updated in its place. A picture would lose all that is no cell, and a tour its moves.
            Some(FileKind::Foreign | FileKind::Tour) if is_read => phrase!("file-is-input"),
            Some(old) if old != new => {
                phrase!("file-holds-other", what = phrase!(format!("file-holding.{}", old.id())))
            }
            _ => return Ok(OutputFile { path: path.into() }),
        };
        Err(FileError::new(path.to_string_lossy(), cause).into())
    }

    pub fn room_output<'a>(
        self,
        path: &Path,
        inputs: impl IntoIterator<Item = &'a Path>,
    ) -> Result<(OutputFile, Format), Failure> {
        let format = format_for(path)?;
        Ok((self.output(path, FileKind::of_room(format), inputs)?, format))
    }

    /// A tour is always RON. Under the name of another format it would be taken for a room.
    pub fn tour_output(self, path: &Path, input: &Path) -> Result<OutputFile, Failure> {
        let extension = formats::extension(path);
        if Format::for_extension(&extension).is_ok_and(|format| format != Format::Ron) {
            return Err(Failure::Usage(format!("a tour is saved as .ron, not as .{extension}").into()));
        }
        self.output(path, FileKind::Tour, [input])
    }
}

pub fn is_same_file(one: &Path, other: &Path) -> bool {
    one.canonicalize().is_ok_and(|one| other.canonicalize().is_ok_and(|other| one == other))
}

pub fn format_for(file: &Path) -> Result<Format, Failure> {
    Format::for_extension(&formats::extension(file)).map_err(Failure::Usage)
}

impl OutputFile {
    pub fn save(&self, bytes: &[u8]) -> Result<(), Failure> {
        Ok(formats::defer_signals(|| formats::save(&self.path, bytes))?)
    }

    /// Saves a level, and tells what the format could not hold.
    pub fn save_level(&self, level: &Level, format: Format) -> Result<(), Failure> {
        let bytes = formats::write_level(level, format);
        self.save(&bytes.map_err(|cause| FileError::new(self.path.to_string_lossy(), cause))?)?;
        format.losses(level).iter().for_each(|loss| note(&self.path, loss));
        Ok(())
    }

    pub fn save_tour(&self, tour: &TourFile) -> Result<(), Failure> {
        self.save(formats::write_tour(tour).as_bytes())
    }
}
