//! What a scenery consists of.

use super::paint::Paint;
use super::sculptor::Sculptor;
use super::things::Shape;
use crate::app::prelude::*;

/// Its functions each model one thing, with the origin on the floor, x to the right and z to the front.
pub struct Kit {
    pub palette: Palette,
    pub wall: &'static Border,
    /// For outer walls that stand behind the room and hide none of it.
    pub back_wall: &'static Border,
    /// The edge of the ground on which all of it stands.
    pub foundation: Paint,
    /// The border of an obstacle that is a pond, a bed or the like, given a number from 0 to 1 to choose by. Only a
    /// [`Shape::Box`] can do without.
    pub border_for: fn(Shape, f32) -> Option<&'static Border>,
    /// Fills a box of this width and depth, and is given only obstacles that have no border.
    pub furnish: fn(&mut Sculptor, Vec2),
    /// Whether a box that juts out of a wall is a piece of furniture too.
    pub furnishes_walls: bool,
    /// What lies or grows on a cell until the robot has been there.
    pub litter: fn(&mut Sculptor),
    /// A cell of wall that the user has built: while it can be taken away, and once the robot has sensed it.
    pub built_wall: [Paint; 2],
}

/// What runs along the edge of the floor: a wall, a hedge, or the rim of a pond.
pub struct Border {
    /// From the floor outwards: a distance of at most half a cell, a height, and the paint from there on.
    pub profile: &'static [(f32, f32, Paint)],
    /// How far its points stray, for what has grown rather than been built.
    pub unevenness: f32,
    /// The height and the paint of what it encloses.
    pub filling: (f32, Paint),
    /// For a stretch of one cell, whose number along the wall is given. The wall is behind the origin.
    pub adorn: fn(&mut Sculptor, i32),
    /// For each cell of the filling.
    pub plant: fn(&mut Sculptor),
}

impl Border {
    pub fn height(&self) -> f32 {
        self.profile.iter().map(|&(_, height, _)| height).fold(0.0, f32::max)
    }
}
