//! The diagram in 3D: floors, walls and their shadows, cell by cell.

use bevy::math::Vec3;

use crate::app::prelude::*;
use crate::app::render::draw_settings::PaneContent;
use crate::app::render::model::mesh::{Finish, MeshBuilder, Meshes, Vertex, glow};
use crate::app::render::model::outline::RoomOutline;
use crate::app::render::model::{FLOOR_SPACING, world_position};
use crate::app::render::room_view::{CellLook, RoomView, ShownKind};
use crate::app::render::settings::Sight;
use crate::grid::Point;

pub const WALL_HEIGHT: f32 = 0.56;
/// How far the room reaches down below its floor.
pub const PLINTH: f32 = 0.34;
/// The top of an obstacle lies a little below that of its walls.
const BLOCK_HEIGHT_SHARE: f32 = 0.9;
/// Where the shadow of something of height 1 ends. The shader's sun stands opposite.
const SHADOW_OFFSET: Vec3 = Vec3::new(1.05, 0.0, 0.6);

/// In cells. With several floors, walls are lower and thinner, so that one floor does not hide the next.
struct WallSize {
    height: f32,
    thickness: f32,
    depth: f32,
}

impl WallSize {
    fn of(lattice: Lattice) -> Self {
        if lattice.has_floors() {
            Self { height: 0.2, thickness: 0.07, depth: 0.1 }
        } else {
            Self { height: WALL_HEIGHT, thickness: 0.15, depth: PLINTH }
        }
    }
}

pub struct WallColours {
    pub top: Color32,
    pub face: Color32,
    pub infill: Color32,
}

impl WallColours {
    pub fn lit(palette: &Palette, share: f32) -> Self {
        let mix = |from, to, share| tint(from).lerp_to_gamma(tint(to), share);
        Self {
            top: mix(palette.unseen_wall, palette.wall_edge, share),
            face: mix(palette.fog, palette.unseen_wall, 0.55).lerp_to_gamma(tint(palette.wall_face), share),
            infill: mix(palette.fog, palette.wall, 0.45 + 0.55 * share),
        }
    }
}

/// Whether a blocked cell is drawn as a block. The outside of a room that is shown whole is left empty.
#[inline]
pub fn is_block(view: &RoomView<'_>, outline: Option<&RoomOutline>, cell: Cell) -> bool {
    match view.content {
        _ if view.lattice.has_floors() => false,
        PaneContent::BuildArea => view.is_built_wall(cell),
        _ => outline.filter(|_| view.sight == Sight::Whole).is_none_or(|outline| outline.encloses(cell)),
    }
}

/// The height of the block that the user has built at a point, or 0, so that a marker can lie on top of it.
pub fn top_at(view: &RoomView<'_>, point: Point, floor: i32) -> f32 {
    let is_built = !view.lattice.has_floors() && view.is_built_wall(view.lattice.cell_at(point).on_floor(floor));
    if is_built { WALL_HEIGHT } else { 0.0 }
}

pub fn build(meshes: &mut Meshes, view: &RoomView<'_>, outline: Option<&RoomOutline>, looks: &[(Cell, CellLook)]) {
    let mut builder = RoomBuilder { meshes, view, outline, size: WallSize::of(view.lattice) };
    for &(cell, look) in looks {
        match look.kind {
            ShownKind::Floor => builder.floor(cell, look),
            ShownKind::Blocked if is_block(view, outline, cell) => builder.block(cell, look),
            ShownKind::Blocked | ShownKind::Unknown => {}
        }
    }
}

struct RoomBuilder<'a> {
    meshes: &'a mut Meshes,
    view: &'a RoomView<'a>,
    outline: Option<&'a RoomOutline>,
    size: WallSize,
}

