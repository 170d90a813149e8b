//! The one material of the 3D view, with its own cheap lighting. It needs nothing beyond WebGL2.

use bevy::app::PostUpdate;
use bevy::asset::{Asset, Assets, Handle, embedded_asset};
use bevy::light::cluster::GlobalClusterSettings;
use bevy::math::Vec4;
use bevy::mesh::{Mesh3d, MeshVertexBufferLayoutRef};
use bevy::pbr::{Material, MaterialPipeline, MaterialPipelineKey, MaterialPlugin, MeshMaterial3d};
use bevy::prelude::AlphaMode;
use bevy::reflect::TypePath;
use bevy::render::render_resource::{
    AsBindGroup, CompareFunction, RenderPipelineDescriptor, ShaderType, SpecializedMeshPipelineError,
};
use bevy::shader::ShaderRef;

use super::mesh::{self, MeshBuilder};
use super::shot::Optics;
use super::{STOREY, in_space, robot};
use crate::app::prelude::*;
use crate::app::render::pane::View3d;
use crate::app::render::picture::{DrawSet, MeshWriter, Part, Picture};
use crate::app::render::room_view::{RoomView, RoomViews};
use crate::app::sim::{Lane, Pose};

const SHADER: &str = "embedded://gridrover/app/render/view3d/room.wgsl";
/// Bevy blends meshes from back to front. Set this far apart, they go pass by pass in any room.
const SORTING_GAP: f32 = 1e6;
/// From afar, walls are drawn taller, as if cells had at least this many points.
const LEAST_WALL_SCALE: f32 = 9.0;

/// All that the shader knows beyond the vertices; `room.wgsl` says what each part holds.
#[derive(Clone, Copy, Debug, Default, PartialEq, ShaderType)]
pub struct Lighting {
    eye: Vec4,
    robot: Vec4,
    accent: Vec4,
    backdrop: Vec4,
    haze: Vec4,
    motion: Vec4,
}

impl Lighting {
    fn of(view: &RoomView<'_>, pose: Pose, optics: &Optics) -> Self {
        let shot = optics.shot;
        let [nod, blink, glance] = robot::expression(view, pose, optics);
        let with = |colour: Color32, last| Vec4::from(colour.to_normalized_gamma_f32()).with_w(last);
        let from_afar = (LEAST_WALL_SCALE / optics.scale_at(shot.focus)).max(1.0);
        let wall_scale = if view.lattice.has_floors() { 1.0 } else { from_afar + 0.6 * shot.inside };
        let haze = shot.tether / (1.6 * shot.distance).max(16.0);
        Self {
            eye: optics.eye.extend(wall_scale),
            robot: in_space(pose.point, pose.height).extend(robot::size(pose, optics)),
            accent: with(view.accent, pose.pulse.unwrap_or(1.0)),
            backdrop: with(tint(view.palette.backdrop), f32::from(view.palette.is_dark)),
            haze: Vec4::new(shot.distance, haze, view.floor as f32 * STOREY, 0.0),
            motion: Vec4::new(nod, blink, glance, view.step as f32 + view.fraction),
        }
    }
}

/// In the order in which they are drawn.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Pass {
    Opaque,
    Sheer,
    /// Floors that are cut away, and the light round the robot.
    Glass,
    /// Drawn through walls.
    Overlay,
    /// The robot as it shines through whatever stands before it.
    Ghost,
    Robot,
}

#[derive(Asset, AsBindGroup, Clone, TypePath)]
#[bind_group_data(Pass)]
pub struct RoomMaterial {
    #[uniform(0)]
    lighting: Lighting,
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
        if self.pass == Pass::Opaque { AlphaMode::Opaque } else { AlphaMode::Premultiplied }
    }

    fn depth_bias(&self) -> f32 {
        f32::from(self.pass as u8) * SORTING_GAP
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
        let attributes = [0, 1, 2, 3].map(|location| mesh::ATTRIBUTES[location].at_shader_location(location as u32));
        let pass = key.bind_group_data;
        let (placed_as, name) = match pass {
            Pass::Opaque => ("opaque", "opaque"),
            Pass::Sheer | Pass::Glass | Pass::Overlay => ("sheer", "sheer"),
            Pass::Ghost => ("robot", "ghost"),
            Pass::Robot => ("robot", "robot"),
        };
        descriptor.vertex.buffers = vec![layout.0.get_layout(&attributes)?];
        descriptor.vertex.entry_point = Some(format!("place_{placed_as}").into());
        if let Some(fragment) = &mut descriptor.fragment {
            fragment.entry_point = Some(format!("shade_{name}").into());
        }
        if placed_as == "sheer" {
            descriptor.primitive.cull_mode = None;
        }
        match (pass, &mut descriptor.depth_stencil) {
            (Pass::Overlay | Pass::Ghost, Some(depth)) => depth.depth_compare = Some(CompareFunction::Always),
            (Pass::Robot, Some(depth)) => depth.depth_write_enabled = Some(true),
            _ => {}
        }
        Ok(())
    }
}

/// On a 3D pane: its material for each pass, and the lighting that they hold.
#[derive(Component)]
struct Materials {
    by_pass: [Handle<RoomMaterial>; 6],
    lighting: Lighting,
}

pub(super) fn plugin(app: &mut App) {
    embedded_asset!(app, "room.wgsl");
    app.add_plugins(MaterialPlugin::<RoomMaterial>::default()).add_observer(add_materials);
    app.add_systems(Startup, skip_light_clustering).add_systems(PostUpdate, update_lighting.in_set(DrawSet::Build));
}

/// There are no lights to sort, so the compute shaders that would do it need be neither compiled nor run.
fn skip_light_clustering(mut settings: If<ResMut<GlobalClusterSettings>>) {
    settings.gpu_clustering = None;
}

fn add_materials(added: On<Add, View3d>, mut materials: ResMut<Assets<RoomMaterial>>, mut commands: Commands) {
    let lighting = Lighting::default();
    let passes = [Pass::Opaque, Pass::Sheer, Pass::Glass, Pass::Overlay, Pass::Ghost, Pass::Robot];
    let by_pass = passes.map(|pass| materials.add(RoomMaterial { lighting, pass }));
    commands.entity(added.entity).insert(Materials { by_pass, lighting });
}

fn update_lighting(
    mut panes: Query<(&Lane, &Optics, &mut Materials, &mut Picture)>,
    views: RoomViews,
    mut assets: ResMut<Assets<RoomMaterial>>,
) {
    for (&lane, optics, mut materials, mut picture) in &mut panes {
        let lighting = views.of(lane).and_then(|view| Some(Lighting::of(&view, view.robot?.1, optics)));
        let Some(lighting) = lighting.filter(|lighting| *lighting != materials.lighting) else { continue };
        materials.lighting = lighting;
        picture.is_outdated = true;
        for handle in &materials.by_pass {
            if let Some(mut material) = assets.get_mut(handle) {
                material.lighting = lighting;
            }
        }
    }
}

/// Lets a system put meshes in front of a 3D camera.
#[derive(SystemParam)]
pub struct SpatialWriter<'w, 's> {
    pub meshes: MeshWriter<'w, 's>,
    materials: Query<'w, 's, &'static Materials>,
}

impl SpatialWriter<'_, '_> {
    pub fn put(&mut self, pane: Entity, part: Part, pass: Pass, mesh: MeshBuilder) {
        if let Ok(materials) = self.materials.get(pane) {
            let material = &materials.by_pass[pass as usize];
            self.meshes.put(pane, part, mesh.into_mesh(), |mesh| (Mesh3d(mesh), MeshMaterial3d(material.clone())));
        }
    }
}
