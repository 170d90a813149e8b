//! A pane's image, the mesh entities in front of its camera, and the rule by which that camera renders or rests.

use std::sync::atomic::{AtomicBool, Ordering};

use bevy::asset::{AssetEventSystems, RenderAssetUsages};
use bevy::camera::visibility::{NoFrustumCulling, RenderLayers, VisibilitySystems};
use bevy::camera::{CameraUpdateSystems, CompositingSpace, RenderTarget};
use bevy::core_pipeline::tonemapping::{DebandDither, Tonemapping};
use bevy::ecs::system::SystemParam;
use bevy::prelude::*;
use bevy::render::render_resource::{
    Extent3d, PipelineCache, PipelineDescriptor, TextureDimension, TextureFormat, TextureUsages,
};
use bevy::render::renderer::RenderDevice;
use bevy::render::{Render, RenderApp, RenderSystems};
use bevy_egui::EguiPostUpdateSet;
use rustc_hash::FxHashMap;

use super::chunk::Chunk;
use super::draw_settings::DrawSettings;
use super::pane::{Pane, Shows};
use crate::app::prelude::{Arc, Scenery, StayAwake};
use crate::app::sim::Playhead;

/// The longest side of an image: what every WebGL2 device takes, and what is worth having on one that takes more.
const SAFE_SIDE: u32 = 2_048;
const LONGEST_SIDE: u32 = 8_192;
/// Beyond this side, more pixels than the screen has are not worth their cost.
const LONGEST_SHARPENED_SIDE: f32 = 4_096.0;
/// A picture that has not changed for this many frames is rendered once more, at the best quality.
const FRAMES_TO_SETTLE: u32 = 4;
/// Rendering runs behind the main loop, which has to go on until the last picture is on the screen.
pub const FRAMES_TO_SLEEP: u32 = FRAMES_TO_SETTLE + 3;

/// The sets of `PostUpdate` that draw the panes. They run between the interface and Bevy's own preparations, so a
/// picture agrees with the text that is written over it.
#[derive(SystemSet, Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum DrawSet {
    FindStale,
    Build,
    Light,
    Render,
}

/// Names a mesh entity among those of a pane.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum MeshPart {
    /// One of a chunk's layers.
    Chunk(Chunk, usize),
    /// One of the layers of what lies round the room.
    Surroundings(usize),
    /// All cells as one texture.
    Raster,
    /// Light and shadow that go with the robot.
    Aura,
    /// Home and the end of the trail, where cells are drawn too coarsely to show them.
    Overview,
    /// One of the layers of a robot's body or of an effect, and a child of that entity.
    ChildOf(Entity, usize),
}

/// On a mesh entity: it is in front of this pane's camera, and goes when the pane does.
#[derive(Component)]
#[relationship(relationship_target = PaneMeshes)]
pub struct InPane(Entity);

#[derive(Component)]
#[relationship_target(relationship = InPane, linked_spawn)]
pub struct PaneMeshes(Vec<Entity>);

#[derive(Component)]
#[require(Resolution)]
pub struct Picture {
    pub image: Handle<Image>,
    size: UVec2,
    pub parts: FxHashMap<MeshPart, (Entity, Handle<Mesh>)>,
    /// Whether something in it has changed since it was rendered.
    pub is_outdated: bool,
    /// The scenery that its parts were made for.
    scenery: Option<Scenery>,
    pub still_frames: u32,
}

/// Rendered pixels per screen pixel, along each axis.
#[derive(Component)]
pub struct Resolution {
    pub while_moving: f32,
    pub at_rest: f32,
}

impl Default for Resolution {
    fn default() -> Self {
        Self { while_moving: 1.0, at_rest: 1.0 }
    }
}

/// Tells the main loop whether the renderer waits for shaders. While it does, pictures have parts missing.
#[derive(Resource, Clone, Default)]
pub struct ShaderStatus(Arc<AtomicBool>);

impl ShaderStatus {
    pub fn is_busy(&self) -> bool {
        self.0.load(Ordering::Relaxed)
    }
}

