//! Playing in the real window.

use crate::display::Display;

#[test]
#[ignore = "needs Xvfb and xdotool"]
fn a_level_played_by_keyboard_keeps_its_score_over_a_restart() {
    let mut display = Display::new();
    let tour = display.json(&["run", "c01", "--strategy", "dfs"]);
    let key = |letter| ["Up", "Right", "Down", "Left"]["NESW".find(letter).unwrap()];
    let keys: Vec<_> = tour["moves"].as_str().unwrap().chars().map(key).collect();
    let best = format!("best {}", tour["steps"]);

    display.start(&[]);
    display.press("3");
    display.wait_for_title("Play");
    assert!(!display.title().contains("best"));
    display.press(&keys.join(" "));
    display.wait_for_title(&best);

    display.start(&[]);
    display.press("3 Prior");
    display.wait_for_title(&best);
}
