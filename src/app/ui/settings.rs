//! The stored settings, and the temporary overrides of them.

use bevy::ecs::system::SystemParam;
use bevy::prelude::*;
use serde::{Deserialize, Serialize};

use super::events::{ToggleSound, ToggleVoice};
use crate::app::mode::Mode;
use crate::app::platform::store::{KeepInStore, Storable, merged_value};
use crate::formats::{self, FileError};
use crate::i18n::{self, supported_language};
use crate::palette::{self, Palette};

/// Version 2 adds the voice, the look and sound, and version 3 the site.
const VERSION: u32 = 3;
pub const SCALES: [f32; 6] = [0.8, 0.9, 1.0, 1.15, 1.3, 1.5];

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Theme {
    #[default]
    Dark,
    Light,
}

/// The words in which things are explained.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Voice {
    /// Only words that a child of ten knows.
    #[default]
    Plain,
    /// The paper's terms, rules and formulas.
    Paper,
}

#[derive(Resource, Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Settings {
    version: u32,
    /// The system's language if there is none.
    pub language: Option<String>,
    pub theme: Theme,
    pub ui_scale: f32,
    pub reduced_motion: bool,
    pub voice: Voice,
    /// Whether rooms are drawn as plain diagrams rather than with scenery.
    pub diagram: bool,
    /// From 0 to 1.
    pub volume: f32,
    pub muted: bool,
    /// Where the web version is hosted, as the user has typed it.
    pub site: String,
}

impl Default for Settings {
    fn default() -> Self {
        Self {
            version: VERSION,
            language: None,
            theme: Theme::Dark,
            ui_scale: 1.0,
            reduced_motion: false,
            voice: Voice::Plain,
            diagram: false,
            volume: 0.6,
            muted: false,
            site: String::new(),
        }
    }
}

impl Storable for Settings {
    const FOLDER: &str = "";

    fn stem(&self) -> String {
        "settings".into()
    }

    fn is_stored_at(key: &str) -> bool {
        key == "settings.ron"
    }

    fn from_stored(key: &str, bytes: &[u8]) -> Result<Self, FileError> {
        Ok(Self { version: VERSION, ..formats::read_versioned(key, bytes, VERSION)? })
    }

    fn to_stored(&self) -> String {
        formats::to_ron(self)
    }

    /// If two windows have changed the same setting, the one that saves now wins.
    fn merged(base: &Self, ours: &Self, theirs: &Self) -> Option<Self> {
        macro_rules! field_by_field {
            ($($field:ident),+) => {
                Self { $($field: merged_value(&base.$field, &ours.$field, &theirs.$field).unwrap_or(ours.$field.clone())),+ }
            };
        }
        Some(field_by_field!(version, language, theme, ui_scale, reduced_motion, voice, diagram, volume, muted, site))
    }
}

/// What flags, links or an exhibit choose for this run only.
#[derive(Resource, Default)]
pub struct Overrides {
    pub language: Option<&'static str>,
    pub theme: Option<Theme>,
}

/// What a mode sets in place of the settings while it lasts. The user's changes then go here, and are not kept.
#[derive(Resource, Default)]
pub struct ModeSettings {
    pub voice: Option<Voice>,
    pub muted: Option<bool>,
    pub diagram: Option<bool>,
    pub volume: Option<f32>,
    pub palette: Option<&'static Palette>,
}

impl ModeSettings {
    /// Lets a mode begin with these settings, and takes them away when it is left.
    pub fn hold_in(app: &mut App, mode: Mode, wanted: fn() -> Self) {
        app.add_systems(OnEnter(mode), move |mut settings: ResMut<Self>| *settings = wanted());
        app.add_systems(OnExit(mode), |mut settings: ResMut<Self>| *settings = Self::default());
    }
}

/// How much of the interface surrounds the stage.
#[derive(Resource, Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Chrome {
    /// The top bar and all panels.
    #[default]
    Full,
    /// The stage and its controls, large and in the light theme, with a button that leads back.
    Presentation,
    /// The same in any theme, with no way back.
    Bare,
}

pub(super) fn plugin(app: &mut App) {
    app.keep_resource::<Settings>().init_resource::<Overrides>().init_resource::<Chrome>();
    app.init_resource::<ModeSettings>().add_observer(toggle_voice).add_observer(toggle_sound);
}

fn toggle_voice(_: On<ToggleVoice>, mut settings: ResMut<Settings>, mut of_mode: ResMut<ModeSettings>) {
    let voice = of_mode.voice.as_mut().unwrap_or_else(|| &mut settings.voice);
    *voice = if *voice == Voice::Plain { Voice::Paper } else { Voice::Plain };
}

fn toggle_sound(_: On<ToggleSound>, mut settings: ResMut<Settings>, mut of_mode: ResMut<ModeSettings>) {
    *of_mode.muted.as_mut().unwrap_or_else(|| &mut settings.muted) ^= true;
}

/// The settings in effect, after the overrides, the mode's settings and the system's language are applied.
#[derive(SystemParam)]
pub struct Preferences<'w> {
    settings: Res<'w, Settings>,
    overrides: Res<'w, Overrides>,
    of_mode: Res<'w, ModeSettings>,
    chrome: Res<'w, Chrome>,
}

impl Preferences<'_> {
    pub fn language(&self) -> &'static str {
        let stored = || supported_language(self.settings.language.as_deref()?);
        self.overrides.language.or_else(stored).unwrap_or_else(i18n::system_language)
    }

    pub fn palette(&self) -> &'static Palette {
        let theme = self.overrides.theme.unwrap_or(self.settings.theme);
        let is_light = theme == Theme::Light || *self.chrome == Chrome::Presentation;
        self.of_mode.palette.unwrap_or(if is_light { &palette::LIGHT } else { &palette::DARK })
    }

    pub fn is_motion_reduced(&self) -> bool {
        self.settings.reduced_motion
    }

    pub fn voice(&self) -> Voice {
        self.of_mode.voice.unwrap_or(self.settings.voice)
    }

    pub fn wants_diagram(&self) -> bool {
        self.of_mode.diagram.unwrap_or(self.settings.diagram)
    }

    pub fn is_muted(&self) -> bool {
        self.of_mode.muted.unwrap_or(self.settings.muted)
    }

    /// From 0 to 1, and 0 while muted.
    pub fn volume(&self) -> f32 {
        let volume = self.of_mode.volume.unwrap_or(self.settings.volume);
        if self.is_muted() || volume.is_nan() { 0.0 } else { volume.clamp(0.0, 1.0) }
    }
}
