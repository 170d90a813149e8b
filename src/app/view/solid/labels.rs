//! What egui paints over the picture: numbers, figures, and what a relief is too coarse to hold.

use bevy::math::Vec3;

use super::chunks::{Chunk, Chunks};
use super::shot::Optics;
use super::{decals, in_space};
use crate::app::prelude::*;
use crate::app::view::overlays::font_size;
use crate::app::view::{Kind, Scene, marks};
use crate::grid::Point;

/// Points a cell from which it has room for a number, and for its coordinates.
const NUMBER_SCALE: f32 = 15.0;
const COORDINATES_SCALE: f32 = 44.0;
/// A share of the pane's shorter side.
const VIGNETTE: f32 = 0.03;
/// How much of the trail shows on a relief.
const TAIL_STEPS: usize = 160;
/// Labels know nothing of walls, so the robot's eye gets only those this close, in cells.
const EYE_REACH: f32 = 2.2;

pub fn paint(painter: &Painter, scene: &Scene<'_>, optics: &Optics, chunks: &Chunks) {
    paint_vignette(painter, optics.rect, tint(scene.palette.backdrop));
    let overlays = scene.overlays;
    let is_outside = optics.shot.inside < 0.5;
    if is_outside && chunks.all().all(|chunk| chunk.level > 0) {
        paint_tail(painter, scene, optics);
    }
    if is_outside && overlays.squares {
        paint_squares(painter, scene, optics);
    }
    if overlays.counts || overlays.layers || overlays.coordinates || scene.contest.is_some() {
        let detailed = chunks.all().filter(|chunk| chunk.level == 0 && chunk.first.z == scene.floor);
        detailed.flat_map(Chunk::cells).for_each(|cell| paint_cell(painter, scene, optics, cell));
    }
    if is_outside && overlays.coordinates && room_at(optics, optics.shot.focus) < COORDINATES_SCALE {
        paint_rulers(painter, scene, optics);
    }
}

/// Lets a picture that is larger than its pane fade out, rather than be cut off.
fn paint_vignette(painter: &Painter, rect: Rect, backdrop: Color32) {
    let mut mesh = egui::Mesh::default();
    for (rect, colour) in [(rect, backdrop), (rect.shrink(rect.size().min_elem() * VIGNETTE), Color32::TRANSPARENT)] {
        for corner in [rect.left_top(), rect.right_top(), rect.right_bottom(), rect.left_bottom()] {
            mesh.colored_vertex(corner, colour);
        }
    }
    for (corner, next) in [(0, 1), (1, 2), (2, 3), (3, 0)] {
        mesh.add_triangle(corner, next, next + 4);
        mesh.add_triangle(corner, next + 4, corner + 4);
    }
    painter.add(mesh);
}

/// Points a cell that a label can count on: fewer where the floor is seen at a slant.
fn room_at(optics: &Optics, point: Vec3) -> f32 {
    optics.scale_at(point) * ((optics.eye - point).normalize_or_zero().y * 1.4).min(1.0)
}

fn place(scene: &Scene<'_>, optics: &Optics, point: Point) -> Option<Pos2> {
    optics.on_screen(in_space(point, scene.floor as f32))
}

fn paint_cell(painter: &Painter, scene: &Scene<'_>, optics: &Optics, cell: Cell) {
    let centre = in_space(scene.lattice.centre(cell), cell.z as f32);
    let scale = room_at(optics, centre);
    let text = tint(scene.palette.text);
    let is_near = optics.shot.inside < 0.5 || centre.distance(optics.eye) < EYE_REACH;
    let Some(at) = optics.on_screen(centre).filter(|&at| scale >= NUMBER_SCALE && is_near && optics.rect.contains(at))
    else {
        return;
    };
    let look = scene.look(cell);
    let font = theme::bold(font_size(scale * 0.42));
    if decals::is_undecided(scene, cell, look) {
        painter.text(at, Align2::CENTER_CENTER, "?", font, tint(scene.palette.reserved));
    } else if look.kind == Kind::Floor && scene.robot().is_none_or(|pose| pose.cell != cell) {
        let count =
            scene.timeline.filter(|_| scene.overlays.counts).map(|timeline| timeline.visit_count(cell, scene.step));
        let layer = scene.survey.filter(|_| scene.overlays.layers).map(|survey| usize::from(survey.layers.get(cell)));
        if let Some(number) = count.or(layer).filter(|&number| number > 0) {
            if look.visited > 0.0 && scene.overlays.trail {
                painter.circle_filled(at, font.size * 0.58, scene.floor_colour(cell, look));
            }
            painter.text(at, Align2::CENTER_CENTER, number, font, text);
        }
        if scene.overlays.coordinates && room_at(optics, optics.shot.focus) >= COORDINATES_SCALE {
            let below = at + vec2(0.0, scale * 0.27);
            painter.text(below, Align2::CENTER_CENTER, cell.on_floor(0), theme::regular(font_size(scale * 0.18)), text);
        }
    }
}

