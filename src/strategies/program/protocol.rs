//! The lines exchanged with a program. `docs/own-strategy.md` describes them.

use std::fmt::Write;

use crate::explore::{Move, Robot};
use crate::grid::{Cell, Dir, Hand};
use crate::i18n::{Phrase, excerpt, phrase, printable};

const VERSION: u32 = 1;

/// In characters. It is limited because the window keeps every reason of a tour in memory.
const LONGEST_REASON: usize = 200;

/// What the sensor says here, after a greeting if this is the start.
pub fn question(robot: &Robot) -> String {
    let lattice = robot.lattice();
    let name = |Cell { x, y, z }| if lattice.has_floors() { format!("{x},{y},{z}") } else { format!("{x},{y}") };
    let mut text = if robot.steps() == 0 { format!("gridrover {VERSION} {}\n", lattice.name()) } else { String::new() };
    // Writing to a string cannot fail.
    let _ = write!(text, "at {} facing {} free", name(robot.position()), robot.heading());
    for dir in robot.sweep(Hand::Left).filter(|&dir| robot.look(dir).is_free()) {
        let _ = write!(text, " {dir}:{}", name(robot.beside(dir)));
    }
    text + "\n"
}

/// Reads a direction and the reason after it, if any. The stepper refuses a move into a wall.
pub fn answer(robot: &Robot, line: &str) -> Result<Move, Phrase> {
    // Some Windows runtimes begin their output with a byte order mark.
    let line = line.trim_start_matches('\u{feff}').trim();
    let (word, reason) = line.split_once(char::is_whitespace).unwrap_or((line, ""));
    let sides = robot.lattice().dirs(robot.position());
    let dir = Dir::named(word).filter(|dir| sides.contains(dir)).ok_or_else(|| {
        let dirs = sides.iter().map(|dir| dir.name()).collect::<Vec<_>>().join(", ");
        phrase!("program-gibberish", step = robot.steps() + 1, line = excerpt(line), dirs = dirs)
    })?;
    let reason: String = reason.trim_start().chars().take(LONGEST_REASON).collect();
    Ok(if reason.is_empty() { Move::new(dir) } else { Move::new(dir).because(printable(&reason)) })
}
