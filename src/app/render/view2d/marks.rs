//! Paints the trail and the cells' marks as flat shapes.

use super::{Projection, Shapes, tiles};
use crate::app::prelude::*;
use crate::app::render::room_view::{CellLook, RoomView, ShownKind};
use crate::marks::{CellMark, WalkSnapshot};
use crate::palette::{BATTENS, BOARDS, CLOTH};

const MOST_STRAY_RINGS: usize = 200;

pub(super) fn on_cells(view: &RoomView<'_>, projection: &Projection, looks: &[(Cell, CellLook)]) -> Shapes {
    let (palette, scale) = (view.palette, projection.scale);
    let floors = || looks.iter().filter(|(_, look)| look.kind == ShownKind::Floor);
    let mut shapes = Shapes::default();
    if let Some(walk) = view.trail() {
        floors().for_each(|&(cell, _)| paint_trail(&mut shapes, palette, projection, walk, cell));
    }
    for &(cell, look) in floors() {
        let centre = projection.on_screen(view.lattice.centre(cell));
        view.for_each_mark(cell, look, |mark| {
            if mark == CellMark::Disconnected {
                let ground = tint(palette.backdrop).lerp_to_gamma(tint(palette.warning), 0.3);
                shapes.push(tiles::tile(view, projection, cell, 0.6, ground));
            }
            paint(&mut shapes, palette, centre, scale, mark);
        });
        if view.shows_crate(cell) {
            paint_crate(&mut shapes, centre, scale * view.prop_size());
        }
        if view.cover(cell) > 0.0 {
            paint_sheet(&mut shapes, centre, scale * view.prop_size() * view.cover(cell));
        }
    }
    shapes
}

fn paint_crate(shapes: &mut Shapes, centre: Pos2, side: f32) {
    let (rect, battens) =
        (Rect::from_center_size(centre, Vec2::splat(0.9 * side)), Stroke::new(0.11 * side, tint(BATTENS)));
    shapes.rect(rect, tint(BOARDS));
    shapes.push(Shape::rect_stroke(rect, 0, battens, egui::StrokeKind::Inside));
    paint_cross(shapes, centre, 0.38 * side, battens);
}

fn paint_sheet(shapes: &mut Shapes, centre: Pos2, side: f32) {
    shapes.push(Shape::rect_filled(Rect::from_center_size(centre, Vec2::splat(side)), 0.18 * side, tint(CLOTH)));
}

fn paint_trail(shapes: &mut Shapes, palette: &Palette, projection: &Projection, walk: WalkSnapshot<'_>, cell: Cell) {
    let scale = projection.scale;
    for piece in walk.trail_through(cell) {
        let points = piece.points((scale / 5.0).clamp(3.0, 10.0) as u8).map(|(_, point)| projection.on_screen(point));
        let stroke = Stroke::new((scale * 0.075).clamp(1.0, 4.5), tint(piece.tone.colour(palette)));
        shapes.push(Shape::line(points.collect(), stroke));
    }
}

/// What a texture is too coarse for: the last stretch of the trail, home, and a ring on each disconnected part.
pub(super) fn overview(view: &RoomView<'_>, projection: &Projection) -> Shapes {
    let mut shapes = Shapes::default();
    let place = |cell| projection.on_screen(view.lattice.centre(cell));
    let tail = view.trail().into_iter().flat_map(WalkSnapshot::trail_tail);
    for (cells, tone, opacity) in tail.filter(|([from, _], ..)| from.z == view.floor) {
        shapes.segment(cells.map(place), Stroke::new(1.5, tint(tone.colour(view.palette)).gamma_multiply(opacity)));
    }
    if let Some(home) = view.timeline.map(|timeline| timeline.at(0).cell).filter(|home| home.z == view.floor) {
        paint(&mut shapes, view.palette, place(home), 24.0, CellMark::Home);
    }
    let strays = view.reachable.iter().flat_map(|reachable| &reachable.strays).filter(|cell| cell.z == view.floor);
    for &cell in strays.take(MOST_STRAY_RINGS) {
        shapes.ring(place(cell), 5.0, Stroke::new(2.0, tint(view.palette.warning)));
    }
    shapes
}

/// Paints a mark on a cell that is `scale` points wide.
pub fn paint(shapes: &mut Shapes, palette: &Palette, centre: Pos2, scale: f32, mark: CellMark) {
    let pen = |share: f32, least: f32, most: f32, colour| Stroke::new((scale * share).clamp(least, most), tint(colour));
    match mark {
        CellMark::Disconnected => paint_cross(shapes, centre, 0.15 * scale, pen(0.05, 1.0, 3.0, palette.warning)),
        CellMark::OutOfReach => paint_cross(shapes, centre, 0.11 * scale, pen(0.04, 1.0, 2.5, palette.muted)),
        CellMark::Narrow => {
            let frame = Rect::from_center_size(centre, Vec2::splat(scale * 0.62));
            shapes.push(Shape::rect_stroke(frame, 2, Stroke::new(1.2, tint(palette.split)), egui::StrokeKind::Inside));
        }
        CellMark::Reserved => shapes.ring(centre, scale * 0.17, pen(0.06, 1.0, 3.5, palette.reserved)),
        CellMark::Split => {
            let corners = [Vec2::UP, Vec2::RIGHT, Vec2::DOWN, Vec2::LEFT].map(|out| centre + out * scale * 0.36);
            shapes.push(Shape::closed_line(corners.into(), pen(0.07, 1.2, 4.0, palette.split)));
        }
        CellMark::Repeats(count) if scale >= 12.0 => {
            for dot in 0..count {
                let at = centre + vec2(0.34 - 0.17 * f32::from(dot), -0.34) * scale * 0.92;
                shapes.disc(at, (scale * 0.06).max(1.2), tint(palette.text));
            }
        }
        CellMark::Stairs(dir, opacity) if scale >= 16.0 => {
            let sign = if dir == Dir::U { -1.0 } else { 1.0 };
            let at = |x: f32, y: f32| centre + vec2(sign * x - 0.27, sign * (0.27 + y)) * scale;
            shapes.disc(at(0.0, 0.0), 0.2 * scale, tint(palette.panel).gamma_multiply(opacity));
            let colour = tint(palette.text).gamma_multiply(opacity);
            shapes.polygon(vec![at(0.0, 0.14), at(-0.13, -0.08), at(0.13, -0.08)], colour);
        }
        CellMark::Home => {
            let radius = (scale * 0.3).max(5.0);
            shapes.disc(centre, radius, tint(palette.home));
            let ink = tint(palette.on_accent);
            let at = |x: f32, y: f32| centre + vec2(x, y) * radius;
            shapes.polygon(vec![at(0.0, -0.66), at(0.66, -0.02), at(-0.66, -0.02)], ink);
            shapes.rect(Rect::from_min_max(at(-0.42, -0.1), at(0.42, 0.52)), ink);
            shapes.rect(Rect::from_min_max(at(-0.12, 0.14), at(0.12, 0.56)), tint(palette.home));
        }
        CellMark::Waiting | CellMark::Repeats(_) | CellMark::Stairs(..) => {}
    }
}

fn paint_cross(shapes: &mut Shapes, centre: Pos2, reach: f32, stroke: Stroke) {
    for arm in [vec2(reach, reach), vec2(reach, -reach)] {
        shapes.segment([centre - arm, centre + arm], stroke);
    }
}
