//! What is drawn through the walls of a 3D pane: [`Marker`]s, and what a relief is too coarse to hold.

use bevy::app::PostUpdate;
use bevy::math::Vec3;

use super::building;
use super::shot::Optics;
use crate::app::prelude::*;
use crate::app::render::chunks::Chunks;
use crate::app::render::effects::{Figure, InLane, Marker};
use crate::app::render::model::in_space;
use crate::app::render::model::mesh::{Finish, MeshBuilder, Vertex};
use crate::app::render::model::{ModelWriter, Pass};
use crate::app::render::picture::{DrawSet, Part};
use crate::app::render::room_view::{RoomView, RoomViews};
use crate::app::render::stale::Stale;
use crate::app::sim::Lane;
use crate::grid::Point;

/// How much of the trail shows on a relief.
const TAIL_STEPS: usize = 160;
/// The radius of home on a relief, in points.
const HOME_RADIUS: f32 = 9.0;

pub(super) fn plugin(app: &mut App) {
    let systems = (build_markers, build_overviews.after(super::cells::build_chunks));
    app.add_systems(PostUpdate, systems.in_set(DrawSet::Build));
}

/// Its width is in points.
fn line(mesh: &mut MeshBuilder, optics: &Optics, ends: [Vec3; 2], width: f32, colour: Color32) {
    mesh.stroke(ends, width / optics.scale_at(ends[0]), colour);
}

fn build_markers(
    panes: Query<(Entity, &Lane, Ref<Optics>, &Stale)>,
    markers: Query<(Entity, Ref<Marker>, &InLane)>,
    views: RoomViews,
    mut writer: ModelWriter,
) {
    for (entity, marker, &InLane(lane)) in &markers {
        let pane = panes.iter().find(|pane| *pane.1 == lane);
        let Some(((pane, _, optics, stale), view)) = pane.zip(views.of(lane)) else { continue };
        if marker.is_changed() || optics.is_changed() || stale.is_all || !stale.cells.is_empty() {
            let mut mesh = MeshBuilder::default();
            marker.figures.iter().for_each(|figure| add_figure(&mut mesh, &view, &optics, &marker, figure));
            writer.put(pane, Part::ChildOf(entity, 0), Pass::Overlay, mesh);
        }
    }
}

fn add_figure(mesh: &mut MeshBuilder, view: &RoomView<'_>, optics: &Optics, marker: &Marker, figure: &Figure) {
    let lift = Vec3::Y * building::top_at(view, figure.middle(), marker.floor);
    let place = |point| in_space(point, marker.floor as f32) + lift;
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
    panes: Query<(Entity, &Lane, Ref<Optics>, &Stale, &Chunks)>,
    views: RoomViews,
    mut writer: ModelWriter,
) {
    for (pane, &lane, optics, stale, chunks) in &panes {
        let Some(view) = views.of(lane).filter(|_| stale.is_whole_step() || optics.is_changed()) else { continue };
        let mut mesh = MeshBuilder::default();
        if optics.shot.inside < 0.5 && chunks.iter().all(|chunk| chunk.level > 0) {
            add_tail_and_home(&mut mesh, &view, &optics);
        }
        writer.put(pane, Part::Overview, Pass::Overlay, mesh);
    }
}

fn add_tail_and_home(mesh: &mut MeshBuilder, view: &RoomView<'_>, optics: &Optics) {
    let Some(timeline) = view.timeline else { return };
    let place = |step| {
        let cell = timeline.at(step).cell;
        in_space(view.lattice.centre(cell), cell.z as f32)
    };
    for step in (view.step.saturating_sub(TAIL_STEPS)..view.step).filter(|_| view.overlays.trail) {
        let fade = 1.0 - (view.step - step) as f32 / TAIL_STEPS as f32;
        line(mesh, optics, [place(step), place(step + 1)], 1.8, view.trail_colour(step, false).gamma_multiply(fade));
    }
    let radius = HOME_RADIUS / optics.scale_at(place(0));
    mesh.sign(Finish::Disc, place(0), radius, tint(view.palette.home));
    mesh.sign(Finish::House, place(0), radius * 0.9, tint(view.palette.on_accent));
}
