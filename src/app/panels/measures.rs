//! A room's measures as tiles, and a strategy's bound with them filled in.

use crate::app::prelude::*;
use crate::app::sim::{Driver, RoomFacts};
use crate::grid::Measures;

/// A row of tiles, each a figure above its label. The tooltip is the label's `.about`.
pub fn tiles(ui: &mut Ui, figures: &[(&'static str, String)]) {
    let gap = 4.0;
    let palette = ui.palette();
    let width = (ui.available_width() + gap) / figures.len() as f32 - gap;
    ui.horizontal(|ui| {
        ui.spacing_mut().item_spacing.x = gap;
        for (id, figure) in figures {
            let (rect, response) = ui.allocate_exact_size(vec2(width.floor(), 44.0), Sense::hover());
            ui.painter().rect_filled(rect, theme::RADIUS - 2, tint(palette.raised));
            let fits = |size: &f32| figure.chars().count() as f32 * size * 0.62 < width - 4.0;
            let size = [16.0, 13.5, 11.5, 10.0].into_iter().find(fits).unwrap_or(8.5);
            let label = ui.text(id);
            let response = response.reads(&format!("{label}: {figure}"));
            let [above, below] = [-7.0, 11.0].map(|down| rect.center() + vec2(0.0, down));
            let painter = ui.painter();
            painter.text(above, Align2::CENTER_CENTER, figure, theme::bold(size), tint(palette.text));
            painter.text(below, Align2::CENTER_CENTER, label, theme::regular(10.5), tint(palette.muted));
            response.on_hover_ui(|ui| _ = ui.label(ui.say(&phrase!(format!("{id}.about")))));
        }
    });
}

pub fn show(ui: &mut Ui, facts: &RoomFacts) {
    ui.scope(|ui| {
        ui.spacing_mut().item_spacing.y = 4.0;
        let room = &facts.measures;
        let counts = [("measure-cells", room.cells), ("measure-edges", room.edges), ("measure-holes", room.holes)];
        tiles(ui, &counts.map(|(id, count)| (id, widgets::number(count))));
        let winding = room.sinuosity_cw.zip(room.sinuosity_ccw);
        let shape = [
            ("measure-sinuosity", winding.map_or("–".into(), |(cw, ccw)| format!("{cw} / {ccw}"))),
            ("measure-layers", facts.layers.deepest.to_string()),
            ("measure-narrow", widgets::number(facts.narrow_cells)),
        ];
        tiles(ui, &shape);
    });
}

pub fn bound(ui: &mut Ui, driver: &Driver, hand: Hand, room: &Measures) {
    match driver.entry().map(|entry| entry.bound(room, hand)) {
        Some(Ok(bound)) => {
            ui.scope(|ui| {
                ui.spacing_mut().item_spacing.y = 2.0;
                ui.label(RichText::new(format!("S ≤ {}", bound.formula)).font(theme::bold(13.5)));
                ui.note(format!("= {} = {}", bound.filled_in, widgets::number(bound.steps)));
            });
        }
        Some(Err(reason)) => _ = ui.note(ui.say(&reason)),
        None => {}
    }
}
