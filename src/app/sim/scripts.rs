//! Starting and stopping the scripts that drive robots.

use super::driver::Stalled;
use super::robots::{ActiveStrategy, Walk};
use super::{Driver, InRoom, RoomSource};
use crate::app::prelude::*;
use crate::scripts::{DEFAULT_MOVE_TIMEOUT, ScriptRoom, ScriptWalk, SharedTranscript};

/// On a robot that a script drives.
#[derive(Component)]
pub struct ScriptLog(pub SharedTranscript);

pub(super) fn plugin(app: &mut App) {
    app.add_systems(Update, start_scripts.in_set(FrameSet::Start)).add_observer(stop_scripts);
}

fn start_scripts(
    robots: Query<(Entity, &InRoom, &Driver, &Walk), Added<Walk>>,
    sources: Query<&RoomSource>,
    mut commands: Commands,
) {
    for (robot, room, driver, walk) in &robots {
        let (Driver::Script(script), Ok(room_source)) = (driver, sources.get(room.0)) else { continue };
        let place = match room_source {
            RoomSource::Level(level) | RoomSource::Puzzle(level) => ScriptRoom::room(&level.facts.room),
            &RoomSource::Adversary { kind, size } => ScriptRoom::Adversary { kind, size, battery: None },
            RoomSource::BuildArea(_) | RoomSource::Drawing => {
                ScriptRoom::Told((walk.robot().lattice(), walk.position(), walk.robot().heading()).into())
            }
        };
        let mut robot = commands.entity(robot);
        match ScriptWalk::start(script, place, DEFAULT_MOVE_TIMEOUT) {
            Ok(walk) => robot.insert((ScriptLog(walk.transcript().clone()), ActiveStrategy(Box::new(walk)))),
            Err(cause) => robot.insert(ActiveStrategy(Box::new(Stalled(cause)))),
        };
    }
}

fn stop_scripts(_: On<events::StopScript>, mut running: Query<&mut ActiveStrategy, With<ScriptLog>>) {
    for mut strategy in &mut running {
        strategy.0 = Box::new(Stalled(phrase!("script-stopped")));
    }
}
