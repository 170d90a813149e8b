//! `gridrover export`.

use std::path::PathBuf;

use super::Failure;
use super::choice::{Choice, Prints, strategy_parser};
use super::input::{RoomFlags, note};
use super::output::Report;
use super::saving::{FileKind, Force};
use super::script::ScriptFile;
use crate::api::Export;
use crate::explore::{Recording, Strategy, Tour, explore};
use crate::export::{ExportFormat, render_puzzle};
use crate::formats::{self, Content, FileError, Level, TourFile, room_of};
use crate::grid::{Hand, Room};
use crate::i18n::{self, ENGLISH, Phrase, excerpt, phrase};
use crate::puzzle::at_once;
use crate::scripts;
use crate::strategies::StrategyInfo;

#[derive(clap::Args)]
#[expect(clippy::struct_excessive_bools, reason = "each is a flag")]
pub struct Arguments {
    /// A room, a tour, or the id of a built-in level
    file: PathBuf,
    /// The strategy whose tour is drawn [default: the tour in FILE]
    #[arg(long, short, value_name = "ID", value_parser = strategy_parser())]
    strategy: Option<&'static StrategyInfo>,
    /// A Python script whose tour is drawn
    #[arg(long, value_name = "FILE", conflicts_with = "strategy")]
    script: Option<PathBuf>,
    /// Let the strategy keep its right hand on the wall instead of its left
    #[arg(long, requires = "strategy")]
    mirror: bool,
    /// The picture to write: .svg, .png, .gif (animated), .tex (TikZ) or .pdf
    #[arg(long, short, value_name = "OUT")]
    output: PathBuf,
    /// Show the robot after this many moves [default: the whole tour]
    #[arg(long, value_name = "N")]
    step: Option<usize>,
    /// Draw an A4 worksheet of the empty room, or of its puzzle, instead of a tour
    #[arg(long, conflicts_with = "step")]
    worksheet: bool,
    /// Draw an A4 sheet for two pupils: the room for one, and a blank grid for the other
    #[arg(long, conflicts_with_all = ["step", "worksheet"])]
    two_player: bool,
    /// The heading [default: the level's name]
    #[arg(long, value_name = "TEXT")]
    title: Option<String>,
    /// The language of the words in the picture, such as de or de-AT
    #[arg(long, value_name = "CODE", default_value = ENGLISH, value_parser = i18n::language_for)]
    language: &'static str,
    #[command(flatten)]
    room: RoomFlags,
    #[command(flatten)]
    force: Force,
    /// Print one JSON object
    #[arg(long)]
    json: bool,
}

struct NamedStrategy {
    id: String,
    hand: Hand,
    strategy: Box<dyn Strategy>,
}

impl NamedStrategy {
    fn name(&self) -> Phrase {
        let name = match self.id.as_str() {
            "optimal" | "offline" => phrase!("export-walker.optimal"),
            id @ ("player" | "program" | "script") => phrase!(format!("export-walker.{id}")),
            id => StrategyInfo::named(id).map_or_else(|_| id.into(), StrategyInfo::name),
        };
        if self.hand == Hand::Right { phrase!("export-mirrored", strategy = name) } else { name }
    }
}

impl Arguments {
    /// The level, its room, and who walks it unless this is a worksheet.
    fn read(&self) -> Result<(Level, Room, Option<NamedStrategy>), Failure> {
        let is_sheet = self.worksheet || self.two_player;
        if self.strategy.is_none() && self.script.is_none() && !is_sheet {
            let Content::Tour(TourFile { level, strategy, hand, moves }) = self.room.read(&self.file)?.content else {
                return Err(Failure::Usage(phrase!("export-needs-strategy")));
            };
            let room = room_of(&level, &self.file)?;
            return Ok((level, room, Some(NamedStrategy { id: strategy, hand, strategy: Box::new(Recording(moves)) })));
        }
        let document = self.room.read(&self.file)?;
        // A worksheet shows a level's cells in doubt, so there is nothing to say about them.
        let flags = if self.worksheet { &self.room.clone().with_doubts() } else { &self.room };
        let (room, level) = (flags.room_of(&document, &self.file)?, document.into_level());
        let file = self.script.as_deref().map(ScriptFile::read).transpose()?;
        let hand = if self.mirror { Hand::Right } else { Hand::Left };
        let script = file.as_ref().map(|file| Choice::Script(file, scripts::DEFAULT_MOVE_TIMEOUT));
        let choice = self.strategy.map(|entry| Choice::BuiltIn(entry, hand)).or(script);
        let Some(choice) = choice.filter(|_| !is_sheet) else { return Ok((level, room, None)) };
        let strategy = choice.start_in(&room, Prints::Shown)?;
        Ok((level, room, Some(NamedStrategy { id: choice.author().into(), hand, strategy })))
    }
}

pub fn execute(arguments: Arguments) -> Result<(), Failure> {
    let output = &arguments.output;
    let language = arguments.language;
    let in_input = |cause| FileError::new(arguments.file.to_string_lossy(), cause);
    let kind = ExportFormat::for_extension(&formats::extension(output)).map_err(Failure::Usage)?;
    let inputs = [&*arguments.file].into_iter().chain(arguments.script.as_deref());
    let file = arguments.force.output(output, FileKind::Foreign, inputs)?;
    let (level, room, mut explorer) = arguments.read()?;
    kind.check_room(&room).map_err(in_input)?;
    let tour = explorer.as_mut().map(|explorer| explore(&room, &mut *explorer.strategy)).transpose();
    let tour = tour.map_err(|stop| in_input(stop.cause))?;
    let steps = tour.as_ref().map_or(0, Tour::steps);
    let step = arguments.step.unwrap_or(steps);

    let title = arguments.title.as_ref().unwrap_or(&level.name);
    let strategy = &explorer.as_ref().map(|explorer| explorer.name().say(language)).unwrap_or_default();
    let export = match &tour {
        Some(tour) => Export::tour(&room, tour).strategy_name(strategy).step(step),
        None if arguments.two_player => Export::two_player_sheet(&room),
        None => Export::worksheet(&room),
    };
    let has_map = explorer.as_ref().is_some_and(|explorer| TourFile::is_planned_by(&explorer.id));
    let export = export.with_map(has_map).title(title).language(language);
    let bytes = match level.puzzle.filter(|_| arguments.worksheet) {
        Some(puzzle) => at_once(render_puzzle(Level { name: title.clone(), ..level.clone() }, puzzle, language, kind)),
        None => export.render(kind),
    };
    let bytes = bytes.map_err(in_input)?;
    file.save(&bytes)?;
    export.notes(kind).iter().for_each(|notice| note(output, notice));

    let mut report = Report::default();
    report.saved(output).line("Format", format_args!("{}, {} bytes", kind.name(), bytes.len()));
    report.key("format", kind.extension()).key("bytes", bytes.len());
    report.key("title", title.as_str()).key("worksheet", explorer.is_none()).key("cells", room.cells());
    if explorer.is_some() {
        report.line("Shows", format_args!("{}, step {step} of {steps}", excerpt(strategy)));
    }
    let walked = |count: usize| explorer.is_some().then_some(count);
    report.key("strategy", explorer.as_ref().map(|explorer| explorer.id.as_str()));
    report.key("step", walked(step)).key("steps", walked(steps));
    report.key("turns", tour.as_ref().map(|tour| tour.turns(&room)));
    report.battery(&room).key("trips", None::<usize>);
    if let Some(tour) = &tour {
        report.trips(&room, tour.moves());
    }
    report.print(arguments.json)
}
