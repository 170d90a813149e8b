//! The user's scripts. Each is an entity, and every change to it is stored at once.

use std::cmp::Reverse;

use serde::{Deserialize, Serialize};

use crate::app::platform::ReadStore;
use crate::app::platform::Store;
use crate::app::prelude::*;
use crate::app::sim::{Driver, LoadedLevel};
use crate::formats;
use crate::scripts::{Exercise, LONGEST_NAME, Script};

const FOLDER: &str = "scripts";
const VERSION: u32 = 1;

#[derive(Component, Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[require(Name::new("Script"), Kept)]
#[serde(default, deny_unknown_fields)]
pub struct OwnScript {
    version: u32,
    /// No two have the same.
    pub name: String,
    /// The id of the exercise that it is for.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub exercise: Option<String>,
    /// The fewest steps with which it has solved that.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub solved_in: Option<usize>,
    /// The highest is the one that was worked on last.
    pub order: u64,
    pub source: String,
    /// Of a pupil's script that a teacher looks at. It becomes the teacher's own only once it is changed.
    #[serde(skip)]
    pub handed_in: Option<String>,
}

/// Where a script is in the store.
#[derive(Component, Default)]
pub struct Kept {
    /// Its key, and the text that this window last saw there. Once the text is another, so is its owner.
    slot: Option<(String, Vec<u8>)>,
    pub has_failed: bool,
}

/// The homework that a script is for.
#[derive(Component, Clone)]
pub struct HomeworkRooms {
    pub title: String,
    pub levels: Vec<LoadedLevel>,
    pub is_handed_in: bool,
}

/// It goes with the script of the next scene that is opened.
#[derive(Resource)]
pub struct OpenedForHomework {
    pub rooms: HomeworkRooms,
    pub first: usize,
}

/// What was the script of one name goes by another from now on.
#[derive(Event)]
pub struct ScriptRenamed {
    pub from: String,
    pub to: String,
}

#[derive(EntityEvent)]
pub struct DeleteScript(pub Entity);

