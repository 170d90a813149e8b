//! A program's tiles on the screen: to be looked at, or to be tapped, dragged and adjusted.

use bevy_egui::egui::{DragAndDrop, Id, Popup, PopupCloseBehavior, StrokeKind};

use super::tile_layout::{GAP, TileLayout};
use super::tile_pictures::{ROUNDING, SIDE, colour_of, paint_sign, paint_tile, paint_way, sign_for, sign_of, width_of};
use crate::app::prelude::*;
use crate::scripts::tiles::{
    Finding, Group, REPEATS, Tile, TileDraft, TilePlace, TileProgram, TileTest, Way, block_around,
};

const MARGIN: f32 = 10.0;

/// What is being dragged. The board that it belongs to is named, since a page may have two.
#[derive(Clone, Copy)]
pub struct Carried {
    pub board: Id,
    pub tile: Tile,
    /// `None` for a new tile.
    pub from: Option<TilePlace>,
}

/// A tile that stands out.
#[derive(Clone, Copy, PartialEq)]
pub struct LitTile {
    pub place: TilePlace,
    pub has_failed: bool,
}

fn lay_out(ui: &mut Ui, program: &TileProgram) -> TileLayout {
    let corner = ui.cursor().min + Vec2::splat(MARGIN);
    let layout = TileLayout::of(program, corner, ui.available_width() - 2.0 * MARGIN);
    ui.allocate_space(vec2(ui.available_width(), layout.bottom - corner.y + 2.0 * MARGIN));
    layout
}

fn head_name(part: usize) -> Phrase {
    part.checked_sub(1).map_or(phrase!("tile-main"), |group| Group::ALL[group].name())
}

/// Every other level of blocks is paler, so that each end can be matched with its block.
fn fill_of(tiles: &[Tile], index: usize) -> Color32 {
    let depth = std::iter::successors(block_around(tiles, index), |&start| block_around(tiles, start)).count();
    let is_pale = tiles[index].opens_block() && depth % 2 == 1;
    colour_of(tiles[index]).lerp_to_gamma(Color32::WHITE, if is_pale { 0.5 } else { 0.0 })
}

fn paint(ui: &Ui, program: &TileProgram, layout: &TileLayout, lit: Option<LitTile>) {
    let (painter, palette) = (ui.painter(), ui.palette());
    for &(tile, rect) in &layout.blocks {
        let colour = colour_of(tile);
        painter.rect(rect, ROUNDING, colour.gamma_multiply(0.18), Stroke::new(1.5, colour), StrokeKind::Middle);
    }
    for &hole in &layout.holes {
        let stroke = Stroke::new(1.5, tint(palette.muted));
        painter.rect_stroke(hole.shrink(5.0), 6, stroke, StrokeKind::Inside);
    }
    for &(part, rect) in &layout.heads {
        let (sign, colour) = match part.checked_sub(1) {
            Some(group) => (sign_of(Group::ALL[group]), palette.split),
            None => (icon::ROBOT, palette.accent),
        };
        painter.text(rect.center(), Align2::CENTER_CENTER, sign, theme::regular(24.0), tint(colour));
    }
    for &(place, rect) in &layout.tiles {
        let tiles = program.part(place.part);
        let tile = tiles[place.index];
        let opener = (tile == Tile::End).then(|| block_around(tiles, place.index)).flatten();
        let lit = lit.filter(|lit| lit.place == place);
        let fill = if lit.is_some() { Color32::WHITE } else { fill_of(tiles, opener.unwrap_or(place.index)) };
        paint_tile(painter, rect, tile, fill);
        if let Some(LitTile { has_failed, .. }) = lit {
            let colour = tint(if has_failed { palette.warning } else { palette.accent });
            painter.rect_stroke(rect, ROUNDING, Stroke::new(4.0, colour), StrokeKind::Middle);
            if has_failed {
                painter.circle_filled(rect.center_top(), 9.0, colour);
                painter.text(rect.center_top(), Align2::CENTER_CENTER, "!", theme::bold(15.0), tint(palette.panel));
            }
        }
    }
}

/// A program that cannot be changed here.
pub fn show_tiles(ui: &mut Ui, program: &TileProgram, lit: Option<LitTile>) {
    let layout = lay_out(ui, program);
    paint(ui, program, &layout, lit);
    for &(place, rect) in &layout.tiles {
        let tile = program.part(place.part)[place.index];
        ui.interact(rect, ui.unique_id().with(place), Sense::hover()).reads(&ui.say(&tile.name()));
    }
}