/// Column and row numbers along the south and east edges, which face the camera until it is turned.
fn paint_rulers(painter: &Painter, scene: &Scene<'_>, optics: &Optics) {
    let [low, high] = scene.bounds;
    let [_, corner] = scene.extent();
    let scale = optics.scale_at(optics.shot.focus);
    let every = [1, 2, 5, 10, 20, 50, 100, 200, 500, 1000].into_iter().find(|&every| every as f32 * scale >= 34.0);
    let is_marked = |number: &i32| number % every.unwrap_or(5000) == 0;
    let write = |point, number: i32| {
        if let Some(at) = place(scene, optics, point).filter(|&at| optics.rect.contains(at)) {
            painter.text(at, Align2::CENTER_CENTER, number, theme::regular(10.0), tint(scene.palette.muted));
        }
    };
    let (centre, gap) = (|x, y| scene.lattice.centre(Cell::new(x, y)), 0.6 + 14.0 / scale);
    (low.x..=high.x).filter(is_marked).for_each(|x| write([centre(x, high.y)[0], corner[1] + gap], x));
    (low.y..=high.y).filter(is_marked).for_each(|y| write([corner[0] + gap, centre(high.x, y)[1]], y));
}

fn paint_squares(painter: &Painter, scene: &Scene<'_>, optics: &Optics) {
    for square in scene.survey.map_or(&[][..], |survey| survey.squares(scene.hand)) {
        let [first, last] = square.diagonal.map(|cell| Pos2::from(scene.lattice.centre(cell)));
        let rect = Rect::from_two_pos(first, last).expand(0.45);
        let points =
            [rect.left_top(), rect.right_top(), rect.right_bottom(), rect.left_bottom(), first, last, rect.center()];
        let points: Vec<_> = points.into_iter().filter_map(|point| place(scene, optics, point.into())).collect();
        let [a, b, c, d, first, last, middle] = points[..] else { continue };
        if !Rect::from_points(&points).intersects(optics.rect) {
            continue;
        }
        let colour = tint(if square.weight() > 0 { scene.palette.split } else { scene.palette.muted });
        painter.add(Shape::convex_polygon(vec![a, b, c, d], colour.gamma_multiply(0.2), Stroke::new(2.0, colour)));
        painter.line_segment([first, last], Stroke::new(1.5, colour));
        let size = font_size(optics.scale_at(optics.shot.focus) * 0.4);
        painter.circle_filled(middle, size * 1.05, colour);
        let label = format!("+{}", square.weight());
        painter.text(middle, Align2::CENTER_CENTER, label, theme::bold(size), tint(scene.palette.on_accent));
    }
}

/// The last stretch of the trail, and home. Both keep clear of the robot.
fn paint_tail(painter: &Painter, scene: &Scene<'_>, optics: &Optics) {
    let Some(timeline) = scene.timeline else { return };
    let on_screen = |step| {
        let cell = timeline.at(step).cell;
        optics.on_screen(in_space(scene.lattice.centre(cell), cell.z as f32))
    };
    let robot = on_screen(scene.step).map(|feet| feet - vec2(0.0, 8.0));
    let clear = |step| on_screen(step).filter(|at| robot.is_none_or(|robot| at.distance(robot) > 14.0));
    for step in (scene.step.saturating_sub(TAIL_STEPS)..scene.step).filter(|_| scene.overlays.trail) {
        if let Some((from, to)) = clear(step).zip(clear(step + 1)) {
            let fade = 1.0 - (scene.step - step) as f32 / TAIL_STEPS as f32;
            painter.line_segment([from, to], Stroke::new(1.5, tint(scene.palette.trail).gamma_multiply(fade)));
        }
    }
    if let Some(home) = clear(0) {
        marks::paint_home(painter, scene.palette, home, 24.0);
    }
}
