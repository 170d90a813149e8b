//! Starting on a machine that lacks something.

use std::process::{Command, Output};

use crate::display::Display;

const NO_VULKAN: (&str, &str) = ("VK_ICD_FILENAMES", "none.json");
const NO_OPENGL: (&str, &str) = ("__EGL_VENDOR_LIBRARY_FILENAMES", "none.json");

fn command_without_display(arguments: &[&str]) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_gridrover"));
    command.args(arguments).env_remove("DISPLAY").env_remove("WAYLAND_DISPLAY").env_remove("WAYLAND_SOCKET");
    command
}

fn without_display(arguments: &[&str]) -> Output {
    command_without_display(arguments).output().unwrap()
}

/// Returns what was printed.
fn assert_says(output: &Output, code: i32, cause: &str) -> String {
    let complaint = String::from_utf8_lossy(&output.stderr);
    assert!(
        output.status.code() == Some(code) && complaint.contains(cause) && !complaint.contains("panicked"),
        "{output:?}"
    );
    String::from_utf8_lossy(&output.stdout).into()
}

#[test]
fn without_a_display_the_room_is_explored_in_the_terminal() {
    assert!(assert_says(&without_display(&[]), 0, "there is no display").contains("Steps S"));
    let printed = assert_says(&without_display(&["c01", "--strategy", "smart-dfs"]), 0, "there is no display");
    assert!(printed.starts_with("░░░░░░░░░░\n░░S───┐ ░░\n░░└───┘ ░░\n"), "{printed}");
    for level in ["honeycomb", "star", "tower"] {
        assert!(assert_says(&without_display(&[level]), 0, "there is no display").contains("1 1 1"));
    }
}

#[test]
#[cfg(unix)]
fn a_room_may_come_through_a_pipe() {
    let (reader, mut writer) = std::io::pipe().unwrap();
    std::io::Write::write_all(&mut writer, b">..\n...\n").unwrap();
    drop(writer);
    let output = command_without_display(&["/dev/stdin"]).stdin(reader).output().unwrap();
    assert!(assert_says(&output, 0, "there is no display").contains("S───┐"));
}

#[test]
fn what_needs_a_window_says_so() {
    for arguments in [&["--kiosk"][..], &["--lesson", "school"], &["--endless", "1"], &["--screenshot", "never.png"]] {
        assert_eq!(assert_says(&without_display(arguments), 1, "this needs a window"), "");
    }
}

#[test]
#[ignore = "needs Xvfb"]
fn a_display_that_is_gone_and_a_missing_driver_are_named() {
    let display = Display::new();
    // A path, so that no other display is reached by chance.
    let unused = format!("{}:0", display.path("gone").display());
    assert_says(&display.command(&[]).env("DISPLAY", unused).output().unwrap(), 0, "no display answers at DISPLAY");
    assert_says(&display.command(&[]).envs([NO_VULKAN, NO_OPENGL]).output().unwrap(), 0, "install mesa-vulkan-drivers");
}

#[test]
#[ignore = "needs Xvfb and Mesa's OpenGL"]
fn opengl_stands_in_and_both_draw_the_same_picture() {
    let display = Display::new();
    for view in ["2d", "3d"] {
        let shot = |variables: &[(&str, &str)]| {
            let mut command = display.command(&["flat", "--step", "90", "--view", view, "--screenshot", "shot.png"]);
            assert_says(&command.envs(variables.iter().copied()).output().unwrap(), 0, "");
            image::open(display.path("shot.png")).unwrap().into_rgb8().into_raw()
        };
        let [usual, fallback] = [shot(&[]), shot(&[NO_VULKAN, ("WAYLAND_DISPLAY", "gone")])];
        let differing = usual.iter().zip(&fallback).filter(|(a, b)| a.abs_diff(**b) > 40).count();
        assert!(differing * 50 < usual.len(), "{view}: {differing}");
    }
}

#[test]
#[cfg(target_os = "linux")]
#[ignore = "needs Xvfb"]
fn a_wayland_that_would_answer_is_not_asked_while_there_is_x11() {
    let display = Display::new();
    let wayland = std::os::unix::net::UnixListener::bind(display.path("wayland")).unwrap();
    let (sender, calls) = std::sync::mpsc::channel();
    std::thread::spawn(move || wayland.incoming().try_for_each(|_| sender.send(())));
    let mut command = display.command(&["c01", "--screenshot", "shot.png"]);
    assert_says(&command.env("WAYLAND_DISPLAY", "wayland").output().unwrap(), 0, "");
    assert_eq!(calls.try_iter().count(), 0);
}
