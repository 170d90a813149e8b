//! The settings that are kept, and how the window is set up for now.

use std::sync::LazyLock;

use bevy::ecs::system::SystemParam;
use bevy::prelude::*;
use serde::{Deserialize, Serialize};

use super::notices::Notify;
use crate::app::platform::Store;
use crate::app::schedule::FrameSet;
use crate::i18n::{self, supported_language};
use crate::palette::{self, Palette};

const KEY: &str = "settings.ron";
const VERSION: u32 = 1;
pub const SCALES: [f32; 6] = [0.8, 0.9, 1.0, 1.15, 1.3, 1.5];

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Theme {
    #[default]
    Dark,
    Light,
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
}

impl Default for Settings {
    fn default() -> Self {
        Self { version: VERSION, language: None, theme: Theme::Dark, ui_scale: 1.0, reduced_motion: false }
    }
}

/// What flags, links or an exhibit choose for this run only.
#[derive(Resource, Default)]
pub struct Overrides {
    pub language: Option<&'static str>,
    pub theme: Option<Theme>,
}

/// How much of the interface there is, and from how far it is seen.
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
    app.init_resource::<Settings>().init_resource::<Overrides>().init_resource::<Chrome>();
    app.add_systems(Startup, load).add_systems(Update, store_changes.in_set(FrameSet::Report));
}

fn load(store: Res<Store>, mut settings: ResMut<Settings>, mut commands: Commands) {
    *settings = commands.or_warn(store.load(KEY, VERSION)).flatten().unwrap_or_default();
}

fn store_changes(store: Res<Store>, settings: Res<Settings>, mut commands: Commands) {
    if settings.is_changed() && !settings.is_added() {
        commands.or_warn(store.keep(KEY, VERSION, &*settings));
    }
}

/// What the settings, the overrides and the system come to.
#[derive(SystemParam)]
pub struct Preferences<'w> {
    settings: Res<'w, Settings>,
    overrides: Res<'w, Overrides>,
    chrome: Res<'w, Chrome>,
}

impl Preferences<'_> {
    pub fn language(&self) -> &'static str {
        static SYSTEM: LazyLock<Option<&str>> =
            LazyLock::new(|| sys_locale::get_locales().find_map(|tag| supported_language(&tag)));
        let stored = || supported_language(self.settings.language.as_deref()?);
        self.overrides.language.or_else(stored).or(*SYSTEM).unwrap_or(i18n::ENGLISH)
    }

    pub fn palette(&self) -> &'static Palette {
        let theme = self.overrides.theme.unwrap_or(self.settings.theme);
        if theme == Theme::Light || *self.chrome == Chrome::Presentation { &palette::LIGHT } else { &palette::DARK }
    }

    pub fn is_motion_reduced(&self) -> bool {
        self.settings.reduced_motion
    }
}
