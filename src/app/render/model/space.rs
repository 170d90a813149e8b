//! The world of the models: a unit is a cell, x runs east, y up and z south.

use bevy::math::Vec3;

use crate::grid::Point;

/// How far apart floors are drawn: so much more than a cube's side that one does not hide the next.
pub const STOREY: f32 = 2.6;

/// A point of the drawing plane, at a height in floors.
pub fn in_space([x, y]: Point, floor: f32) -> Vec3 {
    Vec3::new(x, floor * STOREY, y)
}
