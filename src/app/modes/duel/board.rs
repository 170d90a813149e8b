//! The page of a duel that a person walks, which has the whole window like any other game.

use bevy::state::commands::CommandsStatesExt;

use super::{MODE, Page};
use crate::app::game::GameOnStage;
use crate::app::panels::game_page::{self, Head};
use crate::app::panels::player;
use crate::app::panels::stage::StagePanel;
use crate::app::panels::toolbar::Toolbar;
use crate::app::prelude::*;
use crate::app::sim::{Arrangement, RoomSource};
use crate::app::ui::dialog::is_confirmed;
use crate::app::ui::menu;
use crate::app::ui::settings::Chrome;

/// The adversary's verdict needs more space than a usual caption.
const CAPTION_HEIGHT: f32 = 96.0;

pub(super) fn plugin(app: &mut App) {
    app.add_panel(Page::Board, Slot::Whole, show);
    // In a presentation, Escape ends that instead.
    let leave = |_: On<events::Dismiss>, chrome: Res<Chrome>, mut page: ResMut<NextState<Page>>| {
        if *chrome == Chrome::Full {
            page.as_mut().set_if_neq(Page::Choices);
        }
    };
    app.add_observer(leave.run_if(in_state(MODE)));
}

fn show(InMut(ui): InMut<Ui>, game: GameOnStage, mut toolbar: Toolbar, mut panel: StagePanel, mut commands: Commands) {
    let (Some(&RoomSource::Adversary { kind, size }), Some(robot)) =
        (game.stage.room_source(), game.stage.robots.focused())
    else {
        return;
    };
    game_page::arrange(ui, |ui, is_sideways| {
        let head = Head {
            menu: |ui, commands| menu::show_for_game(ui, commands, MODE),
            leave: |commands| commands.set_state(Page::Choices),
            way_out: &ui.text("duel-choices"),
            title: &ui.say(&kind.name()),
        };
        head.show(ui, &mut toolbar, &mut commands, |ui| {
            widgets::centred_row(ui, "count", |ui| {
                let steps = robot.timeline.steps();
                ui.label(RichText::new(widgets::number(steps)).font(theme::bold(21.0)));
                ui.weak(ui.say(&phrase!("meter-steps", steps = steps)));
                ui.add_space(10.0);
                ui.label(ui.say(&phrase!("duel-goal", least = kind.least_loss(size))));
            });
        });
        let buttons = |ui: &mut Ui| {
            if robot.is_steered() {
                return player::show_buttons(ui, &game, &mut commands);
            }
            let again = ui.primary(format!("{}  {}", icon::ARROW_COUNTER_CLOCKWISE, ui.text("puzzle-again")));
            if again.clicked() || is_confirmed(ui) {
                Action::Restart.perform(&mut commands);
            }
        };
        game_page::show_buttons(ui, |ui| widgets::wrapping_centred_row(ui, buttons));
        panel.show_words(ui, None, CAPTION_HEIGHT);
        if !is_sideways && game.stage.arrangement() == Arrangement::Comparison {
            game_page::show_replay(ui, &game.stage, &mut commands);
        }
    });
    ui.painter().rect_filled(ui.available_rect_before_wrap(), 0, tint(ui.palette().backdrop));
    panel.show_rooms(ui);
}
