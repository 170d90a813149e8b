//! Swings that are found from the door: a straight line that stands off a wall, with an arc from its tip back to that
//! wall. The arc may be dashed, and the wall as thin as the door.

use std::f32::consts::FRAC_PI_2;

use crate::formats::masks::SIDES;
use crate::grid::{Cell, Grid};

/// In pixels.
const SHORTEST: i32 = 16;
const THICKEST: i32 = 4;
const STRETCHES_OF_ARC: usize = 6;

/// A door as it is drawn, wide open.
#[derive(Clone, Copy)]
struct OpenDoor {
    hinge: Cell,
    /// From the hinge to the tip.
    outwards: (i32, i32),
    /// From the hinge across the doorway.
    across: (i32, i32),
    length: i32,
}

/// Removes each swing from the `ink`, and gives its pixels.
pub fn take(ink: &mut Grid) -> Vec<Vec<Cell>> {
    let mut swings = Vec::new();
    for tip in ink.all_cells() {
        if !ink.is_free(tip) {
            continue;
        }
        let ends_here = |&(dx, dy): &(i32, i32)| !ink.is_free(tip.offset(dx, dy)) && ink.is_free(tip.offset(-dx, -dy));
        let turns =
            SIDES.into_iter().filter(ends_here).flat_map(|(dx, dy)| [[(dx, dy), (dy, dx)], [(dx, dy), (-dy, -dx)]]);
        let mut doors = turns.filter_map(|[outwards, across]| OpenDoor::from_tip(ink, tip, outwards, across));
        if let Some(door) = doors.find(|door| door.has_swing(ink)) {
            let pixels = door.pixels(ink);
            pixels.iter().for_each(|&pixel| ink.set(pixel, false));
            swings.push(pixels);
        }
    }
    swings
}

impl OpenDoor {
    /// Follows the line to where a wall leaves it, on the side away from the doorway.
    fn from_tip(ink: &Grid, tip: Cell, outwards: (i32, i32), across: (i32, i32)) -> Option<Self> {
        let of_length =
            |length| Self { hinge: tip.offset(-outwards.0 * length, -outwards.1 * length), outwards, across, length };
        let has_wall_behind = |door: &Self| (1..=THICKEST + 1).all(|behind| ink.is_free(door.at(0, -behind)));
        let mut doors = (1..).map(of_length).take_while(|door| ink.is_free(door.hinge));
        doors.find(has_wall_behind).filter(|door| door.length >= SHORTEST)
    }

    fn at(self, out: i32, across: i32) -> Cell {
        let along = |outwards: i32, sideways: i32| outwards * out + sideways * across;
        self.hinge.offset(along(self.outwards.0, self.across.0), along(self.outwards.1, self.across.1))
    }

    /// How far an arc may stray from the door's length.
    fn slack(self) -> i32 {
        2 + self.length / 20
    }

    /// Whether there is ink all along the arc, and none beside it.
    fn has_swing(self, ink: &Grid) -> bool {
        let is_inked = |angle: f32, radius: i32| {
            let (sin, cos) = angle.sin_cos();
            ink.is_free(self.at((radius as f32 * cos).round() as i32, (radius as f32 * sin).round() as i32))
        };
        // Clear of the door and of the wall.
        let angles = |stretch: usize| {
            let steps = (self.length as usize / 4).max(4);
            let share = move |step: usize| (stretch * steps + step) as f32 / (STRETCHES_OF_ARC * steps) as f32;
            (0..steps).map(move |step| (0.12 + 0.76 * share(step)) * FRAC_PI_2)
        };
        let [inner, outer] = [self.length - self.slack(), self.length + self.slack()];
        let is_drawn = |stretch| angles(stretch).any(|angle| (inner..=outer).any(|radius| is_inked(angle, radius)));
        let is_clear =
            |angle| !(self.length / 2..inner).chain(outer + 1..outer + 4).any(|radius| is_inked(angle, radius));
        (0..STRETCHES_OF_ARC).all(is_drawn) && (0..STRETCHES_OF_ARC).flat_map(angles).all(is_clear)
    }

    /// The door, its arc, and a sill if there is one.
    fn pixels(self, ink: &Grid) -> Vec<Cell> {
        let reach = self.length + self.slack();
        let sector = (1..=reach).flat_map(|out| (-THICKEST..=reach).map(move |across| (out, across)));
        let sector = sector.filter(|&(out, across)| out * out + across * across <= reach * reach);
        let sill = (1..self.length - self.slack()).flat_map(|across| [(0, across), (-1, across)]);
        sector.chain(sill).map(|(out, across)| self.at(out, across)).filter(|&pixel| ink.is_free(pixel)).collect()
    }
}
