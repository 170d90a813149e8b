//! A pupil's page for a homework that asks for a script: choosing one, and seeing how it does in the rooms.

use std::ops::ControlFlow::{Break, Continue};

use super::pupil::outcome_sign;
use super::records::OnShow;
use super::sheet::PupilSheet;
use super::{MODE, OnPage, Page, show_warning};
use crate::app::files::scripts::{HomeworkRooms, OpenedForHomework, OwnScript, ScriptRenamed, Scripts};
use crate::app::panels::strategies::script_cards;
use crate::app::platform::store::{AutosaveSet, ReadStore};
use crate::app::platform::{JOB_WAIT, Job};
use crate::app::prelude::*;
use crate::app::scene::{OpenScene, Scene};
use crate::app::sim::Driver;
use crate::challenge::{Goal, LONGEST_PROGRAM, ProgramRun, ProgramVerdict};
use crate::homework::{Brief, Edition, Homework, handed_in};
use crate::scripts::{DEFAULT_MOVE_TIMEOUT, Script, TrialResult};

/// On a homework: the script that was last sent through its rooms, and what has come of that.
#[derive(Component)]
pub struct ScriptTrial(Script, RunState);

enum RunState {
    InRoom(usize),
    /// With a verdict if every room is finished.
    Done(Vec<TrialResult>, Option<ProgramVerdict>),
    /// It could not be run at all.
    Failed(Phrase),
}

pub(super) fn plugin(app: &mut App) {
    app.add_observer(follow_name).add_systems(
        Update,
        (try_script, note_tours).chain().run_if(in_state(OnPage(Page::Pupil))).in_set(MODE).in_set(FrameSet::Compare),
    );
    app.add_systems(OnEnter(OnPage(Page::Pupil)), try_again);
    app.add_systems(ReadStore, lend_rooms.after(AutosaveSet));
}

/// A script that comes from the store gets the rooms of the homework that it was written or chosen for.
fn lend_rooms(
    sheets: Query<Ref<PupilSheet>>,
    scripts: Query<(Entity, Ref<OwnScript>), Without<HomeworkRooms>>,
    preferences: Preferences,
    mut commands: Commands,
) {
    for sheet in &sheets {
        for (entity, own) in scripts.iter().filter(|(_, own)| own.is_added() || sheet.is_added()) {
            let is_chosen = sheet.script.as_ref().is_some_and(|chosen| chosen.name == own.name);
            if own.homework.map_or(is_chosen, |homework| homework == sheet.homework.fingerprint()) {
                commands.entity(entity).try_insert(rooms_of(&sheet.homework, preferences.language()));
            }
        }
    }
}

fn follow_name(renamed: On<ScriptRenamed>, mut sheets: Query<&mut PupilSheet>) {
    for mut sheet in &mut sheets {
        if let Some(script) = sheet.script.clone().filter(|script| script.name == renamed.from) {
            sheet.script = Some(Script { name: renamed.to.clone(), ..script });
        }
    }
}

/// Takes the pupil's latest edits into the sheet, and runs the script through the rooms if it has not been yet.
fn try_script(
    chosen: Single<(Entity, &mut PupilSheet, Option<&ScriptTrial>), With<OnShow>>,
    scripts: Scripts,
    mut commands: Commands,
) {
    let (entity, mut sheet, trial) = chosen.into_inner();
    if let Some(newer) = sheet.script.as_ref().and_then(|script| scripts.newer(script)) {
        sheet.choose_script(newer);
    }
    let Some(script) = sheet.script.clone().filter(|_| state_of(&sheet, trial).is_none()) else { return };
    let mut entity = commands.entity(entity);
    if script.source.len() > LONGEST_PROGRAM {
        let cause = phrase!("script-too-long", most = LONGEST_PROGRAM);
        entity.remove::<Job>().insert(ScriptTrial(script, RunState::Failed(cause)));
        return;
    }
    let mut run = ProgramRun::new(&sheet.homework.challenge(), script.clone(), DEFAULT_MOVE_TIMEOUT);
    entity.insert(ScriptTrial(script.clone(), RunState::InRoom(0)));
    entity.insert(Job::in_slices(move || match run.walk_all(JOB_WAIT) {
        None => Continue(Some(ScriptTrial(script.clone(), RunState::InRoom(run.rooms_done())))),
        Some(outcomes) => {
            let state = outcomes.map_or_else(RunState::Failed, |outcomes| RunState::Done(outcomes, run.verdict()));
            Break(ScriptTrial(script.clone(), state))
        }
    }));
}

/// `None` if the sheet's present script has not been run yet.
fn state_of<'a>(sheet: &PupilSheet, trial: Option<&'a ScriptTrial>) -> Option<&'a RunState> {
    trial.filter(|ScriptTrial(script, _)| Some(script) == sheet.script.as_ref()).map(|ScriptTrial(_, state)| state)
}

/// In a browser Python is downloaded, so a run that could not start may work now.
fn try_again(chosen: Single<(Entity, &ScriptTrial), With<OnShow>>, mut commands: Commands) {
    if let (entity, ScriptTrial(_, RunState::Failed(_))) = *chosen {
        commands.entity(entity).remove::<ScriptTrial>();
        commands.stay_awake();
    }
}

