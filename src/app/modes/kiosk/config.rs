//! The exhibit's file, and the files beside it that it names. `docs/exhibit.md` describes them.

use std::collections::BTreeMap;
use std::path::PathBuf;

use bevy::color::{Luminance, Srgba};
use bevy_egui::egui::ColorImage;
use serde::Deserialize;

use super::activity::Offer;
use crate::app::prelude::*;
use crate::app::scene::StoredScene;
use crate::app::sim::{LoadedLevel, Origin};
use crate::app::ui::settings::Theme;
use crate::challenge::{self, Challenge, PlayStyle, WrittenPack, check_length};
use crate::formats::{self, FileError, Level, ReadOptions, Sibling};
use crate::i18n;
use crate::palette::{DARK, LIGHT};

/// Version 2 adds `volume`, 3 a scene's `battery`, and 4 all that makes the exhibit a museum's own.
const VERSION: u32 = 4;
const BUILT_IN: &[u8] = include_bytes!("../../../../assets/kiosk.ron");
const SECONDS: std::ops::RangeInclusive<u32> = 5..=3600;
const MOST_SCENES: usize = 200;
/// In each of the two lists.
const MOST_FILES: usize = 50;
/// In pixels. A larger logo is scaled down.
const LARGEST_LOGO: u32 = 512;
/// A passer-by would not finish a larger room.
const MOST_CELLS_TO_PLAY: usize = 400;

/// The museum's own words, by language.
#[derive(Clone, Default, Deserialize)]
#[serde(from = "WrittenWords")]
pub struct OwnWords(BTreeMap<String, String>);

#[derive(Deserialize)]
#[serde(untagged, expecting = r#"write "one text", or {"en": "one for", "de": "each language"}"#)]
enum WrittenWords {
    ForAll(String),
    ByLanguage(BTreeMap<String, String>),
}

impl From<WrittenWords> for OwnWords {
    fn from(written: WrittenWords) -> Self {
        Self(match written {
            WrittenWords::ForAll(text) => [(i18n::ENGLISH.into(), text)].into(),
            WrittenWords::ByLanguage(texts) => texts,
        })
    }
}

#[derive(Resource, Clone, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct ExhibitConfig {
    version: u32,
    /// `None` stands for the system's language.
    language: Option<String>,
    pub theme: Option<Theme>,
    /// How long after the last touch the exhibit resets.
    pub idle_seconds: u32,
    /// The longest that a scene of the playlist runs.
    pub scene_seconds: u32,
    /// From 0 to 100.
    pub volume: u32,
    pub playlist: Vec<StoredScene>,
    pub title: OwnWords,
    pub welcome: OwnWords,
    pub about: OwnWords,
    logo: Option<String>,
    accent: Option<String>,
    pub activities: Vec<Offer>,
    games: Vec<String>,
    showpieces: Vec<String>,
    /// The file for the daily counts. It is relative to the exhibit's file, until [`Self::lies_in`] is called.
    pub counts: Option<PathBuf>,
    #[serde(skip)]
    pub loaded: LoadedFiles,
}

#[derive(Clone, Default)]
pub struct LoadedFiles {
    pub logo: Option<Arc<ColorImage>>,
    games: Vec<Challenge>,
    pub showpieces: Vec<LoadedLevel>,
}

impl Default for ExhibitConfig {
    fn default() -> Self {
        Self {
            version: VERSION,
            language: None,
            theme: None,
            idle_seconds: 60,
            scene_seconds: 45,
            volume: 50,
            playlist: Vec::new(),
            title: OwnWords::default(),
            welcome: OwnWords::default(),
            about: OwnWords::default(),
            logo: None,
            accent: None,
            activities: Offer::ALL.into(),
            games: Vec::new(),
            showpieces: Vec::new(),
            counts: None,
            loaded: LoadedFiles::default(),
        }
    }
}

impl OwnWords {
    /// A language that the museum has left out gets the English words, or else any.
    pub fn say(&self, language: &str) -> Option<&str> {
        let of = |wanted| self.0.iter().find(|(tag, _)| i18n::supported_language(tag) == Some(wanted));
        of(language).or(of(i18n::ENGLISH)).or(self.0.iter().next()).map(|(_, text)| text.as_str())
    }

    fn check(&self, most: usize) -> Result<(), Phrase> {
        self.0.iter().try_for_each(|(tag, text)| i18n::language_for(tag).and(check_length(text, most)))
    }
}

