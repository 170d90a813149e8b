//! `gridrover duel`.

use std::path::PathBuf;
use std::time::Duration;

use clap::builder::{PossibleValuesParser, RangedU64ValueParser, TypedValueParser};

use super::Failure;
use super::choice::{Prints, StrategyFlags};
use super::input::BatteryFlag;
use super::output::{Report, abridged, cell_json};
use super::saving::Force;
use crate::adversaries::{AdversaryKind, BuiltRoom, MAX_SIZE};
use crate::api::solve;
use crate::explore::{Tour, WithBattery, explore_with, moves_to_text, quarter_turns};
use crate::formats::Level;
use crate::grid::{Dir, Measures, Room};
use crate::i18n::{Phrase, printable};
use crate::scripts::ScriptRoom;

/// A room that is wider or taller than this is not drawn in the terminal.
const LARGEST_PICTURE: usize = 64;
/// An adversary knows the shortest tour of its room only without a battery.
const SOLVER_TIME: Duration = Duration::from_secs(2);

#[derive(clap::Args)]
pub struct Arguments {
    /// Who builds the room: corridor may use a hole, blocks never does
    #[arg(long, short, value_name = "ID", value_parser = kind_parser())]
    adversary: AdversaryKind,
    /// The least number of cells in the room, from 1 to 20000
    #[arg(long, value_name = "N", value_parser = RangedU64ValueParser::<usize>::new().range(1..=MAX_SIZE as u64))]
    size: usize,
    #[command(flatten)]
    strategy: StrategyFlags,
    #[command(flatten)]
    battery: BatteryFlag,
    /// Save the final room as .ron, .txt, .map, .png or .csv
    #[arg(long, short, value_name = "LEVEL")]
    output: Option<PathBuf>,
    #[command(flatten)]
    force: Force,
    /// Print one JSON object
    #[arg(long)]
    json: bool,
}

fn kind_parser() -> impl TypedValueParser<Value = AdversaryKind> {
    let named = |id: String| AdversaryKind::ALL.into_iter().find(|kind| kind.id() == id).ok_or("no such adversary");
    PossibleValuesParser::new(AdversaryKind::ALL.map(AdversaryKind::id)).try_map(named)
}

pub fn execute(arguments: Arguments) -> Result<(), Failure> {
    let output = arguments.output.as_deref().map(|file| arguments.force.room_output(file, [])).transpose()?;
    let mut adversary = arguments.adversary.start(arguments.size);
    let choice = arguments.strategy.choice()?;
    let battery = arguments.battery.or(None);
    let place = || ScriptRoom::Adversary { kind: arguments.adversary, size: arguments.size, battery };
    let mut strategy = choice.start(adversary.opening().0, place, Prints::Shown)?;
    let walked = explore_with(&mut WithBattery(adversary.as_mut(), battery), strategy.as_mut(), |_, _| {});
    let (moves, interruption) = walked.map_or_else(|stop| (stop.moves, Some(stop.cause)), |moves| (moves, None));
    let BuiltRoom { room, offline, .. } = adversary.outcome();
    let room = room.powered_by(battery);
    let (offline, is_optimal) = match battery {
        Some(_) => {
            let solution = solve(&room, SOLVER_TIME)?;
            let is_optimal = solution.is_optimal();
            (solution.tour, is_optimal)
        }
        None => (offline, true),
    };
    let mut report = Report::default();
    report.line("Adversary", arguments.adversary.id()).key("adversary", arguments.adversary.id());
    describe(&mut report, choice.id(), &room, (&offline, is_optimal), &moves, interruption.as_ref());
    if let Some((file, format)) = output {
        let name = format!("{} against {}", arguments.adversary.name(), printable(choice.id()));
        file.save_level(&Level::new(name, room.plan()), format)?;
        report.saved(&file.path);
    }
    report.print(arguments.json)?;
    interruption.map_or(Ok(()), |cause| Err(cause.into()))
}

/// Adds a walk and its ratio to the report. `worst` uses this too.
pub fn describe(
    report: &mut Report,
    strategy: &str,
    room: &Room,
    (offline, is_optimal): (&Tour, bool),
    moves: &[Dir],
    interruption: Option<&Phrase>,
) {
    let lattice = room.lattice();
    let rows = room.plan().rows();
    let holes = Measures::of(room).holes;
    let [width, height, _] = room.grid().size();
    let ratio = interruption.is_none().then(|| moves.len() as f64 / offline.steps() as f64);
    report.line("Strategy", printable(strategy));
    let has_hole = match holes {
        0 => "no hole".into(),
        1 => "one hole".into(),
        _ => format!("{holes} holes"),
    };
    report.line("Room", format_args!("{} cells in {width} x {height}, {has_hole}", room.cells()));
    if width.max(height) <= LARGEST_PICTURE {
        for row in &rows {
            report.line("", row);
        }
    }
    report.battery(room).trips(room, moves);
    let yardstick = if is_optimal { "Optimum" } else { "Best known" };
    match ratio {
        Some(_) => report.line("Steps", moves.len()),
        None => report.line("Steps", format!("{}, unfinished", moves.len())).line("Moves", abridged(lattice, moves)),
    };
    report.line(yardstick, offline.steps());
    if let Some(ratio) = ratio {
        report.line("Ratio", format_args!("{ratio:.4}"));
    }
    report
        .key("strategy", strategy)
        .key("cells", room.cells())
        .key("holes", holes)
        .key("rows", rows)
        .key("start", cell_json(lattice, room.start()))
        .key("heading", room.heading().name())
        .key("complete", interruption.is_none())
        .key("error", interruption.map(Phrase::to_string))
        .key("steps", moves.len())
        .key("turns", quarter_turns(lattice, room.heading(), moves))
        .key("moves", moves_to_text(lattice, moves))
        .key("offline_steps", offline.steps())
        .key("offline_turns", offline.turns(room))
        .key("offline_moves", moves_to_text(lattice, offline.moves()))
        .key("offline_optimal", is_optimal)
        .key("ratio", ratio);
}
