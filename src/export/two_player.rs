//! An A4 page to cut in two: one pupil holds the room and answers as the sensor, the other maps it on a blank grid.

use super::drawing::RoomDrawing;
use super::graphic::{A4, Graphic, Ink, Item, Path, TextStyle};
use super::legend::{PageColumn, SMALL};
use super::worksheet::{BODY, blank, with_battery};
use super::{ExportFormat, ExportRequest, fonts};
use crate::grid::{Cell, Grid, Plan, Room};
use crate::i18n::{Phrase, phrase};

const MARGIN: f32 = 48.0;
const CUT: f32 = 440.0;
const HEADING: TextStyle = TextStyle { size: 20.0, is_bold: true, ink: Ink::Text };
const TASK: TextStyle = TextStyle { size: 13.0, ..BODY };
/// How far the blank grid may reach from the start, across and down. Further out, its cells are too small to draw in.
const MOST_REACH: [i32; 2] = [16, 12];
/// The blank grid's reach is a multiple of this, and the same on both sides, so that it does not give the room away.
const STRIDE: i32 = 4;

/// An empty grid that is large enough for the room, whichever way that lies from the start.
pub(super) fn blank_grid(room: &Room) -> Result<Room, Phrase> {
    let start = room.start();
    let reach =
        |along: fn(Cell) -> i32| room.free_cells().map(|cell| (along(cell) - along(start)).abs()).max().unwrap_or(0);
    let [across, down] = [reach(|cell| cell.x), reach(|cell| cell.y)];
    if room.lattice().has_floors() || across > MOST_REACH[0] || down > MOST_REACH[1] {
        return Err(phrase!("export-pair-too-large", across = MOST_REACH[0], down = MOST_REACH[1]));
    }
    // Keeping the start's parity keeps a triangle pointing the same way, and a hexagon in the same kind of row.
    let middle = |reach: i32, at: i32| (reach.max(1) + STRIDE - 1) / STRIDE * STRIDE + at % 2;
    let middle = Cell::new(middle(across, start.x), middle(down, start.y));
    let grid = Grid::from_fn(room.lattice(), [2 * middle.x as usize + 1, 2 * middle.y as usize + 1, 1], |_| true);
    Ok(Plan { start: Some(middle), heading: Some(room.heading()), ..Plan::new(grid) }.room()?)
}

pub fn graphic(picture: &ExportRequest<'_>, kind: ExportFormat) -> Result<Graphic, Phrase> {
    let (room, language) = (picture.room, picture.language);
    let grid = blank_grid(room)?;
    let width = A4[0] - 2.0 * MARGIN;
    let say = |part: &str| phrase!(format!("export-pair.{part}")).say(language);
    let mut column = PageColumn { items: Vec::new(), left: MARGIN, width, y: MARGIN - 8.0, language };

    let heading =
        if picture.title.is_empty() { say("sensor") } else { format!("{} · {}", say("sensor"), picture.title) };
    column.paragraph(&heading, HEADING, 1);
    column.paragraph(&say("answering"), TASK, 5);
    let space = [width, CUT - 20.0 - column.y - 12.0];
    let mut drawing = RoomDrawing::new(room, 0, space, kind);
    drawing.floors.centre_in([MARGIN, column.y + 12.0], space);
    column.items.extend(drawing.ground(Ink::Paper, language).into_iter().chain(drawing.grid()));
    column.items.extend(drawing.edges(|_| true).into_iter().chain(drawing.robot_at_home()));

    let mut dashes = Path::default();
    (0..(A4[0] / 12.0) as u8)
        .map(|dash| 12.0 * f32::from(dash) + 3.0)
        .for_each(|x| dashes.add_line([x, CUT], [x + 6.0, CUT]));
    column.items.push(Item::Stroke(dashes, Ink::Muted, 1.0));
    let cut = say("cut");
    column.items.push(Item::label(&cut, [MARGIN + width - fonts::width(&cut, SMALL), CUT - 7.0], SMALL));

    column.y = CUT + 20.0;
    column.items.extend(blank(say("name"), [MARGIN + 0.55 * width, MARGIN + width], column.y + HEADING.size));
    column.paragraph(&say("robot"), HEADING, 1);
    column.y += 4.0;
    column.paragraph(&with_battery(say("mapping"), picture), TASK, 7);
    let foot = A4[1] - MARGIN;
    let space = [width, foot - 32.0 - column.y - 8.0];
    let mut drawing = RoomDrawing::new(&grid, 0, space, kind);
    drawing.floors.centre_in([MARGIN, column.y + 8.0], space);
    column.items.extend(drawing.grid().into_iter().chain(drawing.robot_at_home()));
    for (part, [from, to]) in [("steps", [0.0, 0.42]), ("with-map", [0.5, 1.0])] {
        column.items.extend(blank(say(part), [from, to].map(|share| MARGIN + share * width), foot));
    }
    Ok(Graphic { title: fonts::plain(picture.title), size: A4, zoom: 2.0, is_a4: true, items: column.items })
}
