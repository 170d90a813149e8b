//! The `name=value` pairs in an address's query and fragment.

use std::ops::RangeInclusive;

use crate::i18n::{Phrase, excerpt, phrase};

/// The longest query and fragment together. Safari stops at about 80,000 letters.
pub const LONGEST: usize = 64_000;
/// The options that say how the window is set up. All others say what is on stage.
const SETUP: [&str; 4] = ["language", "theme", "kiosk", "exhibit"];
const SCENE: &[&str] = &[
    "mode",
    "lesson",
    "own",
    "slide",
    "slides",
    crate::homework::LINK_OPTION,
    "level",
    "room",
    "pack",
    "daily",
    "endless",
    "number",
    "adversary",
    "size",
    "lattice",
    "built",
    "battery",
    "strategy",
    "script",
    "tour",
    "exercise",
    "hand",
    "step",
    "view",
    "look",
    "camera",
    "sight",
    "floor",
    "show",
    // The page writes these for its own reload. They are not part of the documented link format.
    "notes",
    "own-room",
    "own-script",
    "own-draft",
    "own-lanes",
    "own-homework",
    "game",
    "tricks",
];

/// The known options. Unknown ones are ignored, because other sites add their own to links.
#[derive(Default)]
pub struct Options(Vec<(&'static str, String)>);

impl Options {
    /// Reads `?query#fragment`. A scene in the fragment replaces the query's whole scene, so that two never mix.
    ///
    /// A tab's own options may follow after a line break. They are in no address bar, so they may be longer.
    pub fn read(address: &str) -> Result<Self, Phrase> {
        let (address, private) = address.split_once('\n').unwrap_or((address, ""));
        if address.len() > LONGEST {
            return Err(phrase!("link-too-long", most = LONGEST));
        }
        let (query, fragment) = address.split_once('#').unwrap_or((address, ""));
        let mut all = pairs(query.trim_start_matches('?'));
        let later = [pairs(fragment), pairs(private)].concat();
        if later.iter().any(|(name, _)| SCENE.contains(name)) {
            all.retain(|(name, _)| SETUP.contains(name));
        }
        all.extend(later);
        Ok(Self(all))
    }

    pub fn has_scene(&self) -> bool {
        self.0.iter().any(|(name, _)| SCENE.contains(name))
    }

    pub fn get(&self, name: &str) -> Option<&str> {
        self.0.iter().rfind(|(known, _)| *known == name).map(|(_, value)| value.as_str())
    }

    /// The value of an option that is one of a few words.
    pub fn choice<T: Copy>(&self, name: &str, words: &[(&str, T)]) -> Result<Option<T>, Phrase> {
        self.get(name).map(|value| meaning(name, value, words)).transpose()
    }

    /// The value of an option that is a whole number.
    pub fn number(&self, name: &str, allowed: RangeInclusive<u32>) -> Result<Option<u32>, Phrase> {
        let read = |value: &str| {
            let (least, most) = (*allowed.start(), *allowed.end());
            let bad = || phrase!("link-bad-number", option = name, value = excerpt(value), least = least, most = most);
            value.parse().ok().filter(|number| allowed.contains(number)).ok_or_else(bad)
        };
        self.get(name).map(read).transpose()
    }

    /// The parts of a value with commas.
    pub fn list(&self, name: &str) -> impl Iterator<Item = &str> {
        self.get(name).unwrap_or_default().split(',').filter(|part| !part.is_empty())
    }
}

pub fn meaning<T: Copy>(name: &str, value: &str, words: &[(&str, T)]) -> Result<T, Phrase> {
    let found = words.iter().find(|(word, _)| word.eq_ignore_ascii_case(value));
    found.map(|&(_, meaning)| meaning).ok_or_else(|| {
        let known: Vec<_> = words.iter().map(|&(word, _)| word).filter(|word| !word.is_empty()).collect();
        phrase!("link-bad-choice", option = name, value = excerpt(value), known = known.join(", "))
    })
}

fn pairs(text: &str) -> Vec<(&'static str, String)> {
    let pair = |part: &str| {
        let (name, value) = part.split_once('=').unwrap_or((part, ""));
        Some((SETUP.into_iter().chain(SCENE.iter().copied()).find(|known| *known == name)?, unescaped(value)))
    };
    text.split('&').filter_map(pair).collect()
}

/// Nothing that we write needs escapes, but mail programs escape commas and dashes all the same.
fn unescaped(text: &str) -> String {
    percent_encoding::percent_decode_str(text).decode_utf8_lossy().into()
}
