//! Sweeps the profile of a wall, a hedge or a rim along the edge of the floor, and fills what it encloses.

use bevy::math::Vec3;

use super::kit::{Border, Kit};
use super::paint::Paint;
use super::sculptor::{SHADOW_COLOUR, SHADOW_OFFSET, Sculptor, hash_to_unit, seed_of};
use super::survey::{CellRole, ChunkSurvey};
use crate::app::prelude::*;
use crate::app::render::model::mesh::Meshes;
use crate::app::render::model::world_position;

/// How far the ground reaches down below the floor.
const DEPTH: f32 = 0.42;

/// A border along one side of an open cell.
#[derive(Clone, Copy)]
struct BorderSegment {
    border: &'static Border,
    /// The normal, pointing from the floor into the border.
    out: Vec3,
    light: f32,
    growth: f32,
}

impl BorderSegment {
    fn at(kit: &Kit, survey: &ChunkSurvey<'_>, cell: Cell, dir: Dir) -> Option<Self> {
        let view = survey.view;
        let next = view.lattice.step(cell, dir);
        let (look, ground) = survey.at(next);
        let sensed = match survey.at(cell) {
            (_, CellRole::Furnished { light }) => light,
            (own, _) => look.sensed.min(own.sensed),
        };
        // A tall wall that is short, or that zigzags, would look like a row of teeth.
        let is_at_back = |way @ [dx, dy]: [i32; 2]| {
            let goes_on = |by: i32| {
                survey.at(cell.offset(dy * by, dx * by)).1.is_open()
                    && !survey.at(next.offset(dy * by, dx * by)).1.is_open()
            };
            let is_long = goes_on(1) && (goes_on(2) || goes_on(-1)) || goes_on(-1) && goes_on(-2);
            view.shows_all() && view.lattice == Lattice::Square && !survey.has_floor_towards(next, way) && is_long
        };
        let (border, light) = match (ground, dir) {
            (CellRole::Filled { border, light }, _) if !std::ptr::eq(border, kit.wall) => (border, light),
            (CellRole::Wall, Dir::N) if is_at_back([0, -1]) => (kit.back_wall, sensed),
            (CellRole::Wall, Dir::W) if is_at_back([-1, 0]) => (kit.back_wall, sensed),
            (CellRole::Wall | CellRole::Filled { .. }, _) => (kit.wall, sensed),
            _ => return None,
        };
        Some(Self { border, out: world_position(view.lattice.unit(dir), 0.0), light, growth: survey.growth(light) })
    }

    /// The segment that joins one end of this side, found by going round the corner through the blocked cells.
    fn beyond(kit: &Kit, survey: &ChunkSurvey<'_>, cell: Cell, dir: Dir, end: usize) -> Option<Self> {
        let lattice = survey.view.lattice;
        let (mut cell, mut dir) = (lattice.step(cell, dir), dir.reverse());
        for _ in 0..lattice.cells_at_a_corner() {
            let dirs = lattice.horizontal_dirs(cell);
            let turn = if end == 0 { 1 } else { dirs.len() - 1 };
            dir = dirs[(dirs.iter().position(|&other| other == dir)? + turn) % dirs.len()];
            (cell, dir) = (lattice.step(cell, dir), dir.reverse());
            if survey.at(cell).1.is_open() {
                return Self::at(kit, survey, cell, dir);
            }
        }
        None
    }

    /// At each end, the direction in which the profile is swept out so that it meets the next segment's.
    fn mitres(self, joins: [Option<Self>; 2]) -> [Vec3; 2] {
        joins.map(|join| join.map_or(self.out, |other| (self.out + other.out) / (1.0 + self.out.dot(other.out))))
    }

    /// How far its shadow reaches over the floor.
    fn shadow_width(self) -> f32 {
        (0.1 + self.border.height() * self.growth * (0.18 + (-self.out.dot(SHADOW_OFFSET)).max(0.0))).min(0.5)
    }
}

pub fn depth(lattice: Lattice) -> f32 {
    if lattice.has_floors() { DEPTH / 3.0 } else { DEPTH }
}

/// Builds what stands on each side of an open cell.
pub fn surround(meshes: &mut Meshes, kit: &Kit, survey: &ChunkSurvey<'_>, cell: Cell) {
    let lattice = survey.view.lattice;
    for &dir in lattice.horizontal_dirs(cell) {
        let ends = lattice.side(cell, dir).map(|end| world_position(end, cell.z as f32));
        let beyond = survey.at(lattice.step(cell, dir)).1;
        if let Some(segment) = BorderSegment::at(kit, survey, cell, dir) {
            let joins = [0, 1].map(|end| BorderSegment::beyond(kit, survey, cell, dir, end));
            let foot = if matches!(beyond, CellRole::Wall) { -depth(lattice) } else { 0.0 };
            let back = sweep(meshes, kit, segment, ends, joins, foot);
            if foot < 0.0 && !survey.view.is_blind {
                // The room's light falls on the ground that it stands on.
                let (near, mitres) = (back.map(|end| end.with_y(ends[0].y + foot)), segment.mitres(joins));
                let colour = tint(kit.palette.visited).gamma_multiply(0.05 + 0.13 * segment.light).additive();
                meshes.sheer.fade(near, [0, 1].map(|end| near[end] + mitres[end] * 0.5), colour);
            }
            if matches!(survey.at(cell).1, CellRole::Floor) {
                let mut sculptor =
                    Sculptor::new(meshes, cell.on_floor(dir as i32), ends[0].midpoint(ends[1]), segment.light);
                sculptor.face(-segment.out);
                sculptor.squash(segment.growth);
                (segment.border.adorn)(&mut sculptor, if segment.out.z.abs() > 0.7 { cell.x } else { cell.y });
            }
        } else if matches!(beyond, CellRole::Unknown) {
            let mut sculptor = Sculptor::in_world(meshes, ends[0].y, survey.at(cell).0.sensed);
            drop_from(&mut sculptor, ends, ends[0].y - depth(lattice), kit.foundation);
        }
    }
}

