//! What the canvas, the sketch and the previews paint alike: blank cells, faint floor, the robot, lost cells.

use super::model::shapes;
use crate::app::prelude::*;
use crate::app::view::{Projection, mascot, tiles};
use crate::palette::{DARK, LIGHT};

/// The most cells that are marked one by one in a frame.
pub const MOST_MARKS: u64 = 6_000;

const fn vivid(palette: &Palette) -> Palette {
    Palette { sensed: palette.visited, fog: palette.visited, ..*palette }
}

const fn faint(palette: &Palette) -> Palette {
    let floor = if palette.is_dark { palette.wall } else { palette.outline };
    Palette { sensed: floor, wall_edge: palette.unseen_wall, ..*palette }
}

/// For floor that is to stand out, whether or not a robot has been there.
pub fn vivid_palette(ui: &Ui) -> &'static Palette {
    if ui.palette().is_dark { &const { vivid(&DARK) } } else { &const { vivid(&LIGHT) } }
}

/// For floor in the background.
pub fn faint_palette(ui: &Ui) -> &'static Palette {
    if ui.palette().is_dark { &const { faint(&DARK) } } else { &const { faint(&LIGHT) } }
}

/// The cells of a box that are in view, unless they are too small or too many to be marked one by one.
pub fn cells_in_view(
    lattice: Lattice,
    projection: &Projection,
    [low, high]: [Cell; 2],
) -> Option<impl Iterator<Item = Cell> + use<>> {
    let [min, max] = projection.visible(lattice);
    let span = [
        Cell { x: min.x.max(low.x), y: min.y.max(low.y), ..low },
        Cell { x: max.x.min(high.x), y: max.y.min(high.y), ..low },
    ];
    (projection.scale >= 5.0 && shapes::count_in(span) <= MOST_MARKS).then(|| shapes::block(span))
}

pub fn tile(lattice: Lattice, projection: &Projection, cell: Cell, inset: f32, colour: Color32) -> Shape {
    Shape::convex_polygon(tiles::outline(lattice, projection, cell, inset), colour, Stroke::NONE)
}

/// The blank cells of the canvas, and `fringe` rings beyond it that fade out to say that it goes on.
pub fn paint_blanks(
    painter: &Painter,
    palette: &Palette,
    projection: &Projection,
    (lattice, [low, high]): (Lattice, [Cell; 2]),
    fringe: i32,
) {
    let blank =
        if palette.is_dark { tint(palette.fog) } else { tint(palette.fog).lerp_to_gamma(tint(palette.backdrop), 0.3) };
    let faded = |share| tint(palette.backdrop).lerp_to_gamma(blank, share);
    let Some(cells) = cells_in_view(lattice, projection, [low.offset(-fringe, -fringe), high.offset(fringe, fringe)])
    else {
        painter.rect_filled(frame_of(lattice, projection, [low, high]), 0, faded(0.5));
        return;
    };
    painter.extend(cells.map(|cell| {
        let beyond = [low.x - cell.x, cell.x - high.x, low.y - cell.y, cell.y - high.y].into_iter().fold(0, i32::max);
        let fade = if beyond == 0 { 1.0 } else { 0.6 * (1.0 - (beyond - 1) as f32 / fringe as f32) };
        tile(lattice, projection, cell, (projection.scale * 0.03).clamp(0.5, 1.5), faded(fade))
    }));
}

pub fn frame_of(lattice: Lattice, projection: &Projection, [low, high]: [Cell; 2]) -> Rect {
    let [min, max] = lattice.extent(low, high).map(|corner| projection.on_screen(corner));
    Rect::from_min_max(min, max)
}

/// Marks a cell that the robot cannot reach, by colour and with a cross.
pub fn paint_lost(painter: &Painter, palette: &Palette, projection: &Projection, lattice: Lattice, cell: Cell) {
    let centre = projection.on_screen(lattice.centre(cell));
    let warning = tint(palette.warning);
    painter.add(tile(lattice, projection, cell, 0.6, tint(palette.backdrop).lerp_to_gamma(warning, 0.3)));
    for arm in [vec2(0.15, 0.15), vec2(0.15, -0.15)].map(|arm| arm * projection.scale) {
        painter.line_segment(
            [centre - arm, centre + arm],
            Stroke::new((projection.scale * 0.05).clamp(1.0, 3.0), warning),
        );
    }
}

pub fn paint_robot(
    painter: &Painter,
    palette: &Palette,
    projection: &Projection,
    lattice: Lattice,
    (cell, heading): (Cell, Dir),
) {
    let look =
        mascot::Look { angle: Vec2::from(lattice.unit(heading)).angle(), accent: tint(palette.accent), pulse: None };
    mascot::paint(painter, palette, projection.on_screen(lattice.centre(cell)), projection.scale.max(24.0), look);
}
