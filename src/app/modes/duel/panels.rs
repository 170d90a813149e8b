//! The duel's panels: who meets whom, what the adversary has done, and how it has ended.

use super::{Adversary, Duel, MODE, Page, SIZES, USUAL_SIZE};
use crate::app::files::library::Library;
use crate::app::files::preview::{lattice_icon, lattice_name};
use crate::app::files::scripts::Scripts;
use crate::app::game::GameOnStage;
use crate::app::game::building::Strokes;
use crate::app::panels::builders_caption::BuildersCaption;
use crate::app::panels::meter::SolverPanel;
use crate::app::panels::stage::StagePanel;
use crate::app::panels::strategies::{self, CardContext};
use crate::app::panels::toolbar::Toolbar;
use crate::app::panels::verdict::TourResult;
use crate::app::panels::{measures, player};
use crate::app::platform::Store;
use crate::app::prelude::*;
use crate::app::render::Drag;
use crate::app::scene::{AfterAsking, ChosenStrategy, OpenScene, Scene};
use crate::app::sim::optimum::Optimum;
use crate::app::sim::{Driver, LoadedLevel, Origin, Stage};

const MOST_RULINGS_SHOWN: usize = 6;

pub(super) fn plugin(app: &mut App) {
    app.add_panel(MODE, Slot::Browse, show_choices).add_panel(MODE, Slot::Explain, show_explanation);
    app.add_panel(MODE, Slot::Controls, show_controls).add_panel(MODE, Slot::Stage, show_stage);
}

fn show_choices(
    InMut(ui): InMut<Ui>,
    scripts: Scripts,
    chosen: Res<ChosenStrategy>,
    stage: Stage,
    mut duel: ResMut<Duel>,
    mut commands: Commands,
) {
    let mut wanted = duel.clone();
    let walking = [duel.driver(&chosen)];
    let is_building = duel.adversary == Adversary::User;
    let mut picked = None;
    egui::ScrollArea::vertical().auto_shrink(false).show(ui, |ui| {
        ui.section(ui.text("duel-builder"));
        ui.segments(&mut wanted.adversary, &Adversary::ALL.map(|adversary| (adversary, ui.say(&adversary.name()))));
        if is_building {
            ui.section(lattice_name(ui, duel.area_lattice));
            ui.segments(&mut wanted.area_lattice, &Lattice::ALL.map(|lattice| (lattice, lattice_icon(lattice).into())));
        }
        ui.section(ui.text(if is_building { "duel-first-size" } else { "duel-size" }));
        let is_played = walking == [Driver::Player];
        let sizes = SIZES.into_iter().filter(|&size| !is_played || size <= USUAL_SIZE);
        ui.segments(&mut wanted.size, &sizes.map(|size| (size, size.to_string())).collect::<Vec<_>>());
        ui.section(ui.text("duel-walker"));
        if !is_building && ui.named_card(is_played, &Driver::Player.name(), &phrase!("duel-yourself")).clicked() {
            commands.run_system_cached(play_by_hand);
        }
        let setting = CardContext { lattice: duel.lattice(), room: None, hand: Hand::Left };
        let script = strategies::script_cards(ui, &scripts, &walking);
        let built_in = strategies::built_in_cards(ui, setting, &walking);

        picked = strategies::program_card(ui, walking.first()).or(script).or(built_in);
    });
    // A click on the driver that is already walking restarts the duel only once it is over.
    let picked = picked.filter(|driver| *driver != walking[0] || stage.is_at_end());
    if picked.is_some() || wanted != *duel {
        *duel = Duel { driver: picked.or(wanted.driver.clone()), ..wanted };
    }
}

/// A duel by hand that is under way goes on.
fn play_by_hand(stage: Stage, mut duel: ResMut<Duel>, mut page: ResMut<NextState<Page>>, mut commands: Commands) {
    if stage.robots.steered().is_none() {
        *duel = duel.by_hand();
    }
    page.set(Page::Board);
    commands.stay_awake();
}

