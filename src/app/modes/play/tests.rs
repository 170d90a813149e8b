use bevy_egui::egui::Key;

use super::rivals::Par;
use super::*;
use crate::app::harness::Harness;
use crate::app::platform::Store;
use crate::app::tests::show_room;
use crate::app::view::{Kind, Scene};
use crate::app::{Launch, sim};
use crate::explore::explore;
use crate::strategies::ROVER;
use crate::testing::{plan, rectangle, room};

fn playing(room: &crate::grid::Room, store: Store) -> Harness {
    let mut harness = Harness::launch(Launch::default(), store);
    show_room(&mut harness, room);
    harness.press(Key::Num3);
    harness
}

fn steps(harness: &mut Harness) -> usize {
    sim::lead(harness.world()).unwrap().1.timeline.steps()
}

fn best(harness: &mut Harness) -> Option<(Score, bool)> {
    harness.until(|world| Rivals::of(world).is_some());
    harness.frames(2);
    let world = harness.world();
    world.resource::<Progress>().best(&world.resource::<Game>().key)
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
    assert_eq!(steps(&mut harness), 0);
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
        while steering::is_under_way(harness.world()) {
            assert!(steps(&mut harness) < 3 * room.cells(), "{room:?}");
            Action::Hint.perform(harness.world());
            let (dir, _) = steering::run(harness.world()).unwrap().hint.clone().unwrap();
            steering::go(harness.world(), dir);
        }
        assert!(best(&mut harness).unwrap().1);
    }
}

#[test]
fn two_rooms_that_begin_alike_look_alike() {
    let views = [">.#/..#/###", ">..#/..../...."].map(|picture| {
        let mut harness = playing(&room(picture), Store::in_memory());
        harness.until(|world| Rivals::of(world).is_some());
        harness.frames(5);
        let texts: Vec<_> = harness.texts.iter().map(|drawn| (drawn.text.clone(), drawn.rect)).collect();
        let world = harness.world();
        let scene = Scene::of(world, world.resource::<Arena>().robots[0]).unwrap();
        assert_eq!(scene.look(Cell::new(1, 1)).kind, Kind::Unknown);
        assert!(crate::app::files::staged_level(world).is_err());
        (texts, scene.bounds)
    });
    assert_eq!(views[0], views[1]);
}

#[test]
fn a_click_walks_to_a_known_cell_and_a_swipe_takes_a_step() {
    let mut harness = playing(&room("...../.>.../....."), Store::in_memory());
    let position = |harness: &mut Harness| steering::walker(harness.world()).unwrap().position();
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
            assert_eq!(sim::lead(harness.world()).unwrap().1.timeline.moves(), [dir]);
        }
    }
}

#[test]
fn the_campaign_goes_on_where_the_stored_progress_ends_and_stays_a_secret() {
    let store = Store::in_memory();
    store.write("progress.ron", include_str!("../../../../tests/fixtures/store/progress.ron")).unwrap();
    let mut harness = Harness::launch(Launch::default(), store);
    harness.press(Key::Num3);
    assert_eq!(campaign::place(harness.world()), Some(2));
    assert_eq!(harness.world().resource::<Progress>().best("c02"), Some((Score { steps: 14, stars: 2 }, true)));
    harness.press(Key::Num1);
    assert_eq!(campaign::place(harness.world()), None);
}

#[test]
fn a_campaign_room_stays_a_secret_however_it_was_reached() {
    let mut harness = playing(&rectangle(2, 1), Store::in_memory());
    [Key::PageDown, Key::PageDown, Key::Num1].into_iter().for_each(|key| harness.press(key));
    assert_eq!(harness.world().resource::<Session>().loaded.facts.room.cells(), 2);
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
    tour.moves().iter().for_each(|&dir| steering::go(harness.world(), dir));
    best(&mut harness);
    harness.click("SmartDFS");
    harness.run_to_end();
    assert!(Mode::of(harness.world()) == Mode::Race && harness.find("1. You").is_some());
}
