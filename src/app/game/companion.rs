//! Once a person is home in a game, a better route walks beside theirs.

use super::{Game, Rating};
use crate::app::prelude::*;
use crate::app::sim::{
    Arrangement, Driver, Focus, Moment, NewRobot, NoCelebration, PlayRange, Playhead, Robots, RoomAdversary,
};

/// The result has the stage to itself for this long.
const PAUSE_SECONDS: f64 = 2.6;
const REPLAY_SECONDS: usize = 12;
const STEPS_OF_RUN_UP: usize = 3;

/// On the robot that walks the better route.
#[derive(Component)]
pub struct Companion;

/// On the player's robot: when its companion is to set off.
#[derive(Component)]
struct CompanionDue(f64);

/// The player wants to see the better route. After a puzzle it waits for that, since it gives the solution away.
#[derive(Event)]
pub struct ShowBetterRoute;

pub(super) fn plugin(app: &mut App) {
    app.add_observer(|_: On<ShowBetterRoute>, player: Single<Entity, With<Focus>>, mut commands: Commands| {
        commands.entity(*player).insert(CompanionDue(0.0));
    });
    // Before the simulation, since a robot must have sensed once before it is drawn.
    app.add_systems(Update, replay_better_route.after(FrameSet::Prepare).before(FrameSet::Stage));
}

fn replay_better_route(
    mut arrangement: Single<&mut Arrangement, With<Game>>,
    robots: Robots,
    players: Query<(Option<&Rating>, Option<&CompanionDue>)>,
    adversaries: Query<&RoomAdversary>,
    clock: Clock,
    mut playhead: ResMut<Playhead>,
    mut commands: Commands,
) {
    let Some(robot) = robots.steered_home().filter(|_| **arrangement == Arrangement::Alone) else { return };
    let Ok((rating, due)) = players.get(robot.entity) else { return };
    let (driver, steps) = match (rating, adversaries.get(robot.room)) {
        (Some(Rating { better: Some(better), .. }), _) => better.clone(),
        (None, Ok(adversary)) => {
            let tour = &adversary.outcome().offline;
            (Driver::solved(tour.moves().into(), true), tour.steps())
        }
        _ => return,
    };
    let lost_at = rating.and_then(|rating| rating.lost_at);
    if steps >= robot.timeline.steps() || lost_at.is_some() && due.is_none() {
        return;
    }
    commands.stay_awake();
    match due {
        None => _ = commands.entity(robot.entity).insert(CompanionDue(clock.now() + PAUSE_SECONDS)),
        Some(&CompanionDue(at)) if clock.now() >= at => {
            let (room, colour) = (robot.room, robot.colour + 1);
            commands.spawn((Companion, NoCelebration)).queue(NewRobot {
                room,
                driver,
                hand: Hand::Left,
                colour,
                walked: Vec::new(),
            });
            **arrangement = Arrangement::Comparison;
            playhead.set_steps_per_second((robot.timeline.steps() / REPLAY_SECONDS).max(3));
            // The two tours are the same until the step that lost a puzzle.
            let from = lost_at.map_or(0, |step| step.saturating_sub(STEPS_OF_RUN_UP));
            playhead.play(PlayRange { from: Moment::Step(from), to: Moment::End });
        }
        Some(_) => {}
    }
}
