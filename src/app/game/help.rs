//! Hints, undo and starting again.

use super::{GameOnStage, attempt_at};
use crate::app::prelude::*;
use crate::app::scene::{GameSoFar, Scene};
use crate::app::sim::Stage;
use crate::app::sim::player::{Player, Steered, UndoMove};
use crate::strategies::ROVER;

/// On a player's robot.
#[derive(Component, Clone, Copy, Default)]
pub struct Helps {
    /// How many hints and undos they have had.
    pub used: u32,
    /// The move that they were told, until they make one.
    pub hint: Option<Dir>,
}

/// On a scene in which nothing is given away: there is no hint, and outside a puzzle no undo and no second go.
#[derive(Component, Clone)]
pub struct Unaided;

pub(super) fn plugin(app: &mut App) {
    app.add_observer(count_earlier_helps).add_observer(give_hint).add_observer(drop_hint);
    let is_allowed = |game: GameOnStage| game.allows_second_thoughts();
    app.add_observer(take_back.run_if(is_allowed)).add_observer(restart.run_if(is_allowed));
}

fn count_earlier_helps(added: On<Add, Player>, game: GameOnStage, mut commands: Commands) {
    let used = game.scene().and_then(|scene| scene.game.as_ref()).map_or(0, |game| game.helps);
    commands.entity(added.entity).insert(Helps { used, hint: None });
}

/// A puzzle has exact hints of its own.
fn give_hint(_: On<events::GiveHint>, stage: Stage, mut helps: Query<&mut Helps>) {
    if let Some(robot) = stage.robots.steered().filter(|_| stage.puzzle().is_none())
        && let Ok(mut helps) = helps.get_mut(robot.entity)
        && let Ok(choice) = robot.stepper.consult(&mut *ROVER.start(Hand::Left))
    {
        // Asking again for the same hint does not count.
        helps.used += u32::from(helps.hint.replace(choice.dir).is_none());
    }
}

fn drop_hint(steered: On<Steered>, mut helps: Query<&mut Helps>) {
    if let Ok(mut helps) = helps.get_mut(steered.0) {
        helps.hint = None;
    }
}

/// In a puzzle that is free, and can be done after the end too.
fn take_back(_: On<events::TakeBack>, game: GameOnStage, mut commands: Commands) {
    let is_puzzle = game.stage.puzzle().is_some();
    if let Some(robot) = game.stage.robots.steered().filter(|robot| robot.timeline.steps() > 0) {
        let used = game.helps(robot).used + u32::from(!is_puzzle);
        commands.entity(robot.entity).insert((UndoMove, Helps { used, hint: None }));
        commands.stay_awake();
    } else if let Some(robot) = game.stage.robots.steered_home().filter(|_| is_puzzle) {
        game.go_back_to(robot.timeline.steps().saturating_sub(1), &mut commands);
    }
}

/// In a game for stars, a player who has seen any of the room begins their next attempt.
fn restart(_: On<events::Restart>, game: GameOnStage, mut commands: Commands) {
    let Some(walk) = game.walk_so_far().filter(|_| game.blocks().is_none()) else { return };
    let tricks_met = game.tricks_met();
    let has_set_off = walk.game.as_ref().is_some_and(|game| !game.walked.is_empty() || game.helps > 0);
    let fresh = match walk.level() {
        Some(level) if game.is_for_stars() && has_set_off => {
            commands.trigger(events::MoveCamera::Fit);
            Scene { drivers: walk.drivers.clone(), ..attempt_at(level, game.attempt().saturating_add(1)) }
        }
        _ => Scene { game: Some(GameSoFar { attempt: game.attempt(), tricks_met, ..GameSoFar::default() }), ..walk },
    };
    game.replace_scene(fresh, &mut commands);
}
