//! Puts the room on stage, and the script in it once it is run.

use super::choosing::Chosen;
use super::{ChosenScript, MODE};
use crate::app::files::scripts::OwnScript;
use crate::app::panels::gallery;
use crate::app::prelude::*;
use crate::app::scene::{Choices, Scene};
use crate::app::sim::{Driver, LoadedLevel, Origin, Playhead, Stage};
use crate::app::ui::events::{PageDirection, Transport, TurnLevel};
use crate::challenge::Challenge;
use crate::formats::Level;
use crate::scripts::Script;

/// In steps a second.
const TILE_SPEED: usize = 3;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum RunRoom {
    /// The level that the modes share.
    #[default]
    Chosen,
    /// The room of this number in the script's exercise or homework.
    Task(usize),
}

/// What the Code tab shows. Any change restarts the walk.
#[derive(Resource, Default)]
pub struct ScriptRun {
    /// The script as it was when it was last run. With none, the robot waits.
    pub script: Option<Script>,
    pub room: RunRoom,
    /// Races the script in that level, and in no other.
    pub rival: Option<(LoadedLevel, Driver)>,
}

pub(super) fn plugin(app: &mut App) {
    app.init_resource::<ScriptRun>().add_observer(run).add_observer(pause);
    app.add_observer(run_if_new.run_if(in_state(MODE)));
    app.add_systems(Update, stage_run.in_set(MODE).in_set(FrameSet::Prepare));
    let is_chosen_level = |run: Res<ScriptRun>| run.room == RunRoom::Chosen;
    app.add_observer(gallery::turn_level.run_if(in_state(MODE).and_then(is_chosen_level)))
        .add_observer(turn_room.run_if(in_state(MODE)));
}

fn run(_: On<events::RunScript>, own: Single<&OwnScript, With<ChosenScript>>, mut run: ResMut<ScriptRun>) {
    run.script = Some(own.script());
}

/// The replay's own button must not play a script that is no longer the one in the editor.
fn run_if_new(
    pressed: On<Transport>,
    own: Single<&OwnScript, With<ChosenScript>>,
    run: Res<ScriptRun>,
    stage: Stage,
    mut commands: Commands,
) {
    let is_new = run.script.as_ref().is_none_or(|script| *script.source != own.source);
    if *pressed == Transport::PlayPause && is_new && (run.script.is_none() || stage.is_at_end()) {
        commands.trigger(events::RunScript);
    }
}

fn pause(_: On<events::StopScript>, mut playhead: ResMut<Playhead>) {
    let step = playhead.step_begun();
    playhead.seek(step);
}

fn turn_room(turn: On<TurnLevel>, chosen: Chosen, mut run: ResMut<ScriptRun>) {
    if let (RunRoom::Task(number), Some(count @ 1..)) = (run.room, chosen.room_count()) {
        let stride = if turn.0 == PageDirection::Next { 1 } else { count - 1 };
        run.room = RunRoom::Task((number + stride) % count);
    }
}

fn level_of(exercise: &Challenge, number: usize, language: &str) -> Result<LoadedLevel, Phrase> {
    let name = phrase!("homework-room", number = number + 1).say(language);
    LoadedLevel::new(Level { name, ..exercise.rooms[number].level().clone() }, Origin::Elsewhere)
}

pub(super) fn stage_run(
    mut run: ResMut<ScriptRun>,
    chosen: Chosen,
    choices: Choices,
    preferences: Preferences,
    mut shown: Local<Option<LoadedLevel>>,
    mut commands: Commands,
) {
    if !run.is_changed() && !choices.is_room_new() {
        return;
    }
    // The user has opened a room.
    if !run.is_changed() && !choices.is_mode_new() {
        run.room = RunRoom::Chosen;
    }
    let level = match (run.room, chosen.task()) {
        (RunRoom::Task(number), Some(task)) if Some(number) < chosen.room_count() => {
            level_of(task, number, preferences.language())
        }
        _ => Ok(choices.level.0.clone()),
    };
    let Some(level) = commands.or_warn(level) else { return };
    let is_new =
        shown.replace(level.clone()).is_none_or(|shown| shown.facts.room != level.facts.room) || choices.is_mode_new();
    let rival = run.rival.as_ref().filter(|(raced_in, _)| raced_in.is(&level)).map(|(_, rival)| rival.clone());
    let drivers = match &run.script {
        Some(script) => [Driver::Script(script.clone())].into_iter().chain(rival).collect(),
        None => vec![Driver::Named { name: chosen.own().name.as_str().into(), moves: [].into() }],
    };
    // Slow enough to follow which tile makes which step.
    let speed = chosen.own().script().tile_count().filter(|_| is_new).map(|_| TILE_SPEED);
    commands.spawn(Scene { drivers, speed, keeps_camera: !is_new, ..Scene::of_level(level) });
}

/// The script that the robot with the focus runs.
pub fn script_on<'a>(stage: &'a Stage) -> Option<&'a Script> {
    stage.robots.focused()?.driver.script()
}
