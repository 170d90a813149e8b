//! The one material of all models, with its own cheap lighting. It needs nothing beyond WebGL2.

use bevy::asset::{Asset, Assets, Handle, embedded_asset};
use bevy::light::cluster::GlobalClusterSettings;
use bevy::mesh::{Mesh2d, Mesh3d, MeshVertexBufferLayoutRef};
use bevy::pbr::{Material, MaterialPipeline, MaterialPipelineKey, MaterialPlugin, MeshMaterial3d};
use bevy::prelude::AlphaMode;
use bevy::reflect::TypePath;
use bevy::render::render_resource::{
    AsBindGroup, BlendState, CompareFunction, Face, RenderPipelineDescriptor, SpecializedMeshPipelineError,
};
use bevy::shader::{ShaderRef, load_shader_library};
use bevy::sprite_render::{AlphaMode2d, Material2d, Material2dKey, Material2dPlugin, MeshMaterial2d};
use rustc_hash::FxHashMap;

use super::lighting::Lighting;
use super::mesh::{self, MeshBuilder, Meshes};
use crate::app::prelude::*;
use crate::app::render::chunk::Chunk;
use crate::app::render::pane::{Pane, View2d};
use crate::app::render::picture::{MeshPart, MeshWriter};

const SHADER: &str = "embedded://gridrover/app/render/model/room.wgsl";
/// Bevy sorts blended meshes by distance. A depth bias this large makes it sort them by pass instead, in any room.
const SORTING_GAP: f32 = 1e6;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Pass {
    /// The diagram's floors and walls.
    Opaque,
    /// A scenery's walls and furnishings.
    Things,
    Floor(Scenery),
    Sheer,
    /// Floors that are cut away, and the light round the robot.
    Glass,
    /// Drawn through walls.
    Overlay,
    /// The robot as it shines through whatever stands before it.
    Ghost,
    Robot,
}

impl Pass {
    /// Its place in the order of blending, or `None` if it is opaque. In 2D, markers are drawn between 5 and 7.
    fn blend_order(self) -> Option<u8> {
        match self {
            Self::Opaque | Self::Things | Self::Floor(_) => None,
            Self::Sheer => Some(3),
            Self::Glass => Some(5),
            Self::Overlay => Some(7),
            Self::Ghost => Some(8),
            Self::Robot => Some(9),
        }
    }

    fn specialize(
        self,
        descriptor: &mut RenderPipelineDescriptor,
        layout: &MeshVertexBufferLayoutRef,
    ) -> Result<(), SpecializedMeshPipelineError> {
        let attributes = [0, 1, 2, 3].map(|location| mesh::ATTRIBUTES[location].at_shader_location(location as u32));
        let (placed_as, name) = match self {
            Self::Opaque => ("opaque", "opaque"),
            Self::Things => ("thing", "thing"),
            Self::Floor(scenery) => ("floor", scenery.id()),
            Self::Sheer | Self::Glass | Self::Overlay => ("sheer", "sheer"),
            Self::Ghost => ("robot", "ghost"),
            Self::Robot => ("robot", "robot"),
        };
        descriptor.vertex.buffers = vec![layout.0.get_layout(&attributes)?];
        descriptor.vertex.entry_point = Some(format!("place_{placed_as}").into());
        if let Some(fragment) = &mut descriptor.fragment {
            fragment.entry_point = Some(format!("shade_{name}").into());
        }
        descriptor.primitive.cull_mode = (placed_as != "sheer").then_some(Face::Back);
        match (self, &mut descriptor.depth_stencil) {
            (Self::Overlay | Self::Ghost, Some(depth)) => depth.depth_compare = Some(CompareFunction::Always),
            (Self::Robot, Some(depth)) => depth.depth_write_enabled = Some(true),
            _ => {}
        }
        Ok(())
    }
}

#[derive(Asset, AsBindGroup, Clone, TypePath)]
#[bind_group_data(Pass)]
pub struct RoomMaterial {
    #[uniform(0)]
    pub(super) lighting: Lighting,
    pass: Pass,
}

impl From<&RoomMaterial> for Pass {
    fn from(material: &RoomMaterial) -> Self {
        material.pass
    }
}

impl Material for RoomMaterial {
    fn vertex_shader() -> ShaderRef {
        SHADER.into()
    }

    fn fragment_shader() -> ShaderRef {
        SHADER.into()
    }

    fn alpha_mode(&self) -> AlphaMode {
        if self.pass.blend_order().is_some() { AlphaMode::Premultiplied } else { AlphaMode::Opaque }
    }

