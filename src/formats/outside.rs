//! Inside and outside: which blank space is the paper round a building, and no floor.

use super::masks::{around, beside, cohesion, complement, contact, largest_part, mask, open_to_rim};
use super::masks::{holds_square, share_of_rim, strokes, swept, thick, without};
use super::pixels::coarsen;
use crate::grid::{Cell, Grid, Lattice, bounding_box};

/// A larger picture is judged in blocks of pixels.
const MOST_JUDGED: usize = 1 << 19;
/// Less of the rim is blank where a picture shows a piece of something larger.
const LEAST_BLANK_RIM: f32 = 0.4;

/// What the blank space is made of, and so how ready we are to call it a margin.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Blank {
    /// A drawing's page, which may hold lettering and other drawings too.
    Paper,
    /// Spaces or empty fields. Text has no margin of its own, so the building reaches the rim.
    Spaces,
    /// Pixels that were set one by one, each for a cell.
    Cells,
    /// Pixels that a robot has sensed to be free.
    Sensed,
}

/// The part of `free` that lies round a building, if the walls make one. An open field has none.
pub fn find(free: &Grid, blank: Blank) -> Option<Grid> {
    let unframed = (blank == Blank::Paper).then(|| without_frame(free)).flatten();
    // Within a frame, only a building that stands alone shows that the frame is no wall.
    let within_frame = unframed.and_then(|unframed| round_building(&unframed, Blank::Sensed));
    within_frame.map(|outside| without(&outside, &complement(free))).or_else(|| round_building(free, blank))
}

fn round_building(free: &Grid, blank: Blank) -> Option<Grid> {
    let least_rim = if blank == Blank::Spaces { f32::MIN_POSITIVE } else { LEAST_BLANK_RIM };
    if free.size()[2] > 1 || share_of_rim(free) < least_rim {
        return None;
    }
    let block = (free.area() as f32 / MOST_JUDGED as f32).sqrt().ceil() as i32;
    let blocks = coarsen(free, Lattice::Square, block as u32);
    let margin = margin_of(&blocks, blank)?;
    // A block with a wall in it has pixels on both sides of that wall.
    let is_near = |at: Cell| !blocks.is_free(at) && around(at).any(|next| margin.is_free(next));
    let reach = mask(&blocks, |at| margin.is_free(at) || is_near(at));
    let outside =
        open_to_rim(&mask(free, |cell| free.is_free(cell) && reach.is_free(Cell::new(cell.x / block, cell.y / block))));
    // A scan leaks through its walls into a thin seam, which is as free as the rest.
    let least = if blank == Blank::Sensed { free.free_count() / 5 } else { 0 };
    (outside.free_count() > least).then_some(outside)
}

fn margin_of(free: &Grid, blank: Blank) -> Option<Grid> {
    let closed = Division::at(free, open_to_rim(free));
    if closed.is_lined_with_floor() && (blank == Blank::Spaces || closed.stands_alone() && !closed.is_cavity()) {
        return Some(closed.margin);
    }
    let with_doors = Division::at(free, open_to_rim(&without(free, &behind_doors(free))));
    let is_one_house = with_doors.stands_alone() && with_doors.has_narrow_doors() && cohesion(&with_doors.floor) > 0.6;
    let is_meant = match blank {
        // In a text, what opens to just one side is more likely a hall than a yard.
        Blank::Spaces => with_doors.margin_has_corner() && with_doors.is_lined_with_floor(),
        // A small, bare box with a gap is a trap in a field.
        _ => with_doors.floor.free_count() * 4 >= with_doors.margin.free_count() || with_doors.has_inner_walls(),
    };
    if is_one_house && is_meant && !with_doors.margin_is_corridor() {
        return Some(with_doors.margin);
    }
    let is_large = || closed.floor.parts().first().is_some_and(|&(_, cells)| cells * 8 >= closed.margin.free_count());
    let is_building = match blank {
        Blank::Paper => is_large() || closed.stands_alone(),
        Blank::Cells | Blank::Sensed => closed.stands_alone(),
        Blank::Spaces => share_of_rim(free) >= LEAST_BLANK_RIM && closed.stands_alone(),
    };
    is_building.then_some(closed.margin)
}

/// One way to split the free cells.
struct Division {
    margin: Grid,
    floor: Grid,
    walls: Grid,
}

impl Division {
    fn at(free: &Grid, margin: Grid) -> Self {
        Self { floor: without(free, &margin), walls: complement(free), margin }
    }

    /// Whether one room runs along nearly all walls that the margin does. A cupboard does not.
    fn is_lined_with_floor(&self) -> bool {
        let inner = largest_part(&self.floor).map_or(0, |room| contact(&room, &self.walls));
        inner > 0 && inner * 5 >= contact(&self.margin, &self.walls) * 4
    }

