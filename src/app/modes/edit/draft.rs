//! Unsaved work, kept in the store so that it comes back after a crash. Each window has a draft of its own.

use std::sync::{Mutex, MutexGuard, PoisonError};

use bevy::window::WindowFocused;
use serde::{Deserialize, Serialize};

use super::EditorDocument;
use super::document::DocumentStamp;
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
    fn of(document: &EditorDocument) -> Self {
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

/// Where the draft is stored. Its mutex is held during each write.
#[derive(Default)]
struct DraftSlot {
    slot: StoreSlot,
    /// Goes up when the draft is removed or written at exit, so that a write still under way cannot restore an older
    /// one.
    generation: u64,
}

/// Keeps this window's draft up to date.
#[derive(Resource, Default)]
pub struct DraftKeeper {
    shared: Arc<Mutex<DraftSlot>>,
    /// Where the draft was last written.
    key: Option<String>,
    /// What the draft holds, or will once the write is done.
    kept: Option<DocumentStamp>,
    written_at: f64,
    has_failed: bool,
}

impl DraftKeeper {
    /// Makes a draft that was found this window's own.
    pub fn take_over(&mut self, slot: StoreSlot) {
        self.key = slot.key().map(String::from);
        lock(&self.shared).slot = slot;
        self.kept = None;
    }

    pub fn key(&self) -> Option<&str> {
        self.key.as_deref()
    }

    /// Has the draft written again, since another window may have discarded it, or taken it over and saved it.
    pub fn notice_removal(&mut self) {
        self.kept = None;
    }
}

fn lock<T>(shared: &Mutex<T>) -> MutexGuard<'_, T> {
    shared.lock().unwrap_or_else(PoisonError::into_inner)
}

#[derive(SystemSet, Clone, Debug, PartialEq, Eq, Hash)]
pub struct DraftSet;

/// A write of the draft. The entity has a [`Job`], and then a [`WriteOutcome`].
#[derive(Component)]
struct DraftWrite;

#[derive(Component)]
struct WriteOutcome(Result<(), Phrase>);

/// Removes the draft at once, since the program may be about to end.
#[derive(Event)]
pub struct ForgetDraft;

pub(super) fn plugin(app: &mut App) {
    app.add_message::<WindowFocused>().init_resource::<DraftKeeper>();
    app.add_observer(forget_draft).add_observer(write_before_exit);
    app.add_systems(
        Update,
        (rewrite_on_focus, end_write, update_draft)
            .chain()
            .in_set(DraftSet)
            .in_set(FrameSet::Report)
            .before(super::report_unsaved_work),
    );
}

/// While the user was away, another window may have taken the draft over, or a full disk may have been cleared.
fn rewrite_on_focus(
    mut changes: MessageReader<WindowFocused>,
    document: Res<EditorDocument>,
    mut keeper: ResMut<DraftKeeper>,
) {
    if changes.read().any(|change| change.focused) && document.is_unsaved() {
        keeper.kept = None;
    }
}

fn end_write(
    write: Single<(Entity, Option<&WriteOutcome>), (With<DraftWrite>, Without<Job>)>,
    mut keeper: ResMut<DraftKeeper>,
    mut commands: Commands,
) {
    let (write, written) = *write;
    commands.entity(write).despawn();
    let key = lock(&keeper.shared).slot.key().map(String::from);
    keeper.key = key;
    // Warn only of the first failure in a row, since a full disk stays full.
    if let Some(WriteOutcome(outcome)) = written
        && !std::mem::replace(&mut keeper.has_failed, outcome.is_err())
        && let Err(cause) = outcome
    {
        commands.warn(phrase!("editor-no-draft", cause = cause.clone()));
    }
}

fn update_draft(
    document: Res<EditorDocument>,
    store: Res<Store>,
    writes: Query<(), With<DraftWrite>>,
    clock: Clock,
    mut keeper: ResMut<DraftKeeper>,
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
    let shared = keeper.shared.clone();
    let began = lock(&shared).generation;
    let job = Job::writing(move || {
        let mut shared = lock(&shared);
        if shared.generation != began {
            return WriteOutcome(Ok(()));
        }
        WriteOutcome(shared.slot.save(&store, &mut *lock(&draft)).map(drop))
    });
    commands.spawn((Name::new("Write of the draft"), DraftWrite, job));
    keeper.kept = wanted;
    keeper.written_at = clock.now();
}

fn forget_draft(_: On<ForgetDraft>, store: Res<Store>, mut keeper: ResMut<DraftKeeper>) {
    (keeper.kept, keeper.key, keeper.has_failed) = (None, None, false);
    let mut shared = lock(&keeper.shared);
    shared.generation += 1;
    // A draft that another window has taken over is not removed. If removal fails, it is offered at the next start.
    _ = std::mem::take(&mut shared.slot).remove::<Draft>(&store);
}

fn write_before_exit(_: On<AboutToEnd>, document: Res<EditorDocument>, store: Res<Store>, keeper: Res<DraftKeeper>) {
    if document.is_unsaved() {
        let mut shared = lock(&keeper.shared);
        shared.generation += 1;
        // There is no window left to report a failure in.
        _ = shared.slot.save(&store, &mut Draft::of(&document));
    }
}
