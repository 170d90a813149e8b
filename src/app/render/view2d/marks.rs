//! What the walk leaves on the floor: the trail, repeats, reserved cells, split cells, home and stairs.

use super::{Projection, Shapes, tiles};
use crate::app::prelude::*;
use crate::app::render::room_view::{CellLook, Kind, RoomView};
use crate::explore::{Timeline, point_on};

/// The most passes through one cell that are drawn.
const MOST_PASSES: usize = 8;
/// How much of the trail shows when cells are too small for all of it.
const TAIL_STEPS: usize = 160;

const MOST_STRAY_RINGS: usize = 200;

pub(super) fn on_cells(view: &RoomView<'_>, projection: &Projection, looks: &[(Cell, CellLook)]) -> Shapes {
    let mut shapes = Shapes::default();
    if let Some(timeline) = view.timeline {
        paint_walk(&mut shapes, view, timeline, projection, looks);
    }
    for &(cell, _) in looks.iter().filter(|&&(cell, look)| look.kind == Kind::Floor && view.is_lost(cell)) {
        paint_lost(&mut shapes, view, projection, cell);
    }
    shapes
}

/// Marks a cell that the robot cannot reach, by colour and with a cross.
fn paint_lost(shapes: &mut Shapes, view: &RoomView<'_>, projection: &Projection, cell: Cell) {
    let centre = projection.on_screen(view.lattice.centre(cell));
    let warning = tint(view.palette.warning);
    shapes.push(tiles::tile(view, projection, cell, 0.6, tint(view.palette.backdrop).lerp_to_gamma(warning, 0.3)));
    for arm in [vec2(0.15, 0.15), vec2(0.15, -0.15)].map(|arm| arm * projection.scale) {
        shapes.segment([centre - arm, centre + arm], Stroke::new((projection.scale * 0.05).clamp(1.0, 3.0), warning));
    }
}

fn paint_walk(
    shapes: &mut Shapes,
    view: &RoomView<'_>,
    timeline: &Timeline,
    projection: &Projection,
    looks: &[(Cell, CellLook)],
) {
    let palette = view.palette;
    let scale = projection.scale;
    let centre = |cell| projection.on_screen(view.lattice.centre(cell));
    let floors = || looks.iter().filter(|(_, look)| look.kind == Kind::Floor);
    if view.overlays.trail {
        floors().for_each(|&(cell, _)| paint_trail_through(shapes, view, timeline, projection, cell));
    }
    for &(cell, look) in floors() {
        let log = timeline.log(cell);
        if view.is_out_of_reach(cell) {
            paint_out_of_reach(shapes, palette, centre(cell), scale);
        }
        if view.overlays.reserved && log.is_reserved(view.step) {
            paint_reserved(shapes, palette, centre(cell), scale);
        }
        if view.overlays.narrow && view.facts.is_some_and(|facts| facts.layers.is_narrow(cell)) {
            paint_narrow(shapes, palette, centre(cell), scale);
        }
        if view.overlays.splits && log.split.by(view.step) {
            paint_split(shapes, palette, centre(cell), scale);
        }
        if look.repeats > 0 && scale >= 12.0 && !view.overlays.counts && !view.overlays.layers {
            paint_repeats(shapes, palette, centre(cell), scale, look.repeats);
        }
        if view.lattice.has_floors() && scale >= 16.0 {
            paint_stairs(shapes, view, centre(cell), scale, cell);
        }
    }
    let home = timeline.at(0).cell;
    if looks.iter().any(|&(cell, _)| cell == home) {
        paint_home(shapes, palette, centre(home), scale);
    }
}

fn paint_trail_through(
    shapes: &mut Shapes,
    view: &RoomView<'_>,
    timeline: &Timeline,
    projection: &Projection,
    cell: Cell,
) {
    let (tip, share) = view.trail_tip();
    let width = (projection.scale * 0.075).clamp(1.0, 4.5);
    for (pass, step) in timeline.visits(cell, tip).take(MOST_PASSES).enumerate() {
        let curve = timeline.trail_curve(step, if share.is_some() { tip + 1 } else { tip });
        let drawn = share.filter(|_| step == tip).unwrap_or(1.0);
        let bend = (Vec2::from(curve[1]) - curve[0].into())
            .normalized()
            .dot((Vec2::from(curve[3]) - curve[0].into()).normalized());
        let pieces = if bend > 0.999 { 1 } else { (projection.scale / 5.0).clamp(3.0, 10.0) as usize };
        let points =
            (0..=pieces).map(|piece| projection.on_screen(point_on(&curve, drawn * piece as f32 / pieces as f32)));
        let is_repeat = pass > 0 && !timeline.is_homecoming(step);

        if drawn > 0.01 && curve[0].map(f32::to_bits) != curve[3].map(f32::to_bits) {
            shapes.push(Shape::line(points.collect(), Stroke::new(width, view.trail_colour(step, is_repeat))));
        }
    }
}

