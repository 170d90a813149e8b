//! Builds meshes in the one vertex layout that `room.wgsl` reads.

use bevy::asset::RenderAssetUsages;
use bevy::math::Vec3;
use bevy::mesh::{Indices, Mesh, MeshVertexAttribute, PrimitiveTopology, VertexAttributeValues};
use bevy::render::render_resource::VertexFormat;

use super::Pass;
use crate::app::prelude::*;

/// In the order of their locations in the shader.
pub const ATTRIBUTES: [MeshVertexAttribute; 4] = [
    Mesh::ATTRIBUTE_POSITION,
    MeshVertexAttribute::new("Facing", 0x6772_0001, VertexFormat::Snorm8x4),
    MeshVertexAttribute::new("Paint", 0x6772_0002, VertexFormat::Unorm8x4),
    MeshVertexAttribute::new("Detail", 0x6772_0003, VertexFormat::Float32x4),
];

/// How the shader draws a face. The constants in `room.wgsl` must have the same numbers.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Finish {
    Plain,
    Square,
    Hexagon,
    Triangle,
    /// Fades as `uv.x` goes from 0 to 1.
    Fade,
    Trail,
    /// From here to `Arrow`: signs, drawn on a quad whose `uv` runs from -1 to 1.
    Blur,
    Disc,
    Ring,
    Diamond,
    House,
    Arrow,
    /// From here to `Eye`: the robot's surfaces.
    Gloss,
    Lamp,
    Eye,
    /// A soft shadow, a flickering light and a spark, on the same kind of quad as the signs.
    Shade,
    Glow,
    Star,
    /// Only for sceneries, which also use `Plain` and `Lamp`.
    Masonry,
    Water,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Vertex {
    pub at: Vec3,
    /// Premultiplied, so that a colour without alpha adds light.
    pub colour: Color32,
    pub uv: Vec2,
    /// On walls, the height above `at`, which the shader may change; on the trail, the step; on the robot, its sway;
    /// on a scenery's floor, its darkness.
    pub rise: f32,
}

impl Vertex {
    pub fn new(at: Vec3, colour: Color32) -> Self {
        Self { at, colour, uv: Vec2::ZERO, rise: 0.0 }
    }

    pub fn risen(self, rise: f32) -> Self {
        Self { rise, ..self }
    }

    pub fn with_uv(self, u: f32, v: f32) -> Self {
        Self { uv: vec2(u, v), ..self }
    }
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct MeshBuilder {
    pub positions: Vec<[f32; 3]>,
    normals: Vec<[i8; 4]>,
    colours: Vec<[u8; 4]>,
    details: Vec<[f32; 4]>,
    pub indices: Vec<u32>,
}

/// The meshes of one chunk, one for each pass.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Meshes {
    pub opaque: MeshBuilder,
    /// A scenery's floor, which has a shader of its own.
    pub floor: MeshBuilder,
    /// Blended over the rest, in the order in which it was built.
    pub sheer: MeshBuilder,
    /// Blended over `sheer`.
    pub glass: MeshBuilder,
}

impl Meshes {
    pub fn by_pass(self, scenery: Option<Scenery>) -> [(Pass, MeshBuilder); 4] {
        let (opaque, floor) =
            scenery.map_or((Pass::Opaque, Pass::Opaque), |scenery| (Pass::Things, Pass::Floor(scenery)));
        [(opaque, self.opaque), (floor, self.floor), (Pass::Sheer, self.sheer), (Pass::Glass, self.glass)]
    }
}

impl MeshBuilder {
    /// Returns its index.
    #[inline]
    pub fn vertex(&mut self, finish: Finish, normal: Vec3, vertex: Vertex) -> u32 {
        let normal = normal * 127.0;
        self.positions.push(vertex.at.into());
        self.normals.push([normal.x as i8, normal.y as i8, normal.z as i8, 0]);
        self.colours.push(vertex.colour.to_array());
        self.details.push([vertex.uv.x, vertex.uv.y, vertex.rise, f32::from(finish as u8)]);
        self.positions.len() as u32 - 1
    }

    /// A convex face, with its corners in either order.
    pub fn face(&mut self, finish: Finish, normal: Vec3, corners: &[Vertex]) {
        let first = self.positions.len() as u32;
        corners.iter().for_each(|&corner| _ = self.vertex(finish, normal, corner));
        let [a, b, c] = [0, 1, 2].map(|index| corners[index].at + Vec3::Y * corners[index].rise);
        let [left, right] = if (b - a).cross(c - a).dot(normal) >= 0.0 { [0, 1] } else { [1, 0] };
        for next in first + 1..first + corners.len() as u32 - 1 {
            self.indices.extend_from_slice(&[first, next + left, next + right]);
        }
    }

    /// A vertical quad on a line, between two heights that each have a colour.
    pub fn upright(&mut self, normal: Vec3, [a, b]: [Vec3; 2], [low, high]: [(f32, Color32); 2]) {
        let corner = |at, (rise, colour)| Vertex::new(at, colour).risen(rise);
        self.face(Finish::Plain, normal, &[corner(a, low), corner(b, low), corner(b, high), corner(a, high)]);
    }

