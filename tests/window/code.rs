//! Scripts in the real window, with the real sandbox.

use crate::display::Display;

#[test]
#[ignore = "needs Xvfb and xdotool"]
fn a_script_is_typed_outlives_one_that_eats_memory_and_is_there_after_a_kill() {
    let mut display = Display::new();
    std::fs::write(display.path("greedy.py"), "move('ahead')\na = [0]\nwhile True:\n    a = a + a\n").unwrap();
    display.start(&["first-room", "--script", display.path("greedy.py").to_str().unwrap()]);
    display.wait_for_title("Code, step 1 of 1");

    display.xdotool(&["mousemove", "--window", &display.xdotool(&["getwindowfocus"]), "200", "400", "click", "1"]);
    display.press("ctrl+a");
    let source = "def go():\nfor d in exits():\nif not visited(d):\nmove(d); go(); move(opposite(d))\n";
    display.xdotool(&["type", "--", &source.replace('\n', "\r")]);
    display.press("BackSpace BackSpace BackSpace g o parenleft parenright ctrl+Return Escape End");
    display.wait_for_title("step 38 of 38");

    display.start(&["first-room"]);
    display.press("8");
    display.wait_for_title("Code");
    display.press("ctrl+Return End");
    display.wait_for_title("step 38 of 38");
}

#[test]
#[ignore = "needs Xvfb and xdotool"]
fn what_is_typed_just_before_a_click_reaches_the_editor() {
    let mut display = Display::new();
    std::fs::write(display.path("idle.py"), "move('ahead')\n").unwrap();
    display.start(&["first-room", "--script", display.path("idle.py").to_str().unwrap()]);
    display.wait_for_title("Code, step 1 of 1");
    let window = display.xdotool(&["getwindowfocus"]);
    display.xdotool(&["mousemove", "--window", &window, "200", "400", "click", "1"]);
    display.press("ctrl+End");

    // One command without delays, so that all of it falls into one frame. Outside the editor a 5 changes the mode.
    let keys = "m o v e parenleft quotedbl b a c k quotedbl parenright numbersign 5".split(' ');
    let click = ["mousemove", "--window", &window, "740", "120", "click", "1"];
    display.xdotool(&["key", "--delay", "0"].into_iter().chain(keys).chain(click).collect::<Vec<_>>());
    display.press("ctrl+Return End");
    display.wait_for_title("Code, step 2 of 2");
}
