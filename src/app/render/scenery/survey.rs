//! Decides what each cell in and round a chunk is drawn as: floor, wall, furniture, or the inside of a border.

use bevy::math::Vec3;

use super::kit::{Border, Kit};
use super::sculptor::{hash_to_unit, seed_of};
use super::things::{self, Obstacle};
use crate::app::prelude::*;
use crate::app::render::chunk::Chunk;
use crate::app::render::draw_settings::{PaneContent, widened};
use crate::app::render::model::outline::RoomOutline;
use crate::app::render::model::world_position;
use crate::app::render::room_view::{CellLook, RoomView, ShownKind};
use crate::app::render::settings::Sight;
use crate::drawing::shapes::{block, contains, gap};
use crate::grid::Point;
use crate::marks::CellProgress;

/// How many cells round a chunk affect its walls.
pub const MARGIN: i32 = 2;
/// A wall up to this thickness is drawn solid. Of a thicker one, only the edge is.
const THICKEST_PARTITION: i32 = 2;
const SURVEYED_MARGIN: i32 = MARGIN + THICKEST_PARTITION;
/// With several floors, walls have this share of their height, so that one floor does not hide the next.
const HEIGHT_AMONG_CUBES: f32 = 0.55;

#[derive(Clone, Copy)]
pub enum CellRole {
    Unknown,
    Floor,
    /// Floor with a piece of furniture on it.
    Furnished {
        light: f32,
    },
    BuiltWall,
    /// Drawn only along the floor.
    Wall,
    Filled {
        border: &'static Border,
        light: f32,
    },
}

impl CellRole {
    /// Whether floor is drawn there.
    pub fn is_open(self) -> bool {
        matches!(self, Self::Floor | Self::Furnished { .. } | Self::BuiltWall)
    }
}

pub struct Furniture {
    pub first: Cell,
    pub centre: Vec3,
    pub front: Vec2,
    /// Its width and its depth.
    pub size: Vec2,
    pub light: f32,
}

pub struct ChunkSurvey<'a> {
    pub view: &'a RoomView<'a>,
    chunk: Chunk,
    area: [Cell; 2],
    cells: Vec<(CellLook, CellRole)>,
    /// The pieces whose first cell is in the chunk.
    pub furniture: Vec<Furniture>,
}

impl<'a> ChunkSurvey<'a> {
    pub fn of(kit: &Kit, view: &'a RoomView<'a>, outline: Option<&RoomOutline>, chunk: Chunk) -> Self {
        let around = |by: i32| widened([chunk.first, chunk.last()], by);
        let first_guess = |cell| {
            let look = view.look(cell);
            let ground = match look.kind {
                ShownKind::Floor => CellRole::Floor,
                ShownKind::Blocked if view.is_built_wall(cell) => CellRole::BuiltWall,
                ShownKind::Blocked => CellRole::Wall,
                ShownKind::Unknown => CellRole::Unknown,
            };
            (look, ground)
        };
        let area = around(SURVEYED_MARGIN);
        let mut survey =
            Self { view, chunk, area, cells: block(area).map(first_guess).collect(), furniture: Vec::new() };
        if view.content != PaneContent::BuildArea {
            survey.find_things(kit, around(MARGIN));
        }
        for cell in block(around(MARGIN)) {
            let (look, CellRole::Wall) = survey.at(cell) else { continue };
            let is_enclosed =
                view.shows_all() && !view.lattice.has_floors() && outline.is_some_and(|outline| outline.encloses(cell));
            if is_enclosed || survey.is_in_partition(cell) {
                let light = view.lattice.ring(cell).map(|next| survey.at(next).0.visited).fold(look.sensed, f32::max);
                survey.set(cell, CellRole::Filled { border: kit.wall, light });
            }
        }
        survey
    }

    fn index(&self, cell: Cell) -> Option<usize> {
        let [low, high] = self.area;
        contains(self.area, cell).then(|| ((cell.y - low.y) * (high.x - low.x + 1) + cell.x - low.x) as usize)
    }

    pub fn at(&self, cell: Cell) -> (CellLook, CellRole) {
        let unknown = CellLook { kind: ShownKind::Unknown, progress: CellProgress::default() };
        self.index(cell).map_or((unknown, CellRole::Unknown), |index| self.cells[index])
    }

    fn set(&mut self, cell: Cell, ground: CellRole) {
        if let Some(index) = self.index(cell) {
            self.cells[index].1 = ground;
        }
    }

