//! The stage of a game, and the side panel that says how to play and how it went.

use super::{BestScore, MODE, campaign};
use crate::app::panels::player;
use crate::app::panels::results::{Banner, stars_text};
use crate::app::panels::stage::StagePanel;
use crate::app::panels::toolbar::Toolbar;
use crate::app::prelude::*;
use crate::app::scene::{OpenScene, Scene};
use crate::app::sim::optimum::Optimum;
use crate::app::sim::rivals::Rivals;
use crate::app::sim::{Driver, LoadedLevel, RobotRef, Stage};
use crate::app::ui::dialog::is_confirmed;

pub(super) fn plugin(app: &mut App) {
    app.add_panel(MODE, Slot::Browse, campaign::show).add_panel(MODE, Slot::Explain, show_explanation);
    app.add_panel(MODE, Slot::Controls, show_controls).add_panel(MODE, Slot::Stage, show_stage);
}

fn show_controls(InMut(ui): InMut<Ui>, stage: Stage, mut commands: Commands) {
    player::controls(ui, &stage, &mut commands);
}

fn show_stage(
    InMut(ui): InMut<Ui>,
    mut toolbar: Toolbar,
    banner: Banner,
    mut stage: StagePanel,
    dialogs: Query<(), With<Dialog>>,
    mut commands: Commands,
) {
    let Some(level) = stage.stage.level() else { return };
    let place = campaign::place(level);
    let name = level.name(ui.language());
    // Other levels' descriptions tell of their shape.
    let tip = if place.is_some() { level.description(ui.language()) } else { ui.text("play-goal") };
    toolbar.show(ui, &place.map_or(name.clone(), |place| format!("{}  ·  {name}", place + 1)));
    banner.show(ui, |ui| {
        ui.act_button(&mut commands, Action::Restart);
        let has_next = place.is_some_and(|place| place + 1 < campaign::levels().count());
        let label = format!("{}  {}", ui.say(&Action::NextLevel.label()), icon::ARROW_RIGHT);
        if has_next && (ui.primary(label).clicked() || dialogs.is_empty() && is_confirmed(ui)) {
            Action::NextLevel.perform(&mut commands);
        }
    });
    stage.show_with_tip(ui, tip);
}

fn show_explanation(
    InMut(ui): InMut<Ui>,
    stage: Stage,
    best: BestScore,
    rivals: Rivals,
    optimum: Optimum,
    mut commands: Commands,
) {
    let Some(level) = stage.level() else { return };
    ui.title(ui.text("play-title"));
    ui.note(ui.text("play-goal"));
    if let Some((score, is_assisted)) = best.get() {
        ui.section(ui.text("play-best"));
        ui.horizontal(|ui| {
            ui.label(stars_text(ui, score.stars, is_assisted, 16.0));
            ui.label(format!("{} {}", score.steps, ui.say(&phrase!("meter-steps", steps = score.steps))));
            if is_assisted {
                ui.weak(icon::LIGHTBULB).on_hover_text(ui.text("play-assisted"));
            }
        });
    }
    let Some(robot) = stage.robots.steered_home() else { return show_how_to_play(ui, level.facts.room.lattice()) };
    let Some((results, par)) = rivals.on(&stage) else { return };
    let best = optimum.of(&level.facts);
    let mut tours: Vec<_> = best.driver().zip(best.steps()).into_iter().collect();
    tours.push((robot.recording(), robot.timeline.steps()));
    tours.extend(results.iter().map(|&(entry, steps)| (Driver::Strategy(entry), steps)));
    tours.sort_by_key(|&(_, steps)| steps);
    ui.section(ui.text("race-results"));
    ui.note(ui.say(&phrase!("play-par", three = par.three, two = par.two)));
    show_tours(ui, tours, robot, level, &mut commands);
    ui.note(ui.text("play-race.about"));
}

fn show_how_to_play(ui: &mut Ui, lattice: Lattice) {
    ui.section(ui.text("play-how"));
    ui.icon_note(icon::KEYBOARD, ui.say(&phrase!(format!("play-how.{}", lattice.name()))));
    ui.icon_note(icon::HAND_TAP, ui.text("play-how.pointer"));
    ui.icon_note(icon::STAR, ui.text("play-how.stars"));
    ui.icon_note(icon::LIGHTBULB, ui.text("play-how.help"));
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
