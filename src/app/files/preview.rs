//! The parts of a dialog that shows a room before it is opened.

use crate::app::prelude::*;

pub fn lattice_icon(lattice: Lattice) -> &'static str {
    match lattice {
        Lattice::Square => icon::SQUARE,
        Lattice::Hex => icon::HEXAGON,
        Lattice::Triangle => icon::TRIANGLE,
        Lattice::Cube => icon::CUBE,
    }
}

pub fn lattice_name(ui: &Ui, lattice: Lattice) -> String {
    ui.say(&phrase!(format!("editor-lattice-{}", lattice.name())))
}

/// Calls `part` with a height for the preview, then with none for the choices: side by side if there is space.
pub fn beside_preview(ui: &mut Ui, mut part: impl FnMut(&mut Ui, Option<f32>)) {
    const CHOICES_WIDTH: f32 = 290.0;
    let width = ui.available_width();
    if width < 2.0 * CHOICES_WIDTH {
        part(ui, Some(200.0));
        part(ui, None);
        return;
    }
    ui.horizontal_top(|ui| {
        ui.spacing_mut().item_spacing.x = 16.0;
        for (width, height) in [(width - CHOICES_WIDTH - 16.0, Some(390.0)), (CHOICES_WIDTH, None)] {
            ui.vertical(|ui| {
                ui.set_width(width);
                ui.spacing_mut().item_spacing.x = 6.0;
                ui.spacing_mut().slider_width = width - 96.0;
                part(ui, height);
            });
        }
    });
}
