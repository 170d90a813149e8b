//! The exhibit in the real window.

use std::io::{BufRead, BufReader};
use std::process::Stdio;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::Duration;

use rand::{RngExt, SeedableRng};

use crate::display::Display;

#[test]
#[ignore = "needs Xvfb and xdotool"]
fn the_exhibit_ends_on_the_operators_key() {
    let mut display = Display::new();
    display.start(&["--kiosk"]);
    display.press("Escape ctrl+q ctrl+o F11");
    assert!(display.is_running());
    display.press("ctrl+shift+q");
    assert!(display.wait_for_exit().success());
}

#[test]
#[ignore = "needs Xvfb and xdotool"]
fn the_exhibit_starts_again_after_a_crash_a_graphics_error_or_a_hang_and_ends_with_its_first_process() {
    let mut display = Display::new();
    let windows = |display: &Display| display.xdotool(&["search", "--onlyvisible", "--name", " Gridrover$"]);
    let owner = |display: &Display| display.xdotool(&["getwindowpid", &windows(display)]);
    display.start(&["--kiosk"]);
    let crashed = owner(&display);
    assert!(std::process::Command::new("kill").args(["-KILL", &crashed]).status().unwrap().success());
    display.wait_for("a new window", |display| ![&crashed, ""].contains(&owner(display).as_str()));
    let overstretched = owner(&display);
    // No driver makes a surface this wide.
    display.xdotool(&["windowsize", &windows(&display), "20000", "300"]);
    display.wait_for("a third window", |display| ![&overstretched, ""].contains(&owner(display).as_str()));
    let hung = owner(&display);
    // Until its first frame it is given longer.
    display.wait_for("its first frames", |display| display.screen().pixels().any(|pixel| pixel.0 == [0xff; 3]));
    std::thread::sleep(Duration::from_secs(3));
    assert!(std::process::Command::new("kill").args(["-STOP", &hung]).status().unwrap().success());
    display.wait_for("a fourth window", |display| ![&hung, ""].contains(&owner(display).as_str()));
    display.kill();
    assert!((0..1800).any(|_| {
        std::thread::sleep(Duration::from_millis(100));
        windows(&display).is_empty()
    }));
}

fn resident_kilobytes(process: u32) -> usize {
    let status = std::fs::read_to_string(format!("/proc/{process}/status")).unwrap();
    status.split_once("VmRSS:").unwrap().1.split_whitespace().next().unwrap().parse().unwrap()
}

fn fidget(display: &Display, is_over: &AtomicBool) {
    let mut rng = rand::rngs::ChaCha8Rng::seed_from_u64(1);
    // Small, since every pixel is drawn in software.
    let window = display.xdotool(&["search", "--sync", "--onlyvisible", "--name", " Gridrover$"]);
    display.xdotool(&["windowmove", &window, "0", "0", "windowsize", &window, "480", "420", "windowfocus", &window]);
    while !is_over.load(Ordering::Relaxed) {
        let [x, y, to_x, to_y] = [480, 420, 480, 420].map(|side| rng.random_range(0..side).to_string());
        let key = ["w", "a", "s", "d", "Tab", "space", "Escape", "Return"][rng.random_range(0..8)];
        display.xdotool(&[
            "mousemove",
            &x,
            &y,
            "mousedown",
            "1",
            "mousemove",
            &to_x,
            &to_y,
            "mouseup",
            "1",
            "click",
            "1",
            "key",
            key,
        ]);
        std::thread::sleep(Duration::from_millis(rng.random_range(50..600)));
    }
}

#[test]
#[ignore = "needs Xvfb and xdotool, and takes minutes"]
fn entities_assets_and_memory_stay_flat_over_a_thousand_scene_changes() {
    let display = Display::new();
    let is_over = AtomicBool::new(false);
    let mut app = display
        .command(&["--kiosk", "--no-restart"])
        .env("GRIDROVER_SOAK", "1")
        .stdout(Stdio::piped())
        .spawn()
        .unwrap();
    let rounds: Vec<(String, usize)> = std::thread::scope(|scope| {
        scope.spawn(|| fidget(&display, &is_over));
        let lines = BufReader::new(app.stdout.take().unwrap()).lines().map_while(Result::ok);
        let rounds = lines.map(|counts| (counts, resident_kilobytes(app.id()))).collect();
        is_over.store(true, Ordering::Relaxed);
        rounds
    });
    println!("entities, meshes and images, and resident kB: {rounds:?}");
    assert!(app.wait().unwrap().success());
    assert_eq!(rounds.len(), 5);
    let (first_counts, first_memory) = &rounds[0];
    assert!(
        rounds.iter().all(|(counts, memory)| counts == first_counts && *memory <= first_memory * 11 / 10),
        "{rounds:?}"
    );
}

#[test]
fn the_examples_folder_is_checked_without_a_display() {
    let check = |file: &str| {
        let mut command = std::process::Command::new(env!("CARGO_BIN_EXE_gridrover"));
        command.args(["--check", "--kiosk-file", file]).env_remove("DISPLAY").output().unwrap()
    };
    let sound = check("examples/museum/exhibit.ron");
    assert!(sound.status.success() && String::from_utf8_lossy(&sound.stderr).contains("Rooms to play: 3. Puzzles: 1."));
    // Its files lie one folder up.
    let faulty = check("tests/fixtures/store/kiosk-4.ron");
    assert!(faulty.status.code() == Some(1) && String::from_utf8_lossy(&faulty.stderr).contains("levels/hex.png"));
}
