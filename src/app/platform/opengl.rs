//! OpenGL, for a Linux machine without Vulkan.
//!
//! Bevy would choose it by itself, but cannot show a frame with it: EGL has to be told the display when it starts.

use bevy::app::{App, Plugin};
use bevy::render::RenderPlugin;
use bevy::render::renderer::{RenderAdapter, RenderAdapterInfo, RenderInstance, RenderQueue, WgpuWrapper};
use bevy::render::settings::RenderCreation;
use bevy::tasks::block_on;
use bevy::winit::DisplayHandleWrapper;
use std::sync::Arc;
use wgpu::{Adapter, Backends, DeviceDescriptor, Instance, InstanceDescriptor, InstanceFlags, Limits};

/// Stands in for [`RenderPlugin`], and adds it once the display is known.
pub struct RenderWithFallback;

impl Plugin for RenderWithFallback {
    fn build(&self, app: &mut App) {
        let wanted = Backends::from_env().unwrap_or(Backends::all());
        let display = app.world().resource::<DisplayHandleWrapper>().0.clone();
        let headless = InstanceDescriptor::new_without_display_handle();
        let has_vulkan = adapter(InstanceDescriptor { backends: wanted & Backends::VULKAN, ..headless }).is_some();
        let fallback = (!has_vulkan).then(|| opengl(InstanceDescriptor::new_with_display_handle(Box::new(display))));
        let render_creation = fallback.flatten().unwrap_or_default();
        app.add_plugins(RenderPlugin { render_creation, ..RenderPlugin::default() });
    }
}

fn adapter(descriptor: InstanceDescriptor) -> Option<(Instance, Adapter)> {
    let instance = Instance::new(InstanceDescriptor { flags: InstanceFlags::empty(), ..descriptor });
    let adapter = block_on(instance.request_adapter(&wgpu::RequestAdapterOptions::default())).ok()?;
    Some((instance, adapter))
}

/// Asks only for WebGL 2's limits: the app needs no more, and old drivers get those right.
fn opengl(descriptor: InstanceDescriptor) -> Option<RenderCreation> {
    let (instance, adapter) = adapter(InstanceDescriptor { backends: Backends::GL, ..descriptor })?;
    let required_limits = Limits::downlevel_webgl2_defaults().using_resolution(adapter.limits());
    let (device, queue) =
        block_on(adapter.request_device(&DeviceDescriptor { required_limits, ..DeviceDescriptor::default() })).ok()?;
    Some(RenderCreation::manual(
        device.into(),
        RenderQueue(Arc::new(WgpuWrapper::new(queue))),
        RenderAdapterInfo(WgpuWrapper::new(adapter.get_info())),
        RenderAdapter(Arc::new(WgpuWrapper::new(adapter))),
        RenderInstance(Arc::new(WgpuWrapper::new(instance))),
    ))
}
