//! What egui writes over a 3D pane: numbers, question marks and the sinuosity's weights.

use bevy::math::Vec3;

use super::shot::Projection3d;
use crate::app::prelude::*;
use crate::app::render::chunk::Chunk;
use crate::app::render::model::world_position;
use crate::app::render::pane::Pane;
use crate::app::render::rebuild::Chunks;
use crate::app::render::room_view::{RoomView, RoomViews};
use crate::app::ui::theme::font_size;
use crate::grid::Point;

/// How many points wide a cell must be to hold a number, and to hold its coordinates.
const NUMBER_SCALE: f32 = 15.0;
const COORDINATES_SCALE: f32 = 44.0;
/// The width of the faded border, as a share of the pane's shorter side.
const VIGNETTE: f32 = 0.03;

/// Walls do not hide labels, so the robot's own camera shows only those within this many cells.
const EYE_REACH: f32 = 2.2;

pub(super) fn plugin(app: &mut App) {
    app.add_interface_systems(InterfaceSet::Label, write_labels);
}

fn write_labels(panes: Query<(Entity, &Pane, &Projection3d, &Chunks)>, views: RoomViews) {
    for (entity, pane, optics, chunks) in &panes {
        if let Some((placed, view)) = pane.placed.as_ref().zip(views.of(entity)) {
            paint(&placed.painter, &view, optics, chunks);
        }
    }
}

fn paint(painter: &Painter, view: &RoomView<'_>, optics: &Projection3d, chunks: &Chunks) {
    paint_vignette(painter, optics.rect, tint(view.palette.backdrop));
    let overlays = view.overlays;
    let is_outside = optics.shot.inside < 0.5;

    if is_outside && overlays.squares {
        paint_squares(painter, view, optics);
    }
    if view.has_labels() {
        let detailed = chunks.iter().filter(|chunk| chunk.level == 0 && chunk.first.z == view.floor);
        detailed.flat_map(Chunk::cells).for_each(|cell| paint_cell(painter, view, optics, cell));
    }
    if is_outside && overlays.coordinates && room_at(optics, optics.shot.focus) < COORDINATES_SCALE {
        paint_rulers(painter, view, optics);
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

/// The size of a cell in points, for fitting a label. It is less where the floor is seen at a slant.
fn room_at(optics: &Projection3d, point: Vec3) -> f32 {
    optics.scale_at(point) * ((optics.eye - point).normalize_or_zero().y * 1.4).min(1.0)
}

fn place(view: &RoomView<'_>, optics: &Projection3d, point: Point) -> Option<Pos2> {
    optics.on_screen(world_position(point, view.floor as f32))
}

fn paint_cell(painter: &Painter, view: &RoomView<'_>, optics: &Projection3d, cell: Cell) {
    // The question mark lies on top of its sheet.
    let centre = world_position(view.lattice.centre(cell), cell.z as f32) + Vec3::Y * 0.33 * view.cover(cell);
    let scale = room_at(optics, centre);
    let is_near = optics.shot.inside < 0.5 || centre.distance(optics.eye) < EYE_REACH;
    let is_legible = |at: &Pos2| scale >= NUMBER_SCALE && is_near && optics.rect.contains(*at);
    if let Some(at) = optics.on_screen(centre).filter(is_legible) {
        let size = font_size(scale * 0.42);
        let has_coordinates = view.overlays.coordinates && room_at(optics, optics.shot.focus) >= COORDINATES_SCALE;
        let coordinates = has_coordinates.then(|| [font_size(scale * 0.18), scale * 0.27]);
        view.label(painter, cell, at, size, size * 0.58, coordinates);
    }
}

/// Column and row numbers along the south and east edges, which face the camera until it is turned.
fn paint_rulers(painter: &Painter, view: &RoomView<'_>, optics: &Projection3d) {
    let [low, high] = view.bounds;
    let [_, corner] = view.extent();
    let scale = optics.scale_at(optics.shot.focus);
    let every = [1, 2, 5, 10, 20, 50, 100, 200, 500, 1000].into_iter().find(|&every| every as f32 * scale >= 34.0);
    let is_marked = |number: &i32| number % every.unwrap_or(5000) == 0;
    let write = |point, number: i32| {
        if let Some(at) = place(view, optics, point).filter(|&at| optics.rect.contains(at)) {
            painter.text(at, Align2::CENTER_CENTER, number, theme::regular(10.0), tint(view.palette.muted));
        }
    };
    let centre = |x, y| view.lattice.centre(Cell::new(x, y));
    let gap = 0.6 + 14.0 / scale;
    (low.x..=high.x).filter(is_marked).for_each(|x| write([centre(x, high.y)[0], corner[1] + gap], x));
    (low.y..=high.y).filter(is_marked).for_each(|y| write([corner[0] + gap, centre(high.x, y)[1]], y));
}

fn paint_squares(painter: &Painter, view: &RoomView<'_>, optics: &Projection3d) {
    for square in view.facts.map_or(&[][..], |facts| facts.squares(view.hand)) {
        let [first, last] = square.diagonal.map(|cell| Pos2::from(view.lattice.centre(cell)));
        let rect = Rect::from_two_pos(first, last).expand(0.45);
        let points =
            [rect.left_top(), rect.right_top(), rect.right_bottom(), rect.left_bottom(), first, last, rect.center()];
        let points: Vec<_> = points.into_iter().filter_map(|point| place(view, optics, point.into())).collect();
        let [a, b, c, d, first, last, middle] = points[..] else { continue };
        if !Rect::from_points(&points).intersects(optics.rect) {
            continue;
        }
        let colour = tint(if square.weight() > 0 { view.palette.split } else { view.palette.muted });
        painter.add(Shape::convex_polygon(vec![a, b, c, d], colour.gamma_multiply(0.2), Stroke::new(2.0, colour)));
        painter.line_segment([first, last], Stroke::new(1.5, colour));
        let size = font_size(optics.scale_at(optics.shot.focus) * 0.4);
        painter.circle_filled(middle, size * 1.05, colour);
        let label = format!("+{}", square.weight());
        painter.text(middle, Align2::CENTER_CENTER, label, theme::bold(size), tint(view.palette.on_accent));
    }
}
