//! The adversary's face, and the robot's.

use std::f32::consts::PI;

use crate::app::prelude::*;

/// The adversary's colour.
pub const SKIN: Color32 = tint(crate::palette::DARK.reserved);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mood {
    Watching,
    Gloating,
    Beaten,
}

/// An imp, to fill a square.
pub fn paint(ui: &Ui, rect: Rect, mood: Mood) {
    let painter = ui.painter();
    let unit = rect.height() / 2.0;
    let at = |x: f32, y: f32| rect.center() + vec2(x, y + 0.1) * unit;
    let polygon = |corners: Vec<Pos2>, colour| _ = painter.add(Shape::convex_polygon(corners, colour, Stroke::NONE));
    let arc = |radii: Vec2, y: f32| {
        (0..=12_u8)
            .map(|step| Vec2::angled(f32::from(step) * PI / 12.0) * radii)
            .map(|off| at(off.x, y + off.y))
            .collect::<Vec<_>>()
    };
    let (skin, ink, horn) = (SKIN, tint(crate::palette::DARK.visor), tint(crate::palette::LIGHT.reserved));

    for side in [-1.0, 1.0] {
        polygon(vec![at(0.82 * side, -1.08), at(0.74 * side, -0.35), at(0.25 * side, -0.7)], horn);
    }
    painter.circle_filled(at(0.0, 0.0), 0.86 * unit, skin);
    // The inner end of each brow, and where the pupils look.
    let (brow, glance) = match mood {
        Mood::Watching => (-0.3, vec2(0.08, 0.0)),
        Mood::Gloating => (-0.2, vec2(0.0, 0.02)),
        Mood::Beaten => (-0.55, vec2(0.0, 0.06)),
    };
    for side in [-1.0, 1.0] {
        painter.circle_filled(at(0.34 * side, -0.12), 0.22 * unit, Color32::WHITE);
        painter.circle_filled(at(0.34 * side + glance.x, glance.y - 0.12), 0.11 * unit, ink);
        painter.line_segment([at(0.1 * side, brow), at(0.6 * side, -0.42)], Stroke::new(0.12 * unit, ink));
    }
    match mood {
        Mood::Watching => _ = painter.line(arc(vec2(0.28, 0.12), 0.36), Stroke::new(0.09 * unit, ink)),
        Mood::Beaten => _ = painter.line(arc(vec2(0.28, -0.16), 0.54), Stroke::new(0.09 * unit, ink)),
        Mood::Gloating => {
            polygon(arc(vec2(0.48, 0.42), 0.22), ink);
            for side in [-1.0, 1.0] {
                polygon(vec![at(0.12 * side, 0.22), at(0.36 * side, 0.22), at(0.24 * side, 0.44)], Color32::WHITE);
            }
        }
    }
}

/// The robot, to fill a square. It smiles more with each of up to three stars.
pub fn paint_robot(ui: &Ui, rect: Rect, stars: u8) {
    let (painter, unit, colours) = (ui.painter(), rect.height() / 2.0, &crate::palette::DARK);
    let at = |x: f32, y: f32| rect.center() + vec2(x, y + 0.1) * unit;
    let light = tint(colours.accent);
    painter.line_segment([at(0.0, -0.7), at(0.0, -1.0)], Stroke::new(0.08 * unit, tint(colours.muted)));
    painter.circle_filled(at(0.0, -1.0), 0.11 * unit, light);
    painter.circle(at(0.0, 0.0), 0.84 * unit, tint(colours.robot), Stroke::new(1.0, tint(colours.muted)));
    painter.rect_filled(Rect::from_min_max(at(-0.66, -0.44), at(0.66, 0.52)), 0.42 * unit, tint(colours.visor));
    for side in [-1.0, 1.0] {
        painter.circle_filled(at(0.28 * side, -0.13), 0.12 * unit, light);
    }
    let bend = [-0.08, 0.02, 0.12, 0.22][usize::from(stars.min(3))];
    let mouth =
        (-4..=4_i8).map(|step| f32::from(step) / 4.0).map(|along| at(0.3 * along, 0.24 + bend * (0.6 - along * along)));
    painter.line(mouth.collect(), Stroke::new(0.09 * unit, light));
}
