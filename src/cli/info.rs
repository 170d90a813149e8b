//! `gridrover info`.

use std::path::PathBuf;

use super::Failure;
use super::input::RoomFlags;
use super::output::{Report, cell_json};
use crate::formats::Level;
use crate::grid::{Layers, Measures, Room};
use crate::i18n::printable;

#[derive(clap::Args)]
pub struct Arguments {
    /// A room in any format, or the id of a built-in level
    file: PathBuf,
    #[command(flatten)]
    room: RoomFlags,
    /// Print one JSON object
    #[arg(long)]
    json: bool,
}

/// The part of a report that describes the room.
pub fn report(level: &Level, room: &Room, measures: &Measures) -> Report {
    let lattice = room.lattice();
    let [width, height, floors] = room.grid().size();
    let depth = if lattice.has_floors() { format!(" x {floors}") } else { String::new() };
    let mut report = Report::default();
    report
        .line("Room", printable(&level.name))
        .line("Grid", format_args!("{width} x {height}{depth}, {}", lattice.name()))
        .line("Start", format_args!("{}, heading {}", room.start(), room.heading()))
        .line("Cells C", measures.cells)
        .line("Edges E", measures.edges)
        .line("Holes H", measures.holes);
    if let Some((clockwise, counter)) = measures.sinuosity_cw.zip(measures.sinuosity_ccw) {
        report.line("Sinuosity W", format_args!("{clockwise} clockwise, {counter} counter-clockwise"));
    }
    report
        .key("name", level.name.as_str())
        .key("lattice", lattice.name())
        .key("width", width)
        .key("height", height)
        .key("floors", floors)
        .key("cells", measures.cells)
        .key("edges", measures.edges)
        .key("holes", measures.holes)
        .key("sinuosity_cw", measures.sinuosity_cw)
        .key("sinuosity_ccw", measures.sinuosity_ccw)
        .key("start", cell_json(lattice, room.start()))
        .key("heading", room.heading().name())
        .key("left_out", room.left_out())
        .battery(room);
    report
}

pub fn execute(arguments: Arguments) -> Result<(), Failure> {
    let document = arguments.room.read(&arguments.file)?;
    let room = arguments.room.room_of(&document, &arguments.file)?;
    let level = document.level();
    let mut report = report(level, &room, &Measures::of(&room));
    let layers = Layers::of(room.grid());
    let narrow_cells = room.grid().free_cells().filter(|&cell| layers.is_narrow(cell)).count();
    report.line("Layers", layers.deepest).key("layers", layers.deepest);
    report.line("Narrow cells", narrow_cells).key("narrow_cells", narrow_cells);
    let depth = room.depth();
    report.line("Farthest cell", format_args!("{depth} steps from the start")).key("farthest", depth);
    if let Some(legend) = document.legend.phrase() {
        report.line("Legend", legend);
    }
    let groups = document.legend.groups().map(|(meaning, symbols)| (meaning.id().to_owned(), symbols.into()));
    report.key("legend", groups.collect::<serde_json::Map<_, _>>());
    for (label, key, text) in [("Author", "author", &level.author), ("About", "description", &level.description)] {
        report.key(key, text.as_str());
        if !text.is_empty() {
            report.line(label, printable(text));
        }
    }
    report.print(arguments.json)
}
