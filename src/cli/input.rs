//! The flags of every command that reads a room.

use std::path::{Path, PathBuf};

use clap::builder::{PossibleValuesParser, TypedValueParser};

use super::Failure;
use super::output::tell;
use crate::formats::{self, Document, FileError, Format, Level, ReadOptions, has_extension};
use crate::grid::{BadBattery, Battery, Cell, Dir, Lattice, Plan, Room};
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
    #[command(flatten)]
    pub battery: BatteryFlag,
    /// The shape of the cells [default: the file's, or square]
    #[arg(long, value_parser = lattice_parser(), ignore_case = true)]
    lattice: Option<Lattice>,
    /// Pictures and ROS maps: pixels to a cell's side, or for a ROS map a length such as 0.3m; 1 keeps every pixel
    /// [default: chosen to keep doors open]
    #[arg(long, value_name = "SIZE", value_parser = parse_cell_size)]
    cell_size: Option<CellSize>,
    /// Pictures and ROS maps: a pixel is free if its darkness, from 0 to 1, is below this
    #[arg(long, value_name = "DARKNESS", value_parser = parse_threshold)]
    threshold: Option<f32>,
    /// Pictures, ROS maps, spreadsheets and text: swap walls and floor
    #[arg(long)]
    invert: bool,
    /// Letters, numbers or colours that are walls, such as '#X', 100,-1 or red
    #[arg(long, value_name = "SYMBOLS", allow_hyphen_values = true)]
    wall: Vec<String>,
    /// Letters, numbers or colours that are floor; `space` names the space
    #[arg(long, value_name = "SYMBOLS", allow_hyphen_values = true)]
    floor: Vec<String>,
    /// Text: how many letters of a row make a cell [default: as the drawing suggests]
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u32).range(1..))]
    letters_per_cell: Option<u32>,
    /// Whether the command has a use for cells in doubt.
    #[arg(skip)]
    takes_doubts: bool,
}

#[derive(clap::Args, Clone, Default)]
pub struct BatteryFlag {
    /// The steps on one charge, or `none`; the start recharges [default: a level's own, or none]
    #[arg(long, value_name = "B", value_parser = parse_battery, allow_hyphen_values = true)]
    battery: Option<BatteryArg>,
}

#[derive(Clone, Copy)]
struct BatteryArg(Option<Battery>);

fn parse_battery(text: &str) -> Result<BatteryArg, BadBattery> {
    Battery::or_none(text).map(BatteryArg)
}

impl BatteryFlag {
    pub fn or(&self, own: Option<Battery>) -> Option<Battery> {
        self.battery.map_or(own, |arg| arg.0)
    }
}

#[derive(Clone, Copy)]
enum CellSize {
    Pixels(u32),
    Metres(f64),
}

fn parse_cell_size(text: &str) -> Result<CellSize, String> {
    let number =
        |text: &str| text.trim().replace(',', ".").parse::<f64>().ok().filter(|size| size.is_finite() && *size > 0.0);
    let mut units = [("mm", 0.001), ("cm", 0.01), ("m", 1.0)].into_iter();
    let metres = units.find_map(|(unit, metres)| Some(number(text.strip_suffix(unit)?)? * metres));
    match (text.parse(), metres) {
        (Ok(pixels @ 1..), _) => Ok(CellSize::Pixels(pixels)),
        (_, Some(metres)) => Ok(CellSize::Metres(metres)),
        _ if number(text).is_some() => {
            Err(format!("pixels are counted in whole numbers; for metres in a ROS map, write {text}m"))
        }
        _ => Err("expected a number of pixels from 1 up, or for a ROS map a length such as 0.3m".into()),
    }
}

fn parse_cell(text: &str) -> Result<Cell, &'static str> {
    match text.split(',').map(|number| number.trim().parse()).collect::<Result<Vec<_>, _>>().as_deref() {
        Ok(&[x, y]) => Ok(Cell::new(x, y)),
        Ok(&[x, y, z]) => Ok(Cell { x, y, z }),
        _ => Err("expected a cell’s column and row, as whole numbers such as 3,0"),
    }
}

