//! The sentences of the narration. Directions are those of the compass, with north at the top of the diagram.

use crate::app::prelude::*;
use crate::app::sim::{LoadedLevel, RobotRef, RoomFacts};
use crate::explore::Robot;
use crate::grid::bounding_box;

/// A listener cannot remember a longer route or a larger plan than this.
const MOST_STRETCHES: usize = 3;
const MOST_ROWS: i32 = 16;
const MOST_COLUMNS: i32 = 32;

pub fn direction(dir: Dir) -> Phrase {
    phrase!(format!("narration-way.{}", dir.name()))
}

fn list(phrases: impl IntoIterator<Item = Phrase>, language: &str) -> String {
    phrases.into_iter().map(|phrase| phrase.say(language)).collect::<Vec<_>>().join(", ")
}

fn stretch(count: usize, dir: Dir) -> Phrase {
    phrase!("narration-stretch", count = count, way = direction(dir))
}

/// What is free around the robot at `step`, where home is, and how many cells wait.
pub fn surroundings(robot: RobotRef<'_>, step: usize, language: &str) -> String {
    let timeline = robot.timeline;
    let step = step.min(timeline.steps());
    let now = timeline.at(step);
    let neighbours = |is_visited: bool| {
        let around = timeline.lattice().neighbours(now.cell).map(|(dir, cell)| (dir, timeline.log(cell)));
        let ways = around.filter(|(_, log)| log.is_free && log.visited.by(step) == is_visited);
        Some(list(ways.map(|(dir, _)| direction(dir)), language)).filter(|ways| !ways.is_empty())
    };
    let home = timeline.at(0).cell;
    let offsets =
        [(home.x - now.cell.x, Dir::E), (home.y - now.cell.y, Dir::S), (home.z - now.cell.z, Dir::U)].into_iter();
    let to_home = offsets
        .filter(|&(offset, _)| offset != 0)
        .map(|(offset, dir)| stretch(offset.unsigned_abs() as usize, if offset > 0 { dir } else { dir.reverse() }));
    let known = Some(robot.stepper.robot()).filter(|_| robot.is_steered());
    let sentences = [
        Some(phrase!("narration-step", step = step)),
        neighbours(false).map(|ways| phrase!("narration-new", ways = ways)),
        neighbours(true).map(|ways| phrase!("narration-visited", ways = ways)),
        Some(if now.cell == home {
            phrase!("narration-home.here")
        } else {
            phrase!("narration-home", offset = list(to_home, language))
        }),
        Some(phrase!("narration-waiting", cells = now.pending)),
        known.and_then(|known| way_on(known, language)),
        known.and_then(Robot::charge).map(|charge| phrase!("narration-charge", charge = charge)),
    ];
    sentences.into_iter().flatten().map(|sentence| sentence.say(language)).collect::<Vec<_>>().join(" ")
}

/// What the eye would see on the robot's map when nothing new is next door: the way to a waiting cell, or home.
fn way_on(known: &Robot, language: &str) -> Option<Phrase> {
    let is_done = known.unvisited_count() == 0;
    let route = known.route_to_nearest(|cell| if is_done { cell == known.home() } else { known.is_waiting(cell) })?;
    let stretches = route.chunk_by(|a, b| a == b).take(MOST_STRETCHES).map(|run| stretch(run.len(), run[0]));
    let id = if is_done { "narration-route.home" } else { "narration-route" };
    (route.len() > 1).then(|| phrase!(id, steps = route.len(), route = list(stretches, language)))
}

/// The size of a room, and of a small one the floor of each row.
pub fn room(facts: &RoomFacts, language: &str) -> String {
    let room = &facts.room;
    let [low, high] = bounding_box(room.free_cells()).unwrap_or_default();
    let [columns, rows] = [high.x - low.x + 1, high.y - low.y + 1];
    let start = room.start();
    let mut sentences = vec![
        phrase!("narration-room", cells = room.cells(), holes = facts.measures.holes, columns = columns, rows = rows),
        phrase!("narration-room.start", column = start.x - low.x + 1, row = start.y - low.y + 1),
    ];
    if columns <= MOST_COLUMNS && rows <= MOST_ROWS && low.z == high.z {
        sentences.extend((low.y..=high.y).map(|y| {
            let is_floor = |column: &i32| room.is_free(Cell { x: low.x + column - 1, y, z: low.z });
            let floor: Vec<_> = (1..=columns).filter(is_floor).collect();
            let runs = floor.chunk_by(|a, b| a + 1 == *b).map(|run| match *run {
                [first, .., last] => phrase!("narration-room.run", first = first, last = last),
                _ => run[0].to_string().into(),
            });
            phrase!("narration-room.row", row = y - low.y + 1, columns = list(runs, language))
        }));
    }
    sentences.iter().map(|sentence| sentence.say(language)).collect::<Vec<_>>().join(" ")
}

fn cell_name(facts: &RoomFacts, cell: Cell) -> Phrase {
    let corner = facts.bounds[0];
    phrase!("narration-cell", column = cell.x - corner.x + 1, row = cell.y - corner.y + 1)
}

/// Where a puzzle's cells in doubt lie, as a sentence to follow [`room`].
pub fn sheets(level: &LoadedLevel, language: &str) -> String {
    let sheets = level.level.plan.doubts.iter().filter(|&&cell| level.facts.room.is_free(cell));
    let sentence = |&cell| phrase!("narration-cell.sheet", cell = cell_name(&level.facts, cell)).say(language);
    sheets.map(sentence).fold(String::new(), |text, sentence| text + " " + &sentence)
}

/// Where the robot stands on a puzzle's plan, and the crates beside it, to follow [`surroundings`].
pub fn on_plan(level: &LoadedLevel, robot: RobotRef<'_>, step: usize, language: &str) -> String {
    let timeline = robot.timeline;
    let here = timeline.at(step.min(timeline.steps())).cell;
    let is_crate = |&(_, cell): &(Dir, Cell)| level.facts.room.is_free(cell) && !timeline.log(cell).is_free;
    let ways = list(timeline.lattice().neighbours(here).filter(is_crate).map(|(dir, _)| direction(dir)), language);
    let crates = (!ways.is_empty()).then(|| phrase!("narration-cell.crates", ways = ways));
    let sentences = [phrase!("narration-cell.robot", cell = cell_name(&level.facts, here))].into_iter().chain(crates);
    sentences.fold(String::new(), |text, sentence| text + " " + &sentence.say(language))
}
