//! The user's scripts. Each is an entity, and every change to it is stored at once.

use std::cmp::Reverse;
use std::collections::BTreeSet;

use bevy::app::PostUpdate;
use bevy_egui::EguiPostUpdateSet;
use serde::{Deserialize, Serialize};

use crate::app::platform::store::{KeepInStore, Storable, Store, StoreSlot, merged_value, unused_title};
use crate::app::prelude::*;
use crate::app::sim::Driver;
use crate::challenge::{Challenge, ProgramScore, exercises};
use crate::formats::{self, FileError};
use crate::scripts::Script;

/// Version 2 adds `homework`, and 3 `fewest_tiles`.
const VERSION: u32 = 3;

#[derive(Component, Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[require(Name::new("Script"))]
#[serde(default, deny_unknown_fields)]
pub struct OwnScript {
    version: u32,
    /// Unique among the scripts.
    pub name: String,
    /// The id of the exercise that it is for.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub exercise: Option<String>,
    /// The fewest steps with which it has solved that.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub solved_in: Option<usize>,
    /// The same for tiles, perhaps with other steps.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub fewest_tiles: Option<usize>,
    /// The fingerprint of the homework that it was last opened for.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub homework: Option<u32>,
    /// The highest is the one that was worked on last.
    pub order: u64,
    pub source: String,
    /// The original source, if this is a pupil's script that a teacher has opened. It is stored only once changed.
    #[serde(skip)]
    pub handed_in: Option<String>,
}

/// The homework that a script is for.
#[derive(Component, Clone)]
pub struct HomeworkRooms {
    pub fingerprint: u32,
    pub title: String,
    pub challenge: Challenge,
    pub is_handed_in: bool,
    /// The homework, if the script is the teacher's solution to it.
    pub solution_of: Option<Entity>,
}

/// Attached to the script of the next scene that is opened.
#[derive(Resource)]
pub struct OpenedForHomework {
    pub rooms: HomeworkRooms,
    pub first: usize,
}

#[derive(Event)]
pub struct ScriptRenamed {
    pub from: String,
    pub to: String,
}

/// A script has another name or source, by an edit in this window or in another.
#[derive(Event)]
pub struct ScriptChanged {
    /// The script as it was, for comparing with the drivers that hold a copy of it.
    pub from: Driver,
    pub to: Driver,
}

#[derive(EntityEvent)]
pub struct DeleteScript(pub Entity);

impl OwnScript {
    /// Its exercise, if that is a built-in one.
    pub fn exercise(&self) -> Option<&'static Challenge> {
        exercises().find(self.exercise.as_ref()?)
    }

    /// The best that it has done in its exercise.
    pub fn best(&self) -> Option<ProgramScore> {
        Some(ProgramScore { steps: self.solved_in?, tiles: self.fewest_tiles })
    }

    pub fn script(&self) -> Script {
        Script { name: self.name.clone(), source: self.source.as_str().into() }
    }

    /// Whether a driver has a copy of it, perhaps an older one.
    pub fn drives(&self, driver: &Driver) -> bool {
        driver.script().is_some_and(|script| script.name == self.name)
    }

    /// Whether the user has only looked at it.
    pub fn is_untouched(&self) -> bool {
        let first = self.handed_in.as_deref().or(self.exercise().map(|exercise| exercise.task.starter()));
        self.solved_in.is_none() && first == Some(&self.source)
    }
}

impl Storable for OwnScript {
    const FOLDER: &str = "scripts";

    fn stem(&self) -> String {
        "script".into()
    }

    fn from_stored(key: &str, bytes: &[u8]) -> Result<Self, FileError> {
        formats::read_versioned(key, bytes, VERSION)
    }

    fn to_stored(&self) -> String {
        formats::to_ron(&Self { version: VERSION, ..self.clone() })
    }

    fn merged(base: &Self, ours: &Self, theirs: &Self) -> Option<Self> {
        Some(Self {
            name: merged_value(&base.name, &ours.name, &theirs.name)?,
            exercise: merged_value(&base.exercise, &ours.exercise, &theirs.exercise)?,
            source: merged_value(&base.source, &ours.source, &theirs.source)?,
            solved_in: ours.solved_in.into_iter().chain(theirs.solved_in).min(),
            fewest_tiles: ours.fewest_tiles.into_iter().chain(theirs.fewest_tiles).min(),
            homework: merged_value(&base.homework, &ours.homework, &theirs.homework).unwrap_or(ours.homework),
            order: ours.order.max(theirs.order),
            ..ours.clone()
        })
    }

    fn title(&self) -> Option<&str> {
        Some(&self.name)
    }

    fn set_title(&mut self, title: String) {
        self.name = title;
    }

    /// Ignores `order`, which changes without any edit.
    fn is_covered_by(&self, other: &Self) -> bool {
        let is_matched =
            |own: Option<usize>, best: Option<usize>| own.is_none_or(|own| best.is_some_and(|it| it <= own));
        self.source == other.source
            && is_matched(self.solved_in, other.solved_in)
            && is_matched(self.fewest_tiles, other.fewest_tiles)
    }
}

#[derive(SystemParam)]
pub struct Scripts<'w, 's> {
    all: Query<'w, 's, (Entity, &'static OwnScript)>,
}

impl Scripts<'_, '_> {
    /// All that the user has worked on, the latest first.
    pub fn written(&self) -> Vec<(Entity, &OwnScript)> {
        let mut written: Vec<_> = self.all.iter().filter(|(_, own)| !own.is_untouched()).collect();
        written.sort_by_key(|(_, own)| Reverse(own.order));
        written
    }

