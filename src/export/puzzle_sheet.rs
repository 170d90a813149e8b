//! An A4 page with a puzzle's rules, its goal, and its board several times over, since paper has no undo.

use std::collections::BTreeSet;

use super::drawing::RoomDrawing;
use super::graphic::{A4, Graphic, Ink, Item, Path, TextStyle};
use super::worksheet::{MARGIN, blank, heading};
use super::{ExportFormat, ExportRequest, fonts};
use crate::grid::Cell;
use crate::i18n::{Phrase, phrase};
use crate::puzzle::{PuzzleKind, Solved};

const ROWS: usize = 2;
const GAP: f32 = 36.0;
/// The height of a line to write on.
const BLANK: f32 = 30.0;

/// What a sheet shows besides the room.
#[derive(Clone, Copy)]
pub struct PrintedPuzzle<'a> {
    pub kind: PuzzleKind,
    pub doubts: &'a BTreeSet<Cell>,
    pub solved: &'a Solved,
}

impl PrintedPuzzle<'_> {
    /// The task, and the prompts under each board.
    fn words(self) -> (Phrase, &'static [&'static str]) {
        match (self.solved, self.kind) {
            (Solved::Trap(trap), PuzzleKind::Trap { strategy, blocks }) => {
                let about = phrase!(format!("strategy-{}.about", strategy.id));
                let task = phrase!("export-puzzle.trap", blocks = blocks, loss = trap.best(), name = strategy.name());
                (task.with("about", about), &["export-puzzle.robot", "export-puzzle.shortest"])
            }
            (Solved::Walk(walk), _) if walk.board.doubts != 0 => {
                (phrase!("export-puzzle.doubt", par = walk.par), &["export-puzzle.steps", "export-puzzle.shortest"])
            }
            (Solved::Walk(walk), _) => (phrase!("export-puzzle.map", steps = walk.shortest), &["export-puzzle.steps"]),
            (Solved::Trap(_), _) => unreachable!("only a trap is solved as one"),
        }
    }
}

pub fn graphic(picture: &ExportRequest<'_>, puzzle: PrintedPuzzle<'_>, kind: ExportFormat) -> Graphic {
    let (room, language) = (picture.room, picture.language);
    let (task, prompts) = puzzle.words();
    let mut column = heading(picture, &task.say(language));
    // Floors stand side by side, so they need the whole width.
    let columns = if room.lattice().has_floors() { 1 } else { 2 };
    let pitch = [(column.width + GAP) / columns as f32, (A4[1] - MARGIN - column.y + GAP) / ROWS as f32];
    let space = [pitch[0] - GAP, pitch[1] - GAP - BLANK * prompts.len() as f32];
    let mut zoom = 0.0;
    for index in 0..ROWS * columns {
        let [left, top] =
            [MARGIN + (index % columns) as f32 * pitch[0], column.y + (index / columns) as f32 * pitch[1]];
        let mut drawing = RoomDrawing::new(room, 0, space, kind);
        drawing.floors.centre_in([left, top], space);
        column.items.extend(drawing.empty_room(language));
        let sheets = puzzle.doubts.iter().filter(|&&cell| room.is_free(cell));
        column.items.extend(sheets.flat_map(|&cell| question_mark(&drawing, cell)));
        for (prompt, line) in prompts.iter().zip(1_u8..) {
            let y = (top + space[1] + BLANK * f32::from(line)).round();
            column.items.extend(blank(phrase!(*prompt).say(language), [left, left + space[0]], y));
        }
        zoom = drawing.zoom;
    }
    Graphic { title: fonts::plain(picture.title), size: A4, zoom, is_a4: true, items: column.items }
}

/// It is pale, so that a pencil's line over it can be seen.
fn question_mark(drawing: &RoomDrawing<'_>, cell: Cell) -> [Item; 2] {
    let (centre, scale) = (drawing.floors.centre(cell), drawing.floors.scale);
    let style = TextStyle { size: 0.5 * scale, is_bold: true, ink: Ink::Muted };
    let foot = [centre[0] - fonts::width("?", style) / 2.0, centre[1] + 0.36 * style.size];
    [Item::Fill(Path::circle(centre, 0.38 * scale), Ink::Fog), Item::label("?", foot, style)]
}
