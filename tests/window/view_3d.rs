//! The 3D view in the real window.

use image::RgbImage;

use crate::display::Display;

/// The part of a frame that only the room is in.
fn stage(frame: &RgbImage) -> RgbImage {
    image::imageops::crop_imm(frame, 260, 100, 720, 500).to_image()
}

fn screenshot(display: &Display, room: &str, view: &str, step: &str) -> RgbImage {
    screenshot_as(display, room, view, step, "diagram")
}

fn screenshot_as(display: &Display, room: &str, view: &str, step: &str, look: &str) -> RgbImage {
    let mut command =
        display.command(&[room, "--view", view, "--step", step, "--look", look, "--screenshot", "frame.png"]);
    assert!(command.status().unwrap().success());
    stage(&image::open(display.path("frame.png")).unwrap().to_rgb8())
}

fn differing_pixels(a: &RgbImage, b: &RgbImage) -> usize {
    let differ = |(a, b): &(&[u8; 3], &[u8; 3])| a.iter().zip(*b).any(|(a, b)| a.abs_diff(*b) > 12);
    a.as_chunks().0.iter().zip(b.as_chunks().0).filter(differ).count()
}

#[test]
#[ignore = "needs Xvfb and xdotool"]
fn switching_the_view_changes_the_picture_and_keeps_the_step() {
    let mut display = Display::new();
    let wanted = [("3d", "13"), ("2d", "14")].map(|(view, step)| (step, screenshot(&display, "thick", view, step)));
    assert!(differing_pixels(&wanted[0].1, &wanted[1].1) > 100_000);
    display.start(&["thick", "--step", "12"]);
    display.wait_for_title("step 12 of");
    for (step, picture) in wanted {
        display.press("v Right");
        display.wait_for_title(&format!("step {step} of"));
        display.wait_for("the picture", |display| differing_pixels(&stage(&display.screen()), &picture) < 200);
    }
}

#[test]
#[ignore = "needs Xvfb"]
fn a_screenshot_in_3d_shows_the_walk_on_every_lattice() {
    let display = Display::new();
    let visited = |picture: &RgbImage| {
        picture.pixels().filter(|&&image::Rgb([red, green, blue])| red < 50 && green > 70 && blue > 110).count()
    };
    for room in ["thick", "honeycomb", "star", "atrium"] {
        let [at_start, walked, flat] =
            [("3d", "0"), ("3d", "40"), ("2d", "40")].map(|(view, step)| screenshot(&display, room, view, step));
        let colours = walked.pixels().collect::<std::collections::HashSet<_>>().len();
        assert!(visited(&walked) > 2 * visited(&at_start).max(1_000) && colours > 3_000, "{room}: {colours} colours");
        assert!(differing_pixels(&walked, &flat) > 50_000, "{room} looks as it does in 2D");
    }
}

#[test]
#[ignore = "needs Xvfb"]
fn in_every_scenery_and_both_views_the_floor_brightens_where_the_robot_has_been() {
    let display = Display::new();
    let bright = |picture: &RgbImage| picture.pixels().filter(|pixel| pixel[1] > 140).count();
    for (look, view) in ["flat", "garden", "castle", "cave"].into_iter().flat_map(|look| [(look, "2d"), (look, "3d")]) {
        let [before, after] = ["0", "30"].map(|step| bright(&screenshot_as(&display, "thick", view, step, look)));
        assert!(after > 3 * before && after > 30_000, "{look} in {view}: {before}, then {after}");
    }
}