/// What a texture is too coarse for: the last stretch of the trail, home, and rings round the parts that are lost.
pub(super) fn overview(view: &RoomView<'_>, projection: &Projection) -> Shapes {
    let mut shapes = Shapes::default();
    paint_tail(&mut shapes, view, projection);
    let strays = view.reachable.iter().flat_map(|reachable| &reachable.strays).filter(|cell| cell.z == view.floor);
    for &cell in strays.take(MOST_STRAY_RINGS) {
        shapes.ring(projection.on_screen(view.lattice.centre(cell)), 5.0, Stroke::new(2.0, tint(view.palette.warning)));
    }
    shapes
}

fn paint_tail(shapes: &mut Shapes, view: &RoomView<'_>, projection: &Projection) {
    let Some(timeline) = view.timeline else { return };
    let place = |step| projection.on_screen(view.lattice.centre(timeline.at(step).cell));
    let first = view.step.saturating_sub(TAIL_STEPS);
    for step in (first..view.step).filter(|&step| view.overlays.trail && timeline.at(step).cell.z == view.floor) {
        let fade = 1.0 - (view.step - step) as f32 / TAIL_STEPS as f32;
        shapes.segment(
            [place(step), place(step + 1)],
            Stroke::new(1.5, view.trail_colour(step, false).gamma_multiply(fade)),
        );
    }
    if timeline.at(0).cell.z == view.floor {
        paint_home(shapes, view.palette, place(0), 24.0);
    }
}

pub fn paint_home(shapes: &mut Shapes, palette: &Palette, centre: Pos2, scale: f32) {
    let radius = (scale * 0.3).max(5.0);
    shapes.disc(centre, radius, tint(palette.home));
    let ink = tint(palette.on_accent);
    let at = |x: f32, y: f32| centre + vec2(x, y) * radius;
    shapes.push(Shape::convex_polygon(vec![at(0.0, -0.66), at(0.66, -0.02), at(-0.66, -0.02)], ink, Stroke::NONE));
    shapes.rect(Rect::from_min_max(at(-0.42, -0.1), at(0.42, 0.52)), ink);
    shapes.rect(Rect::from_min_max(at(-0.12, 0.14), at(0.12, 0.56)), tint(palette.home));
}

pub fn paint_reserved(shapes: &mut Shapes, palette: &Palette, centre: Pos2, scale: f32) {
    shapes.ring(centre, scale * 0.17, Stroke::new((scale * 0.06).clamp(1.0, 3.5), tint(palette.reserved)));
}

pub fn paint_out_of_reach(shapes: &mut Shapes, palette: &Palette, centre: Pos2, scale: f32) {
    for arm in [vec2(0.11, 0.11), vec2(0.11, -0.11)].map(|arm| arm * scale) {
        shapes.segment([centre - arm, centre + arm], Stroke::new((scale * 0.04).clamp(1.0, 2.5), tint(palette.muted)));
    }
}

pub fn paint_narrow(shapes: &mut Shapes, palette: &Palette, centre: Pos2, scale: f32) {
    let frame = Rect::from_center_size(centre, Vec2::splat(scale * 0.62));
    shapes.push(Shape::rect_stroke(frame, 2, Stroke::new(1.2, tint(palette.split)), egui::StrokeKind::Inside));
}

pub fn paint_split(shapes: &mut Shapes, palette: &Palette, centre: Pos2, scale: f32) {
    let corners = [Vec2::UP, Vec2::RIGHT, Vec2::DOWN, Vec2::LEFT].map(|out| centre + out * scale * 0.36);
    shapes.push(Shape::closed_line(corners.into(), Stroke::new((scale * 0.07).clamp(1.2, 4.0), tint(palette.split))));
}

/// One dot for each wasted visit, so that waste does not show by colour alone.
pub fn paint_repeats(shapes: &mut Shapes, palette: &Palette, centre: Pos2, scale: f32, repeats: u8) {
    for dot in 0..repeats {
        let at = centre + vec2(0.34 - 0.17 * f32::from(dot), -0.34) * scale * 0.92;
        shapes.disc(at, (scale * 0.06).max(1.2), tint(palette.text));
    }
}

/// Among cubes: small arrows where the floor above or below is open.
fn paint_stairs(shapes: &mut Shapes, view: &RoomView<'_>, centre: Pos2, scale: f32, cell: Cell) {
    for (dir, sign) in [(Dir::U, -1.0), (Dir::D, 1.0)] {
        let next = view.look(view.lattice.step(cell, dir));
        if next.kind == Kind::Floor {
            let colour =
                tint(view.palette.text).gamma_multiply(if next.visited >= 1.0 { 0.3 } else { 0.4 + 0.6 * next.sensed });
            let at = |x: f32, y: f32| centre + vec2(-0.32 + x, sign * (0.3 + y)) * scale;
            shapes.push(Shape::convex_polygon(
                vec![at(0.0, 0.1), at(sign * -0.11, -0.06), at(sign * 0.11, -0.06)],
                colour,
                Stroke::NONE,
            ));
        }
    }
}
