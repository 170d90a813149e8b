//! `--screenshot`: saves one frame and exits.

use std::path::PathBuf;

use bevy::app::AppExit;
use bevy::render::view::screenshot::{Screenshot, ScreenshotCaptured};

use crate::app::platform::Unattended;
use crate::app::prelude::*;
use crate::app::render::ShaderStatus;
use crate::app::sim::Playhead;
use crate::app::sim::optimum::Optimum;

/// Frames for fonts, layout and shaders to settle.
const FRAMES_TO_WAIT: u32 = 30;

#[derive(Resource)]
struct ScreenshotTo(PathBuf);

pub fn plugin(path: PathBuf) -> impl Fn(&mut App) {
    move |app| {
        app.insert_resource(ScreenshotTo(path.clone())).insert_resource(Unattended);
        app.add_systems(Update, take_screenshot.in_set(FrameSet::Report));
    }
}

fn take_screenshot(
    playhead: Res<Playhead>,
    optimum: Optimum,
    compiler: Res<ShaderStatus>,
    mut frames: Local<u32>,
    mut commands: Commands,
) {
    commands.stay_awake();
    let is_seeking = !playhead.is_resting() && !playhead.is_playing() && !playhead.is_live();
    if is_seeking || optimum.is_searching() || compiler.is_busy() {
        return;
    }
    *frames += 1;
    if *frames == FRAMES_TO_WAIT {
        commands.spawn(Screenshot::primary_window()).observe(save_screenshot);
    }
}

fn save_screenshot(captured: On<ScreenshotCaptured>, to: Res<ScreenshotTo>, mut exit: MessageWriter<AppExit>) {
    let picture = captured.image.clone().try_into_dynamic().map_err(|error| error.to_string());
    let saved = picture.and_then(|picture| {
        picture.to_rgb8().save_with_format(&to.0, image::ImageFormat::Png).map_err(|error| error.to_string())
    });
    let reported = saved.inspect_err(|cause| eprintln!("error: {}: {cause}", to.0.display()));
    exit.write(if reported.is_ok() { AppExit::Success } else { AppExit::error() });
}
