//! Which script is in the editor.

use super::MODE;
use super::running::{RunRoom, ScriptRun};
use crate::app::files::library::file_stem;
use crate::app::files::packs::{Exercises, WantedExercise};
use crate::app::files::scripts::{HomeworkRooms, OpenedForHomework, OwnScript, Scripts};
use crate::app::panels::program::shown_tiles;
use crate::app::platform::store::{StoreSlot, is_numbered};
use crate::app::platform::{self, Inbox};
use crate::app::prelude::*;
use crate::app::scene::SceneOpened;
use crate::app::sim::Driver;
use crate::challenge::{Challenge, Pack, exercises};
use crate::scripts::Script;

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
    /// By its id.
    Exercise(String),
    /// With this source.
    New(String),
}

/// The script in the editor, with what it is for.
#[derive(SystemParam)]
pub struct Chosen<'w, 's> {
    script: Single<'w, 's, (Entity, &'static OwnScript, Option<&'static HomeworkRooms>), With<ChosenScript>>,
    pub exercises: Exercises<'w, 's>,
}

impl Chosen<'_, '_> {
    pub fn entity(&self) -> Entity {
        self.script.0
    }

    pub fn own(&self) -> &OwnScript {
        self.script.1
    }

    pub fn homework(&self) -> Option<&HomeworkRooms> {
        self.script.2
    }

    /// Its exercise with the pack that has it, unless it is working on a homework.
    pub fn exercise(&self) -> Option<(&Pack, &Challenge)> {
        self.exercises.find(self.own().exercise.as_ref()?).filter(|_| self.homework().is_none())
    }

    pub fn next_exercise(&self) -> Option<&Challenge> {
        self.exercise().and_then(|(pack, exercise)| pack.challenges.get(pack.number_of(exercise)))
    }

    /// That of its homework or its exercise.
    pub fn task(&self) -> Option<&Challenge> {
        self.homework().map(|homework| &homework.challenge).or_else(|| Some(self.exercise()?.1))
    }

    /// How many rooms of its task may be looked at. A teacher sees all.
    pub fn room_count(&self) -> Option<usize> {
        let is_teachers = self.homework().is_some_and(|homework| homework.is_handed_in);
        self.task().map(|task| if is_teachers { task.rooms.len() } else { task.shown_rooms() })
    }

    /// Whether the editor shows it as tiles.
    pub fn shows_tiles(&self, ui: &Ui) -> bool {
        shown_tiles(ui, self.editor_id(), &self.own().source).is_some()
    }

    /// What egui keeps its cursor under.
    pub fn editor_id(&self) -> egui::Id {
        egui::Id::new(("script", self.entity()))
    }
}

pub(super) fn plugin(app: &mut App) {
    app.add_observer(choose).add_observer(save);
    app.add_systems(
        Update,
        (adopt_scene, choose_wanted, choose_any)
            .chain()
            .in_set(MODE)
            .in_set(FrameSet::Prepare)
            .before(super::running::stage_run),
    );
}

fn choose(
    choice: On<ChooseScript>,
    scripts: Scripts,
    tasks: Query<(&OwnScript, Option<&HomeworkRooms>)>,
    exercises: Exercises,
    chosen: Query<Entity, With<ChosenScript>>,
    preferences: Preferences,
    mut commands: Commands,
) {
    let language = preferences.language();
    let is_known = |id: &String| exercises.find(id).is_some();
    let (entity, has_task) = match &*choice {
        &ChooseScript::Script(entity) => {
            let has_task =
                |(own, homework): (&OwnScript, Option<_>)| own.exercise.iter().any(is_known) || homework.is_some();
            (entity, tasks.get(entity).is_ok_and(has_task))
        }
        ChooseScript::New(source) => {
            (commands.spawn(scripts.draft(&phrase!("code-new.name").say(language), source)).id(), false)
        }
        ChooseScript::Exercise(id) => {
            let Some((_, exercise)) = exercises.find(id) else { return };
            let add = || {
                let mut own = scripts.draft(&exercise.title(language).say(language), exercise.task.starter());
                own.exercise = Some(id.clone());
                commands.spawn(own).id()
            };
            let entity = scripts.of_exercise(exercise).map_or_else(add, |(entity, _)| entity);
            (commands.entity(entity).remove::<HomeworkRooms>().id(), true)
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
        let starter =
            homework.as_ref().map_or(Script::FIRST_SOURCE, |homework| homework.rooms.challenge.task.starter());
        let mut run = ScriptRun { script: (own.source != starter).then(|| own.script()), ..ScriptRun::default() };
        run.rival = opened.scene.level().cloned().zip(opened.scene.drivers.get(1).cloned());
        if let Some(homework) = homework {
            commands.entity(entity).insert(homework.rooms.clone());
            run.room = RunRoom::Task(homework.first);
        }
        commands.insert_resource(run);
    } else if let Some(wanted) = wanted {
        match &*wanted {
            WantedScript::Exercise(exercise) => commands.trigger(ChooseScript::Exercise(exercise.id.clone())),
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

fn choose_wanted(wanted: Option<Res<WantedExercise>>, exercises: Exercises, mut commands: Commands) {
    if let Some(wanted) = wanted.filter(|wanted| exercises.find(&wanted.0).is_some()) {
        commands.trigger(ChooseScript::Exercise(wanted.0.clone()));
        commands.remove_resource::<WantedExercise>();
    }
}

/// The one that was worked on last, or the first exercise.
fn choose_any(scripts: Scripts, chosen: Query<(), With<ChosenScript>>, mut commands: Commands) {
    if chosen.is_empty() {
        let latest = scripts.written().first().map(|&(entity, _)| ChooseScript::Script(entity));
        commands.trigger(latest.unwrap_or(ChooseScript::Exercise(exercises().challenges[0].id.clone())));
    }
}

fn save(_: On<events::SaveScript>, own: Single<&OwnScript, With<ChosenScript>>, inbox: Res<Inbox>) {
    platform::ask_to_save(&inbox, &format!("{}.py", file_stem(&own.name)), own.source.clone().into_bytes());
}
