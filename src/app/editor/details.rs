//! The side panels: what the room costs, its words, saving, and the choice of a strategy.

use super::document::{Document, Words};
use super::saving;
use crate::app::panels::{measures, strategies};
use crate::app::prelude::*;
use crate::app::session::{self, Session};
use crate::app::sim::{Driver, Runner};
use crate::grid::Measures;

const LABELS: [&str; 5] = ["measure-cells", "measure-edges", "measure-holes", "editor-sinuosity", "editor-steps"];
const LONGEST_NAME: usize = 80;

fn room_measures(world: &World) -> Option<Measures> {
    Some(world.resource::<Document>().appraiser.latest()?.survey.as_ref().ok()?.measures)
}

/// C, E, H, W and S in rows of tiles, each with what the last stroke has changed.
pub fn figures(ui: &mut Ui, world: &World, in_a_row: usize) {
    let appraiser = &world.resource::<Document>().appraiser;
    let now = appraiser.latest().map(super::appraisal::Appraisal::figures).unwrap_or_default();
    let before = appraiser.before();
    let missing = |index| if index == 4 && appraiser.is_working() { "…" } else { "–" };
    let tiles: Vec<_> = (0..5).map(|at| (LABELS[at], now[at].map_or(missing(at).into(), widgets::number))).collect();
    for (row, tiles) in tiles.chunks(in_a_row).enumerate() {
        let rect = ui.scope(|ui| measures::tiles(ui, tiles)).response.rect;
        for column in 0..tiles.len() {
            let index = row * in_a_row + column;
            if let Some((now, before)) = now[index].zip(before[index]).filter(|(now, before)| now != before) {
                let right = rect.left() + (rect.width() + 4.0) * (column + 1) as f32 / tiles.len() as f32 - 4.0;
                paint_change(ui, pos2(right, rect.top()), now, before);
            }
        }
    }
}

fn paint_change(ui: &Ui, corner: Pos2, now: usize, before: usize) {
    let palette = ui.palette();
    let (sign, colour) = if now > before { ('+', palette.series[1]) } else { ('−', palette.accent) };
    let text = format!("{sign}{}", widgets::number(now.abs_diff(before)));
    let text = ui.painter().layout_no_wrap(text, theme::bold(11.0), tint(palette.on_accent));
    let badge = Align2::RIGHT_TOP.anchor_size(corner - vec2(4.0, 7.0), text.size());
    ui.painter().rect_filled(badge.expand2(vec2(5.0, 1.0)), theme::RADIUS, tint(colour));
    ui.painter().galley(badge.min, text, tint(palette.on_accent));
}

pub fn show(ui: &mut Ui, world: &mut World) {
    let runner = Runner { driver: Driver::Strategy(super::strategy(world)), hand: world.resource::<Session>().hand };
    ui.add(egui::Label::new(RichText::new(ui.say(&runner.driver.name())).heading()).truncate());
    ui.add_space(4.0);
    figures(ui, world, 3);
    ui.note(ui.text("editor-changes"));
    ui.section(ui.text("room"));
    let is_typing = words(ui, &mut world.resource_mut::<Document>().words);
    // No other shortcut works while one types, but who has just named a room wants to save it.
    if is_typing && ui.input_mut(|input| input.consume_shortcut(&Action::SaveLevel.spec().shortcut)) {
        Action::SaveLevel.perform(world);
    }
    ui.add_space(4.0);
    ui.horizontal_wrapped(|ui| {
        if ui.primary(format!("{}  {}", icon::FLOPPY_DISK, ui.say(&Action::SaveLevel.label()))).clicked() {
            Action::SaveLevel.perform(world);
        }
        ui.act_with(
            world,
            Action::ToggleEdit,
            egui::Button::new(format!("{}  {}", icon::PLAY, ui.say(&Action::Watch.label()))),
        );
        ui.act_button(world, Action::SaveLevelAs);
        if world.resource::<Document>().key.is_some() && ui.button(ui.text("editor-save-copy")).clicked() {
            saving::save_copy(world);
        }
    });
    let document = world.resource::<Document>();
    ui.note(ui.text(match (document.is_unsaved(), &document.key) {
        (true, _) => "editor-state-unsaved",
        (false, Some(_)) => "editor-state-saved",
        (false, None) => "editor-state-copy",
    }));
    if let Some(room) = room_measures(world) {
        ui.section(ui.text("bound"));
        measures::bound(ui, &runner, &room);
    }
}

/// Returns whether one of the fields has the focus.
fn words(ui: &mut Ui, words: &mut Words) -> bool {
    let fields = [
        (egui::TextEdit::singleline(&mut words.name).char_limit(LONGEST_NAME), "editor-name"),
        (egui::TextEdit::multiline(&mut words.description).desired_rows(2), "editor-description"),
        (egui::TextEdit::singleline(&mut words.author).char_limit(LONGEST_NAME), "editor-author"),
    ];
    let mut is_typing = false;
    for (field, label) in fields {
        let field = field.id_salt(label).hint_text(ui.text(label)).margin(vec2(8.0, 6.0)).desired_width(f32::INFINITY);
        let response = ui.add(field).on_hover_text(ui.text(label));
        is_typing |= response.has_focus();
        if response.changed() {
            ui.ctx().request_repaint();
        }
    }
    is_typing
}

pub fn pick_strategy(ui: &mut Ui, world: &mut World) {
    let room = room_measures(world);
    let chosen = super::strategy(world);
    let hand = world.resource::<Session>().hand;
    let lattice = world.resource::<Document>().bench.drawing.lattice();
    for entry in crate::strategies::ALL {
        let card = |ui: &mut Ui| strategies::card(ui, entry, (room.as_ref(), hand), entry == chosen);
        if ui.add_enabled_ui(entry.lattices.contains(&lattice), card).inner.clicked() {
            session::pick_driver(world, Driver::Strategy(entry));
        }
    }
}
