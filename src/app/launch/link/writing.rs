//! The options that lead to a scene.

use super::words::{ADVERSARIES, CAMERAS, HANDS, MODES, OVERLAYS, SIGHTS, VIEWS};
use super::{options, packing};
use crate::app::modes::learn::{Course, Lesson};
use crate::app::prelude::*;
use crate::app::render::{Look, Overlays};
use crate::app::scene::Scene;
use crate::app::sim::{Cue, Driver, Ground, LoadedLevel, Moment, Origin};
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

    fn finish(self) -> Result<String, Phrase> {
        let fragment = self.0.join("&");
        // The query that the link keeps counts towards its length too.
        if fragment.len() > options::LONGEST - 1000 { Err(phrase!("link-does-not-fit")) } else { Ok(fragment) }
    }
}

/// The fragment that leads to the slide on show. That of the user's own lesson does so only where it is stored.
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
    Fragment(vec![format!("slides={}", packing::pack_value(lesson)?)]).finish()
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
    // A script alone would lead to the Code tab.
    fragment.put("mode", if scripts.is_empty() { unusual(&MODES, mode) } else { word_for(&MODES, mode) });
    let id = |driver: &Driver| if driver.recorded().is_some() { "tour" } else { driver.id() }.to_owned();
    let ids: Vec<_> = scene.drivers.iter().map(id).collect();
    fragment.put_list("strategy", if ids == ["script"] { &[] } else { &ids });
    fragment.put("hand", scene.hand.and_then(|hand| unusual(&HANDS, hand)));
    if let Moment::Step(step) = scene.cue.from {
        fragment.put("step", (scene.cue != Cue::WHOLE).then_some(step));
    }
    fragment.put("view", unusual(&VIEWS, view.is_3d));
    fragment.put("look", unusual(&Look::WORDS, view.look));
    fragment.put("camera", unusual(&CAMERAS, view.camera).filter(|_| view.is_3d));
    fragment.put("sight", unusual(&SIGHTS, view.sight));
    fragment.put("floor", view.floor);
    fragment.put("show", (view.overlays != Overlays::default()).then(|| write_overlays(view.overlays)));
    fragment.put_list("script", &scripts);
    let tour = |driver| Some(packing::pack_tour(driver, Driver::recorded(driver)?, scene.lattice(), language));
    fragment.put_list("tour", &scene.drivers.iter().filter_map(tour).collect::<Result<Vec<_>, _>>()?);
    match scene.ground {
        Some(Ground::Level(ref level)) => put_level(&mut fragment, mode, level, language)?,
        Some(Ground::Adversary { kind, size }) => {
            fragment.put("size", Some(size));
            fragment.put("adversary", word_for(&ADVERSARIES, Some(kind)));
        }
        Some(Ground::Field(field)) => {
            fragment.put("size", Some(field.size));
            fragment.put("lattice", Some(field.lattice.name()));
            fragment.put("adversary", word_for(&ADVERSARIES, None));
            fragment
                .put("built", (!scene.rebuilt.is_empty()).then(|| packing::pack_cells(&scene.rebuilt)).transpose()?);
        }
        Some(Ground::Drawing) | None => {}
    }
    fragment.finish()
}

fn put_level(fragment: &mut Fragment, mode: Mode, level: &LoadedLevel, language: &str) -> Result<(), Phrase> {
    let battery = || level.battery().map_or("none".into(), |battery| battery.to_string());
    fragment.put("battery", level.is_refitted().then(battery));
    match level.origin {
        // Tours fit the room only as it lies. A game is begun anew.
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

/// The word for a value, unless it is the first one, which goes without saying.
fn unusual<T: Copy + PartialEq>(words: &[(&'static str, T)], value: T) -> Option<&'static str> {
    word_for(&words[1..], value)
}

fn write_overlays(mut overlays: Overlays) -> String {
    let shown: Vec<_> =
        overlays.switches().into_iter().filter(|(_, is_on)| **is_on).map(|(action, _)| action).collect();
    let words: Vec<_> = OVERLAYS.iter().filter(|(_, action)| shown.contains(action)).map(|&(word, _)| word).collect();
    words.join(",")
}
