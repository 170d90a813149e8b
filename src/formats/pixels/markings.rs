//! What is drawn in colour on a floor, and does not block it: a green start, a red goal, a maze's solution, or
//! the paint of a whole room.

use super::colour::Colour;
use super::shades::{Histogram, Shades, USUAL_THRESHOLD};
use crate::formats::masks::{complement, components, holds_square, open_to_rim, shared_sides};
use crate::grid::{Cell, Grid, bounding_box};

#[derive(Default)]
pub struct Markings {
    /// The colours that are floor although they are dark.
    pub colours: Vec<Colour>,
    /// The pixel in the middle of the mark for the start.
    pub start: Option<Cell>,
}

/// One small, compact patch.
struct Dot {
    middle: Cell,
    area: usize,
}

impl Dot {
    /// `None` unless it is the only thing in its colour. Furniture is larger, longer, or comes in several pieces.
    fn of(pixels: &Grid) -> Option<Self> {
        let area = pixels.free_count();
        // Compression leaves specks of colour.
        let patch = components(pixels).find(|patch| patch.len() * 10 >= area * 9)?;
        let [low, high] = bounding_box(patch)?;
        let [width, height] = [high.x - low.x + 1, high.y - low.y + 1];
        let is_compact = width.max(height) * 3 <= width.min(height) * 4 && area * 2 >= (width * height) as usize;
        (is_compact && area * 40 <= pixels.area()).then_some(Self { middle: low.offset(width / 2, height / 2), area })
    }
}

impl Markings {
    /// In a picture of greys, one dot of any colour is the robot.
    pub fn or_lone_dot(self, shades: &Shades) -> Self {
        if !self.colours.is_empty() {
            return self;
        }
        let coloured = shades.pixels_with(|shade| shade.colour.has_hue());
        let dot = Dot::of(&coloured).filter(|dot| dot.area * 100 <= coloured.area() && coloured.is_free(dot.middle));
        dot.map_or(self, |dot| Self { colours: vec![shades.at(dot.middle).colour], start: Some(dot.middle) })
    }

    pub fn of(shades: &Shades, free: &Grid) -> Self {
        let mut counts = [0; Colour::ALL.len()];
        shades.all().for_each(|shade| counts[shade.colour as usize] += 1);
        let pixels_of = |colour| shades.pixels_with(|shade| shade.colour == colour);
        let dot = |colour: Colour| (counts[colour as usize] > 0).then(|| Dot::of(&pixels_of(colour))).flatten();
        let hues = || Colour::ALL.into_iter().filter(|colour| colour.has_hue() && counts[*colour as usize] > 0);
        let coloured: usize = hues().map(|colour| counts[colour as usize]).sum();
        let is_lone = |dot: &Dot| dot.area * 100 <= free.area() && dot.area * 10 >= coloured * 9;
        let mut marks = match [dot(Colour::Green), dot(Colour::Red)] {
            [Some(green), Some(red)] if green.area.max(red.area) <= 2 * green.area.min(red.area) => {
                Self { colours: vec![Colour::Green, Colour::Red], start: Some(green.middle) }
            }
            [Some(green), None] if is_lone(&green) => Self { colours: vec![Colour::Green], start: Some(green.middle) },
            [None, Some(red)] if is_lone(&red) => Self { colours: vec![Colour::Red], start: None },
            _ => Self::default(),
        };
        let is_large = |&colour: &Colour| counts[colour as usize] * 50 >= free.area();
        // The lines of squared paper under a plan drawn in black.
        let is_ruled = |&colour: &Colour| counts[Colour::Black as usize] > 0 && is_ruling(&pixels_of(colour));
        marks.colours.extend(hues().filter(is_large).find(is_ruled));
        let has_walls = counts[Colour::Black as usize] > coloured / 2;
        let green_dot = dot(Colour::Green).filter(|_| marks.start.is_none());
        let is_other =
            |colour: &Colour| !marks.colours.contains(colour) && (*colour != Colour::Green || green_dot.is_none());
        let others: Vec<_> = hues().filter(is_other).collect();
        let commonest = Vec::from_iter(others.iter().copied().max_by_key(|&colour| counts[colour as usize]));
        let pixels_in = |colours: &[Colour]| shades.pixels_with(|shade| colours.contains(&shade.colour));
        let is_line = |colours: &&Vec<Colour>| has_walls && !colours.is_empty() && is_solution(&pixels_in(colours));
        // A maze's solution may change colour along the way, so try all colours together first.
        if let Some(colours) = [&others, &commonest].into_iter().find(is_line) {
            marks.colours.extend(colours);
            // Beside a solution, a green dot is no furniture.
            if let Some(green) = green_dot {
                marks.colours.push(Colour::Green);
                marks.start = Some(green.middle);
            }
        } else {
            marks.colours.extend(paint_of_rooms(shades, free, others.into_iter().filter(is_large).collect()));
        }
        marks
    }
}

/// The colours, if they are light and fill rooms from wall to wall. Furniture would border much more floor.
fn paint_of_rooms(shades: &Shades, free: &Grid, mut colours: Vec<Colour>) -> Vec<Colour> {
    let is_light = |&colour: &Colour| {
        let darkness = Histogram::of(shades.all().filter(|shade| shade.colour == colour)).quantile(0.5);
        darkness.is_some_and(|darkness| (USUAL_THRESHOLD..0.5).contains(&darkness))
    };
    colours.retain(is_light);
    if colours.is_empty() {
        return colours;
    }
    let paint = shades.pixels_with(|shade| colours.contains(&shade.colour));
    let doors = shared_sides(&paint, free);
    if doors > 0 && doors * 7 <= shared_sides(&paint, &complement(&paint)) { colours } else { Vec::new() }
}

/// Detects squared paper: many thin lines across the whole picture, both ways.
fn is_ruling(pixels: &Grid) -> bool {
    let [width, height, _] = pixels.size().map(|side| side as i32);
    let is_line = |length: i32, cell: &dyn Fn(i32) -> Cell| {
        (0..length).filter(|&at| pixels.is_free(cell(at))).count() as i32 * 4 >= length * 3
    };
    let columns = (0..width).filter(|&x| is_line(height, &|y| Cell::new(x, y))).count();
    let rows = (0..height).filter(|&y| is_line(width, &|x| Cell::new(x, y))).count();
    columns.min(rows) >= 8 && !holds_square(pixels, 4)
}

/// One long, thin line that winds to and fro, and encloses nothing.
fn is_solution(line: &Grid) -> bool {
    let area = line.free_count();
    let Some([low, high]) = components(line).find(|stroke| stroke.len() * 10 >= area * 9).and_then(bounding_box) else {
        return false;
    };
    let [width, height] = [high.x - low.x, high.y - low.y].map(|span| span as usize + 1);
    let rest = complement(line);
    let length = shared_sides(line, &rest) / 2;
    width.min(height) * 4 >= line.size()[0].min(line.size()[1])
        && length * 4 >= (width + height) * 5
        && !holds_square(line, width.min(height).div_ceil(4).max(2))
        && open_to_rim(&rest).free_count() * 50 >= rest.free_count() * 49
}
