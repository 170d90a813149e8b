//! Swings that are drawn with a thinner line than the walls, at any angle.

use std::f32::consts::{FRAC_PI_2, PI, TAU};

use rustc_hash::FxHashSet;

use crate::formats::masks::{SIDES, around, components, thick, without};
use crate::grid::{Cell, Grid, bounding_box};

/// Lines are told from walls at each of these widths, in pixels. The widest comes first, since where two arcs meet
/// they look like a narrow wall.
const WALL_WIDTHS: [i32; 3] = [9, 5, 3];
const POINTS_ON_ARC: usize = 24;
const STRETCHES_OF_ARC: usize = 8;

/// Removes each swing from the `ink`, and gives its pixels.
pub fn take(ink: &mut Grid) -> Vec<Vec<Cell>> {
    let mut swings = Vec::new();
    for width in WALL_WIDTHS {
        let walls = thick(ink, width as usize);
        if walls.free_count() == 0 {
            continue;
        }
        let lines = without(ink, &walls);
        for stroke in components(&lines).filter(|stroke| is_swing(stroke, &walls, width) && is_curved(stroke, &lines)) {
            stroke.iter().for_each(|&pixel| ink.set(pixel, false));
            swings.push(stroke);
        }
    }
    swings
}

/// A curve has many steps in its outline, and walls that follow a grid have few.
fn is_curved(stroke: &[Cell], lines: &Grid) -> bool {
    let open_sides = |&pixel: &Cell| SIDES.map(|(dx, dy)| !lines.is_free(pixel.offset(dx, dy)));
    let outline = stroke.iter().map(open_sides).filter(|sides| sides.contains(&true));
    let is_corner = |[east, south, west, north]: &[bool; 4]| (*east || *west) && (*south || *north);
    outline.clone().filter(is_corner).count() * 7 >= outline.count()
}

fn is_swing(stroke: &[Cell], walls: &Grid, width: i32) -> bool {
    let Some([low, high]) = bounding_box(stroke.iter().copied()) else { return false };
    let [across, down] = [high.x - low.x, high.y - low.y];
    // A stroke has at most the ink of two arcs and two doors.
    if across.max(down) < 3 * width || across.min(down) < 2 * width || stroke.len() as i32 > 3 * (across + down) * width
    {
        return false;
    }
    let at_walls = stroke.iter().filter(|&&pixel| around(pixel).any(|next| walls.is_free(next)));
    if at_walls.take(32).any(|&hinge| is_sector(stroke, hinge)) {
        return true;
    }
    let pixels: FxHashSet<_> = stroke.iter().copied().collect();
    let holds_arc = |[low, high]: [Cell; 2]| {
        let [lower_left, upper_right] = [Cell::new(low.x, high.y), Cell::new(high.x, low.y)];
        let corners = [[low, high], [high, low], [lower_left, upper_right], [upper_right, lower_left]];
        corners.into_iter().any(|[hinge, far]| is_arc(hinge, far, &pixels, walls, width))
    };
    let halves = if across > down {
        [[low, Cell::new(low.x + across / 2, high.y)], [Cell::new(high.x - across / 2, low.y), high]]
    } else {
        [[low, Cell::new(high.x, low.y + down / 2)], [Cell::new(low.x, high.y - down / 2), high]]
    };
    holds_arc([low, high]) || halves.into_iter().all(holds_arc)
}

/// Whether the stroke is a door from `hinge` outwards, and an arc at its tip, at whatever angle.
fn is_sector(stroke: &[Cell], hinge: Cell) -> bool {
    let polar = |pixel: &Cell| {
        let [x, y] = [pixel.x - hinge.x, pixel.y - hinge.y].map(|along| along as f32);
        (x.hypot(y), y.atan2(x))
    };
    let radius = stroke.iter().map(|pixel| polar(pixel).0).fold(0.0, f32::max);
    let slack = 2.0 + radius / 12.0;
    let (arc, door): (Vec<_>, Vec<_>) = stroke.iter().map(polar).partition(|&(distance, _)| distance >= radius - slack);
    let gap = |distance: f32| (distance - radius * 0.7).abs();
    let on_door = door.iter().min_by(|one, other| gap(one.0).total_cmp(&gap(other.0)));
    let Some(&(_, towards)) = on_door else { return false };
    let turn = |angle: f32| (angle - towards + PI).rem_euclid(TAU) - PI;
    let sweep = arc.iter().map(|&(_, angle)| turn(angle).abs()).fold(0.0, f32::max);
    let stretch_of = |angle: f32| (turn(angle).abs() / sweep * STRETCHES_OF_ARC as f32) as usize;
    let is_unbroken = (0..STRETCHES_OF_ARC).all(|stretch| arc.iter().any(|&(_, angle)| stretch_of(angle) == stretch));
    (0.6..=1.9).contains(&sweep)
        && is_unbroken
        && door.iter().all(|&(distance, angle)| distance * turn(angle).abs() <= 2.0 * slack)
}

/// Whether a quarter circle round `hinge` spans the box up to `far`. Unlike a round corner, a door hangs on a wall.
fn is_arc(hinge: Cell, far: Cell, pixels: &FxHashSet<Cell>, walls: &Grid, width: i32) -> bool {
    let radii = [far.x - hinge.x, far.y - hinge.y];
    let [shorter, longer] = [radii[0].abs().min(radii[1].abs()), radii[0].abs().max(radii[1].abs())];
    let is_near = |at: Cell, reach: i32, holds: &dyn Fn(Cell) -> bool| {
        (-reach..=reach).any(|dy| (-reach..=reach).any(|dx| holds(at.offset(dx, dy))))
    };
    let is_drawn = |point: usize| {
        let (sin, cos) = (point as f32 / POINTS_ON_ARC as f32 * FRAC_PI_2).sin_cos();
        let at = hinge.offset((radii[0] as f32 * cos).round() as i32, (radii[1] as f32 * sin).round() as i32);
        is_near(at, 1 + longer / 16, &|pixel| pixels.contains(&pixel))
    };
    // Dense walls would also touch every point of the arc, so count the pixels off it.
    let is_stray = |pixel: &&Cell| {
        let [x, y] = [(pixel.x - hinge.x) as f32 / radii[0] as f32, (pixel.y - hinge.y) as f32 / radii[1] as f32];
        let slack = 0.1 + 1.5 / shorter as f32;
        x.max(y) <= 1.0 && x.min(y) > slack && (x.hypot(y) - 1.0).abs() > slack
    };
    // An arc across the corner of a room has a wall along both of its radii, and so no doorway.
    let is_walled = |end: Cell| {
        let middle = Cell::new(hinge.x.midpoint(end.x), hinge.y.midpoint(end.y));
        is_near(middle, 2, &|pixel| walls.is_free(pixel))
    };
    shorter >= 3 * width
        && !(is_walled(Cell::new(far.x, hinge.y)) && is_walled(Cell::new(hinge.x, far.y)))
        && pixels.iter().filter(is_stray).count() * 20 <= pixels.len()
        && longer * 2 <= shorter * 3
        && is_near(hinge, width + longer / 8, &|pixel| walls.is_free(pixel))
        && (0..=POINTS_ON_ARC).all(is_drawn)
}
