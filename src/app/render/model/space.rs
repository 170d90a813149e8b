//! The world of the models: a unit is a cell, x runs east, y up and z south.

use bevy::math::Vec3;

use crate::grid::Point;

/// The distance between floors. It is far more than a cube's side, so that one floor does not hide the next.
pub const FLOOR_SPACING: f32 = 2.6;

/// A point of the drawing plane, at a height in floors.
pub fn world_position([x, y]: Point, floor: f32) -> Vec3 {
    Vec3::new(x, floor * FLOOR_SPACING, y)
}
