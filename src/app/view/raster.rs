//! A room with many cells as one texture, with no more texels than the pane has points.

use bevy_egui::egui::{ColorImage, TextureHandle, TextureOptions};

use super::{Kind, Overlays, Projection, Scene, Sight};
use crate::app::prelude::*;

/// The most texels among all panes.
const MOST_TEXELS: f32 = 400_000.0;
/// The longest side of a texture that every graphics card takes.
const LONGEST_SIDE: f32 = 2_040.0;
/// Up to this many steps, repainting around the robot's path is cheaper than repainting everything.
const MOST_PATCHED_STEPS: usize = 12_000;

/// All that a texture depends on, but for the step.
#[derive(Clone, Copy, PartialEq)]
struct Framing {
    revision: u64,
    /// The side of a texel, in cells.
    texel: f32,
    first: [i32; 2],
    size: [usize; 2],
    floor: i32,
    sight: Sight,
    overlays: Overlays,
    is_dark: bool,
    is_blind: bool,
}

/// The texture of a pane, kept from frame to frame.
#[derive(Component, Default)]
pub struct Raster(Option<Painted>);

struct Painted {
    framing: Framing,
    step: usize,
    image: ColorImage,
    texture: TextureHandle,
}

impl Framing {
    fn of(scene: &Scene<'_>, projection: &Projection, [min, max]: [Cell; 2], (revision, panes): (u64, usize)) -> Self {
        let [low, high] = scene.lattice.extent(min, max).map(Vec2::from);
        let span = high - low;
        let least = (span.x * span.y * panes as f32 / MOST_TEXELS).sqrt().max(span.max_elem() / LONGEST_SIDE);
        let least = least.max(0.8 / projection.scale);
        let is_square = matches!(scene.lattice, Lattice::Square | Lattice::Cube);
        // Whole steps, so that the picture does not shimmer while it is zoomed.
        let texel = if is_square || least > 1.0 { least.ceil() } else { 1.0 / (1.0 / least).floor() };
        let first = (low / texel).floor();
        let last = (high / texel).ceil();
        Self {
            revision,
            texel,
            first: [first.x as i32, first.y as i32],
            size: [(last.x - first.x) as usize, (last.y - first.y) as usize],
            floor: scene.floor,
            sight: scene.sight,
            overlays: scene.overlays,
            is_dark: scene.palette.is_dark,
            is_blind: scene.is_blind,
        }
    }

    #[inline]
    fn colour(&self, scene: &Scene<'_>, x: usize, y: usize) -> Color32 {
        let point = [(self.first[0] + x as i32) as f32 + 0.5, (self.first[1] + y as i32) as f32 + 0.5];
        let cell = scene.lattice.cell_at([point[0] * self.texel, point[1] * self.texel]).on_floor(self.floor);
        let look = scene.look(cell);
        match look.kind {
            // Without walls drawn round it, the fog of the shapes would be too faint to show the room.
            Kind::Floor if look.sensed == 0.0 && !scene.overlays.layers && !scene.overlays.narrow => {
                tint(scene.palette.fog).lerp_to_gamma(tint(scene.palette.unseen_wall), 0.6)
            }
            Kind::Floor
                if scene.overlays.reserved && look.visited == 0.0 && scene.log(cell).is_reserved(scene.step) =>
            {
                tint(scene.palette.reserved)
            }
            Kind::Floor => scene.floor_colour(cell, look),
            Kind::Blocked if look.sensed > 0.0 && scene.sight != Sight::Whole => tint(scene.palette.wall_edge),
            Kind::Blocked | Kind::Unknown => tint(scene.palette.backdrop),
        }
    }

    fn repaint(&self, scene: &Scene<'_>, image: &mut ColorImage, [left, top, right, bottom]: [usize; 4]) {
        for y in top..bottom {
            for x in left..right {
                image.pixels[y * self.size[0] + x] = self.colour(scene, x, y);
            }
        }
    }

    /// The texels that can change when the robot enters or leaves `cell`.
    fn around(&self, lattice: Lattice, cell: Cell) -> [usize; 4] {
        let reach = if lattice == Lattice::Triangle { 2.1 } else { 1.6 };
        let centre = lattice.centre(cell);
        let edge = |axis: usize, by: f32| {
            let texel = ((centre[axis] + by) / self.texel).round() as i32 - self.first[axis];
            texel.clamp(0, self.size[axis] as i32) as usize
        };
        [edge(0, -reach), edge(1, -reach), edge(0, reach), edge(1, reach)]
    }
}

impl Raster {
    pub(super) fn paint(
        &mut self,
        painter: &Painter,
        scene: &Scene<'_>,
        projection: &Projection,
        cells: [Cell; 2],
        version: (u64, usize),
    ) {
        let scene = &Scene { fraction: 0.0, ..*scene };
        let framing = Framing::of(scene, projection, cells, version);
        let options =
            if framing.texel * projection.scale >= 2.5 { TextureOptions::NEAREST } else { TextureOptions::LINEAR };
        let painted = self.0.get_or_insert_with(|| {
            let image = ColorImage::filled([1, 1], Color32::TRANSPARENT);
            let texture = painter.ctx().load_texture("room", image.clone(), options);
            Painted { framing: Framing { size: [0; 2], ..framing }, step: 0, image, texture }
        });
        if painted.framing != framing || painted.step != scene.step {
            let steps = painted.step.min(scene.step)..=painted.step.max(scene.step);
            let is_near = painted.framing == framing && painted.step.abs_diff(scene.step) <= MOST_PATCHED_STEPS;
            if let Some(timeline) = scene.timeline.filter(|_| is_near && scene.contest.is_none()) {
                for step in steps {
                    framing.repaint(scene, &mut painted.image, framing.around(scene.lattice, timeline.at(step).cell));
                }
            } else {
                painted.image = ColorImage::filled(framing.size, Color32::TRANSPARENT);
                framing.repaint(scene, &mut painted.image, [0, 0, framing.size[0], framing.size[1]]);
            }
            if painted.framing == framing {
                painted.texture.set_partial([0, 0], painted.image.clone(), options);
            } else {
                painted.texture.set(painted.image.clone(), options);
            }
            painted.framing = framing;
            painted.step = scene.step;
        }
        let min = projection.on_screen(framing.first.map(|texel| texel as f32 * framing.texel));
        let size = vec2(framing.size[0] as f32, framing.size[1] as f32) * framing.texel * projection.scale;
        let whole = Rect::from_min_max(Pos2::ZERO, pos2(1.0, 1.0));
        painter.image(painted.texture.id(), Rect::from_min_size(min, size), whole, Color32::WHITE);
        if scene.overlays.coordinates {
            super::overlays::paint_rulers(painter, scene, projection);
        }
    }
}
