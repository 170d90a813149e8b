//! Puts the room on stage, and the script in it once it is run.

use super::{Chosen, MODE};
use crate::app::files::scripts::{HomeworkRooms, OwnScript};
use crate::app::panels::gallery;
use crate::app::prelude::*;
use crate::app::render::ResetCamera;
use crate::app::scene::Choices;
use crate::app::sim::{Driver, Ground, LoadedLevel, Origin, Playhead, Stage, Staging, suitable_speed};
use crate::app::ui::events::{Transport, TurnLevel, Way};
use crate::formats::Level;
use crate::scripts::{Exercise, Script};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Venue {
    /// The level that the modes share.
    #[default]
    Chosen,
    /// The room of this number in the script's exercise or homework.
    Task(usize),
}

/// Any change puts it on stage anew.
#[derive(Resource, Default)]
pub struct Run {
    /// As it was when it was run. With none, the robot waits.
    pub script: Option<Script>,
    pub venue: Venue,
    /// Races the script in that level, and in no other.
    pub rival: Option<(LoadedLevel, Driver)>,
}

pub(super) fn plugin(app: &mut App) {
    app.init_resource::<Run>().add_observer(run).add_observer(pause).add_observer(run_if_new.run_if(in_state(MODE)));
    app.add_systems(Update, stage_run.in_set(MODE).in_set(FrameSet::Prepare));
    let is_chosen_level = |run: Res<Run>| run.venue == Venue::Chosen;
    app.add_observer(gallery::turn_level.run_if(in_state(MODE).and_then(is_chosen_level)))
        .add_observer(turn_room.run_if(in_state(MODE)));
}

fn run(_: On<events::RunScript>, own: Single<&OwnScript, With<Chosen>>, mut run: ResMut<Run>) {
    run.script = Some(own.script());
}

/// The replay's own button must not play a script that is no longer the one in the editor.
fn run_if_new(
    pressed: On<Transport>,
    own: Single<&OwnScript, With<Chosen>>,
    run: Res<Run>,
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

/// Of the rooms that a script has for a task.
pub fn room_count(own: &OwnScript, homework: Option<&HomeworkRooms>) -> Option<usize> {
    homework.map(|homework| homework.levels.len()).or(own.exercise().map(|_| Exercise::ROOMS))
}

fn turn_room(
    turn: On<TurnLevel>,
    chosen: Single<(&OwnScript, Option<&HomeworkRooms>), With<Chosen>>,
    mut run: ResMut<Run>,
) {
    if let (Venue::Task(number), Some(count @ 1..)) = (run.venue, room_count(chosen.0, chosen.1)) {
        let stride = if turn.0 == Way::Next { 1 } else { count - 1 };
        run.venue = Venue::Task((number + stride) % count);
    }
}

fn level_of(exercise: &Exercise, number: usize, language: &str) -> Result<LoadedLevel, Phrase> {
    let name = phrase!("homework-room", number = number + 1).say(language);
    LoadedLevel::new(
        Level { scenery: Some(exercise.scenery), ..Level::new(name, exercise.room(number).plan()) },
        Origin::Elsewhere,
    )
}

pub(super) fn stage_run(
    mut run: ResMut<Run>,
    chosen: Single<(&OwnScript, Option<&HomeworkRooms>), With<Chosen>>,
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
        run.venue = Venue::Chosen;
    }
    let (own, homework) = *chosen;
    let level = match (run.venue, own.exercise()) {
        (Venue::Task(number), _) if let Some(level) = homework.and_then(|homework| homework.levels.get(number)) => {
            Ok(level.clone())
        }
        (Venue::Task(number), Some(exercise)) => level_of(exercise, number, preferences.language()),
        _ => Ok(choices.level.0.clone()),
    };
    let Some(level) = commands.or_warn(level) else { return };
    let is_new =
        shown.replace(level.clone()).is_none_or(|shown| shown.facts.room != level.facts.room) || choices.is_mode_new();
    if is_new {
        commands.trigger(ResetCamera::default());
    }
    let rival = run.rival.as_ref().filter(|(raced_in, _)| raced_in.is(&level)).map(|(_, rival)| rival.clone());
    let drivers = match &run.script {
        Some(script) => [Driver::Script(script.clone())].into_iter().chain(rival).collect(),
        None => vec![Driver::Named { name: own.name.as_str().into(), moves: [].into() }],
    };
    let speed = is_new.then(|| suitable_speed(level.facts.room.cells()));
    commands.trigger(Staging { speed, ..Staging::new(Ground::Level(level), drivers, Hand::Left) });
}

/// The script that the first robot runs.
pub fn script_on<'a>(stage: &'a Stage) -> Option<&'a Script> {
    stage.robots.lead()?.driver.script()
}