    /// Like `upright`, with the joints of a square tile round it.
    pub fn panel(&mut self, normal: Vec3, [a, b]: [Vec3; 2], [low, high]: [(f32, Color32); 2]) {
        let corner = |at, (rise, colour), u, v| Vertex::new(at, colour).risen(rise).with_uv(u, v);
        // A tile's edge is at 0.5. Stopping short of it makes the joints finer, and leaves only the bevel at the top.
        let foot = [corner(a, low, -0.488, 0.0), corner(b, low, 0.488, 0.0)];
        let top = [corner(b, high, 0.488, 0.47), corner(a, high, -0.488, 0.47)];
        self.face(Finish::Square, normal, [foot, top].as_flattened());
    }

    /// A band that fades from one line to another.
    pub fn fade(&mut self, [a, b]: [Vec3; 2], [c, d]: [Vec3; 2], colour: Color32) {
        let corner = |at, u| Vertex::new(at, colour).with_uv(u, 0.0);
        self.face(Finish::Fade, Vec3::Y, &[corner(a, 0.0), corner(b, 0.0), corner(d, 1.0), corner(c, 1.0)]);
    }

    /// Softens the side of a `fade` band, which runs from `near` to `far`, with a triangle that fades towards `aside`.
    pub fn feather(&mut self, [near, far]: [Vec3; 2], aside: Vec3, colour: Color32) {
        let beyond = Vertex::new(far + aside, Color32::TRANSPARENT).with_uv(1.0, 0.0);
        let corners = [Vertex::new(near, colour), Vertex::new(far, colour).with_uv(1.0, 0.0), beyond];
        self.face(Finish::Fade, Vec3::Y, &corners);
    }

    /// A horizontal line of plain colour.
    pub fn stroke(&mut self, [from, to]: [Vec3; 2], width: f32, colour: Color32) {
        let aside = (to - from).cross(Vec3::Y).normalize_or_zero() * width / 2.0;
        let corners = [from - aside, to - aside, to + aside, from + aside];
        self.face(Finish::Fade, Vec3::Y, &corners.map(|at| Vertex::new(at, colour)));
    }

    /// A sign that lies on the floor.
    pub fn sign(&mut self, finish: Finish, centre: Vec3, radius: f32, colour: Color32) {
        let corner = |(u, v)| Vertex::new(centre + Vec3::new(u, 0.0, v) * radius, colour).with_uv(u, v);
        self.face(finish, Vec3::Y, &[(-1.0, -1.0), (1.0, -1.0), (1.0, 1.0), (-1.0, 1.0)].map(corner));
    }

    /// A round curtain of light that fades upwards.
    pub fn halo(&mut self, centre: Vec3, radius: f32, height: f32, colour: Color32) {
        const SIDES: u8 = 32;
        let foot = |side: u8| {
            let (sin, cos) = (f32::from(side) * std::f32::consts::TAU / f32::from(SIDES)).sin_cos();
            centre + Vec3::new(cos, 0.0, sin) * radius
        };
        for side in 0..SIDES {
            let line = [foot(side), foot(side + 1)];
            self.fade(line, line.map(|end| end + Vec3::Y * height), colour);
        }
    }

    /// A cell's polygon, on which the shader draws the joints.
    pub fn tile(&mut self, lattice: Lattice, cell: Cell, colour: Color32) {
        self.raised_tile(lattice, cell, colour, 0.0);
    }

    pub fn raised_tile(&mut self, lattice: Lattice, cell: Cell, colour: Color32, rise: f32) {
        let (finish, flip) = match lattice {
            Lattice::Square | Lattice::Cube => (Finish::Square, 1.0),
            Lattice::Hex => (Finish::Hexagon, 1.0),
            Lattice::Triangle => (Finish::Triangle, if lattice.is_upside_down(cell) { -1.0 } else { 1.0 }),
        };
        let [x, y] = lattice.centre(cell);
        let mut corners = [Vertex::new(Vec3::ZERO, colour); 6];
        for (corner, at) in corners.iter_mut().zip(lattice.corners(cell)) {
            *corner = Vertex::new(super::world_position(at, cell.z as f32), colour)
                .with_uv(at[0] - x, (at[1] - y) * flip)
                .risen(rise);
        }
        self.face(finish, Vec3::Y, &corners[..lattice.horizontal_dirs(cell).len()]);
    }

    /// `None` if it is empty.
    pub fn into_mesh(self) -> Option<Mesh> {
        (!self.indices.is_empty()).then(|| {
            Mesh::new(PrimitiveTopology::TriangleList, RenderAssetUsages::RENDER_WORLD)
                .with_inserted_attribute(ATTRIBUTES[0], self.positions)
                .with_inserted_attribute(ATTRIBUTES[1], VertexAttributeValues::Snorm8x4(self.normals))
                .with_inserted_attribute(ATTRIBUTES[2], VertexAttributeValues::Unorm8x4(self.colours))
                .with_inserted_attribute(ATTRIBUTES[3], self.details)
                .with_inserted_indices(Indices::U32(self.indices))
        })
    }
}

/// A colour as light: additive in the dark theme, and a tint in the light one, where adding would not show.
pub fn glow(palette: &Palette, colour: Color32, strength: f32) -> Color32 {
    let colour = colour.gamma_multiply(strength);
    if palette.is_dark { colour.additive() } else { colour }
}
