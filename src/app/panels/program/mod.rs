//! A script on the screen, as text or as tiles.

mod text_editing;
mod text_editor;
mod tile_board;
mod tile_editor;
mod tile_layout;
mod tile_pictures;

use bevy_egui::egui::Id;
use text_editor::Editor;
pub use text_editor::{MarkedLine, PendingInput, coloured};
pub use tile_board::TileBoard;
use tile_board::{LitTile, show_tiles};
use tile_editor::TileEditor;
pub use tile_pictures::{colour_of, paint_tile};

use crate::app::prelude::*;
use crate::app::sim::Stage;
use crate::app::ui::backlog::InputBacklog;
use crate::i18n::printable_lines;
use crate::scripts::tiles::{ReadTiles, TileSet};

pub(super) fn plugin(app: &mut App) {
    app.init_resource::<PendingInput>();
}

/// A script that is being edited.
pub struct EditedProgram<'a> {
    /// Each script has its own cursor and history.
    pub id: Id,
    pub source: &'a mut String,
    pub sets: &'a [TileSet],
    pub highlight: Option<MarkedLine>,
}

#[derive(SystemParam)]
pub struct ProgramEditor<'w> {
    typing: ResMut<'w, PendingInput>,
    backlog: ResMut<'w, InputBacklog>,
}

impl ProgramEditor<'_> {
    /// Fills what is left of `ui`. Returns the actions whose keys were pressed in the text.
    pub fn show(
        &mut self,
        ui: &mut Ui,
        EditedProgram { id, source, sets, highlight }: EditedProgram<'_>,
    ) -> Vec<Action> {
        let mut actions = Vec::new();
        if let Some(read) = shown_tiles(ui, id, source).filter(|_| !self.typing.is_waiting()) {
            TileEditor { id, source, read, sets, highlight }.show(ui);
        } else {
            let (before, is_called_for) = (source.clone(), self.typing.is_waiting());
            Editor { id, source, highlight }.show(ui, &mut self.typing, &mut self.backlog, &mut actions);
            // Text must not turn into tiles under the hands of somebody who types.
            if is_called_for || *source != before {
                set_as_text(ui, id, true);
            }
        }
        actions
    }
}

fn set_as_text(ui: &Ui, id: Id, is_text: bool) {
    ui.data_mut(|data| data.insert_temp(id.with("as text"), is_text));
}

/// `None` if the editor with this id shows the source as text.
pub fn shown_tiles(ui: &Ui, id: Id, source: &str) -> Option<ReadTiles> {
    let is_text = ui.data(|data| data.get_temp(id.with("as text"))).unwrap_or(false);
    ReadTiles::if_marked(source).filter(|_| !is_text)
}

/// The button that changes between tiles and text. Returns the reason if it was pressed in vain.
pub fn show_switch(ui: &mut Ui, id: Id, source: &mut String, has_label: bool) -> Result<(), Phrase> {
    let is_tiles = shown_tiles(ui, id, source).is_some();
    let (sign, name, tip) = if is_tiles {
        (icon::CODE, "tile-switch.python", "tile-switch.to-python")
    } else {
        (icon::PUZZLE_PIECE, "tile-switch.tiles", "tile-switch.to-tiles")
    };
    let button = if has_label { ui.signed_button(sign, name) } else { ui.button(sign) };
    if button.tip(ui.text(tip)).clicked() {
        let read = ReadTiles::of(source).map_err(|line| phrase!("tile-switch.no-tile", line = line))?;
        *source = read.program.to_python();
        set_as_text(ui, id, is_tiles);
    }
    Ok(())
}

/// A script that cannot be changed here.
pub fn show_program(ui: &mut Ui, source: &str, highlight: Option<MarkedLine>) {
    egui::Frame::new().fill(tint(ui.palette().backdrop)).corner_radius(theme::RADIUS).show(ui, |ui| {
        ui.set_width(ui.available_width());
        if let Some(read) = ReadTiles::if_marked(source) {
            return show_tiles(ui, &read.program, highlight.and_then(|marked| LitTile::of(&read, marked)));
        }
        egui::Frame::new().inner_margin(8).show(ui, |ui| {
            let text = coloured(&printable_lines(source.trim_end()), ui.available_width(), ui.palette());
            ui.add(egui::Label::new(text).wrap().selectable(true));
        });
    });
}

/// The line to mark for the robot with the focus. There is none once the source is edited, since the line numbers no
/// longer fit.
pub fn highlight(stage: &Stage, source: &str) -> Option<MarkedLine> {
    let robot = stage.robots.focused().filter(|robot| robot.driver.script().is_some_and(|it| *it.source == *source))?;
    let transcript = robot.transcript?.lock();
    let number = robot.move_at(&stage.playhead);
    let error = transcript.failed_line.filter(|_| number > robot.timeline.steps());
    let moved = transcript.line_of(number.min(robot.timeline.steps()));
    error.map(MarkedLine::Error).or(moved.map(MarkedLine::Move))
}

/// The tile to light up for the robot with the focus.
pub fn lit_tile(stage: &Stage, source: &str) -> Option<LitTile> {
    LitTile::of(&ReadTiles::of(source).ok()?, highlight(stage, source)?)
}
