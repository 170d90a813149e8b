//! One tick is one step of every robot: sense, decide, move. A frame runs as many as it has time for.

use bevy::ecs::schedule::{Schedule, ScheduleLabel, SingleThreadedExecutor};
use bevy::ecs::system::Commands;
use web_time::{Duration, Instant};

use super::cells::{CellIndex, Floor};
use super::robots::Mind;
use super::{Arena, Body, Driver, Ground, Phase, Runner, Track};
use crate::app::frame;
use crate::app::prelude::*;
use crate::grid::bounding_box;

/// The share of a frame that ticks may take, and the least and most that this comes to.
const SHARE_OF_FRAME: f32 = 0.4;
const LEAST_BUDGET: Duration = Duration::from_millis(5);
const MOST_BUDGET: Duration = Duration::from_millis(25);
/// Reading the clock costs about as much as a tick.
const TICKS_PER_CLOCK_READING: usize = 16;

#[derive(ScheduleLabel, Clone, Debug, PartialEq, Eq, Hash)]
struct Tick;

/// Whether any robot did anything in this tick.
#[derive(Resource, Default)]
struct Stirred(bool);

pub(super) fn plugin(app: &mut App) {
    let mut tick = Schedule::new(Tick);
    // Handing three tiny systems to a thread pool costs far more than running them.
    tick.set_executor(SingleThreadedExecutor::new());
    tick.add_systems((sense_neighbours, decide_moves, move_robots).chain_ignore_deferred());
    frame::forbid_ambiguity(&mut tick);
    app.add_schedule(tick).init_resource::<Stirred>().add_systems(Update, run_ticks.in_set(FrameSet::Simulate));
}

fn sense_neighbours(
    mut robots: Query<(&mut Body, &mut Track)>,
    floors: Query<&Floor>,
    (mut index, mut arena, mut stirred): (ResMut<CellIndex>, ResMut<Arena>, ResMut<Stirred>),
    mut commands: Commands,
) {
    for (mut body, mut track) in robots.iter_mut().filter(|(_, track)| track.phase == Phase::Sense) {
        let cell = body.0.position();
        let step = body.0.robot().steps();
        let reading = if let Ground::Contest(contest) = &mut arena.ground {
            let reading = contest.answer(cell, step);
            index.0.get_mut(cell).get_or_insert_with(|| commands.spawn(Floor(reading)).id());
            reading
        } else {
            index.0.get(cell).and_then(|entity| floors.get(entity).ok()).map(|floor| floor.0).unwrap_or_default()
        };
        body.0.sense(reading);
        track.timeline.record_arrival(&body.0, reading);
        let before = track.reach.last().map(|&(_, bounds)| bounds);
        let after = bounding_box(before.into_iter().flatten().chain([cell]));
        track.reach.extend(after.filter(|_| after != before).map(|bounds| (step, bounds)));
        track.phase = if body.0.robot().is_finished() { Phase::Home } else { Phase::Decide };
        stirred.0 = true;
    }
}

fn decide_moves(mut robots: Query<(&Body, &mut Mind, &mut Track)>) {
    for (Body(walker), mut mind, mut track) in &mut robots {
        if track.phase == Phase::Decide && mind.0.is_ready(walker.robot()) {
            track.phase = match walker.decide(&mut *mind.0) {
                Ok(choice) => {
                    track.timeline.record_move(walker, &choice);
                    Phase::Move(choice.dir)
                }
                Err(cause) => Phase::Failed(cause),
            };
        }
    }
}

fn move_robots(mut robots: Query<(&mut Body, &mut Track)>, mut stirred: ResMut<Stirred>) {
    for (mut body, mut track) in &mut robots {
        if let Phase::Move(dir) = track.phase {
            body.0.advance(dir);
            track.phase = Phase::Sense;
            stirred.0 = true;
        }
    }
}

/// Whether a robot is at work that waits for no person.
fn is_busy(world: &World) -> bool {
    world.resource::<Arena>().robots.iter().any(|&robot| {
        let is_player = world.get::<Runner>(robot).is_some_and(|runner| runner.driver == Driver::Player);
        world
            .get::<Track>(robot)
            .is_some_and(|track| !track.has_ended() && (!is_player || track.phase != Phase::Decide))
    })
}

fn tick_for(world: &mut World, budget: Duration) {
    let until = Instant::now() + budget;
    world.schedule_scope(Tick, |world, tick| {
        loop {
            for _ in 0..TICKS_PER_CLOCK_READING {
                tick.run(world);
            }
            let has_stirred = std::mem::take(&mut world.resource_mut::<Stirred>().0);
            if Instant::now() >= until || !(has_stirred || is_busy(world)) {
                break;
            }
            if !has_stirred {
                // An outside program is thinking, and may need this core for it.
                std::thread::yield_now();
            }
        }
    });
    // A program that has done its tour must not linger until the next one starts.
    for robot in world.resource::<Arena>().robots.clone() {
        if world.get::<Track>(robot).is_some_and(Track::has_ended) {
            world.entity_mut(robot).remove::<Mind>();
        }
    }
    frame::stay_awake(world);
}

/// Lets the robots walk now, for part of a frame. In a small room that is the whole tour.
pub fn settle(world: &mut World) {
    tick_for(world, MOST_BUDGET);
}

fn run_ticks(world: &mut World) {
    if is_busy(world) {
        let frame = world.resource::<Time>().delta();
        tick_for(world, frame.mul_f32(SHARE_OF_FRAME).clamp(LEAST_BUDGET, MOST_BUDGET));
    }
}
