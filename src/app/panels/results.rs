//! The end of a game: the stars and the verdict.

use crate::app::prelude::*;
use crate::app::sim::Stage;
use crate::app::sim::rivals::Rivals;

#[derive(SystemParam)]
pub struct Banner<'w, 's> {
    stage: Stage<'w, 's>,
    rivals: Rivals<'w, 's>,
}

impl Banner<'_, '_> {
    /// Takes a strip from the bottom of `ui` for the stars, the verdict and `buttons`, once the player is home.
    pub fn show(&self, ui: &mut Ui, buttons: impl FnOnce(&mut Ui)) {
        let Some((robot, (_, par))) = self.stage.robots.steered_home().zip(self.rivals.on(&self.stage)) else { return };
        let steps = robot.timeline.steps();
        let is_assisted = robot.player.is_some_and(|player| player.is_assisted);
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
            widgets::centred_row(ui, "banner buttons", buttons);
        });
    }
}

/// Three stars, some of them filled. Those of an assisted run are grey.
pub fn stars_text(ui: &Ui, stars: u8, is_assisted: bool, size: f32) -> RichText {
    let text: String = (0..3).map(|star| if star < stars { '★' } else { '☆' }).collect();
    RichText::new(text).size(size).color(tint(if is_assisted || stars == 0 {
        ui.palette().muted
    } else {
        ui.palette().series[1]
    }))
}
