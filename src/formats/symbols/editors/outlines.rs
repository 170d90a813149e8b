//! The areas that Tiled's objects cover, as polygons in the map's pixels.

use std::f32::consts::TAU;

use tiled::{Object, ObjectAlignment, ObjectShape};

use crate::grid::Point;

const ELLIPSE_CORNERS: u8 = 32;

/// What is thinner than `least` is made so thick, or else a wall could pass between the middles of the cells.
pub fn of(object: &Object<'_>, [shift_x, shift_y]: Point, least: Point) -> Vec<Vec<Point>> {
    let corners = |points: &[(f32, f32)]| points.iter().map(|&point| point.into()).collect::<Vec<Point>>();
    let band = |from: Point, to: Point| {
        let [dx, dy] = [to[0] - from[0], to[1] - from[1]];
        let [out_x, out_y] = [-dy * least[0], dx * least[1]].map(|part| part / 2.0 / dx.hypot(dy).max(f32::EPSILON));
        [(from, 1.0), (to, 1.0), (to, -1.0), (from, -1.0)].map(|([x, y], side)| [x + side * out_x, y + side * out_y])
    };
    let bands = |points: &[Point]| points.windows(2).map(|ends| band(ends[0], ends[1]).to_vec()).collect();
    let stretched = |size: Point, unit: Vec<Point>| {
        let anchor = anchor_of(object);
        let place =
            |at: Point, axis: usize| size[axis] * (0.5 - anchor[axis]) + at[axis] * size[axis].max(least[axis]) / 2.0;
        vec![unit.into_iter().map(|at| [place(at, 0), place(at, 1)]).collect()]
    };
    let mut polygons: Vec<Vec<Point>> = match &object.shape {
        // Older versions of Tiled have no points, but rectangles without a size.
        ObjectShape::Rect { width: 0.0, height: 0.0 } | ObjectShape::Point(..) | ObjectShape::Text { .. } => Vec::new(),
        &ObjectShape::Rect { width, height } | &ObjectShape::Capsule { width, height } => {
            stretched([width, height], vec![[-1.0, -1.0], [1.0, -1.0], [1.0, 1.0], [-1.0, 1.0]])
        }
        &ObjectShape::Ellipse { width, height } => {
            let angles = (0..ELLIPSE_CORNERS).map(|corner| TAU * f32::from(corner) / f32::from(ELLIPSE_CORNERS));
            stretched([width, height], angles.map(|angle| [angle.cos(), angle.sin()]).collect())
        }
        ObjectShape::Polygon { points } => {
            let ring: Vec<_> = corners(points).into_iter().cycle().take(points.len() + 1).collect();
            if is_sliver(&ring, least[0].min(least[1])) { bands(&ring) } else { vec![ring] }
        }
        ObjectShape::Polyline { points } => bands(&corners(points)),
    };
    // Rounding keeps a quarter turn exact, so that an edge through the middles of cells takes them all or none.
    let [sin, cos] = <[f32; 2]>::from(object.rotation.to_radians().sin_cos()).map(|part| (part * 1e5).round() / 1e5);
    for [x, y] in polygons.iter_mut().flatten() {
        (*x, *y) = (object.x + shift_x + *x * cos - *y * sin, object.y + shift_y + *x * sin + *y * cos);
    }
    polygons
}

/// Whether a closed line is several cells long, and on average less than half a cell broad.
fn is_sliver(ring: &[Point], cell: f32) -> bool {
    let edges = || ring.iter().zip(&ring[1..]);
    let twice_area: f32 = edges().map(|(from, to)| from[0] * to[1] - from[1] * to[0]).sum();
    let length: f32 = edges().map(|(from, to)| (to[0] - from[0]).hypot(to[1] - from[1])).sum();
    length > 4.0 * cell && twice_area.abs() < length * cell / 2.0
}

/// Where in its box an object has its position, as shares of its width and height.
fn anchor_of(object: &Object<'_>) -> Point {
    let Some(tile) = object.get_tile() else { return [0.0, 0.0] };
    match tile.get_tileset().object_alignment {
        ObjectAlignment::Unspecified if object.map().orientation == tiled::Orientation::Isometric => [0.5, 1.0],
        ObjectAlignment::TopLeft => [0.0, 0.0],
        ObjectAlignment::Top => [0.5, 0.0],
        ObjectAlignment::TopRight => [1.0, 0.0],
        ObjectAlignment::Left => [0.0, 0.5],
        ObjectAlignment::Center => [0.5, 0.5],
        ObjectAlignment::Right => [1.0, 0.5],
        ObjectAlignment::Unspecified | ObjectAlignment::BottomLeft => [0.0, 1.0],
        ObjectAlignment::Bottom => [0.5, 1.0],
        ObjectAlignment::BottomRight => [1.0, 1.0],
    }
}

/// By the even-odd rule. The left and the upper edge belong to the polygon, and the others do not.
pub fn contains(polygon: &[Point], [x, y]: Point) -> bool {
    let edges = polygon.iter().zip(polygon.iter().cycle().skip(1));
    let is_crossed =
        |([x0, y0], [x1, y1]): &(&Point, &Point)| (*y0 > y) != (*y1 > y) && x < x0 + (y - y0) / (y1 - y0) * (x1 - x0);
    edges.filter(is_crossed).count() % 2 == 1
}
