//! PDF, for printing. Letters are drawn as shapes, so that it needs no font.

use pdf_writer::types::{LineCapStyle, LineJoinStyle};
use pdf_writer::{Content, Filter, Finish, Pdf, Rect, Ref, TextStr};

use super::fonts;
use super::graphic::{Graphic, Item, Path, Segment, shifted};

const POINTS_PER_UNIT: f32 = 0.75;
/// How far the control points of a quarter circle lie from its ends, in radii.
const CIRCLE_HANDLE: f32 = 0.552_284_8;
const COMPRESSION: u8 = 6;

fn trace(content: &mut Content, path: &Path) {
    // More digits would only lengthen the file.
    let rounded = |point: [f32; 2]| point.map(|length| (length * 100.0).round() / 100.0);
    let curve = |content: &mut Content, points: [[f32; 2]; 3]| {
        let [[x1, y1], [x2, y2], [x, y]] = points.map(rounded);
        content.cubic_to(x1, y1, x2, y2, x, y);
    };
    for segment in &path.0 {
        match *segment {
            Segment::Move(point) => _ = content.move_to(rounded(point)[0], rounded(point)[1]),
            Segment::Line(point) => _ = content.line_to(rounded(point)[0], rounded(point)[1]),
            Segment::Cubic(points) => curve(content, points),
            Segment::Close => _ = content.close_path(),
            Segment::Circle(centre, radius) => {
                content.move_to(centre[0] + radius, centre[1]);
                for from in [[1.0, 0.0], [0.0, 1.0], [-1.0, 0.0], [0.0, -1.0]] {
                    let to = [-from[1], from[0]];
                    let points = [shifted(from, to, CIRCLE_HANDLE), shifted(to, from, CIRCLE_HANDLE), to];
                    curve(content, points.map(|point| shifted(centre, point, radius)));
                }
                content.close_path();
            }
        }
    }
}

fn draw(content: &mut Content, item: &Item) {
    let (path, ink, width) = match item {
        Item::Fill(path, ink) => (path, ink, None),
        Item::Stroke(path, ink, width) | Item::Mitred(path, ink, width) => (path, ink, Some(*width)),
        Item::Label(label) => (&fonts::outline(label), &label.style.ink, None),
    };
    let [red, green, blue] = ink.rgb().map(|share| f32::from(share) / 255.0);
    if let Some(width) = width {
        let join = if matches!(item, Item::Mitred(..)) { LineJoinStyle::MiterJoin } else { LineJoinStyle::RoundJoin };
        content.set_stroke_rgb(red, green, blue).set_line_width(width).set_line_join(join);
        trace(content, path);
        content.stroke();
    } else if !path.0.is_empty() {
        content.set_fill_rgb(red, green, blue);
        trace(content, path);
        content.fill_nonzero();
    }
}

/// The file takes its title from the first page.
pub fn encode(graphics: &[Graphic]) -> Vec<u8> {
    let [catalog, pages, info] = [1, 2, 3].map(Ref::new);
    let places: Vec<_> = (2..).take(graphics.len()).map(|pair| [2 * pair, 2 * pair + 1].map(Ref::new)).collect();
    let mut pdf = Pdf::new();
    pdf.catalog(catalog).pages(pages);
    pdf.pages(pages).kids(places.iter().map(|&[page, _]| page)).count(graphics.len() as i32);
    for (graphic, [page, drawing]) in graphics.iter().zip(places) {
        let [width, height] = graphic.size.map(|length| length * POINTS_PER_UNIT);
        let mut content = Content::new();
        content
            .transform([POINTS_PER_UNIT, 0.0, 0.0, -POINTS_PER_UNIT, 0.0, height])
            .set_line_cap(LineCapStyle::RoundCap);
        graphic.visible_items().for_each(|item| draw(&mut content, item));
        let mut sheet = pdf.page(page);
        sheet.media_box(Rect::new(0.0, 0.0, width, height)).parent(pages).contents(drawing).resources();
        sheet.finish();
        pdf.stream(drawing, &miniz_oxide::deflate::compress_to_vec_zlib(&content.finish(), COMPRESSION))
            .filter(Filter::FlateDecode);
    }
    pdf.document_info(info).title(TextStr(graphics.first().map_or("", |first| &first.title)));
    pdf.finish()
}
