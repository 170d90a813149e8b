//! An A4 page with the empty room, a task, and blanks to fill in.

use super::drawing::RoomDrawing;
use super::graphic::{A4, Graphic, Ink, Item, Path, TextStyle};
use super::legend::{LegendKey, PageColumn, SMALL};
use super::{ExportFormat, ExportRequest, fonts};

use crate::i18n::phrase;

pub const MARGIN: f32 = 64.0;
/// The height of the legend and the blanks below the room.
const FOOT: f32 = 170.0;
pub const BODY: TextStyle = TextStyle { size: 15.0, is_bold: false, ink: Ink::Text };
const PROMPT: TextStyle = TextStyle { is_bold: true, ..BODY };

/// A prompt with a line to write on, between two x coordinates.
pub fn blank(prompt: String, [left, right]: [f32; 2], y: f32) -> [Item; 2] {
    let line = Path::between([left + fonts::width(&prompt, PROMPT) + 10.0, y + 3.0], [right, y + 3.0]);
    [Item::label(prompt, [left, y], PROMPT), Item::Stroke(line, Ink::Muted, 1.0)]
}

/// Adds a sentence on the battery to the task, if the room has one.
pub fn with_battery(task: String, picture: &ExportRequest<'_>) -> String {
    match picture.room.battery() {
        Some(steps) => format!("{task} {}", phrase!("export-battery.task", steps = steps).say(picture.language)),
        None => task,
    }
}

/// The top of a sheet: a blank for the name, the title and the task.
pub fn heading<'a>(picture: &ExportRequest<'a>, task: &str) -> PageColumn<'a> {
    let (language, width) = (picture.language, A4[0] - 2.0 * MARGIN);
    let mut column = PageColumn { items: Vec::new(), left: MARGIN, width, y: MARGIN + 40.0, language };
    let [heading, name] = ["export-sheet.heading", "export-sheet.name"].map(|id| phrase!(id).say(language));
    column.items.push(Item::label(heading, [MARGIN, MARGIN + 14.0], SMALL));
    column.items.extend(blank(name, [MARGIN + 0.5 * width, MARGIN + width], MARGIN + 14.0));
    column.title(picture.title);
    column.y += 8.0;
    column.paragraph(task, BODY, 10);
    column.y += 24.0;
    column
}

pub fn graphic(picture: &ExportRequest<'_>, kind: ExportFormat) -> Graphic {
    let (room, language) = (picture.room, picture.language);
    let say = |part: &str| phrase!(format!("export-sheet.{part}")).with("lattice", room.lattice().name()).say(language);
    let mut column = heading(picture, &with_battery(say("task"), picture));
    let width = column.width;

    let space = [width, A4[1] - MARGIN - FOOT - column.y];
    let mut drawing = RoomDrawing::new(room, 0, space, kind);
    drawing.floors.centre_in([MARGIN, column.y], space);
    column.items.extend(drawing.empty_room(language));

    column.y = (column.y + space[1] + 20.0).round();
    let pitch = ((width + 28.0) / 3.0).floor();
    let mut keys = vec![LegendKey::Start, LegendKey::Wall];
    keys.extend(room.lattice().has_floors().then_some(LegendKey::Stairs));
    column.legend(room.lattice(), &keys, pitch, true);
    column.y += 10.0;
    column.rule();
    let top = column.y + 48.0;
    column.width = pitch - 28.0;
    for (index, (symbol, hint)) in [("C", "cells"), ("E", "edges"), ("S", "steps")].into_iter().enumerate() {
        column.left = MARGIN + index as f32 * pitch;
        column.items.extend(blank(format!("{symbol} ="), [column.left, column.left + column.width], top));
        column.y = top + 14.0;
        column.paragraph(&say(hint), SMALL, 3);
    }
    Graphic { title: fonts::plain(picture.title), size: A4, zoom: drawing.zoom, is_a4: true, items: column.items }
}
