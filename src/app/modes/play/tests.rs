use bevy_egui::egui::{Key, Modifiers};

use super::*;
use crate::app::Launch;
use crate::app::harness::Harness;
use crate::app::platform::Store;
use crate::app::render::{Kind, RoomViews};
use crate::app::sim::player::{Player, Steer};
use crate::app::sim::rivals::Par;
use crate::app::sim::{Lane, Robots};
use crate::explore::explore;
use crate::strategies::ROVER;
use crate::testing::{plan, rectangle, room};

fn playing(room: &crate::grid::Room, store: Store) -> Harness {
    let mut harness = Harness::launch(Launch::default(), store);
    harness.show_room(room);
    harness.press(Key::Num3);
    harness
}

fn await_rivals(harness: &mut Harness) {
    harness.until(|harness| harness.run(|rivals: Rivals, stage: Stage| rivals.on(&stage).is_some()));
}

/// The place in the campaign of the room on stage.
fn campaign_place(harness: &mut Harness) -> Option<usize> {
    harness.run(|stage: Stage| campaign::place(stage.level().unwrap()))
}

fn best(harness: &mut Harness) -> Option<(Score, bool)> {
    await_rivals(harness);
    harness.frames(2);
    harness.run(|best: BestScore| best.get())
}

#[test]
fn a_wall_costs_no_step_and_the_score_outlasts_the_window() {
    let store = Store::in_memory();
    let mut harness = playing(&rectangle(2, 2), store.clone());
    for key in [Key::ArrowUp, Key::D, Key::S, Key::ArrowLeft] {
        harness.press(key);
    }
    assert!(harness.find("Only the way home is left").is_some());
    harness.press(Key::W);
    let perfect = Some((Score { steps: 4, stars: 3 }, false));
    assert_eq!(best(&mut harness), perfect);
    assert_eq!(best(&mut playing(&rectangle(2, 2), store)), perfect);
}

#[test]
fn undo_marks_the_run_and_a_restart_clears_the_mark() {
    let mut harness = playing(&rectangle(2, 1), Store::in_memory());
    [Key::D, Key::U].into_iter().for_each(|key| harness.press(key));
    assert_eq!(harness.moves().len(), 0);
    [Key::D, Key::A].into_iter().for_each(|key| harness.press(key));
    assert!(best(&mut harness).unwrap().1);
    [Key::Backspace, Key::D, Key::A].into_iter().for_each(|key| harness.press(key));
    assert!(!best(&mut harness).unwrap().1);
}

#[test]
fn hints_alone_finish_a_room_on_every_lattice() {
    for lattice in Lattice::ALL {
        let room = crate::testing::random_room(lattice, 30, true, 2);
        let mut harness = playing(&room, Store::in_memory());
        while harness.is_steered() {
            assert!(harness.moves().len() < 3 * room.cells(), "{room:?}");
            harness.follow_hint();
        }
        assert!(best(&mut harness).unwrap().1);
    }
}

#[test]
fn two_rooms_that_begin_alike_look_alike() {
    let views = [">.#/..#/###", ">..#/..../...."].map(|picture| {
        let mut harness = playing(&room(picture), Store::in_memory());
        await_rivals(&mut harness);
        harness.frames(5);
        let texts: Vec<_> = harness.texts.iter().map(|drawn| (drawn.text.clone(), drawn.rect)).collect();
        let bounds = harness.run(|views: RoomViews, stage: Stage| {
            let view = views.of(Lane(0)).unwrap();
            assert_eq!(view.look(Cell::new(1, 1)).kind, Kind::Unknown);
            assert!(stage.revealed_level("en").is_err());
            view.bounds
        });
        (texts, bounds)
    });
    assert_eq!(views[0], views[1]);
}

#[test]
fn a_click_walks_to_a_known_cell_and_a_swipe_takes_a_step() {
    let mut harness = playing(&room("...../.>.../....."), Store::in_memory());
    let position = |harness: &mut Harness| harness.run(|robots: Robots| robots.lead().unwrap().stepper.position());
    // The camera has the robot in the middle of the stage.
    let middle = pos2(615.0, 350.0);
    harness.drag(&[middle + vec2(104.0, 0.0)]);
    assert_eq!(position(&mut harness), Cell::new(2, 1));
    harness.drag(&[middle, middle + vec2(0.0, 20.0), middle + vec2(0.0, 60.0)]);
    assert_eq!(position(&mut harness), Cell::new(2, 2));
}

#[test]
fn keys_reach_all_six_neighbours_of_a_hexagon_and_both_floors() {
    let hexagons = plan(Lattice::Hex, ".../.>./...").room().unwrap();
    let cubes = plan(Lattice::Cube, ".|>|.").room().unwrap();
    let on_hexagons = [
        (Key::Q, Dir::NW),
        (Key::E, Dir::NE),
        (Key::A, Dir::W),
        (Key::D, Dir::E),
        (Key::Z, Dir::SW),
        (Key::C, Dir::SE),
    ];
    for (room, keys) in [(&hexagons, &on_hexagons[..]), (&cubes, &[(Key::E, Dir::U), (Key::Q, Dir::D)])] {
        let mut harness = playing(room, Store::in_memory());
        for &(key, dir) in keys {
            [Key::Backspace, key].into_iter().for_each(|key| harness.press(key));
            assert_eq!(harness.moves(), [dir]);
        }
    }
}

