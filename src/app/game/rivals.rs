//! How many steps the online strategies take in a room that is played for stars.

use std::ops::ControlFlow;

use super::GameOnStage;
use crate::app::platform::Job;
use crate::app::prelude::*;
use crate::challenge::{StrategyWalks, Yardsticks};

/// On a room through which the strategies have been sent.
#[derive(Component)]
struct RivalsSent;

/// On that room, once all strategies are home.
#[derive(Component, Deref)]
pub struct Rivals(Yardsticks);

pub(super) fn plugin(app: &mut App) {
    app.add_systems(Update, send_rivals.in_set(FrameSet::Compare));
}

/// They set off when the player does, so that the stars need not wait for them.
fn send_rivals(game: GameOnStage, sent: Query<(), With<RivalsSent>>, mut commands: Commands) {
    let room = game.stage.room().filter(|&room| game.is_for_stars() && !sent.contains(room));
    if let Some((room, facts)) = room.zip(game.stage.facts()) {
        let mut walks = StrategyWalks::new(facts.room.clone());
        let job =
            Job::in_slices(move || walks.work().map(Rivals).map_or(ControlFlow::Continue(None), ControlFlow::Break));
        commands.entity(room).insert((RivalsSent, job));
    }
}
