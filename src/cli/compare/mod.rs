//! `gridrover compare`.

mod folder;
mod rooms;
mod rows;
mod tables;

use std::path::PathBuf;
use std::time::Instant;

use indicatif::ProgressBar;
use rayon::prelude::*;
use serde_json::json;

use self::rooms::{GenerateFlags, RoomSource};
use self::rows::{Row, summarise};
use super::Failure;
use super::choice::{Choice, Prints, RunFlags, strategy_parser};
use super::input::RoomFlags;
use super::output::{abridged, print, progress_bar, tell};
use super::script::ScriptFile;
use crate::explore::{explore, moves_to_text};
use crate::grid::{Measures, Room};
use crate::i18n::{Phrase, printable};
use crate::strategies::{self, StrategyInfo};

#[derive(clap::Args)]
pub struct Arguments {
    /// Rooms in any format, folders of them, or ids of built-in levels
    #[arg(value_name = "FILE", required_unless_present = "generate")]
    files: Vec<PathBuf>,
    #[command(flatten)]
    generated: GenerateFlags,
    /// A built-in strategy; may be repeated [default: all but bounce that run on the room's lattice]
    #[arg(long, short, value_name = "ID", value_parser = strategy_parser(), value_delimiter = ',')]
    strategy: Vec<&'static StrategyInfo>,
    /// A strategy of your own, such as "python3 robot.py"; may be repeated
    #[arg(long, value_name = "COMMAND")]
    program: Vec<String>,
    /// A Python script of your own; may be repeated
    #[arg(long, value_name = "FILE")]
    script: Vec<PathBuf>,
    #[command(flatten)]
    run: RunFlags,
    /// Print the rows as CSV, and the summary on standard error
    #[arg(long, conflicts_with = "json")]
    csv: bool,
    /// Print one JSON object
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    room: RoomFlags,
}

impl Arguments {
    /// Each strategy once, built-in ones first.
    fn choices<'a>(&'a self, scripts: &'a [ScriptFile]) -> Vec<Choice<'a>> {
        let entries = if self.strategy.is_empty() { strategies::planners().collect() } else { self.strategy.clone() };
        let built_in = entries.iter().map(|entry| self.run.built_in(entry));
        let mut choices = Vec::new();
        let programs = self.program.iter().map(|command| self.run.program(command));
        for choice in built_in.chain(programs).chain(scripts.iter().map(|file| self.run.script(file))) {
            if !choices.contains(&choice) {
                choices.push(choice);
            }
        }
        choices
    }

    /// A strategy that was asked for by name fails where it does not fit; the others are left out.
    fn takes_part(&self, choice: Choice<'_>, room: &Room) -> bool {
        match choice {
            Choice::BuiltIn(entry, _) if self.strategy.is_empty() => entry.lattices.contains(&room.lattice()),
            _ => true,
        }
    }
}

pub fn execute(arguments: Arguments) -> Result<(), Failure> {
    let mut sources: Vec<_> = arguments.files.iter().flat_map(|path| folder::sources(path)).collect();
    sources.extend(arguments.generated.sources(&arguments.room));
    let scripts: Vec<_> = arguments.script.iter().map(|path| ScriptFile::read(path)).collect::<Result<_, _>>()?;
    let choices = arguments.choices(&scripts);

    let progress = progress_bar(sources.len() * choices.len(), "tours");
    let rooms: Vec<_> = sources.par_iter().map(|source| rows_of(source, &choices, &arguments, &progress)).collect();
    progress.finish_and_clear();

    let summary = summarise(&choices, &rooms);
    let rows: Vec<_> = rooms.into_iter().flatten().collect();
    if arguments.json {
        print(json!({ "rows": rows, "summary": summary }))?;
    } else if arguments.csv {
        print(tables::csv(&rows).map_err(|error| Phrase::from(error.to_string()))?)?;
        tell(tables::summary(&summary));
    } else {
        print(format_args!("{}\n\n{}", tables::rows(&rows), tables::summary(&summary)))?;
    }

    let messages: Vec<_> = rows.iter().filter_map(|row| row.message.as_ref()).collect();
    for message in &messages {
        tell(format_args!("error: {message}"));
    }
    match (messages.len(), rows.len()) {
        (_, 0) => Err(Phrase::from("there is no room to compare").into()),
        (0, _) => Ok(()),
        (failed, all) => Err(Phrase::from(format!("{failed} of {all} rows failed")).into()),
    }
}

/// One row per strategy, one error row if the room cannot be read, or none for a skipped file.
fn rows_of(source: &RoomSource, choices: &[Choice<'_>], arguments: &Arguments, progress: &ProgressBar) -> Vec<Row> {
    let blank = Row { room: source.label(), ..Row::default() };
    let room = match source.read(&arguments.room, progress) {
        Ok(Some(room)) => room,
        no_room => {
            progress.dec_length(choices.len() as u64);
            let error = no_room.err().map(|failure| failure.to_string());
            return Vec::from_iter(error.is_some().then(|| Row { message: error.clone(), error, ..blank }));
        }
    };
    let measures = Measures::of(&room);
    let blank = Row {
        lattice: Some(room.lattice().name()),
        cells: Some(room.cells()),
        battery: room.battery(),
        out_of_reach: Some(room.out_of_reach()),
        ..blank
    };
    let row = |&choice: &Choice<'_>| {
        let row = arguments.takes_part(choice, &room).then(|| walk(choice, &room, &measures, blank.clone()));
        progress.inc(1);
        row
    };
    choices.par_iter().with_max_len(1).filter_map(row).collect()
}

fn walk(choice: Choice<'_>, room: &Room, measures: &Measures, mut row: Row) -> Row {
    let since = Instant::now();
    let outcome = choice.start_in(room, Prints::Dropped).map(|mut strategy| explore(room, strategy.as_mut()));
    row.seconds = Some(since.elapsed().as_micros() as f64 / 1e6);
    row.strategy = Some(choice.id().to_owned());
    let (cause, so_far) = match outcome {
        Ok(Ok(tour)) => {
            row.steps = Some(tour.steps());
            row.turns = Some(tour.turns(room));
            row.trips = room.battery().map(|_| tour.trips(room));
            row.ratio = Some(tour.steps() as f64 / room.cells_in_reach() as f64);
            row.bound = choice.bound(measures).ok().map(|bound| bound.steps);
            return row;
        }
        Ok(Err(stop)) => {
            row.moves_so_far = Some(moves_to_text(room.lattice(), &stop.moves));
            (stop.cause, format!("\n  moves so far: {}", abridged(room.lattice(), &stop.moves)))
        }
        Err(cause) => (cause, String::new()),
    };
    row.message = Some(format!("{}: {}: {cause}{so_far}", printable(&row.room), printable(choice.id())));
    row.error = Some(cause.to_string());
    row
}