/// The sheet with its script's tours. There is none until those are in, since the teacher would get only dashes.
pub fn ready_to_hand_in(sheet: &PupilSheet, trial: Option<&ScriptTrial>) -> Option<PupilSheet> {
    match state_of(sheet, trial) {
        Some(RunState::Done(outcomes, _)) => {
            Some(PupilSheet { walks: outcomes.iter().map(handed_in).collect(), ..sheet.clone() })
        }
        _ => sheet.script.is_none().then(|| sheet.clone()),
    }
}

fn note_tours(mut done: Query<(&ScriptTrial, &mut PupilSheet), Changed<ScriptTrial>>) {
    for (trial, mut sheet) in &mut done {
        if let Some(ready) = ready_to_hand_in(&sheet, Some(trial)) {
            sheet.set_if_neq(ready);
        }
    }
}

pub fn rooms_of(homework: &Homework, language: &str) -> HomeworkRooms {
    HomeworkRooms {
        fingerprint: homework.fingerprint(),
        title: super::list::title_in(homework, language),
        challenge: homework.challenge(),
        is_handed_in: homework.copy != Edition::Pupil,
        solution_of: None,
    }
}

/// Goes to the Code tab, and runs the script in one of the homework's rooms.
pub fn open_in_room(script: Script, homework: &Homework, first: usize, ui: &Ui, commands: &mut Commands) {
    open_with(script, rooms_of(homework, ui.language()), first, commands);
}

pub fn open_with(script: Script, rooms: HomeworkRooms, first: usize, commands: &mut Commands) {
    commands.insert_resource(OpenedForHomework { rooms, first });
    let scene = Scene { drivers: vec![Driver::Script(script)], ..Scene::default() };
    commands.trigger(OpenScene { mode: Mode::Code, scene });
}

pub fn show(
    ui: &mut Ui,
    sheet: &mut PupilSheet,
    trial: Option<&ScriptTrial>,
    scripts: &Scripts,
    commands: &mut Commands,
) {
    let Brief { instructions, goal, .. } = &sheet.homework.brief;
    if !instructions.is_empty() {
        ui.add(egui::Label::new(RichText::new(instructions).size(15.5)).wrap());
    }
    if *goal != Goal::Finish {
        ui.icon_note(icon::FLAG, ui.say(&goal.name()));
    }
    ui.note(ui.text("homework-script.pick"));
    if ui.signed_button(icon::CODE, "homework-script.write").clicked() {
        let name = scripts.unused_name(&super::list::title_of(&sheet.homework, ui));
        let script = Script { name, source: sheet.homework.brief.task.starter().into() };
        sheet.choose_script(script.clone());
        open_in_room(script, &sheet.homework, 0, ui, commands);
    }
    let chosen = Vec::from_iter(sheet.script.clone().map(Driver::Script));
    if let Some(Driver::Script(script)) = script_cards(ui, scripts, &chosen) {
        sheet.choose_script(script);
        commands.stay_awake();
    }
    show_outcomes(ui, sheet, trial, commands);
}

pub fn show_outcomes(ui: &mut Ui, sheet: &PupilSheet, trial: Option<&ScriptTrial>, commands: &mut Commands) {
    let Some(script) = &sheet.script else { return };
    ui.section(ui.say(&phrase!("homework-script.results", name = &script.name)));
    match state_of(sheet, trial).unwrap_or(&RunState::InRoom(0)) {
        &RunState::InRoom(room) => {
            let count = sheet.walks.len();
            ui.note(ui.say(&phrase!("homework-script.running", room = room + 1, count = count)));
            widgets::progress(ui, room as f32 / count as f32);
        }
        RunState::Failed(cause) => {
            show_warning(ui, cause);
            if ui.signed_button(icon::ARROW_COUNTER_CLOCKWISE, "homework-script.again").clicked() {
                commands.run_system_cached(try_again);
            }
        }
        RunState::Done(outcomes, verdict) => {
            let (shown, hidden) = outcomes.split_at(outcomes.len().saturating_sub(sheet.homework.brief.task.hidden));
            if let Some(verdict) = verdict {
                let (sign, colour) = outcome_sign(ui, verdict.solved().is_some());
                let text = ui.say(&verdict.headline(&sheet.homework.challenge()));
                ui.label(RichText::new(format!("{sign}  {text}")).font(theme::bold(14.0)).color(colour));
            }
            if !hidden.is_empty() {
                let done = hidden.iter().flatten().count();
                ui.icon_note(icon::EYE_SLASH, ui.say(&phrase!("task-hidden.done", done = done, rooms = hidden.len())));
            }
            for (room, outcome) in shown.iter().enumerate() {
                let text = match outcome {
                    Ok(tour) => phrase!("homework-room.done", number = room + 1, steps = tour.steps()),
                    Err(stop) => phrase!("homework-in-room", room = room + 1, cause = stop.cause.clone()),
                };
                let (sign, colour) = outcome_sign(ui, outcome.is_ok());
                let card = ui.card(false, |ui| {
                    _ = ui.colored_label(colour, format!("{sign}  {}", widgets::sentence(&ui.say(&text))));
                });
                if card.on_hover_text(ui.text("homework-script.open")).clicked() {
                    open_in_room(script.clone(), &sheet.homework, room, ui, commands);
                }
            }
        }
    }
}
