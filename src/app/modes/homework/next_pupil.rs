//! Clearing a shared device for the next pupil.

use super::records::{Assignment, Chosen};
use super::sheet::{Part, Sheet};
use crate::app::files::scripts::{DeleteScript, HomeworkRooms, Scripts};
use crate::app::prelude::*;
use crate::app::ui::dialog::confirm_deletion;

/// On the dialog: each script with its name, and whether it is to go.
#[derive(Component)]
struct Leftovers(Vec<(Entity, String, bool)>);

pub fn show_button(ui: &mut Ui, commands: &mut Commands) {
    if ui.signed_button(icon::USER_SWITCH, "homework-afresh").clicked() {
        commands.run_system_cached(open_dialog);
    }
}

fn open_dialog(
    sheet: Single<&Sheet, With<Chosen>>,
    set_here: Query<&Assignment, Without<Sheet>>,
    scripts: Scripts,
    for_homework: Query<(), With<HomeworkRooms>>,
    mut commands: Commands,
) {
    // A teacher who has tried their own homework would not want to lose all their other scripts.
    let is_teachers = set_here.iter().any(|own| own.fingerprint() == sheet.homework.fingerprint());
    let is_chosen = |name: &str| sheet.script.as_ref().is_some_and(|script| script.name == name);
    let written = scripts.written().into_iter().filter(|_| sheet.homework.scripted);
    let leftovers = written.map(|(entity, own)| {
        (entity, own.name.clone(), !is_teachers || for_homework.contains(entity) || is_chosen(&own.name))
    });
    commands.open_dialog((Dialog::new(phrase!("homework-afresh"), 380.0), Leftovers(leftovers.collect())), ask);
}

fn ask(
    InMut(ui): InMut<Ui>,
    mut leftovers: Single<&mut Leftovers>,
    chosen: Single<(&mut Sheet, &mut Part), With<Chosen>>,
    mut commands: Commands,
) -> Flow {
    let (mut sheet, mut part) = chosen.into_inner();
    ui.label(ui.text("homework-afresh.question"));
    if !leftovers.0.is_empty() {
        ui.label(ui.text("homework-script.afresh"));
    }
    for (_, name, goes) in &mut leftovers.0 {
        ui.checkbox(goes, name.as_str());
    }
    ui.add_space(4.0);
    confirm_deletion(ui, || {
        (*sheet, *part) = (Sheet::blank(&sheet.homework), Part::Name);
        leftovers.0.iter().filter(|(.., goes)| *goes).for_each(|&(script, ..)| commands.trigger(DeleteScript(script)));
    })
}
