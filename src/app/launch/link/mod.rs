//! Links: the address of the page says what is on stage. The desktop opens those that are pasted.

#![cfg_attr(not(target_arch = "wasm32"), allow(dead_code, reason = "it has no address, but tests all of it"))]

mod capture;
mod copying;
mod options;
mod packing;
#[cfg(target_arch = "wasm32")]
pub mod page;
mod reading;
mod reload;
#[cfg(test)]
mod tests;
mod words;
mod writing;

use options::Options;

use super::Launch;
use crate::app::files::paste::PastedLink;
use crate::app::platform::Store;
use crate::app::prelude::*;
use crate::app::render::ViewSettings;
use crate::app::scene::{AfterAsking, ChosenStrategy};
use crate::app::sim::{LoadedLevel, RoomSource};
use crate::app::ui::settings::Theme;
use crate::i18n::{self, excerpt, supported_language};

const THEMES: [(&str, Theme); 2] = [("dark", Theme::Dark), ("light", Theme::Light)];
const SWITCH: [(&str, bool); 5] = [("", true), ("1", true), ("true", true), ("0", false), ("false", false)];

pub fn plugin(app: &mut App) {
    app.add_observer(open_pasted).add_plugins(copying::plugin);
}

/// Ignores the link's language, theme and `kiosk`: pasting must not turn the window into an exhibit.
fn open_pasted(link: On<PastedLink>, store: Res<Store>, mut commands: Commands) {
    let options = Options::read(&link.0)
        .and_then(|options| if options.has_scene() { Ok(options) } else { Err(phrase!("link-has-no-scene")) });
    let launch = options.and_then(|options| reading::read(&options, &store));
    if let Some(launch) = commands.or_warn(launch.map_err(|cause| phrase!("link-failed", cause = cause))) {
        commands.after_asking(|commands| with_defaults(launch, commands).show(commands));
    }
}

/// Fills in defaults for what a link leaves out, so that it shows the same whatever was on stage before.
fn with_defaults(mut launch: Launch, commands: &mut Commands) -> Launch {
    commands.insert_resource(ChosenStrategy::default());
    if launch.mode != Mode::Kiosk && launch.pack.is_none() && !launch.plays_daily {
        launch.scene.room_source.get_or_insert_with(|| RoomSource::Level(LoadedLevel::showpiece()));
        launch.scene.hand.get_or_insert_default();
        launch.scene.view.get_or_insert_with(ViewSettings::default);
    }
    launch
}

/// Whether `?query#fragment` asks for the exhibit, which has no store.
pub fn is_exhibit(address: &str) -> bool {
    Options::read(address).and_then(|options| asks_for_exhibit(&options)) == Ok(true)
}

fn asks_for_exhibit(options: &Options) -> Result<bool, Phrase> {
    Ok(options.choice("kiosk", &SWITCH)?.unwrap_or(options.get("exhibit").is_some()))
}

/// For the address with which the page was opened. One that names no scene gets the welcome.
pub fn start(address: &str, commands: &mut Commands) {
    let shows_welcome = !is_exhibit(address) && Options::read(address).is_ok_and(|options| !options.has_scene());
    commands.run_system_cached_with(stage, (address.into(), shows_welcome));
}

/// For an address that the user navigates to while the page is open.
pub fn follow(address: &str, commands: &mut Commands) {
    commands.run_system_cached_with(stage, (address.into(), false));
}

/// Stages what `?query#fragment` asks for. What cannot be staged is reported, and gives way to the default scene.
fn stage(In((address, shows_welcome)): In<(String, bool)>, store: Res<Store>, mut commands: Commands) {
    let mut problems = Vec::new();
    let options = or_record(&mut problems, Options::read(&address));
    let language = or_record(&mut problems, options.get("language").map(language).transpose());
    let theme = or_record(&mut problems, options.choice("theme", &THEMES));
    let launch = if or_record(&mut problems, asks_for_exhibit(&options)) {
        #[cfg(target_arch = "wasm32")]
        if let Some(path) = options.get("exhibit") {
            commands.insert_resource(crate::app::modes::kiosk::HostedFolder::at(path));
        }
        Launch { mode: Mode::Kiosk, ..Launch::default() }
    } else {
        or_record(&mut problems, reading::read(&options, &store))
    };
    Launch { language, theme, shows_welcome, ..with_defaults(launch, &mut commands) }.start(&mut commands);
    problems.into_iter().for_each(|cause| commands.warn(phrase!("link-failed", cause = cause)));
}

fn or_record<T: Default>(problems: &mut Vec<Phrase>, outcome: Result<T, Phrase>) -> T {
    outcome.map_err(|problem| problems.push(problem)).unwrap_or_default()
}

fn language(tag: &str) -> Result<&'static str, Phrase> {
    supported_language(tag).ok_or_else(|| {
        let known = i18n::languages().collect::<Vec<_>>().join(", ");
        phrase!("link-bad-choice", option = "language", value = excerpt(tag), known = known)
    })
}
