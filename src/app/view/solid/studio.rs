//! A pane's share of Bevy: a camera, the image that it renders, and the meshes in front of it.
//!
//! Vertices are in the room's own coordinates and the material holds the projection, so no entity ever moves.

use bevy::asset::{AssetEventSystems, Assets, Handle, RenderAssetUsages};
use bevy::camera::visibility::{NoFrustumCulling, RenderLayers, VisibilitySystems};
use bevy::camera::{CameraUpdateSystems, CompositingSpace, RenderTarget};
use bevy::core_pipeline::tonemapping::{DebandDither, Tonemapping};
use bevy::ecs::change_detection::DetectChangesMut;
use bevy::light::cluster::{ClusterConfig, GlobalClusterSettings};
use bevy::prelude::{
    Camera, Camera3d, Color, Image, Mesh, Mesh3d, MeshMaterial3d, Msaa, PostUpdate, Projection, Startup, SystemSet,
    Transform, TransformSystems, default,
};
use bevy::render::render_resource::{Extent3d, TextureDimension, TextureFormat, TextureUsages};
use bevy::render::renderer::RenderDevice;
use bevy::render::view::NoIndirectDrawing;
use bevy_egui::{EguiPostUpdateSet, EguiTextureHandle, EguiUserTextures};
use rustc_hash::FxHashMap;

use super::chunks::Chunk;
use super::material::{Lighting, Paint, Pass};
use super::sketch::{Sketch, Sketches};
use crate::app::prelude::*;
use crate::grid::MAX_SIDE;

/// The longest side of an image: what every WebGL2 device takes, and what is worth having on one that takes more.
const LONGEST_SIDE: (u32, u32) = (2_048, 4_096);
/// Bevy blends meshes from back to front. Set this far apart, they go floor by floor from the bottom, the robot last.
const SORTING_GAP: f32 = 1e6;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Prop {
    Chunk(Chunk),
    Robot,
    Aura,
}

pub struct Studio {
    pub texture: egui::TextureId,
    camera: Entity,
    layers: RenderLayers,
    image: Handle<Image>,
    size: [u32; 2],
    /// By pass.
    paints: [Handle<Paint>; 4],
    props: FxHashMap<(Prop, Pass), (Entity, Handle<Mesh>)>,
}

/// Runs when the interface has been drawn, and before Bevy looks at what there is to render.
#[derive(SystemSet, Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct AfterInterface;

pub fn prepare_engine(app: &mut App) {
    // There are no lights to sort, so the compute shaders that would do it need be neither compiled nor run.
    app.add_systems(Startup, |mut settings: ResMut<GlobalClusterSettings>| settings.gpu_clustering = None);
    // What `show` changes is rendered in the same frame, so that the picture agrees with what egui paints over it.
    let early = AfterInterface.after(EguiPostUpdateSet::EndPass).before(AssetEventSystems).before(CameraUpdateSystems);
    let early = early.before(TransformSystems::Propagate).before(VisibilitySystems::VisibilityPropagate);
    app.configure_sets(PostUpdate, early.before(VisibilitySystems::CalculateBounds));
}

fn blank_image([width, height]: [u32; 2]) -> Image {
    let size = Extent3d { width, height, ..default() };
    let mut image =
        Image::new_uninit(size, TextureDimension::D2, TextureFormat::Rgba8UnormSrgb, RenderAssetUsages::all());
    image.texture_descriptor.usage |= TextureUsages::RENDER_ATTACHMENT;
    image
}

impl Studio {
    pub fn open(world: &mut World, lane: usize) -> Self {
        let size = [1, 1];
        let layers = RenderLayers::layer(lane + 1);
        let image = world.resource_mut::<Assets<Image>>().add(blank_image(size));
        let texture = world.resource_mut::<EguiUserTextures>().add_image(EguiTextureHandle::Weak(image.id()));
        let paints = [Pass::Opaque, Pass::Sheer, Pass::Ghost, Pass::Robot]
            .map(|pass| world.resource_mut::<Assets<Paint>>().add(Paint { lighting: Lighting::default(), pass }));
        let camera = Camera { order: lane as isize, is_active: false, ..default() };
        // Colours are blended in sRGB, as egui does it, so that the palette looks the same in both views.
        let plain = (Msaa::Off, Tonemapping::None, DebandDither::Disabled, CompositingSpace::Srgb);
        let lean = (ClusterConfig::Single, NoIndirectDrawing);
        let target = RenderTarget::Image(image.clone().into());
        let camera = world.spawn((Camera3d::default(), camera, target, plain, lean, layers.clone())).id();
        Self { texture, camera, layers, image, size, paints, props: FxHashMap::default() }
    }

