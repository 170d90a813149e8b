//! What the editor's keys and buttons do to the drawing.

use super::{EditorDocument, MODE};
use crate::app::prelude::*;
use crate::app::ui::events::{ChangeFloor, EditDrawing, MoveCamera};
use crate::drawing::{Drawing, Tool};

pub(super) fn plugin(app: &mut App) {
    app.add_observer(edit_drawing.run_if(in_state(MODE)));
    app.add_observer(change_floor.run_if(in_state(MODE))).add_observer(fit_canvas.run_if(in_state(MODE)));
}

fn edit_drawing(edit: On<EditDrawing>, mut document: ResMut<EditorDocument>) {
    let toolbox = &mut document.toolbox;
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
        EditDrawing::Copy | EditDrawing::Cut => {}
    }
}

fn change_floor(change: On<ChangeFloor>, mut document: ResMut<EditorDocument>) {
    document.toolbox.climb(change.0);
}

fn fit_canvas(how: On<MoveCamera>, mut document: ResMut<EditorDocument>) {
    if *how == MoveCamera::Fit {
        document.toolbox.fit_canvas();
    }
}
