//! The end of a puzzle: its stars, what went wrong, and the ways on.

use super::results::Banner;
use crate::app::game::puzzle::GoalReached;
use crate::app::game::{GameOnStage, Rating, ShowBetterRoute};
use crate::app::prelude::*;
use crate::app::sim::Focus;
use crate::app::ui::dialog::is_confirmed;

#[derive(SystemParam)]
pub struct PuzzleBanner<'w, 's> {
    banner: Banner<'w, 's>,
    game: GameOnStage<'w, 's>,
    rated: Query<'w, 's, (&'static Rating, Has<GoalReached>), With<Focus>>,
    dialogs: Query<'w, 's, (), With<Dialog>>,
    commands: Commands<'w, 's>,
}

impl PuzzleBanner<'_, '_> {
    /// Whether a trap can still be bettered. It then keeps its board where it is.
    pub fn is_waiting(&self) -> bool {
        self.game.blocks().is_some() && !self.rated.iter().any(|(_, is_goal_reached)| is_goal_reached)
    }

    /// Shows nothing until a puzzle is over. `next` is the label of the button that leads on, where
    /// the mode has none of its own; Enter then presses the first button. Returns whether the player wants to go on.
    pub fn show(&mut self, ui: &mut Ui, next: Option<String>) -> bool {
        self.show_with(ui, next, |_| {})
    }

    /// With `more` buttons once the goal is reached.
    pub fn show_with(&mut self, ui: &mut Ui, next: Option<String>, more: impl FnOnce(&mut Ui)) -> bool {
        let is_waiting = self.is_waiting();
        let Self { banner, game, rated, dialogs, commands } = self;
        let (Some(_), Ok((rating, _)), false) = (game.stage.puzzle(), rated.single(), is_waiting) else { return false };
        let (takes_enter, mut goes_on) = (next.is_some() && dialogs.is_empty(), false);
        banner.show(ui, |ui| {
            let label = match rating.lost_at {
                Some(step) => Some(ui.say(&phrase!("puzzle-back-to", step = step))),
                None if rating.stars < 3 && game.tricks_met() != game.so_far().tricks_met => {
                    Some(ui.text("puzzle-next-trick"))
                }
                None if rating.stars < 3 => Some(ui.text("puzzle-again")),
                None => next.clone(),
            };
            if label.is_some_and(|label| ui.primary(label).clicked() || takes_enter && is_confirmed(ui)) {
                match rating.lost_at {
                    Some(step) => game.go_back_to(step - 1, commands),
                    None if rating.stars < 3 => Action::Restart.perform(commands),
                    None => goes_on = true,
                }
            }
            let can_show_way = rating.lost_at.is_some() && game.stage.lone_robot().is_some() && !game.is_unaided();
            if can_show_way
                && ui
                    .button(format!("{} −{}", ui.text("puzzle-show-way"), icon::STAR))
                    .on_hover_text(ui.text("puzzle-show-way.about"))
                    .clicked()
            {
                commands.trigger(ShowBetterRoute);
                commands.stay_awake();
            }
            if rating.lost_at.is_none() {
                more(ui);
            }
            if rating.stars == 3 || rating.lost_at.is_some() && !can_show_way {
                ui.act_button(commands, Action::Restart);
            }
            goes_on |= next.filter(|_| rating.stars < 3).is_some_and(|label| ui.button(label).clicked());
        });
        goes_on
    }
}
