//! The few solids of which every thing in a scenery is made.

use std::f32::consts::TAU;

use bevy::math::{Affine3A, Quat, Vec3};

use super::paint::Paint;
use crate::app::prelude::*;
use crate::app::render::model::mesh::{Finish, Meshes, Vertex};

/// Where the shadow of something of height 1 ends.
pub const SHADOW_OFFSET: Vec3 = Vec3::new(0.62, 0.0, 0.22);
pub const SHADOW_COLOUR: Color32 = Color32::from_rgba_premultiplied(4, 5, 16, 120);

/// Adds solids to meshes, in a local coordinate frame. A solid's position is the middle of its underside.
pub struct Sculptor<'a> {
    meshes: &'a mut Meshes,
    frame: Affine3A,
    /// The height of the floor.
    ground: f32,
    /// From 0, dark before it is sensed, to 1.
    light: f32,
    random_state: u32,
}

pub fn hash_to_unit(number: u32) -> f32 {
    let number = (number ^ number >> 16).wrapping_mul(0x7feb_352d);
    ((number ^ number >> 15).wrapping_mul(0x846c_a68b) >> 8) as f32 / (1 << 24) as f32
}

pub fn seed_of(cell: Cell) -> u32 {
    (cell.x.wrapping_mul(73_856_093) ^ cell.y.wrapping_mul(19_349_663) ^ cell.z.wrapping_mul(83_492_791)) as u32
}

/// Random numbers and coordinate frames.
impl<'a> Sculptor<'a> {
    /// Its random numbers depend only on the cell, so a chunk looks the same each time it is built.
    pub fn new(meshes: &'a mut Meshes, cell: Cell, origin: Vec3, light: f32) -> Self {
        Self { meshes, frame: Affine3A::from_translation(origin), ground: origin.y, light, random_state: seed_of(cell) }
    }

    /// Works in world coordinates, on a floor at the height `ground`.
    pub fn in_world(meshes: &'a mut Meshes, ground: f32, light: f32) -> Self {
        Self { meshes, frame: Affine3A::IDENTITY, ground, light, random_state: 0 }
    }

    /// A random number from 0 to 1.
    pub fn roll(&mut self) -> f32 {
        self.random_state = self.random_state.wrapping_add(0x9e37_79b9);
        hash_to_unit(self.random_state)
    }

    pub fn between(&mut self, low: f32, high: f32) -> f32 {
        low + (high - low) * self.roll()
    }

    pub fn pick<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[(self.roll() * choices.len() as f32) as usize]
    }

    /// A random position at this height, at most `reach` from the origin along x and z.
    pub fn somewhere(&mut self, reach: f32, height: f32) -> [f32; 3] {
        [self.between(-reach, reach), height, self.between(-reach, reach)]
    }

    pub fn face(&mut self, front: Vec3) {
        self.frame *= Affine3A::from_rotation_y(front.x.atan2(front.z));
    }

    pub fn squash(&mut self, factor: f32) {
        self.frame *= Affine3A::from_scale(Vec3::new(1.0, factor.max(0.01), 1.0));
    }

    /// Models something with its origin at a place, turned by a share of the full circle, and scaled.
    pub fn place(&mut self, at: [f32; 3], turn: f32, scale: f32, model: impl FnOnce(&mut Self)) {
        let outer = self.frame;
        self.frame *=
            Affine3A::from_scale_rotation_translation(Vec3::splat(scale), Quat::from_rotation_y(turn * TAU), at.into());
        model(self);
        self.frame = outer;
    }

    /// Like `place`, tilted by `angle` radians towards its x.
    pub fn lean(&mut self, at: [f32; 3], turn: f32, angle: f32, model: impl FnOnce(&mut Self)) {
        self.place(at, turn, 1.0, |sculptor| {
            sculptor.frame *= Affine3A::from_rotation_z(-angle);
            model(sculptor);
        });
    }
}

