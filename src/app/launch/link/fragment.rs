//! The options that say what a link puts on stage. `docs/web.md` promises them.

use super::options::{self, Options, meaning};
use super::packing;
use crate::app::launch::Launch;
use crate::app::modes::learn::{Course, Lesson};
use crate::app::prelude::*;
use crate::app::render::{CameraKind, Look, Overlays, Sight, ViewSettings};
use crate::app::scene::Scene;
use crate::app::sim::{Cue, Driver, MOST_ROBOTS, Moment, Origin};
use crate::formats::{Content, TourFile};
use crate::grid::Battery;
use crate::homework::{Homework, LINK_OPTION};
use crate::i18n::excerpt;
use crate::levels;
use crate::scripts::{Exercise, Script};
use crate::strategies::Entry;

const MODES: [(&str, Mode); 8] = [
    ("watch", Mode::Watch),
    ("race", Mode::Race),
    ("play", Mode::Play),
    ("duel", Mode::Duel),
    ("edit", Mode::Edit),
    ("learn", Mode::Learn),
    ("homework", Mode::Homework),
    ("code", Mode::Code),
];
const HANDS: [(&str, Hand); 2] = [("left", Hand::Left), ("right", Hand::Right)];
const VIEWS: [(&str, bool); 2] = [("2d", false), ("3d", true)];
const CAMERAS: [(&str, CameraKind); 3] =
    [("orbit", CameraKind::Orbit), ("follow", CameraKind::Follow), ("eye", CameraKind::Eye)];
const SIGHTS: [(&str, Sight); 3] = [("whole", Sight::Whole), ("known", Sight::Known), ("visited", Sight::Visited)];
const OVERLAYS: [(&str, Action); 8] = [
    ("trail", Action::ShowTrail),
    ("counts", Action::ShowCounts),
    ("layers", Action::ShowLayers),
    ("narrow", Action::ShowNarrow),
    ("splits", Action::ShowSplits),
    ("reserved", Action::ShowReserved),
    ("squares", Action::ShowSquares),
    ("coordinates", Action::ShowCoordinates),
];

