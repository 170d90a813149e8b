//! The link that leads to what is on stage.

use super::fragment;
use crate::app::files::scripts::OwnScript;
use crate::app::modes::code;
use crate::app::modes::edit::Document;
use crate::app::modes::homework::HomeworkOnShow;
use crate::app::modes::learn::Course;
use crate::app::prelude::*;
use crate::app::render::ViewSettings;
use crate::app::scene::{Choices, Scene, SceneOnStage};
use crate::app::sim::{Cue, Driver, Ground, LoadedLevel, Origin};

/// Its fragment.
pub fn link_to_stage(
    mode: Res<State<Mode>>,
    on_stage: SceneOnStage,
    choices: Choices,
    course: Res<Course>,
    homework: HomeworkOnShow,
    document: Res<Document>,
    scripts: Query<&OwnScript, With<code::Chosen>>,
    preferences: Preferences,
) -> Result<String, Phrase> {
    let language = preferences.language();
    let (mode, scene) = match **mode {
        Mode::Learn
            if course.is_built_in()
                && let Some(fragment) = fragment::of_slide(&course) =>
        {
            return Ok(fragment);
        }
        Mode::Homework => return homework.fragment(),
        Mode::Code if let Ok(own) = scripts.single() => match own.exercise() {
            Some(exercise) if exercise.starter() == own.source => return Ok(format!("exercise={}", exercise.id)),
            _ => (
                Mode::Code,
                Scene { drivers: vec![Driver::Script(own.script())], cue: Cue::WHOLE, ..on_stage.capture() },
            ),
        },
        // The editor's room, to be watched from its start.
        Mode::Edit => {
            let level = document.loaded(&choices.level)?;
            let drivers = vec![choices.strategy.on(level.facts.room.lattice())];
            (Mode::Watch, Scene { drivers, hand: Some(choices.strategy.hand), ..Scene::of_level(level) })
        }
        _ => shareable(&on_stage, language)?,
    };
    fragment::write(mode, &scene, language)
}

fn shareable(on_stage: &SceneOnStage, language: &str) -> Result<(Mode, Scene), Phrase> {
    let mut scene = on_stage.capture();
    if scene.level().is_some() && scene.drivers == [Driver::Player] {
        // Whoever opens it gets to find the room out too.
        let view = scene.view.map(|view| ViewSettings {
            is_3d: view.is_3d,
            camera: view.camera,
            look: view.look,
            ..ViewSettings::default()
        });
        return Ok((Mode::Play, Scene { ground: scene.ground, view, ..Scene::default() }));
    }
    if scene.level().is_none() {
        let Ok(level) = on_stage.stage.revealed_level(language) else {
            return Ok((Mode::Duel, Scene { cue: Cue::WHOLE, ..scene }));
        };
        scene.ground = Some(Ground::Level(LoadedLevel::new(level, Origin::Elsewhere)?));
    }
    let linked = scene.drivers.iter().filter(|driver| matches!(driver, Driver::Strategy(_) | Driver::Script(_)));
    let mode = if linked.count() > 1 { Mode::Race } else { Mode::Watch };
    Ok((mode, Scene { cue: Cue::paused_at(scene.cue.from), ..scene }))
}
