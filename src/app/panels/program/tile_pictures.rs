//! How each tile looks. Its colour says its kind, and so does its picture.

use crate::app::prelude::*;
use crate::palette::DARK;
use crate::scripts::tiles::{Finding, Group, Tile, TileTest, Way};

/// The side of a step's tile, which a finger can hit.
pub const SIDE: f32 = 40.0;
pub const ROUNDING: u8 = 9;
pub const INK: Color32 = tint(DARK.visor);

/// The same in both themes. An `End` takes that of its block.
pub fn colour_of(tile: Tile) -> Color32 {
    tint(match tile {
        Tile::Step(way) if Way::ARROWS.contains(&way) => DARK.accent,
        Tile::Step(_) => DARK.home,
        Tile::Call(_) => DARK.split,
        Tile::Repeat(_) | Tile::Until(_) | Tile::End => DARK.series[1],
        Tile::If(_) | Tile::Otherwise => DARK.reserved,
    })
}

pub fn width_of(tile: Tile) -> f32 {
    match tile {
        Tile::Step(_) | Tile::Call(_) | Tile::Otherwise => SIDE,
        Tile::Repeat(_) | Tile::Until(None) => 1.7 * SIDE,
        Tile::Until(Some(_)) | Tile::If(_) => 2.15 * SIDE,
        Tile::End => 0.45 * SIDE,
    }
}

pub const fn sign_of(group: Group) -> &'static str {
    [icon::STAR, icon::HEART][group as usize]
}

pub fn paint_sign(painter: &Painter, centre: Pos2, sign: &str, size: f32) {
    // The font has one weight, which is too thin for a tile.
    for shift in [vec2(-0.4, 0.0), vec2(0.4, 0.0), vec2(0.0, -0.4), vec2(0.0, 0.4)] {
        painter.text(centre + shift, Align2::CENTER_CENTER, sign, theme::regular(size), INK);
    }
}

/// A straight arrow by the compass. One that depends on how the robot faces begins at a dot, which is the robot.
pub fn paint_way(painter: &Painter, centre: Pos2, way: Way, size: f32) {
    let points: &[[f32; 2]] = match way {
        Way::West => &[[0.3, 0.0], [-0.08, 0.0]],
        Way::North => &[[0.0, 0.3], [0.0, -0.08]],
        Way::South => &[[0.0, -0.3], [0.0, 0.08]],
        Way::East => &[[-0.3, 0.0], [0.08, 0.0]],
        Way::Left => &[[0.16, 0.22], [0.16, -0.02], [0.13, -0.1], [0.05, -0.13], [-0.1, -0.13]],
        Way::Ahead => &[[0.0, 0.22], [0.0, -0.12]],
        Way::Right => &[[-0.16, 0.22], [-0.16, -0.02], [-0.13, -0.1], [-0.05, -0.13], [0.1, -0.13]],
        Way::Back => {
            &[[0.19, 0.2], [0.19, -0.14], [0.14, -0.24], [0.02, -0.28], [-0.1, -0.24], [-0.15, -0.14], [-0.15, 0.06]]
        }
    };
    let line: Vec<_> = points.iter().map(|&point| centre + Vec2::from(point) * size).collect();
    let [before, end] = [2, 1].map(|back| line[line.len() - back]);
    let along = (end - before).normalized() * size;
    let (length, half) = if Way::ARROWS.contains(&way) { (0.26, 0.23) } else { (0.22, 0.16) };
    let (foot, wing) = (end - along * 0.02, along.rot90() * half);
    painter.add(Shape::convex_polygon(vec![foot + along * length, foot - wing, foot + wing], INK, Stroke::NONE));
    if Way::TURNS.contains(&way) {
        painter.circle(line[0], 0.12 * size, Color32::WHITE, Stroke::new(0.05 * size, INK));
    }
    let from = if Way::TURNS.contains(&way) { line[0] - Vec2::Y * 0.12 * size } else { line[0] };
    let width = if Way::TURNS.contains(&way) { 0.1 } else { 0.16 } * size;
    painter.line([from].into_iter().chain(line.into_iter().skip(1)).collect(), Stroke::new(width, INK));
}

pub const fn sign_for(finding: Finding) -> &'static str {
    [icon::DOOR_OPEN, icon::WALL, icon::SPARKLE][finding as usize]
}

fn paint_test(painter: &Painter, chip: Rect, test: TileTest) {
    let [way, finding] = [0.28, 0.72].map(|share| chip.lerp_inside([share, 0.5]));
    paint_way(painter, way, test.way, 0.72 * SIDE);
    paint_sign(painter, finding, sign_for(test.finding), 19.0);
}

/// In a `rect` that is too narrow for a block's count or test, the block shows a small picture of it.
pub fn paint_tile(painter: &Painter, rect: Rect, tile: Tile, fill: Color32) {
    painter.rect_filled(rect, ROUNDING, fill);
    let sign = match tile {
        Tile::Step(way) => return paint_way(painter, rect.center(), way, rect.size().min_elem()),
        Tile::End => return,
        Tile::Call(group) => sign_of(group),
        Tile::Otherwise => icon::PROHIBIT,
        Tile::Repeat(_) | Tile::Until(_) => icon::REPEAT,
        Tile::If(_) => icon::QUESTION_MARK,
    };
    let is_whole = rect.width() + 1.0 >= width_of(tile);
    if !tile.opens_block() || !is_whole && sign != icon::REPEAT {
        return paint_sign(painter, rect.center(), sign, 24.0);
    }
    let (sign_at, chip) = if is_whole {
        (rect.left_center() + vec2(15.0, 0.0), rect.shrink(5.0).with_min_x(rect.left() + 29.0))
    } else {
        (rect.center() - Vec2::splat(6.0), Rect::from_min_max(rect.center() - Vec2::splat(1.0), rect.max).shrink(1.5))
    };
    paint_sign(painter, sign_at, sign, 19.0);
    painter.rect_filled(chip, 6, Color32::WHITE);
    let size = if is_whole { 19.0 } else { 15.0 };
    match tile {
        Tile::Repeat(times) => _ = painter.text(chip.center(), Align2::CENTER_CENTER, times, theme::bold(size), INK),
        Tile::Until(Some(test)) | Tile::If(test) if is_whole => paint_test(painter, chip, test),
        Tile::Until(Some(test)) => paint_sign(painter, chip.center(), sign_for(test.finding), size),
        _ => paint_sign(painter, chip.center(), icon::FLAG_CHECKERED, size),
    }
}