impl RoomBuilder<'_> {
    /// A side's ends, and its outward normal.
    fn side(&self, cell: Cell, dir: Dir) -> ([Vec3; 2], Vec3) {
        let lattice = self.view.lattice;
        (lattice.side(cell, dir).map(|end| world_position(end, cell.z as f32)), world_position(lattice.unit(dir), 0.0))
    }

    /// Unless the whole room is shown, a wall grows out of the floor as it is sensed.
    fn height(&self, sensed: f32) -> f32 {
        self.size.height * if self.view.sight == Sight::Whole { 1.0 } else { sensed.max(0.02) }
    }

    fn floor(&mut self, cell: Cell, look: CellLook) {
        let view = self.view;
        let lattice = self.view.lattice;
        let colour = view.floor_colour(cell, look);
        self.meshes.opaque.tile(lattice, cell, colour);
        for &dir in lattice.horizontal_dirs(cell) {
            let next = view.look(lattice.step(cell, dir));
            match next.kind {
                ShownKind::Blocked => self.wall(cell, dir, look.sensed.min(next.sensed), colour),
                ShownKind::Unknown => {
                    let (ends, out) = self.side(cell, dir);
                    self.plinth(ends, out, colour);
                }
                ShownKind::Floor => {}
            }
        }
        if lattice.has_floors() {
            self.posts(cell, look);
        }
    }

    fn plinth(&mut self, ends: [Vec3; 2], out: Vec3, colour: Color32) {
        let palette = self.view.palette;
        let shade =
            |share: f32| colour.lerp_to_gamma(tint(palette.shadow), share * if palette.is_dark { 1.0 } else { 0.4 });
        self.meshes.opaque.upright(out, ends, [(-self.size.depth, shade(0.65)), (0.0, shade(0.35))]);
    }

    /// The wall that joins one end of a side: its outward normal, and how far it is sensed.
    fn next_wall(&self, mut cell: Cell, mut dir: Dir, is_clockwise: bool) -> Option<(Vec3, f32)> {
        let view = self.view;
        let lattice = self.view.lattice;
        // At most six cells meet at a corner.
        for _ in 0..6 {
            let dirs = lattice.horizontal_dirs(cell);
            let turn = if is_clockwise { 1 } else { dirs.len() - 1 };
            dir = dirs[(dirs.iter().position(|&other| other == dir)? + turn) % dirs.len()];
            let next = view.look(lattice.step(cell, dir));
            match next.kind {
                ShownKind::Blocked => return Some((self.side(cell, dir).1, next.sensed.min(view.look(cell).sensed))),
                ShownKind::Unknown => return None,
                ShownKind::Floor => (cell, dir) = (lattice.step(cell, dir), dir.reverse()),
            }
        }
        None
    }

    /// A wall stands in the blocked cell, and is mitred where it meets the next.
    fn wall(&mut self, cell: Cell, dir: Dir, lit: f32, floor: Color32) {
        let palette = self.view.palette;
        let (inner, out) = self.side(cell, dir);
        let colours = WallColours::lit(palette, lit);
        let height = self.height(lit);
        let depth = self.size.depth;
        let joins = [false, true].map(|is_clockwise| self.next_wall(cell, dir, is_clockwise));
        let mitres = joins.map(|join| join.map_or(out, |(other, _)| (out + other) / (1.0 + out.dot(other))));
        let offset = |by: f32| [0, 1].map(|end| inner[end] + mitres[end] * by);
        let outer = offset(self.size.thickness);
        let beyond = |end: usize| (inner[end] - inner[1 - end]).normalize();

        let opaque = &mut self.meshes.opaque;
        let top = [inner[0], inner[1], outer[1], outer[0]].map(|at| Vertex::new(at, colours.top).risen(height));
        opaque.face(Finish::Plain, Vec3::Y, &top);
        // The floor's colour shines on the foot of the wall.
        opaque.panel(-out, inner, [(0.0, colours.face.lerp_to_gamma(floor, 0.62)), (height, colours.face)]);
        let foot = colours.face.lerp_to_gamma(tint(palette.fog), 0.6);
        opaque.upright(out, outer, [(0.0, foot), (height, colours.face)]);
        for (end, join) in joins.into_iter().enumerate() {
            if join.is_none_or(|(_, other)| other < lit) {
                // Slightly in front of the block behind it, to avoid z-fighting.
                let cut = [inner[end], outer[end]].map(|at| at + beyond(end) * 0.004);
                opaque.upright(beyond(end), cut, [(-depth, foot), (height, colours.face)]);
            }
        }

        let shadow =
            tint(palette.shadow).gamma_multiply(height / self.size.height * if palette.is_dark { 0.6 } else { 0.3 });
        let sheer = &mut self.meshes.sheer;
        let contact = offset(-0.12 - 0.3 * height);
        let cast = SHADOW_OFFSET * height * 1.5;
        let casts = |out: Vec3| out.dot(SHADOW_OFFSET) < -0.05;
        sheer.fade(inner, contact, shadow.gamma_multiply(0.75));
        if casts(out) {
            sheer.fade(inner, inner.map(|end| end + cast), shadow);
        }
        for (end, join) in joins.into_iter().enumerate() {
            let along = beyond(end);
            if join.is_none() {
                sheer.feather([inner[end], contact[end]], along * 0.3, shadow.gamma_multiply(0.75));
            }
            if casts(out) && join.is_none_or(|(other, _)| !casts(other)) {
                let aside = cast.cross(Vec3::Y) * 0.7;
                sheer.feather([inner[end], inner[end] + cast], aside * aside.dot(along).signum(), shadow);
            }
        }
        if !is_block(self.view, self.outline, self.view.lattice.step(cell, dir)) {
            self.plinth(outer, out, colours.face);
            if !self.view.lattice.has_floors() {
                let ground = |line: [Vec3; 2]| line.map(|end| end - Vec3::Y * depth);
                let spill =
                    if palette.is_dark { glow(palette, tint(palette.visited), 0.1 + 0.4 * lit) } else { shadow };
                let near = ground(outer);
                let far = ground(offset(0.75));
                self.meshes.sheer.fade(near, far, spill);
                for end in (0..2).filter(|&end| palette.is_dark && joins[end].is_none_or(|(_, other)| other < lit)) {
                    self.meshes.sheer.feather([near[end], far[end]], beyond(end) * 0.9, spill);
                }
            }
        }
    }

    fn block(&mut self, cell: Cell, look: CellLook) {
        let view = self.view;
        let lattice = self.view.lattice;
        let lit = if self.outline.is_some() && view.sight == Sight::Whole { 0.0 } else { look.sensed };
        let colours = WallColours::lit(view.palette, lit);
        let height = self.height(look.sensed) * BLOCK_HEIGHT_SHARE;
        if view.is_built_wall(cell) {
            // With joints, since each can be taken away by itself.
            self.meshes.opaque.raised_tile(lattice, cell, view.built_wall_colour(look), height);
        } else {
            let corner = |at| Vertex::new(world_position(at, cell.z as f32), colours.infill).risen(height);
            self.meshes.opaque.face(Finish::Plain, Vec3::Y, &lattice.corners(cell).map(corner).collect::<Vec<_>>());
        }
        for (dir, next) in lattice.neighbours(cell) {
            let beyond = view.look(next);
            let is_bare = match beyond.kind {
                ShownKind::Floor => false,
                ShownKind::Blocked if is_block(view, self.outline, next) => {
                    self.height(beyond.sensed) * BLOCK_HEIGHT_SHARE < height
                }
                ShownKind::Blocked | ShownKind::Unknown => true,
            };
            if is_bare {
                let (ends, out) = self.side(cell, dir);
                let foot = colours.infill.lerp_to_gamma(tint(view.palette.backdrop), 0.7);
                self.meshes.opaque.upright(out, ends, [(-self.size.depth, foot), (height, colours.infill)]);
            }
        }
    }

    /// Among cubes: posts down to a free cell below, at those corners where this floor ends.
    fn posts(&mut self, cell: Cell, look: CellLook) {
        let view = self.view;
        let below = self.view.look(cell.on_floor(cell.z - 1));
        if below.kind != ShownKind::Floor {
            return;
        }
        let colour = WallColours::lit(view.palette, look.sensed.min(below.sensed)).top;
        let is_open = |dir| view.look(view.lattice.step(cell, dir)).kind == ShownKind::Floor;
        for &dir in view.lattice.horizontal_dirs(cell).iter().filter(|&&dir| !is_open(dir) && !is_open(dir.turned(2))) {
            let head = self.side(cell, dir).0[1];
            post(&mut self.meshes.opaque, head, colour);
        }
    }
}

fn post(mesh: &mut MeshBuilder, head: Vec3, colour: Color32) {
    const RADIUS: f32 = 0.028;
    for out in [Vec3::X, Vec3::Z, Vec3::NEG_X, Vec3::NEG_Z] {
        let ends = [-1.0, 1.0].map(|along| head + (out + out.cross(Vec3::Y) * along) * RADIUS);
        mesh.upright(out, ends, [(-FLOOR_SPACING, colour), (-0.01, colour)]);
    }
}
