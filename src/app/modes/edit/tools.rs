//! What the editor's keys and buttons do to the drawing.

use super::{Document, MODE};
use crate::app::prelude::*;
use crate::app::ui::events::{ChangeFloor, EditDrawing, MoveCamera};
use crate::drawing::{Drawing, Piece, Tool};

/// What was copied last. It outlives the document, so that a part can go from one room into another.
#[derive(Resource, Default)]
pub struct Clipboard(pub Option<Piece>);

pub(super) fn plugin(app: &mut App) {
    app.init_resource::<Clipboard>().add_observer(edit_drawing.run_if(in_state(MODE)));
    app.add_observer(change_floor.run_if(in_state(MODE))).add_observer(fit_canvas.run_if(in_state(MODE)));
}

fn edit_drawing(
    edit: On<EditDrawing>,
    mut document: ResMut<Document>,
    mut clipboard: ResMut<Clipboard>,
    mut commands: Commands,
) {
    let Document { toolbox, pointing, .. } = &mut *document;
    match *edit {
        EditDrawing::Undo => toolbox.retrace(Drawing::undo),
        EditDrawing::Redo => toolbox.retrace(Drawing::redo),
        EditDrawing::Pick(tool @ (Tool::Brush | Tool::Eraser | Tool::Line)) if toolbox.tool() == tool => {
            toolbox.next_brush_width();
        }
        EditDrawing::Pick(tool) => toolbox.pick(tool),
        EditDrawing::TurnStart => toolbox.turn_start(),
        EditDrawing::SelectAll => toolbox.select_all(),
        EditDrawing::Turn(turn) => toolbox.turn(turn),
        EditDrawing::Delete => toolbox.delete(),
        EditDrawing::Copy | EditDrawing::Cut => {
            clipboard.0 = toolbox.selection().map(Piece::copy).or(clipboard.0.take());
            if *edit == EditDrawing::Cut {
                toolbox.delete();
            }
        }
        EditDrawing::Paste => match &clipboard.0 {
            Some(piece) if piece.lattice() == toolbox.drawing.lattice() => toolbox.paste(piece, pointing.cell()),
            Some(_) => commands.tell(phrase!("editor-other-lattice")),
            None => {}
        },
    }
}

fn change_floor(change: On<ChangeFloor>, mut document: ResMut<Document>) {
    document.toolbox.climb(change.0);
}

fn fit_canvas(how: On<MoveCamera>, mut document: ResMut<Document>) {
    if *how == MoveCamera::Fit {
        document.toolbox.fit_canvas();
    }
}