#[test]
fn the_campaign_goes_on_where_the_stored_progress_ends_and_stays_a_secret() {
    let store = Store::in_memory();
    store.write("progress.ron", include_str!("../../../../tests/fixtures/store/progress.ron")).unwrap();
    let mut harness = Harness::launch(Launch::default(), store);
    harness.press(Key::Num3);
    assert_eq!(campaign_place(&mut harness), Some(2));
    assert_eq!(harness.resource::<Progress>().best("c02"), Some((Score { steps: 14, stars: 2 }, true)));
    harness.press(Key::Num1);
    assert_eq!(campaign_place(&mut harness), None);
}

#[test]
fn a_campaign_room_stays_a_secret_however_it_was_reached() {
    let mut harness = playing(&rectangle(2, 1), Store::in_memory());
    [Key::PageDown, Key::PageDown, Key::Num1].into_iter().for_each(|key| harness.press(key));
    assert_eq!(harness.resource::<ChosenLevel>().facts.room.cells(), 2);
}

#[test]
fn a_damaged_progress_file_is_set_aside() {
    let store = Store::in_memory();
    store.write("progress.ron", "(version: 1, unaided: {").unwrap();
    let mut harness = playing(&rectangle(2, 1), store.clone());
    [Key::D, Key::A].into_iter().for_each(|key| harness.press(key));
    assert!(best(&mut harness).is_some());
    assert_eq!(store.read("progress.ron.damaged").unwrap().unwrap(), b"(version: 1, unaided: {");
}

#[test]
fn stars_follow_the_best_online_tour() {
    assert_eq!([20, 22, 24, 26, 28].map(|steps| Par::new(22, 19).stars(steps)), [3, 3, 2, 2, 1]);
}

#[test]
fn a_finished_tour_can_race_a_strategy() {
    let room = rectangle(3, 2);
    let mut harness = playing(&room, Store::in_memory());
    let tour = explore(&room, &mut *ROVER.start(Hand::Left)).unwrap();
    tour.moves().iter().for_each(|&dir| harness.trigger(Steer::Step(dir)));
    best(&mut harness);
    harness.click("SmartDFS");
    harness.run_to_end();
    assert!(harness.mode() == Mode::Race && harness.find("1. You").is_some());
}

#[test]
fn a_game_waits_while_another_tab_is_open() {
    for tab in Mode::TABS.into_iter().filter(|&tab| tab != MODE) {
        let in_campaign = Harness::launch(Launch { mode: MODE, ..Launch::default() }, Store::in_memory());
        for mut harness in [in_campaign, playing(&rectangle(3, 3), Store::in_memory())] {
            harness.follow_hint();
            let game = |harness: &mut Harness| {
                let name = harness.run(|stage: Stage| stage.level().unwrap().name("en"));
                (name, harness.moves(), harness.single::<Player>().is_assisted, harness.is_steered())
            };
            let before = game(&mut harness);
            harness.act(Action::for_mode(tab));
            harness.act(Action::Play);
            assert_eq!(game(&mut harness), before, "{tab:?}");
            harness.follow_hint();
            assert_eq!(harness.moves().len(), 2);
        }
    }
}

#[test]
fn a_game_that_gave_place_to_another_room_goes_on_when_its_own_is_played_again() {
    let mut harness = Harness::launch(Launch { mode: MODE, ..Launch::default() }, Store::in_memory());
    harness.follow_hint();
    let walked = harness.moves();
    harness.act(Action::Watch);
    harness.show_room(&rectangle(3, 3));
    harness.act(Action::Play);
    assert_eq!((campaign_place(&mut harness), harness.moves()), (None, Vec::new()));
    harness.press(Key::PageDown);
    assert_eq!((campaign_place(&mut harness), harness.moves()), (Some(0), walked));
}

#[test]
fn the_steering_keys_lie_in_the_same_place_in_every_layout() {
    let places = [Key::D, Key::S, Key::A, Key::W];
    let dvorak = [Key::E, Key::O, Key::A, Key::Comma];
    let colemak = [Key::S, Key::R, Key::A, Key::W];
    let azerty = [Key::D, Key::S, Key::Q, Key::Z];
    for letters in [dvorak, colemak, azerty] {
        let mut harness = playing(&rectangle(3, 3), Store::in_memory());
        letters.into_iter().zip(places).for_each(|(letter, place)| harness.press_at(Modifiers::NONE, letter, place));
        assert_eq!(harness.moves(), [Dir::E, Dir::S, Dir::W, Dir::N], "{letters:?}");
    }
    // Dvorak has its full stop where the key for the floor above is.
    let mut harness = playing(&plan(Lattice::Cube, ".|>|.").room().unwrap(), Store::in_memory());
    harness.press_at(Modifiers::NONE, Key::Period, Key::E);
    assert_eq!(harness.moves(), [Dir::U]);
}
