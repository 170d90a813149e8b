//! The link that leads somebody else to what is on stage.

use super::writing;
use crate::app::files::scripts::OwnScript;
use crate::app::game::building::Strokes;
use crate::app::modes::code;
use crate::app::modes::edit::EditorDocument;
use crate::app::modes::homework::HomeworkOnShow;
use crate::app::modes::learn::Course;
use crate::app::prelude::*;
use crate::app::render::ViewSettings;
use crate::app::scene::{ChosenLevel, Scene, SceneOnStage};
use crate::app::sim::{Driver, LoadedLevel, Origin, PlayRange, RoomSource};

/// Returns the link's fragment, without the `#`.
pub fn link_to_stage(
    mode: Res<State<Mode>>,
    on_stage: ShareableScene,
    chosen: Res<ChosenLevel>,
    course: Res<Course>,
    homework: HomeworkOnShow,
    document: Res<EditorDocument>,
    scripts: Query<&OwnScript, With<code::ChosenScript>>,
    preferences: Preferences,
) -> Result<String, Phrase> {
    let language = preferences.language();
    let fitting =
        |fragment: String| if writing::fits(&fragment) { Ok(fragment) } else { Err(phrase!("link-does-not-fit")) };
    let (mode, scene) = match **mode {
        Mode::Learn if !course.has_changed_room() => {
            let built_in = writing::of_slide(&course).filter(|_| course.is_built_in());
            return built_in.map_or_else(|| writing::of_lesson(&course.slide_alone()).and_then(fitting), Ok);
        }
        Mode::Homework => return homework.fragment().and_then(fitting),
        Mode::Code if let Ok(own) = scripts.single() => match own.exercise() {
            Some(exercise) if exercise.task.starter() == own.source => return Ok(format!("exercise={}", exercise.id)),
            _ => {
                let scene = on_stage.scene.capture();
                // Share the script as it is in the editor, not as it was last run. Any rival stays in the scene.
                let drivers = [Driver::Script(own.script())].into_iter().chain(scene.drivers.iter().skip(1).cloned());
                (Mode::Code, Scene { drivers: drivers.collect(), range: PlayRange::WHOLE, ..scene })
            }
        },
        // To be played, so that a friend does not see it solved.
        Mode::Edit => (Mode::Play, Scene::of_level(document.loaded(&chosen)?)),
        _ => on_stage.get(language)?,
    };
    writing::write(mode, &scene, language).and_then(fitting)
}

#[derive(SystemParam)]
pub struct ShareableScene<'w, 's> {
    pub scene: SceneOnStage<'w, 's>,
    pub strokes: Res<'w, Strokes>,
}

impl ShareableScene<'_, '_> {
    /// What is on stage as a link can hold it, and the mode that shows such a scene.
    pub fn get(&self, language: &str) -> Result<(Mode, Scene), Phrase> {
        if self.scene.stage.has_two_players() {
            return Err(phrase!("two-no-link"));
        }
        let mut scene = self.scene.capture();
        if scene.drivers == [Driver::Player] || self.scene.stage.puzzle().is_some() {
            // Share the game without the moves or overlays, so that the recipient explores the room too.
            let view = scene.view.map(|view| ViewSettings {
                is_3d: view.is_3d,
                camera: view.camera,
                look: view.look,
                ..ViewSettings::default()
            });
            let (mode, drivers) =
                if scene.level().is_some() { (Mode::Play, Vec::new()) } else { (Mode::Duel, scene.drivers) };
            return Ok((mode, Scene { room_source: scene.room_source, drivers, view, ..Scene::default() }));
        }
        self.record_programs(&mut scene, language)?;
        let mode = match scene.room_source {
            Some(RoomSource::Level(_)) if scene.drivers.len() > 1 => Mode::Race,
            Some(RoomSource::Level(_)) => Mode::Watch,
            _ => Mode::Duel,
        };
        Ok((mode, Scene { range: PlayRange::paused_at(scene.range.from), rebuilt: self.strokes.rebuilt(), ..scene }))
    }

    /// A link must not start an external program, so replace each with its finished tour, in the room that it explored.
    fn record_programs(&self, scene: &mut Scene, language: &str) -> Result<(), Phrase> {
        let stage = &self.scene.stage;
        for (driver, robot) in scene.drivers.iter_mut().zip(stage.robots.iter()) {
            if driver.id() == "program" && driver.recorded().is_none() {
                *driver = robot.total().map(|_| robot.recording()).ok_or_else(|| phrase!("link-program"))?;
            }
        }
        if scene.level().is_none() && scene.drivers.iter().any(|driver| driver.recorded().is_some()) {
            scene.room_source =
                Some(RoomSource::Level(LoadedLevel::new(stage.revealed_level(language)?, Origin::Elsewhere)?));
        }
        Ok(())
    }
}
