//! The typeface, Inter: its bytes, and measuring, breaking and outlining text with it.

use std::sync::LazyLock;

use ttf_parser::{Face, OutlineBuilder};

use super::graphic::{Label, Path, Segment, TextStyle, shifted, towards};
use crate::grid::Point;
use crate::i18n::printable;

pub static REGULAR: &[u8] = include_bytes!("../../assets/fonts/Inter-Regular.otf");
pub static SEMIBOLD: &[u8] = include_bytes!("../../assets/fonts/Inter-SemiBold.otf");

/// No line has space for more letters than this.
const LONGEST_LINE: usize = 1000;

fn face(is_bold: bool) -> &'static Face<'static> {
    static FACES: LazyLock<[Face<'static>; 2]> =
        LazyLock::new(|| [REGULAR, SEMIBOLD].map(|bytes| Face::parse(bytes, 0).expect("the embedded fonts are sound")));
    &FACES[usize::from(is_bold)]
}

/// The letters of `text` that Inter lacks. Where letters are drawn as shapes, these show as boxes.
pub fn missing_letters(text: &str) -> String {
    plain(text).chars().filter(|&letter| face(false).glyph_index(letter).is_none()).collect()
}

fn advance(letter: char, style: TextStyle) -> f32 {
    let face = face(style.is_bold);
    let units = face.glyph_index(letter).and_then(|glyph| face.glyph_hor_advance(glyph));
    // A viewer's own font may set a missing letter a full em wide.
    style.size * units.map_or(1.0, |units| f32::from(units) / f32::from(face.units_per_em()))
}

pub(super) fn width(text: &str, style: TextStyle) -> f32 {
    text.chars().map(|letter| advance(letter, style)).sum()
}

/// Untrusted text made into one line, without control characters or any that XML forbids.
pub(super) fn plain(text: &str) -> String {
    plain_lines(text, 1)
}

fn plain_lines(text: &str, lines: usize) -> String {
    let start: String = text.chars().take(lines * LONGEST_LINE).collect();
    printable(&start.split_whitespace().collect::<Vec<_>>().join(" ")).replace(['\u{fffe}', '\u{ffff}'], "\u{fffd}")
}

/// Breaks text into lines no wider than `room`, between words if it can. What exceeds `most_lines` becomes `…`.
pub(super) fn wrap(text: &str, style: TextStyle, room: f32, most_lines: usize) -> Vec<String> {
    let fitting = |text: &str, room: f32| {
        let mut used = 0.0;
        let overflow = text.char_indices().find(|&(_, letter)| {
            used += advance(letter, style);
            used > room
        });
        overflow.map_or(text.len(), |(index, _)| index)
    };
    let text = plain_lines(text, most_lines);
    let mut lines = Vec::new();
    let mut rest = text.as_str();
    while !rest.is_empty() {
        let mut end = fitting(rest, room);
        if end < rest.len() && lines.len() + 1 >= most_lines {
            lines.push(format!("{}…", rest[..fitting(rest, room - advance('…', style))].trim_end()));
            break;
        }
        if end < rest.len() && !rest[end..].starts_with(' ') {
            end = rest[..end].rfind(' ').unwrap_or(end);
        }
        lines.push(rest[..end].to_owned());
        rest = rest[end..].trim_start();
    }
    lines
}

struct GlyphTracer {
    path: Path,
    origin: Point,
    scale: f32,
    last: Point,
}

impl GlyphTracer {
    fn reach(&mut self, x: f32, y: f32) -> Point {
        self.last = shifted(self.origin, [x, -y], self.scale);
        self.last
    }
}

impl OutlineBuilder for GlyphTracer {
    fn move_to(&mut self, x: f32, y: f32) {
        let point = self.reach(x, y);
        self.path.0.push(Segment::Move(point));
    }

    fn line_to(&mut self, x: f32, y: f32) {
        let point = self.reach(x, y);
        self.path.0.push(Segment::Line(point));
    }

    fn quad_to(&mut self, x1: f32, y1: f32, x: f32, y: f32) {
        let from = self.last;
        let control = self.reach(x1, y1);
        let to = self.reach(x, y);
        let [first, second] = [from, to].map(|end| shifted(end, towards(end, control), 2.0 / 3.0));
        self.path.0.push(Segment::Cubic([first, second, to]));
    }

    fn curve_to(&mut self, x1: f32, y1: f32, x2: f32, y2: f32, x: f32, y: f32) {
        let points = [self.reach(x1, y1), self.reach(x2, y2), self.reach(x, y)];
        self.path.0.push(Segment::Cubic(points));
    }

    fn close(&mut self) {
        self.path.0.push(Segment::Close);
    }
}

/// The letters as a shape to fill.
pub(super) fn outline(label: &Label) -> Path {
    let face = face(label.style.is_bold);
    let size = label.style.size;
    let scale = size / f32::from(face.units_per_em());
    let mut pen = GlyphTracer { path: Path::default(), origin: label.at, scale, last: label.at };
    for letter in label.text.chars() {
        if let Some(glyph) = face.glyph_index(letter) {
            face.outline_glyph(glyph, &mut pen);
        } else {
            let outside = [[0.14, 0.0], [0.14, -0.72], [0.86, -0.72], [0.86, 0.0]];
            let inside = [[0.2, -0.06], [0.8, -0.06], [0.8, -0.66], [0.2, -0.66]];
            for corners in [outside, inside] {
                pen.path.add_polygon(corners.map(|corner| shifted(pen.origin, corner, size)));
            }
        }
        pen.origin[0] += advance(letter, label.style);
    }
    pen.path
}
