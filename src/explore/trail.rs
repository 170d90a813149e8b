//! The shape of the trail. It runs in lanes, so that a corridor walked twice shows two lines.

use super::Timeline;
use crate::grid::Point;

/// A cubic Bézier curve in the drawing plane.
pub type Curve = [Point; 4];

/// How far left of the middle the first, second and any later pass in one direction runs.
const LANES: [f32; 3] = [0.13, 0.27, 0.37];

fn along(from: Point, unit: Point, length: f32) -> Point {
    [from[0] + unit[0] * length, from[1] + unit[1] * length]
}

/// The point at `t` between 0 and 1.
pub fn point_on(curve: &Curve, t: f32) -> Point {
    let s = 1.0 - t;
    let weights = [s * s * s, 3.0 * s * s * t, 3.0 * s * t * t, t * t * t];
    [0, 1].map(|axis| curve.iter().zip(weights).map(|(point, weight)| point[axis] * weight).sum())
}

impl Timeline {
    /// Where the move that leaves `step` crosses the side between its cells, and its direction there.
    fn crossing(&self, step: usize) -> (Point, Point) {
        let cell = self.at(step).cell;
        let dir = self.moves()[step];
        let earlier = self.visits(cell, step).filter(|&visit| visit < step && self.moves()[visit] == dir);
        let unit = self.lattice().unit(dir);
        let middle = along(self.lattice().centre(cell), unit, 0.5);
        (along(middle, [unit[1], -unit[0]], LANES[earlier.take(LANES.len() - 1).count()]), unit)
    }

    /// The trail's way through the cell of `step`, when moves are drawn up to step `until`. It starts and ends in
    /// the middle of a cell, and so does a change of floors.
    pub fn trail_curve(&self, step: usize, until: usize) -> Curve {
        let centre = (self.lattice().centre(self.at(step).cell), [0.0; 2]);
        let (entry, inwards) = if step == 0 { centre } else { self.crossing(step - 1) };
        let (exit, outwards) = if step >= until.min(self.steps()) { centre } else { self.crossing(step) };
        let turns_back = inwards[0] * outwards[0] + inwards[1] * outwards[1] < -0.9;
        let reach = if turns_back { 0.8 } else { 0.42 * (exit[0] - entry[0]).hypot(exit[1] - entry[1]) };
        [entry, along(entry, inwards, reach), along(exit, outwards, -reach), exit]
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::grid::Hand;
    use crate::testing::rectangle;

    #[test]
    fn a_corridor_walked_twice_shows_two_joined_lines() {
        let timeline = Timeline::record(&mut &rectangle(3, 1), &mut *crate::strategies::DFS.start(Hand::Left)).0;
        let curves: Vec<_> = (0..=4).map(|step| timeline.trail_curve(step, 4)).collect();
        assert!(
            curves.windows(2).all(|pair| (pair[0][3][0] - pair[1][0][0]).hypot(pair[0][3][1] - pair[1][0][1]) < 1e-6)
        );
        assert!(point_on(&curves[1], 0.5)[1] < 0.4 && point_on(&curves[3], 0.5)[1] > 0.6);
    }
}
