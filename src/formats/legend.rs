//! What each symbol, number or colour of a file stands for.

use unicode_segmentation::UnicodeSegmentation;

use super::ReadOptions;
use super::rows::Mark;
use crate::i18n::{Phrase, excerpt, phrase};

/// What people are shown, and may type, for a space or an empty field.
pub const BLANK_NAMES: [&str; 3] = ["space", "empty", "blank"];
/// Of one meaning, in a sentence.
const MOST_LISTED: usize = 8;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Meaning {
    Wall,
    Floor,
    Start,
    /// Blocked until somebody says what it is.
    Unknown,
}

impl Meaning {
    const ALL: [Self; 4] = [Self::Wall, Self::Floor, Self::Start, Self::Unknown];

    pub const fn id(self) -> &'static str {
        match self {
            Self::Wall => "wall",
            Self::Floor => "floor",
            Self::Start => "start",
            Self::Unknown => "unknown",
        }
    }

    pub fn name(self) -> Phrase {
        phrase!(format!("meaning-{}", self.id()))
    }

    pub(super) const fn of(mark: Option<Mark>) -> Self {
        match mark {
            Some(Mark::Wall) => Self::Wall,
            Some(Mark::Floor) => Self::Floor,
            Some(Mark::Start(_)) => Self::Start,
            None => Self::Unknown,
        }
    }
}

/// The symbols of a file by the names that overrule them, the most frequent first.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Legend(pub Vec<(String, Meaning)>);

impl Legend {
    /// From each symbol's name, meaning and number of cells.
    pub(super) fn of(entries: impl IntoIterator<Item = (String, Meaning, usize)>) -> Self {
        let mut entries: Vec<_> = entries.into_iter().filter(|&(.., cells)| cells > 0).collect();
        entries.sort_by_key(|&(.., cells)| std::cmp::Reverse(cells));
        Self(entries.into_iter().map(|(name, meaning, _)| (name, meaning)).collect())
    }

    /// Each meaning that occurs, with its symbols.
    pub fn groups(&self) -> impl Iterator<Item = (Meaning, Vec<&str>)> {
        let symbols = |wanted| self.0.iter().filter(move |entry| entry.1 == wanted).map(|entry| entry.0.as_str());
        Meaning::ALL
            .into_iter()
            .map(move |meaning| (meaning, symbols(meaning).collect::<Vec<_>>()))
            .filter(|group| !group.1.is_empty())
    }

    /// Such as `wall “#”, floor “.” “P”`.
    pub fn phrase(&self) -> Option<Phrase> {
        let groups = self.groups().map(|(meaning, symbols)| {
            let mut listed: Vec<_> =
                symbols.iter().take(MOST_LISTED).map(|name| format!("“{}”", excerpt(name))).collect();
            listed.extend((symbols.len() > MOST_LISTED).then(|| "…".to_owned()));
            phrase!("legend-group", meaning = meaning.name(), symbols = listed.join(" "))
        });
        groups.reduce(|first, rest| phrase!("legend-groups", first = first, rest = rest))
    }

    /// A note for each name in the options that is none of these symbols.
    pub(super) fn unused_names(&self, options: &ReadOptions) -> Vec<Phrase> {
        let is_unused = |given: &&String| !self.0.iter().any(|(symbol, _)| names(given, symbol));
        let unused = options.wall.iter().chain(&options.floor).filter(is_unused);
        unused.map(|given| phrase!("file-symbol-absent", symbol = excerpt(given))).collect()
    }
}

/// Whether what somebody typed names a symbol: as it is, in a list with commas, or as one of several letters.
fn names(given: &str, symbol: &str) -> bool {
    let is_blank = |name: &str| name.trim().is_empty() || BLANK_NAMES.contains(&name);
    let is_same = |name: &str| match (name.trim().parse::<f64>(), symbol.parse::<f64>()) {
        (Ok(one), Ok(other)) => one.total_cmp(&other).is_eq(),
        _ if is_blank(symbol) => is_blank(name),
        _ if symbol.len() > 1 => plain(name.trim()).to_lowercase() == symbol.to_lowercase(),
        _ => name.trim() == symbol,
    };
    let items: Vec<_> =
        if given.len() > 1 { given.split(',').filter(|item| !item.is_empty()).collect() } else { vec![given] };
    // The digits of a number are not meant one by one.
    let is_run = |item: &&&str| !is_blank(item) && item.parse::<f64>().is_err();
    let letters = items.iter().filter(is_run).flat_map(|item| item.trim_start().graphemes(true));
    items.iter().copied().chain(letters).any(is_same)
}

/// A letter without the invisible sign that asks for it as an emoji or as text.
pub fn plain(letter: &str) -> String {
    letter.replace(['\u{fe0e}', '\u{fe0f}'], "")
}

impl ReadOptions {
    /// What the user has said about a symbol.
    pub(super) fn mark_of(&self, symbol: &str) -> Result<Option<Mark>, Phrase> {
        match [&self.wall, &self.floor].map(|list| list.iter().any(|given| names(given, symbol))) {
            [true, true] => Err(phrase!("file-symbol-twice", symbol = excerpt(symbol))),
            [true, false] => Ok(Some(Mark::Wall)),
            [false, true] => Ok(Some(Mark::Floor)),
            [false, false] => Ok(None),
        }
    }

    pub(crate) fn names_symbols(&self) -> bool {
        !self.wall.is_empty() || !self.floor.is_empty()
    }
}
