//! An A4 page on which a program of tiles is drawn: the room, boxes for arrows, and frames that repeat them.

use super::drawing::RoomDrawing;
use super::graphic::{A4, Graphic, Ink, Item, Path};
use super::worksheet::{BODY, MARGIN, blank, heading};
use super::{ExportFormat, ExportRequest, fonts};
use crate::i18n::phrase;

const BOX: f32 = 46.0;
const GAP: f32 = 5.0;
const IN_A_ROW: u8 = 13;
/// Of the part below the room.
const FOOT: f32 = 470.0;

fn outline([left, top]: [f32; 2], [width, height]: [f32; 2], ink: Ink, pen: f32) -> Item {
    let corners = [[left, top], [left + width, top], [left + width, top + height], [left, top + height]];
    Item::Stroke(Path::polygon(corners), ink, pen)
}

fn boxes(places: std::ops::Range<u8>, top: f32) -> impl Iterator<Item = Item> {
    places.map(move |place| outline([MARGIN + f32::from(place) * (BOX + GAP), top], [BOX; 2], Ink::Muted, 1.0))
}

pub fn graphic(picture: &ExportRequest<'_>, kind: ExportFormat) -> Graphic {
    let say = |part: &str| phrase!(format!("export-tiles.{part}")).say(picture.language);
    let mut column = heading(picture, &say("task"));
    let space = [column.width, A4[1] - MARGIN - FOOT - column.y];
    let mut drawing = RoomDrawing::new(picture.room, 0, space, kind);
    drawing.floors.centre_in([MARGIN, column.y], space);
    column.items.extend(drawing.empty_room(picture.language));
    column.y += space[1] + 16.0;

    column.paragraph(&say("arrows"), BODY, 2);
    for _ in 0..2 {
        column.items.extend(boxes(0..IN_A_ROW, column.y + 10.0));
        column.y += BOX + GAP;
    }
    column.y += 28.0;
    column.paragraph(&say("repeats"), BODY, 3);
    for _ in 0..3 {
        let top = column.y + 16.0;
        column.items.push(outline([MARGIN - GAP, top - GAP], [column.width + GAP, BOX + 2.0 * GAP], Ink::Repeat, 2.0));
        column.items.extend(blank(say("times"), [MARGIN + 6.0, MARGIN + 4.0 * (BOX + GAP) - 16.0], top + 30.0));
        column.items.extend(boxes(4..IN_A_ROW, top));
        column.y += BOX + 4.0 * GAP;
    }
    for (part, [from, to]) in [("steps", [0.0, 0.45]), ("tiles", [0.55, 1.0])] {
        column.items.extend(blank(say(part), [from, to].map(|share| MARGIN + share * column.width), A4[1] - MARGIN));
    }
    Graphic { title: fonts::plain(picture.title), size: A4, zoom: drawing.zoom, is_a4: true, items: column.items }
}
