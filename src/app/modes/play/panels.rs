//! What to play, the stage of a game, and the side panel that says how to play and how it went.

use super::endless::RunPanel;
use super::map::CampaignMap;
use super::puzzles::{self, PuzzlePicker};
use super::{BestScore, MODE, campaign};
use crate::app::files::library::Library;
use crate::app::game::{Feedback, GameOnStage, Rating, Rivals};
use crate::app::panels::player;
use crate::app::panels::puzzle_banner::PuzzleBanner;
use crate::app::panels::puzzle_words::PuzzleWords;
use crate::app::panels::results::{Banner, paint_stars};
use crate::app::panels::stage::StagePanel;
use crate::app::panels::toolbar::Toolbar;
use crate::app::prelude::*;
use crate::app::scene::{OpenScene, Scene};
use crate::app::sim::optimum::Optimum;
use crate::app::sim::{Driver, LoadedLevel, Origin, RobotRef, Stage};
use crate::app::ui::dialog::is_confirmed;
use crate::challenge::{FREE_HELPS, Stars};

pub(super) fn plugin(app: &mut App) {
    app.add_panel(MODE, Slot::Browse, show_choices).add_panel(MODE, Slot::Explain, show_explanation);
    app.add_panel(MODE, Slot::Controls, show_controls).add_panel(MODE, Slot::Stage, show_stage);
}

#[derive(Clone, Copy, PartialEq, Eq, Hash, Debug)]
enum PlayTab {
    Campaign,
    Puzzles,
    Endless,
    Others,
}

/// Rooms go by name only: a thumbnail would give them away.
fn show_choices(
    InMut(ui): InMut<Ui>,
    stage: Stage,
    library: Res<Library>,
    mut map: CampaignMap,
    mut run: RunPanel,
    mut puzzles: PuzzlePicker,
    mut picked_tab: Local<Option<PlayTab>>,
    mut commands: Commands,
) {
    let Some(level) = stage.level() else { return };
    let mut tab = picked_tab.unwrap_or(match level.origin {
        Origin::Endless { .. } => PlayTab::Endless,
        _ if level.is_secret() => PlayTab::Campaign,
        _ if stage.puzzle().is_some() => PlayTab::Puzzles,
        _ => PlayTab::Others,
    });
    let tabs = [
        (PlayTab::Campaign, "play-campaign"),
        (PlayTab::Puzzles, "play-puzzles"),
        (PlayTab::Endless, "play-endless"),
        (PlayTab::Others, "play-others"),
    ];
    // Four names do not fit into one row.
    for row in tabs.map(|(tab, id)| (tab, ui.text(id))).chunks(2) {
        if ui.segments(&mut tab, row) {
            *picked_tab = Some(tab);
        }
    }
    egui::ScrollArea::vertical().id_salt(tab).auto_shrink(false).show(ui, |ui| match tab {
        PlayTab::Campaign => map.show(ui, &level.origin),
        PlayTab::Puzzles => puzzles.show(ui),
        PlayTab::Endless => run.show(ui, &level.origin),
        PlayTab::Others => {
            ui.spacing_mut().item_spacing.y = 4.0;
            for (heading, items) in library.shelves() {
                ui.section(ui.say(&heading));
                for item in items {
                    let name = egui::Label::new(RichText::new(item.name(ui.language())).size(12.5)).truncate();
                    if ui.card(item.origin() == level.origin, |ui| _ = ui.add(name)).clicked() {
                        item.open(&mut commands);
                    }
                }
            }
        }
    });
}

fn show_controls(InMut(ui): InMut<Ui>, game: GameOnStage, mut commands: Commands) {
    player::controls(ui, &game, &mut commands);
}

fn show_stage(
    InMut(ui): InMut<Ui>,
    mut toolbar: Toolbar,
    banner: Banner,
    on_stage: GameOnStage,
    mut stage: StagePanel,
    mut puzzle_banner: PuzzleBanner,
    dialogs: Query<(), With<Dialog>>,
    mut commands: Commands,
) {
    let Some(level) = stage.stage.level() else { return };
    let place = campaign::place(level);
    let in_campaign = place.and_then(|place| campaign::challenges().nth(place));
    // Only campaign levels have a tip: the description of any other would give its shape away.
    let tip = match on_stage.attempt() {
        1.. if stage.stage.step() == 0 => ui.text("play-retry"),
        _ if let Some(challenge) = in_campaign => ui.say(&challenge.tip(ui.language())),
        _ => ui.text(player::goal(&stage.stage)),
    };
    let has_next = place.map_or(level.is_secret(), |place| place + 1 < campaign::challenges().count());
    let title = match place.zip(in_campaign) {
        Some((place, challenge)) => format!("{}  ·  {}", place + 1, ui.say(&challenge.title(ui.language()))),
        None => level.name(ui.language()),
    };
    toolbar.show(ui, &title);
    if stage.stage.puzzle().is_some() {
        if puzzle_banner.show(ui, Some(ui.text("puzzle-next"))) {
            commands.trigger(puzzles::OpenPuzzle(None));
        }
        return stage.show(ui);
    }
    banner.show(ui, |ui| {
        ui.act_button(&mut commands, Action::Restart);

        let label = format!("{}  {}", ui.say(&Action::NextLevel.label()), icon::ARROW_RIGHT);
        if !has_next {
            return;
        }
        let next = ui.primary(label);
        screen_reader::describe_rect(ui, Rect::from_pos(next.rect.right_top()), &ui.text("narration-next")).announced();
        if next.clicked() || dialogs.is_empty() && is_confirmed(ui) {
            Action::NextLevel.perform(&mut commands);
        }
    });
    stage.show_with_tip(ui, tip);
}

