//! Finds the blank space around a building, which is not floor.

use super::masks::{around, beside, complement, largest_part, largest_share, mask, open_to_rim, shared_sides};
use super::masks::{components, holds_square, share_of_rim, swept, thick, without};
use super::pixels::coarsen;
use crate::grid::{Cell, Grid, Lattice, bounding_box};

/// A larger picture is judged in blocks of pixels.
const MOST_JUDGED: usize = 1 << 19;
/// With less of the rim blank, the picture is taken to be a crop of something larger.
const LEAST_BLANK_RIM: f32 = 0.4;

/// What the blank space is. Each kind needs different evidence to count as a margin.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Margin {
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
pub fn find(free: &Grid, blank: Margin) -> Option<Grid> {
    let unframed = (blank == Margin::Paper).then(|| without_frame(free)).flatten();
    // A frame could be the outer wall, so inside one use the strictest test for a building.
    let within_frame = unframed.and_then(|unframed| round_building(&unframed, Margin::Sensed));
    within_frame.map(|outside| without(&outside, &complement(free))).or_else(|| round_building(free, blank))
}

fn round_building(free: &Grid, blank: Margin) -> Option<Grid> {
    let least_rim = if blank == Margin::Spaces { f32::MIN_POSITIVE } else { LEAST_BLANK_RIM };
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
    // A laser scan leaks through walls into a thin strip outside. That is too small to be a margin.
    let least = if blank == Margin::Sensed { free.free_count() / 5 } else { 0 };
    (outside.free_count() > least).then_some(outside)
}

fn margin_of(free: &Grid, blank: Margin) -> Option<Grid> {
    let closed = Partition::at(free, open_to_rim(free));
    if closed.is_lined_with_floor() && (blank == Margin::Spaces || closed.stands_alone() && !closed.is_cavity()) {
        return Some(closed.margin);
    }
    let with_doors = Partition::at(free, open_to_rim(&without(free, &behind_doors(free))));
    let is_one_house =
        with_doors.stands_alone() && with_doors.has_narrow_doors() && largest_share(&with_doors.floor) > 0.6;
    let is_meant = match blank {
        // In a text, space that is open on just one side is more likely a hall than a yard.
        Margin::Spaces => with_doors.margin_has_corner() && with_doors.is_lined_with_floor(),
        // A small, empty box with a gap is an obstacle in an open field, not a house.
        _ => with_doors.floor.free_count() * 4 >= with_doors.margin.free_count() || with_doors.has_inner_walls(),
    };
    if is_one_house && is_meant && !with_doors.margin_is_corridor() {
        return Some(with_doors.margin);
    }
    let is_large = || closed.floor.parts().first().is_some_and(|&(_, cells)| cells * 8 >= closed.margin.free_count());
    let is_building = match blank {
        Margin::Paper => is_large() || closed.stands_alone(),
        Margin::Cells | Margin::Sensed => closed.stands_alone(),
        Margin::Spaces => share_of_rim(free) >= LEAST_BLANK_RIM && closed.stands_alone(),
    };
    is_building.then_some(closed.margin)
}

/// A candidate split of the free cells into margin and floor.
struct Partition {
    margin: Grid,
    floor: Grid,
    walls: Grid,
}

impl Partition {
    fn at(free: &Grid, margin: Grid) -> Self {
        Self { floor: without(free, &margin), walls: complement(free), margin }
    }

    /// Whether the largest room borders about as much wall as the margin does. A small enclosure does not.
    fn is_lined_with_floor(&self) -> bool {
        let inner = largest_part(&self.floor).map_or(0, |room| shared_sides(&room, &self.walls));
        inner > 0 && inner * 5 >= shared_sides(&self.margin, &self.walls) * 4
    }

    /// Whether the floor is so thin that it is just the gap in a wall drawn with two lines.
    fn is_cavity(&self) -> bool {
        let extent =
            bounding_box(self.floor.free_cells()).map_or(0, |[low, high]| (high.x - low.x).max(high.y - low.y));
        2 * self.floor.free_count() * 30 < shared_sides(&self.floor, &self.walls) * extent as usize
    }

    fn has_inner_walls(&self) -> bool {
        shared_sides(&self.floor, &self.walls) * 10 > shared_sides(&self.margin, &self.walls) * 11
    }

    /// Whether nearly all that is drawn, apart from lettering, is one hollow shape, with no field of obstacles around
    /// it.
    fn stands_alone(&self) -> bool {
        let things = complement(&self.margin);
        largest_part(&things).is_some_and(|building| {
            let area = building.free_count();
            let floor = building.free_cells().filter(|&cell| self.floor.is_free(cell)).count();
            let is_obstacle = |thing: &Vec<Cell>| thing.len() * 50 >= area && is_solid(thing);
            area * 4 >= things.free_count() * 3
                && floor * 5 >= area
                && components(&without(&self.walls, &building)).filter(is_obstacle).nth(1).is_none()
        })
    }

    fn margin_has_corner(&self) -> bool {
        let [right, bottom, _] = self.margin.size().map(|side| side as i32 - 1);
        let corners = [(0, 0), (right, 0), (0, bottom), (right, bottom)];
        corners.into_iter().any(|(x, y)| self.margin.is_free(Cell::new(x, y)))
    }

    /// A maze that lacks some of its outer walls has passages along the rim. A margin is broad, or goes all round.
    fn margin_is_corridor(&self) -> bool {
        let [width, height, _] = self.margin.size();
        let broad = (width.min(height) / 6).max(2);
        share_of_rim(&self.margin) < 0.9 && !holds_square(&self.margin, broad)
    }

    fn has_narrow_doors(&self) -> bool {
        shared_sides(&self.margin, &self.floor) * 7 <= shared_sides(&self.margin, &self.walls)
    }
}

fn is_solid(thing: &[Cell]) -> bool {
    bounding_box(thing.iter().copied())
        .is_some_and(|[low, high]| thing.len() * 5 >= ((high.x - low.x + 1) * (high.y - low.y + 1)) as usize * 3)
}

/// If a thin line frames the page, the free pixels with that line erased.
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
    let frame = components(&ink).find(is_frame).filter(|frame| walls.free_count() > frame.len())?;
    let mut unframed = free.clone();
    frame.into_iter().for_each(|cell| unframed.set(cell, true));
    Some(unframed)
}

/// The spaces whose exits are narrow for their size, unlike those of a yard or a porch.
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
            // A slot between two obstacles is no wider than its exit, and does not count.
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
