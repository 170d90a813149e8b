//! With a battery: the dock, and a fence round the known floor that the robot can still get to and home from.

use std::collections::BTreeMap;

use super::effects::{Badge, Effects, Figure, FitsCell, InLane, Marker};
use super::{Sight, ViewSettings};
use crate::app::prelude::*;
use crate::app::sim::{Lane, Stage};
use crate::explore::{Timeline, Trips};
use crate::grid::Distances;

/// The fence is worked out anew at every step, so it is left out once the robot knows more cells than this.
const MOST_CELLS: u32 = 5_000;
const SHADE: f32 = 0.5;

pub(super) fn plugin(app: &mut App) {
    app.add_systems(Update, (mark_docks, fence_reach).in_set(FrameSet::Follow));
}

fn with_battery<'a>(stage: &'a Stage) -> impl Iterator<Item = (InLane, &'a Timeline, &'a Trips)> {
    let robots = stage.robots.iter().enumerate();
    robots.filter_map(|(lane, robot)| Some((InLane(Lane(lane)), robot.timeline, robot.timeline.trips()?)))
}

fn mark_docks(stage: Stage, preferences: Preferences, mut signs: Effects<(Badge, InLane, FitsCell)>) {
    let palette = preferences.palette();
    let sign = |(lane, timeline, _): (InLane, &Timeline, _)| {
        let home = timeline.at(0).cell;
        let (ink, fill) = (tint(palette.on_accent), tint(palette.home));
        // At a corner, where the robot does not stand.
        let point = (Pos2::from(timeline.lattice().centre(home)) + vec2(0.36, -0.36)).into();
        (
            Badge { point, floor: home.z, lift: 0.0, text: icon::LIGHTNING.into(), size: 14.0, ink, fill },
            lane,
            FitsCell(0.3),
        )
    };
    signs.set(with_battery(&stage).map(sign).collect());
}

/// A known cell that the charge does not last for.
#[derive(Debug, PartialEq)]
struct TooFar {
    cell: Cell,
    /// Its sides that face floor in reach.
    fence: Vec<Dir>,
    /// Whether no full battery would last either, by any way that is known.
    is_beyond: bool,
}

fn too_far(timeline: &Timeline, trips: &Trips, step: usize) -> Vec<TooFar> {
    let lattice = timeline.lattice();
    let is_known = |cell, _| timeline.log(cell).is_free && timeline.log(cell).sensed.by(step);
    let (from_home, floor) = Distances::flood(lattice, timeline.at(0).cell, is_known);
    let is_affordable = |cell, steps| from_home.get(cell).is_some_and(|back| steps + back <= trips.charge(step));
    let (in_reach, _) = Distances::flood(lattice, timeline.at(step).cell, is_affordable);
    let describe = |cell| {
        let sides = lattice.neighbours(cell).filter(|&(dir, next)| !dir.is_vertical() && in_reach.get(next).is_some());
        let is_beyond = from_home.get(cell).is_some_and(|distance| !trips.battery.reaches(distance));
        TooFar { cell, fence: sides.map(|(dir, _)| dir).collect(), is_beyond }
    };
    floor.into_iter().filter(|&cell| in_reach.get(cell).is_none()).map(describe).collect()
}

fn cross(lattice: Lattice, cell: Cell) -> [Figure; 2] {
    let centre = Pos2::from(lattice.centre(cell));
    [vec2(0.11, 0.11), vec2(0.11, -0.11)].map(|arm| Figure::Line([centre - arm, centre + arm].map(Into::into), 2.0))
}

fn fence_reach(
    stage: Stage,
    view: Res<ViewSettings>,
    preferences: Preferences,
    mut markers: Effects<(Marker, InLane)>,
    mut shown: Local<(Vec<(Entity, usize)>, bool)>,
) {
    let palette = preferences.palette();
    let step_of = |timeline: &Timeline| stage.step().min(timeline.steps());
    let steps = stage.robots.iter().map(|robot| (robot.entity, step_of(robot.timeline))).collect();
    let wanted = (steps, palette.is_dark);
    if *shown == wanted && !view.is_changed() {
        return;
    }
    *shown = wanted;
    // The whole room has crosses of its own, which are certain.
    let has_crosses = view.sight != Sight::Whole || stage.robots.steered().is_some();
    let mut all = Vec::new();
    for (lane, timeline, trips) in with_battery(&stage) {
        let (lattice, step) = (timeline.lattice(), step_of(timeline));
        let known = timeline.at(step).covered + timeline.at(step).pending;
        let cells =
            if timeline.has_map() { stage.facts().map_or(known, |facts| facts.room.cells() as u32) } else { known };
        if cells > MOST_CELLS || timeline.is_homecoming(step) {
            continue;
        }
        let mut floors = BTreeMap::<_, [Vec<_>; 3]>::new();
        for TooFar { cell, fence: sides, is_beyond } in too_far(timeline, trips, step) {
            let [shade, fence, crosses] = floors.entry(cell.z).or_default();
            shade.push(Figure::tile(lattice, cell));
            crosses.extend(cross(lattice, cell).into_iter().filter(|_| is_beyond && has_crosses));
            fence.extend(sides.into_iter().map(|dir| Figure::Line(lattice.side(cell, dir), 3.0)));
        }
        let colours = [tint(palette.backdrop).gamma_multiply(SHADE), tint(palette.warning), tint(palette.text)];
        for (floor, layers) in floors {
            all.extend(
                layers.into_iter().zip(colours).map(|(figures, colour)| (Marker { figures, floor, colour }, lane)),
            );
        }
    }
    markers.set(all);
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::strategies::DFS;
    use crate::testing::room;

    #[test]
    fn the_fence_closes_in_as_the_charge_runs_down() {
        let room = room(">../.#./...").with_battery(6).unwrap();
        let (timeline, _) = Timeline::record(&mut &room, &mut *DFS.start(Hand::Left));
        let too_far = |step| too_far(&timeline, timeline.trips().unwrap(), step);
        assert_eq!(too_far(2), []);
        assert_eq!(
            too_far(3),
            [(Cell::new(0, 1), false), (Cell::new(2, 2), true)].map(|(cell, is_beyond)| TooFar {
                cell,
                fence: vec![Dir::N],
                is_beyond
            })
        );
    }
}
