//! What egui writes over a 2D pane: visit counts, layers, coordinates, question marks and the sinuosity's weights.

use super::Projection;
use super::camera::{InView, UNDECIDED_SCALE};
use crate::app::prelude::*;
use crate::app::render::pane::Pane;
use crate::app::render::room_view::{RoomView, RoomViews, ShownKind};
use crate::app::ui::theme::font_size;
use crate::drawing::shapes::block;

/// How many points wide a cell must be to hold a number, and to hold its coordinates.
const NUMBER_SCALE: f32 = 13.0;
const COORDINATES_SCALE: f32 = 38.0;

pub(super) fn plugin(app: &mut App) {
    app.add_interface_systems(InterfaceSet::Label, write_labels);
}

fn write_labels(panes: Query<(Entity, &Pane, &Projection, &InView)>, views: RoomViews) {
    for (entity, pane, projection, in_view) in &panes {
        let (Some(placed), Some(view)) = (&pane.placed, views.of(entity)) else { continue };
        let overlays = view.overlays;
        if overlays.squares && in_view.is_detailed {
            paint_squares(&placed.painter, &view, projection);
        }
        if view.has_labels() && in_view.is_detailed && projection.scale >= NUMBER_SCALE {
            block(in_view.cells).for_each(|cell| paint_cell(&placed.painter, &view, projection, cell));
        }
        if overlays.coordinates && projection.scale < COORDINATES_SCALE {
            paint_rulers(&placed.painter, &view, projection);
        }
    }
}

fn paint_cell(painter: &Painter, view: &RoomView<'_>, projection: &Projection, cell: Cell) {
    let scale = projection.scale;
    if scale >= UNDECIDED_SCALE || view.look(cell).kind == ShownKind::Floor {
        let centre = projection.on_screen(view.lattice.centre(cell));
        let coordinates = (scale >= COORDINATES_SCALE).then(|| [font_size(scale * 0.2), scale * 0.36]);
        view.label(painter, cell, centre, font_size(scale * 0.46), scale * 0.27, coordinates);
    }
}

/// Column and row numbers along the edges, for cells too small to hold their own.
fn paint_rulers(painter: &Painter, view: &RoomView<'_>, projection: &Projection) {
    let [low, high] = view.bounds;
    let corner = projection.on_screen(view.extent()[0]);
    let every =
        [1, 2, 5, 10, 20, 50, 100, 200, 500, 1000].into_iter().find(|&every| every as f32 * projection.scale >= 30.0);
    let edge = (corner - vec2(14.0, 11.0)).max(projection.rect.min + vec2(14.0, 8.0));
    let write = |at: Pos2, number: i32| {
        if projection.rect.contains(at) {
            painter.text(at, Align2::CENTER_CENTER, number, theme::regular(10.0), tint(view.palette.muted));
        }
    };
    let is_marked = |number: &i32| number % every.unwrap_or(5000) == 0;
    let centre = |x, y| projection.on_screen(view.lattice.centre(Cell::new(x, y)));
    (low.x..=high.x).filter(is_marked).for_each(|x| write(pos2(centre(x, low.y).x, edge.y), x));
    (low.y..=high.y).filter(is_marked).for_each(|y| write(pos2(edge.x, centre(low.x, y).y), y));
}

fn paint_squares(painter: &Painter, view: &RoomView<'_>, projection: &Projection) {
    let Some(facts) = view.facts else { return };
    // No square is wider than twice the deepest layer.
    let squares = facts.squares(view.hand);
    let reach = 2 * i32::from(facts.layers.deepest);
    let [min, max] = projection.visible(view.lattice);
    let [first, last] =
        [min.y - reach, max.y + reach].map(|row| squares.partition_point(|square| square.diagonal[0].y < row));
    for square in &squares[first..last] {
        let [first, last] = square.diagonal.map(|cell| projection.on_screen(view.lattice.centre(cell)));
        let rect = Rect::from_two_pos(first, last).expand(projection.scale * 0.5 - 2.0);
        if !rect.intersects(projection.rect) {
            continue;
        }
        let colour = tint(if square.weight() > 0 { view.palette.split } else { view.palette.muted });
        painter.rect(rect, 3, colour.gamma_multiply(0.2), Stroke::new(2.0, colour), egui::StrokeKind::Inside);
        let half_cell = (last - first).normalized() * projection.scale * 0.6;
        painter.extend(Shape::dashed_line(&[first - half_cell, last + half_cell], Stroke::new(1.5, colour), 6.0, 4.0));
        let size = font_size(projection.scale * 0.5);
        painter.circle_filled(rect.center(), size * 1.05, colour);
        let label = format!("+{}", square.weight());
        painter.text(rect.center(), Align2::CENTER_CENTER, label, theme::bold(size), tint(view.palette.on_accent));
    }
}