pub(super) fn plugin(app: &mut App) {
    let sets =
        (DrawSet::FindStale, DrawSet::Build, DrawSet::Light, DrawSet::Render).chain().after(EguiPostUpdateSet::EndPass);
    let sets = sets.before(AssetEventSystems).before(CameraUpdateSystems).before(TransformSystems::Propagate);
    let sets = sets.before(VisibilitySystems::VisibilityPropagate).before(VisibilitySystems::CalculateBounds);
    app.configure_sets(PostUpdate, sets);
    app.add_systems(PostUpdate, (forget_despawned_parts, clear_for_new_scenery).chain().in_set(DrawSet::FindStale));
    app.add_systems(PostUpdate, render_or_rest.in_set(DrawSet::Render));

    let compiler = ShaderStatus::default();
    app.insert_resource(compiler.clone());
    if let Some(render_app) = app.get_sub_app_mut(RenderApp) {
        let report = move |cache: Res<PipelineCache>| {
            // On OpenGL, Bevy queues a compute pipeline without a shader, which waits for ever.
            let draws = |id: usize| {
                cache.pipelines().nth(id).is_some_and(|waiting| {
                    matches!(waiting.descriptor, PipelineDescriptor::RenderPipelineDescriptor(_))
                })
            };
            compiler.0.store(cache.waiting_pipelines().any(draws), Ordering::Relaxed);
        };
        render_app.add_systems(Render, report.in_set(RenderSystems::Cleanup));
    }
}

fn blank_image(size: UVec2) -> Image {
    let size = Extent3d { width: size.x, height: size.y, ..default() };
    let mut image =
        Image::new_uninit(size, TextureDimension::D2, TextureFormat::Rgba8UnormSrgb, RenderAssetUsages::all());
    image.texture_descriptor.usage |= TextureUsages::RENDER_ATTACHMENT;
    image
}

/// What the cameras of both views have. They blend in sRGB, as egui does, so the palette looks the same everywhere.
pub fn plain_camera() -> impl Bundle {
    (Msaa::Off, Tonemapping::None, DebandDither::Disabled, CompositingSpace::Srgb)
}

impl Picture {
    pub fn new(images: &mut Assets<Image>) -> Self {
        let size = UVec2::ONE;
        let image = images.add(blank_image(size));
        Self { image, size, parts: default(), is_outdated: true, scenery: None, still_frames: 0 }
    }

    pub fn target(&self) -> RenderTarget {
        RenderTarget::Image(self.image.clone().into())
    }
}

/// Lets a view put meshes in front of the cameras.
#[derive(SystemParam)]
pub struct MeshWriter<'w, 's> {
    pictures: Query<'w, 's, (Entity, &'static mut Picture, &'static RenderLayers)>,
    meshes: ResMut<'w, Assets<Mesh>>,
    commands: Commands<'w, 's>,
}

impl MeshWriter<'_, '_> {
    pub fn has(&self, pane: Entity, part: MeshPart) -> bool {
        self.pictures.get(pane).is_ok_and(|(_, picture, _)| picture.parts.contains_key(&part))
    }

    /// Replaces a part's mesh, or takes the part away. If it is new, `components` makes what shows the mesh.
    pub fn put<B: Bundle>(
        &mut self,
        pane: Entity,
        part: MeshPart,
        mesh: Option<Mesh>,
        components: impl FnOnce(Handle<Mesh>) -> B,
    ) {
        let Some(mesh) = mesh else { return self.remove(pane, part) };
        let Ok((_, mut picture, layers)) = self.pictures.get_mut(pane) else { return };
        picture.is_outdated = true;
        if let Some((_, handle)) = picture.parts.get(&part) {
            _ = self.meshes.insert(handle, mesh);
            return;
        }
        let handle = self.meshes.add(mesh);
        // The views cull whole chunks before they build them.
        let mut entity =
            self.commands.spawn((components(handle.clone()), InPane(pane), layers.clone(), NoFrustumCulling));
        if let MeshPart::ChildOf(parent, _) = part {
            entity.insert(ChildOf(parent));
        }
        picture.parts.insert(part, (entity.id(), handle));
    }

    /// Takes a part away from all panes but one. An effect that has moved to another robot has left meshes behind.
    pub fn keep_only_in(&mut self, pane: Entity, part: MeshPart) {
        for (_, mut picture, _) in self.pictures.iter_mut().filter(|&(other, ..)| other != pane) {
            if let Some((entity, _)) = picture.parts.remove(&part) {
                picture.is_outdated = true;
                self.commands.entity(entity).despawn();
            }
        }
    }

