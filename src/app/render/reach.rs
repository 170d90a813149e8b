//! With a battery: the dock, and a fence round the known floor that the robot can still get to and home from.

use std::collections::BTreeMap;

use super::effects::{Badge, Effects, Figure, FitsCell, InPaneOf, Marker};
use super::settings::{Sight, ViewSettings};
use crate::app::prelude::*;
use crate::app::sim::Stage;
use crate::explore::{Timeline, Trips};
use crate::grid::Distances;

/// The fence is worked out anew at every step, so it is left out once the robot knows more cells than this.
const MOST_CELLS: u32 = 5_000;
const SHADE: f32 = 0.5;

pub(super) fn plugin(app: &mut App) {
    app.add_systems(Update, (mark_docks, fence_reach).in_set(FrameSet::Follow));
}

fn with_battery<'a>(stage: &'a Stage) -> impl Iterator<Item = (InPaneOf, &'a Timeline, &'a Trips)> {
    stage.robots.iter().filter_map(|robot| Some((InPaneOf(robot.entity), robot.timeline, robot.timeline.trips()?)))
}

fn mark_docks(stage: Stage, preferences: Preferences, mut signs: Effects<(Badge, InPaneOf, FitsCell)>) {
    let palette = preferences.palette();
    let sign = |(pane, timeline, _): (InPaneOf, &Timeline, _)| {
        let home = timeline.at(0).cell;
        let (ink, fill) = (tint(palette.on_accent), tint(palette.home));
        // At a corner of the cell, so that it does not cover the robot.
        let point = (Pos2::from(timeline.lattice().centre(home)) + vec2(0.36, -0.36)).into();
        let badge = Badge { point, floor: home.z, lift: 0.0, text: icon::LIGHTNING.into(), size: 14.0, ink, fill };
        (badge, pane, FitsCell(0.3))
    };
    signs.set(with_battery(&stage).map(sign));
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
    mut markers: Effects<(Marker, InPaneOf)>,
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
    // A view of the whole room already crosses out the cells that are truly out of reach.
    let has_crosses = view.sight != Sight::Whole || stage.robots.steered().is_some();
    let mut all = Vec::new();
    for (pane, timeline, trips) in with_battery(&stage) {
        let (lattice, step) = (timeline.lattice(), step_of(timeline));
        let known = timeline.at(step).covered + timeline.at(step).pending;
        let level = stage.robots.get(pane.0).and_then(|robot| stage.source_of(robot.room)?.level());
        let cells = level.filter(|_| timeline.has_map()).map_or(known, |level| level.facts.room.cells() as u32);
        if cells > MOST_CELLS || timeline.is_tour_end(step) {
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
                layers.into_iter().zip(colours).map(|(figures, colour)| (Marker { figures, floor, colour }, pane)),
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
        let fenced = |x, y, is_beyond| TooFar { cell: Cell::new(x, y), fence: vec![Dir::N], is_beyond };
        assert_eq!(too_far(3), [fenced(0, 1, false), fenced(2, 2, true)]);
    }
}