    fn depth_bias(&self) -> f32 {
        f32::from(self.pass.blend_order().unwrap_or(0)) * SORTING_GAP
    }

    fn enable_prepass() -> bool {
        false
    }

    fn enable_shadows() -> bool {
        false
    }

    fn specialize(
        _: &MaterialPipeline,
        descriptor: &mut RenderPipelineDescriptor,
        layout: &MeshVertexBufferLayoutRef,
        key: MaterialPipelineKey<Self>,
    ) -> Result<(), SpecializedMeshPipelineError> {
        key.bind_group_data.specialize(descriptor, layout)
    }
}

impl Material2d for RoomMaterial {
    fn vertex_shader() -> ShaderRef {
        SHADER.into()
    }

    fn fragment_shader() -> ShaderRef {
        SHADER.into()
    }

    fn alpha_mode(&self) -> AlphaMode2d {
        if self.pass.blend_order().is_some() { AlphaMode2d::Blend } else { AlphaMode2d::Opaque }
    }

    fn depth_bias(&self) -> f32 {
        f32::from(self.pass.blend_order().unwrap_or(0))
    }

    fn specialize(
        descriptor: &mut RenderPipelineDescriptor,
        layout: &MeshVertexBufferLayoutRef,
        key: Material2dKey<Self>,
    ) -> Result<(), SpecializedMeshPipelineError> {
        descriptor.vertex.shader_defs.push("FROM_ABOVE".into());
        if let Some(fragment) = &mut descriptor.fragment {
            fragment.shader_defs.push("FROM_ABOVE".into());
            for target in fragment.targets.iter_mut().flatten() {
                target.blend = key.bind_group_data.blend_order().map(|_| BlendState::PREMULTIPLIED_ALPHA_BLENDING);
            }
        }
        key.bind_group_data.specialize(descriptor, layout)
    }
}

/// On a pane: a material for each pass that it has used, and the lighting that they hold.
#[derive(Component, Default)]
pub struct Materials {
    pub(super) by_pass: FxHashMap<Pass, Handle<RoomMaterial>>,
    pub(super) lighting: Lighting,
}

pub(super) fn plugin(app: &mut App) {
    load_shader_library!(app, "common.wgsl");
    load_shader_library!(app, "floors.wgsl");
    embedded_asset!(app, "room.wgsl");
    app.add_plugins((MaterialPlugin::<RoomMaterial>::default(), Material2dPlugin::<RoomMaterial>::default()));
    app.register_required_components::<Pane, Materials>().add_systems(Startup, skip_light_clustering);
}

/// There are no lights to sort, so the compute shaders that would do it need be neither compiled nor run.
fn skip_light_clustering(mut settings: If<ResMut<GlobalClusterSettings>>) {
    settings.gpu_clustering = None;
}

/// Lets a system put models in front of a camera of either view.
#[derive(SystemParam)]
pub struct ModelWriter<'w, 's> {
    pub meshes: MeshWriter<'w, 's>,
    panes: Query<'w, 's, (&'static mut Materials, Has<View2d>)>,
    assets: ResMut<'w, Assets<RoomMaterial>>,
}

impl ModelWriter<'_, '_> {
    pub fn put(&mut self, pane: Entity, part: MeshPart, pass: Pass, mesh: MeshBuilder) {
        let (Ok((mut materials, is_2d)), Some(mesh)) = (self.panes.get_mut(pane), mesh.into_mesh()) else {
            return self.meshes.remove(pane, part);
        };
        let lighting = materials.lighting;
        let material =
            materials.by_pass.entry(pass).or_insert_with(|| self.assets.add(RoomMaterial { lighting, pass }));
        if is_2d {
            self.meshes.put(pane, part, Some(mesh), |mesh| (Mesh2d(mesh), MeshMaterial2d(material.clone())));
        } else {
            self.meshes.put(pane, part, Some(mesh), |mesh| (Mesh3d(mesh), MeshMaterial3d(material.clone())));
        }
    }

    /// Empty meshes remove the chunk.
    pub fn put_chunk(&mut self, pane: Entity, chunk: Chunk, meshes: Meshes, scenery: Option<Scenery>) {
        for (layer, (pass, mesh)) in meshes.by_pass(scenery.filter(|_| chunk.level == 0)).into_iter().enumerate() {
            self.put(pane, MeshPart::Chunk(chunk, layer), pass, mesh);
        }
    }
}
