//! The page of a game: the room, the count against the goal, undo, hint and a way out.

use bevy_egui::egui::{Frame, Margin, Panel};

use super::count::Count;
use super::onward::{Belonging, WayOn, Whereabouts};
use super::rules::RuleCard;
use super::{MODE, daily, robots, together};
use crate::app::game::two_players::TwoPlayerGame;
use crate::app::game::{GameOnStage, Rating};
use crate::app::panels::puzzle_banner::PuzzleBanner;
use crate::app::panels::puzzle_words::PuzzleWords;
use crate::app::panels::results::Banner;
use crate::app::panels::stage::StagePanel;
use crate::app::panels::toolbar::Toolbar;
use crate::app::panels::{player, transport};
use crate::app::prelude::*;
use crate::app::sim::{Arrangement, Focus};
use crate::app::ui::dialog::is_confirmed;
use crate::app::ui::menu;
use crate::puzzle::PuzzleKind;

/// A window that is lower than this, and wide, has its controls in a column beside the room.
const LOW_WINDOW: f32 = 500.0;
/// A lower column has no space for a trap's replay.
const LOWEST_WITH_REPLAY: f32 = 350.0;
const SMALLEST_WITH_LEGEND: f32 = 700.0;
const COLUMN: f32 = 304.0;
/// From this width on, the count stands between the title and the menu.
const WIDTH_FOR_ONE_ROW: f32 = 900.0;
const ROW: f32 = 36.0;

const VIEW: &[Action] =
    &[Action::Rules, Action::ToggleView, Action::NextCamera, Action::Diagram, Action::NextScenery, Action::Fit];
const SHARING: &[Action] = &[Action::CopyLink, Action::SaveTour, Action::Export, Action::CaptureSlide];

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
    screen_reader::keep_order(ui);
    let size = ui.available_size();
    let is_sideways = size.y < LOW_WINDOW && size.x > 1.3 * size.y;
    let mut show_controls = |ui: &mut Ui| {
        strip(Panel::top("game's title")).show(ui, |ui| controls.show_head(ui));
        controls.show_foot(ui);
        stage.show_words(ui, controls.tip(ui));
        // Above the buttons, which must not move when it appears.
        if !is_sideways || controls.whereabouts.game.blocks().is_some() && size.y >= LOWEST_WITH_REPLAY {
            controls.show_replay(ui);
        }
    };
    if is_sideways {
        let column = Panel::right("game's column").exact_size(COLUMN).resizable(false).show_separator_line(false);
        column.frame(Frame::NONE).show(ui, show_controls);
    } else {
        show_controls(ui);
    }
    let has_card = rules.show(ui);
    // A trap is about the robot's marks, which need their names.
    if !has_card && controls.whereabouts.game.blocks().is_some() && size.min_elem() >= SMALLEST_WITH_LEGEND {
        stage.legend.show(ui);
    }
    ui.painter().rect_filled(ui.available_rect_before_wrap(), 0, tint(ui.palette().backdrop));
    stage.show_rooms(ui);
}

fn strip(panel: Panel) -> Panel {
    panel.resizable(false).show_separator_line(false).frame(Frame::new().inner_margin(Margin::symmetric(8, 5)))
}

