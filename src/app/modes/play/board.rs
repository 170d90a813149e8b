//! The page of a game: the room, the count against the goal, undo, hint and a way out.

use bevy_egui::egui::Panel;

use super::count::Count;
use super::home::Shelf;
use super::onward::{Belonging, WayOn, Whereabouts};
use super::rules::RuleCard;
use super::{MODE, daily, robots, together};
use crate::app::game::two_players::TwoPlayerGame;
use crate::app::game::{GameOnStage, Rating};
use crate::app::panels::game_page::{self, Head, ROW, WIDTH_FOR_ONE_ROW, strip};
use crate::app::panels::player;
use crate::app::panels::puzzle_banner::PuzzleBanner;
use crate::app::panels::puzzle_words::PuzzleWords;
use crate::app::panels::results::{self, Banner};
use crate::app::panels::stage::StagePanel;
use crate::app::panels::toolbar::Toolbar;
use crate::app::prelude::*;
use crate::app::sim::{Arrangement, Focus};
use crate::app::ui::dialog::is_confirmed;
use crate::app::ui::menu;
use crate::puzzle::PuzzleKind;

/// A lower column has no space for a trap's replay.
const LOWEST_WITH_REPLAY: f32 = 350.0;
/// Of the window's shorter side, with the walls and the margin, in a wide window and in an upright one.
const LEAST_SHARES_OF_ROOM: [f32; 2] = [0.62, 0.8];
const SMALLEST_WITH_LEGEND: f32 = 700.0;

#[derive(SystemParam)]
pub struct Controls<'w, 's> {
    whereabouts: Whereabouts<'w, 's>,
    count: Count<'w, 's>,
    toolbar: Toolbar<'w, 's>,
    banner: Banner<'w, 's>,
    puzzle_banner: PuzzleBanner<'w, 's>,
    puzzle: PuzzleWords<'w, 's>,
    rated: Query<'w, 's, (), (With<Rating>, With<Focus>)>,
    dialogs: Query<'w, 's, (), With<Dialog>>,
    commands: Commands<'w, 's>,
}

pub fn show(InMut(ui): InMut<Ui>, mut controls: Controls, mut stage: StagePanel, mut rules: RuleCard) {
    let size = ui.available_size();
    let mut has_card = None;
    game_page::arrange(ui, |ui, is_sideways| {
        controls.show_head(ui);
        has_card = (!is_sideways).then(|| rules.show(ui));
        // The foot is as high during a game as with its result, so that the room holds still. On a small screen,
        // the room's size comes first.
        let has_floors = stage.stage.robots.focused().is_some_and(|robot| robot.timeline.lattice().has_floors());
        let foot = results::banner_height(size.x) + if has_floors { ROW } else { 0.0 };
        let free = ui.available_rect_before_wrap();
        let is_upright = size.x < size.y;
        let replay = if is_upright && controls.whereabouts.game.blocks().is_some() { 2.3 * ROW } else { 0.0 };
        let room = LEAST_SHARES_OF_ROOM[usize::from(is_upright)] * size.min_elem();
        let spare = if is_sideways || stage.stage.has_two_players() { 0.0 } else { free.height() - room - replay };
        let top = free.bottom() - foot.min(spare);
        controls.show_foot(ui);
        stage.show_words(ui, controls.tip(ui), ui.available_rect_before_wrap().bottom() - top);
        // Only a trap's robot, and a better route beside the player's, are worth going back and forth in.
        let game = &controls.whereabouts.game;
        let is_trap = game.blocks().is_some() && (!is_sideways || size.y >= LOWEST_WITH_REPLAY);
        if is_trap || !is_sideways && game.stage.arrangement() == Arrangement::Comparison {
            game_page::show_replay(ui, &game.stage, &mut controls.commands);
        }
    });
    let has_card = has_card.unwrap_or_else(|| rules.show(ui));
    // A trap is about the robot's marks, which need their names.
    if !has_card && controls.whereabouts.game.blocks().is_some() && size.min_elem() >= SMALLEST_WITH_LEGEND {
        stage.legend.show(ui);
    }
    ui.painter().rect_filled(ui.available_rect_before_wrap(), 0, tint(ui.palette().backdrop));
    stage.show_rooms(ui);
}

impl Controls<'_, '_> {
    fn show_head(&mut self, ui: &mut Ui) {
        let Self { whereabouts, count, toolbar, commands, .. } = self;
        let (way_out, title) = (ui.text(Shelf::of(whereabouts).label()), whereabouts.title(ui.language()));
        let head = Head {
            menu: |ui, commands| menu::show_for_game(ui, commands, MODE),
            leave: |commands| Action::Map.perform(commands),
            way_out: &way_out,
            title: &title,
        };
        head.show(ui, toolbar, commands, |ui| count.show(ui, whereabouts.belonging()));
    }

