//! What each symbol, number or colour of a file stands for.

use unicode_segmentation::UnicodeSegmentation;

use super::ReadOptions;
use super::rows::{DOUBT, Role};
use crate::i18n::{Phrase, composed, excerpt, phrase};

/// What people are shown, and may type, for a space or an empty field.
pub const BLANK_NAMES: [&str; 3] = ["space", "empty", "blank"];
/// The most symbols that a message lists for one meaning.
const MOST_LISTED: usize = 8;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Meaning {
    Wall,
    Floor,
    Start,
    /// Read as a wall until the user decides.
    Unknown,
}

impl Meaning {
    const ALL: [Self; 4] = [Self::Wall, Self::Floor, Self::Start, Self::Unknown];

    pub const fn id(self) -> &'static str {
        ["wall", "floor", "start", "unknown"][self as usize]
    }

    pub fn name(self) -> Phrase {
        phrase!(format!("meaning-{}", self.id()))
    }

    pub(super) const fn of(role: Option<Role>) -> Self {
        match role {
            Some(Role::Wall) => Self::Wall,
            Some(Role::Floor | Role::Doubt) => Self::Floor,
            Some(Role::Start(_)) => Self::Start,
            None => Self::Unknown,
        }
    }
}

/// Each symbol's name, as `--wall` and `--floor` take it, with its meaning. Most frequent first.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Legend(pub Vec<(String, Meaning)>);

impl Legend {
    /// From each symbol's name, meaning and number of cells.
    pub(super) fn of(entries: impl IntoIterator<Item = (String, Meaning, usize)>) -> Self {
        let mut entries: Vec<_> = entries.into_iter().filter(|&(.., cells)| cells > 0).collect();
        entries.sort_by_key(|&(.., cells)| std::cmp::Reverse(cells));
        Self(entries.into_iter().map(|(name, meaning, _)| (name, meaning)).collect())
    }

    pub fn groups(&self) -> impl Iterator<Item = (Meaning, Vec<&str>)> {
        let symbols = |wanted| self.0.iter().filter(move |entry| entry.1 == wanted).map(|entry| entry.0.as_str());
        let groups = Meaning::ALL.into_iter().map(move |meaning| (meaning, symbols(meaning).collect::<Vec<_>>()));
        groups.filter(|group| !group.1.is_empty())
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

    /// A note for each `--wall` or `--floor` value that matches no symbol.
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
    // `10` names one symbol, not `1` and `0`.
    let is_run = |item: &&&str| !is_blank(item) && item.parse::<f64>().is_err();
    let letters = items.iter().filter(is_run).flat_map(|item| item.trim_start().graphemes(true));
    items.iter().copied().chain(letters).any(is_same)
}

/// Removes the variation selectors for emoji and text style, and composes accents.
pub fn plain(letter: &str) -> String {
    composed(&letter.replace(['\u{fe0e}', '\u{fe0f}'], ""))
}

impl ReadOptions {
    /// The role that `--wall` or `--floor` gives a symbol.
    pub(super) fn role_of(&self, symbol: &str) -> Result<Option<Role>, Phrase> {
        match [&self.wall, &self.floor].map(|list| list.iter().any(|given| names(given, symbol))) {
            [true, true] => Err(phrase!("file-symbol-twice", symbol = excerpt(symbol))),
            [true, false] => Ok(Some(Role::Wall)),
            [false, true] => Ok(Some(Role::Floor)),
            [false, false] => Ok((self.doubts && symbol.chars().eq([DOUBT])).then_some(Role::Doubt)),
        }
    }

    pub(crate) fn names_symbols(&self) -> bool {
        !self.wall.is_empty() || !self.floor.is_empty()
    }
}
