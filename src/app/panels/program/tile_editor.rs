//! Editing a script as tiles: the board, and under it the tiles that can be added.

use bevy_egui::egui::{Id, Key, Modifiers};

use super::MarkedLine;
use super::tile_board::{Carried, LitTile, TileBoard};
use super::tile_layout::GAP;
use super::tile_pictures::{SIDE, colour_of, paint_tile};
use crate::app::prelude::*;
use crate::scripts::tiles::{ReadTiles, Tile, TileDraft, TileSet};

const MOST_UNDOS: usize = 200;
const SMALLEST_SIDE: f32 = 33.0;

/// What egui keeps for each script.
#[derive(Clone, Default)]
struct EditorState {
    draft: TileDraft,
    earlier: Vec<TileDraft>,
}

pub struct TileEditor<'a> {
    pub id: Id,
    pub source: &'a mut String,
    /// The source as tiles.
    pub read: ReadTiles,
    pub sets: &'a [TileSet],
    pub highlight: Option<MarkedLine>,
}

impl LitTile {
    pub fn of(read: &ReadTiles, marked: MarkedLine) -> Option<Self> {
        let (MarkedLine::Move(line) | MarkedLine::Error(line)) = marked;
        Some(Self { place: read.tile_in(line)?, has_failed: matches!(marked, MarkedLine::Error(_)) })
    }
}

impl TileEditor<'_> {
    /// Fills what is left of `ui`.
    pub fn show(self, ui: &mut Ui) {
        let id = self.id.with("tiles");
        let mut state: EditorState = ui.data_mut(|data| data.remove_temp(id)).unwrap_or_default();
        if state.draft.program != self.read.program {
            // It was changed as text or in another window. An undo from before that would throw the change away.
            state = EditorState { draft: TileDraft::new(self.read.program.clone()), earlier: Vec::new() };
        }
        let before = state.draft.clone();
        let frame = egui::Frame::new().fill(tint(ui.palette().panel)).inner_margin(6);
        // In a tall space, the bottom would be far from a short program.
        let tray = if ui.available_height() > 440.0 { egui::Panel::top } else { egui::Panel::bottom };
        let tray = tray(id.with("tray")).resizable(false).frame(frame);
        let wants_undo = tray.show(ui, |ui| show_tray(ui, id, self.sets, &mut state)).inner;
        let lit = self.highlight.and_then(|marked| LitTile::of(&self.read, marked));
        TileBoard { id, draft: &mut state.draft, ways: &TileSet::ways(self.sets), lit }.show(ui);

        let takes_keys = ui.memory(|memory| memory.allows_interaction(ui.layer_id())) && !ui.ctx().text_edit_focused();
        let is_pressed = |modifiers, key| takes_keys && ui.input_mut(|input| input.consume_key(modifiers, key));
        if is_pressed(Modifiers::NONE, Key::Backspace) || is_pressed(Modifiers::NONE, Key::Delete) {
            state.draft.delete();
        }
        if wants_undo || is_pressed(Modifiers::COMMAND, Key::Z) {
            state.draft = state.earlier.pop().unwrap_or(state.draft);
        } else if state.draft.program != before.program {
            state.earlier.push(before.clone());
            state.earlier.drain(..state.earlier.len().saturating_sub(MOST_UNDOS));
        }
        if state.draft.program != before.program {
            *self.source = state.draft.program.to_python();
        }
        if state.draft != before {
            ui.ctx().request_repaint();
        }
        ui.data_mut(|data| data.insert_temp(id, state));
    }
}

/// Returns whether the last change is to be undone.
fn show_tray(ui: &mut Ui, board: Id, sets: &[TileSet], state: &mut EditorState) -> bool {
    ui.spacing_mut().item_spacing = Vec2::splat(GAP);
    let tiles = TileSet::tiles(sets);
    // Tiles shrink a little if that saves a row.
    let (count, width) = (tiles.len() as f32 + 2.0, ui.available_width() + GAP - 1.0);
    let rows = (count / (width / (SMALLEST_SIDE + GAP)).floor().max(1.0)).ceil();
    let side = (width / (count / rows).ceil() - GAP).min(SIDE).floor();
    let row = ui.horizontal_wrapped(|ui| {
        for tile in tiles {
            let (rect, response) = ui.allocate_exact_size(vec2(side, SIDE), Sense::click_and_drag());
            let fits = tile != Tile::Otherwise || state.draft.clone().add(tile);
            paint_tile(ui.painter(), rect, tile, colour_of(tile).gamma_multiply(if fits { 1.0 } else { 0.4 }));
            widgets::show_focus(ui, &response);
            let name = if fits { phrase!("tile-add", tile = tile.name()) } else { phrase!("tile-add.otherwise") };
            let response = response.button(&ui.say(&name), false).on_hover_text(ui.say(&name));
            response.dnd_set_drag_payload(Carried { board, tile, from: None });
            if response.clicked() {
                state.draft.add(tile);
            }
        }
        ui.spacing_mut().button_padding = Vec2::ZERO;
        let mut tool = |is_enabled, sign, tip| {
            let button = egui::Button::new(RichText::new(sign).size(22.0)).min_size(vec2(side, SIDE));
            ui.add_enabled(is_enabled, button).tip(ui.text(tip)).clicked()
        };
        if tool(state.draft.before_cursor().is_some(), icon::BACKSPACE, "tile-delete") {
            state.draft.delete();
        }
        tool(!state.earlier.is_empty(), icon::ARROW_U_UP_LEFT, "action-undo")
    });
    row.inner
}
