//! Finds where a player lost steps against the better route, and marks each place as the replay passes it.

use rustc_hash::FxHashMap;

use super::companion::Companion;
use crate::app::prelude::*;
use crate::app::render::effects::{Badge, Effects, Figure, Marker};
use crate::app::sim::{PoseSet, Stage, Track};
use crate::explore::Timeline;

/// Nobody would study more marks than this.
const MOST_LOST_STEPS: usize = 400;

/// On the player's robot: its steps that the better route does without, in order. They add up to the difference,
/// unless they are too many to list.
#[derive(Component, Deref)]
pub struct LostSteps(Vec<usize>);

pub(super) fn plugin(app: &mut App) {
    app.add_systems(Update, find_lost_steps.in_set(FrameSet::Compare));
    app.add_systems(Update, mark_lost_steps.in_set(FrameSet::Follow).before(PoseSet));
}

fn find_lost_steps(
    companion: Single<&Track, With<Companion>>,
    stage: Stage,
    found: Query<(), With<LostSteps>>,
    mut commands: Commands,
) {
    // A puzzle marks the one step that lost it instead.
    let is_due = stage.robots.have_ended() && found.is_empty() && stage.puzzle().is_none();
    if let Some(robot) = stage.robots.steered_home().filter(|_| is_due) {
        commands.entity(robot.entity).insert(LostSteps(lost_steps(robot.timeline, &companion.timeline)));
    }
}

fn mark_lost_steps(
    player: Single<(&Track, &LostSteps)>,
    stage: Stage,
    preferences: Preferences,
    mut rims: Effects<Marker>,
    mut tallies: Effects<Badge>,
) {
    let (Track { timeline, .. }, lost) = *player;
    let passed = &lost[..lost.partition_point(|&step| step <= stage.step())];
    let (lattice, palette) = (timeline.lattice(), preferences.palette());
    let (ink, fill) = (tint(palette.on_accent), tint(palette.series[1]));
    let floor = timeline.at(stage.step()).cell.z;
    let cells = passed.iter().map(|&step| timeline.at(step).cell).filter(|cell| cell.z == floor);
    rims.set([Marker { figures: cells.map(|cell| Figure::rim(lattice, cell, 2.5)).collect(), floor, colour: fill }]);

    // Steps that were lost one after the other are counted on the first of their cells.
    let mut runs: Vec<(Cell, usize)> = Vec::new();
    for run in passed.chunk_by(|a, b| a + 1 == *b) {
        let cell = timeline.at(run[0]).cell;
        match runs.iter_mut().find(|(other, _)| *other == cell) {
            Some((_, count)) => *count += run.len(),
            None => runs.push((cell, run.len())),
        }
    }
    tallies.set(runs.into_iter().map(|(cell, count)| Badge {
        point: lattice.centre(cell),
        floor: cell.z,
        lift: 0.0,
        text: format!("+{count}"),
        size: 14.0,
        ink,
        fill,
    }));
}

/// Both tours visit every cell, so they differ in their repeats. For each repeat of the better tour, the player's
/// nearest repeat is not counted as lost.
fn lost_steps(own: &Timeline, better: &Timeline) -> Vec<usize> {
    let repeats = |timeline: &Timeline| -> Vec<(usize, Cell)> {
        let steps = (1..=timeline.steps()).filter(|&step| timeline.repeats(step) > timeline.repeats(step - 1));
        steps.map(|step| (step, timeline.at(step).cell)).collect()
    };
    let mut lost = repeats(own);
    let mut excuses = FxHashMap::<Cell, usize>::default();
    repeats(better).into_iter().for_each(|(_, cell)| *excuses.entry(cell).or_default() += 1);
    lost.retain(|(_, cell)| excuses.get_mut(cell).filter(|count| **count > 0).map(|count| *count -= 1).is_none());
    if lost.len() > MOST_LOST_STEPS {
        return Vec::new();
    }
    for cell in excuses.into_iter().flat_map(|(cell, count)| std::iter::repeat_n(cell, count)) {
        if let Some(nearest) = (0..lost.len()).min_by_key(|&index| own.lattice().distance(lost[index].1, cell)) {
            lost.remove(nearest);
        }
    }
    lost.into_iter().map(|(step, _)| step).collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::strategies::{DFS, ROVER};
    use crate::testing::random_room;

    #[test]
    fn the_lost_steps_add_up_to_the_difference() {
        for (lattice, seed) in Lattice::ALL.into_iter().zip(0..) {
            let room = random_room(lattice, 80, true, seed);
            let [own, better] =
                [&DFS, &ROVER].map(|entry| Timeline::record(&mut &room, &mut *entry.start(Hand::Left)).0);
            assert!(own.steps() > better.steps());
            assert_eq!(lost_steps(&own, &better).len(), own.steps() - better.steps());
        }
    }
}
