//! The room itself: walls, floor, trail and robot.

use super::floors::{Floors, wall_reach};
use super::graphic::{Ink, Item, Path, Segment, Style, shifted};
use super::marks::{self, DOWN, UP};
use super::outline::{Side, borders, clockwise, is_outer};
use super::{Kind, fonts};
use crate::explore::{Curve, Timeline};
use crate::grid::{Cell, CellMap, Dir, Lattice, Point, Room};
use crate::i18n::phrase;

/// Grid, trail and dots are left out of cells smaller than this many pixels, and of rooms and walks beyond these.
const SMALLEST_DETAILED_CELL: f32 = 5.0;
const MOST_DETAILED_CELLS: usize = 100_000;
const MOST_DETAILED_STEPS: usize = 300_000;
/// Long lines are drawn in pieces of about this many segments, since TeX slows down on long paths.
const PIECE: usize = 200;
/// The robot and its home stay this large however small the cells are.
const SMALLEST_FIGURE: f32 = 20.0;
const FLOOR_NAME: Style = Style { size: 13.0, is_bold: true, ink: Ink::Muted };

/// A step, or the moment halfway through the move that follows it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Instant {
    pub step: usize,
    pub is_leaving: bool,
}

impl Instant {
    pub const fn at(step: usize) -> Self {
        Self { step, is_leaving: false }
    }
}

/// The sides of `cell` at whose clockwise ends its dots go, best first. Only in hexagons does the trail come near the
/// corners, so there the sides that it crosses least are taken.
fn quiet_corners(timeline: &Timeline, cell: Cell) -> Vec<Dir> {
    let lattice = timeline.lattice();
    let mut sides = lattice.level_dirs(cell).to_vec();
    let trail_nears_corners = match lattice {
        Lattice::Square | Lattice::Triangle | Lattice::Cube => false,
        Lattice::Hex => true,
    };
    if trail_nears_corners {
        let moves = timeline.moves();
        let crossings =
            |visit: usize| [visit.checked_sub(1).map(|last| moves[last].reverse()), moves.get(visit).copied()];
        let crossed: Vec<_> = timeline.visits(cell, usize::MAX).take(4).flat_map(crossings).flatten().collect();
        sides.sort_by_key(|&dir| {
            let next = clockwise(lattice, (cell, dir)).1;
            crossed.iter().filter(|&&other| other == dir || other == next).count()
        });
    }
    sides
}

pub struct Drawing<'a> {
    room: &'a Room,
    cells: Vec<Cell>,
    walls: Vec<Vec<Side>>,
    pub floors: Floors,
    /// Pixels to a unit of length.
    pub zoom: f32,
    pub is_detailed: bool,
}

impl<'a> Drawing<'a> {
    /// Fits a room, in which `steps` will be shown, into a box of the size `space`.
    pub fn new(room: &'a Room, steps: usize, space: Point, kind: Kind) -> Self {
        let cells: Vec<_> = room.grid().free_cells().collect();
        let floors = Floors::fit(room.lattice(), &cells, space, if kind == Kind::Gif { 48.0 } else { 64.0 });
        let zoom = if kind == Kind::Gif { 1.0 } else { (12.0 / floors.scale).ceil().clamp(2.0, 4.0) };
        let is_detailed = floors.scale * zoom >= SMALLEST_DETAILED_CELL
            && cells.len() <= MOST_DETAILED_CELLS
            && steps <= MOST_DETAILED_STEPS;
        let walls = borders(room.lattice(), &cells, |cell| room.grid().is_free(cell));
        Self { room, cells, walls, floors, zoom, is_detailed }
    }

    pub fn lattice(&self) -> Lattice {
        self.room.lattice()
    }

    fn ends(&self, (cell, dir): Side) -> [Point; 2] {
        self.lattice().side(cell, dir).map(|point| self.floors.place(cell.z, point))
    }

