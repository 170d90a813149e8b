//! Starting and stopping the scripts that drive robots.

use super::robots::{ActiveStrategy, Stalled, Walk};
use super::{Driver, Ground, Staging};
use crate::app::prelude::*;
use crate::scripts::{DEFAULT_PATIENCE, Place, ScriptWalk, SharedTranscript};

/// On a robot that a script drives.
#[derive(Component)]
pub struct ScriptLog(pub SharedTranscript);

pub(super) fn plugin(app: &mut App) {
    app.add_observer(stop_scripts);
}

pub(super) fn start_scripts(
    robots: Query<(Entity, &Driver, &Walk), Added<Walk>>,
    staging: Single<&Staging>,
    mut commands: Commands,
) {
    for (robot, driver, walk) in &robots {
        let Driver::Script(script) = driver else { continue };
        let place = match &staging.ground {
            Ground::Level(level) => Place::room(&level.facts.room),
            &Ground::Adversary { kind, size } => Place::Adversary { kind, size, battery: None },
            Ground::Field(_) | Ground::Drawing => {
                Place::Told((walk.robot().lattice(), walk.position(), walk.robot().heading()).into())
            }
        };
        let mut robot = commands.entity(robot);
        match ScriptWalk::start(script, place, DEFAULT_PATIENCE) {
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
