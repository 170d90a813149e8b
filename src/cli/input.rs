//! The flags of every command that reads a room.

use std::path::Path;

use clap::builder::{PossibleValuesParser, TypedValueParser};

use super::Failure;
use super::output::tell;
use crate::formats::{self, Content, Document, FileError, Format, Level, ReadOptions, room_of};
use crate::grid::{Cell, Dir, Lattice, Plan, Room};
use crate::i18n::{Phrase, phrase, printable};
use crate::levels;

#[derive(clap::Args, Clone, Default)]
pub struct RoomFlags {
    /// The robot's first cell [default: the file's, or the first of the largest part]
    #[arg(long, value_name = "X,Y[,Z]", value_parser = parse_cell, allow_hyphen_values = true)]
    start: Option<Cell>,
    /// Where the robot faces at first; the diagonals are for hexagons and triangles
    #[arg(long, value_name = "DIR", value_parser = heading_parser(), ignore_case = true)]
    heading: Option<Dir>,
    /// The shape of the cells [default: the file's, or square]
    #[arg(long, value_parser = lattice_parser(), ignore_case = true)]
    lattice: Option<Lattice>,
    /// Pictures and ROS maps: pixels to a cell's side; 1 keeps every pixel [default: chosen to keep doors open]
    #[arg(long, value_name = "PIXELS", value_parser = clap::value_parser!(u32).range(1..))]
    cell_size: Option<u32>,
    /// Pictures and ROS maps: a pixel is free if its darkness, from 0 to 1, is below this
    #[arg(long, value_name = "DARKNESS", value_parser = parse_threshold)]
    threshold: Option<f32>,
    /// Pictures, ROS maps, spreadsheets and text: swap walls and floor
    #[arg(long)]
    invert: bool,
}

fn parse_cell(text: &str) -> Result<Cell, &'static str> {
    match text.split(',').map(|number| number.trim().parse()).collect::<Result<Vec<_>, _>>().as_deref() {
        Ok(&[x, y]) => Ok(Cell::new(x, y)),
        Ok(&[x, y, z]) => Ok(Cell { x, y, z }),
        _ => Err("expected a cell’s column and row, as whole numbers such as 3,0"),
    }
}

fn parse_threshold(text: &str) -> Result<f32, &'static str> {
    text.parse()
        .ok()
        .filter(|darkness| ReadOptions::THRESHOLDS.contains(darkness))
        .ok_or("expected a number from 0 to 1")
}

fn heading_parser() -> impl TypedValueParser<Value = Dir> {
    let names = Dir::ALL.into_iter().filter(|dir| !dir.is_vertical()).map(Dir::name);
    PossibleValuesParser::new(names).try_map(|name| Dir::named(&name).ok_or("no direction"))
}

/// Reads a lattice's name, and lists the names in `--help`.
pub fn lattice_parser() -> impl TypedValueParser<Value = Lattice> {
    PossibleValuesParser::new(Lattice::ALL.map(Lattice::name)).try_map(|name| Lattice::named(&name).ok_or("no lattice"))
}

/// Tells the user something about a file that is no error.
pub fn note(file: &Path, notice: &Phrase) {
    tell(format_args!("note: {}: {notice}", printable(&file.to_string_lossy())));
}

impl RoomFlags {
    pub fn options(&self) -> ReadOptions {
        ReadOptions { lattice: self.lattice, cell_size: self.cell_size, threshold: self.threshold, invert: self.invert }
    }

    /// Sets the start and the heading. A start that moves leaves the file's heading behind.
    pub fn apply(&self, plan: &mut Plan) {
        if self.start.is_some() && self.start != plan.start {
            plan.start = self.start;
            plan.heading = None;
        }
        plan.heading = self.heading.or(plan.heading);
    }

    /// A file goes before a built-in level of the same name.
    fn open(&self, file: &Path) -> Result<Document, FileError> {
        let name = file.to_string_lossy();
        match levels::named(&name) {
            // By way of its text, so that the options mean what they mean for a file.
            Some(level) if !file.is_file() => {
                let text = formats::level_to_ron(&level);
                formats::read(&name, text.as_bytes(), &self.options(), &|other| formats::read_sibling(file, other))
            }
            None if !name.contains(['.', '/', '\\']) && !file.exists() => {
                Err(FileError::new(name, phrase!("file-not-found-nor-level")))
            }
            _ => formats::open(file, &self.options()),
        }
    }

    /// Reads a file or a built-in level. A tour whose start or heading the flags change is just its level.
    pub fn read(&self, file: &Path) -> Result<Document, Failure> {
        let mut document = self.open(file)?;
        for notice in &document.notices {
            note(file, notice);
        }
        let has_pixels = matches!(document.format, Format::Picture | Format::Ros);
        if !has_pixels && (self.cell_size.is_some() || self.threshold.is_some()) {
            note(file, &phrase!("file-ignores-picture-options"));
        }
        if self.invert && matches!(document.format, Format::Ron | Format::MovingAi) {
            note(file, &phrase!("file-ignores-invert"));
        }
        if self.start.is_some() || self.heading.is_some() {
            let mut level = document.level().clone();
            self.apply(&mut level.plan);
            if level != *document.level() {
                document.content = Content::Level(level);
            }
        }
        Ok(document)
    }

    /// Reads a level with its room, and tells what was left out of it.
    pub fn read_room(&self, file: &Path) -> Result<(Level, Room), Failure> {
        let level = self.read(file)?.into_level();
        let room = room_of(&level, file)?;
        if room.left_out() > 0 {
            note(file, &phrase!("file-left-out", count = room.left_out()));
        }
        if let Some(wanted) = self.heading.filter(|&wanted| wanted != room.heading()) {
            note(file, &phrase!("file-heading-fitted", wanted = wanted, heading = room.heading()));
        }
        Ok((level, room))
    }
}