pub fn file_named(name: &str, sibling: Sibling<'_>) -> Result<Vec<u8>, FileError> {
    sibling(name).map_err(|error| match error.kind() {
        std::io::ErrorKind::NotFound => FileError::new(name, phrase!("file-not-found")),
        _ => FileError::new(name, Phrase::from(error.to_string())),
    })
}

/// A room may have files of its own beside it, as a ROS map has its picture.
fn room_named(name: &str, bytes: &[u8], sibling: Sibling<'_>) -> Result<LoadedLevel, FileError> {
    let parent = &name[..name.rfind('/').map_or(0, |slash| slash + 1)];
    let options = ReadOptions::default();
    let level = formats::read(name, bytes, &options, &|file| sibling(&format!("{parent}{file}")))?.into_level();
    LoadedLevel::new(level, Origin::Elsewhere).map_err(|cause| FileError::new(name, cause))
}

fn games_named(name: &str, sibling: Sibling<'_>) -> Result<Vec<Challenge>, FileError> {
    let bytes = file_named(name, sibling)?;
    let pack = if WrittenPack::is_in(&bytes) {
        WrittenPack::read(name, &bytes)?.chapter()
    } else {
        let mut pack = WrittenPack::new(String::new());
        let level = room_named(name, &bytes, sibling)?.level;
        if level.plan.grid.parts().len() > 1 {
            return Err(FileError::new(name, phrase!("kiosk-room-apart")));
        }
        pack.put(None, &level).and_then(|()| pack.chapter())
    };
    let games = pack.map_err(|cause| FileError::new(name, cause))?.challenges;
    if games.iter().any(|game| game.play == PlayStyle::ByProgram) {
        return Err(FileError::new(name, phrase!("kiosk-no-task")));
    }
    let is_unfit =
        |level: &Level| level.plan.grid.free_count() > MOST_CELLS_TO_PLAY || level.plan.grid.lattice().has_floors();
    if games.iter().any(|game| is_unfit(game.rooms[0].level())) {
        return Err(FileError::new(name, phrase!("kiosk-unfit-room", most = MOST_CELLS_TO_PLAY)));
    }
    Ok(games)
}

fn logo_named(name: &str, sibling: Sibling<'_>) -> Result<Arc<ColorImage>, FileError> {
    let picture = formats::read_picture_within(&file_named(name, sibling)?, LARGEST_LOGO);
    Ok(Arc::new(widgets::image_of(&picture.map_err(|cause| FileError::new(name, cause))?)))
}

impl ExhibitConfig {
    pub fn built_in() -> Self {
        formats::read_versioned("kiosk.ron", BUILT_IN, VERSION).expect("a test reads the built-in file")
    }

    /// What the file leaves out is as in the built-in one. `sibling` reads the files that it names.
    pub fn read(name: &str, bytes: &[u8], sibling: Sibling<'_>) -> Result<Self, FileError> {
        let mut config: Self = formats::read_versioned(name, bytes, VERSION)?;
        if config.playlist.is_empty() && config.showpieces.is_empty() {
            config.playlist = Self::built_in().playlist;
        }
        config.check().map_err(|cause| FileError::new(name, cause))?;
        config.loaded = config.load_files(sibling).map_err(|error| FileError::new(name, error.phrase()))?;
        config.check_games_are_offered().map_err(|cause| FileError::new(name, cause))?;
        Ok(config)
    }

    fn check_games_are_offered(&self) -> Result<(), Phrase> {
        let cards = [(PlayStyle::Blind, Offer::Walk, "walk"), (PlayStyle::Puzzle, Offer::Puzzles, "puzzles")];
        let has_games = |play| self.loaded.games.iter().any(|game| game.play == play);
        let mut wanted = cards.into_iter().filter(|&(play, ..)| has_games(play));
        match wanted.clone().next() {
            Some((.., id)) if wanted.all(|(_, offer, _)| !self.activities.contains(&offer)) => {
                Err(phrase!("kiosk-games-unused", activity = id))
            }
            _ => Ok(()),
        }
    }

