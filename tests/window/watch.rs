//! Watching, replaying, opening and saving in the real window.

use crate::display::Display;

#[test]
#[ignore = "needs Xvfb and xdotool"]
fn a_map_is_opened_scrubbed_saved_and_replayed() {
    let mut display = Display::new();
    std::fs::write(display.path("yard.map"), "type octile\nheight 3\nwidth 5\nmap\n.....\n..@..\n.....\n").unwrap();
    std::fs::write(display.path("broken.map"), "type octile\nheight 3\nwidth 5\nmap\n.....\n").unwrap();
    let steps = display.json(&["run", "yard.map", "--strategy", "smart-dfs"])["steps"].clone();
    display.start(&["--strategy", "dfs"]);

    display.answer_dialogs_with("yard.map");
    display.press("ctrl+o");
    display.wait_for_title("yard");
    display.press("s End");
    display.wait_for_title(&format!("step {steps} of {steps}"));
    display.press("Home Right Right Right Left");
    display.wait_for_title("step 2 of");

    display.answer_dialogs_with("broken.map");
    display.press("ctrl+o Right");
    display.wait_for_title("step 3 of");
    assert!(display.title().contains("yard"));

    display.answer_dialogs_with("tour.ron");
    display.press("ctrl+s");
    display.wait_for("the tour file", |display| display.path("tour.ron").exists());
    display.start(&["tour.ron", "--step", "9999"]);
    display.wait_for_title(&format!("step {steps} of {steps}"));
}

#[test]
#[ignore = "needs Xvfb"]
fn a_screenshot_shows_the_step_that_was_asked_for() {
    let display = Display::new();
    let visited_pixels = |step| {
        assert!(display.command(&["thick", "--step", step, "--screenshot", "frame.png"]).status().unwrap().success());
        let frame = image::open(display.path("frame.png")).unwrap().to_rgb8();
        frame
            .pixels()
            .filter(|pixel| pixel.0.iter().zip([0x17, 0x5f, 0x8f]).all(|(got, want)| got.abs_diff(want) < 3))
            .count()
    };
    assert!(visited_pixels("20") > 5 * visited_pixels("1"));
}

#[test]
#[ignore = "needs Xvfb and xdotool"]
fn a_paused_window_falls_asleep_and_wakes_for_a_key() {
    let mut display = Display::new();
    for view in ["2d", "3d"] {
        display.start(&["thick", "--step", "5", "--view", view]);
        wait_for_sleep(&mut display);
        display.press("Right");
        display.wait_for_title("step 6 of");
    }
}

#[test]
#[ignore = "needs Xvfb and xdotool"]
fn a_sleeping_window_lays_itself_out_for_a_new_size() {
    let left_part = |display: &Display| image::imageops::crop_imm(&display.screen(), 0, 0, 700, 760).to_image();
    let mut display = Display::new();
    display.start(&["thick", "--step", "5"]);
    wait_for_sleep(&mut display);
    let before = left_part(&display);
    display.resize(700, 760);
    wait_for_sleep(&mut display);
    assert!(left_part(&display) != before);
}

fn wait_for_sleep(display: &mut Display) {
    display.wait_for("sleep", |display| {
        let before = display.ticks();
        std::thread::sleep(std::time::Duration::from_secs(2));
        display.ticks() == before
    });
}
