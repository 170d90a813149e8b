//! What a museum makes its own, and what needs no reading.

use bevy::input::gamepad::GamepadButton::{DPadDown, DPadLeft, DPadRight, DPadUp, South};

use super::*;
use crate::app::sim::Stage;

const MUSEUM: &str = include_str!("../../../../../tests/fixtures/store/kiosk-4.ron");

/// The fixture's exhibit, with its counts in a folder of its own.
fn museum() -> (Harness, tempfile::TempDir) {
    let folder = tempfile::tempdir().unwrap();
    let config = ExhibitConfig::read("kiosk.ron", MUSEUM.as_bytes(), &fixture).unwrap().lies_in(folder.path()).unwrap();
    (Harness::launch(Launch { mode: MODE, exhibit: Some(config), ..Launch::default() }, Store::in_memory()), folder)
}

fn room_name(harness: &mut Harness) -> String {
    harness.run(|stage: Stage| stage.level().unwrap().name("en"))
}

#[test]
fn a_folder_gives_it_a_title_a_colour_words_and_rooms() {
    let (mut harness, _folder) = museum();
    assert!(harness.find("Our house").is_some() && room_name(&mut harness) == "square");
    assert_eq!(harness.run(|preferences: Preferences| preferences.palette().accent), [0xb5, 0x46, 0x2a]);
    harness.trigger(Activity::Menu);
    let [race, walk] = ["Race a friend", "Be the robot"].map(|name| harness.find(name).unwrap().rect.center().x);
    assert!(race < walk);
    harness.click("DE");
    assert!(harness.find("Unser Haus").is_some() && harness.find("Come in.").is_some());
    harness.activate("Über dieses Exponat");
    assert!(harness.find("It was built long ago.").is_some());
    for (activity, name) in
        [(Activity::Game(0), "Porch"), (Activity::Game(3), "Long way"), (Activity::Puzzle(0), "Sheet")]
    {
        harness.trigger(activity);
        assert_eq!(room_name(&mut harness), name);
    }
}

#[test]
fn it_counts_visits_and_what_was_begun_and_completed() {
    let (mut harness, folder) = museum();
    for is_finished in [true, false] {
        harness.drag(&[pos2(600.0, 300.0)]);
        harness.click("Be the robot");
        [Key::D, Key::S, Key::A].into_iter().chain(is_finished.then_some(Key::W)).for_each(|key| harness.press(key));
        harness.until(|harness| !harness.has::<crate::app::platform::Job>());
        harness.frames(5);
        harness.trigger(Reset(0));
    }
    let text = std::fs::read_to_string(folder.path().join("counts.csv")).unwrap();
    assert!(text.starts_with("date,visits,walk_begun,walk_completed,puzzles_begun"), "{text}");
    assert!(text.trim_end().ends_with(&format!(",2,2,1{}", ",0".repeat(14))), "{text}");

    std::fs::write(folder.path().join("counts.csv"), "Somebody's notes").unwrap();
    assert!(ExhibitConfig::read("kiosk.ron", MUSEUM.as_bytes(), &fixture).unwrap().lies_in(folder.path()).is_err());
}

#[test]
fn a_game_that_was_left_for_the_menu_goes_on() {
    let mut harness = exhibit(None);
    harness.trigger(Activity::Game(1));
    harness.follow_hint();
    assert!(harness.find(icon::HOUSE).is_none());
    ["Menu", "Be the robot"].into_iter().for_each(|label| harness.click(label));
    assert_eq!((activity(&mut harness), harness.moves().len()), (Activity::Game(1), 1));
    harness.trigger(Reset(0));
    [Activity::Menu, Activity::Game(0)].into_iter().for_each(|activity| harness.trigger(activity));
    assert!(harness.moves().is_empty());
}

#[test]
fn a_race_and_a_builders_walls_wait_behind_the_menu_and_count_once() {
    let (mut harness, folder) = museum();
    let steps = |harness: &mut Harness| {
        harness.run(|stage: Stage| stage.robots.iter().map(|robot| robot.timeline.steps()).sum::<usize>())
    };
    let race = Activity::ForTwo(TwoPlayerGame::Race);
    harness.trigger(race);
    [Key::W, Key::A, Key::S, Key::D].into_iter().for_each(|key| harness.press(key));
    let walked = steps(&mut harness);
    harness.click("Menu");
    [Key::W, Key::A, Key::ArrowDown].into_iter().for_each(|key| harness.press(key));
    harness.click("Race a friend");
    assert!(walked > 0 && steps(&mut harness) == walked && activity(&mut harness) == race);

    harness.trigger(Activity::Build);
    let wall = harness.place_of(Lattice::Square, Cell::new(3, 1));
    harness.drag(&[wall]);
    [Activity::Menu, Activity::Build].into_iter().for_each(|activity| harness.trigger(activity));
    assert!(harness.resource::<Strokes>().has_built());
    let counts = std::fs::read_to_string(folder.path().join("counts.csv")).unwrap();
    assert!(counts.trim_end().ends_with(",1,0,0,0,0,0,0,0,0,1,0,1,0,0,0,0,0"), "{counts}");
}

