//! `gridrover puzzle`.

use std::path::PathBuf;
use std::sync::Arc;

use clap::builder::{PossibleValuesParser, TypedValueParser};
use serde_json::Value;

use super::Failure;
use super::input::RoomFlags;
use super::output::{Report, cell_json};
use super::saving::Force;
use crate::api::Puzzle;
use crate::explore::moves_to_text;
use crate::formats::{FileError, Level};
use crate::grid::{Cell, Lattice};
use crate::i18n::{Phrase, printable};
use crate::levels;
use crate::puzzle::{Board, GRADES, PuzzleFamily, PuzzleKind, PuzzleRecipe, Solved, Solver, TRIES, at_once};

#[derive(clap::Args)]
pub struct Arguments {
    /// A level, the id of a built-in one, or a text plan with `?` for each cell in doubt
    #[arg(required_unless_present = "generate", conflicts_with = "generate")]
    file: Option<PathBuf>,
    /// Make a puzzle from a seed; the same flags give the same puzzle in every release
    #[arg(long, conflicts_with_all = ["start", "heading", "battery", "lattice"])]
    generate: bool,
    /// With --generate: a shortest tour with the map, cells in doubt, or a trap [default: doubt]
    #[arg(long, value_parser = family_parser(), ignore_case = true, conflicts_with = "file")]
    kind: Option<PuzzleFamily>,
    /// With --generate: how hard it is, from 1 to 5 [default: 3]
    #[arg(long, value_name = "N", value_parser = grade_parser(), conflicts_with = "file")]
    grade: Option<u8>,
    /// With --generate: which puzzle [default: 0]
    #[arg(long, value_name = "N", conflicts_with = "file")]
    seed: Option<u32>,
    /// Also measure the grade, and name the cells in doubt that make no difference
    #[arg(long)]
    measure: bool,
    #[command(flatten)]
    room: RoomFlags,
    /// Save the puzzle; as .ron it is a level that the window plays
    #[arg(long, short, value_name = "OUT")]
    output: Option<PathBuf>,
    #[command(flatten)]
    force: Force,
    /// Print one JSON object
    #[arg(long)]
    json: bool,
}

fn family_parser() -> impl TypedValueParser<Value = PuzzleFamily> {
    PossibleValuesParser::new(PuzzleFamily::ALL.map(PuzzleFamily::id))
        .try_map(|id| PuzzleFamily::named(&id).ok_or("no kind of puzzle"))
}

fn grade_parser() -> impl TypedValueParser<Value = u8> {
    clap::value_parser!(u8).range(i64::from(*GRADES.start())..=i64::from(*GRADES.end()))
}

impl Arguments {
    fn level(&self) -> Result<Level, Failure> {
        let Some(file) = &self.file else {
            let recipe = PuzzleRecipe {
                family: self.kind.unwrap_or(PuzzleFamily::InDoubt),
                grade: self.grade.unwrap_or(3),
                seed: self.seed.unwrap_or(0),
            };
            return Ok(at_once(levels::generated_puzzle(recipe)));
        };
        let (level, _) = self.room.clone().with_doubts().read_room(file)?;
        Board::of(&level.plan).map_err(|cause| FileError::new(file.to_string_lossy(), cause))?;
        Ok(Level { puzzle: level.puzzle.or(Some(PuzzleKind::WithMap)), ..level })
    }
}

pub fn execute(arguments: Arguments) -> Result<(), Failure> {
    let output = arguments.output.as_deref();
    let output = output.map(|file| arguments.force.room_output(file, arguments.file.as_deref())).transpose()?;
    let level = arguments.level()?;
    let kind = level.puzzle.unwrap_or(PuzzleKind::WithMap);
    let rows = level.plan.rows();
    let mut report = Report::default();
    report.line("Puzzle", printable(&level.name)).line("Kind", kind.family().name()).line("Plan", rows.join("\n"));
    report.key("name", level.name.as_str()).key("kind", kind.family().id());
    report.key("lattice", level.plan.grid.lattice().name()).key("rows", rows);

    let answer = match kind {
        PuzzleKind::Trap { .. } => report_trap(&level, kind, &mut report),
        _ => report_walk(&level, &mut report),
    };
    let is_measured = arguments.measure || arguments.generate;
    let unknown =
        answer.and_then(|()| if is_measured { report_measures(&level, kind, &mut report) } else { Ok(()) }).err();
    if let Some(cause) = &unknown {
        report.line("Not known", cause);
    }
    report.key("unknown", unknown.map(|cause| cause.to_string()));
    let saved =
        output.map_or(Ok(()), |(file, format)| file.save_level(&level, format).map(|()| _ = report.saved(&file.path)));
    report.print(arguments.json).and(saved)
}

