//! Once a person is home in a game, a better route walks beside theirs.

use super::{Game, Rating};
use crate::app::prelude::*;
use crate::app::sim::{Arrangement, Driver, NewRobot, PlayRange, Playhead, Robots, RoomAdversary};

/// The result has the stage to itself for this long.
const PAUSE_SECONDS: f64 = 2.6;
const REPLAY_SECONDS: usize = 12;

/// On the robot that walks the better route.
#[derive(Component)]
pub struct Companion;

/// On the player's robot: when its companion is to set off.
#[derive(Component)]
struct CompanionDue(f64);

pub(super) fn plugin(app: &mut App) {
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
        (Some(rating), _) => (rating.yardstick.clone(), rating.stars.par.three),
        (None, Ok(adversary)) => {
            let tour = &adversary.outcome().offline;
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
            let (room, colour) = (robot.room, robot.colour + 1);
            commands.spawn(Companion).queue(NewRobot { room, driver, hand: Hand::Left, colour, walked: Vec::new() });
            **arrangement = Arrangement::Comparison;
            playhead.set_steps_per_second((robot.timeline.steps() / REPLAY_SECONDS).max(3));
            playhead.play(PlayRange::WHOLE);
        }
        Some(_) => {}
    }
}
