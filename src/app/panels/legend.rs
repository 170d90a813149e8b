//! What the colours and marks on the floor mean.

use crate::app::prelude::*;
use crate::app::sim::{self, Arena, Driver, Runner};
use crate::app::view::{Sight, Viewing, layer_colour, marks, tiles};
use crate::palette::Rgb;

const SWATCH: f32 = 15.0;

type Mark = fn(&Painter, &Palette, Pos2, f32);

/// Takes a strip from the bottom of `ui`, if that is wide and tall enough to spare one.
pub fn show(ui: &mut Ui, world: &World) {
    let Some((runner, track)) = sim::lead(world) else { return };
    let is_duel = world.resource::<Arena>().contest().is_some();
    let palette = ui.palette();
    let overlays = world.resource::<Viewing>().overlays;
    let runners = world.resource::<Arena>().robots.iter().filter_map(|&robot| world.get::<Runner>(robot));
    let has_rule = |id: &str| {
        runners
            .clone()
            .filter_map(|runner| runner.driver.entry())
            .flat_map(|entry| entry.rules)
            .any(|rule| rule.id == id)
    };
    let is_hatched = is_duel
        || runner.driver == Driver::Player && !track.has_ended()
        || world.resource::<Viewing>().sight != Sight::Whole;
    let is_roomy = ui.available_width() >= 700.0;
    let plain: Mark = |_, _, _, _| {};
    let undecided: Mark = |painter, palette, centre, _| {
        _ = painter.text(centre, Align2::CENTER_CENTER, "?", theme::bold(12.0), tint(palette.reserved));
    };
    let keys: [(bool, &str, Rgb, Mark); 12] = [
        (is_duel, "legend-undecided", palette.backdrop, undecided),
        (!is_duel && runner.driver != Driver::Player, "legend-unknown", palette.fog, plain),
        (is_hatched, "legend-wall", palette.backdrop, |painter, palette, centre, size| {
            painter.extend(tiles::hatching(centre, size, tint(palette.muted)));
        }),
        (true, "legend-sensed", palette.sensed, plain),
        (true, "legend-visited", palette.visited, |painter, palette, centre, size| {
            painter.hline(
                centre.x - size * 0.35..=centre.x + size * 0.35,
                centre.y,
                Stroke::new(1.5, tint(palette.trail)),
            );
        }),
        (true, "legend-repeated", palette.repeated[0], |painter, palette, centre, size| {
            marks::paint_repeats(painter, palette, centre + vec2(-3.0, 3.0), size, 1);
        }),
        (is_roomy, "legend-often", palette.repeated[1], |painter, palette, centre, size| {
            marks::paint_repeats(painter, palette, centre + vec2(-1.5, 3.0), size, 2);
        }),
        (overlays.layers, "legend-layers", palette.fog, |painter, palette, centre, _| {
            for layer in 1..=3 {
                let stripe = Rect::from_center_size(
                    centre + vec2(f32::from(layer) - 2.0, 0.0) * SWATCH / 3.0,
                    vec2(SWATCH / 3.0, SWATCH),
                );
                painter.rect_filled(stripe, 0, layer_colour(palette, layer, 1.0));
            }
        }),
        (overlays.reserved && has_rule("division"), "legend-reserved", palette.sensed, marks::paint_reserved),
        (overlays.narrow, "legend-narrow", palette.fog, marks::paint_narrow),
        (
            overlays.splits && has_rule("division") && !has_rule("split"),
            "legend-division",
            palette.visited,
            marks::paint_split,
        ),
        (overlays.splits && has_rule("split"), "legend-split", palette.visited, marks::paint_split),
    ];
    let mut rows = vec![(0.0, Vec::new())];
    for (_, id, ground, mark) in keys.into_iter().filter(|(applies, ..)| *applies) {
        let label = ui.painter().layout_no_wrap(ui.text(id), theme::regular(11.5), tint(palette.muted));
        let width = SWATCH + 17.0 + label.size().x;
        if rows.last().is_some_and(|(used, _)| used + width > ui.available_width() - 8.0) {
            rows.push((0.0, Vec::new()));
        }
        if let Some((used, keys)) = rows.last_mut() {
            keys.push((*used, ground, mark, label));
            *used += width;
        }
    }
    if ui.available_height() < 260.0 {
        return;
    }
    let panel =
        egui::Panel::bottom("legend").exact_size(rows.len() as f32 * 21.0).resizable(false).show_separator_line(false);
    panel.frame(egui::Frame::NONE).show(ui, |ui| {
        let rect = ui.available_rect_before_wrap();
        let painter = ui.painter();
        for (row, (used, keys)) in rows.into_iter().enumerate() {
            for (offset, ground, mark, label) in keys {
                let centre = pos2(
                    rect.center().x - used / 2.0 + offset + 6.0 + SWATCH / 2.0,
                    rect.top() + 11.0 + 21.0 * row as f32,
                );
                let swatch = Rect::from_center_size(centre, Vec2::splat(SWATCH));
                painter.rect(
                    swatch,
                    3,
                    tint(ground),
                    Stroke::new(1.0, tint(palette.outline)),
                    egui::StrokeKind::Outside,
                );
                mark(painter, palette, centre, SWATCH * 1.3);
                painter.galley(pos2(swatch.right() + 5.0, centre.y - label.size().y / 2.0), label, Color32::WHITE);
            }
        }
    });
}
