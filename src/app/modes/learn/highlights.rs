//! What each mark draws at a given step, and the count that it adds to the board.

use std::collections::{BTreeMap, BTreeSet};

use super::marks::{MOST_COUNTED, SlideMark, is_countable};
use crate::app::prelude::*;
use crate::app::render::effects::Figure;
use crate::app::render::layer_band;
use crate::app::sim::RoomFacts;
use crate::explore::Timeline;
use crate::export::borders;
use crate::grid::Point;

/// One robot in its room, at the playhead.
#[derive(Clone, Copy)]
pub struct MarkContext<'a> {
    pub facts: Option<&'a RoomFacts>,
    pub timeline: &'a Timeline,
    /// The timeline of the room's first robot. It orders the parts, so that the room's panes letter them alike.
    pub lead: &'a Timeline,
    pub hand: Hand,
    pub step: usize,
    pub palette: &'a Palette,
}

/// Shapes and labels of one colour, with their count.
#[derive(Default)]
pub struct Highlight {
    pub colour: Color32,
    /// Drawn faintly, under the rest.
    pub areas: Vec<Figure>,
    pub lines: Vec<Figure>,
    pub labels: Vec<(Point, String)>,
    /// Whether the labels appear one by one, as if someone were counting.
    pub is_counted: bool,
    /// The line that reports the count on the board.
    pub tally: Option<Phrase>,
}

impl SlideMark {
    pub fn highlights(&self, context: MarkContext<'_>) -> Vec<Highlight> {
        let (lattice, palette) = (context.timeline.lattice(), context.palette);
        let pointing = |lines| Highlight { colour: tint(palette.split), lines, ..Highlight::default() };
        let facts = context.facts.filter(|facts| is_countable(facts));
        match (self, facts) {
            (&Self::Cell(x, y), _) => vec![Highlight {
                areas: vec![Figure::tile(lattice, Cell::new(x, y))],
                ..pointing(vec![Figure::rim(lattice, Cell::new(x, y), 4.0)])
            }],
            (Self::Label(x, y, text), _) => vec![Highlight {
                labels: vec![(lattice.centre(Cell::new(*x, *y)), text.clone())],
                ..pointing(Vec::new())
            }],
            (&Self::Edge(x, y, dir), _) => vec![pointing(vec![Figure::Line(lattice.side(Cell::new(x, y), dir), 8.0)])],
            (Self::Neighbours, _) => vec![context.neighbours()],
            (Self::Waiting | Self::Reserved | Self::Tree | Self::Repeats, _) if context.step > 2 * MOST_COUNTED => {
                Vec::new()
            }
            (Self::Waiting, _) => vec![context.waiting()],
            (Self::Reserved, _) => vec![context.reserved()],
            (Self::Tree, _) => context.tree().into(),
            (Self::Repeats, _) => vec![context.repeats()],
            (_, None) => Vec::new(),
            (&Self::Part(x, y), Some(facts)) => context.parts(facts, |part| part.contains(&Cell::new(x, y))),
            (Self::Parts, Some(facts)) => context.parts(facts, |_| true),
            (Self::Cells, Some(facts)) => {
                let labels = numbered(facts.room.free_cells().map(|cell| lattice.centre(cell)));
                vec![Highlight { tally: Some(phrase!("tally.cells")), ..counted(tint(palette.accent), labels) }]
            }
            (Self::Edges, Some(facts)) => vec![context.offset(facts, 0)],
            (&Self::Offset(layers), Some(facts)) => vec![context.offset(facts, layers)],
            (Self::Layers, Some(facts)) => context.layers(facts),
            (Self::Squares, Some(facts)) => vec![context.squares(facts)],
        }
    }
}

fn numbered(places: impl Iterator<Item = Point>) -> Vec<(Point, String)> {
    places.zip(1..).map(|(place, number): (_, usize)| (place, number.to_string())).collect()
}

fn counted(colour: Color32, labels: Vec<(Point, String)>) -> Highlight {
    Highlight { colour, labels, is_counted: true, ..Highlight::default() }
}

fn middle([from, to]: [Point; 2]) -> Point {
    Pos2::from(from).lerp(to.into(), 0.5).into()
}

