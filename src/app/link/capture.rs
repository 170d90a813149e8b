//! What is on stage, as a scene that a link can hold.

use super::scene::{Place, Scene};
use crate::app::editor;
use crate::app::prelude::*;
use crate::app::replay::Replay;
use crate::app::session::Session;
use crate::app::sim::{self, Arena, Driver, Runner};
use crate::app::view::Viewing;
use crate::app::{files, lessons, settings};
use crate::formats::{Content, Level, TourFile};

pub fn capture(world: &mut World) -> Result<Scene, Phrase> {
    if let Some(id) = lessons::shown(world) {
        return Ok(Scene { mode: Mode::Learn, lesson: Some(id.into()), ..Scene::default() });
    }
    if Mode::of(world) == Mode::Edit {
        return drawing(world);
    }
    let arena = world.resource::<Arena>();
    let session = world.resource::<Session>();
    let viewing = world.resource::<Viewing>().clone();
    let is_chosen = arena.survey().is_some_and(|survey| Arc::ptr_eq(survey, &session.loaded.survey));
    let is_played = sim::lead(world).is_some_and(|(runner, _)| runner.driver == Driver::Player);
    if let Some(survey) = arena.survey().filter(|_| is_played) {
        // Whoever opens it gets to find the room out too.
        let unnamed = || Place::packed(Content::Level(Level::new("", survey.room.plan())));
        let place = Some(if is_chosen { chosen(world) } else { unnamed() });
        let viewing = Viewing { is_solid: viewing.is_solid, camera: viewing.camera, ..Viewing::default() };
        return Ok(Scene { mode: Mode::Play, place, viewing, ..Scene::default() });
    }
    let runners: Vec<&Runner> = arena.robots.iter().filter_map(|&robot| world.get(robot)).collect();
    let strategies: Vec<_> = runners.iter().filter_map(|runner| runner.driver.entry()).collect();
    let scene = Scene { hand: runners.first().map(|runner| runner.hand), strategies, viewing, ..Scene::default() };
    let level = match files::staged_level(world) {
        Ok(level) => level,
        Err(_) if arena.contest().is_some() => return Ok(Scene { mode: Mode::Duel, ..scene }),
        Err(problem) => return Err(problem),
    };
    let place = match runners[..] {
        [Runner { driver: Driver::Recording { author, moves }, hand }] => Place::packed(Content::Tour(TourFile {
            level,
            strategy: author.clone(),
            hand: *hand,
            moves: moves.to_vec(),
        })),
        _ if is_chosen => chosen(world),
        _ => Place::packed(Content::Level(level)),
    };
    let mode = if scene.strategies.len() > 1 { Mode::Race } else { Mode::Watch };
    Ok(Scene { mode, place: Some(place), step: Some(world.resource::<Replay>().step()), ..scene })
}

/// The session's level.
fn chosen(world: &World) -> Place {
    let loaded = &world.resource::<Session>().loaded;
    let packed = || Place::packed(Content::Level(loaded.as_walked(settings::language(world))));
    loaded.as_built_in().map_or_else(packed, Place::BuiltIn)
}

/// The editor's room, to be watched from its start.
fn drawing(world: &mut World) -> Result<Scene, Phrase> {
    editor::hand_over(world)?;
    let session = world.resource::<Session>();
    let strategies = session.driver.entry().into_iter().collect();
    Ok(Scene { place: Some(chosen(world)), strategies, hand: Some(session.hand), ..Scene::default() })
}
