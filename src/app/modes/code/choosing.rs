//! Which script is in the editor, and the menu that changes that.

use bevy_egui::egui::TextEdit;

use super::MODE;
use super::running::{RunRoom, ScriptRun, room_count};
use crate::app::files::library::file_stem;
use crate::app::files::scripts::{DeleteScript, HomeworkRooms, OpenedForHomework, OwnScript, ScriptRenamed, Scripts};
use crate::app::platform::store::{StoreSlot, is_numbered};
use crate::app::platform::{self, Inbox};
use crate::app::prelude::*;
use crate::app::scene::SceneOpened;
use crate::app::sim::Driver;
use crate::app::ui::dialog::confirm_deletion;
use crate::challenge::{Challenge, exercises};
use crate::scripts::{LONGEST_NAME, Script};

/// On the script that is in the editor.
#[derive(Component)]
pub struct ChosenScript;

/// What an address asks for. It is opened with the address's scene.
#[derive(Resource)]
pub enum WantedScript {
    Exercise(&'static Challenge),
    /// By its key in the store.
    Stored(String),
}

#[derive(Event)]
pub enum ChooseScript {
    Script(Entity),
    Exercise(&'static Challenge),
    New,
}

/// On the dialog that renames the chosen script.
#[derive(Component)]
struct NewName(String);

pub(super) fn plugin(app: &mut App) {
    app.add_observer(choose).add_observer(save);
    app.add_systems(
        Update,
        (adopt_scene, choose_any).chain().in_set(MODE).in_set(FrameSet::Prepare).before(super::running::stage_run),
    );
}

fn choose(
    choice: On<ChooseScript>,
    scripts: Scripts,
    tasks: Query<(&OwnScript, Option<&HomeworkRooms>)>,
    chosen: Query<Entity, With<ChosenScript>>,
    preferences: Preferences,
    mut commands: Commands,
) {
    let language = preferences.language();
    let (entity, has_task) = match *choice {
        ChooseScript::Script(entity) => {
            (entity, tasks.get(entity).is_ok_and(|(own, homework)| room_count(own, homework).is_some()))
        }
        ChooseScript::New => {
            (commands.spawn(scripts.draft(&phrase!("code-new.name").say(language), Script::FIRST_SOURCE)).id(), false)
        }
        ChooseScript::Exercise(exercise) if let Some((entity, _)) = scripts.of_exercise(exercise) => {
            (commands.entity(entity).remove::<HomeworkRooms>().id(), true)
        }
        ChooseScript::Exercise(exercise) => {
            let mut own = scripts.draft(&exercise.title(language).say(language), exercise.starter());
            own.exercise = Some(exercise.id.clone());
            (commands.spawn(own).id(), true)
        }
    };
    chosen.iter().for_each(|old| _ = commands.entity(old).try_remove::<ChosenScript>());
    commands.entity(entity).insert(ChosenScript);
    let room = if has_task { RunRoom::Task(0) } else { RunRoom::Chosen };
    commands.insert_resource(ScriptRun { room, ..ScriptRun::default() });
    commands.stay_awake();
}

/// A script that comes from a file, a link or a pupil never takes the place of one that is here.
fn adopt_scene(
    mut opened: MessageReader<SceneOpened>,
    wanted: Option<Res<WantedScript>>,
    homework: Option<Res<OpenedForHomework>>,
    scripts: Scripts,
    slots: Query<(Entity, &StoreSlot), With<OwnScript>>,
    mut commands: Commands,
) {
    let Some(opened) = opened.read().filter(|opened| opened.mode == MODE).last() else { return };
    if let Some(Driver::Script(script)) = opened.scene.drivers.first() {
        let is_handed_in = homework.as_ref().is_some_and(|homework| homework.rooms.is_handed_in);
        let (entity, own) = find_or_add(script, is_handed_in, &scripts, &mut commands);
        commands.trigger(ChooseScript::Script(entity));
        // A new script is not run at once: its template would only show the pupil an error.
        let mut run =
            ScriptRun { script: (own.source != Script::FIRST_SOURCE).then(|| own.script()), ..ScriptRun::default() };
        run.rival = opened.scene.level().cloned().zip(opened.scene.drivers.get(1).cloned());
        if let Some(homework) = homework {
            commands.entity(entity).insert(homework.rooms.clone());
            run.room = RunRoom::Task(homework.first);
        }
        commands.insert_resource(run);
    } else if let Some(wanted) = wanted {
        match &*wanted {
            WantedScript::Exercise(exercise) => commands.trigger(ChooseScript::Exercise(exercise)),
            WantedScript::Stored(key) => {
                let stored = slots.iter().filter(|(_, slot)| slot.key() == Some(key));
                stored.for_each(|(entity, _)| commands.trigger(ChooseScript::Script(entity)));
            }
        }
    }
    commands.remove_resource::<WantedScript>();
    commands.remove_resource::<OpenedForHomework>();
}

/// A script that was opened before may have had a number added to its name, and is still the same script. This does
/// not hold for handed-in scripts, where "Max 2" and "Max" are two pupils.
fn find_or_add(script: &Script, is_handed_in: bool, scripts: &Scripts, commands: &mut Commands) -> (Entity, OwnScript) {
    let is_same = |own: &OwnScript| own.source == *script.source && own.handed_in.is_some() == is_handed_in;
    let is_numbered = |own: &OwnScript| !is_handed_in && is_numbered(&own.name, script.name.trim());
    let known = scripts
        .find(|own| is_same(own) && own.name == script.name)
        .or_else(|| scripts.find(|own| is_same(own) && is_numbered(own)));
    if let Some((entity, own)) = known {
        return (entity, own.clone());
    }
    let mut own = scripts.draft(&script.name, &script.source);
    own.handed_in = is_handed_in.then(|| own.source.clone());
    // The same pupil's earlier script, which was only looked at, gives up its name.
    if let Some((earlier, _)) =
        scripts.find(|own| own.name == script.name && own.handed_in.is_some() && own.is_untouched())
    {
        commands.entity(earlier).despawn();
        own.name.clone_from(&script.name);
    }
    (commands.spawn(own.clone()).id(), own)
}

/// The one that was worked on last, or the first exercise.
fn choose_any(scripts: Scripts, chosen: Query<(), With<ChosenScript>>, mut commands: Commands) {
    if chosen.is_empty() {
        let latest = scripts.written().first().map(|&(entity, _)| ChooseScript::Script(entity));
        commands.trigger(latest.unwrap_or(ChooseScript::Exercise(&exercises().challenges[0])));
    }
}

fn save(_: On<events::SaveScript>, own: Single<&OwnScript, With<ChosenScript>>, inbox: Res<Inbox>) {
    platform::ask_to_save(&inbox, &format!("{}.py", file_stem(&own.name)), own.source.clone().into_bytes());
}

pub fn title_of(own: &OwnScript, ui: &Ui) -> String {
    own.exercise().map_or_else(|| own.name.clone(), |exercise| numbered(exercise, ui))
}

fn numbered(exercise: &Challenge, ui: &Ui) -> String {
    format!("{}. {}", exercises().number_of(exercise), ui.say(&exercise.title(ui.language())))
}

pub fn show_menu(
    InMut(ui): InMut<Ui>,
    scripts: Scripts,
    chosen: Single<(Entity, &OwnScript), With<ChosenScript>>,
    mut commands: Commands,
) {
    let (entity, own) = *chosen;
    let line = |ui: &mut Ui, is_on: bool, sign: &str, text: String| {
        ui.add(egui::Button::selectable(is_on, format!("{sign}  {text}")).truncate()).clicked()
    };
    ui.set_width(270.0);
    ui.spacing_mut().item_spacing.y = 0.0;
    let height = ui.ctx().content_rect().height() - 130.0;
    egui::ScrollArea::vertical().max_height(height).min_scrolled_height(height).show(ui, |ui| {
        ui.section(ui.text("code-exercises"));
        for exercise in &exercises().challenges {
            let is_solved = scripts.of_exercise(exercise).is_some_and(|(_, own)| own.solved_in.is_some());
            let sign = if is_solved { icon::CHECK_CIRCLE } else { icon::CIRCLE };
            if line(ui, own.exercise() == Some(exercise), sign, numbered(exercise, ui)) {
                commands.trigger(ChooseScript::Exercise(exercise));
            }
        }
        ui.section(ui.text("code-own"));
        for (other, own) in scripts.written().into_iter().filter(|(_, own)| own.exercise().is_none()) {
            if line(ui, other == entity, icon::FILE_PY, own.name.clone()) {
                commands.trigger(ChooseScript::Script(other));
            }
        }
        if line(ui, false, icon::PLUS, ui.text("code-new")) {
            commands.trigger(ChooseScript::New);
        }
        ui.add_space(4.0);
        ui.separator();
        ui.act_item(&mut commands, Action::Open, false);
        ui.act_item(&mut commands, Action::SaveScript, false);
        if own.exercise().is_some() {
            if line(ui, false, icon::ARROW_COUNTER_CLOCKWISE, ui.text("code-afresh")) {
                commands.run_system_cached(start_afresh);
            }
            return;
        }
        if line(ui, false, icon::TEXTBOX, ui.text("code-rename")) {
            commands
                .open_dialog((Dialog::form(phrase!("code-rename"), 360.0), NewName(own.name.clone())), ask_for_name);
        }
        if line(ui, false, icon::TRASH, ui.text("delete")) {
            commands.open_dialog(Dialog::new(phrase!("code-delete"), 360.0), ask_to_delete);
        }
    });
}

/// Puts the starter back, and keeps what the user had written as a separate script.
fn start_afresh(chosen: Single<(Entity, &OwnScript), With<ChosenScript>>, scripts: Scripts, mut commands: Commands) {
    let (entity, own) = *chosen;
    let Some(exercise) = own.exercise().filter(|exercise| exercise.starter() != own.source) else { return };
    let earlier = scripts.draft(&own.name, &own.source);
    commands.tell(phrase!("code-afresh.kept", name = &earlier.name));
    commands.trigger(ScriptRenamed { from: own.name.clone(), to: earlier.name.clone() });
    commands.spawn(earlier);
    let mut fresh = own.clone();
    fresh.source = exercise.starter().into();
    commands.entity(entity).insert(fresh);
    commands.trigger(ChooseScript::Exercise(exercise));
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