    /// Whether the floor is so narrow for its extent that it is the space within a wall of two lines.
    fn is_cavity(&self) -> bool {
        let extent =
            bounding_box(self.floor.free_cells()).map_or(0, |[low, high]| (high.x - low.x).max(high.y - low.y));
        2 * self.floor.free_count() * 30 < contact(&self.floor, &self.walls) * extent as usize
    }

    fn has_inner_walls(&self) -> bool {
        contact(&self.floor, &self.walls) * 10 > contact(&self.margin, &self.walls) * 11
    }

    /// Whether one hollow thing is nearly all that there is, but for lettering. In a field, a hut has other obstacles
    /// round it.
    fn stands_alone(&self) -> bool {
        let things = complement(&self.margin);
        largest_part(&things).is_some_and(|building| {
            let area = building.free_count();
            let floor = building.free_cells().filter(|&cell| self.floor.is_free(cell)).count();
            let is_obstacle = |thing: &Vec<Cell>| thing.len() * 50 >= area && is_solid(thing);
            area * 4 >= things.free_count() * 3
                && floor * 5 >= area
                && strokes(&without(&self.walls, &building)).filter(is_obstacle).nth(1).is_none()
        })
    }

    fn margin_has_corner(&self) -> bool {
        let [right, bottom, _] = self.margin.size().map(|side| side as i32 - 1);
        [(0, 0), (right, 0), (0, bottom), (right, bottom)]
            .into_iter()
            .any(|(x, y)| self.margin.is_free(Cell::new(x, y)))
    }

    /// A maze that lacks some of its outer walls has passages along the rim. A margin is broad, or goes all round.
    fn margin_is_corridor(&self) -> bool {
        let [width, height, _] = self.margin.size();
        let broad = (width.min(height) / 6).max(2);
        share_of_rim(&self.margin) < 0.9 && !holds_square(&self.margin, broad)
    }

    fn has_narrow_doors(&self) -> bool {
        contact(&self.margin, &self.floor) * 7 <= contact(&self.margin, &self.walls)
    }
}

fn is_solid(thing: &[Cell]) -> bool {
    bounding_box(thing.iter().copied())
        .is_some_and(|[low, high]| thing.len() * 5 >= ((high.x - low.x + 1) * (high.y - low.y + 1)) as usize * 3)
}

/// The free pixels with the thin line that frames a sheet, if there is one.
fn without_frame(free: &Grid) -> Option<Grid> {
    let [width, height, _] = free.size().map(|side| side as i32);
    let ink = complement(free);
    let side = (width.min(height) / 200).max(3);
    // At the rim, any line would count as thick.
    let is_clear_of_rim = |cell: Cell| cell.x.min(cell.y).min(width - 1 - cell.x).min(height - 1 - cell.y) >= side - 1;
    let thick_ink = thick(&ink, side as usize);
    let walls = mask(free, |cell| thick_ink.is_free(cell) && is_clear_of_rim(cell));
    let is_frame = |line: &Vec<Cell>| {
        let spans_sheet =
            |[low, high]: [Cell; 2]| (high.x - low.x) * 8 >= width * 7 && (high.y - low.y) * 8 >= height * 7;
        bounding_box(line.iter().copied()).is_some_and(spans_sheet)
            && line.iter().filter(|&&cell| walls.is_free(cell)).count() * 10 < line.len()
    };
    let frame = strokes(&ink).find(is_frame).filter(|frame| walls.free_count() > frame.len())?;
    let mut unframed = free.clone();
    frame.into_iter().for_each(|cell| unframed.set(cell, true));
    Some(unframed)
}

/// The spaces whose ways out are narrow for their size. A yard or a porch has a wide one.
fn behind_doors(free: &Grid) -> Grid {
    let [width, height, _] = free.size();
    let mut open = open_to_rim(free);
    let mut indoors = Grid::blocked(Lattice::Square, free.size());
    let sides = std::iter::successors(Some(2), |side| Some(side * 2));
    for side in sides.take_while(|&side| side <= width.min(height)) {
        let outdoors = swept(&open, side);
        let mut pockets = without(&open, &outdoors);
        for seed in free.all_cells() {
            let mut pocket = Vec::new();
            pockets.take_part(seed, |cell| pocket.push(cell));
            let Some([low, high]) = bounding_box(pocket.iter().copied()) else { continue };
            let is_way_out = |cell: &Cell| outdoors.is_free(*cell) || free.index(*cell).is_none();
            let ways_out = pocket.iter().copied().flat_map(beside).filter(is_way_out).count();
            let spans = [high.x - low.x + 1, high.y - low.y + 1].map(|span| span as usize);
            // A slot between two things is as narrow as its way out.
            if ways_out * 3 <= spans[0] + spans[1] && ways_out < spans[0].min(spans[1]) {
                for cell in pocket {
                    indoors.set(cell, true);
                    open.set(cell, false);
                }
            }
        }
    }
    indoors
}