pub struct TileBoard<'a> {
    pub id: Id,
    pub draft: &'a mut TileDraft,
    /// Those that a test may look in.
    pub ways: &'a [Way],
    pub lit: Option<LitTile>,
}

impl TileBoard<'_> {
    /// Fills what is left of `ui`, and scrolls.
    pub fn show(mut self, ui: &mut Ui) {
        let area = ui.available_rect_before_wrap();
        ui.painter().rect_filled(area, 0, tint(ui.palette().backdrop));
        egui::ScrollArea::vertical().id_salt(self.id).auto_shrink(false).min_scrolled_height(SIDE).show(ui, |ui| {
            screen_reader::keep_order(ui);
            let program = self.draft.program.clone();
            let layout = lay_out(ui, &program);
            paint(ui, &program, &layout, self.lit);
            // It takes no focus, since the tiles lead to every gap.
            let ground = ui.interact(area, self.id.with("ground"), Sense::CLICK);
            let tapped = ground.interact_pointer_pos().filter(|_| ground.clicked());
            tapped.and_then(|point| layout.gap_near(point)).into_iter().for_each(|(gap, _)| self.draft.set_cursor(gap));
            self.offer_tiles(ui, &program, &layout);
            let target = self.follow_drag(ui, area, &layout);
            let cursor = layout.gaps().find(|&(gap, _)| gap == self.draft.cursor()).map(|(_, line)| line);
            if let Some(line) = target.or(cursor) {
                ui.painter().rect_filled(line.expand2(vec2(0.0, 3.0)), 2, tint(ui.palette().text));
            }
            let lit = self.lit.and_then(|lit| layout.tiles.iter().find(|(place, _)| *place == lit.place));
            self.scroll_to_news(ui, "cursor", (self.draft.cursor(), program.count()), cursor);
            self.scroll_to_news(ui, "lit", (self.lit.map(|lit| lit.place).unwrap_or_default(), 0), lit.map(|it| it.1));
        });
    }

    fn scroll_to_news(&self, ui: &Ui, name: &str, state: (TilePlace, usize), rect: Option<Rect>) {
        let before = ui.data_mut(|data| std::mem::replace(data.get_temp_mut_or(self.id.with(name), state), state));
        if let Some(rect) = rect.filter(|_| before != state) {
            ui.scroll_to_rect(rect.expand(MARGIN), None);
        }
    }

    /// A tap or Space on a tile puts the cursor behind it. The focus alone does not, since it passes other tiles on its
    /// way back to the tray.
    fn offer_tiles(&mut self, ui: &Ui, program: &TileProgram, layout: &TileLayout) {
        for &(part, rect) in &layout.heads {
            let start = TilePlace { part, index: 0 };
            let head = ui.interact(rect, self.id.with(part), Sense::click());
            let head = head.button(&ui.say(&head_name(part)), self.draft.cursor() == start);
            widgets::show_focus(ui, &head);
            if head.clicked() {
                self.draft.set_cursor(start);
            }
            for &(place, rect) in layout.tiles.iter().filter(|(place, _)| place.part == part) {
                self.offer_tile(ui, program.part(part)[place.index], place, rect);
            }
        }
    }

    fn offer_tile(&mut self, ui: &Ui, tile: Tile, place: TilePlace, rect: Rect) {
        let name = ui.say(&tile.name());
        let response = ui.interact(rect.expand(GAP / 2.0), self.id.with(place), Sense::click_and_drag());
        let response = response.button(&name, self.draft.before_cursor() == Some(place)).on_hover_text(name);
        widgets::show_focus(ui, &response);
        if response.clicked() {
            self.draft.set_cursor(TilePlace { index: place.index + 1, ..place });
        }
        response.dnd_set_drag_payload(Carried { board: self.id, tile, from: Some(place) });
        if tile.opens_block() {
            let popup = Popup::from_toggle_button_response(&response).gap(4.0);
            popup.close_behavior(PopupCloseBehavior::CloseOnClickOutside).show(|ui| {
                show_options(ui, tile, self.ways).into_iter().for_each(|chosen| self.draft.adjust(place, chosen));
            });
        }
    }

    /// Returns the line at which a dragged tile would land. One that is let go off the board is removed.
    fn follow_drag(&mut self, ui: &Ui, area: Rect, layout: &TileLayout) -> Option<Rect> {
        let carried = *DragAndDrop::payload::<Carried>(ui.ctx()).filter(|carried| carried.board == self.id)?;
        let point = ui.ctx().pointer_interact_pos()?;
        let gap = layout.gap_near(point).filter(|_| area.contains(point));
        if !ui.input(|input| input.pointer.any_released()) {
            let painter = ui.ctx().layer_painter(egui::LayerId::new(egui::Order::Tooltip, self.id));
            // Above the finger, which would hide it.
            let rect = Rect::from_center_size(point - vec2(0.0, 0.7 * SIDE), vec2(width_of(carried.tile), SIDE));
            let fill = colour_of(carried.tile).gamma_multiply(if gap.is_some() { 1.0 } else { 0.5 });
            paint_tile(&painter, rect, carried.tile, fill);
            return gap.map(|(_, line)| line);
        }
        match (carried.from.filter(|&from| self.draft.program.get(from) == Some(carried.tile)), gap) {
            (Some(from), Some((to, _))) => self.draft.carry(from, to),
            (Some(from), None) => self.draft.remove(from),
            (None, Some((to, _))) if carried.from.is_none() => {
                self.draft.set_cursor(to);
                self.draft.add(carried.tile);
            }
            (None, _) => {}
        }
        None
    }
}

