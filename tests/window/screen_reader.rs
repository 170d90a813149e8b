//! The window without sight.

use std::process::Command;

use crate::display::Display;

#[test]
#[ignore = "needs Xvfb, D-Bus, AT-SPI and its Python bindings"]
fn a_screen_reader_works_a_sleeping_window_and_hears_each_move() {
    let display = Display::new();
    let app = display.command(&[]);
    let mut session = Command::new("dbus-run-session");
    session.envs(app.get_envs().filter_map(|(name, value)| Some((name, value?)))).env_remove("WAYLAND_DISPLAY");
    // Otherwise the screen reader would be switched on in the user's own settings.
    session.env("GSETTINGS_BACKEND", "memory");
    session.args(["--", "/usr/bin/python3", concat!(env!("CARGO_MANIFEST_DIR"), "/tests/window/listen.py")]);
    let output = session.arg(app.get_program()).args(["Play", "Go east", "Go south"]).output().unwrap();
    let heard = String::from_utf8_lossy(&output.stdout);
    assert!(output.status.success(), "{heard}{}", String::from_utf8_lossy(&output.stderr));
    assert!(
        heard.contains("Step 2. Free and new: east, west. Free and visited: north. Home is 1 west, 1 north."),
        "{heard}"
    );
}
