//! `gridrover worst`.

use std::path::PathBuf;
use std::time::Duration;

use clap::builder::RangedU64ValueParser;
use indicatif::{ProgressBar, ProgressStyle};

use super::Failure;
use super::choice::{Choice, Prints, StrategyFlags};
use super::duel::describe;
use super::input::BatteryFlag;
use super::output::Report;
use super::saving::Force;
use super::solve::parse_seconds;
use crate::formats::Level;
use crate::grid::Room;
use crate::i18n::{phrase, printable};
use crate::scripts::{POLL, ScriptTrials, StrategyTrials, Trials};
use crate::worst::{CELLS, DEFAULT_CELLS, DEFAULT_TIME, Limits, WorstRoomSearch};

#[derive(clap::Args)]
#[command(mut_group("explorer", |group| group.required(true)), mut_arg("strategy", |flag| flag.help("A built-in strategy")))]
pub struct Arguments {
    #[command(flatten)]
    strategy: StrategyFlags,
    #[command(flatten)]
    battery: BatteryFlag,
    /// The most cells in a room, from 2 to 100
    #[arg(long, value_name = "N", default_value_t = DEFAULT_CELLS, value_parser = RangedU64ValueParser::<usize>::new().range(*CELLS.start() as u64..=*CELLS.end() as u64))]
    cells: usize,
    /// Search only rooms without holes
    #[arg(long)]
    no_holes: bool,
    /// Decides which rooms are tried
    #[arg(long, value_name = "N", default_value_t = 0)]
    seed: u64,
    /// Stop searching after this long; shrinking a room may take a little longer [default: 5]
    #[arg(long, value_name = "SECONDS", value_parser = parse_seconds, allow_hyphen_values = true)]
    time_limit: Option<Duration>,
    /// Save the room as .ron, .txt, .map, .png or .csv
    #[arg(long, short, value_name = "LEVEL")]
    output: Option<PathBuf>,
    #[command(flatten)]
    force: Force,
    /// Print one JSON object
    #[arg(long)]
    json: bool,
}

pub fn execute(arguments: Arguments) -> Result<(), Failure> {
    let choice = arguments.strategy.choice()?;
    if let Choice::Script(file, patience) = choice {
        return search(ScriptTrials::new(file.script.clone(), patience), choice.id(), &arguments);
    }
    let trials = StrategyTrials::new(move |room: &Room| choice.start_in(room, Prints::Dropped));
    search(trials, choice.id(), &arguments)
}

fn search(trials: impl Trials, id: &str, arguments: &Arguments) -> Result<(), Failure> {
    let output = arguments.output.as_deref().map(|file| arguments.force.room_output(file, [])).transpose()?;
    let limits = Limits { cells: arguments.cells, allows_holes: !arguments.no_holes };
    let mut search = WorstRoomSearch::new(trials, limits, arguments.seed, arguments.time_limit.unwrap_or(DEFAULT_TIME))
        .with_battery(arguments.battery.or(None));
    run_with_progress(&mut search)?;
    let worst = search.worst.as_ref().ok_or_else(|| phrase!("walk-no-route"))?;
    let (moves, cause) = match &worst.outcome {
        Ok(tour) => (tour.moves(), None),
        Err(stop) => (&stop.moves[..], Some(&stop.cause)),
    };

    let mut report = Report::default();
    describe(report.key("adversary", "search"), id, &worst.room, (&worst.offline, worst.is_proven), moves, cause);
    let note = search.caveat();
    report.line("Searched", &note).key("rooms_tried", search.tried).key("all_tried_up_to", search.all_tried_up_to());
    report.key("exhaustive", search.is_exhaustive()).key("note", note.to_string());
    if let Some((file, format)) = output {
        file.save_level(&Level::new(format!("Worst room found for {}", printable(id)), worst.room.plan()), format)?;
        report.saved(&file.path);
    }
    report.print(arguments.json)?;
    cause.map_or(Ok(()), |cause| Err(cause.clone().into()))
}

fn run_with_progress(search: &mut WorstRoomSearch<impl Trials>) -> Result<(), Failure> {
    const TICKS: f32 = 100.0;

    let style = ProgressStyle::with_template("{bar:30} {msg}").unwrap_or_else(|_| ProgressStyle::default_bar());
    let bar = ProgressBar::new(TICKS as u64).with_style(style).with_finish(indicatif::ProgressFinish::AndClear);
    while !search.work(POLL)? {
        let position = (search.progress() * TICKS) as u64;
        if position != bar.position() {
            bar.set_position(position);
            bar.set_message(search.standing().to_string());
        }
    }
    Ok(())
}
