//! Cells as entities. They are what the robots sense and what the panes draw.
//!
//! Only cells that matter have one: a room's floor, and walls that somebody has built. All else is solid.

use bevy::ecs::lifecycle::HookContext;
use bevy::ecs::world::DeferredWorld;

use crate::app::prelude::*;
use crate::explore::Reading;
use crate::grid::CellMap;

/// Beyond this many changes in a frame, it is quicker to look at everything again than at each of them.
const MOST_LISTED_CHANGES: usize = 4096;

#[derive(Component, Clone, Copy, Debug, Deref)]
#[component(immutable)]
pub struct Place(pub Cell);

/// To change a cell, insert another kind. It is immutable so that its hooks see every change: `Changed` would have to
/// look at millions of cells in each frame.
#[derive(Component, Clone, Copy, Debug, PartialEq, Eq)]
#[component(immutable, on_insert = enter_in_index, on_remove = remove_from_index)]
pub enum CellKind {
    Floor,
    Wall,
}

impl CellKind {
    pub fn of(is_free: bool) -> Self {
        if is_free { Self::Floor } else { Self::Wall }
    }
}

/// The cell entities by place. Only the hooks of [`CellKind`] write to it.
#[derive(Resource, Default)]
pub struct CellIndex {
    entities: CellMap<Option<Entity>>,
    /// A picture reads hundreds of thousands of these in a frame, which is too many to fetch one by one.
    kinds: CellMap<Option<CellKind>>,
    changes: Vec<Cell>,
}

impl CellIndex {
    #[inline]
    pub fn entity(&self, cell: Cell) -> Option<Entity> {
        self.entities.get(cell)
    }

    #[inline]
    pub fn kind(&self, cell: Cell) -> Option<CellKind> {
        self.kinds.get(cell)
    }

    /// The cells that have changed in this frame, unless they are too many to list.
    pub fn changes(&self) -> Option<&[Cell]> {
        Some(&self.changes[..]).filter(|changes| changes.len() <= MOST_LISTED_CHANGES)
    }

    fn note(&mut self, cell: Cell, entry: Option<(Entity, CellKind)>) {
        self.entities.set(cell, entry.map(|(entity, _)| entity));
        self.kinds.set(cell, entry.map(|(_, kind)| kind));
        if self.changes.len() <= MOST_LISTED_CHANGES {
            self.changes.push(cell);
        }
    }
}

pub(super) fn plugin(app: &mut App) {
    app.init_resource::<CellIndex>().add_systems(bevy::app::Last, forget_changes);
}

fn enter_in_index(mut world: DeferredWorld, context: HookContext) {
    let cell = world.entity(context.entity);
    if let (Some(&Place(place)), Some(&kind)) = (cell.get(), cell.get()) {
        world.resource_mut::<CellIndex>().note(place, Some((context.entity, kind)));
    }
}

fn remove_from_index(mut world: DeferredWorld, context: HookContext) {
    if let Some(&Place(place)) = world.get(context.entity) {
        world.resource_mut::<CellIndex>().note(place, None);
    }
}

fn forget_changes(mut index: ResMut<CellIndex>) {
    index.changes.clear();
}

/// The robots' sensor.
#[derive(SystemParam)]
pub struct CellSensor<'w, 's> {
    index: Res<'w, CellIndex>,
    kinds: Query<'w, 's, &'static CellKind>,
}

impl CellSensor<'_, '_> {
    pub fn read(&self, lattice: Lattice, cell: Cell) -> Reading {
        let kind_at = |next| self.kinds.get(self.index.entity(next)?).ok();
        Reading::from_fn(lattice, cell, |next| kind_at(next) == Some(&CellKind::Floor))
    }
}

// The commands below take the world because there may be millions of cells, too many to queue a command for each.

/// Gives each of these cells its kind, spawning it if need be, or despawns it if it is to have none.
pub fn set(cells: impl IntoIterator<Item = (Cell, Option<CellKind>)> + Send + 'static) -> impl Command<Out = ()> {
    move |world: &mut World| {
        for (cell, kind) in cells {
            match (world.resource::<CellIndex>().entity(cell), kind) {
                (Some(entity), Some(kind)) => _ = world.entity_mut(entity).insert(kind),
                (Some(entity), None) => _ = world.despawn(entity),
                (None, Some(kind)) => _ = world.spawn((Place(cell), kind)),
                (None, None) => {}
            }
        }
    }
}

/// Replaces all cells with floor at these places.
pub fn lay_floor(places: impl Iterator<Item = Cell> + Send + 'static) -> impl Command<Out = ()> {
    move |world: &mut World| {
        let old: Vec<Entity> = world.query_filtered::<Entity, With<Place>>().iter(world).collect();
        // From the back, so that no entity has to be moved into the gap.
        for entity in old.into_iter().rev() {
            world.despawn(entity);
        }
        // A new index gives back the memory of the old room.
        let mut index = world.resource_mut::<CellIndex>();
        *index = CellIndex { changes: std::mem::take(&mut index.changes), ..CellIndex::default() };
        world.spawn_batch(places.map(|cell| (Place(cell), CellKind::Floor)));
    }
}
