//! The strategies as cards: what each does, and whether its bound applies to the room.

use crate::app::optimum::Optimum;
use crate::app::prelude::*;
use crate::app::session::{self, Session};
use crate::app::sim::Driver;
use crate::grid::Measures;
use crate::strategies::{self, Entry};

/// The chosen level and the strategies, as two tabs.
pub fn beside_gallery(ui: &mut Ui, world: &mut World, strategies: fn(&mut Ui, &mut World)) {
    let id = egui::Id::new(("shows strategies", Mode::of(world) as u8));
    let mut shows_strategies = ui.data(|data| data.get_temp(id)).unwrap_or(Mode::of(world) == Mode::Race);
    ui.segments(&mut shows_strategies, &[(false, ui.text("rooms")), (true, ui.text("strategies"))]);
    ui.data_mut(|data| data.insert_temp(id, shows_strategies));
    let list = if shows_strategies { strategies } else { super::gallery::show };
    egui::ScrollArea::vertical().id_salt(shows_strategies).auto_shrink(false).show(ui, |ui| list(ui, world));
}

/// A card for a built-in strategy. It is greyed out, with the reason, where the strategy does not apply.
pub fn card(ui: &mut Ui, entry: &'static Entry, (room, hand): (Option<&Measures>, Hand), is_chosen: bool) -> Response {
    let fits = entry.check_lattice(room.map_or(Lattice::Square, |room| room.lattice)).is_ok();
    let contents = |ui: &mut Ui| {
        ui.label(RichText::new(ui.say(&entry.name())).font(theme::bold(13.5)));
        if !fits {
            ui.note(ui.say(&phrase!("not-for-this-lattice", reason = phrase!(format!("strategy-{}.needs", entry.id)))));
            return;
        }
        ui.note(ui.say(&Driver::Strategy(entry).about()));
        match room.map(|room| entry.bound(room, hand)) {
            Some(Ok(bound)) => {
                let text = ui.say(&phrase!("bound-applies", steps = widgets::number(bound.steps)));
                ui.label(
                    RichText::new(format!("{} {text}", icon::SEAL_CHECK)).size(12.0).color(tint(ui.palette().home)),
                );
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

/// A card for anything else that can drive a robot.
pub fn plain_card(ui: &mut Ui, driver: &Driver, is_chosen: bool) -> Response {
    ui.card(is_chosen, |ui| {
        ui.label(RichText::new(ui.say(&driver.name())).font(theme::bold(13.5)));
        ui.note(ui.say(&driver.about()));
    })
}

/// Lets the user pick the session's strategy for the chosen level.
pub fn pick_one(ui: &mut Ui, world: &mut World) {
    let session = world.resource::<Session>();
    let survey = session.loaded.survey.clone();
    let chosen = session.driver.clone();
    let hand = session.hand;
    for entry in strategies::ALL {
        if card(ui, entry, (Some(&survey.measures), hand), chosen.entry() == Some(entry)).clicked() {
            session::pick_driver(world, Driver::Strategy(entry));
        }
    }
    if let Some(best) = Optimum::of(world, &survey).driver()
        && plain_card(ui, &best, chosen == best).clicked()
    {
        session::pick_driver(world, best);
    }
    if let Some(program) = program_card(ui, Some(&chosen)) {
        session::pick_driver(world, program);
    }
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