    /// Has the pane rendered again for a change that is in no mesh.
    pub fn touch(&mut self, pane: Entity) {
        if let Ok((_, mut picture, _)) = self.pictures.get_mut(pane) {
            picture.is_outdated = true;
        }
    }

    pub fn remove(&mut self, pane: Entity, part: MeshPart) {
        if let Ok((_, mut picture, _)) = self.pictures.get_mut(pane)
            && let Some((entity, _)) = picture.parts.remove(&part)
        {
            picture.is_outdated = true;
            self.commands.entity(entity).despawn();
        }
    }
}

fn forget_despawned_parts(mut pictures: Query<&mut Picture>, parts: Query<(), With<InPane>>) {
    for mut picture in &mut pictures {
        let count = picture.parts.len();
        picture.parts.retain(|_, (entity, _)| parts.contains(*entity));
        picture.is_outdated |= picture.parts.len() < count;
    }
}

/// A part keeps its material for life, and another scenery needs other materials.
fn clear_for_new_scenery(
    mut panes: Query<(&mut Picture, &DrawSettings), Changed<DrawSettings>>,
    mut commands: Commands,
) {
    for (mut picture, settings) in &mut panes {
        if std::mem::replace(&mut picture.scenery, settings.scenery) != settings.scenery {
            let parts = picture.parts.extract_if(|&part, _| part != MeshPart::Raster);
            parts.for_each(|(_, (entity, _))| commands.entity(entity).despawn());
        }
    }
}

/// A camera renders only while its picture changes. After that the image stays as it is, at no cost.
fn render_or_rest(
    mut panes: Query<(
        Entity,
        &Pane,
        Option<&Shows>,
        Ref<DrawSettings>,
        &Resolution,
        &mut Picture,
        &mut Camera,
        &mut Projection,
    )>,
    moved: Query<(), Or<(Changed<Transform>, Changed<Visibility>)>>,
    compiler: Res<ShaderStatus>,
    playhead: Res<Playhead>,
    device: Option<Res<RenderDevice>>,
    mut images: ResMut<Assets<Image>>,
    mut commands: Commands,
) {
    let longest = device.map_or(SAFE_SIDE, |device| device.limits().max_texture_dimension_2d.min(LONGEST_SIDE));
    for (entity, pane, robot, settings, resolution, mut picture, mut camera, mut projection) in &mut panes {
        let Some(placed) = &pane.placed else {
            camera.is_active = false;
            picture.is_outdated = true;
            continue;
        };
        let pixels = Vec2::from_array((placed.response.rect.size() * placed.painter.pixels_per_point()).into());
        let size_at = |factor: f32| {
            let factor = factor.min((LONGEST_SHARPENED_SIDE / pixels.max_element()).max(1.0));
            let factor = factor.min(longest as f32 / pixels.max_element());
            (pixels * factor).round().as_uvec2().max(UVec2::ONE)
        };
        let is_resized = ![resolution.while_moving, resolution.at_rest].map(size_at).contains(&picture.size);
        let is_moving = std::mem::take(&mut picture.is_outdated)
            || is_resized
            || settings.is_changed()
            || moved.contains(entity)
            || robot.is_some_and(|robot| moved.contains(robot.0))
            || compiler.is_busy();
        // Between the steps of a slow replay the picture rests too, but not for long enough to be worth sharpening.
        let most = if playhead.is_playing() { picture.still_frames.max(FRAMES_TO_SETTLE - 1) } else { u32::MAX };
        let still_frames = if is_moving { 0 } else { picture.still_frames.saturating_add(1).min(most) };
        let has_settled = still_frames > FRAMES_TO_SETTLE || still_frames == picture.still_frames && !is_moving;
        picture.still_frames = still_frames;
        if still_frames < FRAMES_TO_SLEEP {
            commands.stay_awake();
        }
        camera.is_active = !has_settled;
        if has_settled {
            continue;
        }

        let size = size_at(if still_frames < FRAMES_TO_SETTLE { resolution.while_moving } else { resolution.at_rest });
        if picture.size != size {
            picture.size = size;
            _ = images.insert(&picture.image, blank_image(size));
            // Otherwise the camera would learn of the new size a frame late.
            projection.set_changed();
        }
        let [red, green, blue] = settings.palette.backdrop;
        camera.clear_color = Color::srgb_u8(red, green, blue).into();
        camera.order = pane.layer as isize - 1;
    }
}
