//! What the walk leaves on the floor: the trail, repeats, reserved cells, split cells, home and stairs.

use super::{CellLook, Kind, Projection, Scene};
use crate::app::prelude::*;
use crate::explore::{Timeline, point_on};

/// The most passes through one cell that are drawn.
const MOST_PASSES: usize = 8;
/// How much of the trail shows when cells are too small for all of it.
const TAIL_STEPS: usize = 160;

pub fn paint(painter: &Painter, scene: &Scene<'_>, projection: &Projection, looks: &[(Cell, CellLook)]) {
    let Some(timeline) = scene.timeline else { return };
    let palette = scene.palette;
    let scale = projection.scale;
    let centre = |cell| projection.on_screen(scene.lattice.centre(cell));
    let floors = || looks.iter().filter(|(_, look)| look.kind == Kind::Floor);
    if scene.overlays.trail {
        floors().for_each(|&(cell, _)| paint_trail_through(painter, scene, timeline, projection, cell));
    }
    for &(cell, look) in floors() {
        let log = timeline.log(cell);
        if scene.overlays.reserved && log.is_reserved(scene.step) {
            paint_reserved(painter, palette, centre(cell), scale);
        }
        if scene.overlays.narrow && scene.survey.is_some_and(|survey| survey.layers.is_narrow(cell)) {
            paint_narrow(painter, palette, centre(cell), scale);
        }
        if scene.overlays.splits && log.split.by(scene.step) {
            paint_split(painter, palette, centre(cell), scale);
        }
        if look.repeats > 0 && scale >= 12.0 && !scene.overlays.counts && !scene.overlays.layers {
            paint_repeats(painter, palette, centre(cell), scale, look.repeats);
        }
        if scene.lattice == Lattice::Cube && scale >= 16.0 {
            paint_stairs(painter, scene, centre(cell), scale, cell);
        }
    }
    if let Some((home, _)) = scene.home().filter(|(home, _)| home.z == scene.floor) {
        paint_home(painter, palette, centre(home), scale);
    }
    if let Some(target) = timeline.target(scene.step).filter(|target| target.z == scene.floor) {
        painter.circle_stroke(centre(target), scale * 0.38, Stroke::new((scale * 0.05).max(1.2), tint(palette.text)));
    }
}

fn paint_trail_through(painter: &Painter, scene: &Scene<'_>, timeline: &Timeline, projection: &Projection, cell: Cell) {
    let (tip, share) = scene.trail_tip();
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
        let colour = if is_repeat { scene.palette.repeat_trail } else { scene.palette.trail };
        if drawn > 0.01 && curve[0].map(f32::to_bits) != curve[3].map(f32::to_bits) {
            painter.line(points.collect(), Stroke::new(width, tint(colour)));
        }
    }
}

/// The last stretch of the trail and the home mark, for a room that is drawn as a texture.
pub fn paint_tail(painter: &Painter, scene: &Scene<'_>, projection: &Projection) {
    let Some(timeline) = scene.timeline else { return };
    let place = |step| projection.on_screen(scene.lattice.centre(timeline.at(step).cell));
    let first = scene.step.saturating_sub(TAIL_STEPS);
    for step in (first..scene.step).filter(|&step| scene.overlays.trail && timeline.at(step).cell.z == scene.floor) {
        let fade = 1.0 - (scene.step - step) as f32 / TAIL_STEPS as f32;
        painter.line_segment(
            [place(step), place(step + 1)],
            Stroke::new(1.5, tint(scene.palette.trail).gamma_multiply(fade)),
        );
    }
    if timeline.at(0).cell.z == scene.floor {
        paint_home(painter, scene.palette, place(0), 24.0);
    }
}

pub fn paint_home(painter: &Painter, palette: &Palette, centre: Pos2, scale: f32) {
    let radius = (scale * 0.3).max(5.0);
    painter.circle_filled(centre, radius, tint(palette.home));
    let ink = tint(palette.on_accent);
    let at = |x: f32, y: f32| centre + vec2(x, y) * radius;
    painter.add(Shape::convex_polygon(vec![at(0.0, -0.66), at(0.66, -0.02), at(-0.66, -0.02)], ink, Stroke::NONE));
    painter.rect_filled(Rect::from_min_max(at(-0.42, -0.1), at(0.42, 0.52)), 0, ink);
    painter.rect_filled(Rect::from_min_max(at(-0.12, 0.14), at(0.12, 0.56)), 0, tint(palette.home));
}

pub fn paint_reserved(painter: &Painter, palette: &Palette, centre: Pos2, scale: f32) {
    painter.circle_stroke(centre, scale * 0.17, Stroke::new((scale * 0.06).clamp(1.0, 3.5), tint(palette.reserved)));
}

pub fn paint_narrow(painter: &Painter, palette: &Palette, centre: Pos2, scale: f32) {
    let frame = Rect::from_center_size(centre, Vec2::splat(scale * 0.62));
    painter.rect_stroke(frame, 2, Stroke::new(1.2, tint(palette.split)), egui::StrokeKind::Inside);
}

pub fn paint_split(painter: &Painter, palette: &Palette, centre: Pos2, scale: f32) {
    let corners = [Vec2::UP, Vec2::RIGHT, Vec2::DOWN, Vec2::LEFT].map(|out| centre + out * scale * 0.36);
    painter.add(Shape::closed_line(corners.into(), Stroke::new((scale * 0.07).clamp(1.2, 4.0), tint(palette.split))));
}

/// One dot for each wasted visit, so that waste does not show by colour alone.
pub fn paint_repeats(painter: &Painter, palette: &Palette, centre: Pos2, scale: f32, repeats: u8) {
    for dot in 0..repeats {
        let at = centre + vec2(0.34 - 0.17 * f32::from(dot), -0.34) * scale * 0.92;
        painter.circle_filled(at, (scale * 0.06).max(1.2), tint(palette.text));
    }
}

/// Among cubes: small arrows where the floor above or below is open.
fn paint_stairs(painter: &Painter, scene: &Scene<'_>, centre: Pos2, scale: f32, cell: Cell) {
    for (dir, sign) in [(Dir::U, -1.0), (Dir::D, 1.0)] {
        let next = scene.look(Lattice::Cube.step(cell, dir));
        if next.kind == Kind::Floor {
            let colour = tint(scene.palette.text).gamma_multiply(if next.visited >= 1.0 {
                0.3
            } else {
                0.4 + 0.6 * next.sensed
            });
            let at = |x: f32, y: f32| centre + vec2(-0.32 + x, sign * (0.3 + y)) * scale;
            painter.add(Shape::convex_polygon(
                vec![at(0.0, 0.1), at(sign * -0.11, -0.06), at(sign * 0.11, -0.06)],
                colour,
                Stroke::NONE,
            ));
        }
    }
}
