//! One tick is one step of every robot: sense, decide, move. A frame runs as many as it has time for.

use bevy::ecs::schedule::{LogLevel, ScheduleBuildSettings, ScheduleLabel, SingleThreadedExecutor};
use bevy::time::Time;
use web_time::{Duration, Instant};

use super::cells::CellSensor;
use super::player::{Player, StepsAllowed};
use super::robots::{ActiveStrategy, Walk};
use super::{Arrangement, InRoom, Playhead, RoomSource, Track, adversary};
use crate::app::prelude::*;
use crate::explore::Phase;

/// The share of a frame that ticks may take, and the least and most that this comes to. A new room gets the most, so
/// that a small one is walked in its first frame.
const SHARE_OF_FRAME: f32 = 0.4;
const LEAST_BUDGET: Duration = Duration::from_millis(5);
const MOST_BUDGET: Duration = Duration::from_millis(25);
/// Reading the clock costs about as much as a tick.
const TICKS_PER_CLOCK_READING: usize = 16;

#[derive(ScheduleLabel, Clone, Debug, PartialEq, Eq, Hash)]
struct Tick;

/// The most steps that the robots may have made. In a build area they must not sense what the user has yet to see.
#[derive(Resource, Default)]
struct StepLimit(usize);

/// How much a robot needs more ticks in this frame, from least to most.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Workload {
    /// They wait for a person or for the playhead.
    None,
    /// An outside program may be thinking.
    Deciding,
    Walking,
    /// A player's moves are never left half made: the next key must find the robot where they lead.
    Urgent,
}

pub(super) fn plugin(app: &mut App) {
    let mut tick = Schedule::new(Tick);
    // Handing these tiny systems to a thread pool costs far more than running them.
    tick.set_executor(SingleThreadedExecutor::new());
    tick.set_build_settings(ScheduleBuildSettings { ambiguity_detection: LogLevel::Error, ..Default::default() });
    tick.add_systems((adversary::build_around_robot, sense_neighbours, decide_moves, move_robots).chain());
    app.add_schedule(tick).init_resource::<StepLimit>();
    app.add_systems(Update, (plan_ticks.pipe(run_ticks), stop_strategies).chain().in_set(FrameSet::Simulate));
}

fn sense_neighbours(mut robots: Query<(&InRoom, &mut Walk, &mut Track)>, sensor: CellSensor) {
    for (room, mut walk, mut track) in &mut robots {
        let lattice = walk.robot().lattice();
        walk.sense(|cell| sensor.read(room.0, lattice, cell), &mut *track);
    }
}

fn is_held(walk: &Walk, allowed: Option<&StepsAllowed>) -> bool {
    allowed.is_some_and(|allowed| walk.robot().steps() >= allowed.0)
}

fn decide_moves(
    mut robots: Query<(&mut Walk, &mut Track, AnyOf<(&mut ActiveStrategy, &mut Player)>, Option<&StepsAllowed>)>,
    limit: Res<StepLimit>,
) {
    for (mut walk, mut track, driver, allowed) in &mut robots {
        let strategy = match driver {
            (Some(active), _) => &mut *active.into_inner().0,
            (_, Some(player)) => player.into_inner(),
            (None, None) => continue,
        };
        if walk.phase() == Phase::Decide
            && walk.robot().steps() < limit.0
            && !is_held(&walk, allowed)
            && walk.is_ready(strategy)
        {
            walk.decide(strategy, &mut *track);
        }
    }
}

fn move_robots(mut walks: Query<&mut Walk>) {
    walks.iter_mut().for_each(|mut walk| walk.advance());
}

/// Sets the step limit, and returns the frame's budget.
fn plan_ticks(
    rooms: Query<&RoomSource>,
    new_stages: Query<(), Added<Arrangement>>,
    playhead: Res<Playhead>,
    time: Res<Time>,
    mut limit: ResMut<StepLimit>,
) -> Duration {
    let is_build_area = rooms.iter().any(|room_source| matches!(room_source, RoomSource::BuildArea(_)));
    limit.0 = if is_build_area { playhead.furthest_step_within(time.delta_secs_f64()) } else { usize::MAX };
    if new_stages.is_empty() {
        time.delta().mul_f32(SHARE_OF_FRAME).clamp(LEAST_BUDGET, MOST_BUDGET)
    } else {
        MOST_BUDGET
    }
}

fn workload(walk: &Walk, player: Option<&Player>, allowed: Option<&StepsAllowed>, limit: usize) -> Workload {
    match (walk.phase(), player) {
        (Phase::Home | Phase::Failed, _) => Workload::None,
        (Phase::Decide, Some(player)) if player.awaits_input() || is_held(walk, allowed) => Workload::None,
        (_, Some(_)) => Workload::Urgent,
        (Phase::Decide, None) if walk.robot().steps() >= limit => Workload::None,
        (Phase::Decide, None) => Workload::Deciding,
        (Phase::Sense | Phase::Move(_), None) => Workload::Walking,
    }
}

/// This is an exclusive system, since running a schedule needs `&mut World`.
fn run_ticks(
    In(budget): In<Duration>,
    world: &mut World,
    robots: &mut QueryState<(&Walk, Option<&Player>, Option<&StepsAllowed>)>,
) {
    let until = Instant::now() + budget;
    let limit = world.resource::<StepLimit>().0;
    let mut busiest = |world: &World| {
        robots
            .iter(world)
            .map(|(walk, player, allowed)| workload(walk, player, allowed, limit))
            .max()
            .unwrap_or(Workload::None)
    };
    if busiest(world) == Workload::None {
        return;
    }
    world.schedule_scope(Tick, |world, tick| {
        loop {
            (0..TICKS_PER_CLOCK_READING).for_each(|_| tick.run(world));
            match busiest(world) {
                Workload::None => break,
                Workload::Urgent => {}
                _ if Instant::now() >= until => break,
                // The outside program may be waiting for this CPU core.
                Workload::Deciding => std::thread::yield_now(),
                Workload::Walking => {}
            }
        }
    });
    world.commands().stay_awake();
}

/// A program that has done its tour must not linger until the next one starts.
fn stop_strategies(robots: Query<(Entity, &Walk), With<ActiveStrategy>>, mut commands: Commands) {
    for (robot, _) in robots.iter().filter(|(_, walk)| walk.has_ended()) {
        commands.entity(robot).remove::<ActiveStrategy>();
    }
}
