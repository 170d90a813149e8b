//! Unsaved work, kept in the store so that it comes back after a crash. Each window has a draft of its own.

use std::sync::{Mutex, MutexGuard, PoisonError};

use bevy::window::WindowFocused;
use serde::{Deserialize, Serialize};

use super::Document;
use super::document::Stamp;
use crate::app::platform::store::{Storable, StoreSlot};
use crate::app::platform::{AboutToEnd, Job, Store};
use crate::app::prelude::*;
use crate::formats::{self, FileError, Level};

/// Version 2 adds `base`.
const VERSION: u32 = 2;
const SECONDS_BETWEEN_WRITES: f64 = 0.4;

pub struct Draft {
    pub level: Level,
    /// The level in the library that it is a change of.
    pub key: Option<String>,
    /// The [checksum](StoreSlot::checksum) of that level when the change began.
    pub base: Option<u32>,
}

#[derive(Serialize, Deserialize)]
struct DraftFile {
    version: u32,
    key: Option<String>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    base: Option<u32>,
    /// The text of a level file.
    level: String,
}

impl Draft {
    fn of(document: &Document) -> Self {
        let key = document.key().map(String::from);
        Self { level: document.level(), base: key.as_ref().map(|_| document.slot.checksum()), key }
    }
}

impl Storable for Draft {
    const FOLDER: &str = "";

    fn stem(&self) -> String {
        "draft".into()
    }

    fn is_stored_at(key: &str) -> bool {
        key.starts_with("draft")
    }

    fn from_stored(name: &str, bytes: &[u8]) -> Result<Self, FileError> {
        let DraftFile { key, base, level, .. } = formats::read_versioned(name, bytes, VERSION)?;
        Ok(Self { level: Level::from_stored(name, level.as_bytes())?, key, base })
    }

    fn to_stored(&self) -> String {
        let level = self.level.to_stored();
        formats::to_ron(&DraftFile { version: VERSION, key: self.key.clone(), base: self.base, level })
    }
}

/// It is held during each write.
#[derive(Default)]
struct Place {
    slot: StoreSlot,
    /// Counts removals and last writes, so that a late write cannot bring an older draft back.
    era: u64,
}

#[derive(Resource, Default)]
pub struct Keeper {
    place: Arc<Mutex<Place>>,
    /// Where it was last written.
    key: Option<String>,
    /// What the draft holds, or will once the write is done.
    kept: Option<Stamp>,
    written_at: f64,
    has_failed: bool,
}

impl Keeper {
    /// Makes a draft that was found this window's own.
    pub fn take_over(&mut self, slot: StoreSlot) {
        self.key = slot.key().map(String::from);
        lock(&self.place).slot = slot;
        self.kept = None;
    }

    pub fn key(&self) -> Option<&str> {
        self.key.as_deref()
    }

    /// Another window may have discarded the draft, or taken it over and saved it. Work that is open here gets a new one.
    pub fn notice_removal(&mut self) {
        self.kept = None;
    }
}

fn lock<T>(shared: &Mutex<T>) -> MutexGuard<'_, T> {
    shared.lock().unwrap_or_else(PoisonError::into_inner)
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
    app.add_message::<WindowFocused>().init_resource::<Keeper>().add_observer(forget).add_observer(write_at_once);
    app.add_systems(
        Update,
        (distrust_on_return, end_write, keep)
            .chain()
            .in_set(KeepSet)
            .in_set(FrameSet::Report)
            .before(super::report_unsaved_work),
    );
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
    let key = lock(&keeper.place).slot.key().map(String::from);
    keeper.key = key;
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
    let draft = Mutex::new(Draft::of(&document));
    let place = keeper.place.clone();
    let began = lock(&place).era;
    let job = Job::writing(move || {
        let mut place = lock(&place);
        if place.era != began {
            return Written(Ok(()));
        }
        Written(place.slot.save(&store, &mut *lock(&draft)).map(drop))
    });
    commands.spawn((Name::new("Write of the draft"), Write, job));
    keeper.kept = wanted;
    keeper.written_at = clock.now();
}

fn forget(_: On<ForgetDraft>, store: Res<Store>, mut keeper: ResMut<Keeper>) {
    (keeper.kept, keeper.key, keeper.has_failed) = (None, None, false);
    let mut place = lock(&keeper.place);
    place.era += 1;
    // One that another window has taken over stays. Any other that stays is offered at the next start.
    _ = std::mem::take(&mut place.slot).remove::<Draft>(&store);
}

fn write_at_once(_: On<AboutToEnd>, document: Res<Document>, store: Res<Store>, keeper: Res<Keeper>) {
    if document.is_unsaved() {
        let mut place = lock(&keeper.place);
        place.era += 1;
        // There is no window left to report a failure in.
        _ = place.slot.save(&store, &mut Draft::of(&document));
    }
}
