//! The legend, and the column in which a page's text is laid out.

use super::fonts;
use super::graphic::{Ink, Item, Path, TextStyle, shifted, towards};
use super::icons::{self, DOWN, UP};
use crate::grid::{Cell, Lattice, Point};
use crate::i18n::phrase;

pub const SMALL: TextStyle = TextStyle { size: 13.0, is_bold: false, ink: Ink::Muted };
const TITLE: TextStyle = TextStyle { size: 26.0, is_bold: true, ink: Ink::Text };
const SWATCH: f32 = 20.0;
const ROW: f32 = 28.0;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum LegendKey {
    Robot,
    Home,
    /// The robot at home.
    Start,
    Trail,
    Wall,
    Fog,
    Sensed,
    Visited,
    Twice,
    Thrice,
    Stairs,
    FloorChange,
    OutOfReach,
}

impl LegendKey {
    fn words(self, language: &str) -> String {
        let name = match self {
            Self::Robot => "robot",
            Self::Home => "home",
            Self::Start => "start",
            Self::Trail => "trail",
            Self::Wall => "wall",
            Self::Fog => "fog",
            Self::Sensed => "sensed",
            Self::Visited => "visited",
            Self::Twice => "twice",
            Self::Thrice => "thrice",
            Self::Stairs => "opening",
            Self::FloorChange => "floorchange",
            Self::OutOfReach => "beyond",
        };
        phrase!(format!("export-key.{name}")).say(language)
    }

    fn swatch(self, lattice: Lattice, centre: Point, has_marks: bool) -> Vec<Item> {
        let cell = Cell::default();
        let (size, middle) = match lattice {
            Lattice::Square | Lattice::Hex | Lattice::Cube => (SWATCH, centre),
            Lattice::Triangle => (0.7 * SWATCH, shifted(centre, DOWN, 0.17 * SWATCH)),
        };
        let tile = |ink| {
            let corners =
                lattice.corners(cell).map(|corner| shifted(middle, towards(lattice.centre(cell), corner), size));
            let path = Path::polygon(corners);
            let edge = if ink == Ink::Wall { Ink::Edge } else { Ink::Wall };
            vec![Item::Fill(path.clone(), ink), Item::Stroke(path, edge, 1.0)]
        };
        let dotted = |ink, returns: usize| {
            let corners = lattice.horizontal_dirs(cell).iter().take(if has_marks { returns } else { 0 });
            // Larger than in the room, to be legible.
            let dots = corners.map(|&dir| icons::dot(lattice, (cell, dir), middle, 0.8 * size));
            let dots = Path(dots.collect());
            [tile(ink), vec![Item::Fill(dots.clone(), Ink::Repeat), Item::Stroke(dots, Ink::Repeat, 1.6)]].concat()
        };
        match self {
            Self::Robot => icons::robot(centre, DOWN, 1.35 * SWATCH).into(),
            Self::Home => icons::home(centre, 1.1 * SWATCH).into(),
            Self::Start => [&icons::home(centre, 1.2 * SWATCH)[..], &icons::robot(centre, DOWN, 1.2 * SWATCH)].concat(),
            Self::Trail => {
                let [from, to] = [-0.5, 0.3].map(|along| shifted(centre, [SWATCH, 0.0], along));
                let head = Path::polygon(icons::arrowhead(to, [1.0, 0.0], 2.0 * SWATCH));
                vec![Item::Stroke(Path::between(from, to), Ink::Trail, 2.2), Item::Fill(head, Ink::Trail)]
            }
            Self::Wall => tile(Ink::Wall),
            Self::Fog => tile(Ink::Fog),
            Self::OutOfReach => {
                [tile(Ink::Fog), vec![Item::Stroke(icons::crosses([middle], 1.5 * SWATCH), Ink::Muted, 1.0)]].concat()
            }
            Self::Sensed => {
                let ring = Path(Vec::from_iter(has_marks.then(|| icons::waiting_ring(middle, 1.3 * SWATCH))));
                [tile(Ink::Sensed), vec![Item::Stroke(ring, Ink::Trail, 1.0)]].concat()
            }
            Self::Visited => tile(Ink::Visited),
            Self::Twice => dotted(Ink::Twice, 1),
            Self::Thrice => dotted(Ink::Thrice, 2),
            Self::Stairs => {
                let heads =
                    [UP, DOWN].map(|facing| icons::arrowhead(shifted(centre, facing, 4.5), facing, 1.6 * SWATCH));
                [tile(Ink::Paper), heads.map(|head| Item::Fill(Path::polygon(head), Ink::Muted)).into()].concat()
            }
            Self::FloorChange => {
                let (disc, head) = icons::floor_change(centre, UP, 2.2 * SWATCH);
                vec![Item::Fill(Path(vec![disc]), Ink::Trail), Item::Fill(Path::polygon(head), Ink::Paper)]
            }
        }
    }
}

/// A page that is filled from the top down.
pub struct PageColumn<'a> {
    pub items: Vec<Item>,
    pub left: f32,
    pub width: f32,
    /// Where the next thing goes.
    pub y: f32,
    pub language: &'a str,
}

impl PageColumn<'_> {
    pub fn paragraph(&mut self, text: &str, style: TextStyle, most_lines: usize) {
        for line in fonts::wrap(text, style, self.width, most_lines) {
            self.items.push(Item::label(line, [self.left, (self.y + style.size).round()], style));
            self.y += (1.1 * style.size + 5.0).round();
        }
    }

    pub fn title(&mut self, title: &str) {
        self.paragraph(title, TITLE, 2);
    }

    pub fn rule(&mut self) {
        let y = self.y.round() + 0.5;
        self.items.push(Item::Stroke(Path::between([self.left, y], [self.left + self.width, y]), Ink::Wall, 1.0));
    }

    /// One row of the legend, with its keys `pitch` apart.
    pub fn legend(&mut self, lattice: Lattice, keys: &[LegendKey], pitch: f32, has_marks: bool) {
        for (index, key) in keys.iter().enumerate() {
            let [x, y] = [self.left + index as f32 * pitch, self.y + ROW / 2.0];
            self.items.extend(key.swatch(lattice, [x + SWATCH / 2.0 + 0.5, y + 0.5], has_marks));
            self.items.push(Item::label(key.words(self.language), [x + SWATCH + 8.0, y + 5.0], SMALL));
        }
        self.y += ROW;
    }
}
