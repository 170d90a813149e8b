//! A pupil's page for a homework that asks for a script: choosing one, and seeing how it does in the rooms.

use std::ops::ControlFlow::{Break, Continue};

use super::records::Chosen;
use super::sheet::Sheet;
use super::{MODE, OnPage, Page};
use crate::app::files::scripts::{HomeworkRooms, OpenedForHomework, OwnScript, ScriptRenamed, Scripts};
use crate::app::panels::strategies::script_cards;
use crate::app::platform::store::{KeepSet, ReadStore};
use crate::app::platform::{JOB_WAIT, Job};
use crate::app::prelude::*;
use crate::app::scene::{OpenScene, Scene};
use crate::app::sim::{Driver, LoadedLevel, Origin};
use crate::formats::Level;
use crate::homework::{Edition, Homework, Rehearsal, Task, Work, handed_in};
use crate::scripts::{Outcome, Script};

/// On a homework: the script that was last sent through its rooms, and what has come of that.
#[derive(Component)]
pub struct Rehearsed(Script, Standing);

enum Standing {
    InRoom(usize),
    Done(Vec<Outcome>),
    /// It could not be run at all.
    Failed(Phrase),
}

pub(super) fn plugin(app: &mut App) {
    app.add_observer(follow_name).add_systems(
        Update,
        (rehearse, note_tours).chain().run_if(in_state(OnPage(Page::Pupil))).in_set(MODE).in_set(FrameSet::Compare),
    );
    app.add_systems(OnEnter(OnPage(Page::Pupil)), try_again);
    app.add_systems(ReadStore, lend_rooms.after(KeepSet));
}

/// A script that comes from the store gets the rooms of the homework that it was written or chosen for.
fn lend_rooms(
    sheets: Query<Ref<Sheet>>,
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

fn follow_name(renamed: On<ScriptRenamed>, mut sheets: Query<&mut Sheet>) {
    for mut sheet in &mut sheets {
        if let Some(script) = sheet.script.clone().filter(|script| script.name == renamed.from) {
            sheet.script = Some(Script { name: renamed.to.clone(), ..script });
        }
    }
}

/// The sheet follows the script as the pupil works on it.
fn rehearse(
    chosen: Single<(Entity, &mut Sheet, Option<&Rehearsed>), With<Chosen>>,
    scripts: Scripts,
    mut commands: Commands,
) {
    let (entity, mut sheet, rehearsed) = chosen.into_inner();
    if let Some(newer) = sheet.script.as_ref().and_then(|script| scripts.newer(script)) {
        sheet.choose_script(newer);
    }
    let Some(script) = sheet.script.clone().filter(|_| standing_of(&sheet, rehearsed).is_none()) else { return };
    let mut entity = commands.entity(entity);
    if script.source.len() > Work::LONGEST_SCRIPT {
        let cause = phrase!("script-too-long", most = Work::LONGEST_SCRIPT);
        entity.remove::<Job>().insert(Rehearsed(script, Standing::Failed(cause)));
        return;
    }
    let mut rehearsal = Rehearsal::new(script.clone(), sheet.homework.rooms());
    entity.insert(Rehearsed(script.clone(), Standing::InRoom(0)));
    entity.insert(Job::in_slices(move || match rehearsal.work(JOB_WAIT) {
        None => Continue(Some(Rehearsed(script.clone(), Standing::InRoom(rehearsal.rooms_done())))),
        Some(outcomes) => Break(Rehearsed(script.clone(), outcomes.map_or_else(Standing::Failed, Standing::Done))),
    }));
}

/// Of the script that the sheet has now.
fn standing_of<'a>(sheet: &Sheet, rehearsed: Option<&'a Rehearsed>) -> Option<&'a Standing> {
    rehearsed
        .filter(|Rehearsed(script, _)| Some(script) == sheet.script.as_ref())
        .map(|Rehearsed(_, standing)| standing)
}

/// The network that Python needs may be back.
fn try_again(chosen: Single<(Entity, &Rehearsed), With<Chosen>>, mut commands: Commands) {
    if let (entity, Rehearsed(_, Standing::Failed(_))) = *chosen {
        commands.entity(entity).remove::<Rehearsed>();
        commands.stay_awake();
    }
}

