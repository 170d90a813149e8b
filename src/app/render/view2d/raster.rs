//! A room with many cells as one texture, with no more texels than the pane has points.

use bevy::app::PostUpdate;
use bevy::asset::{Assets, Handle, RenderAssetUsages};
use bevy::image::{Image, ImageSampler};
use bevy::math::Vec3;
use bevy::math::primitives::Rectangle;
use bevy::mesh::{Mesh, Mesh2d};
use bevy::render::render_resource::{Extent3d, TextureDimension, TextureFormat};
use bevy::sprite_render::MeshMaterial2d;

use super::camera::{InView, Zoom};
use super::material::{FlatMaterial, Layer, ShapeWriter};
use super::{Projection, marks, tiles};
use crate::app::prelude::*;
use crate::app::render::pane::View2d;
use crate::app::render::picture::{DrawSet, MeshPart};
use crate::app::render::room_view::{RoomView, RoomViews, ShownKind};
use crate::app::render::settings::Sight;
use crate::app::render::stale::Stale;

/// The most texels among all panes.
const MOST_TEXELS: f32 = 400_000.0;
/// The longest side of a texture that every graphics card takes.
const LONGEST_SIDE: f32 = 2_040.0;
/// Up to this many steps, repainting around the robot's path is cheaper than repainting everything.
const MOST_PATCHED_STEPS: usize = 12_000;
/// From this many points a texel, texels are drawn as sharp squares.
const SHARP_TEXEL: f32 = 2.5;

/// Which part of the drawing plane a texture covers, and how finely.
#[derive(Clone, Copy, PartialEq)]
struct Framing {
    /// The side of a texel, in cells.
    texel: f32,
    first: [i32; 2],
    size: [usize; 2],
    is_sharp: bool,
}

/// On a 2D pane: its texture, while it has one.
#[derive(Component, Default)]
struct Raster(Option<Painted>);

struct Painted {
    framing: Framing,
    image: Handle<Image>,
    material: Handle<FlatMaterial>,
}

pub(super) fn plugin(app: &mut App) {
    app.register_required_components::<View2d, Raster>();
    app.add_systems(PostUpdate, paint_rasters.in_set(DrawSet::Build));
}

fn paint_rasters(
    mut panes: Query<(Entity, &Projection, Ref<Zoom>, Ref<InView>, &Stale, &mut Raster)>,
    views: RoomViews,
    mut images: ResMut<Assets<Image>>,
    mut materials: ResMut<Assets<FlatMaterial>>,
    mut writer: ShapeWriter,
) {
    for (pane, projection, zoom, in_view, stale, mut raster) in &mut panes {
        let is_due = stale.is_whole_step() || zoom.is_changed() || in_view.is_changed();
        let Some(view) = views.of(pane).filter(|_| is_due).map(RoomView::at_whole_step) else { continue };
        if in_view.is_detailed {
            raster.0 = None;
            [MeshPart::Raster, MeshPart::Overview].into_iter().for_each(|part| writer.meshes.remove(pane, part));
            continue;
        }
        let framing = Framing::of(view.lattice, *zoom, &in_view);
        if raster.0.as_ref().is_none_or(|painted| painted.framing != framing) {
            let image = images.add(framing.image(&view));
            let material = materials.add(FlatMaterial { image: Some(image.clone()) });
            let shown = MeshMaterial2d(material.clone());
            writer.meshes.remove(pane, MeshPart::Raster);
            writer.meshes.put(pane, MeshPart::Raster, Some(framing.mesh()), |mesh| {
                (Mesh2d(mesh), shown, Layer::Floor.transform())
            });
            raster.0 = Some(Painted { framing, image, material });
        } else if let Some(painted) = raster.0.as_ref().filter(|_| stale.is_whole_step()) {
            if let Some(texels) = images.get_mut(&painted.image).as_mut().and_then(|image| image.data.as_mut()) {
                framing.patch(&view, stale, texels);
            }
            // So that it takes up the new texture.
            if let Some(mut material) = materials.get_mut(&painted.material) {
                material.image = Some(painted.image.clone());
            }
            writer.meshes.touch(pane);
        }
        writer.put(pane, MeshPart::Overview, Layer::Overview, marks::overview(&view, &projection.unpanned()), zoom.0);
    }
}

impl Framing {
    fn of(lattice: Lattice, Zoom(scale): Zoom, in_view: &InView) -> Self {
        let [low, high] = lattice.extent(in_view.cells[0], in_view.cells[1]).map(Vec2::from);
        let span = high - low;
        let least = (span.x * span.y * in_view.panes as f32 / MOST_TEXELS).sqrt().max(span.max_elem() / LONGEST_SIDE);
        let least = least.max(0.8 / scale);
        // Whole steps, so that the picture does not shimmer while it is zoomed.
        let texel = if lattice.has_square_cells() || least > 1.0 { least.ceil() } else { 1.0 / (1.0 / least).floor() };
        let first = (low / texel).floor();
        let size = (high / texel).ceil() - first;
        Self {
            texel,
            first: [first.x as i32, first.y as i32],
            size: [size.x as usize, size.y as usize],
            is_sharp: texel * scale >= SHARP_TEXEL,
        }
    }