    fn show_foot(&mut self, ui: &mut Ui) {
        let stage = &self.whereabouts.game.stage;
        if let Some(game) = TwoPlayerGame::on(stage) {
            let row = |ui: &mut Ui| together::show_button(ui, game, stage, &mut self.commands);
            return game_page::show_buttons(ui, |ui| widgets::wrapping_centred_row(ui, row));
        }
        let (id, way_on) = self.whereabouts.way_on();
        let label = format!("{}  {}", ui.text(id), icon::ARROW_RIGHT);
        if self.whereabouts.game.stage.puzzle().is_none() {
            self.show_result(ui, label, way_on);
            self.show_end_of_run(ui);
        } else {
            let Self { whereabouts, puzzle_banner, commands, .. } = self;
            let share = |ui: &mut Ui| {
                if let Belonging::Daily(day) = whereabouts.belonging() {
                    daily::show_share_button(ui, day, commands);
                }
            };
            if puzzle_banner.show_with(ui, Some(label), share) {
                way_on(&mut self.commands);
            }
        }
        if self.rated.is_empty() || self.puzzle_banner.is_waiting() {
            let Self { whereabouts, toolbar, commands, .. } = self;
            game_page::show_buttons(ui, |ui| show_buttons(ui, &whereabouts.game, toolbar, commands));
        }
    }

    fn show_end_of_run(&self, ui: &mut Ui) {
        if let Belonging::Endless { run, .. } = self.whereabouts.belonging()
            && run.is_over()
            && !self.rated.is_empty()
        {
            let record = phrase!("endless-record", rooms = self.whereabouts.progress.endless_record());
            let news = format!("{} {}", ui.say(&phrase!("endless-over", rooms = run.rooms)), ui.say(&record));
            let news = RichText::new(news).font(theme::bold(17.0)).color(tint(ui.palette().warning));
            strip(Panel::bottom("run's end")).show(ui, |ui| ui.vertical_centered(|ui| ui.label(news).announced()));
        }
    }

    fn show_result(&mut self, ui: &mut Ui, label: String, way_on: WayOn) {
        let Self { banner, dialogs, commands, .. } = self;
        banner.show(ui, |ui| {
            let next = ui.primary(label);
            screen_reader::describe_rect(ui, Rect::from_pos(next.rect.right_top()), &ui.text("narration-next"))
                .announced();
            if next.clicked() || dialogs.is_empty() && is_confirmed(ui) {
                way_on(commands);
            }
            ui.act_button(commands, Action::Restart);
            if ui.signed_button(icon::ROBOT, "play-robots").clicked() {
                robots::open_table(commands);
            }
        });
    }

    fn tip(&self, ui: &Ui) -> Option<String> {
        let game = &self.whereabouts.game;
        let tip = self.whereabouts.tip(ui.language());
        match game.stage.puzzle() {
            None if self.count.is_overdrawn(self.whereabouts.belonging()) => Some(ui.text("endless-overdrawn")),
            None if game.attempt() > 0 && game.stage.step() == 0 => Some(ui.text("play-retry")),
            // Only the goal of a puzzle with the map is a number that the count can show.
            Some(kind) if kind != PuzzleKind::WithMap => {
                tip.map(|tip| ui.say(&phrase!("play-goal-and-tip", goal = self.puzzle.goal(), tip = tip)))
            }
            // Whoever begins with a friend's room has not been told the goal.
            None if !self.whereabouts.progress.has_finished_any()
                && !matches!(self.whereabouts.belonging(), Belonging::Campaign(_)) =>
            {
                tip.map(|tip| {
                    ui.say(&phrase!("play-goal-and-tip", goal = phrase!(player::goal(&game.stage)), tip = tip))
                })
            }
            _ => tip,
        }
    }
}

fn show_buttons(ui: &mut Ui, game: &GameOnStage, toolbar: &mut Toolbar, commands: &mut Commands) {
    let is_narrow = ui.available_width() < WIDTH_FOR_ONE_ROW;
    if let Some(robot) = game.stage.robots.steered().filter(|robot| robot.timeline.lattice().has_floors()) {
        widgets::centred_row(ui, "floors", |ui| {
            player::show_stairs(ui, robot, !is_narrow, commands);
            if is_narrow {
                ui.allocate_ui_with_layout(vec2(140.0, ROW), Layout::right_to_left(Align::Center), |ui| {
                    toolbar.show_floor(ui);
                });
            }
        });
    }
    widgets::wrapping_centred_row(ui, |ui| player::show_buttons(ui, game, commands));
}
