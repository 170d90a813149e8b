//! Unsaved work, kept in the store so that it comes back after a crash.

use std::sync::{Mutex, PoisonError};

use bevy::window::WindowFocused;
use serde::de::IgnoredAny;
use serde::{Deserialize, Serialize};

use super::document::Stamp;
use super::{Document, MODE, saving};
use crate::app::files::library::Library;
use crate::app::platform::{Job, Store, Unattended};
use crate::app::prelude::*;
use crate::app::render::{Panes, Preview};
use crate::app::scene::ChosenLevel;
use crate::app::ui::dialog::is_confirmed;
use crate::formats::{self, Level, ReadOptions};

const VERSION: u32 = 1;
/// The later ones are for when a draft that cannot be read, such as a newer Gridrover's, takes up the first.
const KEYS: [&str; 3] = ["draft.ron", "draft-2.ron", "draft-3.ron"];
const SECONDS_BETWEEN_WRITES: f64 = 0.4;

#[derive(Serialize, Deserialize)]
struct Draft {
    version: u32,
    /// The level in the library that it is a change of.
    key: Option<String>,
    /// The text of a level file.
    level: String,
}

#[derive(Resource, Default)]
struct Keeper {
    /// Ours among the [`KEYS`].
    key: Option<&'static str>,
    /// What the draft holds, or will once the write is done.
    kept: Option<Stamp>,
    written_at: f64,
    /// Counts removals, and is held during each write, so that a late write cannot bring a draft back.
    era: Arc<Mutex<u64>>,
    has_failed: bool,
}

/// A write of the draft. It has a [`Job`], and then the outcome.
#[derive(Component)]
struct Write;

#[derive(Component)]
struct Written(Result<(), Phrase>);

/// Removes the draft at once, since the program may be about to end.
#[derive(Event)]
pub struct ForgetDraft;

pub(super) fn plugin(app: &mut App) {
    // In the first frame rather than at start-up, where its work would stand in the way of the file to open.
    let recover = recover.run_if(run_once).run_if(not(resource_exists::<Unattended>));
    app.add_message::<WindowFocused>().init_resource::<Keeper>().add_observer(forget);
    app.add_systems(
        Update,
        (recover, distrust_on_return, end_write, keep)
            .chain()
            .in_set(FrameSet::Report)
            .before(super::report_unsaved_work),
    );
}

fn read(store: &Store, key: &str) -> Result<Option<(Level, Option<String>)>, Phrase> {
    let Some(draft) = store.load::<Draft>(key, VERSION)? else { return Ok(None) };
    let no_sibling = |_: &str| Err(std::io::ErrorKind::NotFound.into());
    let document = formats::read(key, draft.level.as_bytes(), &ReadOptions::default(), &no_sibling);
    Ok(Some((document.map_err(|error| error.phrase())?.into_level(), draft.key)))
}

fn recover(
    store: Res<Store>,
    library: Res<Library>,
    chosen: Res<ChosenLevel>,
    mut keeper: ResMut<Keeper>,
    mut document: ResMut<Document>,
    mut commands: Commands,
) {
    let drafts: Vec<_> =
        KEYS.into_iter().filter_map(|key| Some((key, commands.or_warn(read(&store, key))??))).collect();
    let vacant = || KEYS.into_iter().find(|key| store.read(key) == Ok(None));
    keeper.key = drafts.first().map(|(key, _)| *key).or_else(vacant);
    let Some((_, (level, key))) = drafts.into_iter().next() else { return };
    // The crash came between saving the level and removing its draft.
    if library.0.iter().any(|(_, saved)| **saved == level) {
        return commands.trigger(ForgetDraft);
    }
    let key = key.filter(|key| library.0.iter().any(|(known, _)| known == key));
    let preview = Preview::new(None, level.plan.grid.clone(), None);
    *document = Document::recovered(level, key);
    document.saw(&chosen, false);
    keeper.kept = Some(document.stamp());
    commands.open_dialog((Dialog::new(phrase!("editor-recovered"), 420.0), preview), offer);
}

fn offer(InMut(ui): InMut<Ui>, mut document: ResMut<Document>, mut panes: Panes, mut commands: Commands) -> Flow {
    ui.label(ui.say(&phrase!("editor-recovered.about", name = document.title(ui.language()))));
    panes.show_preview(ui, 190.0);
    ui.add_space(6.0);
    let buttons = |ui: &mut Ui| {
        [
            ui.primary(ui.text("editor-continue")),
            ui.button(ui.text("editor-later")),
            ui.button(ui.text("editor-discard")),
        ]
    };
    let [continues, waits, discards] = ui.horizontal_wrapped(buttons).inner.map(|button| button.clicked());
    if is_confirmed(ui) || continues {
        commands.trigger(events::GoToMode(MODE));
    } else if discards {
        saving::discard(&mut document, &mut commands);
    } else if !waits {
        return Flow::Stay;
    }
    Flow::Close
}

/// While the user was away, another window may have replaced the draft, or a full disk may have been cleared.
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
    let Some(key) = keeper.key.filter(|_| is_due) else { return };
    if wanted.is_none() {
        return commands.trigger(ForgetDraft);
    }
    commands.stay_awake();
    if keeper.kept.is_some() && clock.now() - keeper.written_at < SECONDS_BETWEEN_WRITES {
        return;
    }
    let store = store.clone();
    let level = document.level();
    let library_key = document.key.clone();
    let era = keeper.era.clone();
    let began = *era.lock().unwrap_or_else(PoisonError::into_inner);
    let job = Job::writing(move || {
        let draft = Draft { version: VERSION, key: library_key.clone(), level: formats::level_to_ron(&level) };
        let era = era.lock().unwrap_or_else(PoisonError::into_inner);
        Written(if *era == began { store.keep(key, VERSION, &draft) } else { Ok(()) })
    });
    commands.spawn((Name::new("Write of the draft"), Write, job));
    keeper.kept = wanted;
    keeper.written_at = clock.now();
}

fn forget(_: On<ForgetDraft>, store: Res<Store>, mut keeper: ResMut<Keeper>, mut commands: Commands) {
    keeper.kept = None;
    keeper.has_failed = false;
    *keeper.era.lock().unwrap_or_else(PoisonError::into_inner) += 1;
    let remove = |key| store.load::<IgnoredAny>(key, VERSION)?.map_or(Ok(()), |_| store.remove(key));
    commands.or_warn(keeper.key.map_or(Ok(()), remove));
}
