//! Once a person is home, a better route walks beside theirs, and the steps that they lost are found.

use rustc_hash::FxHashMap;

use super::staging::spawn_robot;
use super::{Contest, Cue, Driver, InRoom, Lane, Playhead, Rating, Robots, Track};
use crate::app::prelude::*;
use crate::explore::{Stepper, Timeline};

/// The result has the stage to itself for this long.
const PAUSE_SECONDS: f64 = 2.6;
const REPLAY_SECONDS: usize = 12;
/// Nobody would study more marks than this.
const MOST_LOST_STEPS: usize = 400;

/// On the robot that walks the better route.
#[derive(Component)]
pub struct Companion;

/// On the player's robot: its steps that the better route does without, in order. They add up to the difference,
/// unless they are too many to list.
#[derive(Component, Deref)]
pub struct LostSteps(Vec<usize>);

/// On the player's robot: when its companion is to set off.
#[derive(Component)]
struct CompanionDue(f64);

pub(super) fn plugin(app: &mut App) {
    // A lesson goes on to its own answer instead. A robot must have sensed once before it is drawn.
    let replay = replay_better_route.run_if(not(in_state(Mode::Learn)));
    app.add_systems(Update, replay.after(FrameSet::Prepare).before(FrameSet::Stage));
    app.add_systems(Update, find_lost_steps.in_set(FrameSet::Compare));
}

fn replay_better_route(
    robots: Robots,
    players: Query<(&InRoom, Option<&Rating>, Option<&CompanionDue>)>,
    contests: Query<&Contest>,
    clock: Clock,
    mut playhead: ResMut<Playhead>,
    mut commands: Commands,
) {
    let Some(robot) = robots.steered_home().filter(|_| robots.count() == 1) else { return };
    let Ok((&InRoom(room), rating, due)) = players.get(robot.entity) else { return };
    let (driver, steps) = match (rating, contests.get(room)) {
        (Some(rating), _) => (rating.yardstick.clone(), rating.par.three),
        (None, Ok(contest)) => {
            let tour = &contest.outcome().offline;
            (Driver::solved(tour.moves().into(), true), tour.steps())
        }
        (None, Err(_)) => return,
    };
    if steps >= robot.timeline.steps() {
        return;
    }
    commands.stay_awake();
    match due {
        None => _ = commands.entity(robot.entity).insert(CompanionDue(clock.now() + PAUSE_SECONDS)),
        Some(&CompanionDue(at)) if clock.now() >= at => {
            let start = robot.timeline.at(0);
            let stepper = Stepper::new((robot.timeline.lattice(), start.cell, start.heading))
                .with_battery(robot.timeline.trips().map(|trips| trips.battery));
            spawn_robot(room, Lane(1), &driver, Hand::Left, stepper, &mut commands).insert(Companion);
            playhead.set_steps_per_second((robot.timeline.steps() / REPLAY_SECONDS).max(3));
            playhead.cue(Cue::WHOLE);
        }
        Some(_) => {}
    }
}

fn find_lost_steps(
    companion: Single<&Track, With<Companion>>,
    robots: Robots,
    found: Query<(), With<LostSteps>>,
    mut commands: Commands,
) {
    if let Some(robot) = robots.steered_home().filter(|_| robots.have_ended() && found.is_empty()) {
        commands.entity(robot.entity).insert(LostSteps(lost_steps(robot.timeline, &companion.timeline)));
    }
}

/// Both tours visit every cell, so they differ in their repeats. Each repeat of the better one excuses the nearest of
/// the other's.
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