pub fn read(options: &Options) -> Result<Launch, Phrase> {
    let mut launch = Launch::default();
    if let Some(word) = options.get("room") {
        launch.show_file(packing::NAME, packing::unpack(word)?).map_err(|error| error.phrase())?;
    } else if let Some(id) = options.get("level") {
        launch.show_built_in(levels::find(id).ok_or_else(|| phrase!("unknown-level", id = excerpt(id)))?)?;
    }
    if let Some(seed) = options.get("endless").filter(|_| launch.scene.ground.is_none()) {
        launch.play_endless(
            seed.parse().map_err(|_| phrase!("link-bad-seed", value = excerpt(seed), most = u32::MAX))?,
        )?;
    }
    if let Some(value) = options.get("battery") {
        launch.fit_battery(Battery::or_none(value)?)?;
    }
    launch.set_drivers(read_strategies(options)?)?;
    launch.lesson = options.get("lesson").map(Lesson::named).transpose()?;
    launch.own_lesson = options.get("own").map(String::from);
    launch.slide = options.get("slide").map(read_slide).transpose()?.unwrap_or(0);
    launch.homework = options.get(LINK_OPTION).map(Homework::from_link).transpose()?;
    launch.exercise = options
        .get("exercise")
        .map(|id| meaning("exercise", id, &Exercise::ALL.map(|exercise| (exercise.id, exercise))))
        .transpose()?;
    let implied = match launch.scene.drivers.len() {
        _ if launch.exercise.is_some() || matches!(launch.scene.drivers[..], [Driver::Script(_)]) => Mode::Code,
        _ if launch.homework.is_some() => Mode::Homework,
        _ if launch.lesson.is_some() || launch.own_lesson.is_some() => Mode::Learn,
        0 => launch.mode,
        1 => Mode::Watch,
        _ => Mode::Race,
    };
    launch.mode = options.choice("mode", &MODES)?.unwrap_or(implied);
    launch.pause_at(options.get("step").map(read_step).transpose()?);
    launch.scene.hand = options.choice("hand", &HANDS)?.or(launch.scene.hand);
    launch.scene.view = Some(read_view(options)?);
    Ok(launch)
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

fn read_slide(value: &str) -> Result<usize, Phrase> {
    value
        .parse::<usize>()
        .ok()
        .and_then(|number| number.checked_sub(1))
        .ok_or_else(|| phrase!("link-bad-slide", value = excerpt(value)))
}

/// The fragment, without its `#`. The room comes last: a link that is cut short must not lose `mode=play` and show
/// the room that it was to hide.
pub fn write(mode: Mode, scene: &Scene, language: &str) -> Result<String, Phrase> {
    let view = scene.view.unwrap_or_default();
    let mut parts = Vec::new();
    let mut put = |name: &str, value: Option<String>| parts.extend(value.map(|value| format!("{name}={value}")));
    let script =
        scene.drivers.iter().find_map(|driver| if let Driver::Script(script) = driver { Some(script) } else { None });
    // A script alone would lead to the Code tab.
    put("mode", unusual(&MODES, mode).or(script.map(|_| MODES[0].0.into())));
    let ids: Vec<_> = scene.drivers.iter().filter_map(Driver::entry).map(|entry| entry.id).collect();
    put("strategy", (!ids.is_empty()).then(|| ids.join(",")));
    put("hand", scene.hand.and_then(|hand| unusual(&HANDS, hand)));
    if let Moment::Step(step) = scene.cue.from {
        put("step", (scene.cue != Cue::WHOLE).then(|| step.to_string()));
    }
    put("view", unusual(&VIEWS, view.is_3d));
    put("look", unusual(&Look::WORDS, view.look));
    put("camera", unusual(&CAMERAS, view.camera).filter(|_| view.is_3d));
    put("sight", unusual(&SIGHTS, view.sight));
    put("show", (view.overlays != Overlays::default()).then(|| write_overlays(view.overlays)));
    put("script", script.map(Script::to_link));
    if let Some(level) = scene.level() {
        let is_spelt_out = matches!(&scene.drivers[..], [driver] if driver.recorded().is_some());
        put(
            "battery",
            (level.is_refitted() && !is_spelt_out)
                .then(|| level.battery().map_or("none".into(), |battery| battery.to_string())),
        );
        match (&scene.drivers[..], level.as_built_in()) {
            ([driver], _) if let Some(moves) = driver.recorded() => {
                let hand = scene.hand.unwrap_or_default();
                let tour = TourFile {
                    level: level.as_walked(language),
                    strategy: driver.id().into(),
                    hand,
                    moves: moves.to_vec(),
                };
                put("room", Some(packing::pack(&Content::Tour(tour))?));
            }
            (_, Some(built_in)) => put("level", Some(built_in.id.into())),
            _ if let (Mode::Play, Origin::Endless { seed, .. }) = (mode, &level.origin) => {
                put("endless", Some(seed.to_string()));
            }
            (_, None) => put("room", Some(packing::pack(&Content::Level(level.as_walked(language)))?)),
        }
    }
    // The query that the link keeps counts towards its length too.
    let fragment = parts.join("&");
    if fragment.len() > options::LONGEST - 1000 { Err(phrase!("link-does-not-fit")) } else { Ok(fragment) }
}

/// The word for a value, unless it is the first one, which goes without saying.
fn unusual<T: Copy + PartialEq>(words: &[(&str, T)], value: T) -> Option<String> {
    words[1..].iter().find(|(_, meaning)| *meaning == value).map(|&(word, _)| word.into())
}

/// Built-in ones and one script, which is sandboxed. No link can start a program.
fn read_strategies(options: &Options) -> Result<Vec<Driver>, Phrase> {
    let mut drivers = Vec::from_iter(options.get("script").map(Script::from_link).transpose()?.map(Driver::Script));
    for id in options.list("strategy") {
        let driver = Driver::Strategy(Entry::on_stage(id)?);
        if !drivers.contains(&driver) {
            drivers.push(driver);
        }
    }
    if drivers.len() > MOST_ROBOTS { Err(phrase!("link-too-many", most = MOST_ROBOTS)) } else { Ok(drivers) }
}

fn read_step(value: &str) -> Result<usize, Phrase> {
    let is_number = !value.is_empty() && value.bytes().all(|letter| letter.is_ascii_digit());
    if is_number || value == "end" {
        // A number too large to hold lies beyond the end as well.
        Ok(value.parse().unwrap_or(usize::MAX))
    } else {
        Err(phrase!("link-bad-step", value = excerpt(value)))
    }
}

fn read_view(options: &Options) -> Result<ViewSettings, Phrase> {
    let camera = options.choice("camera", &CAMERAS)?;
    let mut view = ViewSettings {
        is_3d: options.choice("view", &VIEWS)?.unwrap_or(camera.is_some()),
        camera: camera.unwrap_or_default(),
        look: options.choice("look", &Look::WORDS)?.unwrap_or_default(),
        sight: options.choice("sight", &SIGHTS)?.unwrap_or_default(),
        ..ViewSettings::default()
    };
    if options.get("show").is_some() {
        let shown: Vec<_> =
            options.list("show").map(|word| meaning("show", word, &OVERLAYS)).collect::<Result<_, _>>()?;
        for (action, is_on) in view.overlays.switches() {
            *is_on = shown.contains(&action);
        }
    }
    Ok(view)
}

fn write_overlays(mut overlays: Overlays) -> String {
    let shown: Vec<_> =
        overlays.switches().into_iter().filter(|(_, is_on)| **is_on).map(|(action, _)| action).collect();
    let words: Vec<_> = OVERLAYS.iter().filter(|(_, action)| shown.contains(action)).map(|&(word, _)| word).collect();
    words.join(",")
}
