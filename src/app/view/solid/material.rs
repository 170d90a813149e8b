//! The one material of the 3D view, with its own cheap lighting. It needs nothing beyond WebGL2.

use std::sync::atomic::{AtomicBool, Ordering};

use bevy::asset::{Asset, embedded_asset};
use bevy::math::{Mat4, Vec4};
use bevy::mesh::MeshVertexBufferLayoutRef;
use bevy::pbr::{Material, MaterialPipeline, MaterialPipelineKey, MaterialPlugin};
use bevy::prelude::AlphaMode;
use bevy::reflect::TypePath;
use bevy::render::render_resource::{
    AsBindGroup, CompareFunction, PipelineCache, RenderPipelineDescriptor, ShaderType, SpecializedMeshPipelineError,
};
use bevy::render::{Render, RenderApp, RenderSystems};
use bevy::shader::ShaderRef;

use super::shot::Optics;
use super::{STOREY, in_space, robot, sketch};
use crate::app::prelude::*;
use crate::app::view::Scene;
use crate::app::view::scene::Pose;

const SHADER: &str = "embedded://gridrover/app/view/solid/solid.wgsl";
/// From afar, walls are drawn taller, as if cells had at least this many points.
const LEAST_WALL_SCALE: f32 = 9.0;

/// All that the shader knows beyond the vertices; `solid.wgsl` says what each part holds.
#[derive(Clone, Copy, Debug, Default, PartialEq, ShaderType)]
pub struct Lighting {
    clip_from_world: Mat4,
    world_from_robot: Mat4,
    eye: Vec4,
    robot: Vec4,
    pub accent: Vec4,
    pub backdrop: Vec4,
    haze: Vec4,
    motion: Vec4,
}

impl Lighting {
    pub fn of(scene: &Scene<'_>, pose: Pose, optics: &Optics) -> Self {
        let shot = optics.shot;
        let [nod, blink, glance] = robot::expression(scene, pose, optics);
        let with = |colour: Color32, last| Vec4::from(colour.to_normalized_gamma_f32()).with_w(last);
        let from_afar = (LEAST_WALL_SCALE / optics.scale_at(shot.focus)).max(1.0);
        let wall_scale = if scene.lattice == Lattice::Cube { 1.0 } else { from_afar + 0.6 * shot.inside };
        let haze = shot.tether / (1.6 * shot.distance).max(16.0);
        Self {
            clip_from_world: optics.clip_from_world,
            world_from_robot: robot::placement(scene, pose, optics),
            eye: optics.eye.extend(wall_scale),
            robot: in_space(pose.point, pose.height).extend(robot::size(pose, optics)),
            accent: with(scene.accent, pose.pulse.unwrap_or(1.0)),
            backdrop: with(tint(scene.palette.backdrop), f32::from(scene.palette.is_dark)),
            haze: Vec4::new(shot.distance, haze, scene.floor as f32 * STOREY, 0.0),
            motion: Vec4::new(nod, blink, glance, scene.step as f32 + scene.fraction),
        }
    }
}

/// In the order in which they are drawn.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Pass {
    Opaque,
    Sheer,
    /// The robot as it shines through whatever stands before it.
    Ghost,
    Robot,
}

#[derive(Asset, AsBindGroup, Clone, TypePath)]
#[bind_group_data(Pass)]
pub struct Paint {
    #[uniform(0)]
    pub lighting: Lighting,
    pub pass: Pass,
}

impl From<&Paint> for Pass {
    fn from(paint: &Paint) -> Self {
        paint.pass
    }
}

impl Material for Paint {
    fn vertex_shader() -> ShaderRef {
        SHADER.into()
    }

    fn fragment_shader() -> ShaderRef {
        SHADER.into()
    }

    fn alpha_mode(&self) -> AlphaMode {
        if self.pass == Pass::Opaque { AlphaMode::Opaque } else { AlphaMode::Premultiplied }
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
        let attributes = [0, 1, 2, 3].map(|location| sketch::ATTRIBUTES[location].at_shader_location(location as u32));
        let pass = key.bind_group_data;
        let entries = ["opaque", "sheer", "ghost", "robot"];
        let placed_as = entries[if pass == Pass::Ghost { Pass::Robot } else { pass } as usize];
        let name = entries[pass as usize];
        descriptor.vertex.buffers = vec![layout.0.get_layout(&attributes)?];
        descriptor.vertex.entry_point = Some(format!("place_{placed_as}").into());
        if let Some(fragment) = &mut descriptor.fragment {
            fragment.entry_point = Some(format!("shade_{name}").into());
        }
        match (pass, &mut descriptor.depth_stencil) {
            (Pass::Sheer, _) => descriptor.primitive.cull_mode = None,
            (Pass::Ghost, Some(depth)) => depth.depth_compare = Some(CompareFunction::Always),
            (Pass::Robot, Some(depth)) => depth.depth_write_enabled = Some(true),
            _ => {}
        }
        Ok(())
    }
}

/// Tells the main loop whether the renderer waits for shaders. While it does, pictures have parts missing.
#[derive(Clone, Default)]
pub struct Compiler(Arc<AtomicBool>);

impl Compiler {
    pub fn is_idle(&self) -> bool {
        !self.0.load(Ordering::Relaxed)
    }
}

pub fn install(app: &mut App, compiler: &Compiler) {
    embedded_asset!(app, "solid.wgsl");
    app.add_plugins(MaterialPlugin::<Paint>::default());
    let is_busy = compiler.0.clone();
    let report =
        move |cache: Res<PipelineCache>| is_busy.store(cache.waiting_pipelines().next().is_some(), Ordering::Relaxed);
    app.sub_app_mut(RenderApp).add_systems(Render, report.in_set(RenderSystems::Cleanup));
}
