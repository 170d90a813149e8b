//! Text for people, in any language that has a Fluent file in `assets/locales`.

#[cfg(test)]
mod tests;

use std::cmp::Reverse;
use std::collections::BTreeMap;
use std::fmt;
use std::sync::LazyLock;

use fluent_bundle::concurrent::FluentBundle;
use fluent_bundle::{FluentArgs, FluentResource, FluentValue};
use fluent_langneg::{NegotiationStrategy, negotiate_languages};
use include_dir::{Dir, include_dir};
use unic_langid::LanguageIdentifier;

static LOCALES: Dir<'_> = include_dir!("$CARGO_MANIFEST_DIR/assets/locales");

/// The language of the command line, and the fallback for a missing message.
pub const ENGLISH: &str = "en";

/// Each language's code with the text of its file.
pub fn locale_files() -> impl Iterator<Item = (&'static str, &'static str)> {
    LOCALES.files().filter_map(|file| Some((file.path().to_str()?.strip_suffix(".ftl")?, file.contents_utf8()?)))
}

static BUNDLES: LazyLock<BTreeMap<&'static str, FluentBundle<FluentResource>>> = LazyLock::new(|| {
    let bundle_of = |(language, source): (&'static str, &str)| {
        let mut bundle = FluentBundle::new_concurrent(language.parse().into_iter().collect());
        // The direction marks that Fluent puts around arguments would show as boxes in terminals and in egui.
        bundle.set_use_isolating(false);
        // A message that does not parse is left out; a test finds it.
        bundle.add_resource_overriding(FluentResource::try_new(source.to_owned()).unwrap_or_else(|(rest, _)| rest));
        (language, bundle)
    };
    locale_files().map(bundle_of).collect()
});

pub fn languages() -> impl Iterator<Item = &'static str> {
    BUNDLES.keys().copied()
}

/// Our language for a tag such as `de-AT`, or for a POSIX locale such as `de_DE.UTF-8`.
pub fn supported_language(tag: &str) -> Option<&'static str> {
    best_language(tag, languages())
}

/// The first of the user's languages that we have, or else English.
#[cfg(feature = "app")]
pub fn system_language() -> &'static str {
    static SYSTEM: LazyLock<Option<&str>> =
        LazyLock::new(|| sys_locale::get_locales().find_map(|tag| supported_language(&tag)));
    SYSTEM.unwrap_or(ENGLISH)
}

/// As [`supported_language`], with a refusal that lists the choices.
pub fn language_for(tag: &str) -> Result<&'static str, Phrase> {
    supported_language(tag).ok_or_else(|| {
        phrase!("unknown-language", language = excerpt(tag), known = languages().collect::<Vec<_>>().join(", "))
    })
}

fn best_language<'a>(tag: &str, codes: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    let mut codes: Vec<_> = codes.into_iter().collect();
    // Negotiation takes the first that fits, so `zh-Hant` must come before `zh`.
    codes.sort_by_key(|code| Reverse(code.len()));
    let (codes, available): (Vec<_>, Vec<LanguageIdentifier>) =
        codes.into_iter().filter_map(|code| Some((code, code.parse().ok()?))).unzip();
    let matches = negotiate_languages(&[parse_tag(tag)?], &available, None, NegotiationStrategy::Lookup);
    available.iter().position(|language| matches.contains(&language)).map(|index| codes[index])
}

fn parse_tag(tag: &str) -> Option<LanguageIdentifier> {
    // An encoding, a modifier and an extension such as `-u-ca-buddhist` say nothing about the language.
    let subtags = tag.split(['.', '@']).next()?.split(['-', '_']).take_while(|subtag| subtag.len() != 1);
    let mut wanted: LanguageIdentifier = subtags.collect::<Vec<_>>().join("-").parse().ok()?;
    // Systems name Chinese by region and translations by script, and the negotiation has no table to join the two.
    if let Some(region) = wanted.region.filter(|_| wanted.language == "zh" && wanted.script.is_none()) {
        wanted.script = if ["TW", "HK", "MO"].contains(&region.as_str()) { "Hant" } else { "Hans" }.parse().ok();
    }
    Some(wanted)
}

#[derive(Clone, Debug, PartialEq)]
pub enum Argument {
    Number(f64),
    Text(String),
    Phrase(Phrase),
}

macro_rules! arguments_from {
    ($($($source:ty),+ => $convert:expr;)+) => {$($(
        impl From<$source> for Argument {
            fn from(value: $source) -> Self {
                $convert(value)
            }
        }
    )+)+};
}

arguments_from! {
    usize, u64, i64 => |number| Self::Number(number as f64);
    u8, u16, u32, i32 => |number| Self::Number(f64::from(number));
    f64 => Self::Number;
    String => Self::Text;
    &String, &str, char => |text| Self::Text(String::from(text));
    crate::grid::Cell, crate::grid::Dir => |value| Self::Text(format!("{value}"));
    Phrase => Self::Phrase;
}

