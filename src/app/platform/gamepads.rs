//! Feeds Bevy's gamepads on Linux, from the kernel's event devices. Bevy's own driver would need libudev's headers.

use std::collections::{HashMap, HashSet};
use std::path::PathBuf;
use std::sync::{Arc, Mutex};
use std::time::Duration;

use bevy::input::InputSystems;
use bevy::input::gamepad::{
    GamepadConnection, GamepadConnectionEvent, RawGamepadAxisChangedEvent, RawGamepadButtonChangedEvent,
    RawGamepadEvent,
};
use bevy::prelude::*;
use bevy::winit::{EventLoopProxyWrapper, WinitUserEvent};
use evdev::{AbsoluteAxisCode, Device, EventSummary, KeyCode};

use super::lock;

/// A new device is readable only a moment after it has appeared, so looking again is simpler than being told.
const BETWEEN_SEARCHES: Duration = Duration::from_secs(2);

#[derive(Clone, Debug, PartialEq)]
enum PadReport {
    Connected(String),
    Disconnected,
    Button(GamepadButton, f32),
    Axis(GamepadAxis, f32),
}

/// What the devices' threads have reported since the last frame.
#[derive(Resource, Clone, Default)]
struct PadReports(Arc<Mutex<Vec<(PathBuf, PadReport)>>>);

pub(super) fn plugin(app: &mut App) {
    app.init_resource::<PadReports>().add_systems(Startup, start_searching);
    app.add_systems(PreUpdate, pass_reports_on.before(InputSystems));
}

fn start_searching(reports: Res<PadReports>, event_loop: Res<EventLoopProxyWrapper>) {
    let (reports, event_loop) = (reports.clone(), (**event_loop).clone());
    let opened = Arc::new(Mutex::new(HashSet::new()));
    std::thread::spawn(move || {
        loop {
            let present: Vec<_> =
                std::fs::read_dir("/dev/input").into_iter().flatten().flatten().map(|it| it.path()).collect();
            lock(&opened).retain(|path| present.contains(path));
            for path in present {
                let is_new = !lock(&opened).contains(&path);
                let Some(device) = is_new.then(|| Device::open(&path).ok()).flatten() else { continue };
                lock(&opened).insert(path.clone());
                if is_gamepad(&device) {
                    let (reports, event_loop, opened) = (reports.clone(), event_loop.clone(), opened.clone());
                    std::thread::spawn(move || {
                        follow(device, |report| {
                            lock(&reports.0).push((path.clone(), report));
                            _ = event_loop.send_event(WinitUserEvent::WakeUp);
                        });
                        lock(&opened).remove(&path);
                    });
                }
            }
            std::thread::sleep(BETWEEN_SEARCHES);
        }
    });
}

/// Keyboards and mice have neither button, and are never read here.
fn is_gamepad(device: &Device) -> bool {
    device.supported_keys().is_some_and(|keys| keys.contains(KeyCode::BTN_SOUTH) || keys.contains(KeyCode::BTN_TRIGGER))
}

/// Returns when the device is unplugged.
fn follow(mut device: Device, report: impl Fn(PadReport)) {
    let axes = device.get_absinfo().into_iter().flatten();
    let ranges: HashMap<_, _> = axes.map(|(axis, info)| (axis.0, [info.minimum(), info.maximum()])).collect();
    report(PadReport::Connected(device.name().unwrap_or_default().into()));
    while let Ok(events) = device.fetch_events() {
        for event in events {
            match event.destructure() {
                EventSummary::Key(_, key, value) => {
                    button_of(key)
                        .into_iter()
                        .for_each(|button| report(PadReport::Button(button, f32::from(value != 0))));
                }
                EventSummary::AbsoluteAxis(_, axis, value) => {
                    reports_of(axis, value, ranges.get(&axis.0).copied().unwrap_or([-1, 1]))
                        .into_iter()
                        .for_each(&report);
                }
                _ => {}
            }
        }
    }
    report(PadReport::Disconnected);
}

