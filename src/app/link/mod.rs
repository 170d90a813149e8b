//! Links: the address of the page says what is on stage. All but `page` is the same everywhere, and tested natively.

mod capture;
mod options;
mod packing;
#[cfg(target_arch = "wasm32")]
pub mod page;
mod scene;
#[cfg(test)]
mod tests;

use options::Options;
use scene::{Place, Scene};

use super::prelude::*;
use super::replay::Replay;
use super::session::Session;
use super::settings::{Theme, supported_language};
use super::sim::Driver;
use super::view::Viewing;
use super::{FirstRoom, Launch, LessonChoice, notices, race};
use crate::i18n::{self, excerpt};
use crate::{levels, strategies};

const THEMES: [(&str, Theme); 2] = [("dark", Theme::Dark), ("light", Theme::Light)];
const SWITCH: [(&str, bool); 5] = [("", true), ("1", true), ("true", true), ("0", false), ("false", false)];

/// Whether `?query#fragment` asks for the exhibit, which has no store.
pub fn is_exhibit(address: &str) -> bool {
    Options::read(address).and_then(|options| options.choice("kiosk", &SWITCH)) == Ok(Some(true))
}

/// The fragment that leads to what is on stage.
pub fn fragment(world: &mut World) -> Result<String, Phrase> {
    capture::capture(world)?.write()
}

/// Stages what `?query#fragment` asks for. What cannot be staged is reported, and gives way to the default scene.
pub fn follow(world: &mut World, address: &str) {
    let mut problems = Vec::new();
    let options = noting(&mut problems, Options::read(address));
    let language = noting(&mut problems, options.get("language").map(language).transpose());
    let theme = noting(&mut problems, options.choice("theme", &THEMES));
    let is_exhibit = noting(&mut problems, options.choice("kiosk", &SWITCH)) == Some(true);
    let setup = || Launch { language, theme, ..Launch::default() };
    let wanted = if is_exhibit { Ok(Scene { mode: Mode::Kiosk, ..Scene::default() }) } else { Scene::read(&options) };
    if let Err(problem) = wanted.and_then(|scene| stage(world, scene, setup())) {
        problems.push(problem);
        problems.extend(stage(world, Scene::default(), setup()).err());
    }
    problems.into_iter().for_each(|cause| notices::warn(world, phrase!("link-failed", cause = cause)));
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

fn stage(world: &mut World, scene: Scene, setup: Launch) -> Result<(), Phrase> {
    // A link shows the same whatever came before it. A mode that is left may put back the level that it found.
    Mode::Watch.enter(world);
    let mut session = world.resource_mut::<Session>();
    session.driver = Driver::Strategy(&strategies::CELL_EXPLORE_SHORTCUT);
    session.has_picked = false;
    session.hand = Hand::Left;
    let room = match scene.place.or_else(|| levels::all().first().map(Place::BuiltIn)) {
        Some(Place::BuiltIn(built_in)) => FirstRoom::BuiltIn(built_in),
        Some(Place::Packed(document)) => FirstRoom::File(packing::NAME.into(), document),
        None => FirstRoom::Showpiece,
    };
    let drivers: Vec<_> = scene.strategies.into_iter().map(Driver::Strategy).collect();
    let launch = Launch {
        room,
        driver: drivers.first().cloned(),
        hand: scene.hand,
        viewing: Viewing { refits: world.resource::<Viewing>().refits.wrapping_add(1), ..scene.viewing },
        mode: scene.mode,
        lesson: scene.lesson.map(LessonChoice::BuiltIn),
        ..setup
    };
    launch.apply(world)?;
    if scene.mode == Mode::Race && !drivers.is_empty() {
        race::start(world, drivers);
    }
    // A player's robot would stand still for good if it were sent to a step.
    if let Some(step) = scene.step.filter(|_| !world.resource::<Replay>().is_live()) {
        world.resource_mut::<Replay>().seek(step);
    }
    Ok(())
}
