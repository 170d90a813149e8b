//! The settings that are kept, and how the window is set up for now.

use serde::{Deserialize, Serialize};

use super::notices;
use super::platform::Store;
use super::prelude::*;
use crate::{i18n, palette};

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

/// What flags, links, an exhibit or a presentation choose for this run only.
#[derive(Resource, Default)]
pub struct Setup {
    pub language: Option<&'static str>,
    pub theme: Option<Theme>,
    pub is_presenting: bool,
    pub is_full_screen: bool,
}

pub(super) fn plugin(app: &mut App) {
    let loaded = app.world().resource::<Store>().load::<Settings>(KEY, VERSION);
    app.insert_resource(loaded.clone().ok().flatten().unwrap_or_default()).init_resource::<Setup>();
    if let Err(problem) = loaded {
        notices::warn(app.world_mut(), problem);
    }
    app.obey(|world, action| {
        let mut setup = world.resource_mut::<Setup>();
        match action {
            Action::Present => setup.is_presenting ^= true,
            Action::FullScreen => setup.is_full_screen ^= true,
            _ => {}
        }
    });
}

/// Changes the settings and stores them.
pub fn change(world: &mut World, edit: impl FnOnce(&mut Settings)) {
    edit(&mut world.resource_mut::<Settings>());
    if let Err(problem) = world.resource::<Store>().keep(KEY, VERSION, world.resource::<Settings>()) {
        notices::warn(world, problem);
    }
}

/// Our language for a tag such as `de-AT`.
pub fn supported_language(tag: &str) -> Option<&'static str> {
    let primary = tag.split(['-', '_']).next()?;
    i18n::languages().find(|language| language.eq_ignore_ascii_case(primary))
}

pub fn language(world: &World) -> &'static str {
    static SYSTEM: std::sync::LazyLock<Option<&str>> =
        std::sync::LazyLock::new(|| sys_locale::get_locales().find_map(|tag| supported_language(&tag)));
    let stored = || supported_language(world.resource::<Settings>().language.as_deref()?);
    world.resource::<Setup>().language.or_else(stored).or(*SYSTEM).unwrap_or(i18n::ENGLISH)
}

pub fn theme(world: &World) -> Theme {
    let setup = world.resource::<Setup>();
    if setup.is_presenting { Theme::Light } else { setup.theme.unwrap_or(world.resource::<Settings>().theme) }
}

pub fn palette(world: &World) -> &'static Palette {
    if theme(world) == Theme::Dark { &palette::DARK } else { &palette::LIGHT }
}

pub fn is_motion_reduced(world: &World) -> bool {
    world.resource::<Settings>().reduced_motion
}
