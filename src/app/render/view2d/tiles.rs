//! Floor and walls as shapes.

use super::camera::UNDECIDED_SCALE;
use super::{Projection, Shapes};
use crate::app::prelude::*;
use crate::app::render::draw_settings::{FRINGE, PaneContent};
use crate::app::render::room_view::{CellLook, RoomView, ShownKind};
use crate::app::render::settings::Sight;
use crate::palette::{DARK, LIGHT};

/// How far a wall reaches beyond the floor, in cells.
const WALL: f32 = 0.13;

/// A cell's outline, shrunk towards its centre by `inset` points.
fn outline(lattice: Lattice, projection: &Projection, cell: Cell, inset: f32) -> Vec<Pos2> {
    let centre = projection.on_screen(lattice.centre(cell));
    let share = 1.0 - 2.0 * inset / projection.scale;
    lattice.corners(cell).map(|corner| centre + (projection.on_screen(corner) - centre) * share).collect()
}

pub(super) fn tile(view: &RoomView<'_>, projection: &Projection, cell: Cell, inset: f32, colour: Color32) -> Shape {
    Shape::convex_polygon(outline(view.lattice, projection, cell, inset), colour, Stroke::NONE)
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

/// Three layers, from the bottom up: blocked and undecided cells, walls, and floor.
pub(super) fn walls_and_floor(view: &RoomView<'_>, projection: &Projection, looks: &[(Cell, CellLook)]) -> [Shapes; 3] {
    let palette = view.palette;
    let scale = projection.scale;
    let backdrop = tint(palette.backdrop);

    let gap = if scale < 9.0 { 0.0 } else { (scale * 0.018).clamp(0.5, 1.2) };
    let thickness = (scale * WALL).clamp(1.2, 7.0);
    let [mut ground, mut dim_walls, mut lit_walls, mut floor] = [const { Vec::new() }; 4];
    for &(cell, look) in looks {
        match look.kind {
            ShownKind::Floor => {
                let colour = view.floor_colour(cell, look);
                let mut has_wall = false;
                for &dir in view.lattice.horizontal_dirs(cell) {
                    let next = view.look(view.lattice.step(cell, dir));
                    if next.kind == ShownKind::Blocked {
                        has_wall = true;
                        let lit = next.sensed.min(look.sensed);
                        let unlit = if view.sight == Sight::Whole { tint(palette.unseen_wall) } else { backdrop };
                        let ends = view.lattice.side(cell, dir).map(|end| projection.on_screen(end));
                        let walls = if lit >= 1.0 { &mut lit_walls } else { &mut dim_walls };
                        walls.push(wall(ends, thickness, unlit.lerp_to_gamma(tint(palette.wall_edge), lit)));
                    }
                }
                // The joint between tiles, which also hides the walls' inner halves.
                if has_wall || gap > 0.0 {
                    let joint = if palette.is_dark {
                        colour.lerp_to_gamma(backdrop, 0.55)
                    } else {
                        // On a projector, only the joints tell white floor from the backdrop.
                        colour.lerp_to_gamma(tint(palette.wall_edge), 0.24)
                    };
                    floor.push(tile(view, projection, cell, -0.3, joint));
                }
                floor.push(tile(view, projection, cell, if gap > 0.0 { gap } else { -0.3 }, colour));
            }
            ShownKind::Blocked if view.is_built_wall(cell) => {
                // Drawn as a tile, to show that it can be clicked. Its hatching lights up once it is sensed and so
                // fixed.
                ground.push(tile(view, projection, cell, gap, view.built_wall_colour(look)));
                let colour = tint(palette.unseen_wall).lerp_to_gamma(tint(palette.wall_edge), 0.6 * look.sensed);
                ground.extend(hatching(projection.on_screen(view.lattice.centre(cell)), scale, colour));
            }
            ShownKind::Blocked if !view.shows_all() => {
                let colour = backdrop.lerp_to_gamma(tint(palette.unseen_wall), 0.3 + 0.5 * look.sensed);
                ground.extend(hatching(projection.on_screen(view.lattice.centre(cell)), scale, colour));
            }
            ShownKind::Unknown
                if view.adversary.is_some() && view.sight != Sight::Visited && scale >= UNDECIDED_SCALE =>
            {
                // Next to what is decided, a question mark stands in place of the dot.
                if !view.is_undecided(cell, look) {
                    let dot = Rect::from_center_size(projection.on_screen(view.lattice.centre(cell)), Vec2::splat(2.0));
                    ground.push(Shape::rect_filled(dot, 0, tint(palette.unseen_wall)));
                }
            }
            ShownKind::Blocked | ShownKind::Unknown => {}
        }
    }
    dim_walls.extend(lit_walls);
    [ground, dim_walls, floor].map(Shapes)
}

/// Diagonal lines on a cell that is known to be blocked, so that it is not mistaken for floor.
pub fn hatching(centre: Pos2, scale: f32, colour: Color32) -> [Shape; 3] {
    [(-0.19, 0.17), (0.0, 0.3), (0.19, 0.17)].map(|(aside, reach)| {
        let ends = [-reach, reach].map(|along| centre + vec2(aside + along, aside - along) * scale);
        Shape::line_segment(ends, Stroke::new((scale * 0.03).clamp(1.0, 2.0), colour))
    })
}

/// The colour of a blank cell of a canvas. Beyond an endless one they fade out, to say that it goes on.
pub(super) fn blank_colour(view: &RoomView<'_>, cell: Cell) -> Option<Color32> {
    let PaneContent::Canvas { area: [low, high], is_endless } = view.content else { return None };
    let beyond = [low.x - cell.x, cell.x - high.x, low.y - cell.y, cell.y - high.y].into_iter().fold(0, i32::max);
    let strength = match beyond {
        0 => 1.0,
        1..=FRINGE if is_endless => 0.6 * (1.0 - (beyond - 1) as f32 / FRINGE as f32),
        _ => return None,
    };
    // The editor's palette uses the colour of visited floor as fog, so take the theme's.
    let (fog, share) = if view.palette.is_dark { (DARK.fog, 1.0) } else { (LIGHT.fog, 0.7) };
    Some(tint(view.palette.backdrop).lerp_to_gamma(tint(fog), share * strength))
}

pub(super) fn blanks(view: &RoomView<'_>, projection: &Projection, looks: &[(Cell, CellLook)]) -> Shapes {
    let gap = (projection.scale * 0.03).clamp(0.5, 1.5);
    let cells = looks.iter().filter(|(_, look)| look.kind != ShownKind::Floor);
    Shapes(cells.filter_map(|&(cell, _)| Some(tile(view, projection, cell, gap, blank_colour(view, cell)?))).collect())
}