/// Solids.
impl Sculptor<'_> {
    fn vertex(&mut self, at: Vec3, normal: Vec3, paint: Paint) -> u32 {
        let at = self.frame.transform_point3(at);
        let normal = self.frame.transform_vector3(normal).normalize_or(Vec3::Y);
        let height = at.y - self.ground;
        // Little light reaches the foot of a thing.
        let is_shaded = normal.y < 0.7 && paint.finish != Finish::Lamp;
        let colour = if is_shaded { paint.toned((0.76 + height * 0.8).clamp(0.76, 1.0)) } else { paint }.colour;
        let vertex = Vertex::new(at, colour).with_uv(self.light, paint.roughness).risen(paint.sway * height);
        self.meshes.opaque.vertex(paint.finish, normal, vertex)
    }

    /// A flat, convex face that is seen from where its corners go round anticlockwise.
    pub fn facet(&mut self, corners: &[Vec3], paint: Paint) {
        let light = self.light;
        self.facet_lit(corners, |_| light, paint);
    }

    /// Like `facet`, with a light for each corner.
    pub fn facet_lit(&mut self, corners: &[Vec3], light_at: impl Fn(usize) -> f32, paint: Paint) {
        let normal = corners.windows(2).map(|side| (side[0] - corners[0]).cross(side[1] - corners[0])).sum();
        let first = self.meshes.opaque.positions.len() as u32;
        let own_light = self.light;
        for (index, &corner) in corners.iter().enumerate() {
            self.light = light_at(index);
            self.vertex(corner, normal, paint);
        }
        self.light = own_light;
        self.fan(first, corners.len() as u32);
    }

    fn fan(&mut self, first: u32, count: u32) {
        self.meshes.opaque.indices.extend((first + 1..first + count - 1).flat_map(|next| [first, next, next + 1]));
    }

    /// Joins rings of `count` points, which go round anticlockwise from above. `point` gives a position and a normal.
    fn loft(&mut self, count: u32, rings: usize, has_lid: bool, paint: Paint, point: impl Fn(usize, u32) -> [Vec3; 2]) {
        let first = self.meshes.opaque.positions.len() as u32;
        for (ring, index) in (0..rings).flat_map(|ring| (0..count).map(move |index| (ring, index))) {
            let [at, normal] = point(ring, index);
            self.vertex(at, normal, paint);
        }
        for (ring, index) in (1..rings as u32).flat_map(|ring| (0..count).map(move |index| (ring, index))) {
            let [c, d] = [(index + 1) % count, index].map(|index| first + ring * count + index);
            self.meshes.opaque.indices.extend_from_slice(&[d - count, c - count, c, d - count, c, d]);
        }
        if has_lid {
            let lid = self.meshes.opaque.positions.len() as u32;
            (0..count).for_each(|index| _ = self.vertex(point(rings - 1, index)[0], Vec3::Y, paint));
            self.fan(lid, count);
        }
    }

    /// A box with sharp edges, of this width, height and depth.
    pub fn slab(&mut self, at: [f32; 3], size: [f32; 3], paint: Paint) {
        let corner = |(x, z): (f32, f32), y: f32| Vec3::from(at) + Vec3::from(size) * Vec3::new(x, y, z);
        let plan = [(-0.5, 0.5), (0.5, 0.5), (0.5, -0.5), (-0.5, -0.5)];
        self.facet(&plan.map(|place| corner(place, 1.0)), paint);
        for (from, to) in plan.into_iter().zip(plan.into_iter().cycle().skip(1)) {
            self.facet(&[corner(from, 0.0), corner(to, 0.0), corner(to, 1.0), corner(from, 1.0)], paint);
        }
    }

    /// A box with soft edges.
    pub fn cushion(&mut self, at: [f32; 3], [width, height, depth]: [f32; 3], paint: Paint) {
        let radius = (width.min(depth) * 0.22).min(height * 0.7).min(0.11);
        self.loft(8, 3, true, paint, |ring, index| {
            let (x, z) = [(1.0, -1.0), (-1.0, -1.0), (-1.0, 1.0), (1.0, 1.0)][index as usize / 2];
            let out = [Vec3::X, Vec3::NEG_Z, Vec3::NEG_X, Vec3::Z][index.div_ceil(2) as usize % 4];
            let (reach, y, normal) =
                [(1.0, 0.0, out), (1.0, height - radius, out + Vec3::Y * 0.3), (0.2, height, Vec3::Y + out * 0.2)]
                    [ring];
            let core = Vec3::new(x, 0.0, z) * Vec3::new(width / 2.0 - radius, 0.0, depth / 2.0 - radius);
            [Vec3::from(at) + core + out * radius * reach + Vec3::Y * y, normal]
        });
    }

    /// A solid of revolution, from pairs of radius and height that run from the bottom up.
    pub fn lathe(&mut self, at: [f32; 3], sides: u32, line: &[(f32, f32)], paint: Paint) {
        let has_lid = line[line.len() - 1].0 > 0.0;
        self.loft(sides, line.len(), has_lid, paint, |ring, index| {
            let (sin, cos) = (index as f32 * TAU / sides as f32).sin_cos();
            let out = Vec3::new(cos, 0.0, -sin);
            let [below, above] = [line[ring.saturating_sub(1)], line[(ring + 1).min(line.len() - 1)]];
            let normal = out * (above.1 - below.1) + Vec3::Y * (below.0 - above.0);
            [Vec3::from(at) + out * line[ring].0 + Vec3::Y * line[ring].1, normal]
        });
    }

    pub fn post(&mut self, at: [f32; 3], radius: f32, height: f32, paint: Paint) {
        self.lathe(at, if radius > 0.15 { 14 } else { 6 }, &[(radius, 0.0), (radius, height)], paint);
    }

    /// A ball or an egg, without the underside that nobody sees.
    pub fn ball(&mut self, at: [f32; 3], radius: f32, height: f32, paint: Paint) {
        let fine = [(0.55, 0.06), (0.95, 0.33), (0.96, 0.63), (0.6, 0.9), (0.0, 1.0)];
        let coarse = [(0.6, 0.0), (1.0, 0.45), (0.65, 0.87), (0.0, 1.0)];
        let scaled = |(out, up): (f32, f32)| (out * radius, up * height);
        if radius > 0.26 {
            self.lathe(at, 10, &fine.map(scaled), paint);
        } else {
            self.lathe(at, 6, &coarse.map(scaled), paint);
        }
    }

    /// A flat spot, such as a blossom or a plate.
    pub fn spot(&mut self, at: [f32; 3], radius: f32, paint: Paint) {
        let sides = if radius > 0.3 {
            20
        } else if radius > 0.1 {
            10
        } else {
            5
        };
        let corner = |index: u32| Vec2::angled(-(index as f32) * TAU / sides as f32) * radius;
        let first = self.meshes.opaque.positions.len() as u32;
        (0..sides)
            .map(corner)
            .for_each(|off| _ = self.vertex(Vec3::from(at) + Vec3::new(off.x, 0.0, off.y), Vec3::Y, paint));
        self.fan(first, sides);
    }

    /// An upright rectangle that faces the front, such as a picture.
    pub fn panel(&mut self, at: [f32; 3], [width, height]: [f32; 2], paint: Paint) {
        let corner = |(x, y): (f32, f32)| Vec3::from(at) + Vec3::new(x * width, y * height, 0.0);
        self.facet(&[(-0.5, 0.0), (0.5, 0.0), (0.5, 1.0), (-0.5, 1.0)].map(corner), paint);
    }

    /// A blade of grass or a leaf, which is lighter at its tip and seen from both sides.
    pub fn blade(&mut self, at: [f32; 3], tip: [f32; 3], width: f32, paint: Paint) {
        let (at, tip) = (Vec3::from(at), Vec3::from(tip));
        let aside = Vec3::new(1.0, 0.0, tip.x).normalize() * width / 2.0;
        let [a, b] = [at - aside, at + aside].map(|corner| self.vertex(corner, Vec3::Y, paint.toned(0.72)));
        let c = self.vertex(at + tip, Vec3::Y, paint.toned(1.25));
        self.meshes.opaque.indices.extend_from_slice(&[a, b, c, b, a, c]);
    }

    /// A prism with a point, whose faces each catch the light.
    pub fn crystal(&mut self, radius: f32, height: f32, paint: Paint) {
        let corner = |index: u8, out: f32, up: f32| {
            let way = Vec2::angled(-f32::from(index) * TAU / 5.0) * radius * out;
            Vec3::new(way.x, up * height, way.y)
        };
        for side in 0..5 {
            let paint = paint.toned([1.0, 0.72, 0.88, 0.62, 0.8][usize::from(side)]);
            let [left, right] = [side, side + 1].map(|index| corner(index, 1.0, 0.72));
            self.facet(&[corner(side, 0.7, 0.0), corner(side + 1, 0.7, 0.0), right, left], paint);
            self.facet(&[left, right, Vec3::Y * height], paint.toned(1.3));
        }
    }
}

