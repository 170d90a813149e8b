//! `gridrover generate`.

use std::path::PathBuf;

use clap::builder::{PossibleValuesParser, RangedU64ValueParser, TypedValueParser};

use super::input::lattice_parser;
use super::saving::Force;
use super::{Failure, info};
use crate::api::Generator;
use crate::formats::{Format, Level, room_of};
use crate::grid::generate::{Recipe, RoomKind};
use crate::grid::{Lattice, Measures};
use crate::i18n::phrase;

#[derive(clap::Args)]
pub struct Arguments {
    /// The kind of room; a simple one has no holes
    #[arg(long, value_parser = kind_parser(), ignore_case = true)]
    kind: RoomKind,
    /// The side of the box that the room fits in, from 4 to 4096 cells
    #[arg(long, value_name = "N", value_parser = size_parser())]
    size: usize,
    /// The same seed gives the same room on every platform
    #[arg(long, value_name = "N", default_value_t = 0)]
    seed: u64,
    /// The shape of the cells
    #[arg(long, value_parser = lattice_parser(), ignore_case = true, default_value = "square")]
    lattice: Lattice,
    /// Mazes and winding rooms: the corridors' width in cells [default: 1 to 3, by size]
    #[arg(long, value_name = "W", value_parser = RangedU64ValueParser::<usize>::new().range(1..))]
    width: Option<usize>,
    /// The file to write; its extension chooses the format
    #[arg(long, short, value_name = "OUT")]
    output: PathBuf,
    #[command(flatten)]
    force: Force,
    /// Print one JSON object
    #[arg(long)]
    json: bool,
}

pub fn kind_parser() -> impl TypedValueParser<Value = RoomKind> {
    PossibleValuesParser::new(RoomKind::ALL.map(RoomKind::id))
        .try_map(|id| RoomKind::named(&id).ok_or("no kind of room"))
}

pub fn size_parser() -> RangedU64ValueParser<usize> {
    RangedU64ValueParser::new().range(*Recipe::SIZES.start() as u64..=*Recipe::SIZES.end() as u64)
}

impl Arguments {
    fn recipe(&self) -> Result<Recipe, Failure> {
        let generator = Generator::new(self.kind, self.size).seed(self.seed).lattice(self.lattice);
        self.width.map_or(generator, |width| generator.corridor_width(width)).recipe().map_err(Failure::Usage)
    }
}

/// A level whose description says how to make it again.
fn level(recipe: &Recipe) -> Level {
    let Recipe { kind, lattice, size, seed, width } = *recipe;
    let width = if kind.has_width() { format!(" --width {width}") } else { String::new() };
    let id = kind.id();
    let lattice = lattice.name();
    Level {
        description: format!("gridrover generate --kind {id} --size {size} --seed {seed} --lattice {lattice}{width}"),
        ..Level::new(format!("{} {seed}", phrase!(format!("generator-{id}"))), recipe.plan())
    }
}

pub fn execute(arguments: Arguments) -> Result<(), Failure> {
    let recipe = arguments.recipe()?;
    let output = &arguments.output;
    let (file, format) = arguments.force.room_output(output, [])?;
    let mut level = level(&recipe);
    let room = room_of(&level, output)?;
    // A reader would choose this start anyway, so leave it out and avoid a warning that the format loses it.
    if !matches!(format, Format::Ron | Format::Text) {
        level.plan.start = None;
        level.plan.heading = None;
    }
    file.save_level(&level, format)?;

    let mut report = info::report(&level, &room, &Measures::of(&room));
    report.saved(output);
    report.key("kind", recipe.kind.id()).key("size", recipe.size).key("seed", recipe.seed);
    report.key("corridor_width", recipe.kind.has_width().then_some(recipe.width));
    report.print(arguments.json)
}
