//! What a scenery consists of.

use super::paint::Paint;
use super::sculptor::Sculptor;
use super::things::Footprint;
use crate::app::prelude::*;

/// The parts of a scenery. Each function models one thing, with the origin on the floor, x right and z to the front.
pub struct Kit {
    pub palette: Palette,
    pub wall: &'static Border,
    /// For outer walls that stand behind the room and hide none of it.
    pub back_wall: &'static Border,
    /// The edge of the ground on which all of it stands.
    pub foundation: Paint,
    /// Given a random number from 0 to 1, the border that makes an obstacle a pond, a flower bed or the like. `None`
    /// makes it furniture, which only a [`Footprint::Box`] can be.
    pub border_for: fn(Footprint, f32) -> Option<&'static Border>,
    /// Models furniture of this width and depth.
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
    /// How far its points are moved at random, for hedges and rock.
    pub unevenness: f32,
    /// The height and the paint of what it encloses.
    pub filling: (f32, Paint),
    /// Decorates one cell's length of it, given that cell's number along the wall. The wall is behind the origin.
    pub adorn: fn(&mut Sculptor, i32),
    /// Decorates one cell of the filling.
    pub plant: fn(&mut Sculptor),
}

impl Border {
    pub fn height(&self) -> f32 {
        self.profile.iter().map(|&(_, height, _)| height).fold(0.0, f32::max)
    }
}
