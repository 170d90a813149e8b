//! Learning what has changed in the store, so that a window shows another's work without a restart.

use std::collections::BTreeSet;
use std::sync::{Arc, Mutex};

use bevy::ecs::schedule::{ScheduleLabel, SingleThreadedExecutor};
use bevy::ecs::system::SystemParam;
use bevy::prelude::*;
use bevy::window::WindowFocused;

use super::{Storable, Store, is_ron, lock};
use crate::app::platform::Egui;
use crate::i18n::Phrase;

/// The schedule that loads [`StoreChanges`]. It runs at startup, and before a frame if the store has changed.
#[derive(ScheduleLabel, Clone, Debug, PartialEq, Eq, Hash)]
pub struct ReadStore;

/// Something about the store that the user must be told.
#[derive(Event)]
pub struct StoreProblem(pub Phrase);

#[derive(Resource, Default)]
struct StaleKeys {
    is_everything: bool,
    keys: BTreeSet<String>,
}

/// What the store has reported since the last frame.
#[derive(Resource, Clone, Default)]
struct Reports(Arc<Mutex<StaleKeys>>);

pub(super) fn plugin(app: &mut App) {
    app.add_message::<WindowFocused>().init_resource::<Reports>().init_resource::<StaleKeys>();
    app.edit_schedule(ReadStore, |schedule| _ = schedule.set_executor(SingleThreadedExecutor::new()));
    app.add_systems(Startup, (listen, read_what_is_stale).chain()).add_systems(PreUpdate, read_what_is_stale);
}

fn listen(store: Res<Store>, reports: Res<Reports>, egui: Res<Egui>) {
    lock(&reports.0).is_everything = true;
    let (reports, waker) = (reports.clone(), egui.clone());
    store.watch(Box::new(move |key| {
        match key {
            Some(key) if is_ron(key) => _ = lock(&reports.0).keys.insert(key.into()),
            Some(_) => return,
            None => lock(&reports.0).is_everything = true,
        }
        waker.request_repaint();
    }));
}

fn read_what_is_stale(reports: Res<Reports>, mut focus: MessageReader<WindowFocused>, mut commands: Commands) {
    let mut stale = std::mem::take(&mut *lock(&reports.0));
    // A folder on a school's server does not report what other machines write.
    stale.is_everything |= focus.read().any(|change| change.focused);
    if stale.is_everything || !stale.keys.is_empty() {
        commands.insert_resource(stale);
        commands.run_schedule(ReadStore);
    }
}

#[derive(SystemParam)]
pub struct StoreChanges<'w, 's> {
    store: Res<'w, Store>,
    stale: Res<'w, StaleKeys>,
    told: Local<'s, BTreeSet<String>>,
    commands: Commands<'w, 's>,
}

impl StoreChanges<'_, '_> {
    /// The documents of one kind that may have changed, by key, with none for those that are gone. `known` are the
    /// keys that the caller has. A file that cannot be read is reported once and left as it is.
    pub fn of<'a, D: Storable>(&mut self, known: impl IntoIterator<Item = &'a str>) -> Vec<(String, Option<D>)> {
        let mut keys = self.stale.keys.clone();
        if self.stale.is_everything {
            keys.extend(self.store.list_ron(D::FOLDER).into_iter().chain(known.into_iter().map(String::from)));
        }
        let mut changes = Vec::new();
        for key in keys.into_iter().filter(|key| D::is_stored_at(key)) {
            match self.store.load(&key) {
                Ok(document) => changes.push((key, document)),
                Err(problem) if self.told.insert(problem.to_string()) => self.commands.trigger(StoreProblem(problem)),
                Err(_) => {}
            }
        }
        changes
    }
}
