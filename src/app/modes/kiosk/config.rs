//! The exhibit's file: playlist, language, time-out and volume.

use serde::Deserialize;

use crate::app::prelude::*;
use crate::app::scene::StoredScene;
use crate::app::ui::settings::Theme;
use crate::formats::{self, FileError};
use crate::i18n;

/// Version 2 adds `volume`, and 3 a scene's `battery`.
const VERSION: u32 = 3;
const BUILT_IN: &[u8] = include_bytes!("../../../../assets/kiosk.ron");
const SECONDS: std::ops::RangeInclusive<u32> = 5..=3600;
const MOST_SCENES: usize = 200;

#[derive(Resource, Clone, Debug, Deserialize)]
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
        }
    }
}

impl ExhibitConfig {
    pub fn built_in() -> Self {
        formats::read_versioned("kiosk.ron", BUILT_IN, VERSION).expect("a test reads the built-in file")
    }

    /// What the file leaves out is as in the built-in one.
    pub fn read(name: &str, bytes: &[u8]) -> Result<Self, FileError> {
        let mut config: Self = formats::read_versioned(name, bytes, VERSION)?;
        if config.playlist.is_empty() {
            config.playlist = Self::built_in().playlist;
        }
        config.check().map_err(|cause| FileError::new(name, cause))?;
        Ok(config)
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
        if self.playlist.len() > MOST_SCENES {
            return Err(phrase!("kiosk-scene-count", most = MOST_SCENES));
        }
        self.playlist.iter().enumerate().try_for_each(|(index, scene)| {
            let checked = if scene.is_played() { Err(phrase!("kiosk-no-player")) } else { scene.check() };
            checked.map_err(|cause| phrase!("kiosk-in-scene", scene = index + 1, cause = cause))
        })
    }
}
