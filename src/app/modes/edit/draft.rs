//! Unsaved work, kept in the store so that it comes back after a crash. Each window has a draft of its own.

use std::sync::{Mutex, MutexGuard, PoisonError};

use bevy::window::WindowFocused;
use serde::{Deserialize, Serialize};

use super::Document;
use super::document::Stamp;
use crate::app::platform::{Job, Store};
use crate::app::prelude::*;
use crate::formats::{self, Level, ReadOptions};

const VERSION: u32 = 1;
const MOST_DRAFTS: usize = 32;
const SECONDS_BETWEEN_WRITES: f64 = 0.4;

#[derive(Serialize, Deserialize)]
struct Draft {
    version: u32,
    /// The level in the library that it is a change of.
    key: Option<String>,
    /// The text of a level file.
    level: String,
}

/// A draft's key, and the text that this window last saw there. Once the text is another, so is its owner.
pub struct Slot {
    key: String,
    text: Vec<u8>,
}

impl Slot {
    pub fn remove(self, store: &Store) -> Result<(), Phrase> {
        if store.read(&self.key)? == Some(self.text) { store.remove(&self.key) } else { Ok(()) }
    }

    /// In place of `own` if that is still ours, or else under a key that is vacant.
    fn write(store: &Store, own: Option<&Self>, text: String) -> Result<Self, Phrase> {
        let own = own.filter(|own| store.read(&own.key).is_ok_and(|found| found.as_ref() == Some(&own.text)));
        let key = own.map(|own| own.key.clone()).or_else(|| keys().find(|key| store.read(key) == Ok(None)));
        let key = key.ok_or_else(|| phrase!("editor-too-many-drafts", count = MOST_DRAFTS))?;
        store.write(&key, &text)?;
        Ok(Self { key, text: text.into_bytes() })
    }
}

/// A draft as it lies in the store.
pub struct Found {
    pub slot: Slot,
    pub level: Level,
    pub library_key: Option<String>,
}

/// It is held during each write.
#[derive(Default)]
struct Place {
    slot: Option<Slot>,
    /// Counts removals, so that a late write cannot bring a draft back.
    era: u64,
}

#[derive(Resource, Default)]
pub struct Keeper {
    place: Arc<Mutex<Place>>,
    /// What the draft holds, or will once the write is done.
    kept: Option<Stamp>,
    written_at: f64,
    has_failed: bool,
}

impl Keeper {
    /// Makes a draft that was found this window's own.
    pub fn take_over(&mut self, slot: Slot) {
        lock(&self.place).slot = Some(slot);
        self.kept = None;
    }
}

fn lock(place: &Mutex<Place>) -> MutexGuard<'_, Place> {
    place.lock().unwrap_or_else(PoisonError::into_inner)
}

#[derive(SystemSet, Clone, Debug, PartialEq, Eq, Hash)]
pub struct KeepSet;

/// A write of the draft. It has a [`Job`], and then the outcome.
#[derive(Component)]
struct Write;

#[derive(Component)]
struct Written(Result<(), Phrase>);

/// Removes the draft at once, since the program may be about to end.
#[derive(Event)]
pub struct ForgetDraft;

pub(super) fn plugin(app: &mut App) {
    app.add_message::<WindowFocused>().init_resource::<Keeper>().add_observer(forget);
    app.add_systems(
        Update,
        (distrust_on_return, end_write, keep)
            .chain()
            .in_set(KeepSet)
            .in_set(FrameSet::Report)
            .before(super::report_unsaved_work),
    );
}

pub fn keys() -> impl Iterator<Item = String> {
    (1..=MOST_DRAFTS).map(|number| if number == 1 { "draft.ron".to_owned() } else { format!("draft-{number}.ron") })
}

pub fn read(store: &Store, key: String) -> Result<Option<Found>, Phrase> {
    let Some((text, draft)) = store.read(&key)?.zip(store.load::<Draft>(&key, VERSION)?) else { return Ok(None) };
    let no_sibling = |_: &str| Err(std::io::ErrorKind::NotFound.into());
    let document = formats::read(&key, draft.level.as_bytes(), &ReadOptions::default(), &no_sibling);
    let level = document.map_err(|error| error.phrase())?.into_level();
    Ok(Some(Found { slot: Slot { key, text }, level, library_key: draft.key }))
}

/// While the user was away, another window may have taken the draft over, or a full disk may have been cleared.
fn distrust_on_return(mut changes: MessageReader<WindowFocused>, document: Res<Document>, mut keeper: ResMut<Keeper>) {
    if changes.read().any(|change| change.focused) && document.is_unsaved() {
        keeper.kept = None;
    }
}

fn end_write(
    write: Single<(Entity, Option<&Written>), (With<Write>, Without<Job>)>,
    mut keeper: ResMut<Keeper>,
    mut commands: Commands,
) {
    let (write, written) = *write;
    commands.entity(write).despawn();
    // Once is enough for a disk that stays full.
    if let Some(Written(outcome)) = written
        && !std::mem::replace(&mut keeper.has_failed, outcome.is_err())
        && let Err(cause) = outcome
    {
        commands.warn(phrase!("editor-no-draft", cause = cause.clone()));
    }
}

fn keep(
    document: Res<Document>,
    store: Res<Store>,
    writes: Query<(), With<Write>>,
    clock: Clock,
    mut keeper: ResMut<Keeper>,
    mut commands: Commands,
) {
    let wanted = document.is_unsaved().then(|| document.stamp());
    let is_due = wanted != keeper.kept && !document.toolbox.is_busy() && writes.is_empty();
    if !is_due {
        return;
    } else if wanted.is_none() {
        return commands.trigger(ForgetDraft);
    }
    commands.stay_awake();
    if keeper.kept.is_some() && clock.now() - keeper.written_at < SECONDS_BETWEEN_WRITES {
        return;
    }
    let store = store.clone();
    let level = document.level();
    let library_key = document.key.clone();
    let place = keeper.place.clone();
    let began = lock(&place).era;
    let job = Job::writing(move || {
        let draft = Draft { version: VERSION, key: library_key.clone(), level: formats::level_to_ron(&level) };
        let mut place = lock(&place);
        if place.era != began {
            return Written(Ok(()));
        }
        Written(Slot::write(&store, place.slot.as_ref(), formats::to_ron(&draft)).map(|slot| place.slot = Some(slot)))
    });
    commands.spawn((Name::new("Write of the draft"), Write, job));
    keeper.kept = wanted;
    keeper.written_at = clock.now();
}

fn forget(_: On<ForgetDraft>, store: Res<Store>, mut keeper: ResMut<Keeper>, mut commands: Commands) {
    keeper.kept = None;
    keeper.has_failed = false;
    let mut place = lock(&keeper.place);
    place.era += 1;
    commands.or_warn(place.slot.take().map_or(Ok(()), |slot| slot.remove(&store)));
}
