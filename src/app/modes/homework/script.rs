//! A pupil's page for a homework that asks for a script: choosing one, and seeing how it does in the rooms.

use std::ops::ControlFlow::{Break, Continue};

use super::records::{Assignment, Chosen};
use super::sheet::Sheet;
use super::{MODE, OnPage, Page};
use crate::app::files::scripts::{HomeworkRooms, OpenedForHomework, ScriptRenamed, Scripts};
use crate::app::panels::strategies::script_cards;
use crate::app::platform::{JOB_WAIT, Job};
use crate::app::prelude::*;
use crate::app::scene::{OpenScene, Scene};
use crate::app::sim::{Driver, LoadedLevel, Origin};
use crate::formats::Level;
use crate::homework::{Edition, Homework, Rehearsal, Task, Work, handed_in};
use crate::scripts::{Outcome, Script};

/// On a homework: the script that was last sent through its rooms.
#[derive(Component)]
struct Sent(Script);

/// What came of that.
#[derive(Component)]
pub struct Rehearsed(Result<Vec<Outcome>, Phrase>);

pub(super) fn plugin(app: &mut App) {
    app.add_observer(follow_name).add_systems(
        Update,
        (rehearse, note_tours).chain().run_if(in_state(OnPage(Page::Pupil))).in_set(MODE).in_set(FrameSet::Compare),
    );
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
    chosen: Single<(Entity, &Assignment, &mut Sheet, Option<&Sent>), With<Chosen>>,
    scripts: Scripts,
    mut commands: Commands,
) {
    let (entity, homework, mut sheet, sent) = chosen.into_inner();
    if let Some(newer) = sheet.script.as_ref().and_then(|script| scripts.newer(script)) {
        sheet.script = Some(newer);
    }
    let Some(script) = sheet.script.clone().filter(|script| sent.is_none_or(|sent| sent.0 != *script)) else { return };
    // No code may hold the tours of one script and the source of another.
    sheet.walks.iter_mut().for_each(Vec::clear);
    let mut entity = commands.entity(entity);
    entity.remove::<(Rehearsed, Job)>().insert(Sent(script.clone()));
    if script.source.len() > Work::LONGEST_SCRIPT {
        entity.insert(Rehearsed(Err(phrase!("script-too-long", most = Work::LONGEST_SCRIPT))));
        return;
    }
    let mut rehearsal = Rehearsal::new(script, homework.rooms());
    entity.insert(Job::in_slices(move || {
        rehearsal.work(JOB_WAIT).map_or(Continue(None), |outcomes| Break(Rehearsed(outcomes)))
    }));
}

fn note_tours(mut done: Query<(&Rehearsed, &mut Sheet), Changed<Rehearsed>>) {
    for (Rehearsed(outcomes), mut sheet) in &mut done {
        if let Ok(outcomes) = outcomes {
            sheet.walks = outcomes.iter().map(handed_in).collect();
        }
    }
}

/// Goes to the Code tab, and runs the script in one of the homework's rooms.
pub fn open_in_room(script: Script, homework: &Homework, first: usize, ui: &Ui, commands: &mut Commands) {
    let level = |(task, number): (&Task, usize)| {
        let name = ui.say(&phrase!("homework-room", number = number));
        LoadedLevel::new(Level { name, ..task.level().ok()? }, Origin::Elsewhere).ok()
    };
    let levels = homework.rooms.iter().zip(1..).filter_map(level).collect();
    let rooms = HomeworkRooms {
        title: super::list::title_of(homework, ui),
        levels,
        is_handed_in: homework.copy != Edition::Pupil,
    };
    commands.insert_resource(OpenedForHomework { rooms, first });
    commands.trigger(OpenScene {
        mode: Mode::Code,
        scene: Scene { drivers: vec![Driver::Script(script)], ..Scene::default() },
    });
}

pub fn show(
    ui: &mut Ui,
    homework: &Homework,
    sheet: &mut Sheet,
    rehearsed: Option<&Rehearsed>,
    scripts: &Scripts,
    commands: &mut Commands,
) {
    ui.add(egui::Label::new(RichText::new(ui.text("homework-script.pick")).size(15.5)).wrap());
    if ui.signed_button(icon::CODE, "homework-script.write").clicked() {
        let name = scripts.unused_name(&super::list::title_of(homework, ui));
        let script = sheet.script.insert(Script { name, source: Script::FIRST_SOURCE.into() });
        open_in_room(script.clone(), homework, 0, ui, commands);
    }
    if let Some(Driver::Script(script)) =
        script_cards(ui, scripts, &Vec::from_iter(sheet.script.clone().map(Driver::Script)))
    {
        sheet.script = Some(script);
        commands.stay_awake();
    }
    let Some(script) = &sheet.script else { return };
    ui.section(ui.say(&phrase!("homework-script.results", name = &script.name)));
    match rehearsed.map(|rehearsed| &rehearsed.0) {
        None => _ = ui.note(ui.text("code-status.running")),
        Some(Err(cause)) => _ = ui.colored_label(tint(ui.palette().warning), widgets::sentence(&ui.say(cause))),
        Some(Ok(outcomes)) => {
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
                    open_in_room(script.clone(), homework, room, ui, commands);
                }
            }
        }
    }
}
