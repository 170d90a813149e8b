//! The strategies as cards: what each does, and whether its bound applies to the room.

use crate::app::files::scripts::Scripts;
use crate::app::prelude::*;
use crate::app::sim::Driver;
use crate::grid::Measures;
use crate::strategies::{self, StrategyInfo};

/// The room and hand for which the cards are worded. A room that is not known yet has no measures.
#[derive(Clone, Copy)]
pub struct CardContext<'a> {
    pub lattice: Lattice,
    pub room: Option<&'a Measures>,
    pub hand: Hand,
}

impl<'a> CardContext<'a> {
    pub fn in_room(room: &'a Measures, hand: Hand) -> Self {
        Self { lattice: room.lattice, room: Some(room), hand }
    }
}

/// A card for each built-in strategy. Returns the one that was clicked.
pub fn built_in_cards(ui: &mut Ui, setting: CardContext<'_>, chosen: &[Driver]) -> Option<Driver> {
    let mut clicked = None;
    for entry in strategies::ALL {
        let driver = Driver::Strategy(entry);
        if card(ui, entry, setting, chosen.contains(&driver)).clicked() {
            clicked = Some(driver);
        }
    }
    clicked
}

/// A card for a built-in strategy. It is greyed out, with the reason, where the strategy does not apply.
fn card(ui: &mut Ui, entry: &'static StrategyInfo, setting: CardContext<'_>, is_chosen: bool) -> Response {
    let CardContext { lattice, room, hand } = setting;
    let fits = entry.check_lattice(lattice).is_ok();
    let contents = |ui: &mut Ui| {
        ui.label(RichText::new(ui.say(&entry.name())).font(theme::bold(13.5)));
        if !fits {
            ui.note(ui.say(&phrase!("not-for-this-lattice", reason = phrase!(format!("strategy-{}.needs", entry.id)))));
            return;
        }
        ui.note(ui.say(&Driver::Strategy(entry).about()));
        match room.filter(|_| !ui.is_plain()).map(|room| entry.bound(room, hand)) {
            Some(Ok(bound)) => {
                let text = ui.say(&phrase!("bound-applies", steps = widgets::number(bound.steps)));
                let text = RichText::new(format!("{} {text}", icon::SEAL_CHECK));
                ui.label(text.size(12.0).color(tint(ui.palette().home)));
            }
            Some(Err(reason)) => {
                let text = RichText::new(format!("{} {}", icon::CIRCLE_DASHED, ui.text("bound-does-not-apply")));
                ui.label(text.size(12.0).weak()).on_hover_text(ui.say(&reason));
            }
            None => {}
        }
    };
    ui.add_enabled_ui(fits, |ui| ui.card(is_chosen, contents)).inner
}

/// A card for anything else that can drive a robot. Returns it if it was clicked.
pub fn plain_card(ui: &mut Ui, driver: &Driver, chosen: &[Driver]) -> Option<Driver> {
    ui.named_card(chosen.contains(driver), &driver.name(), &driver.about()).clicked().then(|| driver.clone())
}

/// A card for each of the user's scripts. Returns the one that was clicked.
pub fn script_cards(ui: &mut Ui, scripts: &Scripts, chosen: &[Driver]) -> Option<Driver> {
    let drivers = scripts.written().into_iter().map(|(_, own)| Driver::Script(own.script()));
    let mut card = |driver: &Driver| {
        let name = RichText::new(format!("{}  {}", icon::CODE, ui.say(&driver.name()))).font(theme::bold(13.5));
        ui.card(chosen.contains(driver), |ui| _ = ui.label(name)).clicked()
    };
    drivers.filter(|driver| card(driver)).reduce(|first, _| first)
}

/// A card in which to type the command of an outside program. Returns it when the user starts it.
#[cfg(not(target_arch = "wasm32"))]
pub fn program_card(ui: &mut Ui, chosen: Option<&Driver>) -> Option<Driver> {
    let id = egui::Id::new("program command");
    let running = if let Some(Driver::Program(command)) = chosen { Some(command.clone()) } else { None };
    let mut command: String = ui.data(|data| data.get_temp(id)).or(running.clone()).unwrap_or_default();
    let mut starts = false;
    ui.card(running.is_some(), |ui| {
        ui.label(RichText::new(ui.text("driver-program")).font(theme::bold(13.5)));
        ui.note(ui.text("driver-program.about"));
        ui.add_space(4.0);
        let field =
            ui.add(egui::TextEdit::singleline(&mut command).hint_text("python3 my_robot.py").margin(vec2(6.0, 5.0)));
        ui.add_space(4.0);
        starts = field.lost_focus() && ui.input(|input| input.key_pressed(egui::Key::Enter));
        starts |=
            ui.add_enabled_ui(!command.trim().is_empty(), |ui| ui.primary(ui.text("start-program"))).inner.clicked();
    });
    ui.data_mut(|data| data.insert_temp(id, command.clone()));
    (starts && !command.trim().is_empty()).then_some(Driver::Program(command))
}

/// A browser cannot start programs.
#[cfg(target_arch = "wasm32")]
pub fn program_card(_: &mut Ui, _: Option<&Driver>) -> Option<Driver> {
    None
}
