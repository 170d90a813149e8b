//! Draws a graphic into pixels, and encodes them as PNG.

use image::codecs::png::{CompressionType, FilterType, PngEncoder};
use image::{ExtendedColorType, ImageEncoder};
use tiny_skia::{Color, FillRule, LineCap, LineJoin, Paint, PathBuilder, Pixmap, Stroke, Transform};

use super::graphic::{Graphic, Ink, Item, Path, Segment};
use super::{cannot_encode, fonts};
use crate::i18n::Phrase;

fn colour(ink: Ink) -> Color {
    let [red, green, blue] = ink.rgb();
    Color::from_rgba8(red, green, blue, u8::MAX)
}

fn converted(path: &Path) -> Option<tiny_skia::Path> {
    let mut builder = PathBuilder::new();
    for segment in &path.0 {
        match *segment {
            Segment::Move([x, y]) => builder.move_to(x, y),
            Segment::Line([x, y]) => builder.line_to(x, y),
            Segment::Cubic([[x1, y1], [x2, y2], [x, y]]) => builder.cubic_to(x1, y1, x2, y2, x, y),
            Segment::Close => builder.close(),
            Segment::Circle([x, y], radius) => builder.push_circle(x, y, radius),
        }
    }
    builder.finish()
}

pub fn draw(pixmap: &mut Pixmap, items: &[Item], zoom: f32) {
    let transform = Transform::from_scale(zoom, zoom);
    for item in items {
        let (path, ink, width) = match item {
            Item::Fill(path, ink) => (converted(path), *ink, None),
            Item::Stroke(path, ink, width) | Item::Mitred(path, ink, width) => (converted(path), *ink, Some(*width)),
            Item::Label(label) => (converted(&fonts::outline(label)), label.style.ink, None),
        };
        let Some(path) = path else { continue };
        let mut paint = Paint::default();
        paint.set_color(colour(ink));
        if let Some(width) = width {
            let line_join = if matches!(item, Item::Mitred(..)) { LineJoin::Miter } else { LineJoin::Round };
            let stroke = Stroke { width, line_cap: LineCap::Round, line_join, ..Stroke::default() };
            pixmap.stroke_path(&path, &paint, &stroke, transform, None);
        } else {
            pixmap.fill_path(&path, &paint, FillRule::Winding, transform, None);
        }
    }
}

pub fn pixels(graphic: &Graphic) -> Result<Pixmap, Phrase> {
    let [width, height] = graphic.size.map(|length| (length * graphic.zoom).round() as u32);
    let mut pixmap = Pixmap::new(width, height).ok_or_else(|| cannot_encode(format_args!("{width} × {height}")))?;
    pixmap.fill(colour(Ink::Paper));
    draw(&mut pixmap, &graphic.items, graphic.zoom);
    Ok(pixmap)
}

pub fn png(graphic: &Graphic) -> Result<Vec<u8>, Phrase> {
    let pixmap = pixels(graphic)?;
    let mut opaque = Vec::with_capacity(pixmap.data().len());
    pixmap.data().chunks_exact(4).for_each(|pixel| opaque.extend_from_slice(&pixel[..3]));
    let mut bytes = Vec::new();
    // Flat colours repeat exactly, which the compressor finds best with no filter.
    let encoder = PngEncoder::new_with_quality(&mut bytes, CompressionType::Default, FilterType::NoFilter);
    encoder.write_image(&opaque, pixmap.width(), pixmap.height(), ExtendedColorType::Rgb8).map_err(cannot_encode)?;
    Ok(bytes)
}
