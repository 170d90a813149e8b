//! Builds the chunks of a 2D pane whose cells are drawn as shapes, or as a scenery.

use bevy::app::PostUpdate;

use super::camera::{InView, Zoom};
use super::material::{Layer, ShapeWriter};
use super::{Projection, Shapes, marks, tiles};
use crate::app::prelude::*;
use crate::app::render::chunk::Chunk;
use crate::app::render::model::ModelWriter;
use crate::app::render::model::mesh::Meshes;
use crate::app::render::model::outline::Outlines;
use crate::app::render::picture::{DrawSet, MeshPart};
use crate::app::render::rebuild::Chunks;
use crate::app::render::room_view::{CellLook, RoomView, RoomViews};
use crate::app::render::scenery;
use crate::app::render::stale::Stale;

const LAYERS: [Layer; 5] = [Layer::Blanks, Layer::Underlay, Layer::Walls, Layer::Floor, Layer::Marks];

pub(super) fn plugin(app: &mut App) {
    app.add_systems(PostUpdate, (build_chunks, build_scenery).in_set(DrawSet::Build));
}

fn build_chunks(
    mut panes: Query<(Entity, &Projection, Ref<Zoom>, Ref<InView>, &Stale, &mut Chunks)>,
    views: RoomViews,
    mut writer: ShapeWriter,
) {
    for (pane, projection, zoom, in_view, stale, mut chunks) in &mut panes {
        let is_due = stale.is_anything() || zoom.is_changed() || in_view.is_changed();
        let Some(view) = views.of(pane).filter(|view| is_due && view.scenery.is_none()) else { continue };
        let stale = &Stale { is_all: stale.is_all || zoom.is_changed(), ..stale.clone() };
        let wanted = in_view.is_detailed.then(|| Chunk::covering(in_view.cells)).into_iter().flatten();
        let changes = chunks.update(&view, stale, wanted, |_| 0);
        for chunk in changes.to_build {
            for (layer, shapes) in LAYERS.into_iter().zip(shapes_of(&view, &projection.unpanned(), chunk)) {
                writer.put(pane, MeshPart::Chunk(chunk, layer as usize), layer, shapes, zoom.0);
            }
        }
        for chunk in changes.to_remove {
            LAYERS.into_iter().for_each(|layer| writer.meshes.remove(pane, MeshPart::Chunk(chunk, layer as usize)));
        }
    }
}

/// A scenery in 2D is built of the same models as in 3D.
fn build_scenery(
    mut panes: Query<(Entity, Ref<InView>, &Stale, &mut Chunks)>,
    views: RoomViews,
    outlines: Outlines,
    mut writer: ModelWriter,
) {
    for (pane, in_view, stale, mut chunks) in &mut panes {
        let Some(view) = views.of(pane).filter(|_| stale.is_anything() || in_view.is_changed()) else { continue };
        let Some(scenery) = view.scenery else { continue };
        // An object of several cells belongs to the chunk of its first cell, which may be out of view.
        let [low, high] = in_view.cells;
        let reach = |at: i32, least: i32| (at - scenery::LARGEST_THING).max(least.min(at));
        let low = Cell { x: reach(low.x, view.drawn_bounds[0].x), y: reach(low.y, view.drawn_bounds[0].y), ..low };
        let wanted = in_view.is_detailed.then(|| Chunk::covering([low, high])).into_iter().flatten();
        let changes = chunks.update(&view, stale, wanted, |_| 0);
        for chunk in changes.to_build {
            writer.put_chunk(pane, chunk, scenery::build(scenery, &view, outlines.of(&view), chunk), view.scenery);
        }
        for chunk in changes.to_remove {
            writer.put_chunk(pane, chunk, Meshes::default(), view.scenery);
        }
    }
}

fn looks_in(view: &RoomView<'_>, chunk: Chunk) -> Vec<(Cell, CellLook)> {
    chunk.cells().map(|cell| cell.on_floor(view.floor)).map(|cell| (cell, view.look(cell))).collect()
}

/// In the order of [`LAYERS`].
fn shapes_of(view: &RoomView<'_>, projection: &Projection, chunk: Chunk) -> [Shapes; 5] {
    let underlay = view.underlay().map(|under| tiles::walls_and_floor(&under, projection, &looks_in(&under, chunk)));

    let looks = looks_in(view, chunk);
    let [ground, walls, floor] = tiles::walls_and_floor(view, projection, &looks);
    let underlay = Shapes(underlay.into_iter().flatten().chain([ground]).flat_map(|shapes| shapes.0).collect());
    [tiles::blanks(view, projection, &looks), underlay, walls, floor, marks::on_cells(view, projection, &looks)]
}
