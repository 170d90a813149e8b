//! Autosave: each change is stored in the frame that makes it, and other windows' changes are loaded.

use bevy::ecs::component::Mutable;
use bevy::ecs::query::QueryFilter;
use bevy::ecs::resource::IsResource;
use bevy::prelude::*;

use super::{ReadStore, Saved, Storable, Store, StoreChanges, StoreProblem, StoreSlot, key_in};
use crate::app::schedule::StayAwake;
use crate::i18n::phrase;

/// On a document whose last change could not be stored: a key for it, and its text.
#[derive(Component)]
pub struct Unstored(pub String, pub String);

/// The document on this entity has received a change from another window.
#[derive(EntityEvent)]
pub struct Reloaded(pub Entity);

/// The systems of [`ReadStore`] that update autosaved documents.
#[derive(SystemSet, Clone, Debug, PartialEq, Eq, Hash)]
pub struct AutosaveSet;

pub trait KeepInStore {
    /// Autosaves every `D` that has a [`StoreSlot`] and passes the filter, and spawns those in the store.
    fn keep_entities<D: Storable + Component<Mutability = Mutable>, F: QueryFilter + 'static>(&mut self) -> &mut Self;

    /// Autosaves a resource. Its [`merged`](Storable::merged) must never return `None`.
    fn keep_resource<D: Storable + Resource<Mutability = Mutable> + Default>(&mut self) -> &mut Self;

    /// Lets a backup hold documents of this kind. `keep_entities` does so by itself.
    fn back_up<D: Storable>(&mut self) -> &mut Self;
}

impl KeepInStore for App {
    fn keep_entities<D: Storable + Component<Mutability = Mutable>, F: QueryFilter + 'static>(&mut self) -> &mut Self {
        // Store in `Last`, since the frame in which a key is typed may be the app's last.
        self.add_systems(ReadStore, take_changes::<D, F>.in_set(AutosaveSet))
            .add_systems(Last, store_changes::<D, F>)
            .back_up::<D>()
    }

    fn keep_resource<D: Storable + Resource<Mutability = Mutable> + Default>(&mut self) -> &mut Self {
        self.init_resource::<D>().add_systems(PreStartup, open::<D>);
        self.add_systems(ReadStore, take_changes::<D, ()>.in_set(AutosaveSet)).add_systems(Last, store_changes::<D, ()>)
    }

    fn back_up<D: Storable>(&mut self) -> &mut Self {
        self.world_mut().get_resource_or_init::<super::Restorers>().add::<D>();
        self
    }
}

fn usual_key<D: Storable>(document: &D) -> String {
    key_in(D::FOLDER, &format!("{}.ron", document.stem()))
}

/// Gives a resource its slot. It has only one possible key, so a damaged file there is renamed.
fn open<D: Storable + Resource + Default>(
    resource: Single<Entity, With<D>>,
    store: Res<Store>,
    mut commands: Commands,
) {
    let key = usual_key(&D::default());
    commands.entity(*resource).insert(StoreSlot::at(&key, &D::default()));
    let found = store.read(&key).ok().flatten();
    if let Some(error) = found.and_then(|bytes| D::from_stored(&key, &bytes).err())
        && !error.is_newer_version()
    {
        let (Ok(news) | Err(news)) = store.set_aside(&key, error.phrase());
        commands.trigger(StoreProblem(news));
    }
}

fn take_changes<D: Storable + Component<Mutability = Mutable>, F: QueryFilter>(
    mut changes: StoreChanges,
    mut documents: Query<(Entity, &mut D, &mut StoreSlot, Has<IsResource>), F>,
    mut commands: Commands,
) {
    for (key, stored) in changes.of::<D>(documents.iter().filter_map(|(_, _, slot, _)| slot.key())) {
        let own = documents.iter_mut().find(|(_, _, slot, _)| slot.key() == Some(&key));
        let Some((entity, mut document, mut slot, is_resource)) = own else {
            commands.spawn_batch(stored.map(|stored| (StoreSlot::at(&key, &stored), stored)));
            continue;
        };
        match stored {
            // It has unsaved changes. Trigger a save, which merges both.
            _ if !slot.holds(&*document) => document.set_changed(),
            Some(stored) if !slot.holds(&stored) => {
                *slot = StoreSlot::at(&key, &stored);
                *document = stored;
                commands.trigger(Reloaded(entity));
            }
            None if !is_resource => commands.entity(entity).despawn(),
            _ => {}
        }
    }
}

fn store_changes<D: Storable + Component<Mutability = Mutable>, F: QueryFilter>(
    mut documents: Query<(Entity, &mut D, &mut StoreSlot, Has<Unstored>), (Or<(Changed<D>, Added<StoreSlot>)>, F)>,
    store: Res<Store>,
    mut commands: Commands,
) {
    for (entity, mut document, mut slot, has_failed) in &mut documents {
        let is_stored = slot.holds(&*document);
        match if is_stored { Ok(Saved::Unchanged) } else { slot.save(&store, document.bypass_change_detection()) } {
            Ok(saved) => {
                commands.entity(entity).try_remove::<Unstored>();
                if saved != Saved::Unchanged {
                    document.set_changed();
                    commands.trigger(Reloaded(entity));
                    commands.stay_awake();
                }
                if let Saved::Beside(news) = saved {
                    commands.trigger(StoreProblem(news));
                }
            }
            Err(cause) => {
                let key = slot.key().map_or_else(|| usual_key(&*document), String::from);
                commands.entity(entity).try_insert(Unstored(key, document.to_stored()));
                // Report only the first failure, since a disk may stay full.
                if !has_failed {
                    commands.trigger(StoreProblem(phrase!("store-not-kept", cause = cause)));
                }
            }
        }
    }
}
