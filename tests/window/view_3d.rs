//! The 3D view in the real window.

use crate::display::Display;

/// How many pixels of the stage in a screenshot pass a test, and how many colours it has.
fn census(display: &Display, arguments: &[&str], counts: impl Fn([u8; 3]) -> bool) -> (usize, usize) {
    assert!(display.command(arguments).args(["--screenshot", "frame.png"]).status().unwrap().success());
    let frame = image::open(display.path("frame.png")).unwrap().crop_imm(260, 100, 720, 500).to_rgb8();
    let colours: std::collections::HashSet<_> = frame.pixels().collect();
    (frame.pixels().filter(|pixel| counts(pixel.0)).count(), colours.len())
}

#[test]
#[ignore = "needs Xvfb and xdotool"]
fn switching_the_view_keeps_the_step() {
    let mut display = Display::new();
    display.start(&["thick", "--step", "12"]);
    display.wait_for_title("step 12 of");
    display.press("v Right");
    display.wait_for_title("step 13 of");
    display.press("v Right");
    display.wait_for_title("step 14 of");
}

#[test]
#[ignore = "needs Xvfb"]
fn a_screenshot_in_3d_shows_the_walk_on_every_lattice() {
    let display = Display::new();
    let is_visited = |[red, green, blue]: [u8; 3]| red < 50 && green > 70 && blue > 110;
    let shoot = |room, step| census(&display, &[room, "--view", "3d", "--step", step], is_visited);
    let (at_start, _) = shoot("star", "0");
    for room in ["thick", "honeycomb", "star", "atrium"] {
        let (visited, colours) = shoot(room, "40");
        assert!(visited > 2 * at_start.max(1_000) && colours > 3_000, "{room}: {visited} pixels, {colours} colours");
    }
}
