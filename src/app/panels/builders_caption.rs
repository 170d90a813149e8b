//! What to tell whoever builds the room.

use super::caption::Caption;
use super::verdict::TourResult;
use crate::app::game::building::{Refusal, Strokes};
use crate::app::prelude::*;
use crate::app::sim::Stage;
use crate::app::sim::optimum::Optimum;

#[derive(SystemParam)]
pub struct BuildersCaption<'w, 's> {
    stage: Stage<'w, 's>,
    optimum: Optimum<'w, 's>,
    strokes: Res<'w, Strokes>,
    refusals: Query<'w, 's, (), With<Refusal>>,
}

impl BuildersCaption<'_, '_> {
    pub fn show(&self, ui: &mut Ui) {
        let stage = &self.stage;
        if let Some(outcome) = TourResult::on(stage, &self.optimum) {
            let mut verdict = outcome.for_builder(ui.language());
            if !self.strokes.has_built() {
                verdict.headline = phrase!("duel-built-nothing");
            }
            return Caption::of_verdict(ui, &verdict).show(ui);
        }
        let text = match stage.robots.focused().and_then(|robot| robot.stepper.failure()) {
            Some(cause) if stage.is_at_end() => phrase!("caption-failed", cause = cause.clone()),
            _ if stage.is_at_end() => phrase!("duel-built-solving"),
            _ if !self.refusals.is_empty() => phrase!("duel-fixed"),
            _ if stage.playhead.is_playing() => phrase!("duel-build-ahead"),
            _ => phrase!("duel-build-paused"),
        };
        Caption::for_adversary(ui.say(&text)).show(ui);
    }
}
