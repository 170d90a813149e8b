//! `gridrover convert`.

use std::path::PathBuf;

use super::Failure;
use super::info::report;
use super::input::{RoomFlags, note};
use super::saving::{FileKind, Force, format_for};
use crate::formats::{Content, Format, TourFile};
use crate::grid::Measures;
use crate::i18n::phrase;

#[derive(clap::Args)]
pub struct Arguments {
    /// A room in any format, or the id of a built-in level
    #[arg(value_name = "IN")]
    input: PathBuf,
    /// The file to write: .ron, .txt, .map, .png or .csv
    #[arg(value_name = "OUT")]
    output: PathBuf,
    #[command(flatten)]
    room: RoomFlags,
    /// Block the free cells that the start cannot reach
    #[arg(long)]
    one_part: bool,
    #[command(flatten)]
    force: Force,
    /// Print one JSON object
    #[arg(long)]
    json: bool,
}

pub fn execute(arguments: Arguments) -> Result<(), Failure> {
    let Arguments { input, output, .. } = &arguments;
    let format = format_for(output)?;
    let mut document = arguments.room.read(input)?;
    let room = document.room_in(input)?;
    if room.left_out() > 0 {
        let id = if arguments.one_part { "file-left-out" } else { "file-kept-in-pieces" };
        note(input, &phrase!(id, count = room.left_out()));
    }
    if arguments.one_part {
        let (Content::Level(level) | Content::Tour(TourFile { level, .. })) = &mut document.content;
        level.plan.grid = room.grid().clone();
        level.plan.doubts.retain(|&cell| room.is_free(cell));
    }
    let is_tour = matches!(document.content, Content::Tour(_)) && format == Format::Ron;
    let kind = if is_tour { FileKind::Tour } else { FileKind::of_room(format) };
    let file = arguments.force.output(output, kind, [&**input])?;
    match &document.content {
        Content::Tour(tour) if is_tour => file.save_tour(tour)?,
        Content::Tour(tour) => {
            file.save_level(&tour.level, format)?;
            note(output, &phrase!("file-loses-moves"));
        }
        Content::Level(level) => file.save_level(level, format)?,
    }
    let mut report = report(document.level(), &room, &Measures::of(&room));
    report.saved(output);
    report.print(arguments.json)
}