    pub fn find(&self, is_wanted: impl Fn(&OwnScript) -> bool) -> Option<(Entity, &OwnScript)> {
        self.all.iter().find(|(_, own)| is_wanted(own))
    }

    pub fn of_exercise(&self, exercise: &Challenge) -> Option<(Entity, &OwnScript)> {
        self.find(|own| own.exercise.as_ref() == Some(&exercise.id))
    }

    /// The script of that name as it is now, if it has changed.
    pub fn newer(&self, script: &Script) -> Option<Script> {
        self.find(|own| own.name == script.name && own.source != *script.source).map(|(_, own)| own.script())
    }

    pub fn next_order(&self) -> u64 {
        self.all.iter().map(|(_, own)| own.order.saturating_add(1)).max().unwrap_or(0)
    }

    pub fn unused_name(&self, wanted: &str) -> String {
        let wanted = Some(wanted.trim()).filter(|name| !name.is_empty()).unwrap_or("script");
        unused_title(wanted, |name| self.find(|own| own.name == name).is_some())
    }

    /// A new script, not spawned yet.
    pub fn draft(&self, name: &str, source: &str) -> OwnScript {
        OwnScript {
            version: VERSION,
            name: self.unused_name(name),
            source: source.into(),
            order: self.next_order(),
            ..OwnScript::default()
        }
    }
}

pub(super) fn plugin(app: &mut App) {
    app.keep_entities::<OwnScript, ()>().add_observer(delete).add_observer(note_homework);
    app.add_systems(Update, (deduplicate, announce_changes).chain().after(FrameSet::Receive).before(FrameSet::Choose));
    app.add_systems(PostUpdate, store_if_edited.after(EguiPostUpdateSet::EndPass));
}

/// Records which homework a script was opened for. An exercise's script stays with its exercise.
fn note_homework(lent: On<Insert, HomeworkRooms>, mut scripts: Query<(&mut OwnScript, &HomeworkRooms)>) {
    let Ok((mut own, rooms)) = scripts.get_mut(lent.entity) else { return };
    if !rooms.is_handed_in && own.exercise.is_none() && own.homework != Some(rooms.fingerprint) {
        own.homework = Some(rooms.fingerprint);
    }
}

/// A starter, or a pupil's script, is not stored while it has only been looked at.
pub fn store_if_edited(
    scripts: Query<(Entity, &OwnScript), (Changed<OwnScript>, Without<StoreSlot>)>,
    mut commands: Commands,
) {
    for (entity, _) in scripts.iter().filter(|(_, own)| !own.is_untouched()) {
        commands.entity(entity).try_insert(StoreSlot::default());
    }
}

/// Two windows may each have stored a script with the same name or exercise. The latest script keeps it. Every window
/// decides alike, so that they do not undo each other's decisions.
fn deduplicate(mut scripts: Query<(Entity, &mut OwnScript, Option<&StoreSlot>)>, mut commands: Commands) {
    if !scripts.iter_mut().any(|(_, own, _)| own.is_changed()) {
        return;
    }
    let mut all: Vec<_> = scripts.iter_mut().collect();
    all.sort_by_key(|&(_, ref own, slot)| (slot.is_none(), Reverse(own.order), slot.and_then(StoreSlot::key)));
    let mut names: BTreeSet<_> = all.iter().map(|(_, own, _)| own.name.clone()).collect();
    let (mut met_names, mut met_exercises) = (BTreeSet::new(), BTreeSet::new());
    for (entity, mut own, slot) in all {
        if own.exercise.clone().is_some_and(|id| !met_exercises.insert(id)) {
            // A starter that was only looked at gives way to the work on its exercise.
            if slot.is_none() && own.is_untouched() {
                commands.entity(entity).despawn();
                continue;
            }
            own.exercise = None;
        }
        if !met_names.insert(own.name.clone()) {
            own.name = unused_title(&own.name, |name| names.contains(name));
            names.insert(own.name.clone());
        }
    }
}

/// On a script: itself at the last [`ScriptChanged`].
#[derive(Component)]
struct Announced(Script);

fn announce_changes(
    scripts: Query<(Entity, &OwnScript, Option<&Announced>), Changed<OwnScript>>,
    mut commands: Commands,
) {
    for (entity, own, announced) in &scripts {
        let now = own.script();
        if let Some(Announced(before)) = announced.filter(|Announced(before)| *before != now) {
            commands.trigger(ScriptChanged { from: Driver::Script(before.clone()), to: Driver::Script(now.clone()) });
        }
        commands.entity(entity).try_insert(Announced(now));
    }
}

fn delete(
    event: On<DeleteScript>,
    scripts: Query<(&OwnScript, Option<&StoreSlot>)>,
    store: Res<Store>,
    preferences: Preferences,
    mut commands: Commands,
) {
    let Ok((own, slot)) = scripts.get(event.0) else { return };
    if commands.or_warn(slot.map_or(Ok(()), |slot| slot.remove::<OwnScript>(&store))).is_some() {
        // Whoever holds a copy must not take a later script of this name for it.
        let to = phrase!("code-delete.copy", name = &own.name).say(preferences.language());
        commands.trigger(ScriptRenamed { from: own.name.clone(), to });
        commands.entity(event.0).try_despawn();
    }
}
