//! Passes a screen reader's requests to egui on the desktop. `bevy_egui` only sends the accessibility tree out.

use std::time::Duration;

use bevy::a11y::{AccessibilityRequested, ActionRequest};
use bevy::prelude::*;
use bevy::winit::accessibility::WinitActionRequestHandlers;
use bevy::winit::{EventLoopProxyWrapper, WinitUserEvent};
use bevy_egui::{EguiInput, egui};

use super::Egui;
use crate::app::schedule::StayAwake;

/// Polling intervals.
const WATCH_FOR_READER: Duration = Duration::from_secs(1);
const WATCH_FOR_REQUESTS: Duration = Duration::from_millis(50);

pub(super) fn plugin(app: &mut App) {
    let has_window = |handlers: Res<WinitActionRequestHandlers>| !handlers.is_empty();
    let wake_for_requests = wake_for_requests.run_if(has_window.and_then(run_once));
    app.add_systems(Last, (describe_on_demand, forward_requests, wake_for_requests));
}

/// Builds the accessibility tree only for a screen reader, since it slows every frame.
fn describe_on_demand(
    requested: Res<AccessibilityRequested>,
    egui: Res<Egui>,
    mut is_on: Local<bool>,
    mut commands: Commands,
) {
    if !requested.get() {
        egui.disable_accesskit();
    } else if !std::mem::replace(&mut *is_on, true) {
        egui.enable_accesskit();
        commands.stay_awake();
    }
}

fn forward_requests(
    mut requests: MessageReader<ActionRequest>,
    mut input: Single<&mut EguiInput>,
    mut commands: Commands,
) {
    for request in requests.read() {
        input.0.events.push(egui::Event::AccessKitActionRequest(request.0.clone()));
        commands.stay_awake();
    }
}

/// Bevy queues a request without waking a window that sleeps, so a thread has to watch the queue.
fn wake_for_requests(
    handlers: Res<WinitActionRequestHandlers>,
    requested: Res<AccessibilityRequested>,
    event_loop: Res<EventLoopProxyWrapper>,
) {
    let queues: Vec<_> = handlers.values().cloned().collect();
    let (requested, event_loop) = (requested.clone(), (**event_loop).clone());
    std::thread::spawn(move || {
        while !requested.get() {
            std::thread::sleep(WATCH_FOR_READER);
        }
        while event_loop.send_event(WinitUserEvent::WakeUp).is_ok() {
            std::thread::sleep(WATCH_FOR_REQUESTS);
            while queues.iter().all(|queue| queue.lock().is_ok_and(|queue| queue.is_empty())) {
                std::thread::sleep(WATCH_FOR_REQUESTS);
            }
        }
    });
}
