//! The robot as a character, seen from above.

use crate::app::prelude::*;

/// On a robot: how far it leans into a wall that the player has walked it into, in cells.
#[derive(Component)]
pub struct Bump(pub Vec2);

#[derive(Clone, Copy)]
pub struct Look {
    /// Clockwise from east.
    pub angle: f32,
    pub accent: Color32,
    /// From 0 to 1 as the sensor's pulse spreads.
    pub pulse: Option<f32>,
}

/// Paints the robot to suit a cell of `size` points.
pub fn paint(painter: &Painter, palette: &Palette, centre: Pos2, size: f32, look: Look) {
    let forward = Vec2::angled(look.angle) * size;
    let at = |ahead: f32, left: f32| centre + forward * ahead + forward.rot90() * left;
    let pill = |ends: [Pos2; 2], radius: f32, colour: Color32| {
        painter.line_segment(ends, Stroke::new(2.0 * radius * size, colour));
        ends.into_iter().for_each(|end| _ = painter.circle_filled(end, radius * size, colour));
    };
    if let Some(spread) = look.pulse {
        let radius = size * (0.4 + 0.85 * spread);
        let fade = 1.0 - spread;
        let ring = Stroke::new(size * 0.04, look.accent.gamma_multiply(0.8 * fade));
        painter.circle(centre, radius, look.accent.gamma_multiply(0.14 * fade), ring);
    }
    for radius in [0.62, 0.53, 0.45] {
        painter.circle_filled(centre, size * radius, look.accent.gamma_multiply(0.11));
    }
    let shell = tint(palette.robot);
    let dark = tint(palette.visor);
    for side in [-0.33, 0.33] {
        pill([at(-0.16, side), at(0.1, side)], 0.09, dark);
    }
    painter.circle(centre, size * 0.34, shell, Stroke::new((size * 0.028).max(1.0), dark));
    pill([at(0.12, -0.12), at(0.12, 0.12)], 0.125, dark);
    for side in [-0.105, 0.105] {
        painter.circle_filled(
            at(0.135, side),
            size * 0.058,
            look.accent.lerp_to_gamma(Color32::WHITE, if palette.is_dark { 0.2 } else { 0.55 }),
        );
    }
    painter.circle_filled(at(-0.17, 0.0), size * 0.06, look.accent);
}