fn show_controls(InMut(ui): InMut<Ui>, game: GameOnStage, strokes: Res<Strokes>, mut commands: Commands) {
    if game.stage.adversary().is_some() && game.stage.robots.iter().all(|robot| robot.player.is_none()) {
        widgets::centred_row(ui, "by hand", |ui| {
            if ui.primary(format!("{}  {}", icon::GAME_CONTROLLER, ui.text("duel-by-hand"))).clicked() {
                commands.run_system_cached(play_by_hand);
            }
        });
    }
    if game.stage.robots.steered_home().is_some() {
        widgets::centred_row(ui, "again", |ui| {
            if ui.primary(format!("{}  {}", icon::ARROW_COUNTER_CLOCKWISE, ui.text("puzzle-again"))).clicked() {
                Action::Restart.perform(&mut commands);
            }
        });
    }
    if game.stage.build_area().is_none() {
        return player::controls(ui, &game, &mut commands);
    }
    let is_wide = ui.available_width() >= 980.0;
    let buttons = |ui: &mut Ui, commands: &mut Commands| {
        ui.add_enabled_ui(strokes.can_undo(), |ui| ui.act_button(commands, Action::TakeBack));
        ui.act_button(commands, Action::Restart);
    };
    if !is_wide {
        widgets::centred_row(ui, "builder", |ui| buttons(ui, &mut commands));
        return player::controls(ui, &game, &mut commands);
    }
    ui.allocate_ui_with_layout(vec2(ui.available_width(), 38.0), Layout::left_to_right(Align::Center), |ui| {
        buttons(ui, &mut commands);
        ui.add_space(12.0);
        ui.vertical(|ui| player::controls(ui, &game, &mut commands));
    });
}

fn show_stage(
    InMut(ui): InMut<Ui>,
    duel: Res<Duel>,
    caption: BuildersCaption,
    mut toolbar: Toolbar,
    mut panel: StagePanel,
) {
    let stage = &panel.stage;
    let Some(robot) = stage.robots.focused() else { return };
    let title = match duel.adversary {
        Adversary::BuiltIn(kind) => phrase!("duel-title", walker = robot.driver.name(), adversary = kind.name()),
        Adversary::User => phrase!("duel-title-building", walker = robot.driver.name()),
    };
    toolbar.show(ui, &ui.say(&title));
    if stage.build_area().is_none() {
        return panel.show(ui);
    }
    caption.show(ui);
    panel.legend.show(ui);
    panel.panes.fill(ui, Drag::Paints);
}

fn show_explanation(
    InMut(ui): InMut<Ui>,
    duel: Res<Duel>,
    stage: Stage,
    optimum: Optimum,
    mut solver: SolverPanel,
    mut ending: FinalRoomButtons,
) {
    let outcome = TourResult::on(&stage, &optimum);
    let Adversary::BuiltIn(kind) = duel.adversary else {
        ui.title(ui.text("duel-building"));
        ui.note(ui.text("duel-building.about"));
        let Some(outcome) = outcome else { return show_how_to_build(ui, duel.area_lattice) };
        show_result(ui, outcome, false);
        ending.offer_room(ui, stage.settled_facts().and_then(|facts| optimum.of(facts).driver()));
        return solver.show(ui, |_, _, _| {});
    };
    ui.title(ui.say(&kind.name()));
    ui.note(ui.say(&phrase!(format!("adversary-{}.about", kind.id()))));
    widgets::voice_button(ui, &mut ending.commands);
    if let Some(outcome) = outcome {
        show_result(ui, outcome, !ui.is_plain());
    }
    let Some(adversary) = stage.adversary() else { return };
    if outcome.is_some() || stage.is_at_end() {
        ending.offer_room(ui, outcome.map(|_| Driver::solved(adversary.outcome().offline.moves().into(), false)));
    }
    show_rulings(ui, adversary.rulings(stage.step()));
}