    fn area<'b>(&self, borders: impl IntoIterator<Item = &'b Vec<Side>>) -> Path {
        let mut path = Path::default();
        for border in borders {
            path.add_polygon(border.iter().map(|&side| self.ends(side)[0]));
        }
        path
    }

    fn lines(lines: impl Iterator<Item = [Point; 2]>, ink: Ink, width: f32) -> Vec<Item> {
        let mut items = Vec::new();
        let mut path = Path::default();
        for [from, to] in lines {
            if path.0.len() >= PIECE {
                items.push(Item::Stroke(std::mem::take(&mut path), ink, width));
            }
            path.add_line(from, to);
        }
        items.push(Item::Stroke(path, ink, width));
        items
    }

    /// The walls' mass, the floor in one colour, and the floors' names.
    pub fn ground(&self, floor: Ink, language: &str) -> Vec<Item> {
        let lattice = self.lattice();
        let mut items: Vec<_> = self.floors.slabs().map(|slab| Item::Fill(Path::polygon(slab), Ink::Wall)).collect();
        if items.is_empty() {
            let outer = self.area(self.walls.iter().filter(|border| is_outer(lattice, border)));
            let width = 2.0 * wall_reach(lattice) * self.floors.scale;
            items.extend(self.is_detailed.then(|| Item::Band(outer.clone(), Ink::Wall, width)));
            items.push(Item::Fill(outer, Ink::Wall));
        }
        items.push(Item::Fill(self.area(&self.walls), floor));
        for (z, at, room) in self.floors.headings() {
            let name = phrase!("export-floor", z = z).say(language);
            let text = if fonts::width(&name, FLOOR_NAME) <= room { name } else { z.to_string() };
            items.push(Item::label(text, at, FLOOR_NAME));
        }
        items
    }

    /// A cross on each cell that is too far for the battery.
    pub fn out_of_reach(&self) -> Vec<Item> {
        let in_reach = self.room.grid_in_reach();
        let beyond: Vec<_> = self.cells.iter().filter(|&&cell| self.is_detailed && !in_reach.is_free(cell)).collect();
        let scale = self.floors.scale;
        let crosses = |cells: &[&Cell]| marks::crosses(cells.iter().map(|&&cell| self.floors.centre(cell)), scale);
        beyond.chunks(PIECE).map(|cells| Item::Stroke(crosses(cells), Ink::Muted, 0.04 * scale)).collect()
    }

    /// The lines between cells, and the marks where cubes are open to another floor.
    pub fn grid(&self) -> Vec<Item> {
        if !self.is_detailed {
            return Vec::new();
        }
        let lattice = self.lattice();
        let scale = self.floors.scale;
        let is_open = |&(cell, dir): &Side| {
            lattice.dirs(cell).contains(&dir) && self.room.grid().is_free(lattice.step(cell, dir))
        };
        let mut by_column = self.cells.clone();
        by_column.sort_by_key(|cell| (cell.z, cell.x, cell.y));
        // In these orders each line starts where the last one ended, so that they join up.
        let passes: [(&[Cell], &[Dir]); 3] =
            [(&self.cells, &[Dir::S]), (&self.cells, &[Dir::SW, Dir::SE]), (&by_column, &[Dir::E])];
        let sides = passes
            .into_iter()
            .flat_map(|(cells, dirs)| cells.iter().flat_map(move |&cell| dirs.iter().map(move |&dir| (cell, dir))));
        let lines = sides.filter(is_open).map(|side| {
            let [from, to] = self.ends(side);
            if side.1 == Dir::E { [from, to] } else { [to, from] }
        });
        let mut items = Self::lines(lines, Ink::Wall, (scale / 30.0).min(1.0));
        for (dir, facing) in [(Dir::U, UP), (Dir::D, DOWN)] {
            let open: Vec<_> = self.cells.iter().filter(|&&cell| is_open(&(cell, dir))).collect();
            for cells in open.chunks(PIECE / 4) {
                let mut path = Path::default();
                cells
                    .iter()
                    .for_each(|&&cell| path.add_polygon(marks::opening(self.floors.centre(cell), facing, scale)));
                items.push(Item::Fill(path, Ink::Muted));
            }
        }
        items
    }

    /// The line between floor and wall: bold beside the cells that are `known`, and fine elsewhere.
    pub fn edges(&self, is_known: impl Fn(Cell) -> bool) -> Vec<Item> {
        let width = (self.floors.scale / 13.0).clamp(0.8, 3.0).min(self.floors.scale / 4.0);
        let sides = |known: bool| {
            self.walls
                .iter()
                .flatten()
                .filter(|side| is_known(side.0) == known)
                .map(|&side| self.ends(side))
                .collect::<Vec<_>>()
        };
        let mut items = Self::lines(sides(false).into_iter(), Ink::Muted, width / 3.0);
        items.extend(Self::lines(sides(true).into_iter(), Ink::Edge, width));
        items
    }

    fn figure_size(&self) -> f32 {
        let roomy = match self.lattice() {
            Lattice::Square | Lattice::Hex | Lattice::Cube => 1.0,
            Lattice::Triangle => 1.08,
        };
        (roomy * self.floors.scale).max(SMALLEST_FIGURE)
    }

    pub fn home(&self) -> [Item; 3] {
        marks::home(self.floors.centre(self.room.start()), self.figure_size())
    }

    pub fn robot(&self, at: Point, heading: Dir) -> [Item; 5] {
        let facing = self.lattice().unit(if heading.is_vertical() { Dir::S } else { heading });
        marks::robot(at, facing, self.figure_size())
    }

    /// The floor in the colours of `step`, and the marks that say the same without colour.
    pub fn progress(&self, timeline: &Timeline, step: usize) -> [Vec<Item>; 2] {
        let lattice = self.lattice();
        let scale = self.floors.scale;
        // 0 in the fog, 1 once sensed, and one more for each visit.
        let mut stages = CellMap::<u8>::default();
        let sensed: Vec<_> = self.cells.iter().copied().filter(|&cell| timeline.log(cell).sensed.by(step)).collect();
        let mut rings = Vec::new();
        let mut dots = Vec::new();
        for &cell in &sensed {
            let visits = timeline.visits(cell, step).filter(|&visit| !timeline.is_homecoming(visit)).take(4).count();
            *stages.get_mut(cell) = 1 + visits as u8;
            match visits {
                0 if self.is_detailed && !timeline.has_map() => {
                    rings.push(marks::pending(self.floors.centre(cell), scale));
                }
                2.. if self.is_detailed => {
                    let corners = quiet_corners(timeline, cell).into_iter().take(visits - 1);
                    dots.extend(corners.map(|dir| marks::dot(lattice, (cell, dir), self.floors.centre(cell), scale)));
                }
                _ => {}
            }
        }
        // Each colour also lies under the later ones, so that no seam shows between them.
        let fills = [Ink::Sensed, Ink::Visited, Ink::Twice, Ink::Thrice].into_iter().zip(1..).map(|(ink, stage)| {
            Item::Fill(self.area(&borders(lattice, &sensed, |cell| stages.get(cell) >= stage)), ink)
        });
        let rings = rings.chunks(PIECE).map(|rings| Item::Stroke(Path(rings.to_vec()), Ink::Trail, 0.04 * scale));
        let dots = dots.chunks(PIECE).map(|dots| Item::Fill(Path(dots.to_vec()), Ink::Repeat));
        [fills.collect(), rings.chain(dots).collect()]
    }

    /// The trail's way through the cell of `step`, on the page.
    pub fn curve(&self, timeline: &Timeline, step: usize, until: usize) -> Curve {
        timeline.trail_curve(step, until).map(|point| self.floors.place(timeline.at(step).cell.z, point))
    }

    /// The trail along `curves`, one for each step from the start.
    pub fn trail(&self, timeline: &Timeline, curves: &[Curve]) -> Vec<Item> {
        const ARROW_EVERY: usize = 4;
        let scale = self.floors.scale;
        let width = (0.075 * scale).max(1.0 / self.zoom);
        let mut items = Vec::new();
        let mut on_top = Vec::new();
        for (piece, part) in curves.chunks(PIECE).enumerate() {
            let mut lines = <[Path; 2]>::default();
            let mut arrows = <[Path; 2]>::default();
            let mut discs = Path::default();
            let mut on_discs = Path::default();
            for (step, &curve) in (piece * PIECE..).zip(part) {
                let is_first_visit = timeline.log(timeline.at(step).cell).visited.step() == Some(step);
                let pass = usize::from(!is_first_visit && !timeline.is_homecoming(step));
                lines[pass].add_curve(curve);
                let Some(&dir) = timeline.moves().get(step).filter(|_| step + 1 < curves.len()) else { continue };
                if dir.is_vertical() {
                    // Off the middle, so that a cell that is left both ways shows both.
                    let facing = if dir == Dir::U { UP } else { DOWN };
                    let (disc, arrow) = marks::floor_change(shifted(curve[3], facing, 0.17 * scale), facing, scale);
                    discs.0.extend([disc, Segment::Circle(curves[step + 1][0], 0.1 * scale)]);
                    on_discs.add_polygon(arrow);
                } else if step % ARROW_EVERY == 1 && scale * self.zoom >= 16.0 {
                    let facing = self.lattice().unit(dir);
                    arrows[pass].add_polygon(marks::arrowhead(
                        shifted(curve[3], facing, -0.04 * scale),
                        facing,
                        1.15 * scale,
                    ));
                }
            }
            for ((line, arrows), ink) in lines.into_iter().zip(arrows).zip([Ink::Trail, Ink::Repeat]) {
                items.extend([Item::Stroke(line, ink, width), Item::Fill(arrows, ink)]);
            }
            items.push(Item::Fill(discs, Ink::Trail));
            on_top.push(Item::Fill(on_discs, Ink::Paper));
        }
        items.extend(on_top);
        items
    }
}
