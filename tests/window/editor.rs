//! Drawing, saving and crashing in the real window.

use std::time::{Duration, Instant};

use crate::display::Display;

const LEVEL: &str = "home/levels/room.ron";

fn drag(display: &Display, [x, y]: [&str; 2], [to_x, to_y]: [&str; 2]) {
    display.xdotool(&["mousemove", x, y, "mousedown", "1", "mousemove", to_x, to_y, "mouseup", "1"]);
}

fn read(display: &Display, name: &str) -> String {
    std::fs::read_to_string(display.path(name)).unwrap_or_default()
}

/// The level in the draft, with its quotes and line ends unescaped.
fn drafted(display: &Display) -> String {
    let draft = read(display, "home/draft.ron");
    let level = draft.lines().find_map(|line| line.trim().strip_prefix("level: ")?.strip_suffix(','));
    level.map(|level| ron::from_str(level).unwrap()).unwrap_or_default()
}

/// Holds Ctrl until the key has had its effect, as a person's finger would.
fn press_with_control(display: &mut Display, keys: &str, is_done: impl Fn(&Display) -> bool) {
    display.xdotool(&["keydown", "ctrl"]);
    display.press(keys);
    display.wait_for(keys, is_done);
    display.xdotool(&["keyup", "ctrl"]);
}

/// Edits a room of one cell, and drags a rectangle open around it.
fn draw_hall(display: &mut Display) {
    std::fs::write(display.path("room.txt"), ".").unwrap();
    display.start(&["room.txt", "--strategy", "dfs"]);
    display.press("e");
    display.wait_for_title("Edit");
    display.press("r");
    drag(display, ["480", "280"], ["760", "460"]);
    display.wait_for("the draft", |display| drafted(display).contains("...."));
}

#[test]
#[ignore = "needs Xvfb and xdotool"]
fn a_room_is_drawn_saved_reopened_and_run() {
    let mut display = Display::new();
    draw_hall(&mut display);
    let hall = drafted(&display);
    press_with_control(&mut display, "a x", |display| !drafted(display).contains('.'));
    press_with_control(&mut display, "v", |display| drafted(display) == hall);
    press_with_control(&mut display, "s", |display| {
        read(display, LEVEL) == hall && !display.path("home/draft.ron").exists()
    });
    let run = display.json(&["run", LEVEL, "--strategy", "dfs"]);
    assert!(run["cells"].as_u64().unwrap() > 20);

    // The user's rooms come before the first built-in one.
    display.start(&["--strategy", "dfs"]);
    display.press("Prior");
    display.wait_for_title("room – Watch");
    display.press("End");
    display.wait_for_title(&format!("step {0} of {0}", run["steps"]));
}

#[test]
#[ignore = "needs Xvfb and xdotool"]
fn work_comes_back_after_a_kill_in_the_middle_of_a_stroke() {
    let mut display = Display::new();
    draw_hall(&mut display);
    let hall = drafted(&display);
    display.xdotool(&["mousemove", "400", "200", "mousedown", "1", "mousemove", "440", "240"]);
    display.kill();
    display.xdotool(&["mouseup", "1"]);

    display.start(&[]);
    display.press("Return");
    display.wait_for_title("Edit");
    press_with_control(&mut display, "s", |display| read(display, LEVEL) == hall);
}

#[test]
#[ignore = "needs Xvfb and xdotool"]
fn a_kill_during_a_save_leaves_a_whole_file_and_loses_nothing() {
    let mut display = Display::new();
    std::fs::create_dir_all(display.path("home/levels")).unwrap();
    std::fs::write(display.path("room.txt"), (".".repeat(500) + "\n").repeat(500)).unwrap();
    assert!(display.command(&["convert", "room.txt", LEVEL]).status().unwrap().success());
    let old = read(&display, LEVEL);
    display.start(&["--strategy", "dfs"]);
    display.press("Prior e");
    display.wait_for_title("Edit");
    drag(&display, ["600", "350"], ["660", "400"]);
    display.wait_for("the draft", |display| drafted(display).contains('#'));
    let new = drafted(&display);

    // A save begins with a second file in the folder.
    let folder = display.path("home/levels");
    let level = display.path(LEVEL);
    let since = Instant::now();
    let written = || level.metadata().unwrap().modified().unwrap();
    let before = written();
    let keys = display.command(&[]);
    let screen = keys.get_envs().find(|(name, _)| *name == "DISPLAY").unwrap().1.unwrap();
    let mut hand = std::process::Command::new("xdotool");
    let mut hand = hand.args(["keydown", "ctrl", "key", "s"]).env("DISPLAY", screen).spawn().unwrap();
    while folder.read_dir().unwrap().count() == 1 && written() == before {
        assert!(since.elapsed() < Duration::from_mins(3), "the save never began");
    }
    display.kill();
    hand.wait().unwrap();
    display.xdotool(&["keyup", "ctrl"]);
    assert!([&old, &new].contains(&&read(&display, LEVEL)));

    if read(&display, LEVEL) == old {
        display.start(&[]);
        display.press("Return");
        display.wait_for_title("Edit");
        press_with_control(&mut display, "s", |display| read(display, LEVEL) == new);
    }
}