    /// Replaces props. One with empty sketches is taken away.
    pub fn arrange(&mut self, world: &mut World, changes: Vec<(Prop, Sketches)>) {
        for (prop, sketches) in changes {
            let [opaque, sheer] =
                if prop == Prop::Robot { [Pass::Robot, Pass::Ghost] } else { [Pass::Opaque, Pass::Sheer] };
            self.put(world, (prop, opaque), sketches.opaque);
            self.put(world, (prop, sheer), sketches.sheer);
        }
    }

    fn put(&mut self, world: &mut World, key @ (prop, pass): (Prop, Pass), sketch: Sketch) {
        let mut meshes = world.resource_mut::<Assets<Mesh>>();
        match (sketch.into_mesh(), self.props.get(&key)) {
            (Some(mesh), Some((_, handle))) => _ = meshes.insert(handle, mesh),
            (Some(mesh), None) => {
                let handle = meshes.add(mesh);
                let rank = if let Prop::Chunk(chunk) = prop {
                    chunk.first.z as f32
                } else {
                    MAX_SIDE as f32 * f32::from(pass as u8)
                };
                let looks = (Mesh3d(handle.clone()), MeshMaterial3d(self.paints[pass as usize].clone()));
                let place = (Transform::from_xyz(0.0, 0.0, rank * SORTING_GAP), NoFrustumCulling, self.layers.clone());
                self.props.insert(key, (world.spawn((looks, place)).id(), handle));
            }
            (None, _) => {
                if let Some((entity, _)) = self.props.remove(&key) {
                    world.despawn(entity);
                }
            }
        }
    }

    /// Renders in this frame, into about so many pixels.
    pub fn render(&mut self, world: &mut World, lighting: Lighting, pixels: Vec2) {
        let device = world.get_resource::<RenderDevice>();
        let longest =
            device.map_or(LONGEST_SIDE.0, |device| device.limits().max_texture_dimension_2d.min(LONGEST_SIDE.1));
        let pixels = (pixels * (longest as f32 / pixels.max_elem()).min(1.0)).round();
        let size = [pixels.x, pixels.y].map(|side| (side as u32).clamp(1, longest));
        if std::mem::replace(&mut self.size, size) != size {
            _ = world.resource_mut::<Assets<Image>>().insert(&self.image, blank_image(size));
            // Or the camera would learn of the new size a frame late.
            if let Some(mut projection) = world.get_mut::<Projection>(self.camera) {
                projection.set_changed();
            }
        }
        for paint in &self.paints {
            if let Some(mut paint) = world.resource_mut::<Assets<Paint>>().get_mut(paint) {
                paint.lighting = lighting;
            }
        }
        if let Some(mut camera) = world.get_mut::<Camera>(self.camera) {
            let backdrop = lighting.backdrop;
            camera.is_active = true;
            camera.clear_color = Color::srgb(backdrop.x, backdrop.y, backdrop.z).into();
        }
    }

    /// Keeps the picture as it is, at no cost.
    pub fn rest(&self, world: &mut World) {
        if let Some(mut camera) = world.get_mut::<Camera>(self.camera).filter(|camera| camera.is_active) {
            camera.is_active = false;
        }
    }

    /// The assets go with their last handles.
    pub fn close(self, world: &mut World) {
        world.resource_mut::<EguiUserTextures>().remove_image(&self.image);
        for entity in self.props.into_values().map(|(entity, _)| entity).chain([self.camera]) {
            world.despawn(entity);
        }
    }
}
