//! Hints, undo and starting again.

use super::{GameOnStage, Remembered, attempt_at};
use crate::app::prelude::*;
use crate::app::scene::{GameSoFar, Scene};
use crate::app::sim::Origin;
use crate::app::sim::player::{Player, Steered, UndoMove};
use crate::app::sim::{LoadedLevel, Stage};
use crate::app::ui::dialog::is_confirmed;
use crate::challenge::FREE_HELPS;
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
    app.add_observer(take_back.run_if(is_allowed)).add_observer(ask_or_restart.run_if(is_allowed));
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

fn is_endless(game: &GameOnStage) -> bool {
    game.stage.level().is_some_and(|level| matches!(level.origin, Origin::Endless { .. }))
}

fn ask_or_restart(
    _: On<events::Restart>,
    game: GameOnStage,
    remembered: Query<(), With<Remembered>>,
    mut commands: Commands,
) {
    let has_crown = game.is_for_stars() && game.stage.level().is_some_and(LoadedLevel::is_secret);
    let is_at_stake = game.stage.robots.steered().is_some_and(|robot| {
        let helps = game.helps(robot).used;
        (robot.timeline.steps() > 0 || helps > 0) && (is_endless(&game) || game.attempt() == 0 && helps <= FREE_HELPS)
    });
    if has_crown && is_at_stake && !remembered.is_empty() {
        commands.open_dialog(Dialog::new(phrase!("play-restart"), 360.0), show_question);
    } else {
        commands.run_system_cached(restart);
    }
}

fn show_question(InMut(ui): InMut<Ui>, game: GameOnStage, mut commands: Commands) -> Flow {
    if game.attempt() == 0 {
        ui.label(ui.text("play-restart.cost"));
    }
    if is_endless(&game) {
        ui.icon_note(icon::HEART, ui.text("endless-stakes"));
    }
    ui.add_space(6.0);
    let buttons = |ui: &mut Ui| [ui.primary(ui.text("play-restart.no")), ui.button(ui.text("play-restart.yes"))];
    let [stays, restarts] = ui.horizontal_wrapped(buttons).inner.map(|button| button.clicked());
    if restarts {
        commands.run_system_cached(restart);
    }
    if stays || restarts || is_confirmed(ui) { Flow::Close } else { Flow::Stay }
}

/// In a game for stars, a player who has seen any of the room begins their next attempt.
fn restart(game: GameOnStage, mut commands: Commands) {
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