/// Light and shadow.
impl Sculptor<'_> {
    fn soft_quad(&mut self, finish: Finish, centre: Vec3, [width, depth]: [f32; 2], shift: Vec3, colour: Color32) {
        let corner = |(u, v)| {
            let at = self.frame.transform_point3(centre + Vec3::new(u * width, 0.0, v * depth) / 2.0);
            Vertex::new(at + shift, colour).with_uv(u, v)
        };
        let corners = [(-1.0, -1.0), (1.0, -1.0), (1.0, 1.0), (-1.0, 1.0)].map(corner);
        self.meshes.sheer.face(finish, Vec3::Y, &corners);
    }

    /// The shadow of a box that stands at this place.
    pub fn shadow(&mut self, at: [f32; 3], [width, height, depth]: [f32; 3]) {
        let size = [width, depth].map(|side| side * 1.16 + 0.22 + height * 0.2);
        self.soft_quad(Finish::Shade, at.into(), size, SHADOW_OFFSET * height * 0.4, SHADOW_COLOUR);
    }

    /// A pool of light, once the robot has come by.
    pub fn glow(&mut self, at: [f32; 3], radius: f32, paint: Paint, strength: f32) {
        if self.light > 0.0 {
            let colour = paint.colour.gamma_multiply(strength * self.light).additive();
            self.soft_quad(Finish::Glow, at.into(), [2.0 * radius; 2], Vec3::ZERO, colour);
        }
    }
}