    fn mesh(&self) -> Mesh {
        let [width, height] = self.size.map(|texels| texels as f32 * self.texel);
        let [left, top] = self.first.map(|texels| texels as f32 * self.texel);
        Mesh::from(Rectangle::new(width, height)).translated_by(Vec3::new(left + width / 2.0, -top - height / 2.0, 0.0))
    }

    fn image(&self, view: &RoomView<'_>) -> Image {
        let [width, height] = self.size;
        let mut texels = vec![0; 4 * width * height];
        self.repaint(view, &mut texels, [0, 0, width, height]);
        let size = Extent3d { width: width as u32, height: height as u32, depth_or_array_layers: 1 };
        // Not decoded: the view blends in sRGB.
        let format = TextureFormat::Rgba8Unorm;
        let mut image = Image::new(size, TextureDimension::D2, texels, format, RenderAssetUsages::all());
        image.sampler = if self.is_sharp { ImageSampler::nearest() } else { ImageSampler::linear() };
        image
    }

    fn patch(&self, view: &RoomView<'_>, stale: &Stale, texels: &mut [u8]) {
        let is_far = stale.steps.as_ref().is_some_and(|steps| steps.end() - steps.start() > MOST_PATCHED_STEPS);
        if stale.is_all || is_far {
            return self.repaint(view, texels, [0, 0, self.size[0], self.size[1]]);
        }
        let walked = view.timeline.zip(stale.steps.clone()).into_iter();
        let walked = walked.flat_map(|(timeline, steps)| steps.map(|step| timeline.at(step).cell));
        walked
            .chain(stale.cells.iter().copied())
            .for_each(|cell| self.repaint(view, texels, self.around(view.lattice, cell)));
    }

    fn repaint(&self, view: &RoomView<'_>, texels: &mut [u8], [left, top, right, bottom]: [usize; 4]) {
        let underlay = view.underlay();
        let (texels, _) = texels.as_chunks_mut();
        for y in top..bottom {
            for x in left..right {
                let point = [(self.first[0] + x as i32) as f32 + 0.5, (self.first[1] + y as i32) as f32 + 0.5];
                let cell = view.lattice.cell_at([point[0] * self.texel, point[1] * self.texel]).on_floor(view.floor);
                texels[y * self.size[0] + x] = colour(view, underlay.as_ref(), cell).to_array();
            }
        }
    }

    /// The texels that can change when the robot enters or leaves `cell`.
    fn around(&self, lattice: Lattice, cell: Cell) -> [usize; 4] {
        let reach = match lattice {
            Lattice::Triangle => 2.1,
            Lattice::Square | Lattice::Hex | Lattice::Cube => 1.6,
        };
        let centre = lattice.centre(cell);
        let edge = |axis: usize, by: f32| {
            let texel = ((centre[axis] + by) / self.texel).round() as i32 - self.first[axis];
            texel.clamp(0, self.size[axis] as i32) as usize
        };
        [edge(0, -reach), edge(1, -reach), edge(0, reach), edge(1, reach)]
    }
}

#[inline]
fn colour(view: &RoomView<'_>, underlay: Option<&RoomView<'_>>, cell: Cell) -> Color32 {
    let look = view.look(cell);
    let palette = view.palette;
    match look.kind {
        ShownKind::Floor if view.is_disconnected(cell) => {
            tint(palette.backdrop).lerp_to_gamma(tint(palette.warning), 0.6)
        }
        ShownKind::Floor if view.is_out_of_reach(cell) => tint(palette.fog),
        // A texture has no walls round the floor, so plain fog would be too faint to show the room's shape.
        ShownKind::Floor if look.sensed == 0.0 && !view.overlays.layers && !view.overlays.narrow => {
            tint(palette.fog).lerp_to_gamma(tint(palette.unseen_wall), 0.6)
        }
        ShownKind::Floor if view.is_reserved(cell, look) => tint(palette.reserved),
        ShownKind::Floor => view.floor_colour(cell, look),
        ShownKind::Blocked if look.sensed > 0.0 && view.sight != Sight::Whole => tint(palette.wall_edge),
        ShownKind::Blocked | ShownKind::Unknown => match underlay {
            Some(under) if under.look(cell.on_floor(under.floor)).kind == ShownKind::Floor => {
                tint(under.palette.sensed)
            }
            _ => {
                let backdrop = tint(palette.backdrop);
                tiles::blank_colour(view, cell).map_or(backdrop, |blank| blank.lerp_to_gamma(backdrop, 0.5))
            }
        },
    }
}
