//! The menu of exercises and scripts, with renaming, deleting and starting again.

use bevy_egui::egui::TextEdit;

use super::choosing::{ChooseScript, Chosen, ChosenScript};
use crate::app::files::scripts::{DeleteScript, OwnScript, ScriptRenamed, Scripts};
use crate::app::panels::results::paint_stars;
use crate::app::prelude::*;
use crate::app::ui::dialog::confirm_deletion;
use crate::challenge::{Challenge, Pack};
use crate::scripts::tiles::TileProgram;
use crate::scripts::{LONGEST_NAME, Script};

/// On the dialog that renames the chosen script.
#[derive(Component)]
struct NewName(String);

pub fn title_of(chosen: &Chosen, ui: &Ui) -> String {
    chosen.exercise().map_or_else(|| chosen.own().name.clone(), |(pack, exercise)| numbered(pack, exercise, ui))
}

fn numbered(pack: &Pack, exercise: &Challenge, ui: &Ui) -> String {
    format!("{}. {}", pack.number_of(exercise), ui.say(&exercise.title(ui.language())))
}

fn row(ui: &mut Ui, is_on: bool, sign: &str, text: &str) -> Response {
    ui.add(egui::Button::selectable(is_on, format!("{sign}  {text}")).truncate())
}

fn show_exercises(ui: &mut Ui, pack: &Pack, chosen: &Chosen, scripts: &Scripts, commands: &mut Commands) {
    let mut heading = None;
    for exercise in &pack.challenges {
        let own_heading = match exercise.task.begins_with_tiles() {
            _ if !std::ptr::eq(pack, crate::challenge::exercises()) => pack.title.clone(),
            true => phrase!("code-exercises.tiles"),
            false => phrase!("code-exercises.python"),
        };
        if heading.replace(own_heading.clone()) != Some(own_heading.clone()) {
            ui.section(ui.say(&own_heading));
        }
        let best = scripts.of_exercise(exercise).and_then(|(_, own)| own.best());
        let sign = if best.is_some() { icon::CHECK_CIRCLE } else { icon::CIRCLE };
        let response =
            row(ui, chosen.own().exercise.as_ref() == Some(&exercise.id), sign, &numbered(pack, exercise, ui));
        if let Some((own, known)) = best.zip(exercise.task.best) {
            paint_stars(ui, response.rect.right_center() - vec2(28.0, 0.0), 6.0, own.stars(known));
        }
        if response.clicked() {
            commands.trigger(ChooseScript::Exercise(exercise.id.clone()));
        }
    }
}

pub fn show_menu(InMut(ui): InMut<Ui>, scripts: Scripts, chosen: Chosen, mut commands: Commands) {
    let own = chosen.own();
    let line = |ui: &mut Ui, is_on: bool, sign: &str, text: String| row(ui, is_on, sign, &text).clicked();
    ui.set_width(290.0);
    ui.spacing_mut().item_spacing.y = 0.0;
    let height = ui.ctx().content_rect().height() - 130.0;
    egui::ScrollArea::vertical().max_height(height).min_scrolled_height(height).show(ui, |ui| {
        for (sign, label, source) in [
            (icon::PUZZLE_PIECE, "code-new.tiles", TileProgram::default().to_python()),
            (icon::PLUS, "code-new", Script::FIRST_SOURCE.into()),
        ] {
            if line(ui, false, sign, ui.text(label)) {
                commands.trigger(ChooseScript::New(source));
            }
        }
        ui.act_item(&mut commands, Action::Open, false);
        ui.act_item(&mut commands, Action::SaveScript, false);
        if chosen.exercise().is_some() {
            if line(ui, false, icon::ARROW_COUNTER_CLOCKWISE, ui.text("code-afresh")) {
                commands.run_system_cached(start_afresh);
            }
        } else {
            if line(ui, false, icon::TEXTBOX, ui.text("code-rename")) {
                commands.open_dialog(
                    (Dialog::form(phrase!("code-rename"), 360.0), NewName(own.name.clone())),
                    ask_for_name,
                );
            }
            if line(ui, false, icon::TRASH, ui.text("delete")) {
                commands.open_dialog(Dialog::new(phrase!("code-delete"), 360.0), ask_to_delete);
            }
        }
        let is_free = |own: &OwnScript| own.exercise.as_ref().is_none_or(|id| chosen.exercises.find(id).is_none());
        for (index, (other, own)) in scripts.written().into_iter().filter(|(_, own)| is_free(own)).enumerate() {
            if index == 0 {
                ui.section(ui.text("code-own"));
            }
            let sign = if own.script().tile_count().is_some() { icon::PUZZLE_PIECE } else { icon::FILE_PY };
            if line(ui, other == chosen.entity(), sign, own.name.clone()) {
                commands.trigger(ChooseScript::Script(other));
            }
        }
        for pack in chosen.exercises.packs().into_iter().rev() {
            show_exercises(ui, pack, &chosen, &scripts, &mut commands);
        }
    });
}

/// Puts the starter back, and keeps what the user had written as a separate script.
fn start_afresh(chosen: Chosen, scripts: Scripts, mut commands: Commands) {
    let (entity, own) = (chosen.entity(), chosen.own());
    let Some((_, exercise)) = chosen.exercise().filter(|(_, exercise)| exercise.task.starter() != own.source) else {
        return;
    };
    let earlier = scripts.draft(&own.name, &own.source);
    commands.tell(phrase!("code-afresh.kept", name = &earlier.name));
    commands.trigger(ScriptRenamed { from: own.name.clone(), to: earlier.name.clone() });
    commands.spawn(earlier);
    let mut fresh = own.clone();
    fresh.source = exercise.task.starter().into();
    commands.entity(entity).insert(fresh);
    commands.trigger(ChooseScript::Exercise(exercise.id.clone()));
}

fn ask_for_name(
    InMut(ui): InMut<Ui>,
    mut name: Single<&mut NewName>,
    chosen: Single<(Entity, &OwnScript), With<ChosenScript>>,
    scripts: Scripts,
    mut commands: Commands,
) -> Flow {
    let (entity, own) = *chosen;
    let is_new = name.is_added();
    let mut output = widgets::wide(TextEdit::singleline(&mut name.0).char_limit(LONGEST_NAME)).show(ui);
    let field = output.response.response;
    if is_new {
        output.state.cursor.set_char_range(Some(egui::text::CCursorRange::select_all(&output.galley)));
        output.state.store(ui.ctx(), field.id);
        field.request_focus();
    }
    let is_entered = field.lost_focus() && ui.input(|input| input.key_pressed(egui::Key::Enter));
    if !(ui.primary(ui.text("code-rename")).clicked() || is_entered) {
        return Flow::Stay;
    }
    if ![own.name.as_str(), ""].contains(&name.0.trim()) {
        let mut renamed = own.clone();
        renamed.name = scripts.unused_name(&name.0);
        commands.trigger(ScriptRenamed { from: own.name.clone(), to: renamed.name.clone() });
        commands.entity(entity).insert(renamed);
    }
    Flow::Close
}

fn ask_to_delete(
    InMut(ui): InMut<Ui>,
    chosen: Single<(Entity, &OwnScript), With<ChosenScript>>,
    mut commands: Commands,
) -> Flow {
    ui.label(ui.say(&phrase!("delete-level.question", name = &chosen.1.name)));
    confirm_deletion(ui, || commands.trigger(DeleteScript(chosen.0)))
}
