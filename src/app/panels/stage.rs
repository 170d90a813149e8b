//! The stage for any scene: a race, a duel or one robot, with its caption and its legend.

use super::caption::Commentary;
use super::legend::Legend;
use super::narration::Narrator;
use super::{battery, player, race_panes};
use crate::app::prelude::*;
use crate::app::render::Panes;
use crate::app::sim::{Arrangement, Stage};

#[derive(SystemParam)]
pub struct StagePanel<'w, 's> {
    pub stage: Stage<'w, 's>,
    pub panes: Panes<'w, 's>,
    pub legend: Legend<'w, 's>,
    commentary: Commentary<'w, 's>,
    narrator: Narrator<'w, 's>,
    commands: Commands<'w, 's>,
}

impl StagePanel<'_, '_> {
    /// Fills what is left of `ui`.
    pub fn show(&mut self, ui: &mut Ui) {
        if self.show_words(ui, None, 0.0) {
            self.legend.show(ui);
        }
        self.show_rooms(ui);
    }

    /// Takes strips from `ui` for the battery and the caption, and returns whether there is a caption. With a `tip`, a
    /// player who needs no advice is told that instead of the goal. With or without a caption, at least `height` is taken
    /// for it.
    pub fn show_words(&mut self, ui: &mut Ui, tip: Option<String>, height: f32) -> bool {
        self.show_battery(ui);
        let Some(mut caption) = self.commentary.caption(ui, tip) else {
            if height > 0.0 {
                let gap = egui::Panel::bottom("no caption").exact_size(height).frame(egui::Frame::NONE);
                gap.resizable(false).show_separator_line(false).show(ui, |_| {});
            }
            return false;
        };
        caption.is_quiet |= !self.narrator.is_steady();
        caption.show_in(ui, height);
        true
    }

    pub fn show_battery(&mut self, ui: &mut Ui) {
        let colours = self.legend.palette().unwrap_or(ui.palette());
        battery::show_strip(ui, &self.stage, colours, &mut self.commands);
    }

    /// Fills what is left of `ui` with the panes.
    pub fn show_rooms(&mut self, ui: &mut Ui) {
        self.narrator.show(ui, ui.available_rect_before_wrap());
        if self.stage.arrangement() == Arrangement::Alone {
            self.panes.fill(ui, player::drag(&self.stage, self.stage.robots.focused()));
        } else {
            ui.add_space(2.0);
            race_panes::show(ui, &self.stage, &mut self.panes);
        }
    }
}
