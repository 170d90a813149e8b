//! Cells as entities. They are what the robots sense and what the panes draw.
//!
//! Only cells that matter have one: a room's floor, and walls that somebody has built. All else is solid.

use bevy::ecs::lifecycle::HookContext;
use bevy::ecs::world::DeferredWorld;

use crate::app::prelude::*;
use crate::explore::SensorReading;
use crate::grid::CellMap;

/// Beyond this many changes in a frame, it is quicker to look at everything again than at each of them.
const MOST_LISTED_CHANGES: usize = 4096;

/// On a cell. `room` is a plain field, since a relationship would keep a second list of millions of entities.
#[derive(Component, Clone, Copy, Debug)]
#[component(immutable)]
pub struct CellPosition {
    pub room: Entity,
    pub cell: Cell,
}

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

/// On a room: its cell entities by position. Only the hooks of [`CellKind`] write to it.
#[derive(Component, Default)]
#[component(on_despawn = despawn_with_room)]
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
    app.add_systems(bevy::app::Last, forget_changes);
}

fn enter_in_index(mut world: DeferredWorld, context: HookContext) {
    let entity = world.entity(context.entity);
    if let (Some(&CellPosition { room, cell }), Some(&kind)) = (entity.get(), entity.get())
        && let Some(mut index) = world.get_mut::<CellIndex>(room)
    {
        index.note(cell, Some((context.entity, kind)));
    }
}

fn remove_from_index(mut world: DeferredWorld, context: HookContext) {
    if let Some(&CellPosition { room, cell }) = world.get(context.entity)
        && let Some(mut index) = world.get_mut::<CellIndex>(room)
    {
        index.note(cell, None);
    }
}

fn despawn_with_room(mut world: DeferredWorld, context: HookContext) {
    world.commands().queue(move |world: &mut World| despawn_cells(world, context.entity));
}

fn despawn_cells(world: &mut World, room: Entity) {
    let mut cells = world.query::<(Entity, &CellPosition)>();
    let own: Vec<_> = cells.iter(world).filter(|(_, position)| position.room == room).map(|(cell, _)| cell).collect();
    // From the back, so that no entity has to be moved into the gap.
    for cell in own.into_iter().rev() {
        world.despawn(cell);
    }
}

fn forget_changes(mut indexes: Query<&mut CellIndex>) {
    indexes.iter_mut().for_each(|mut index| index.changes.clear());
}

/// The robots' sensor.
#[derive(SystemParam)]
pub struct CellSensor<'w, 's> {
    indexes: Query<'w, 's, &'static CellIndex>,
    kinds: Query<'w, 's, &'static CellKind>,
}

impl CellSensor<'_, '_> {
    pub fn read(&self, room: Entity, lattice: Lattice, cell: Cell) -> SensorReading {
        let index = self.indexes.get(room).ok();
        let kind_at = |next| self.kinds.get(index?.entity(next)?).ok();
        SensorReading::from_fn(lattice, cell, |next| kind_at(next) == Some(&CellKind::Floor))
    }
}

// These commands for a room take the whole world, since there may be too many cells to queue a command for each.

/// Gives each of these cells its kind, spawning it if need be, or despawns it if it is to have none.
pub fn set(cells: impl IntoIterator<Item = (Cell, Option<CellKind>)> + Send + 'static) -> impl EntityCommand<Out = ()> {
    move |room: EntityWorldMut| {
        let (room, world) = (room.id(), room.into_world_mut());
        for (cell, kind) in cells {
            match (world.get::<CellIndex>(room).and_then(|index| index.entity(cell)), kind) {
                (Some(entity), Some(kind)) => _ = world.entity_mut(entity).insert(kind),
                (Some(entity), None) => _ = world.despawn(entity),
                (None, Some(kind)) => _ = world.spawn((CellPosition { room, cell }, kind)),
                (None, None) => {}
            }
        }
    }
}

/// Replaces all of a room's cells with floor at these places.
pub fn lay_floor(floor: impl Iterator<Item = Cell> + Send + 'static) -> impl EntityCommand<Out = ()> {
    move |room: EntityWorldMut| {
        let (room, world) = (room.id(), room.into_world_mut());
        despawn_cells(world, room);
        // A new index gives back the memory of the old cells.
        if let Some(mut index) = world.get_mut::<CellIndex>(room) {
            *index = CellIndex { changes: std::mem::take(&mut index.changes), ..CellIndex::default() };
        }
        world.spawn_batch(floor.map(|cell| (CellPosition { room, cell }, CellKind::Floor)));
    }
}