/// A message for people. It displays in English, and the window translates those that Gridrover itself makes.
///
/// ```
/// assert_eq!(gridrover::Phrase::from("I am lost").to_string(), "I am lost");
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct Phrase {
    /// `message` or `message.attribute`.
    id: std::borrow::Cow<'static, str>,
    arguments: Vec<(&'static str, Argument)>,
}

/// `phrase!("message-id", name = value, …)`.
macro_rules! phrase {
    ($id:expr $(, $name:ident = $value:expr)* $(,)?) => {
        $crate::i18n::Phrase::new($id)$(.with(stringify!($name), $value))*
    };
}
pub(crate) use phrase;

impl Phrase {
    pub(crate) fn new(id: impl Into<std::borrow::Cow<'static, str>>) -> Self {
        Self { id: id.into(), arguments: Vec::new() }
    }

    pub(crate) fn with(mut self, name: &'static str, value: impl Into<Argument>) -> Self {
        self.arguments.push((name, value.into()));
        self
    }

    pub(crate) fn id(&self) -> &str {
        &self.id
    }

    /// The same in plain words: wherever there is a message `plain-<id>`, it stands in for `<id>`.
    #[cfg(feature = "app")]
    pub(crate) fn plain(&self) -> Self {
        let id = format!("plain-{}", self.id);
        let id = if Self::new(id.clone()).translated(ENGLISH).is_some() { id.into() } else { self.id.clone() };
        let plain = |(name, argument): &(&'static str, Argument)| match argument {
            Argument::Phrase(phrase) => (*name, Argument::Phrase(phrase.plain())),
            other => (*name, other.clone()),
        };
        Self { id, arguments: self.arguments.iter().map(plain).collect() }
    }

    /// The text in `language`, if that language has the message.
    pub(crate) fn translated(&self, language: &str) -> Option<String> {
        let bundle = BUNDLES.get(language)?;
        let pattern = match self.id.split_once('.') {
            Some((message, attribute)) => bundle.get_message(message)?.get_attribute(attribute)?.value(),
            None => bundle.get_message(&self.id)?.value()?,
        };
        let mut arguments = FluentArgs::new();
        for (name, argument) in &self.arguments {
            let value: FluentValue<'_> = match argument {
                Argument::Number(number) => (*number).into(),
                Argument::Text(text) => text.as_str().into(),
                Argument::Phrase(phrase) => phrase.say(language).into(),
            };
            arguments.set(*name, value);
        }
        Some(bundle.format_pattern(pattern, Some(&arguments), &mut Vec::new()).into_owned())
    }

    /// The text in `language`, or else in English.
    pub(crate) fn say(&self, language: &str) -> String {
        let text = self.translated(language).or_else(|| self.translated(ENGLISH));
        debug_assert!(text.is_some(), "no message `{}`", self.id);
        text.unwrap_or_else(|| self.id.to_string())
    }
}

impl From<&str> for Phrase {
    fn from(text: &str) -> Self {
        phrase!("verbatim", text = text)
    }
}

impl From<String> for Phrase {
    fn from(text: String) -> Self {
        phrase!("verbatim", text = text)
    }
}

impl fmt::Display for Phrase {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.say(ENGLISH))
    }
}

impl std::error::Error for Phrase {}

/// Joins each letter and its accent into one character. Some systems write `ü` as `u` and two dots, which looks the
/// same but is not equal.
pub fn composed(text: &str) -> String {
    if text.is_ascii() {
        return text.into();
    }
    // A browser has the tables already, and they would add 40 kB to the download.
    #[cfg(target_arch = "wasm32")]
    return js_sys::JsString::from(text).normalize("NFC").into();
    #[cfg(not(target_arch = "wasm32"))]
    unicode_normalization::UnicodeNormalization::nfc(text).collect()
}

/// The same for two spellings that differ only in letter case, or in how their accents are stored.
pub fn folded(text: &str) -> String {
    composed(text).to_lowercase()
}

/// Escapes control characters, so that untrusted text cannot control a terminal. Accents are [`composed`], since
/// exports draw one character after the other.
pub fn printable(text: &str) -> String {
    composed(text)
        .chars()
        .map(|letter| if letter.is_control() { letter.escape_default().to_string() } else { letter.into() })
        .collect()
}

/// The same for text of several lines, whose line breaks stay and whose tabs become spaces.
pub fn printable_lines(text: &str) -> String {
    text.split('\n').map(|line| printable(&line.replace('\t', "    "))).collect::<Vec<_>>().join("\n")
}

/// The beginning of an untrusted text, escaped, for quoting in a message.
pub fn excerpt(text: &str) -> String {
    const LONGEST: usize = 40;
    match text.char_indices().nth(LONGEST) {
        Some((end, _)) => printable(&text[..end]) + "…",
        None => printable(text),
    }
}
