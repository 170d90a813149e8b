//! The usual meanings of symbols, and the conventions of some games.

use super::table::SymbolKind;
use crate::formats::rows::Role;

const WALLS: &str = "XxWwTt1@*%+|▒▓■⬛";
const FLOORS: &str = "0_·░□⬜";
/// Goals and exits are floor, but do not show that ordinary floor has a symbol.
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

fn role_of_letter(letter: char) -> Option<Role> {
    match letter {
        '─'..='▐' => Some(Role::Wall),
        _ if WALLS.contains(letter) => Some(Role::Wall),
        _ if FLOORS.contains(letter) || GOALS.contains(letter) => Some(Role::Floor),
        _ => Role::of(letter),
    }
}

pub fn role(symbol: &str, kind: SymbolKind) -> Option<Role> {
    letter_of(symbol).and_then(role_of_letter).or_else(|| match symbol.to_lowercase().as_str() {
        _ if kind == SymbolKind::Letters => None,
        "start" => Some(Role::Start(None)),
        word if WALL_WORDS.contains(&word) => Some(Role::Wall),
        word => FLOOR_WORDS.contains(&word).then_some(Role::Floor),
    })
}

/// Whether it may be a cell in any drawing.
pub fn is_known(letter: char) -> bool {
    role_of_letter(letter).is_some() || UNSURE.iter().any(|group| group.contains(letter)) || is_invisible(letter)
}

fn is_invisible(letter: char) -> bool {
    matches!(letter, ' ' | '\u{a0}' | '\u{3000}' | '\u{fe0e}' | '\u{fe0f}')
}

/// The letters of one game. A drawing follows it if it has no other letters, and one from each group in `signs`.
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
    pub fn role(&self, letter: char) -> Option<Role> {
        let groups = [(self.wall, Role::Wall), (self.floor, Role::Floor), (self.start, Role::Start(None))];
        groups.into_iter().find(|(letters, _)| letters.contains(letter)).map(|(_, role)| role)
    }
}
