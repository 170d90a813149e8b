//! The end of a game: stars, and the player's tour beside the strategies' and the optimum.

use super::rivals::{Rivals, stars_text};
use super::steering;
use crate::app::optimum::Optimum;
use crate::app::prelude::*;
use crate::app::race;
use crate::app::sim::{Arena, Driver};

/// Takes a strip from the bottom of `ui` for the stars, the verdict and `buttons`, once the player is home.
pub fn banner(ui: &mut Ui, world: &mut World, buttons: impl FnOnce(&mut Ui, &mut World)) {
    let (Some(track), Some(run)) = (steering::finished(world), steering::run(world)) else { return };
    let steps = track.timeline.steps();
    let is_assisted = run.is_assisted;
    let Some((_, par)) = Rivals::of(world) else { return };
    let verdict = match steps.cmp(&par.three) {
        std::cmp::Ordering::Less => "play-ahead",
        std::cmp::Ordering::Equal => "play-level",
        std::cmp::Ordering::Greater => "play-behind",
    };
    let mut verdict = ui.say(&phrase!(verdict, steps = steps, best = par.three));
    if is_assisted {
        verdict = format!("{verdict} ({})", ui.text("play-assisted"));
    }
    let panel = egui::Panel::bottom("banner").resizable(false).show_separator_line(false);
    panel.frame(egui::Frame::new().inner_margin(8)).show(ui, |ui| {
        ui.vertical_centered(|ui| {
            ui.label(stars_text(ui, par.stars(steps), is_assisted, 32.0).extra_letter_spacing(4.0));
            ui.add(egui::Label::new(RichText::new(verdict).size(15.5)).wrap());
        });
        widgets::centred_row(ui, "banner buttons", |ui| buttons(ui, world));
    });
}

/// Every tour, shortest first. A click on one races the player's against it.
pub fn table(ui: &mut Ui, world: &mut World) {
    let (Some(track), Some(survey)) = (steering::finished(world), world.resource::<Arena>().survey()) else { return };
    let Some((results, par)) = Rivals::of(world) else { return };
    let own = Driver::Recording { author: Driver::Player.id().into(), moves: track.timeline.moves().into() };
    let best = Optimum::of(world, survey);
    let mut tours: Vec<_> =
        best.driver().zip(best.steps()).into_iter().chain([(own.clone(), track.timeline.steps())]).collect();
    tours.extend(results.iter().map(|&(entry, steps)| (Driver::Strategy(entry), steps)));
    tours.sort_by_key(|&(_, steps)| steps);
    ui.section(ui.text("race-results"));
    ui.note(ui.say(&phrase!("play-par", three = par.three, two = par.two)));
    ui.spacing_mut().item_spacing.y = 3.0;
    for (driver, steps) in tours {
        let response = ui.card(driver == own, |ui| {
            let sign = RichText::new(if driver == own { "" } else { icon::FLAG_CHECKERED }).weak();
            let name = RichText::new(ui.say(&driver.name())).size(13.0);
            widgets::table_row(ui, name, [RichText::new(widgets::number(steps)).font(theme::bold(13.0)), sign]);
        });
        if driver != own && response.on_hover_text(ui.text("play-race")).clicked() {
            race::start(world, vec![own.clone(), driver]);
        }
    }
    ui.note(ui.text("play-race.about"));
}
