//! Copying and pasting cells. The system's clipboard gets them as a room in text form, and any such text can be pasted.

use super::EditorDocument;
use crate::app::files::paste::{PastedRoom, has_no_room, text_of};
use crate::app::platform::{self, Egui, Inbox};
use crate::app::prelude::*;
use crate::app::ui::events::EditDrawing;
use crate::drawing::Piece;
use crate::formats::{self, ReadOptions};

/// What was copied last, with its text. The piece remembers where it was, which the text does not.
#[derive(Resource, Default)]
pub struct Clipboard(pub Option<(Piece, String)>);

pub(super) fn plugin(app: &mut App) {
    app.init_resource::<Clipboard>().add_observer(copy.run_if(in_state(super::MODE))).add_observer(paste);
}

/// With nothing selected, the whole room is copied.
fn copy(
    edit: On<EditDrawing>,
    mut document: ResMut<EditorDocument>,
    mut clipboard: ResMut<Clipboard>,
    inbox: Res<Inbox>,
    egui: Res<Egui>,
) {
    let toolbox = &mut document.toolbox;
    let (piece, news) = match (*edit, toolbox.selection()) {
        (EditDrawing::Copy | EditDrawing::Cut, Some(selection)) => (selection.clone(), None),
        (EditDrawing::Copy, None) => {
            let Some(room) = Piece::of(&toolbox.drawing, toolbox.drawing.sheet().free_cells()) else { return };
            (room, Some("editor-copied-room"))
        }
        _ => return,
    };
    let text = text_of(piece.plan());
    platform::copy_text(&inbox, &egui, text.clone(), news);
    clipboard.0 = Some((piece.copy(), text));
    if *edit == EditDrawing::Cut {
        toolbox.delete();
    }
}

fn paste(
    pasted: On<PastedRoom>,
    mut document: ResMut<EditorDocument>,
    clipboard: Res<Clipboard>,
    preferences: Preferences,
    mut commands: Commands,
) {
    let EditorDocument { toolbox, pointing, .. } = &mut *document;
    let text = &pasted.0;
    let lattice = toolbox.drawing.lattice();
    let own = clipboard.0.as_ref().filter(|(_, own)| text.is_empty() || own.lines().eq(text.lines()));
    match own {
        Some((piece, _)) if piece.lattice() == lattice => return toolbox.paste(piece, pointing.cell()),
        Some(_) if toolbox.drawing.bounds().is_some() => return commands.tell(phrase!("editor-other-lattice")),
        _ if has_no_room(text) => return commands.tell(phrase!("paste-nothing")),
        _ => {}
    }
    let name = phrase!("paste-name").say(preferences.language());
    // A level file names its lattice. Bare rows do not, and are read on the drawing's.
    let is_level = formats::has_field(text.as_bytes(), "lattice");
    let options = ReadOptions { lattice: (!is_level).then_some(lattice), doubts: true, ..ReadOptions::default() };
    let read = formats::read(&name, text.as_bytes(), &options, &|_| Err(std::io::ErrorKind::NotFound.into()));
    let Some(room) = commands.or_warn(read.map_err(|error| error.phrase())) else { return };
    room.notices.iter().for_each(|notice| commands.tell(notice.clone()));
    let piece = Piece::of_plan(room.into_level().plan).ok_or_else(|| phrase!("file-no-free-cell"));
    let Some(piece) = commands.or_warn(piece) else { return };
    match toolbox.drawing.bounds() {
        Some(_) if piece.lattice() == lattice => return toolbox.paste(&piece.copy(), pointing.cell()),
        Some(_) => return commands.tell(phrase!("editor-other-lattice")),
        None => toolbox.change(|drawing| drawing.set_lattice(piece.lattice(), 0)),
    }
    // The drawing was blank, so the pasted room becomes all of it and keeps its start.
    toolbox.paste(&piece, pointing.cell());
    Action::Fit.perform(&mut commands);
}
