//! The robot as a character, seen from above.

use super::Shapes;
use crate::app::prelude::*;

/// The robot for a cell that is `size` points wide. Its angle is clockwise from east.
pub fn body(palette: &Palette, accent: Color32, centre: Pos2, size: f32, angle: f32) -> Shapes {
    let forward = Vec2::angled(angle) * size;
    let at = |ahead: f32, left: f32| centre + forward * ahead + forward.rot90() * left;
    let shell = tint(palette.robot);
    let dark = tint(palette.visor);
    let eye = accent.lerp_to_gamma(Color32::WHITE, if palette.is_dark { 0.2 } else { 0.55 });
    let pill = |shapes: &mut Shapes, ends: [Pos2; 2], radius: f32| {
        shapes.segment(ends, Stroke::new(2.0 * radius * size, dark));
        ends.into_iter().for_each(|end| shapes.disc(end, radius * size, dark));
    };
    let mut shapes = Shapes::default();
    for radius in [0.62, 0.53, 0.45] {
        shapes.disc(centre, size * radius, accent.gamma_multiply(0.11));
    }
    for side in [-0.33, 0.33] {
        pill(&mut shapes, [at(-0.16, side), at(0.1, side)], 0.09);
    }
    shapes.disc(centre, size * 0.34 + (size * 0.028).max(1.0), dark);
    shapes.disc(centre, size * 0.34, shell);
    pill(&mut shapes, [at(0.12, -0.12), at(0.12, 0.12)], 0.125);
    for side in [-0.105, 0.105] {
        shapes.disc(at(0.135, side), size * 0.058, eye);
    }
    shapes.disc(at(-0.17, 0.0), size * 0.06, accent);
    shapes
}

/// The robot looking at the user, in a box of its own.
pub fn show_logo(ui: &mut Ui, side: f32, size: f32) {
    let (_, rect) = ui.allocate_space(Vec2::splat(side));
    let accent = tint(ui.palette().accent);
    ui.painter().extend(body(ui.palette(), accent, rect.center(), size, std::f32::consts::FRAC_PI_2).0);
}
