//! The 2D view. Few cells are drawn as shapes, many as one texture, so a frame's cost does not grow with the room.

use super::{Pane, Projection, Raster, Scene, Shown, Viewing, marks, mascot, overlays, tiles};
use crate::app::prelude::*;
use crate::app::settings;
use crate::app::sim::Arena;

/// The most cells in view that are drawn as shapes, among all panes.
const MOST_TILES: usize = 6_000;
/// Below this many points a cell, shapes would be a blur.
const SMALLEST_TILE: f32 = 5.0;

/// Draws a robot's scene into its pane, and moves the camera by the pointer.
pub(super) fn show(ui: &mut Ui, world: &mut World, pane: Pane, robot: Entity, response: &Response) -> Option<Shown> {
    let (extent, glides) =
        Scene::of(world, robot).map(|scene| (scene.extent(), !settings::is_motion_reduced(world)))?;
    let mut viewing = world.resource_mut::<Viewing>();
    viewing.bearing = 0.0;
    viewing.lens.follow_pointer(response, !pane.takes_swipes);
    let projection = viewing.lens.project(ui.ctx(), extent, pane.rect, glides);

    let mut raster = world.entity_mut(robot).take::<Raster>().unwrap_or_default();
    let scene = Scene::of(world, robot)?;
    let arena = world.resource::<Arena>();
    paint_scene(&ui.painter_at(pane.rect), &scene, &projection, (&mut raster, arena.serial), arena.robots.len());
    let pointer = response.hover_pos().or(response.interact_pointer_pos());
    let floor = scene.floor as f32;
    let pointed = pointer.map(|at| scene.lattice.cell_at(projection.in_plane(at)).on_floor(scene.floor));
    world.entity_mut(robot).insert(raster);
    let place = move |point, height: f32| ((height - floor).abs() <= 0.5).then(|| projection.on_screen(point));
    Some(Shown { pointed, place: Box::new(place) })
}

/// Paints a scene as one of `panes`. The number beside the raster must change whenever the scene's room does.
pub fn paint_scene(
    painter: &Painter,
    scene: &Scene<'_>,
    projection: &Projection,
    raster: (&mut Raster, u64),
    panes: usize,
) {
    let [min, max] = projection.visible(scene.lattice);
    let [low, high] = scene.bounds;
    // An adversary's undecided cells, and its rulings, reach beyond what the camera fits.
    let margin = if scene.contest.is_some() && projection.scale >= 14.0 { i32::MAX / 2 } else { 1 };
    let min = Cell { x: min.x.max(low.x - margin), y: min.y.max(low.y - margin), z: scene.floor };
    let max = Cell { x: max.x.min(high.x + margin), y: max.y.min(high.y + margin), z: scene.floor };
    let count = (max.x - min.x + 1).max(0) as usize * (max.y - min.y + 1).max(0) as usize;
    if count * panes <= MOST_TILES && projection.scale >= SMALLEST_TILE || projection.scale >= 24.0 {
        let cells = (min.y..=max.y).flat_map(|y| (min.x..=max.x).map(move |x| Cell { x, y, z: scene.floor }));
        let looks: Vec<_> = cells.map(|cell| (cell, scene.look(cell))).collect();
        tiles::paint(painter, scene, projection, &looks);
        marks::paint(painter, scene, projection, &looks);
        overlays::paint(painter, scene, projection, &looks);
    } else if count > 0 {
        raster.0.paint(painter, scene, projection, [min, max], (raster.1, panes));
        marks::paint_tail(painter, scene, projection);
    }
    if let Some(pose) = scene.robot().filter(|pose| pose.cell.z == scene.floor) {
        let look = mascot::Look { angle: pose.angle, accent: scene.accent, pulse: pose.pulse };
        mascot::paint(
            painter,
            scene.palette,
            projection.on_screen(pose.point),
            projection.scale.max(if panes > 1 { 17.0 } else { 24.0 }),
            look,
        );
    }
}