impl MarkContext<'_> {
    fn lattice(self) -> Lattice {
        self.timeline.lattice()
    }

    fn floor(self) -> i32 {
        self.timeline.at(self.step).cell.z
    }

    /// Some cells as an area with a line round it.
    fn region(self, cells: &[Cell], colour: Color32) -> Highlight {
        let lattice = self.lattice();
        let sides = borders(lattice, cells, |cell| cells.contains(&cell)).into_iter().flatten();
        let lines = sides.map(|(cell, dir)| Figure::Line(lattice.side(cell, dir), 4.0)).collect();
        let areas = cells.iter().map(|&cell| Figure::tile(lattice, cell)).collect();
        Highlight { colour, areas, lines, ..Highlight::default() }
    }

    fn neighbours(self) -> Highlight {
        let (lattice, here) = (self.lattice(), self.timeline.at(self.step).cell);
        let around: Vec<_> = lattice.horizontal_dirs(here).iter().map(|&dir| lattice.step(here, dir)).collect();
        let sign = |cell| if self.timeline.log(cell).is_free { icon::CHECK } else { icon::X };
        Highlight {
            colour: tint(self.palette.split),
            lines: around.iter().map(|&cell| Figure::rim(lattice, cell, 3.0)).collect(),
            labels: around.iter().map(|&cell| (lattice.centre(cell), sign(cell).into())).collect(),
            ..Highlight::default()
        }
    }

    fn waiting(self) -> Highlight {
        let lattice = self.lattice();
        let cells = if self.timeline.has_map() { BTreeSet::new() } else { self.timeline.waiting(self.step) };
        let rings = cells
            .iter()
            .filter(|cell| cell.z == self.floor())
            .map(|&cell| Figure::ring(lattice.centre(cell), 0.3, 3.5));
        let tally = Some(phrase!("tally.waiting", number = cells.len()));
        Highlight { colour: tint(self.palette.split), lines: rings.collect(), tally, ..Highlight::default() }
    }

    fn reserved(self) -> Highlight {
        let is_reserved = |&cell: &Cell| self.timeline.log(cell).is_reserved(self.step);
        let cells: Vec<_> = self.timeline.waiting(self.step).into_iter().filter(is_reserved).collect();
        let tally = Some(phrase!("tally.reserved", number = cells.len()));
        let labels = numbered(cells.iter().map(|&cell| self.lattice().centre(cell)));
        Highlight { labels, tally, ..self.region(&cells, tint(self.palette.reserved)) }
    }

    /// The edges that have been walked once, and those that have been walked again.
    fn tree(self) -> [Highlight; 2] {
        let mut walked = BTreeMap::<[Cell; 2], usize>::new();
        for step in 1..=self.step {
            let [from, to] = [step - 1, step].map(|step| self.timeline.at(step).cell);
            let edge = [from.min(to), from.max(to)];
            if self.timeline.log(to).visited.step() == Some(step) || walked.contains_key(&edge) {
                *walked.entry(edge).or_default() += 1;
            }
        }
        [(false, self.palette.trail, "tally.there"), (true, self.palette.repeat_trail, "tally.back")].map(
            |(is_back, colour, tally)| {
                let edges = || walked.iter().filter(move |&(_, &times)| (times > 1) == is_back);
                let shown = || edges().filter(|(edge, _)| edge.iter().all(|cell| cell.z == self.floor()));
                let ends = |edge: &[Cell; 2]| edge.map(|cell| self.lattice().centre(cell));
                Highlight {
                    colour: tint(colour),
                    lines: shown().map(|(edge, _)| Figure::Line(ends(edge), if is_back { 8.0 } else { 4.0 })).collect(),
                    labels: shown().map(|(edge, times)| (middle(ends(edge)), times.to_string())).collect(),
                    tally: Some(if is_back { edges().count() } else { walked.len() })
                        .filter(|&number| number > 0)
                        .map(|number| phrase!(tally, number = number)),
                    ..Highlight::default()
                }
            },
        )
    }

    fn repeats(self) -> Highlight {
        let steps = (1..=self.step).filter(|&step| self.timeline.repeats(step) > self.timeline.repeats(step - 1));
        let moves = steps.map(|step| [step - 1, step].map(|step| self.timeline.at(step).cell));
        // Near the side by which it was entered, so that two repeats of one cell both show.
        let place = |cells: [Cell; 2]| {
            let [from, to] = cells.map(|cell| Pos2::from(self.lattice().centre(cell)));
            to.lerp(from, 0.22).into()
        };
        let labels = numbered(moves.filter(|cells| cells[1].z == self.floor()).map(place));
        Highlight { tally: Some(phrase!("tally.repeats")), ..counted(tint(self.palette.text), labels) }
    }

    fn parts(self, facts: &RoomFacts, is_wanted: impl Fn(&[Cell]) -> bool) -> Vec<Highlight> {
        let mut rest = facts.room.grid().clone();
        (0..=self.step).for_each(|step| rest.set(self.timeline.at(step).cell, false));
        let mut parts = Vec::new();
        for (seed, _) in rest.parts() {
            let mut cells = Vec::new();
            rest.take_part(seed, |cell| cells.push(cell));
            parts.push(cells);
        }
        parts.retain(|part| is_wanted(part));
        parts.sort_by_key(|part| part.iter().filter_map(|&cell| self.lead.log(cell).visited.step()).min());
        let colours = [self.palette.series[3], self.palette.series[2], self.palette.series[0]].into_iter().cycle();
        let highlight = |((part, colour), letter): ((Vec<Cell>, _), char)| {
            let centres: Vec<_> = part.iter().map(|&cell| Vec2::from(self.lattice().centre(cell))).collect();
            let mean = centres.iter().fold(Vec2::ZERO, |sum, &centre| sum + centre) / centres.len() as f32;
            let nearest =
                centres.into_iter().min_by(|a, b| (*a - mean).length_sq().total_cmp(&(*b - mean).length_sq()));
            Highlight {
                labels: nearest.map(|place| (place.into(), letter.into())).into_iter().collect(),
                tally: Some(phrase!("tally.part", letter = letter, number = part.len())),
                ..self.region(&part, tint(colour))
            }
        };
        parts.into_iter().zip(colours).zip('A'..='Z').map(highlight).collect()
    }

    fn offset(self, facts: &RoomFacts, layers: u16) -> Highlight {
        let lattice = self.lattice();
        let is_inside = |cell| facts.room.is_free(cell) && facts.layers.get(cell) > layers;
        let cells: Vec<_> = facts.room.free_cells().filter(|&cell| is_inside(cell)).collect();
        let sides = borders(lattice, &cells, is_inside).into_iter().flatten();
        let labels = numbered(sides.map(|(cell, dir)| middle(lattice.side(cell, dir))));
        let tally = Some(if layers == 0 { phrase!("tally.edges") } else { phrase!("tally.offset", layers = layers) });
        let region = self.region(&cells, tint(self.palette.reserved));
        let areas = if layers == 0 { Vec::new() } else { region.areas };
        Highlight { labels, is_counted: true, tally, areas, ..region }
    }

    fn layers(self, facts: &RoomFacts) -> Vec<Highlight> {
        let lattice = self.lattice();
        let layer = |layer: u16| {
            let cells: Vec<_> = facts.room.free_cells().filter(|&cell| facts.layers.get(cell) == layer).collect();
            Highlight {
                labels: cells.iter().map(|&cell| (lattice.centre(cell), layer.to_string())).collect(),
                tally: (layer == facts.layers.deepest).then(|| phrase!("tally.layers", number = layer)),
                lines: Vec::new(),
                ..self.region(&cells, layer_band(self.palette, layer))
            }
        };
        (1..=facts.layers.deepest).map(layer).collect()
    }

    /// The squares of the sinuosity. The cells on each diagonal are numbered, to show the side length.
    fn squares(self, facts: &RoomFacts) -> Highlight {
        let lattice = self.lattice();
        let mut highlight = Highlight { colour: tint(self.palette.split), ..Highlight::default() };
        let squares = facts.squares(self.hand);
        for square in squares {
            let [first, last] = square.diagonal.map(|cell| Pos2::from(lattice.centre(cell)));
            let rect = Rect::from_two_pos(first, last).expand(0.45);
            let corners = [rect.left_top(), rect.right_top(), rect.right_bottom(), rect.left_bottom()].map(Point::from);
            highlight.areas.push(Figure::Fill(corners.into()));
            highlight
                .lines
                .extend([Figure::Outline(corners.into(), 3.0), Figure::Line([first.into(), last.into()], 2.0)]);
            highlight.labels.extend(numbered(
                (0..square.side).map(|along| first.lerp(last, along as f32 / (square.side - 1) as f32).into()),
            ));
        }
        let terms: Vec<_> = squares.iter().map(|square| square.weight().to_string()).collect();
        let sum: usize = squares.iter().map(|square| square.weight()).sum();
        let sum =
            if (2..=12).contains(&terms.len()) { format!("{} = {sum}", terms.join(" + ")) } else { sum.to_string() };
        Highlight { tally: Some(phrase!("tally.squares", sum = sum)), ..highlight }
    }
}
