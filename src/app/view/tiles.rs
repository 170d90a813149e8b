//! Floor and walls as shapes.

use super::{CellLook, Kind, Projection, Scene, Sight};
use crate::app::prelude::*;

/// How far a wall reaches beyond the floor, in cells.
const WALL: f32 = 0.13;

/// A cell's outline, drawn in towards its centre by `inset` points.
pub fn outline(lattice: Lattice, projection: &Projection, cell: Cell, inset: f32) -> Vec<Pos2> {
    let centre = projection.on_screen(lattice.centre(cell));
    let share = 1.0 - 2.0 * inset / projection.scale;
    lattice.corners(cell).map(|corner| centre + (projection.on_screen(corner) - centre) * share).collect()
}

fn tile(scene: &Scene<'_>, projection: &Projection, cell: Cell, inset: f32, colour: Color32) -> Shape {
    Shape::convex_polygon(outline(scene.lattice, projection, cell, inset), colour, Stroke::NONE)
}

/// A bar with rounded ends along a side. The floor covers its inner half.
fn wall(ends: [Pos2; 2], thickness: f32, colour: Color32) -> Shape {
    let along = (ends[1] - ends[0]).normalized() * thickness;
    let cap = |end: Pos2, out: Vec2| {
        [(0.0, 1.0), (0.5, 0.866), (0.866, 0.5), (1.0, 0.0), (0.866, -0.5), (0.5, -0.866), (0.0, -1.0)]
            .map(|(forward, left)| end + out * forward + out.rot90() * left)
    };
    Shape::convex_polygon([cap(ends[1], along), cap(ends[0], -along)].concat(), colour, Stroke::NONE)
}

pub fn paint(painter: &Painter, scene: &Scene<'_>, projection: &Projection, looks: &[(Cell, CellLook)]) {
    let palette = scene.palette;
    let scale = projection.scale;
    let backdrop = tint(palette.backdrop);
    let shows_all = scene.sight == Sight::Whole && scene.grid.is_some();
    let gap = if scale < 9.0 { 0.0 } else { (scale * 0.018).clamp(0.5, 1.2) };
    let thickness = (scale * WALL).clamp(1.2, 7.0);
    let [mut ground, mut dim_walls, mut lit_walls, mut floor] = [const { Vec::new() }; 4];
    for &(cell, look) in looks {
        match look.kind {
            Kind::Floor => {
                let colour = scene.floor_colour(cell, look);
                let mut has_wall = false;
                for &dir in scene.lattice.level_dirs(cell) {
                    let next = scene.look(scene.lattice.step(cell, dir));
                    if next.kind == Kind::Blocked {
                        has_wall = true;
                        let lit = next.sensed.min(look.sensed);
                        let unlit = if scene.sight == Sight::Whole { tint(palette.unseen_wall) } else { backdrop };
                        let ends = scene.lattice.side(cell, dir).map(|end| projection.on_screen(end));
                        let walls = if lit >= 1.0 { &mut lit_walls } else { &mut dim_walls };
                        walls.push(wall(ends, thickness, unlit.lerp_to_gamma(tint(palette.wall_edge), lit)));
                    }
                }
                // The joint between tiles, which also hides the walls' inner halves.
                if has_wall || gap > 0.0 {
                    let joint = if palette.is_dark {
                        colour.lerp_to_gamma(backdrop, 0.55)
                    } else {
                        colour.lerp_to_gamma(tint(palette.wall_edge), 0.12)
                    };
                    floor.push(tile(scene, projection, cell, -0.3, joint));
                }
                floor.push(tile(scene, projection, cell, if gap > 0.0 { gap } else { -0.3 }, colour));
            }
            Kind::Blocked if !shows_all => {
                let colour = backdrop.lerp_to_gamma(tint(palette.unseen_wall), 0.3 + 0.5 * look.sensed);
                ground.extend(hatching(projection.on_screen(scene.lattice.centre(cell)), scale, colour));
            }
            Kind::Unknown if scene.contest.is_some() && scene.sight != Sight::Visited && scale >= 14.0 => {
                paint_undecided(painter, scene, projection, cell);
            }
            Kind::Blocked | Kind::Unknown => {}
        }
    }
    painter.extend([ground, dim_walls, lit_walls, floor].into_iter().flatten());
}

/// The mark of a cell that is known to be blocked, which no one takes for floor.
pub fn hatching(centre: Pos2, scale: f32, colour: Color32) -> [Shape; 3] {
    [(-0.19, 0.17), (0.0, 0.3), (0.19, 0.17)].map(|(aside, reach)| {
        let ends = [-reach, reach].map(|along| centre + vec2(aside + along, aside - along) * scale);
        Shape::line_segment(ends, Stroke::new((scale * 0.03).clamp(1.0, 2.0), colour))
    })
}

/// A question mark next to what is decided, and a dot further off.
fn paint_undecided(painter: &Painter, scene: &Scene<'_>, projection: &Projection, cell: Cell) {
    let centre = projection.on_screen(scene.lattice.centre(cell));
    if scene.lattice.neighbours(cell).any(|(_, next)| scene.look(next).kind == Kind::Floor) {
        let font = theme::bold(super::overlays::font_size(projection.scale * 0.45));
        painter.text(centre, Align2::CENTER_CENTER, "?", font, tint(scene.palette.reserved));
    } else {
        painter.rect_filled(Rect::from_center_size(centre, Vec2::splat(2.0)), 0, tint(scene.palette.unseen_wall));
    }
}
