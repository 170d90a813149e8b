//! The real window: its camera, full screen, closing, sleeping, and `--screenshot`.

use bevy::app::AppExit;
use bevy::camera::CompositingSpace;
use bevy::camera::visibility::RenderLayers;
use bevy::ecs::message::Messages;
use bevy::ecs::query::With;
use bevy::prelude::{
    Camera, Camera2d, DefaultPlugins, First, Local, Msaa, On, PluginGroup, PostUpdate, Startup, default,
};
use bevy::render::view::screenshot::{Screenshot, ScreenshotCaptured};
use bevy::time::{TimeSystems, TimeUpdateStrategy};
use bevy::window::{MonitorSelection, PrimaryWindow, Window, WindowCloseRequested, WindowMode, WindowPlugin};
use bevy::winit::{UpdateMode, WinitSettings};
use bevy_egui::{
    EguiContext, EguiGlobalSettings, EguiPlugin, EguiPostUpdateSet, EguiPrimaryContextPass, PrimaryEguiContext,
};
use web_time::Duration;

use super::optimum::Optimum;
use super::platform::Inbox;
use super::prelude::*;
use super::replay::{self, Replay};
use super::settings::{self, Setup};
use super::{frame, session, shell, ui};

/// Frames for fonts, layout and shaders to settle before a screenshot.
const FRAMES_BEFORE_SCREENSHOT: u32 = 30;

#[derive(Resource)]
pub struct ScreenshotTo(pub std::path::PathBuf);

/// Bevy's own plugins, which must come before ours.
pub(super) fn engine(app: &mut App) {
    let window = Window {
        title: "Gridrover".into(),
        name: Some("gridrover".into()),
        resolution: (1280, 760).into(),
        canvas: Some("#gridrover".into()),
        fit_canvas_to_parent: true,
        ..default()
    };
    let windows = WindowPlugin { primary_window: Some(window), close_when_requested: false, ..default() };
    let log = bevy::log::LogPlugin { level: bevy::log::Level::ERROR, ..default() };
    app.add_plugins((DefaultPlugins.set(windows).set(log), EguiPlugin { bindless_mode_array_size: None }));
}

pub(super) fn plugin(app: &mut App) {
    let asleep = UpdateMode::reactive_low_power(Duration::from_secs(30));
    app.insert_resource(WinitSettings { focused_mode: asleep, unfocused_mode: asleep });
    app.world_mut().resource_mut::<EguiGlobalSettings>().auto_create_primary_context = false;
    // Otherwise a glyph reaches the graphics card a frame after its first use, and digits drop out of counters.
    app.configure_sets(PostUpdate, EguiPostUpdateSet::PostProcessOutput.before(bevy::asset::AssetEventSystems));
    app.add_systems(First, read_clock.before(TimeSystems));
    app.add_plugins((ui::blending::plugin, ui::modifiers::plugin));
    app.add_systems(Startup, spawn_camera).add_systems(EguiPrimaryContextPass, draw_interface);
    app.add_systems(
        Update,
        (answer_close_request, follow_full_screen, write_title, take_screenshot).chain().in_set(FrameSet::React),
    );
}

/// Bevy would go by the end of the last frame, which in a window that has slept is long ago.
fn read_clock(mut clock: ResMut<TimeUpdateStrategy>) {
    *clock = TimeUpdateStrategy::ManualInstant(bevy::platform::time::Instant::now());
}

fn spawn_camera(world: &mut World) {
    // egui smooths its own edges, and the 3D view renders into textures before this camera's turn.
    let camera =
        (Camera2d, Camera { order: 100, ..default() }, Msaa::Off, CompositingSpace::Srgb, RenderLayers::none());
    world.spawn((PrimaryEguiContext, camera, bevy::core_pipeline::tonemapping::Tonemapping::None));
}

