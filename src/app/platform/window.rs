//! The real window: Bevy's plugins, the interface's camera, and sleeping between frames.

use bevy::camera::CompositingSpace;
use bevy::camera::visibility::RenderLayers;
use bevy::core_pipeline::tonemapping::Tonemapping;
use bevy::log::{Level, LogPlugin};
use bevy::prelude::*;
use bevy::time::{TimeSystems, TimeUpdateStrategy};
use bevy::window::{Monitor, PrimaryMonitor, WindowResized, WindowScaleFactorChanged};
use bevy::winit::{UpdateMode, WinitSettings};
use bevy_egui::{EguiContext, EguiGlobalSettings, EguiPlugin, EguiPostUpdateSet, PrimaryEguiContext, egui};
use web_time::Duration;

use crate::app::schedule::StayAwake;

/// The one egui context. It is there with or without a window.
#[derive(Resource, Clone, Default, Deref)]
pub struct Egui(egui::Context);

/// Present while nobody is there to answer a dialog, as in an exhibit.
#[derive(Resource)]
pub struct Unattended;

/// In `PreUpdate`: after it, `EguiInput` holds the frame's events, which egui has yet to see.
#[derive(SystemSet, Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct RawInputSet;

/// In `PreUpdate`, after [`RawInputSet`]: a mode takes keys for itself, before they are read as shortcuts.
#[derive(SystemSet, Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct TakeKeysSet;

/// Adds Bevy's own plugins, which must come before ours. Tests add a headless set instead.
pub fn engine(app: &mut App) {
    let window = Window {
        title: "Gridrover".into(),
        name: Some("gridrover".into()),
        resolution: (1280, 760).into(),
        canvas: Some("#gridrover".into()),
        fit_canvas_to_parent: true,
        ..default()
    };
    let windows = WindowPlugin { primary_window: Some(window), close_when_requested: false, ..default() };
    // OpenGL's backend reports guesses about textures as errors, on every frame.
    let log = LogPlugin { level: Level::ERROR, filter: "wgpu_hal::gles=off".into(), ..default() };
    let mut pools = TaskPoolPlugin::default();
    // So that a picture that is being exported does not hold up the solver, even on two cores.
    pools.task_pool_options.async_compute.min_threads = 2;
    let plugins = DefaultPlugins.set(windows).set(log).set(pools);
    #[cfg(target_os = "linux")]
    let plugins = plugins
        .disable::<bevy::render::RenderPlugin>()
        .add_after::<bevy::render::RenderPlugin>(super::opengl::RenderWithFallback);
    app.add_plugins((plugins, EguiPlugin { bindless_mode_array_size: None }));

    let asleep = UpdateMode::reactive_low_power(Duration::from_secs(30));
    app.insert_resource(WinitSettings { focused_mode: asleep, unfocused_mode: asleep });
    app.world_mut().resource_mut::<EguiGlobalSettings>().auto_create_primary_context = false;
    // Otherwise a glyph reaches the graphics card a frame after its first use, and digits drop out of counters.
    app.configure_sets(PostUpdate, EguiPostUpdateSet::PostProcessOutput.before(bevy::asset::AssetEventSystems));
    app.add_plugins((super::blending::plugin, super::keyboard::plugin, super::speaker::connect));
    #[cfg(not(target_arch = "wasm32"))]
    app.add_plugins(super::assistive::plugin);
    #[cfg(any(target_os = "linux", target_os = "windows"))]
    app.add_plugins(super::icon::plugin);
    #[cfg(target_os = "linux")]
    app.add_plugins(super::gamepads::plugin);
    #[cfg(target_os = "macos")]
    app.add_plugins(super::mac_menu::plugin);
    app.add_systems(First, read_clock.before(TimeSystems)).add_systems(Startup, spawn_interface_camera);
    app.add_systems(Startup, fill_small_screen);
    let is_resized = on_message::<WindowResized>.or_eager(on_message::<WindowScaleFactorChanged>);
    app.add_systems(Update, await_new_size.run_if(is_resized));
}

/// On a school laptop the usual size would reach below the screen.
fn fill_small_screen(mut window: Single<&mut Window>, monitors: Query<(&Monitor, Has<PrimaryMonitor>)>) {
    /// What a title bar and a task bar take.
    const BARS: Vec2 = vec2(0.0, 80.0);
    let Some((monitor, _)) = monitors.iter().max_by_key(|&(_, is_primary)| is_primary) else { return };
    if (window.size() + BARS).cmpgt(monitor.physical_size().as_vec2() / monitor.scale_factor as f32).any() {
        window.set_maximized(true);
    }
}

/// Asks for another frame: egui takes its size from the camera, which is updated only at the end of this one.
fn await_new_size(mut commands: Commands) {
    commands.stay_awake();
}

/// By default Bevy takes the time from the end of the last frame, which is long ago if the window has slept.
fn read_clock(mut clock: ResMut<TimeUpdateStrategy>) {
    *clock = TimeUpdateStrategy::ManualInstant(bevy::platform::time::Instant::now());
}

fn spawn_interface_camera(egui: Res<Egui>, mut commands: Commands) {
    let mut context = EguiContext::default();
    *context.get_mut() = egui.0.clone();
    commands.spawn((
        Name::new("Interface camera"),
        PrimaryEguiContext,
        context,
        Camera2d,
        // The panes render into their images before this camera's turn.
        Camera { order: 100, ..default() },
        RenderLayers::none(),
        // egui smooths its own edges.
        Msaa::Off,
        CompositingSpace::Srgb,
        Tonemapping::None,
    ));
}
