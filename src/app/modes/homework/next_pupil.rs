//! Clearing a shared device for the next pupil.

use super::records::{Assignment, OnShow};
use super::sheet::{PupilSheet, PupilStep};
use crate::app::files::scripts::{DeleteScript, HomeworkRooms, Scripts};
use crate::app::prelude::*;
use crate::app::ui::dialog::confirm_deletion;

/// On the dialog: the name of each script, and whether it is to go.
#[derive(Component)]
struct Leftovers(Vec<(String, bool)>);

pub fn show_button(ui: &mut Ui, commands: &mut Commands) {
    if ui.signed_button(icon::USER_SWITCH, "homework-afresh").clicked() {
        commands.run_system_cached(open_dialog);
    }
}

fn open_dialog(
    sheet: Single<&PupilSheet, With<OnShow>>,
    others: Query<&PupilSheet, Without<OnShow>>,
    set_here: Query<&Assignment, Without<PupilSheet>>,
    scripts: Scripts,
    for_homework: Query<(), With<HomeworkRooms>>,
    mut commands: Commands,
) {
    // A teacher who has tried their own homework would not want to lose all their other scripts.
    let is_teachers = set_here.iter().any(|own| own.fingerprint() == sheet.homework.fingerprint());
    let is_chosen = |name: &str| sheet.script.as_ref().is_some_and(|script| script.name == name);
    let written = scripts.written().into_iter().map(|(entity, own)| (&own.name, for_homework.contains(entity)));
    // A homework keeps its copy of a script that was deleted.
    let copies = others.iter().filter_map(|other| other.script.as_ref()).map(|script| (&script.name, true));
    let mut leftovers: Vec<(String, bool)> = Vec::new();
    for (name, is_for_homework) in written.chain(copies).filter(|_| sheet.homework.scripted) {
        if leftovers.iter().all(|(listed, _)| listed != name) {
            leftovers.push((name.clone(), !is_teachers || is_for_homework || is_chosen(name)));
        }
    }
    commands.open_dialog((Dialog::new(phrase!("homework-afresh"), 380.0), Leftovers(leftovers)), ask);
}

fn ask(InMut(ui): InMut<Ui>, mut leftovers: Single<&mut Leftovers>, mut commands: Commands) -> Flow {
    ui.label(ui.text("homework-afresh.question"));
    if !leftovers.0.is_empty() {
        ui.label(ui.text("homework-script.afresh"));
    }
    for (name, goes) in &mut leftovers.0 {
        ui.checkbox(goes, name.as_str());
    }
    ui.add_space(4.0);
    confirm_deletion(ui, || {
        let ticked = leftovers.0.iter().filter(|(_, goes)| *goes).map(|(name, _)| name.clone());
        commands.run_system_cached_with(clear, ticked.collect());
    })
}

/// Blanks this pupil's sheets of this homework, of which two windows may have left several, and deletes the named
/// scripts with the copies that other homework has of them.
fn clear(
    In(doomed): In<Vec<String>>,
    mut sheets: Query<(&mut PupilSheet, Option<&mut PupilStep>, Has<OnShow>)>,
    scripts: Scripts,
    mut commands: Commands,
) {
    let owner = |sheet: &PupilSheet| (sheet.homework.fingerprint(), sheet.name.clone());
    let this = sheets.iter().find(|(.., is_chosen)| *is_chosen).map(|(sheet, ..)| owner(sheet));
    for (mut sheet, part, _) in &mut sheets {
        let blank = PupilSheet::blank(&sheet.homework);
        if Some(owner(&sheet)) == this {
            *sheet = blank;
            part.into_iter().for_each(|mut part| *part = PupilStep::Name);
        } else if sheet.script.as_ref().is_some_and(|script| doomed.contains(&script.name)) {
            (sheet.script, sheet.walks) = (None, blank.walks);
        }
    }
    for (script, _) in doomed.iter().filter_map(|name| scripts.find(|own| own.name == *name)) {
        commands.trigger(DeleteScript(script));
    }
}
