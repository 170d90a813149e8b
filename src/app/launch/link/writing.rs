//! The options that lead to a scene.

use super::words::{ADVERSARIES, CAMERAS, HANDS, MODES, OVERLAYS, SIGHTS, VIEWS};
use super::{options, packing};
use crate::app::modes::learn::{Course, Lesson};
use crate::app::prelude::*;
use crate::app::render::{Look, Overlays};
use crate::app::scene::Scene;
use crate::app::sim::{Driver, LoadedLevel, Moment, Origin, PlayRange, RoomSource};
use crate::challenge::WrittenPack;
use crate::scripts::Script;

#[derive(Default)]
struct Fragment(Vec<String>);

impl Fragment {
    fn put(&mut self, name: &str, value: Option<impl std::fmt::Display>) {
        self.0.extend(value.map(|value| format!("{name}={value}")));
    }

    fn put_list(&mut self, name: &str, words: &[String]) {
        self.put(name, (!words.is_empty()).then(|| words.join(",")));
    }
}

/// Whether every browser's address bar takes the fragment. The query that a link keeps counts towards its length too.
pub fn fits(fragment: &str) -> bool {
    fragment.len() <= options::LONGEST - 1000
}

/// The fragment that names the current slide. For a user's own lesson, it works only with that user's store.
pub fn of_slide(course: &Course) -> Option<String> {
    let id = &course.lesson().id;
    let lesson = course
        .stored_name()
        .map(|name| format!("own={name}"))
        .or_else(|| course.is_built_in().then(|| format!("lesson={id}")))?;
    Some(if course.slide_index() == 0 { lesson } else { format!("{lesson}&slide={}", course.slide_index() + 1) })
}

/// A link that holds the lesson itself.
pub fn of_lesson(lesson: &Lesson) -> Result<String, Phrase> {
    Ok(format!("slides={}", packing::pack_value(lesson)?))
}

pub fn of_pack(pack: &WrittenPack) -> Result<String, Phrase> {
    let fragment = packing::pack_value(pack).ok().map(|word| format!("pack={word}"));
    fragment.filter(|fragment| fits(fragment)).ok_or_else(|| phrase!("packs-link-too-long"))
}

pub fn of_mode(mode: Mode) -> String {
    format!("mode={}", word_for(&MODES, mode).unwrap_or_default())
}

/// The fragment, without its `#`. The room comes last: a link that is cut short must not lose `mode=play` and show
/// the room that it was to hide.
pub fn write(mode: Mode, scene: &Scene, language: &str) -> Result<String, Phrase> {
    let view = scene.view.unwrap_or_default();
    let mut fragment = Fragment::default();
    let scripts: Vec<_> = scene.drivers.iter().filter_map(Driver::script).map(Script::to_link).collect();
    // With a script, always write the mode: a lone script without one opens the Code tab.
    fragment.put("mode", if scripts.is_empty() { non_default(&MODES, mode) } else { word_for(&MODES, mode) });
    let id = |driver: &Driver| if driver.recorded().is_some() { "tour" } else { driver.id() }.to_owned();
    let ids: Vec<_> = scene.drivers.iter().map(id).collect();
    fragment.put_list("strategy", if ids == ["script"] { &[] } else { &ids });
    fragment.put("hand", scene.hand.and_then(|hand| non_default(&HANDS, hand)));
    if let Moment::Step(step) = scene.range.from {
        fragment.put("step", (scene.range != PlayRange::WHOLE).then_some(step));
    }
    fragment.put("view", non_default(&VIEWS, view.is_3d));
    fragment.put("look", non_default(&Look::WORDS, view.look));
    fragment.put("camera", non_default(&CAMERAS, view.camera).filter(|_| view.is_3d));
    fragment.put("sight", non_default(&SIGHTS, view.sight));
    fragment.put("floor", view.floor);
    fragment.put("show", (view.overlays != Overlays::default()).then(|| write_overlays(view.overlays)));
    fragment.put_list("script", &scripts);
    let tour = |driver| Some(packing::pack_tour(driver, Driver::recorded(driver)?, scene.lattice(), language));
    fragment.put_list("tour", &scene.drivers.iter().filter_map(tour).collect::<Result<Vec<_>, _>>()?);
    match scene.room_source {
        Some(RoomSource::Level(ref level) | RoomSource::Puzzle(ref level)) => {
            put_level(&mut fragment, mode, level, language)?;
        }
        Some(RoomSource::Adversary { kind, size }) => {
            fragment.put("size", Some(size));
            fragment.put("adversary", word_for(&ADVERSARIES, Some(kind)));
        }
        Some(RoomSource::BuildArea(build_area)) => {
            fragment.put("size", Some(build_area.size));
            fragment.put("lattice", Some(build_area.lattice.name()));
            fragment.put("adversary", word_for(&ADVERSARIES, None));
            fragment
                .put("built", (!scene.rebuilt.is_empty()).then(|| packing::pack_cells(&scene.rebuilt)).transpose()?);
        }
        Some(RoomSource::Drawing) | None => {}
    }
    Ok(fragment.0.join("&"))
}

fn put_level(fragment: &mut Fragment, mode: Mode, level: &LoadedLevel, language: &str) -> Result<(), Phrase> {
    let battery = || level.battery().map_or("none".into(), |battery| battery.to_string());
    fragment.put("battery", level.is_refitted().then(battery));
    match level.origin {
        // A rotated or mirrored level is packed whole, or its tours would not fit. A game starts afresh, so the id will
        // do.
        Origin::BuiltIn(id) if mode == Mode::Play || !level.is_turned() => fragment.put("level", Some(id)),
        Origin::Endless { seed, number } if mode == Mode::Play => {
            fragment.put("number", (number > 1).then_some(number));
            fragment.put("endless", Some(seed));
        }
        _ => fragment.put("room", Some(packing::pack(&level.as_walked(language))?)),
    }
    Ok(())
}

fn word_for<T: Copy + PartialEq>(words: &[(&'static str, T)], value: T) -> Option<&'static str> {
    words.iter().find(|(_, meaning)| *meaning == value).map(|&(word, _)| word)
}

/// The word for a value, or `None` for the first in the list, which is the default.
fn non_default<T: Copy + PartialEq>(words: &[(&'static str, T)], value: T) -> Option<&'static str> {
    word_for(&words[1..], value)
}

fn write_overlays(mut overlays: Overlays) -> String {
    let shown: Vec<_> =
        overlays.switches().into_iter().filter(|(_, is_on)| **is_on).map(|(action, _)| action).collect();
    let words: Vec<_> = OVERLAYS.iter().filter(|(_, action)| shown.contains(action)).map(|&(word, _)| word).collect();
    words.join(",")
}
