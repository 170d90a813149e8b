//! Has the interface blend in sRGB, as egui's premultiplied colours assume. `bevy_egui` blends them in linear light,
//! which thins dark text and gives every smoothed edge a grey fringe on a light ground.
//!
//! The interface's camera needs [`CompositingSpace::Srgb`](bevy::camera::CompositingSpace).

use bevy::asset::uuid_handle;
use bevy::prelude::*;
use bevy::render::render_resource::{CachedRenderPipelineId, PipelineCache, SpecializedRenderPipeline, TextureFormat};
use bevy::render::renderer::RenderAdapterInfo;
use bevy::render::settings::Backends;
use bevy::render::view::ExtractedView;
use bevy::render::{Render, RenderApp, RenderSystems};
use bevy_egui::render::systems::{EguiPipelines, queue_pipelines_system};
use bevy_egui::render::{EguiPipeline, EguiPipelineKey};

/// Bevy gives such a camera an `Rgba8Unorm` texture with a second format to view it in, which OpenGL cannot do. An
/// `Rgba8UnormSrgb` texture needs none, and gives back the numbers that were written to it.
fn format(adapter: &RenderAdapterInfo) -> TextureFormat {
    if Backends::from(adapter.backend) == Backends::GL {
        TextureFormat::Rgba8UnormSrgb
    } else {
        TextureFormat::Rgba8Unorm
    }
}

const SHADER: Handle<Shader> = uuid_handle!("6d1b0c52-8a47-4f0e-9b3d-5c2e7f91a604");

pub(super) fn plugin(app: &mut App) {
    let shader = Shader::from_wgsl(include_str!("blending.wgsl"), "blending.wgsl");
    app.world_mut().resource_mut::<Assets<Shader>>().insert(&SHADER, shader).expect("a fixed id is always free");
    if let Some(render_app) = app.get_sub_app_mut(RenderApp) {
        let swap_format = swap_format.after(RenderSystems::ExtractCommands).before(RenderSystems::PrepareAssets);
        render_app.add_systems(Render, swap_format);
        render_app.add_systems(Render, swap_pipeline.in_set(RenderSystems::Queue).after(queue_pipelines_system));
    }
}

fn swap_format(mut views: Query<&mut ExtractedView>, adapter: Res<RenderAdapterInfo>) {
    for mut view in views.iter_mut().filter(|view| view.target_format == TextureFormat::Rgba8Unorm) {
        view.target_format = format(&adapter);
    }
}

fn swap_pipeline(
    mut in_use: ResMut<EguiPipelines>,
    stock: Res<EguiPipeline>,
    cache: Res<PipelineCache>,
    adapter: Res<RenderAdapterInfo>,
    mut ours: Local<Option<CachedRenderPipelineId>>,
) {
    let ours = *ours.get_or_insert_with(|| {
        let mut descriptor = stock.specialize(EguiPipelineKey { target_format: format(&adapter) });
        if let Some(fragment) = &mut descriptor.fragment {
            fragment.shader = SHADER;
            fragment.entry_point = Some("fragment".into());
        }
        cache.queue_render_pipeline(descriptor)
    });
    in_use.0.values_mut().for_each(|pipeline| *pipeline = ours);
}