fn draw_interface(world: &mut World) {
    let mut contexts = world.query_filtered::<&mut EguiContext, With<PrimaryEguiContext>>();
    let Ok(ctx) = contexts.single_mut(world).map(|mut context| context.get_mut().clone()) else { return };
    if world.resource_mut::<Inbox>().waker.replace(ctx.clone()).is_none() {
        theme::install_fonts(&ctx);
        ctx.request_repaint();
    } else if ctx.fonts(|fonts| fonts.families().contains(&theme::bold(0.0).family)) {
        let whole = egui::UiBuilder::new().layer_id(egui::LayerId::background()).max_rect(ctx.content_rect());
        shell::draw(&mut Ui::new(ctx, "window".into(), whole), world);
    }
}

fn answer_close_request(world: &mut World) {
    let is_requested = world.resource_mut::<Messages<WindowCloseRequested>>().drain().count() > 0;
    if is_requested && Mode::of(world) != Mode::Kiosk {
        session::after_asking(world, |world| _ = world.write_message(AppExit::Success));
    }
}

fn follow_full_screen(
    setup: Res<Setup>,
    mode: Res<Mode>,
    mut windows: Query<&mut Window, With<PrimaryWindow>>,
    mut was_full: Local<bool>,
) {
    let is_full = setup.is_full_screen || setup.is_presenting || *mode == Mode::Kiosk;
    if let Ok(mut window) = windows.single_mut()
        && std::mem::replace(&mut *was_full, is_full) != is_full
    {
        window.mode =
            if is_full { WindowMode::BorderlessFullscreen(MonitorSelection::Current) } else { WindowMode::Windowed };
    }
}

/// Such as "Cave – Watch, step 12 of 340 – Gridrover". Screen readers announce it.
fn write_title(world: &mut World) {
    if world.resource::<Inbox>().waker.is_none() {
        return;
    }
    let mode = Mode::of(world);
    let replay = world.resource::<Replay>();
    let room = if matches!(mode, Mode::Watch | Mode::Race | Mode::Play) {
        session::level_name(world) + " – "
    } else {
        String::new()
    };
    let mut state = Action::for_mode(mode).label();
    if let (steps, true) = replay::recorded(world)
        && replay.is_resting()
        // On a slide, the total would answer the question.
        && !matches!(mode, Mode::Edit | Mode::Learn)
    {
        state = phrase!("title-at-step", mode = state, step = replay.step(), steps = steps);
    }
    if let Some(best) = super::play::best_steps(world) {
        state = phrase!("title-with-best", mode = state, best = best);
    }
    let title = format!("{}{} – Gridrover", crate::i18n::printable(&room), state.say(settings::language(world)));
    let mut windows = world.query_filtered::<&mut Window, With<PrimaryWindow>>();
    if let Some(mut window) = windows.single_mut(world).ok().filter(|window| window.title != title) {
        window.title = title;
    }
}

fn take_screenshot(world: &mut World, mut frames: Local<u32>) {
    if !world.contains_resource::<ScreenshotTo>() {
        return;
    }
    frame::stay_awake(world);
    let replay = world.resource::<Replay>();
    let is_seeking = !replay.is_resting() && !replay.is_playing() && !replay.is_live();
    *frames += u32::from(!is_seeking && !world.resource::<Optimum>().is_searching());
    if *frames == FRAMES_BEFORE_SCREENSHOT {
        world.spawn(Screenshot::primary_window()).observe(save_screenshot);
    }
}

fn save_screenshot(captured: On<ScreenshotCaptured>, to: Res<ScreenshotTo>, mut exit: ResMut<Messages<AppExit>>) {
    let picture = captured.image.clone().try_into_dynamic().map_err(|error| error.to_string());
    let saved = picture.and_then(|picture| {
        picture.to_rgb8().save_with_format(&to.0, image::ImageFormat::Png).map_err(|error| error.to_string())
    });
    exit.write(saved.map_or_else(
        |cause| {
            eprintln!("error: {}: {cause}", to.0.display());
            AppExit::error()
        },
        |()| AppExit::Success,
    ));
}