#[test]
fn a_drawing_outlasts_a_slip_on_clear_and_a_walk_through_it() {
    let mut harness = exhibit(None);
    harness.trigger(Activity::Sketch);
    let drawn = harness.resource::<Sketch>().plan();
    ["Clear", "Undo", "Let someone else walk it", "Change the room"].into_iter().for_each(|label| harness.click(label));
    assert!(activity(&mut harness) == Activity::Sketch && harness.resource::<Sketch>().plan() == drawn);
}

#[test]
fn a_title_may_be_one_text_and_a_room_in_pieces_is_named() {
    let read = |fields: &str| {
        let text = format!("(version: 4, {fields})");
        ExhibitConfig::read("kiosk.ron", text.as_bytes(), &|_| Ok(b">..#.\n...#.".to_vec()))
    };
    assert_eq!(read(r#"title: "Night""#).unwrap().title.say("de"), Some("Night"));
    let unplayed = br#"(version: 4, games: ["hall.txt"], activities: [draw])"#;
    let error = ExhibitConfig::read("kiosk.ron", unplayed, &|_| Ok(b">..".to_vec())).err().unwrap();
    assert!(error.to_string().contains("unless activities has walk"), "{error}");
    for (fields, cause) in [("title: 7", "one text"), (r#"games: ["hall.txt"]"#, "cannot be reached")] {
        let error = read(fields).err().unwrap().to_string();
        assert!(error.contains(cause), "{error}");
    }
}

#[test]
fn it_counts_down_before_it_wipes_a_drawing_and_the_touch_that_stops_that_draws_nothing() {
    let mut harness = exhibit(None);
    harness.trigger(Activity::Sketch);
    let [first, second] = [2, 3].map(|x| harness.place_of(Lattice::Square, Cell::new(x, 1)));
    harness.drag(&[first]);
    let drawn = harness.resource::<Sketch>().plan();
    harness.frames((55.0 / FRAME.as_secs_f64()) as usize);
    assert!(harness.find(icon::HAND_TAP).is_some());
    harness.drag(&[second]);
    harness.frames((10.0 / FRAME.as_secs_f64()) as usize);
    assert!(harness.find(icon::HAND_TAP).is_none() && harness.resource::<Sketch>().plan() == drawn);
}

#[test]
fn the_ghost_finger_begins_every_activity() {
    let (mut harness, _folder) = museum();
    for activity in activity::Offer::ALL.map(activity::Offer::first_activity).into_iter().chain([Activity::Puzzle(1)]) {
        harness.trigger(activity);
        harness.frames(4);
        assert!(harness.find(icon::HAND_POINTING).is_some(), "{activity:?}");
    }
}

#[test]
#[cfg(feature = "python")]
fn after_a_failed_program_the_finger_shows_what_mends_it() {
    use crate::app::modes::kiosk::tiles::{TileChoice, remedy};
    use crate::scripts::tiles::Way;
    for (way, mend) in [(Way::South, TileChoice::Add(Way::West)), (Way::East, TileChoice::Delete)] {
        let mut harness = exhibit(None);
        harness.trigger(Activity::Program(0));
        [TileChoice::Add(way), TileChoice::Run].into_iter().for_each(|choice| harness.trigger(choice));
        harness.until(|harness| harness.run(|stage: Stage| remedy(&stage)).is_some());
        assert_eq!(harness.run(|stage: Stage| remedy(&stage)), Some(mend));
    }
}

#[test]
fn a_drawn_room_is_scored_by_two_bars_and_can_be_walked_by_somebody_else() {
    let mut harness = exhibit(None);
    [Activity::Sketch, Activity::SketchTour].into_iter().for_each(|activity| harness.trigger(activity));
    harness.until(|harness| harness.find(icon::MAP_TRIFOLD).is_some());
    let steps = harness.moves().len().to_string();
    assert!(harness.texts.iter().any(|drawn| drawn.text == steps));
    harness.click("Let someone else walk it");
    let cells = harness.resource::<Sketch>().plan().grid.free_count();
    assert!(
        harness.run(move |stage: Stage| stage.robots.steered().unwrap().is_blind()
            && stage.facts().unwrap().room.cells() == cells)
    );
}

#[test]
fn a_gamepad_that_is_plugged_in_later_works_it() {
    let mut harness = exhibit(None);
    harness.frames(10);
    let pad = harness.plug_in_gamepad();
    harness.press_on(pad, &[South, South, DPadRight, DPadRight, DPadDown, DPadLeft, DPadLeft, DPadUp]);
    harness.until(|harness| harness.find("Three stars at first sight").is_some());
    harness.press_on(pad, &[South]);
    assert_eq!(activity(&mut harness), Activity::Game(1));
}
