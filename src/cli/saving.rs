//! The rooms and tours that commands write.

use std::path::Path;

use super::Failure;
use super::input::note;
use crate::formats::{self, Format, Level, TourFile};

/// The format that a file's extension asks for.
pub fn format_for(file: &Path) -> Result<Format, Failure> {
    Format::for_extension(&formats::extension(file)).map_err(Failure::WrongCall)
}

/// Saves a level, and tells what the format could not hold.
pub fn save_level(level: &Level, format: Format, file: &Path) -> Result<(), Failure> {
    formats::save_level(level, format, file)?.iter().for_each(|loss| note(file, loss));
    Ok(())
}

/// A tour is always RON. Under the name of another format it would most likely replace a room.
pub fn check_tour_name(file: &Path) -> Result<(), Failure> {
    let extension = formats::extension(file);
    if Format::for_extension(&extension).is_ok_and(|format| format != Format::Ron) {
        return Err(Failure::WrongCall(format!("a tour is saved as .ron, not as .{extension}").into()));
    }
    Ok(())
}

pub fn save_tour(tour: &TourFile, file: &Path) -> Result<(), Failure> {
    Ok(formats::save(file, formats::write_tour(tour).as_bytes())?)
}
