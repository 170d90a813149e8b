//! Builds the chunks of a 3D pane.

use bevy::app::PostUpdate;

use super::shot::Projection3d;
use super::{building, detail, relief};
use crate::app::prelude::*;
use crate::app::render::chunk::Chunk;
use crate::app::render::draw_settings::Bounds;
use crate::app::render::model::ModelWriter;
use crate::app::render::model::decals;
use crate::app::render::model::mesh::Meshes;
use crate::app::render::model::outline::{Outlines, RoomOutline};
use crate::app::render::picture::DrawSet;
use crate::app::render::rebuild::Chunks;
use crate::app::render::room_view::{RoomView, RoomViews};
use crate::app::render::scenery;
use crate::app::render::stale::Stale;
use crate::app::sim::Robots;

pub(super) fn plugin(app: &mut App) {
    app.add_systems(PostUpdate, build_chunks.in_set(DrawSet::Build));
}

pub(super) fn build_chunks(
    mut panes: Query<(Entity, Ref<Projection3d>, Ref<Bounds>, &Stale, &mut Chunks)>,
    views: RoomViews,
    robots: Robots,
    outlines: Outlines,
    mut writer: ModelWriter,
) {
    for (pane, optics, bounds, stale, mut chunks) in &mut panes {
        let is_due = stale.is_anything() || optics.is_changed() || bounds.is_changed();
        let Some(view) = views.of(pane).filter(|_| is_due) else { continue };
        let margin = |chunk: Chunk| if chunk.level == 0 { 0 } else { relief::reach(chunk) };
        let changes = chunks.update(&view, stale, detail::choose(&view, &optics, robots.count()), margin);
        for chunk in changes.to_build {
            writer.put_chunk(pane, chunk, build(&view, outlines.of(&view), chunk), view.scenery);
        }
        for chunk in changes.to_remove {
            writer.put_chunk(pane, chunk, Meshes::default(), view.scenery);
        }
    }
}

fn build(view: &RoomView<'_>, outline: Option<&RoomOutline>, chunk: Chunk) -> Meshes {
    let mut meshes = Meshes::default();
    if chunk.level > 0 {
        relief::build(&mut meshes.opaque, view, outline, chunk);
        return meshes;
    }
    let looks: Vec<_> = chunk.cells().map(|cell| (cell, view.look(cell))).collect();
    if chunk.first.z > view.floor {
        decals::build_cut_away(&mut meshes.glass, view, &looks);
    } else if let Some(scenery) = view.scenery {
        return scenery::build(scenery, view, outline, chunk);
    } else {
        building::build(&mut meshes, view, outline, &looks);
        scenery::add_props(&mut meshes, view, chunk.cells());
        decals::build(&mut meshes.sheer, view, &looks);
    }
    meshes
}
