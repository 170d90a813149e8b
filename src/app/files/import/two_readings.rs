//! Where the light and the dark parts of a picture are about as likely to be the floor, both are shown to pick from.

use bevy_egui::egui::{ColorImage, TextureHandle, TextureOptions};

use super::outcome::{ImportChoices, ImportedRoom};
use crate::app::prelude::*;
use crate::formats::{ImportFile, ReadOptions};

/// In pixels: twice the size in the dialog, for high-resolution screens.
const PICTURE: Vec2 = vec2(260.0, 160.0);
const CARD_HEIGHT: f32 = 112.0;

struct Reading {
    options: ReadOptions,
    name: &'static str,
    image: Arc<ColorImage>,
    texture: Option<TextureHandle>,
}

/// The one that the dialog begins with comes first.
pub struct TwoReadings([Reading; 2]);

impl TwoReadings {
    pub fn of(file: &ImportFile, palette: &Palette) -> Option<Self> {
        let other = file.other_reading()?;
        let reading = |options: ReadOptions, is_dark| {
            let choices = ImportChoices { options: options.clone(), ..ImportChoices::default() };
            let image = Arc::new(ImportedRoom::of(file, &choices, palette, PICTURE).ok()?.overlay?.1?);
            Some(Reading { options, name: if is_dark { "import-dark" } else { "import-light" }, image, texture: None })
        };
        let is_other_dark = other.invert;
        Some(Self([reading(ReadOptions::default(), !is_other_dark)?, reading(other, is_other_dark)?]))
    }

    pub fn show(&mut self, ui: &mut Ui, choices: &mut ImportChoices) {
        ui.section(ui.text("import-two-readings"));
        ui.columns_const(|columns: &mut [Ui; 2]| {
            for (ui, reading) in columns.iter_mut().zip(&mut self.0) {
                let own = (reading.options.threshold, reading.options.invert);
                if reading.show(ui, own == (choices.options.threshold, choices.options.invert)).clicked() {
                    // What was said of the other reading's colours and parts does not hold for this one.
                    let ReadOptions { lattice, cell_size, .. } = choices.options;
                    let options = ReadOptions { lattice, cell_size, ..reading.options.clone() };
                    *choices = ImportChoices { options, ..ImportChoices::default() };
                }
            }
        });
    }
}

impl Reading {
    fn show(&mut self, ui: &mut Ui, is_chosen: bool) -> Response {
        let (rect, card) = ui.allocate_exact_size(vec2(ui.available_width(), CARD_HEIGHT), Sense::click());
        let (name, colour) = (ui.text(self.name), tint(ui.palette().text));
        let load = || ui.ctx().load_texture("reading", self.image.clone(), TextureOptions::LINEAR);
        ui.painter().rect_filled(rect, theme::RADIUS, widgets::card_fill(ui, &card, is_chosen));
        widgets::paint_fitted(
            ui,
            self.texture.get_or_insert_with(load),
            rect.with_max_y(rect.bottom() - 20.0).shrink(6.0),
        );
        ui.painter().text(
            rect.center_bottom() - vec2(0.0, 14.0),
            Align2::CENTER_CENTER,
            &name,
            theme::regular(13.0),
            colour,
        );
        widgets::outline_card(ui, &card, is_chosen);
        card.button(&name, is_chosen)
    }
}
