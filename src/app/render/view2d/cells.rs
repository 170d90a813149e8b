//! Builds the chunks of a 2D pane whose cells are drawn as shapes.

use bevy::app::PostUpdate;

use super::camera::{InView, Zoom};
use super::material::{Layer, ShapeWriter};
use super::{Projection, Shapes, marks, tiles};
use crate::app::prelude::*;
use crate::app::render::chunks::{Chunk, Chunks, DETAIL_BITS};
use crate::app::render::picture::{DrawSet, Part};
use crate::app::render::room_view::{CellLook, RoomView, RoomViews};
use crate::app::render::stale::Stale;
use crate::app::sim::Lane;
use crate::drawing::shapes::{block, count_in};

const LAYERS: [Layer; 5] = [Layer::Blanks, Layer::Underlay, Layer::Walls, Layer::Floor, Layer::Marks];

pub(super) fn plugin(app: &mut App) {
    app.add_systems(PostUpdate, build_chunks.in_set(DrawSet::Build));
}

fn build_chunks(
    mut panes: Query<(Entity, &Lane, &Projection, Ref<Zoom>, Ref<InView>, &Stale, &mut Chunks)>,
    views: RoomViews,
    mut writer: ShapeWriter,
) {
    for (pane, &lane, projection, zoom, in_view, stale, mut chunks) in &mut panes {
        let is_due = stale.is_anything() || zoom.is_changed() || in_view.is_changed();
        let Some(view) = views.of(lane).filter(|_| is_due) else { continue };
        let stale = &Stale { is_all: stale.is_all || zoom.is_changed(), ..stale.clone() };
        let wanted = in_view.is_detailed.then(|| covering(in_view.cells)).into_iter().flatten();
        let changes = chunks.update(&view, stale, wanted, |_| 0);
        for chunk in changes.to_build {
            for (layer, shapes) in LAYERS.into_iter().zip(shapes_of(&view, &projection.unpanned(), chunk)) {
                writer.put(pane, Part::Chunk(chunk, layer as usize), layer, shapes, zoom.0);
            }
        }
        for chunk in changes.to_remove {
            LAYERS.into_iter().for_each(|layer| writer.meshes.remove(pane, Part::Chunk(chunk, layer as usize)));
        }
    }
}

fn covering(cells: [Cell; 2]) -> impl Iterator<Item = Chunk> {
    let counted_in_chunks = cells.map(|cell| Cell { x: cell.x >> DETAIL_BITS, y: cell.y >> DETAIL_BITS, ..cell });
    let chunk = |at: Cell| Chunk { level: 0, first: Cell { x: at.x << DETAIL_BITS, y: at.y << DETAIL_BITS, ..at } };
    block(counted_in_chunks).filter(move |_| count_in(cells) > 0).map(chunk)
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