/// A white button that `paint` draws on.
fn option(ui: &mut Ui, name: &Phrase, is_chosen: bool, paint: impl FnOnce(&Painter, Pos2)) -> bool {
    let (rect, response) = ui.allocate_exact_size(Vec2::splat(SIDE), Sense::click());
    let fill = if is_chosen { colour_of(Tile::End) } else { Color32::WHITE };
    let stroke = Stroke::new(if is_chosen { 3.0 } else { 1.0 }, tint(ui.palette().muted));
    ui.painter().rect(rect, ROUNDING, fill, stroke, StrokeKind::Inside);
    paint(ui.painter(), rect.center());
    widgets::show_focus(ui, &response);
    let name = ui.say(name);
    response.button(&name, is_chosen).on_hover_text(name).clicked()
}

/// The counts or the tests that a block may have. Returns the block as it is to be, if one was chosen.
fn show_options(ui: &mut Ui, tile: Tile, ways: &[Way]) -> Option<Tile> {
    ui.spacing_mut().item_spacing = Vec2::splat(GAP);
    ui.set_width(4.0 * SIDE + 3.0 * GAP);
    let mut chosen = None;
    let (with_test, test): (fn(TileTest) -> Tile, _) = match tile {
        Tile::If(test) => (Tile::If, Some(test)),
        Tile::Until(test) => (|test| Tile::Until(Some(test)), test),
        _ => {
            ui.horizontal_wrapped(|ui| {
                for times in REPEATS {
                    let paint = |painter: &Painter, centre| paint_sign(painter, centre, &times.to_string(), 19.0);
                    if option(ui, &Tile::Repeat(times).name(), tile == Tile::Repeat(times), paint) {
                        chosen = Some(Tile::Repeat(times));
                        ui.close();
                    }
                }
            });
            return chosen;
        }
    };
    let now = test.unwrap_or(TileTest { way: ways[0], finding: Finding::Wall });
    let mut offer = |ui: &mut Ui, other: Tile, paint: &dyn Fn(&Painter, Pos2)| {
        chosen = if option(ui, &other.name(), other == tile, paint) { Some(other) } else { chosen };
    };
    ui.horizontal_wrapped(|ui| {
        for &way in ways {
            offer(ui, with_test(TileTest { way, ..now }), &|painter, centre| paint_way(painter, centre, way, SIDE));
        }
    });
    ui.separator();
    ui.horizontal(|ui| {
        let findings = Finding::ALL.map(|finding| (with_test(TileTest { finding, ..now }), sign_for(finding)));
        let when_done = matches!(tile, Tile::Until(_)).then_some((Tile::Until(None), icon::FLAG_CHECKERED));
        for (other, sign) in findings.into_iter().chain(when_done) {
            offer(ui, other, &|painter, centre| paint_sign(painter, centre, sign, 24.0));
        }
    });
    ui.note(ui.say(&tile.name()));
    chosen
}
