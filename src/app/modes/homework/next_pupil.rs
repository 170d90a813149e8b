//! Clearing a shared device for the next pupil.

use super::records::{Assignment, OnShow};
use super::sheet::{PupilSheet, PupilStep};
use crate::app::files::scripts::{DeleteScript, HomeworkRooms, Scripts};
use crate::app::prelude::*;
use crate::app::ui::dialog::confirm_deletion;
use crate::homework::name_key;

/// On the dialog: what else the pupil leaves on the device, and whether each is to go.
#[derive(Component, Clone)]
struct Leftovers {
    /// Their sheets of other homework, with the titles.
    sheets: Vec<(Entity, String, bool)>,
    /// By name.
    scripts: Vec<(String, bool)>,
}

pub fn show_button(ui: &mut Ui, commands: &mut Commands) {
    if ui.signed_button(icon::USER_SWITCH, "homework-afresh").clicked() {
        commands.run_system_cached(open_dialog);
    }
}

fn open_dialog(
    sheet: Single<&PupilSheet, With<OnShow>>,
    others: Query<(Entity, &PupilSheet), Without<OnShow>>,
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
    let copies = others.iter().filter_map(|(_, other)| other.script.as_ref()).map(|script| (&script.name, true));
    let pupil = name_key(&sheet.name);
    let is_pupils = |(_, other): &(_, &PupilSheet)| {
        !pupil.is_empty()
            && name_key(&other.name) == pupil
            && other.homework.fingerprint() != sheet.homework.fingerprint()
    };
    let has_scripts =
        sheet.homework.scripted || others.iter().filter(is_pupils).any(|(_, other)| other.homework.scripted);
    let mut leftovers: Vec<(String, bool)> = Vec::new();
    for (name, is_for_homework) in written.chain(copies).filter(|_| has_scripts) {
        if leftovers.iter().all(|(listed, _)| listed != name) {
            leftovers.push((name.clone(), !is_teachers || is_for_homework || is_chosen(name)));
        }
    }
    let sheets = others.iter().filter(is_pupils).map(|(entity, other)| (entity, other.homework.title.clone(), true));
    let leftovers = Leftovers { sheets: sheets.collect(), scripts: leftovers };
    commands.open_dialog((Dialog::new(phrase!("homework-afresh"), 380.0), leftovers), ask);
}

fn ask(InMut(ui): InMut<Ui>, mut leftovers: Single<&mut Leftovers>, mut commands: Commands) -> Flow {
    ui.label(ui.text("homework-afresh.question"));
    if !leftovers.sheets.is_empty() {
        ui.label(ui.text("homework-afresh.others"));
    }
    for (_, title, goes) in &mut leftovers.sheets {
        ui.checkbox(goes, title.as_str());
    }
    if !leftovers.scripts.is_empty() {
        ui.label(ui.text("homework-script.afresh"));
    }
    for (name, goes) in &mut leftovers.scripts {
        ui.checkbox(goes, name.as_str());
    }
    ui.add_space(4.0);
    confirm_deletion(ui, || commands.run_system_cached_with(clear, leftovers.clone()))
}

/// Blanks this pupil's sheets of this homework, of which two windows may have left several, and the ticked ones of
/// other homework. Deletes the ticked scripts with the copies that other homework has of them.
fn clear(
    In(leftovers): In<Leftovers>,
    mut sheets: Query<(Entity, &mut PupilSheet, Option<&mut PupilStep>, Has<OnShow>)>,
    scripts: Scripts,
    mut commands: Commands,
) {
    let doomed: Vec<_> = leftovers.scripts.into_iter().filter_map(|(name, goes)| goes.then_some(name)).collect();
    let owner = |sheet: &PupilSheet| (sheet.homework.fingerprint(), sheet.name.clone());
    let this = sheets.iter().find(|(.., is_chosen)| *is_chosen).map(|(_, sheet, ..)| owner(sheet));
    for (entity, mut sheet, part, _) in &mut sheets {
        let blank = PupilSheet::blank(&sheet.homework);
        if Some(owner(&sheet)) == this || leftovers.sheets.iter().any(|&(other, _, goes)| goes && other == entity) {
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
