//! Unsaved work, kept in the store so that it comes back after a crash.

use std::sync::{Mutex, PoisonError};

use bevy::ecs::message::MessageReader;
use bevy::window::WindowFocused;
use serde::de::IgnoredAny;
use serde::{Deserialize, Serialize};

use super::document::{Document, Stamp};
use super::preview::{Preview, is_confirmed};
use super::saving;
use crate::app::library::Library;
use crate::app::platform::{Job, Store};
use crate::app::prelude::*;
use crate::app::session::Session;
use crate::app::ui::dialog::{self, Flow};
use crate::app::window::ScreenshotTo;
use crate::app::{frame, notices};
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
    /// What the draft holds, or will once the job is done.
    kept: Option<Stamp>,
    written_at: f64,
    job: Option<Job<Result<(), Phrase>>>,
    /// Counts removals, and is held during each write, so that a late write cannot bring a draft back.
    era: Arc<Mutex<u64>>,
    has_failed: bool,
}

pub(super) fn plugin(app: &mut App) {
    let recover = recover.run_if(bevy::ecs::schedule::common_conditions::run_once);
    app.add_message::<WindowFocused>()
        .init_resource::<Keeper>()
        .add_systems(Update, (recover, distrust_on_return, keep).chain().in_set(FrameSet::React).ambiguous_with_all());
}

fn read(store: &Store, key: &str) -> Result<Option<(Level, Option<String>)>, Phrase> {
    let Some(draft) = store.load::<Draft>(key, VERSION)? else { return Ok(None) };
    let no_sibling = |_: &str| Err(std::io::ErrorKind::NotFound.into());
    let document = formats::read(key, draft.level.as_bytes(), &ReadOptions::default(), &no_sibling);
    Ok(Some((document.map_err(|error| error.phrase())?.into_level(), draft.key)))
}

/// Runs in the first frame rather than at start-up, where its work would stand in the way of the file to open.
fn recover(world: &mut World) {
    if world.contains_resource::<ScreenshotTo>() {
        return;
    }
    let store = world.resource::<Store>().clone();
    let mut found = None;
    for key in KEYS {
        match read(&store, key) {
            Ok(draft) => found = found.or(draft.map(|draft| (key, draft))),
            Err(problem) => notices::warn(world, problem),
        }
    }
    let vacant = || KEYS.into_iter().find(|key| store.read(key) == Ok(None));
    world.resource_mut::<Keeper>().key = found.as_ref().map(|(key, _)| *key).or_else(vacant);
    let Some((_, (level, key))) = found else { return };
    let library = &world.resource::<Library>().0;
    // The crash came between saving the level and removing its draft.
    if library.iter().any(|(_, saved)| **saved == level) {
        return forget(world);
    }
    let key = key.filter(|key| library.iter().any(|(known, _)| known == key));
    let preview = Preview::new(None, level.plan.grid.clone(), None);
    let mut document = Document::recovered(level, key);
    document.saw(world.resource::<Session>().loaded.level.clone(), false);
    world.resource_mut::<Keeper>().kept = Some(document.stamp());
    world.insert_resource(document);
    offer(world, preview);
}

fn offer(world: &mut World, mut preview: Preview) {
    dialog::open(world, phrase!("editor-recovered"), 420.0, move |ui, world| {
        ui.label(ui.say(&phrase!("editor-recovered.about", name = world.resource::<Document>().title(ui.language()))));
        Preview::show(Some(&mut preview), ui, 190.0);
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
            Mode::Edit.enter(world);
        } else if discards {
            saving::discard(world);
            if Mode::of(world) == Mode::Edit {
                Mode::Edit.enter(world);
            }
        } else if !waits {
            return Flow::Stay;
        }
        Flow::Close
    });
}

/// While the user was away, another window may have replaced the draft, or a full disk may have been cleared.
fn distrust_on_return(mut changes: MessageReader<WindowFocused>, document: Res<Document>, mut keeper: ResMut<Keeper>) {
    if changes.read().any(|change| change.focused) && document.is_unsaved() {
        keeper.kept = None;
    }
}

fn keep(world: &mut World) {
    let mut keeper = world.resource_mut::<Keeper>();
    if let Some((outcome, is_done)) = keeper.job.as_mut().map(Job::poll) {
        keeper.job.take_if(|_| is_done);
        // Once is enough for a disk that stays full.
        if let Some(outcome) = outcome
            && !std::mem::replace(&mut keeper.has_failed, outcome.is_err())
            && let Err(cause) = outcome
        {
            notices::warn(world, phrase!("editor-no-draft", cause = cause));
        }
        return frame::stay_awake(world);
    }
    let keeper = world.resource::<Keeper>();
    let document = world.resource::<Document>();
    let now = frame::now(world);
    let wanted = document.is_unsaved().then(|| document.stamp());
    let Some(key) = keeper.key.filter(|_| wanted != keeper.kept && !document.bench.is_busy()) else { return };
    if wanted.is_none() {
        return forget(world);
    }
    if keeper.kept.is_none() || now - keeper.written_at >= SECONDS_BETWEEN_WRITES {
        let store = world.resource::<Store>().clone();
        let level = document.level();
        let library_key = document.key.clone();
        let era = keeper.era.clone();
        let began = *keeper.era.lock().unwrap_or_else(PoisonError::into_inner);
        let job = Job::at_once(move || {
            let draft = Draft { version: VERSION, key: library_key.clone(), level: formats::level_to_ron(&level) };
            let era = era.lock().unwrap_or_else(PoisonError::into_inner);
            if *era == began { store.keep(key, VERSION, &draft) } else { Ok(()) }
        });
        let mut keeper = world.resource_mut::<Keeper>();
        keeper.kept = wanted;
        keeper.written_at = now;
        keeper.job = Some(job);
    }
    frame::stay_awake(world);
}

/// Removes the draft before it returns, since the program may be about to end.
pub fn forget(world: &mut World) {
    let store = world.resource::<Store>().clone();
    let mut keeper = world.resource_mut::<Keeper>();
    keeper.kept = None;
    keeper.job = None;
    keeper.has_failed = false;
    *keeper.era.lock().unwrap_or_else(PoisonError::into_inner) += 1;
    let remove = |key| store.load::<IgnoredAny>(key, VERSION)?.map_or(Ok(()), |_| store.remove(key));
    if let Some(Err(problem)) = keeper.key.map(remove) {
        notices::warn(world, problem);
    }
}
