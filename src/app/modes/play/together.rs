//! The games for two people: choosing one, and beginning it again.

use super::{Page, endless};
use crate::app::game::two_players::TwoPlayerGame;
use crate::app::panels::pictogram::{self, Pictogram, PictureCard};
use crate::app::prelude::*;
use crate::app::sim::Stage;
use crate::app::ui::dialog::is_confirmed;

fn begin(In(game): In<TwoPlayerGame>, clock: Clock, mut page: ResMut<NextState<Page>>, mut commands: Commands) {
    game.begin(endless::new_seed(&clock), (), &mut commands);
    page.as_mut().set_if_neq(Page::Board);
}

/// The card of a game that waits behind the page leads back into it.
pub fn show_choices(ui: &mut Ui, stage: &Stage, commands: &mut Commands) {
    ui.section(ui.text("two"));
    let games = [(TwoPlayerGame::Race, Pictogram::Race), (TwoPlayerGame::BuildAndWalk, Pictogram::Together)];
    let cards = games.map(|(game, picture)| PictureCard {
        picture,
        name: phrase!(game.id()),
        about: phrase!(format!("{}.about", game.id())),
        is_selected: TwoPlayerGame::on(stage) == Some(game) && !stage.robots.have_ended(),
    });
    match pictogram::show_cards(ui, &cards) {
        Some(place) if cards[place].is_selected => Action::Map.perform(commands),
        Some(place) => commands.run_system_cached_with(begin, games[place].0),
        None => {}
    }
}

/// It can be pressed at any time, for one of the two may have given up.
pub fn show_button(ui: &mut Ui, game: TwoPlayerGame, stage: &Stage, commands: &mut Commands) {
    let label = format!("{}  {}", icon::ARROW_COUNTER_CLOCKWISE, ui.text("two-again"));
    let is_asked =
        if stage.is_at_end() { ui.primary(label).clicked() || is_confirmed(ui) } else { ui.button(label).clicked() };
    if is_asked {
        commands.run_system_cached_with(begin, game);
    }
}
