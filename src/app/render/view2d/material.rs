//! The one material of the 2D view, and the order in which its meshes lie over each other.

use bevy::asset::embedded_asset;
use bevy::ecs::system::SystemParam;
use bevy::mesh::{MeshVertexAttribute, MeshVertexBufferLayoutRef};
use bevy::prelude::*;
use bevy::render::render_resource::{
    AsBindGroup, BlendState, RenderPipelineDescriptor, SpecializedMeshPipelineError, VertexFormat,
};
use bevy::shader::ShaderRef;
use bevy::sprite_render::{AlphaMode2d, Material2d, Material2dKey, Material2dPlugin};

use super::Shapes;
use crate::app::platform::Egui;
use crate::app::render::picture::{MeshPart, MeshWriter};

const SHADER: &str = "embedded://gridrover/app/render/view2d/flat.wgsl";
/// Premultiplied sRGB.
pub const ATTRIBUTE_PAINT: MeshVertexAttribute = MeshVertexAttribute::new("Paint", 0x6772_0002, VertexFormat::Unorm8x4);

/// From the bottom up. Walls and floor are apart because a wall reaches into the next chunk, whose floor must cover it.
#[derive(Clone, Copy, Debug)]
pub enum Layer {
    Blanks,
    Underlay,
    Walls,
    Floor,
    Marks,
    Overview,
    Markers,
    Aura,
    Robot,
}

impl Layer {
    pub fn transform(self) -> Transform {
        Transform::from_xyz(0.0, 0.0, f32::from(self as u8))
    }
}

/// Shows an image if it has one, and else the colours of the vertices.
#[derive(Asset, AsBindGroup, Clone, Default, TypePath)]
#[bind_group_data(FlatKey)]
pub struct FlatMaterial {
    #[texture(0)]
    #[sampler(1)]
    pub image: Option<Handle<Image>>,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct FlatKey {
    has_image: bool,
}

impl From<&FlatMaterial> for FlatKey {
    fn from(material: &FlatMaterial) -> Self {
        Self { has_image: material.image.is_some() }
    }
}

impl Material2d for FlatMaterial {
    fn vertex_shader() -> ShaderRef {
        SHADER.into()
    }

    fn fragment_shader() -> ShaderRef {
        SHADER.into()
    }

    fn alpha_mode(&self) -> AlphaMode2d {
        AlphaMode2d::Blend
    }

    fn specialize(
        descriptor: &mut RenderPipelineDescriptor,
        layout: &MeshVertexBufferLayoutRef,
        key: Material2dKey<Self>,
    ) -> Result<(), SpecializedMeshPipelineError> {
        let (name, attribute) =
            if key.bind_group_data.has_image { ("image", Mesh::ATTRIBUTE_UV_0) } else { ("shape", ATTRIBUTE_PAINT) };
        let attributes = [Mesh::ATTRIBUTE_POSITION.at_shader_location(0), attribute.at_shader_location(1)];
        descriptor.vertex.buffers = vec![layout.0.get_layout(&attributes)?];
        descriptor.vertex.entry_point = Some(format!("place_{name}").into());
        if let Some(fragment) = &mut descriptor.fragment {
            fragment.entry_point = Some(format!("shade_{name}").into());
            for target in fragment.targets.iter_mut().flatten() {
                target.blend = Some(BlendState::PREMULTIPLIED_ALPHA_BLENDING);
            }
        }
        Ok(())
    }
}

#[derive(Resource)]
struct ShapeMaterial(Handle<FlatMaterial>);

pub(super) fn plugin(app: &mut App) {
    embedded_asset!(app, "flat.wgsl");
    app.add_plugins(Material2dPlugin::<FlatMaterial>::default());
    let material = app.world_mut().add_asset(FlatMaterial::default());
    app.insert_resource(ShapeMaterial(material));
}

/// Lets a system put shapes in front of a 2D camera.
#[derive(SystemParam)]
pub struct ShapeWriter<'w, 's> {
    pub meshes: MeshWriter<'w, 's>,
    material: Res<'w, ShapeMaterial>,
    egui: Res<'w, Egui>,
}

impl ShapeWriter<'_, '_> {
    /// `scale` of the shapes' points make one unit of the part.
    pub fn put(&mut self, pane: Entity, part: MeshPart, layer: Layer, shapes: Shapes, scale: f32) {
        let mesh = shapes.into_mesh(scale, self.egui.pixels_per_point());
        self.meshes
            .put(pane, part, mesh, |mesh| (Mesh2d(mesh), MeshMaterial2d(self.material.0.clone()), layer.transform()));
    }
}