    fn load_files(&self, sibling: Sibling<'_>) -> Result<LoadedFiles, FileError> {
        let showpiece = |name: &String| room_named(name, &file_named(name, sibling)?, sibling);
        Ok(LoadedFiles {
            logo: self.logo.as_deref().map(|name| logo_named(name, sibling)).transpose()?,
            games: self.games.iter().map(|name| games_named(name, sibling)).collect::<Result<Vec<_>, _>>()?.concat(),
            showpieces: self.showpieces.iter().map(showpiece).collect::<Result<_, _>>()?,
        })
    }

    /// Makes sure that the daily counts can be written, in the folder of the exhibit's file.
    #[cfg(not(target_arch = "wasm32"))]
    pub fn lies_in(mut self, folder: &std::path::Path) -> Result<Self, FileError> {
        self.counts = self.counts.map(|name| folder.join(name));
        self.counts.as_deref().map(super::counts::check_file).transpose()?;
        Ok(self)
    }

    /// The museum's own games that are played in this way, or else the built-in ones.
    pub fn games(&self, play: PlayStyle) -> Vec<&Challenge> {
        let [own, built_in] = [&self.loaded.games, &challenge::exhibit().challenges]
            .map(|all| all.iter().filter(|game| game.play == play).collect::<Vec<_>>());
        if own.is_empty() { built_in } else { own }
    }

    /// How many scenes run while nobody is there.
    pub fn scenes(&self) -> usize {
        self.loaded.showpieces.len() + self.playlist.len()
    }

    /// What `--check` prints of a sound file.
    #[cfg(not(target_arch = "wasm32"))]
    pub fn summary(&self) -> Phrase {
        let [rooms, puzzles] = [PlayStyle::Blind, PlayStyle::Puzzle].map(|play| self.games(play).len());
        phrase!(
            "kiosk-sound",
            activities = self.activities.len(),
            rooms = rooms,
            puzzles = puzzles,
            scenes = self.scenes()
        )
    }

    fn accent(&self) -> Result<Option<Srgba>, Phrase> {
        let read =
            |text: &str| Srgba::hex(text.trim()).map_err(|_| phrase!("kiosk-bad-colour", value = i18n::excerpt(text)));
        self.accent.as_deref().map(read).transpose()
    }

    /// The theme's colours with the museum's accent, if it has one. They are made once, and last as long as the program.
    pub fn palette(&self, theme: Theme) -> Option<&'static Palette> {
        let accent = self.accent().ok()??;
        let on_accent = if accent.luminance() > 0.18 { DARK.backdrop } else { [0xff; 3] };
        let accent = [accent.red, accent.green, accent.blue].map(|share| (share * 255.0).round() as u8);
        Some(Box::leak(Box::new(Palette { accent, on_accent, ..if theme == Theme::Light { LIGHT } else { DARK } })))
    }

    pub fn language(&self) -> Option<&'static str> {
        i18n::supported_language(self.language.as_deref()?)
    }

    fn check(&self) -> Result<(), Phrase> {
        self.language.as_deref().map(i18n::language_for).transpose()?;
        for (field, seconds) in [("idle_seconds", self.idle_seconds), ("scene_seconds", self.scene_seconds)] {
            if !SECONDS.contains(&seconds) {
                return Err(phrase!("kiosk-range", field = field, least = *SECONDS.start(), most = *SECONDS.end()));
            }
        }
        if self.volume > 100 {
            return Err(phrase!("kiosk-range", field = "volume", least = 0, most = 100));
        }
        for (field, words, most) in
            [("title", &self.title, 60), ("welcome", &self.welcome, 120), ("about", &self.about, 2_000)]
        {
            words.check(most).map_err(|cause| phrase!("kiosk-in-field", field = field, cause = cause))?;
        }
        self.accent()?;
        let is_repeated = |(index, offer): (usize, &Offer)| self.activities[..index].contains(offer);
        if self.activities.is_empty() || self.activities.iter().enumerate().any(is_repeated) {
            return Err(phrase!("kiosk-bad-activities"));
        }
        if self.games.len().max(self.showpieces.len()) > MOST_FILES {
            return Err(phrase!("kiosk-file-count", most = MOST_FILES));
        }
        if self.playlist.len() > MOST_SCENES {
            return Err(phrase!("kiosk-scene-count", most = MOST_SCENES));
        }
        self.playlist.iter().enumerate().try_for_each(|(index, scene)| {
            let checked = if scene.is_played() { Err(phrase!("kiosk-no-player")) } else { scene.check() };
            checked.map_err(|cause| phrase!("kiosk-in-scene", scene = index + 1, cause = cause))
        })
    }
}
