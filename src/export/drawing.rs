//! The room itself: walls, floor, trail and robot.

use super::floors::{FloorLayout, wall_reach};
use super::graphic::{Ink, Item, Path, Segment, TextStyle, shifted};
use super::icons::{self, facing_of};
use super::outline::{Side, borders, clockwise, is_outer};
use super::{ExportFormat, fonts};
use crate::explore::Timeline;
use crate::grid::{Cell, CellMap, Dir, Lattice, Point, Room};
use crate::i18n::phrase;
use crate::marks::{CellMark, CellProgress, WalkSnapshot, stairs};

/// Grid, trail and dots are left out of cells smaller than this many pixels, and of rooms and walks beyond these.
const SMALLEST_DETAILED_CELL: f32 = 5.0;
const MOST_DETAILED_CELLS: usize = 100_000;
const MOST_DETAILED_STEPS: usize = 300_000;
/// Long lines are drawn in pieces of about this many segments, since TeX slows down on long paths.
const PATH_LIMIT: usize = 200;
/// The robot and its home stay this large however small the cells are.
const SMALLEST_FIGURE: f32 = 20.0;
const FLOOR_NAME: TextStyle = TextStyle { size: 13.0, is_bold: true, ink: Ink::Muted };

/// The corners for a cell's repeat dots, best first, each given as the side that ends there clockwise. In hexagons the
/// trail comes near the corners, so those next to the sides that it crosses least come first.
fn quiet_corners(timeline: &Timeline, cell: Cell) -> Vec<Dir> {
    let lattice = timeline.lattice();
    let mut sides = lattice.horizontal_dirs(cell).to_vec();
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

pub struct RoomDrawing<'a> {
    room: &'a Room,
    cells: Vec<Cell>,
    walls: Vec<Vec<Side>>,
    pub floors: FloorLayout,
    /// Pixels of a PNG or a GIF for each unit of the page.
    pub zoom: f32,
    pub is_detailed: bool,
}