impl Controls<'_, '_> {
    fn show_head(&mut self, ui: &mut Ui) {
        let row = ui.available_rect_before_wrap();
        let row = row.with_max_y(row.top() + ROW);
        let is_wide = row.width() >= WIDTH_FOR_ONE_ROW;
        let middle = Rect::from_center_size(row.center(), vec2(380.0, ROW));
        let tools =
            ui.scope_builder(egui::UiBuilder::new().max_rect(row).layout(Layout::right_to_left(Align::Center)), |ui| {
                ui.spacing_mut().item_spacing.x = 2.0;
                menu::show(
                    ui,
                    &mut self.commands,
                    MODE,
                    icon::LIST.into(),
                    &ui.text("menu"),
                    &[VIEW, SHARING, menu::WINDOW],
                );
                if is_wide {
                    self.toolbar.show_dimensions(ui);
                    self.toolbar.show_floor(ui);
                }
            });
        let left = row.with_max_x(if is_wide { middle.left() } else { tools.response.rect.left() });
        ui.scope_builder(egui::UiBuilder::new().max_rect(left).layout(Layout::left_to_right(Align::Center)), |ui| {
            let label = format!("{}  {}", icon::ARROW_LEFT, ui.say(&Action::Map.label()));
            ui.act_with(&mut self.commands, Action::Map, egui::Button::new(label));
            let title = RichText::new(self.whereabouts.title(ui.language())).font(theme::bold(if is_wide {
                17.0
            } else {
                15.0
            }));
            ui.add(egui::Label::new(title).truncate()).heading().announced();
        });
        let count = if is_wide { middle } else { row.translate(vec2(0.0, ROW + 2.0)) };
        ui.scope_builder(egui::UiBuilder::new().max_rect(count), |ui| {
            ui.set_height(ROW);
            ui.add_space(4.0);
            self.count.show(ui, self.whereabouts.belonging());
        });
    }

    /// Only a trap's robot, and a better route beside the player's, are worth going back and forth in.
    fn show_replay(&mut self, ui: &mut Ui) {
        let game = &self.whereabouts.game;
        if game.blocks().is_some() || game.stage.arrangement() == Arrangement::Comparison {
            strip(Panel::bottom("game's replay")).show(ui, |ui| {
                let width = ui.available_width().min(760.0);
                let place = ui.available_rect_before_wrap().shrink2(vec2((ui.available_width() - width) / 2.0, 0.0));
                ui.scope_builder(egui::UiBuilder::new().max_rect(place), |ui| {
                    transport::show(ui, &game.stage, &mut self.commands);
                });
            });
        }
    }

    fn show_foot(&mut self, ui: &mut Ui) {
        let stage = &self.whereabouts.game.stage;
        if let Some(game) = TwoPlayerGame::on(stage) {
            let row = |ui: &mut Ui| together::show_button(ui, game, stage, &mut self.commands);
            return strip(Panel::bottom("two players' button"))
                .show(ui, |ui| widgets::wrapping_centred_row(ui, row))
                .inner;
        }
        let (id, way_on) = self.whereabouts.way_on();
        let label = format!("{}  {}", ui.text(id), icon::ARROW_RIGHT);
        if self.whereabouts.game.stage.puzzle().is_none() {
            self.show_result(ui, label, way_on);
            self.show_end_of_run(ui);
        } else {
            if let (Belonging::Daily(day), false) = (self.whereabouts.belonging(), self.rated.is_empty()) {
                let row =
                    |ui: &mut Ui| daily::show_share_button(ui, day, &self.whereabouts.progress, &mut self.commands);
                strip(Panel::bottom("day's result")).show(ui, |ui| widgets::wrapping_centred_row(ui, row));
            }
            if self.puzzle_banner.show(ui, Some(label)) {
                way_on(&mut self.commands);
            }
        }
        if self.rated.is_empty() || self.puzzle_banner.is_waiting() {
            let Self { whereabouts, toolbar, commands, .. } = self;
            strip(Panel::bottom("game's buttons"))
                .show(ui, |ui| show_buttons(ui, &whereabouts.game, toolbar, commands));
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
            None if game.attempt() > 0 && game.stage.step() == 0 => Some(ui.text("play-retry")),
            // Only the goal of a puzzle with the map is a number that the count can show.
            Some(kind) if kind != PuzzleKind::WithMap => {
                tip.map(|tip| ui.say(&phrase!("play-goal-and-tip", goal = self.puzzle.goal(), tip = tip)))
            }
            _ => tip,
        }
    }
}

fn show_buttons(ui: &mut Ui, game: &GameOnStage, toolbar: &mut Toolbar, commands: &mut Commands) {
    let is_narrow = ui.available_width() < WIDTH_FOR_ONE_ROW;
    let padding = if ui.available_width() < 340.0 { 7.0 } else { 14.0 };
    ui.spacing_mut().button_padding = vec2(padding, 9.0);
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
