//! What symbols mean wherever they stand, and in the games and exercises that have their own.

use super::table::Kind;
use crate::formats::rows::Mark;

/// `Û` and `ú` are the block and the dot of the DOS code pages, read as Windows-1252.
const WALLS: &str = "XxWwTt1@*%+|▒▓■⬛Û";
const FLOORS: &str = "0_·░□⬜ú";
/// A goal or an exit is a single free cell, and says nothing on how the others are drawn.
pub const GOALS: &str = "GgEe";
/// Floor in some drawings and wall in others, in the order in which they are tried as floor.
pub const UNSURE: [&str; 2] = ["Oo", "-"];
/// Where one of these stands alone, it is the robot.
pub const PLAYERS: &str = "@PARN🤖";

const WALL_WORDS: [&str; 10] =
    ["true", "wahr", "wall", "walls", "wand", "obstacle", "obstacles", "blocked", "collision", "collisions"];
const FLOOR_WORDS: [&str; 9] = ["false", "falsch", "floor", "ground", "free", "boden", "frei", "o", "-"];

pub fn letter_of(symbol: &str) -> Option<char> {
    symbol.parse().ok()
}

pub fn is_among(symbol: &str, letters: &str) -> bool {
    letter_of(symbol).is_some_and(|letter| letters.contains(letter))
}

fn mark_of_letter(letter: char) -> Option<Mark> {
    match letter {
        '─'..='▐' => Some(Mark::Wall),
        _ if WALLS.contains(letter) => Some(Mark::Wall),
        _ if FLOORS.contains(letter) || GOALS.contains(letter) => Some(Mark::Floor),
        _ => Mark::of(letter),
    }
}

pub fn mark(symbol: &str, kind: Kind) -> Option<Mark> {
    letter_of(symbol).and_then(mark_of_letter).or_else(|| match symbol.to_lowercase().as_str() {
        _ if kind == Kind::Letters => None,
        "start" => Some(Mark::Start(None)),
        word if WALL_WORDS.contains(&word) => Some(Mark::Wall),
        word => FLOOR_WORDS.contains(&word).then_some(Mark::Floor),
    })
}

/// Whether it may be a cell in any drawing.
pub fn is_known(letter: char) -> bool {
    mark_of_letter(letter).is_some() || UNSURE.iter().any(|group| group.contains(letter)) || is_invisible(letter)
}

fn is_invisible(letter: char) -> bool {
    matches!(letter, ' ' | '\u{a0}' | '\u{3000}' | '\u{fe0e}' | '\u{fe0f}')
}

/// The letters of one game. A drawing follows it if it has no others, and one of each group in `signs`.
pub struct Convention {
    pub signs: &'static [&'static str],
    pub wall: &'static str,
    pub floor: &'static str,
    pub start: &'static str,
}

pub const CONVENTIONS: [Convention; 6] = [
    // Sokoban, whose boxes do not stand in our robot's way.
    Convention { signs: &["#", "$*", "@+"], wall: "#", floor: " -_.$*", start: "@+" },
    // Pac-Man, with pellets, capsules and ghosts.
    Convention { signs: &["%", " .", "P1"], wall: "%", floor: " .oG1234", start: "P" },
    Convention { signs: &["#", " G", ".", "P"], wall: "#", floor: " .oO-=G", start: "P" },
    // A ray caster's player, who faces west.
    Convention { signs: &["1", "0", "W"], wall: "1", floor: "0", start: "W" },
    // A player who collects things on the way to the exit.
    Convention { signs: &["1", "0", "P", "C"], wall: "1", floor: "0CE", start: "P" },
    // The frozen lake with its holes.
    Convention { signs: &["F", "SG"], wall: "H", floor: "FG", start: "S" },
];

impl Convention {
    pub fn mark(&self, letter: char) -> Option<Mark> {
        let groups = [(self.wall, Mark::Wall), (self.floor, Mark::Floor), (self.start, Mark::Start(None))];
        groups.into_iter().find(|(letters, _)| letters.contains(letter)).map(|(_, mark)| mark)
    }
}
