//! What the name of a layer, an object or a value says about its cells.

use crate::i18n::folded;

/// Words for a layer that exists only to block. People hide it, since it is no part of the picture.
const COLLISION_WORDS: &str = "collision collide collider collidable colliding kollision kollisionen solid blocked \
    blocking blocker impassable unwalkable";
const WALL_WORDS: &str = "wall obstacle block barrier wand wände waende mauer mauern hindernis hindernisse";
const FLOOR_WORDS: &str = "floor flooring ground walkable boden böden fußboden";
/// Ways through, which may be values of the same layer as the walls.
const PASSAGE_WORDS: &str = "door ladder stair tür leiter treppe";
/// With one of these, a name only mentions walls or floor, as "No collision" and "Wall shadows" do.
const CANCELLING_WORDS: &str = "no non not ohne kein keine shadow schatten deco decor decoration decal deko";
/// What is written in one word with those above, as in "Außenwand" or "collisionlayer".
const PREFIXES: [&str; 7] = ["außen", "aussen", "innen", "trenn", "haus", "outer", "inner"];
const SUFFIXES: [&str; 6] = ["layer", "map", "mask", "tiles", "objects", "ebene"];

/// From the weakest to the strongest.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Purpose {
    Unknown,
    Other,
    Passage,
    Floor,
    Wall,
    Collision,
}

impl Purpose {
    /// Whole words count, so "Wanderweg" is no "Wand" and "Background" no "ground".
    pub fn of(name: &str) -> Self {
        let words = words(name);
        let has = |list: &str| {
            let is_listed = |word: &str| list.split(' ').any(|listed| listed == word);
            words.iter().any(|word| is_listed(word) || word.strip_suffix('s').is_some_and(is_listed))
        };
        let lists = [
            (CANCELLING_WORDS, Self::Other),
            (COLLISION_WORDS, Self::Collision),
            (WALL_WORDS, Self::Wall),
            (FLOOR_WORDS, Self::Floor),
            (PASSAGE_WORDS, Self::Passage),
        ];
        lists.into_iter().find(|(list, _)| has(list)).map_or(Self::Unknown, |(_, purpose)| purpose)
    }

    /// `outer` is that of the layer or group which holds the named thing.
    pub fn or(self, outer: Self) -> Self {
        if self == Self::Unknown { outer } else { self }
    }

    pub fn blocks(self) -> bool {
        self >= Self::Wall
    }
}

/// Splits at all that is no letter, and before a capital that follows a small letter.
fn words(name: &str) -> Vec<String> {
    let mut spaced = String::new();
    for letter in name.chars() {
        if letter.is_uppercase() && spaced.ends_with(char::is_lowercase) {
            spaced.push(' ');
        }
        spaced.push(letter);
    }
    let stem = |word: &str| {
        let word = PREFIXES.iter().find_map(|prefix| word.strip_prefix(prefix)).unwrap_or(word);
        SUFFIXES.iter().find_map(|suffix| word.strip_suffix(suffix)).unwrap_or(word).to_owned()
    };
    folded(&spaced).split(|letter: char| !letter.is_alphabetic()).map(stem).collect()
}