impl OwnScript {
    pub fn exercise(&self) -> Option<&'static Exercise> {
        Exercise::named(self.exercise.as_ref()?)
    }

    pub fn script(&self) -> Script {
        Script { name: self.name.clone(), source: self.source.as_str().into() }
    }

    /// Whether the user has only looked at it.
    fn is_untouched(&self) -> bool {
        let first = self.handed_in.as_deref().or(self.exercise().map(Exercise::starter));
        self.solved_in.is_none() && first == Some(&self.source)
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

    pub fn of_exercise(&self, exercise: &Exercise) -> Option<(Entity, &OwnScript)> {
        self.find(|own| own.exercise() == Some(exercise))
    }

    /// The script of that name as it is now, if it has changed.
    pub fn newer(&self, script: &Script) -> Option<Script> {
        self.find(|own| own.name == script.name && own.source != *script.source).map(|(_, own)| own.script())
    }

    /// Brings a driver that is a script up to date.
    pub fn refresh(&self, driver: &mut Driver) {
        if let Driver::Script(script) = driver
            && let Some(newer) = self.newer(script)
        {
            *script = newer;
        }
    }

    pub fn next_order(&self) -> u64 {
        self.all.iter().map(|(_, own)| own.order.saturating_add(1)).max().unwrap_or(0)
    }

    pub fn unused_name(&self, wanted: &str) -> String {
        unused_name(wanted, |name| self.find(|own| own.name == name).is_some())
    }

    /// One to be spawned.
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

fn unused_name(wanted: &str, is_taken: impl Fn(&str) -> bool) -> String {
    let wanted = Some(wanted.trim()).filter(|name| !name.is_empty()).unwrap_or("script");
    let stem: String = wanted.chars().take(LONGEST_NAME - 5).collect();
    let numbered = (2..u32::MAX).map(|number| format!("{stem} {number}"));
    [wanted.to_owned()].into_iter().chain(numbered).find(|name| !is_taken(name)).unwrap_or_default()
}

pub(super) fn plugin(app: &mut App) {
    app.add_systems(ReadStore, load).add_systems(bevy::app::Last, keep).add_observer(delete);
}

fn load(store: Res<Store>, present: Query<(Entity, &OwnScript, &Kept)>, mut commands: Commands) {
    let read = |key: String| {
        let own = commands.or_warn(store.load::<OwnScript>(&key, VERSION)).flatten()?;
        let text = store.read(&key).ok()??;
        Some((own, Kept { slot: Some((key, text)), has_failed: false }))
    };
    let is_new = |key: &String| !present.iter().any(|(.., kept)| kept.slot.as_ref().is_some_and(|(own, _)| own == key));
    let mut all: Vec<_> = store.list_ron(FOLDER).into_iter().filter(is_new).filter_map(read).collect();
    // A starter that was only looked at gives way to the work on its exercise.
    let (replaced, staying): (Vec<_>, Vec<_>) = present.iter().partition(|(_, own, kept)| {
        kept.slot.is_none()
            && own.is_untouched()
            && all.iter().any(|(new, _)| new.exercise.is_some() && new.exercise == own.exercise)
    });
    replaced.into_iter().for_each(|(starter, ..)| commands.entity(starter).despawn());
    all.sort_by_key(|(own, _)| Reverse(own.order));
    // Two windows may each have stored their own state of one script.
    for index in 0..all.len() {
        let (earlier, [(own, _), ..]) = all.split_at_mut(index) else { break };
        let others = || earlier.iter().map(|(other, _)| other).chain(staying.iter().map(|&(_, other, _)| other));
        own.name = unused_name(&own.name, |name| others().any(|other| other.name == name));
        own.exercise.take_if(|id| others().any(|other| other.exercise.as_ref() == Some(id)));
    }
    commands.spawn_batch(all);
}

impl Kept {
    /// Its key, unless another window has written there since.
    fn own_key(&self, store: &Store) -> Option<String> {
        let (key, text) = self.slot.as_ref()?;
        (store.read(key).ok()?.as_ref() == Some(text)).then(|| key.clone())
    }
}

/// It comes after the interface, since the frame in which a key is typed may be the last.
fn keep(
    mut changed: Query<(Ref<OwnScript>, &mut Kept), Changed<OwnScript>>,
    store: Res<Store>,
    mut commands: Commands,
) {
    for (own, mut kept) in &mut changed {
        let is_as_it_came = if kept.slot.is_some() { own.is_added() } else { own.is_untouched() };
        if is_as_it_came {
            continue;
        }
        let key = kept.own_key(&store).unwrap_or_else(|| store.unused_key(&format!("{FOLDER}/script"), "ron"));
        let text = formats::to_ron(&*own);
        match store.write(&key, &text) {
            Ok(()) => *kept = Kept { slot: Some((key, text.into_bytes())), has_failed: false },
            // Once is enough for a disk that stays full.
            Err(_) if kept.has_failed => {}
            Err(cause) => {
                kept.has_failed = true;
                commands.warn(phrase!("code-not-kept", cause = cause));
            }
        }
    }
}

fn delete(
    doomed: On<DeleteScript>,
    scripts: Query<(&OwnScript, &Kept)>,
    store: Res<Store>,
    preferences: Preferences,
    mut commands: Commands,
) {
    let Ok((own, kept)) = scripts.get(doomed.0) else { return };
    let key = kept.own_key(&store);
    if commands.or_warn(key.map_or(Ok(()), |key| store.remove(&key))).is_some() {
        // Whoever holds a copy must not take a later script of this name for it.
        let to = phrase!("code-delete.copy", name = &own.name).say(preferences.language());
        commands.trigger(ScriptRenamed { from: own.name.clone(), to });
        commands.entity(doomed.0).try_despawn();
    }
}
