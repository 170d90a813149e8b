//! What the options of a link put on stage.

use super::options::{Options, meaning};
use super::packing;
use super::words::{ADVERSARIES, CAMERAS, HANDS, MODES, OVERLAYS, SIGHTS, VIEWS};
use crate::adversaries::MAX_SIZE;
use crate::app::files::library;
use crate::app::files::scripts::OwnScript;
use crate::app::launch::Launch;
use crate::app::modes::code::WantedScript;
use crate::app::modes::duel::USUAL_SIZE;
use crate::app::modes::learn::Lesson;
use crate::app::platform::store::{Storable, Store};
use crate::app::prelude::*;
use crate::app::render::{Look, ViewSettings};
use crate::app::scene::{EditLevel, GameSoFar, Scene};
use crate::app::sim::{BuildArea, Driver, LoadedLevel, MOST_ROBOTS, Origin, RoomSource};
use crate::challenge::{WrittenPack, exercises};
use crate::explore::moves_from_text;
use crate::formats::{Level, packed};
use crate::grid::{Battery, MAX_SIDE};
use crate::homework::{Homework, LINK_OPTION};
use crate::i18n::excerpt;
use crate::levels;
use crate::scripts::Script;
use crate::strategies::StrategyInfo;

pub fn read(options: &Options, store: &Store) -> Result<Launch, Phrase> {
    let mut launch = read_ground(options, store)?;
    let mut drivers = read_drivers(options, &launch.scene)?;
    refresh_own_scripts(options, store, &mut drivers);
    launch.set_drivers(drivers)?;
    read_documents(options, store, &mut launch)?;
    let implied = match launch.scene.drivers.len() {
        _ if launch.mode == Mode::Duel => Mode::Duel,
        _ if launch.script.is_some() || matches!(launch.scene.drivers[..], [Driver::Script(_)]) => Mode::Code,
        _ if launch.pack.is_some() || launch.plays_daily => Mode::Play,
        _ if launch.homework.is_some() => Mode::Homework,
        _ if launch.lesson.is_some() || launch.own_lesson.is_some() || launch.shows_notes => Mode::Learn,
        0 => launch.mode,
        1 => Mode::Watch,
        _ => Mode::Race,
    };
    launch.mode = options.choice("mode", &MODES)?.unwrap_or(implied);
    if launch.mode != Mode::Duel && launch.scene.drivers.contains(&Driver::Player) {
        return Err(phrase!("link-player"));
    }
    if let Some(RoomSource::Level(level)) = &mut launch.scene.room_source
        && launch.mode == Mode::Play
        && level.origin == Origin::Elsewhere
    {
        level.origin = Origin::Sent;
    }
    launch.pause_at(options.get("step").map(read_step).transpose()?);
    launch.scene.hand = options.choice("hand", &HANDS)?.or(launch.scene.hand);
    launch.scene.view = Some(read_view(options)?);
    let tricks_met = options.number("tricks", 0..=u8::MAX.into())?.unwrap_or(0) as u8;
    let game = options.get("game").and_then(|game| read_game(game, launch.scene.lattice()));
    launch.scene.game = game.map(|game| GameSoFar { tricks_met, ..game });
    Ok(launch)
}

fn read_ground(options: &Options, store: &Store) -> Result<Launch, Phrase> {
    let mut launch = Launch::default();
    // It may have been deleted since the address was written.
    let own = options.get("own-room").and_then(|name| store.key_named(Level::FOLDER, name));
    if let Some(word) = options.get("room") {
        launch.show_file(packing::NAME, packing::unpack(word)?).map_err(|error| error.phrase())?;
    } else if let Some(id) = options.get("level") {
        launch.show_built_in(levels::find(id).ok_or_else(|| phrase!("unknown-level", id = excerpt(id)))?)?;
    } else if let Some(key) = own {
        let (level, origin) = (library::read(store, &key)?, Origin::Library(key));
        match LoadedLevel::new(level.clone(), origin.clone()) {
            Ok(loaded) => launch.scene.room_source = Some(RoomSource::Level(loaded)),
            Err(_) => launch.drawing = Some(EditLevel { level, origin: Some(origin) }),
        }
    } else if let Some(seed) = options.get("endless") {
        let seed = seed.parse().map_err(|_| phrase!("link-bad-seed", value = excerpt(seed), most = u32::MAX))?;
        launch.play_endless(seed, options.number("number", 1..=u32::MAX)?.unwrap_or(1))?;
    } else if let Some(adversary) = options.choice("adversary", &ADVERSARIES)? {
        let size = options.number("size", 1..=MAX_SIZE as u32)?.map_or(USUAL_SIZE, |size| size as usize);
        let lattice = options.choice("lattice", &Lattice::ALL.map(|lattice| (lattice.name(), lattice)))?;
        let build_area = BuildArea { lattice: lattice.unwrap_or_default(), size };
        launch.mode = Mode::Duel;
        launch.scene.room_source =
            Some(adversary.map_or(RoomSource::BuildArea(build_area), |kind| RoomSource::Adversary { kind, size }));
        launch.scene.rebuilt =
            options.get("built").map_or(Ok(Vec::new()), |word| packing::unpack_cells(word, build_area))?;
    }
    if let Some(value) = options.get("battery") {
        launch.fit_battery(Battery::or_none(value)?)?;
    }
    Ok(launch)
}

