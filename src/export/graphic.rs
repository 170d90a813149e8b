//! What every format can draw: flat shapes and lines of text. Lengths are CSS pixels, and y runs down.

use std::fmt;

use crate::grid::Point;
use crate::palette::{PRINT, Rgb};

/// A colour, named for what it draws. TikZ files use these names.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Ink {
    Paper,
    Fog,
    Sensed,
    Visited,
    Twice,
    Thrice,
    Wall,
    Robot,
    Edge,
    Text,
    Muted,
    Trail,
    Repeat,
    Home,
    Visor,
    Eye,
}

impl Ink {
    pub const FILLS: [Self; 8] =
        [Self::Paper, Self::Fog, Self::Sensed, Self::Visited, Self::Twice, Self::Thrice, Self::Wall, Self::Robot];
    /// The colours of lines, marks and letters.
    pub const PENS: [Self; 8] =
        [Self::Edge, Self::Text, Self::Muted, Self::Trail, Self::Repeat, Self::Home, Self::Visor, Self::Eye];

    pub const fn rgb(self) -> Rgb {
        match self {
            Self::Paper => PRINT.backdrop,
            Self::Fog => PRINT.fog,
            Self::Sensed => PRINT.sensed,
            Self::Visited | Self::Eye => PRINT.visited,
            Self::Twice => PRINT.repeated[0],
            Self::Thrice => PRINT.repeated[1],
            Self::Wall => PRINT.wall,
            Self::Robot => PRINT.robot,
            Self::Edge => PRINT.wall_edge,
            Self::Text => PRINT.text,
            Self::Muted => PRINT.muted,
            Self::Trail => PRINT.trail,
            Self::Repeat => PRINT.repeat_trail,
            Self::Home => PRINT.home,
            Self::Visor => PRINT.visor,
        }
    }

    /// `RRGGBB`.
    pub fn hex(self) -> String {
        let [red, green, blue] = self.rgb();
        format!("{red:02X}{green:02X}{blue:02X}")
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Segment {
    Move(Point),
    Line(Point),
    Cubic([Point; 3]),
    Close,
    /// A whole circle, by centre and radius.
    Circle(Point, f32),
}

#[derive(Clone, Debug, Default)]
pub struct Path(pub Vec<Segment>);

/// The point that is `length` times `vector` away from `from`.
pub fn shifted(from: Point, vector: Point, length: f32) -> Point {
    [from[0] + vector[0] * length, from[1] + vector[1] * length]
}

pub fn towards(from: Point, to: Point) -> Point {
    shifted(to, from, -1.0)
}

/// Whether `b` lies on the straight way from `a` to `c`.
fn is_between(a: Point, b: Point, c: Point) -> bool {
    let [ux, uy] = towards(a, b);
    let [vx, vy] = towards(b, c);
    (ux * vy - uy * vx).abs() < 0.01 * (ux * vx + uy * vy)
}

impl Path {
    pub fn circle(centre: Point, radius: f32) -> Self {
        Self(vec![Segment::Circle(centre, radius)])
    }

    pub fn between(from: Point, to: Point) -> Self {
        Self(vec![Segment::Move(from), Segment::Line(to)])
    }

    pub fn polygon(corners: impl IntoIterator<Item = Point>) -> Self {
        let mut path = Self::default();
        path.add_polygon(corners);
        path
    }

    pub fn add_polygon(&mut self, corners: impl IntoIterator<Item = Point>) {
        let mut corners = corners.into_iter();
        self.0.extend(corners.next().map(Segment::Move));
        corners.for_each(|corner| self.line_to(corner));
        self.0.push(Segment::Close);
    }

    /// Continues the current line if that ends at `from`.
    pub fn add_line(&mut self, from: Point, to: Point) {
        self.go_to(from);
        self.line_to(to);
    }

    pub fn add_curve(&mut self, [from, first, second, to]: [Point; 4]) {
        self.go_to(from);
        if is_between(from, first, to) && is_between(from, second, to) {
            self.line_to(to);
        } else {
            self.0.push(Segment::Cubic([first, second, to]));
        }
    }

    fn go_to(&mut self, point: Point) {
        let is_there = |&[x, y]: &Point| (x - point[0]).abs() + (y - point[1]).abs() < 0.005;
        if !matches!(self.0.last(), Some(Segment::Line(end) | Segment::Cubic([_, _, end])) if is_there(end)) {
            self.0.push(Segment::Move(point));
        }
    }

    /// A line that goes straight on lengthens the last one, which keeps files small.
    fn line_to(&mut self, point: Point) {
        match &mut self.0[..] {
            [.., Segment::Move(from) | Segment::Line(from) | Segment::Cubic([_, _, from]), Segment::Line(end)]
                if is_between(*from, *end, point) =>
            {
                *end = point;
            }
            _ => self.0.push(Segment::Line(point)),
        }
    }
}

#[derive(Clone, Copy, Debug)]
pub struct TextStyle {
    pub size: f32,
    pub is_bold: bool,
    pub ink: Ink,
}

/// One line of text, with the left end of its baseline at `at`.
#[derive(Clone, Debug)]
pub struct Label {
    pub text: String,
    pub at: Point,
    pub style: TextStyle,
}

#[derive(Clone, Debug)]
pub enum Item {
    /// Filled by the non-zero winding rule.
    Fill(Path, Ink),
    /// With round ends and joins, and this width.
    Stroke(Path, Ink, f32),
    /// Like a stroke, with sharp corners.
    Mitred(Path, Ink, f32),
    Label(Label),
}

impl Item {
    pub fn label(text: impl Into<String>, at: Point, style: TextStyle) -> Self {
        Self::Label(Label { text: text.into(), at, style })
    }

    pub fn is_empty(&self) -> bool {
        match self {
            Self::Fill(path, _) | Self::Stroke(path, ..) | Self::Mitred(path, ..) => path.0.is_empty(),
            Self::Label(label) => label.text.is_empty(),
        }
    }
}

#[derive(Clone, Debug)]
pub struct Graphic {
    pub title: String,
    pub size: Point,
    /// Pixels of a PNG or a GIF for each unit of the page.
    pub zoom: f32,
    /// Whether it must print at its true size.
    pub is_a4: bool,
    /// From back to front, on white paper.
    pub items: Vec<Item>,
}

impl Graphic {
    pub fn visible_items(&self) -> impl Iterator<Item = &Item> {
        self.items.iter().filter(|item| !item.is_empty())
    }
}

pub const MILLIMETRES_PER_UNIT: f32 = 25.4 / 96.0;
pub const A4: Point = [210.0 / MILLIMETRES_PER_UNIT, 297.0 / MILLIMETRES_PER_UNIT];

/// Displays with two decimals at most.
pub struct Rounded(pub f32);

impl fmt::Display for Rounded {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        // Adding zero turns -0 into 0.
        write!(f, "{}", (self.0 * 100.0).round() / 100.0 + 0.0)
    }
}

/// Displays as `x,y`.
pub struct Xy(pub Point);

impl fmt::Display for Xy {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{},{}", Rounded(self.0[0]), Rounded(self.0[1]))
    }
}
