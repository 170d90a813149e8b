//! Programs that are built from pictures.
//!
//! Such a program is stored and run as Python, of which each tile is one line. So whatever takes a script takes tiles.

mod editing;
mod python;
#[cfg(test)]
mod tests;

pub use editing::TileDraft;
pub use python::ReadTiles;
use serde::{Deserialize, Serialize};

use crate::i18n::{Phrase, phrase};

pub const MOST_TILES: usize = 150;
/// Blocks within blocks. More would not fit across a phone.
pub const MOST_DEPTH: usize = 8;
pub const REPEATS: std::ops::RangeInclusive<u8> = 2..=13;

/// Where a step goes or a test looks: by the compass, or as the robot faces.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Way {
    West,
    North,
    South,
    East,
    Left,
    Ahead,
    Right,
    Back,
}

/// What a test asks of the neighbouring cell.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Finding {
    Free,
    Wall,
    /// Free, and not visited yet.
    New,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct TileTest {
    pub way: Way,
    pub finding: Finding,
}

/// A group of tiles that can be called. Its name is a picture.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Group {
    Star,
    Heart,
}

/// A block begins with `Repeat`, `Until` or `If`, and lasts up to its `End`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Tile {
    Step(Way),
    Call(Group),
    Repeat(u8),
    /// With no test, until the tour is complete.
    Until(Option<TileTest>),
    If(TileTest),
    /// Divides an `If` block.
    Otherwise,
    End,
}

/// Tiles that a task offers together.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum TileSet {
    Arrows,
    Turns,
    Repeat,
    Until,
    If,
    Groups,
}

/// The main part, and then the part of each [`Group`]. In each, every block has its end.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct TileProgram {
    parts: [Vec<Tile>; 3],
}

/// A tile of a program, or the gap before it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct TilePlace {
    pub part: usize,
    pub index: usize,
}

impl Way {
    pub const ARROWS: [Self; 4] = [Self::West, Self::North, Self::South, Self::East];
    pub const TURNS: [Self; 4] = [Self::Left, Self::Ahead, Self::Right, Self::Back];

    /// As a script writes it.
    pub const fn word(self) -> &'static str {
        ["W", "N", "S", "E", "left", "ahead", "right", "back"][self as usize]
    }

    pub fn name(self) -> Phrase {
        phrase!(format!("tile-way.{}", self.word()))
    }
}

impl Finding {
    pub const ALL: [Self; 3] = [Self::Free, Self::Wall, Self::New];
}

impl TileTest {
    pub fn name(self) -> Phrase {
        phrase!(["tile-test.free", "tile-test.wall", "tile-test.new"][self.finding as usize], way = self.way.name())
    }
}

impl Group {
    pub const ALL: [Self; 2] = [Self::Star, Self::Heart];

    /// The name of its function.
    pub const fn word(self) -> &'static str {
        ["star", "heart"][self as usize]
    }

    pub const fn part(self) -> usize {
        self as usize + 1
    }

    pub fn name(self) -> Phrase {
        phrase!(format!("tile-group.{}", self.word()))
    }
}

impl Tile {
    pub const fn opens_block(self) -> bool {
        matches!(self, Self::Repeat(_) | Self::Until(_) | Self::If(_))
    }

    pub fn name(self) -> Phrase {
        match self {
            Self::Step(way) => phrase!("tile.step", way = way.name()),
            Self::Call(group) => phrase!("tile.call", group = group.name()),
            Self::Repeat(times) => phrase!("tile.repeat", times = times),
            Self::Until(None) => phrase!("tile.until-done"),
            Self::Until(Some(test)) => phrase!("tile.until", test = test.name()),
            Self::If(test) => phrase!("tile.if", test = test.name()),
            Self::Otherwise => phrase!("tile.otherwise"),
            Self::End => phrase!("tile.end"),
        }
    }
}

impl TileSet {
    pub const ALL: [Self; 6] = [Self::Arrows, Self::Turns, Self::Repeat, Self::Until, Self::If, Self::Groups];

    /// The ways that these sets have steps for, or all if they have none.
    pub fn ways(sets: &[Self]) -> Vec<Way> {
        match [Self::Arrows, Self::Turns].map(|set| sets.contains(&set)) {
            [true, false] => Way::ARROWS.into(),
            [false, true] => Way::TURNS.into(),
            _ => [Way::ARROWS, Way::TURNS].concat(),
        }
    }

    /// One of each tile in these sets, as it is when it is first put down.
    pub fn tiles(sets: &[Self]) -> Vec<Tile> {
        let way = if Self::ways(sets).contains(&Way::Ahead) { Way::Ahead } else { Way::East };
        let of_set = |set: &Self| match set {
            Self::Arrows => Way::ARROWS.map(Tile::Step).into(),
            Self::Turns => Way::TURNS.map(Tile::Step).into(),
            Self::Repeat => vec![Tile::Repeat(*REPEATS.start())],
            Self::Until => vec![Tile::Until(Some(TileTest { way, finding: Finding::Wall }))],
            Self::If => vec![Tile::If(TileTest { way, finding: Finding::Free }), Tile::Otherwise],
            Self::Groups => Group::ALL.map(Tile::Call).into(),
        };
        Self::ALL.iter().filter(|set| sets.contains(set)).flat_map(of_set).collect()
    }
}

impl TileProgram {
    pub fn part(&self, part: usize) -> &[Tile] {
        &self.parts[part]
    }

    pub fn get(&self, place: TilePlace) -> Option<Tile> {
        self.parts[place.part].get(place.index).copied()
    }

    /// The groups that have a tile, or that a tile calls.
    pub fn groups(&self) -> impl Iterator<Item = Group> {
        let is_called = |group| self.parts.iter().any(|part| part.contains(&Tile::Call(group)));
        Group::ALL.into_iter().filter(move |&group| is_called(group) || !self.parts[group.part()].is_empty())
    }

    /// The program's score. The ends of blocks do not count.
    pub fn count(&self) -> usize {
        self.parts.iter().flatten().filter(|&&tile| tile != Tile::End).count()
    }

    fn is_within_limits(&self) -> bool {
        let deeper = |depth: &mut usize, &tile: &Tile| {
            *depth = *depth + usize::from(tile.opens_block()) - usize::from(tile == Tile::End);
            Some(*depth)
        };
        let mut depths = self.parts.iter().flat_map(|part| part.iter().scan(0, deeper));
        self.count() <= MOST_TILES && depths.all(|depth| depth <= MOST_DEPTH)
    }
}

/// The indices of the `Otherwise`, if there is one, and of the `End` of the block that begins at `start`.
pub fn block_ends(tiles: &[Tile], start: usize) -> (Option<usize>, usize) {
    let (mut depth, mut otherwise) = (0, None);
    for (index, &tile) in tiles.iter().enumerate().skip(start + 1) {
        match tile {
            Tile::End if depth == 0 => return (otherwise, index),
            Tile::Otherwise if depth == 0 => otherwise = Some(index),
            _ => depth += i32::from(tile.opens_block()) - i32::from(tile == Tile::End),
        }
    }
    unreachable!("every block has its end")
}

/// The first tile of the innermost block that holds the gap before `index`.
pub fn block_around(tiles: &[Tile], index: usize) -> Option<usize> {
    (0..index).rfind(|&start| tiles[start].opens_block() && block_ends(tiles, start).1 >= index)
}
