//! Links: the address of the page says what is on stage. All but `page` is the same everywhere, and tested natively.

mod capture;
mod fragment;
mod options;
mod packing;
#[cfg(target_arch = "wasm32")]
pub mod page;
#[cfg(test)]
mod tests;

use options::Options;

use super::Launch;
use crate::app::prelude::*;
use crate::app::render::ViewSettings;
use crate::app::scene::ChosenStrategy;
use crate::app::sim::{Ground, LoadedLevel};
use crate::app::ui::settings::Theme;
use crate::i18n::{self, excerpt, supported_language};

const THEMES: [(&str, Theme); 2] = [("dark", Theme::Dark), ("light", Theme::Light)];
const SWITCH: [(&str, bool); 5] = [("", true), ("1", true), ("true", true), ("0", false), ("false", false)];

/// Whether `?query#fragment` asks for the exhibit, which has no store.
pub fn is_exhibit(address: &str) -> bool {
    Options::read(address).and_then(|options| options.choice("kiosk", &SWITCH)) == Ok(Some(true))
}

/// Stages what `?query#fragment` asks for. What cannot be staged is reported, and gives way to the default scene.
pub fn follow(address: &str, commands: &mut Commands) {
    let mut problems = Vec::new();
    let options = noting(&mut problems, Options::read(address));
    let language = noting(&mut problems, options.get("language").map(language).transpose());
    let theme = noting(&mut problems, options.choice("theme", &THEMES));
    let mut launch = if noting(&mut problems, options.choice("kiosk", &SWITCH)) == Some(true) {
        Launch { mode: Mode::Kiosk, ..Launch::default() }
    } else {
        noting(&mut problems, fragment::read(&options))
    };
    // A link shows the same whatever came before it.
    commands.insert_resource(ChosenStrategy::default());
    if launch.mode != Mode::Kiosk {
        launch.scene.ground.get_or_insert_with(|| Ground::Level(LoadedLevel::showpiece()));
        launch.scene.hand.get_or_insert_default();
        launch.scene.view.get_or_insert_with(ViewSettings::default);
    }
    Launch { language, theme, ..launch }.start(commands);
    problems.into_iter().for_each(|cause| commands.warn(phrase!("link-failed", cause = cause)));
}

fn noting<T: Default>(problems: &mut Vec<Phrase>, outcome: Result<T, Phrase>) -> T {
    outcome.map_err(|problem| problems.push(problem)).unwrap_or_default()
}

fn language(tag: &str) -> Result<&'static str, Phrase> {
    supported_language(tag).ok_or_else(|| {
        let known = i18n::languages().collect::<Vec<_>>().join(", ");
        phrase!("link-bad-choice", option = "language", value = excerpt(tag), known = known)
    })
}
