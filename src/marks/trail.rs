//! The shape of the trail. It runs in lanes, so that a corridor walked twice shows two lines.

use super::WalkSnapshot;
use crate::grid::{Cell, Dir, Point};
use crate::palette::{Palette, Rgb};

/// How far left of the middle the first, second and any later pass in one direction runs.
const LANES: [f32; 3] = [0.13, 0.27, 0.37];
/// Later passes through a cell would only cover earlier ones, and cost time in every frame.
const MOST_PASSES: usize = 8;
const TAIL_STEPS: usize = 160;

/// What decides the colour of a part of the trail.
#[derive(Clone, Copy)]
pub struct TrailTone {
    /// With a battery.
    trip: Option<usize>,
    pub is_repeat: bool,
}

impl TrailTone {
    pub fn colour(self, palette: &Palette) -> Rgb {
        let by_visit = if self.is_repeat { palette.repeat_trail } else { palette.trail };
        self.trip.map_or(by_visit, |trip| palette.of_trip(trip))
    }
}

/// The trail's way through the cell of one step.
pub struct TrailPiece {
    pub step: usize,
    /// A cubic Bézier curve. Where the walk starts, stops or changes floors, it ends in the middle of the cell.
    pub curve: [Point; 4],
    /// How much of the curve is drawn, from 0 to 1.
    pub drawn: f32,
    pub tone: TrailTone,
    /// A move to another floor that follows: its direction, how much of it is made, and its tone.
    pub climb: Option<(Dir, f32, TrailTone)>,
}

fn along(from: Point, unit: Point, length: f32) -> Point {
    [from[0] + unit[0] * length, from[1] + unit[1] * length]
}

impl TrailPiece {
    /// The ends of `count` lines that follow the drawn part, each with its parameter on the curve. One line is enough
    /// for a straight piece, and none for an empty one.
    pub fn points(&self, count: u8) -> impl Iterator<Item = (f32, Point)> {
        let [first, second, chord] = [1, 2, 3].map(|index| along(self.curve[index], self.curve[0], -1.0));
        let length = chord[0].hypot(chord[1]);
        let is_straight = [first, second].iter().all(|[x, y]| (x * chord[1] - y * chord[0]).abs() < 0.003 * length);
        let count = if is_straight { 1 } else { count };
        (0..if self.drawn > 0.01 && length > 0.01 { count + 1 } else { 0 }).map(move |index| {
            let t = self.drawn * f32::from(index) / f32::from(count);
            let s = 1.0 - t;
            let weights = [s * s * s, 3.0 * s * s * t, 3.0 * s * t * t, t * t * t];
            (t, self.curve.iter().zip(weights).fold([0.0; 2], |sum, (&point, weight)| along(sum, point, weight)))
        })
    }
}

impl WalkSnapshot<'_> {
    /// The last step whose cell the trail has entered, and how much of its piece is drawn.
    fn tip(self) -> (usize, f32) {
        match self.fraction {
            0.0 => (self.step, 1.0),
            t if t < 0.5 => (self.step, if self.step == 0 { 2.0 * t } else { 0.5 + t }),
            t => (self.step + 1, t - 0.5),
        }
    }

    /// For the move that leaves `step`, where it lies in the cell of the step `visit`.
    fn tone(self, step: usize, visit: usize) -> TrailTone {
        let timeline = self.timeline;
        let is_repeat = visit > 0 && timeline.at(visit).covered == timeline.at(visit - 1).covered;
        let trip = timeline.trips().map(|trips| trips.number(step));
        TrailTone { trip, is_repeat: is_repeat && !timeline.is_tour_end(visit) }
    }

    /// Where the move that leaves `step` crosses the side between its cells, and its direction there.
    fn crossing(self, step: usize) -> (Point, Point) {
        let timeline = self.timeline;
        let cell = timeline.at(step).cell;
        let dir = timeline.moves()[step];
        let earlier = timeline.visits(cell, step).filter(|&visit| visit < step && timeline.moves()[visit] == dir);
        let unit = timeline.lattice().unit(dir);
        let middle = along(timeline.lattice().centre(cell), unit, 0.5);
        (along(middle, [unit[1], -unit[0]], LANES[earlier.take(LANES.len() - 1).count()]), unit)
    }

    pub fn trail_piece(self, step: usize) -> TrailPiece {
        let (tip, share) = self.tip();
        let next_move = self.timeline.moves().get(step).filter(|_| step < self.step || self.fraction > 0.0);
        let centre = (self.timeline.lattice().centre(self.timeline.at(step).cell), [0.0; 2]);
        let (entry, inwards) = if step == 0 { centre } else { self.crossing(step - 1) };
        let (exit, outwards) = if next_move.is_some() { self.crossing(step) } else { centre };
        let turns_back = inwards[0] * outwards[0] + inwards[1] * outwards[1] < -0.9;
        let reach = if turns_back { 0.8 } else { 0.42 * (exit[0] - entry[0]).hypot(exit[1] - entry[1]) };
        let curve = [entry, along(entry, inwards, reach), along(exit, outwards, -reach), exit];
        let climb = next_move
            .filter(|dir| dir.is_vertical() && step <= self.step)
            .map(|&dir| (dir, if step < self.step { 1.0 } else { self.fraction }, self.tone(step, step + 1)));
        TrailPiece { step, curve, drawn: if step == tip { share } else { 1.0 }, tone: self.tone(step, step), climb }
    }

    pub fn trail_through(self, cell: Cell) -> impl Iterator<Item = TrailPiece> {
        self.timeline.visits(cell, self.tip().0).take(MOST_PASSES).map(move |step| self.trail_piece(step))
    }

    /// For cells too small for the whole trail: the last moves, each with its cells, tone and opacity.
    pub fn trail_tail(self) -> impl Iterator<Item = ([Cell; 2], TrailTone, f32)> {
        (self.step.saturating_sub(TAIL_STEPS)..self.step).map(move |step| {
            let cells = [step, step + 1].map(|step| self.timeline.at(step).cell);
            (cells, self.tone(step, step + 1), 1.0 - (self.step - step) as f32 / TAIL_STEPS as f32)
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::grid::Lattice;
    use crate::marks::tests::walk;
    use crate::testing::{plan, rectangle};

    #[test]
    fn a_corridor_walked_twice_shows_two_joined_lines() {
        let walk = WalkSnapshot { timeline: &walk(&rectangle(3, 1)), step: 4, fraction: 0.0 };
        let pieces = [0, 1, 2, 3, 4].map(|step| walk.trail_piece(step));
        let gap = |a: Point, b: Point| (a[0] - b[0]).hypot(a[1] - b[1]);
        assert!(pieces.windows(2).all(|pair| gap(pair[0].curve[3], pair[1].curve[0]) < 1e-6));
        assert!(pieces[1].points(4).all(|(_, [_, y])| y < 0.4) && pieces[3].points(4).all(|(_, [_, y])| y > 0.6));
        let shapes = pieces.map(|piece| (piece.points(4).count(), piece.tone.is_repeat));
        assert_eq!(shapes, [(5, false), (2, false), (5, false), (2, true), (5, false)]);
    }

    #[test]
    fn a_change_of_floors_is_a_climb_as_far_as_the_robot_has_come() {
        let timeline = &walk(&plan(Lattice::Cube, "S|.").room().unwrap());
        let piece = WalkSnapshot { timeline, step: 0, fraction: 0.25 }.trail_piece(0);
        assert!(matches!(piece.climb, Some((Dir::U, 0.25, _))) && piece.points(4).count() == 0);
    }
}