fn cells_as_text(cells: &[Cell]) -> String {
    if cells.is_empty() { "none".into() } else { cells.iter().map(Cell::to_string).collect::<Vec<_>>().join("  ") }
}

fn cells_as_json(lattice: Lattice, cells: &[Cell]) -> Value {
    cells.iter().map(|&cell| cell_json(lattice, cell)).collect()
}

/// A key stays `null` if the search ends before it is known.
fn report_walk(level: &Level, report: &mut Report) -> Result<(), Phrase> {
    let (mut puzzle, lattice) = (Puzzle::of(&level.plan)?, level.plan.grid.lattice());
    report.line("Rooms", puzzle.rooms()).key("rooms", puzzle.rooms());
    report.key("par", Value::Null).key("first_walls", Value::Null).key("first_moves", Value::Null);
    let par = puzzle.par()?;
    report.line("Par", par).key("par", par);
    let walls = puzzle.best_answer()?;
    if !puzzle.asked().is_empty() {
        report.line("First walls", cells_as_text(&walls));
    }
    puzzle.answer(&walls);
    let moves = moves_to_text(lattice, &puzzle.safe_moves()?);
    report.line("First moves", if moves.is_empty() { "none" } else { &moves });
    report.key("first_walls", cells_as_json(lattice, &walls)).key("first_moves", moves);
    Ok(())
}

fn report_trap(level: &Level, kind: PuzzleKind, report: &mut Report) -> Result<(), Phrase> {
    if let PuzzleKind::Trap { strategy, blocks } = kind {
        report
            .line("Strategy", strategy.name())
            .line("Blocks", blocks)
            .key("strategy", strategy.id)
            .key("blocks", blocks);
    }
    report.key("best_loss", Value::Null).key("stars", Value::Null).key("best_blocks", Value::Null);
    if let Solved::Trap(trap) = at_once(Solved::search(level.plan.clone(), kind))? {
        let (best, [one, two, three]) =
            (trap.board.cells_of(trap.best_sets[0]).collect::<Vec<_>>(), trap.star_limits());
        report.line("Best loss", three).line("Stars", format_args!("from a loss of {one}, {two} and {three}"));
        report.line("Best blocks", cells_as_text(&best)).key("best_loss", three).key("stars", vec![one, two, three]);
        report.key("best_blocks", cells_as_json(trap.board.lattice(), &best));
    }
    Ok(())
}

fn report_measures(level: &Level, kind: PuzzleKind, report: &mut Report) -> Result<(), Phrase> {
    report.key("grade", Value::Null);
    let solved = at_once(Solved::search(level.plan.clone(), kind))?;
    let difficulty = at_once(solved.difficulty())?;
    let (grade, wins) = (difficulty.grade(), difficulty.hopeful_wins);
    report.line("Grade", format_args!("{grade}; a hopeful player wins {wins} of {TRIES} tries"));
    report.key("grade", grade).key("hopeful_wins", wins).key("narrowness", difficulty.narrowness);
    if let Solved::Walk(walk) = solved
        && walk.board.doubts != 0
    {
        let idle = at_once(Solver::new(Arc::clone(&walk.board)).idle_doubts(walk.par))?;
        let idle: Vec<_> = walk.board.cells_of(idle).collect();
        report.line("Idle ?", cells_as_text(&idle)).key("idle", cells_as_json(walk.board.lattice(), &idle));
    }
    Ok(())
}
