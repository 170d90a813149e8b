//! The icons in cells and in the legend. `size` is the distance between the centres of neighbouring cells.

use super::graphic::{Ink, Item, Path, Segment, shifted, towards};
use super::outline::Side;
use crate::grid::{Dir, Lattice, Point};

pub const UP: Point = [0.0, -1.0];
pub const DOWN: Point = [0.0, 1.0];

/// Where an arrow for the floor above or below points.
pub fn facing_of(dir: Dir) -> Point {
    if dir == Dir::U { UP } else { DOWN }
}

/// Maps `[ahead, right]`, measured in cells from `centre`, onto the page.
fn frame(centre: Point, facing: Point, size: f32) -> impl Fn(Point) -> Point {
    move |[ahead, right]| shifted(shifted(centre, facing, ahead * size), [-facing[1], facing[0]], right * size)
}

/// The robot from above: wheels, a round body, and a visor with two eyes.
pub fn robot(centre: Point, facing: Point, size: f32) -> [Item; 5] {
    let at = frame(centre, facing, size);
    let mut wheels = Path::default();
    let mut eyes = Path::default();
    for side in [-1.0, 1.0] {
        wheels.add_line(at([-0.1, 0.31 * side]), at([0.06, 0.31 * side]));
        eyes.0.push(Segment::Circle(at([0.135, 0.098 * side]), 0.05 * size));
    }
    let mut visor = Path::default();
    visor.add_curve([[0.105, -0.125], [0.14, -0.05], [0.14, 0.05], [0.105, 0.125]].map(&at));
    let body = Path::circle(centre, 0.31 * size);
    [
        Item::Stroke(wheels, Ink::Visor, 0.14 * size),
        Item::Fill(body.clone(), Ink::Robot),
        Item::Stroke(body, Ink::Visor, 0.045 * size),
        Item::Stroke(visor, Ink::Visor, 0.2 * size),
        Item::Fill(eyes, Ink::Eye),
    ]
}

/// A house in a ring, which still shows when the robot stands on it.
pub fn home(centre: Point, size: f32) -> [Item; 3] {
    let left = [[-0.19, -0.05], [-0.19, -0.16], [0.0, -0.16], [0.0, -0.24]];
    let right = left.into_iter().rev().map(|[up, across]: Point| [up, -across]);
    let corners = left.into_iter().chain([[0.23, 0.0]]).chain(right).chain([[-0.05, 0.05], [-0.05, -0.05]]);
    let ring = Path::circle(centre, 0.425 * size);
    [
        Item::Fill(ring.clone(), Ink::Paper),
        Item::Stroke(ring, Ink::Home, 0.075 * size),
        Item::Fill(Path::polygon(corners.map(frame(centre, UP, size))), Ink::Home),
    ]
}

pub fn arrowhead(centre: Point, facing: Point, size: f32) -> [Point; 3] {
    [[0.12, 0.0], [-0.08, 0.1], [-0.08, -0.1]].map(frame(centre, facing, size))
}

/// Where the robot leaves a floor: a disc, and the arrowhead to draw on it.
pub fn floor_change(centre: Point, facing: Point, size: f32) -> (Segment, [Point; 3]) {
    (Segment::Circle(centre, 0.18 * size), arrowhead(centre, facing, size))
}

/// An arrowhead in a left corner of a cube that is open at the top or at the bottom.
pub fn stairs_arrow(centre: Point, facing: Point, size: f32) -> [Point; 3] {
    arrowhead(shifted(shifted(centre, [-0.31, 0.0], size), facing, 0.3 * size), facing, size)
}

pub fn waiting_ring(centre: Point, size: f32) -> Segment {
    Segment::Circle(centre, 0.11 * size)
}

/// A dot that counts one return to a cell, in the corner at the clockwise end of a side.
pub fn dot(lattice: Lattice, (cell, dir): Side, centre: Point, size: f32) -> Segment {
    let share = match lattice {
        Lattice::Square | Lattice::Hex | Lattice::Cube => 0.7,
        Lattice::Triangle => 0.6,
    };
    let outwards = towards(lattice.centre(cell), lattice.side(cell, dir)[1]);
    Segment::Circle(shifted(centre, outwards, share * size), 0.075 * size)
}

pub fn crosses(centres: impl IntoIterator<Item = Point>, scale: f32) -> Path {
    let mut path = Path::default();
    for centre in centres {
        for arm in [[0.12, 0.12], [0.12, -0.12]] {
            path.add_line(shifted(centre, arm, -scale), shifted(centre, arm, scale));
        }
    }
    path
}