/// A vertical face from a line down to the height `to`. For a cell's clockwise side, it faces out of the cell.
fn drop_from(sculptor: &mut Sculptor<'_>, [a, b]: [Vec3; 2], to: f32, paint: Paint) {
    sculptor.facet(&[a, b, b.with_y(to), a.with_y(to)], paint);
}

/// A random offset that depends only on the position, so that neighbouring segments still meet.
fn jitter(at: Vec3) -> Vec3 {
    let [x, y] = [at.x, at.z].map(|along| (along * 16.0 + 0.37).floor() as i32);
    let seed = seed_of(Cell { x, y, z: (at.y * 16.0) as i32 });
    Vec3::from([0, 1, 2].map(|axis| hash_to_unit(seed ^ axis) - 0.5))
}

/// Builds one segment and its shadow, and returns the ends of its outer edge.
fn sweep(
    meshes: &mut Meshes,
    kit: &Kit,
    segment: BorderSegment,
    ends: [Vec3; 2],
    joins: [Option<BorderSegment>; 2],
    foot: f32,
) -> [Vec3; 2] {
    let BorderSegment { border, growth, light, .. } = segment;
    let mitres = segment.mitres(joins);
    let point = |end: usize, &(away, height, _): &(f32, f32, Paint)| {
        let at = ends[end] + mitres[end] * away + Vec3::Y * height * growth;
        if height > border.filling.0 && border.unevenness > 0.0 {
            at + jitter(at) * border.unevenness * growth
        } else {
            at
        }
    };
    let ground = ends[0].y;
    let Some(last) = border.profile.last() else { return ends };

    // Each end is lit halfway to its neighbour, so that the light changes smoothly along the wall.
    let lights = joins.map(|join| join.map_or(light, |other| other.light.midpoint(light)));
    let mut sculptor = Sculptor::in_world(meshes, ground, light);
    for pair in border.profile.windows(2) {
        let corners = [point(0, &pair[0]), point(1, &pair[0]), point(1, &pair[1]), point(0, &pair[1])];
        sculptor.facet_lit(&corners, |corner| lights[usize::from(corner == 1 || corner == 2)], pair[0].2);
    }
    let back = [0, 1].map(|end| point(end, last));
    drop_from(&mut sculptor, back, ground, last.2);
    if foot < 0.0 {
        drop_from(&mut sculptor, back.map(|end| end.with_y(ground)), ground + foot, kit.foundation);
    }
    for (end, join) in joins.into_iter().enumerate() {
        if join.is_none_or(|other| other.border.height() * other.growth < border.height() * growth) {
            let mut cut: Vec<_> = border.profile.iter().map(|place| point(end, place)).collect();
            cut.extend([back[end].with_y(ground + foot), ends[end].with_y(ground + foot)]);
            if end == 1 {
                cut.reverse();
            }
            sculptor.facet(&cut, last.2);
        }
    }

    let widths = joins.map(|join| join.unwrap_or(segment).shadow_width().midpoint(segment.shadow_width()));
    meshes.sheer.fade(ends, [0, 1].map(|end| ends[end] - mitres[end] * widths[end]), SHADOW_COLOUR);
    back
}

/// The top of a cell within a border, and its sides where it meets nothing.
pub fn fill(meshes: &mut Meshes, kit: &Kit, survey: &ChunkSurvey<'_>, cell: Cell, border: &'static Border, light: f32) {
    let lattice = survey.view.lattice;
    let growth = survey.growth(light);
    let (height, paint) = border.filling;
    let side = border.profile.last().map_or(paint, |&(.., side)| side);
    let place = |point| world_position(point, cell.z as f32) + Vec3::Y * height * growth;
    let centre = world_position(lattice.centre(cell), cell.z as f32);

    let mut sculptor = Sculptor::in_world(meshes, centre.y, light);
    let mut corners: Vec<_> = lattice.corners(cell).map(place).collect();
    corners.reverse();
    sculptor.facet(&corners, paint);
    for &dir in lattice.horizontal_dirs(cell) {
        let [from, to] = lattice.side(cell, dir).map(place);
        // It reaches as far as the walls beside it, so that no notch is left between them.
        let reach = match survey.at(lattice.step(cell, dir)).1 {
            CellRole::Wall if lattice.has_square_cells() => {
                border.profile.last().map_or(0.0, |&(away, ..)| away - 0.004)
            }
            CellRole::Wall | CellRole::Unknown => 0.0,
            _ => continue,
        };
        let outer = [from, to].map(|end| end + world_position(lattice.unit(dir), 0.0) * reach);
        sculptor.facet(&[from, to, outer[1], outer[0]], paint);
        drop_from(&mut sculptor, outer, centre.y, side);
        drop_from(&mut sculptor, outer.map(|end| end.with_y(centre.y)), centre.y - depth(lattice), kit.foundation);
    }

    let mut sculptor = Sculptor::new(meshes, cell, centre, light);
    sculptor.squash(growth);
    sculptor.place([0.0, height, 0.0], 0.0, 1.0, border.plant);
}