fn show_explanation(
    InMut(ui): InMut<Ui>,
    on_stage: GameOnStage,
    best: BestScore,
    rivals: Query<&Rivals>,
    rating: Option<Single<&Rating>>,
    optimum: Optimum,
    words: PuzzleWords,
    mut commands: Commands,
) {
    let stage = &on_stage.stage;
    let Some(level) = stage.level() else { return };
    if let Some(kind) = stage.puzzle() {
        puzzles::show_rules(ui, kind, &words, &on_stage);
    } else {
        ui.title(ui.text("play-title"));
        ui.note(ui.text(player::goal(stage)));
    }
    if let Some(score) = best.get() {
        ui.section(ui.text("play-best"));
        ui.horizontal(|ui| {
            let (rect, stars) = ui.allocate_exact_size(vec2(58.0, 20.0), Sense::hover());
            stars.reads(&ui.say(&phrase!("narration-stars", stars = score.stars)));
            paint_stars(ui, rect.center(), 8.0, score.stars);
            if stage.puzzle().is_none() {
                ui.label(format!("{} {}", score.steps, ui.say(&phrase!("meter-steps", steps = score.steps))));
            }
        });
    }
    if stage.puzzle().is_some() {
        return stage.robots.steered().into_iter().for_each(|_| show_how_to_move(ui, level));
    }
    let Some(robot) = stage.robots.steered_home() else {
        show_how_to_move(ui, level);
        return show_what_stars_need(ui, level, on_stage.attempt() == 0);
    };
    let feedback = rating.map(|rating| &rating.into_inner().feedback);
    let (Ok(rivals), Some(Feedback::Compared(_, Stars { par, .. }))) = (rivals.get(robot.room), feedback) else {
        return;
    };
    let best = optimum.of(&level.facts);
    let mut tours: Vec<_> = best.driver().zip(best.steps()).into_iter().collect();
    tours.push((robot.recording(), robot.timeline.steps()));
    tours.extend(rivals.strategies.iter().map(|&(entry, steps)| (Driver::Strategy(entry), steps)));
    tours.sort_by_key(|&(_, steps)| steps);
    ui.section(ui.text("race-results"));
    ui.note(ui.say(&phrase!("play-par", three = par.three, two = par.two)));
    show_tours(ui, tours, robot, level, &mut commands);
    ui.note(ui.text("play-race.about"));
}

fn show_how_to_move(ui: &mut Ui, level: &LoadedLevel) {
    let lattice = level.facts.room.lattice();
    ui.section(ui.text("play-how"));
    if ui.is_touched() {
        ui.icon_note(icon::HAND_TAP, ui.text("play-how.touch"));
    } else {
        ui.icon_note(icon::KEYBOARD, ui.say(&phrase!(format!("play-how.{}", lattice.name()))));
        ui.icon_note(icon::HAND_TAP, ui.text("play-how.pointer"));
    }
    if level.battery().is_some() {
        ui.icon_note(icon::BATTERY_CHARGING, ui.text("play-how.battery"));
    }
}

fn show_what_stars_need(ui: &mut Ui, level: &LoadedLevel, is_first_sight: bool) {
    ui.section(ui.text("play-needs"));
    ui.icon_note(icon::STAR, ui.text(if is_first_sight { "play-needs.first" } else { "play-needs.again" }));
    if is_first_sight && level.is_secret() {
        ui.icon_note(icon::CROWN, ui.text("play-needs.crown"));
    }
    let help = if ui.is_touched() { "play-needs.help-touch" } else { "play-needs.help" };
    ui.icon_note(icon::LIGHTBULB, ui.say(&phrase!(help, helps = FREE_HELPS)));
}

/// A click on a tour races the player's against it.
fn show_tours(
    ui: &mut Ui,
    tours: Vec<(Driver, usize)>,
    robot: RobotRef<'_>,
    level: &LoadedLevel,
    commands: &mut Commands,
) {
    let own = robot.recording();
    ui.spacing_mut().item_spacing.y = 3.0;
    for (driver, steps) in tours {
        let response = ui.card(driver == own, |ui| {
            let sign = RichText::new(if driver == own { "" } else { icon::FLAG_CHECKERED }).weak();
            let name = RichText::new(ui.say(&driver.name())).size(13.0);
            widgets::table_row(ui, name, [RichText::new(widgets::number(steps)).font(theme::bold(13.0)), sign]);
        });
        if driver != own && response.on_hover_text(ui.text("play-race")).clicked() {
            // The hand with which the table's tours were walked.
            let scene =
                Scene { drivers: vec![own.clone(), driver], hand: Some(Hand::Left), ..Scene::of_level(level.clone()) };
            commands.trigger(OpenScene { mode: Mode::Race, scene });
        }
    }
}
