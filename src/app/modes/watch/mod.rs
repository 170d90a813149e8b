//! Watching one strategy explore the chosen room.

mod welcome;

pub use welcome::{Greeting, Welcome};

use crate::app::files::scripts::{OwnScript, ScriptChanged, Scripts};
use crate::app::game::SavedProgress;
use crate::app::panels::gallery::{self, Gallery, GalleryTab};
use crate::app::panels::meter::{self, SolverPanel};
use crate::app::panels::stage::StagePanel;
use crate::app::panels::strategies::{self, CardContext};
use crate::app::panels::toolbar::Toolbar;
use crate::app::panels::{measures, pseudocode, transport};
use crate::app::prelude::*;
use crate::app::scene::{Choices, ChosenLevel, ChosenStrategy, next_strategy};
use crate::app::sim::Stage;
use crate::app::sim::optimum::Optimum;

const MODE: Mode = Mode::Watch;

pub(super) fn plugin(app: &mut App) {
    app.add_plugins(welcome::plugin);
    app.add_observer(follow_script).add_observer(drop_script);
    app.add_systems(Update, stage_choices.in_set(MODE).in_set(FrameSet::Prepare));
    app.add_panel(MODE, Slot::Browse, show_choices).add_panel(MODE, Slot::Explain, show_explanation);
    app.add_panel(MODE, Slot::Controls, transport::panel).add_panel(MODE, Slot::Stage, show_stage);
    app.add_observer(gallery::turn_level.run_if(in_state(MODE)));
    app.add_observer(pick_next_strategy.run_if(in_state(MODE))).add_observer(mirror.run_if(in_state(MODE)));
    app.add_observer(watch_optimum.run_if(in_state(MODE)));
}

fn follow_script(changed: On<ScriptChanged>, mut chosen: ResMut<ChosenStrategy>) {
    if *chosen.bypass_change_detection().driver_mut() == changed.from {
        *chosen.driver_mut() = changed.to.clone();
    }
}

fn drop_script(gone: On<Remove, OwnScript>, scripts: Query<&OwnScript>, mut chosen: ResMut<ChosenStrategy>) {
    if scripts.get(gone.entity).is_ok_and(|own| own.drives(chosen.bypass_change_detection().driver_mut())) {
        *chosen = ChosenStrategy::default();
    }
}

fn stage_choices(choices: Choices, mut commands: Commands) {
    if choices.is_room_new() || choices.strategy.is_changed() {
        choices.stage(vec![choices.strategy.in_level(&choices.level)], choices.strategy.hand, &mut commands);
    }
}

fn pick_next_strategy(_: On<events::NextStrategy>, level: Res<ChosenLevel>, mut strategy: ResMut<ChosenStrategy>) {
    let next = next_strategy(&strategy.in_level(&level), level.facts.room.lattice());
    strategy.pick(next);
}

fn mirror(_: On<events::Mirror>, mut strategy: ResMut<ChosenStrategy>) {
    strategy.hand = strategy.hand.other();
}

fn watch_optimum(
    _: On<events::WatchOptimum>,
    optimum: Optimum,
    level: Res<ChosenLevel>,
    mut strategy: ResMut<ChosenStrategy>,
) {
    if let Some(best) = optimum.of(&level.facts).driver() {
        strategy.pick(best);
    }
}

fn show_choices(
    InMut(ui): InMut<Ui>,
    mut gallery: Gallery,
    level: Res<ChosenLevel>,
    optimum: Optimum,
    scripts: Scripts,
    mut strategy: ResMut<ChosenStrategy>,
) {
    gallery.show(ui, GalleryTab::Rooms, |ui| {
        let chosen = [strategy.in_level(&level)];
        let script = strategies::script_cards(ui, &scripts, &chosen);
        let built_in =
            strategies::built_in_cards(ui, CardContext::in_room(&level.facts.measures, strategy.hand), &chosen);
        let best = optimum.of(&level.facts).driver().and_then(|best| strategies::plain_card(ui, &best, &chosen));

        if let Some(driver) = built_in.or(best).or(script).or(strategies::program_card(ui, chosen.first())) {
            strategy.pick(driver);
        }
    });
}

fn show_stage(
    InMut(ui): InMut<Ui>,
    level: Res<ChosenLevel>,
    greeting: Option<Res<welcome::Greeting>>,
    progress: Res<SavedProgress>,
    mut toolbar: Toolbar,
    mut stage: StagePanel,
    mut commands: Commands,
) {
    if greeting.is_some() {
        welcome::show(ui, &progress, &mut commands);
    } else {
        toolbar.show_with_battery(ui, &level.name(ui.language()));
    }
    stage.show(ui);
}

fn show_explanation(
    InMut(ui): InMut<Ui>,
    stage: Stage,
    optimum: Optimum,
    mut solver: SolverPanel,
    mut commands: Commands,
) {
    let (Some(level), Some(robot)) = (stage.level(), stage.robots.focused()) else { return };
    let is_built_in = robot.driver.entry().is_some();
    ui.horizontal(|ui| {
        ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
            if is_built_in {
                ui.act_icon(&mut commands, Action::Mirror, robot.hand == Hand::Right);
            }
            ui.with_layout(Layout::left_to_right(Align::Center), |ui| {
                ui.add(egui::Label::new(RichText::new(ui.say(&robot.driver.name())).heading()).truncate());
            });
        });
    });
    ui.note(ui.say(&robot.driver.about()));
    meter::show(ui, &stage, &optimum);
    widgets::voice_button(ui, &mut commands);

    let description = level.description(ui.language());
    if ui.is_plain() && !description.is_empty() {
        ui.section(ui.text("room"));
    } else if !ui.is_plain() {
        if is_built_in {
            ui.section(ui.text("rules"));
            pseudocode::show(ui, robot, stage.step());
            ui.section(ui.text("bound"));
        }
        measures::bound(ui, robot.driver, robot.hand, &level.facts.measures);
        ui.section(ui.text("room"));
        measures::show(ui, &level.facts);
    }
    if !description.is_empty() {
        ui.note(description);
    }
    if level.as_built_in().is_none() && !level.level.author.is_empty() {
        ui.note(ui.say(&phrase!("by-author", author = &level.level.author)));
    }
    solver.show(ui, |ui, finding, commands| {
        if finding.driver().is_some_and(|best| best != *robot.driver) {
            ui.act_button(commands, Action::WatchOptimum);
        }
    });
}
