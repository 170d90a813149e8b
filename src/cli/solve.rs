//! `gridrover solve`.

use std::path::PathBuf;
use std::time::{Duration, Instant};

use indicatif::{ProgressBar, ProgressStyle};

use super::input::RoomFlags;
use super::output::abridged;
use super::saving::Force;
use super::{Failure, info};
use crate::api::Solution;
use crate::explore::moves_to_text;
use crate::formats::TourFile;
use crate::grid::{Hand, Measures, Room};
use crate::i18n::Phrase;

#[derive(clap::Args)]
pub struct Arguments {
    /// A room in any format, or the id of a built-in level
    file: PathBuf,
    #[command(flatten)]
    room: RoomFlags,
    /// Stop improving after this long; a first tour is always finished
    #[arg(long, value_name = "SECONDS", default_value = "5", value_parser = parse_seconds, allow_hyphen_values = true)]
    time_limit: Duration,
    /// Save the tour, for replay in the window
    #[arg(long, short, value_name = "TOUR.ron")]
    output: Option<PathBuf>,
    #[command(flatten)]
    force: Force,
    /// Print one JSON object
    #[arg(long)]
    json: bool,
}

pub fn parse_seconds(text: &str) -> Result<Duration, &'static str> {
    let seconds = text.parse().ok().filter(|&seconds: &f64| seconds >= 0.0);
    let seconds = seconds.ok_or("expected a number of seconds, 0 or more")?;
    Ok(Duration::try_from_secs_f64(seconds).unwrap_or(Duration::MAX))
}

fn solve_with_spinner(room: Room, time_limit: Duration) -> Result<Solution, Phrase> {
    let style = ProgressStyle::with_template("{spinner} {elapsed} {msg}");
    let progress = ProgressBar::new_spinner().with_style(style.unwrap_or_else(|_| ProgressStyle::default_spinner()));
    let solution = Solution::search(room, time_limit, |solver| {
        progress.set_message(match solver.steps() {
            Some(steps) => format!("{steps} steps; no tour has fewer than {}", solver.lower_bound()),
            None => "building a first tour".to_owned(),
        });
        progress.tick();
    });
    progress.finish_and_clear();
    solution
}

pub fn execute(arguments: Arguments) -> Result<(), Failure> {
    let began = Instant::now();
    let output =
        arguments.output.as_deref().map(|file| arguments.force.tour_output(file, &arguments.file)).transpose()?;
    let (level, room) = arguments.room.read_room(&arguments.file)?;
    let mut report = info::report(&level, &room, &Measures::of(&room));
    let lattice = room.lattice();
    let solution = solve_with_spinner(room.clone(), arguments.time_limit.saturating_sub(began.elapsed()))?;

    let tour = &solution.tour;
    let steps = tour.steps();
    let turns = tour.turns(&room);
    let lower_bound = solution.lower_bound;
    let verdict = match steps - lower_bound {
        0 => "yes".to_owned(),
        gap => format!("not proven; at most {gap} steps ({:.2}%) too long", 100.0 * gap as f64 / lower_bound as f64),
    };
    report
        .line("Steps S", steps)
        .line("Turns", turns)
        .trips(&room, tour.moves())
        .line("Lower bound", lower_bound)
        .line("Optimal", verdict)
        .line("Hamiltonian", solution.hamiltonian.map_or("undecided", |has_cycle| if has_cycle { "yes" } else { "no" }))
        .line("Moves", abridged(lattice, tour.moves()))
        .key("steps", steps)
        .key("turns", turns)
        .key("moves", moves_to_text(lattice, tour.moves()))
        .key("lower_bound", lower_bound)
        .key("optimal", solution.is_optimal())
        .key("hamiltonian", solution.hamiltonian);
    let saved = output.map_or(Ok(()), |file| {
        let strategy = if solution.is_optimal() { "optimal" } else { "offline" }.into();
        file.save_tour(&TourFile { level, strategy, hand: Hand::Left, moves: tour.moves().to_vec() })?;
        report.saved(&file.path);
        Ok(())
    });
    report.print(arguments.json).and(saved)
}
