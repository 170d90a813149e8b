use bevy_egui::egui::Key;

use crate::app::game::Rating;
use crate::app::harness::Harness;
use crate::app::prelude::*;
use crate::testing::room;

fn playing(rows: &str) -> Harness {
    let mut harness = Harness::new();
    harness.act(Action::Play);
    harness.show_room(&room(rows));
    harness.frames(3);
    harness
}

#[track_caller]
fn assert_hears(harness: &mut Harness, part: &str) {
    let heard = harness.hear();
    assert!(heard.contains(part), "{heard}");
}

fn is_readable(harness: &Harness, part: &str) -> bool {
    harness.readable().iter().any(|(_, name)| name.contains(part))
}

#[test]
fn each_move_says_what_is_free_where_home_is_and_how_many_cells_wait() {
    let mut harness = playing(">../.#.");
    assert_hears(&mut harness, "Step 0. Free and new: east, south. This is home. 2 sensed cells wait.");
    assert!(!is_readable(&harness, "Row 1"), "the room is a secret");
    harness.activate("Go east");
    assert_eq!(
        harness.hear(),
        "Step 1. Free and new: east. Free and visited: west. Home is 1 west. 2 sensed cells wait."
    );
    harness.activate("Go south");
    assert_eq!(harness.hear(), "A wall. Bumping costs no step.");
    harness.press(Key::ArrowRight);
    assert!(harness.hear().ends_with("2 sensed cells wait."), "the task is not said again");
    harness.press(Key::ArrowDown);
    let lost = "Home is 2 west, 1 north. One sensed cell waits. The nearest is 4 steps away, starting with 1 north, 2 west, 1 south.";
    assert_hears(&mut harness, lost);
    harness.press(Key::H);
    assert_hears(&mut harness, "The hint points north.");
}

#[test]
fn a_level_can_be_won_by_ear() {
    let mut harness = Harness::new();
    harness.act(Action::Play);
    harness.frames(3);
    for way in ["east", "east", "south", "west", "west", "north"] {
        harness.activate(&format!("Go {way}"));
    }
    harness.until(Harness::has::<Rating>);
    harness.frames(20);
    let heard = harness.hear();
    assert!(heard.contains("3 of 3 stars") && heard.contains("Enter goes on."), "{heard}");
}

#[test]
fn a_room_that_can_be_seen_is_told_row_by_row_and_a_running_tour_is_not_read_out() {
    let mut harness = Harness::new();
    harness.show_room(&room(">..#./.#.../...##"));
    let told = "11 cells in 5 columns and 3 rows, and one hole. Home is in column 1 from the west, row 1 from the north. \
                Row 1 has floor in 1 to 3, 5. Row 2 has floor in 1, 3 to 5. Row 3 has floor in 1 to 3.";
    assert!(is_readable(&harness, told), "{:?}", harness.readable());
    harness.hear();
    harness.frames(10);
    assert!(harness.playhead().is_playing() && harness.hear().is_empty());
    harness.seek(1);
    assert_hears(&mut harness, "Step 1.");
}

#[test]
fn a_lesson_reads_its_slides_out_and_says_which_answer_is_right() {
    let mut harness = Harness::new();
    harness.act(Action::Learn);
    for _ in 0..20 {
        harness.press(Key::PageDown);
        harness.frames(2);
    }
    let heard = harness.hear();
    assert!(heard.contains("Right: ") && heard.len() > 1000, "{heard}");
}

#[test]
fn a_count_is_said_once_and_a_question_is_one_tab_away() {
    let mut harness = Harness::new();
    harness.act(Action::Learn);
    let mut heard = String::new();
    while !heard.contains("Tab goes to the answers.") {
        harness.press(Key::PageDown);
        harness.frames(200);
        heard = harness.hear();
        assert!(!heard.is_empty() && heard.matches("Cells: ").count() <= 1, "{heard}");
    }
    harness.press(Key::Tab);
    harness.press(Key::Enter);
    harness.frames(2);
    assert_hears(&mut harness, "Your guess: ");
}

#[test]
fn the_campaign_is_read_along_its_winding_path() {
    let mut harness = playing(">.");
    harness.activate("Map");
    let number = |(_, name): &(_, &str)| name.split_once(" · ")?.0.parse::<usize>().ok();
    let numbers: Vec<_> = harness.readable().iter().filter_map(number).collect();
    assert!(numbers.len() > 6 && numbers.is_sorted(), "{numbers:?}");
}