impl<'a> RoomDrawing<'a> {
    /// Fits a room, in which `steps` will be shown, into a box of the size `space`.
    pub fn new(room: &'a Room, steps: usize, space: Point, kind: ExportFormat) -> Self {
        let cells: Vec<_> = room.grid().free_cells().collect();
        let floors =
            FloorLayout::fit(room.lattice(), &cells, space, if kind == ExportFormat::Gif { 48.0 } else { 64.0 });
        let zoom = if kind == ExportFormat::Gif { 1.0 } else { (12.0 / floors.scale).ceil().clamp(2.0, 4.0) };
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
            if path.0.len() >= PATH_LIMIT {
                items.push(Item::Stroke(std::mem::take(&mut path), ink, width));
            }
            path.add_line(from, to);
        }
        items.push(Item::Stroke(path, ink, width));
        items
    }

    /// What lies under all else: solid walls, the floor in one colour, and the floors' names.
    pub fn ground(&self, floor: Ink, language: &str) -> Vec<Item> {
        let lattice = self.lattice();
        let mut items: Vec<_> = self.floors.slabs().map(|slab| Item::Fill(Path::polygon(slab), Ink::Wall)).collect();
        if items.is_empty() {
            let outer = self.area(self.walls.iter().filter(|border| is_outer(lattice, border)));
            let width = 2.0 * wall_reach(lattice) * self.floors.scale;
            items.extend(self.is_detailed.then(|| Item::Mitred(outer.clone(), Ink::Wall, width)));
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
        let crosses = |cells: &[&Cell]| icons::crosses(cells.iter().map(|&&cell| self.floors.centre(cell)), scale);
        beyond.chunks(PATH_LIMIT).map(|cells| Item::Stroke(crosses(cells), Ink::Muted, 0.04 * scale)).collect()
    }

    /// The lines between cells, and the stairs.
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
        let floor_at = |cell| self.room.is_free(cell).then(CellProgress::default);
        for cells in self.cells.chunks(PATH_LIMIT / 8) {
            let mut path = Path::default();
            for &cell in cells {
                for mark in stairs(lattice, cell, floor_at) {
                    let CellMark::Stairs(dir, _) = mark else { continue };
                    path.add_polygon(icons::stairs_arrow(self.floors.centre(cell), facing_of(dir), scale));
                }
            }
            items.extend((!path.0.is_empty()).then_some(Item::Fill(path, Ink::Muted)));
        }
        items
    }

    /// The line between floor and wall: bold beside the cells that are `known`, and fine elsewhere.
    pub fn edges(&self, is_known: impl Fn(Cell) -> bool + Copy) -> Vec<Item> {
        let width = (self.floors.scale / 13.0).clamp(0.8, 3.0).min(self.floors.scale / 4.0);
        let sides = |known: bool| self.walls.iter().flatten().filter(move |side| is_known(side.0) == known);
        let mut items = Self::lines(sides(false).map(|&side| self.ends(side)), Ink::Muted, width / 3.0);
        items.extend(Self::lines(sides(true).map(|&side| self.ends(side)), Ink::Edge, width));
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
        icons::home(self.floors.centre(self.room.start()), self.figure_size())
    }

    pub fn robot_at_home(&self) -> impl Iterator<Item = Item> {
        self.home().into_iter().chain(self.robot(self.floors.centre(self.room.start()), self.room.heading()))
    }

    /// The whole room on white, with the robot at home, to be drawn in.
    pub fn empty_room(&self, language: &str) -> impl Iterator<Item = Item> {
        let floor = self.ground(Ink::Paper, language).into_iter().chain(self.grid());
        floor.chain(self.edges(|_| true)).chain(self.robot_at_home())
    }

    pub fn robot(&self, at: Point, heading: Dir) -> [Item; 5] {
        let facing = self.lattice().unit(if heading.is_vertical() { Dir::S } else { heading });
        icons::robot(at, facing, self.figure_size())
    }

    /// Two layers for `step`: the floor's colours, and the rings and dots that say the same without colour.
    pub fn progress(&self, timeline: &Timeline, step: usize) -> [Vec<Item>; 2] {
        let lattice = self.lattice();
        let scale = self.floors.scale;
        // 0 in the fog, 1 once sensed, and one more for each visit.
        let mut stages = CellMap::<u8>::default();
        let walk = WalkSnapshot { timeline, step, fraction: 0.0 };
        let sensed: Vec<_> = self.cells.iter().copied().filter(|&cell| timeline.log(cell).sensed.by(step)).collect();
        let mut rings = Vec::new();
        let mut dots = Vec::new();
        for &cell in &sensed {
            let progress = walk.progress(cell, timeline.log(cell));
            *stages.get_mut(cell) = 1 + progress.visited as u8 + progress.repeats;
            for mark in walk.marks(cell, progress).filter(|_| self.is_detailed) {
                let centre = self.floors.centre(cell);
                match mark {
                    CellMark::Waiting => rings.push(icons::waiting_ring(centre, scale)),
                    CellMark::Repeats(count) => {
                        let corners = quiet_corners(timeline, cell).into_iter().take(count.into());
                        dots.extend(corners.map(|dir| icons::dot(lattice, (cell, dir), centre, scale)));
                    }
                    // Home is drawn over the trail, and a page has no overlays.
                    _ => {}
                }
            }
        }
        // Each colour also lies under the later ones, so that no seam shows between them.
        let fills = [Ink::Sensed, Ink::Visited, Ink::Twice, Ink::Thrice].into_iter().zip(1..).map(|(ink, stage)| {
            Item::Fill(self.area(&borders(lattice, &sensed, |cell| stages.get(cell) >= stage)), ink)
        });
        let rings = rings.chunks(PATH_LIMIT).map(|rings| Item::Stroke(Path(rings.to_vec()), Ink::Trail, 0.04 * scale));
        let dots = dots.chunks(PATH_LIMIT).map(|dots| Item::Fill(Path(dots.to_vec()), Ink::Repeat));
        [fills.collect(), rings.chain(dots).collect()]
    }

    pub fn trail(&self, walk: WalkSnapshot<'_>) -> Vec<Item> {
        const ARROW_EVERY: usize = 4;
        let scale = self.floors.scale;
        let width = (0.075 * scale).max(1.0 / self.zoom);
        let mut items = Vec::new();
        let mut on_top = Vec::new();
        for first in (0..=walk.step).step_by(PATH_LIMIT) {
            let mut lines = <[Path; 2]>::default();
            let mut arrows = <[Path; 2]>::default();
            let mut discs = Path::default();
            let mut on_discs = Path::default();
            for step in (first..=walk.step).take(PATH_LIMIT) {
                let piece = walk.trail_piece(step);
                let curve = piece.curve.map(|point| self.floors.place(walk.timeline.at(step).cell.z, point));
                let pass = usize::from(piece.tone.is_repeat);
                lines[pass].add_curve(curve);
                if let Some((dir, 1.0, _)) = piece.climb {
                    // Off the middle, so that a cell that is left both ways shows both.
                    let facing = facing_of(dir);
                    let (disc, arrow) = icons::floor_change(shifted(curve[3], facing, 0.17 * scale), facing, scale);
                    let arrival = self.floors.centre(walk.timeline.at(step + 1).cell);
                    discs.0.extend([disc, Segment::Circle(arrival, 0.1 * scale)]);
                    on_discs.add_polygon(arrow);
                } else if step < walk.step && step % ARROW_EVERY == 1 && scale * self.zoom >= 16.0 {
                    let facing = self.lattice().unit(walk.timeline.moves()[step]);
                    let centre = shifted(curve[3], facing, -0.04 * scale);
                    arrows[pass].add_polygon(icons::arrowhead(centre, facing, 1.15 * scale));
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
