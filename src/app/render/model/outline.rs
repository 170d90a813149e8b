//! A room's outside and its convex hull, which are worked out once for the models and the 3D camera.

use std::f32::consts::TAU;

use bevy::ecs::entity::EntityHashMap;
use bevy::math::Vec3;

use super::world_position;
use crate::app::prelude::*;
use crate::app::render::draw_settings::DrawSettings;
use crate::app::render::pane::View3d;
use crate::app::render::room_view::{RoomView, RoomViews};
use crate::app::sim::RoomFacts;
use crate::grid::CellMap;

/// The hull has the farthest corner in each of this many level directions, at each of these slopes.
const HULL_DIRECTIONS: usize = 24;
const HULL_SLOPES: [f32; 9] = [0.0, 1.0, -1.0, 2.0, -2.0, 4.0, -4.0, 12.0, -12.0];

/// On a room, once a pane may show it as a model.
#[derive(Component)]
pub struct RoomOutline {
    facts: Arc<RoomFacts>,
    /// The blocked cells within the bounds that are joined to the outside.
    outside: CellMap<bool>,
    /// Corners of cells that span the room.
    pub hull: Vec<Vec3>,
}

#[derive(SystemParam)]
pub struct Outlines<'w, 's>(Query<'w, 's, &'static RoomOutline>);

impl Outlines<'_, '_> {
    /// There is none for a pane that must not show the whole room.
    pub fn of(&self, view: &RoomView<'_>) -> Option<&RoomOutline> {
        view.facts.and(self.0.get(view.room).ok())
    }
}

pub(super) fn plugin(app: &mut App) {
    app.add_interface_systems(InterfaceSet::Begin, trace_rooms);
}

fn trace_rooms(
    panes: Query<(Entity, &DrawSettings, Has<View3d>)>,
    views: RoomViews,
    outlines: Outlines,
    mut commands: Commands,
) {
    let with_models = panes.iter().filter(|&(_, settings, is_3d)| is_3d || settings.scenery.is_some());
    let untraced = with_models.filter_map(|(pane, ..)| views.of(pane)).filter(|view| outlines.of(view).is_none());
    // The panes of a race share their room, which is traced once.
    for (room, facts) in untraced.filter_map(|view| Some((view.room, view.facts?))).collect::<EntityHashMap<_>>() {
        commands.entity(room).insert(RoomOutline { facts: facts.clone(), outside: outside(facts), hull: hull(facts) });
    }
}

impl RoomOutline {
    /// Whether a blocked cell belongs to an obstacle that stands free in the room.
    #[inline]
    pub fn encloses(&self, cell: Cell) -> bool {
        is_within(self.facts.bounds, cell) && !self.outside.get(cell)
    }
}

#[inline]
fn is_within([low, high]: [Cell; 2], cell: Cell) -> bool {
    (low.x..=high.x).contains(&cell.x) && (low.y..=high.y).contains(&cell.y)
}

fn outside(facts: &RoomFacts) -> CellMap<bool> {
    let grid = facts.room.grid();
    let [low, high] = facts.bounds;
    let mut outside = CellMap::default();
    if grid.lattice().has_floors() {
        return outside;
    }
    let rows = (low.y..=high.y).flat_map(|y| [Cell::new(low.x, y), Cell::new(high.x, y)]);
    let mut open: Vec<_> =
        (low.x..=high.x).flat_map(|x| [Cell::new(x, low.y), Cell::new(x, high.y)]).chain(rows).collect();
    while let Some(cell) = open.pop() {
        if is_within(facts.bounds, cell) && !grid.is_free(cell) && !std::mem::replace(outside.get_mut(cell), true) {
            open.extend(grid.lattice().neighbours(cell).map(|(_, next)| next));
        }
    }
    outside
}

fn hull(facts: &RoomFacts) -> Vec<Vec3> {
    let grid = facts.room.grid();
    let [low, high] = facts.bounds;
    let ends_of_row = |(y, z)| {
        let mut row = (low.x..=high.x).map(|x| Cell { x, y, z }).filter(|&cell| grid.is_free(cell));
        [row.next(), row.next_back()]
    };
    let ends = (low.z..=high.z).flat_map(|z| (low.y..=high.y).map(move |y| (y, z))).flat_map(ends_of_row).flatten();
    let corners: Vec<_> = ends
        .flat_map(|cell| grid.lattice().corners(cell).map(move |corner| world_position(corner, cell.z as f32)))
        .collect();
    let farthest = |index: usize| {
        let (sin, cos) = (index as f32 * TAU / HULL_DIRECTIONS as f32).sin_cos();
        let out = Vec3::new(cos, HULL_SLOPES[index / HULL_DIRECTIONS], sin);
        corners.iter().copied().max_by(|a, b| a.dot(out).total_cmp(&b.dot(out)))
    };
    (0..HULL_SLOPES.len() * HULL_DIRECTIONS).filter_map(farthest).collect()
}
