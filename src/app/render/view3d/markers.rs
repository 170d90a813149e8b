//! What is drawn through the walls of a 3D pane: [`Marker`]s, and what a relief is too coarse to hold.

use bevy::app::PostUpdate;
use bevy::math::Vec3;

use super::building;
use super::shot::Projection3d;
use crate::app::prelude::*;
use crate::app::render::effects::{EffectPanes, Figure, Marker};
use crate::app::render::model::mesh::{Finish, MeshBuilder, Vertex};
use crate::app::render::model::{ModelWriter, Pass, world_position};
use crate::app::render::picture::{DrawSet, MeshPart};
use crate::app::render::rebuild::Chunks;
use crate::app::render::room_view::{RoomView, RoomViews};
use crate::app::render::stale::Stale;
use crate::grid::Point;
use crate::marks::WalkSnapshot;

/// The radius of home on a relief, in points.
const HOME_RADIUS: f32 = 9.0;

pub(super) fn plugin(app: &mut App) {
    let systems = (build_markers, build_overviews.after(super::cells::build_chunks));
    app.add_systems(PostUpdate, systems.in_set(DrawSet::Build));
}

/// Its width is in points.
fn line(mesh: &mut MeshBuilder, optics: &Projection3d, ends: [Vec3; 2], width: f32, colour: Color32) {
    mesh.stroke(ends, width / optics.scale_at(ends[0]), colour);
}

fn build_markers(
    panes: Query<(Entity, Ref<Projection3d>, &Stale)>,
    markers: Query<(Entity, Ref<Marker>)>,
    effect_panes: EffectPanes,
    views: RoomViews,
    mut writer: ModelWriter,
) {
    for (entity, marker) in &markers {
        let Some((pane, optics, stale)) = effect_panes.of(entity).and_then(|pane| panes.get(pane).ok()) else {
            continue;
        };
        let Some(view) = views.of(pane) else { continue };
        if marker.is_changed() || optics.is_changed() || stale.is_all || !stale.cells.is_empty() {
            let mut mesh = MeshBuilder::default();
            marker.figures.iter().for_each(|figure| add_figure(&mut mesh, &view, &optics, &marker, figure));
            writer.meshes.keep_only_in(pane, MeshPart::ChildOf(entity, 0));
            writer.put(pane, MeshPart::ChildOf(entity, 0), Pass::Overlay, mesh);
        }
    }
}

fn add_figure(mesh: &mut MeshBuilder, view: &RoomView<'_>, optics: &Projection3d, marker: &Marker, figure: &Figure) {
    let lift = Vec3::Y * building::top_at(view, figure.middle(), marker.floor);
    let place = |point| world_position(point, marker.floor as f32) + lift;
    let mut outline = |corners: &[Point], width| {
        for (&from, &to) in corners.iter().zip(corners.iter().cycle().skip(1)) {
            line(mesh, optics, [from, to].map(place), width, marker.colour);
        }
    };
    match figure {
        Figure::Outline(corners, width) => outline(corners, *width),
        &Figure::Frame([low, high]) => outline(&[low, [high[0], low[1]], high, [low[0], high[1]]], 1.5),
        &Figure::Line(ends, width) => line(mesh, optics, ends.map(place), width, marker.colour),
        Figure::Fill(corners) => {
            let corners: Vec<_> = corners.iter().map(|&corner| Vertex::new(place(corner), marker.colour)).collect();
            mesh.face(Finish::Fade, Vec3::Y, &corners);
        }
    }
}

fn build_overviews(
    panes: Query<(Entity, Ref<Projection3d>, &Stale, &Chunks)>,
    views: RoomViews,
    mut writer: ModelWriter,
) {
    for (pane, optics, stale, chunks) in &panes {
        let Some(view) = views.of(pane).filter(|_| stale.is_whole_step() || optics.is_changed()) else { continue };
        let mut mesh = MeshBuilder::default();
        if optics.shot.inside < 0.5 && chunks.iter().all(|chunk| chunk.level > 0) {
            add_tail_and_home(&mut mesh, &view, &optics);
        }
        writer.put(pane, MeshPart::Overview, Pass::Overlay, mesh);
    }
}

fn add_tail_and_home(mesh: &mut MeshBuilder, view: &RoomView<'_>, optics: &Projection3d) {
    let Some(timeline) = view.timeline else { return };
    let place = |cell: Cell| world_position(view.lattice.centre(cell), cell.z as f32);
    for (cells, tone, opacity) in view.trail().into_iter().flat_map(WalkSnapshot::trail_tail) {
        line(mesh, optics, cells.map(place), 1.8, tint(tone.colour(view.palette)).gamma_multiply(opacity));
    }
    let home = place(timeline.at(0).cell);
    let radius = HOME_RADIUS / optics.scale_at(home);
    mesh.sign(Finish::Disc, home, radius, tint(view.palette.home));
    mesh.sign(Finish::House, home, radius * 0.9, tint(view.palette.on_accent));
}
