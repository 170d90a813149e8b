//! Full screen. The state is kept only in the window's `mode`.

use bevy::prelude::*;
use bevy::window::{Monitor, MonitorSelection, PrimaryWindow, WindowMode};

use crate::app::schedule::{FrameSet, WayOut};

#[derive(Event)]
pub struct SetFullScreen(pub bool);

#[derive(Event)]
pub struct ToggleFullScreen;

pub(super) fn plugin(app: &mut App) {
    app.add_observer(set)
        .add_observer(toggle)
        .add_systems(Update, notice_leaving.in_set(FrameSet::Receive).in_set(WayOut));
}

pub fn is_full(window: &Window) -> bool {
    window.mode != WindowMode::Windowed
}

fn set(wanted: On<SetFullScreen>, mut window: Single<&mut Window, With<PrimaryWindow>>) {
    window.mode =
        if wanted.0 { WindowMode::BorderlessFullscreen(MonitorSelection::Current) } else { WindowMode::Windowed };
}

fn toggle(_: On<ToggleFullScreen>, window: Single<&Window, With<PrimaryWindow>>, mut commands: Commands) {
    commands.trigger(SetFullScreen(!is_full(&window)));
}

/// A window manager or browser can end full screen without an event. Detect that by the window shrinking to a size that
/// no monitor has.
fn notice_leaving(
    mut window: Single<&mut Window, With<PrimaryWindow>>,
    monitors: Query<&Monitor>,
    mut last_area: Local<u32>,
) {
    let size = window.physical_size();
    let area = if is_full(&window) { size.element_product() } else { 0 };
    let has_shrunk = area > 0 && area < *last_area;
    *last_area = area;
    if has_shrunk && !monitors.iter().any(|monitor| monitor.physical_size() == size) {
        window.mode = WindowMode::Windowed;
    }
}