/// The second of each pair is that of a plain joystick, such as an arcade panel's.
fn button_of(key: KeyCode) -> Option<GamepadButton> {
    Some(match key {
        KeyCode::BTN_SOUTH | KeyCode::BTN_TRIGGER => GamepadButton::South,
        KeyCode::BTN_EAST | KeyCode::BTN_THUMB => GamepadButton::East,
        KeyCode::BTN_WEST | KeyCode::BTN_THUMB2 => GamepadButton::West,
        KeyCode::BTN_NORTH | KeyCode::BTN_TOP => GamepadButton::North,
        KeyCode::BTN_TL | KeyCode::BTN_TOP2 => GamepadButton::LeftTrigger,
        KeyCode::BTN_TR | KeyCode::BTN_PINKIE => GamepadButton::RightTrigger,
        KeyCode::BTN_START | KeyCode::BTN_BASE4 => GamepadButton::Start,
        KeyCode::BTN_DPAD_UP => GamepadButton::DPadUp,
        KeyCode::BTN_DPAD_DOWN => GamepadButton::DPadDown,
        KeyCode::BTN_DPAD_LEFT => GamepadButton::DPadLeft,
        KeyCode::BTN_DPAD_RIGHT => GamepadButton::DPadRight,
        _ => return None,
    })
}

/// The kernel counts downwards and Bevy upwards. Most pads report their cross as two axes.
fn reports_of(axis: AbsoluteAxisCode, value: i32, [least, most]: [i32; 2]) -> Vec<PadReport> {
    let share = (2.0 * (value as f32 - least as f32) / (most as f32 - least as f32).max(1.0) - 1.0).clamp(-1.0, 1.0);
    let cross = |less, more| {
        vec![PadReport::Button(less, f32::from(share < -0.5)), PadReport::Button(more, f32::from(share > 0.5))]
    };
    match axis {
        AbsoluteAxisCode::ABS_X => vec![PadReport::Axis(GamepadAxis::LeftStickX, share)],
        AbsoluteAxisCode::ABS_Y => vec![PadReport::Axis(GamepadAxis::LeftStickY, -share)],
        AbsoluteAxisCode::ABS_HAT0X => cross(GamepadButton::DPadLeft, GamepadButton::DPadRight),
        AbsoluteAxisCode::ABS_HAT0Y => cross(GamepadButton::DPadUp, GamepadButton::DPadDown),
        _ => Vec::new(),
    }
}

/// A pad that is plugged in again at the same place keeps its entity, and so its player.
fn pass_reports_on(
    reports: Res<PadReports>,
    mut pads: Local<HashMap<PathBuf, Entity>>,
    mut raw: MessageWriter<RawGamepadEvent>,
    mut connections: MessageWriter<GamepadConnectionEvent>,
    mut commands: Commands,
) {
    for (path, report) in lock(&reports.0).drain(..) {
        let pad = *pads.entry(path).or_insert_with(|| commands.spawn_empty().id());
        let event = match report {
            PadReport::Connected(name) => GamepadConnectionEvent::new(
                pad,
                GamepadConnection::Connected { name, vendor_id: None, product_id: None },
            )
            .into(),
            PadReport::Disconnected => GamepadConnectionEvent::new(pad, GamepadConnection::Disconnected).into(),
            PadReport::Button(button, value) => RawGamepadButtonChangedEvent::new(pad, button, value).into(),
            PadReport::Axis(axis, value) => RawGamepadAxisChangedEvent::new(pad, axis, value).into(),
        };
        if let RawGamepadEvent::Connection(connection) = &event {
            connections.write(connection.clone());
        }
        raw.write(event);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_kernels_reports_make_and_move_one_of_bevys_gamepads() {
        let mut app = App::new();
        app.add_plugins(bevy::input::InputPlugin).init_resource::<PadReports>();
        app.add_systems(PreUpdate, pass_reports_on.before(InputSystems));
        let mut after = |reports: Vec<PadReport>| {
            lock(&app.world().resource::<PadReports>().0).extend(reports.into_iter().map(|it| ("event7".into(), it)));
            app.update();
            let pad = app.world_mut().query::<&Gamepad>().single(app.world()).ok();
            pad.map(|pad| (pad.left_stick(), pad.dpad(), pad.pressed(GamepadButton::South)))
        };
        assert_eq!(after(vec![PadReport::Connected("Pad".into())]), Some((Vec2::ZERO, Vec2::ZERO, false)));
        let moves =
            [reports_of(AbsoluteAxisCode::ABS_Y, 0, [0, 255]), reports_of(AbsoluteAxisCode::ABS_HAT0X, -1, [-1, 1])];
        assert_eq!(after(moves.concat()), Some((Vec2::Y, Vec2::NEG_X, false)));
        assert!(after(vec![PadReport::Button(button_of(KeyCode::BTN_TRIGGER).unwrap(), 1.0)]).unwrap().2);
        assert_eq!(after(vec![PadReport::Disconnected]), None);
    }
}
