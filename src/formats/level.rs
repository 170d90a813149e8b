//! Levels and tours in RON. A tour is a level with a strategy, a hand and moves.

use std::collections::BTreeSet;

use serde::{Deserialize, Serialize};

use super::rows::{self, DOUBT, Role, Row, has_arrow, unknown_letter};
use super::versioned::{self, fault_in, to_ron};
use super::{Content, Fault, Level, TourFile};
use crate::explore::{Tour, moves_from_text, moves_to_text};
use crate::grid::{Battery, Dir, Hand, Lattice, Plan};
use crate::i18n::{Phrase, phrase};
use crate::puzzle::PuzzleKind;
use crate::scenery::Scenery;

/// Version 2 adds `scenery`, 3 `battery`, and 4 `puzzle`. A level is written in the oldest version that holds it, which
/// older releases read too.
pub const VERSION: u32 = 4;
const MOVES_A_LINE: usize = 100;

#[derive(Default, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields, rename = "Level")]
struct LevelFile {
    version: u32,
    #[serde(skip_serializing_if = "Option::is_none")]
    name: Option<String>,
    #[serde(skip_serializing_if = "String::is_empty")]
    description: String,
    #[serde(skip_serializing_if = "String::is_empty")]
    author: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    scenery: Option<Scenery>,
    lattice: Lattice,
    #[serde(skip_serializing_if = "Option::is_none")]
    heading: Option<Dir>,
    #[serde(skip_serializing_if = "Option::is_none")]
    battery: Option<Battery>,
    #[serde(skip_serializing_if = "Option::is_none")]
    puzzle: Option<PuzzleKind>,
    rows: Vec<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    strategy: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    hand: Option<Hand>,
    #[serde(skip_serializing_if = "Option::is_none")]
    moves: Option<Vec<String>>,
}

impl LevelFile {
    fn of(level: &Level) -> Self {
        let plan = &level.plan;
        let is_marked = plan.start.is_some_and(|start| plan.grid.is_free(start));
        Self {
            version: match (plan.battery, level.scenery) {
                _ if level.puzzle.is_some() => 4,
                (Some(_), _) => 3,
                (None, Some(_)) => 2,
                (None, None) => 1,
            },
            name: Some(level.name.clone()),
            description: level.description.clone(),
            author: level.author.clone(),
            scenery: level.scenery,
            lattice: plan.grid.lattice(),
            heading: plan.heading.filter(|&heading| !(is_marked && has_arrow(heading))),
            battery: plan.battery,
            puzzle: level.puzzle,
            rows: plan.rows(),
            ..Self::default()
        }
    }

    fn plan(&self, text: &str, lattice: Lattice) -> Result<Plan, Fault> {
        let rows = self.rows.iter().zip(versioned::string_places(text, "rows"));
        let rows: Vec<_> = rows.map(|(text, (line, column))| Row { line, column, text }).collect();
        let plan = exact_plan(&rows, lattice, self.puzzle.is_some())?;
        self.puzzle.map_or(Ok(()), |kind| kind.check(&plan)).map_err(|cause| fault_in(text, "puzzle", cause))?;
        Ok(Plan { heading: self.heading.or(plan.heading), battery: self.battery, ..plan })
    }
}

fn exact_plan(rows: &[Row<'_>], lattice: Lattice, is_puzzle: bool) -> Result<Plan, Fault> {
    let floors: Vec<_> = rows.split(|row| row.text.is_empty()).filter(|floor| !floor.is_empty()).collect();
    let role = |letter| if letter == DOUBT && is_puzzle { Some(Role::Doubt) } else { Role::of(letter) };
    rows::plan(&floors, lattice, |letter| role(letter).ok_or_else(|| unknown_letter(letter)))
}

/// Reads rows in a level's notation, for files that embed a room. Errors give the row's number as the line.
pub fn plan_from_rows(rows: &[String], lattice: Lattice, puzzle: Option<PuzzleKind>) -> Result<Plan, Phrase> {
    let rows: Vec<_> = rows.iter().zip(1..).map(|(text, line)| Row { line, column: 1, text }).collect();
    let plan = exact_plan(&rows, lattice, puzzle.is_some()).map_err(|fault| fault.in_file("rows").phrase())?;
    puzzle.map_or(Ok(()), |kind| kind.check(&plan)).map(|()| plan)
}

pub fn level_to_ron(level: &Level) -> String {
    to_ron(&LevelFile::of(level))
}

pub fn write_tour(tour: &TourFile) -> String {
    let lattice = tour.level.plan.grid.lattice();
    let moves = tour.moves.chunks(MOVES_A_LINE).map(|moves| moves_to_text(lattice, moves)).collect();
    let strategy = Some(tour.strategy.clone());
    let hand = Some(tour.hand);
    // A tour is one of a plain room.
    let plan = Plan { doubts: BTreeSet::new(), ..tour.level.plan.clone() };
    let level = LevelFile::of(&Level { puzzle: None, plan, ..tour.level.clone() });
    to_ron(&LevelFile { strategy, hand, moves: Some(moves), ..level })
}

fn checked_moves(plan: &Plan, lines: &[String]) -> Result<Vec<Dir>, Phrase> {
    let moves = moves_from_text(plan.grid.lattice(), &lines.join(" "))?;
    Ok(Tour::checked(&plan.room()?, moves)?.moves().to_vec())
}

/// On a lattice other than its own, a tour's moves mean nothing, and only its level is read.
pub fn read(text: &str, stem: &str, lattice: Option<Lattice>) -> Result<Content, Fault> {
    let stored: LevelFile = versioned::parse(text, VERSION)?;
    let lattice = lattice.unwrap_or(stored.lattice);
    let plan = stored.plan(text, lattice)?;
    let name = stored.name.unwrap_or_else(|| stem.to_owned());
    let LevelFile { description, author, scenery, puzzle, .. } = stored;
    let level = Level { name, description, author, scenery, puzzle, plan };
    match stored.moves {
        Some(lines) if lattice == stored.lattice => {
            let moves = checked_moves(&level.plan, &lines).map_err(|cause| fault_in(text, "moves", cause))?;
            let strategy = stored.strategy.unwrap_or_else(|| "player".to_owned());
            Ok(Content::Tour(TourFile { level, strategy, hand: stored.hand.unwrap_or_default(), moves }))
        }
        None if stored.strategy.is_some() => Err(fault_in(text, "strategy", phrase!("file-no-moves"))),
        _ => Ok(Content::Level(level)),
    }
}
