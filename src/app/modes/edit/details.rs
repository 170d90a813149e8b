//! The side panels: the room's measures, its details, saving, and the choice of a strategy.

use super::appraisal::{Appraisal, PreviousFigures};
use super::document::LevelDetails;
use super::earlier::EarlierVersions;
use super::puzzle::PuzzleForm;
use super::recovery::FoundDrafts;
use super::saving::SaveCopy;
use super::{EditorDocument, shape, strategy_for};
use crate::app::panels::gallery::{Gallery, GalleryTab};
use crate::app::panels::strategies::{self, CardContext};
use crate::app::panels::{battery, measures};
use crate::app::platform::Job;
use crate::app::prelude::*;
use crate::app::render::{scenery_name, scenery_sign};
use crate::app::scene::ChosenStrategy;
use crate::app::sim::{BeingDrawn, Driver, RoomFacts};
use crate::grid::Measures;

const LABELS: [&str; 5] = ["measure-cells", "measure-edges", "measure-holes", "editor-sinuosity", "editor-steps"];
const LONGEST_NAME: usize = 80;

#[derive(SystemParam)]
pub struct FigureTiles<'w, 's> {
    room: Query<'w, 's, (Option<(&'static Appraisal, &'static PreviousFigures)>, Has<Job>), With<BeingDrawn>>,
}

impl FigureTiles<'_, '_> {
    fn facts(&self) -> Option<&RoomFacts> {
        let (appraisal, _) = self.room.single().ok()?.0?;
        Some(&appraisal.reachable.as_ref().ok()?.facts)
    }

    fn measures(&self) -> Option<Measures> {
        self.facts().map(|facts| facts.measures)
    }

    /// Shows the room's figures in rows of tiles, each with a badge for what the last stroke has changed.
    pub fn show(&self, ui: &mut Ui, in_a_row: usize) {
        let (appraised, is_working) = self.room.single().unwrap_or_default();
        let [now, before] =
            appraised.map(|(appraisal, earlier)| [appraisal.figures(), earlier.figures]).unwrap_or_default();
        let missing = |index| if index == 4 && is_working { "…" } else { "–" };
        let tiles: Vec<_> =
            (0..5).map(|at| (LABELS[at], now[at].map_or(missing(at).into(), widgets::number))).collect();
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

pub fn show(
    InMut(ui): InMut<Ui>,
    mut document: ResMut<EditorDocument>,
    chosen: Res<ChosenStrategy>,
    figures: FigureTiles,
    puzzle: PuzzleForm,
    drafts: Res<FoundDrafts>,
    mut earlier: EarlierVersions,
    mut commands: Commands,
) {
    let driver = Driver::Strategy(strategy_for(&document, &chosen));
    ui.add(egui::Label::new(RichText::new(ui.say(&driver.name())).heading()).truncate());
    ui.add_space(4.0);
    figures.show(ui, 3);
    puzzle.show(ui, &mut document, &mut commands);
    ui.section(ui.text("room"));
    shape::show_button(ui, &document.toolbox.drawing, &mut commands);
    let is_typing = show_text_fields(ui, &mut document.words);
    show_sceneries(ui, &mut document);
    if document.puzzle().is_none() || document.words.battery.is_some() {
        battery::choose(ui, &mut document.words.battery, || figures.facts().map_or(10, RoomFacts::depth));
    }
    // Shortcuts are off while the user types, but saving is the natural next step after naming a room.
    if is_typing && ui.input_mut(|input| input.consume_shortcut(&Action::SaveLevel.spec().shortcut)) {
        Action::SaveLevel.perform(&mut commands);
    }
    ui.add_space(4.0);
    ui.horizontal_wrapped(|ui| {
        if ui.primary(Action::SaveLevel.caption(ui.language())).clicked() {
            Action::SaveLevel.perform(&mut commands);
        }
        let watch = egui::Button::new(format!("{}  {}", icon::PLAY, ui.say(&Action::Watch.label())));
        ui.act_with(&mut commands, Action::ToggleEdit, watch);
        if document.puzzle().is_none() {
            puzzle.show_play_button(ui, &mut document, &mut commands);
        }
        ui.act_button(&mut commands, Action::Packs);
        ui.act_button(&mut commands, Action::SaveLevelAs);
        if document.key().is_some() && ui.button(ui.text("editor-save-copy")).clicked() {
            commands.trigger(SaveCopy);
        }
        earlier.offer(ui, &document);
        drafts.show_button(ui, &mut commands);
    });
    ui.note(ui.text(match (document.is_unsaved(), document.key()) {
        (true, _) => "editor-state-unsaved",
        (false, Some(_)) => "editor-state-saved",
        (false, None) => "editor-state-copy",
    }));
    if let Some(room) = figures.measures().filter(|_| !ui.is_plain()) {
        ui.section(ui.text("bound"));
        measures::bound(ui, &driver, chosen.hand, &room);
    }
}

fn show_sceneries(ui: &mut Ui, document: &mut EditorDocument) {
    let mut scenery = document.scenery();
    ui.note(ui.say(&phrase!("editor-scenery", place = scenery_name(scenery))));
    if choose_scenery(ui, &mut scenery) {
        (document.words.scenery, document.shows_place) = (Some(scenery), true);
    }
    ui.checkbox(&mut document.shows_place, ui.text("editor-scenery.shown"));
}

/// Returns whether the choice has changed.
pub fn choose_scenery(ui: &mut Ui, chosen: &mut Scenery) -> bool {
    let (language, has_names) = (ui.language(), ui.available_width() > 300.0);
    let options = Scenery::ALL.map(|scenery| {
        let name = if has_names { scenery_name(scenery).say(language) } else { String::new() };
        (scenery, format!("{} {name}", scenery_sign(scenery)).trim().into())
    });
    widgets::segments_with(ui, chosen, &options, |it, button| button.tip(scenery_name(it).say(language)))
}

/// Returns whether one of the fields has the focus.
fn show_text_fields(ui: &mut Ui, words: &mut LevelDetails) -> bool {
    let fields = [
        (egui::TextEdit::singleline(&mut words.name).char_limit(LONGEST_NAME), "editor-name"),
        (egui::TextEdit::multiline(&mut words.description).desired_rows(2), "editor-description"),
        (egui::TextEdit::singleline(&mut words.author).char_limit(LONGEST_NAME), "editor-author"),
    ];
    let mut is_typing = false;
    for (field, label) in fields {
        let field = widgets::wide(field.id_salt(label).hint_text(ui.text(label)));
        let response = ui.add(field).tip(ui.text(label));
        is_typing |= response.has_focus();
        if response.changed() {
            ui.ctx().request_repaint();
        }
    }
    is_typing
}

pub fn show_choices(
    InMut(ui): InMut<Ui>,
    mut gallery: Gallery,
    document: Res<EditorDocument>,
    figures: FigureTiles,
    mut chosen: ResMut<ChosenStrategy>,
) {
    gallery.show_marking(ui, &document.origin_in_gallery(), GalleryTab::Rooms, |ui| {
        let room = figures.measures();
        let setting =
            CardContext { lattice: document.toolbox.drawing.lattice(), room: room.as_ref(), hand: chosen.hand };
        let present = Driver::Strategy(strategy_for(&document, &chosen));
        if let Some(driver) = strategies::built_in_cards(ui, setting, &[present]) {
            chosen.pick(driver);
        }
    });
}