fn read_documents(options: &Options, store: &Store, launch: &mut Launch) -> Result<(), Phrase> {
    let slides = |word| Lesson::read("slides", &packed::unpack(word)?).map_err(|error| error.phrase());
    launch.lesson =
        options.get("lesson").map(Lesson::named).or_else(|| options.get("slides").map(slides)).transpose()?;
    launch.own_lesson = options.get("own").map(String::from);
    launch.slide = options.get("slide").map(read_slide).transpose()?.unwrap_or(0);
    launch.homework = options.get(LINK_OPTION).map(Homework::from_link).transpose()?;
    let pack = |word| WrittenPack::read_chapter("pack", &packed::unpack(word)?).map_err(|error| error.phrase());
    launch.pack = options.get("pack").map(pack).transpose()?;
    launch.plays_daily = options.get("daily").is_some();
    launch.shows_notes = options.get("notes").is_some();
    launch.own_draft = options.get("own-draft").map(String::from);
    launch.own_homework = options.get("own-homework").map(String::from);
    let by_id: Vec<_> = exercises().challenges.iter().map(|exercise| (&*exercise.id, exercise)).collect();
    let exercise = options.choice("exercise", &by_id)?;
    let stored = options.get("own-script").and_then(|name| store.key_named(OwnScript::FOLDER, name));
    launch.script = exercise.map(WantedScript::Exercise).or(stored.map(WantedScript::Stored));
    Ok(())
}

/// Built-in strategies, recorded tours, and scripts, which are sandboxed. No link can start a program.
fn read_drivers(options: &Options, scene: &Scene) -> Result<Vec<Driver>, Phrase> {
    let (mut scripts, mut tours) = (options.list("script"), options.list("tour"));
    let mut ids: Vec<_> = options.list("strategy").collect();
    // A script that the `strategy` list does not mention comes first.
    if options.get("script").is_some() && !ids.contains(&"script") {
        ids.insert(0, "script");
    }
    let mut drivers = Vec::new();
    for id in ids {
        let lacking = |option| phrase!("link-lacks", option = option);
        let driver = match id {
            "script" => Driver::Script(Script::from_link(scripts.next().ok_or_else(|| lacking(id))?)?),
            "tour" => {
                let room = &scene.level().ok_or_else(|| lacking("room"))?.facts.room;
                packing::unpack_tour(tours.next().ok_or_else(|| lacking(id))?, room)?
            }
            "player" => Driver::Player,
            _ => Driver::Strategy(StrategyInfo::on_stage(id)?),
        };
        // A built-in strategy takes part only once, but equal tours or scripts may come from different people.
        if driver.entry().is_none() || !drivers.contains(&driver) {
            drivers.push(driver);
        }
        if drivers.len() > MOST_ROBOTS {
            return Err(phrase!("link-too-many", most = MOST_ROBOTS));
        }
    }
    Ok(drivers)
}

/// Replaces the link's copies of the user's own scripts with the stored versions, if those still exist.
fn refresh_own_scripts(options: &Options, store: &Store, drivers: &mut [Driver]) {
    for index in options.list("own-lanes").filter_map(|index| index.parse::<usize>().ok()) {
        if let Some(Driver::Script(script)) = drivers.get_mut(index)
            && let Some(own) = store.load_all::<OwnScript>().into_iter().find(|own| own.name == script.name)
        {
            *script = own.script();
        }
    }
}

/// Parses `attempt,helps,move,move,...`.
fn read_game(value: &str, lattice: Lattice) -> Option<GameSoFar> {
    let mut parts = value.splitn(3, ',');
    let (attempt, helps) = (parts.next()?.parse().ok()?, parts.next()?.parse::<u16>().ok()?.into());
    let walked = moves_from_text(lattice, &parts.next()?.replace(',', " ")).ok()?;
    Some(GameSoFar { walked, helps, attempt, ..GameSoFar::default() })
}

fn read_slide(value: &str) -> Result<usize, Phrase> {
    let index = value.parse::<usize>().ok().and_then(|number| number.checked_sub(1));
    index.ok_or_else(|| phrase!("link-bad-slide", value = excerpt(value)))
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
        floor: options.number("floor", 0..=MAX_SIDE as u32)?.map(|floor| floor as i32),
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