fn show_how_to_build(ui: &mut Ui, lattice: Lattice) {
    ui.section(ui.text("play-how"));
    ui.icon_note(icon::HAND_TAP, ui.text("duel-building.build"));
    ui.icon_note(icon::LOCK_KEY, ui.text("duel-building.fixed"));
    ui.icon_note(icon::PLAY, ui.text("duel-building.pace"));
    if lattice.has_floors() {
        ui.icon_note(icon::STACK, ui.text("duel-building.floors"));
    }
    ui.icon_note(icon::LIGHTBULB, ui.text("duel-building.tip"));
}

fn show_result(ui: &mut Ui, outcome: TourResult, as_ratio: bool) {
    let comparison = match widgets::number(outcome.extra()) {
        _ if as_ratio => ("duel-ratio", widgets::ratio(ui.language(), outcome.steps, outcome.shortest)),
        extra if outcome.is_proven => ("duel-extra", extra),
        extra => ("duel-extra", format!("≥ {extra}")),
    };
    let [steps, shortest] = [outcome.steps, outcome.shortest].map(widgets::number);
    ui.section(ui.text("race-results"));
    measures::tiles(ui, &[("duel-steps", steps), ("duel-offline", shortest), comparison]);
}

/// The latest first.
fn show_rulings(ui: &mut Ui, rulings: &[(usize, Phrase)]) {
    ui.section(ui.text("duel-rulings"));
    if rulings.is_empty() {
        ui.note(ui.text("duel-opening"));
    }
    for (index, (step, why)) in rulings.iter().rev().take(MOST_RULINGS_SHOWN).enumerate() {
        let heading = RichText::new(ui.say(&phrase!("duel-at-step", step = *step)));
        ui.label(heading.font(theme::bold(11.5)).color(tint(ui.palette().reserved)));
        ui.add_space(-5.0);
        let text = RichText::new(ui.say(why)).size(12.5);
        ui.add(egui::Label::new(if index == 0 { text } else { text.weak() }).wrap());
    }
}

/// The buttons that make a level of the final room.
#[derive(SystemParam)]
struct FinalRoomButtons<'w, 's> {
    stage: Stage<'w, 's>,
    store: Res<'w, Store>,
    library: ResMut<'w, Library>,
    commands: Commands<'w, 's>,
}

impl FinalRoomButtons<'_, '_> {
    /// `offline` is the tour to race the walk against, if the walk is complete.
    fn offer_room(&mut self, ui: &mut Ui, offline: Option<Driver>) {
        let buttons = ui.vertical_centered_justified(|ui| {
            let races = ui.add_enabled_ui(offline.is_some(), |ui| ui.primary(ui.text("duel-race"))).inner;
            [races, ui.button(ui.text("duel-open")), ui.button(ui.text("duel-keep"))].map(|button| button.clicked())
        });
        let [races, opens, keeps] = buttons.inner;
        let Some(robot) = self.stage.robots.focused().filter(|_| races || opens || keeps) else { return };
        let Some(level) = self.commands.or_warn(self.stage.revealed_level(ui.language())) else { return };
        if keeps {
            if let Some(name) = self.commands.or_warn(self.library.keep(&self.store, level, ui.language())) {
                self.commands.tell(phrase!("duel-kept", name = name));
            }
            return;
        }
        let Some(level) = self.commands.or_warn(LoadedLevel::new(level, Origin::Elsewhere)) else { return };
        let walker = robot.driver.entry().map_or_else(|| robot.recording(), Driver::Strategy);
        let drivers = [walker].into_iter().chain(offline.filter(|_| races)).collect();
        let scene = Scene { drivers, is_suggestion: true, hand: Some(robot.hand), ..Scene::of_level(level) };
        let mode = if races { Mode::Race } else { Mode::Watch };
        self.commands.after_asking(move |commands| commands.trigger(OpenScene { mode, scene }));
    }
}