fn parse_threshold(text: &str) -> Result<f32, &'static str> {
    let darkness = text.parse().ok().filter(|darkness| ReadOptions::THRESHOLDS.contains(darkness));
    darkness.ok_or("expected a number from 0 to 1")
}

fn heading_parser() -> impl TypedValueParser<Value = Dir> {
    let names = Dir::ALL.into_iter().filter(|dir| !dir.is_vertical()).map(Dir::name);
    PossibleValuesParser::new(names).try_map(|name| Dir::named(&name).ok_or("no direction"))
}

pub fn lattice_parser() -> impl TypedValueParser<Value = Lattice> {
    PossibleValuesParser::new(Lattice::ALL.map(Lattice::name)).try_map(|name| Lattice::named(&name).ok_or("no lattice"))
}

/// Prints a `note:` about a file.
pub fn note(file: &Path, notice: &Phrase) {
    tell(format_args!("note: {}: {notice}", printable(&file.to_string_lossy())));
}

/// The picture that belongs to a ROS map: the first file that the reader asks for and would find.
pub fn image_of(file: &Path) -> Option<PathBuf> {
    if !has_extension(file, &["yaml", "yml"]) || !file.is_file() {
        return None;
    }
    let names = formats::siblings_of(&file.to_string_lossy(), &formats::read_bytes(file).ok()?);
    names.iter().find_map(|name| file.with_file_name(name).canonicalize().ok())
}

impl RoomFlags {
    pub fn options(&self) -> ReadOptions {
        ReadOptions {
            lattice: self.lattice,
            start: self.start,
            cell_size: if let Some(CellSize::Pixels(pixels)) = self.cell_size { Some(pixels) } else { None },
            cell_metres: if let Some(CellSize::Metres(metres)) = self.cell_size { Some(metres) } else { None },
            threshold: self.threshold,
            invert: self.invert,
            wall: self.wall.clone(),
            floor: self.floor.clone(),
            letters_per_cell: self.letters_per_cell,
            doubts: self.takes_doubts,
        }
    }

    pub fn with_doubts(self) -> Self {
        Self { takes_doubts: true, ..self }
    }

    pub fn apply(&self, plan: &mut Plan) {
        plan.place_robot(self.start, self.heading);
        plan.battery = self.battery.or(plan.battery);
    }

    /// A file takes precedence over a built-in level of the same name.
    fn open(&self, file: &Path) -> Result<Document, FileError> {
        let name = file.to_string_lossy();
        match levels::named(&name) {
            // Read it as RON, so that the options have the same effect as on a file.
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

    /// Reads a file or a built-in level. A tour whose start, heading or battery the flags change is just its level.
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
        if document.format == Format::Ron && self.options().names_symbols() {
            note(file, &phrase!("file-ignores-legend"));
        }
        if document.format != Format::Text && self.letters_per_cell.is_some() {
            note(file, &phrase!("file-ignores-letters-per-cell"));
        }
        document.adjust(|plan| self.apply(plan));
        Ok(document)
    }

    /// Reads a level and its room, and prints notes on the cells that are left out.
    pub fn read_room(&self, file: &Path) -> Result<(Level, Room), Failure> {
        let document = self.read(file)?;
        let room = self.room_of(&document, file)?;
        Ok((document.into_level(), room))
    }

    pub fn room_of(&self, document: &Document, file: &Path) -> Result<Room, Failure> {
        let room = document.room_in(file)?;
        for notice in document.left_out(&room) {
            note(file, &notice);
        }
        if !document.level().plan.doubts.is_empty() && !self.takes_doubts {
            note(file, &phrase!("file-doubts-as-floor"));
        }
        if let Some(wanted) = self.heading.filter(|&wanted| wanted != room.heading()) {
            note(file, &phrase!("file-heading-fitted", wanted = wanted, heading = room.heading()));
        }
        Ok(room)
    }
}