/// The sheet with its script's tours. There is none until those are in, since the teacher would get only dashes.
pub fn ready_to_hand_in(sheet: &Sheet, rehearsed: Option<&Rehearsed>) -> Option<Sheet> {
    match standing_of(sheet, rehearsed) {
        Some(Standing::Done(outcomes)) => {
            Some(Sheet { walks: outcomes.iter().map(handed_in).collect(), ..sheet.clone() })
        }
        _ => sheet.script.is_none().then(|| sheet.clone()),
    }
}

fn note_tours(mut done: Query<(&Rehearsed, &mut Sheet), Changed<Rehearsed>>) {
    for (rehearsed, mut sheet) in &mut done {
        if let Some(ready) = ready_to_hand_in(&sheet, Some(rehearsed)) {
            sheet.set_if_neq(ready);
        }
    }
}

fn rooms_of(homework: &Homework, language: &str) -> HomeworkRooms {
    let level = |(task, number): (&Task, usize)| {
        let name = phrase!("homework-room", number = number).say(language);
        LoadedLevel::new(Level { name, ..task.level().ok()? }, Origin::Elsewhere).ok()
    };
    HomeworkRooms {
        fingerprint: homework.fingerprint(),
        title: super::list::title_in(homework, language),
        levels: homework.rooms.iter().zip(1..).filter_map(level).collect(),
        is_handed_in: homework.copy != Edition::Pupil,
    }
}

/// Goes to the Code tab, and runs the script in one of the homework's rooms.
pub fn open_in_room(script: Script, homework: &Homework, first: usize, ui: &Ui, commands: &mut Commands) {
    commands.insert_resource(OpenedForHomework { rooms: rooms_of(homework, ui.language()), first });
    commands.trigger(OpenScene {
        mode: Mode::Code,
        scene: Scene { drivers: vec![Driver::Script(script)], ..Scene::default() },
    });
}

pub fn show(ui: &mut Ui, sheet: &mut Sheet, rehearsed: Option<&Rehearsed>, scripts: &Scripts, commands: &mut Commands) {
    ui.add(egui::Label::new(RichText::new(ui.text("homework-script.pick")).size(15.5)).wrap());
    if ui.signed_button(icon::CODE, "homework-script.write").clicked() {
        let name = scripts.unused_name(&super::list::title_of(&sheet.homework, ui));
        let script = Script { name, source: Script::FIRST_SOURCE.into() };
        sheet.choose_script(script.clone());
        open_in_room(script, &sheet.homework, 0, ui, commands);
    }
    if let Some(Driver::Script(script)) =
        script_cards(ui, scripts, &Vec::from_iter(sheet.script.clone().map(Driver::Script)))
    {
        sheet.choose_script(script);
        commands.stay_awake();
    }
    show_outcomes(ui, sheet, rehearsed, commands);
}

pub fn show_outcomes(ui: &mut Ui, sheet: &Sheet, rehearsed: Option<&Rehearsed>, commands: &mut Commands) {
    let Some(script) = &sheet.script else { return };
    ui.section(ui.say(&phrase!("homework-script.results", name = &script.name)));
    match standing_of(sheet, rehearsed).unwrap_or(&Standing::InRoom(0)) {
        &Standing::InRoom(room) => {
            let count = sheet.walks.len();
            ui.note(ui.say(&phrase!("homework-script.running", room = room + 1, count = count)));
            widgets::progress(ui, room as f32 / count as f32);
        }
        Standing::Failed(cause) => {
            ui.colored_label(tint(ui.palette().warning), widgets::sentence(&ui.say(cause)));
            if ui.signed_button(icon::ARROW_COUNTER_CLOCKWISE, "homework-script.again").clicked() {
                commands.run_system_cached(try_again);
            }
        }
        Standing::Done(outcomes) => {
            for (room, outcome) in outcomes.iter().enumerate() {
                let (sign, colour, text) = match outcome {
                    Ok(tour) => (
                        icon::CHECK_CIRCLE,
                        ui.palette().home,
                        phrase!("homework-room.done", number = room + 1, steps = tour.steps()),
                    ),
                    Err(stop) => (
                        icon::WARNING,
                        ui.palette().warning,
                        phrase!("homework-in-room", room = room + 1, cause = stop.cause.clone()),
                    ),
                };
                let card = ui.card(false, |ui| {
                    _ = ui.colored_label(tint(colour), format!("{sign}  {}", widgets::sentence(&ui.say(&text))));
                });
                if card.on_hover_text(ui.text("homework-script.open")).clicked() {
                    open_in_room(script.clone(), &sheet.homework, room, ui, commands);
                }
            }
        }
    }
}