    /// A factor on heights. Unless the whole room is shown, things grow out of the floor as they are sensed.
    pub fn growth(&self, sensed: f32) -> f32 {
        let full = if self.view.lattice.has_floors() { HEIGHT_AMONG_CUBES } else { 1.0 };
        full * if self.view.sight == Sight::Whole { 1.0 } else { sensed.max(0.02) }
    }

    /// Whether there is floor close behind a cell of wall, seen in this direction.
    pub fn has_floor_towards(&self, cell: Cell, [dx, dy]: [i32; 2]) -> bool {
        (1..=THICKEST_PARTITION).any(|far| self.at(cell.offset(dx * far, dy * far)).0.kind == ShownKind::Floor)
    }

    fn is_in_partition(&self, cell: Cell) -> bool {
        let lattice = self.view.lattice;
        let is_floor = |cell| self.at(cell).0.kind == ShownKind::Floor;
        let to_floor =
            |dx: i32, dy: i32| (1..=THICKEST_PARTITION).find(|far| is_floor(cell.offset(dx * far, dy * far)));
        let is_thin = |dx, dy| {
            to_floor(dx, dy)
                .zip(to_floor(-dx, -dy))
                .is_some_and(|(ahead, behind)| ahead + behind - 1 <= THICKEST_PARTITION)
        };
        // A cell with floor at every corner is solid too, as where two partitions meet.
        let touches_floor = |corner: Point| {
            lattice
                .ring(cell)
                .any(|next| is_floor(next) && lattice.corners(next).any(|other| gap(corner, other) < 0.01))
        };
        lattice.has_square_cells() && (is_thin(1, 0) || is_thin(0, 1)) || lattice.corners(cell).all(touches_floor)
    }

    fn find_things(&mut self, kit: &Kit, within: [Cell; 2]) {
        let lattice = self.view.lattice;
        let mut is_wall = vec![false; self.cells.len()];
        for cell in block(within) {
            let kind =
                |cell| self.index(cell).map_or_else(|| self.view.look(cell).kind, |index| self.cells[index].0.kind);
            let is_near_floor =
                || [[1, 0], [0, 1], [-1, 0], [0, -1]].into_iter().any(|way| self.has_floor_towards(cell, way));
            if !matches!(self.at(cell).1, CellRole::Wall | CellRole::Unknown) || !is_near_floor() {
                continue;
            }
            let is_known_wall = self.index(cell).is_some_and(|index| is_wall[index]);
            let free = if is_known_wall { Err(Vec::new()) } else { things::standing_free(lattice, cell, kind) };
            for index in free.as_ref().err().into_iter().flatten().filter_map(|&wall| self.index(wall)) {
                is_wall[index] = true;
            }
            let furnishes_walls = kit.furnishes_walls && lattice == Lattice::Square && self.view.shows_all();
            let has_niches = self.view.is_surrounded && lattice == Lattice::Square;
            if let Some(niche) = has_niches.then(|| things::in_niche(cell, self.view.bounds, kind)).flatten() {
                self.add(kit, &niche);
                self.build_wall_behind(&niche);
            } else if let Some(obstacle) =
                free.ok().or_else(|| furnishes_walls.then(|| things::against_wall(cell, kind))?)
            {
                self.add(kit, &obstacle);
            }
        }
    }

    /// The robot cannot sense that wall, but a player knows that the room's box ends there.
    fn build_wall_behind(&mut self, niche: &Obstacle) {
        let room = self.view.bounds;
        block(widened(niche.bounds, 1))
            .filter(|&cell| !contains(room, cell))
            .for_each(|cell| self.set(cell, CellRole::Wall));
    }

    fn add(&mut self, kit: &Kit, obstacle: &Obstacle) {
        let first = obstacle.cells[0];
        let light = obstacle.cells.iter().map(|&cell| self.view.look(cell).sensed).fold(0.0, f32::max);
        let border = (kit.border_for)(obstacle.shape, hash_to_unit(seed_of(first) ^ 5));
        let ground = border.map_or(CellRole::Furnished { light }, |border| CellRole::Filled { border, light });
        obstacle.cells.iter().for_each(|&cell| self.set(cell, ground));
        if border.is_none() && Chunk::holding(first, 0) == self.chunk {
            let (front, size) = obstacle.stance();
            let [from, to] =
                obstacle.bounds.map(|corner| world_position(self.view.lattice.centre(corner), corner.z as f32));
            let (centre, front) = (from.midpoint(to), Vec2::from(Lattice::Square.unit(front)));
            self.furniture.push(Furniture { first, centre, front, size, light });
        }
    }
}
