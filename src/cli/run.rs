//! `gridrover run`.

use std::fmt::{self, Display};
use std::path::PathBuf;

use serde_json::{Map, Value, json};

use super::choice::{Choice, Prints, StrategyFlags};
use super::input::{RoomFlags, note};
use super::output::{Report, abridged, cell_json, print};
use super::saving::{Force, OutputFile};
use super::{Failure, info};
use crate::explore::{explore, moves_to_text, path_of, quarter_turns};
use crate::formats::{Level, TourFile};
use crate::grid::{Dir, Hand, Measures, Room};
use crate::i18n::{Phrase, printable};
use crate::strategies::bound::Bound;

#[derive(clap::Args)]
pub struct Arguments {
    /// A room in any format, or the id of a built-in level
    file: PathBuf,
    #[command(flatten)]
    strategy: StrategyFlags,
    /// Save the tour with its room, to replay in the window
    #[arg(long, short, value_name = "TOUR.ron")]
    output: Option<PathBuf>,
    /// Also print every cell walked
    #[arg(long)]
    path: bool,
    #[command(flatten)]
    force: Force,
    /// Print one JSON object
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    room: RoomFlags,
}

/// A tour, or as much of one as the strategy managed.
struct RunResult {
    moves: Vec<Dir>,
    interruption: Option<Phrase>,
    bound: Result<Bound, Phrase>,
}

pub fn execute(arguments: Arguments) -> Result<(), Failure> {
    let output =
        arguments.output.as_deref().map(|file| arguments.force.tour_output(file, &arguments.file)).transpose()?;
    let (level, room) = arguments.room.read_room(&arguments.file)?;
    let choice = arguments.strategy.choice()?;
    let mut strategy = choice.start_in(&room, Prints::Shown)?;
    let measures = Measures::of(&room);
    let (moves, interruption) = match explore(&room, strategy.as_mut()) {
        Ok(tour) => (tour.moves().to_vec(), None),
        Err(stop) => (stop.moves, Some(stop.cause)),
    };
    drop(strategy);
    let run = RunResult { moves, interruption, bound: choice.bound(&measures) };

    let mut report = info::report(&level, &room, &measures);
    run.describe(&mut report, choice, &room);
    let saved = output.map_or(Ok(()), |file| run.save(&file, level, choice, &mut report));
    if arguments.json && arguments.path {
        print(json_with_path(report.into_object(), &room, &run.moves))?;
    } else {
        report.print(arguments.json)?;
        if arguments.path {
            let cells = || path_of(room.lattice(), room.start(), &run.moves);
            print(fmt::from_fn(|f| cells().try_for_each(|cell| write!(f, "\n{cell}"))))?;
        }
    }
    run.interruption.map_or(saved, |cause| Err(cause.into()))
}

impl RunResult {
    /// S/C over the cells in reach, which means nothing for an unfinished tour.
    fn ratio(&self, room: &Room) -> Option<f64> {
        self.interruption.is_none().then(|| self.moves.len() as f64 / room.cells_in_reach() as f64)
    }

    fn describe(&self, report: &mut Report, choice: Choice<'_>, room: &Room) {
        let manner = if choice.hand() == Hand::Right { ", mirrored" } else { "" };
        report.line("Strategy", printable(choice.id()) + manner);
        match self.ratio(room) {
            Some(ratio) => report.line("Steps S", self.moves.len()).line("S/C", format_args!("{ratio:.4}")),
            None => report.line("Steps", format_args!("{}, unfinished", self.moves.len())),
        };
        let turns = quarter_turns(room.lattice(), room.heading(), &self.moves);
        report.line("Turns", turns).trips(room, &self.moves);
        let worked_out = |bound: &Bound| format!("{} = {} = {}", bound.formula, bound.filled_in, bound.steps);
        report.line("Bound", self.bound.as_ref().map_or_else(Phrase::to_string, worked_out));
        report.line("Moves", abridged(room.lattice(), &self.moves));
        report
            .key("strategy", choice.id())
            .key("hand", json!(choice.hand()))
            .key("complete", self.interruption.is_none())
            .key("error", self.interruption.as_ref().map(Phrase::to_string))
            .key("steps", self.moves.len())
            .key("turns", turns)
            .key("ratio", self.ratio(room))
            .key("bound", self.bound.as_ref().ok().map(|bound| bound.steps))
            .key("bound_formula", self.bound.as_ref().ok().map(|bound| bound.formula))
            .key("no_bound_reason", self.bound.as_ref().err().map(Phrase::to_string))
            .key("moves", moves_to_text(room.lattice(), &self.moves));
    }

    fn save(&self, file: &OutputFile, level: Level, choice: Choice<'_>, report: &mut Report) -> Result<(), Failure> {
        if self.interruption.is_some() {
            note(&file.path, &"not saved, since the tour is unfinished".into());
            return Ok(());
        }

        let strategy = choice.author().into();
        file.save_tour(&TourFile { level, strategy, hand: choice.hand(), moves: self.moves.clone() })?;
        report.saved(&file.path);
        Ok(())
    }
}

/// Writes the path as it goes: held as one JSON value it would take over 200 bytes a step.
fn json_with_path(keys: Map<String, Value>, room: &Room, moves: &[Dir]) -> impl Display {
    fmt::from_fn(move |f| {
        f.write_str("{")?;
        keys.iter().try_for_each(|(key, value)| write!(f, "\"{key}\":{value},"))?;
        f.write_str("\"path\":[")?;
        for (index, cell) in path_of(room.lattice(), room.start(), moves).enumerate() {
            write!(f, "{}{}", if index == 0 { "" } else { "," }, cell_json(room.lattice(), cell))?;
        }
        f.write_str("]}")
    })
}
