//! Numbers and figures laid over the room: visit counts, layers, coordinates and the squares of the sinuosity.

use super::{CellLook, Kind, Projection, Scene};
use crate::app::prelude::*;

/// A font size from a short ladder, so that zooming does not fill the glyph cache with every size in between.
pub fn font_size(wanted: f32) -> f32 {
    [8.0, 10.0, 12.0, 15.0, 19.0, 24.0, 30.0].into_iter().rfind(|&size| size <= wanted).unwrap_or(8.0)
}

pub fn paint(painter: &Painter, scene: &Scene<'_>, projection: &Projection, looks: &[(Cell, CellLook)]) {
    if scene.overlays.squares {
        paint_squares(painter, scene, projection);
    }
    let scale = projection.scale;
    let text = tint(scene.palette.text);
    for &(cell, look) in looks.iter().filter(|(_, look)| look.kind == Kind::Floor && scale >= 13.0) {
        let centre = projection.on_screen(scene.lattice.centre(cell));
        let count =
            scene.timeline.filter(|_| scene.overlays.counts).map(|timeline| timeline.visit_count(cell, scene.step));
        let layer = scene.survey.filter(|_| scene.overlays.layers).map(|survey| usize::from(survey.layers.get(cell)));
        if let Some(number) = count.filter(|&count| count > 0).or(layer.filter(|_| count.is_none())) {
            if look.visited > 0.0 && scene.overlays.trail {
                painter.circle_filled(centre, scale * 0.27, scene.floor_colour(cell, look));
            }
            painter.text(centre, Align2::CENTER_CENTER, number, theme::bold(font_size(scale * 0.46)), text);
        }
        if scene.overlays.coordinates && scale >= 38.0 {
            let label = Cell::new(cell.x, cell.y);
            painter.text(
                centre + vec2(0.0, scale * 0.36),
                Align2::CENTER_CENTER,
                label,
                theme::regular(font_size(scale * 0.2)),
                text,
            );
        }
    }
    if scene.overlays.coordinates && scale < 38.0 {
        paint_rulers(painter, scene, projection);
    }
}

/// Column and row numbers along the edges, for cells too small to hold their own.
pub fn paint_rulers(painter: &Painter, scene: &Scene<'_>, projection: &Projection) {
    let [low, high] = scene.bounds;
    let corner = projection.on_screen(scene.extent()[0]);
    let every =
        [1, 2, 5, 10, 20, 50, 100, 200, 500, 1000].into_iter().find(|&every| every as f32 * projection.scale >= 30.0);
    let edge = (corner - vec2(14.0, 11.0)).max(projection.rect.min + vec2(14.0, 8.0));
    let write = |at: Pos2, number: i32| {
        if projection.rect.contains(at) {
            painter.text(at, Align2::CENTER_CENTER, number, theme::regular(10.0), tint(scene.palette.muted));
        }
    };
    let is_marked = |number: &i32| number % every.unwrap_or(5000) == 0;
    let centre = |x, y| projection.on_screen(scene.lattice.centre(Cell::new(x, y)));
    (low.x..=high.x).filter(is_marked).for_each(|x| write(pos2(centre(x, low.y).x, edge.y), x));
    (low.y..=high.y).filter(is_marked).for_each(|y| write(pos2(edge.x, centre(low.x, y).y), y));
}

fn paint_squares(painter: &Painter, scene: &Scene<'_>, projection: &Projection) {
    let Some(survey) = scene.survey else { return };
    // No square is wider than twice the deepest layer.
    let squares = survey.squares(scene.hand);
    let reach = 2 * i32::from(survey.layers.deepest);
    let [min, max] = projection.visible(scene.lattice);
    let [first, last] =
        [min.y - reach, max.y + reach].map(|row| squares.partition_point(|square| square.diagonal[0].y < row));
    for square in &squares[first..last] {
        let [first, last] = square.diagonal.map(|cell| projection.on_screen(scene.lattice.centre(cell)));
        let rect = Rect::from_two_pos(first, last).expand(projection.scale * 0.5 - 2.0);
        if !rect.intersects(projection.rect) {
            continue;
        }
        let colour = tint(if square.weight() > 0 { scene.palette.split } else { scene.palette.muted });
        painter.rect(rect, 3, colour.gamma_multiply(0.2), Stroke::new(2.0, colour), egui::StrokeKind::Inside);
        let half_cell = (last - first).normalized() * projection.scale * 0.6;
        painter.extend(Shape::dashed_line(&[first - half_cell, last + half_cell], Stroke::new(1.5, colour), 6.0, 4.0));
        let size = font_size(projection.scale * 0.5);
        painter.circle_filled(rect.center(), size * 1.05, colour);
        let label = format!("+{}", square.weight());
        painter.text(rect.center(), Align2::CENTER_CENTER, label, theme::bold(size), tint(scene.palette.on_accent));
    }
}
