//! What the real window plays, recorded from a sound server that has no device.

use std::fs::File;
use std::process::{Child, Command, Stdio};
use std::time::Duration;

use crate::display::Display;

const RATE: usize = 16_000;

/// PulseAudio with a null sink, and a recording of all that reaches it.
struct Listener {
    processes: Vec<Child>,
}

impl Listener {
    fn start(display: &Display) -> Self {
        let command = |program: &str| {
            let mut command = Command::new(program);
            command.env("XDG_RUNTIME_DIR", display.path("")).env("HOME", display.path("")).stderr(Stdio::null());
            command.env("DBUS_SESSION_BUS_ADDRESS", "disabled:").env_remove("PULSE_SERVER");
            command
        };
        let modules = ["-L", "module-null-sink", "-L", "module-native-protocol-unix auth-anonymous=1"];
        let server = command("pulseaudio")
            .args(["-n", "--exit-idle-time=-1"])
            .args(modules)
            .spawn()
            .expect("pulseaudio is installed");
        let mut listener = Self { processes: vec![server] };
        let is_up = || command("pactl").arg("info").output().unwrap().status.success();
        assert!((0..300).any(|_| {
            std::thread::sleep(Duration::from_millis(100));
            is_up()
        }));
        let format = [
            "--device=null.monitor",
            "--format=float32le",
            "--channels=1",
            &format!("--rate={RATE}"),
            "--latency-msec=30",
        ];
        listener
            .processes
            .push(command("parec").args(format).stdout(File::create(display.path("heard")).unwrap()).spawn().unwrap());
        listener
    }
}

impl Drop for Listener {
    fn drop(&mut self) {
        for process in &mut self.processes {
            let _ = process.kill();
            let _ = process.wait();
        }
    }
}

fn heard(display: &Display) -> Vec<f32> {
    std::fs::read(display.path("heard")).unwrap().as_chunks().0.iter().map(|&bytes| f32::from_le_bytes(bytes)).collect()
}

/// The amplitude of one pitch in the tenth of a second in which it is strongest.
fn strength(samples: &[f32], pitch: f32) -> f32 {
    let in_part = |part: &[f32]| {
        let wave = |shift: f32| {
            part.iter()
                .enumerate()
                .map(|(at, sample)| {
                    sample * (at as f32 * pitch / RATE as f32).mul_add(std::f32::consts::TAU, shift).sin()
                })
                .sum::<f32>()
        };
        wave(0.0).hypot(wave(std::f32::consts::FRAC_PI_2)) * 2.0 / part.len() as f32
    };
    samples.as_chunks::<{ RATE / 10 }>().0.iter().map(|part| in_part(part)).fold(0.0, f32::max)
}

#[test]
#[ignore = "needs Xvfb, xdotool and PulseAudio"]
fn a_game_is_heard_to_its_third_star_and_mute_is_silence() {
    const THIRD_STAR: f32 = 1046.5;
    let mut display = Display::new();
    let _listener = Listener::start(&display);
    display.start(&["thick", "--step", "0"]);
    display.press("3");
    display.wait_for_title("Play");
    display.press("Right Right Down Left Left");
    display.wait_for("the steps", |display| heard(display).iter().any(|sample| sample.abs() > 0.03));
    assert!(strength(&heard(&display), THIRD_STAR) < 0.03);
    display.press("Up");
    display.wait_for("the third star", |display| strength(&heard(display), THIRD_STAR) > 0.06);
    assert!(heard(&display).iter().all(|sample| sample.abs() < 0.6));

    display.press("shift+m");
    display.wait_for("silence", |display| heard(display).iter().rev().take(RATE).all(|sample| sample.abs() < 1e-4));
    let since = heard(&display).len();
    display.press("1 Home space");
    display.wait_for("a while", |display| heard(display).len() > since + 3 * RATE);
    assert!(heard(&display)[since..].iter().all(|sample| sample.abs() < 1e-4));
}
